"""The seconds of an error soak. A day has 86,400, too many to make an input model of each."""

from collections.abc import Iterator
from typing import Annotated, NamedTuple

from pydantic import Field

from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read.sources import Sources
from tepc.reports.read.tables.columns import without_unused_columns
from tepc.reports.read.tables.tables import open_table
from tepc.reports.validate.errors import validate
from tepc.reports.validate.fields import Count, FileName, Flag, Whole
from tepc.reports.validate.model import InputModel, Scope

LONGEST_S = 100 * 86_400
_NEEDED = {"second", "errored_blocks"}
_PLAIN_DEFECTS = {"": False, "0": False, "no": False, "1": True, "yes": True}


class Second(InputModel):
    """One second of a soak."""

    second: Annotated[int, Whole(0, LONGEST_S)] = Field(description="From the start.")
    errored_blocks: Count | None = Field(None, description="Blank if the second was not read.")
    defect: Flag = Field(False, description="Whether the signal or the frame was lost.")

    def read(self) -> "ReadSecond":
        """Return it as plain data."""
        return ReadSecond(self.second, self.errored_blocks, self.defect, self.where("second"))


class ReadSecond(NamedTuple):
    """The same, with its place."""

    second: int
    errored_blocks: int | None
    defect: bool
    at: Location


def read_seconds(sources: Sources, file: FileName) -> Iterator[ReadSecond]:
    """Yield each row of a table. Only those that are not plain digits go through the model."""
    table = open_table(sources, file.name, file.asked_at, expected=Second.keys())
    table = without_unused_columns(table, Second.keys(), _NEEDED, sources.warnings)
    names = [column.name for column in table.columns]
    used = {name for place, name in enumerate(names) if place not in table.unused}
    if not _NEEDED <= used <= set(Second.keys()) or not table.rows:
        cause = "this is not a table of seconds."
        mend = "Give rows under the headings second and errored_blocks, and perhaps defect."
        raise InputError(Problem(table.location, cause, mend))
    sources.doubts.extend(table.doubts(gaps_are_usual=True))
    for row in table.rows:
        cells = dict(zip(names, row.cells, strict=False))
        second, blocks = cells.get("second", ""), cells.get("errored_blocks", "")
        defect = _PLAIN_DEFECTS.get(cells.get("defect", ""))
        is_plain = len(row.cells) <= len(names) and _is_small(second) and defect is not None
        if is_plain and (not blocks or _is_small(blocks)):
            at = Location(table.location.file, row.line)
            yield ReadSecond(int(second), int(blocks) if blocks else None, bool(defect), at)
        else:
            yield validate(Second, table.records([row])[0], Scope(sources)).read()


def _is_small(cell: str) -> bool:
    return cell.isascii() and cell.isdigit() and len(cell) < len(str(LONGEST_S))
