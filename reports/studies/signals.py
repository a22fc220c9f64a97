"""The worksheet of one signal, wanted or unwanted: its median power and how that varies."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from tepc.calc.decibels import to_db
from tepc.calc.fading import multipath_level_db
from tepc.calc.planning import radio_noise, sky_wave
from tepc.calc.planning.levels import Level, normal_curve
from tepc.reports.evaluate.planning import measurands
from tepc.reports.evaluate.planning.result_sheet import ResultSheet, stated
from tepc.reports.read.sources import Sources
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import DNA, Value, assumed, computed, entered, estimated
from tepc.reports.studies.inputs import Study
from tepc.reports.studies.receiving import has_short_vertical
from tepc.reports.studies.signal_inputs import Signal
from tepc.reports.studies.sky_wave import sky_wave_field
from tepc.reports.studies.troposphere import tropospheric


@dataclass(frozen=True, slots=True)
class Sender:
    """How the power at the transmitter follows from that needed at the receiver."""

    power_dbw: Callable[[float], float]
    equation: str


def signal_level(
    working: ResultSheet, study: Study, signal: Signal, sources: Sources
) -> tuple[Level, Sender | None]:
    """Write a signal's working. Return its power in dBW, and its transmitter if it has one."""
    sender, predicted = None, None
    if signal.troposphere:
        median_dbw, predicted, power_dbw = tropospheric(working, study, signal.troposphere, sources)
        sender = Sender(power_dbw, "P_e + L_{tt} + L_{bm} - G_p")
    elif signal.sky_wave:
        median_dbw = _power(working, study, sky_wave_field(working, study, signal.sky_wave))
        spread_db = to_db(signal.sky_wave.radiated_power) - median_dbw
        sender = Sender(lambda needed_dbw: needed_dbw + spread_db, r"\text{radiated power} - M_Q")
    elif signal.field is not None:
        if not has_short_vertical(study):
            cause = (
                "a field gives a power for a short vertical antenna only: up to 30 MHz, "
                "and not with a tropospheric signal's antenna."
            )
            raise signal.refuse("field", cause, "Enter power instead.")
        working.result(measurands.FIELD, "E", stated(signal, "field", measurands.FIELD_UNIT))
        median_dbw = _power(working, study, signal.field)
    else:
        median_dbw = signal.power or 0.0
        working.result(measurands.POWER, "P_m", stated(signal, "power", "dBW"))
    working.heading("Variability")
    _short_term(working, signal)
    level = _long_term(working, study, signal, predicted or Level(median_dbw), bool(predicted))
    return _errors(working, signal, level, bool(predicted)), sender


def _power(working: ResultSheet, study: Study, field_dbuv: float) -> float:
    power_dbw = radio_noise.available_power_dbw(
        field_dbuv=field_dbuv, frequency_mhz=study.frequency
    )
    equation = r"\text{field} - 20 log f_{MHz} - 108.5"
    working.result(measurands.POWER, "P_m", computed(power_dbw, "dBW"), equation, "322-2 (7)")
    working.note(Concern.METHOD, "The receiving antenna is a short vertical one.")
    return power_dbw


def _short_term(working: ResultSheet, signal: Signal) -> None:
    working.line("Fading within the hour", "", signal.fading.title())
    for component_db in signal.steady_to_random:
        reference = f"Report 415's K is {entered(-component_db, 'dB')}"
        working.line("Steady over random power", "", entered(component_db, "dB"), "", reference)
    if signal.fading == "steady" and (signal.sky_wave or signal.troposphere):
        text = "No fading within the hour is allowed for, unless the required ratios include it."
        working.note(Concern.ASSUMED, text)


def _long_term(
    working: ResultSheet, study: Study, signal: Signal, level: Level, known: bool
) -> Level:
    """Write the deciles: as entered, else as the path's method gives them, else none."""
    rise = fall = DNA
    if known:
        rise, fall = (estimated(abs(level.deviation_db(q)), "dB") for q in (0.1, 0.9))
    elif signal.sky_wave and None in (signal.upper_decile, signal.lower_decile):
        rise = fall = _sky_wave_decile(working, study, signal, signal.sky_wave.region)
    if signal.upper_decile is not None:
        rise = stated(signal, "upper_decile", "dB")
    if signal.lower_decile is not None:
        fall = stated(signal, "lower_decile", "dB")
    mirrored = assumed(rise.number or fall.number or 0.0, "dB")
    rise, fall = rise.otherwise(mirrored), fall.otherwise(mirrored)
    working.result(measurands.UPPER_DECILE, "Y(0.1)", rise)
    working.result(measurands.LOWER_DECILE, "D_s", fall, "-Y(0.9)")
    if known:
        return level
    if not rise.number and not fall.number:
        working.note(Concern.ASSUMED, "A signal with no deciles has a constant hourly median.")
    curve = normal_curve(upper_decile_db=rise.number or 0.0, lower_decile_db=fall.number or 0.0)
    return replace(level, deviation_db=curve)


def _sky_wave_decile(
    working: ResultSheet, study: Study, signal: Signal, region: sky_wave.Region
) -> Value:
    total_db = sky_wave.upper_decile_db(region, frequency_khz=study.frequency * 1000)
    short_db = multipath_level_db(0.1, steady_to_random_db=signal.steady_components_db)
    working.line("Rise for 10 % of all the time", "", computed(total_db, "dB"), "", "575, 4")
    working.line(
        "The part due to fading within the hour", "Y_i(0.1)", computed(short_db, "dB"), "", "415"
    )
    text = (
        "Report 575 gives only the sky wave's whole rise for 10 % of the time. Fading within the "
        "hour is taken from it as a square, and the fall is taken to equal the rise."
    )
    working.note(Concern.ESTIMATE, text)
    return estimated(sky_wave.nightly_decile_db(total_db=total_db, short_period_db=short_db), "dB")


def _errors(working: ResultSheet, signal: Signal, level: Level, known: bool) -> Level:
    median, reference = stated(signal, "sigma_median", "dB"), ""
    if signal.sigma_median is None and known:
        median, reference = computed(level.sigma_median_db, "dB", 2), "TN 101 (V.40)"
    elif signal.sigma_median is None:
        text = (
            "No standard error is given for a signal's median, so the study seems surer than it is."
        )
        working.note(Concern.ASSUMED, text)
    working.line("Standard error of the median", "σ_P", median, "", reference)
    level = replace(level, sigma_median_db=median.number or 0.0)
    if signal.sigma_decile is None and known:
        fall = computed(abs(level.sigma_deviation_db(0.9)), "dB", 2)
        working.line(
            "Standard error of the fall", "σ_{Ds}", fall, r"\sqrt{0.12} D_s", "TN 101 (V.40)"
        )
        return level
    working.line("Standard error of either decile", "σ_{Ds}", stated(signal, "sigma_decile", "dB"))
    sigma_db = signal.sigma_decile or 0.0
    curve = normal_curve(upper_decile_db=sigma_db, lower_decile_db=sigma_db)
    return replace(level, sigma_deviation_db=curve)
