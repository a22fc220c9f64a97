import pytest

from support.cases import case, case_names
from tepc.calc.fm.bandwidth import emission_bandwidth_khz, peak_system_deviation_khz
from tepc.calc.loading import LoadingLaw, loading_dbm0


@pytest.mark.parametrize("name", case_names("b6-emission-bandwidth"))
def test_emission_bandwidth(name):
    sheet = case(name)
    top_khz = sheet.inputs["baseband_high_khz"]
    loading = loading_dbm0(sheet.inputs["channels"], LoadingLaw(sheet.inputs["loading"]))
    peak_khz = peak_system_deviation_khz(
        deviation_rms_khz=sheet.inputs["deviation_rms_khz"], loading_dbm0=loading
    )
    sheet.check(
        loading_dbm0=loading,
        peak_deviation_khz=peak_khz,
        deviation_ratio=peak_khz / top_khz,
        bandwidth_khz=emission_bandwidth_khz(peak_deviation_khz=peak_khz, top_khz=top_khz),
    )
