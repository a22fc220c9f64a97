"""What the documents of a link have in common."""

from collections.abc import Iterable
from dataclasses import dataclass

from tepc.reports.record.record import Record
from tepc.reports.record.wording import day
from tepc.reports.typeset.parts import Document, Part


@dataclass(frozen=True, kw_only=True)
class LinkDocument(Document):
    """A document that may await its author. Only the footer's stamp says so, not its parts."""

    draft: bool


def link_document(
    record: Record,
    *,
    file: str,
    title: str,
    subtitle: str,
    parts: Iterable[Part],
    lead_parts: Iterable[Part] = (),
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
    return LinkDocument(
        file=file,
        title=title,
        subtitle=subtitle,
        page_setup=record.page_setup,
        digest=record.digest,
        parts=tuple(parts),
        lead_parts=tuple(lead_parts),
        draft=bool(record.open_items),
        between=tuple(station.name for station in record.stations),
        particulars=tuple(particulars),
        signatories=narrative.signatories,
        date=narrative.date,
    )
