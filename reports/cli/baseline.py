"""``tepc baseline``."""

import datetime
import os
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tepc.reports.cli.options import (
    Allow,
    Archive,
    AsJson,
    BaselineNumber,
    Links,
    Output,
    Overrides,
    date_of,
)
from tepc.reports.cli.terminal import (
    BAD_INPUT,
    CHECK_FAILED,
    counted,
    say,
    show_failure,
    show_json,
    show_table,
    show_warnings,
)
from tepc.reports.problems import InputError, Location, Problem

if TYPE_CHECKING:
    from tepc.reports.archive.baselines import Baseline
    from tepc.reports.archive.saving import Saved
    from tepc.reports.typeset.parts import Document

app = typer.Typer(no_args_is_help=True, help="Keep links' baselines in an archive.")

_SIGNER_UNCHECKED = (
    "Who signed is not checked: validate the signatures and their certificates in a PDF reader."
)
_LINK_HELP = "A link's id, or its folder."
Link = Annotated[str, typer.Argument(metavar="LINK", help=_LINK_HELP)]
AnyLink = Annotated[
    str | None, typer.Argument(metavar="LINK", help=f"{_LINK_HELP} By default all.")
]


@app.command()
def save(
    links: Links,
    archive: Archive,
    templates: Overrides = None,
    allow: Allow = None,
    again: Annotated[
        bool, typer.Option("--again", help="Add a baseline even if an equal one is stored.")
    ] = False,
    signed: Annotated[
        list[Path] | None,
        typer.Option(metavar="PATH", help="A signed copy to keep, or a folder of them."),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Store each link's inputs, results and documents as a baseline, unless already stored."""
    from tepc.reports.archive import saving
    from tepc.reports.building.executors import default_jobs, local_pool

    if signed and len(links) > 1:
        cause, mend = "signed copies belong to one link.", "Save each link by itself."
        raise InputError(Problem(Location("--signed"), cause, mend))
    workers = partial(local_pool, default_jobs())
    status = 0
    for link in links:
        try:
            saved = saving.save(
                link,
                archive,
                templates=templates,
                allow=allow or (),
                again=again,
                signed=signed or (),
                workers=workers,
            )
        except (InputError, OSError) as error:
            show_failure(error)
            status = BAD_INPUT
            continue
        show_warnings(saved.warnings)
        if as_json:
            show_json({**saved.baseline.as_json(), "added": saved.added})
        else:
            _show_saved(saved, archive)
    raise typer.Exit(status)


@app.command("list")
def list_baselines(archive: Archive, link: AnyLink = None, as_json: AsJson = False) -> None:
    """List the baselines, by link and oldest first."""
    from tepc.reports.archive.baselines import link_folders, survey

    contents = survey(link_folders(archive, link and _link_id(link, archive)))
    if as_json:
        show_json([baseline.as_json() for baseline in contents.baselines])
    elif contents.baselines:
        rows = (
            (
                *(b.link, b.number, b.date or "DNA", b.passed, b.failed),
                *(b.saved[:10], b.inputs[:12], b.verdict or "DNA", _state(b)),
            )
            for b in contents.baselines
        )
        heads = ("Link", "Baseline", "Date", "Pass", "Fail", "Saved", "Inputs", "Verdict", "State")
        show_table(heads, rows)
    elif not contents.problems:
        say(f"{archive} holds no baselines.")
    for problem in contents.problems:
        say(str(problem), error=True)
    raise typer.Exit(BAD_INPUT if contents.problems else 0)


@app.command()
def verify(archive: Archive, link: AnyLink = None, as_json: AsJson = False) -> None:
    """Check every file against its digest, and name any that is altered, missing or added."""
    from tepc.reports.archive import store
    from tepc.reports.archive.baselines import empty_archive, link_folders

    found = store.verify(link_folders(archive, link and _link_id(link, archive)))
    if not found.bags and not found.refusals:
        raise empty_archive(archive)
    show_warnings([note for bag in found.bags for note in store.passed_over(bag)])
    faults = [(bag, fault) for bag, faults in found.bags.items() for fault in faults]
    if as_json:
        named = [{"path": str(bag), "file": f.file, "damage": f.damage} for bag, f in faults]
        show_json({"baselines": len(found.bags), "signed": found.signed, "faults": named})
    else:
        for bag, fault in faults:
            say(f"{bag}: {fault}")
        damaged = sum(map(bool, found.bags.values()))
        say(f"{counted(len(found.bags), 'baseline')} checked; {damaged or 'none'} damaged.")
        if found.signed:
            say(f"Signed copies among the files checked: {found.signed}. {_SIGNER_UNCHECKED}")
    for problem in found.refusals:
        say(str(problem), error=True)
    raise typer.Exit(CHECK_FAILED if faults else BAD_INPUT if found.refusals else 0)


@app.command()
def restore(
    link: Link,
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
    archive: Archive,
    number: BaselineNumber = None,
) -> None:
    """Copy a baseline's inputs into a folder that builds by itself, anywhere."""
    from tepc.reports.archive import store
    from tepc.reports.archive.baselines import choose

    baseline = choose(archive, _link_id(link, archive), number)
    overrides = store.restore(baseline, folder)
    show_warnings(store.passed_over(baseline.path))
    say(f"Restored baseline {baseline.number} of {baseline.link}.")
    say(f"Its documents, as they were saved, are in {baseline.path / store.REPORT}")
    if baseline.signed:
        say(f"Its signed copies are in {folder / store.RESTORED_SIGNED}")
    option = f" --templates {overrides}" if overrides else ""
    say(f"To build them again: tepc build {folder}{option}")


@app.command()
def trend(link: Link, archive: Archive, output: Output = Path("build")) -> None:
    """Write a link's main results over its baselines, as trend.pdf and trend.csv."""
    from tepc.reports.archive.baselines import history, link_folders
    from tepc.reports.archive.trend import Trend

    (folder,) = link_folders(archive, _link_id(link, archive))
    course = Trend(history(folder))
    document = course.document("trend.pdf")
    say(write_document(document, output / folder.name, {"trend.csv": course.csv()}))


@app.command()
def fleet(
    archive: Archive,
    output: Output = Path("build"),
    as_of: Annotated[
        str | None,
        typer.Option("--as-of", metavar="DATE", help="The day for overdue; by default today."),
    ] = None,
) -> None:
    """Write every link's verdicts, worst margin, drift and due date, as fleet.pdf and fleet.csv."""
    from tepc.reports.archive.fleet import fleet_csv, fleet_document, survey_fleet

    today = date_of(as_of) or datetime.date.today()
    standings = survey_fleet(archive, today)
    document = fleet_document(standings, today, "fleet.pdf")
    say(write_document(document, output, {"fleet.csv": fleet_csv(standings)}))


def write_document(document: "Document", folder: Path, others: dict[str, bytes]) -> str:
    """Write a document and any files that go with it. Return a line that says where."""
    from tepc.reports.output import publish
    from tepc.reports.typeset.compilation import compile_documents
    from tepc.reports.typeset.pdf_renderer import PdfRenderer

    compiled = compile_documents([document], folder / document.file, None, PdfRenderer())
    files = publish(folder, {**compiled.files, **others})
    show_warnings(compiled.warnings)
    return f"{folder}: {', '.join(file.name for file in files)}"


def _link_id(link: str, archive: Path) -> str:
    """Return the id of a link that is given by its id or by its folder."""
    from tepc.reports.archive.baselines import bag_numbers, link_folder_in
    from tepc.reports.read.sources import LINK_FILE

    is_folder = Path(link).name == LINK_FILE or os.path.isfile(Path(link, LINK_FILE))  # noqa: PTH113
    if not is_folder or bag_numbers(link_folder_in(archive, link)):
        return link
    from tepc.reports.load import link_id
    from tepc.reports.read.sources import Sources, link_folder

    return link_id(Sources(link_folder(Path(link))))


def _state(baseline: "Baseline") -> str:
    states = {"draft": baseline.open_items, "signed": baseline.signed}
    return ", ".join(state for state, holds in states.items() if holds)


def _show_saved(saved: "Saved", archive: Path) -> None:
    from tepc.reports.archive.baselines import link_folder_in, survey

    baseline = saved.baseline
    done = "saved as" if saved.added else "nothing added; it is unchanged since"
    say(f"{baseline.link}: {done} baseline {baseline.number}, in {baseline.path}")
    if baseline.open_items:
        say(f"It is a DRAFT, with {counted(baseline.open_items, 'open item')}; see tepc check.")
    for copy in baseline.signed:
        say(f"Signed copy {copy['file']}, in the boxes of: {', '.join(copy['boxes'])}")
    if baseline.signed:
        say(f"Each is this build with only signatures added. {_SIGNER_UNCHECKED}")
    newest = survey([link_folder_in(archive, baseline.link)]).baselines[-1]
    if newest.number != baseline.number:
        say(f"The latest is baseline {newest.number}, whose readings date from {newest.date}.")
