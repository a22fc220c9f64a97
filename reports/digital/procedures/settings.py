"""The radio's settings, against the design."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar

from pydantic import Field

from tepc.reports.digital.inputs.hints import Hinted
from tepc.reports.digital.procedures import carriers
from tepc.reports.digital.procedures.bench import Bench, ModeName, readings_of
from tepc.reports.digital.procedures.carriers import FromWalk, Sent
from tepc.reports.digital.procedures.modes import find_mode, states_of
from tepc.reports.digital.procedures.verdicts import items_of
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.results import Better, Measurand, slug
from tepc.reports.record.sheets import Concern, Notice, table
from tepc.reports.record.value import computed, entered
from tepc.reports.validate.fields import Dbm, Flag, Megahertz, Name
from tepc.reports.validate.station import Polarisation

WRONG = Measurand("wrong_settings", "number of wrong settings", "", 0, Better.LOWER, headline=True)
_ITEM = Measurand("wrong_setting", "wrong setting", "", 0, Better.LOWER)
POLARIZATION = "polarization"
_FREQUENCY = "transmit frequency"
_SAME_MHZ = 0.125  # ours: half of a 250 kHz tuning step, so that a rounded design agrees
_SAME_DB = 0.5  # ours: radios are set in whole decibels
_NOTHING = MissingInput(
    "no setting is given both in the reading and in the design",
    "Add tx_frequency and the other settings to the reading, and the frequency to the transmitter.",
)


class SettingsReading(Hinted, FromWalk, Sent):
    """One carrier's settings. Those that are typed add to the walk's, or replace them."""

    hints: ClassVar = {
        "modulation mode": "Give highest_mode and lowest_mode; for a fixed mode, the same twice.",
        "bandwidth": "Did you mean channel_width?",
        "frequency": "Give tx_frequency and rx_frequency.",
    }

    tx_frequency: Megahertz | None = Field(None, description="The frequency sent.")
    rx_frequency: Megahertz | None = Field(None, description="The frequency received.")
    channel_width: Megahertz | None = Field(None, description="Of the radio channel.")
    polarisation: Polarisation | None = Field(None, description="As the antenna is mounted.")
    lowest_mode: ModeName | None = Field(None, description="The most robust mode allowed.")
    highest_mode: ModeName | None = Field(None, description="The fastest mode allowed.")
    power: Dbm | None = Field(None, description="The greatest power allowed, in any mode.")
    atpc: Flag | None = Field(None, description="Whether automatic power control is on.")
    link_id: Name | None = Field(None, description="The link's identity, as the radio has it.")


@dataclass(frozen=True, slots=True)
class Setting:
    """A setting that was found, and the design's if that gives one."""

    name: str
    design: str | None
    found: str
    agrees: bool


def _figure(
    name: str, design: float | None, found: float | None, unit: str, within: float
) -> Iterator[Setting]:
    if design is None and found is not None:
        yield Setting(name, None, str(entered(found, unit)), False)
    elif design is not None and found is not None:
        shown = (str(entered(number, unit)) for number in (design, found))
        yield Setting(name, next(shown), next(shown), abs(found - design) <= within)


def _word(name: str, design: str | None, found: str | None) -> Iterator[Setting]:
    if found:
        yield Setting(name, design, found, slug(design or "") == slug(found))


def _modes(reading: SettingsReading, running: str | None, bench: Bench) -> Iterator[Setting]:
    if not (modes := bench.radio.modes):
        yield from _word("lowest mode", None, reading.lowest_mode)
        yield from _word("highest mode", None, reading.highest_mode)
        return
    ends = (("lowest", modes[0], reading.lowest_mode), ("highest", modes[-1], reading.highest_mode))
    for which, design, found in ends:
        if found:
            yield Setting(f"{which} mode", design.name, found, find_mode(found, modes) is design)
    if running and states_of(running):
        listed = {states_of(mode.name) for mode in modes}
        if None not in listed:
            span = " to ".join(dict.fromkeys((modes[0].name, modes[-1].name)))
            states = sorted(filter(None, listed))
            within = states[0] <= (states_of(running) or 0) <= states[-1]
            yield Setting("mode in use", span, running, within)


def _settings(reading: SettingsReading, bench: Bench) -> Iterator[Setting]:
    station, name = bench.station, bench.subject.transmitter or ""
    own = station.transmitter(name)
    receiver = carriers.counterpart(
        name, carriers.transmitters(station), carriers.receivers(station)
    )
    sender = bench.distant.transmitter(carriers.sender_to(receiver, station, bench.distant))
    heard = station.receiver(receiver).frequency or sender.frequency
    walked = bench.carrier(reading)
    sent = reading.tx_frequency or (walked.tx_frequency_mhz if walked else None)
    taken = reading.rx_frequency or (walked.rx_frequency_mhz if walked else None)
    yield from _figure(_FREQUENCY, own.frequency, sent, "MHz", _SAME_MHZ)
    yield from _figure("receive frequency", heard, taken, "MHz", _SAME_MHZ)
    width = bench.radio.channel_width
    yield from _figure("channel width", width, reading.channel_width, "MHz", _SAME_MHZ)
    polarization = own.polarisation or bench.link.path.polarisation
    yield from _word(POLARIZATION, polarization, reading.polarisation)
    yield from _modes(reading, walked.mode if walked else None, bench)
    powers = (bench.design_power(mode).number for mode in bench.radio.modes or (None,))
    most = max((power for power in powers if power is not None), default=None)
    yield from _figure("power", most, reading.power, "dBm", _SAME_DB)
    if reading.atpc is not None:
        states = ("on" if flag else "off" for flag in (station.atpc, reading.atpc))
        yield from _word("automatic power control", *states)
    if bench.link.link_id:
        yield from _word("link identity", bench.link.link_id, reading.link_id)


def _identity(reading: SettingsReading, bench: Bench) -> Iterator[Notice]:
    """Where the design gives no identity, the two ends should still have the same."""
    if bench.link.link_id or not reading.link_id:
        return
    far = readings_of(bench.link, bench.far.key, bench.test).values()
    others = {slug(each.link_id) for each in far if each.link_id}
    if others and slug(reading.link_id) not in others:
        text = f"The link identity is {reading.link_id}, but differs at {bench.distant.name}."
        yield Notice(Concern.DOUBT, text, "Check link_id at both stations.")
    else:
        yield Notice(Concern.METHOD, f"The link identity is {reading.link_id}.")


def reduce(reading: SettingsReading, bench: Bench) -> Iterator[Item]:
    """Count the settings that differ from the design."""
    found = list(_settings(reading, bench))
    settings = [setting for setting in found if setting.design]
    wrong = [setting for setting in settings if not setting.agrees]
    count = bench.result(WRONG, computed(len(wrong) if settings else None), lack=_NOTHING)
    yield from (count, *items_of(count, {s.name: not s.agrees for s in settings}, _ITEM))
    yield from _identity(reading, bench)
    if not settings:
        return
    for each in (setting for setting in found if not setting.design):
        text = f"The {each.name} is {each.found}, but the design gives none to compare it with."
        yield Notice(Concern.UNJUDGED, text, "Add it to the design, or remove it from the reading.")
    rows = (
        (s.name.capitalize(), s.design or "", s.found, "Yes" if s.agrees else "No")
        for s in settings
    )
    title = f"Settings at {bench.station.name}, {bench.subject.label}"
    yield table(title, ("Setting", "Design", "Found", "Agrees"), rows)
    for each in wrong:
        yield Notice(Concern.REMARK, f"The {each.name} is {each.found}, not {each.design}.")
    if all(setting.name != _FREQUENCY for setting in settings):
        yield Notice(Concern.INCOMPLETE, f"The {_FREQUENCY} was not held against the design.")


PROCEDURE = Procedure(
    key="settings",
    number="",
    title="Radio settings",
    method="The settings of the radios were compared with the design.",
    reading=SettingsReading,
    measurands=(WRONG,),
    reduce=reduce,
)
