"""The radio climates: median correction and deciles of fading. TN 101, section 10 and III.7."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from tepc.calc.propagation.free_space import require_positive

DECILE_DEVIATE = 1.2816


def crossover_distance_km(frequency_mhz: float) -> float:
    """Return d_s1, how far past a smooth horizon scatter equals diffraction. TN 101 (10.1)."""
    return 65 * math.cbrt(100 / frequency_mhz)


@dataclass(frozen=True, slots=True)
class EffectiveDistance:
    path_km: float
    heights_m: tuple[float, float]
    crossover_km: float
    """d_s1."""
    horizons_km: float
    """d_L, the sum of the smooth-earth horizon distances."""
    km: float
    """d_e."""


def effective_distance(
    *, distance_km: float, tx_height_m: float, rx_height_m: float, frequency_mhz: float
) -> EffectiveDistance:
    """Return the distance by which the climate curves are read. TN 101 (10.1) to (10.3)."""
    require_positive(tx_height_m=tx_height_m, rx_height_m=rx_height_m, frequency_mhz=frequency_mhz)
    crossover_km = crossover_distance_km(frequency_mhz)
    horizons_km = 3 * math.sqrt(2 * tx_height_m) + 3 * math.sqrt(2 * rx_height_m)
    knee_km = horizons_km + crossover_km
    km = 130 * distance_km / knee_km if distance_km <= knee_km else 130 + distance_km - knee_km
    return EffectiveDistance(distance_km, (tx_height_m, rx_height_m), crossover_km, horizons_km, km)


@dataclass(frozen=True, slots=True)
class _Curve:
    """A curve of TN 101 (III.69) and (III.70), with the constants of tables III.5 to III.7."""

    c: tuple[float, float, float]
    n: tuple[float, float, float]
    f_m: float
    f_infinity: float
    sign: int = 1

    def __call__(self, d_e_km: float) -> float:
        rise, settle, fade = (c * math.pow(d_e_km, n) for c, n in zip(self.c, self.n, strict=True))
        f2 = self.f_infinity + (self.f_m - self.f_infinity) * math.exp(-settle)
        return self.sign * ((rise - f2) * math.exp(-fade) + f2)


@dataclass(frozen=True, slots=True)
class _LongleyRiceDecile:
    """The Longley-Rice fit to a decile, for the rows of the tables that are beyond repair."""

    c1: float
    c2: float
    x1: float
    x2: float
    x3: float

    def __call__(self, d_e_km: float) -> float:
        peak = self.c1 + self.c2 / (1 + ((d_e_km - self.x2) / self.x3) ** 2)
        return DECILE_DEVIATE * peak * d_e_km**2 / (self.x1**2 + d_e_km**2)


def _no_frequency_factors(_frequency_mhz: float) -> tuple[float, float]:
    return 1.0, 1.0


def _continental_factors(frequency_mhz: float) -> tuple[float, float]:
    """Figure 10.15, as ITU-R P.528 fits it."""
    if frequency_mhz > 1600:
        return 1.05, 1.05
    swing = math.sin(5.22 * math.log10(max(frequency_mhz, 100) / 200))
    return 1.28 + 0.21 * swing, 1.23 + 0.18 * swing


def _peaked_factors(peak: float, width: float) -> Callable[[float], tuple[float, float]]:
    """Figure III.30, as Longley-Rice fits it."""
    return lambda mhz: (0.93 + peak / (1 + (width * math.log(0.133 * mhz / 47.7)) ** 2), 1.0)


@dataclass(frozen=True, slots=True)
class Climate:
    """The curves of one climate, each a function of the effective distance in km."""

    number: int
    median_db: Callable[[float], float]
    """V(0.5, d_e)."""
    enhancement_db: Callable[[float], float]
    """Y(0.1, d_e), before the frequency factor."""
    fade_db: Callable[[float], float]
    """-Y(0.9, d_e), before the frequency factor."""
    ducting_slope: float
    """How much faster than a normal variable the signal rises past ``ducting_deviate``."""
    ducting_deviate: float = 1.282
    frequency_factors: Callable[[float], tuple[float, float]] = _no_frequency_factors
    """g(0.1, f) and g(0.9, f), for a frequency in MHz."""


_CONTINENTAL_MEDIAN = _Curve((1.59e-5, 1.56e-11, 2.77e-8), (2.32, 4.08, 3.25), 3.9, 0)

CLIMATES = {
    "continental-temperate": Climate(
        1,
        _CONTINENTAL_MEDIAN,
        _Curve((3.56e-2, 9.85e-8, 1.50e-11), (1.13, 2.80, 4.85), 10.5, 5.4),
        _Curve((9.48e-3, 5.70e-11, 5.56e-6), (1.33, 3.96, 2.44), 8.2, 3.0),
        ducting_slope=1.224,
        frequency_factors=_continental_factors,
    ),
    "maritime-temperate-overland": Climate(
        2,
        _Curve((1.12e-4, 1.26e-20, 1.17e-11), (1.68, 7.30, 4.41), 1.7, 0),
        _LongleyRiceDecile(8.58, 13.97, 216.0, 152.0, 122.7),
        _LongleyRiceDecile(6.86, 10.38, 187.8, 169.6, 108.9),
        ducting_slope=1.518,
    ),
    "maritime-temperate-oversea": Climate(
        3,
        _Curve((1.18e-4, 3.33e-13, 3.82e-9), (2.06, 4.60, 3.75), 7.0, 3.2),
        _LongleyRiceDecile(8.43, 8.19, 136.2, 188.5, 122.9),
        _LongleyRiceDecile(8.51, 169.8, 609.8, 119.9, 106.6),
        ducting_slope=1.518,
    ),
    "maritime-subtropical-overland": Climate(
        4,
        _Curve((1.09e-4, 5.89e-18, 2.21e-7), (2.06, 6.81, 2.97), 5.8, 2.2),
        _Curve((4.33e-2, 7.13e-11, 1.19e-12), (1.09, 3.89, 4.93), 17.5, 13.6),
        _Curve((7.24e-3, 4.26e-15, 1.12e-6), (1.35, 5.41, 2.56), 12.7, 8.4),
        ducting_slope=1.380,
    ),
    "desert": Climate(
        6,
        _Curve((8.85e-7, 2.76e-14, 2.25e-12), (2.80, 4.82, 4.71), 8.4, 8.2, sign=-1),
        _Curve((6.09e-2, 1.36e-5, 3.18e-11), (1.08, 1.84, 4.60), 15.1, 6.0),
        _Curve((3.19e-2, 5.66e-8, 7.39e-11), (1.14, 2.76, 4.40), 11.4, 3.3),
        ducting_slope=1.0,
        frequency_factors=_peaked_factors(0.19, 1.79),
    ),
    "equatorial": Climate(
        7,
        _Curve((3.45e-7, 3.74e-12, 6.97e-8), (2.97, 4.43, 3.14), 1.2, -8.4),
        _Curve((5.22e-3, 1.57e-4, 5.22e-17), (1.39, 1.46, 6.78), 8.5, 3.2),
        _Curve((6.51e-3, 2.53e-4, 2.61e-16), (1.36, 1.36, 6.55), 8.4, 2.7),
        ducting_slope=1.224,
    ),
    "continental-subtropical": Climate(
        8,
        _CONTINENTAL_MEDIAN,
        _Curve((1.01e-2, 2.26e-7, 3.90e-9), (1.46, 2.67, 3.78), 16.0, 9.1),
        _Curve((3.49e-3, 1.08e-9, 9.15e-11), (1.55, 3.49, 4.46), 10.1, 3.5),
        ducting_slope=0.801,
        ducting_deviate=2.161,
        frequency_factors=_peaked_factors(0.31, 2.0),
    ),
}
"""By name. The Note withdrew climate 5, maritime subtropical oversea, for want of data."""
