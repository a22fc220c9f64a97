"""The median loss by the terrain, beyond free space and the gases."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from tepc.calc.propagation.climate import CLIMATES
from tepc.calc.propagation.p452 import Median
from tepc.reports.digital.prediction.budget import gas_loss
from tepc.reports.digital.prediction.direction import Direction
from tepc.reports.path import notice_texts as say
from tepc.reports.path.both_medians import p452_notices
from tepc.reports.path.loss import PathLoss, path_loss
from tepc.reports.path.loss_sheets import loss_sheets
from tepc.reports.path.p452_median import p452_median
from tepc.reports.path.p452_sheet import p452_sheet
from tepc.reports.path.route import Route
from tepc.reports.path.sheet_lines import PathWorking
from tepc.reports.record.sheets import Concern, Line, Notice, Table, Worksheet, table
from tepc.reports.record.value import Value, assumed, computed

_NONE = assumed(0, "dB")
_WORTH_A_SHEET_DB = 0.05


@dataclass(frozen=True, slots=True)
class Obstruction:
    """The loss in one direction, and its working where there is any loss."""

    method: str
    loss: Value = _NONE
    standard_error: Value = _NONE
    blocked: bool = False
    sheets: tuple[Worksheet, ...] = ()
    tables: tuple[Table, ...] = ()
    notices: tuple[Notice, ...] = ()


def obstruction_of(way: Direction, route: Route) -> Obstruction:
    """Return the loss at a direction's frequency; none without terrain."""
    mhz, gas_db = way.frequency.number, gas_loss(way, route).number
    route = replace(route, polarisation=way.polarisation)
    median = p452_median(route, mhz, absorption_db=gas_db) if mhz else None
    if median is None or mhz is None:
        return Obstruction("The path is taken to be clear")
    path, basis = route.path, route.path.median or "p452"
    given = path.entered.model_copy(update={"absorption": 0.0, "attenuation": None})
    dry = path.model_copy(update={"entered": given, "median": "tn101"})
    tn101 = path_loss(replace(route, path=dry), mhz)
    medians = {
        "p452": _bounded(median.combined_db - median.free_space_db, median.standard_error_db),
        "tn101": _bounded(
            (tn101.median.number or 0) - (tn101.free_space.number or 0), tn101.error_db
        ),
    }
    loss, error = medians[basis]
    found = Obstruction(
        f"The median by {say.METHODS[basis]}, over the terrain",
        loss,
        error,
        not median.line_of_sight,
        tables=(_both(medians, basis if path.entered.attenuation is None else ""),),
        notices=tuple(_reflection(tn101)),
    )
    if path.entered.attenuation is not None:  # it replaces the median, whose error is not its own
        return replace(found, standard_error=_NONE)
    if (loss.number or 0) < _WORTH_A_SHEET_DB:
        return found
    sheets = (_sheet(way, route, median),) if basis == "p452" else _tn101_sheets(way, route, tn101)
    limits = _limits(route, median, tn101, basis)
    return replace(found, sheets=sheets, notices=(*found.notices, *limits))


def _bounded(loss_db: float, error_db: float) -> tuple[Value, Value]:
    """Return a loss and its error, by two rules of ours.

    A budget counts on no gain from the ground, and a slight obstruction cannot be wrong by more
    than its own loss.
    """
    loss_db = max(loss_db, 0.0)
    return computed(loss_db, "dB", 2), computed(min(error_db, loss_db), "dB")


def _both(medians: dict[str, tuple[Value, Value]], basis: str) -> Table:
    rows = (
        (say.METHODS[key], *figures, "The basis" if key == basis else "For comparison")
        for key, figures in medians.items()
    )
    columns = ("Method", "Median loss (dB)", "Standard error (dB)", "Use")
    return table("The obstruction loss by both methods", columns, rows)


def _reflection(tn101: PathLoss) -> Iterator[Notice]:
    opening = say.REFLECTION.partition("{")[0]
    return (notice for notice in tn101.notices if notice.text.startswith(opening))


def _limits(route: Route, median: Median, tn101: PathLoss, basis: str) -> Iterator[Notice]:
    """Yield the limits that the path passes, of the method on which the prediction rests."""
    at = route.path.where(route.path.terrains[0] if route.path.terrains else None)
    for notice in p452_notices(route, median) if basis == "p452" else tn101.notices:
        if notice.concern is Concern.RANGE:
            text = notice.text.removesuffix(say.NO_RAIN)
            yield Notice(Concern.RANGE, text, "Treat the obstruction loss as rough.", at)


def _tn101_sheets(way: Direction, route: Route, tn101: PathLoss) -> tuple[Worksheet, ...]:
    assert tn101.prediction
    working = PathWorking(route, tn101.prediction, next(iter(CLIMATES)))
    aside = Notice(Concern.METHOD, "The gases are left out here, since the link budget has them.")
    return tuple(
        replace(sheet, title=f"{sheet.title}, {way.label}", notices=(*sheet.notices, aside))
        for sheet in loss_sheets(working)
    )


def _sheet(way: Direction, route: Route, median: Median) -> Worksheet:
    """Return P.452's working, with the gases that the budget has."""
    sheet, gas = p452_sheet(route, median), computed(median.absorption_db, "dB", 2)
    own = Line("Absorption by gases", "A_g", gas, "", "As in the link budget")
    lines = tuple(own if line.symbol == own.symbol else line for line in sheet.lines)
    return replace(sheet, title=f"Obstruction loss, {way.label}", lines=lines)
