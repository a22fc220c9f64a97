"""The basic transmission loss of a route at one frequency."""

from dataclasses import dataclass, replace

from tepc.calc.propagation.absorption import (
    HIGHEST_FREQUENCY_MHZ,
    sea_level_absorption_db,
)
from tepc.calc.propagation.climate import CLIMATES
from tepc.calc.propagation.free_space import free_space_loss_db
from tepc.calc.propagation.ground import Wave
from tepc.calc.propagation.prediction import Prediction, Readings, predict
from tepc.calc.propagation.variability import Distribution
from tepc.reports.path.loss_sheets import clear_path_sheet, loss_sheets
from tepc.reports.path.notices import clear_path_notices, notices_of
from tepc.reports.path.profile_sheet import route_sheets
from tepc.reports.path.route import Route, vapour_of
from tepc.reports.path.sheet_lines import PathWorking
from tepc.reports.record.record import Mode
from tepc.reports.record.sheets import Concern, Notice, Worksheet
from tepc.reports.record.value import DNA, Value, assumed, computed, derive, entered, estimated
from tepc.reports.validate.path import RadioPath


@dataclass(frozen=True, slots=True)
class PathLoss:
    """Losses are basic (between isotropic antennas), and DNA where the inputs do not give them."""

    mode: Mode | None
    worksheets: tuple[Worksheet, ...]
    notices: tuple[Notice, ...]
    free_space: Value = DNA
    reference: Value = DNA
    """L_cr, before the climate's correction."""
    median: Value = DNA
    distribution: Distribution | None = None
    prediction: Prediction | None = None
    """All of the working, if the geometry is known."""

    def not_exceeded(self, fraction: float) -> Value:
        """Return the loss that the hourly median keeps within for a fraction of all hours."""
        return derive(Distribution.loss_db, "dB", self.distribution, fraction)


def path_loss(route: Route, frequency_mhz: float | None) -> PathLoss:
    """Return the loss of a route, with the worksheets that apply to it and their notices."""
    path, geometry = route.path, route.geometry
    sheets = route_sheets(route, frequency_mhz)
    mode = Mode.LINE_OF_SIGHT if geometry and not geometry.rays else path.mode
    unknown = PathLoss(mode, sheets, route.notices)
    if frequency_mhz is None:
        return _noted(unknown, Concern.REMARK, "No frequency is known, so no loss is predicted.")
    free = derive(free_space_loss_db, "dB", frequency_mhz=frequency_mhz, distance_km=route.distance)
    unknown = replace(unknown, free_space=free)
    if frequency_mhz > HIGHEST_FREQUENCY_MHZ and path.entered.absorption is None:
        limit = f"Absorption is not estimated above {HIGHEST_FREQUENCY_MHZ / 1000:g} GHz"
        text = f"{limit}, so no loss is predicted. Enter it as path.entered.absorption."
        return _noted(unknown, Concern.RANGE, text)
    if geometry is None:
        clear = mode is Mode.LINE_OF_SIGHT and free.known and not path.terrains
        return _taken_as_clear(unknown, route, frequency_mhz) if clear else unknown
    climate = path.climate or next(iter(CLIMATES))
    prediction = predict(
        geometry,
        Wave(frequency_mhz, route.polarisation or "horizontal", path.ground.constants),
        CLIMATES[climate],
        vapour_g_per_m3=vapour_of(path).number or 0.0,
        readings=_readings(path),
    )
    working = PathWorking(route, prediction, climate)
    return PathLoss(
        Mode(prediction.reference.mode),
        (*route_sheets(route, frequency_mhz, prediction), *loss_sheets(working)),
        (*route.notices, *notices_of(working)),
        free,
        computed(prediction.reference.loss_db, "dB"),
        computed(prediction.loss.median_db, "dB"),
        prediction.loss,
        prediction,
    )


def _noted(loss: PathLoss, concern: Concern, text: str) -> PathLoss:
    return replace(loss, notices=(*loss.notices, Notice(concern, text)))


def _readings(path: RadioPath) -> Readings:
    given = path.entered
    return Readings(
        absorption_db=given.absorption,
        attenuation_db=given.attenuation,
        crest_radius_km=given.crest_radius,
        tx_height_gain_db=path.a.height_gain,
        rx_height_gain_db=path.b.height_gain,
        attenuation_function_db=given.attenuation_function,
        frequency_gain_db=given.frequency_gain,
        combination_db=given.combination,
        median_correction_db=given.median_correction,
        y10_db=given.variability_10,
        y9999_db=given.variability_99_99,
    )


def _taken_as_clear(loss: PathLoss, route: Route, frequency_mhz: float) -> PathLoss:
    """Return the loss of a path of which only the length is known, and that it is line-of-sight."""
    given = route.path.entered
    absorption = entered(given.absorption, "dB")
    if not absorption.known:
        absorbed_db = sea_level_absorption_db(
            frequency_mhz=frequency_mhz,
            distance_km=route.distance.number or 0.0,
            vapour_g_per_m3=vapour_of(route.path).number or 0.0,
        )
        absorption = estimated(absorbed_db, "dB", 2)
    attenuation = entered(given.attenuation, "dB").otherwise(assumed(0, "dB"))
    correction = entered(given.median_correction, "dB").otherwise(assumed(0, "dB"))
    basic = derive(lambda *terms: sum(terms), "dB", loss.free_space, attenuation, absorption)
    median = derive(lambda basic_db, v_db: basic_db - v_db, "dB", basic, correction)
    sheet = clear_path_sheet(
        route, frequency_mhz, (loss.free_space, attenuation, absorption, basic, correction, median)
    )
    loss = replace(loss, worksheets=(*loss.worksheets, sheet), reference=basic, median=median)
    return replace(loss, notices=(*loss.notices, *clear_path_notices(route, frequency_mhz)))
