"""Where a make of radio keeps its readings, as plain data. Every OID is numeric and in full."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Column:
    """One reading. Several OIDs stand for the first carrier, the second, and so on."""

    oids: tuple[str, ...]
    divisors: tuple[float, ...]  # the first that gives a possible value is taken
    sentinels: tuple[float, ...]
    names: Mapping[str, str]  # of modes, by their codes
    by_last_arc: bool  # the carrier is only the last number of the index


@dataclass(frozen=True, slots=True)
class Label:
    """One item of inventory: a value, or the part of it between two marks."""

    oid: str
    after: str = ""
    before: str = ""
    when: tuple[str, str] | None = None  # an OID, and the value that it must have


@dataclass(frozen=True, slots=True)
class Radio:
    """A make of radio. Its columns go by the names of the fields of ``Carrier``."""

    name: str
    prefix: str
    columns: Mapping[str, Column]
    labels: Mapping[str, tuple[Label, ...]]  # model, serial and firmware
    counters: Mapping[str, str]  # OIDs, by the names of the fields of ``Counters``
    eirp_above_dbm: float
