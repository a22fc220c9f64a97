"""A worksheet that yields results, and the ways that inputs come onto it."""

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder, as_typed
from tepc.reports.problems import InputError
from tepc.reports.record.limits import Limit
from tepc.reports.record.results import WHOLE_STATION, Measurand, Result, Subject, make_result
from tepc.reports.record.sheets import Cell, Worksheet
from tepc.reports.record.value import Value, assumed, computed, entered
from tepc.reports.record.wording import upper_first
from tepc.reports.validate.model import InputModel

RATIO_ALLOWANCE = r"\sqrt{Y^2 + Y_u^2 - 2 ρ Y Y_u}"  # Report 414 (8), in magnitudes
_FINEST_PER_CENT = 0.001
_MANY_KELVIN = 1e4


@dataclass(kw_only=True)
class ResultSheet(WorksheetBuilder):
    """A worksheet with results. ``station``, ``test`` and ``subject`` begin their ids."""

    number: str = ""
    title: str
    test: str
    subject: Subject = WHOLE_STATION
    station: str = ""
    results: list[Result] = field(default_factory=list)
    supporting: list[Worksheet] = field(default_factory=list)  # finished sheets that go before it

    def result(
        self,
        measurand: Measurand,
        symbol: str,
        value: Value,
        equation: str = "",
        reference: str = "",
        limits: Iterable[Limit] = (),
    ) -> None:
        """Add a step whose value is also a result."""
        if measurand.decimals is None:  # the value knows how many it needs
            measurand = replace(measurand, decimals=value.decimals)
        result = make_result(
            self.station, self.test, measurand, value, subject=self.subject, limits=limits
        )
        self.results.append(result)
        self.line(
            upper_first(measurand.label), symbol, within_reason(result.value), equation, reference
        )


def stated(model: InputModel, key: str, unit: str) -> Value:
    """Return a key's number as entered or, if the file leaves it out, as assumed."""
    origin = entered if key in model.model_fields_set else assumed
    return as_typed(origin(getattr(model, key) or 0.0, unit))


def per_cent(fraction: float) -> Value:
    """Return a fraction of the hours, with digits enough to show what it lacks of 100 %."""
    lacking = max(100 * (1 - fraction), _FINEST_PER_CENT)
    return computed(100 * fraction, "%", max(1, 1 - math.floor(math.log10(lacking))))


def within_reason(value: Value) -> Cell:
    """Return a value, or text in place of digits that no model of this kind supports."""
    if value.number is not None and value.unit == "K" and value.number >= _MANY_KELVIN:
        return f"{value.number:.2e} K".replace("e+0", "e").replace("e+", "e")
    if value.number is not None and value.unit == "%" and value.number > 100 - _FINEST_PER_CENT:
        return f"over {100 - _FINEST_PER_CENT:g} %"
    return value


@contextmanager
def blamed(model: InputModel, key: str | None, mend: str) -> Iterator[None]:
    """Turn an equation's refusal of a value into an error at the key that led to it."""
    try:
        yield
    except InputError:
        raise
    except ValueError as error:
        raise model.refuse(key, f"{error}.", mend) from None


def needed(model: InputModel, key: str, purpose: str) -> float:
    """Return a number that is optional except for some purpose."""
    number: float | None = getattr(model, key)
    if number is None:
        raise model.refuse(None, f"{key} is missing, and {purpose} needs it.", f"Add {key}.")
    return number
