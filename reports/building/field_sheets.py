"""Write a link's field workbook and blank sheets."""

from collections.abc import Iterator
from pathlib import Path

from tepc.reports.building.request import Request
from tepc.reports.load import load
from tepc.reports.output import publish
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read.sources import Sources, link_folder
from tepc.reports.retests.revisions import evaluate_revision
from tepc.reports.typeset.compilation import compile_documents
from tepc.reports.typeset.pdf_renderer import PdfRenderer
from tepc.reports.workbook.about import is_untouched
from tepc.reports.workbook.blank_sheets import blank_sheets
from tepc.reports.workbook.plan import Plan, plan_sheets
from tepc.reports.workbook.readings_xlsx import READINGS_WORKBOOK, readings_xlsx


def plan_link(
    link: Path, allow: tuple[Path, ...] = (), *, retest: bool = False, repair: bool = False
) -> Plan:
    """Return what a link's sheets hold."""
    sources = Sources(link_folder(link), allow)
    with sources.showing_paths():
        inputs = load(sources, workbooks_due=False)
        return plan_sheets(inputs, evaluate_revision(inputs) if retest else None, repair=repair)


def write_sheets(
    link: Path, request: Request, *, retest: bool = False, repair: bool = False
) -> tuple[tuple[Path, ...], tuple[Problem, ...]]:
    """Return the files written, which are none if no test is due, and the warnings."""
    folder = link_folder(link)
    destination = request.destination(folder)
    _check_unfilled(destination / READINGS_WORKBOOK)
    plan = plan_link(folder, request.allow, retest=retest, repair=repair)
    if not plan.tests:
        return (), ()
    compiled = compile_documents([blank_sheets(plan)], folder, request.templates, PdfRenderer())
    files = {READINGS_WORKBOOK: readings_xlsx(plan), **compiled.files}
    _check_unfilled(destination / READINGS_WORKBOOK)  # it may have been saved meanwhile
    return publish(destination, files), (*compiled.warnings, *_left_out(plan))


def _left_out(plan: Plan) -> Iterator[Problem]:
    if plan.left_out:
        tests = "; ".join(plan.left_out)
        cause = f"a repair before this retest will put unlisted readings in doubt: {tests}."
        yield Problem(Location("--retest"), cause, "Add --repair to list them too.")


def _check_unfilled(path: Path) -> None:
    if path.exists() and not is_untouched(path.read_bytes()):
        cause = "this workbook has been filled in or changed, so it is not replaced."
        mend = "Move it into the link's folder, or write the new one elsewhere with -o."
        raise InputError(Problem(Location(str(path)), cause, mend))
