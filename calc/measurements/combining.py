"""What a diversity combiner should make of its receivers' thermal noise (CCP 702-1, D-1f)."""

from collections.abc import Sequence

from tepc.calc.decibels import power_sum_db


def combined_noise_dbm0(noise_dbm0: Sequence[float], *, order: int) -> float:
    """Return the noise after maximal ratio combining of the `order` quietest receivers.

    Their signal-to-noise ratios add, so equal receivers gain 3 dB in dual diversity and 6 dB in
    quadruple. Without diversity the better receiver is used alone.
    """
    if not 1 <= order <= len(noise_dbm0):
        raise ValueError(f"{len(noise_dbm0)} receivers cannot give diversity of order {order}")
    return -power_sum_db(*(-noise for noise in sorted(noise_dbm0)[:order]))
