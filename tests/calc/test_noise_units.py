import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.cases import case
from tepc.calc import noise_units as units
from tepc.calc.decibels import from_db, to_db


def test_every_unit_of_one_noise():
    sheet = case("f1-noise-units")
    snr = sheet.inputs["snr_flat_db"]
    dbrn0 = units.dbrn0_from_dbm0(-snr)
    sheet.check(
        dbrn0=dbrn0,
        dbrnc0=units.dbrnc0_from_dbm0(-snr),
        dba0=dbrn0 - units.F1A_ADJUSTMENT_DB,
        pw0=from_db(dbrn0),
        pwc0=units.pwc0_from_snr(snr),
        pwp0=from_db(dbrn0 - units.PSOPHOMETRIC_WEIGHTING_DB),
    )


def test_weightings_agree_with_table_e9():
    sheet = case("f1-noise-units-appendix-e")
    offset = units.PSOPHOMETRIC_WEIGHTING_DB - units.F1A_ADJUSTMENT_DB
    sheet.check(noise_dba0=[to_db(pwp0) + offset for pwp0 in sheet.inputs["noise_pwp0"]])


def test_total_potential_noise_of_the_sample_report():
    sheet = case("a-table3-total-potential")
    radio, mux = sheet.inputs["radio_pwc0"], sheet.inputs["mux_pwc0"]
    sheet.check_some(
        mux_dbrnc0=units.dbrnc0_from_pwc0(mux), total_dbrnc0=units.dbrnc0_from_pwc0(radio + mux)
    )


def test_noise_standards_of_the_sample_report():
    sheet = case("a-table3-standards")
    sheet.check(noise_pwc0=[units.pwc0_from_dbrnc0(n) for n in sheet.inputs["noise_dbrnc0"]])


@given(st.floats(-120, 0))
def test_c_message_weighting_is_undone_by_its_inverse(dbm0):
    assert units.dbm0_from_dbrnc0(units.dbrnc0_from_dbm0(dbm0)) == pytest.approx(dbm0, abs=1e-9)
