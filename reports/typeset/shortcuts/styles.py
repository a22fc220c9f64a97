"""Work out no style that nothing uses, and the sizes of like boxes only once."""

import copy
import re
from collections.abc import Callable
from types import SimpleNamespace
from typing import Any

from weasyprint import HTML
from weasyprint.css import ComputedStyle
from weasyprint.css.computed_values import PHYSICAL_FUNCTIONS
from weasyprint.css.properties import INHERITED, INITIAL_NOT_COMPUTED, INITIAL_VALUES
from weasyprint.formatting_structure.boxes import PageBox
from weasyprint.layout import inline, page, table

Function = Callable[..., Any]

_HAS_OWN_RULE = re.compile("text_decoration_.*|page|position|float|display")
_ORDINARY = {name for name in INITIAL_VALUES if not _HAS_OWN_RULE.fullmatch(name)}
_FROM_PARENT = _ORDINARY & INHERITED
_AS_INITIAL = _ORDINARY - INHERITED - INITIAL_NOT_COMPUTED
_LOGICAL = {  # such as margin-inline, which would set a side's margin under another name
    logical(block="ttb", inline=way)
    for logical in PHYSICAL_FUNCTIONS.values()
    for way in ("ltr", "rtl")
}


def _without_idle_pseudo_elements(plain: Function) -> Function:
    """The default sheet gives every element six, for list markers and for notes."""

    def lean(sheet: Any) -> Any:
        def match(element: Any) -> list[Any]:
            kept = (None, "before", "after", "marker" if element.local_name == "li" else None)
            return [found for found in sheet.matcher.match(element) if found[2] in kept]

        copied = copy.copy(sheet)
        copied.matcher = SimpleNamespace(match=match)
        return copied

    return lambda *arguments: list(map(lean, plain(*arguments)))


def _unset_at_once(plain: Function) -> Function:
    """Most properties are set by no rule, and need none of the steps for those that are."""

    def missing(style: Any, name: str) -> Any:
        rules = style.cascaded
        if name in rules:
            return plain(style, name)
        if name in _FROM_PARENT and style.parent_style is not None:
            value = style[name] = style.parent_style[name]
        elif name in _AS_INITIAL and _LOGICAL.isdisjoint(rules):
            value = style[name] = INITIAL_VALUES[name]
        else:
            value = plain(style, name)
        return value

    return missing


def _sized_once(plain: Function) -> Function:
    """Cells and lines of one style, in the same room, have the same margins and padding."""

    def resolve_percentages(box: Any, containing_block: Any) -> None:
        style, room = box.style, containing_block
        if style["border_collapse"] == "collapse" or isinstance(box, PageBox):  # other rules apply
            plain(box, room)
            return
        size = room if isinstance(room, tuple) else (room.width, room.height)
        known = vars(style).setdefault("sizes", {})
        if size not in known:
            known[size] = SimpleNamespace(style=style)
            plain(known[size], size)
        vars(box).update(vars(known[size]))

    return resolve_percentages


WRAPPERS = (
    (HTML, "_ua_stylesheets", _without_idle_pseudo_elements),
    (ComputedStyle, "__missing__", _unset_at_once),
    (inline, "resolve_percentages", _sized_once),
    (page, "resolve_percentages", _sized_once),
    (table, "resolve_percentages", _sized_once),
)
