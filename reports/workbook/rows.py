"""A sheet's rows by their headings, and a row as the mapping that YAML would give."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from tepc.reports.problems import BadValueError, InputError, Location, Problem, suggest
from tepc.reports.read.nodes import Node, NodeList, NodeMap, Scalar
from tepc.reports.read.quantities import split_quantity
from tepc.reports.read.tables.whole_workbooks import Grid
from tepc.reports.workbook.about import About, guide_signature
from tepc.reports.workbook.columns import ENDS, STATION, Column, Holds, Key, heading_key

STATION_COLUMN = Column((STATION.casefold(),), Holds.TEXT, "Where the reading was taken.")

_HEADING = re.compile(r"(.*?)\s*(?:[(\[](.*)[)\]])?", re.DOTALL)
_SEPARATOR = re.compile(r"[;\n]")


@dataclass(frozen=True, slots=True)
class Row:
    """A row's filled cells, each number with its heading's unit."""

    at: Location
    cells: dict[Key, Scalar]


def heading_line(grid: Grid) -> int | None:
    """Return the number of the row that holds the headings."""
    wanted = heading_key(STATION)
    return next(
        (n for n, row in grid.rows.items() if wanted in map(heading_key, row.values())), None
    )


def read_rows(
    grid: Grid, at: Location, columns: Sequence[Column], about: About, errors: list[Problem]
) -> Iterator[Row]:
    """Yield the rows that hold anything. Nothing that was typed is passed over in silence."""
    if (top := heading_line(grid)) is None:
        if grid.rows:
            mend = f"Put back the row of headings, which starts with {STATION}."
            errors.append(Problem(at, "the sheet has no headings.", mend))
        return
    headings = grid.rows[top]
    guides = {heading_key(label): column for column in columns for label in column.guide_labels}
    known = {heading_key(column.label): column for column in (STATION_COLUMN, *columns)}
    headed: dict[int, Column] = {}
    ours: dict[int, str] = {}
    for place, heading in headings.items():
        label, unit = _split(heading)
        if label in guides:
            ours[place] = label
        elif column := known.get(label):
            headed[place] = replace(column, unit=unit)
    errors += [
        Problem(cell, *_lost(error))
        for cell, error in grid.lost
        if cell.line > top and cell.column not in ours
    ]
    for line, cells in grid.rows.items():
        row = Row(replace(at, line=line, column=min(cells)), {})
        for place, cell in cells.items():
            if line <= top:
                continue
            if label := ours.get(place, ""):
                if about.guides and guide_signature(at.sheet, label, cell) not in about.guides:
                    errors.append(_overtyped(cell, guides[label]))
            elif (column := headed.get(place)) is None:
                errors.append(_unheaded(cell, headings.get(place), columns))
            elif (
                row.cells.setdefault(column.key, _with_unit(cell, column)).location != cell.location
            ):
                cause = f"this row has two values under {column.label}."
                errors.append(Problem(cell.location, cause, "Keep the final reading."))
        if row.cells:
            yield row


def as_mapping(cells: Mapping[Key, Scalar], columns: Sequence[Column], at: Location) -> NodeMap:
    """Return the cells of these columns as a tree."""
    tree = NodeMap((), at)
    for column in columns:
        if (cell := cells.get(column.key)) is None:
            continue
        *outer, last = (Scalar(key, cell.location) for key in column.key)
        if outer and last in ENDS:
            ends = [cells.get((*column.key[:-1], end)) for end in ENDS]
            if not all(ends):
                cause = f"{column.label} is given without its other end."
                raise InputError(Problem(cell.location, cause, "Fill in both, or neither."))
            _within(tree, outer[:-1])[outer[-1]] = NodeList(filter(None, ends), cell.location)
        else:
            _within(tree, outer)[last] = _value(cell, column)
    return tree


def _within(tree: NodeMap, keys: Sequence[Scalar]) -> NodeMap:
    for key in keys:
        inner = tree.setdefault(key, NodeMap((), key.location))
        assert isinstance(inner, NodeMap)
        tree = inner
    return tree


def _value(cell: Scalar, column: Column) -> Node:
    if column.holds not in (Holds.LIST, Holds.PAIRS):
        return cell
    at = cell.location
    items = [Scalar(item.strip(), at) for item in _SEPARATOR.split(cell) if item.strip()]
    if column.holds is Holds.LIST:
        return NodeList(items, at)
    pairs: dict[Scalar, list[Scalar]] = {}
    for item in items:
        name, _, value = (Scalar(part.strip(), at) for part in item.partition("="))
        if not (name and value):
            cause = f'{column.label} has "{item[:60]}", which is not a pair.'
            raise InputError(Problem(at, cause, "Write name = value; name = value."))
        pairs.setdefault(name, []).append(value)
    return NodeMap(((k, NodeList(v, at) if v[1:] else v[0]) for k, v in pairs.items()), at)


def _split(heading: str) -> tuple[str, str]:
    parts = _HEADING.fullmatch(heading)
    assert parts
    return heading_key(parts[1]), (parts[2] or "").strip()


def _with_unit(cell: Scalar, column: Column) -> Scalar:
    if column.holds is not Holds.NUMBER or not column.unit:
        return cell
    try:
        written = split_quantity(cell)[1]
    except BadValueError:  # validation will say so
        return cell
    return cell if written else Scalar(f"{cell} {column.unit}", cell.location)


def _unheaded(cell: Scalar, heading: Scalar | None, columns: Sequence[Column]) -> Problem:
    if heading is None:
        mend = "Move it into its column, or to the remarks on the Notes sheet."
        return Problem(cell.location, f'"{cell[:60]}" is in a column with no heading.', mend)
    mend = suggest(heading, (column.heading for column in columns))
    return Problem(heading.location, f'"{heading[:60]}" is not a heading of this sheet.', mend)


def _overtyped(cell: Scalar, column: Column) -> Problem:
    cause = f'"{cell[:60]}" is typed in a gray cell, which is not read.'
    mend = f"Move a reading to {column.heading}, or a limit to link.yaml, and clear this cell."
    return Problem(cell.location, cause, mend)


def _lost(error: str) -> tuple[str, str]:
    cause = f"the cell holds {error or 'a formula that was never calculated'}."
    return cause, "Type the reading, or correct the formula and save the workbook again."
