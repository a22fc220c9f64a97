from itertools import product

import pytest

from tepc.calc.measurements.channel_plan import (
    group_band_khz,
    line_band_khz,
    supergroup_band_khz,
    tone_in_baseband_khz,
)

# Rows of Table E-6, by group and channel: group band, supergroup band, *1, then supergroups 1-10.
TABLE_E6 = {
    (1, 2): (103, 317, 247, 295, 317, 799, 1047, 1295, 1543, 1791, 2039, 2287, 2535),
    (1, 12): (63, 357, 207, 255, 357, 759, 1007, 1255, 1503, 1751, 1999, 2247, 2495),
    (2, 1): (107, 361, 203, 251, 361, 755, 1003, 1251, 1499, 1747, 1995, 2243, 2491),
    (3, 7): (83, 433, 131, 179, 433, 683, 931, 1179, 1427, 1675, 1923, 2171, 2419),
    (4, 11): (67, 497, 67, 115, 497, 619, 867, 1115, 1363, 1611, 1859, 2107, 2355),
    (5, 12): (63, 549, 15, 63, 549, 567, 815, 1063, 1311, 1559, 1807, 2055, 2303),
}


@pytest.mark.parametrize(("group", "channel"), TABLE_E6)
def test_tones_match_table_e6(group, channel):
    in_group = group_band_khz(channel)
    assert TABLE_E6[group, channel] == (
        in_group,
        supergroup_band_khz(group, in_group_khz=in_group),
        tone_in_baseband_khz(supergroup=1, group=group, channel=channel, lowered=True),
        *(tone_in_baseband_khz(supergroup=n, group=group, channel=channel) for n in range(1, 11)),
    )


@pytest.mark.parametrize(
    ("supergroup", "group", "khz"),
    [(1, 5, 104.08), (2, 1, 315.92), (3, 2, 752.08), (10, 5, 2344.08)],
)
def test_group_pilots_match_table_e6(supergroup, group, khz):
    pilot = supergroup_band_khz(group, in_group_khz=104.08)
    assert line_band_khz(supergroup, in_supergroup_khz=pilot) == pytest.approx(khz)


def test_600_channels_lie_apart_within_their_baseband():
    every = product(range(1, 11), range(1, 6), range(1, 13))
    tones = {tone_in_baseband_khz(supergroup=s, group=g, channel=c) for s, g, c in every}
    assert (len(tones), min(tones), max(tones)) == (600, 63, 2539)


@pytest.mark.parametrize("beyond", [{"supergroup": 11}, {"group": 0}, {"channel": 13}])
def test_a_number_outside_the_table_is_named(beyond):
    ((name, number),) = beyond.items()
    with pytest.raises(ValueError, match=f"{name} must be .* not {number}"):
        tone_in_baseband_khz(**{"supergroup": 1, "group": 1, "channel": 1} | beyond)
