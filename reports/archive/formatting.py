"""What the archive's documents and CSV files have in common."""

import csv
import io
from collections.abc import Iterable, Sequence

from tepc.reports.archive.baselines import Baseline
from tepc.reports.archive.changes import is_mixed
from tepc.reports.evaluate.page_setup import inputs_digest
from tepc.reports.record.export import Json
from tepc.reports.record.page_setup import PageSetup
from tepc.reports.record.value import MIXED_MARK, Value, with_unit

_FORMULA_STARTS = ("=", "+", "-", "@")
_UNTESTED = {
    "predicted": "Predicted",
    "performance": "Link performance",
    "analysis": "Analysis",
    "cross_check": "Cross-check",
}


def csv_bytes(heads: Sequence[str], rows: Iterable[Iterable[object]]) -> bytes:
    """Return a CSV file in which no text is a formula, and numbers stay numbers.

    It opens with a byte-order mark, without which Excel does not take it for UTF-8.
    """
    stream = io.StringIO(newline="")
    writer = csv.writer(stream)
    writer.writerow(heads)
    writer.writerows(map(_cell, row) for row in rows)
    return stream.getvalue().encode("utf-8-sig")


def _cell(cell: object) -> object:
    risky = isinstance(cell, str) and cell.lstrip().startswith(_FORMULA_STARTS)
    return f"'{cell}" if risky else cell


def page_setup_of(subject: str, baselines: Sequence[Baseline], links: Iterable[Json]) -> PageSetup:
    """Return a page setup that bears every marking of the baselines that a document draws on."""
    markings = dict.fromkeys(baseline.marking for baseline in baselines if baseline.marking)
    made_up = ", ".join(dict.fromkeys(link["id"] for link in links if link["illustrative"]))
    return PageSetup(
        subject,
        marking="; ".join(markings),
        paper=baselines[-1].paper,
        illustrative=made_up and f"Some or all of the data of {made_up} are made up.",
    )


def digest_of(baselines: Iterable[Baseline]) -> str:
    """Return one digest for the inputs of several baselines, for a document's footer."""
    return inputs_digest({f"{item.link} {item.number}": item.inputs for item in baselines})


def printed(result: Json | None) -> str:
    """Return a result as its report prints it, with its unit; DNA if there is none."""
    if result is None:
        return "DNA"
    text = with_unit(result["printed"], "" if result["value"] is None else result["unit"])
    return text + MIXED_MARK * is_mixed(result)


def signed(difference: Value) -> str:
    """Return a difference with its sign and its unit."""
    return f"+{difference}" if (difference.number or 0) > 0 else str(difference)


def kind_of(results: Json) -> str:
    """Return a link's kind. Before there was a second, results.json did not state it."""
    return str(results["link"].get("kind", "tep"))


def title_of(test: str, results: Json) -> str:
    """Return the title of a test, by its key."""
    titles = (item["title"] for item in results["tests"] if item["test"] == test)
    return next(titles, _UNTESTED.get(test, test))


def place_of(result: Json) -> str:
    """Return the unit that a result is of and where within it, if it is not the whole station's."""
    return ", ".join(filter(None, (result["subject"], result["point"])))


def describe(result: Json, results: Json) -> str:
    """Return a result's test, measurand and unit in words."""
    title, place = title_of(result["test"], results), place_of(result)
    implied = result["measurand"].casefold() in title.casefold()
    what = title if implied else f"{title}: {result['measurand']}"
    return f"{what} ({place})" if place else what
