"""A station's carriers, and the readings that are taken on one of them."""

from collections.abc import Collection
from typing import Annotated, Self

from pydantic import Field, model_validator

from tepc.reports.digital.inputs.link import DigitalStation
from tepc.reports.problems import InputError, Location, Problem, suggest
from tepc.reports.record.results import Subject, slug
from tepc.reports.validate.asked import AT_DESK
from tepc.reports.validate.fields import File, Name, Text
from tepc.reports.validate.readings import Reading, receiver_subject, transmitter_subject
from tepc.reports.validate.station import Station

_ONLY_CARRIER = "A"  # of a station that lists none


def transmitters(station: Station) -> list[str]:
    """Return the names of a station's transmitters."""
    return [unit.name for unit in station.transmitters or station.receivers] or [_ONLY_CARRIER]


def receivers(station: Station) -> list[str]:
    """Return the names of its receivers. Unless they are listed, each transmitter has one."""
    return [unit.name for unit in station.receivers] or transmitters(station)


def counterpart(name: str, own: list[str], others: list[str]) -> str:
    """Return the unit among ``others`` that has this one's name, or else its place."""
    same = (other for other in others if slug(other) == slug(name))
    place = own.index(name) if name in own else 0
    return next(same, others[min(place, len(others) - 1)])


def sender_to(receiver: str, station: Station, distant: Station) -> str:
    """Return the name of the distant transmitter that a receiver hears."""
    heard = [unit.name for unit in distant.heard_by(station.receiver(receiver))]
    return counterpart(receiver, receivers(station), heard or transmitters(distant))


def standby_group(name: str, station: Station) -> list[str]:
    """Return the transmitters that send the same wave as this one. Only one is on at a time."""
    own = station.transmitter(name)
    wave = own.frequency, own.polarisation
    same = [u.name for u in station.transmitters if (u.frequency, u.polarisation) == wave]
    return same if own.frequency else [name]


def extra_loss_db(
    receiver: str,
    sender: str,
    station: DigitalStation,
    distant: DigitalStation,
    main_gain_dbi: float | None,
) -> float:
    """Return the loss by a pair of units' own lines and antenna, over that of the first pair."""

    def fed(name: str) -> str | None:
        return (station.receiver(name) if station.receivers else station.transmitter(name)).line

    first = next((unit.line for unit in station.receivers), None)
    extra = _line_db(station, fed(receiver)) - _line_db(station, first)
    extra += _line_db(distant, distant.transmitter(sender).line)
    extra -= _line_db(distant, next((unit.line for unit in distant.transmitters), None))
    gain = station.diversity_antenna.gain if station.diversity_antenna else None
    if gain is not None and main_gain_dbi is not None and _on_diversity(receiver, station, distant):
        extra += main_gain_dbi - gain
    return extra


def _line_db(station: DigitalStation, name: str | None) -> float:
    line = station.line_named(name)
    parts = (line.run_loss_db, line.interface_loss, line.insertion_loss) if line else ()
    return sum(filter(None, parts))


def _on_diversity(receiver: str, station: DigitalStation, distant: DigitalStation) -> bool:
    """Whether it says so or, where none says, is the second of two that hear one wave."""
    if any(unit.antenna for unit in station.receivers):
        return any(u.name == receiver and u.antenna == "diversity" for u in station.receivers)
    waves = {(unit.frequency, unit.polarisation) for unit in distant.transmitters}
    return len(waves) <= 1 and receivers(station)[1:] == [receiver]


def _chosen(name: str | None, names: list[str], station: Station, at: Location) -> str:
    if name is None:
        if len(names) > 1:
            cause = f"{station.name} has several carriers, and the reading names none."
            raise InputError(Problem(at, cause, f"Add carrier: {' or '.join(names)}."))
        return names[0]
    known = {slug(each): each for each in names}
    if slug(name) not in known:
        mend = f"{suggest(name, names)} Carriers are listed under the station's transmitters."
        raise InputError(Problem(at, f'{station.name} has no carrier "{name}".', mend))
    return known[slug(name)]


class CarrierReading(Reading):
    """A reading on one carrier."""

    carrier: Name | None = Field(None, description="Its name, if the station has several.")


class Sent(CarrierReading):
    """A reading on one carrier's transmitter."""

    def subject(self, station: Station, distant: Station) -> Subject:
        names = transmitters(station)
        return transmitter_subject(_chosen(self.carrier, names, station, self.where("carrier")))

    @classmethod
    def due(cls, station: Station) -> list[Subject]:
        return [transmitter_subject(name) for name in transmitters(station)]


class Received(CarrierReading):
    """A reading on one carrier's receiver."""

    def subject(self, station: Station, distant: Station) -> Subject:
        names = receivers(station)
        return receiver_subject(_chosen(self.carrier, names, station, self.where("carrier")))

    @classmethod
    def unread(cls, read: Collection[Subject], station: Station, distant: Station) -> list[Subject]:
        return [unit for unit in map(receiver_subject, receivers(station)) if unit not in read]


class FromWalk(Reading):
    """A reading that an SNMP walk can give."""

    walk: File | None = Field(None, description="The radio's SNMP walk.")
    index: Annotated[Text, AT_DESK] | None = Field(
        None, description="The carrier in it, as tepc read shows it."
    )

    @model_validator(mode="after")
    def _index_has_walk(self) -> Self:
        self.require_with("index", "walk")
        return self


class FromRecords(Reading):
    """A reading that 15-minute records can give."""

    records: File | None = Field(None, description="15-minute records, as ONF TR-532 JSON.")
    interface: Annotated[Text, AT_DESK] | None = Field(
        None, description="Its uuid, if the file holds several."
    )

    @model_validator(mode="after")
    def _interface_has_records(self) -> Self:
        self.require_with("interface", "records")
        return self
