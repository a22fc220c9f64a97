"""The median loss by the terrain, beyond free space and the gases."""

from dataclasses import dataclass, replace

from tepc.calc.propagation.p452 import Median
from tepc.reports.digital.prediction.budget import gas_loss
from tepc.reports.digital.prediction.direction import Direction
from tepc.reports.path.loss import path_loss
from tepc.reports.path.p452_median import p452_median
from tepc.reports.path.p452_sheet import p452_sheet
from tepc.reports.path.route import Route
from tepc.reports.record.sheets import Line, Worksheet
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
    sheet: Worksheet | None = None


def obstruction_of(way: Direction, route: Route) -> Obstruction:
    """Return the loss at a direction's frequency; none without terrain."""
    mhz, gas_db = way.frequency.number, gas_loss(way, route).number
    route = replace(route, polarisation=way.polarisation)
    median = p452_median(route, mhz, absorption_db=gas_db) if mhz else None
    if median is None:
        return Obstruction("The path is taken to be clear")
    method, sheet = "The median by ITU-R P.452, over the terrain", None
    loss_db, error_db = median.combined_db - median.free_space_db, median.standard_error_db
    if route.path.median == "tn101":
        given = route.path.entered.model_copy(update={"absorption": 0.0, "attenuation": None})
        loss = path_loss(replace(route, path=route.path.model_copy(update={"entered": given})), mhz)
        method = "The median by NBS Technical Note 101, over the terrain"
        loss_db, error_db = (loss.median.number or 0) - (loss.free_space.number or 0), loss.error_db
    elif loss_db >= _WORTH_A_SHEET_DB:
        sheet = _sheet(way, route, median)
    # Both are ours: a budget counts on no gain from the ground, and a slight obstruction cannot
    # be wrong by more than its own loss.
    loss_db = max(loss_db, 0.0)
    error = computed(min(error_db, loss_db), "dB")
    return Obstruction(method, computed(loss_db, "dB", 2), error, not median.line_of_sight, sheet)


def _sheet(way: Direction, route: Route, median: Median) -> Worksheet:
    """Return P.452's working, with the gases that the budget has."""
    sheet, gas = p452_sheet(route, median), computed(median.absorption_db, "dB", 2)
    own = Line("Absorption by gases", "A_g", gas, "", "As in the link budget")
    lines = tuple(own if line.symbol == own.symbol else line for line in sheet.lines)
    return replace(sheet, title=f"Obstruction loss, {way.label}", lines=lines)
