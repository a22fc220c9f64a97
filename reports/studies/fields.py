"""The types of single values that only studies need, and a rule between keys."""

import datetime
import re
from typing import Annotated

from tepc.calc.planning.radio_noise import BLOCK_HOURS
from tepc.reports.problems import BadValueError
from tepc.reports.read.dates import parse_date
from tepc.reports.read.nodes import Scalar
from tepc.reports.read.quantities import tidy
from tepc.reports.record.wording import day
from tepc.reports.validate.fields import Parsed, Quantity
from tepc.reports.validate.model import InputModel

_BLOCK = re.compile(r"(\d\d?)(?::?00)? ?(?:-|to) ?(\d\d?)(?::?00)?(?: ?h)?")
_BLOCK_STARTS = range(0, 24, BLOCK_HOURS)


def require_with(model: InputModel, key: str, *others: str) -> None:
    """Refuse a key that is given without the others that it needs."""
    lacking = [other for other in others if getattr(model, other) is None]
    if lacking and getattr(model, key) not in (None, ()):
        needs = " and ".join(lacking)
        raise model.refuse(key, f"{key} needs {needs} beside it.", f"Add {needs}.")


def month_name(month: int) -> str:
    """Return a month's name as the documents write it."""
    return day(datetime.date(2000, month, 1)).split()[1]


def _month(text: Scalar) -> int:
    try:
        return parse_date(f"2000-{tidy(text)}-01").month
    except BadValueError:
        raise BadValueError("that is not a month", "Write it like July or 7.") from None


def block_name(start_h: int) -> str:
    """Return a time block as Report 322-2 writes it."""
    return f"{start_h:02}00-{start_h + BLOCK_HOURS:02}00"


def _block_start(text: Scalar) -> int:
    if match := _BLOCK.fullmatch(tidy(text)):
        start, end = map(int, match.groups())
        if start in _BLOCK_STARTS and (end or 24) == start + BLOCK_HOURS:
            return start
    names = ", ".join(map(block_name, _BLOCK_STARTS))
    raise BadValueError("that is not a time block", f"Use one of: {names}.")


Month = Annotated[int, Parsed("month", _month)]
TimeBlock = Annotated[int, Parsed("time block", _block_start)]
Dbw = Annotated[float, Quantity("dBW", least=-250, most=80)]
Hertz = Annotated[float, Quantity("Hz", above=0, most=1e11)]
MostOfTheTime = Annotated[float, Quantity("%", least=50, most=99.999)]
