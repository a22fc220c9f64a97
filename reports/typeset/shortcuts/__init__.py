"""Spare WeasyPrint work that it would repeat for every cell and line. The PDF stays the same.

The shortcuts wrap its private functions. So they are taken only with the release on which
``test_shortcuts.py`` compares the bytes, and only for pages in plain CSS. Anything else is set by
WeasyPrint as it is, which takes about half as long again. ``split_tables`` is here because it
too needs that release; it alone changes the page.
"""

import re
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from typing import Any

import weasyprint

from tepc.reports.typeset.parts import PartHtml

RELEASE = "70.0"
PROVEN = weasyprint.__version__ == RELEASE and import_module("tinyhtml5").__version__ == "2.1.0"
# These need the styles that are left out, change a style or a line after it has been used, or can
# tell a class from a style attribute. The same words in a text only cost time.
_NOT_PLAIN = re.compile(
    r"footnote|note\(|display\s*:[\w\s-]*list-item|ellipsis|line-clamp|:first-l"
    r"|(?:calc|min|max|clamp)\(|@import|<link|\[\s*(?:class|style)"
)
_OUTRANKS_A_CELL = re.compile(r"!\s*important")  # print.css does so with or without the shortcuts


@contextmanager
def shortcuts(part_html: PartHtml) -> Iterator[bool]:
    """Yield whether the shortcuts are taken for a part, and then leave WeasyPrint as it was."""
    with ExitStack() as undo:
        if taken := PROVEN and is_plain(part_html):
            for owner, name, wrap in wrappers():
                plain = getattr(owner, name)
                undo.callback(setattr, owner, name, plain)
                setattr(owner, name, wrap(plain))
        yield taken


def is_plain(part_html: PartHtml) -> bool:
    """Whether a part is sure to use none of the CSS that the shortcuts cannot serve."""
    html, css = part_html.html.lower(), part_html.css.lower()
    return not (_NOT_PLAIN.search(html + css) or _OUTRANKS_A_CELL.search(html))


def wrappers() -> list[tuple[object, str, Any]]:
    """Return each object and name to be wrapped, with the function that wraps it."""
    modules = (import_module(f"{__name__}.{name}") for name in ("parsing", "styles", "text"))
    return [wrapper for module in modules for wrapper in module.WRAPPERS]
