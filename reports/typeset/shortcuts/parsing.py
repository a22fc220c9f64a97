"""Stop two parsers from working out again what they have worked out before."""

import re
from collections.abc import Iterable
from typing import Any

from tinyhtml5 import inputstream
from weasyprint.pdf import fonts

_LENGTH = re.compile(r"\[\d+\]$")


class _Patterns(dict[tuple[Iterable[str], bool], re.Pattern[str]]):
    """tinyhtml5 files each of its patterns under the wrong key, so it never finds one again."""

    def __missing__(self, key: tuple[Iterable[str], bool]) -> re.Pattern[str]:
        characters, opposite = key
        self[key] = re.compile(f"[{'' if opposite else '^'}{re.escape(''.join(characters))}]+")
        return self[key]


class _Arrays:
    """cffi runs a C parser for each new length of array. A filled one need not name its length."""

    def __init__(self, ffi: Any) -> None:
        self._ffi = ffi

    def __getattr__(self, name: str) -> Any:
        return getattr(self._ffi, name)

    def new(self, declaration: str, content: Any = None) -> Any:
        return self._ffi.new(_LENGTH.sub("[]", declaration) if content else declaration, content)


WRAPPERS = (
    (inputstream, "characters_until_regex", lambda _: _Patterns()),
    (fonts, "ffi", _Arrays),
)
