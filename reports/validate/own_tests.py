"""A measurement or a checklist item that the author adds to an evaluation."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, ClassVar, Self, TypeVar

from pydantic import Field, model_validator

from tepc.reports.problems import BadValueError
from tepc.reports.record.results import Subject, slug
from tepc.reports.validate.fields import Name, Parsed, Text
from tepc.reports.validate.own_limits import (
    LIMIT_FORMS,
    Amount,
    Ends,
    is_part_of_number,
    parse_amount,
    parse_limit,
    unit_text,
)
from tepc.reports.validate.readings import Reading
from tepc.reports.validate.station import Station

T = TypeVar("T")
_Written = Annotated[str, Parsed("text", lambda text: " ".join(text.split()))]
_ANSWERS = {
    **dict.fromkeys(("yes", "y", "true", "pass", "passed", "ok", "✓", "✔"), True),
    **dict.fromkeys(("no", "n", "false", "fail", "failed", "not ok", "✗", "✘"), False),
}
_MISSING = ("", "-", "–", "—", "dna")
_NOT_APPLICABLE = ("na", "n/a", "not applicable")
_NO_LIMIT = "none"


@dataclass(frozen=True, slots=True)
class Measurement:
    """A reading and the ends of its limit, all in one unit."""

    number: float | None
    unit: str
    low: float | None
    high: float | None
    as_read: Amount | None  # if it was read in another unit


class OwnReading(Reading):
    """A measurement with its limit, or a checklist item with its answer."""

    repeated: ClassVar = ("unit", "limit", "min", "max", "source")

    name: Name = Field(description="What was measured or checked. A retest uses the same name.")
    value: _Written = Field(
        "", description="A number, with any unit; yes or no for a checklist item; NA; or nothing."
    )
    unit: Text = Field("", description="Of the numbers that are written without one.")
    limit: _Written = Field(
        "", description="Such as at least 5 V, at most 5 V, 2 to 5 V or 48 V ± 2 V; or none."
    )
    min: _Written = Field("", description="The least value that passes, in place of limit.")
    max: _Written = Field("", description="The greatest value that passes, in place of limit.")
    source: Text = Field("", description="The document that sets the limit.")
    note: Text = Field("", description="Printed on the data sheet.")

    def subject(self, station: Station, distant: Station) -> Subject:
        # The sign keeps a +48 V supply apart from a -48 V one.
        name = unicodedata.normalize("NFC", self.name).replace("+", " plus ")
        name = re.sub(r"(?<!\S)[-−–](?=\d)", " minus ", name)
        return Subject(slug(name), self.name, "item")

    @property
    def applies(self) -> bool:
        """Whether the value is anything but NA."""
        return self.value.casefold() not in _NOT_APPLICABLE

    @property
    def answer(self) -> bool | None:
        """A checklist item's answer, if it has one."""
        return _ANSWERS.get(self.value.casefold())

    @property
    def is_checklist_item(self) -> bool:
        """Whether it has no number, unit or limit on a number."""
        asks_yes = not self.limit or _ANSWERS.get(self.limit.casefold(), False)
        return asks_yes and not (self._has_number or self.unit or self.min or self.max)

    @property
    def _has_number(self) -> bool:
        return self.value.casefold() not in (*_ANSWERS, *_MISSING, *_NOT_APPLICABLE)

    def measurement(self) -> Measurement:
        """Return the numbers in the limit's unit, which a retest in another unit leaves alone."""
        read = self._parsed("value", parse_amount) if self._has_number else None
        low, high = self._ends()
        usual = unit_text(self.unit) or self._only_unit(read, low, high)
        read, low, high = (a and Amount(a.number, a.unit or usual) for a in (read, low, high))
        unit = next((amount.unit for amount in (low, high, read) if amount), usual)
        number = self._parsed("value", lambda _: read.to(unit)) if read else None
        key = "limit" if self.limit else "max"
        most = self._parsed(key, lambda _: high.to(unit)) if high else None
        if low and most is not None and low.number > most:
            raise self.refuse(key, "the limit's lower end is above its upper end.", "Swap them.")
        as_read = read if read and read.unit != unit else None
        return Measurement(number, unit, low.number if low else None, most, as_read)

    @model_validator(mode="after")
    def _can_be_judged(self) -> Self:
        if self.is_checklist_item:
            return self
        if self.answer is not None:
            cause = f'{self.name} is answered "{self.value}", so it can have no unit or limit.'
            mend = "Give the number that was read, or word the item so that yes passes."
            raise self.refuse("value", cause, mend)
        self.measurement()
        # Otherwise a retest that gave only the new value would clear a failure.
        if self._has_number and not (self.limit or self.min or self.max):
            mend = f"{LIMIT_FORMS} A retest repeats it. To record a value unjudged: limit: none"
            raise self.refuse(None, f"{self.name} has no limit.", mend)
        return self

    def _ends(self) -> Ends:
        if self.limit and (self.min or self.max):
            raise self.refuse("limit", "limit is given as well as min or max.", "Keep one form.")
        if self.limit.casefold() == _NO_LIMIT:
            return None, None
        if self.limit:
            return self._parsed("limit", parse_limit)
        return (
            self._parsed("min", parse_amount) if self.min else None,
            self._parsed("max", parse_amount) if self.max else None,
        )

    def _only_unit(self, *amounts: Amount | None) -> str:
        """Return the unit that a number without one must be in."""
        units = [amount.unit for amount in amounts if amount]
        written = list(dict.fromkeys(filter(None, units)))
        if len(written) > 1 and "" in units:
            cause = f"a number of {self.name} could be in {' or in '.join(written)}."
            raise self.refuse(None, cause, "Write each number with its unit.")
        if written and "" in units and is_part_of_number(written[0]):
            cause = f'"{written[0][:20]}" in {self.name} could be a unit or a part of the number.'
            raise self.refuse(None, cause, "Write each number out in full, with its unit.")
        return written[0] if written else ""

    def _parsed(self, key: str, parse: Callable[[str], T]) -> T:
        text = getattr(self, key)
        try:
            return parse(text)
        except BadValueError as error:
            cause = f'the {key} of {self.name} is "{text}", but {error.cause}.'
            answers = " For a checklist item write yes or no." * (key == "value" and text.isalpha())
            raise self.refuse(key, cause, error.mend + answers) from None
