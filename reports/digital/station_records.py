"""Describe each station of a digital link for the record."""

from tepc.reports.digital.inputs.link import DigitalLink
from tepc.reports.digital.procedures import carriers
from tepc.reports.record.record import StationRecord, Unit
from tepc.reports.record.sheets import table
from tepc.reports.record.value import DNA, entered
from tepc.reports.record.wording import day
from tepc.reports.validate.readings import receiver_subject, transmitter_subject


def describe_station(link: DigitalLink, key: str) -> StationRecord:
    """Return station ``a`` or ``b``."""
    station, team = link.stations.local(key), getattr(link.evaluation.teams, key)
    senders = (
        Unit(
            transmitter_subject(name),
            {"frequency": entered(station.transmitter(name).frequency, "MHz")},
        )
        for name in carriers.transmitters(station)
    )
    takers = (Unit(receiver_subject(name), {}) for name in carriers.receivers(station))
    people = ((person.name or DNA, person.position) for person in team.members)
    instruments = (
        (i.item, i.model or DNA, i.serial or DNA, day(i.due) if i.due else DNA)
        for i in team.test_equipment
    )
    return StationRecord(
        key=key,
        name=station.name,
        facts={"radio": station.radio.type if station.radio else DNA},
        units={"transmitters": tuple(senders), "receivers": tuple(takers)},
        limits={},
        team=table("", ("Name", "Position"), people),
        test_equipment=table(
            "", ("Item", "Model", "Serial number", "Calibration due"), instruments
        ),
    )
