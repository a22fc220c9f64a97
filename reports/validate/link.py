"""What the link.yaml of every kind holds."""

from typing import Annotated

from pydantic import Field

from tepc.reports.problems import BadValueError, InputError, Problem
from tepc.reports.read.nodes import Node, Scalar, child
from tepc.reports.read.quantities import parse_number
from tepc.reports.validate.evaluation import Evaluation
from tepc.reports.validate.fields import File, Name, Parsed, Text, Whole
from tepc.reports.validate.limits import Limits
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.path import RadioPath
from tepc.reports.validate.presentation import Presentation
from tepc.reports.validate.rows import Many
from tepc.reports.validate.station import Station, Stations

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


def refuse_newer_format(node: Node) -> None:
    """Stop at a format that is not ours, since every other message about it would mislead."""
    if isinstance(written := child(node, "format"), Scalar):
        try:
            parse_format(written)
        except BadValueError as error:
            cause = f'format is "{written}", but {error.cause}.'
            raise InputError(Problem(written.location, cause, error.mend)) from None


class Diversity(InputModel):
    """How many paths the signal takes, and how they differ."""

    order: Annotated[int, Whole(1, 8)] = Field(description="1 for a link without diversity.")
    type: Text | None = Field(None, description="Such as space and frequency.")


class Link(InputModel):
    """A link. Only its format, its id and its two stations are required."""

    format: Format = Field(description="The version of this input format: 1.")
    kind: Text = Field("tep", description="The kind of link, which decides the other keys.")
    id: Name = Field(description="The DCS link number, or any name.")
    illustrative: Text = Field("", description="Which data are made up; printed on each document.")
    report: Presentation = Field(
        default_factory=Presentation.model_construct, description="The cover and look."
    )
    catalogue: Many[File] = Field((), description="Catalogues that extend the built-in one.")
    limits: Limits = Field(default_factory=dict, description="In place of the standard's.")
    path: RadioPath = Field(default_factory=RadioPath.model_construct, description="The path.")
    diversity: Diversity | None = Field(None, description="The diversity.")
    stations: Stations[Station] = Field(description="The two ends.")
    evaluation: Evaluation
    remarks: Text = Field("", description="Printed with the link's particulars.")
