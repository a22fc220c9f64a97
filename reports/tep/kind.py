"""The handbook's link, as the engine takes it."""

from tepc.reports.evaluate.kind import Kind
from tepc.reports.retests.text_fields import Remark, station_remarks
from tepc.reports.tep.analysis.faults import FAULTS
from tepc.reports.tep.documents import link_documents
from tepc.reports.tep.evaluation import evaluate
from tepc.reports.tep.inputs.equipment import FmCatalogue
from tepc.reports.tep.inputs.link import FmLink
from tepc.reports.tep.inputs.specifications import FmSpecifications
from tepc.reports.tep.procedures.registry import JUDGING, MEASURANDS, PROCEDURES
from tepc.reports.tep.repair_effects import REPAIR_EFFECTS

KIND = Kind(
    link=FmLink,
    catalogue=FmCatalogue,
    catalogue_folder="",
    procedures=PROCEDURES,
    measurands=MEASURANDS,
    specifications=FmSpecifications,
    judging=JUDGING,
    faults=FAULTS,
    evaluate=evaluate,
    documents=link_documents,
    sections={"observations": "2.21", "conclusions": "6.0", "recommendations": "7.0"},
    text_fields=(
        Remark("general", "The author's text in paragraph 1.0", "evaluation.general"),
        Remark("remarks", "The text of the remarks in Table I", "remarks"),
        Remark(
            "equipment_remarks", "The text of the other comments in Table II", "equipment_remarks"
        ),
        Remark(
            "noise_note", "The note on the recommended noise", "evaluation.recommended.noise_note"
        ),
        *station_remarks(ground_test="station_ground"),
    ),
    repair_effects=REPAIR_EFFECTS,
)
