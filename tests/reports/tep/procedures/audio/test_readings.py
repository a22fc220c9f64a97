"""The tests that take one row of readings for a channel."""

import pytest

from support.procedures import found, link_with, outcome_of, refusal_of, verdicts


def one(keys):
    return f"- {{channel: 2-4-1, {keys}}}"


@pytest.mark.parametrize(
    ("test", "keys", "name", "number", "origin"),
    [
        ("customer_levels", "data: -13 dBm0", "data_level", -13, "measured"),
        (
            "test_tone",
            "point: 4, tlp: -35 dBm, monitor_tlp: -60 dBm, level: -69.5 dBm",
            "level_deviation",
            0.5,
            "computed",
        ),
        (
            "test_tone",
            "point: 9, tlp: -8 dBm, tone: 0 dBm0, level: -9 dBm",
            "level_deviation",
            -1,
            "computed",
        ),
        ("test_tone", "point: 9, deviation: 2", "level_deviation", 2, "entered"),
        (
            "idle_noise",
            "c_message: 100 pWC0, flat: -60 dBm0",
            "weighting_difference",
            10,
            "computed",
        ),
        (
            "harmonic_distortion",
            "fundamental: -10 dBm0, second: -50 dBm0, third: -50 dBm0",
            "harmonic_distortion",
            2**0.5,
            "computed",
        ),
        (
            "frequency_translation",
            "sent: 1 kHz, received: 999.2 Hz",
            "frequency_translation",
            -0.8,
            "computed",
        ),
        ("frequency_translation", "translation: 0 Hz", "frequency_translation", 0, "entered"),
        ("phase_jitter", "smear: 0.5, cycle: 10", "phase_jitter", 18, "computed"),
        ("crosstalk", "near_level: -66 dBm0, far_loss: 70", "near_end_crosstalk", 56, "computed"),
        ("crosstalk", "near_level: -66 dBm0, far_loss: 70", "far_end_crosstalk", 70, "entered"),
        (
            "error_rate",
            "bit_rate: 1200 b/s, rate: 2e-6, duration: 8 h",
            "bit_error_rate",
            2e-6,
            "entered",
        ),
    ],
)
def test_reductions_by_hand(tmp_path, test, keys, name, number, origin):
    value = found(outcome_of(tmp_path, test, one(keys)), name).value
    assert (value.number, value.origin) == (pytest.approx(number), origin)


@pytest.mark.parametrize(
    ("test", "keys", "cause"),
    [
        ("customer_levels", "service: Voice", "none of data, speech"),
        ("test_tone", "point: 9, level: -18 dBm", "without tlp"),
        ("idle_noise", "atypical: noisy", "has no reading"),
        ("impulse_noise", "duration: 15 min, high: 3", "without high_level"),
        (
            "impulse_noise",
            "duration: 15 min, low_level: 72 dBrnC0, low: 1, high_level: 60 dBrnC0, high: 3",
            "not above low_level",
        ),
        (
            "harmonic_distortion",
            "fundamental: -10 dBm0, second: 45 dBm0, third: -60 dBm0",
            "not below the fundamental",
        ),
        ("harmonic_distortion", "fundamental: -10 dBm0, second: -45 dBm0", "without third"),
        ("phase_jitter", "smear: 12, cycle: 10", "smear, 12"),
        ("crosstalk", "near_level: -70 dBm0, near_loss: 60", "both given"),
        ("error_rate", "bit_rate: 1200 b/s, rate: 0", "none of runs, duration"),
        (
            "error_rate",
            "bit_rate: 75 b/s, runs: {elapsed: 1 s, errors: 99}",
            "more than the 75 bits",
        ),
        (
            "error_rate",
            "bit_rate: 75 b/s, runs: [{elapsed: 1 h, errors: 0}, {elapsed: 1 h, errors: 0}]",
            "no later than",
        ),
    ],
)
def test_refusals(tmp_path, test, keys, cause):
    assert cause in refusal_of(tmp_path, test, one(keys))


def test_a_reading_on_its_limit_passes(tmp_path):
    reading = one("sent: 3000 Hz, received: 3000.1 Hz")
    outcome = outcome_of(tmp_path, "frequency_translation", reading, link_with("AN/UCC-4"))
    assert verdicts(found(outcome, "frequency_translation"))["manufacturer"] == "pass"


def test_an_atypical_channel_is_judged_but_not_averaged(tmp_path):
    table = "|\n  channel, c_message (dBrnC0), atypical\n  1, 16\n  2, 19\n  3, 40, a bad modem\n"
    outcome = outcome_of(tmp_path, "idle_noise", table, link_with(schedule="V1"))
    assert found(outcome, "average_noise").value.number == 17.5
    assert outcome.verdict() == "fail"


@pytest.mark.parametrize(
    ("minutes", "level", "count", "judged", "verdict"),
    [
        (15, 72, 15, 15, "pass"),
        (15, 71, 16, 16, "fail"),
        (15, 75, 0, None, "DNA"),
        (10, 72, 0, None, "DNA"),
        (10, 72, 16, 16, "fail"),
        (30, 72, 15, 15, "pass"),
        (30, 72, 30, None, "DNA"),
        (30, 72, 31, 16, "fail"),
    ],
)
def test_an_impulse_count_is_never_scaled(tmp_path, minutes, level, count, judged, verdict):
    reading = one(f"duration: {minutes} min, high_level: {level} dBrnC0, high: {count}")
    outcome = outcome_of(tmp_path, "impulse_noise", reading)
    result = found(outcome, "impulse_count")
    assert (result.value.number, result.verdict) == (judged, verdict)
    assert any("less than the 15 minutes" in text for text in outcome.shortfalls) is (minutes < 15)


def test_a_long_count_is_judged_by_its_mean_and_says_so(tmp_path):
    reading = one("duration: 4 h, high_level: 72 dBrnC0, high: 40")
    outcome = outcome_of(tmp_path, "long_term_impulse_noise", reading)
    assert found(outcome, "impulse_rate").value.number == 2.5
    assert found(outcome, "total_impulses.high").value.number == 40
    said = " ".join(outcome.caveats)
    assert all(words in said for words in ("The mean passes", "8 hours", "three channels"))


def test_a_limit_on_one_harmonic_is_not_met_by_a_total(tmp_path):
    outcome = outcome_of(tmp_path, "harmonic_distortion", one("total: 0.5 %"), link_with("FCC-18"))
    assert found(outcome, "harmonic_ratio").verdict == "DNA"


@pytest.mark.parametrize(("jitter", "wideband", "noise"), [(8.5, 9, False), (8, 16, True)])
def test_noise_that_passes_for_jitter_is_remarked(tmp_path, jitter, wideband, noise):
    outcome = outcome_of(tmp_path, "phase_jitter", one(f"jitter: {jitter}°, wideband: {wideband}°"))
    assert any("is noise" in text for text in outcome.caveats) is noise


def test_crosstalk_from_one_end_is_incomplete(tmp_path):
    outcome = outcome_of(tmp_path, "crosstalk", one("near_loss: 70"))
    assert outcome.verdict() == "DNA"
    assert "far-end crosstalk was not measured" in outcome.shortfalls[0]


def test_error_rate_weighs_runs_by_their_length(tmp_path):
    runs = "[{elapsed: 10 min, errors: 100}, {elapsed: 50 min, errors: 0}]"
    outcome = outcome_of(tmp_path, "error_rate", one(f"bit_rate: 1200 b/s, runs: {runs}"))
    assert found(outcome, "bit_error_rate").value.text == "2.78e-5"  # 100 in 3,600,000
    assert found(outcome, "worst_run").value.text == "0.000139"  # 100 in 720,000
    assert outcome.verdict() == "fail"
    assert "8 hours" in outcome.shortfalls[0]
    _, by_share = outcome.reductions[0].plots
    errored, clean = by_share.series
    assert (errored.x, errored.y[1], clean.x) == ((20, 100), None, (100,))
    assert by_share.y.low < clean.y[0] < 1 / 2_880_000
