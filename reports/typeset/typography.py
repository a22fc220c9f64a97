"""True minus signs and quotation marks, and numbers bound to their units, in a part's HTML.

The record and the templates are written in ASCII, which scripts read and people type. The author's
own text is recognized by its content, wherever it stands, and keeps every character as typed.
"""

import re
from collections.abc import Iterable
from functools import lru_cache

from markupsafe import escape

MINUS = "\N{MINUS SIGN}"
_NO_BREAK = "\N{NO-BREAK SPACE}"
_UNITS = (
    r"dB[A-Za-z0]*|[kMG]?Hz|[pnµmk]?W(?:[Cp]?0)?|[µm]?[VA]|[kM]?Ω|ohms?|[ckm]?m|n?mi|ft|mrad|%|ppm"
    r"|[nµm]?s|min|h|seconds?|minutes?|hours?|days?|[kMG]?(?:b|bit)/s|°[CF]|K"
)
_OPENS = r"(?<![^\s>(\[/=])"  # at the start of a word or a cell
_DOUBLE, _SINGLE = "&#34;", "(?:&#39;|')"
_RULES = {
    MINUS: rf"{_OPENS}-(?=\.?\d)",
    "“": rf"{_OPENS}{_DOUBLE}(?![\s.,;)])",
    "”": _DOUBLE,
    "‘": rf"(?<![^\s(\[]){_SINGLE}(?=\w)",
    "’": _SINGLE,
    _NO_BREAK: rf"(?<=\d) (?=(?:{_UNITS})(?![\w-]))|(?<=[≥≤]) ",
}
_REPLACEMENTS = tuple(_RULES)
_ANY_RULE = "|".join(f"({rule})" for rule in _RULES.values())
_AFFECTED = re.compile(_ANY_RULE)
_QUANTITY = re.compile(rf"(?<![^\s(])[-+−±]?\d[\d.]* (?:{_UNITS})(?![\w-])")
_ON_ONE_LINE = r'<span class="value">\g<0></span>'  # which changes no character
_TAG = r"(?:<style.*?</style>|<[^>]*>)"
_MARKUP = rf"{_TAG}(?:(?:\s*+|[^-&' <]*+){_TAG})*+"  # and all between that can set off no rule
_SETS_OFF_A_RULE = r"(?=[-&' ])"  # spares trying each rule at every character


def refined(html: str, typed: frozenset[str] = frozenset()) -> str:
    """Return HTML with a printer's characters for the typewriter's, but not in ``typed`` texts."""
    return _pattern(typed).sub(_replacement, html)


def lower_first(text: str) -> str:
    """Return text for the middle of a sentence. An abbreviation, such as VSWR, stays."""
    return text[0].lower() + text[1:] if text[1:2].islower() or text[1:2] == " " else text


def _replacement(match: re.Match[str]) -> str:
    if match.lastindex:
        return _REPLACEMENTS[match.lastindex - 1]
    return match[0] if match[0].startswith("<") else _QUANTITY.sub(_ON_ONE_LINE, match[0])


@lru_cache(maxsize=4)
def _pattern(typed: frozenset[str]) -> re.Pattern[str]:
    """Return a pattern that passes over markup and typed text, with a group for each rule."""
    longest_first = sorted(_lines_at_risk(typed), key=lambda line: (-len(line), line))
    own = "|".join(map(re.escape, longest_first)) or "(?!)"
    passed_over = rf"{_MARKUP}|(?<!\w)(?i:{own})(?!\.?\d)"
    return re.compile(f"{passed_over}|{_SETS_OFF_A_RULE}(?:{_ANY_RULE})", re.DOTALL)


def _lines_at_risk(typed: Iterable[str]) -> set[str]:
    """Return the lines that a rule would alter, less the full stop that a sentence may drop."""
    lines = (escape(line.strip().rstrip(".")) for text in typed for line in text.splitlines())
    return {str(line) for line in lines if _AFFECTED.search(line)}
