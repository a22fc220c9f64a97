"""The sheets and columns that a test's input model calls for. Writing and reading share them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from tepc.reports.record.results import slug
from tepc.reports.record.wording import upper_first
from tepc.reports.validate.asked import Asked
from tepc.reports.validate.fields import OneOf, Parsed, Quantity, ScalarField, Whole
from tepc.reports.validate.logs import LogSettings
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import Reading, Session, Sessions

STATION = "Station"
TEST = "Test"
BOTH = "Both"
START_SHEET = "Start"
NOTES_SHEET = "Notes"
ABOUT_SHEET = "About"  # hidden: whose workbook it is, and what was filled in beforehand
UNIT_KEYS = ("transmitter", "receiver", "line", "carrier")
ENDS = ("from", "to")

_LONGEST_TITLE = 31  # that a spreadsheet allows a sheet
_ABBREVIATIONS = re.compile(
    r"\b(rsl|vswr|npr|bnr|tlp|agc|if|snr|mse|xpd|atpc|es|ses|uas|bbe|cir|eir|tx|rx|id|rfc\d+)\b"
)

Key = tuple[str, ...]


class Holds(Enum):
    """What a cell holds."""

    NUMBER = auto()
    CHOICE = auto()
    FLAG = auto()
    DATE = auto()
    FILE = auto()
    TEXT = auto()
    LIST = auto()  # a; b
    PAIRS = auto()  # a = b; c = d


_HOLDS = {"date": Holds.DATE, "file": Holds.FILE, "yes or no": Holds.FLAG}


@dataclass(frozen=True, eq=False)
class Column:
    """One blank of a row. Each is itself alone: a table and its reading may share a key."""

    key: Key  # its path within the row's model
    holds: Holds
    description: str
    required: bool = False
    unit: str = ""
    choices: tuple[str, ...] = ()
    field: ScalarField | None = None
    seldom: bool = False  # a setting that most readings do without
    asked: Asked | None = None
    table: str = ""  # that it is a column of
    place: int = 0  # among the model's fields, in whose order the descriptions read

    def offers(self, bench: object) -> tuple[str, ...]:
        """Return its list to choose from, at a station."""
        return tuple(map(str, self.asked.usual(bench))) if self.asked else self.choices

    @property
    def is_parsed(self) -> bool:
        """Whether it takes a text of a set form, such as a channel's name."""
        field = self.field
        return self.holds is Holds.TEXT and isinstance(field, Parsed) and field.kind != "text"

    @property
    def is_count(self) -> bool:
        """Whether it takes a whole number."""
        return isinstance(self.field, Whole)

    @property
    def label(self) -> str:
        """Its heading, less the unit."""
        return words(": ".join(self.key))

    @property
    def heading(self) -> str:
        """For example ``Power (W)``."""
        return f"{self.label} ({self.unit})" if self.unit else self.label

    @property
    def guide_labels(self) -> tuple[str, str]:
        """The headings of its expected value and its limit."""
        return f"{self.label}, expected", f"{self.label}, limit"


@dataclass(frozen=True)
class Layout:
    """A sheet: the readings of a test, or a table that each of them may hold."""

    test: str
    table: str  # the reading's key that the rows go under; empty for the readings themselves
    naming: tuple[Column, ...]  # say which unit a row is about
    blanks: tuple[Column, ...]
    description: str = ""

    @property
    def title(self) -> str:
        """The sheet's name."""
        table = f" - {self.table.replace('_', ' ')}" if self.table else ""
        return (words(self.test)[: _LONGEST_TITLE - len(table)] + table)[-_LONGEST_TITLE:]

    @property
    def is_measured(self) -> bool:
        """Whether it takes numbers. In a list of items, a name alone may be a whole entry."""
        return any(column.holds is Holds.NUMBER for column in self.blanks)

    @property
    def columns(self) -> tuple[Column, ...]:
        """All but the station's."""
        return (*self.naming, *self.blanks)


def words(key: str) -> str:
    """Return a key as it stands in a heading."""
    spelled = key.replace("_", " ").replace("isation", "ization").replace("elling", "eling")
    return upper_first(_ABBREVIATIONS.sub(lambda found: found[0].upper(), spelled))


def layouts(test: str, model: type[Reading]) -> tuple[Layout, ...]:
    """Return the sheet of a test's readings, and then those of its tables."""
    columns = [replace(column, place=place) for place, column in enumerate(_columns(model))]
    naming = tuple(_naming(columns))
    blanks = [column for column in columns if column not in naming]
    blanks.sort(key=lambda c: (c.seldom, c.key == ("date",), c.holds is not Holds.NUMBER))
    tables = (
        _table(test, info.alias or name, naming, row, info.description or "")
        for name, info in model.model_fields.items()
        if (row := _row_model(info.annotation))
    )
    return Layout(test, "", naming, tuple(blanks)), *tables


def _table(
    test: str, key: str, naming: tuple[Column, ...], row: type[InputModel], description: str
) -> Layout:
    blanks = tuple(replace(column, table=key) for column in _columns(row))
    return Layout(test, key, naming, blanks, description)


@cache
def notes_columns() -> tuple[Column, ...]:
    """Return what may be said of a test at one station or at both."""
    every = (*_columns(Session[Reading]), *_columns(Sessions[Reading], nested=False))
    return tuple(c for n, c in enumerate(every) if c.key not in [e.key for e in every[:n]])


def heading_key(label: str) -> str:
    """Return what identifies a heading or a title, whatever its case and punctuation."""
    return slug(label)


def _naming(columns: list[Column]) -> Iterator[Column]:
    """Yield the units, the words that a reading must have, and what follows to narrow them."""
    follows = False
    for column in columns:
        worded = column.holds in (Holds.CHOICE, Holds.TEXT) and len(column.key) == 1
        due = worded and (column.required or column.key[0] in UNIT_KEYS)
        follows = due or (follows and _narrows(column))
        if follows:
            yield column


def _narrows(column: Column) -> bool:
    """Tell a choice, a test point's number or a second channel from a reading or a remark."""
    field = column.field
    numbered = isinstance(field, Whole) and column.required
    return column.is_parsed or isinstance(field, OneOf) or numbered


def _columns(model: type[InputModel], *, nested: bool = True) -> Iterator[Column]:
    for name, info in model.model_fields.items():
        held, marks = unwrapped(info.annotation, info.metadata)
        seldom = issubclass(model, LogSettings) and name in LogSettings.model_fields
        key, said = (info.alias or name,), info.description or ""
        column = Column(key, Holds.TEXT, said, info.is_required(), seldom=seldom)
        items = get_args(held)
        if _is_model(held):
            for inner in _columns(held) if nested else ():
                both = f"{said} {inner.description}"
                yield replace(inner, key=(*key, *inner.key), description=both, required=False)
        elif get_origin(held) is dict:
            yield replace(column, holds=Holds.PAIRS)
        elif get_origin(held) is not tuple:
            yield _single(column, held, marks)
        elif Ellipsis not in items:
            for end, item in zip(ENDS, items, strict=True):
                yield _single(replace(column, key=(*key, end)), *unwrapped(item, []))
        elif not _row_model(held):
            yield replace(column, holds=Holds.LIST)


def _single(column: Column, held: Any, marks: list[Any]) -> Column:
    field = next(mark for mark in marks if isinstance(mark, ScalarField))
    asked = next((mark for mark in marks if isinstance(mark, Asked)), None)
    column = replace(column, field=field, asked=asked)
    if isinstance(field, OneOf):
        members = get_args(held) or list(held)
        choices = tuple(str(getattr(member, "value", member)) for member in members)
        return replace(column, holds=Holds.CHOICE, choices=choices)
    if isinstance(field, Quantity | Whole):
        unit = (asked and asked.unit) or getattr(field, "unit", "")
        return replace(column, holds=Holds.NUMBER, unit=unit)
    kind = field.describe()["x-kind"]
    if scales := re.fullmatch(r"quantity \((.+)\)", kind):
        unit, *others = scales[1].split(" or ")
        said = f"{column.description} It may be in {' or '.join(others)}." if others else ""
        return replace(
            column, holds=Holds.NUMBER, unit=unit, description=said or column.description
        )
    holds = _HOLDS.get(kind, Holds.TEXT)
    return replace(column, holds=holds, choices=("yes", "no") if holds is Holds.FLAG else ())


def unwrapped(annotation: Any, marks: list[Any]) -> tuple[Any, list[Any]]:
    """Return a type without ``| None`` and ``Annotated``, and what it was annotated with."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return unwrapped(arguments[0], [*marks, *arguments[1:]])
    if origin in (Union, UnionType):
        return unwrapped(next(each for each in arguments if each is not NoneType), marks)
    return annotation, marks


def _is_model(held: Any) -> bool:
    return get_origin(held) is None and isinstance(held, type) and issubclass(held, InputModel)


def _row_model(annotation: Any) -> type[InputModel] | None:
    held = unwrapped(annotation, [])[0]
    row = unwrapped(get_args(held)[0], [])[0] if get_origin(held) is tuple else None
    return row if _is_model(row) else None
