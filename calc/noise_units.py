"""Units of voice channel noise, all at the zero transmission level point.

The relations are those of CCP 702-1, Appendix F, Sections I and II:

    S/N (flat) = -dBm0 = 90 - dBrn0 = 88.5 - dBrnC0 = 87.5 - 10 log pWp0 = 82.5 - dBa0

They sit 0.5 dB from the common convention (88 and 82); every sheet of the handbook uses these.
The weighting allowances hold for white noise only.
"""

from tepc.calc.decibels import from_db, to_db

REFERENCE_NOISE_DBM = -90.0
C_MESSAGE_WEIGHTING_DB = 1.5
PSOPHOMETRIC_WEIGHTING_DB = 2.5
F1A_ADJUSTMENT_DB = 7.5  # from dBrn0 flat to dBa0


def dbrn0_from_dbm0(noise_dbm0: float) -> float:
    """Return flat noise in dB above reference noise."""
    return noise_dbm0 - REFERENCE_NOISE_DBM


def dbrnc0_from_dbm0(noise_dbm0: float) -> float:
    """Return the C-message reading of flat white noise."""
    return dbrn0_from_dbm0(noise_dbm0) - C_MESSAGE_WEIGHTING_DB


def dbm0_from_dbrnc0(noise_dbrnc0: float) -> float:
    """Return the flat level of white noise with this C-message reading."""
    return noise_dbrnc0 + C_MESSAGE_WEIGHTING_DB + REFERENCE_NOISE_DBM


def pwc0_from_dbrnc0(noise_dbrnc0: float) -> float:
    """Return C-message noise in picowatts."""
    return from_db(noise_dbrnc0)


def dbrnc0_from_pwc0(noise_pwc0: float) -> float:
    """Return C-message noise in dB above one picowatt."""
    return to_db(noise_pwc0)


def pwc0_from_snr(flat_snr_db: float) -> float:
    """Return the C-message noise of a channel with this flat test-tone-to-noise ratio."""
    return pwc0_from_dbrnc0(dbrnc0_from_dbm0(-flat_snr_db))
