"""Set Arabic and Hebrew text in its own direction, in whichever template it is printed.

WeasyPrint knows neither ``dir="auto"`` nor ``unicode-bidi``. So each value is isolated as it is
rendered, while it can still be told from the template's English. Unicode's isolates do that
harmlessly anywhere in HTML, and become elements once it is parsed.
"""

import re
import unicodedata
from xml.etree.ElementTree import Element

_OPEN, _CLOSE = "\N{RIGHT-TO-LEFT ISOLATE}", "\N{POP DIRECTIONAL ISOLATE}"
_ISOLATED = re.compile(f"{_OPEN}([^{_OPEN}{_CLOSE}]*){_CLOSE}")
_LINE = re.compile(r"\S(?:.*\S)?")
_PARAGRAPHS = {"p", "li", "td", "th"}
# Our own rule: a line that opens in English may hold a name of several words, and stays English.
_OUTNUMBERED = 3


def isolated(text: str) -> str:
    """Return text with each line that reads from right to left between isolates."""
    if not any(map(_is_right_to_left, "" if text.isascii() else text)):
        return text
    return _LINE.sub(lambda m: _OPEN + m[0] + _CLOSE if reads_leftward(m[0]) else m[0], text)


def reads_leftward(line: str) -> bool:
    """Return whether a line is in a right-to-left language.

    Words are counted, since the first letter may be that of a name. Units and abbreviations
    (dBm, NPR, W) are Latin in any language, and have no say.
    """
    words = [
        leftward
        for word in line.split()
        if (leftward := any(map(_is_right_to_left, word))) or _is_plain_word(word)
    ]
    if not any(words):
        return False
    return words.count(True) >= words.count(False) * (1 if words[0] else _OUTNUMBERED)


def set_directions(root: Element) -> None:
    """Turn the isolates of a parsed page into elements, and turn the paragraphs that they fill."""
    for element in list(root.iter()):
        for name, value in element.items():
            element.set(name, _ISOLATED.sub(r"\1", value))
        if runs := _wrap(element, _ISOLATED, "rtl"):
            inside = sum(_letters(run) for run in runs)
            outside = _letters(element) - inside
            authors = "own" in element.get("class", "").split()  # it may follow a label of ours
            if element.tag in _PARAGRAPHS and (inside > outside if authors else not outside):
                _turn(element)


def _turn(paragraph: Element) -> None:
    """Start a paragraph at the right, but leave its other text reading as it did."""
    paragraph.set("dir", "rtl")
    for child in paragraph:
        child.attrib.setdefault("dir", "ltr")
    _wrap(paragraph, re.compile(f"({_LINE.pattern})"), "ltr")


def _wrap(element: Element, pattern: re.Pattern[str], direction: str) -> list[Element]:
    """Put each match in an element's own text into a new child, and return the new children."""
    children: list[Element] = []
    made: list[Element] = []

    def split(text: str | None) -> str:
        before, *rest = pattern.split(text or "")
        for match, after in zip(rest[::2], rest[1::2], strict=True):
            run = Element("bdi", dir=direction)
            run.text, run.tail = match, after
            children.append(run)
            made.append(run)
        return before

    element.text = split(element.text)
    for child in element:
        children.append(child)
        child.tail = split(child.tail)
    element[:] = children
    return made


def _is_right_to_left(character: str) -> bool:
    return unicodedata.bidirectional(character) in ("R", "AL")


def _is_plain_word(word: str) -> bool:
    letters = "".join(filter(str.isalpha, word))
    return len(letters) > 1 and not any(map(str.isupper, letters[1:]))


def _letters(element: Element) -> int:
    return sum(map(str.isalpha, "".join(element.itertext())))
