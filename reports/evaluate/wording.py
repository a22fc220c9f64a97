"""Sentences, kept apart from the rules that decide when they are said.

A package's ``wording.yaml`` holds format strings under keys. A rule names a key and gives the
facts. Besides Python's own formats, a field may ask for one of ``_PHRASES``, as in ``{gap:side}``.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from importlib.resources import files
from string import Formatter
from typing import Any, Self

import yaml

from tepc.reports.evaluate import phrases
from tepc.reports.read.logs.spells import duration_text

_PHRASES: dict[str, Callable[[Any], str]] = {
    "named": phrases.named,
    "units": phrases.units,
    "place": phrases.place,
    "listed": phrases.listed,
    "size": phrases.size,
    "side": phrases.side,
    "time": duration_text,
}


class _PhraseFormatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        phrase = _PHRASES.get(format_spec)
        return phrase(value) if phrase else format(value, format_spec)


@cache
def _entries(package: str) -> Any:
    text = files(package).joinpath("wording.yaml").read_text(encoding="utf-8")
    return yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))


@dataclass(frozen=True)
class Wording:
    """A section of a package's ``wording.yaml``, with the facts that all its sentences may use."""

    package: str
    section: tuple[str, ...] = ()
    facts: Mapping[str, object] = field(default_factory=dict)

    def under(self, *keys: str, **facts: object) -> Self:
        """Return a section of this one, or the same with more facts."""
        return replace(self, section=(*self.section, *keys), facts={**self.facts, **facts})

    def __call__(self, key: str, /, **facts: object) -> str:
        """Return the sentence under a key."""
        (sentence,) = self.each(key, **facts)
        return sentence

    def each(self, key: str, /, **facts: object) -> list[str]:
        """Return the sentences that are listed under a key."""
        entry = _entries(self.package)
        for name in (*self.section, key):
            entry = entry[name]
        known = {**self.facts, **facts}
        lines = [entry] if isinstance(entry, str) else entry
        return [_PhraseFormatter().vformat(line, (), known) for line in lines]
