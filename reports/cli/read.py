"""``tepc read``."""

import os
from dataclasses import asdict, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from tepc.reports.cli.options import AsJson
from tepc.reports.cli.terminal import say, show_json, show_table, show_warnings
from tepc.reports.problems import InputError, Location

if TYPE_CHECKING:
    from tepc.reports.read.instruments.equipment.iperf import Flow

_UNITS = {
    "_mbit_per_s": "Mbit/s",
    "_dbm": "dBm",
    "_db": "dB",
    "_mhz": "MHz",
    "_ms": "ms",
    "_percent": "%",
    "_s": "s",
}
_ABBREVIATIONS = {"rsl", "eirp", "mse", "snr", "xpd", "es", "ses", "uas", "bbe"}
_HEADINGS = {"mode_s": "Time in each mode, s", "back": "From server to client"}


def read(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="An SNMP walk, TR-532 records, iperf3 or ping.")
    ],
    radios: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="A table of further radios.")
    ] = None,
    interface: Annotated[
        str | None, typer.Option(metavar="UUID", help="The air interface, if there are several.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Show what a radio's or a tester's file holds."""
    from tepc.reports.read.instruments.equipment.files import read_any
    from tepc.reports.read.sources import Sources
    from tepc.reports.validate.fields import FileName
    from tepc.reports.validate.snmp import load_radios

    tables = radios or []
    sources = Sources(file.parent, allowed=[path.resolve().parent for path in (file, *tables)])
    option = Location("--radios")
    named = [FileName(Path(os.path.realpath(path)).as_posix(), option) for path in tables]
    try:
        found = read_any(sources, file.name, load_radios(sources, named), interface=interface)
    except InputError as error:
        shown = (p if p.location == option else sources.shown(p) for p in error.problems)
        raise InputError(*shown) from None
    show_warnings(map(sources.shown, dict.fromkeys(sources.warnings)))
    (show_json if as_json else _show)(_content(found))


def _content(found: object) -> dict[str, Any]:
    from tepc.reports.read.instruments.equipment.iperf import Throughput
    from tepc.reports.read.instruments.equipment.periods import Periods
    from tepc.reports.read.instruments.equipment.ping import Ping
    from tepc.reports.read.instruments.equipment.radios import Walk

    if isinstance(found, Walk):
        walk = asdict(found)
        for row in (*walk["carriers"], *walk["counters"]):
            del row["line"]
        return {"kind": "snmp"} | walk
    if isinstance(found, Periods):
        totals = asdict(replace(found, periods=()))
        del totals["periods"]
        ends = {"first_end": found.first_end.isoformat(), "last_end": found.last_end.isoformat()}
        return {"kind": "tr-532"} | totals | ends
    if isinstance(found, Throughput):
        run = {key: value for key, value in asdict(found).items() if key != "flow"}
        back = _flow(found.back) if found.back else None
        return {"kind": "iperf3"} | _flow(found.flow) | run | {"back": back}
    assert isinstance(found, Ping)
    return {"kind": "ping"} | asdict(found) | {"loss_percent": found.loss_percent}


def _flow(flow: "Flow") -> dict[str, Any]:
    return asdict(flow) | {"loss_percent": flow.loss_percent, "target_reached": flow.target_reached}


def _show(content: dict[str, Any]) -> None:
    """Print the single values that were found, and then each group as a table of its own."""
    groups = {key: value for key, value in content.items() if isinstance(value, dict | tuple)}
    single = {k: v for k, v in content.items() if k not in groups and v is not None}
    rows = [(_label(key), _cell(value)) for key, value in single.items()]
    show_table(rows[0], rows[1:])
    for key, group in groups.items():
        items = [group] if isinstance(group, dict) else group
        names = [n for n in (items[0] if items else ()) if any(i[n] is not None for i in items)]
        if names:
            say(f"\n{_HEADINGS.get(key) or _label(key)}")
            label = str if key == "mode_s" else _label
            table = [[f"  {label(name)}", *(_cell(item[name]) for item in items)] for name in names]
            show_table(table[0], table[1:])


def _label(key: str) -> str:
    suffix = next((suffix for suffix in _UNITS if key.endswith(suffix)), "")
    words = key.removesuffix(suffix).split("_")
    text = " ".join(word.upper() if word in _ABBREVIATIONS else word for word in words)
    return text[0].upper() + text[1:] + (f", {_UNITS[suffix]}" if suffix else "")


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:.3f}".rstrip("0").rstrip(".") if abs(value) >= 1 else f"{value:.3g}"
    return "-" if value is None else str(value)
