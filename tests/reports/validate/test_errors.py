import re

import pytest

from support.links import BARE_LINK, EQUIPPED_LINK, errors_of, record_of, write_link
from tepc.reports import InputError, check

BAD_LINK = """\
format: 1
id: L-1
id: L-2
stations:
  a:
    name: North
    radio: AN/FRC-190
    antenna: {diamter: 8 ft}
  b:
    name: South
    elevation: 12 MHz
evaluation:
  tests:
    transmitter_power:
      a: [{transmitter: A, power: -3 W}]
      b: [{transmitter: A, power: 0.372}]
"""


def test_all_errors_come_together_each_with_its_place_value_cause_and_mend(tmp_path):
    errors = errors_of(tmp_path, BAD_LINK)
    places = [re.search(r"link\.yaml:(\d+:\d+): ", error)[1] for error in errors]
    assert places == ["3:1", "7:12", "8:15", "11:16", "15:35", "16:35"]
    assert all("\n  " in error for error in errors)
    assert "Did you mean AN/FRC-109?" in errors[1]
    assert "Did you mean diameter?" in errors[2]
    assert '"12 MHz"' in errors[3]
    assert '"-3 W", but it must be above 0 W' in errors[4]
    assert "unit" in errors[5]


def test_a_misspelt_required_key_is_one_error_not_two(tmp_path):
    [error] = errors_of(tmp_path, "format: 1\nid: L\nstatoins: {a: North, b: South}\n")
    assert "Did you mean stations?" in error


@pytest.mark.parametrize(
    ("link", "said"),
    [
        ("format: 1\nid: L\nstations: {a: North}\n", "stations.b is missing"),
        ("id: L\nstations: {a: North, b: South}\n", "format is missing"),
        ("format: 2\nid: L\nnew_key: 1\n", "upgrade tepc"),
        ("- format: 1\n", "a mapping is due"),
        (BARE_LINK + "report: {paper: A5}\n", "Use one of: letter, a4"),
        (BARE_LINK + "remarks: [one, two]\n", "one value is due"),
        (BARE_LINK + "limits: {output_powr: {min: 1 W}}\n", "Did you mean output_power?"),
        (BARE_LINK + "limits: {output_power: {min: 1 km}}\n", '"1 km"'),
        (BARE_LINK + "limits: {output_power: {min: 2 W, max: 1 W}}\n", "Swap them"),
        (BARE_LINK + "evaluation: {start: 1975-05-01, end: 1975-04-21}\n", "before it starts"),
        (BARE_LINK + "evaluation: {tests: {T-30: {}}}\n", "transmitter_power or vswr"),
        (BARE_LINK + "report: {logo: link.yaml}\n", "not a PNG, JPEG or SVG"),
        (
            "format: 1\nid: L\nstations:\n  b: South\n"
            "  a: {name: North, elevation: 1200 m, antenna: {height: 1230 m}}\n",
            "not above sea level",
        ),
    ],
)
def test_the_message_names_the_cause(tmp_path, link, said):
    [error] = errors_of(tmp_path, link)
    assert said in error


def test_a_reading_must_be_on_a_listed_unit_and_only_once(tmp_path):
    errors = errors_of(
        tmp_path,
        tests="""
        transmitter_power:
          a: [{transmitter: C, power: 1 W}]
          b: [{transmitter: A, power: 1 W}, {transmitter: a, power: 2 W}]
        """,
    )
    assert 'North has no transmitter "C"' in errors[0]
    assert "already has a reading" in errors[1]


def test_an_error_in_a_table_file_points_into_that_file(tmp_path):
    files = {"power.csv": "transmitter,power (W)\n\nA,-1\n"}
    [error] = errors_of(tmp_path, tests="transmitter_power: {a: power.csv}", files=files)
    assert re.search(r"power\.csv:3\b", error)


@pytest.mark.parametrize(
    "readings",
    [
        "[{transmitter: A, power: 372 mW}]",
        "{readings: {transmitter: A, power: 0.372 W}}",
        "power.csv",
        "|\n    transmitter, power (mW)\n    A, 372\n",
    ],
)
def test_a_table_gives_the_same_wherever_it_is_written(tmp_path, readings):
    files = {"power.csv": "Transmitter;Power (W)\nA;0,372\n"}
    record = record_of(tmp_path, tests=f"transmitter_power:\n  a: {readings}\n", files=files)
    assert str(record.value("a", "transmitter_power", "tx-a", "output_power")) == "0.372 W"


def test_text_is_not_guessed_to_be_a_number_or_a_flag(tmp_path):
    record = record_of(tmp_path, "format: 1\nid: 0089\nstations: {a: NO, b: 12:30}\n")
    assert (record.id, *(station.name for station in record.stations)) == ("0089", "NO", "12:30")


def test_a_file_outside_the_folder_is_read_only_if_allowed(tmp_path):
    write_link(tmp_path / "shared", files={"north.yaml": "name: North"})
    link = "format: 1\nid: L\nstations: {a: {include: ../shared/north.yaml}, b: South}\n"
    folder = write_link(tmp_path / "link", link)
    with pytest.raises(InputError, match="--allow"):
        check(folder)
    assert check(folder, allow=[tmp_path / "shared"]).results["link"]["stations"]["a"] == "North"


def test_a_symbolic_link_does_not_lead_out_of_the_folder(tmp_path):
    (tmp_path / "private.yaml").write_text("name: North")
    link = "format: 1\nid: L\nstations: {a: {include: north.yaml}, b: South}\n"
    folder = write_link(tmp_path / "link", link)
    (folder / "north.yaml").symlink_to(tmp_path / "private.yaml")
    with pytest.raises(InputError, match="lies outside"):
        check(folder)


def test_a_users_catalogue_overrides_ours_and_a_station_overrides_both(tmp_path):
    own = "radios:\n  AN/FRC-109: {source: Depot, limits: {output_power: {min: 0.3 W}}}\n"
    link = EQUIPPED_LINK.replace(
        "name: South", "name: South, radio: {type: AN/FRC-109, limits: {output_power: {min: 2 W}}}"
    )
    record = record_of(
        tmp_path,
        link + "catalogue: own.yaml\n",
        "transmitter_power: {a: &one [{transmitter: A, power: 0.372 W}], b: *one}",
        {"own.yaml": own},
    )
    checks = [record.results[f"{k}.transmitter_power.tx-a.output_power"].checks for k in "ab"]
    assert [(c.limit.source, c.limit.low, c.verdict) for (c,) in checks] == [
        ("Depot", 0.3, "pass"),
        ("as entered", 2, "fail"),
    ]
    assert record.station("a").facts["rated_noise_figure"].number == 12  # still Table E-13's


def test_a_reading_without_its_brackets_gets_one_error(tmp_path):
    [error] = errors_of(tmp_path, tests="transmitter_power: {a: {transmitter: A, power: 1 W}}")
    assert "Put the reading in brackets" in error
