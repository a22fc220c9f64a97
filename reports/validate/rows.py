"""The types of several values: a plain list, and a table wherever it is written."""

from collections.abc import Collection
from dataclasses import replace
from typing import Annotated, Any, TypeVar, get_args

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler, ValidationError, ValidationInfo
from pydantic import ValidatorFunctionWrapHandler as Handler
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema

from tepc.reports.problems import BadValueError, InputError, Location, Problem
from tepc.reports.read.memory import RememberingSources
from tepc.reports.read.nodes import NodeList, NodeMap, Scalar
from tepc.reports.read.sources import Sources
from tepc.reports.read.tables import columns
from tepc.reports.read.tables.cells import Row
from tepc.reports.read.tables.lost_cells import lost_cells_problem
from tepc.reports.read.tables.tables import RawTable, open_table, parse_table
from tepc.reports.record.results import slug
from tepc.reports.validate.model import InputModel, Scope, scope_of

Item = TypeVar("Item")
_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_BATCH_ROWS = 200
_ENOUGH_ERRORS = 50  # as many as the console shows


class _Many:
    """A list, of which a single item may stand alone."""

    def validate(self, node: object, row: Any, handler: Handler, info: ValidationInfo) -> object:
        return handler(
            NodeList([node], node.location) if isinstance(node, Scalar | NodeMap) else node
        )

    def __get_pydantic_core_schema__(
        self, source: Any, handler: GetCoreSchemaHandler
    ) -> CoreSchema:
        row = get_args(source)[0]
        return core_schema.with_info_wrap_validator_function(
            lambda node, inner, info: self.validate(node, row, inner, info), handler(source)
        )

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        array = handler(schema)
        return {"anyOf": [array, array["items"]]}


class _Rows(_Many):
    """A table: a list of mappings, CSV text, a file's name, or a workbook's file and sheet."""

    def validate(self, node: object, row: Any, handler: Handler, info: ValidationInfo) -> object:
        scope = scope_of(info)
        keys = row.keys() if issubclass(row, InputModel) else ()
        if table := _table(node, columns.headings_for(keys), scope.sources):
            table = _fitted(table, row, scope) if keys else table
            stands_alone = keys and self is not TABLE  # whose rows may depend on other fields
            return _validated(table, row if stands_alone else None, handler, scope)
        if isinstance(node, Scalar) and getattr(row, "shorthand", None) is None:
            mend = "Give a list of rows, CSV text beneath a |, or the name of a .csv or .xlsx file."
            raise BadValueError("a table is due", mend)
        return super().validate(node, row, handler, info)

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        forms = super().__get_pydantic_json_schema__(schema, handler)["anyOf"]
        sheet = {"type": "object", "required": ["file", "sheet"]}
        return {"anyOf": [*forms, {"type": "string"}, sheet], "x-kind": "table"}


def _table(node: object, expected: Collection[str], sources: Sources) -> RawTable | None:
    """Return the table that a node holds or names, if it does."""
    if isinstance(node, Scalar) and "\n" in node.strip():
        return parse_table(node, expected=expected)
    file, sheet = node, None
    if isinstance(node, NodeMap) and set(map(str, node)) == {"file", "sheet"}:
        file, sheet = (value for _, value in sorted(node.items()))
    if isinstance(file, Scalar) and file.strip().casefold().endswith(_TABLE_SUFFIXES):
        name = sources.name(file, file.location)
        wanted = None if sheet is None else str(sheet)
        return open_table(sources, name, file.location, sheet=wanted, expected=expected)
    return None


def _fitted(table: RawTable, model: type[InputModel], scope: Scope) -> RawTable:
    """Return the part of a table that holds the model's rows, and warn of the rest."""
    keys, warnings = model.keys(), scope.sources.warnings
    required = [f.alias or name for name, f in model.model_fields.items() if f.is_required()]
    table = columns.with_keys_for_headings(table, keys)
    table = columns.without_unused_columns(table, keys, required, warnings)

    def is_valid(row: Row) -> bool:
        try:
            model.model_validate(table.records([row])[0], context=replace(scope, errors=[]))
        except (ValidationError, InputError):
            return False
        return True

    def is_item(row: Row) -> bool:
        """Tell a named value, as in a checklist, whose name may well be a sentence."""
        filled = {
            column.name for column, cell in zip(table.columns, row.cells, strict=False) if cell
        }
        return "name" in required and {"name", "value"} <= filled

    def names_unit(row: Row) -> bool:
        if "name" in required:  # the table is the list of units itself
            return is_item(row) or is_valid(row)
        return slug(next(filter(None, row.cells))) in _listed_units(scope)

    scope.sources.doubts.extend(columns.commented_rows(table, lambda r: is_item(r) or is_valid(r)))
    return columns.without_footer(table, is_valid, names_unit, warnings)


def _listed_units(scope: Scope) -> set[str]:
    stations = (scope.stations.a, scope.stations.b) if scope.stations else ()
    return {slug(u.name) for s in stations for u in (*s.transmitters, *s.receivers, *s.lines)}


def _validated(table: RawTable, model: type | None, handler: Handler, scope: Scope) -> object:
    for doubt in table.doubts(gaps_are_usual=False):
        scope.sources.doubts.append(doubt)
        rows = {Location(table.location.file, row.line) for row in table.rows}
        scope.sources.doubted_rows[doubt] = rows
    try:
        return _recalled(table, model, handler, scope)
    except ValidationError:
        if table.lost:  # the likely cause, and warnings are not shown beside errors
            scope.errors.append(lost_cells_problem(table.lost))
        raise


def _recalled(table: RawTable, model: type | None, handler: Handler, scope: Scope) -> object:
    """Validate a table's rows, unless they are as last time and did not depend on the scope."""
    if not (model and table.lines and isinstance(scope.sources, RememberingSources)):
        return _in_batches(table, handler, scope)
    text = (table.location, table.delimiter, *table.lines)
    key = (model, text, table.columns, table.unused, tuple(row.line for row in table.rows))
    if (rows := scope.sources.recall(key)) is None:
        before = scope.consulted
        rows = _in_batches(table, handler, scope)
        if scope.consulted == before:
            scope.sources.made[key] = rows
    return rows


def _in_batches(table: RawTable, handler: Handler, scope: Scope) -> object:
    """Validate a table's rows; a long one only as far as it takes to find enough errors."""
    if len(table.rows) <= _BATCH_ROWS:
        return handler(table.records())
    valid: list[object] = []
    errors = 0
    for end in range(_BATCH_ROWS, len(table.rows) + _BATCH_ROWS, _BATCH_ROWS):
        try:
            valid += handler(table.records(table.rows[end - _BATCH_ROWS : end]))
        except ValidationError as error:
            errors += error.error_count()
        if errors >= _ENOUGH_ERRORS and end < len(table.rows):
            cause = f"the table was not checked beyond line {table.rows[end - 1].line}."
            scope.errors.append(Problem(table.location, cause, "Correct the errors before that."))
            break
    return handler(table.records(table.rows[:end])) if errors else tuple(valid)


TABLE = _Rows()  # for a field that must see its rows before they are validated
Many = Annotated[tuple[Item, ...], _Many()]
Rows = Annotated[tuple[Item, ...], _Rows()]
