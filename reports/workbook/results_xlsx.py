"""results.json as a workbook. Each row names its link, so that many links' rows can be stacked."""

from collections.abc import Sequence

from tepc.reports.record.export import Json
from tepc.reports.workbook.xlsx import Book

RESULTS_WORKBOOK = "results.xlsx"
_WIDEST = 60
_RESULT_KEYS = ("test", "subject", "measurand", "point", "value", "printed", "unit", "verdict")


def results_xlsx(results: Json) -> bytes:
    """Return the sheets Results, Limits, Tests and Link."""
    link = results["link"]
    book = Book(f"{link['id']}: results")

    def placed(item: Json) -> list[object]:
        return [link["id"], link["stations"].get(item["station"], "")]

    keys = (*_RESULT_KEYS, "origin", "read_on", "mixed", "id")
    rows = [[*placed(result), *(result[key] for key in keys)] for result in results["results"]]
    _table(book, "Results", ("link", "station", *keys), rows)
    own, of_limit = ("id", "value", "unit"), ("min", "max", "margin", "verdict", "source", "note")
    rows = [
        [*placed(result), *(result[key] for key in own), *(limit[key] for key in of_limit)]
        for result in results["results"]
        for limit in result["limits"]
    ]
    _table(book, "Limits", ("link", "station", *own, *of_limit), rows)
    of_test = ("test", "number", "title", "status", "verdict", "reason")
    rows = [[*placed(test), *(test[key] for key in of_test)] for test in results["tests"]]
    _table(book, "Tests", ("link", "station", *of_test), rows)
    facts = {
        "link": link["id"],
        "kind": link["kind"],
        **{f"station_{key}": name for key, name in link["stations"].items()},
        "verdict": results["verdict"],
        **results["evaluation"],
        "revision": len(results["revisions"]),
        "open_items": len(results["open_items"]),
        "illustrative": link["illustrative"],
        "inputs_digest": results["inputs"]["digest"],
    }
    _table(book, "Link", tuple(facts), [list(facts.values())])
    return book.close()


def _table(book: Book, title: str, keys: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    sheet = book.sheet(title)
    for place, key in enumerate(keys):
        book.put(sheet, 0, place, key.replace("_", " ").capitalize(), "heading")
        widest = max(len(str(cell)) for cell in (key, *(row[place] for row in rows)))
        sheet.set_column(place, place, min(widest + 4, _WIDEST))
    for line, row in enumerate(rows, 1):
        for place, cell in enumerate(row):
            if isinstance(cell, bool):
                book.put(sheet, line, place, "yes" if cell else "no")
            elif isinstance(cell, int | float):
                sheet.write_number(line, place, cell)
            elif cell:
                book.put(sheet, line, place, str(cell))
    if "verdict" in keys and rows:
        place = keys.index("verdict")
        rule = {"type": "cell", "criteria": "==", "value": '"fail"'}
        sheet.conditional_format(
            1, place, len(rows), place, rule | {"format": book.styles["outside"]}
        )
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(rows), len(keys) - 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
