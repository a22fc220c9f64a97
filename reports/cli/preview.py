"""``tepc preview``."""

import threading
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from tepc.reports.cli.options import Allow, AsOf, Overrides, date_of
from tepc.reports.cli.terminal import say


def preview(
    link: Annotated[Path, typer.Argument(metavar="LINK", help="A folder with a link.yaml.")],
    port: Annotated[
        int,
        typer.Option(min=0, max=65535, metavar="N", show_default=False, help="By default any."),
    ] = 0,
    templates: Overrides = None,
    allow: Allow = None,
    as_of: AsOf = None,
) -> None:
    """Show a link's documents in the browser, and draw them again at each save.

    Open the address that it prints. Only this computer can reach it, and nothing is written.
    """
    with suppress(KeyboardInterrupt):
        _serve(link, port, templates, tuple(allow or ()), as_of)


def _serve(
    link: Path, port: int, templates: Path | None, allow: tuple[Path, ...], as_of: str | None
) -> None:
    from tepc.reports.building.watching import saves
    from tepc.reports.preview.live_report import LiveReport
    from tepc.reports.preview.server import PreviewServer
    from tepc.reports.read.sources import link_folder

    folder = link_folder(link)
    report = LiveReport(folder, allow, templates, date_of(as_of))
    with PreviewServer(report, port) as server:
        threading.Thread(target=server.serve_forever, args=(0.1,), daemon=True).start()
        try:
            say(f"Showing {folder} at {server.address}")
            say("Each save draws it again; Ctrl-C stops.")
            for _ in saves([folder, *allow, templates]):
                report.refresh()
        finally:
            server.shutdown()
