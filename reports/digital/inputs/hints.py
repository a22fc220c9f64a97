"""Help with the keys and forms that an engineer would write by habit."""

import re
from dataclasses import dataclass
from typing import ClassVar

from pydantic import ValidationInfo

from tepc.reports.problems import BadValueError
from tepc.reports.read.nodes import Scalar
from tepc.reports.validate.fields import Quantity, Whole
from tepc.reports.validate.model import InputModel

_CLOCK = re.compile(r"(\d{1,5}):([0-5]\d):([0-5]\d(?:\.\d+)?)")


class Hinted(InputModel):
    """A mapping that knows what some foreign keys stand for."""

    hints: ClassVar[dict[str, str]] = {}
    """The mend for each of the keys that are listed before it, with spaces between."""

    @classmethod
    def advise(cls, unknown_key: str) -> str:
        known = (mend for keys, mend in cls.hints.items() if unknown_key.casefold() in keys.split())
        return next(known, None) or super().advise(unknown_key)


@dataclass(frozen=True)
class Labelled(Whole):
    """A whole number that may bear its usual label, as in ``0 s`` or ``L1``."""

    pattern: str = r"(.*)"  # whose group is the number

    def parse(self, text: Scalar, info: ValidationInfo) -> int:
        found = re.fullmatch(self.pattern, text.strip(), re.IGNORECASE)
        return super().parse(Scalar(found[1], text.location) if found else text, info)


@dataclass(frozen=True)
class Amount(Quantity):
    """A quantity that instruments also show as a share or, if it is a time, as 24:00:00."""

    for_percent: str = ""  # the mend for a share

    def parse(self, text: Scalar, info: ValidationInfo) -> float:
        if self.for_percent and text.strip().endswith("%"):
            raise BadValueError("a share does not say of how much", self.for_percent)
        if self.unit == "s" and (found := _CLOCK.fullmatch(text.strip())):
            hours, minutes, seconds = map(float, found.groups())
            return self.check(3600 * hours + 60 * minutes + seconds)
        return super().parse(text, info)
