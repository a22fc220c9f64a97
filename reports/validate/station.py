"""One end of a link."""

from collections.abc import Sequence
from typing import Annotated, Generic, Literal, Self, TypeVar

from pydantic import Field, ValidationInfo, model_validator

from tepc.reports.problems import InputError, Location, Problem, suggest
from tepc.reports.record.results import slug
from tepc.reports.validate.antenna import Antenna, TransmissionLine
from tepc.reports.validate.equipment import Installed
from tepc.reports.validate.fields import (
    Date,
    Latitude,
    Longitude,
    Megahertz,
    Name,
    OneOf,
    Quantity,
    Text,
)
from tepc.reports.validate.model import InputModel, scope_of
from tepc.reports.validate.pictures import PictureInput
from tepc.reports.validate.positions import Placed
from tepc.reports.validate.rows import Many, Rows

STATION_KEYS = ("a", "b")
Polarisation = Annotated[Literal["horizontal", "vertical"], OneOf(initials=True)]


class Transmitter(InputModel):
    """A transmitter."""

    shorthand = "name"

    name: Name = Field(description="What the readings call it, such as A or 1.")
    frequency: Megahertz | None = Field(None, description="The assigned frequency.")
    polarisation: Polarisation | None = Field(None, description="Of the wave that it sends.")
    line: Name | None = Field(None, description="Its transmission line; by default the first.")


class Receiver(InputModel):
    """A receiver."""

    shorthand = "name"

    name: Name = Field(description="What the readings call it, such as A or 1.")
    frequency: Megahertz | None = Field(None, description="The frequency that it is tuned to.")
    polarisation: Polarisation | None = Field(None, description="Of the wave that it takes.")
    line: Name | None = Field(None, description="Its transmission line; by default the first.")
    hears: Many[Name] = Field(
        (),
        description="The distant transmitters that reach it; by default those of its frequency "
        "and polarization.",
    )


class Instrument(InputModel):
    """An item of test equipment."""

    item: Text = Field(description="What it is.")
    model: Text | None = Field(None, description="Its make and model.")
    serial: Text | None = Field(None, description="Its serial number.")
    calibrated: Date | None = Field(None, description="When it was last calibrated.")
    due: Date | None = Field(None, description="When its calibration runs out.")


class Station(Placed):
    """A station. Only its name is required."""

    shorthand = "name"

    name: Name = Field(description="As the report prints it.")
    operator: Text | None = Field(None, description="The department that operates it.")
    latitude: Latitude | None = Field(
        None, description="North is positive. Or an MGRS or UTM reference, with no longitude."
    )
    longitude: Longitude | None = Field(None, description="East is positive.")
    elevation: Annotated[float, Quantity("m", least=-450, most=8900)] | None = Field(
        None, description="Of the ground, above sea level."
    )
    radio: Installed | None = Field(None, description="The radio.")
    antenna: Antenna = Field(default_factory=Antenna.model_construct, description="The antenna.")
    lines: Rows[TransmissionLine] = Field((), description="The transmission lines.")
    transmitters: Rows[Transmitter] = Field((), description="In the order of the forms.")
    receivers: Rows[Receiver] = Field((), description="In the order of the forms.")
    primary_power: Text | None = Field(None, description="The mains or generator supply.")
    standby_power: Text | None = Field(None, description="Batteries and standby generators.")
    grounding: Text | None = Field(None, description="The station ground.")
    remarks: Text | None = Field(None, description="Printed in the report, as typed.")
    pictures: Many[PictureInput] = Field((), description="Photographs and drawings.")

    @model_validator(mode="after")
    def _names_are_sound(self) -> Self:
        for units in (self.lines, self.transmitters, self.receivers):
            seen = set()
            for unit in units:
                if slug(unit.name) in seen:
                    cause = f'"{unit.name}" is listed twice.'
                    raise unit.refuse("name", cause, "Give each a name of its own.")
                seen.add(slug(unit.name))
        fed: tuple[Transmitter | Receiver, ...] = (*self.transmitters, *self.receivers)
        for radio in fed:
            if radio.line:
                self.listed("line", radio.line, radio.where("line"))
        return self

    def listed(
        self, kind: Literal["transmitter", "receiver", "line"], name: str, at: Location
    ) -> str:
        """Return a unit's name as the station lists it. Where it lists none, any name will do."""
        units: Sequence[Transmitter | Receiver | TransmissionLine] = getattr(self, f"{kind}s")
        names = {slug(unit.name): unit.name for unit in units}
        if names and slug(name) not in names:
            cause = f'{self.name} has no {kind} "{name}".'
            raise InputError(Problem(at, cause, suggest(name, names.values())))
        return names.get(slug(name), name)

    def transmitter(self, name: str) -> Transmitter:
        """Return the transmitter of this name; one with no particulars if none is listed."""
        found = (unit for unit in self.transmitters if slug(unit.name) == slug(name))
        return next(found, None) or Transmitter.model_construct(name=name)

    def receiver(self, name: str) -> Receiver:
        """Return the receiver of this name; one with no particulars if none is listed."""
        found = (unit for unit in self.receivers if slug(unit.name) == slug(name))
        return next(found, None) or Receiver.model_construct(name=name)

    def heard_by(self, receiver: Receiver) -> tuple[Transmitter, ...]:
        """Return this station's transmitters that reach a distant receiver."""
        if receiver.hears:
            return tuple(map(self.transmitter, receiver.hears))
        return tuple(
            unit
            for unit in self.transmitters
            if _agree(unit.frequency, receiver.frequency)
            and _agree(unit.polarisation, receiver.polarisation)
        )


def _agree(sent: float | str | None, taken: float | str | None) -> bool:
    if isinstance(sent, float) and isinstance(taken, float):
        return round(sent, 6) == round(taken, 6)
    return sent is None or taken is None or sent == taken


S = TypeVar("S", bound=Station, covariant=True)


class Stations(InputModel, Generic[S]):
    """The two ends. Station a is FROM; station b is TO."""

    a: S = Field(description="The FROM station.")
    b: S = Field(description="The TO station.")

    @model_validator(mode="after")
    def _hear_each_other(self, info: ValidationInfo) -> Self:
        scope_of(info).stations = self
        for key in STATION_KEYS:
            for receiver in self.local(key).receivers:
                for name in receiver.hears:
                    self.distant(key).listed("transmitter", name, receiver.where("hears"))
        return self

    def local(self, key: str) -> S:
        """Return station ``a`` or ``b``."""
        return self.a if key == "a" else self.b

    def distant(self, key: str) -> S:
        """Return the station at the other end."""
        return self.local(other_end(key))


def other_end(key: str) -> str:
    """Return ``b`` for ``a``, and ``a`` for ``b``."""
    return "b" if key == "a" else "a"
