import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.cases import case
from tepc.calc.measurements import voice_channel as vc
from tepc.calc.measurements.sweeps import Sweep, UnsupportedError


def figure_c28():
    inputs = case("fig-c28-envelope-delay").inputs
    return Sweep.of(inputs["frequency_hz"], inputs["reading_us"])


def test_figure_c26():
    figure = case("fig-c26-frequency-response")
    levels = Sweep.of(figure.inputs["frequency_hz"], figure.inputs["level_dbm"])
    reference = figure.inputs["reference_hz"]
    losses = [vc.relative_loss_db(levels, frequency_hz=f, reference_hz=reference) for f in levels.x]
    figure.check(relative_db=[-loss for loss in losses])


def test_figure_c28():
    delays = figure_c28()
    relative = [vc.relative_delay_us(delays, frequency_hz=hz) for hz in delays.x]
    case("fig-c28-envelope-delay").check(relative_us=relative)


def test_delay_distortion_takes_in_the_ends_of_its_band():
    # 2500 Hz lies midway between readings of 60 and 117 µs above the least.
    assert vc.delay_distortion_us(figure_c28(), low_hz=1400, high_hz=2500) == 88.5
    assert vc.delay_distortion_us(figure_c28(), low_hz=2400, high_hz=2800) == 140
    with pytest.raises(UnsupportedError):
        vc.delay_distortion_us(figure_c28(), low_hz=600, high_hz=3800)


def test_paragraph_d2b():
    example = case("d2-test-tone-levels")
    tlp, monitor, tone = (example.inputs[k] for k in ("tlp_dbm", "monitor_tlp_dbm", "tone_dbm0"))
    levels = [
        vc.referred_level_dbm(reading_dbm=reading, monitor_tlp_dbm=monitor, tlp_dbm=tlp)
        for reading in example.inputs["monitor_reading_dbm"]
    ]
    deviations = [vc.level_deviation_db(level_dbm=x, tlp_dbm=tlp, tone_dbm0=tone) for x in levels]
    example.check(recorded_dbm=levels, deviation_db=deviations)


def test_harmonics_of_3_and_4_per_cent_make_5():
    total = vc.harmonic_distortion_percent(tone_dbm0=-10, harmonics_dbm0=[-40.458, -37.959])
    assert total == pytest.approx(5, abs=0.001)


def test_jitter_from_a_trace():
    assert vc.jitter_from_trace_deg(smear=0.25, cycle=10) == 9
    with pytest.raises(ValueError, match="smear, 11"):
        vc.jitter_from_trace_deg(smear=11, cycle=10)


def test_the_noise_share_tells_apart_the_two_channels_of_appendix_f():
    assert vc.jitter_noise_share(jitter_deg=8.5, wideband_deg=9.0) == pytest.approx(0.04, abs=0.005)
    assert vc.jitter_noise_share(jitter_deg=8.0, wideband_deg=16.0) == 1
    assert vc.jitter_noise_share(jitter_deg=0, wideband_deg=0) == 0


@given(st.integers(15, 120), st.lists(st.floats(0, 1, exclude_max=True), max_size=40))
def test_the_worst_15_minutes_lie_within_their_bounds(duration, shares):
    times = [share * duration for share in shares]
    worst = max((sum(0 <= t - start <= 15 for t in times) for start in times), default=0)
    fewest, most = vc.worst_period_bounds(len(times), duration_min=duration)
    assert fewest <= worst <= most


def test_error_rate():
    assert vc.error_rate(36, bit_rate_bps=1200, duration_min=50) == 1e-5
    with pytest.raises(ValueError, match="61 errors"):
        vc.error_rate(61, bit_rate_bps=1, duration_min=1)
