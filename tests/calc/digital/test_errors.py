import math
import random

import pytest

from support.cases import case, case_names
from tepc.calc.digital import objectives, soak
from tepc.calc.digital.error_counts import (
    ErrorCounts,
    count_bit_errors,
    count_block_errors,
    total_counts,
    two_way_unavailable_s,
)
from tepc.calc.digital.worst_month import minutes_per_year

RUNS = "runs_of_seconds_and_errored_blocks"


def counted(runs, blocks_per_s=1000):
    seconds = [blocks for length, blocks in runs for _ in range(length)]
    return count_block_errors(
        [0 if second == "defect" else second for second in seconds],
        blocks_per_s=blocks_per_s,
        defects=[second == "defect" for second in seconds],
    )


def attributes(counts, *names):
    return {name: getattr(counts, name) for name in names}


@pytest.mark.parametrize("name", [n for n in case_names("g826-") if RUNS in case(n).inputs])
def test_counting_from_seconds(name, check):
    found = counted(case(name).inputs[RUNS], case(name).inputs["blocks_per_s"])
    totals = attributes(found.counts, "uas", "es", "ses", "bbe", "esr", "sesr", "bber")
    check(case(name), **totals, unavailable_periods=found.unavailable_periods)


def test_a_path_is_unavailable_when_either_direction_is():
    example = case("g826-two-way")
    out, back = counted(example.inputs["runs_a_to_b"]), counted(example.inputs["runs_b_to_a"])
    example.check(
        uas_a_to_b=out.counts.uas,
        uas_b_to_a=back.counts.uas,
        uas_path=two_way_unavailable_s(out, back),
    )
    with pytest.raises(ValueError, match="same seconds"):
        two_way_unavailable_s(out, counted([(1, 0)]))


def test_ratios_of_a_radios_counters():
    example = case("g826-real-counters")
    given = dict(example.inputs)
    counts = ErrorCounts(measured_s=given.pop("elapsed_s"), **given)
    example.check(**attributes(counts, "availability_percent", "esr", "sesr", "bber"))


def test_counting_agrees_with_a_counter_that_looks_ahead():
    draw = random.Random(826)
    for _ in range(200):
        runs = [(draw.randint(1, 12), draw.choice([0, 7, 500])) for _ in range(draw.randint(0, 12))]
        severe = [blocks == 500 for length, blocks in runs for _ in range(length)]
        down, expected = False, []
        for second in range(len(severe)):
            down ^= severe[second : second + 10] == [not down] * 10
            expected.append(down)
        assert counted(runs).unavailable.tolist() == expected


def test_missing_seconds_are_left_out_and_reported():
    found = counted([(5, 0), (5, 500), (3, math.nan), (5, 500), (10, 0)])
    assert (found.missing_s, found.counts.measured_s, found.counts.uas) == (3, 25, 10)
    assert counted([(4, math.nan)]).counts.availability_percent is None


def test_a_severe_period_is_three_to_nine_seconds():
    runs = [run for length in (2, 3, 9, 10) for run in ((length, 500), (10, 0))]
    assert counted(runs).severe_periods == 2


def test_counting_bits():
    counts = count_bit_errors([0, 1, 63, 64], bits_per_s=64_000).counts
    assert (counts.es, counts.ses, counts.bbe, counts.bber) == (3, 1, None, None)


@pytest.mark.parametrize("count", [-1, 0.5, math.inf])
def test_an_impossible_count_is_refused(count):
    with pytest.raises(ValueError, match="whole number"):
        count_block_errors([0, count], blocks_per_s=1000)


def test_periods_add_up():
    up = ErrorCounts(measured_s=900, uas=0, es=9, ses=1, bbe=5, background_blocks=899_000)
    down = ErrorCounts(measured_s=900, uas=901, es=0, ses=0)
    total = total_counts([up, down])
    assert (total.availability_percent, total.esr, total.bber) == (50, 0.01, None)
    assert total_counts([up, up]).bber == 5 / 899_000


def test_the_length_of_a_soak(check):
    example = case("ber-confidence")
    aim = dict(example.inputs)
    rates = aim.pop("rate_mbit_per_s")
    check(example, error_free_s=[soak.needed_duration_s(**aim, rate_mbit_per_s=r) for r in rates])


@pytest.mark.parametrize(("errors", "mean"), [(0, 2.9957), (1, 4.7439), (3, 7.7537)])
def test_confidence_follows_poissons_upper_limits(errors, mean):
    run = {"duration_s": 1000, "rate_mbit_per_s": 1000, "errors": errors}
    assert 1e12 * soak.ber_upper_bound(**run, confidence=0.95) == pytest.approx(mean, abs=1e-4)
    assert soak.ber_confidence(**run, ber=mean * 1e-12) == pytest.approx(0.95, abs=1e-5)


def test_long_haul_availability(check):
    example = case("f1703-long-haul")
    out = [objectives.long_haul_unavailability(length_km=km) for km in example.inputs["length_km"]]
    minutes = [minutes_per_year(percent=100 * fraction) for fraction in out]
    check(example, unavailability=out, minutes_per_year=minutes)


def test_an_access_links_share():
    example = case("f1668-access")
    whole = objectives.end_to_end_objectives(rate_mbit_per_s=150.336, bands=objectives.G828)
    part = whole.allocated(example.inputs["allocation"])
    example.check(
        **attributes(part, "esr", "sesr", "bber"),
        ses_per_month=part.sesr * example.inputs["month_s"],
    )


def test_objectives_by_rate():
    assert objectives.end_to_end_objectives(rate_mbit_per_s=2.048).esr == 0.04
    assert objectives.end_to_end_objectives(rate_mbit_per_s=400).allocated(0.1).esr is None
    with pytest.raises(ValueError, match="3500, not 10000"):
        objectives.end_to_end_objectives(rate_mbit_per_s=10_000)


@pytest.mark.parametrize(("km", "share"), [(20, 0.006), (80, 0.0096), (500, 0.02)])
def test_a_long_haul_links_share(km, share):
    assert objectives.long_haul_share(length_km=km) == pytest.approx(share)


def test_bringing_into_service(check):
    example = case("m2100-24h")
    given = example.inputs
    es, ses = (
        objectives.bringing_into_service_limits(
            share=given["allocation"], duration_s=given["duration_s"], reference_ratio=ratio
        )
        for ratio in given["reference_es_ses"]
    )
    check(
        example,
        objective_es_ses=[es.objective, ses.objective],
        s1=[es.accept_up_to, ses.accept_up_to],
        s2=[es.reject_from, ses.reject_from],
    )
    assert [es.outcome(n) for n in (30, 31, 55, 56)] == ["accept", "extend", "extend", "reject"]
