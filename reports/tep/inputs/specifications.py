"""What an FM station is specified to do: its equipment's figures, and its limits."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from tepc.reports.evaluate.specifications import Layer, Specifications, layers_of, narrowest
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.limits import Basis, Limit
from tepc.reports.record.results import Measurand, slug
from tepc.reports.record.value import DNA, Value, catalogued, entered
from tepc.reports.tep.inputs.equipment import Multiplex, Radio, RadioEntry
from tepc.reports.tep.inputs.limits import FmLimit
from tepc.reports.tep.inputs.link import FmLink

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
_NO_CHANNELS = MissingInput(
    "it depends on the number of channels, which is not given", "Give baseband.channels."
)
_NO_EMPHASIS = MissingInput(
    "it depends on the emphasis, which is not given", "Give baseband.emphasis."
)
_NO_SUPERGROUP = MissingInput(
    "it depends on the channel's supergroup, which is not given",
    "Name the channel in full, as SG2 GP4 CH11.",
)


@dataclass(frozen=True)
class FmSpecifications(Specifications[FmLimit]):
    """The catalogue as it bears on station ``key`` of an FM link."""

    link: FmLink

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
        return tuple(
            replace(limit, lack=_NO_SUPERGROUP) if written.supergroups and not supergroup else limit
            for written, limit in self._as_written(measurand)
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

    def _layers(self) -> Iterator[tuple[Basis, list[Layer]]]:
        standard, *radio = super()._layers()
        yield standard
        if self.link.schedule:
            yield Basis.SCHEDULE, layers_of(self.catalogue.entries("schedules", self.link.schedule))
        yield from radio
        yield from self._makers(self.link.stations.local(self.key).multiplex)

    def _selectors(self, written: FmLimit) -> dict[MissingInput, bool | None]:
        baseband = self.link.baseband
        return super()._selectors(written) | {
            lack: None if actual is None else actual in wanted
            for lack, wanted, actual in (
                (_NO_CHANNELS, written.channels, baseband.channels),
                (_NO_EMPHASIS, written.emphasis, baseband.emphasis),
            )
            if wanted
        }
