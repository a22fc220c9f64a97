"""The operating-threshold and interference worksheets of a link's predictions."""

from collections.abc import Sequence
from dataclasses import dataclass

from tepc.calc.planning import threshold
from tepc.calc.planning.availability import SMALL_OUTAGE, SignalRatio, time_availability
from tepc.calc.planning.levels import Curve, Level, normal_curve
from tepc.reports.evaluate.planning import measurands
from tepc.reports.evaluate.planning.result_sheet import (
    RATIO_ALLOWANCE,
    ResultSheet,
    per_cent,
    stated,
)
from tepc.reports.record.results import WHOLE_STATION, Result, Subject, slug
from tepc.reports.record.sheets import Concern, Worksheet
from tepc.reports.record.value import DNA, Value, assumed, computed, derive, estimated
from tepc.reports.tep.inputs.interference import LinkInterferer, LinkPlanning

FM_THRESHOLD_RATIO = assumed(10, "dB")
_DBM_PER_DBW = 30.0
_STATED_MARGIN = (
    "The operating threshold is what noise alone would allow. The margin is that of worksheet B-9, "
    "which rests on a threshold or a margin that was stated for the equipment."
)
_OTHER_TEMPERATURE = (
    "The margin differs from the fade margin of worksheet B-9, which takes the antenna to be at T₀."
)


@dataclass(frozen=True, kw_only=True)
class Reception:
    """What is predicted for reception at one station."""

    station: str
    name: str
    rsl: Value  # dBm, at the receiver input
    noise_figure: Value  # dB
    bandwidth: Value  # MHz, of the IF
    line_loss: Value  # dB, from the antenna to the receiver input
    variability: Curve | None = None  # Y(q) of the path, where its climate is known
    required_ratio: Value = FM_THRESHOLD_RATIO  # dB, carrier to noise
    transmitter_power: Value = DNA  # dBm, at the other station
    stated_margin: Value = DNA  # dB, the link's fade margin where it does not follow from the noise
    rain_decides: bool = False  # if so, the statistics of hourly medians give no availability


def planning_sheets(
    planning: LinkPlanning, receptions: Sequence[Reception]
) -> tuple[tuple[Worksheet, ...], tuple[Result, ...]]:
    """Return the threshold worksheet, that of interference if any is listed, and their results."""
    noise = ResultSheet(title="Operating threshold (CCIR Report 413)", test="threshold")
    interference = ResultSheet(title="Interference (CCIR Report 414)", test="interference")
    for reception in receptions:
        noise.station = interference.station = reception.station
        threshold_dbm = _threshold(noise, planning, reception)
        if any(each.station == reception.station for each in planning.interferers):
            _interference(interference, planning, reception, threshold_dbm)
    sheets = [noise, interference] if interference.lines else [noise]
    results = tuple(result for sheet in sheets for result in sheet.results)
    return tuple(sheet.worksheet() for sheet in sheets), results


def _threshold(working: ResultSheet, planning: LinkPlanning, at: Reception) -> Value:
    antenna_db = threshold.noise_factor_db(planning.antenna_temperature)
    factor = derive(
        threshold.approximate_noise_factor_db,
        "dB",
        antenna_db=antenna_db,
        circuit_loss_db=0.0,
        line_loss_db=at.line_loss,
        receiver_db=at.noise_figure,
    )
    at_antenna = derive(
        threshold.operating_threshold_dbw,
        "dBW",
        required_snr_db=at.required_ratio,
        noise_factor_db=factor,
        bandwidth_hz=derive(lambda megahertz: megahertz * 1e6, "Hz", at.bandwidth),
    )
    at_receiver = derive(
        lambda dbw, loss: dbw + _DBM_PER_DBW - loss, "dBm", at_antenna, at.line_loss
    )
    margin = derive(lambda rsl, least: rsl - least, "dB", at.rsl, at_receiver)
    working.heading(f"Reception at {at.name}")
    working.line("Antenna noise temperature", "T_a", stated(planning, "antenna_temperature", "K"))
    working.line("Loss from the antenna to the receiver", "L_t", at.line_loss)
    working.line("Noise figure of the receiver", "F_r", at.noise_figure)
    equation = "10 log (T_a/T_0 - 1 + l_t f_r)"
    working.result(measurands.OPERATING_FACTOR, "F_{op}", factor, equation, "413, annex I (z)")
    temperature = derive(threshold.noise_temperature_k, "K", factor)
    working.result(
        measurands.OPERATING_TEMPERATURE, "T_{op}", temperature, "f_{op} T_0", "413 (19)"
    )
    working.line("Noise bandwidth, taken as that of the IF", "b", at.bandwidth)
    working.line("Carrier-to-noise ratio at threshold", "R", at.required_ratio)
    equation = "R + F_{op} + 10 log b_{Hz} - 204"
    working.result(measurands.THRESHOLD, "P_{mr}", at_antenna, equation, "413 (40)")
    working.result(measurands.RECEIVER_THRESHOLD, "P_r", at_receiver, "P_{mr} + 30 - L_t")
    working.line("Median received signal level", "RSL", at.rsl)
    if at.stated_margin.known:
        margin = at.stated_margin
        at_receiver = derive(lambda rsl, spare: rsl - spare, "dBm", at.rsl, margin)
        working.line("Threshold that the link's budget uses", "T", at_receiver, "", "Worksheet B-9")
        working.result(measurands.MARGIN, "M", margin, "RSL - T")
        working.note(Concern.METHOD, _STATED_MARGIN)
    else:
        working.result(measurands.MARGIN, "M", margin, "RSL - P_r")
        if planning.antenna_temperature != threshold.REFERENCE_TEMPERATURE_K:
            working.note(Concern.METHOD, _OTHER_TEMPERATURE)
    if at.transmitter_power.known:
        working.line("Power of the distant transmitter", "P_t", at.transmitter_power)
        power = derive(
            lambda dbm, spare: dbm - _DBM_PER_DBW - spare, "dBW", at.transmitter_power, margin
        )
        working.result(measurands.TRANSMITTER_POWER, "", power, "P_t - 30 - M", "413 (33)")
    text = (
        "The operating threshold is referred to the antenna's terminals, with the line at "
        f"T₀ = {threshold.REFERENCE_TEMPERATURE_K} K. It holds for a steady signal and "
        "one receiver."
    )
    working.note(Concern.METHOD, text)
    return at_receiver


def _interference(
    working: ResultSheet, planning: LinkPlanning, at: Reception, threshold_dbm: Value
) -> None:
    variability = at.variability
    if (decile_db := planning.signal_decile) is not None:
        variability = normal_curve(upper_decile_db=decile_db, lower_decile_db=decile_db)
    fall = stated(planning, "signal_decile", "dB")
    if decile_db is None:
        fall = estimated(-variability(0.9) if variability else None, "dB")
    wanted = (
        Level(at.rsl.number, variability) if variability and at.rsl.number is not None else None
    )
    if at.rain_decides:
        wanted = None
        text = "No availability is given here: rain decides it, and these statistics omit rain."
        working.note(Concern.METHOD, text)
    working.heading(f"Reception at {at.name}")
    working.line("Median wanted signal", "RSL", at.rsl)
    working.line("Its fall for 10 % of the hours", "Y", fall)
    ratios = [
        _interferer(working, each, at.rsl, wanted)
        for each in planning.interferers
        if each.station == at.station
    ]
    working.subject = WHOLE_STATION
    working.heading(f"Noise and interference together at {at.name}")
    alone = together = DNA
    if wanted and threshold_dbm.number is not None:
        noise = SignalRatio(wanted, Level(threshold_dbm.number), 0.0)
        fraction = time_availability([noise, *filter(None, ratios)])
        alone, together = per_cent(time_availability([noise])), per_cent(fraction)
        if 1 - fraction > SMALL_OUTAGE:
            text = (
                "More than 10 % of the hours are lost, so their sum understates the availability."
            )
            working.note(Concern.RANGE, text)
    working.result(measurands.NOISE_AVAILABILITY, "", alone, r"\text{hours above threshold}")
    working.result(measurands.AVAILABILITY, "", together, r"100 - Σ \text{hours lost}", "414, 4")
    text = (
        "Availabilities count hourly medians, at a service probability of 0.5. Fading within the "
        "hour is allowed for only as far as the protection ratios include it. Beyond 99.99 % "
        "of the hours the statistics are extrapolated."
    )
    working.note(Concern.METHOD, text)
    if variability is None:
        text = (
            "An availability needs the path's climate, or the signal's fall for 10 % of the hours."
        )
        working.note(Concern.METHOD, text)


def _interferer(
    working: ResultSheet, given: LinkInterferer, rsl: Value, wanted: Level | None
) -> SignalRatio | None:
    working.subject = Subject(slug(given.name), given.name, "interferer")
    working.heading(f"Unwanted signal: {given.name}")
    working.line("Its median at the receiver input", "P_{um}", stated(given, "level", "dBm"))
    working.line("Its rise for 10 % of the hours", "Y_u", stated(given, "upper_decile", "dB"))
    working.line("Its correlation with the wanted signal", "ρ", stated(given, "correlation", ""))
    working.result(measurands.PROTECTION_RATIO, "R_{ur}", stated(given, "protection_ratio", "dB"))
    ratio = derive(lambda wanted_dbm: wanted_dbm - given.level, "dB", rsl)
    working.result(measurands.MEDIAN_RATIO, "R_u", ratio, "RSL - P_{um}", "414 (1)")
    margin = derive(lambda ratio_db: ratio_db - given.protection_ratio, "dB", ratio)
    working.result(measurands.MARGIN, "M", margin, "R_u - R_{ur}")
    levels, allowance, reached = None, DNA, DNA
    if wanted:
        rises = normal_curve(upper_decile_db=given.upper_decile, lower_decile_db=given.upper_decile)
        unwanted = Level(given.level, rises)
        levels = SignalRatio(
            wanted, unwanted, given.protection_ratio, correlation=given.correlation
        )
        allowance = computed(levels.allowance_db(0.9), "dB")
        reached = per_cent(time_availability([levels]))
    working.result(measurands.DECILE_ALLOWANCE, "C", allowance, RATIO_ALLOWANCE, "414 (8)")
    equation = r"\text{hours with an allowance below } M"
    working.result(measurands.AVAILABILITY, "", reached, equation, "414 (9)")
    return levels
