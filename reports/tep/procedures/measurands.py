"""Measurands that more than one test, or a test and a form, have in common."""

from tepc.reports.record.results import Better, Measurand, Point
from tepc.reports.record.value import format_number

# Its limit is the link's DCA operational standard, which a link states under ``limits``.
CHANNEL_NOISE = Measurand(
    "channel_noise", "C-message noise", "dBrnC0", 1, Better.LOWER, headline=True
)
PHASE_JITTER = Measurand(
    "phase_jitter", "peak-to-peak phase jitter", "°", 2, Better.LOWER, headline=True
)

# The conditions of an NPR measurement, which the tabulations print beside it.
SLOT_FREQUENCY = Measurand("slot_frequency", "slot frequency", "kHz", None)
NOISE_LOADING = Measurand("noise_loading", "white noise loading", "dBm0")
TEST_RSL = Measurand("test_rsl", "RSL during the test", "dBm")


def slot_point(slot: str, frequency_khz: float | None) -> Point:
    """Return the ``low``, ``mid`` or ``high`` slot as the point of a result."""
    at = "" if frequency_khz is None else f", {format_number(frequency_khz)} kHz"
    return Point(slot, f"{slot} slot{at}")
