"""One direction of transmission, and the inputs that several of its sheets use."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from statistics import fmean

from tepc.calc.fm.bandwidth import system_deviation_khz
from tepc.calc.loading import LoadingLaw, snr_from_npr_db
from tepc.calc.noise_units import pwc0_from_snr
from tepc.calc.propagation.ground import Polarization
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder, as_typed
from tepc.reports.record.results import slug
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import Value, computed, derive, entered
from tepc.reports.tep.inputs.link import FmLink
from tepc.reports.tep.inputs.specifications import FmSpecifications
from tepc.reports.tep.inputs.station import FmStation
from tepc.reports.validate.antenna import TransmissionLine
from tepc.reports.validate.station import Receiver, Transmitter, other_end

_MANY_CHANNELS = 240
_WIDEST_RATIO = 3.0  # ours: cross-band diversity spans 4 to 11 GHz


def mean_frequency(link: FmLink) -> Value:
    """Return the frequency at which both directions are worked; DNA if no mean stands for all."""
    assigned = assigned_frequencies_mhz(link)
    is_one_band = assigned and max(assigned) <= _WIDEST_RATIO * min(assigned)
    return as_typed(computed(fmean(assigned) if is_one_band else None, "MHz"))


def assigned_frequencies_mhz(link: FmLink) -> set[float]:
    """Return the frequencies of the link's transmitters and receivers."""
    a, b = link.stations.a, link.stations.b
    units: list[Transmitter | Receiver] = [
        *a.transmitters,
        *a.receivers,
        *b.transmitters,
        *b.receivers,
    ]
    return {unit.frequency for unit in units if unit.frequency}


def loading_equation(channels: int | None, law: LoadingLaw) -> str:
    """Return a loading law as the worksheets print it."""
    if law is LoadingLaw.DCA:
        return "-10 + 10 log n"
    if law is LoadingLaw.CCIR_TWO_THIRDS:
        return "-1 + 4 log (2n/3)"
    return "-15 + 10 log n" if (channels or 0) >= _MANY_CHANNELS else "-1 + 4 log n"


@dataclass(frozen=True)
class End:
    """A station in its part as the sender or the receiver."""

    key: str
    station: FmStation
    specified: FmSpecifications
    units: Sequence[Transmitter | Receiver]

    @property
    def lines(self) -> list[TransmissionLine]:
        """The lines that its transmitters, or its receivers, use; the first stands for all."""
        listed = {slug(line.name): line for line in self.station.lines}
        if not listed:
            return []
        first = next(iter(listed))
        used = dict.fromkeys(slug(unit.line) if unit.line else first for unit in self.units)
        return [listed[name] for name in used or [first]]

    @property
    def line(self) -> TransmissionLine:
        """The line that the prediction takes; one with no particulars if none is listed."""
        return next(iter(self.lines), None) or TransmissionLine.model_construct(name="")

    def radio(self, figure: str) -> Value:
        """Return one of its radio's figures."""
        return as_typed(self.specified.radio(figure))


@dataclass(frozen=True)
class Direction:
    """Transmission towards station ``key``. ``found`` gains each result, by its measurand."""

    link: FmLink
    key: str
    specified: Mapping[str, FmSpecifications]
    found: dict[str, Value] = field(default_factory=dict)

    @property
    def tx(self) -> End:
        """The sending end."""
        key, station = other_end(self.key), self.link.stations.distant(self.key)
        return End(key, station, self.specified[key], station.transmitters)

    @property
    def rx(self) -> End:
        """The receiving end."""
        station = self.link.stations.local(self.key)
        return End(self.key, station, self.specified[self.key], station.receivers)

    @property
    def label(self) -> str:
        """The direction in words."""
        return f"{self.tx.station.name} to {self.rx.station.name}"

    @property
    def polarisation(self) -> Polarization | None:
        """That which is sent. Where several are, horizontal, which rain weakens more."""
        of_path = self.link.path.polarisation
        for end in (self.tx, self.rx):
            stated = {unit.polarisation or of_path for unit in end.units}
            if any(stated):
                if "horizontal" in (*stated, of_path):
                    return "horizontal"
                return None if None in stated else "vertical"
        return of_path

    def given(self, name: str) -> float | None:
        """Return the number that the author entered in place of a predicted value."""
        return self.link.prediction.entered.at(self.key, name)


@dataclass(frozen=True)
class Loading:
    """The loaded baseband, as a noise worksheet states it."""

    top: Value  # f_m
    level: Value  # P_n
    bandwidth_ratio: Value

    def channel_noise(self, sheet: WorksheetBuilder, npr: Value, cause: str, symbol: str) -> Value:
        """Add the line from an NPR to a channel's S/N, and return its noise in pWC0."""
        snr = sheet.step(
            f"Channel signal-to-noise ratio due to {cause}",
            symbol,
            derive(
                snr_from_npr_db,
                "dB",
                npr_db=npr,
                bwr_db=self.bandwidth_ratio,
                loading_dbm0=self.level,
            ),
            "NPR - P_n + BWR",
        )
        return derive(pwc0_from_snr, "pWC0", snr, decimals=2)


def state_loading(sheet: WorksheetBuilder, link: FmLink) -> Loading:
    """Add the lines that describe the loaded baseband."""
    baseband = link.baseband
    sheet.line("Number of VF channels", "n", entered(baseband.channels))
    top = sheet.step("Top baseband frequency", "f_m", entered(baseband.high, "kHz"))
    level = sheet.step(
        "White noise loading",
        "P_n",
        computed(baseband.loading_dbm0, "dBm0", 2),
        loading_equation(baseband.channels, baseband.loading),
    )
    if level.known and "loading" not in baseband.model_fields_set:
        sheet.note(Concern.ASSUMED, "The white noise loading is taken to follow the DCA law.")
    width = as_typed(derive(lambda high, low: high - low, "kHz", baseband.high, baseband.low))
    sheet.line("White noise bandwidth", "B_n", width, reference="The width of the baseband")
    ratio = computed(baseband.bwr_db, "dB", 2)
    sheet.line("Bandwidth ratio", "BWR", ratio, "10 log (B_n/3.1 kHz)")
    return Loading(top, level, ratio)


def state_deviation_ratio(sheet: WorksheetBuilder, way: Direction, loading: Loading) -> Value:
    """Add the lines that lead to σ/f_m, and return it."""
    deviation = sheet.step("Per channel deviation (RMS)", "d_{rms}", way.tx.radio("deviation"))
    system = sheet.step(
        "System deviation (RMS)",
        "σ",
        derive(
            system_deviation_khz, "kHz", deviation_rms_khz=deviation, loading_dbm0=loading.level
        ),
        "d_{rms} · 10^{P_n/20}",
    )
    ratio = derive(lambda sigma, top: sigma / top, "", system, loading.top, decimals=4)
    return sheet.step("Deviation ratio", "σ/f_m", ratio)


def noise_equation(snr_symbol: str) -> str:
    """Return how a flat S/N becomes C-message noise."""
    return f"10^{{(88.5 - {snr_symbol})/10}}"
