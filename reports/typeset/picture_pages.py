"""The pages of pictures that any kind of link may print."""

from collections.abc import Sequence

from tepc.reports.record.pictures import Image, ImageFormat, Locations, Photograph
from tepc.reports.record.plots import Plot
from tepc.reports.record.record import Record
from tepc.reports.record.sheets import Table
from tepc.reports.typeset.drawings.levels import Levels, level_diagrams
from tepc.reports.typeset.drawings.locations import location_sketch
from tepc.reports.typeset.parts import Part

_WIDEST_IN, _HIGHEST_IN = 6.5, 3.6  # two to a page, with their captions
_HIGHEST_UPRIGHT_IN = 7.5  # a page to itself, for a drawing that is taller than it is wide
_FEWEST_PIXELS_PER_IN = 96  # a small image is not blown up


def link_pages(record: Record, directions: Sequence[tuple[str, Levels]]) -> list[Part]:
    """Return the level diagrams, the profile and the location sketch, as far as they are known.

    Each direction comes with its name, such as "North to South".
    """
    drawings = level_diagrams([levels for _, levels in directions])
    diagrams = [(name, d, each.note) for (name, each), d in zip(directions, drawings, strict=True)]
    sites = next((item.sites for item in record.pictures if isinstance(item, Locations)), ())
    sketch = location_sketch(sites) if sites else None
    profile, clearances = _profile(record)
    if not (diagrams or sketch or profile):
        return []
    context = {"diagrams": diagrams, "sketch": sketch, "profile": profile, "clearances": clearances}
    return [Part("pictures/link.html.j2", context)]


def photograph_pages(record: Record) -> list[Part]:
    """Return the author's photographs and drawings, if there are any."""
    shown = [(p, *_inches(p.image)) for p in record.pictures if isinstance(p, Photograph)]
    context = {"photographs": shown, "revision": len(record.revisions)}
    return [Part("pictures/photographs.html.j2", context)] if shown else []


def _profile(record: Record) -> tuple[Plot | None, Table | None]:
    """Return the prediction's own profile if it has terrain, and the clearances that it marks."""
    for sheet in record.prediction.worksheets:
        for plot in sheet.plots:
            if plot.name == "profile" and any(s.label.startswith("Ground") for s in plot.series):
                tables = (t for t in sheet.tables if t.title.startswith("Worst clearance"))
                is_marked = any(mark.label.startswith("Worst clearance") for mark in plot.marks)
                return plot, next(tables, None) if is_marked else None
    return None, None


def _inches(image: Image) -> tuple[float, float]:
    is_sheet = image.format is not ImageFormat.JPEG and image.height > image.width
    highest_in = _HIGHEST_UPRIGHT_IN if is_sheet else _HIGHEST_IN
    scale = min(_WIDEST_IN / image.width, highest_in / image.height)
    if image.format is not ImageFormat.SVG:
        scale = min(scale, 1 / _FEWEST_PIXELS_PER_IN)
    return round(image.width * scale, 3), round(image.height * scale, 3)
