"""The documents of a link, each a list of parts that view the record."""

from tepc.reports.record.record import Record
from tepc.reports.tep.documents.analysis import analysis_document
from tepc.reports.tep.documents.predictions import predictions
from tepc.reports.tep.documents.raw_data import raw_data_volume
from tepc.reports.tep.documents.volume_one import volume_one
from tepc.reports.typeset.parts import Document


def link_documents(record: Record) -> list[Document]:
    """Return every document of a link, Volume I first."""
    return [
        volume_one(record),
        raw_data_volume(record, "a"),
        raw_data_volume(record, "b"),
        predictions(record),
        analysis_document(record),
    ]
