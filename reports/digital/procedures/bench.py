"""What the reduction of a digital link's test may draw on."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Annotated, Any, Protocol, TypeVar

from tepc.calc.antennas.dish import dish_gain_db
from tepc.calc.fm.quieting import receiver_noise_dbm
from tepc.reports.digital.inputs.link import DigitalLink, DigitalStation
from tepc.reports.digital.inputs.radio import Modulation, RadioFigures
from tepc.reports.digital.inputs.specifications import DigitalSpecifications
from tepc.reports.digital.procedures import carriers
from tepc.reports.digital.procedures.carriers import FromRecords, FromWalk
from tepc.reports.digital.procedures.modes import find_mode
from tepc.reports.evaluate.procedure import BenchOf
from tepc.reports.problems import InputError, suggest
from tepc.reports.read.instruments.equipment.files import read_periods, read_walk
from tepc.reports.read.instruments.equipment.periods import Periods
from tepc.reports.read.instruments.equipment.radios import Carrier, Walk
from tepc.reports.record.results import Subject, result_id, slug
from tepc.reports.record.value import DNA, Value, derive, entered
from tepc.reports.validate.asked import Asked
from tepc.reports.validate.fields import FileName, Name
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import receiver_subject
from tepc.reports.validate.snmp import load_radios
from tepc.reports.validate.station import other_end

STEP_DOWN_DB = 4.0  # radios usually leave a mode 1 to 4 dB above its threshold
_MUTED_DB = 30.0  # ours: a standby that shows so much less than its twin is off, not weak

ModeName = Annotated[Name, Asked(usual=lambda bench: (mode.name for mode in bench.radio.modes))]


class _Indexed(Protocol):
    @property
    def index(self) -> str: ...


_Row = TypeVar("_Row", bound=_Indexed)


def readings_of(link: DigitalLink, key: str, test: str) -> dict[Subject, Any]:
    """Return the readings of a test at a station, by subject."""
    given = link.evaluation.tests.of(test)
    session = given.at(key) if given else None
    return session.by_subject(link.stations, key) if session else {}


class Bench(BenchOf[DigitalLink, DigitalStation, DigitalSpecifications]):
    """One subject under test at a station of a digital link."""

    @property
    def radio(self) -> RadioFigures:
        """The figures of this station's radio."""
        return self.specified.radio

    @property
    def design(self) -> tuple[InputModel, ...]:
        return self.radio, self.link

    @property
    def far(self) -> "Bench":
        """The same bench, at the other end."""
        return replace(self, key=other_end(self.key))

    @property
    def sender(self) -> str:
        """The name of the distant transmitter that the receiver under test hears."""
        receiver = self.subject.receiver or ""
        paired = carriers.sender_to(receiver, self.station, self.distant)
        if len(self.station.receiver(receiver).hears) == 1:
            return paired
        group = self._standby_group(paired, self.distant)
        muted = self.far.muted(paired)
        return next(name for name in group if name not in muted)

    def _standby_group(self, name: str, station: DigitalStation) -> list[str]:
        is_crossed = self.link.prediction.cross_polar and not station.transmitter(name).polarisation
        return [name] if is_crossed else carriers.standby_group(name, station)

    def muted(self, name: str, tests: Sequence[str] = ("rsl", "transmit_power")) -> list[str]:
        """Return those of a transmitter's standby group that are off, by the first test's files."""
        group = self._standby_group(name, self.station)
        for test in tests if len(group) > 1 else ():
            shown = {unit: self._shown(test, unit) for unit in group}
            powers = {unit: each[1] for unit, each in shown.items() if each}
            if on := [dbm for dbm in powers.values() if dbm is not None]:
                least = max(on) - _MUTED_DB
                return [unit for unit, dbm in powers.items() if dbm is None or dbm < least]
        return []

    def _shown(self, test: str, unit: str) -> tuple[float | None, float | None] | None:
        """Return the level and the power in the file that a test has for a carrier, if any."""
        for subject, reading in readings_of(self.link, self.key, test).items():
            if unit in (subject.receiver, subject.transmitter):
                with suppress(InputError):  # the file's own test reports it
                    if row := replace(self, test=test).carrier(reading, subject):
                        return row.rsl_dbm, row.eirp_dbm or row.power_dbm
                    if isinstance(reading, FromRecords) and (records := self.periods(reading)):
                        return records.rsl_dbm.usual, records.power_dbm.usual
        return None

    @property
    def extra_loss_db(self) -> float:
        """The loss to the receiver under test, over that to the first, which is predicted."""
        antenna, mhz = self.station.antenna, self.predicted("frequency")
        dish = derive(dish_gain_db, "dBi", diameter_m=antenna.diameter, frequency_mhz=mhz)
        gain = entered(antenna.gain, "dBi").otherwise(dish).number
        receiver = self.subject.receiver or ""
        return carriers.extra_loss_db(receiver, self.sender, self.station, self.distant, gain)

    def designed(self, mode: Modulation | None, name: str) -> Value:
        """Return a predicted level or margin, for the units under test."""
        value = self.predicted_in(mode, name)
        return (
            value
            if value.number is None
            else replace(value, number=value.number - self.extra_loss_db)
        )

    @property
    def working_carriers(self) -> int:
        """How many carriers bring traffic of their own, as a standby does not."""
        return self.link.working_carriers(self.distant.transmitters)

    @property
    def clear_air_mode(self) -> Modulation | None:
        """The fastest mode that this station is designed to receive when there is no fade.

        Where the predicted loss is uncertain, a level that was read may show a faster one.
        """
        level = self._first_level() if self.predicted("standard_error").number else None
        for mode in reversed(self.radio.modes):
            margin = self.predicted_in(mode, "fade_margin").number
            if margin is None or margin >= STEP_DOWN_DB or self.holds(mode, level):
                return mode
        return next(iter(self.radio.modes), None)

    def holds(self, mode: Modulation, level_dbm: float | None) -> bool:
        """Return whether a level leaves a mode enough margin that no radio would step down."""
        needed = mode.step_down or mode.threshold
        if level_dbm is None or needed is None:
            return False
        raised = self.predicted("threshold_degradation").number or 0
        return level_dbm - needed - raised >= STEP_DOWN_DB

    def _first_level(self) -> float | None:
        first = carriers.receivers(self.station)[0]
        if shown := self._shown("rsl", first):
            return shown[0]
        reading = readings_of(self.link, self.key, "rsl").get(receiver_subject(first))
        return reading.rsl if reading else None

    def predicted_in(self, mode: Modulation | None, name: str) -> Value:
        """Return a prediction for reception here in one mode or, with none, for the link."""
        return self.predicted(result_id(slug(mode.name) if mode else "", name))

    def mode(self, reading: InputModel, name: str | None) -> Modulation | None:
        """Return the mode that a reading names. It is refused if the design has only others."""
        modes = self.radio.modes
        if name is None or not modes:
            return None
        if found := find_mode(name, modes):
            return found
        cause = f'the radio at {self.station.name} has no mode "{name}".'
        raise reading.refuse("mode", cause, suggest(name, [mode.name for mode in modes]))

    def design_power(self, mode: Modulation | None) -> Value:
        """Return this station's full output in a mode."""
        own = find_mode(mode.name, self.radio.modes) if mode else None
        powers = (own.power if own else None, self.station.max_power)
        return entered(min((power for power in powers if power is not None), default=None), "dBm")

    def noise_floor(self) -> Value:
        """Return the receiver's own noise: from its noise figure, or else from a mode's needs."""
        radio = self.radio
        floor = derive(
            receiver_noise_dbm,
            "dBm",
            if_bandwidth_mhz=radio.channel_width,
            noise_figure_db=radio.noise_figure,
        )
        for mode in radio.modes:
            floor = floor.otherwise(derive(float.__sub__, "dBm", mode.threshold, mode.required_snr))
        return floor if floor.known else DNA

    def walk(self, file: FileName) -> Walk:
        """Return what a walk holds."""
        radios = load_radios(self.sources, self.link.snmp_radios)
        return read_walk(self.sources, file.name, radios, file.asked_at)

    def carrier(self, reading: FromWalk, subject: Subject | None = None) -> Carrier | None:
        """Return the subject's carrier in a reading's walk, if the reading names a walk."""
        if reading.walk is None:
            return None
        return self.row(reading, self.walk(reading.walk).carriers, "carrier", subject)

    def row(
        self, reading: FromWalk, rows: Sequence[_Row], noun: str, subject: Subject | None = None
    ) -> _Row:
        """Return the row that a reading names or, if the walk has one for each unit, its own."""
        subject = subject or self.subject
        indexes = [row.index for row in rows]
        if reading.index in indexes:
            return rows[indexes.index(reading.index)]
        names = (carriers.receivers if subject.receiver else carriers.transmitters)(self.station)
        if reading.index is None and len(rows) == len(names):
            return rows[names.index(subject.receiver or subject.transmitter or names[0])]
        if reading.index is None and len(rows) == 1:
            if not self._shares_walk(reading):
                return rows[0]
            cause = f"the walk holds one {noun}, but is given for several carriers."
            raise reading.refuse("walk", cause, "Give each carrier the walk of its own radio.")
        if not rows:
            raise reading.refuse("walk", f"the walk holds no {noun}.", "Type the readings.")
        choice = f"Write index: {' or '.join(indexes[:8])}; tepc read shows what each holds."
        if reading.index is None:
            raise reading.refuse("walk", f"the walk holds {len(rows)} {noun}s.", choice)
        raise reading.refuse("index", f"the walk holds no {noun} {reading.index}.", choice)

    def _shares_walk(self, reading: FromWalk) -> bool:
        walks = (other.walk for other in readings_of(self.link, self.key, self.test).values())
        return sum(bool(w and reading.walk and w.name == reading.walk.name) for w in walks) > 1

    def periods(self, reading: FromRecords) -> Periods | None:
        """Return a reading's 15-minute records, if it names any."""
        if (file := reading.records) is None:
            return None
        return read_periods(self.sources, file.name, file.asked_at, interface=reading.interface)
