"""``tepc build``."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, TypeVar

import typer

from tepc.reports.building.request import Report, Request
from tepc.reports.cli.options import Allow, AsOf, Links, Output, Overrides, Strict, date_of
from tepc.reports.cli.terminal import (
    BAD_INPUT,
    CHECK_FAILED,
    say,
    show_failure,
    show_table,
    show_warnings,
)
from tepc.reports.cli.verdict import fails_strictly, result_counts, show_open_items, show_verdict

if TYPE_CHECKING:
    from tepc.reports.building.builder import Builder

T = TypeVar("T")


def build(
    links: Links,
    output: Output = Path("build"),
    templates: Overrides = None,
    allow: Allow = None,
    as_of: AsOf = None,
    archive: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Add the comparison with the link's latest baseline."),
    ] = None,
    strict: Strict = False,
    xlsx: Annotated[bool, typer.Option("--xlsx", help="Also write results.xlsx.")] = False,
    jobs: Annotated[
        int | None,
        typer.Option("--jobs", "-j", min=1, metavar="N", help="Processes; by default one a core."),
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Typeset on this Dask cluster.")
    ] = None,
    watch: Annotated[
        bool, typer.Option("--watch", help="Build again whenever an input is saved.")
    ] = False,
) -> None:
    """Write each link's documents and results.json.

    They go into DIR/<link folder name>/. Only what has changed is typeset again.
    """
    from tepc.reports.building.builder import Builder
    from tepc.reports.building.executors import default_jobs

    request = Request(output, templates, tuple(allow or ()), date_of(as_of), archive, xlsx)
    jobs = jobs or default_jobs()
    with Builder(request, jobs=jobs, scheduler=scheduler, resident=watch) as builder:
        if not watch:
            raise typer.Exit(_build_all(builder, links, strict=strict))
        from tepc.reports.building.watching import changes

        with suppress(KeyboardInterrupt):
            for _ in changes(links, request):
                _build_all(builder, links, strict=strict)
                say("Watching for changes; Ctrl-C stops.")


def _build_all(builder: "Builder", links: Sequence[Path], *, strict: bool) -> int:
    status = 0
    rows: list[tuple[object, ...]] = []
    for link, built in _with_progress(builder.build(links), len(links)):
        if not isinstance(built, Report):
            show_failure(built)
            status = BAD_INPUT
            rows.append((link, "not built", *[""] * 5))
            continue
        show_warnings(built.warnings)
        verdict, counts = built.results["verdict"], result_counts(built.results)
        rows.append((link, built.files[0].parent, verdict, *counts, len(built.warnings)))
        if len(links) == 1:
            say(f"{built.files[0].parent}: {', '.join(file.name for file in built.files)}")
            show_verdict(built.results)
        else:
            show_open_items(built.results)
        _note_old_workbook(built)
        if strict and fails_strictly(built):
            status = max(status, CHECK_FAILED)
    if len(links) > 1:
        show_table(("Link", "Documents", "Verdict", "Pass", "Fail", "DNA", "Warnings"), rows)
    return status


def _note_old_workbook(built: Report) -> None:
    """Point out a results.xlsx that this build has outdated. It may hold notes, so it stays."""
    path = built.files[0].with_name("results.xlsx")
    if path in built.files or not path.is_file():
        return
    from tepc.reports.workbook.results_xlsx import results_xlsx

    if path.read_bytes() != results_xlsx(built.results):
        say(f"{path} is not of this build. Add --xlsx to replace it.", error=True)


def _with_progress(items: Iterable[T], total: int) -> Iterator[T]:
    """Show a bar on a terminal while the items are made."""
    if not sys.stderr.isatty():
        yield from items
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    count = [MofNCompleteColumn()] if total > 1 else []
    console = Console(stderr=True)
    with Progress(
        "Building", BarColumn(), *count, TimeElapsedColumn(), console=console, transient=True
    ) as progress:
        task = progress.add_task("", total=total if total > 1 else None)
        for item in items:
            progress.advance(task)
            progress.stop()  # so that what is said about the item is not drawn over
            yield item
            progress.start()
