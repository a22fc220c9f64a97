"""Equipment: its entries in a catalogue, and a station's choice of one."""

from dataclasses import dataclass
from typing import ClassVar, Self

from pydantic import Field, ValidationInfo, model_validator
from pydantic.json_schema import JsonSchemaValue

from tepc.reports.problems import BadValueError, suggest
from tepc.reports.read.nodes import Scalar
from tepc.reports.record.results import slug
from tepc.reports.validate.fields import (
    Name,
    ScalarField,
    Text,
)
from tepc.reports.validate.limits import Limits
from tepc.reports.validate.model import InputModel, scope_of
from tepc.reports.validate.rows import Many


class Entry(InputModel):
    """What every entry of a catalogue has."""

    source: Text = Field(description="Where the figures come from; printed beside each limit.")
    aliases: Many[Name] = Field((), description="Other names that it goes by.")
    limits: Limits = Field(default_factory=dict, description="By result name.")


class CatalogueFile(InputModel):
    """A catalogue. A kind of link adds its sections: each maps names to entries."""

    standard: Entry | None = Field(None, description="The limits that every link is held to.")

    @classmethod
    def sections(cls) -> list[str]:
        """Return the keys under which it lists entries."""
        return [key for key in cls.model_fields if key != "standard"]


@dataclass(frozen=True)
class Catalogued(ScalarField):
    """The name of an entry in the catalogue."""

    kind: str

    def parse(self, text: Scalar, info: ValidationInfo) -> str:
        names = scope_of(info).catalogue[self.kind]
        if slug(text) not in names:
            raise BadValueError("the catalogue has no such entry", suggest(text, names.values()))
        return names[slug(text)]

    def describe(self) -> JsonSchemaValue:
        return {"x-kind": f"one of the catalogue's {self.kind}"}


class Installed(InputModel):
    """Equipment at a station. ``kind`` is its section of the catalogue."""

    shorthand = "type"
    kind: ClassVar[str]

    type: Name = Field(description="A name in the catalogue, or any name if figures follow.")
    limits: Limits = Field(default_factory=dict, description="In place of the catalogue's.")

    @model_validator(mode="after")
    def _is_known(self, info: ValidationInfo) -> Self:
        names = scope_of(info).catalogue[self.kind]
        if slug(self.type) not in names and self.model_fields_set == {"type"}:
            mend = (
                f"{suggest(self.type, names.values())} For other equipment write "
                "{type: NAME, limits: {}} with any figures that you have."
            )
            raise self.refuse("type", f'"{self.type}" is not in the catalogue.', mend)
        return self
