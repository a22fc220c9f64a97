"""Spare WeasyPrint work that it would repeat for every cell and line. The PDF stays the same.

The shortcuts wrap its private functions. So they are taken only with the release on which
``test_shortcuts.py`` compares the bytes, and only for pages in plain CSS. Anything else is set by
WeasyPrint as it is, which takes about half as long again.
"""

import re
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from typing import Any

import tinyhtml5
import weasyprint

from tepc.reports.typeset.parts import PartHtml

RELEASE = "70.0"
PROVEN = weasyprint.__version__ == RELEASE and tinyhtml5.__version__.startswith("2.1.")
# These need the styles that are left out, or change a style or a line after it has been used.
_NOT_PLAIN = re.compile(
    r"footnote|note\(|display\s*:[\w\s-]*list-item|ellipsis|line-clamp|:first-l"
    r"|(?:calc|min|max|clamp)\(|@import|<link"
)


@contextmanager
def shortcuts(part_html: PartHtml) -> Iterator[None]:
    """Take the shortcuts while one part is typeset, and then leave WeasyPrint as it was."""
    with ExitStack() as undo:
        if PROVEN and is_plain(part_html):
            for owner, name, wrap in wrappers():
                plain = getattr(owner, name)
                undo.callback(setattr, owner, name, plain)
                setattr(owner, name, wrap(plain))
        yield


def is_plain(part_html: PartHtml) -> bool:
    """Whether a part is sure to use none of the CSS that the shortcuts cannot serve."""
    return not _NOT_PLAIN.search((part_html.html + part_html.css).lower())


def wrappers() -> list[tuple[object, str, Any]]:
    """Return each object and name to be wrapped, with the function that wraps it."""
    modules = (import_module(f"{__name__}.{name}") for name in ("parsing", "styles", "text"))
    return [wrapper for module in modules for wrapper in module.WRAPPERS]
