"""A link as it is designed: all of link.yaml but the evaluation."""

from typing import Annotated, Literal

from pydantic import Field

from tepc.reports.problems import BadValueError
from tepc.reports.read.nodes import Scalar
from tepc.reports.read.quantities import parse_number
from tepc.reports.validate.baseband import Baseband
from tepc.reports.validate.equipment import Catalogued
from tepc.reports.validate.fields import File, Name, OneOf, Parsed, Text, Whole
from tepc.reports.validate.limits import Limits
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.path import RadioPath
from tepc.reports.validate.prediction import PredictionInput
from tepc.reports.validate.rows import Many
from tepc.reports.validate.station import Stations

INPUT_FORMAT = 1


def parse_format(text: Scalar) -> int:
    """Return an input file's format version, if this tepc reads it."""
    number = parse_number(text)
    if number > INPUT_FORMAT:
        cause = f"this tepc reads formats up to {INPUT_FORMAT}"
        raise BadValueError(cause, "The file is from a newer tepc: upgrade tepc to open it.")
    if number < 1 or not number.is_integer():
        raise BadValueError("there is no such format", f"Write format: {INPUT_FORMAT}")
    return int(number)


Format = Annotated[int, Parsed("whole number", parse_format)]


class Presentation(InputModel):
    """How the documents are made up."""

    organisation: Many[Text] = Field((), description="Lines for the cover.")
    logo: File | None = Field(None, description="A PNG, JPEG or SVG file for the cover.")
    marking: Name = Field("", description="A banner for the head and foot of every page.")
    paper: Annotated[Literal["letter", "a4"], OneOf()] = Field("letter", description="Paper size.")
    signatories: Many[Text] = Field(
        ("Team Chief", "Reviewing Engineer", "Approving Authority"),
        description="The roles that sign.",
    )


class Diversity(InputModel):
    """How many paths the signal takes, and how they differ."""

    order: Annotated[int, Whole(1, 8)] = Field(description="1 for a link without diversity.")
    type: Text | None = Field(None, description="Such as space and frequency.")


class Link(InputModel):
    """A link. Only its format, its id and its two stations are required."""

    format: Format = Field(description="The version of this input format: 1.")
    id: Name = Field(description="The DCS link number, or any name.")
    illustrative: Text = Field("", description="Which data are made up; printed on each document.")
    report: Presentation = Field(
        default_factory=Presentation.model_construct, description="Make-up."
    )
    catalogue: Many[File] = Field((), description="Catalogues that extend the built-in one.")
    limits: Limits = Field(default_factory=dict, description="In place of the standard's.")
    schedule: Annotated[str, Catalogued("schedules")] | None = Field(
        None, description="A DCS circuit schedule that the channels are also held to."
    )
    path: RadioPath = Field(default_factory=RadioPath.model_construct, description="The path.")
    baseband: Baseband = Field(
        default_factory=Baseband.model_construct, description="The baseband."
    )
    diversity: Diversity | None = Field(None, description="The diversity.")
    stations: Stations = Field(description="The two ends.")
    prediction: PredictionInput = Field(
        default_factory=PredictionInput.model_construct, description="Settings of the prediction."
    )
    remarks: Text = Field("", description="Printed in Table I.")
    equipment_remarks: Text = Field("", description="Printed in Table II.")
