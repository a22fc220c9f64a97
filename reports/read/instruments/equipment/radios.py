"""What a walk says of a radio: its carriers, its inventory and its error counters."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any

from tepc.reports.problems import InputError
from tepc.reports.read.instruments.equipment.radio_table import Column, Label, Radio
from tepc.reports.read.instruments.equipment.snmp_text import SYSTEM, Entry, parse_entries
from tepc.reports.read.instruments.equipment.text_file import TextFile

# What a working radio can show. These bounds are ours, and catch sentinels that no table lists.
POSSIBLE = {
    "rsl_dbm": (-98.9, -1.0),  # without a signal, radios show a floor of -99 or less
    "power_dbm": (-50.0, 90.0),  # with room for an EIRP
    "tx_frequency_mhz": (300.0, 200_000.0),
    "rx_frequency_mhz": (300.0, 200_000.0),
    "mse_db": (-60.0, -1.0),
    "snr_db": (0.1, 70.0),
    "rate_mbit_per_s": (0.0, 100_000.0),
    "tx_rate_mbit_per_s": (0.0, 100_000.0),
}
_MUTED_DBM = (-100.0, -99.0)  # what a transmitter that is off shows
_MOST_CARRIERS = 1_000
_ENTITY = "1.3.6.1.2.1.47.1.1.1.1"
_STANDARD_LABELS = {
    "model": Label(f"{_ENTITY}.13"),
    "serial": Label(f"{_ENTITY}.11"),
    "firmware": Label(f"{_ENTITY}.10"),
}
_NUMBER = re.compile(r"([+-]?[0-9]{0,20}\.?[0-9]{1,20})(?: +\D.*| +0?\.0*1 ?\D+| ?dBm?)?")
_ENUMERATED = re.compile(r"[\w-]+\((-?[0-9]{1,20})\)")


@dataclass(frozen=True, slots=True)
class Carrier:
    """The readings of one carrier or antenna chain. ``rate_mbit_per_s`` is the rate received."""

    index: str
    line: int
    rsl_dbm: float | None = None
    power_dbm: float | None = None
    eirp_dbm: float | None = None
    tx_frequency_mhz: float | None = None
    rx_frequency_mhz: float | None = None
    mse_db: float | None = None
    snr_db: float | None = None
    mode: str | None = None
    rate_mbit_per_s: float | None = None
    tx_rate_mbit_per_s: float | None = None
    rate_is_shared: bool = False  # the rate is that of all the chains together: do not add them


@dataclass(frozen=True, slots=True)
class Counters:
    """G.826 counts since the last reset."""

    index: str
    line: int
    elapsed_s: int | None = None
    es: int | None = None
    ses: int | None = None
    bbe: int | None = None
    uas: int | None = None
    background_blocks: int | None = None


@dataclass(frozen=True, slots=True)
class Walk:
    """One radio at one moment. ``radio`` is its name in the table."""

    radio: str
    model: str | None
    serial: str | None
    firmware: str | None
    carriers: tuple[Carrier, ...]
    counters: tuple[Counters, ...]


def parse_walk(file: TextFile, radios: Sequence[Radio]) -> Walk:
    """Return the readings of the radio that fits best; of two that fit alike, the later."""
    entries, first_named = parse_entries(file)
    prefixes = tuple(f"{radio.prefix}." for radio in radios)
    makers = {oid: entry for oid, entry in entries.items() if oid.startswith(prefixes)}
    fits = [(_fit(radio, makers), place) for place, radio in enumerate(radios)]
    fit, place = max(fits, default=(0, 0))
    if not fit:
        raise _unknown_radio(file, entries, first_named)
    reading = _Reading(file, radios[place], entries)
    model, serial, firmware = map(reading.label, _STANDARD_LABELS)
    return Walk(radios[place].name, model, serial, firmware, reading.carriers(), reading.counters())


def _fit(radio: Radio, entries: dict[str, Entry]) -> int:
    oids = [oid for column in radio.columns.values() for oid in column.oids]
    starts = tuple(f"{oid}." for oid in (*oids, *radio.counters.values()))
    return sum(f"{oid}.".startswith(starts) for oid in entries)


def _unknown_radio(file: TextFile, entries: dict[str, Entry], first_named: int) -> InputError:
    if first_named:
        cause = "the walk gives its OIDs by name, and tepc has no MIBs."
        return file.refuse(first_named, cause, "Walk again with snmpwalk -On.")
    system = entries.get(f"{SYSTEM}.2.0")
    named = f" (its sysObjectID is {system.text[:60]})" if system else ""
    cause = f"the walk holds no reading of a known radio{named}."
    mend = "Walk from .1.3.6.1, to take in the maker's part, or add the radio to a table of radios."
    return file.refuse(system.line if system else 0, cause, mend)


def _in_order(index: str) -> list[tuple[int, str]]:
    return [(len(arc), arc) for arc in index.split(".")]


@dataclass(frozen=True, slots=True)
class _Reading:
    file: TextFile
    radio: Radio
    entries: dict[str, Entry]

    def carriers(self) -> tuple[Carrier, ...]:
        """Return a carrier for each row that has a level. Other tables join by their index."""
        columns = self.radio.columns
        tables = {
            key: [self._rows(oid, by_last_arc=column.by_last_arc) for oid in column.oids]
            for key, column in columns.items()
        }
        chains = max((len(column.oids) for column in columns.values()), default=1)
        levels = [key for key in ("rsl_dbm", "power_dbm") if any(tables.get(key, ()))]
        indexes = {index for key in levels or tables for rows in tables[key] for index in rows}
        shared = chains > 1 and len(tables.get("rate_mbit_per_s", ())) == 1
        carriers = []
        for index in sorted(indexes, key=_in_order):
            for chain in range(chains):
                row = {
                    key: entry
                    for key, rows in tables.items()
                    if (entry := rows[chain if len(rows) > 1 else 0].get(index))
                }
                if not chain or any(len(tables[key]) > 1 for key in row):
                    name = index if chains == 1 else f"{index}.{chain + 1}".removeprefix("0.")
                    carriers += [self._carrier(name, row, shared)] if row else []
        return tuple(carriers)

    def counters(self) -> tuple[Counters, ...]:
        """Return each row of the table of G.826 counters."""
        tables = {key: self._rows(oid) for key, oid in self.radio.counters.items()}
        counters = []
        for index in sorted({index for rows in tables.values() for index in rows}, key=_in_order):
            row = {key: rows[index] for key, rows in tables.items() if index in rows}
            counts = {key: int(self._digits(e).partition(".")[0] or 0) for key, e in row.items()}
            line = min(entry.line for entry in row.values())
            counters.append(Counters(index, line, **{k: n for k, n in counts.items() if n >= 0}))
        return tuple(counters)

    def label(self, key: str) -> str | None:
        """Return an item of inventory, from the maker's OIDs or else from ENTITY-MIB."""
        for label in (*self.radio.labels.get(key, ()), _STANDARD_LABELS[key]):
            if label.when and label.when[1] not in map(_code, self._under(label.when[0]).values()):
                continue
            rows = self._under(label.oid)
            for index in sorted(rows, key=_in_order):
                text = rows[index].text
                text = text.partition(label.after)[2] if label.after else text
                if text := (text.partition(label.before)[0] if label.before else text).strip():
                    return text
        return None

    def _under(self, oid: str) -> dict[str, Entry]:
        start = f"{oid}."
        return {
            key[len(start) :] or "0": entry
            for key, entry in self.entries.items()
            if key.startswith(start) or key == oid
        }

    def _rows(self, oid: str, *, by_last_arc: bool = False) -> dict[str, Entry]:
        rows = self._under(oid)
        if len(rows) > _MOST_CARRIERS:
            cause = f"{oid} has more than {_MOST_CARRIERS} rows."
            raise self.file.refuse(0, cause, "Check that this is the walk of one radio.")
        last_line = 0 if self.file.text.endswith("\n") else self.file.line_at(len(self.file.text))
        for entry in rows.values():
            if entry.clash:
                cause = f"this OID has another value on line {entry.line}."
                raise self.file.refuse(entry.clash, cause, "Give each walk its own file.")
            if entry.line == last_line:
                cause = f'the file stops within this line, so "{entry.text}" may be cut short.'
                self.file.warn(entry.line, cause, "Check the value, or save the walk again.")
        return {key.rpartition(".")[2]: e for key, e in rows.items()} if by_last_arc else rows

    def _carrier(self, index: str, row: dict[str, Entry], shared: bool) -> Carrier:
        values: dict[str, Any] = {
            key: _mode(entry, column) if key == "mode" else self._value(key, entry, column)
            for key, column in self.radio.columns.items()
            if (entry := row.get(key))
        }
        if (power := values.get("power_dbm")) is not None and power > self.radio.eirp_above_dbm:
            values["eirp_dbm"] = values.pop("power_dbm")
        first = next(row[field.name] for field in fields(Carrier) if field.name in row)
        return Carrier(index, first.line, rate_is_shared=shared, **values)

    def _value(self, key: str, entry: Entry, column: Column) -> float | None:
        if entry.text.casefold() in ("", "n/a", "na", "--"):
            return None
        digits = self._digits(entry)
        if {float(digits), float(digits.replace(".", ""))} & set(column.sentinels):
            return None
        divisors = column.divisors
        if "." in digits:  # a MIB's display hint has already placed the point
            divisors = (1.0 if divisors[0] > 0 else -1.0, *divisors)
        least, most = POSSIBLE[key]
        for divisor in divisors:
            if least <= (value := float(digits) / divisor) <= most:
                return value
        value = float(digits) / divisors[0]
        if value and not (key == "power_dbm" and _MUTED_DBM[0] <= value <= _MUTED_DBM[1]):
            self.file.warn(entry.line, f"{key} would be {value:g}, which is no reading: left out.")
        return None

    def _digits(self, entry: Entry) -> str:
        if found := _NUMBER.fullmatch(entry.text) or _ENUMERATED.fullmatch(entry.text):
            return found[1]
        cause = f'a number is due here, but the value is "{entry.text[:40]}".'
        raise self.file.refuse(entry.line, cause, "Save the whole walk again, with snmpwalk -On.")


def _code(entry: Entry) -> str:
    found = _ENUMERATED.fullmatch(entry.text)
    return found[1] if found else entry.text


def _mode(entry: Entry, column: Column) -> str | None:
    code = _code(entry)
    return column.names.get(code) if re.fullmatch(r"-?\d*", code) else entry.text
