"""A link's verdict on the console, which ``check`` and ``build`` print alike."""

from typing import Any

from tepc.reports.building.request import Report
from tepc.reports.cli.terminal import counted, say

_MOST_OMISSIONS = 3  # more are counted, and Table V lists them
_MOST_SHORTFALLS = 2  # of one test; the report lists them all


def result_counts(results: dict[str, Any]) -> tuple[int, int, int]:
    """Return how many results pass, fail, and have a limit that could not be applied."""
    every = results["results"]
    verdicts = [item["verdict"] for item in every if item["limits"] or item["verdict"] == "fail"]
    return verdicts.count("pass"), verdicts.count("fail"), verdicts.count("DNA")


def show_verdict(results: dict[str, Any]) -> None:
    """Print the verdict, its reasons, the counts and what is open."""
    say(f"Verdict: {results['verdict'].replace('fail', 'FAIL')}")
    omitted = [reason for reason in results["reasons"] if reason["ground"] == "omitted"]
    counted_only = omitted if len(omitted) > _MOST_OMISSIONS else []
    for reason in results["reasons"]:
        if reason not in counted_only:
            lead = "Cross-check fails: " if reason["ground"] == "cross-check" else ""
            say(" ".join([f"  - {lead}{reason['text']}", *_shortfalls(reason, results)]))
    if counted_only:
        say(f"  - {len(omitted)} tests were not made, at one station or at both.")
    passed, failed, unjudged = result_counts(results)
    gaps = f" Not judged (DNA): {unjudged}." if unjudged else ""
    say(f"Results that pass: {passed}. That fail: {failed}.{gaps}")
    show_open_items(results)


def _shortfalls(reason: dict[str, Any], results: dict[str, Any]) -> list[str]:
    """Return the first few things that an incomplete test lacks."""
    texts = (
        notice["text"]
        for test in results["tests"]
        if test["test"] == reason["test"] and test["station"] in reason["stations"]
        for notice in test["notices"]
        if notice["concern"] == reason["ground"] == "incomplete"
    )
    return list(dict.fromkeys(texts))[:_MOST_SHORTFALLS]


def show_open_items(results: dict[str, Any]) -> None:
    """Print what keeps the documents from being final. None of it is a warning."""
    if items := results["open_items"]:
        link = results["link"]["id"]
        say(f"{link} is marked DRAFT, with {counted(len(items), 'open item')}:")
        for item in items:
            say(f"  - {item['text']}")


def fails_strictly(report: Report) -> bool:
    """Return whether ``--strict`` fails a link and, if so, say why on standard error."""
    failed, warned = result_counts(report.results)[1], len(report.warnings)
    causes = [f"{counted(failed, 'result')} out of limits"] if failed else []
    causes += [counted(warned, "warning")] if warned else []
    if causes:
        link = report.results["link"]["id"]
        say(f"{link}: --strict gives exit status 1, for {' and '.join(causes)}.", error=True)
    return bool(causes)
