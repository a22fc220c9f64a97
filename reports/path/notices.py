"""What the reader of a path prediction should know: defaults, stand-ins and limits passed."""

import math
from collections.abc import Iterator

from tepc.calc.propagation.atmosphere import STANDARD_REFRACTIVITY, effective_radius_km
from tepc.calc.propagation.borderline import MAST_CHANGE_M, borderline_step_db
from tepc.calc.propagation.diffraction import Ridges
from tepc.calc.propagation.geometry import Rays
from tepc.calc.propagation.line_of_sight import Basis, LineOfSight
from tepc.calc.propagation.prediction import Mode
from tepc.calc.propagation.scatter import Scatter
from tepc.reports.path import notice_texts as say
from tepc.reports.path.route import Route, vapour_of
from tepc.reports.path.sheet_lines import PathWorking
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import Origin

_FREQUENCIES_MHZ = (40, 10_000)
_REFRACTIVITIES = (250, 400)
_HIGHEST_ANTENNA_M = 1000  # TN 101 (6.12)
_STEEPEST_RAD = 0.175  # TN 101, 7.3
_USUAL_FREQUENCY_GAIN_DB = 25  # TN 101, 9.2
_LEAST_SYMMETRY = 0.7  # TN 101, III.5
_NOTABLE_NULL_DB = 3  # ours: the tolerance of measured against expected RSL


def notices_of(working: PathWorking) -> tuple[Notice, ...]:
    """Return every notice on a prediction."""
    found = {
        Concern.REMARK: _remarks,
        Concern.ASSUMED: _assumptions,
        Concern.ESTIMATE: _estimates,
        Concern.RANGE: _limits_passed,
    }
    return tuple(
        Notice(concern, text) for concern, texts in found.items() for text in texts(working)
    )


def clear_path_notices(route: Route, frequency_mhz: float) -> Iterator[Notice]:
    """Yield every notice on a line-of-sight path of which only the length is known."""
    path = route.path
    given = {f"entered.{key}": value for key, value in path.entered}
    for key in ("absorption", "attenuation", "median_correction"):
        del given[f"entered.{key}"]
    for name, end in (("a", path.a), ("b", path.b)):
        given |= {f"{name}.{key}": value for key, value in end}
    unused = (_unused(key) for key, value in given.items() if value is not None)
    yield from (Notice(Concern.REMARK, text) for text in unused)
    yield from (
        Notice(Concern.ASSUMED, text) for text in (say.LENGTH_ONLY, *_assumed_vapour(route))
    )
    limits = (*_frequency_limits(frequency_mhz), *_sea_level_limit(route))
    yield from (Notice(Concern.RANGE, text) for text in limits)


def _unused(key: str) -> str:
    group, name = key.split(".")
    where = "" if group == "entered" else f" at station {group.upper()}"
    return say.UNUSED.format(name.replace("_", " ").replace("99 99", "99.99") + where)


def _remarks(working: PathWorking) -> Iterator[str]:
    reference = working.prediction.reference
    direct = reference.direct
    if isinstance(direct, LineOfSight) and direct.basis in (Basis.TWO_RAYS, Basis.SWEEPING):
        null_db = direct.reflection.null_db if direct.reflection else 0.0
        if null_db > _NOTABLE_NULL_DB:
            yield say.REFLECTION.format(null_db)
    path = working.route.path
    surveyed = isinstance(direct, LineOfSight) and working.geometry.profile is not None
    if surveyed and (path.a.effective_height or path.b.effective_height):
        yield say.EFFECTIVE_HEIGHT
    yield from _unused_entries(working)


def _unused_entries(working: PathWorking) -> Iterator[str]:
    path, reference = working.route.path, working.prediction.reference
    beyond, ridges = working.geometry.rays is not None, isinstance(reference.direct, Ridges)
    scatter = ("attenuation_function", "frequency_gain", "combination")
    scatters = reference.scatter is not None
    entries = [(f"entered.{key}", getattr(path.entered, key), scatters) for key in scatter]
    entries.append(("entered.crest_radius", path.entered.crest_radius, beyond))
    for key, end in (("a", path.a), ("b", path.b)):
        entries.append((f"{key}.angle_correction", end.angle_correction, beyond))
        entries.append((f"{key}.height_gain", end.height_gain, ridges))
    for key, given, used in entries:
        if given is not None and not used:
            yield _unused(key)


def _assumptions(working: PathWorking) -> Iterator[str]:
    route, reference = working.route, working.prediction.reference
    path, direct = route.path, reference.direct
    if route.surface_refractivity.origin is Origin.ASSUMED:
        yield say.REFRACTIVITY.format(route.surface_refractivity)
    if path.climate is None:
        yield say.CLIMATE.format(working.climate.replace("-", " "))
    yield from _assumed_vapour(route)
    if _ground_counts(working):
        if not (path.ground.type or (path.ground.permittivity and path.ground.conductivity)):
            yield say.GROUND
        if route.polarisation is None:
            yield say.POLARISATION
    if working.geometry.profile is None:
        for site, end in zip(route.sites, (path.a, path.b), strict=True):
            if end.effective_height is None:
                yield say.MAST.format(site.name)
        if isinstance(direct, LineOfSight) and path.entered.attenuation is None:
            yield say.NO_PROFILE


def _assumed_vapour(route: Route) -> Iterator[str]:
    vapour = vapour_of(route.path)
    if vapour.origin is Origin.ASSUMED and route.path.entered.absorption is None:
        yield say.VAPOUR.format(vapour)


def _ground_counts(working: PathWorking) -> bool:
    direct = working.prediction.reference.direct
    if isinstance(direct, LineOfSight):
        return direct.reflection is not None and direct.basis is not Basis.IRREGULAR
    return not isinstance(direct, Ridges)


def _estimates(working: PathWorking) -> Iterator[str]:
    path, reference, rays = working.route.path, working.prediction.reference, working.geometry.rays
    given, direct = path.entered, reference.direct
    if given.absorption is None:
        yield say.ABSORPTION
    bent = zip((rays.tx, rays.rx), (path.a, path.b), strict=True) if rays else ()
    if any(ray.correction_rad and end.angle_correction is None for ray, end in bent):
        yield say.ANGLES
    if reference.scatter and given.frequency_gain is None and reference.combination_db > 0.1:
        yield say.FREQUENCY_GAIN
    if isinstance(direct, Ridges) and reference.mode is Mode.DIFFRACTION:
        gains_db = (direct.obstacles[0].tx_height_gain_db, direct.obstacles[-1].rx_height_gain_db)
        if any(
            db and end.height_gain is None
            for db, end in zip(gains_db, (path.a, path.b), strict=True)
        ):
            yield say.FOREGROUND
        if given.attenuation is None and not any(edge.radius_km for edge in direct.obstacles):
            yield say.KNIFE_EDGES
    if None in (given.median_correction, given.variability_10, given.variability_99_99):
        yield say.CLIMATE_CURVES


def _limits_passed(working: PathWorking) -> Iterator[str]:
    geometry, prediction = working.geometry, working.prediction
    yield from _frequency_limits(prediction.wave.frequency_mhz)
    if not _REFRACTIVITIES[0] <= geometry.refractivity <= _REFRACTIVITIES[1]:
        yield say.ODD_REFRACTIVITY.format(geometry.refractivity)
    for site, end in zip(working.route.sites, (geometry.tx, geometry.rx), strict=True):
        if end.effective_height_m > _HIGHEST_ANTENNA_M:
            yield say.HIGH_ANTENNA.format(site.name)
    if geometry.rays:
        yield from _beyond_horizon_limits(working, geometry.rays, prediction.reference.scatter)
        yield from _borderline(working)
    elif geometry.profile is None:
        yield from _sea_level_limit(working.route)


def _frequency_limits(frequency_mhz: float) -> Iterator[str]:
    lowest, highest = _FREQUENCIES_MHZ
    if not lowest <= frequency_mhz <= highest:
        yield say.FREQUENCY.format(frequency_mhz) + say.NO_RAIN * (frequency_mhz > highest)


def _sea_level_limit(route: Route) -> Iterator[str]:
    radius_km = effective_radius_km(route.surface_refractivity.number or STANDARD_REFRACTIVITY)
    reach_km = 0.0
    for site in route.sites:
        if site.elevation_m is None or site.height_m is None:
            return
        if (antenna_m := site.elevation_m + site.height_m) <= 0:
            return
        reach_km += math.sqrt(2 * radius_km * antenna_m / 1000)
    if (route.distance.number or 0.0) > reach_km:
        yield say.BLOCKED


def _borderline(working: PathWorking) -> Iterator[str]:
    given = working.route.path.entered
    if (given.attenuation, given.crest_radius, given.combination) != (None, None, None):
        return
    if step_db := borderline_step_db(working.prediction):
        yield say.BORDERLINE.format(abs(step_db), "more" if step_db > 0 else "less", MAST_CHANGE_M)


def _beyond_horizon_limits(
    working: PathWorking, rays: Rays, scatter: Scatter | None
) -> Iterator[str]:
    steepest_rad = max(rays.tx.angle_rad, rays.rx.angle_rad)
    if steepest_rad > _STEEPEST_RAD:
        yield say.STEEP_HORIZON.format(math.degrees(math.atan(steepest_rad)))
    if scatter is None or working.prediction.reference.mode is not Mode.TROPOSCATTER:
        return
    if scatter.frequency_gain_db > _USUAL_FREQUENCY_GAIN_DB:
        yield say.LOW_ANTENNA
    lopsided = min(rays.asymmetry, 1 / rays.asymmetry) < _LEAST_SYMMETRY
    if (
        lopsided
        and scatter.theta_d_km > 10
        and working.route.path.entered.attenuation_function is None
    ):
        yield say.ASYMMETRY.format(rays.asymmetry)
