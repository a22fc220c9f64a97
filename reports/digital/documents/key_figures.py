"""The one-page summary of a hop: the figures by which it is known, each beside its design."""

import operator
from dataclasses import replace

from tepc.reports.record.analysis import Rank
from tepc.reports.record.record import Record
from tepc.reports.record.results import Result, result_id, slug
from tepc.reports.record.value import Value, derive
from tepc.reports.typeset.summary import KeyFigure, KeyRow, Summary, summarize

_LEVEL = KeyFigure("Received level in clear air", "rsl.median_rsl", "predicted.rsl", always=True)
_MARGIN = KeyFigure("Fade margin", "fade_margin.measured_margin", "predicted.fade_margin")
_FIGURES = (
    _LEVEL,
    _MARGIN,
    KeyFigure("Availability over a year", "", "predicted.availability"),
    KeyFigure("Outage in a year", "", "predicted.outage_minutes"),
    KeyFigure("Mean rate over a year", "", "predicted.mean_rate"),
    KeyFigure("Signal-to-noise ratio", "snr.snr"),
    KeyFigure("Throughput", "throughput.throughput"),
    KeyFigure("Length of the error soak", "error_soak.soak_time", always=True),
    KeyFigure("Severely errored seconds", "error_soak.severely_errored_seconds"),
    KeyFigure("Outage: unavailable seconds", "error_soak.unavailable_seconds"),
)
_RANKS = {
    **dict.fromkeys(("settings", "transmit_power", "rsl", "fade_margin"), Rank.SIGNAL),
    **dict.fromkeys(("interference", "snr", "xpd", "error_soak"), Rank.NOISE),
}
_DIFFERENCES = {_LEVEL.label: "rsl_difference", _MARGIN.label: "margin_difference"}


def hop_summary(record: Record) -> Summary:
    """Return the summary. A prediction in it is for the mode and power of the reading beside it."""
    summary = summarize(record, _FIGURES, _RANKS)
    return replace(summary, figures=tuple(_like_for_like(row, record) for row in summary.figures))


def clear_air(record: Record, station: str, name: str) -> Value:
    """Return a prediction for the mode that a station receives in clear air."""
    mode = record.station(station).facts["clear_air_mode"]
    return record.prediction.value(station, result_id(slug(str(mode)), name))


def _like_for_like(row: KeyRow, record: Record) -> KeyRow:
    if row.label not in _DIFFERENCES:
        return row
    cells = []
    for station, usual, span in zip(record.stations, row.predicted, row.measured, strict=True):
        if span:
            designs = [_design(r, _DIFFERENCES[row.label], record) for r in span.results]
            known = sorted((v for v in designs if v.known), key=lambda v: v.number or 0)
            ends = {value.text: value for value in (*known[:1], *known[-1:])}
            cells.append(tuple(ends.values()) or tuple(designs[:1]))
        else:
            is_level = row.label == _LEVEL.label
            cells.append((clear_air(record, station.key, "rsl").shown(1),) if is_level else usual)
    return replace(row, predicted=tuple(cells))


def _design(result: Result, difference: str, record: Record) -> Value:
    """Return the value that a result was held to."""
    off = record.value(result.station, result.test, result.subject.key, difference)
    return derive(operator.sub, result.value.unit, result.value, off)
