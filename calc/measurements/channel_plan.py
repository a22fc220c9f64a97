"""Where a voice channel lies in a frequency-division baseband (CCP 702-1, Table E-6).

Each stage of the multiplex keeps the lower sideband of its carrier.
"""

CHANNELS_IN_GROUP = 12
GROUPS_IN_SUPERGROUP = 5
TABULATED_SUPERGROUPS = 10

_UNMODULATED_SUPERGROUP = 2


def group_band_khz(channel: int, *, tone_khz: float = 1.0) -> float:
    """Return the frequency of a channel's tone in the 60 to 108 kHz group."""
    _require("channel", channel, CHANNELS_IN_GROUP)
    return 112 - 4 * channel - tone_khz


def supergroup_band_khz(group: int, *, in_group_khz: float) -> float:
    """Return where a frequency of a group lies in the 312 to 552 kHz supergroup."""
    _require("group", group, GROUPS_IN_SUPERGROUP)
    return 372 + 48 * group - in_group_khz


def line_band_khz(supergroup: int, *, in_supergroup_khz: float, lowered: bool = False) -> float:
    """Return where a frequency of a supergroup lies in the baseband.

    ``lowered`` is the table's other allocation of supergroup 1, at 12 to 252 kHz.
    """
    _require("supergroup", supergroup, 1 if lowered else TABULATED_SUPERGROUPS)
    if supergroup == _UNMODULATED_SUPERGROUP:
        return in_supergroup_khz
    if supergroup == 1:
        return (564 if lowered else 612) - in_supergroup_khz
    return 372 + 248 * supergroup - in_supergroup_khz


def tone_in_baseband_khz(
    *, supergroup: int, group: int, channel: int, lowered: bool = False
) -> float:
    """Return the baseband frequency of a channel's 1 kHz test tone."""
    in_supergroup_khz = supergroup_band_khz(group, in_group_khz=group_band_khz(channel))
    return line_band_khz(supergroup, in_supergroup_khz=in_supergroup_khz, lowered=lowered)


def _require(name: str, number: int, most: int) -> None:
    if not 1 <= number <= most:
        raise ValueError(f"the {name} must be from 1 to {most}, not {number}")
