"""Write docs/reference/keys/ from the input models and the registry of tests: ``make docs``."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from tepc.reports.cli.schema import FileSort, json_schema
from tepc.reports.digital.analysis.two_way import ASYMMETRY
from tepc.reports.evaluate import own_tests
from tepc.reports.evaluate.procedure import Procedure
from tepc.reports.kinds import kind_named
from tepc.reports.record.results import Measurand
from tepc.reports.tep.procedures import audio, radio, recordings, station
from tepc.reports.validate.logs import LogSettings

REFERENCE = Path(__file__).parent / "reference" / "keys"
_NOTICE = "<!-- Written by `make docs` from the input models. Edit those, not this page. -->"
_Schema = dict[str, Any]
_LOG_KEYS = frozenset(LogSettings.keys())
_SERIES = {
    "digital": ("Digital tests", kind_named("digital").procedures),
    "recordings": ("Recordings", recordings.PROCEDURES),
    "audio": ("Audio series", audio.PROCEDURES),
    "radio": ("Radio series", radio.PROCEDURES),
    "station": ("Multiplex, ground and your own tests", (*station.PROCEDURES, own_tests.PROCEDURE)),
}


class _Page:
    """The tables of one page. Each model is described once, under the path that first meets it."""

    def __init__(self, schema: _Schema) -> None:
        self._definitions: _Schema = schema.get("$defs", {})
        self._paths: dict[str, str] = {}
        self._waiting: list[tuple[str, _Schema]] = []

    def sections(self, path: str, model: _Schema, level: str = "##") -> Iterator[str]:
        """Yield a model's table, then those of the models that it holds."""
        yield from self._table(path, model)
        while self._waiting:
            path, model = self._waiting.pop(0)
            yield f"{level} `{path}`\n\n{_first_line(model)}\n"
            yield from self._table(path, model)

    def _table(self, path: str, model: _Schema) -> Iterator[str]:
        required = model.get("else", {}).get("required", ())
        yield "| Key | Value | Meaning |\n|---|---|---|"
        keys = model["properties"].keys()
        said_once = _LOG_KEYS if keys > _LOG_KEYS | {"include"} else frozenset()
        for key, field in model["properties"].items():
            if key != "include" and key not in said_once:
                value = self._value(f"{path}.{key}".lstrip("."), field)
                default = field.get("default")
                said = (
                    f" Default: `{default}`." if default and not isinstance(default, list) else ""
                )
                name = f"**`{key}`**" if key in required else f"`{key}`"
                yield f"| {name} | {value} | {field.get('description', '')}{said} |"
        yield "\nWith a log, it also takes [the keys of a log](log.md).\n" if said_once else ""

    def _value(self, path: str, field: _Schema) -> str:
        if path.split(".")[-1] == "tests":
            return "[tests](../inputs.md#tests)"
        if "$ref" in field:
            name = field["$ref"].rpartition("/")[2]
            if name not in self._paths:
                self._paths[name] = path
                self._waiting.append((path, self._definitions[name]))
            return f"[mapping](#{re.sub(r'[^a-z0-9_-]', '', self._paths[name].lower())})"
        if "anyOf" in field:
            inner = self._value(path, field["anyOf"][0])
            return inner.replace("list of", "table of", 1) if "x-kind" in field else inner
        if "items" in field:
            return f"list of {self._value(path, field['items'])}"
        if "prefixItems" in field:
            return f"pair of {self._value(path, field['prefixItems'][0])}"
        if isinstance(entry := field.get("additionalProperties"), dict):
            return f"by name: {self._value(f'{path}.NAME', entry)}"
        kind: str = field.get("x-kind", "text")
        return "a test's key" if path.endswith(".scope") else kind


def _first_line(model: _Schema) -> str:
    return " ".join(model.get("description", "").split("\n\n")[0].split())


def _heading(title: str) -> str:
    legend = "Keys in bold are required. [Inputs](../inputs.md) explains the values."
    return f"{_NOTICE}\n\n# {title}\n\n{legend}\n"


def _file_page(title: str, schema: _Schema) -> list[str]:
    return [_heading(f"The keys of a {title}"), *_Page(schema).sections("", schema)]


def _source_of(measurand: Measurand) -> str:
    """Say where a result comes from that belongs to no one test."""
    return "`rsl`, at both stations" if measurand is ASYMMETRY else "The prediction"


def _limits_page() -> Iterator[str]:
    yield f"{_NOTICE}\n\n# The results that take a limit\n"
    yield "Write a limit under `limits`, by one of these names. No other result takes one.\n"
    for name, title in (("digital", "Digital hops"), ("tep", "Analog links")):
        kind = kind_named(name)
        yield f"## {title}\n\n| Name | Unit | Result | Tests |\n|---|---|---|---|"
        for measurand in kind.measurands.values():
            tests = (t.key for t in kind.procedures if measurand in t.measurands)
            where = ", ".join(f"`{key}`" for key in tests) or _source_of(measurand)
            yield f"| `{measurand.name}` | {measurand.unit} | {measurand.label} | {where} |"
        yield ""


def _test_section(test: Procedure[Any], schema: _Schema, page: _Page) -> Iterator[str]:
    def behind(field: _Schema) -> _Schema:
        while "$ref" not in field:
            field = field["anyOf"][0] if "anyOf" in field else field["items"]
        found: _Schema = schema["$defs"][field["$ref"].rpartition("/")[2]]
        return found

    model = schema
    for key in ("evaluation", "tests", test.key, "a", "readings"):
        model = behind(model["properties"][key])
    number = f" ({test.number})" if test.number else ""
    yield f"## `{test.key}`\n\n{test.title}{number}. One reading: {_first_line(model)}\n"
    results = (f"`{m.name}`" + (f" ({m.unit})" if m.unit else "") for m in test.measurands)
    if test.measurands:
        yield f"Results, each of which [takes a limit](limits.md): {', '.join(results)}.\n"
    yield from page.sections(test.key, model, "###")


def pages() -> dict[str, str]:
    """Return the text of each page, by file name."""
    found = {f"{sort}.md": _file_page(sort, json_schema(sort)) for sort in FileSort}
    for sort in (FileSort.LINK, FileSort.CATALOGUE):
        found[f"digital-{sort}.md"] = _file_page(f"digital {sort}", json_schema(sort, "digital"))
    found["log.md"] = _file_page("log", LogSettings.model_json_schema())
    found["limits.md"] = list(_limits_page())
    for name, (title, tests) in _SERIES.items():
        schema = json_schema(FileSort.LINK, "digital" if name == "digital" else "tep")
        page = _Page(schema)
        sections = (line for test in tests for line in _test_section(test, schema, page))
        found[f"tests-{name}.md"] = [_heading(f"{title}: the keys of each reading"), *sections]
    return {name: "\n".join(lines) for name, lines in found.items()}


if __name__ == "__main__":
    REFERENCE.mkdir(exist_ok=True)
    for file, text in pages().items():
        (REFERENCE / file).write_text(text, encoding="utf-8", newline="\n")
