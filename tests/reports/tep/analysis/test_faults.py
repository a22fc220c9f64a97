"""Each fault is planted in a healthy link, as paragraphs C-2 to C-27 describe its symptoms."""

import pytest

from support.links import example, printed
from support.planting import Copy
from tepc.reports.tep.analysis.faults import FAULTS

LOG, RADIO, AUDIO = "logs/takhli.csv", "radio.yaml", "audio.yaml"
RESPONSE = "radio/response-a-tx-1-rx-1.csv"
PLANTS = {}


def plants(fault, *with_it):
    """Register a plant, the diagnosis that it must raise, and those that rightly follow."""

    def register(plant):
        PLANTS[fault] = (plant, {f"a.{key}" for key in (fault, *with_it)})
        return plant

    return register


@plants("low_power")
def weak_transmitters(link):
    link.replace(RADIO, "power: 19.9 mW", "power: 5.0 mW")
    link.replace(RADIO, "power: 20.5 mW", "power: 5.1 mW")
    link.add(LOG, "RSL", -6)


@plants("excess_loss")
def lossy_feed_to_one_receiver(link):
    link.add(LOG, "RSL 3", -12)


@plants("vswr")
def line_with_a_vswr_of_3(link):
    link.replace(RADIO, "antenna_vswr: 1.17, sweep: radio/vswr-a-dish-1.csv", "vswr: 3.08")


def set_deviation(link, db):
    """Move station a's "1" transmitter: its carrier drops out sooner, and b's BNR follows."""
    link.replace(RADIO, "182 kHz, level: 6.8 dBm0", f"182 kHz, level: {6.8 - db:.1f} dBm0")
    link.add("radio/npr-b-tx-1-*.csv", "bnr", db)
    link.add("radio/npr-b-tx-1-*.csv", "npr", -abs(db))


@plants("deviation")
def deviation_halved(link):
    set_deviation(link, -6)


@plants("noise_figure")
def noisy_first_stage(link):
    link.replace(RADIO, "y_factor: 6.27 dB", "y_factor: 3.5 dB")


@plants("high_threshold")
def knee_that_comes_early(link):
    link.add("radio/quieting-a-rx-1.csv", "high", lambda rsl: 5 if rsl <= -80 else 0)


@plants("noisy_generator")
def generator_noise_at_strong_signals(link):
    link.add("radio/quieting-a-rx-1.csv", "low", lambda rsl: 4 if rsl >= -50 else 0)


@plants("impossible_bnr")
def bnr_better_than_thermal_noise(link):
    link.add("radio/npr-a-tx-1-rx-1.csv", "high_bnr", 6)


@plants("transmitter_noise")
def noise_from_the_distant_transmitter(link):
    link.add("radio/npr-a-tx-1-rx-1.csv", "low_bnr", lambda loading: -4 if loading > 1 else 0)


@plants("combiner")
def combiner_that_gains_nothing(link):
    link.add("radio/npr-a-tx-2-rx-combined.csv", "_", -6)


@plants("intermodulation")
def distortion_that_shows_in_a_loop(link):
    link.add("radio/loop-a-tx-1-rx-1.csv", "low_npr", -18)


@plants("feeder_or_path")
def distortion_that_shows_only_over_the_link(link):
    link.add("radio/npr-a-tx-1-rx-1.csv", "high_npr", -16)


@plants("thermal_noise")
def loop_with_npr_and_bnr_both_poor(link):
    link.replace(RADIO, "{low: 61.5, mid: 60, high: 59.5}", "{low: 45, mid: 44, high: 43}")
    link.replace(RADIO, "{low: 71.5, mid: 69.5, high: 69}", "{low: 46, mid: 45, high: 44}")


@plants("de_emphasis")
def response_that_rises_8_db(link):
    link.add(RESPONSE, "level", lambda khz: 8 * (khz / 300) ** 2 - 4)


@plants("pre_emphasis")
def response_that_falls_8_db(link):
    link.add(RESPONSE, "level", lambda khz: 4 - 8 * (khz / 300) ** 2)


@plants("baseband_response")
def response_with_a_dip(link):
    link.add(RESPONSE, "level", lambda khz: -4 if khz == 70 else 0)


@plants("mains_hum")
def flat_noise_well_above_weighted(link):
    link.add("audio/noise-a.csv", "flat", 6)


@plants("noisy_channel")
def one_bad_modem(link):
    link.replace("audio/noise-a.csv", "20.0,21.5", "29.0,30.5")


@plants("station_noise")
def recorded_noise_above_the_sum_of_its_parts(link):
    link.add(LOG, "noise", 6)


@plants("high_noise")
def noise_above_the_prediction_with_no_recording(link):
    link.add("audio/noise-a.csv", "dBrn", 12)
    link.replace("recordings.yaml", "  a: {date: 1975-06-09, readings: {log: logs/takhli", "#")


@plants("discriminator")
def bent_discriminator(link):
    link.add("radio/discriminator-a-rx-1.csv", "output", lambda mhz: 0.1 * (mhz - 70) ** 2)


@plants("test_tone")
def level_3_db_low(link):
    link.replace(AUDIO, "0,         -9.8", "0,         -13.0")


@plants("impulse_noise")
def many_impulses(link):
    link.replace(AUDIO, "1,   72,                  0", "70, 72, 50")
    link.replace(AUDIO, "60,                 5,", "60, 90,")


@plants("crosstalk")
def coupled_channels(link):
    link.replace(AUDIO, "-81.5,             -79.0", "-50.0, -79.0")


@plants("phase_jitter")
def jitter_of_20_degrees(link):
    link.replace(AUDIO, "2.9,        3.0", "20, 21")


@plants("harmonic_distortion")
def strong_second_harmonic(link):
    link.replace(AUDIO, "-55.5,         -62.5", "-30.0,         -62.5")


@plants("frequency_translation")
def master_oscillator_4_hz_off(link):
    link.replace(AUDIO, "1000.04", "1004.0")


@pytest.mark.parametrize("fault", [fault.key for fault in FAULTS])
def test_a_planted_fault_is_named_and_no_other(tmp_path, fault):
    plant, expected = PLANTS[fault]
    plant(link := Copy(tmp_path))
    record = link.evaluated().record
    assert {diagnosis.id for diagnosis in record.analysis.diagnoses} == expected
    assert all(d.evidence and d.causes and d.draft for d in record.analysis.diagnoses)


def test_the_analysis_prints_each_diagnosis_with_its_evidence():
    record = example("m-0000")
    text = printed(record, "analysis.pdf")
    for diagnosis in record.analysis.diagnoses:
        assert all(line in text for line in (*diagnosis.evidence, *diagnosis.causes))


def test_a_healthy_link_raises_nothing_though_every_cross_check_is_made():
    analysis = example("t-1609").analysis
    assert analysis.diagnoses == ()
    assert {check.verdict for check in analysis.cross_checks} == {"pass"}


def test_m_0000_gives_the_findings_of_the_samples_authors():
    found = {diagnosis.id: diagnosis for diagnosis in example("m-0000").analysis.diagnoses}
    power = found["a.low_power"]
    assert "Low output power" in power.causes[0]
    assert power.causes[0].endswith("at Station B")
    assert any("0.372 W" in line for line in power.evidence)
    assert any(
        "NPR is poor while the BNR is good" in e for e in found["a.intermodulation"].evidence
    )
    assert found["a.mains_hum"].title.startswith("Power-line hum")
    assert "b.low_power" not in found


def test_radios_that_were_not_looped_in_the_poor_slot_are_not_cleared(tmp_path):
    link = Copy(tmp_path)
    link.add("radio/npr-a-tx-1-rx-1.csv", "high_npr", -16)
    link.replace(RADIO, "1, rsl: -40 dBm, sweep: radio/loop-a-tx-1-rx-1.csv", "1, npr: {low: 62}")
    link.replace(RADIO, "npr: {low: 61, mid: 60, high: 59}", "npr: {low: 61}")
    assert [item.id for item in link.evaluated().record.analysis.diagnoses] == ["a.intermodulation"]


@pytest.mark.parametrize(("slot", "paragraph"), [("low", "C-3b"), ("high", "C-3c")])
def test_the_poor_slot_tells_static_from_dynamic_distortion(tmp_path, slot, paragraph):
    link = Copy(tmp_path)
    link.add("radio/loop-a-tx-1-rx-1.csv", f"{slot}_npr", -18)
    (diagnosis,) = link.evaluated().record.analysis.diagnoses
    assert diagnosis.paragraph == paragraph


def test_high_deviation_is_not_taken_for_a_faulty_bnr_test(tmp_path):
    set_deviation(link := Copy(tmp_path), 4)
    (diagnosis,) = link.evaluated().record.analysis.diagnoses
    assert diagnosis.id == "a.deviation"
    assert "4.0 dB above the rated 142 kHz" in diagnosis.evidence[0]


def test_one_dish_off_its_bearing_is_named_alone(tmp_path):
    link = Copy(tmp_path)
    for column in ("RSL 3", "RSL 4"):  # on Dish 2
        link.add(LOG, column, -10)
    for column in ("RSL 2", "RSL 4"):  # which sends the "2" transmitter
        link.add("logs/phitsanuloke.csv", column, -10)
    (diagnosis,) = link.evaluated().record.analysis.diagnoses
    assert diagnosis.id == "a.excess_loss"
    assert diagnosis.draft.startswith('At Takhli, realign the antenna on the "Dish 2" line')


def test_a_lossy_line_at_each_station_is_not_laid_on_the_other(tmp_path):
    link = Copy(tmp_path)
    for column in ("RSL 3", "RSL 4"):
        link.add("logs/*.csv", column, -10)
    found = [diagnosis.id for diagnosis in link.evaluated().record.analysis.diagnoses]
    assert found == ["a.excess_loss", "b.excess_loss"]


def test_the_prediction_is_held_against_the_npr_at_the_design_loading(tmp_path):
    distortion_that_shows_only_over_the_link(link := Copy(tmp_path))
    record = link.evaluated().record
    design = record.value("a", "link_npr", "tx-1.rx-1", "link_design_npr", "high")
    (diagnosis,) = record.analysis.diagnoses
    assert f"NPR at design loading is {design}, against a predicted" in diagnosis.evidence[0]
