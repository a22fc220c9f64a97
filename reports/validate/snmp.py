"""The table of radios whose SNMP walks can be read: what tepc ships, and a user's additions."""

import re
from collections.abc import Iterable
from functools import cache
from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from tepc.reports.problems import BadValueError, Location
from tepc.reports.read.instruments.equipment.radio_table import Column, Label, Radio
from tepc.reports.read.instruments.equipment.snmp_text import ENTERPRISES
from tepc.reports.read.quantities import parse_number
from tepc.reports.read.sources import SHIPPED, Sources
from tepc.reports.read.yaml.files import read_yaml
from tepc.reports.validate.errors import validate
from tepc.reports.validate.fields import Dbm, FileName, Flag, Name, Parsed, Text
from tepc.reports.validate.model import InputModel, Scope
from tepc.reports.validate.rows import Many

_READINGS = {
    "rsl": "rsl_dbm",
    "power": "power_dbm",
    "tx_frequency": "tx_frequency_mhz",
    "rx_frequency": "rx_frequency_mhz",
    "mse": "mse_db",
    "snr": "snr_db",
    "mode": "mode",
    "rate": "rate_mbit_per_s",
    "tx_rate": "tx_rate_mbit_per_s",
}


def _oid(text: str) -> str:
    if not re.fullmatch(r"\.?[0-9]+(\.[0-9]+)*", text.strip()):
        raise BadValueError("an OID is numbers between dots", "Write it as snmpwalk -On does.")
    return text.strip().lstrip(".")


def _divisor(text: str) -> float:
    if not (number := parse_number(text)):
        raise BadValueError("nothing can be divided by 0", "Write 10 for a value in tenths.")
    return number


def _in_full(oid: str, prefix: str) -> str:
    return oid if oid.startswith("1.3.6.1.") else f"{prefix}.{oid}"


Oid = Annotated[str, Parsed("OID", _oid)]
Number = Annotated[float, Parsed("number", parse_number)]
Divisor = Annotated[float, Parsed("number", _divisor)]


class ReadingOid(InputModel):
    """Where a reading stands, and how it is scaled."""

    shorthand: ClassVar[str] = "oid"

    oid: Many[Oid] = Field(description="Without the carrier's index; or one for each carrier.")
    divide: Many[Divisor] = Field(
        (), description="To dBm, dB, MHz or Mbit/s. Of several, the first to give a possible value."
    )
    absent: Many[Number] = Field((), description="Values, as sent, that stand for no reading.")
    names: dict[Text, Text] = Field({}, description="The modes, by their codes.")
    by_last_number: Flag = Field(False, description="Only the index's last number is the carrier.")

    def column(self, prefix: str) -> Column:
        """Return this as plain data."""
        oids = tuple(_in_full(oid, prefix) for oid in self.oid)
        return Column(oids, self.divide or (1.0,), self.absent, self.names, self.by_last_number)


class LabelOid(InputModel):
    """Where an item of inventory stands."""

    shorthand: ClassVar[str] = "oid"

    oid: Oid = Field(description="Without its index.")
    after: Text = Field("", description="Take what follows this text.")
    before: Text = Field("", description="Take what precedes this text.")
    when: Oid | None = Field(None, description="Take it only if this OID has the value of equals.")
    equals: Text | None = Field(None, description="The value for when.")

    @model_validator(mode="after")
    def _whole_condition(self) -> Self:
        self.require_with("when", "equals")
        self.require_with("equals", "when")
        return self

    def label(self, prefix: str) -> Label:
        """Return this as plain data."""
        when = (_in_full(self.when, prefix), self.equals or "") if self.when else None
        return Label(_in_full(self.oid, prefix), self.after, self.before, when)


class CounterOids(InputModel):
    """The columns of a table of G.826 counters."""

    elapsed_s: Oid = Field(description="Seconds since the last reset.")
    es: Oid = Field(description="Errored seconds.")
    ses: Oid = Field(description="Severely errored seconds.")
    uas: Oid = Field(description="Unavailable seconds.")
    bbe: Oid | None = Field(None, description="Background block errors.")
    background_blocks: Oid | None = Field(None, description="The blocks among which those count.")


class RadioOids(InputModel):
    """A make of radio. An OID follows the prefix, unless it begins with 1.3.6.1."""

    prefix: Oid = Field(description="What follows 1.3.6.1.4.1 in all the maker's OIDs below.")
    rsl: ReadingOid = Field(description="The received level.")
    power: ReadingOid | None = Field(None, description="The transmitter's power.")
    eirp_above: Dbm = Field(40.0, description="A power above this is taken for an EIRP.")
    tx_frequency: ReadingOid | None = Field(None, description="The frequency sent.")
    rx_frequency: ReadingOid | None = Field(None, description="The frequency received.")
    mse: ReadingOid | None = Field(None, description="The mean square error, which is negative.")
    snr: ReadingOid | None = Field(None, description="The signal-to-noise ratio.")
    mode: ReadingOid | None = Field(None, description="The modulation.")
    rate: ReadingOid | None = Field(None, description="The rate received.")
    tx_rate: ReadingOid | None = Field(None, description="The rate sent.")
    model: Many[LabelOid] = Field((), description="The model; of several, the first found.")
    serial: Many[LabelOid] = Field((), description="The serial number.")
    firmware: Many[LabelOid] = Field((), description="The firmware's version.")
    counters: CounterOids | None = Field(None, description="G.826 counters.")

    @model_validator(mode="after")
    def _same_carriers(self) -> Self:
        counts = {key: len(getattr(self, key).oid) for key in _READINGS if getattr(self, key)}
        for key, count in counts.items():
            if count not in (1, max(counts.values())) or not count:
                cause = f"{key} has {count} OIDs."
                raise self.refuse(key, cause, "Give one OID, or one for each carrier.")
        return self

    def radio(self, name: str) -> Radio:
        """Return this as plain data."""
        prefix = _in_full(self.prefix, ENTERPRISES)
        readings = {field: getattr(self, key) for key, field in _READINGS.items()}
        labels = {"model": self.model, "serial": self.serial, "firmware": self.firmware}
        return Radio(
            name,
            prefix,
            {field: reading.column(prefix) for field, reading in readings.items() if reading},
            {key: tuple(item.label(prefix) for item in items) for key, items in labels.items()},
            {key: _in_full(oid, prefix) for key, oid in self.counters or () if oid},
            self.eirp_above,
        )


class RadioTable(InputModel):
    """A file of radios."""

    radios: dict[Name, RadioOids] = Field(description="The radios, by name.")


def load_radios(sources: Sources, files: Iterable[FileName] = ()) -> tuple[Radio, ...]:
    """Return the built-in radios and those of a user's files, which replace any of their names."""
    radios = dict(_shipped())
    for file in files:
        radios |= _table(sources, file.name, file.asked_at)
    return tuple(radios.values())


@cache
def _shipped() -> dict[str, Radio]:
    return _table(Sources(SHIPPED), "snmp/radios.yaml")


def _table(sources: Sources, name: str, asked_at: Location | None = None) -> dict[str, Radio]:
    table = validate(RadioTable, read_yaml(sources, name, asked_at), Scope(sources))
    return {name.casefold(): oids.radio(name) for name, oids in table.radios.items()}
