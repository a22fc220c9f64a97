"""An evaluation's particulars and the author's own words: all of it but the tests."""

from typing import Annotated, Self

from pydantic import Field, ValidationInfo, model_validator
from pydantic.json_schema import JsonSchemaValue

from tepc.reports.problems import BadValueError, suggest
from tepc.reports.read.nodes import Scalar
from tepc.reports.validate.analysis import DraftRulings
from tepc.reports.validate.fields import Date, Dbm0, Dbrnc0, Rsl, ScalarField, Text
from tepc.reports.validate.model import InputModel, scope_of
from tepc.reports.validate.rows import Many, Rows
from tepc.reports.validate.station import STATION_KEYS, Instrument

EVERYTHING, NOTHING = "all", "none"  # what a paragraph may be about, besides tests


class Person(InputModel):
    """A member of a team, or someone whom it dealt with."""

    position: Text = Field(description="The role, such as Team Chief.")
    name: Text | None = Field(None, description="The person's name.")
    rank: Text | None = Field(None, description="Rank or grade.")
    organisation: Text | None = Field(None, description="For a contact.")


class Team(InputModel):
    """The team at one station."""

    members: Rows[Person] = Field((), description="Paragraph 1.3.")
    test_equipment: Rows[Instrument] = Field((), description="Paragraph 10.0.")


class Teams(InputModel):
    """The teams at both stations."""

    a: Team = Field(default_factory=Team.model_construct, description="At station a.")
    b: Team = Field(default_factory=Team.model_construct, description="At station b.")


class Recommended(InputModel):
    """The standards recommended for routine performance monitoring (PMP)."""

    noise: Dbrnc0 | None = Field(None, description="Idle channel noise.")
    noise_note: Text = Field("", description="A footnote to it in Tables III and IV.")
    rsl: Rsl | None = Field(None, description="Received signal level.")
    loading: Dbm0 | None = Field(None, description="Baseband loading.")


class _Topic(ScalarField):
    """The start of some results' ids, with or without the station."""

    def parse(self, text: Scalar, info: ValidationInfo) -> str:
        topic = text.strip().casefold()
        first, *rest = topic.split(".")
        test = rest[0] if first in STATION_KEYS and rest else first
        known = (*scope_of(info).tests, EVERYTHING, NOTHING)
        if test not in known:
            raise BadValueError(f"{test} is not a test", suggest(test, known))
        return topic

    def describe(self) -> JsonSchemaValue:
        return {"x-kind": "text"}


class Paragraph(InputModel):
    """A paragraph of the author's."""

    shorthand = "text"

    text: Text = Field(description="Printed as it is.")
    about: Many[Annotated[str, _Topic()]] = Field(
        (),
        description="The results that it rests on, so that only their retest makes it stale: a "
        "test (rsl), a test at a station (b.rsl), a unit (b.rsl.rx-a), all or none.",
    )


class Particulars(InputModel):
    """An evaluation of the link."""

    start: Date | None = Field(None, description="Its first day.")
    end: Date | None = Field(None, description="Its last day.")
    date: Date | None = Field(None, description="The report's date; by default the last day.")
    department: Text | None = Field(None, description="The department that did the testing.")
    agency: Many[Text] = Field((), description="The O&M agency and its address, line by line.")
    general: Text = Field("", description="Added to paragraph 1.0.")
    teams: Teams = Field(default_factory=Teams.model_construct, description="The test teams.")
    contacts: Rows[Person] = Field((), description="Key personnel contacted (paragraph 1.4).")
    recommended: Recommended = Field(
        default_factory=Recommended.model_construct, description="Recommended standards."
    )
    observations: Many[Paragraph] = Field((), description="Paragraph 2.21.")
    conclusions: Many[Paragraph] = Field((), description="Paragraph 6.0.")
    recommendations: Many[Paragraph] = Field((), description="Paragraph 7.0.")
    diagnoses: DraftRulings = Field(
        default_factory=dict,
        description="For each diagnosis, by its id (a.low_power): keep, drop or {text: ...}.",
    )

    @model_validator(mode="after")
    def _runs_forward(self) -> Self:
        if self.start and self.end and self.end < self.start:
            cause = f"the evaluation ends on {self.end}, before it starts on {self.start}."
            raise self.refuse("end", cause, "Check both dates.")
        return self
