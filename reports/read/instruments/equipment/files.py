"""Read a radio's or a tester's file: as a given kind, or as whatever its content shows it to be."""

from collections.abc import Sequence

from tepc.reports.problems import Location
from tepc.reports.read.instruments.equipment.iperf import (
    Throughput,
    is_iperf_json,
    parse_iperf_json,
)
from tepc.reports.read.instruments.equipment.iperf_text import is_iperf_text, parse_iperf_text
from tepc.reports.read.instruments.equipment.periods import Periods, is_periods, parse_periods
from tepc.reports.read.instruments.equipment.ping import Ping, is_ping, parse_ping
from tepc.reports.read.instruments.equipment.radio_table import Radio
from tepc.reports.read.instruments.equipment.radios import Walk, parse_walk
from tepc.reports.read.instruments.equipment.snmp_text import is_walk
from tepc.reports.read.instruments.equipment.text_file import TextFile
from tepc.reports.read.sources import Sources


def read_walk(
    sources: Sources, name: str, radios: Sequence[Radio], asked_at: Location | None = None
) -> Walk:
    """Return what an SNMP walk says of one of the given radios."""
    file = TextFile.read(sources, name, asked_at)
    if not is_walk(file.text):
        raise file.refuse(0, "this is not an SNMP walk.", "Save the output of snmpwalk -On.")
    return parse_walk(file, radios)


def read_periods(
    sources: Sources, name: str, asked_at: Location | None = None, *, interface: str | None = None
) -> Periods:
    """Return the ONF TR-532 records of one air interface."""
    return parse_periods(TextFile.read(sources, name, asked_at), interface)


def read_iperf(sources: Sources, name: str, asked_at: Location | None = None) -> Throughput:
    """Return one run of iperf3, saved as JSON or as text."""
    file = TextFile.read(sources, name, asked_at)
    if is_iperf_json(file.text):
        return parse_iperf_json(file)
    if is_iperf_text(file.text):
        return parse_iperf_text(file)
    raise file.refuse(0, "this is not the output of iperf3.", "Save the output of iperf3 -J.")


def read_ping(sources: Sources, name: str, asked_at: Location | None = None) -> Ping:
    """Return one run of ping."""
    return parse_ping(TextFile.read(sources, name, asked_at))


def read_any(
    sources: Sources, name: str, radios: Sequence[Radio], *, interface: str | None = None
) -> Walk | Periods | Throughput | Ping:
    """Return what a file holds, whichever of the four kinds it is."""
    file = TextFile.read(sources, name)
    if is_periods(file.text):
        return parse_periods(file, interface)
    if is_iperf_json(file.text):
        return parse_iperf_json(file)
    if is_walk(file.text):
        return parse_walk(file, radios)
    if is_iperf_text(file.text):
        return parse_iperf_text(file)
    if is_ping(file.text):
        return parse_ping(file)
    file.json_values()  # JSON that is broken gets the more exact message
    cause = "this is not an SNMP walk, ONF TR-532 records, or the output of iperf3 or ping."
    mend = "Check that this is the right file. A log of levels is read by tepc recording."
    raise file.refuse(0, cause, mend)
