"""The catalogue: what tepc ships, extended and overridden by a link's own files."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from tepc.reports.read.sources import CATALOGUE_PREFIX, SHIPPED, Sources, bundled_name
from tepc.reports.record.results import slug
from tepc.reports.validate.equipment import CatalogueFile, Entry


def shipped_catalogues(sources: Sources, folder: str) -> list[str]:
    """Return the names of a kind's built-in catalogue files, or of a restored baseline's copy."""
    prefix = CATALOGUE_PREFIX + folder
    held = (name.rpartition("/")[2] for name in sources.listing(bundled_name(prefix)))
    own = [name for name in held if name.endswith(".yaml") and not name.startswith(".")]
    shipped = (path.name for path in SHIPPED.glob(f"catalogue/{folder}*.yaml"))
    return [prefix + name for name in sorted(own or shipped)]


@dataclass(frozen=True)
class Catalogue:
    """Several catalogue files, of which the later override the earlier."""

    files: tuple[CatalogueFile, ...]
    _found: dict[tuple[str, str], list[Entry]] = field(
        default_factory=dict, init=False, repr=False, compare=False
    )

    def names(self, kind: str) -> dict[str, str]:
        """Return the first name of each entry of a kind, by every spelling's slug."""
        names: dict[str, str] = {}
        for name, entry in self._all(kind):
            first = names.setdefault(slug(name), name)
            names.update((slug(alias), first) for alias in entry.aliases)
        return names

    def entries(self, kind: str, name: str) -> list[Entry]:
        """Return the entries that go by a name, the one that prevails first."""
        if (kind, name) not in self._found:
            names = self.names(kind)
            wanted = names.get(slug(name))
            named = [entry for key, entry in self._all(kind) if names[slug(key)] == wanted]
            self._found[kind, name] = named
        return self._found[kind, name][::-1]

    def standards(self) -> list[Entry]:
        """Return the standards, the one that prevails first."""
        return [file.standard for file in reversed(self.files) if file.standard]

    def _all(self, kind: str) -> Iterable[tuple[str, Entry]]:
        return (item for file in self.files for item in getattr(file, kind).items())
