"""White noise loading of a baseband, and what a noise power ratio means for one channel."""

import math
from enum import StrEnum

from tepc.calc.decibels import to_db

CHANNEL_WIDTH_KHZ = 3.1


class LoadingLaw(StrEnum):
    """How the traffic of a baseband is stood in for by white noise."""

    DCA = "dca"
    CCIR = "ccir"
    CCIR_TWO_THIRDS = "ccir-two-thirds"


def loading_dbm0(channels: int, law: LoadingLaw) -> float:
    """Return the white noise level that loads a baseband of so many channels.

    CCP 702-1, Appendix F, Section I, with the CCIR law changing at 240 channels as in
    paragraphs B-6 and C-3h. The two-thirds law is the one of Figures B-6 to B-9.
    """
    if law is LoadingLaw.DCA:
        return -10 + to_db(channels)
    if law is LoadingLaw.CCIR_TWO_THIRDS:
        return -1 + 4 * math.log10(2 * channels / 3)
    return -15 + to_db(channels) if channels >= 240 else -1 + 4 * math.log10(channels)


def bandwidth_ratio_db(
    *, low_khz: float, high_khz: float, slot_khz: float = CHANNEL_WIDTH_KHZ
) -> float:
    """Return the BWR: the loaded baseband's width over that of one slot (paragraph C-4)."""
    return to_db((high_khz - low_khz) / slot_khz)


def snr_from_npr_db(*, npr_db: float, bwr_db: float, loading_dbm0: float) -> float:
    """Return a channel's flat test-tone-to-noise ratio from an NPR or a BNR (paragraph C-4)."""
    return npr_db + bwr_db - loading_dbm0
