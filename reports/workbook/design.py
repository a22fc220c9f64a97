"""The figures and names in a link's design: where a verdict is likely to turn."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache

from tepc.reports.evaluate.procedure import Bench
from tepc.reports.problems import BadValueError
from tepc.reports.read.units import convert
from tepc.reports.record.limits import Limit
from tepc.reports.validate.fields import Quantity
from tepc.reports.validate.model import InputModel
from tepc.reports.workbook.columns import unwrapped

Figure = tuple[float, str]  # a number and its unit


class Design:
    """What is written of a link, as one station sees it."""

    def __init__(self, bench: Bench) -> None:
        self.figures: dict[Figure, None] = {}
        self.texts: dict[tuple[str, str], None] = {}  # each after its key
        self._gather(bench.design, "", "")

    def _gather(self, held: object, key: str, unit: str) -> None:
        if isinstance(held, InputModel):
            for name, its_unit in _units(type(held)):
                self._gather(getattr(held, name, None), name, its_unit)
        elif isinstance(held, tuple | dict):
            for item in held.values() if isinstance(held, dict) else held:
                self._gather(item, key, unit)
        elif isinstance(held, str) and held:
            self.texts[key, held] = None
        elif isinstance(held, float) and unit:
            self.figures[held, unit] = None


def band_ends(limits: Iterable[Limit]) -> Iterator[Figure]:
    """Yield the frequencies at which limits begin and end."""
    return ((hz, "Hz") for limit in limits for hz in limit.band_hz or ())


def conditions_of(limits: Iterable[Limit]) -> Iterator[Figure]:
    """Yield the figures that limits ask a test to be made at."""
    for due in (limit.conditions for limit in limits):
        figures = {
            "dBm0": due.tone_dbm0,
            "dBm": due.rsl_dbm,
            "b/s": due.bit_rate_bps,
            "h": due.duration_h,
        }
        yield from ((number, unit) for unit, number in figures.items() if number is not None)


def in_unit(figures: Iterable[Figure], unit: str) -> list[float]:
    """Return those of some figures that can be given in a unit, each once."""
    found: dict[float, None] = {}
    for number, own in figures:
        with suppress(BadValueError, ValueError, OverflowError):
            if own == unit or _converts(own, unit):
                found[float(f"{convert(number, own, unit):.10g}")] = None
    return list(found)


@cache
def _converts(own: str, unit: str) -> bool:
    with suppress(BadValueError):
        convert(1, own, unit)
        return True
    return False


@cache
def _units(model: type[InputModel]) -> list[tuple[str, str]]:
    fields = model.model_fields.items()
    marks = ((name, unwrapped(info.annotation, info.metadata)[1]) for name, info in fields)
    return [
        (name, next((mark.unit for mark in its if isinstance(mark, Quantity)), ""))
        for name, its in marks
    ]
