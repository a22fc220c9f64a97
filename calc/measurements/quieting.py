"""The landmarks of an FM receiver's quieting curve: slot noise in dBm0 against RSL in dBm.

CCP 702-1, paragraphs B-5b and C-8. From weak signal to strong the curve is saturated, falls
steeply to the FM threshold, falls 1 dB per dB, and levels out fully quieted.
"""

from functools import lru_cache

import numpy as np

from tepc.calc.decibels import from_db
from tepc.calc.measurements.sweeps import Array, Sweep, UnsupportedError

THRESHOLD_DEPARTURE_DB = 1.0
QUIETING_DB = 20.0
THRESHOLD_ABOVE_QUIETING_DB = 4.0

# The handbook reads the curve by eye. These conventions stand in for the eye.
STRAIGHT_SPAN_DB = 10.0  # the shortest stretch that counts as the linear portion
STRAIGHT_SCATTER_DB = 1.0  # how far its readings may lie from the line
WIDEST_STEP_DB = 5.0  # the handbook's coarse step; a wider one hides the knee
KNEE_DEPTH_DB = 10.0  # readings further above the line than this are past the knee
FLAT_SPAN_DB = 4.0  # the least stretch over which an end is judged level
SATURATED_SLOPE = 0.5
FULLY_QUIETED_SLOPE = 0.25


def tangent_intercept_db(curve: Sweep) -> float:
    """Return noise plus RSL along the linear portion, where that sum is constant.

    The tangent of paragraph C-8b is `noise = intercept - RSL`. Its slope is fixed by theory, so
    that reading noise cannot tilt it.
    """
    return float(np.median((curve.x + curve.y)[_linear_portion(curve)]))


def tangent_threshold_dbm(curve: Sweep) -> float:
    """Return the RSL at which the noise stands 1 dB above the tangent (paragraph C-8b)."""
    top = _linear_portion(curve).stop
    rsl = curve.x[:top]
    excess = (curve.x + curve.y)[:top] - tangent_intercept_db(curve)
    deep = np.flatnonzero(excess > KNEE_DEPTH_DB)
    start = deep[-1] if deep.size else int(np.argmax(excess))
    if excess[start] < 2 * THRESHOLD_DEPARTURE_DB:
        raise UnsupportedError("the readings stop before the curve leaves its tangent")
    threshold = _fit_knee(tuple(rsl[start:]), tuple(excess[start:]))
    _require_close_readings(curve, threshold, "the threshold")
    return threshold


def saturated_noise_dbm0(curve: Sweep) -> float:
    """Return the noise with no useful signal, if the weak end of the curve is level."""
    if _end_slope(curve.x, curve.y) > SATURATED_SLOPE:
        raise UnsupportedError("the readings do not go down to noise saturation")
    return float(np.median(curve.y[curve.y >= curve.y.max() - STRAIGHT_SCATTER_DB]))


def quieting_point_dbm(curve: Sweep) -> float:
    """Return the RSL at which the noise is 20 dB below saturation (paragraph C-8g)."""
    crossings = curve.crossings(saturated_noise_dbm0(curve) - QUIETING_DB)
    if not crossings:
        raise UnsupportedError("the noise never falls 20 dB below saturation")
    _require_close_readings(curve, crossings[0], "the 20 dB quieting point")
    return crossings[0]


def quieting_threshold_dbm(curve: Sweep) -> float:
    """Return the FM threshold by the second method of C-8b: 20 dB quieting plus 4 dB."""
    return quieting_point_dbm(curve) + THRESHOLD_ABOVE_QUIETING_DB


def fully_quieted_noise_dbm0(curve: Sweep) -> float:
    """Return the noise at the strongest signal, if the curve has levelled out there."""
    level = _end_slope(-curve.x[::-1], curve.y[::-1]) <= FULLY_QUIETED_SLOPE
    if not level or curve.y[-1] > curve.y.max() - QUIETING_DB / 2:
        raise UnsupportedError("the curve has not levelled out at the strongest signal")
    return float(curve.y[-1])


def _linear_portion(curve: Sweep) -> slice:
    """Return the lowest stretch of three readings or more that falls 1 dB per dB."""
    total = curve.x + curve.y
    ends = np.searchsorted(curve.x, curve.x + STRAIGHT_SPAN_DB)
    stretches = [slice(start, max(end, start + 2) + 1) for start, end in enumerate(ends)]
    straight = [
        stretch
        for stretch in stretches
        if stretch.stop <= len(total)
        and np.ptp(total[stretch]) <= 2 * STRAIGHT_SCATTER_DB
        # Between saturation and the knee the slope also passes through 1 dB per dB, but there
        # stronger signals lie far below the line.
        and total[stretch.start :].min() >= total[stretch].mean() - 2 * STRAIGHT_SCATTER_DB
        and not _is_shoulder(total, stretch)
    ]
    if not straight:
        raise UnsupportedError(f"no {STRAIGHT_SPAN_DB:g} dB of the curve fall 1 dB per dB")
    lowest = min(total[stretch].mean() for stretch in straight)
    level = [s for s in straight if total[s].mean() <= lowest + STRAIGHT_SCATTER_DB / 2]
    return slice(level[0].start, level[-1].stop)


def _is_shoulder(total_db: Array, stretch: slice) -> bool:
    """Whether saturation leads straight into a stretch, with no knee between the two."""
    weaker = total_db[: stretch.stop] - total_db[stretch].mean()
    return bool(weaker.min() < -2 * STRAIGHT_SCATTER_DB and weaker.max() < 2 * STRAIGHT_SCATTER_DB)


@lru_cache(maxsize=256)  # several results rest on each knee
def _fit_knee(levels_dbm: tuple[float, ...], excesses_db: tuple[float, ...]) -> float:
    """Return the 1 dB point of a smooth knee laid through the readings by least squares.

    Click noise dies away exponentially with carrier power (Rice, 1963), so the knee is far from
    straight between readings. Its position and its sharpness are both fitted.
    """
    rsl_dbm, excess_db = np.array(levels_dbm), np.array(excesses_db)
    candidates = np.arange(rsl_dbm[0], rsl_dbm[-1], 0.05)
    sharpness = np.geomspace(3, 20, 25)[:, None, None]
    # The deepest reading may already bend towards saturation, so it counts for less.
    weights = np.where(excess_db > KNEE_DEPTH_DB, 0.05, 1.0)

    def errors_db(thresholds_dbm: Array, steepness: Array) -> Array:
        carrier = 10 ** ((rsl_dbm - thresholds_dbm[:, None]) / 10)
        exponent = np.maximum(steepness * (1 - carrier), -50)  # less adds nothing to 1, and is slow
        clicks = (from_db(THRESHOLD_DEPARTURE_DB) - 1) * np.exp(exponent)
        return np.asarray(10 * np.log10(1 + clicks) - excess_db)

    def misfit(errors: Array) -> Array:
        return np.asarray((errors**2 * weights).sum(axis=-1))

    # Each reading's error is monotonic in the sharpness, so the bluntest and the sharpest knee
    # bound the misfit at each position. That rules most positions out.
    extremes = errors_db(candidates, sharpness[[0, -1]])
    at_least = misfit(np.clip(0, extremes.min(axis=0), extremes.max(axis=0)))
    likely = candidates[at_least <= misfit(extremes).min() + 1e-9]  # room for rounding
    return float(likely[misfit(errors_db(likely, sharpness)).min(axis=0).argmin()])


def _end_slope(x: Array, y: Array) -> float:
    """Return the steepness, in dB per dB, at which a curve starts."""
    inner = int(np.searchsorted(x, x[0] + FLAT_SPAN_DB))
    return float(abs(y[inner] - y[0]) / (x[inner] - x[0])) if inner < len(x) else np.inf


def _require_close_readings(curve: Sweep, rsl_dbm: float, landmark: str) -> None:
    above = max(int(np.searchsorted(curve.x, rsl_dbm)), 1)
    step = curve.x[above] - curve.x[above - 1]
    if step > WIDEST_STEP_DB + 1e-9:
        raise UnsupportedError(f"the readings around {landmark} are {step:g} dB apart")
