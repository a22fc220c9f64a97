"""A digital link, as the engine takes it."""

from tepc.reports.digital import prediction
from tepc.reports.digital.analysis.faults import FAULTS
from tepc.reports.digital.analysis.two_way import ASYMMETRY
from tepc.reports.digital.documents.predictions import predictions
from tepc.reports.digital.documents.report import SECTIONS, report
from tepc.reports.digital.evaluation import evaluate
from tepc.reports.digital.inputs.link import DigitalLink
from tepc.reports.digital.inputs.radio import DigitalCatalogue
from tepc.reports.digital.inputs.specifications import DigitalSpecifications
from tepc.reports.digital.procedures.registry import JUDGING, MEASURANDS, PROCEDURES
from tepc.reports.digital.repair_effects import REPAIR_EFFECTS
from tepc.reports.evaluate.kind import Kind
from tepc.reports.retests.text_fields import Remark, station_remarks

KIND = Kind(
    link=DigitalLink,
    catalogue=DigitalCatalogue,
    catalogue_folder="digital/",
    procedures=PROCEDURES,
    measurands={**prediction.MEASURANDS, **MEASURANDS, ASYMMETRY.name: ASYMMETRY},
    specifications=DigitalSpecifications,
    judging=JUDGING,
    faults=FAULTS,
    evaluate=evaluate,
    documents=lambda record: [report(record), predictions(record)],
    sections=SECTIONS,
    text_fields=(
        Remark("general", "The author's general text", "evaluation.general"),
        Remark("remarks", "The text of the remarks on the link", "remarks"),
        *station_remarks(ground_test="grounding"),
    ),
    repair_effects=REPAIR_EFFECTS,
)
