"""The threshold that a receiver's recording is held against."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from tepc.reports.problems import InputError
from tepc.reports.record.results import Result
from tepc.reports.record.value import DNA, Origin, Value
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.radio import quieting

_ORIGINS = {Origin.ENTERED: "entered", Origin.CATALOGUE: "catalogue"}


def threshold_of(bench: Bench) -> tuple[Value, str]:
    """Return the receiver's measured threshold, or else that of the predictions; and which."""
    if (measured := _measured(bench)).known:
        return measured, "measured"
    value = bench.predicted("threshold").otherwise(bench.specified.radio("threshold"))
    return value, _ORIGINS.get(value.origin, "predicted")


def _measured(bench: Bench) -> Value:
    """Reduce the receiver's quieting curves, whose turn in the registry comes after T-1."""
    test = quieting.PROCEDURE
    link: Any = bench.link  # its tests are modelled by load.py, from the registry
    given = link.evaluation.tests.of(test.key)
    session = given.at(bench.key) if given else None
    readings = session.by_subject(bench.link.stations, bench.key) if session else {}
    if bench.subject in readings:
        with suppress(InputError, ValueError, ArithmeticError):  # that test reports its own errors
            for item in test.reduce(readings[bench.subject], replace(bench, test=test.key)):
                if isinstance(item, Result) and item.measurand == quieting.THRESHOLD:
                    return item.value
    return DNA
