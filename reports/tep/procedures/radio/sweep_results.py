"""What the radio tests share: results that a sweep may not support, and charts of sweeps."""

from collections.abc import Callable, Generator, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from tepc.calc.fm.bandwidth import peak_system_deviation_khz
from tepc.calc.measurements.sweeps import Sweep, UnsupportedError
from tepc.reports.evaluate.procedure import Item
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.limits import Limit, Verdict
from tepc.reports.record.plots import Axis, Mark, Plot, series
from tepc.reports.record.results import ANYWHERE, Measurand, Point, Subject
from tepc.reports.record.sheets import Concern, Notice, table
from tepc.reports.record.value import DNA, Value, computed, measured
from tepc.reports.record.wording import upper_first
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.gross_faults import gross_fault
from tepc.reports.tep.procedures.radio.levels import ResponseStep, response

MOST_CURVES = 4  # on one plot
MOST_ROWS = 100  # a longer trace comes from an instrument's file, and is only plotted


def supported(
    bench: Bench,
    measurand: Measurand,
    work_out: Callable[[], float],
    point: Point = ANYWHERE,
    *,
    limits: Iterable[Limit] | None = None,
    concern: Concern = Concern.METHOD,
) -> Generator[Item, None, Value]:
    """Yield a result, or DNA and the reason why the readings do not give it; return its value."""
    lack = None
    try:
        value = computed(work_out(), measurand.unit)
    except UnsupportedError as error:
        value, lack = DNA, MissingInput(str(error), "Add what is missing, or extend the sweep.")
        whose = f" of the {bench.subject.label}" if bench.subject.label else ""
        where = f" ({point.label})" if point.label else ""
        yield Notice(concern, f"The {measurand.label}{whose}{where} is DNA: {error}.")
    result = bench.result(measurand, value, point, limits=limits, lack=lack)
    yield result
    return result.value


def bounded(
    bench: Bench,
    measurand: Measurand,
    bound: Value,
    point: Point,
    *,
    limits: Iterable[Limit] | None = None,
) -> Iterator[Item]:
    """Yield a result of which an instrument's floor gives only a bound. It cannot fail on that."""
    result = bench.result(measurand, bound, point, limits=limits)
    if result.verdict is Verdict.FAIL:
        text = f"The instrument's floor is too high to show that the {measurand.label} passes."
        yield Notice(Concern.INCOMPLETE, text)
        result = bench.result(
            measurand, DNA, point, limits=[check.limit for check in result.checks]
        )
    yield result


def needed(number: Value | float | None, what: str) -> float:
    """Return a figure that a reduction cannot do without."""
    number = number.number if isinstance(number, Value) else number
    if number is None:
        raise UnsupportedError(f"{what} is not given")
    return number


def carson_half_width_mhz(bench: Bench) -> float:
    """Return ΔFc + Fm of Table E-13: peak deviation at full loading, plus the top frequency."""
    baseband = bench.link.baseband
    peak_khz = peak_system_deviation_khz(
        deviation_rms_khz=needed(bench.specified.radio("deviation"), "the radio's deviation"),
        loading_dbm0=needed(baseband.loading_dbm0, "the number of channels"),
    )
    return (peak_khz + needed(baseband.high, "the top of the baseband")) / 1e3


def too_narrow(bench: Bench, measurand: Measurand, width: Value) -> Iterator[Notice]:
    """Yield a fault if a stage passes less than half of the band that the signal fills."""
    with suppress(UnsupportedError):
        half = computed(carson_half_width_mhz(bench), "MHz", 2)
        if needed(width, "the bandwidth") < needed(half, "the signal's band"):
            shown = width.shown(2)
            yield gross_fault(
                f"The {measurand.label} of the {bench.subject.label} is {shown}, and the signal "
                f"reaches {half} to each side of its carrier."
            )


def short_name(subject: Subject) -> str:
    """Return a subject's name for a column's head or a plot's key."""
    if subject.transmitter and subject.receiver:
        return f"Tx {subject.transmitter} to Rx {subject.receiver}"
    return upper_first(subject.label)


def charts(bench: Bench, sweeps: Mapping[Subject, Sweep], blank: Plot) -> Iterator[Item]:
    """Yield sweeps as tables and plots; those taken at the same settings share one of each.

    ``blank`` gives the name, title and axes, and any limits to draw behind the readings.
    """
    alike: dict[tuple[float, ...], list[Subject]] = {}
    for subject, sweep in sweeps.items():
        alike.setdefault(tuple(sweep.x), []).append(subject)
    groups = [
        subjects[start : start + MOST_CURVES]
        for subjects in alike.values()
        for start in range(0, len(subjects), MOST_CURVES)
    ]
    for group in groups:
        names = [short_name(subject) for subject in group]
        settings, readings = sweeps[group[0]].x, [sweeps[subject].y for subject in group]
        if len(settings) <= MOST_ROWS:
            rows = (map(_reading, row) for row in zip(settings, *readings, strict=True))
            yield table(f"{blank.title}: {blank.y.label}", (blank.x.label, *names), rows)
        curves = (series(name, settings, y) for name, y in zip(names, readings, strict=True))
        yield replace(
            blank,
            name=blank.name if len(groups) == 1 else f"{blank.name}.{group[0].key}",
            title=f"{blank.title} at {bench.station.name}",
            series=(*curves, *blank.series),
        )


def response_charts(
    bench: Bench, sweeps: Mapping[Subject, Sequence[ResponseStep]], name: str, title: str
) -> Iterator[Item]:
    """Yield the charts of bandpass responses, each against its own peak."""
    x, y = Axis("Frequency (MHz)"), Axis("Level against the peak (dB)")
    blank = Plot(name, title, x, y, (), (Mark("3 dB down", y=-3),))
    curves = {subject: response(steps) for subject, steps in sweeps.items() if steps}
    yield from charts(bench, curves, blank)


def _reading(number: float) -> Value:
    return measured(round(number, 6))
