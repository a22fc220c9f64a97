"""The types of several values: a plain list, and a table wherever it is written."""

from typing import Annotated, Any, TypeVar, get_args

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler, ValidationInfo
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema

from tepc.reports.problems import BadValueError
from tepc.reports.read.nodes import NodeList, NodeMap, Scalar
from tepc.reports.read.tables import parse_table, read_table
from tepc.reports.validate.model import InputModel, scope_of

Item = TypeVar("Item")
_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


class _Many:
    """A list, of which a single item may stand alone."""

    def items(self, node: object, row: Any, info: ValidationInfo) -> object:
        return NodeList([node], node.location) if isinstance(node, Scalar | NodeMap) else node

    def __get_pydantic_core_schema__(
        self, source: Any, handler: GetCoreSchemaHandler
    ) -> CoreSchema:
        row = get_args(source)[0]
        return core_schema.with_info_before_validator_function(
            lambda node, info: self.items(node, row, info), handler(source)
        )

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        array = handler(schema)
        return {"anyOf": [array, array["items"]]}


class _Rows(_Many):
    """A table: a list of mappings, CSV text, a file's name, or a workbook's file and sheet."""

    def items(self, node: object, row: Any, info: ValidationInfo) -> object:
        expected = row.keys() if issubclass(row, InputModel) else ()
        if isinstance(node, Scalar) and "\n" in node.strip():
            return parse_table(node, expected=expected).records()
        file, sheet = node, None
        if isinstance(node, NodeMap) and set(map(str, node)) == {"file", "sheet"}:
            file, sheet = (value for _, value in sorted(node.items()))
        if isinstance(file, Scalar) and file.strip().casefold().endswith(_TABLE_SUFFIXES):
            sources = scope_of(info).sources
            name = sources.name(file, file.location)
            wanted = None if sheet is None else str(sheet)
            return read_table(
                sources, name, file.location, sheet=wanted, expected=expected
            ).records()
        if isinstance(node, Scalar) and getattr(row, "shorthand", None) is None:
            mend = "Give a list of rows, CSV text beneath a |, or the name of a .csv or .xlsx file."
            raise BadValueError("a table is due", mend)
        return super().items(node, row, info)

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        forms = super().__get_pydantic_json_schema__(schema, handler)["anyOf"]
        sheet = {"type": "object", "required": ["file", "sheet"]}
        return {"anyOf": [*forms, {"type": "string"}, sheet], "x-kind": "table"}


TABLE = _Rows()  # for a field that must see its rows before they are validated
Many = Annotated[tuple[Item, ...], _Many()]
Rows = Annotated[tuple[Item, ...], TABLE]
