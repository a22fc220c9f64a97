"""The one-page summary of a hop: the figures by which it is known, each beside its design."""

import math
import operator
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from tepc.reports.digital.analysis.faults import FAULTS, OF_THE_PATH
from tepc.reports.digital.procedures import throughput
from tepc.reports.record.analysis import Rank
from tepc.reports.record.finding_tables import Span
from tepc.reports.record.limits import Verdict
from tepc.reports.record.record import Record
from tepc.reports.record.results import Result, result_id, slug
from tepc.reports.record.value import DNA, Value, derive
from tepc.reports.typeset.summary import KeyFigure, KeyRow, MainFault, Summary, summarize
from tepc.reports.validate.station import STATION_KEYS

_LEVEL = KeyFigure("Received level in clear air", "rsl.median_rsl", "predicted.rsl", always=True)
_MARGIN = KeyFigure("Fade margin", "fade_margin.measured_margin", "predicted.fade_margin")
_AVAILABILITY = KeyFigure(
    "Availability of the most robust mode", "", "predicted.availability", always=True
)
_SNR = KeyFigure("Signal-to-noise ratio", "snr.snr")
_THROUGHPUT = KeyFigure("Throughput at layer 1", "throughput.throughput")
_FIGURES = (
    _LEVEL,
    _MARGIN,
    _AVAILABILITY,
    KeyFigure("Its outage in a year", "", "predicted.outage_minutes"),
    KeyFigure("Mean rate over a year", "", "predicted.mean_rate"),
    _SNR,
    _THROUGHPUT,
    KeyFigure("Length of the error soak", "error_soak.soak_time", always=True),
    KeyFigure("Severely errored seconds", "error_soak.severely_errored_seconds"),
    KeyFigure("Outage: unavailable seconds", "error_soak.unavailable_seconds"),
)
_RANKS = {
    **dict.fromkeys(("settings", "transmit_power", "rsl"), Rank.SIGNAL),
    **dict.fromkeys(("fade_margin", "interference", "snr", "xpd", "error_soak"), Rank.NOISE),
}
_JUDGED_BY = {
    _LEVEL.label: "rsl_difference",
    _MARGIN.label: "margin_difference",
    _SNR.label: "snr_margin",
    _THROUGHPUT.label: "throughput_share",
}


@dataclass(frozen=True, slots=True)
class _JudgedSpan(Span):
    """Readings that fail if their differences from the design do."""

    judges: tuple[Result, ...]

    @property
    def failed(self) -> bool:
        return any(result.verdict is Verdict.FAIL for result in (*self.results, *self.judges))


def hop_summary(record: Record) -> Summary:
    """Return the summary. A prediction in it is for the mode and power of the reading beside it."""
    summary = summarize(record, _FIGURES, _RANKS)
    return replace(
        summary,
        figures=tuple(_like_for_like(row, record) for row in summary.figures),
        faults=tuple(_of_both_ends(summary.faults)),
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
    if row.label == _AVAILABILITY.label:
        return replace(row, always=False)  # no test measures it, so none is lacking
    if row.label == _MARGIN.label and not any(row.measured):
        return replace(row, label="Fade margin of the most robust mode")
    if row.label not in _JUDGED_BY:
        return row
    read = [result for span in row.measured if span for result in span.results]
    predicted, measured = [], []
    for key, usual in zip(STATION_KEYS, row.predicted, strict=True):
        own = [(r, _judge_of(r, _JUDGED_BY[row.label], record)) for r in read if _taker(r) == key]
        if row.label == _SNR.label:
            predicted.append(usual)
        elif own:
            predicted.append(_ends(_as_predicted(_design(*pair), key, record) for pair in own))
        else:
            level = (clear_air(record, key, "rsl").shown(1),)
            predicted.append(level if row.label == _LEVEL.label else usual)
        judges = tuple(judge for _, judge in own if judge)
        measured.append(_JudgedSpan(tuple(r for r, _ in own), judges) if own else None)
    return replace(row, predicted=tuple(predicted), measured=tuple(measured))


def _taker(result: Result) -> str:
    """Return the station that received, which for traffic need not be the one that ran the test."""
    is_traffic = result.test == throughput.KEY
    return throughput.towards(result.point) if is_traffic else result.station


def _judge_of(result: Result, name: str, record: Record) -> Result | None:
    place = result.station, result.test, result.subject.key, name, result.point.key
    return record.results.get(result_id(*place))


def _design(result: Result, judge: Result | None) -> Value:
    """Return the value that a reading was held to, from their difference or their ratio."""
    unit = result.value.unit
    if judge and judge.measurand == throughput.SHARE:
        return derive(
            lambda r, share: 100 * r / share, unit, result.value, judge.value.number or None
        )
    return derive(operator.sub, unit, result.value, judge.value if judge else None)


def _as_predicted(design: Value, station: str, record: Record) -> Value:
    """Return the predicted level that a design value is, if any, which knows its own origin."""
    levels = (
        result.value.shown(1)
        for result in record.prediction.results
        if (result.station, result.measurand.name) == (station, "rsl")
        and result.value.unit == design.unit
        and result.value.number is not None
        and math.isclose(result.value.number, design.number or 0)
    )
    return next(levels, design)


def _ends(values: Iterable[Value]) -> tuple[Value, ...]:
    known = sorted((value for value in values if value.known), key=lambda v: v.number or 0)
    return tuple({value.text: value for value in (*known[:1], *known[-1:])}.values()) or (DNA,)
