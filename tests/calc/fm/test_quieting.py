import pytest

from support.cases import case
from tepc.calc.fm.emphasis import Emphasis, EmphasisKind
from tepc.calc.fm.quieting import fm_improvement_db, fm_threshold_dbm, slot_noise_dbm0, slot_snr_db


def test_worked_example_of_paragraph_b5():
    sheet = case("b5-quieting")
    rel = Emphasis(kind=EmphasisKind.REL, low_khz=60, high_khz=552)
    peak_khz = rel.flat_peak_deviation_khz(100)

    def slot(khz):
        return {"peak_deviation_khz": peak_khz, "slot_khz": khz, "emphasis_db": rel.gain_db(khz)}

    slots = sheet.inputs["slots_khz"]
    sheet.check(
        fm_threshold_dbm=fm_threshold_dbm(if_bandwidth_mhz=6, noise_figure_db=4),
        pivot_khz=rel.pivot_khz,
        pivot_emphasis_db=rel.rated_gain_db,
        test_tone_dbm0=rel.dropout_level_dbm0(tone_khz=rel.pivot_khz, deviation_rms_khz=100),
        peak_deviation_unemphasised_khz=peak_khz,
        slot_emphasis_db=[rel.gain_db(khz) for khz in slots],
        slot_snr_db=[slot_snr_db(rsl_dbm=-80, noise_figure_db=4, **slot(khz)) for khz in slots],
        peak_deviation_270_khz=peak_khz * 10 ** (rel.gain_db(270) / 20),
        fm_improvement_270_db=fm_improvement_db(if_bandwidth_mhz=6, **slot(270)),
    )


def test_constants_of_appendix_f():
    case("f1-constants").check_some(
        threshold_constant_dbm=fm_threshold_dbm(if_bandwidth_mhz=1e-6, noise_figure_db=0),
        quieting_constant_db=slot_snr_db(
            rsl_dbm=0, noise_figure_db=0, peak_deviation_khz=1, slot_khz=1, emphasis_db=0
        ),
    )


def test_noise_levels_off_at_the_asymptotic_quieting():
    assert slot_noise_dbm0(thermal_snr_db=120) == -120
    assert slot_noise_dbm0(thermal_snr_db=120, floor_dbm0=-80) == pytest.approx(-80, abs=0.001)
    assert slot_noise_dbm0(thermal_snr_db=80, floor_dbm0=-80) == pytest.approx(-76.99, abs=0.001)
