"""The final analysis: the forms of Appendix D, the cross-checks and fault isolation."""

from collections.abc import Iterator

from tepc.reports.record.record import Record
from tepc.reports.tep.analysis.forms import FmAnalysis
from tepc.reports.typeset.link_document import link_document
from tepc.reports.typeset.parts import Document, Part

# A form is printed if one of these tests was made on the link.
_FORM_TESTS = {
    "D-1": ("rsl", "transmitter_power"),
    "D-2": ("quieting", "noise_figure"),
    "D-3": ("equipment_npr",),
    "D-4": ("link_npr",),
    "D-5": ("link_npr",),
    "D-6": ("equipment_npr",),
    "D-7": ("link_npr",),
    "D-8": ("multiplex_npr",),
    "D-1j": ("link_npr", "noise_recording"),
    "MNC": ("link_npr",),
}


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
    made = {finding.key for finding in record.findings if finding.done}
    shown = [form for form, tests in _FORM_TESTS.items() if made.intersection(tests)]
    context = {"record": record, "analysis": analysis, "names": names, "shown": shown}
    context["left_out"] = [form for form in _FORM_TESTS if form not in shown]
    parts = [Part("analysis/summary.html.j2", context)]
    for number, forms in enumerate(analysis.forms if shown else (), start=2):
        (there,) = names.keys() - {forms.station}
        own = {"number": number, "forms": forms, "here": forms.station, "there": there}
        parts.append(Part("analysis/forms.html.j2", context | own))
    parts.append(Part("analysis/reasoning.html.j2", context))
    # With one form or none, each part is a fraction of a page.
    yield from [Part("binder/shared.html.j2", {"parts": tuple(parts)})] if len(shown) < 2 else parts
