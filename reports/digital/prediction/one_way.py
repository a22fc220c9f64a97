"""Predict one direction: its budget, its fading, and its results against their limits."""

from dataclasses import dataclass

from tepc.reports.digital.prediction import aims, availability
from tepc.reports.digital.prediction.bounds import judged
from tepc.reports.digital.prediction.budget import Budget, Level, work_budget
from tepc.reports.digital.prediction.clear_air import Hop
from tepc.reports.digital.prediction.climate import Climate
from tepc.reports.digital.prediction.direction import Direction
from tepc.reports.digital.prediction.fading_sheets import write_fading
from tepc.reports.digital.prediction.measurands import PREDICTED, TEST
from tepc.reports.digital.prediction.obstruction import Obstruction, obstruction_of
from tepc.reports.digital.prediction.outages import FREQUENCY_RANGE_GHZ, ModeOutage, Outages
from tepc.reports.digital.prediction.terrain import Tightest
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder
from tepc.reports.path.route import Route
from tepc.reports.record.results import Result, Subject, slug
from tepc.reports.record.sheets import Worksheet
from tepc.reports.record.value import DNA, Value, computed


@dataclass(frozen=True, slots=True)
class Passage:
    """What the two directions share."""

    route: Route
    climate: Climate
    heights: tuple[Value, Value]
    clearances: list[Tightest]


@dataclass(frozen=True, slots=True)
class OneWay:
    """All that is predicted for reception at one station."""

    way: Direction
    obstruction: Obstruction
    budget: Budget
    fading: Outages | None
    by_mode: list[dict[str, Value]]
    guarantee: Value
    results: list[Result]
    sheets: list[Worksheet]


def work_direction(way: Direction, passage: Passage) -> OneWay:
    """Return a direction's prediction."""
    route, obstruction = passage.route, obstruction_of(way, passage.route)
    sheets = [WorksheetBuilder("", f"Link budget, {way.label}")]
    budget = work_budget(sheets[0], way, route, obstruction.loss, obstruction.method)
    sheets[0].tables.extend(obstruction.tables)
    hop = _hop(way, passage, budget)
    fading = Outages(hop, obstruction.blocked) if hop else None
    outages = [fading.of(level) if fading else ModeOutage() for level in budget.levels]
    if fading and (fading.rain or fading.multipath):
        sheets.append(WorksheetBuilder("", f"Fading, {way.label}"))
        write_fading(sheets[1], fading, budget.levels, outages)
    times = availability.times_in_modes([outage.total for outage in outages])
    by_mode = [_of_mode(*each) for each in zip(budget.levels, outages, times, strict=True)]
    limits = aims.limits_of(way, route.distance.number)
    guarantee = aims.guarantee(way, limits["availability"])
    spare_m = min((tight.spare_m for tight in passage.clearances), default=None)
    found = {
        **budget.found,
        **(by_mode[0] if by_mode else {}),
        **_of_all_modes(way, outages, guarantee),
        "standard_error": obstruction.standard_error,
        "rain_fade": computed(fading.rain.a001_db if fading and fading.rain else None, "dB"),
        "spare_clearance": computed(spare_m, "m"),
    }
    results = [
        judged(way.key, TEST, measurand, found.get(name, DNA), limits.get(name, ()))
        for name, measurand in PREDICTED.items()
        if name != "time_in_mode"
    ]
    for mode, values in zip(way.modes, by_mode, strict=True):
        own = Subject(slug(mode.name), mode.name, "mode")
        held_to = limits if mode is way.modes[0] else {}
        results += [
            judged(way.key, TEST, PREDICTED[name], value, held_to.get(name, ()), own)
            for name, value in values.items()
        ]
    worked = [*obstruction.sheets, *(sheet.worksheet() for sheet in sheets)]
    return OneWay(way, obstruction, budget, fading, by_mode, guarantee, results, worked)


def _hop(way: Direction, passage: Passage, budget: Budget) -> Hop | None:
    distance_km, ghz = passage.route.distance.number, way.frequency_ghz
    if not (distance_km and ghz and FREQUENCY_RANGE_GHZ[0] <= ghz <= FREQUENCY_RANGE_GHZ[1]):
        return None
    a_m, b_m = (height.number for height in passage.heights)
    heights_m = None if a_m is None or b_m is None else (a_m, b_m)
    second, main_dbi = way.diversity_antenna, budget.receiving_gain.number
    shortfall_db = 0.0
    if second and second.gain is not None and main_dbi is not None:
        shortfall_db = abs(main_dbi - second.gain)
    return Hop(way, passage.climate, distance_km, ghz, heights_m, shortfall_db)


def _of_mode(level: Level, outage: ModeOutage, time: Value) -> dict[str, Value]:
    return {
        "transmit_power": level.power,
        "rsl": level.rsl,
        "threshold": level.threshold,
        "fade_margin": level.margin,
        "availability": availability.availability(outage.total),
        "outage_minutes": availability.outage_minutes(outage.total),
        "time_in_mode": time,
    }


def _of_all_modes(way: Direction, outages: list[ModeOutage], guarantee: Value) -> dict[str, Value]:
    if not outages:
        return {}
    found = {"worst_month_outage": availability.outage_percent(outages[0].worst_month)}
    rates = [mode.rate * way.working_carriers for mode in way.modes if mode.rate]
    totals = [it.total for it in outages]
    if len(rates) == len(totals) and guarantee.number:
        found["mean_rate"] = availability.mean_rate(rates, totals)
        found["guaranteed_rate"] = availability.guaranteed_rate(rates, totals, guarantee.number)
    return found
