"""Evaluate a link: from its valid inputs to its record."""

from dataclasses import replace

from tepc.reports.evaluate.diagnoses import withholding_pass
from tepc.reports.evaluate.doubts.doubt import reader_doubts
from tepc.reports.evaluate.doubts.withholding import withheld_finding
from tepc.reports.evaluate.kind import Inputs
from tepc.reports.evaluate.page_setup import inputs_digest, page_setup
from tepc.reports.evaluate.run_tests import run_tests
from tepc.reports.read.units import convert
from tepc.reports.record.record import Mode, Narrative, Prediction, Record
from tepc.reports.record.sheets import Cell
from tepc.reports.record.value import DNA, NA, derive, entered
from tepc.reports.record.wording import period
from tepc.reports.tep.analysis import analyse
from tepc.reports.tep.analysis.doubts import find_doubts
from tepc.reports.tep.cover import COVER
from tepc.reports.tep.inputs.link import FmLink
from tepc.reports.tep.inputs.specifications import FmSpecifications
from tepc.reports.tep.performance_tables import summarise_performance
from tepc.reports.tep.prediction import predict
from tepc.reports.tep.procedures.registry import JUDGING
from tepc.reports.tep.station_records import describe_station
from tepc.reports.validate.station import STATION_KEYS

_FREE_PARAGRAPH = 22  # Appendix A numbers its paragraphs up to 2.21
_MODE_NAMES = {
    Mode.LINE_OF_SIGHT: "LOS",
    Mode.DIFFRACTION: "Diffraction",
    Mode.TROPOSCATTER: "Troposcatter",
}


def evaluate(inputs: Inputs[FmLink], narrative: Narrative) -> Record:
    """Predict, reduce and judge."""
    link, sources = inputs.link, inputs.sources
    prediction = predict(link, inputs.specified(), sources, inputs.retests)
    specified: dict[str, FmSpecifications] = inputs.specified(prediction)
    findings = run_tests(
        inputs, prediction, specified, JUDGING, first_free_paragraph=_FREE_PARAGRAPH
    )
    marks = page_setup(link.id, link.report, link.illustrative, sources, COVER)
    digests = sources.digests()  # once every file is read, the logo too
    record = Record(
        id=link.id,
        page_setup=marks,
        facts=_facts(link, prediction),
        stations=tuple(describe_station(link, k, specified[k], findings) for k in STATION_KEYS),
        narrative=narrative,
        prediction=prediction,
        findings=findings,
        performance=(),
        inputs=digests,
        digest=inputs_digest(digests),
    )
    doubts = find_doubts(link, record, specified)
    # A doubt takes the place of a reader's warning about the same value.
    sources.warnings[:] = [w for w in sources.warnings if not doubts.at(w.location)]
    record = replace(record, findings=tuple(withheld_finding(f, doubts) for f in findings))
    record = replace(record, performance=summarise_performance(link, record))
    analysis = analyse(inputs, record, specified, doubts)
    notices = (*reader_doubts(sources), *doubts.notices, *analysis.alerts)
    record = replace(record, analysis=analysis, notices=notices)
    return withholding_pass(record, link.evaluation.where("diagnoses"))


def _facts(link: FmLink, prediction: Prediction) -> dict[str, Cell]:
    evaluation, diversity, baseband = link.evaluation, link.diversity, link.baseband
    length = prediction.value("a", "distance")
    lengths = {
        f"length_{unit}": derive(convert, unit, length, "km", unit, decimals=decimals)
        for unit, decimals in (("km", 1), ("mi", 2), ("nmi", 2))
    }
    order: Cell = DNA
    kind: Cell = DNA
    if diversity:
        single = diversity.order == 1
        order, kind = (NA, NA) if single else (entered(diversity.order), diversity.type or DNA)
    line_of_sight = prediction.mode is Mode.LINE_OF_SIGHT
    return {
        **lengths,
        **{f"slot_{name}": entered(khz, "kHz") for name, khz in baseband.slots},
        "id": link.id,
        "mode": _MODE_NAMES[prediction.mode] if prediction.mode else DNA,
        "scatter_angle": NA if line_of_sight else prediction.value("a", "scatter_angle"),
        "diversity_order": order,
        "diversity_type": kind,
        "channel_capacity": entered(baseband.channels),
        "loading_law": baseband.loading.value.upper().replace("-TWO-THIRDS", " two-thirds"),
        "period": period(evaluation.start, evaluation.end),
        "department": evaluation.department or DNA,
        "remarks": link.remarks,
        "equipment_remarks": link.equipment_remarks,
        "recommended_noise_note": evaluation.recommended.noise_note,
    }
