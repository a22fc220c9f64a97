"""The tables that describe a hop and its design. A row with nothing to say is left out."""

from collections.abc import Iterable, Iterator

from tepc.reports.digital.station_records import is_given
from tepc.reports.record.record import Record, StationRecord
from tepc.reports.record.results import result_id
from tepc.reports.record.sheets import Cell, Table, table

_LINK = {
    "length_km": "Path length (km)",
    "diversity": "Diversity",
    "rain_rate": "Rain rate for 0.01 % of the year (mm/h)",
    "climate_source": "Source of the climate values",
}
_STATION = {
    "operator": "Operator",
    "latitude": "Latitude",
    "longitude": "Longitude",
    "elevation": "Ground above sea level (m)",
    "radio": "Radio",
    "frequencies": "Transmit frequency",
    "polarizations": "Polarization",
    "channel_width": "Channel width (MHz)",
    "clear_air_mode": "Mode received in clear air",
    "atpc": "Automatic power control",
    "max_power": "Greatest power allowed (dBm)",
    "antenna_diameter": "Antenna diameter (m)",
    "antenna_gain": "Antenna gain (dBi)",
    "antenna_height": "Antenna above ground (m)",
    "diversity_spacing": "Diversity antenna, lower by (m)",
    "antenna_remarks": "On the antenna",
    "lines": "Feeder",
    "branching_loss": "Branching loss (dB)",
    "primary_power": "Primary power",
    "standby_power": "Standby power",
    "grounding": "Grounding",
    "remarks": "Remarks",
}
_DIRECTION = {
    "path_loss": "Path loss (dB)",
    "rain_fade": "Rain fade for 0.01 % of the year (dB)",
    "mean_rate": "Mean rate (Mbit/s)",
    "guaranteed_rate": "Guaranteed rate (Mbit/s)",
}
_MODE = {
    "transmit_power": "Power (dBm)",
    "rsl": "RSL (dBm)",
    "threshold": "Threshold (dBm)",
    "fade_margin": "Margin (dB)",
    "availability": "Availability (%)",
    "outage_minutes": "Outage (min a year)",
}


def link_table(record: Record) -> Table:
    """Return what belongs to the link as a whole."""
    rows = ((label, record.facts[name]) for name, label in _LINK.items())
    return table("", ("Item", "Value"), _telling(rows))


def station_table(record: Record) -> Table:
    """Return the two stations side by side."""
    ends = record.stations
    rows = ((label, *(end.facts[name] for end in ends)) for name, label in _STATION.items())
    return table("", ("Item", *(end.name for end in ends)), _telling(rows))


def direction_table(record: Record) -> Table:
    """Return what is predicted for each direction, whatever the mode."""
    a, b = (station.name for station in record.stations)
    value = record.prediction.value
    rows = ((label, value("b", name), value("a", name)) for name, label in _DIRECTION.items())
    return table("", ("Item", f"{a} to {b}", f"{b} to {a}"), _telling(rows))


def mode_tables(record: Record) -> list[Table]:
    """Return what is predicted for each mode, a table for each direction."""
    a, b = record.stations
    return [_modes(record, *ends) for ends in ((a, b), (b, a)) if ends[1].units["modes"]]


def _modes(record: Record, sender: StationRecord, taker: StationRecord) -> Table:
    rows = [
        (
            *(mode.subject.label, mode.facts["rate"]),
            *(record.prediction.value(taker.key, result_id(mode.subject.key, n)) for n in _MODE),
        )
        for mode in taker.units["modes"]
    ]
    heads = ("Mode", "Rate (Mbit/s)", *_MODE.values())
    kept, *cells = zip(*_telling(zip(heads, *rows, strict=True)), strict=True)
    return table(f"{sender.name} to {taker.name}", map(str, kept), cells)


def _telling(rows: Iterable[tuple[Cell, ...]]) -> Iterator[tuple[Cell, ...]]:
    return (row for row in rows if any(map(is_given, row[1:])))
