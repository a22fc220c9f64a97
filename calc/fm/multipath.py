"""Intermodulation noise from scatter multipath (CCP 702-1, Figures B-7 and B-8).

The handbook's copy of Figure B-8 keeps its column heads and three columns, but not its working.
This is a reconstruction from the path geometry. It gives S/I = 84.3 dB on link T-1609, where the
handbook prints 61.7 dB, so it is unconfirmed and may be optimistic.
"""

import math
from dataclasses import dataclass

from tepc.calc.antennas.dish import off_axis_loss_db
from tepc.calc.fm.echo import interference_ratio_db
from tepc.calc.propagation.free_space import LIGHT_M_PER_US

MULTIPLE_ECHO_CORRECTION_DB = 9.0
ECHO_RATIOS_DB = tuple(range(2, 31, 2))


@dataclass(frozen=True, kw_only=True)
class ScatterEcho:
    """One row of Figure B-8: the echo from a height at which scatter is weaker by so much."""

    echo_ratio_db: float  # r_e
    angle_excess: float  # ρ - 1
    delay_excess: float  # ρ² - 1
    tx_angle_rad: float  # φ_t
    tx_reduction_db: float  # r_at
    rx_angle_rad: float  # φ_r
    rx_reduction_db: float  # r_ar
    delay_us: float  # T
    interference_ratio_db: float  # K

    @property
    def total_ratio_db(self) -> float:
        """r_t, the RF signal-to-echo ratio with the antennas' discrimination."""
        return self.echo_ratio_db + self.tx_reduction_db + self.rx_reduction_db

    @property
    def signal_to_interference_db(self) -> float:
        """S/I in the top channel, were this the only echo."""
        return self.total_ratio_db + self.interference_ratio_db


def scatter_echoes(
    *,
    distance_km: float,
    alpha_rad: float,
    beta_rad: float,
    tx_semi_beamwidth_rad: float,
    rx_semi_beamwidth_rad: float,
    deviation_ratio: float,
    top_khz: float,
) -> tuple[ScatterEcho, ...]:
    """Return the rows of Figure B-8, for beams on the horizon. The least S/I is the link's."""
    crossover_delay_us = 1e3 * distance_km * alpha_rad * beta_rad / (2 * LIGHT_M_PER_US)

    def echo(ratio_db: float) -> ScatterEcho:
        rho = math.pow(10, ratio_db / 70)
        tx_angle_rad, rx_angle_rad = alpha_rad * (rho - 1), beta_rad * (rho - 1)
        delay_us = (rho**2 - 1) * crossover_delay_us
        return ScatterEcho(
            echo_ratio_db=ratio_db,
            angle_excess=rho - 1,
            delay_excess=rho**2 - 1,
            tx_angle_rad=tx_angle_rad,
            tx_reduction_db=off_axis_loss_db(tx_angle_rad / tx_semi_beamwidth_rad),
            rx_angle_rad=rx_angle_rad,
            rx_reduction_db=off_axis_loss_db(rx_angle_rad / rx_semi_beamwidth_rad),
            delay_us=delay_us,
            interference_ratio_db=interference_ratio_db(
                deviation_ratio=deviation_ratio, delay_cycles=1e-3 * top_khz * delay_us
            ),
        )

    return tuple(map(echo, ECHO_RATIOS_DB))


def multipath_npr_db(
    *, signal_to_interference_db: float, diversity_gain_db: float, emphasis_gain_db: float
) -> float:
    """Return the top channel's NPR due to multipath (Figure B-7)."""
    improvement_db = diversity_gain_db + emphasis_gain_db
    return signal_to_interference_db - MULTIPLE_ECHO_CORRECTION_DB + improvement_db
