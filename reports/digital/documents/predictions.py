"""A digital hop's predictions, with their working."""

from dataclasses import replace

from tepc.reports.record.record import Record
from tepc.reports.typeset.link_document import link_document
from tepc.reports.typeset.parts import Document, Part


def predictions(record: Record) -> Document:
    """Return the summary, what it rests on, and the worksheets."""
    sheets = record.prediction.worksheets
    document = link_document(
        record,
        file="predictions.pdf",
        title="Predictions",
        subtitle="Link budget and availability",
        parts=[Part("binder/worksheet.html.j2", {"sheet": sheet}) for sheet in sheets],
    )
    # It is carried to the site before the evaluation, and does not depend on its dates.
    return replace(document, particulars=())
