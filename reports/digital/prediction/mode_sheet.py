"""The sheet that sets both directions' modes side by side, with their plot."""

from collections.abc import Iterator, Sequence

from tepc.calc.digital.worst_month import minutes_per_year
from tepc.reports.digital.prediction.bounds import Bound
from tepc.reports.digital.prediction.one_way import OneWay
from tepc.reports.record.plots import Axis, Plot, Scale, Series, Style, series
from tepc.reports.record.sheets import Cell, Concern, Notice, Table, Worksheet, table
from tepc.reports.record.value import entered

_COLUMNS = {
    "fade_margin": "Margin (dB)",
    "availability": "Availability (%)",
    "outage_minutes": "Outage (min a year)",
    "time_in_mode": "Time in mode (%)",
}
_METHOD = Notice(
    Concern.METHOD,
    "A mode is available while it or a faster one can be held. The mean rate is the sum of each "
    "mode's rate times its share of the year, for each working carrier.",
)


def mode_sheet(ways: Sequence[OneWay]) -> Worksheet | None:
    """Return the sheet, if any mode has an availability."""
    known = [it for it in ways if any(mode["availability"].known for mode in it.by_mode)]
    if not known:
        return None
    tables = tuple(map(_table, known))
    return Worksheet("", "Availability by mode", (), tables, (_plot(known),), (_METHOD,))


def _table(one: OneWay) -> Table:
    rows: Iterator[tuple[Cell, ...]] = (
        (mode.name, entered(mode.rate), *(values[name] for name in _COLUMNS))
        for mode, values in zip(one.way.modes, one.by_mode, strict=True)
    )
    return table(one.way.label, ("Mode", "Rate (Mbit/s)", *_COLUMNS.values()), rows)


def _plot(ways: Sequence[OneWay]) -> Plot:
    by_rate = all(mode.rate for one in ways for mode in one.way.modes)
    aims = {
        check.limit.low
        for one in ways
        for result in one.results
        for check in result.checks
        if result.measurand.name == "availability" and check.limit.low
    }
    curves = tuple(_curves(ways, by_rate=by_rate))
    ends = min(min(it.x) for it in curves), max(max(it.x) for it in curves)
    limits = (
        series(
            f"Limit for the lowest mode, {aim:.10g} %",
            ends if ends[0] < ends[1] else (0.9 * ends[0], 1.1 * ends[0]),
            [minutes_per_year(percent=100 - aim)] * 2,
            Style.LIMIT,
        )
        for aim in sorted(aims)
        if 0 < aim < 100
    )
    return Plot(
        "availability",
        "Availability by mode, as the time for which each cannot be held",
        Axis("Rate of the mode (Mbit/s)" if by_rate else "Mode, from the most robust"),
        Axis("Outage (minutes a year)", Scale.LOG),
        (*limits, *curves),
    )


def _curves(ways: Sequence[OneWay], *, by_rate: bool) -> Iterator[Series]:
    modes: dict[str, list[tuple[float, float | None]]] = {}
    for one in ways:
        x = [(mode.rate or 0) if by_rate else n for n, mode in enumerate(one.way.modes, 1)]
        minutes = [values["outage_minutes"] for values in one.by_mode]
        yield series(one.way.label, x, (it.number for it in minutes), Style.CURVE)
        for at, value in zip(x, minutes, strict=True):
            if value.known:
                bound = f", known only to be {value.word} this" if isinstance(value, Bound) else ""
                modes.setdefault(f"Outage of a mode{bound}", []).append((at, value.number))
    for label, points in modes.items():
        yield series(label, (x for x, _ in points), (y for _, y in points), Style.POINTS)
