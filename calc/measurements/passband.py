"""The width and symmetry of a bandpass response, and a discriminator's straightness.

CCP 702-1, paragraphs C-9 and C-10. Frequencies are in any one unit.
"""

from dataclasses import dataclass

import numpy as np

from tepc.calc.measurements.sweeps import Sweep, UnsupportedError


@dataclass(frozen=True)
class Passband:
    """The frequencies at which a response has fallen by a given amount."""

    lower: float
    upper: float

    @property
    def width(self) -> float:
        return self.upper - self.lower

    def asymmetry_percent(self, centre: float) -> float:
        """Return how much wider the upper side is than the lower, as a share of the width."""
        return 100 * ((self.upper - centre) - (centre - self.lower)) / self.width


def passband(response_db: Sweep, *, down_db: float = 3.0) -> Passband:
    """Return the points nearest the peak at which the response is `down_db` below it."""
    peak = response_db.x[response_db.y.argmax()]
    crossings = response_db.crossings(round(response_db.y.max() - down_db, 9))
    below = [frequency for frequency in crossings if frequency < peak]
    above = [frequency for frequency in crossings if frequency > peak]
    if not (below and above):
        raise UnsupportedError(f"the response does not fall {down_db:g} dB on both sides")
    return Passband(below[-1], above[0])


def ripple_db(response_db: Sweep, band: Passband) -> float:
    """Return the deepest dip between two peaks within a band; a single hump has none."""
    levels = response_db.y[(response_db.x >= band.lower) & (response_db.x <= band.upper)]
    rim = np.minimum(np.maximum.accumulate(levels), np.maximum.accumulate(levels[::-1])[::-1])
    return float((rim - levels).max())


def crossover_frequency(output_v: Sweep) -> float:
    """Return the frequency of zero output between the two peaks of a discriminator's S-curve."""
    low, high = sorted(output_v.x[[output_v.y.argmin(), output_v.y.argmax()]])
    crossings = [frequency for frequency in output_v.crossings(0.0) if low < frequency < high]
    if not crossings:
        raise UnsupportedError("the output does not pass through zero")
    return float(np.median(crossings))


def nonlinearity_percent(output_v: Sweep, band: Passband) -> float:
    """Return a discriminator's worst departure from its least-squares line over a band.

    The handbook gives no formula. By the convention used here the departure is a percentage of
    the line's peak output, which is half its swing across the band.
    """
    span = f"{band.lower:.4g} to {band.upper:.4g}"
    if output_v.x[0] > band.lower or output_v.x[-1] < band.upper:
        raise UnsupportedError(f"the readings do not cover {span}")
    inside = output_v.x[(output_v.x >= band.lower) & (output_v.x <= band.upper)]
    if len(inside) < 5:
        raise UnsupportedError(f"fewer than five readings lie within {span}")
    x = np.union1d(inside, [band.lower, band.upper])
    y = np.interp(x, output_v.x, output_v.y)
    slope, intercept = np.polyfit(x, y, 1)
    peak_output = abs(slope) * band.width / 2
    if peak_output < 1e-9:
        raise UnsupportedError("the output does not change with frequency")
    departure = np.abs(y - (intercept + slope * x)).max()
    return float(100 * departure / peak_output)
