"""One direction of a hop: who sends, who receives, on what wave and in which modes."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from tepc.calc.propagation.ground import Polarization
from tepc.reports.digital.inputs.link import DigitalLink, DigitalStation
from tepc.reports.digital.inputs.radio import Modulation
from tepc.reports.digital.inputs.specifications import DigitalSpecifications
from tepc.reports.record.results import slug
from tepc.reports.record.value import Value, entered
from tepc.reports.validate.station import other_end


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
        return min((p for p in (power_dbm, self.tx.max_power) if p is not None), default=None)
