"""The last worksheet of a study: the availability against all causes, and how sure it is."""

from collections.abc import Mapping, Sequence

import numpy as np

from tepc.calc.planning import availability
from tepc.calc.planning.availability import SignalRatio
from tepc.calc.planning.levels import NORMAL
from tepc.reports.evaluate.planning import measurands
from tepc.reports.evaluate.planning.result_sheet import ResultSheet, per_cent, stated
from tepc.reports.record.limits import Basis, Limit
from tepc.reports.record.plots import Axis, Mark, Plot, Scale, Style, series
from tepc.reports.record.sheets import Concern, table
from tepc.reports.record.value import DNA, computed
from tepc.reports.studies.inputs import Service, Study
from tepc.reports.studies.signal_ratios import needed_power
from tepc.reports.studies.signals import Sender

_LAST_TRUSTED_PER_CENT = 99.99
_POWER_STEPS_DB = (10, 0, -10)
_PLOTTED_PROBABILITY = 0.95


def overall_availability(
    study: Study, service: Service, causes: Mapping[str, SignalRatio], sender: Sender | None
) -> ResultSheet:
    """Return the worksheet that joins the noise and every unwanted signal."""
    working = ResultSheet(title="Time availability and service probability", test="availability")
    ratios, fraction = list(causes.values()), service.availability / 100
    uncertain = any(ratio.sigma_db(fraction) for ratio in ratios)
    if service.probability > 0.5 and not uncertain:
        cause = "a service probability needs errors of prediction, and all of them are zero."
        raise service.refuse("probability", cause, "Enter sigma_median of the signal.")
    working.heading("Required")
    working.line("Time availability", "q", stated(service, "availability", "%"))
    working.line("Service probability", "Q", stated(service, "probability", ""))
    deviate = computed(NORMAL.inv_cdf(service.probability), "", 2)
    working.line("Its normal deviate", "t", deviate, "", "322-2, fig. 32")
    working.heading("Predicted, at that service probability unless stated")
    margin_db = availability.joint_margin_db(
        ratios, availability=fraction, probability=service.probability
    )
    if study.signal:
        _reached(working, service, ratios, uncertain)
        alone = "M - t σ_T" if len(ratios) == 1 else r"\text{loss of signal that leaves } q"
        working.result(measurands.MARGIN, "M_Q", computed(margin_db, "dB"), alone, "322-2 (9)")
    if len(ratios) > 1:
        _together(working, service, causes, margin_db)
    needed_dbw = ratios[0].wanted.median_db - margin_db
    equation = "P_m - M_Q" if study.signal else "P_{mr} + C + t σ_T"
    needed_power(working, study, needed_dbw, equation, "")
    if sender:
        power = computed(sender.power_dbw(needed_dbw), "dBW")
        working.result(measurands.TRANSMITTER_POWER, "P_t", power, sender.equation, "413 (33)")
    shares = (result.value.number or 0.0 for result in working.results if result.value.unit == "%")
    if max([service.availability, *shares]) > _LAST_TRUSTED_PER_CENT:
        text = f"Beyond {_LAST_TRUSTED_PER_CENT:g} % of the hours the statistics are extrapolated."
        working.note(Concern.RANGE, text)
    if study.signal and uncertain:
        working.plots.append(_probability_plot(service, ratios))
    working.plots.append(_power_plot(study, service, ratios, uncertain))
    return working


def _reached(
    working: ResultSheet, service: Service, ratios: Sequence[SignalRatio], uncertain: bool
) -> None:
    several = len(ratios) > 1
    if service.probability > 0.5:
        reached = per_cent(availability.time_availability(ratios))
        working.result(measurands.MEDIAN_AVAILABILITY, "", reached)
    fraction = availability.time_availability(ratios, probability=service.probability)
    limit = Limit(Basis.STANDARD, "the study's service", "%", low=service.availability)
    method = (
        (r"100 - Σ \text{hours lost}", "414, 4")
        if several
        else (r"\text{where } M = t σ_T", "322-2 (9)")
    )
    working.result(measurands.AVAILABILITY, "q_Q", per_cent(fraction), *method, limits=[limit])
    if several and 1 - fraction > availability.SMALL_OUTAGE:
        text = (
            "More than 10 % of the hours are lost, so their sum counts some hours twice and "
            "understates the availability."
        )
        working.note(Concern.RANGE, text)
    probability = availability.service_probability(ratios, availability=service.availability / 100)
    equation = r"Q \text{ at which } q_Q = q" if several else "Φ(M/σ_T)"
    value = computed(probability, "") if uncertain else DNA
    working.result(measurands.PROBABILITY, "", value, equation, "322-2 (9)")


def _together(
    working: ResultSheet, service: Service, causes: Mapping[str, SignalRatio], margin_db: float
) -> None:
    fraction, deviate = service.availability / 100, NORMAL.inv_cdf(service.probability)
    margins_db = [each.spare_db(fraction, deviate=deviate) for each in causes.values()]
    summed_db = availability.power_sum_margin_db(margins_db)
    equation = "-10 log Σ 10^{-(M - t σ_T)/10}"
    working.result(measurands.POWER_SUM_MARGIN, "", computed(summed_db, "dB"), equation, "414, 5")
    rows = (
        (
            name,
            computed(ratio.margin_db(fraction), "dB"),
            computed(ratio.sigma_db(fraction), "dB", 2),
            computed(spare_db, "dB"),
            computed(100 * ratio.outage(deviate=deviate), "%", 3),
        )
        for (name, ratio), spare_db in zip(causes.items(), margins_db, strict=True)
    )
    columns = (
        "Cause",
        "Margin (dB)",
        "Standard error (dB)",
        "Margin at Q (dB)",
        "Hours lost at Q (%)",
    )
    working.tables.append(table("Each cause alone", columns, rows))
    text = "Every cause is taken at the same service probability, as if their errors went together."
    working.note(Concern.METHOD, text)
    if summed_db < 0 <= margin_db:
        text = (
            "If the noise and the interference add as powers (Report 414, section 5), "
            f"the signal is {computed(-summed_db, 'dB')} short."
        )
        working.note(Concern.RANGE, text)


def _probability_plot(service: Service, ratios: Sequence[SignalRatio]) -> Plot:
    probabilities = np.array([NORMAL.cdf(deviate) for deviate in np.linspace(-2.4, 2.4, 49)])
    curves = []
    for step_db in sorted(_POWER_STEPS_DB, key=abs):
        reached = [
            availability.time_availability(ratios, probability=q, gain_db=step_db)
            for q in probabilities
        ]
        power = computed(ratios[0].wanted.median_db + step_db, "dBW")
        label = f"{power}, as planned" if step_db == 0 else str(power)
        curves.append(series(label, 100 * probabilities, 100 * np.array(reached), Style.CURVE))
    return Plot(
        "probability",
        "Time availability against service probability, for three median signal powers",
        Axis("Service probability (%)", Scale.PROBABILITY, 1, 99),
        Axis("Time availability (%)", Scale.PROBABILITY, 1, 99.999),
        tuple(curves),
        (Mark("Required", 100 * service.probability, service.availability),),
    )


def _power_plot(
    study: Study, service: Service, ratios: Sequence[SignalRatio], uncertain: bool
) -> Plot:
    highest = max(service.availability, _LAST_TRUSTED_PER_CENT)
    deviates = np.linspace(0, NORMAL.inv_cdf(highest / 100), 20)
    fractions = np.array([NORMAL.cdf(deviate) for deviate in deviates])
    median_dbw = ratios[0].wanted.median_db
    surer = service.probability if service.probability > 0.5 else _PLOTTED_PROBABILITY
    curves = tuple(
        series(
            f"Service probability {probability:g}",
            100 * fractions,
            (
                median_dbw
                - availability.joint_margin_db(ratios, availability=q, probability=probability)
                for q in fractions
            ),
            Style.CURVE,
        )
        for probability in ((0.5, surer) if uncertain else (0.5,))
    )
    planned = [Mark("As planned", service.availability, median_dbw)] if study.signal else []
    return Plot(
        "power",
        "Median signal power needed against time availability",
        Axis("Time availability (%)", Scale.PROBABILITY, 50, highest),
        Axis("Power from the loss-free antenna (dBW)"),
        curves,
        tuple(planned),
    )
