import pytest

from support.cases import case
from tepc.calc.loading import LoadingLaw, bandwidth_ratio_db, loading_dbm0, snr_from_npr_db
from tepc.calc.noise_units import pwc0_from_snr


def test_potential_radio_noise_of_the_sample_report():
    sheet = case("a-table3-radio-potential")
    given = sheet.inputs
    loading = loading_dbm0(given["channels"], LoadingLaw(given["loading"]))
    bwr = bandwidth_ratio_db(low_khz=given["baseband_low_khz"], high_khz=given["baseband_high_khz"])
    snr = snr_from_npr_db(npr_db=given["npr_db"], bwr_db=bwr, loading_dbm0=loading)
    sheet.check(loading_dbm0=loading, bwr_db=bwr, snr_flat_db=snr, noise_pwc0=pwc0_from_snr(snr))


def test_bandwidth_ratio_table():
    sheet = case("f1-bwr-table")
    bands = zip(sheet.inputs["baseband_low_khz"], sheet.inputs["baseband_high_khz"], strict=True)
    sheet.check(bwr_db=[bandwidth_ratio_db(low_khz=low, high_khz=high) for low, high in bands])


def test_ccir_law_changes_at_240_channels():
    case("f1-loading-at-240").check(loading_dbm0=loading_dbm0(240, LoadingLaw.CCIR))
    # -1 + 4 log 239
    assert loading_dbm0(239, LoadingLaw.CCIR) == pytest.approx(8.514, abs=0.001)


def test_two_thirds_law_of_the_noise_worksheets():
    case("fig-b6-echo-tx").check_some(loading_dbm0=loading_dbm0(72, LoadingLaw.CCIR_TWO_THIRDS))
