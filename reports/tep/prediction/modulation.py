"""The worksheet of emphasis, carrier dropout, loading and emission bandwidth (B-4 and B-6)."""

from collections.abc import Iterable

from tepc.calc.fm import bandwidth
from tepc.calc.fm.emphasis import Emphasis, EmphasisKind, flat_dropout_tone_khz
from tepc.calc.loading import LoadingLaw, loading_dbm0
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder
from tepc.reports.record.sheets import Cell, Concern, Notation, Table, Worksheet, table
from tepc.reports.record.value import NA, Value, computed, derive, entered
from tepc.reports.tep.prediction.direction import Direction, loading_equation

EMPHASIS_NAMES = {
    EmphasisKind.NONE: "None",
    EmphasisKind.CCIR: "CCIR",
    EmphasisKind.REL: "REL",
    EmphasisKind.TIME_CONSTANT: "Time constant",
}
CURVES = {
    EmphasisKind.NONE: "",
    EmphasisKind.CCIR: r"5 - 10 log [1 + \frac{6.9}{1 + 5.25/(f_r/f - f/f_r)^2}]",
    EmphasisKind.REL: "10 log [1 + 15 (f/f_{max})^2]",
    EmphasisKind.TIME_CONSTANT: "10 log [1 + (2π f τ)^2]",
}
_LAW_NAMES = {
    LoadingLaw.DCA: "DCA",
    LoadingLaw.CCIR: "CCIR",
    LoadingLaw.CCIR_TWO_THIRDS: "CCIR, two-thirds of the channels",
}


def modulation_sheets(way: Direction) -> list[Worksheet]:
    """Return the transmitter's worksheet, if enough is known for any part of it."""
    baseband, deviation = way.link.baseband, way.tx.radio("deviation")
    if not (baseband.network or baseband.channels):
        return []
    sheet = WorksheetBuilder("Para. B-4, B-6", "Deviation and emission bandwidth")
    sheet.line("Lowest baseband frequency", "f_0", entered(baseband.low, "kHz"))
    sheet.line("Highest baseband frequency", "f_{max}", entered(baseband.high, "kHz"))
    sheet.line("Per channel deviation (RMS)", "D_{RMS}", deviation)
    if baseband.network:
        sheet.heading("Pre-emphasis and first carrier dropout (paragraph B-4)")
        _state_dropout(sheet, way, baseband.network, deviation)
    if baseband.channels:
        sheet.heading("Emission bandwidth (paragraph B-6)")
        _state_emission(sheet, way, deviation)
        sheet.tables.append(_loading_table(baseband.channels, baseband.high, deviation))
    return [sheet.worksheet()]


def state_network(sheet: WorksheetBuilder, network: Emphasis) -> None:
    """Add the lines that fix the emphasis curve, but for the top of the baseband."""
    sheet.line("Type of pre-emphasis", "", EMPHASIS_NAMES[network.kind])
    if network.kind is EmphasisKind.TIME_CONSTANT:
        sheet.line("Time constant of the network", "τ", entered(network.time_constant_us, "µs"))
    elif network.kind is EmphasisKind.CCIR:
        resonance = computed(network.resonance_khz, "kHz")
        sheet.line("Resonant frequency of the network", "f_r", resonance, "1.25 f_{max}")


def state_flat_peak(sheet: WorksheetBuilder, network: Emphasis, deviation: Value) -> Value:
    """Add the line for D_p, and return it."""
    peak = derive(network.flat_peak_deviation_khz, "kHz", deviation)
    equation = r"\sqrt{2} D_{RMS}" + " · 10^{-I_p(f_p)/20}" * bool(network.rated_gain_db)
    definition = "Per channel peak deviation at zero pre-emphasis"
    return sheet.step(definition, "D_p", peak, equation, "Paragraph B-5d(1)")


def _state_dropout(
    sheet: WorksheetBuilder, way: Direction, network: Emphasis, deviation: Value
) -> None:
    state_network(sheet, network)
    if network.pivot_khz is None:
        way.found["pivot_frequency"] = way.found["dropout_level"] = NA
        state_flat_peak(sheet, network, deviation)
        tone = derive(flat_dropout_tone_khz, "kHz", deviation)
        sheet.line("Tone that drops the carrier at 0 dBm0", "f_t", tone, "D_p/2.405")
        return
    pivot = way.found["pivot_frequency"] = _state_pivot(sheet, network)
    gain = derive(network.gain_db, "dB", pivot, decimals=2)
    sheet.line("Pre-emphasis at the pivot", "I_p(f_p)", gain, CURVES[network.kind])
    top = computed(network.gain_db(network.high_khz), "dB", 2)
    sheet.line("Pre-emphasis at the top of the baseband", "I_p(f_{max})", top, "", "The same curve")
    state_flat_peak(sheet, network, deviation)
    way.found["dropout_level"] = sheet.step(
        "Level of the pivot tone for first carrier dropout",
        "L_n",
        derive(network.dropout_level_dbm0, "dBm0", tone_khz=pivot, deviation_rms_khz=deviation),
        r"20 log \frac{2.405 f_p}{D_p} - I_p(f_p)",
    )
    text = "A technical manual may set deviation with another tone. If so, follow the manual."
    sheet.note(Concern.METHOD, text)


def _state_pivot(sheet: WorksheetBuilder, network: Emphasis) -> Value:
    equation, reference = r"\sqrt{\frac{{f_{max}}^3 - {f_0}^3}{3(f_{max} - f_0)}}", ""
    if network.kind is EmphasisKind.CCIR:
        equation, reference = "", "Where the power gain equals its mean over the baseband"
    pivot = computed(network.pivot_khz, "kHz")
    return sheet.step("Pivot frequency", "f_p", pivot, equation, reference)


def emission(deviation: Value, level_dbm0: float | None, top_khz: float | None) -> list[Value]:
    """Return the peak system deviation, the deviation ratio and the emission bandwidth."""
    peak = derive(
        bandwidth.peak_system_deviation_khz,
        "kHz",
        deviation_rms_khz=deviation,
        loading_dbm0=level_dbm0,
        decimals=0,
    )
    ratio = derive(lambda khz, top: khz / top, "", peak, top_khz, decimals=2)
    width = derive(
        bandwidth.emission_bandwidth_khz,
        "kHz",
        peak_deviation_khz=peak,
        top_khz=top_khz,
        decimals=0,
    )
    return [peak, ratio, width]


def _state_emission(sheet: WorksheetBuilder, way: Direction, deviation: Value) -> None:
    baseband = way.link.baseband
    peak, ratio, width = emission(deviation, baseband.loading_dbm0, baseband.high)
    level, law = computed(baseband.loading_dbm0, "dBm0", 2), baseband.loading
    sheet.line("Number of VF channels", "n", entered(baseband.channels))
    sheet.line("White noise loading", "P_n", level, loading_equation(baseband.channels, law))
    sheet.line("Peak system deviation", "D_s", peak, "4.47 D_{RMS} · 10^{P_n/20}")
    sheet.line("Deviation ratio", "M", ratio, "D_s/f_{max}")
    wide = (ratio.number or 0) >= bandwidth.WIDE_DEVIATION_RATIO
    equation = (
        f"{4 if wide else 2}f_{{max}} + 2 × 0.9 D_s\\text{{, for }}M {'≥' if wide else '<'} 2"
    )
    way.found["emission_bandwidth"] = sheet.step("Emission bandwidth", "B_w", width, equation)
    if (ratio.number or 0) > bandwidth.GREATEST_DEVIATION_RATIO:
        text = f"The deviation ratio is {ratio}, and the emission bandwidth rule holds up to 10."
        sheet.note(Concern.RANGE, text)
    passband = way.rx.radio("if_bandwidth")
    if width.number and passband.number and width.number > 1000 * passband.number:
        sheet.note(
            Concern.RANGE,
            f"The emission, {width}, is wider than the {passband} IF band at "
            f"{way.rx.station.name}. The distortion that this causes is not predicted.",
        )


def _loading_table(channels: int, top_khz: float | None, deviation: Value) -> Table:
    rows: Iterable[tuple[Cell, ...]] = (
        (
            name,
            Notation(loading_equation(channels, law)),
            computed(loading_dbm0(channels, law), "dBm0", 2),
            *emission(deviation, loading_dbm0(channels, law), top_khz),
        )
        for law, name in _LAW_NAMES.items()
    )
    columns = (
        "Loading law",
        "Equation",
        *map(Notation, ("P_n (dBm0)", "D_s (kHz)", "M", "B_w (kHz)")),
    )
    return table("Under each of the three loading laws", columns, rows)
