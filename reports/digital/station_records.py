"""Describe a digital link and each of its stations for the record."""

from collections.abc import Iterable

from tepc.reports.digital.inputs.inherited import DigitalLine
from tepc.reports.digital.inputs.link import DigitalLink
from tepc.reports.digital.procedures import carriers
from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.record.record import StationRecord, Unit
from tepc.reports.record.results import Subject, slug
from tepc.reports.record.sheets import Cell, table
from tepc.reports.record.value import DNA, Value, entered
from tepc.reports.record.wording import day, period, position
from tepc.reports.validate.readings import receiver_subject, transmitter_subject


def describe_link(link: DigitalLink, length: Value) -> dict[str, Cell]:
    """Return what belongs to neither end."""
    path, diversity = link.path, link.diversity
    return {
        "id": link.id,
        "length_km": length,
        "period": period(link.evaluation.start, link.evaluation.end),
        "department": link.evaluation.department or DNA,
        "diversity": _joined([f"Order {diversity.order}", diversity.type]) if diversity else DNA,
        "rain_rate": entered(path.rain_rate, "mm/h"),
        "climate_source": path.climate_source or DNA,
        "remarks": link.remarks,
    }


def describe_station(bench: Bench) -> StationRecord:
    """Return the station at which a bench stands."""
    station, evaluation = bench.station, bench.link.evaluation
    team = getattr(evaluation.teams, bench.key)
    senders = (
        Unit(
            transmitter_subject(name),
            {"frequency": entered(station.transmitter(name).frequency, "MHz")},
        )
        for name in carriers.transmitters(station)
    )
    takers = (Unit(receiver_subject(name), {}) for name in carriers.receivers(station))
    modes = (
        Unit(Subject(slug(mode.name), mode.name, "mode"), {"rate": entered(mode.rate, "Mbit/s")})
        for mode in bench.radio.modes
    )
    people = ((person.name or DNA, person.position) for person in team.members)
    last_day = evaluation.end or evaluation.start
    instruments = (
        (
            *(item.item, item.model or DNA, item.serial or DNA),
            day(item.calibrated) if item.calibrated else DNA,
            day(item.due) + " (OVERDUE)" * (item.due < (last_day or item.due)) if item.due else DNA,
        )
        for item in team.test_equipment
    )
    heads = ("Item", "Model", "Serial number", "Calibrated", "Calibration due")
    return StationRecord(
        key=bench.key,
        name=station.name,
        facts=_site(bench) | _equipment(bench),
        units={"transmitters": tuple(senders), "receivers": tuple(takers), "modes": tuple(modes)},
        limits={},
        team=table("", ("Name", "Position"), people),
        test_equipment=table("", heads, instruments),
    )


def _site(bench: Bench) -> dict[str, Cell]:
    station = bench.station
    texts = ("operator", "primary_power", "standby_power", "grounding", "remarks")
    return {
        **{name: getattr(station, name) or DNA for name in texts},
        "latitude": DNA if station.latitude is None else position(station.latitude, "NS"),
        "longitude": DNA if station.longitude is None else position(station.longitude, "EW"),
        "elevation": entered(station.elevation, "m"),
    }


def _equipment(bench: Bench) -> dict[str, Cell]:
    station, antenna, usual = bench.station, bench.station.antenna, bench.clear_air_mode
    sent, second = station.transmitters, station.diversity_antenna
    polarizations = [unit.polarisation or bench.link.path.polarisation for unit in sent]
    return {
        "radio": station.radio.type if station.radio else DNA,
        "frequencies": _joined(entered(unit.frequency, "MHz") for unit in sent),
        "polarizations": _joined(word and word.capitalize() for word in polarizations),
        "channel_width": entered(bench.radio.channel_width, "MHz"),
        "clear_air_mode": usual.name if usual else DNA,
        "atpc": ("On" if station.atpc else "Off") if station.radio else DNA,
        "max_power": entered(station.max_power, "dBm"),
        "antenna_diameter": entered(antenna.diameter, "m"),
        "antenna_gain": entered(antenna.gain, "dBi"),
        "antenna_height": entered(antenna.height, "m"),
        "antenna_remarks": antenna.remarks or DNA,
        "diversity_spacing": entered(second.spacing if second else None, "m"),
        "lines": _joined(map(_line, station.lines), "; "),
        "branching_loss": entered(station.branching_loss, "dB"),
    }


def _line(line: DigitalLine) -> Cell:
    return _joined((line.name, line.type, entered(line.run_loss_db, "dB").shown(1)))


def is_given(cell: Cell) -> bool:
    """Return whether a cell has anything to say."""
    return cell.known if isinstance(cell, Value) else bool(cell)


def _joined(cells: Iterable[Cell | None], between: str = ", ") -> Cell:
    return between.join(str(cell) for cell in cells if cell and is_given(cell)) or DNA
