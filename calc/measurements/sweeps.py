"""Readings taken against a swept quantity, read between their points and never beyond them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


class UnsupportedError(ValueError):
    """The readings are valid, but do not hold the result asked for. The message says why."""


@dataclass(frozen=True, eq=False)
class Sweep:
    """Readings `y` at strictly rising settings `x`."""

    x: Array
    y: Array

    @classmethod
    def of(cls, settings: Sequence[float], readings: Sequence[float | None]) -> Self:
        """Sort readings by setting, leave out those not taken and average repeated ones."""
        pairs = [(x, y) for x, y in zip(settings, readings, strict=True) if y is not None]
        if not pairs:
            raise UnsupportedError("there are no readings")
        x, y = columns = np.array(pairs, dtype=float).T
        if not np.isfinite(columns).all():
            raise ValueError("every setting and reading must be a finite number")
        for order in (1, -1):  # most are in order already
            if (x[::order][1:] > x[::order][:-1]).all():
                return cls(x[::order].copy(), y[::order] + 0.0)
        distinct, group = np.unique(x, return_inverse=True)
        return cls(distinct, np.bincount(group, y) / np.bincount(group))

    def at(self, setting: float, *, within: float = 0.0) -> float:
        """Return the reading at a setting: one taken `within` so much of it, or interpolated."""
        nearest = int(np.abs(self.x - setting).argmin())
        if abs(self.x[nearest] - setting) <= within + 1e-9:
            return float(self.y[nearest])
        if not self.x[0] < setting < self.x[-1]:
            raise UnsupportedError(
                f"the readings run from {self.x[0]:g} to {self.x[-1]:g} "
                f"and do not reach {round(setting, 2):g}"
            )
        return float(np.interp(setting, self.x, self.y))

    def crossings(self, level: float) -> list[float]:
        """Return each setting at which the readings pass through a level, in rising order."""
        offset = self.y - level
        before = np.flatnonzero(offset[:-1] * offset[1:] < 0)
        share = offset[before] / (offset[before] - offset[before + 1])
        between = self.x[before] + share * np.diff(self.x)[before]
        return sorted(map(float, (*between, *self.x[np.abs(offset) == 0])))
