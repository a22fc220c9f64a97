"""The earth's magnetic field at a place, from the IGRF coefficients of the ppigrf package."""

import datetime

from tepc.calc.planning.sky_wave import magnetic_angles_deg
from tepc.reports.problems import InputError, Location, Problem

YEARS = (1900, 2029)  # the span of IGRF-14


def dip_and_declination_deg(
    *, latitude_deg: float, longitude_deg: float, year: int, asked_at: Location
) -> tuple[float, float]:
    """Return the dip and the easterly declination at sea level at the start of a year."""
    try:
        from ppigrf import igrf
    except ImportError:
        cause = "the magnetic dip needs the ppigrf package, which is not installed."
        mend = "Run: pip install ppigrf, or enter this terminal's dip and declination."
        raise InputError(Problem(asked_at, cause, mend)) from None
    off_the_pole_deg = max(-89.999, min(89.999, latitude_deg))  # east has no meaning at a pole
    east, north, up = igrf(longitude_deg, off_the_pole_deg, 0, datetime.datetime(year, 1, 1))
    return magnetic_angles_deg(east=east.item(), north=north.item(), up=up.item())
