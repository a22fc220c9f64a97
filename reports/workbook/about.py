"""What a workbook records about itself, on a hidden sheet."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read.tables.whole_workbooks import Grid, read_grids
from tepc.reports.workbook.columns import ABOUT_SHEET, Key, heading_key


@dataclass(frozen=True)
class About:
    """Whose workbook it is, and what it held before anyone typed in it."""

    link: str
    digest: str  # of the cells of the other sheets
    prefilled: frozenset[str]  # each a ``signature``
    guides: frozenset[str] = frozenset()  # each a ``guide_signature``

    def rows(self) -> Iterator[tuple[str, str]]:
        """Yield the sheet's rows."""
        yield from (("link", self.link), ("digest", self.digest))
        yield from (("prefilled", row) for row in sorted(self.prefilled))
        yield from (("guide", cell) for cell in sorted(self.guides))


def read_about(grids: Mapping[str, Grid], name: str) -> About:
    """Return what a workbook says of itself."""
    rows = grids[ABOUT_SHEET].rows.values() if ABOUT_SHEET in grids else ()
    pairs = [(str(row.get(1, "")), str(row.get(2, ""))) for row in rows]
    said = dict(pairs)
    if "link" not in said:
        cause = f"it is not a field workbook, or its hidden sheet {ABOUT_SHEET} was deleted."
        mend = "Make one with tepc sheets, and copy the readings into it."
        raise InputError(Problem(Location(name), cause, mend))
    prefilled = frozenset(value for key, value in pairs if key == "prefilled")
    guides = frozenset(value for key, value in pairs if key == "guide")
    return About(said["link"], said.get("digest", ""), prefilled, guides)


def signature(test: str, station: str, cells: Mapping[Key, str]) -> str:
    """Return what tells a row that is still as it was handed out."""
    return _digest([test, station, sorted((key, text.split()) for key, text in cells.items())])


def guide_signature(sheet: str, label: str, text: str) -> str:
    """Return what tells an expected value or a limit that is still as it was handed out."""
    return _digest([heading_key(sheet), heading_key(label), text.split()])


def cells_digest(grids: Mapping[str, Grid]) -> str:
    """Return a digest of all that the visible sheets hold."""
    return _digest([(t, g.rows, len(g.lost)) for t, g in grids.items() if t != ABOUT_SHEET])


def is_untouched(data: bytes) -> bool:
    """Tell a field workbook in which no cell has been changed."""
    try:
        grids = read_grids(data, "")
        return read_about(grids, "").digest == cells_digest(grids)
    except InputError:
        return False


def _digest(content: object) -> str:
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:32]
