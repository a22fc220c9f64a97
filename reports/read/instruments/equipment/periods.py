"""The performance records of an air interface, in the JSON form of ONF TR-532."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime, timedelta
from statistics import median
from typing import Any

from tepc.reports.problems import suggest
from tepc.reports.read.instruments.equipment.text_file import TextFile, json_number

QUARTER_HOUR_S = 900
DAY_S = 86_400
_CLOCK_SLACK_S = 10  # ours: radios have been seen to count 901 s in a period
_DEAD_DBM = -95.0  # ours: no receiver runs without error at or below this level
# The model's "not available" (+99 for a level, -99 for a ratio) lies outside these bounds.
_POSSIBLE = {"rx-level": (-98.9, -1), "tx-level": (-50, 60), "snir": (-98, 98), "xpd": (-98, 98)}
_AIR_KEYS = {"es", "ses", "unavailability", "time-xstates-list"} | {
    f"{name}-{part}" for name in _POSSIBLE for part in ("min", "avg", "max")
}
_END_KEY = re.compile(r'"(?:[\w.-]{1,60}:)?period-end-time"\s*:')


@dataclass(frozen=True, slots=True)
class Spread:
    """The least, usual and greatest of a level. Over many periods, the usual is the median."""

    least: float | None
    usual: float | None
    most: float | None

    @property
    def known(self) -> bool:
        """Whether any of the three is given."""
        return (self.least, self.usual, self.most) != (None, None, None)


@dataclass(frozen=True, slots=True)
class Period:
    """One record. ``mode_s`` holds the seconds transmitted in each mode."""

    end: datetime
    line: int = field(compare=False)
    seconds: int
    suspect: bool
    es: int | None
    ses: int | None
    uas: int | None
    defect_blocks: int | None
    rsl_dbm: Spread
    power_dbm: Spread
    snr_db: Spread
    xpd_db: Spread
    mode_s: dict[str, int]
    contradictory: bool = False  # its other counts show errors that ES, SES and UAS do not


@dataclass(frozen=True, slots=True)
class Periods:
    """The records in order of time, each once, with their totals. Suspect ones are included."""

    periods: tuple[Period, ...]
    period_s: int
    first_end: datetime
    last_end: datetime
    records: int
    missing: int
    suspect: int
    repeated: int
    days_left_out: int  # 24-hour records beside the 15-minute ones
    contradictory: int  # records whose counts disagree with each other, or with the day's
    recorded_s: int
    counted_s: int  # of the periods that give all of ES, SES and UAS
    available_s: int | None
    es: int | None
    ses: int | None
    uas: int | None
    defect_blocks: int | None
    rsl_dbm: Spread
    power_dbm: Spread
    snr_db: Spread
    xpd_db: Spread
    mode_s: dict[str, int]


def is_periods(text: str) -> bool:
    """Say whether text holds a record."""
    return bool(_END_KEY.search(text))


def parse_periods(file: TextFile, interface: str | None = None) -> Periods:
    """Return the records of a file's only air interface, or of the one with the given uuid."""
    records = _records(file, interface)
    period_s = min(record.nominal_s() for record in records)
    wanted = [record for record in records if record.nominal_s() == period_s]
    by_minute: dict[int, Period] = {}
    for record in wanted:
        period = record.period()
        held = by_minute.setdefault(round(period.end.timestamp() / 60), period)
        if held != period:
            cause = f"the period that ends at {period.end} has other values on line {held.line}."
            raise file.refuse(period.line, cause, "Keep one record for each period, of one radio.")
    periods = _without_dead(file, [by_minute[minute] for minute in sorted(by_minute)])
    days = (record.period() for record in records if record.nominal_s() != period_s)
    contradictory = [p for p in periods if p.contradictory]
    contradictory += (day for day in days if _exceeds_its_periods(day, periods))
    if contradictory:
        cause = "this record counts errors that the periods' ES, SES and UAS leave out."
        file.warn(contradictory[0].line, cause, "Check the radio's counters, and export again.")
    expected = round((periods[-1].end - periods[0].end).total_seconds() / period_s) + 1
    if len(periods) > expected:
        raise file.refuse(0, "the periods overlap.", "Keep the records of one radio.")
    modes: Counter[str] = Counter()
    for period in periods:
        modes.update(period.mode_s)
    return Periods(
        periods=periods,
        period_s=period_s,
        first_end=periods[0].end,
        last_end=periods[-1].end,
        records=len(periods),
        missing=expected - len(periods),
        suspect=sum(p.suspect for p in periods),
        repeated=len(wanted) - len(periods),
        days_left_out=len(records) - len(wanted),
        contradictory=len(contradictory),
        recorded_s=sum(p.seconds for p in periods),
        counted_s=sum(p.seconds for p in periods if None not in (p.es, p.ses, p.uas)),
        available_s=_total(p.seconds - p.uas for p in periods if p.uas is not None),
        es=_total(p.es for p in periods),
        ses=_total(p.ses for p in periods),
        uas=_total(p.uas for p in periods),
        defect_blocks=_total(p.defect_blocks for p in periods),
        rsl_dbm=_overall([p.rsl_dbm for p in periods]),
        power_dbm=_overall([p.power_dbm for p in periods]),
        snr_db=_overall([p.snr_db for p in periods]),
        xpd_db=_overall([p.xpd_db for p in periods]),
        mode_s=dict(sorted(modes.items())),
    )


def _without_dead(file: TextFile, periods: list[Period]) -> tuple[Period, ...]:
    """Leave out the counts of a period that shows neither a signal nor an outage, if others do."""
    if not any(period.rsl_dbm.known for period in periods):
        return tuple(periods)

    def is_dead(p: Period) -> bool:
        has_signal = p.rsl_dbm.known or p.snr_db.usual is not None
        return not (has_signal or p.ses or p.uas) and 0 in (p.es, p.uas)

    if dead := list(filter(is_dead, periods)):
        cause = f"no outage is counted in {len(dead)} of the periods, though they have no level."
        file.warn(dead[0].line, cause, "Their counts are left out.")
    uncounted: dict[str, Any] = dict.fromkeys(("es", "ses", "uas", "defect_blocks"))
    return tuple(replace(p, **uncounted) if is_dead(p) else p for p in periods)


def _exceeds_its_periods(day: Period, periods: tuple[Period, ...]) -> bool:
    """Whether a day counts more than all its quarter-hours, beyond what their clocks may lose."""
    own = [p for p in periods if timedelta(0) <= day.end - p.end < timedelta(seconds=DAY_S)]
    if len(own) < DAY_S // QUARTER_HOUR_S:
        return False
    for key in ("es", "ses", "uas"):
        parts = [getattr(period, key) for period in own]
        if None not in parts and (getattr(day, key) or 0) > sum(parts) + sum(map(bool, parts)):
            return True
    return False


def _total(counts: Iterable[int | None]) -> int | None:
    known = [count for count in counts if count is not None]
    return sum(known) if known else None


def _overall(spreads: list[Spread]) -> Spread:
    usual = [s.usual for s in spreads if s.usual is not None]
    return Spread(
        min((s.least for s in spreads if s.least is not None), default=None),
        median(usual) if usual else None,
        max((s.most for s in spreads if s.most is not None), default=None),
    )


def _plain(node: object) -> dict[str, Any]:
    """Return a mapping without the module names that RESTCONF puts before its keys."""
    return {k.rpartition(":")[2]: v for k, v in node.items()} if isinstance(node, dict) else {}


def _find(node: object, uuid: str = "") -> Iterator[tuple[str, dict[str, Any]]]:
    mapping = _plain(node)
    if "period-end-time" in mapping:
        yield uuid, mapping
        return
    for child in node if isinstance(node, list) else mapping.values():
        if isinstance(child, dict | list):
            yield from _find(child, str(mapping.get("uuid", uuid)))


def _lines_of_records(text: str) -> Iterator[int]:
    line, counted = 1, 0
    for found in _END_KEY.finditer(text):
        line += text.count("\n", counted, found.start())
        counted = found.start()
        yield line


def _records(file: TextFile, interface: str | None) -> list["_Record"]:
    lines = _lines_of_records(file.text)
    by_uuid: dict[str, list[_Record]] = {}
    for uuid, mapping in _find([value for _, value in file.json_values()]):
        record = _Record(file, next(lines, 0), mapping | _plain(mapping.get("performance-data")))
        if _AIR_KEYS & record.values.keys():
            by_uuid.setdefault(uuid, []).append(record)
    if not by_uuid:
        cause = "the file holds no ONF TR-532 performance record of an air interface."
        raise file.refuse(0, cause, "Export the air interface's historical performances as JSON.")
    if interface is None and len(by_uuid) > 1:
        cause = f"the file holds {len(by_uuid)} air interfaces: {', '.join(list(by_uuid)[:10])}."
        raise file.refuse(0, cause, "Name the interface to be read.")
    if interface is not None and interface not in by_uuid:
        cause = f"the file holds no air interface {interface}."
        raise file.refuse(0, cause, suggest(interface, filter(None, by_uuid)) or "Name none.")
    return next(iter(by_uuid.values())) if interface is None else by_uuid[interface]


@dataclass(frozen=True, slots=True)
class _Record:
    file: TextFile
    line: int
    values: dict[str, Any]

    def nominal_s(self) -> int:
        granularity = str(self.values.get("granularity-period")).upper()
        if re.search(r"15.?MIN", granularity):
            return QUARTER_HOUR_S
        is_day = re.search(r"24.?H", granularity) or (self._count("time-period") or 0) > DAY_S / 24
        return DAY_S if is_day else QUARTER_HOUR_S

    def period(self) -> Period:
        seconds = self._count("time-period", 2 * self.nominal_s())
        seconds = self.nominal_s() if seconds is None else seconds
        most = max(seconds, self.nominal_s()) + _CLOCK_SLACK_S
        if seconds > self.nominal_s() + _CLOCK_SLACK_S:
            cause = f"a time-period of {seconds} s is given for a period of {self.nominal_s()} s."
            self.file.warn(0, cause, "No more than that is counted.")
            seconds = self.nominal_s()
        es, ses, uas = (self._count(key, most) for key in ("es", "ses", "unavailability"))
        blocks = self._count("defect-blocks-sum")
        highest = self._number("rx-level-max")
        if highest is not None and highest <= _DEAD_DBM and 0 in (es, uas) and not (ses or uas):
            cause = f"no outage is counted, though the level never rose above {highest:g} dBm."
            self.file.warn(self.line, cause, "The counts of this period are left out.")
            es = ses = uas = blocks = None
        unseen = (blocks and es == 0) or (self._count("cses") and ses == 0)
        return Period(
            end=self._end(),
            line=self.line,
            seconds=seconds,
            suspect=str(self.values.get("suspect-interval-flag")).casefold() in ("true", "1.0"),
            es=es,
            ses=ses,
            uas=None if uas is None else min(uas, seconds),
            defect_blocks=blocks,
            rsl_dbm=self._spread("rx-level"),
            power_dbm=self._spread("tx-level"),
            snr_db=self._spread("snir"),
            xpd_db=self._spread("xpd"),
            mode_s=self._modes(most),
            contradictory=bool(unseen) and not (ses or uas),
        )

    def _end(self) -> datetime:
        written = str(self.values["period-end-time"]).strip()
        try:
            end = datetime.fromisoformat(written)
        except ValueError:
            cause = f'period-end-time is "{written[:40]}", which is not a date and time.'
            raise self.file.refuse(self.line, cause, "Write it as 2024-05-01T10:15:00Z.") from None
        return end if end.tzinfo else end.replace(tzinfo=UTC)

    def _number(self, key: str) -> float | None:
        value = self.values.get(key)
        if (number := json_number(value)) is None and value is not None:
            cause = f'{key} of this record is "{str(value)[:40]}", but a number is due.'
            raise self.file.refuse(self.line, cause, "Export the records again.")
        return number

    def _count(self, key: str, most: float = float("inf")) -> int | None:
        count = self._number(key)
        if count is None or count < 0:
            return None
        if count > most or not count.is_integer():
            cause = f"{key} of this record is {count:g}, which one period cannot hold."
            raise self.file.refuse(self.line, cause, "Export the records again.")
        return int(count)

    def _spread(self, name: str) -> Spread:
        least, most = _POSSIBLE[name]
        numbers = (self._number(f"{name}-{part}") for part in ("min", "avg", "max"))
        return Spread(*(n if n is not None and least <= n <= most else None for n in numbers))

    def _modes(self, most: int) -> dict[str, int]:
        states = self.values.get("time-xstates-list")
        modes: Counter[str] = Counter()
        for state in map(_plain, states if isinstance(states, list) else ()):
            mode = state.get("transmission-mode", "unnamed")
            if seconds := _Record(self.file, self.line, state)._count("time", most):
                modes[f"{mode:.0f}" if isinstance(mode, float) else str(mode)] += seconds
        return dict(modes)
