"""The basic transmission loss of a route at one frequency."""

from dataclasses import dataclass, replace

from tepc.calc.propagation.absorption import (
    HIGHEST_FREQUENCY_MHZ,
    sea_level_absorption_db,
)
from tepc.calc.propagation.climate import CLIMATES
from tepc.calc.propagation.free_space import free_space_loss_db
from tepc.calc.propagation.ground import Wave
from tepc.calc.propagation.p452 import Median
from tepc.calc.propagation.prediction import Prediction, Readings, as_read, predict
from tepc.calc.propagation.variability import Distribution
from tepc.reports.path import notice_texts as say
from tepc.reports.path.both_medians import comparison_notices, comparison_sheet
from tepc.reports.path.loss_sheets import clear_path_sheet, loss_sheets
from tepc.reports.path.notices import clear_path_notices, notices_of
from tepc.reports.path.p452_median import p452_median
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
    """All of the working of TN 101, if the geometry is known."""
    p452: Median | None = None
    """That of P.452, if the terrain is known."""
    method: str = "tn101"
    """The one that gave the median."""

    @property
    def error_db(self) -> float:
        """The standard error of the median of a path whose geometry is known."""
        basis = self.p452 if self.method == "p452" else self.prediction
        assert basis is not None
        return basis.standard_error_db

    def not_exceeded(self, fraction: float) -> Value:
        """Return the loss that the hourly median keeps within for a fraction of all hours."""
        return derive(Distribution.loss_db, "dB", self.distribution, fraction)


def path_loss(route: Route, frequency_mhz: float | None) -> PathLoss:
    """Return the loss of a route, with the worksheets that apply to it and their notices."""
    loss = _loss(route, frequency_mhz)
    if route.path.median == "p452" and loss.median.known and loss.p452 is None:
        loss = _noted(loss, Concern.ASSUMED, say.NO_TERRAIN)
    stated = route.path.mode
    if stated and loss.prediction and loss.mode and stated is not loss.mode:
        loss = _noted(loss, Concern.RANGE, say.OTHER_MODE.format(stated.value, loss.mode.value))
    return loss


def _loss(route: Route, frequency_mhz: float | None) -> PathLoss:
    path, geometry = route.path, route.geometry
    sheets = route_sheets(route, frequency_mhz)
    mode = Mode.LINE_OF_SIGHT if geometry and not geometry.rays else path.mode
    unknown = PathLoss(mode, sheets, route.notices)
    if frequency_mhz is None:
        return _noted(unknown, Concern.REMARK, say.NO_FREQUENCY)
    free = derive(free_space_loss_db, "dB", frequency_mhz=frequency_mhz, distance_km=route.distance)
    unknown = replace(unknown, free_space=free)
    if frequency_mhz > HIGHEST_FREQUENCY_MHZ and path.entered.absorption is None:
        return _noted(unknown, Concern.RANGE, say.TOO_HIGH.format(HIGHEST_FREQUENCY_MHZ / 1000))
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
    median, tn101_sheets = p452_median(route, frequency_mhz), tuple(loss_sheets(working))
    if median and path.median == "p452":
        aside = Notice(Concern.METHOD, say.FOR_COMPARISON)
        tn101_sheets = tuple(replace(s, notices=(aside, *s.notices)) for s in tn101_sheets)
    loss = PathLoss(
        Mode(prediction.reference.mode),
        (*route_sheets(route, frequency_mhz, prediction), *tn101_sheets),
        (*route.notices, *notices_of(working)),
        free,
        computed(prediction.reference.loss_db, "dB"),
        computed(prediction.loss.median_db, "dB"),
        prediction.loss,
        prediction,
    )
    return _with_p452(loss, working, median) if median else loss


def _with_p452(loss: PathLoss, working: PathWorking, median: Median) -> PathLoss:
    """Add the second median to a loss by TN 101, and make it the basis if the path asks for it."""
    loss = replace(loss, p452=median)
    path, spread = working.route.path, None
    if path.median == "p452":
        readings = replace(_readings(path), median_correction_db=None)
        spread = as_read(median.distribution(CLIMATES[working.climate]), readings)
        loss = replace(
            loss,
            mode=_mode_of(working, median),
            median=computed(median.loss_db, "dB"),
            distribution=spread,
            method="p452",
        )
    return replace(
        loss,
        worksheets=(*loss.worksheets, comparison_sheet(working, median, spread)),
        notices=(*loss.notices, *comparison_notices(working, median, loss.error_db)),
    )


def _mode_of(working: PathWorking, median: Median) -> Mode:
    if working.geometry.rays is None:
        return Mode.LINE_OF_SIGHT
    return Mode.TROPOSCATTER if median.scatter_db < median.diffraction_db else Mode.DIFFRACTION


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
