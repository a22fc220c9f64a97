"""What the documents of a link have in common."""

from collections.abc import Iterable

from tepc.reports.record.record import Record
from tepc.reports.record.wording import day
from tepc.reports.typeset.parts import Document, Part


def link_document(
    record: Record, *, file: str, title: str, subtitle: str, parts: Iterable[Part]
) -> Document:
    """Return a document with the link's cover, page setup and digest."""
    narrative = record.narrative
    particulars = []
    if narrative.start or narrative.end:
        particulars.append(("Period of evaluation", str(record.facts["period"])))
    if record.revisions:
        particulars.append(("Revision", str(record.page_setup.revision)))
    if narrative.date:
        particulars.append(("Date", day(narrative.date)))
    return Document(
        file=file,
        title=title,
        subtitle=subtitle,
        page_setup=record.page_setup,
        digest=record.digest,
        parts=tuple(parts),
        between=tuple(station.name for station in record.stations),
        particulars=tuple(particulars),
        signatories=narrative.signatories,
        date=narrative.date,
    )
