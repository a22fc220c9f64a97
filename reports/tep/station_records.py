"""Describe each station as the forms do."""

import datetime
from collections.abc import Iterable, Sequence

from tepc.calc.recordings import LEAST_RECORDING_H
from tepc.reports.path.route import vapour_of
from tepc.reports.read.units import convert
from tepc.reports.record.conditions import DCA_LOADING
from tepc.reports.record.outcomes import Finding
from tepc.reports.record.record import StationRecord, Unit
from tepc.reports.record.results import Subject
from tepc.reports.record.sheets import Cell, Table, table
from tepc.reports.record.value import DNA, NA, Value, computed, entered
from tepc.reports.record.wording import day, position
from tepc.reports.tep.inputs.link import FmLink
from tepc.reports.tep.inputs.specifications import FmSpecifications
from tepc.reports.tep.inputs.station import FmStation
from tepc.reports.tep.prediction.antennas import antenna_system
from tepc.reports.tep.prediction.direction import End, mean_frequency
from tepc.reports.tep.prediction.lines import line_loss
from tepc.reports.tep.procedures.registry import MEASURANDS
from tepc.reports.validate.readings import (
    COMBINED,
    line_subject,
    pair_subject,
    receiver_subject,
    transmitter_subject,
)
from tepc.reports.validate.station import Instrument, other_end

_RADIO_FIGURES = (
    "power",
    "deviation",
    "noise_figure",
    "if_bandwidth",
    "if_frequency",
    "threshold",
    "npr",
)
_PAIRED_TEST = "link_npr"  # the test whose combinations are the paths of Tables III and IV


def describe_station(
    link: FmLink, key: str, specified: FmSpecifications, findings: Sequence[Finding]
) -> StationRecord:
    """Return station ``a`` or ``b`` for the record."""
    station, team = link.stations.local(key), getattr(link.evaluation.teams, key)
    people = ((p.name or DNA, p.rank or DNA, p.position) for p in team.members)
    limits = {
        name: tuple(limit for limit in specified.mask(measurand) if not limit.lack)
        for name, measurand in MEASURANDS.items()
    }
    return StationRecord(
        key=key,
        name=station.name,
        facts=_facts(link, station, specified),
        units=_units(link, key, findings),
        limits={name: found for name, found in limits.items() if found},
        team=table("", ("Name", "Rank", "Position"), people),
        test_equipment=_test_equipment(team.test_equipment, link.evaluation.end),
    )


def _converted(number: float | None, unit: str, to_unit: str, decimals: int | None) -> Value:
    return entered(None if number is None else convert(number, unit, to_unit), to_unit, decimals)


def _facts(link: FmLink, station: FmStation, specified: FmSpecifications) -> dict[str, Cell]:
    counts = {f"channels_{name}": entered(n) for name, n in station.channels if name != "read_at"}
    figures = {f"rated_{name}": specified.radio(name) for name in _RADIO_FIGURES}
    texts = ("terminal", "area", "operator", "primary_power", "standby_power", "grounding")
    antenna = antenna_system(station, mean_frequency(link), vapour_of(link.path))
    near_field, far_field = antenna.reflection.sizes_ft()
    return {
        **counts,
        **figures,
        **{name: getattr(station, name) or DNA for name in texts},
        "latitude": DNA if station.latitude is None else position(station.latitude, "NS"),
        "longitude": DNA if station.longitude is None else position(station.longitude, "EW"),
        "elevation_m": entered(station.elevation, "m", 0),
        "elevation_ft": _converted(station.elevation, "m", "ft", 0),
        "radio": station.radio.type if station.radio else DNA,
        "multiplex": station.multiplex.type if station.multiplex else DNA,
        "preamplifier": station.preamplifier or "None",
        "channels_read_at": station.channels.read_at or "",
        "least_recording": entered(LEAST_RECORDING_H, "h"),
        "line_loss": line_loss(
            End(specified.key, station, specified, station.transmitters).line
        ).total,
        "channel_capacity": entered(link.baseband.channels),
        "design_loading": computed(link.baseband.loading_dbm0, "dBm0"),
        "dca_loading": computed(link.baseband.level_dbm0(DCA_LOADING), "dBm0"),
        "recommended_rsl": entered(link.evaluation.recommended.rsl, "dBm"),
        "recommended_loading": entered(link.evaluation.recommended.loading, "dBm0"),
        "dish_ft": _converted(station.antenna.diameter, "m", "ft", 1),
        "near_field_passive_ft": near_field,
        "far_field_passive_ft": far_field,
        "antenna_height_m": entered(station.antenna.height, "m", 1),
        "antenna_height_ft": _converted(station.antenna.height, "m", "ft", 0),
        "antenna_remarks": station.antenna.remarks,
        "remarks": station.remarks or NA,
    }


def _tested(findings: Sequence[Finding], key: str) -> list[Subject]:
    return [item.subject for finding in findings for item in finding.at(key).reductions]


def _names(listed: Iterable[str], tested: Iterable[str | None]) -> list[str]:
    """Return a station's units as it lists them or, failing that, as the readings name them."""
    return list(listed) or list(dict.fromkeys(n for n in tested if n and n != COMBINED))


def _transmitter_names(link: FmLink, key: str, findings: Sequence[Finding]) -> list[str]:
    tested = (s.transmitter for s in _tested(findings, key) if s.receiver is None)
    return _names((unit.name for unit in link.stations.local(key).transmitters), tested)


def _units(link: FmLink, key: str, findings: Sequence[Finding]) -> dict[str, tuple[Unit, ...]]:
    station, tested = link.stations.local(key), _tested(findings, key)
    receivers = _names((unit.name for unit in station.receivers), (s.receiver for s in tested))
    lines = {line.name: line for line in station.lines}
    pairs = _tested([finding for finding in findings if finding.key == _PAIRED_TEST], key)
    senders = _transmitter_names(link, other_end(key), findings)
    combined = [pair for pair in pairs if pair.receiver == COMBINED]
    if not combined and len(receivers) > 1:
        combined = [pair_subject(senders[0] if senders else "", COMBINED)]

    def transmitter(name: str) -> Unit:
        megahertz = station.transmitter(name).frequency
        facts = {
            "frequency_mhz": entered(megahertz, "MHz"),
            "frequency_ghz": _converted(megahertz, "MHz", "GHz", None),
        }
        return Unit(transmitter_subject(name), facts)

    def line(name: str) -> Unit:
        if (listed := lines.get(name)) is None:
            return Unit(line_subject(name), {})
        length, loss = entered(listed.length, "m", 1), line_loss(listed).run
        return Unit(
            line_subject(name), {"type": listed.type or DNA, "length": length, "loss": loss}
        )

    return {
        "transmitter": tuple(map(transmitter, _transmitter_names(link, key, findings))),
        "receiver": tuple(Unit(receiver_subject(name), {}) for name in receivers),
        "line": tuple(map(line, _names(lines, (subject.line for subject in tested)))),
        "path": tuple(Unit(_path(n, name, senders, pairs), {}) for n, name in enumerate(receivers)),
        "combined": tuple(Unit(pair, {}) for pair in combined),
    }


def _path(place: int, receiver: str, senders: Sequence[str], tested: Sequence[Subject]) -> Subject:
    """Return the pair that stands for a receiver's path: like with like, if that was tested."""
    like = pair_subject(senders[place % len(senders)] if senders else "", receiver)
    candidates = [pair for pair in tested if pair.receiver == receiver]
    return like if like in candidates or not candidates else candidates[0]


def _test_equipment(instruments: Iterable[Instrument], end: datetime.date | None) -> Table:
    def standing(item: Instrument) -> Cell:
        if item.due is None or end is None:
            return DNA
        return "In date" if item.due >= end else "Overdue"

    columns = ("Item", "Model", "Serial no.", "Calibrated", "Due", "At end of test")
    rows = (
        (i.item, i.model or DNA, i.serial or DNA, day(i.calibrated), day(i.due), standing(i))
        for i in instruments
    )
    return table("", columns, rows)
