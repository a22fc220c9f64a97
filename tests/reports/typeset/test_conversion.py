"""Metric or US units, and powers in watts or dBm."""

import random

import pytest

from support.links import EQUIPPED_LINK, printed, record_of
from tepc.reports.record.export import record_json
from tepc.reports.record.limits import Basis, Limit, judge
from tepc.reports.record.page_setup import PageSetup
from tepc.reports.record.plots import Axis, Plot, series
from tepc.reports.record.results import Measurand, make_result
from tepc.reports.record.sheets import Line, table
from tepc.reports.record.value import measured
from tepc.reports.typeset.conversion import in_chosen_units

US = PageSetup("", units="us")
LINK = EQUIPPED_LINK.replace("[{name: Main}]", "[{name: Main, length: 30.48 m}]").replace(
    "    multiplex:", "    antenna: {diameter: 10 ft}\n    multiplex:"
)
POWER = "transmitter_power: {a: [{transmitter: A, power: 0.37 W}]}"


def converted(item, setup=US):
    return in_chosen_units({"item": item}, setup)["item"]


def test_powers_limits_and_heads_are_printed_in_dbm(tmp_path):
    # 0.37 W is 25.68 dBm; Table E-13 asks 27.5 dBm of this radio.
    record = record_of(tmp_path, LINK + "report: {power_unit: dBm, units: metric}\n", POWER)
    forms, sheet = printed(record), printed(record, "volume-2.pdf")
    assert "Transmitter Power (dBm) a. Manufacturer's Specifications ≥ 27.5 ≥ 27.5" in forms
    assert "Transmitter #1 25.7 DNA" in forms
    assert "Antenna Size (meters) (1) Parabolic 3.05 3.05" in forms
    assert "0.37 W" not in forms
    assert "Output power (dBm)" in sheet
    assert "at least 27.5 dBm" in sheet


def test_us_units_change_the_forms_and_no_result(tmp_path):
    record = record_of(tmp_path / "us", LINK + "report: {units: us}\n", POWER)
    assert "Length (ft) 100 100" in printed(record)
    assert "24.9 mi" in printed(record, "predictions.pdf")
    plain = record_of(tmp_path / "plain", LINK, POWER)
    assert record_json(record)["results"] == record_json(plain)["results"]


def test_tables_lines_and_plots_are_converted():
    by_column = converted(table("", ["At (km)", "K"], [[measured(16.09344), measured(2)]]))
    assert (by_column.columns[0], [c.text for c in by_column.rows[0]]) == ("At (mi)", ["10.0", "2"])
    label, run = converted(table("", ["", "A"], [["Run (m)", measured(3.048, "m")]])).rows[0]
    assert (label, run.text) == ("Run (ft)", "10.0")
    assert str(converted(Line("", value=measured(40, "km"))).value) == "40 km (24.9 mi)"
    plot = converted(
        Plot("", "", Axis("d (km)"), Axis("h (m)"), (series("", [1.609344], [3.048]),))
    )
    assert (plot.x.label, plot.y.label) == ("d (mi)", "h (ft)")
    assert (*plot.series[0].x, *plot.series[0].y) == pytest.approx((1, 10))


def test_a_converted_value_keeps_its_unit_beneath_a_head_that_may_be_wrong():
    result = make_result("a", "t", Measurand("transmit_power", "", "dBm"), measured(30, "dBm"))
    assert converted(result, PageSetup("", power_unit="W")).value.text == "1.00 W"


@pytest.mark.parametrize(
    ("unit", "setup"),
    [
        ("W", PageSetup("", power_unit="dBm")),
        ("dBm", PageSetup("", power_unit="W")),
        ("m", US),
        ("ft", PageSetup("", units="metric")),
    ],
)
def test_a_converted_print_never_disagrees_with_its_verdict(unit, setup):
    rng, measurand = random.Random(1), Measurand("output_power", "", unit)
    for _ in range(300):
        end = round(rng.uniform(0.5, 40), rng.randrange(5))
        limit = Limit(Basis.STANDARD, "", unit, **{rng.choice(["low", "high"]): end})
        near = [end + rng.choice([-1, 0, 1]) * 10 ** rng.uniform(-6, -0.5) for _ in range(3)]
        given = [make_result("a", "t", measurand, measured(n, unit), limits=[limit]) for n in near]
        for before, after in zip(given, converted(given, setup), strict=True):
            (check,), value = after.checks, after.value
            as_printed = {
                side: float(check.limit.text.split()[1])
                for side in ("low", "high")
                if getattr(limit, side)
            }
            shown = Limit(Basis.STANDARD, "", value.unit, **as_printed)
            assert value.unit != unit
            assert judge(measured(float(value.digits), value.unit), shown).verdict is before.verdict
            assert (check.margin < 0) == (before.checks[0].margin < 0)


def test_a_power_that_is_not_sent_keeps_its_watts():
    limit = Limit(Basis.STANDARD, "", "W", high=400)
    heater = make_result("a", "t", Measurand("heater", "", "W"), measured(300, "W"), limits=[limit])
    assert converted([heater, limit], PageSetup("", power_unit="dBm")) == [heater, limit]
