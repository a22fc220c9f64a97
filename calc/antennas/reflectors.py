"""Gain of flat passive reflectors, far and near (CCP 702-1, Appendix F, Sections V and VI).

Areas are projected on the plane normal to the beam. The near-field gains stand in for the charts
(Section V, figures 9 and 10): they are the Fresnel diffraction of a square of the projected area.
"""

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tepc.calc.propagation.free_space import wavelength_m

NEAR_FIELD_INVERSE_K = 2.5  # a reflector is in a dish's near field below this
CLOSE_COUPLING_DB = 7.0  # two are close coupled if the space loss is within this of the gain
_EDGE_TAPER = 0.684  # a parabolic illumination that is 10 dB down at the rim
_QUADRATURE_POINTS = 48


def projected_area_m2(
    *, area_m2: float, included_angle_deg: float, vertical_angle_deg: float = 0.0
) -> float:
    """Return the area that the beams see, given the horizontal angle between them."""
    if not 0 <= included_angle_deg < 180:
        raise ValueError(f"the included angle is {included_angle_deg:g}°, but must be under 180°")
    half_angle = math.radians(included_angle_deg / 2)
    return area_m2 * math.cos(half_angle) * math.cos(math.radians(vertical_angle_deg))


def reflector_gain_db(*, projected_area_m2: float, frequency_mhz: float) -> float:
    """Return the far-field gain for the incoming and the reflected beam together."""
    return 20 * math.log10(4 * math.pi * projected_area_m2 / wavelength_m(frequency_mhz) ** 2)


def inverse_k(*, projected_area_m2: float, spacing_m: float, frequency_mhz: float) -> float:
    """Return 1/K, the spacing of a dish and a reflector as the near-field chart measures it."""
    return math.pi * wavelength_m(frequency_mhz) * spacing_m / (4 * projected_area_m2)


def size_ratio(*, diameter_m: float, projected_area_m2: float) -> float:
    """Return ℓ, the dish's diameter over that of a circle of the reflector's area."""
    return diameter_m * math.sqrt(math.pi / (4 * projected_area_m2))


def near_field_gain_db(*, inverse_k: float, size_ratio: float) -> float:
    """Return α_n: the gain of a dish and reflector over the dish alone in the reflector's place."""
    # Lengths are in sides of the reflector; the mean is taken over one quadrant of the dish.
    scale = math.sqrt(math.pi / (2 * inverse_k))
    radius = size_ratio / math.sqrt(math.pi)
    nodes, weights = np.polynomial.legendre.leggauss(_QUADRATURE_POINTS)
    r = (nodes[:, np.newaxis] + 1) / 2
    angle = (nodes + 1) * math.pi / 4
    weight = np.outer(weights, weights) * r * (1 - _EDGE_TAPER * r**2)
    across, up = radius * r * np.cos(angle), radius * r * np.sin(angle)
    field = _strip_field(across, scale) * _strip_field(up, scale)
    return 20 * math.log10(abs(np.sum(weight * field) / np.sum(weight)))


def inverse_k_squared(*, smaller_area_m2: float, spacing_m: float, frequency_mhz: float) -> float:
    """Return 1/K², the spacing of two reflectors as the close-coupling chart measures it."""
    return 2 * wavelength_m(frequency_mhz) * spacing_m / smaller_area_m2


def close_coupling_gain_db(*, inverse_k_squared: float, side_ratio: float) -> float:
    """Return α_p: the gain of two close reflectors over the smaller alone. The ratio is b/a."""
    scale = 2 / math.sqrt(inverse_k_squared)
    u = scale * np.array([side_ratio + 1, side_ratio - 1]) / 2
    antiderivative = u * _fresnel(u) + 1j / math.pi * np.exp(0.5j * math.pi * u**2)
    return 40 * math.log10(abs(antiderivative[0] - antiderivative[1]) * math.sqrt(2) / scale)


def _strip_field(x: NDArray[np.float64], scale: float) -> NDArray[np.complex128]:
    """U(x), the field off the axis of a uniformly lit strip of unit width."""
    return (_fresnel(scale * (0.5 - x)) + _fresnel(scale * (0.5 + x))) / math.sqrt(2)


def _fresnel(u: ArrayLike) -> NDArray[np.complex128]:
    from scipy.special import fresnel

    sine, cosine = fresnel(u)
    return np.asarray(cosine + 1j * sine)
