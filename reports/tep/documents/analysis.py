"""The final analysis: the forms of Appendix D, the cross-checks and fault isolation."""

from collections.abc import Iterator

from tepc.reports.record.record import Record
from tepc.reports.tep.analysis.forms import FmAnalysis
from tepc.reports.typeset.link_document import link_document
from tepc.reports.typeset.parts import Document, Part


def analysis_document(record: Record) -> Document:
    """Return analysis.pdf."""
    return link_document(
        record,
        file="analysis.pdf",
        title="Analysis",
        subtitle="Final analysis of the test data",
        parts=_parts(record),
    )


def _parts(record: Record) -> Iterator[Part]:
    analysis = record.analysis
    assert isinstance(analysis, FmAnalysis)
    if not analysis.forms:
        text = "No test has been recorded on this link, so there is nothing to analyze yet."
        yield Part("binder/no-data.html.j2", {"heading": "FINAL ANALYSIS", "text": text})
        return
    names = {station.key: station.name for station in record.stations}
    context = {"record": record, "analysis": analysis, "names": names}
    yield Part("analysis/summary.html.j2", context)
    for number, forms in enumerate(analysis.forms, start=2):
        (there,) = names.keys() - {forms.station}
        own = {"number": number, "forms": forms, "here": forms.station, "there": there}
        yield Part("analysis/forms.html.j2", context | own)
    yield Part("analysis/reasoning.html.j2", context)
