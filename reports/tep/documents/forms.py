"""The forms of Volume I: Tables I to V, and paragraphs 8.0 to 10.0."""

from collections.abc import Iterator, Mapping, Sequence
from importlib.resources import files
from math import inf

from tepc.reports.record.outcomes import Status
from tepc.reports.record.record import Record, StationRecord
from tepc.reports.typeset.forms import tabulate
from tepc.reports.typeset.parts import Part
from tepc.reports.typeset.shared_pages import form_height, sharing_pages

_NOISE_TESTS = ("link_npr", "multiplex_npr", "noise_recording")


def form_parts(record: Record, context: Mapping[str, object]) -> Iterator[Part]:
    """Yield Tables III to V and the tabulations. Those that a scope has shortened share pages."""

    def part(name: str, **own: object) -> Part:
        return Part(f"volume-1/{name}.html.j2", {**context, **own})

    a, b = record.stations
    variant = "TROPO" if record.beyond_horizon else "LOS"
    omissions = context["omissions"]
    assert isinstance(omissions, Sequence)
    tables = [
        (
            part("performance", station=here, distant=there, numeral=numeral, anchor=anchor),
            _performance_height(record, here),
        )
        for here, there, numeral, anchor in ((a, b, "III", "table-3"), (b, a, "IV", "table-4"))
    ]
    remarks = (omission.remarks * 2 for omission in omissions)  # their column is half a line
    tables.append((part("omissions"), form_height(2 * len(omissions) + 4, remarks)))
    tabulations = [
        (part(template, heading=heading, form=form), _tabulation_height(record, form))
        for template, heading, form in (
            ("tabulation", f"8.0 LINK DATA TABULATION - {variant}", "forms/link.yaml"),
            ("tabulation", f"9.0 STATION DATA TABULATION - {variant}", "forms/station.yaml"),
            ("miscellaneous", "10.0 MISCELLANEOUS STATION INFORMATION", "forms/miscellaneous.yaml"),
        )
    ]
    # The link's forms and the stations' stay apart, as a correction seldom touches both.
    yield from sharing_pages([*tables, tabulations[0]])
    yield from sharing_pages(tabulations[1:])


def _performance_height(record: Record, station: StationRecord) -> float:
    findings = (record.finding(test) for test in _NOISE_TESTS)
    if any(f and f.at(station.key).status is not Status.OUT_OF_SCOPE for f in findings):
        return inf
    note = record.facts["recommended_noise_note"]
    return form_height(2 * len(station.units["receiver"]) + 12, [note])


def _tabulation_height(record: Record, form: str) -> float:
    required = (at for finding in record.findings if finding.required for at in finding.outcomes)
    if all(outcome.status is not Status.OUT_OF_SCOPE for outcome in required):
        return inf
    rows = tabulate(files("tepc.templates").joinpath(form).read_text(encoding="utf-8"), record)
    # A cell is a quarter of a line wide.
    long = [cell.text * 4 for row in rows for cell in row.cells if len(cell.text) > 30]
    instruments = sum(len(station.test_equipment.rows) + 3 for station in record.stations)
    return form_height(len(rows) + 2 + (instruments if "miscellaneous" in form else 0), long)
