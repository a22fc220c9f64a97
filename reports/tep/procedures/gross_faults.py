"""Bounds beyond which a result is a gross fault, whatever the printed limits say.

The handbook gives none of them. Each is ours, and lies far outside any working tolerance.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from tepc.calc.decibels import to_db
from tepc.reports.record.limits import Verdict
from tepc.reports.record.results import Result
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import Value, format_number, with_unit
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.missing_inputs import lack_of, lack_of_rating

LEVEL_DB = 6.0  # half or twice the proper voltage
DEVIATION_DB = 3.0  # doubles the thermal noise, or the intermodulation
TONE_RANGE_DBM0 = (-25, 10)  # a tone is sent at -16 to 0 dBm0
LEAST_SUPPRESSION_DB = 40.0  # the makers of Table E-13 give 60 to 80
_NOISIEST_DBRNC0 = 53.0  # Table E-8 allows no more on a circuit of 16,000 miles


@dataclass(frozen=True)
class Bound:
    """The range of a working unit. With ``rated`` it is in dB about that figure of the radio."""

    low: float | None = None
    high: float | None = None
    rated: str = ""


_BOUNDS = {
    name: bound
    for names, bound in (
        ("baseband_level level_deviation pilot_deviation", Bound(-LEVEL_DB, LEVEL_DB)),
        ("deviation_error", Bound(-DEVIATION_DB, DEVIATION_DB)),
        ("data_level", Bound(-33, -3)),  # 20 dB under and 10 dB over the level of Table E-8
        ("median_tone_level", Bound(*TONE_RANGE_DBM0)),
        ("median_loading", Bound(low=-30)),  # less than one talker, or a pilot alone
        ("speech_level", Bound(high=10)),  # one talker would outweigh a loaded supergroup
        (
            "channel_noise loop_idle_noise loop_loaded_noise "
            "link_thermal_noise link_present_noise link_loaded_noise",
            Bound(high=_NOISIEST_DBRNC0),
        ),
        ("flat_noise", Bound(high=_NOISIEST_DBRNC0 + 10)),  # hum counts in full
        ("noise_rise", Bound(high=20)),
        ("harmonic_distortion", Bound(high=10)),
        ("bit_error_rate", Bound(high=1e-3)),  # 100 times the objective of Table E-9
        ("worst_run", Bound(high=1e-2)),  # the channel was out for part of that run
        ("alarm_drop", Bound(0, 20)),  # it is on at the proper level, or only once all is lost
        (
            "link_npr link_design_npr equipment_npr multiplex_npr",
            Bound(low=30),  # 10 dB under the least figure of Table E-13
        ),
        ("fully_quieted_noise", Bound(high=-45)),  # 43.5 dBrnC0 at the strongest signal
        ("threshold_extension", Bound(low=-1)),  # it makes the threshold worse
        ("preamplifier_gain", Bound(low=3)),
        ("noise_figure preamplifier_noise_figure", Bound(high=20)),  # Table E-13's worst is 14
        ("if_asymmetry", Bound(-50, 50)),  # one side of the band is three times the other
    )
    for name in names.split()
}
_ABOUT_RATED = {
    "output_power": Bound(low=-6, rated="power"),  # Table E-13 allows one radio that much
    "if_bandwidth": Bound(-3, 3, "if_bandwidth"),  # half or twice
    "crossover_frequency": Bound(-0.2, 0.2, "if_frequency"),  # 3.2 MHz at 70 MHz
    "fm_threshold": Bound(high=6, rated="threshold"),
    "noise_figure": Bound(high=6, rated="noise_figure"),
}


def gross_fault(text: str) -> Notice:
    """Return the notice of a fault that no printed limit covers."""
    mend = "Check the reading and its unit. If it is right, the equipment needs repair."
    return Notice(Concern.FAULT, f"{text} That is a gross fault, by this report's own bound.", mend)


def gross_faults(result: Result, bench: Bench) -> Iterator[Notice]:
    """Yield a notice if a result that fails no limit is beyond its bound, or cannot be bounded.

    A limit that the user wrote, and that the result meets, overrules the bound.
    """
    name, number = result.measurand.name, result.value.number
    allowed = any(c.limit.written and c.verdict is Verdict.PASS for c in result.checks)
    if result.verdict is Verdict.FAIL or allowed:
        return
    if number is None:
        if name == "deviation_error" and not result.checks:
            yield from _unbounded(result, "deviation", bench)
        return
    if (bound := _BOUNDS.get(name)) and (end := _crossed(number, bound)) is not None:
        side = "above" if number > end else "below"
        yield _beyond(result, f"{side} {with_unit(format_number(end), result.value.unit)}")
    elif bound := _ABOUT_RATED.get(name):
        rated = _rated(bound.rated, bench)
        if rated.number is None:
            yield from () if result.checks else _unbounded(result, bound.rated, bench)
        elif _crossed(_excess_db(number, rated.number, rated.unit), bound) is not None:
            yield _beyond(result, f"against a rated {rated}")


def _rated(figure: str, bench: Bench) -> Value:
    rated = bench.specified.radio(figure)
    return rated.otherwise(bench.predicted("threshold")) if figure == "threshold" else rated


def _excess_db(number: float, rated: float, unit: str) -> float:
    return number - rated if unit.startswith("dB") else to_db(number / rated)


def _crossed(number: float, bound: Bound) -> float | None:
    if bound.low is not None and number < bound.low:
        return bound.low
    return bound.high if bound.high is not None and number > bound.high else None


def _beyond(result: Result, how: str) -> Notice:
    whose = f" of the {result.subject.label}" if result.subject.label else ""
    where = f" ({result.point.label})" if result.point.label else ""
    return gross_fault(f"The {result.measurand.label}{whose}{where} is {result.value}, {how}.")


def _unbounded(result: Result, figure: str, bench: Bench) -> Iterator[Notice]:
    lack = lack_of_rating(figure, bench.key)
    if bench.specified.radio(figure).known:
        lack = lack_of(result.measurand, bench)
    text = f"The {result.measurand.label} is held to nothing: it has no limit, and {lack.text}."
    mend = f"{lack.mend} Or state a limit on {result.measurand.name}."
    yield Notice(Concern.UNJUDGED, text, mend)
