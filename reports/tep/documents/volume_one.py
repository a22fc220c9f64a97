"""Volume I, in the order and numbering of CCP 702-1, Appendix A."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from tepc.reports.record.outcomes import Finding, Status
from tepc.reports.record.plots import Plot
from tepc.reports.record.record import Record
from tepc.reports.record.wording import letter
from tepc.reports.tep.documents.pictures import link_pictures, photographs
from tepc.reports.typeset.link_document import link_document
from tepc.reports.typeset.parts import Document, Part

LAST_EQUIPMENT_FIGURE = 3  # those after it belong to paragraph 4.0
_OBSERVATIONS = "2.21"


@dataclass(frozen=True)
class Paragraph:
    """A paragraph 2.x. The one without findings holds the author's observations."""

    number: str
    title: str
    findings: tuple[Finding, ...]
    changed: bool = False  # by the latest retest, here and below


@dataclass(frozen=True)
class Figure:
    """A plot with its number in Volume I."""

    number: str
    plot: Plot
    changed: bool


@dataclass(frozen=True)
class Omission:
    """A row of Table V."""

    station: str
    test: str
    remarks: str
    changed: bool = False


def volume_one(record: Record) -> Document:
    """Return the report proper."""
    return link_document(
        record,
        file="volume-1.pdf",
        title="Volume I",
        subtitle="Subsystem performance characteristics",
        parts=_parts(record),
    )


def _parts(record: Record) -> Iterator[Part]:
    figures = list(_figures(record))
    equipment = [f for f in figures if (f.plot.figure or 0) <= LAST_EQUIPMENT_FIGURE]
    context = {
        "record": record,
        "names": {station.key: station.name for station in record.stations},
        "paragraphs": _paragraphs(record),
        "figures": figures,
        "equipment_figures": equipment,
        "quality_figures": figures[len(equipment) :],
        "omissions": _table_five(record),
    }

    def part(name: str, **own: object) -> Part:
        return Part(f"volume-1/{name}.html.j2", context | own)

    a, b = record.stations
    variant = "TROPO" if record.beyond_horizon else "LOS"
    if record.revisions:
        yield part("revisions")
    yield part("summary")
    yield part("narrative")
    yield from link_pictures(record)
    yield part("parameters")
    yield part("performance", station=a, distant=b, numeral="III", anchor="table-3")
    yield part("performance", station=b, distant=a, numeral="IV", anchor="table-4")
    yield part("omissions")
    for template, heading, form in (
        ("tabulation", f"8.0 LINK DATA TABULATION - {variant}", "link"),
        ("tabulation", f"9.0 STATION DATA TABULATION - {variant}", "station"),
        ("miscellaneous", "10.0 MISCELLANEOUS STATION INFORMATION", "miscellaneous"),
    ):
        yield part(template, heading=heading, form=f"forms/{form}.yaml")
    if figures:
        yield part("figures")
    yield from photographs(record)


def _paragraphs(record: Record) -> list[Paragraph]:
    grouped: dict[str, list[Finding]] = defaultdict(list)
    for finding in record.findings:
        if finding.paragraph:
            grouped[finding.paragraph].append(finding)
    paragraphs = [
        Paragraph(number, _title(each), tuple(each), any(_changed(f, record) for f in each))
        for number, each in grouped.items()
    ]
    paragraphs.append(Paragraph(_OBSERVATIONS, "Miscellaneous observations", ()))
    return sorted(paragraphs, key=lambda paragraph: int(paragraph.number.split(".")[1]))


def _changed(finding: Finding, record: Record) -> bool:
    return record.previous is not None and finding != record.previous.finding(finding.key)


def _title(findings: list[Finding]) -> str:
    first, *rest = (finding.title for finding in findings)
    continued = (t[0].lower() + t[1:] if t[1:2].islower() else t for t in rest)  # VSWR stays
    numbers = ", ".join(dict.fromkeys(finding.number for finding in findings if finding.number))
    return " and ".join((first, *continued)) + (f" ({numbers})" if numbers else "")


def _numbered_plots(record: Record) -> dict[Plot, None]:
    """Return the plots of Volume I, with one that both stations share given once."""
    reductions = (item for f in record.findings for at in f.outcomes for item in at.reductions)
    return dict.fromkeys(plot for item in reductions for plot in item.plots if plot.figure)


def _figures(record: Record) -> Iterator[Figure]:
    """Yield figures 1, 1a ... 2, 2a ..."""
    earlier = _numbered_plots(record.previous or record)
    before: Counter[int | None] = Counter()
    for plot in sorted(_numbered_plots(record), key=lambda plot: plot.figure or 0):
        yield Figure(f"{plot.figure}{letter(before[plot.figure])}", plot, plot not in earlier)
        before[plot.figure] += 1


def _table_five(record: Record) -> list[Omission]:
    earlier = set(_omissions(record.previous or record))
    return [replace(row, changed=row not in earlier) for row in _omissions(record)]


def _omissions(record: Record) -> Iterator[Omission]:
    unasked = []
    for finding in record.findings:
        test = _title([finding])
        if finding.required and all(o.status is Status.OUT_OF_SCOPE for o in finding.outcomes):
            unasked.append(finding.number or finding.title)
        remarks = {
            record.station(outcome.station).name: " ".join(outcome.shortfalls)
            for outcome in finding.outcomes
            if outcome.shortfalls and (finding.required or outcome.reason or outcome.reductions)
        }
        if len(remarks) == len(finding.outcomes) and len(set(remarks.values())) == 1:
            remarks = {"Both": remarks.popitem()[1]}
        yield from (Omission(station, test, text) for station, text in remarks.items())
    if unasked:
        tests = ", ".join(dict.fromkeys(unasked))
        yield Omission("Both", f"All others: {tests}", "Outside the scope of this evaluation.")
