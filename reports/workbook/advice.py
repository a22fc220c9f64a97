"""Word a message about a cell in the workbook's terms: its headings and sheets, and no keys."""

import re
from collections.abc import Sequence

from tepc.reports.problems import Problem
from tepc.reports.workbook.columns import Layout, heading_key, words

# A plain word is a key only where a message lists keys: "Add level", but not "the level".
_LEADS = re.compile(
    r"(?i)(^|, |\b(add|give|check|write|of|and|n?or|neither|with(out)?|under|out) )$"
)
_WORDS = re.compile(r'"[^"]*"|\b[a-z]\w*(\.[a-z]\w*)*')  # what is quoted is the user's
_PHRASES = (
    (r'\b(?:Add|Give) (?=(?:column|sheet) ")', "Fill in "),
    (r"^Add one of them\.", "Fill in one of them."),
    (r'(column "[^"]*") is missing', r"\1 is blank in this row"),
    (r", with its value\.$", "."),
    (r"^Leave it out\.", "Clear the cell."),
    (r'(Fill in column "[^"]*"): ', r"\1 with "),
    (r" (?:to|in) the reading\b", " in this row"),
)


def in_sheet_terms(problem: Problem, sheets: Sequence[Layout]) -> Problem:
    """Return a problem as it concerns a test's sheets, if it lies on one of them."""
    title = heading_key(problem.location.sheet)
    own = [sheet for sheet in sheets if heading_key(sheet.title) == title]
    if not own:
        return problem
    places: dict[str, str] = {}
    for sheet in (*own, sheets[0]):
        elsewhere = "" if sheet in own else f' of sheet "{sheet.title}"'
        for column in sheet.columns:
            places.setdefault(".".join(column.key), f'column "{column.label}"{elsewhere}')
            places.setdefault(column.key[0], f'columns "{words(column.key[0])}"{elsewhere}')
    for sheet in sheets[1:]:
        places[sheet.table] = f'sheet "{sheet.title}"'
        for column in sheet.blanks:
            places[".".join((sheet.table, *column.key))] = f'column "{column.label}"'

    def place(found: re.Match[str]) -> str:
        key = found[0].removeprefix("readings.")
        is_key = not found[0].isalnum() or _LEADS.search(found.string[: found.start()])
        return places.get(key, found[0]) if is_key else found[0]

    def reworded(text: str) -> str:
        text = _WORDS.sub(place, text)
        for pattern, phrase in _PHRASES:
            text = re.sub(pattern, phrase, text)
        return text

    return Problem(problem.location, reworded(problem.cause), reworded(problem.mend))
