"""Antenna gain lost on a scatter path (CCP 702-1, Figure B-5; Technical Note 101, section 9.4)."""

import math
from dataclasses import dataclass

from tepc.calc.decibels import to_db

# Within these bounds, and for equal dishes, the closed form is within 0.5 dB of its integral.
CHECKED_ASYMMETRY = (0.25, 4.0)
CHECKED_GREATEST_NU = 2.5
CHECKED_GREATEST_PARAMETER = 10.0


@dataclass(frozen=True, kw_only=True)
class Coupling:
    """The lines of Figure B-5."""

    nu: float
    path_asymmetry: float  # s
    antenna_asymmetry: float  # μ
    n: float
    contraction: float  # f(ν)
    n_hat: float  # with sμ, what enters figure 9.8 of Technical Note 101
    mean_parameter: float  # m, what enters the stand-in for that figure
    loss_db: float


def multipath_coupling(
    *,
    alpha_rad: float,
    beta_rad: float,
    tx_semi_beamwidth_rad: float,
    rx_semi_beamwidth_rad: float,
    eta_s: float,
) -> Coupling:
    """Return the forward scatter multipath coupling loss L_gp, with its working."""
    if min(alpha_rad, beta_rad) <= 0:
        raise ValueError(f"α = {alpha_rad:g} and β = {beta_rad:g} rad must both be above 0")
    nu = eta_s / 2
    contraction = (1.36 + 0.116 * nu) / (1 + 0.36 * math.exp(-0.56 * nu))
    # The sheet takes α/δ_t for sμ ≥ 1 and β/δ_r otherwise: the larger of the two.
    n = max(alpha_rad / tx_semi_beamwidth_rad, beta_rad / rx_semi_beamwidth_rad)
    mean_n = (alpha_rad + beta_rad) / (tx_semi_beamwidth_rad + rx_semi_beamwidth_rad)
    mean_parameter = (mean_n + 0.03 * nu) / contraction
    return Coupling(
        nu=nu,
        path_asymmetry=alpha_rad / beta_rad,
        antenna_asymmetry=rx_semi_beamwidth_rad / tx_semi_beamwidth_rad,
        n=n,
        contraction=contraction,
        n_hat=(n + 0.03 * nu) / contraction,
        mean_parameter=mean_parameter,
        loss_db=coupling_loss_db(mean_parameter),
    )


def coupling_loss_db(mean_parameter: float) -> float:
    """Return L_gp by a stand-in for figure 9.8 of Technical Note 101.

    A closed form fitted to the scatter integral of Hartman and Wilkerson's model: Gaussian beams
    at their best elevation, and a cross-section that falls as θ⁻⁵ and exponentially with height.
    """
    m = mean_parameter
    return to_db(1 + 0.82 * m + 0.89 * m**2 + 0.06 * m**3)
