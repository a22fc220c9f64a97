import pytest

from support.links import BARE_LINK, record_of

SWEEP = "[{{line: M, sweep: [{{frequency: {} MHz, vswr: 1.1}}, {{frequency: {} MHz, vswr: {}}}]}}]"


def plots(record):
    return [p for at in record.finding("vswr").outcomes for r in at.reductions for p in r.plots]


def two_sweeps(folder, at_b, files=None):
    tests = f"vswr: {{a: {SWEEP.format(7000, 7100, 1.2)}, b: {SWEEP.format(*at_b)}}}"
    return record_of(folder, BARE_LINK, tests, files)


def test_like_plots_share_axes_that_hold_all_of_their_data(tmp_path):
    a, b = plots(two_sweeps(tmp_path, (7050, 7200, 2.0)))
    assert (a.x, a.y) == (b.x, b.y)
    assert (a.x.low, a.x.high, a.y.low, a.y.high) == pytest.approx((6990, 7210, 1, 2.05))


def test_sweeps_of_two_bands_keep_their_own_frequencies(tmp_path):
    a, b = plots(two_sweeps(tmp_path, (4000, 4100, 2.0)))
    assert (a.x.low, b.x.low, a.y) == (None, None, b.y)


def test_a_retest_elsewhere_does_not_mark_a_plot_as_changed(tmp_path):
    retest = "format: 1\ndate: 2025-01-02\nreason: Again.\n"
    retest += f"tests: {{vswr: {{b: {SWEEP.format(7000, 7100, 3)}}}}}"
    record = two_sweeps(tmp_path, (7000, 7100, 1.5), {"retests/r.yaml": retest})
    (a, b), (a_before, b_before) = plots(record), plots(record.previous)
    assert a.y.high > 3
    assert (a == a_before, b == b_before) == (True, False)
