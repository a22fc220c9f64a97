"""A digital hop's predictions, with their working."""

from dataclasses import replace

from tepc.reports.record.record import Prediction, Record
from tepc.reports.record.results import Result
from tepc.reports.typeset.link_document import link_document
from tepc.reports.typeset.parts import Document, Part

_ESSENTIAL = ("rsl", "fade_margin", "availability")  # stated even where they are lacking


def predictions(record: Record) -> Document:
    """Return the summary, what it rests on, and the worksheets."""
    prediction = record.prediction
    context = {
        "prediction": prediction,
        "names": {station.key: station.name for station in record.stations},
        "rows": _summary_rows(prediction),
        "lowest": next((r.subject.label for r in prediction.results if r.subject.key), ""),
    }
    sheets = (Part("binder/worksheet.html.j2", {"sheet": sheet}) for sheet in prediction.worksheets)
    document = link_document(
        record,
        file="predictions.pdf",
        title="Predictions",
        subtitle="Link budget and availability",
        parts=(Part("digital/predictions.html.j2", context), *sheets),
    )
    # It is carried to the site before the evaluation, and does not depend on its dates.
    return replace(document, particulars=())


def _summary_rows(prediction: Prediction) -> list[tuple[Result, Result]]:
    """Return the headline results at station b and at station a, but for those that say nothing."""
    headlines = [r for r in prediction.results if r.measurand.headline and not r.subject.key]
    at_b, at_a = ([result for result in headlines if result.station == key] for key in "ba")
    return [
        pair
        for pair in zip(at_b, at_a, strict=True)
        if pair[0].measurand.name in _ESSENTIAL or any(r.value.known or r.checks for r in pair)
    ]
