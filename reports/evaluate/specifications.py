"""The limits that one station is held to: the link's own, the standard's and the maker's."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from tepc.reports.read.nodes import Scalar
from tepc.reports.read.sources import CATALOGUE_PREFIX
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.limits import Basis, Limit
from tepc.reports.record.record import Mode
from tepc.reports.record.results import Measurand
from tepc.reports.validate.catalogue import Catalogue
from tepc.reports.validate.equipment import Entry, Installed
from tepc.reports.validate.limits import LimitInput
from tepc.reports.validate.link import Link

_ENTERED = "as entered"
_NO_MODE = MissingInput("it depends on the path's mode, which is not given", "Give path.mode.")
_NO_LENGTH = MissingInput(
    "it depends on the path's length, which is not given", "Give path.length."
)
Layer = tuple[str, Mapping[Scalar, tuple[Any, ...]]]  # a source, and its limits
W = TypeVar("W", bound=LimitInput)  # a limit as this kind of link writes it


@dataclass(frozen=True)
class Specifications(Generic[W]):
    """The catalogue as it bears on station ``key`` of a link."""

    link: Link
    key: str
    catalogue: Catalogue
    mode: Mode | None = None
    length_km: float | None = None
    _found: dict[str, list[tuple[W, Limit]]] = field(default_factory=dict, init=False)

    def mask(self, measurand: Measurand) -> tuple[Limit, ...]:
        """Return every limit on a measurand, whatever its band.

        One that may or may not apply, for want of an input, is there too, and gives no verdict.
        """
        return tuple(limit for _, limit in self._as_written(measurand))

    def limits(self, measurand: Measurand, *, at_hz: float | None = None) -> tuple[Limit, ...]:
        """Return the limits at a frequency: where bands of a basis overlap, the narrowest's."""
        return narrowest(self.mask(measurand), at_hz)

    def _as_written(self, measurand: Measurand) -> list[tuple[W, Limit]]:
        if measurand.name not in self._found:
            self._found[measurand.name] = list(self._look_up(measurand))
        return self._found[measurand.name]

    def _look_up(self, measurand: Measurand) -> Iterator[tuple[W, Limit]]:
        for basis, layers in self._layers():
            for source, limits in layers:
                given = next((v for name, v in limits.items() if name == measurand.name), ())
                found = [
                    (written, self._limit(written, basis, source, measurand))
                    for written in given
                    if False not in self._selectors(written).values()
                ]
                yield from found
                if any(limit.lack is None for _, limit in found):
                    break

    def _limit(self, written: W, basis: Basis, source: str, measurand: Measurand) -> Limit:
        lacks = (lack for lack, met in self._selectors(written).items() if met is None)
        at = written.where()
        return Limit(
            basis,
            written.source or source,
            measurand.unit,
            *written.ends(measurand.unit),
            band_hz=written.band,
            note=written.note,
            conditions=written.conditions,
            lack=next(lacks, None),
            written=None if at.file.startswith(CATALOGUE_PREFIX) else (measurand.name, at),
        )

    def _layers(self) -> Iterator[tuple[Basis, list[Layer]]]:
        """Yield the places where limits of each basis stand, the one that prevails first."""
        yield Basis.STANDARD, [(_ENTERED, self.link.limits), *layers_of(self.catalogue.standards())]
        yield from self._makers(self.link.stations.local(self.key).radio)

    def _makers(self, installed: Installed | None) -> Iterator[tuple[Basis, list[Layer]]]:
        if installed:
            entries = self.catalogue.entries(installed.kind, installed.type)
            yield Basis.MANUFACTURER, [(_ENTERED, installed.limits), *layers_of(entries)]

    def _selectors(self, written: W) -> dict[MissingInput, bool | None]:
        """Return whether the link is of each sort that a limit is for; ``None`` if not known."""
        met: dict[MissingInput, bool | None] = {}
        if written.mode:
            met[_NO_MODE] = None if self.mode is None else self.mode in written.mode
        if span := written.length:
            length = self.length_km
            met[_NO_LENGTH] = None if length is None else span[0] < length <= span[1]
        return met


def narrowest(mask: Sequence[Limit], at_hz: float | None) -> tuple[Limit, ...]:
    """Return a mask's limits at a frequency: of each basis and set of conditions, the narrowest.

    Of those that wait for an input, and so are alternatives, one of each source stands for all.
    """
    held = [limit for limit in mask if _holds_at(limit, at_hz)]
    chosen = [limit for limit in held if not limit.lack and not _is_overruled(limit, held)]
    waiting = {(limit.basis, limit.source): limit for limit in reversed(held) if limit.lack}
    every = (*chosen, *waiting.values())
    return tuple(limit for basis in Basis for limit in every if limit.basis is basis)


def _holds_at(limit: Limit, at_hz: float | None) -> bool:
    band = limit.band_hz
    return band is None or (at_hz is not None and band[0] <= round(at_hz, 6) <= band[1])


def _is_overruled(limit: Limit, others: Sequence[Limit]) -> bool:
    return any(
        (other.basis, other.conditions, other.lack) == (limit.basis, limit.conditions, None)
        and _width(other) < _width(limit)
        for other in others
    )


def layers_of(entries: Sequence[Entry]) -> list[Layer]:
    """Return the limits of some entries of the catalogue, each with its source."""
    return [(entry.source, entry.limits) for entry in entries]


def _width(limit: Limit) -> float:
    return limit.band_hz[1] - limit.band_hz[0] if limit.band_hz else float("inf")
