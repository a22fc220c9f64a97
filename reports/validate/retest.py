"""A retest: what was measured again and why, and what becomes of the author's text."""

from pydantic import Field

from tepc.reports.validate.decisions import Decisions
from tepc.reports.validate.evaluation import Paragraph, Recommendation, Tests
from tepc.reports.validate.fields import Date, File, Flag, Text, Verbatim
from tepc.reports.validate.link import Format
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.pictures import StationPictures
from tepc.reports.validate.rows import Many


class Retest(InputModel):
    """A retest: a file in the link's retests folder."""

    format: Format = Field(description="The version of this input format: 1.")
    date: Date = Field(description="The date of the revision, and of readings that give none.")
    reason: Text = Field(description="Why it was made; printed in the record of revisions.")
    repair: Flag | None = Field(
        None,
        description="Whether anything on the link was changed since the earlier readings. By "
        "default yes, if the retest has readings.",
    )
    confirm: Many[Verbatim] = Field(
        (),
        description="Paragraphs (7.0k), comments (rsl) and other texts (general) that still hold.",
    )
    rewrite: dict[Verbatim, Recommendation] = Field(
        default_factory=dict, description="New text for paragraphs (7.0k) and others (general)."
    )
    withdraw: Many[Verbatim] = Field((), description="The texts to remove.")
    observations: Many[Paragraph] = Field((), description="Added to the report's observations.")
    conclusions: Many[Paragraph] = Field((), description="Added to its conclusions.")
    recommendations: Many[Recommendation] = Field((), description="Added to its recommendations.")
    diagnoses: Decisions = Field(
        default_factory=dict, description="Decisions on drafted recommendations, new or changed."
    )
    pictures: StationPictures = Field(
        default_factory=StationPictures.model_construct,
        description="Photographs and drawings of each station.",
    )
    workbook: File | None = Field(None, description="A filled workbook, from tepc sheets.")
    tests: Tests  # a kind narrows it to its own
