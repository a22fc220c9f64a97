import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.cases import case, case_names
from tepc.calc.fm.echo import interference_ratio_db
from tepc.calc.loading import bandwidth_ratio_db, snr_from_npr_db
from tepc.calc.noise_units import pwc0_from_snr


@pytest.mark.parametrize("name", case_names("lost-echo-contours"))
def test_contours(name):
    sheet = case(name)
    ratio = sheet.inputs["sigma_over_fm"]
    delays = sheet.inputs["fm_t"]
    sheet.check(k_db=[interference_ratio_db(deviation_ratio=ratio, delay_cycles=t) for t in delays])


@pytest.mark.parametrize(("ratio", "samples_late"), [(0.3, 2), (0.915, 4), (2.0, 8), (0.915, 96)])
def test_contours_agree_with_a_simulated_echo(ratio, samples_late):
    # Modulate a carrier with noise up to f_m = 1, notched at the top, and demodulate it with a
    # weak echo in quadrature and in phase. The notch fills with the distortion.
    size, rate = 2**18, 32
    frequency = np.fft.rfftfreq(size, 1 / rate)
    loaded = (frequency > 0) & (frequency < 0.995)
    notch = (frequency >= 0.995) & (frequency < 1.015)
    random = np.random.default_rng(1)
    spectrum = loaded * np.exp(2j * np.pi * random.random(frequency.size))
    spectrum *= ratio / np.fft.irfft(spectrum).std()
    phase = np.fft.irfft(spectrum / (1j * np.where(loaded, frequency, 1)))
    difference = np.roll(phase, samples_late) - phase
    distortion = [np.fft.rfft(wave(difference)) * frequency for wave in (np.sin, np.cos)]
    noise = np.mean([abs(part[notch]) ** 2 for part in distortion])
    simulated_db = 10 * np.log10(np.mean(abs(spectrum[loaded]) ** 2) / noise)
    computed_db = interference_ratio_db(deviation_ratio=ratio, delay_cycles=samples_late / rate)
    assert computed_db == pytest.approx(simulated_db, abs=0.7)  # 3 σ of so few bins


@given(st.floats(0.05, 3), st.floats(1e-5, 4e-3))
def test_short_echoes_fall_12_db_an_octave(ratio, delay):
    short, long = (
        interference_ratio_db(deviation_ratio=ratio, delay_cycles=t) for t in (delay, 2 * delay)
    )
    assert short - long == pytest.approx(12.04, abs=0.05)


def test_echo_noise_of_both_stations():
    sheet = case("fig-b6-echo-sum")
    bwr = bandwidth_ratio_db(low_khz=12, high_khz=300)
    snrs = [
        snr_from_npr_db(npr_db=n, bwr_db=bwr, loading_dbm0=5.72) for n in sheet.inputs["npr_db"]
    ]
    sheet.check(noise_pwc0=sum(map(pwc0_from_snr, snrs)))


def test_an_echo_without_delay_is_refused():
    with pytest.raises(ValueError, match="f_m T = 0"):
        interference_ratio_db(deviation_ratio=1, delay_cycles=0)
