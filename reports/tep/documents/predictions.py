"""The predicted performance levels of CCP 702-1, Appendix B."""

from dataclasses import replace

from tepc.reports.record.record import Prediction, Record
from tepc.reports.record.results import Result
from tepc.reports.record.value import Origin
from tepc.reports.typeset.link_document import link_document
from tepc.reports.typeset.parts import Document, Part
from tepc.reports.typeset.shared_pages import sharing_pages, worksheet_height

_ESSENTIAL = ("rsl", "threshold", "fade_margin", "radio_noise", "total_noise")  # paragraph B-3a


def predictions(record: Record) -> Document:
    """Return the summary, what it rests on, and each worksheet that applies."""
    prediction = record.prediction
    context = {
        "prediction": prediction,
        "names": [station.name for station in record.stations],
        "rows": _summary_rows(prediction),
    }
    sheets = sharing_pages(
        (Part("binder/worksheet.html.j2", {"sheet": sheet}), worksheet_height(sheet))
        for sheet in prediction.worksheets
    )
    document = link_document(
        record,
        file="predictions.pdf",
        title="Predictions",
        subtitle="Predicted performance levels",
        parts=(Part("predictions/summary.html.j2", context), *sheets),
    )
    # It is carried to the site before the evaluation, and does not depend on its dates.
    return replace(document, particulars=())


def _summary_rows(prediction: Prediction) -> list[tuple[Result, Result]]:
    """Return the headline results at station b and at station a, but for those that say nothing."""
    headlines = [r for r in prediction.results if r.test == "predicted" and r.measurand.headline]
    at_b, at_a = ([result for result in headlines if result.station == key] for key in "ba")
    return [
        pair
        for pair in zip(at_b, at_a, strict=True)
        if pair[0].measurand.name in _ESSENTIAL
        or any(result.value.origin not in (Origin.NA, Origin.DNA) for result in pair)
    ]
