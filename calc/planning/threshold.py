"""The noise and operating threshold of a whole receiving system: CCIR Report 413.

Powers and noise factors are referred to the terminals of the equivalent loss-free antenna.
"""

from collections.abc import Sequence

import numpy as np

from tepc.calc.decibels import from_db, to_db

# Section 7 chooses the reference temperature so that kT0 is a round number of decibels.
REFERENCE_TEMPERATURE_K = 288.37
KT0_DBW_PER_HZ = -204.0
# The report asks for a "negligibly small" gain at the edges of a response; this depth is ours.
SKIRT_DEPTH_DB = 20.0


def approximate_noise_factor_db(
    *, antenna_db: float, circuit_loss_db: float, line_loss_db: float, receiver_db: float
) -> float:
    """Return F_op with both losses at T0 and no spurious response (annex I, equation z)."""
    return to_db(from_db(antenna_db) - 1 + from_db(circuit_loss_db + line_loss_db + receiver_db))


def own_noise_factor(
    *,
    circuit_loss_db: float,
    line_loss_db: float,
    receiver_db: float,
    circuit_temperature_k: float = REFERENCE_TEMPERATURE_K,
    line_temperature_k: float = REFERENCE_TEMPERATURE_K,
    spurious_factor: float = 1.0,
    receiver_spurious_factor: float = 1.0,
    bandwidth_ratio: float = 1.0,
) -> float:
    """Return what the system itself adds to f_op: annex I, equation t, less its h f_a.

    The spurious factors are h and h_r, and the bandwidth ratio is b_r/b. The losses are taken
    as constant over the band, so that g_r/g_0 is their product.
    """
    receiver = from_db(receiver_db)
    if receiver_db < to_db(receiver_spurious_factor):
        raise ValueError(
            f"a noise factor of {receiver_db:g} dB is below the "
            f"{to_db(receiver_spurious_factor):.2f} dB that the spurious responses alone cause"
        )
    circuit, line = from_db(circuit_loss_db), from_db(line_loss_db)
    losses_k = (circuit - 1) * circuit_temperature_k + circuit * (line - 1) * line_temperature_k
    amplifier = bandwidth_ratio * circuit * line * (receiver - receiver_spurious_factor)
    return spurious_factor * losses_k / REFERENCE_TEMPERATURE_K + amplifier


def operating_noise_factor_db(
    *, antenna_db: float, own_factor: float, spurious_factor: float = 1.0
) -> float:
    """Return F_op in its general form (annex I, equation t). It is negative below T0."""
    return to_db(spurious_factor * from_db(antenna_db) + own_factor)


def noise_temperature_k(noise_factor_db: float) -> float:
    """Return T_op from F_op (equation 19), or T_a from F_a (annex I, equation q)."""
    return from_db(noise_factor_db) * REFERENCE_TEMPERATURE_K


def noise_factor_db(temperature_k: float) -> float:
    """Return F_a from the antenna's noise temperature (annex I, equation q)."""
    return to_db(temperature_k / REFERENCE_TEMPERATURE_K)


def noise_bandwidth(
    *, frequencies_hz: Sequence[float], gains_db: Sequence[float]
) -> tuple[float, float]:
    """Return b in hertz and the spurious response factor h of a measured response (13, 14).

    The gain runs straight in decibels between the points. The principal response ends, on each
    side of the peak, at the first trough that is ``SKIRT_DEPTH_DB`` down.
    """
    steps_hz = np.diff(frequencies_hz)
    if len(gains_db) < 3 or np.any(steps_hz <= 0):
        raise ValueError("a response needs three or more points in order of rising frequency")
    relative_db = np.asarray(gains_db) - max(gains_db)
    if (edge_db := max(relative_db[0], relative_db[-1])) > -SKIRT_DEPTH_DB:
        raise ValueError(
            f"the response ends only {abs(edge_db):g} dB below its peak, "
            f"and must fall by {SKIRT_DEPTH_DB:g} dB on both sides"
        )
    from scipy.special import exprel

    nepers = relative_db * np.log(10) / 10
    areas_hz = (
        steps_hz * np.exp(np.maximum(nepers[:-1], nepers[1:])) * exprel(-abs(np.diff(nepers)))
    )
    peak = int(np.argmax(relative_db))
    first = peak - _steps_to_trough(relative_db[peak::-1].tolist())
    last = peak + _steps_to_trough(relative_db[peak:].tolist())
    bandwidth_hz = float(areas_hz[first:last].sum())
    return bandwidth_hz, float(areas_hz.sum()) / bandwidth_hz


def noise_power_dbw(*, noise_factor_db: float, bandwidth_hz: float) -> float:
    """Return the noise power f k T0 b (equation 28 with R = 0)."""
    return noise_factor_db + to_db(bandwidth_hz) + KT0_DBW_PER_HZ


def operating_threshold_dbw(
    *, required_snr_db: float, noise_factor_db: float, bandwidth_hz: float
) -> float:
    """Return P_mr, the median signal power that just gives the grade of service (equation 40)."""
    return required_snr_db + noise_power_dbw(
        noise_factor_db=noise_factor_db, bandwidth_hz=bandwidth_hz
    )


def transmitter_power_dbw(
    *, received_dbw: float, basic_loss_db: float, path_gain_db: float, transmit_loss_db: float
) -> float:
    """Return the transmitter power that delivers a received power (equation 33).

    The transmit loss is that of the line and the antenna circuit together.
    """
    return received_dbw + transmit_loss_db + basic_loss_db - path_gain_db


def _steps_to_trough(outward_db: Sequence[float]) -> int:
    for step, gain_db in enumerate(outward_db[:-1]):
        if gain_db <= -SKIRT_DEPTH_DB and outward_db[step + 1] > gain_db:
            return step
    return len(outward_db) - 1
