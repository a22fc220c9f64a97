"""Render parts as the PDFs have them, but with each printed number tied to its value."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

from markupsafe import Markup, escape

from tepc.reports.record.pictures import Image
from tepc.reports.record.plots import Plot
from tepc.reports.record.value import Value
from tepc.reports.typeset.forms import FormCell
from tepc.reports.typeset.parts import Document, Part
from tepc.reports.typeset.templates import Templates

# A comment follows each number, so that it is aligned and spelled as on the page. It holds the
# number's place in the part, and its length in characters.
_NOTE = "<!--traced {} {}-->"
_NOTES = re.compile(r"<!--traced (\d+) (\d+)-->")
_PLACES = re.compile(r'(?:<!--traced |data-traced=")\d+')
_BEFORE_FOOTNOTE = re.compile(r"<!--traced (\d+) (\d+)-->([†‡¶*]+)")


@dataclass(frozen=True)
class TracedPart:
    """A part's HTML, in which ``data-traced="n"`` stands on the print of ``values[n]``."""

    html: str
    figures: tuple[Plot | Image, ...]
    values: tuple[tuple[Value, ...], ...]


class _Printed(str):
    """The text of some values. Whatever a template makes of it is plain text again."""

    values: tuple[Value, ...]

    def __new__(cls, text: str, *values: Value) -> Self:
        printed = super().__new__(cls, text)
        printed.values = values
        return printed


class _MacroOutput(Markup):
    """Equal to another that prints the same, so that a template's comparisons hold."""

    def __eq__(self, other: object) -> bool:
        return isinstance(other, str) and _PLACES.sub("", str(self)) == _PLACES.sub("", str(other))

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(_PLACES.sub("", str(self)))


class TracingTemplates(Templates):
    """Templates that note each value as it is printed."""

    def __init__(self, overrides: Path | None = None) -> None:
        super().__init__(overrides)
        self._values: list[tuple[Value, ...]] = []
        environment: Any = self._environment
        self._plain_finalize, environment.finalize = environment.finalize, self._finalize
        self._plain_getattr, environment.getattr = environment.getattr, self._getattr
        self._plain_call, environment.call = environment.call, self._call
        for name in ("bare", "string"):
            environment.filters[name] = _keeping_value(environment.filters[name])

    def trace(self, part: Part, document: Document) -> TracedPart:
        """Return a part's HTML, with the values that it prints."""
        self._values = []
        rendered, figures = self.render(part, document)
        return TracedPart(_with_spans(rendered.html), figures, tuple(self._values))

    def _html(self, part: Part, document: Document, *, shared: bool) -> str:
        html = super()._html(part, document, shared=shared)
        return _BEFORE_FOOTNOTE.sub(
            lambda m: m[3] + _NOTE.format(m[1], int(m[2]) + len(m[3])), html
        )

    def _call(self, /, *arguments: object, **keywords: object) -> object:
        output = self._plain_call(*arguments, **keywords)
        return _MacroOutput(output) if isinstance(output, Markup) and "traced" in output else output

    def _getattr(self, owner: object, name: str) -> object:
        found = self._plain_getattr(owner, name)
        if name == "text" and isinstance(owner, Value):
            return _Printed(found, owner)
        if name == "text" and isinstance(owner, FormCell):
            return _Printed(found, *owner.values)
        return found

    def _finalize(self, item: object) -> object:
        printed = self._plain_finalize(item)
        if isinstance(item, Value) and item.known:
            self._values.append((item,))
            return Markup('<span data-traced="{}">{}</span>').format(len(self._values) - 1, printed)
        if isinstance(item, _Printed) and (known := tuple(v for v in item.values if v.known)):
            self._values.append(known)
            return escape(printed) + Markup(_NOTE.format(len(self._values) - 1, len(item)))
        return printed


def _keeping_value(plain_filter: Any) -> Any:
    def kept(item: object, *arguments: object, **keywords: object) -> object:
        text = plain_filter(item, *arguments, **keywords)
        return _Printed(text, item) if isinstance(item, Value) else text

    return kept


def _with_spans(html: str) -> str:
    """Turn each comment into a span around the number before it."""
    *pieces, last = _NOTES.split(html)
    spanned = []
    for before, place, length in zip(pieces[::3], pieces[1::3], pieces[2::3], strict=True):
        start = max(len(before) - int(length), before.rfind(">") + 1)
        in_tag = before.rfind("<") > before.rfind(">")
        span = f'<span data-traced="{place}">{before[start:]}</span>'
        spanned.append(before if in_tag else before[:start] + span)
    return "".join((*spanned, last))
