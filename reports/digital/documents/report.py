"""A hop's report: the plan of Volume I, in today's terms."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from tepc.reports.digital.analysis.faults import OF_THE_PATH
from tepc.reports.digital.documents import tabulations
from tepc.reports.digital.documents.diagrams import diagram_pages
from tepc.reports.digital.documents.key_figures import hop_summary
from tepc.reports.digital.documents.readings import account_of
from tepc.reports.digital.prediction.cautions import TAKEN_AS_CLEAR
from tepc.reports.record.analysis import Diagnosis
from tepc.reports.record.limits import Verdict
from tepc.reports.record.plots import Plot
from tepc.reports.record.record import Record
from tepc.reports.record.sheets import Concern, Table
from tepc.reports.typeset.findings import Cause, Paragraph, causes, omissions, paragraphs
from tepc.reports.typeset.link_document import link_document
from tepc.reports.typeset.parts import Document, Part
from tepc.reports.typeset.picture_pages import photograph_pages
from tepc.reports.validate.station import STATION_KEYS

SECTIONS = {"observations": "3.3", "conclusions": "6.0", "recommendations": "7.0"}
_CITED = {
    "recommendations": SECTIONS["recommendations"],
    "omissions": "paragraph 4.0",
    "omissions_anchor": "omissions",
    "commenter": "Test engineer",
}


@dataclass(frozen=True)
class Figure:
    """A plot, and any table that explains it."""

    plot: Plot
    changed: bool = False
    tables: tuple[Table, ...] = ()


def report(record: Record) -> Document:
    """Return the report. That of a hop with no evaluation holds the design alone."""
    shared = {
        "record": record,
        "names": {station.key: station.name for station in record.stations},
        "cited": _CITED,
    }
    summary = Part("volume-1/summary.html.j2", shared | {"summary": hop_summary(record)})
    revisions = (
        [Part("volume-1/revisions.html.j2", shared | {"record": _revised(record)})]
        if record.revisions
        else []
    )
    body = Part("digital/report.html.j2", shared | _design(record) | _evaluation(record))
    return link_document(
        record,
        file="report.pdf",
        title="Report",
        subtitle="Measured performance" if record.evaluated else "Predicted performance",
        lead_parts=[summary],
        parts=[*revisions, body, *diagram_pages(record), *photograph_pages(record)],
    )


def _design(record: Record) -> dict[str, object]:
    return {
        "link_table": tabulations.link_table(record),
        "station_table": tabulations.station_table(record),
        "direction_table": tabulations.direction_table(record),
        "mode_tables": tabulations.mode_tables(record),
        "figures": list(_figures(record)),
        "cautions": [
            notice
            for notice in dict.fromkeys(record.prediction.notices)
            if notice == TAKEN_AS_CLEAR or notice.concern not in (Concern.METHOD, Concern.ASSUMED)
        ],
    }


def _evaluation(record: Record) -> dict[str, object]:
    return {
        "paragraphs": list(_paragraphs(record)),
        "accounts": {finding.key: account_of(finding, record) for finding in record.findings},
        "answers": {d.id: c.recommendations for c in causes(record) for d in c.diagnoses},
        "of_the_path": OF_THE_PATH,
        "gone": _gone(record),
        "omissions": omissions(record),
    }


def _revised(record: Record) -> Record:
    """Leave out of the before-and-after table a first reading that misses no limit."""
    telling = (
        change
        for change in record.changes
        if (change.before and (change.after or change.before.checks))
        or any(check.verdict is not Verdict.PASS for check in change.result.checks)
    )
    return replace(record, changes=tuple(telling))


def _paragraphs(record: Record) -> Iterator[Paragraph]:
    for paragraph in paragraphs(record, SECTIONS["observations"]):
        if paragraph.findings:
            yield replace(paragraph, causes=tuple(map(_laid, paragraph.causes)))


def _laid(cause: Cause) -> Cause:
    """Lay a fault of the path to both stations."""
    if cause.first.key not in OF_THE_PATH:
        return cause
    return replace(cause, diagnoses=tuple(replace(cause.first, station=k) for k in STATION_KEYS))


def _gone(record: Record) -> list[Diagnosis]:
    """Return the diagnoses of the revision before that the readings no longer give."""
    now = {diagnosis.id for diagnosis in (*record.analysis.diagnoses, *record.withheld)}
    return [d for d in (record.previous or record).analysis.diagnoses if d.id not in now]


def _figures(record: Record) -> Iterator[Figure]:
    """Yield the profile, the availability by mode, and the levels over time."""
    sheets = {plot.name: (plot, s) for s in record.prediction.worksheets for plot in s.plots}
    if "profile" in sheets:
        plot, sheet = sheets["profile"]
        yield Figure(plot, tables=tuple(t for t in sheet.tables if t.title.startswith("Clearance")))
    if "availability" in sheets:
        yield Figure(sheets["availability"][0])
    earlier = _measured_plots(record.previous or record)
    yield from (Figure(plot, plot not in earlier) for plot in _measured_plots(record))


def _measured_plots(record: Record) -> list[Plot]:
    reductions = (item for f in record.findings for at in f.outcomes for item in at.reductions)
    return [plot for item in reductions for plot in item.plots]
