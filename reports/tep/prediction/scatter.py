"""The worksheets of a scatter path's antennas and multipath: Figures B-5, B-7 and B-8."""

from dataclasses import dataclass

from tepc.calc.antennas import coupling
from tepc.calc.fm.multipath import (
    MULTIPLE_ECHO_CORRECTION_DB,
    ScatterEcho,
    multipath_npr_db,
    scatter_echoes,
)
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder
from tepc.reports.record.sheets import Concern, Notation, Table, Worksheet, table
from tepc.reports.record.value import DNA, Value, computed, derive, estimated
from tepc.reports.tep.prediction.antennas import AntennaSystem
from tepc.reports.tep.prediction.direction import (
    Direction,
    noise_equation,
    state_deviation_ratio,
    state_loading,
)
from tepc.reports.tep.prediction.improvements import state_diversity, state_emphasis

_FROM_SCATTER_SHEET = "From worksheet B-3"
_UNEQUAL_BEAMS = 1.05
_ECHO_COLUMNS = (
    *("r_e (dB)", "ρ - 1", "ρ^2 - 1", "φ_t (mrad)", "r_{at} (dB)", "φ_r (mrad)", "r_{ar} (dB)"),
    *("r_t (dB)", r"T \text{(µs)}", "K (dB)", "S/I (dB)"),
)


@dataclass(frozen=True)
class Volume:
    """The common volume of a scatter path. Station a is the transmitter, as on worksheet B-3."""

    distance_km: float
    alpha_rad: float
    beta_rad: float
    eta_s: float
    frequency: Value
    tx: AntennaSystem
    rx: AntennaSystem

    def state(self, sheet: WorksheetBuilder) -> tuple[float, float] | None:
        """Add the lines for the beams and the angles, and return the semi-beamwidths if known."""
        sheet.line("Carrier frequency", "f", self.frequency, reference="Mean")
        tx_rad = self.tx.state_beam(sheet, "transmit").number
        rx_rad = self.rx.state_beam(sheet, "receive").number
        for end, symbol, angle in (
            ("transmit", "α", self.alpha_rad),
            ("receive", "β", self.beta_rad),
        ):
            definition = f"Corrected angle of the {end} horizon ray"
            sheet.line(
                definition, f"{symbol}_0", computed(angle, "rad", 5), "", _FROM_SCATTER_SHEET
            )
        sheet.note(
            Concern.METHOD,
            f"As on worksheet B-3, {self.tx.station} is taken as the transmitting end. "
            "Diameters are in feet and frequencies in MHz.",
        )
        return (tx_rad, rx_rad) if tx_rad and rx_rad else None


def coupling_loss(volume: Volume, given: float | None) -> tuple[Value, Worksheet]:
    """Return L_gp and worksheet B-5."""
    sheet = WorksheetBuilder("B-5", "Forward scatter multipath coupling loss")
    loss = estimated(None, "dB")
    if widths := volume.state(sheet):
        found = coupling.multipath_coupling(
            alpha_rad=volume.alpha_rad,
            beta_rad=volume.beta_rad,
            tx_semi_beamwidth_rad=widths[0],
            rx_semi_beamwidth_rad=widths[1],
            eta_s=volume.eta_s,
        )
        _state_coupling(sheet, volume, found)
        loss = estimated(found.loss_db, "dB", 2)
        if given is None:
            _qualify_coupling(sheet, volume, found)
    equation = "10 log (1 + 0.82m + 0.89m^2 + 0.06m^3)"
    reference = "For figure 9.8 of TN 101"
    loss = sheet.step("Multipath coupling loss", "L_{gp}", loss, equation, reference, given=given)
    return loss, sheet.worksheet()


def _state_coupling(sheet: WorksheetBuilder, volume: Volume, found: coupling.Coupling) -> None:
    eta_s = computed(volume.eta_s, "", 4)
    sheet.line(
        "Function of crossover height and refractivity", "η_s", eta_s, "", _FROM_SCATTER_SHEET
    )
    product = found.path_asymmetry * found.antenna_asymmetry
    contraction = r"\frac{1.36 + 0.116ν}{1 + 0.36 exp(-0.56ν)}"
    mean = r"\frac{(α_0 + β_0)/(δ_t + δ_r) + 0.03ν}{f(ν)}"
    for definition, symbol, number, equation in (
        ("Scattering parameter", "ν", found.nu, "η_s/2"),
        ("Path asymmetry factor", "s", found.path_asymmetry, "α_0/β_0"),
        ("Antenna asymmetry factor", "μ", found.antenna_asymmetry, "δ_r/δ_t"),
        ("Product of path and antenna asymmetry factors", "s μ", product, ""),
        ("Ratio of angle to beam", "n", found.n, "α_0/δ_t" if product >= 1 else "β_0/δ_r"),
        ("Contraction factor", "f(ν)", found.contraction, contraction),
        ("Coupling loss parameter, for the graph", "n′", found.n_hat, r"\frac{n + 0.03ν}{f(ν)}"),
        ("Coupling loss parameter, for the formula", "m", found.mean_parameter, mean),
    ):
        sheet.line(definition, symbol, computed(number, "", 4), equation)


def _qualify_coupling(sheet: WorksheetBuilder, volume: Volume, found: coupling.Coupling) -> None:
    sheet.note(
        Concern.ESTIMATE,
        "The coupling loss is a formula fitted to the scatter integral, in place of figure 9.8 of "
        "TN 101. It is 0.35 dB above the handbook's one reading of that graph. To use the graph, "
        "enter the coupling loss.",
    )
    (least, most), ratio = coupling.CHECKED_ASYMMETRY, found.antenna_asymmetry
    beyond = {
        "unequal beams": max(ratio, 1 / ratio) > _UNEQUAL_BEAMS,
        f"s = {found.path_asymmetry:.2f}": not least <= found.path_asymmetry <= most,
        f"ν = {found.nu:.2f}": found.nu > coupling.CHECKED_GREATEST_NU,
        f"m = {found.mean_parameter:.1f}": found.mean_parameter
        > coupling.CHECKED_GREATEST_PARAMETER,
        "a beam shaped by a reflector": bool(
            volume.tx.reflection.sheet or volume.rx.reflection.sheet
        ),
    }
    if any(beyond.values()):
        sheet.note(
            Concern.RANGE,
            f"The coupling loss formula is checked for equal dishes, s from {least:g} to {most:g}, "
            f"ν up to {coupling.CHECKED_GREATEST_NU:g} and m up to "
            f"{coupling.CHECKED_GREATEST_PARAMETER:g}. This path has "
            f"{' and '.join(what for what, met in beyond.items() if met)}.",
        )


def multipath_noise(way: Direction, volume: Volume | None) -> tuple[Value, list[Worksheet]]:
    """Return the noise of path intermodulation, with worksheets B-7 and B-8 if it is known."""
    sheet, echoes = (
        WorksheetBuilder("B-7", "Multipath distortion"),
        WorksheetBuilder("B-8", "Multipath echoes"),
    )
    widths = None
    if volume:
        sheet.line("Path distance", "d", computed(volume.distance_km, "km", 2))
        widths = volume.state(sheet)
    loading = state_loading(sheet, way.link)
    deviation_ratio, least = state_deviation_ratio(sheet, way, loading), estimated(None, "dB")
    if volume and widths and deviation_ratio.number and loading.top.number:
        rows = scatter_echoes(
            distance_km=volume.distance_km,
            alpha_rad=volume.alpha_rad,
            beta_rad=volume.beta_rad,
            tx_semi_beamwidth_rad=widths[0],
            rx_semi_beamwidth_rad=widths[1],
            deviation_ratio=deviation_ratio.number,
            top_khz=loading.top.number,
        )
        least = _state_echoes(echoes, rows)
    given = way.given("multipath_ratio")
    ratio = sheet.step(
        "Least signal-to-interference ratio", "S/I", least, "", "From worksheet B-8", given=given
    )
    sheet.line(
        "Correction for multiple echoes",
        "Δ",
        computed(MULTIPLE_ECHO_CORRECTION_DB, "dB", 0),
        "",
        "As in the handbook",
    )
    npr = derive(
        multipath_npr_db,
        "dB",
        signal_to_interference_db=ratio,
        diversity_gain_db=state_diversity(sheet, way),
        emphasis_gain_db=state_emphasis(sheet, way),
    )
    sheet.line("Noise power ratio due to multipath", "NPR", npr, "S/I - Δ + I_d + I_p")
    noise = loading.channel_noise(sheet, npr, "multipath", "S/N")
    sheet.line("Channel multipath noise", "N(mp)", noise, noise_equation("S/N"))
    if not noise.known:
        return DNA, []
    _qualify_multipath(sheet, echoes, used=given is None and way.given("multipath_noise") is None)
    return noise, [each.worksheet() for each in (sheet, echoes) if each.lines]


def _state_echoes(sheet: WorksheetBuilder, rows: tuple[ScatterEcho, ...]) -> Value:
    worst = min(rows, key=lambda row: row.signal_to_interference_db)
    ratio = estimated(worst.signal_to_interference_db, "dB")
    delay = r"\frac{(ρ^2 - 1) d α_0 β_0}{2c}\text{, with c = 0.2998 km/µs}"
    sheet.heading("The worst row of the table beneath")
    for definition, symbol, value, equation in (
        (
            "Scatter weaker than at the horizon by",
            "r_e",
            computed(worst.echo_ratio_db, "dB", 0),
            "",
        ),
        ("Ratio of scatter angles", "ρ", computed(worst.angle_excess + 1, "", 3), "10^{r_e/70}"),
        ("Angle off the beam (transmit)", "φ_t", _mrad(worst.tx_angle_rad), "α_0 (ρ - 1)"),
        ("Gain reduction (transmit)", "r_{at}", _db(worst.tx_reduction_db), "3.01 (φ_t/δ_t)^2"),
        ("Angle off the beam (receive)", "φ_r", _mrad(worst.rx_angle_rad), "β_0 (ρ - 1)"),
        ("Gain reduction (receive)", "r_{ar}", _db(worst.rx_reduction_db), "3.01 (φ_r/δ_r)^2"),
        ("Signal-to-echo ratio", "r_t", _db(worst.total_ratio_db), "r_e + r_{at} + r_{ar}"),
        ("Echo delay", "T", computed(worst.delay_us, "µs", 4), delay),
        (
            "Interference ratio",
            "K",
            estimated(worst.interference_ratio_db, "dB"),
            "K(σ/f_m, f_m T)",
        ),
        ("Signal-to-interference ratio", "S/I", ratio, "r_t + K"),
    ):
        sheet.line(definition, symbol, value, equation)
    sheet.tables.append(_echo_table(rows))
    if worst in (rows[0], rows[-1]):
        text = (
            "The least multipath S/I lies at an end of worksheet B-8, and may be lower beyond it."
        )
        sheet.note(Concern.RANGE, text)
    return ratio


def _echo_table(rows: tuple[ScatterEcho, ...]) -> Table:
    cells = (
        (
            computed(row.echo_ratio_db, "dB", 0),
            *(computed(excess, "", 3) for excess in (row.angle_excess, row.delay_excess)),
            *(_mrad(row.tx_angle_rad), _db(row.tx_reduction_db)),
            *(_mrad(row.rx_angle_rad), _db(row.rx_reduction_db)),
            *(_db(row.total_ratio_db), computed(row.delay_us, "µs", 4)),
            *(
                computed(db, "dB")
                for db in (row.interference_ratio_db, row.signal_to_interference_db)
            ),
        )
        for row in rows
    )
    return table(
        "Echoes from rising heights in the common volume", map(Notation, _ECHO_COLUMNS), cells
    )


def _qualify_multipath(sheet: WorksheetBuilder, echoes: WorksheetBuilder, *, used: bool) -> None:
    doubt = (
        "Worksheet B-8 is reconstructed from the path geometry, and may be optimistic: on the "
        "handbook's own example it gives an S/I of 84.3 dB, where 61.7 dB is printed."
    )
    if used:
        advice = "Enter a better figure for that ratio if there is one."
        sheet.note(Concern.ESTIMATE, f"{doubt} {advice}")
    echoes.note(Concern.METHOD, doubt if used else f"{doubt} The entered value is used instead.")


def _mrad(angle_rad: float) -> Value:
    return computed(1000 * angle_rad, "mrad", 2)


def _db(ratio_db: float) -> Value:
    return computed(ratio_db, "dB", 2)
