"""Find filled workbooks that no input names, whose readings would be left out unnoticed."""

from contextlib import suppress

from tepc.reports.problems import InputError, Location
from tepc.reports.read.sources import Sources
from tepc.reports.read.tables.whole_workbooks import read_grids
from tepc.reports.read.tables.workbooks import has_sheet
from tepc.reports.read.text import read_bytes
from tepc.reports.read.yaml.retest_files import RETEST_FOLDER
from tepc.reports.workbook.about import cells_digest, read_about
from tepc.reports.workbook.columns import ABOUT_SHEET

_LEFT_OUT = "this workbook has been filled in, but no input names it, so its readings are left out."


def warn_of_unnamed(sources: Sources, link: str) -> None:
    """Warn of each such workbook of a link, beside link.yaml or among its retests."""
    for name in (*sources.listing("."), *sources.listing(RETEST_FOLDER)):
        is_lock = name.rpartition("/")[2].startswith("~$")  # which Excel holds open
        if name.casefold().endswith(".xlsx") and name not in sources.used and not is_lock:
            with suppress(InputError, OSError):  # it is no input, so it must not stop the build
                if _is_left_out(sources, name, link):
                    folder, _, file = name.rpartition("/")
                    within = "its retest's file" if folder else "the evaluation"
                    mend = f"Add to {within}: workbook: {file}. Or move it out of the folder."
                    sources.warn(Location(name), _LEFT_OUT, mend)


def _is_left_out(sources: Sources, name: str, link: str) -> bool:
    data = read_bytes(sources.aside(), name)
    alike = (path for path in sources.used.values() if path.stat().st_size == len(data))
    if not has_sheet(data, ABOUT_SHEET) or any(path.read_bytes() == data for path in alike):
        return False  # no field workbook, or one that is read under another name
    grids = read_grids(data, name)
    about = read_about(grids, name)
    return about.link.split() == link.split() and about.digest != cells_digest(grids)
