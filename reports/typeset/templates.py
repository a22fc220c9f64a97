"""Render parts to HTML, in Jinja's sandbox, from our templates or a user's overrides."""

import traceback
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from jinja2 import (
    ChoiceLoader,
    FileSystemLoader,
    FunctionLoader,
    StrictUndefined,
    TemplateNotFound,
    TemplateSyntaxError,
    pass_context,
)
from jinja2.runtime import Context
from markupsafe import Markup

import tepc.templates
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.record.limits import Basis, Limit, Verdict
from tepc.reports.record.outcomes import Status
from tepc.reports.record.plots import Plot
from tepc.reports.record.record import Record
from tepc.reports.record.sheets import Concern, Notation
from tepc.reports.record.value import DNA, NA, Origin, Value, format_number
from tepc.reports.record.wording import day, letter, period, upper_first
from tepc.reports.typeset import grids
from tepc.reports.typeset.alignment import aligned
from tepc.reports.typeset.conversion import in_chosen_units
from tepc.reports.typeset.direction import isolated
from tepc.reports.typeset.equations import math
from tepc.reports.typeset.findings import answers_to
from tepc.reports.typeset.forms import FormRow, tabulate
from tepc.reports.typeset.parts import (
    FRAME_ANCHOR,
    LINK_SCHEME,
    STYLESHEET,
    Document,
    Part,
    PartHtml,
)
from tepc.reports.typeset.sandbox import Sandbox, compiled_templates
from tepc.reports.typeset.typography import lower_first, refined
from tepc.reports.typeset.units import beneath, cell_in, chosen_unit

SHIPPED_TEMPLATES = Path(tepc.templates.__file__).resolve().parent
_BAND_UNITS = ((1e6, "MHz"), (1e3, "kHz"), (1, "Hz"))
_MEND = "Compare it with the template that it overrides."


class Templates:
    """The templates of one build."""

    def __init__(self, overrides: Path | None = None) -> None:
        if overrides is not None and not overrides.is_dir():
            mend = "Give --templates a folder that holds the templates to override."
            raise InputError(Problem(Location(str(overrides)), "there is no such folder.", mend))
        self._overrides = overrides.resolve() if overrides else None
        self._folders = [folder for folder in (self._overrides, SHIPPED_TEMPLATES) if folder]
        self._plots: list[Plot] = []
        files = FileSystemLoader(self._folders, encoding="utf-8-sig")
        self._environment = Sandbox(
            loader=ChoiceLoader([files, FunctionLoader(_default_sheet)]),
            autoescape=True,
            undefined=StrictUndefined,
            finalize=_printable,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            bytecode_cache=compiled_templates(type(self).__qualname__),
        )
        self._environment.filters.update(_FILTERS)
        self._environment.globals.update(
            _GLOBALS, embedded=self._embedded, frame=self._frame, tabulate=self._tabulate
        )
        self._css = self.source(STYLESHEET)

    def path(self, name: str) -> Path:
        """Return the file of a template, a form or the stylesheet."""
        return next(path for folder in self._folders if (path := folder / name).is_file())

    def source(self, name: str) -> str:
        """Return the text of a form or of the stylesheet."""
        try:
            return self.path(name).read_text(encoding="utf-8-sig")
        except UnicodeDecodeError:
            at = Location(str(self.path(name)))
            raise InputError(Problem(at, "it is not UTF-8.", "Save it as UTF-8.")) from None

    def render(self, part: Part, document: Document) -> tuple[PartHtml, tuple[Plot, ...]]:
        """Return a part's HTML, and the plots for its frames in their order."""
        self._plots = []
        try:
            html = self._html(part, document, shared=False)
        except Exception as error:  # a template can raise anything
            if self._overrides is None:
                raise
            raise InputError(self._blame(error, self._overrides)) from error
        return PartHtml(_finished(html, document.page_setup.typed), self._css), tuple(self._plots)

    def _html(self, part: Part, document: Document, *, shared: bool) -> str:
        setup = document.page_setup  # users' templates also know it as imprint
        return self._environment.get_template(part.template).render(
            in_chosen_units(part.context, setup),
            document=document,
            page_setup=setup,
            imprint=setup,
            shared=shared,
        )

    @pass_context
    def _embedded(self, context: Context, part: Part) -> Markup:
        return Markup(self._html(part, context["document"], shared=True))

    @pass_context
    def _frame(self, _: Context, plot: Plot) -> Markup:
        self._plots.append(plot)
        anchor = FRAME_ANCHOR.format(len(self._plots) - 1)
        return Markup('<div class="plot" id="{}"></div>').format(anchor)

    def _tabulate(self, form: str, record: Record) -> list[FormRow]:
        return tabulate(self.source(form), record)

    @staticmethod
    def _blame(error: Exception, overrides: Path) -> Problem:
        """Point at the last line of a user's template that the error passed through."""
        if isinstance(error, TemplateSyntaxError):
            line = Location(error.filename or str(overrides), error.lineno)
            return Problem(line, f"the template cannot be parsed: {error.message}", _MEND)
        frames = traceback.extract_tb(error.__traceback__)
        theirs = [frame for frame in frames if Path(frame.filename).is_relative_to(overrides)]
        at = Location(theirs[-1].filename, theirs[-1].lineno or 0) if theirs else None
        cause = f"there is no template {error}" if isinstance(error, TemplateNotFound) else error
        return Problem(at or Location(str(overrides)), f"the template failed: {cause}.", _MEND)


@lru_cache(maxsize=256)  # from one save to the next, most parts are the same
def _finished(html: str, typed: frozenset[str]) -> str:
    return aligned(refined(html, typed))


def _default_sheet(name: str) -> str | None:
    """Return the source of a data sheet that has no file of its own."""
    is_sheet = name.startswith("sheets/") and name.endswith(".html.j2")
    return '{% extends "binder/sheet.html.j2" %}' if is_sheet else None


def _printable(item: object) -> object:
    """Keep a number on its unit's line and text in its direction; let no ``None`` reach a page."""
    if isinstance(item, Value) and item.known:
        return Markup('<span class="value">{}</span>').format(str(item))
    if isinstance(item, str) and not isinstance(item, Markup):
        return isolated(item)
    return DNA if item is None else item


def _bare(cell: object, unit: str = "") -> object:
    """Return a cell without its unit, which its column may name for it."""
    if isinstance(cell, Notation):
        return math(cell)
    return beneath(unit, cell) if isinstance(cell, Value | Limit) else cell


def _band(ends_hz: tuple[float, float]) -> str:
    size, unit = next((n, u) for n, u in _BAND_UNITS if ends_hz[1] >= 10 * n or n == 1)
    ends = dict.fromkeys(format_number(end / size) for end in ends_hz)
    return f"{' to '.join(ends)} {unit}"


def _listed(items: Iterable[object]) -> Markup:
    *most, last = [Markup("{}").format(_printable(item)) for item in items] or [Markup()]
    return Markup(" and ").join([Markup(", ").join(most), last]) if most else last


_FILTERS = {
    "band": _band,
    "bare": _bare,
    "before_comma": lambda text: text.partition(", ")[0],
    "cell_in": cell_in,
    "day": day,
    "letter": letter,
    "listed": _listed,
    "lower_first": lower_first,
    "math": math,
    "upper_first": upper_first,
}
_GLOBALS = {
    "Basis": Basis,
    "Concern": Concern,
    "DNA": DNA,
    "LINK": LINK_SCHEME,
    "NA": NA,
    "Origin": Origin,
    "Status": Status,
    "Verdict": Verdict,
    "answers_to": answers_to,
    "chosen_unit": chosen_unit,
    "finding_columns": grids.finding_columns,
    "finding_margins": grids.finding_margins,
    "period": period,
    "mask_rows": grids.mask_rows,
    "results_grid": grids.results_grid,
    "column_widths": grids.column_widths,
}
