"""An evaluation: its particulars, its tests and the author's own words."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Self, cast

from pydantic import Field, ValidationInfo, model_validator
from pydantic.json_schema import JsonSchemaValue

from tepc.reports.problems import BadValueError, suggest
from tepc.reports.read.nodes import Scalar
from tepc.reports.record.results import slug
from tepc.reports.validate.decisions import Decisions
from tepc.reports.validate.fields import Date, File, ScalarField, Text, Verbatim
from tepc.reports.validate.model import InputModel, scope_of
from tepc.reports.validate.pictures import PictureInput
from tepc.reports.validate.readings import Sessions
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

    members: Rows[Person] = Field((), description="Who made the tests.")
    test_equipment: Rows[Instrument] = Field((), description="The instruments that they used.")


class Teams(InputModel):
    """The teams at both stations."""

    a: Team = Field(default_factory=Team.model_construct, description="At station a.")
    b: Team = Field(default_factory=Team.model_construct, description="At station b.")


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
        description="The results that it depends on, so that only their retest makes it stale: a "
        "test (rsl), a test at a station (b.rsl), a unit (b.rsl.rx-a), all or none.",
    )
    pictures: Many[PictureInput] = Field((), description="Photographs and drawings.")


class Recommendation(Paragraph):
    """Something to be done."""

    priority: Text | None = Field(None, description="How urgent it is, such as High or 1.")
    owner: Text | None = Field(None, description="Who is to do it.")
    due: Date | None = Field(None, description="By when.")
    answers: Many[Verbatim] = Field(
        (),
        description="The diagnoses (a.low_power) whose dropped drafts it stands in for. By "
        "default those that show in a test that it is about.",
    )


class Tests(InputModel):
    """The tests, each under its key."""

    numbers: ClassVar[Mapping[str, str]] = {}  # such as T-30, by key

    @classmethod
    def advise(cls, unknown_key: str) -> str:
        number = slug(unknown_key).replace("-", "").removeprefix("t")
        numbered = [key for key, own in cls.numbers.items() if number in own[2:].split("/")]
        if number and numbered:
            return f"Tests go by name. Did you mean {' or '.join(numbered)}?"
        return suggest(unknown_key, cls.keys())

    def of(self, key: str) -> Sessions[Any] | None:
        """Return what was given for one test."""
        return cast("Sessions[Any] | None", getattr(self, key))


class Evaluation(InputModel):
    """An evaluation of the link."""

    start: Date | None = Field(None, description="Its first day.")
    end: Date | None = Field(None, description="Its last day.")
    date: Date | None = Field(None, description="The report's date; by default the last day.")
    department: Text | None = Field(None, description="The department that did the testing.")
    agency: Many[Text] = Field((), description="The O&M agency and its address, line by line.")
    general: Text = Field("", description="Added to the report's opening paragraph.")
    teams: Teams = Field(default_factory=Teams.model_construct, description="The test teams.")
    contacts: Rows[Person] = Field((), description="Key personnel contacted.")
    observations: Many[Paragraph] = Field((), description="Whatever else was noticed.")
    conclusions: Many[Paragraph] = Field((), description="What the author concludes.")
    recommendations: Many[Recommendation] = Field((), description="What should be done.")
    diagnoses: Decisions = Field(
        default_factory=dict,
        description="For each diagnosis, by its id (a.low_power): keep, drop or {text: ...}.",
    )
    workbook: File | None = Field(None, description="A filled workbook, from tepc sheets.")
    scope: tuple[str, ...] = ()  # a kind narrows these two to its own tests
    tests: Tests

    @model_validator(mode="after")
    def _runs_forward(self) -> Self:
        if self.start and self.end and self.end < self.start:
            cause = f"the evaluation ends on {self.end}, before it starts on {self.start}."
            raise self.refuse("end", cause, "Check both dates.")
        return self
