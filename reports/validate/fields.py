"""The types of single values. Each parses the text as typed, so YAML never guesses a type."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from typing import Annotated, Any, ClassVar, get_args

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler, ValidationInfo
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema

from tepc.reports.problems import BadValueError, Location, suggest
from tepc.reports.read.angles import parse_latitude, parse_longitude
from tepc.reports.read.dates import parse_date
from tepc.reports.read.nodes import Scalar
from tepc.reports.read.quantities import parse_number, parse_quantity
from tepc.reports.read.sources import CATALOGUE_PREFIX
from tepc.reports.record.results import slug
from tepc.reports.record.value import format_number, with_unit
from tepc.reports.validate.model import scope_of

_FLAGS = {"yes": True, "true": True, "on": True, "no": False, "false": False, "off": False}
HIGHEST_RSL_DBM = 10.0
_LONGEST_NAME = 100
_LARGEST = 1e15  # beyond any quantity of the trade, and far from overflow in a formula


class ScalarField:
    """The annotation of a field that holds one value."""

    json_types: ClassVar[list[str]] = ["string", "number"]

    def parse(self, text: Scalar, info: ValidationInfo) -> object:
        """Return the value, or raise ``BadValueError``."""
        raise NotImplementedError

    def describe(self) -> JsonSchemaValue:
        """Return what the JSON Schema says beside the type; ``x-kind`` is for the manual."""
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, _: Any, __: GetCoreSchemaHandler) -> CoreSchema:
        def validate(node: object, info: ValidationInfo) -> object:
            if not isinstance(node, Scalar):
                raise BadValueError("one value is due", "Write one value; put text in quotes.")
            return self.parse(node, info)

        return core_schema.with_info_plain_validator_function(validate)

    def __get_pydantic_json_schema__(
        self, _: CoreSchema, __: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        return {"type": self.json_types, **self.describe()}


@dataclass(frozen=True)
class Parsed(ScalarField):
    """A value that one function parses."""

    kind: str
    parser: Callable[[Scalar], object]
    json_types: ClassVar[list[str]] = ["string", "number", "boolean"]

    def parse(self, text: Scalar, info: ValidationInfo) -> object:
        return self.parser(text)

    def describe(self) -> JsonSchemaValue:
        return {"x-kind": self.kind}


@dataclass(frozen=True)
class Quantity(ScalarField):
    """A number with a unit, held as a float in ``unit``. The bounds are what is possible."""

    unit: str
    least: float | None = None
    most: float | None = None
    above: float | None = None
    mend: str = "Check the number, its sign and its unit."

    def parse(self, text: Scalar, info: ValidationInfo) -> float:
        return self.check(parse_quantity(text, self.unit))

    def check(self, number: float) -> float:
        """Return a number in ``unit`` if it is possible, or raise ``BadValueError``."""
        if self.above is not None and number <= self.above:
            raise self._beyond("it must be above", self.above)
        if number < (least := -_LARGEST if self.least is None else self.least):
            raise self._beyond("it cannot be below", least)
        if number > (most := _LARGEST if self.most is None else self.most):
            raise self._beyond("it cannot be above", most)
        return number

    def describe(self) -> JsonSchemaValue:
        return {"x-kind": f"quantity ({self.unit})" if self.unit else "number"}

    def _beyond(self, words: str, bound: float) -> BadValueError:
        return BadValueError(f"{words} {with_unit(format_number(bound), self.unit)}", self.mend)


@dataclass(frozen=True)
class Whole(ScalarField):
    """A whole number."""

    least: int = 0
    most: int = 10**15

    def parse(self, text: Scalar, info: ValidationInfo) -> int:
        number = parse_number(text)
        if not number.is_integer():
            raise BadValueError("a whole number is due", "Leave out the fraction.")
        if not self.least <= number <= self.most:
            bound = f"below {self.least}" if number < self.least else f"above {self.most}"
            raise BadValueError(f"it cannot be {bound}", "Check the number.")
        return int(number)

    def describe(self) -> JsonSchemaValue:
        return {"x-kind": "whole number"}


class OneOf(ScalarField):
    """A member of the annotated ``Enum`` or ``Literal``, in any case, with spaces or hyphens."""

    def __init__(self, choices: dict[str, object] | None = None, *, initials: bool = False) -> None:
        self.choices = choices or {}
        self.initials = initials  # whether a choice's first letter will do

    def __get_pydantic_core_schema__(
        self, source: Any, handler: GetCoreSchemaHandler
    ) -> CoreSchema:
        is_enum = isinstance(source, type) and issubclass(source, Enum)
        members = list(source) if is_enum else get_args(source)
        self.choices = {str(getattr(member, "value", member)): member for member in members}
        return super().__get_pydantic_core_schema__(source, handler)

    def parse(self, text: Scalar, info: ValidationInfo) -> object:
        for name, member in self.choices.items():
            if slug(name) == slug(text) or (self.initials and slug(text) == name[0]):
                return member
        raise BadValueError("that is not a known choice", suggest(text, self.choices))

    def describe(self) -> JsonSchemaValue:
        return {"x-kind": " or ".join(self.choices), "examples": list(self.choices)}


@dataclass(frozen=True, slots=True)
class FileName:
    """A file that exists and may be read: its name in ``Sources``, and where it was asked for."""

    name: str
    asked_at: Location


class _File(ScalarField):
    def parse(self, text: Scalar, info: ValidationInfo) -> FileName:
        sources = scope_of(info).sources
        name = sources.name(text, text.location)
        sources.path(name, text.location)
        return FileName(name, text.location)

    def describe(self) -> JsonSchemaValue:
        return {"x-kind": "file"}


class _OwnText(Parsed):
    """Text that is noted as the author's, so that the documents print it as it was typed."""

    def parse(self, text: Scalar, info: ValidationInfo) -> object:
        parsed = self.parser(text)
        if not text.location.file.startswith(CATALOGUE_PREFIX):
            scope_of(info).sources.typed.add(str(parsed))
        return parsed


def _text(text: Scalar) -> str:
    return str(text).strip()


def _reason(text: Scalar) -> str:
    """Return why a test is excused. A "no" or a dash says that it is not."""
    word = text.strip(" .-\N{EN DASH}\N{EM DASH}").casefold()
    return "" if word in ("", "no", "n", "false", "none", "0") else _text(text)


def _name(text: Scalar) -> str:
    if not slug(text):
        raise BadValueError("a name needs a letter or a digit", "Give it a name.")
    if len(text) > _LONGEST_NAME:
        cause = f"only {_LONGEST_NAME} characters fit in the heads of the pages"
        raise BadValueError(cause, "Shorten it, and put the rest under remarks.")
    return " ".join(text.split())


def _flag(text: Scalar) -> bool:
    if (word := text.strip().casefold()) not in _FLAGS:
        raise BadValueError("yes or no is due", "Write yes or no.")
    return _FLAGS[word]


Text = Annotated[str, _OwnText("text", _text)]
Reason = Annotated[str, _OwnText("text", _reason)]
Name = Annotated[str, _OwnText("text", _name)]
Verbatim = Annotated[Scalar, Parsed("text", lambda text: text)]  # with its place in the file
AnyQuantity = Annotated[Scalar, Parsed("quantity", lambda text: text)]  # whose unit is known later
Flag = Annotated[bool, Parsed("yes or no", _flag)]
Count = Annotated[int, Whole()]
Date = Annotated[datetime.date, Parsed("date", parse_date)]
Latitude = Annotated[float, Parsed("latitude", parse_latitude)]
Longitude = Annotated[float, Parsed("longitude", parse_longitude)]
File = Annotated[FileName, _File()]

Decibels = Annotated[float, Quantity("dB", least=-400, most=400)]
Loss = Annotated[
    float, Quantity("dB", least=0, most=400, mend="Write a loss as a positive number.")
]
NoiseFigure = Annotated[float, Quantity("dB", least=0, most=60)]
Watts = Annotated[float, Quantity("W", above=0, most=1e7)]
Dbm = Annotated[float, Quantity("dBm", least=-200, most=100)]
Dbm0 = Annotated[float, Quantity("dBm0", least=-200, most=60)]
Dbrn0 = Annotated[float, Quantity("dBrn0", least=-40, most=120)]
Dbrnc0 = Annotated[float, Quantity("dBrnC0", least=-40, most=120)]
Rsl = Annotated[
    float,
    Quantity(
        "dBm",
        least=-174,
        most=HIGHEST_RSL_DBM,
        mend="A received level is negative: is the minus missing?",
    ),
]
Kilohertz = Annotated[float, Quantity("kHz", above=0)]
Megahertz = Annotated[float, Quantity("MHz", above=0, most=3e5)]
Metres = Annotated[float, Quantity("m", above=0, most=1e5)]
Kilometres = Annotated[float, Quantity("km", above=0, most=20_040)]
