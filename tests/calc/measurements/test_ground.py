import pytest

from support.cases import case
from tepc.calc.measurements.ground import current_rod_ft, potential_rod_ft
from tepc.calc.measurements.sweeps import UnsupportedError


def test_table_a():
    table = case("f3-ground-test-table")
    current = [current_rod_ft(diagonal_ft=feet) for feet in table.inputs["diagonal_ft"]]
    assert current == table.inputs["e_c2_ft"]
    table.check(e_p2_ft=[potential_rod_ft(current_rod_ft=feet) for feet in current])


def test_the_rows_that_the_scan_damaged():
    rows = case("f3-ground-test-damaged-rows")
    rows.check(e_c2_ft=[current_rod_ft(diagonal_ft=feet) for feet in rows.inputs["diagonal_ft"]])


def test_a_grid_between_rows_takes_the_larger_and_one_beyond_them_has_none():
    assert current_rod_ft(diagonal_ft=21) == 320
    with pytest.raises(UnsupportedError, match="200 ft"):
        current_rod_ft(diagonal_ft=201)
