"""The handbook's link, but for its tests, which ``tep.kind`` adds."""

from typing import Annotated

from pydantic import Field

from tepc.reports.tep.inputs.baseband import Baseband
from tepc.reports.tep.inputs.limits import FmLimits
from tepc.reports.tep.inputs.prediction import PredictionInput
from tepc.reports.tep.inputs.station import FmStations
from tepc.reports.validate.equipment import Catalogued
from tepc.reports.validate.evaluation import Evaluation
from tepc.reports.validate.fields import Dbm0, Dbrnc0, Rsl, Text
from tepc.reports.validate.link import Link
from tepc.reports.validate.model import InputModel


class Recommended(InputModel):
    """The standards recommended for routine performance monitoring (PMP)."""

    noise: Dbrnc0 | None = Field(None, description="Idle channel noise.")
    noise_note: Text = Field("", description="A footnote to it in Tables III and IV.")
    rsl: Rsl | None = Field(None, description="Received signal level.")
    loading: Dbm0 | None = Field(None, description="Baseband loading.")


class FmEvaluation(Evaluation):
    """An evaluation of the link."""

    recommended: Recommended = Field(
        default_factory=Recommended.model_construct, description="Recommended standards."
    )


class FmLink(Link):
    """A link and its evaluation: the content of link.yaml."""

    limits: FmLimits = Field(default_factory=dict, description="In place of the standard's.")
    stations: FmStations = Field(description="The two ends.")
    evaluation: FmEvaluation
    schedule: Annotated[str, Catalogued("schedules")] | None = Field(
        None, description="A DCS circuit schedule that the channels are also held to."
    )
    baseband: Baseband = Field(
        default_factory=Baseband.model_construct, description="The baseband."
    )
    prediction: PredictionInput = Field(
        default_factory=PredictionInput.model_construct, description="Settings of the prediction."
    )
    equipment_remarks: Text = Field("", description="Printed in Table II.")
