"""The electrical constants of the ground, and what they do to a wave. TN 101, annex III."""

import cmath
import math
from dataclasses import dataclass
from typing import Literal

Polarization = Literal["horizontal", "vertical"]


@dataclass(frozen=True, slots=True)
class Ground:
    permittivity: float
    """Relative to free space."""
    conductivity_s_per_m: float

    def __post_init__(self) -> None:
        if not (self.permittivity > 1 and self.conductivity_s_per_m > 0):
            raise ValueError(
                "ground needs a permittivity above 1 and a conductivity above 0, not "
                f"{self.permittivity:g} and {self.conductivity_s_per_m:g} S/m"
            )

    def loss_term(self, frequency_mhz: float) -> float:
        """Return x, the imaginary part of the permittivity (III.7)."""
        return 1.8e4 * self.conductivity_s_per_m / frequency_mhz


GROUNDS = {
    "poor": Ground(4, 0.001),
    "average": Ground(15, 0.005),
    "good": Ground(25, 0.02),
    "fresh-water": Ground(81, 0.01),
    "sea": Ground(81, 5),
}


@dataclass(frozen=True, slots=True)
class Wave:
    """A carrier and the ground that it passes over."""

    frequency_mhz: float
    polarization: Polarization = "horizontal"
    ground: Ground = GROUNDS["average"]

    def reflection(self, grazing_rad: float) -> tuple[float, float]:
        """Return R and c (rad) of the coefficient R exp[-i(π - c)]. (III.7) to (III.14)."""
        permittivity = complex(self.ground.permittivity, -self.ground.loss_term(self.frequency_mhz))
        root = cmath.sqrt(permittivity - math.cos(grazing_rad) ** 2)
        sine = math.sin(grazing_rad) * (permittivity if self.polarization == "vertical" else 1)
        return cmath.polar((root - sine) / (root + sine))

    def diffraction_constants(self) -> tuple[float, float]:
        """Return K for a radius of 8497 km, and b in degrees. (III.40), (III.41)."""
        epsilon, x = self.ground.permittivity, self.ground.loss_term(self.frequency_mhz)
        k = 1.7778e-2 * self.frequency_mhz ** (-1 / 3) / math.sqrt(math.hypot(epsilon - 1, x))
        angle_deg = math.degrees(math.atan2(epsilon - 1, x))
        if self.polarization == "horizontal":
            return k, 180 - angle_deg
        return k * math.hypot(epsilon, x), 2 * math.degrees(math.atan2(epsilon, x)) - angle_deg
