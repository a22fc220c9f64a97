"""The worksheets of the wanted signal against the noise, and against each unwanted signal."""

import math
from dataclasses import replace

from tepc.calc.fading import ratio_level_db
from tepc.calc.planning.availability import SignalRatio, time_availability
from tepc.calc.planning.levels import Level
from tepc.calc.planning.radio_noise import field_dbuv_per_m
from tepc.reports.evaluate.planning import measurands
from tepc.reports.evaluate.planning.result_sheet import (
    RATIO_ALLOWANCE,
    ResultSheet,
    needed,
    per_cent,
    stated,
)
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import computed
from tepc.reports.studies.inputs import Service, Study
from tepc.reports.studies.receiving import has_short_vertical
from tepc.reports.studies.signal_inputs import Interferer, Signal


def against_noise(study: Study, service: Service, cause: SignalRatio) -> ResultSheet:
    """Return the worksheet of section 6 of Report 322-2, at a service probability of 0.5."""
    working, fraction = (
        ResultSheet(title="Service against noise", test="service"),
        service.availability / 100,
    )
    wanted, noise = cause.wanted, cause.unwanted
    working.heading("At the deciles")
    allowance, equation = computed(cause.allowance_db(0.9), "dB"), r"\sqrt{D_u^2 + D_s^2}"
    working.result(measurands.DECILE_ALLOWANCE, "C_u", allowance, equation, "322-2 (10)")
    sigma, equation = (
        computed(cause.sigma_allowance_db(0.9), "dB", 2),
        r"\sqrt{σ_{Du}^2 + σ_{Ds}^2}",
    )
    working.line("Its standard error", "σ_{Cu}", sigma, equation, "322-2, 6.5")
    working.heading("At the required availability")
    working.line("Required availability", "q", stated(service, "availability", "%"))
    working.line("Rise of the noise", "D", computed(noise.deviation_db(1 - fraction), "dB", 2))
    working.line("Fall of the signal", "Y", computed(-wanted.deviation_db(fraction), "dB", 2))
    allowance = computed(cause.allowance_db(fraction), "dB")
    working.result(measurands.ALLOWANCE, "C", allowance, r"\sqrt{D^2 + Y^2}", "322-2, 6.5")
    needed_power(working, study, cause.needed_db(fraction), "P_{mr} + C", "322-2 (6), (11)")
    working.heading("Errors of prediction")
    working.line("Of the signal's median", "σ_P", computed(wanted.sigma_median_db, "dB", 2))
    working.line("Of the noise's median", "σ_F", computed(noise.sigma_median_db, "dB", 2))
    working.line("Of the required ratio", "σ_R", stated(service, "sigma_ratio", "dB"))
    working.line(
        "Of the noise envelope",
        "σ_Δ",
        stated(service, "sigma_envelope", "dB"),
        "",
        "322-2, fig. 28",
    )
    _sigma(working, cause, fraction, r"\sqrt{σ_P^2 + σ_F^2 + σ_R^2 + σ_Δ^2 + σ_C^2}")
    if study.signal:
        working.heading("Against the noise alone")
        _alone(working, cause, fraction, "P_m - P_e", "322-2 (9)")
    return working


def signal_to_noise(
    service: Service, wanted: Level, noise: Level, required_db: float
) -> SignalRatio:
    """Return the wanted signal against the operating noise."""
    return SignalRatio(
        wanted, noise, required_db, math.hypot(service.sigma_ratio, service.sigma_envelope)
    )


def needed_power(
    working: ResultSheet, study: Study, power_dbw: float, equation: str, reference: str
) -> None:
    """Write a median power that is needed and, for a short vertical antenna, its field."""
    working.result(measurands.NEEDED_POWER, "P_e", computed(power_dbw, "dBW"), equation, reference)
    if has_short_vertical(study):
        field = computed(
            field_dbuv_per_m(power_dbw=power_dbw, frequency_mhz=study.frequency),
            measurands.FIELD_UNIT,
        )
        working.result(
            measurands.NEEDED_FIELD, "E_e", field, "P_e + 20 log f_{MHz} + 108.5", "322-2 (7)"
        )


def against_interferer(
    working: ResultSheet,
    service: Service,
    signals: tuple[Signal, Interferer],
    levels: tuple[Level, Level],
) -> SignalRatio:
    """Write the worksheet of Report 414 for the wanted signal and one unwanted signal."""
    (signal, interferer), (wanted, unwanted) = signals, levels
    fraction = service.availability / 100
    required_db = _protection_ratio(working, service, signal, interferer)
    working.heading("Ratio of the hourly medians")
    working.line("Median wanted power", "P_m", computed(wanted.median_db, "dBW"))
    working.line("Median unwanted power", "P_{um}", computed(unwanted.median_db, "dBW"))
    working.line("Discrimination against it", "L_d", stated(interferer, "discrimination", "dB"))
    unwanted = replace(unwanted, median_db=unwanted.median_db - interferer.discrimination)
    cause = SignalRatio(
        wanted, unwanted, required_db, interferer.sigma_protection_ratio, interferer.correlation
    )
    ratio = computed(wanted.median_db - unwanted.median_db, "dB")
    working.result(measurands.MEDIAN_RATIO, "R_u", ratio, "P_m - P_{um} + L_d", "414 (1)")
    working.line("Required availability", "q", stated(service, "availability", "%"))
    working.line(
        "Fall of the wanted signal", "Y", computed(-wanted.deviation_db(fraction), "dB", 2)
    )
    working.line(
        "Rise of the unwanted signal", "Y_u", computed(unwanted.deviation_db(1 - fraction), "dB", 2)
    )
    working.line("Their correlation", "ρ", stated(interferer, "correlation", ""))
    allowance = computed(cause.allowance_db(fraction), "dB")
    working.result(measurands.ALLOWANCE, "C", allowance, RATIO_ALLOWANCE, "414 (8)")
    working.heading("Errors of prediction")
    working.line("Of the wanted median", "σ_P", computed(wanted.sigma_median_db, "dB", 2))
    working.line("Of the unwanted median", "σ_{Pu}", computed(unwanted.sigma_median_db, "dB", 2))
    working.line(
        "Of the protection ratio", "σ_R", stated(interferer, "sigma_protection_ratio", "dB")
    )
    _sigma(working, cause, fraction, r"\sqrt{σ_P^2 + σ_{Pu}^2 + σ_R^2 + σ_C^2}")
    working.heading("Against this signal alone")
    _alone(working, cause, fraction, "R_u - R_{ur} - C", "414 (9)")
    return cause


def _protection_ratio(
    working: ResultSheet, service: Service, signal: Signal, interferer: Interferer
) -> float:
    working.heading("Protection ratio")
    working.line("For steady signals", "R_{ur0}", stated(interferer, "protection_ratio", "dB"))
    fade_db, fadings = 0.0, {signal.fading, interferer.fading}
    if fadings != {"steady"}:
        fade_db = ratio_level_db(
            needed(service, "fraction_of_hour", "a fading signal") / 100,
            wanted_db=signal.steady_components_db,
            unwanted_db=interferer.steady_components_db,
        )
        method = r"-\sqrt{Y_i^2(q_h) + Y_{ui}^2(1 - q_h)}", "TN 101 (V.12)"
        if fadings == {"rayleigh"}:
            method = "10 log (1/q_h - 1)", "415 (28)"
        elif "steady" not in fadings:
            working.note(Concern.METHOD, "The ratio of these two fading signals is approximate.")
        working.line(
            "Part of each hour to be served", "q_h", stated(service, "fraction_of_hour", "%")
        )
        working.line("Fade of the ratio within the hour", "Z_i", computed(fade_db, "dB"), *method)
    required_db = interferer.protection_ratio - fade_db
    equation = "R_{ur0} - Z_i" if fade_db else "R_{ur0}"
    working.result(
        measurands.PROTECTION_RATIO, "R_{ur}", computed(required_db, "dB"), equation, "414, 4"
    )
    return required_db


def _sigma(working: ResultSheet, cause: SignalRatio, fraction: float, equation: str) -> None:
    working.line("Of the allowance", "σ_C", computed(cause.sigma_allowance_db(fraction), "dB", 2))
    sigma = computed(cause.sigma_db(fraction), "dB")
    working.result(measurands.SIGMA, "σ_T", sigma, equation, "322-2 (8), (12)")


def _alone(
    working: ResultSheet, cause: SignalRatio, fraction: float, equation: str, reference: str
) -> None:
    working.result(
        measurands.MARGIN, "M", computed(cause.margin_db(fraction), "dB"), equation, reference
    )
    reached = per_cent(time_availability([cause]))
    working.result(measurands.MEDIAN_AVAILABILITY, "", reached, r"q \text{ at which } M = 0")
