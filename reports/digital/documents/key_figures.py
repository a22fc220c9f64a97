"""The one-page summary of a hop: the figures by which it is known, each beside its design."""

import operator
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from tepc.reports.digital.analysis.faults import FAULTS, OF_THE_PATH
from tepc.reports.digital.procedures import throughput
from tepc.reports.record.analysis import Rank
from tepc.reports.record.finding_tables import Span
from tepc.reports.record.record import Record
from tepc.reports.record.results import Result, result_id, slug
from tepc.reports.record.value import DNA, Value, derive
from tepc.reports.typeset.summary import KeyFigure, KeyRow, MainFault, Summary, summarize
from tepc.reports.validate.station import STATION_KEYS

_LEVEL = KeyFigure("Received level in clear air", "rsl.median_rsl", "predicted.rsl", always=True)
_MARGIN = KeyFigure("Fade margin", "fade_margin.measured_margin", "predicted.fade_margin")
_THROUGHPUT = KeyFigure("Throughput at layer 1", "throughput.throughput")
_FIGURES = (
    _LEVEL,
    _MARGIN,
    KeyFigure("Availability over a year", "", "predicted.availability"),
    KeyFigure("Outage in a year", "", "predicted.outage_minutes"),
    KeyFigure("Mean rate over a year", "", "predicted.mean_rate"),
    KeyFigure("Signal-to-noise ratio", "snr.snr"),
    _THROUGHPUT,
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
    return replace(
        summary,
        figures=tuple(_like_for_like(row, record) for row in summary.figures),
        faults=tuple(_of_both_ends(summary.faults)),
        changes=tuple(sorted(summary.changes, key=lambda change: change.before is None)),
    )


def _of_both_ends(faults: Sequence[MainFault]) -> Iterator[MainFault]:
    """Lay a fault of the path to both stations, in place of the far one's bare failure."""
    shared = {fault.title for fault in FAULTS if fault.key in OF_THE_PATH}
    explained = {fault.finding.title for fault in faults if fault.finding and fault.title in shared}
    for fault in faults:
        if fault.title in shared:
            yield replace(fault, stations=STATION_KEYS, evidence="")
        elif fault.evidence or fault.title not in explained:
            yield fault


def clear_air(record: Record, station: str, name: str) -> Value:
    """Return a prediction for the mode that a station receives in clear air."""
    mode = record.station(station).facts["clear_air_mode"]
    return record.prediction.value(station, result_id(slug(str(mode)), name))


def _like_for_like(row: KeyRow, record: Record) -> KeyRow:
    if row.label == _THROUGHPUT.label:
        return _by_direction(row, record)
    if row.label not in _DIFFERENCES:
        return row
    cells = []
    for station, usual, span in zip(record.stations, row.predicted, row.measured, strict=True):
        if span:
            cells.append(_ends(_design(r, _DIFFERENCES[row.label], record) for r in span.results))
        else:
            is_level = row.label == _LEVEL.label
            cells.append((clear_air(record, station.key, "rsl").shown(1),) if is_level else usual)
    return replace(row, predicted=tuple(cells))


def _by_direction(row: KeyRow, record: Record) -> KeyRow:
    """Set each rate under the station that received it, and not the one that ran the test."""
    rates = [result for span in row.measured if span for result in span.results]
    received = [tuple(r for r in rates if throughput.towards(r.point) == k) for k in STATION_KEYS]
    return replace(
        row,
        predicted=tuple(
            _ends(_expected(r, record) for r in own) if own else () for own in received
        ),
        measured=tuple(Span(own) if own else None for own in received),
    )


def _expected(rate: Result, record: Record) -> Value:
    place = rate.station, rate.test, rate.subject.key, throughput.SHARE.name, rate.point.key
    share = record.value(*place)
    return derive(lambda r, s: 100 * r / s, rate.value.unit, rate.value, share.number or None)


def _ends(values: Iterable[Value]) -> tuple[Value, ...]:
    known = sorted((value for value in values if value.known), key=lambda v: v.number or 0)
    return tuple({value.text: value for value in (*known[:1], *known[-1:])}.values()) or (DNA,)


def _design(result: Result, difference: str, record: Record) -> Value:
    """Return the value that a result was held to."""
    off = record.value(result.station, result.test, result.subject.key, difference)
    return derive(operator.sub, result.value.unit, result.value, off)
