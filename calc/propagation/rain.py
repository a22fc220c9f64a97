"""Attenuation by rain on a terrestrial path, by ITU-R P.838-3 and P.530 (editions 17 to 19).

The equations are those of published implementations of the Recommendations. Wet snow and wet
radomes are left out.
"""

import math
from dataclasses import dataclass
from typing import Literal

from tepc.calc.propagation.free_space import require_positive

EDITIONS = (17, 18, 19)
"""The editions of P.530 that are known."""

PERCENT_RANGE = (0.001, 1.0)
"""The percentages of an average year for which P.530 gives the fade."""

_GREATEST_DISTANCE_FACTOR = 2.5


@dataclass(frozen=True, slots=True)
class _Fit:
    """A row of P.838-3: Gaussian terms and a straight line in log f."""

    a: tuple[float, ...]
    b: tuple[float, ...]
    c: tuple[float, ...]
    slope: float
    intercept: float

    def at(self, frequency_ghz: float) -> float:
        x = math.log10(frequency_ghz)
        terms = zip(self.a, self.b, self.c, strict=True)
        bumps = sum(a * math.exp(-(((x - b) / c) ** 2)) for a, b, c in terms)
        return bumps + self.slope * x + self.intercept


_LOG_K_H = _Fit(
    (-5.33980, -0.35351, -0.23789, -0.94158),
    (-0.10008, 1.26970, 0.86036, 0.64552),
    (1.13098, 0.45400, 0.15354, 0.16817),
    -0.18961,
    0.71147,
)
_LOG_K_V = _Fit(
    (-3.80595, -3.44965, -0.39902, 0.50167),
    (0.56934, -0.22911, 0.73042, 1.07319),
    (0.81061, 0.51059, 0.11899, 0.27195),
    -0.16398,
    0.63297,
)
_ALPHA_H = _Fit(
    (-0.14318, 0.29591, 0.32177, -5.37610, 16.1721),
    (1.82442, 0.77564, 0.63773, -0.96230, -3.29980),
    (-0.55187, 0.19822, 0.13164, 1.47828, 3.43990),
    0.67849,
    -1.95537,
)
_ALPHA_V = _Fit(
    (-0.07771, 0.56727, -0.20238, -48.2991, 48.5833),
    (2.33840, 0.95545, 1.14520, 0.791669, 0.791459),
    (-0.76284, 0.54039, 0.26809, 0.116226, 0.116479),
    -0.053739,
    0.83433,
)


def rain_coefficients(
    *, frequency_ghz: float, tilt_deg: float, elevation_deg: float = 0.0
) -> tuple[float, float]:
    """Return k and α of γ = k R^α. P.838-3, for 1 to 1000 GHz.

    The tilt of the polarization is 0° for horizontal, 90° for vertical and 45° for circular.
    """
    if not 1 <= frequency_ghz <= 1000:
        raise ValueError(f"rain is known from 1 to 1000 GHz, not at {frequency_ghz:g} GHz")
    k_h, k_v = 10 ** _LOG_K_H.at(frequency_ghz), 10 ** _LOG_K_V.at(frequency_ghz)
    h, v = k_h * _ALPHA_H.at(frequency_ghz), k_v * _ALPHA_V.at(frequency_ghz)
    g = math.cos(math.radians(elevation_deg)) ** 2 * math.cos(math.radians(2 * tilt_deg))
    k = (k_h + k_v + (k_h - k_v) * g) / 2
    return k, (h + v + (h - v) * g) / (2 * k)


def specific_attenuation_db_per_km(
    *, frequency_ghz: float, rain_mm_per_h: float, tilt_deg: float, elevation_deg: float = 0.0
) -> float:
    """Return γ in uniform rain. P.838-3, for 1 to 1000 GHz."""
    if not 0 <= rain_mm_per_h < math.inf:
        raise ValueError(f"a rain rate must be zero or more, not {rain_mm_per_h:g} mm/h")
    k, alpha = rain_coefficients(
        frequency_ghz=frequency_ghz, tilt_deg=tilt_deg, elevation_deg=elevation_deg
    )
    return k * math.pow(rain_mm_per_h, alpha)


@dataclass(frozen=True, slots=True)
class RainOutage:
    """The share of an average year for which rain takes more than a margin."""

    percent: float
    """Never zero. Where there is a ``bound``, it is the nearer end of ``PERCENT_RANGE``."""
    bound: Literal["under", "over"] | None
    """The side of ``percent`` on which the outage lies, if that is beyond the method's range.

    "over" sets no upper limit, so it cannot show that an objective is met.
    """
    extrapolated_percent: float | None
    """The curve followed past its range, to 100 at most; None where it never reaches the margin."""


@dataclass(frozen=True, slots=True)
class RainPath:
    """The terms of P.530's rain method for one path, frequency and polarization."""

    edition: int
    k: float
    alpha: float
    specific_attenuation_db_per_km: float
    """γ at the rain rate exceeded for 0.01 % of the year."""
    distance_factor: float
    """r, the effective length over the true one."""
    distance_factor_capped: bool
    """Whether r was set to 2.5 in place of the formula's value."""
    a001_db: float
    """γ d r. The curve of ``fade_db`` passes 0.2 % below it at 0.01 %."""
    c0: float
    c1: float
    c2: float
    c3: float

    def fade_db(self, *, percent: float) -> float:
        """Return the attenuation exceeded for 0.001 to 1 % of an average year."""
        least, most = PERCENT_RANGE
        if not least <= percent <= most:
            raise ValueError(f"rain fades are known for {least:g} to {most:g} %, not {percent:g} %")
        exponent = self.c2 + self.c3 * math.log10(percent)
        return self.a001_db * self.c1 * math.pow(percent, -exponent)

    def outage(self, *, margin_db: float) -> RainOutage:
        """Return the share of an average year for which the fade exceeds a margin."""
        if not math.isfinite(margin_db):
            raise ValueError(f"margin_db must be a finite number, not {margin_db:g}")
        least, most = PERCENT_RANGE
        percent = self._percent_on_curve(margin_db)
        if percent is None or percent < least:
            return RainOutage(least, "under", percent)
        if percent > most:
            return RainOutage(most, "over", percent)
        return RainOutage(percent, None, percent)

    def _percent_on_curve(self, margin_db: float) -> float | None:
        if margin_db <= 0:
            return 100.0
        if self.a001_db == 0:
            return None
        square = self.c2**2 - 4 * self.c3 * math.log10(margin_db / (self.c1 * self.a001_db))
        if square < 0:
            return None
        return math.pow(10, min((math.sqrt(square) - self.c2) / (2 * self.c3), 2))


def rain_path(
    *,
    distance_km: float,
    frequency_ghz: float,
    r001_mm_per_h: float,
    tilt_deg: float,
    edition: int,
    elevation_deg: float = 0.0,
) -> RainPath:
    """Return the rain statistics of a path. P.530, commonly used up to 100 GHz and 60 km.

    ``r001_mm_per_h`` is the one-minute rate exceeded for 0.01 % of an average year; it may be zero.
    """
    if edition not in EDITIONS:
        raise ValueError(f"the edition of P.530 must be 17, 18 or 19, not {edition!r}")
    require_positive(distance_km=distance_km)
    k, alpha = rain_coefficients(
        frequency_ghz=frequency_ghz, tilt_deg=tilt_deg, elevation_deg=elevation_deg
    )
    gamma = specific_attenuation_db_per_km(
        frequency_ghz=frequency_ghz,
        rain_mm_per_h=r001_mm_per_h,
        tilt_deg=tilt_deg,
        elevation_deg=elevation_deg,
    )
    r, capped = _distance_factor(distance_km, frequency_ghz, r001_mm_per_h, alpha, edition)
    c0 = 0.12 + 0.4 * math.pow(max(math.log10(frequency_ghz / 10), 0.0), 0.8)
    return RainPath(
        edition=edition,
        k=k,
        alpha=alpha,
        specific_attenuation_db_per_km=gamma,
        distance_factor=r,
        distance_factor_capped=capped,
        a001_db=gamma * distance_km * r,
        c0=c0,
        c1=math.pow(0.07, c0) * math.pow(0.12, 1 - c0),
        c2=0.855 * c0 + 0.546 * (1 - c0),
        c3=0.139 * c0 + 0.043 * (1 - c0),
    )


def _distance_factor(
    d: float, f: float, rate: float, alpha: float, edition: int
) -> tuple[float, bool]:
    """Return r, and whether it was capped.

    Only edition 17 has the cap. Where a later formula has no positive value (long paths in light
    rain at a few gigahertz), using that cap is our own rule.
    """
    if edition == 19:
        d, f, rate = min(d, 30.0), max(f, 6.0), max(rate, 3.0)
    inverse = 0.477 * d**0.633 * rate ** (0.073 * alpha) * f**0.123
    inverse -= 10.579 * (1 - math.exp(-0.024 * d))
    if inverse <= (1 / _GREATEST_DISTANCE_FACTOR if edition == 17 else 0):
        return _GREATEST_DISTANCE_FACTOR, True
    return 1 / inverse, False
