import statistics

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.cases import case
from tepc.calc import recordings

LEVELS = st.lists(st.floats(-120, 0), min_size=1, max_size=60)


def test_the_stroke_chart_of_figure_c30():
    chart = case("fig-c30-stroke-chart")
    levels, counts = chart.inputs["level_dbm"], chart.inputs["count"]
    charted = recordings.stroke_chart(np.repeat(levels, counts) + 0.2, 0.5)
    assert charted == (levels, counts)
    chart.check(
        total=sum(charted[1]),
        cumulative_percent=recordings.cumulative_percent(counts)[:-1],
        median_dbm=recordings.tally_level(levels, counts, 50),
        exceeded_10_percent_dbm=recordings.tally_level(levels, counts, 10),
        exceeded_90_percent_dbm=recordings.tally_level(levels[::-1], counts[::-1], 90),
    )


def test_a_tally_gives_no_level_above_its_highest_stroke():
    assert recordings.tally_level([-29, -30, -31], [0, 5, 5], 10) == -30


def test_a_run_excludes_its_end():
    runs = recordings.run_medians(np.array([0, 19, 20, 65]), np.array([1.0, 2, 7, 9]), 20)
    assert (runs.number.tolist(), runs.median.tolist()) == ([0, 1, 3], [1.5, 7, 9])


@given(st.lists(LEVELS, min_size=1, max_size=6))
def test_run_medians_agree_with_the_standard_library(runs):
    elapsed = np.array([100 * n + i for n, run in enumerate(runs) for i in range(len(run))])
    found = recordings.run_medians(elapsed, np.concatenate(runs), 100)
    assert found.median.tolist() == [statistics.median(run) for run in runs]
    assert found.lowest.tolist() == [min(run) for run in runs]
    assert found.highest.tolist() == [max(run) for run in runs]


@given(LEVELS, st.floats(0, 100))
def test_exceeded_levels_agree_with_numpy(medians, percent):
    expected = pytest.approx(np.percentile(medians, 100 - percent), abs=1e-9)
    assert recordings.exceeded_level(medians, percent) == expected


@given(LEVELS)
def test_a_stroke_chart_keeps_to_its_rows_and_loses_no_stroke(medians):
    step = recordings.stroke_step(np.array(medians), finest=0.5, most_rows=20)
    levels, counts = recordings.stroke_chart(np.array(medians), step)
    assert len(levels) <= 20
    assert sum(counts) == len(medians)


@pytest.mark.parametrize(
    ("run_s", "interval_s", "fewest"), [(1200, 1, 10), (300, 60, 3), (1200, 900, 1)]
)
def test_fewest_samples(run_s, interval_s, fewest):
    assert recordings.fewest_samples(run_s=run_s, sample_interval_s=interval_s) == fewest
