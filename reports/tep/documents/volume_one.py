"""Volume I, in the order and numbering of CCP 702-1, Appendix A."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from tepc.reports.record.analysis import Rank
from tepc.reports.record.plots import Plot
from tepc.reports.record.record import Record
from tepc.reports.record.wording import letter
from tepc.reports.tep.documents.forms import form_parts
from tepc.reports.tep.documents.pictures import link_pictures, photographs
from tepc.reports.typeset.findings import omissions, paragraphs
from tepc.reports.typeset.link_document import link_document
from tepc.reports.typeset.parts import Document, Part
from tepc.reports.typeset.summary import KeyFigure, summarize

LAST_EQUIPMENT_FIGURE = 3  # those after it belong to paragraph 4.0
_OBSERVATIONS = "2.21"
_CITED = {  # described in templates/macros/findings.html.j2
    "recommendations": "7.0",
    "omissions": "Table V",
    "omissions_anchor": "table-5",
    "data_sheets": True,
    "also": ("average_noise", "noise_rise", "quieting_point"),
    "cross_checks": {"rsl": "rsl_over_expected"},
}
_NOISE = "performance.potential_noise"  # predicted, at full load
_RANKS = {
    **dict.fromkeys(("rsl", "transmitter_power", "quieting", "noise_figure"), Rank.SIGNAL),
    **dict.fromkeys(("noise_recording", "idle_noise", "link_npr", "error_rate"), Rank.NOISE),
}
_NPR = KeyFigure("Radio noise power ratio", "link_npr.link_npr", "predicted.npr")
_DESIGN_NPR = KeyFigure("Radio NPR at design loading", "link_npr.link_design_npr", "predicted.npr")
_KEY_FIGURES = (
    KeyFigure("Median receive signal level", "rsl.median_rsl", "predicted.rsl", always=True),
    KeyFigure("Fade margin", "performance.fade_margin", "predicted.fade_margin", always=True),
    _NPR,
    KeyFigure("Channel noise at full load", "performance.loaded_noise", _NOISE),
    KeyFigure(
        "Median noise in traffic; predicted at full load", "performance.traffic_noise", _NOISE
    ),
    KeyFigure("Average idle noise; predicted at full load", "idle_noise.average_noise", _NOISE),
    KeyFigure("Length of the signal level recording", "rsl.recorded_time"),
    KeyFigure("Total outage, below threshold", "rsl.time_below_threshold", always=True),
    KeyFigure("Longest outage", "rsl.longest_outage"),
)


@dataclass(frozen=True)
class Figure:
    """A plot with its number in Volume I."""

    number: str
    plot: Plot
    changed: bool


def volume_one(record: Record) -> Document:
    """Return the report proper."""
    context = _context(record)
    summary = {"summary": summarize(record, _key_figures(record), _RANKS)}
    return link_document(
        record,
        file="volume-1.pdf",
        title="Volume I",
        subtitle="Subsystem performance characteristics",
        lead_parts=[Part("volume-1/summary.html.j2", context | summary)],
        parts=_parts(record, context),
    )


def _context(record: Record) -> dict[str, object]:
    figures = list(_figures(record))
    equipment = [f for f in figures if (f.plot.figure or 0) <= LAST_EQUIPMENT_FIGURE]
    return {
        "record": record,
        "names": {station.key: station.name for station in record.stations},
        "paragraphs": paragraphs(record, _OBSERVATIONS),
        "cited": _CITED,
        "figures": figures,
        "equipment_figures": equipment,
        "quality_figures": figures[len(equipment) :],
        "omissions": omissions(record),
    }


def _key_figures(record: Record) -> tuple[KeyFigure, ...]:
    """The NPR is predicted at the design loading, which may not be the one it is judged at."""
    differs = any(r.measurand.name == "link_design_npr" for r in record.results.values())
    return tuple(_DESIGN_NPR if differs and figure is _NPR else figure for figure in _KEY_FIGURES)


def _parts(record: Record, context: dict[str, object]) -> Iterator[Part]:
    def part(name: str, **own: object) -> Part:
        return Part(f"volume-1/{name}.html.j2", context | own)

    if record.revisions:
        yield part("revisions")
    yield part("narrative")
    yield from link_pictures(record)
    yield part("parameters")
    if record.evaluated:
        yield from form_parts(record, context)
    if context["figures"]:
        yield part("figures")
    yield from photographs(record)


def _numbered_plots(record: Record) -> dict[Plot, None]:
    """Return the plots of Volume I, with one that both stations share given once."""
    reductions = (item for f in record.findings for at in f.outcomes for item in at.reductions)
    return dict.fromkeys(plot for item in reductions for plot in item.plots if plot.figure)


def _figures(record: Record) -> Iterator[Figure]:
    """Yield figures 1, 1a ... 2, 2a ..."""
    plots = _numbered_plots(record)
    earlier = _numbered_plots(record.previous) if record.previous else plots
    before: Counter[int | None] = Counter()
    for plot in sorted(plots, key=lambda plot: plot.figure or 0):
        yield Figure(f"{plot.figure}{letter(before[plot.figure])}", plot, plot not in earlier)
        before[plot.figure] += 1
