"""The author's own measurements and checklist items, which any kind of link can list."""

from collections.abc import Iterator
from dataclasses import replace

from tepc.reports.evaluate.procedure import Bench, Item, Procedure
from tepc.reports.record.checklist import CHECKLIST_MEASURAND, Answer, MustBeYes
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.limits import Basis, Limit
from tepc.reports.record.results import Better, Measurand, Result
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import DNA, NA, Origin, measured
from tepc.reports.validate.own_tests import Measurement, OwnReading

_KEY = "own_tests"
_USUAL_SOURCE = "Set for this evaluation"
_LEAST_IN_DECIMALS = 1e-3  # a smaller limit's values are printed with an exponent
_NO_VALUE = MissingInput("no value was recorded", "Give its value, or NA if it does not apply.")


def reduce(reading: OwnReading, bench: Bench) -> Iterator[Item]:
    """Judge one item against the limit that is written beside it."""
    # The name is the measurand's label. As the subject's too, it would be printed twice.
    bench = replace(bench, subject=replace(bench.subject, label=""))
    if reading.is_checklist_item:
        result = _answered(reading, bench)
    else:
        measurement = reading.measurement()
        result = _measured(reading, measurement, bench)
        if read := measurement.as_read:
            text = f"{reading.name} was read as {measured(read.number, read.unit)}."
            yield Notice(Concern.METHOD, text)
    yield result
    if result.value.origin is Origin.DNA and not result.checks:
        yield Notice(Concern.INCOMPLETE, f"{reading.name} has no value.")
    if reading.note:
        yield Notice(Concern.METHOD, f"{reading.name}: {reading.note}")


def _answered(reading: OwnReading, bench: Bench) -> Result:
    measurand = Measurand(CHECKLIST_MEASURAND, reading.name, "", None, Better.HIGHER, headline=True)
    value = DNA if reading.applies else NA
    if reading.answer is not None:
        value = Answer(float(reading.answer), "", Origin.MEASURED)
    source = reading.source or _USUAL_SOURCE
    limit = MustBeYes(Basis.STANDARD, source, "", written=(_KEY, reading.where()))
    result = bench.result(measurand, value, limits=[limit], lack=_NO_VALUE)
    return replace(result, checks=tuple(replace(check, margin=None) for check in result.checks))


def _measured(reading: OwnReading, measurement: Measurement, bench: Bench) -> Result:
    unit, low, high = measurement.unit, measurement.low, measurement.high
    limits = []
    if (low, high) != (None, None):
        source, written = reading.source or _USUAL_SOURCE, (_KEY, reading.where())
        limits.append(Limit(Basis.STANDARD, source, unit, low, high, written=written))
    better = Better.NEITHER
    if (low is None) != (high is None):
        better = Better.HIGHER if high is None else Better.LOWER
    decimals = None if 0 < abs(high or low or 0) < _LEAST_IN_DECIMALS else 6
    measurand = Measurand("value", reading.name, unit, decimals, better, headline=True, figures=4)
    value = measured(measurement.number, unit) if reading.applies else NA
    return bench.result(measurand, value, limits=limits, lack=_NO_VALUE)


PROCEDURE = Procedure(
    key=_KEY,
    number="",
    title="Additional testing",
    method="These measurements and checks were added for this evaluation.",
    reading=OwnReading,
    measurands=(),
    reduce=reduce,
    required=False,
    only_where_written=True,
)
