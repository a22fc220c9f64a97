"""What one station is specified to do: its equipment's figures and the limits it is held to."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from tepc.reports.read.nodes import Scalar
from tepc.reports.read.sources import CATALOGUE_PREFIX
from tepc.reports.record.conditions import Lack
from tepc.reports.record.limits import Basis, Limit
from tepc.reports.record.record import Mode
from tepc.reports.record.results import Measurand, slug
from tepc.reports.record.value import DNA, Value, catalogued, entered
from tepc.reports.validate.catalogue import Catalogue
from tepc.reports.validate.equipment import Entry, Multiplex, Radio, RadioEntry
from tepc.reports.validate.limits import LimitInput
from tepc.reports.validate.link import Link

_FIGURE_UNITS = {
    "power": "W",
    "deviation": "kHz",
    "noise_figure": "dB",
    "if_bandwidth": "MHz",
    "if_frequency": "MHz",
    "threshold": "dBm",
    "npr": "dB",
    "asymptotic_quieting": "dBm0",
    "idle_noise": "dBrnC0",
    "loaded_noise": "pWC0",
    "least_loaded_noise": "pWC0",
    "most_loaded_noise": "pWC0",
}
_ENTERED = "as entered"
_NO_MODE = Lack("it depends on the path's mode, which is not given", "Give path.mode.")
_NO_LENGTH = Lack("it depends on the path's length, which is not given", "Give path.length.")
_NO_CHANNELS = Lack(
    "it depends on the number of channels, which is not given", "Give baseband.channels."
)
_NO_EMPHASIS = Lack("it depends on the emphasis, which is not given", "Give baseband.emphasis.")
_NO_SUPERGROUP = Lack(
    "it depends on the channel's supergroup, which is not given",
    "Name the channel in full, as SG2 GP4 CH11.",
)
_Layer = tuple[str, Mapping[Scalar, tuple[LimitInput, ...]]]  # a source, and its limits


@dataclass(frozen=True)
class Specifications:
    """The catalogue as it bears on station ``key`` of a link."""

    link: Link
    key: str
    catalogue: Catalogue
    mode: Mode | None = None
    length_km: float | None = None
    _found: dict[str, list[tuple[LimitInput, Limit]]] = field(default_factory=dict, init=False)

    def radio(self, figure: str) -> Value:
        """Return one of the radio's figures, by its input key: entered, catalogued or DNA."""
        return self._figure(self.link.stations.local(self.key).radio, figure)

    def multiplex(self, figure: str) -> Value:
        """Return one of the multiplex's figures, by its input key: entered, catalogued or DNA."""
        return self._figure(self.link.stations.local(self.key).multiplex, figure)

    def mask(
        self, measurand: Measurand, *, supergroup: int | None = None, channel: str = ""
    ) -> tuple[Limit, ...]:
        """Return every limit on a measurand, whatever its band.

        One that may or may not apply, for want of an input, is there too, and gives no verdict.
        """
        if measurand.name not in self._found:
            self._found[measurand.name] = list(self._look_up(measurand))
        return tuple(
            replace(limit, lack=_NO_SUPERGROUP) if written.supergroups and not supergroup else limit
            for written, limit in self._found[measurand.name]
            if (not written.supergroups or not supergroup or supergroup in written.supergroups)
            and slug(channel) not in map(slug, written.exempt)
        )

    def limits(
        self,
        measurand: Measurand,
        *,
        at_hz: float | None = None,
        supergroup: int | None = None,
        channel: str = "",
    ) -> tuple[Limit, ...]:
        """Return the limits at a frequency: where bands of a basis overlap, the narrowest's."""
        return narrowest(self.mask(measurand, supergroup=supergroup, channel=channel), at_hz)

    def _figure(self, installed: Radio | Multiplex | None, figure: str) -> Value:
        unit = _FIGURE_UNITS[figure]
        if installed is None:
            return DNA
        if (number := getattr(installed, figure)) is not None:
            return entered(number, unit)
        for entry in self.catalogue.entries(installed.kind, installed.type):
            variants = entry.by_channels if isinstance(entry, RadioEntry) else {}
            for figures in (variants.get(self.link.baseband.channels or 0), entry):
                if (number := getattr(figures, figure, None)) is not None:
                    return catalogued(number, unit)
        return DNA

    def _look_up(self, measurand: Measurand) -> Iterator[tuple[LimitInput, Limit]]:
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

    def _limit(self, written: LimitInput, basis: Basis, source: str, measurand: Measurand) -> Limit:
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

    def _layers(self) -> Iterator[tuple[Basis, list[_Layer]]]:
        """Yield the places where limits of each basis stand, the one that prevails first."""
        yield Basis.STANDARD, [(_ENTERED, self.link.limits), *_of(self.catalogue.standards())]
        if self.link.schedule:
            yield Basis.SCHEDULE, _of(self.catalogue.entries("schedules", self.link.schedule))
        station = self.link.stations.local(self.key)
        for installed in (station.radio, station.multiplex):
            if installed:
                entries = self.catalogue.entries(installed.kind, installed.type)
                yield Basis.MANUFACTURER, [(_ENTERED, installed.limits), *_of(entries)]

    def _selectors(self, written: LimitInput) -> dict[Lack, bool | None]:
        """Return whether the link is of each kind that a limit is for; ``None`` if not known."""
        baseband, span, length = self.link.baseband, written.length, self.length_km
        met: dict[Lack, bool | None] = {
            lack: None if actual is None else actual in wanted
            for lack, wanted, actual in (
                (_NO_MODE, written.mode, self.mode),
                (_NO_CHANNELS, written.channels, baseband.channels),
                (_NO_EMPHASIS, written.emphasis, baseband.emphasis),
            )
            if wanted
        }
        if span:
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


def _of(entries: Sequence[Entry]) -> list[_Layer]:
    return [(entry.source, entry.limits) for entry in entries]


def _width(limit: Limit) -> float:
    return limit.band_hz[1] - limit.band_hz[0] if limit.band_hz else float("inf")
