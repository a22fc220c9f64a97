"""One direction of a hop: who sends, who receives, on what wave and in which modes."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from tepc.calc.propagation.ground import Polarization
from tepc.reports.digital.inputs.inherited import DigitalLine
from tepc.reports.digital.inputs.link import DigitalLink, DigitalStation, DiversityAntenna
from tepc.reports.digital.inputs.radio import Modulation
from tepc.reports.digital.inputs.specifications import DigitalSpecifications
from tepc.reports.record.results import slug
from tepc.reports.record.value import Value, assumed, entered
from tepc.reports.validate.station import other_end

_USUAL_XPIC_GAIN_DB = 20
_ONE_BAND = 0.1  # ours: carriers within this share of a frequency fade alike


@dataclass(frozen=True)
class Direction:
    """Reception at station ``key``, of the distant station's first transmitter."""

    link: DigitalLink
    key: str
    specified: Mapping[str, DigitalSpecifications]

    @property
    def tx(self) -> DigitalStation:
        return self.link.stations.distant(self.key)

    @property
    def rx(self) -> DigitalStation:
        return self.link.stations.local(self.key)

    @property
    def label(self) -> str:
        return f"{self.tx.name} to {self.rx.name}"

    @property
    def frequencies_mhz(self) -> list[float]:
        """Those of the transmitters or, failing them, of the receivers."""
        sent = [unit.frequency for unit in self.tx.transmitters if unit.frequency]
        return sent or [unit.frequency for unit in self.rx.receivers if unit.frequency]

    @property
    def frequency(self) -> Value:
        return entered(next(iter(self.frequencies_mhz), None), "MHz")

    @property
    def frequency_ghz(self) -> float | None:
        return self.frequencies_mhz[0] / 1000 if self.frequencies_mhz else None

    @property
    def polarisation(self) -> Polarization | None:
        """Horizontal if any carrier is, since rain weakens that more."""
        if self.co_channel:
            return "horizontal"
        sent = {unit.polarisation for unit in self.tx.transmitters if unit.polarisation}
        return min(sent) if sent else self.link.path.polarisation

    @property
    def co_channel(self) -> bool:
        """Whether two carriers share a frequency on opposite polarizations."""
        waves = {(u.frequency, u.polarisation) for u in self.tx.transmitters if u.frequency}
        shared = any((f, "vertical") in waves for f, sense in waves if sense == "horizontal")
        return shared or self.link.prediction.cross_polar is not None

    @property
    def xpic_gain(self) -> Value:
        given = self.link.prediction.cross_polar
        typed = entered(given.xpic_gain if given else None, "dB")
        return typed.otherwise(assumed(_USUAL_XPIC_GAIN_DB, "dB"))

    @property
    def antenna_xpd_db(self) -> float | None:
        """That of the poorer antenna."""
        sent, taken = self.tx.antenna.xpd, self.rx.antenna.xpd
        return None if sent is None or taken is None else min(sent, taken)

    @property
    def frequency_spacing_mhz(self) -> float | None:
        """That of frequency diversity, but no more than the transmitters lie apart."""
        given = self.link.diversity
        if not given or given.order == 1 or not given.frequency_spacing:
            return None
        apart = max(self.frequencies_mhz, default=0) - min(self.frequencies_mhz, default=0)
        return min(given.frequency_spacing, round(apart, 6) or given.frequency_spacing)

    @property
    def diversity_antenna(self) -> DiversityAntenna | None:
        """The second receiving antenna, if the link has diversity and the mast has room for it."""
        second, height = self.rx.diversity_antenna, self.rx.antenna.height
        if not second or (self.link.diversity and self.link.diversity.order == 1):
            return None
        return second if height is None or second.spacing < height else None

    @property
    def working_carriers(self) -> int:
        """How many carriers bring traffic of their own, in the band that is predicted."""
        first = self.frequency.number or 0
        return self.link.working_carriers(
            unit
            for unit in self.tx.transmitters
            if unit.frequency and abs(unit.frequency - first) <= _ONE_BAND * first
        )

    @property
    def lines(self) -> tuple[DigitalLine | None, DigitalLine | None]:
        """Those of the first transmitter and receiver; none for a radio on its antenna."""
        return (
            self.tx.line_named(next((unit.line for unit in self.tx.transmitters), None)),
            self.rx.line_named(next((unit.line for unit in self.rx.receivers), None)),
        )

    @cached_property
    def modes(self) -> tuple[Modulation, ...]:
        """The receiver's modes that the transmitter has too, each with the power that is sent."""
        sent = {slug(m.name): m.power for m in self.specified[other_end(self.key)].radio.modes}
        return tuple(
            mode.model_copy(update={"power": self._capped(sent.get(slug(mode.name)))})
            for mode in self.specified[self.key].radio.modes
            if not sent or slug(mode.name) in sent
        )

    def _capped(self, power_dbm: float | None) -> float | None:
        if power_dbm is None or self.tx.max_power is None:
            return power_dbm
        return min(power_dbm, self.tx.max_power)
