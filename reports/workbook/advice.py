"""Word a message about a cell in the workbook's terms: its headings and sheets, and no keys.

A key may also be a plain word, or a user's name for something. So it is reworded only in the
phrases that messages use for keys, and a message of any other form is left as it is.
"""

import re
from collections.abc import Mapping, Sequence

from tepc.reports.problems import Problem
from tepc.reports.workbook.columns import Layout, heading_key, words

_LEADS = r"Add|Give|Check|Write|none of|neither|without|[Ll]eave out|under|as well as|not above"
_JOINS = r"[,;]? (?:and|n?or) |, "
_ENDS = r"[.,;:](?: |$)| (?:is|are|or both)\b"
_SUGGESTIONS = ("Did you mean ", "Use one of: ")  # which may name the columns of a user's file
_MENDS = {"Add one of them.": "Fill in one of them.", "Leave it out.": "Clear the cell."}


def in_sheet_terms(problem: Problem, sheets: Sequence[Layout]) -> Problem:
    """Return a problem as it concerns a test's sheets, if it lies on one of them."""
    title = heading_key(problem.location.sheet)
    own = next((sheet for sheet in sheets if heading_key(sheet.title) == title), None)
    if own is None:
        return problem
    places = _places(own, sheets)
    missing = re.fullmatch(r"(?:readings\.)?(\S+) is missing\.", problem.cause)
    if place := missing and places.get(missing[1]):
        blank = "has no rows" if place.startswith("sheet") else "is blank in this row"
        return Problem(problem.location, f"{place} {blank}.", f"Fill in {place}.")
    mend = _MENDS.get(problem.mend) or _reworded(problem.mend, places)
    return Problem(problem.location, _reworded(problem.cause, places), mend)


def _places(own: Layout, sheets: Sequence[Layout]) -> dict[str, str]:
    """Return where each key is filled in, as it is seen from one of a test's sheets."""
    places: dict[str, str] = {}
    for sheet in (own, sheets[0]):
        elsewhere = "" if sheet is own else f' of sheet "{sheet.title}"'
        for column in sheet.columns:
            places.setdefault(".".join(column.key), f'column "{column.label}"{elsewhere}')
            places.setdefault(column.key[0], f'columns "{words(column.key[0])}"{elsewhere}')
    for sheet in sheets[1:]:
        places[sheet.table] = f'sheet "{sheet.title}"'
        for column in sheet.blanks:
            places[".".join((sheet.table, *column.key))] = f'column "{column.label}"'
    return places


def _reworded(text: str, places: Mapping[str, str]) -> str:
    if text.startswith(_SUGGESTIONS):
        return text
    key = rf"(?:readings\.)?\b({'|'.join(map(re.escape, sorted(places, reverse=True)))})\b"
    keys = rf"{key}(?:(?:{_JOINS}){key})*"
    compound = rf"(?<!\S)(?=[a-z0-9]+_){key}(?=[.,;:]?(?: |$))"
    phrase = rf"^{keys}(?= (?:is|are) )|\b(?P<lead>{_LEADS}) {keys}(?={_ENDS})|{compound}"

    def named(found: re.Match[str]) -> str:
        lead = found["lead"] or ""
        listed = re.sub(key, lambda each: places[each[1]], found[0].removeprefix(lead))
        return ("Fill in" if lead in ("Add", "Give") else lead) + listed

    # What is quoted is the user's, and may itself hold a quotation mark.
    start, end = (text.index('"'), text.rindex('"')) if '"' in text else (0, 0)
    return re.sub(phrase, named, text[:start]) + text[start:end] + re.sub(phrase, named, text[end:])
