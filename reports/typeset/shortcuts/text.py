"""Set a font up once, and measure and shape the same words in it once."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from operator import itemgetter
from threading import Lock
from types import SimpleNamespace
from typing import Any

from weasyprint.css import AnonymousStyle, ComputedStyle
from weasyprint.layout import inline, preferred
from weasyprint.text.ffi import ffi, gobject, pango
from weasyprint.text.line_break import Layout

Function = Callable[..., Any]

# All that WeasyPrint reads from a style when it sets a line.
LINE_PROPERTIES = (
    "direction", "font_family", "font_feature_settings", "font_kerning", "font_language_override",
    "font_size", "font_stretch", "font_style", "font_variant_alternates", "font_variant_caps",
    "font_variant_east_asian", "font_variant_ligatures", "font_variant_numeric",
    "font_variant_position", "font_variation_settings", "font_weight", "hyphenate_character",
    "hyphenate_limit_chars", "hyphenate_limit_zone", "hyphens", "lang", "letter_spacing",
    "line_height", "overflow_wrap", "tab_size", "text_decoration_line", "white_space",
    "word_break", "word_spacing",
)  # fmt: skip
_line_properties = itemgetter(*LINE_PROPERTIES)
_reading_a_style = Lock()
_MOST_FACES, _MOST_LINES = 64, 1000  # our own bounds on memory
_LONGEST_SHAPED = 40  # characters; longer lines are seldom printed twice

ffi.cdef("PangoLayout * pango_layout_copy (PangoLayout *src);")


@dataclass
class _Face:
    """What has been worked out for all the styles that set a line alike."""

    blank: dict[str, Any] | None = None  # the attributes of a Layout with no text
    strut: tuple[float, float] | None = None
    measured: dict[object, Any] = field(default_factory=dict)
    shaped: dict[object, Any] = field(default_factory=dict)


@lru_cache(_MOST_FACES)
def _face(_fonts: object, _properties: str) -> _Face:
    return _Face()


def _face_of(style: Any) -> _Face:
    face: _Face | None = vars(style).get("face")
    if face is None:
        if not _reading_a_style.acquire(blocking=False):  # a length in ex or ch sets a line itself
            return _Face()
        try:
            face = _face(style.font_config, repr(_line_properties(style)))
        finally:
            _reading_a_style.release()
        if isinstance(style, ComputedStyle | AnonymousStyle):  # a drawing's may still change
            style.face = face
    return face


def _keep(known: dict[object, Any], key: object, value: object) -> None:
    if len(known) == _MOST_LINES:
        known.clear()
    known[key] = value


def _copied_from_blank(plain: Function) -> Function:
    def setup(layout: Any, style: Any) -> None:
        face = _face_of(style)
        if face.blank is None:
            blank = SimpleNamespace()
            plain(blank, style)
            face.blank = vars(blank) | {"style": None}  # which would keep its document alive
        own = ffi.gc(pango.pango_layout_copy(face.blank["layout"]), gobject.g_object_unref)
        vars(layout).update(face.blank, layout=own, style=style)

    return setup


def _strut_once(plain: Function) -> Function:
    def strut(style: Any) -> Any:
        face = _face_of(style)
        face.strut = face.strut or plain(style)
        return face.strut

    return strut


def _measured_once(plain: Function) -> Function:
    def split_first_line(text: str, style: Any, context: Any, *room: Any, **how: Any) -> Any:
        known, key = _face_of(style).measured, (text, *room, *how.items())
        if key not in known:
            _keep(known, key, plain(text, style, context, *room, **how))
        layout, *measures = known[key]
        own = Layout.__new__(Layout)  # drawing changes a layout
        vars(own).update(vars(layout))
        return own, *measures

    return split_first_line


def _shaped_once(plain: Function) -> Function:
    def reactivate(layout: Any, style: Any) -> None:
        known, key = _face_of(style).shaped, (layout.text, layout.justification_spacing)
        if key in known:
            vars(layout).update(known[key], style=style)
            return
        plain(layout, style)
        if len(layout.text) <= _LONGEST_SHAPED:
            _keep(known, key, vars(layout) | {"style": None})

    return reactivate


WRAPPERS = (
    (Layout, "setup", _copied_from_blank),
    (Layout, "reactivate", _shaped_once),
    (inline, "strut", _strut_once),
    (inline, "split_first_line", _measured_once),
    (preferred, "split_first_line", _measured_once),
)
