"""Whether a path lies so near the border of two diffraction methods that the choice decides.

The methods of TN 101 do not meet at their borders, and can differ there by 30 dB.
"""

from collections.abc import Iterator
from dataclasses import replace

from tepc.calc.propagation.diffraction import Ridges, diffraction
from tepc.calc.propagation.earth_diffraction import EarthDiffraction
from tepc.calc.propagation.geometry import Geometry, Refractivity, survey
from tepc.calc.propagation.line_of_sight import LineOfSight
from tepc.calc.propagation.prediction import Prediction, combination_db

# All three are our conventions.
MAST_CHANGE_M = 2.0
_LEEWAY = 1.5
_LEAST_STEP_DB = 6.0


def borderline_step_db(prediction: Prediction) -> float | None:
    """Return how much more loss a neighbouring method gives, if the choice is close and matters.

    It is close if it changes with either mast a little higher or lower, or with the rules of the
    choice a little looser or stricter.
    """
    geometry, wave, reference = prediction.geometry, prediction.wave, prediction.reference
    if isinstance(reference.direct, LineOfSight):
        return None
    chosen = _method(reference.direct)
    trials = [(geometry, _LEEWAY), (geometry, 1 / _LEEWAY), *((g, 1.0) for g in _nearby(geometry))]
    steps_db = [0.0]
    for trial, leeway in trials:
        found = trial.rays and diffraction(trial, trial.rays, wave, leeway=leeway)
        if found and _method(found) != chosen:
            direct_db = replace(reference, attenuation_db=found.attenuation_db).direct_db
            lift_db = combination_db(direct_db - reference.scatter_db)
            steps_db.append(direct_db - lift_db - reference.loss_db)
    step_db = max(steps_db, key=abs)
    return step_db if abs(step_db) > _LEAST_STEP_DB else None


def _method(found: EarthDiffraction | Ridges) -> tuple[bool, ...]:
    """Return whether each obstacle is rounded. The earth has none."""
    obstacles = found.obstacles if isinstance(found, Ridges) else ()
    return tuple(each.radius_km > 0 for each in obstacles)


def _nearby(geometry: Geometry) -> Iterator[Geometry]:
    if geometry.profile is None:
        return
    tx_m, rx_m = (end.antenna_m - end.ground_m for end in (geometry.tx, geometry.rx))
    for by_m in (MAST_CHANGE_M, -MAST_CHANGE_M):
        for first_m, second_m in ((tx_m + by_m, rx_m), (tx_m, rx_m + by_m)):
            if min(first_m, second_m) > 0:
                yield survey(
                    geometry.profile,
                    tx_height_m=first_m,
                    rx_height_m=second_m,
                    refractivity=Refractivity(geometry.refractivity),
                )
