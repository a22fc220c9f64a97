"""What one station is specified to do: its equipment's figures and the limits it is held to."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from tepc.reports.read.nodes import Scalar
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
        """Return every limit on a measurand, whatever its band."""
        if measurand.name not in self._found:
            self._found[measurand.name] = list(self._look_up(measurand))
        return tuple(
            limit
            for written, limit in self._found[measurand.name]
            if (not written.supergroups or supergroup in written.supergroups)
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
        """Return one limit of each basis: where bands overlap, that of the narrowest."""
        chosen: dict[Basis, Limit] = {}
        mask = self.mask(measurand, supergroup=supergroup, channel=channel)
        for limit in sorted(mask, key=_width):
            band = limit.band_hz
            if band is None or (at_hz is not None and band[0] <= round(at_hz, 6) <= band[1]):
                chosen.setdefault(limit.basis, limit)
        return tuple(chosen[basis] for basis in Basis if basis in chosen)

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
                if applying := [written for written in given if self._applies(written)]:
                    for written in applying:
                        low, high = written.ends(measurand.unit)
                        cited = written.source or source
                        yield written, Limit(basis, cited, measurand.unit, low, high, written.band)
                    break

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

    def _applies(self, written: LimitInput) -> bool:
        span, length = written.length, self.length_km
        return (
            (not written.mode or self.mode in written.mode)
            and (not written.channels or self.link.baseband.channels in written.channels)
            and (span is None or (length is not None and span[0] < length <= span[1]))
        )


def _of(entries: Sequence[Entry]) -> list[_Layer]:
    return [(entry.source, entry.limits) for entry in entries]


def _width(limit: Limit) -> float:
    return limit.band_hz[1] - limit.band_hz[0] if limit.band_hz else float("inf")
