"""The readings of one test: the unit that each is taken on, and the session that holds them."""

from collections.abc import Collection
from dataclasses import replace
from typing import ClassVar, Generic, Self, TypeVar

from pydantic import Field, ValidationInfo, field_validator, model_validator

from tepc.reports.problems import InputError, Problem
from tepc.reports.record.results import WHOLE_STATION, Subject, slug
from tepc.reports.validate.fields import Date, Name, Reason, Text
from tepc.reports.validate.model import InputModel, scope_of
from tepc.reports.validate.pictures import PictureInput
from tepc.reports.validate.rows import Many, Rows
from tepc.reports.validate.station import STATION_KEYS, Station, Stations

COMBINED = "combined"  # the receiver name that means the combiner's output


def transmitter_subject(name: str) -> Subject:
    """Return a transmitter as the subject of a result."""
    return Subject(f"tx-{slug(name)}", f'"{name}" transmitter', "transmitter", transmitter=name)


def receiver_subject(name: str) -> Subject:
    """Return a receiver, or the combiner's output, as the subject of a result."""
    label = "combined receivers" if name == COMBINED else f'"{name}" receiver'
    return Subject(f"rx-{slug(name)}", label, "receiver", receiver=name)


def line_subject(name: str) -> Subject:
    """Return a transmission line as the subject of a result."""
    return Subject(f"line-{slug(name)}", f'"{name}" line', "transmission line", line=name)


def pair_subject(transmitter: str, receiver: str) -> Subject:
    """Return a transmitter working into a receiver as the subject of a result."""
    sender, taker = transmitter_subject(transmitter), receiver_subject(receiver)
    key, label = f"{sender.key}.{taker.key}", f"{sender.label} to {taker.label}"
    return Subject(key, label, "combination", transmitter=transmitter, receiver=receiver)


class Reading(InputModel):
    """What was read on one subject: here the station as a whole. A retest replaces it whole."""

    aims: ClassVar[tuple[str, ...]] = ()  # the fields that say what it is held to
    repeated: ClassVar[tuple[str, ...]] = ()  # those that the sheets for a retest fill in

    date: Date | None = Field(
        None, description="If it differs from the test's date at this station."
    )

    def subject(self, station: Station, distant: Station) -> Subject:
        """Return the unit that this was read on, or raise ``InputError`` if there is none such."""
        return WHOLE_STATION

    @classmethod
    def due(cls, station: Station) -> list[Subject]:
        """Return the units that a complete test covers."""
        return []

    @classmethod
    def unread(cls, read: Collection[Subject], station: Station, distant: Station) -> list[Subject]:
        """Return the units that are due, but are not among those read."""
        return [subject for subject in cls.due(station) if subject not in read]


class TransmitterReading(Reading):
    """A reading on one transmitter."""

    transmitter: Name = Field(description="The transmitter's name.")

    def subject(self, station: Station, distant: Station) -> Subject:
        at = self.where("transmitter")
        return transmitter_subject(station.listed("transmitter", self.transmitter, at))

    @classmethod
    def due(cls, station: Station) -> list[Subject]:
        return [transmitter_subject(unit.name) for unit in station.transmitters]


class ReceiverReading(Reading):
    """A reading on one receiver."""

    receiver: Name = Field(description="The receiver's name.")

    def subject(self, station: Station, distant: Station) -> Subject:
        return receiver_subject(station.listed("receiver", self.receiver, self.where("receiver")))

    @classmethod
    def due(cls, station: Station) -> list[Subject]:
        return [receiver_subject(unit.name) for unit in station.receivers]


class LineReading(Reading):
    """A reading on one transmission line."""

    line: Name = Field(description="The transmission line's name.")

    def subject(self, station: Station, distant: Station) -> Subject:
        return line_subject(station.listed("line", self.line, self.where("line")))

    @classmethod
    def due(cls, station: Station) -> list[Subject]:
        return [line_subject(unit.name) for unit in station.lines]


class LoopReading(Reading):
    """A reading from one of the station's own transmitters into one of its receivers."""

    transmitter: Name = Field(description="The transmitter's name.")
    receiver: Name = Field(description="The receiver's name, or combined.")

    def subject(self, station: Station, distant: Station) -> Subject:
        return self._pair(station, station)

    @classmethod
    def unread(cls, read: Collection[Subject], station: Station, distant: Station) -> list[Subject]:
        return _unpaired(read, station, station)

    def _pair(self, sending: Station, receiving: Station) -> Subject:
        transmitter = sending.listed("transmitter", self.transmitter, self.where("transmitter"))
        if slug(self.receiver) == COMBINED:
            return pair_subject(transmitter, COMBINED)
        receiver = receiving.listed("receiver", self.receiver, self.where("receiver"))
        return pair_subject(transmitter, receiver)


class LinkReading(LoopReading):
    """A reading from a distant transmitter into one of the station's receivers."""

    def subject(self, station: Station, distant: Station) -> Subject:
        return self._pair(distant, station)

    @classmethod
    def unread(cls, read: Collection[Subject], station: Station, distant: Station) -> list[Subject]:
        return _unpaired(read, distant, station)


def _unpaired(pairs: Collection[Subject], sending: Station, receiving: Station) -> list[Subject]:
    """Return the transmitters and receivers that are in none of some pairs."""
    sent, taken = {pair.transmitter for pair in pairs}, {pair.receiver for pair in pairs}
    senders = (transmitter_subject(u.name) for u in sending.transmitters if u.name not in sent)
    return [
        *(replace(sender, label=f"{sender.label} at {sending.name}") for sender in senders),
        *(receiver_subject(unit.name) for unit in receiving.receivers if unit.name not in taken),
    ]


R = TypeVar("R", bound=Reading)


class Session(InputModel, Generic[R]):
    """One test at one station. The readings may stand here alone, as a list or a table."""

    shorthand = "readings"

    date: Date | None = Field(None, description="When the readings were taken.")
    readings: Rows[R] = Field((), description="One for each unit tested.")
    remarks: Text = Field("", description="Printed on the data sheet.")
    omitted: Reason = Field("", description="Why the test, or part of it, was not made (Table V).")
    not_applicable: Reason = Field("", description="Why the test does not apply here.")
    pictures: Many[PictureInput] = Field((), description="Photographs and drawings.")

    @model_validator(mode="after")
    def _applies_if_made(self) -> Self:
        if self.not_applicable and self.readings:
            cause = "the test has readings, but is said not to apply."
            raise self.refuse("not_applicable", cause, "Remove one or the other.")
        return self

    def by_subject(self, stations: Stations[Station], key: str) -> dict[Subject, R]:
        """Return the readings at station ``a`` or ``b`` by their subjects, each read once."""
        found: dict[str, tuple[Subject, R]] = {}
        problems: list[Problem] = []
        for reading in self.readings:
            try:
                subject = reading.subject(stations.local(key), stations.distant(key))
            except InputError as error:
                problems.extend(error.problems)
                continue
            first = found.setdefault(subject.key, (subject, reading))[1]
            if first is not reading:
                cause = (
                    f"{subject.label or 'the station'} already has a reading, at {first.where()}."
                )
                mend = "Keep the final reading; a later measurement belongs in a retest file."
                problems.append(Problem(reading.where(), cause, mend))
        if problems:
            raise InputError(*problems)
        return dict(found.values())


class Sessions(InputModel, Generic[R]):
    """One test at both stations."""

    a: Session[R] | None = Field(None, description="At station a.")
    b: Session[R] | None = Field(None, description="At station b.")
    comment: Text = Field("", description="The team chief's comment, printed after the finding.")
    omitted: Reason = Field("", description="Why the test was not made where it has no readings.")
    not_applicable: Reason = Field("", description="Why it does not apply where nothing is read.")
    pictures: Many[PictureInput] = Field((), description="Those of neither station alone.")

    @field_validator(*STATION_KEYS)
    @classmethod
    def _subjects_exist(cls, session: Session[R], info: ValidationInfo) -> Session[R]:
        if stations := scope_of(info).stations:
            session.by_subject(stations, str(info.field_name))
        return session

    def at(self, key: str) -> Session[R] | None:
        """Return the session at station ``a`` or ``b``."""
        return self.a if key == "a" else self.b
