"""The echo distortion worksheet: Figure B-6."""

import operator

from tepc.calc.fm.echo import echo_delay_us, interference_ratio_db, signal_to_echo_db
from tepc.calc.measurements.mismatch import return_loss_db
from tepc.calc.propagation.free_space import LIGHT_M_PER_US
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder, as_estimate, as_typed, in_unit
from tepc.reports.record.sheets import Concern, Worksheet
from tepc.reports.record.value import Value, assumed, derive, entered
from tepc.reports.tep.prediction.direction import (
    Direction,
    End,
    Loading,
    noise_equation,
    state_deviation_ratio,
    state_loading,
)
from tepc.reports.tep.prediction.improvements import state_emphasis
from tepc.reports.tep.prediction.lines import line_loss

USUAL_VELOCITY_FACTOR = 0.81  # the 243 m/µs of Figure B-6
_WEAKEST_ECHO_DB = 20.0  # the theory is first order in the echo's amplitude


def has_mismatch(end: End) -> bool:
    """Whether either VSWR of an end's line is given."""
    return bool(end.line.radio_vswr or end.line.antenna_vswr)


def echo_noise(way: Direction) -> tuple[Value, Worksheet]:
    """Return the echo noise of the lines whose VSWRs are given, and worksheet B-6."""
    sheet = WorksheetBuilder("B-6", "Echo distortion")
    sheet.heading("Baseband")
    loading = state_loading(sheet, way.link)
    deviation_ratio = state_deviation_ratio(sheet, way, loading)
    emphasis = state_emphasis(sheet, way)
    noises = []
    # In the stations' order, so that the two directions can come out as one sheet.
    for end in sorted((way.tx, way.rx), key=lambda end: end.key):
        if has_mismatch(end):
            sheet.heading(f"Line at {end.station.name}")
            ratio = _state_ratio(sheet, end, loading, deviation_ratio)
            npr = derive(operator.add, "dB", ratio, emphasis)
            sheet.line("Noise power ratio due to echo", "NPR", npr, "S/E + K + I_p")
            noise = loading.channel_noise(sheet, npr, "echo", "S/N")
            noises.append(sheet.step("Echo noise", "N_e", noise, noise_equation("S/N")))
        else:
            text = f"The line at {end.station.name} has no VSWRs, so its echo is left out."
            sheet.note(Concern.ASSUMED, text)
    sheet.heading("Together")
    total = derive(lambda *each: sum(each), "pWC0", *noises, decimals=2)
    sheet.line("Sum of echo noise", "N(fe)", total, "Σ N_e")
    return total, sheet.worksheet()


def _state_ratio(
    sheet: WorksheetBuilder, end: End, loading: Loading, deviation_ratio: Value
) -> Value:
    """Add the lines down to the interference ratio, and return S/E + K."""
    signal_to_echo, delay = _state_echo(sheet, end), _state_delay(sheet, end)
    cycles = derive(lambda khz, us: khz * us / 1000, "", loading.top, delay, decimals=4)
    sheet.line("Top baseband frequency times echo delay", "f_m T", cycles)
    contour = derive(
        interference_ratio_db, "dB", deviation_ratio=deviation_ratio, delay_cycles=cycles
    )
    given, reference = end.line.interference_ratio, "For the contours of Bennett, Curtis and Rice"
    ratio = sheet.step(
        "Interference ratio", "K", as_estimate(contour), "K(σ/f_m, f_m T)", reference, given=given
    )
    if given is None and contour.known:
        sheet.note(
            Concern.ESTIMATE,
            "The echo interference ratio K is integrated for one weak echo and white noise "
            "loading, in place of the handbook's contours. It is within 0.1 dB of both readings "
            "printed there. To use the contours, enter the line's interference ratio.",
        )
    return derive(operator.add, "dB", signal_to_echo, ratio)


def _state_echo(sheet: WorksheetBuilder, end: End) -> Value:
    line, losses = end.line, []
    for point, place, vswr in (
        ("a", "radio", line.radio_vswr),
        ("b", "antenna", line.antenna_vswr),
    ):
        sheet.line(f"VSWR at point {point.upper()}, the {place} end", "", entered(vswr))
        loss, equation = derive(return_loss_db, "dB", vswr), r"20 log \frac{VSWR + 1}{VSWR - 1}"
        losses.append(sheet.step(f"Return loss {point.upper()}", f"L_{point}", loss, equation))
    sheet.line("Transmission distance", "D", as_typed(entered(line.length, "m")))
    terms = r"\text{The line's loss}"
    if line.attenuation is not None:
        terms = "α D"
        sheet.line(
            "Attenuation constant", "α", in_unit(entered(line.attenuation, "dB/100m"), "dB/m", 5)
        )
    if line.interface_loss:
        terms += " + L_i"
        sheet.line("Interface loss", "L_i", as_typed(entered(line.interface_loss, "dB")))
    between = sheet.step("Transmission loss A to B", "L_t", line_loss(line).echo_path, terms)
    ratio = derive(
        signal_to_echo_db,
        "dB",
        return_loss_a_db=losses[0],
        return_loss_b_db=losses[1],
        line_loss_db=between,
    )
    if ratio.number is not None and ratio.number < _WEAKEST_ECHO_DB:
        text = (
            f"The echo at {end.station.name} is only {ratio} down, and the method is for weak ones."
        )
        sheet.note(Concern.RANGE, text)
    return sheet.step("RF signal-to-echo power ratio", "S/E", ratio, "L_a + L_b + 2L_t")


def _state_delay(sheet: WorksheetBuilder, end: End) -> Value:
    factor = entered(end.line.velocity_factor).otherwise(assumed(USUAL_VELOCITY_FACTOR))
    if end.line.velocity_factor is None:
        text = f"The velocity factor of the line at {end.station.name} is taken as {factor}."
        sheet.note(Concern.ASSUMED, text)
    velocity = derive(lambda share: share * LIGHT_M_PER_US, "m/µs", factor, decimals=0)
    sheet.line("Velocity of propagation", "v", velocity, f"{factor} c")
    delay = derive(
        echo_delay_us, "µs", length_m=end.line.length, velocity_m_per_us=velocity, decimals=3
    )
    return sheet.step("Echo delay", "T", delay, "2D/v")
