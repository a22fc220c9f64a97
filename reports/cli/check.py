"""``tepc check``."""

from typing import Any

import typer

from tepc.reports import api
from tepc.reports.cli.options import Allow, AsJson, AsOf, Links, Strict, date_of
from tepc.reports.cli.terminal import (
    BAD_INPUT,
    CHECK_FAILED,
    say,
    show_failure,
    show_json,
    show_table,
    show_warnings,
)
from tepc.reports.cli.verdict import fails_strictly, show_verdict
from tepc.reports.problems import InputError


def check(
    links: Links,
    allow: Allow = None,
    as_of: AsOf = None,
    strict: Strict = False,
    as_json: AsJson = False,
) -> None:
    """Print each link's input errors, warnings and verdicts, and write nothing."""
    status, day = 0, date_of(as_of)
    for link in links:
        try:
            report = api.check(link, allow=allow or (), as_of=day)
        except InputError as error:
            show_failure(error)
            status = BAD_INPUT
            continue
        show_warnings(report.warnings)
        if as_json:
            show_json(report.results)
        else:
            _show_verdicts(report.results)
        if strict and fails_strictly(report):
            status = max(status, CHECK_FAILED)
    raise typer.Exit(status)


def _show_verdicts(results: dict[str, Any]) -> None:
    link = results["link"]
    names = link["stations"]
    say(f"{link['id']}: {names['a']} to {names['b']}")
    rows: dict[str, list[str]] = {}
    for test in results["tests"]:
        row = rows.setdefault(test["test"], [test["number"], test["title"]])
        row.append(test["verdict"].replace("fail", "FAIL"))
    made = {test["test"] for test in results["tests"] if test["status"] == "done"}
    if made:
        show_table(["Test", "", *names.values()], (row for key, row in rows.items() if key in made))
    show_verdict(results)
