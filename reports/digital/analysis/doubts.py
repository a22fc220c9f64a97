"""The inputs of a digital link that disagree with physics, or with each other."""

import operator
from collections.abc import Iterator
from dataclasses import replace

from tepc.calc.propagation.free_space import LIGHT_M_PER_US
from tepc.calc.propagation.geodesy import course, place_of
from tepc.reports.digital.analysis.site import Site
from tepc.reports.digital.inputs.radio import Modulation
from tepc.reports.digital.procedures import delay, fade_margin, rsl, transmit_power
from tepc.reports.digital.procedures.modes import find_mode
from tepc.reports.evaluate.doubts import physics
from tepc.reports.evaluate.doubts.doubt import Doubt, Given
from tepc.reports.record.outcomes import Status
from tepc.reports.record.results import Result
from tepc.reports.record.value import computed, derive, entered
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import Reading

_PICKED_BY = {"walk": ("index",), "records": ("interface",), "log": ("column", "chosen", "sheet")}
_MOST_OVER_DESIGN_DB = 10.0  # ours: 6 for a reflection in phase, and 4 for the radios' tolerances
_ALWAYS_APPLY = {
    "settings": ("check of the settings", "has them"),
    "transmit_power": ("test of the power", "has a transmitter"),
    rsl.KEY: ("test of the RSL", "has a level"),
    "error_soak": ("error soak", "can make errors"),
}


def _design(site: Site, name: str, model: InputModel, key: str, unit: str) -> Given | None:
    """Return a figure of the design. The whole prediction is taken to rest on it."""
    if (number := getattr(model, key)) is None:
        return None
    feeds = frozenset(result.id for result in site.record.prediction.results)
    return Given(name, entered(number, unit), key, model.where(key), feeds)


def _read(site: Site, name: str, result: Result, *keys: str) -> Given:
    reading = site.readings(result.test)[result.subject]
    key = next(key for key in keys if getattr(reading, key) not in (None, ()))
    name = f"the {name} of the {result.subject.label} at {site.name}"
    return Given(name, result.value, key, reading.where(key), frozenset([result.id]))


def _carriers(site: Site, noun: str) -> list[Given]:
    found = (
        _design(site, f'the frequency of {noun} "{u.name}" at {site.name}', u, "frequency", "MHz")
        for u in getattr(site.bench.station, f"{noun}s")
    )
    return [given for given in found if given]


def _frequencies(site: Site) -> Iterator[Doubt]:
    ends, nouns = (site, site.far), ("transmitter", "receiver")
    yield from physics.in_one_band([g for end in ends for n in nouns for g in _carriers(end, n)])
    senders = _carriers(site.far, "transmitter")
    if all(map(site.doubts.sound, senders)):
        for receiver in filter(site.doubts.sound, _carriers(site, "receiver")):
            yield from physics.tuned_to_a_sender(receiver, senders, site.far.name)


def _path(site: Site) -> Iterator[Doubt]:
    length = _design(site, "the length of the path", site.link.path, "length", "km")
    yield from physics.within(length, physics.Span(0.01, physics.LINE_OF_SIGHT_KM.high))
    a, b = (place_of(s.latitude, s.longitude) for s in (site.bench.station, site.bench.distant))
    if a and b and a != b:
        yield from physics.length_against_coordinates(length, course(a, b).distance_km)


def _antenna(site: Site) -> Iterator[Doubt]:
    antenna, of = site.bench.station.antenna, f"of the antenna at {site.name}"
    dish = _design(site, f"the diameter {of}", antenna, "diameter", "m")
    gain = _design(site, f"the gain {of}", antenna, "gain", "dBi")
    yield from physics.within(dish, physics.DISH_M)
    carrier = site.doubts.trusted(site.bench.predicted("frequency"))
    yield from physics.gain_against_dish(gain, site.doubts.sound(dish), carrier)


def _radio(site: Site) -> Iterator[Doubt]:
    radio = site.bench.radio
    for mode in radio.modes:
        name = f"the {mode.name} threshold at {site.name}"
        threshold = _design(site, name, mode, "threshold", "dBm")
        yield from physics.above_thermal_noise(threshold, entered(radio.channel_width, "MHz"))


def _powers(site: Site) -> Iterator[Doubt]:
    for over in site.results(transmit_power.DIFFERENCE):
        power = site.result(transmit_power.POWER, over.subject)
        if power and (over.value.number or 0) > _MOST_OVER_DESIGN_DB:
            given = _read(site, "power", power, "power", "walk")
            yield given.doubted(f"that is {over.value} over the design's", "Is it an EIRP?")


def _levels(site: Site) -> Iterator[Doubt]:
    """No level can lie far above that of the design with nothing in the way."""
    for over in site.results(rsl.DIFFERENCE):
        design, level = (site.result(each, over.subject) for each in (rsl.DESIGN, rsl.MEDIAN))
        if design and level:
            room = _MOST_OVER_DESIGN_DB + (site.bench.predicted("obstruction_loss").number or 0)
            given = _read(site, "RSL", level, *site.readings(rsl.KEY)[level.subject].forms())
            yield from physics.below_free_space(
                given, derive(operator.add, "dBm", design.value, room)
            )


def _margins(site: Site) -> Iterator[Doubt]:
    """No receiver works under thermal noise, or far below its rated threshold."""
    width = entered(site.bench.radio.channel_width, "MHz")
    room = _MOST_OVER_DESIGN_DB + (site.bench.predicted("obstruction_loss").number or 0)
    for margin in site.results(fade_margin.MARGIN):
        reading = site.readings(margin.test)[margin.subject]
        given = _read(site, "fade margin", margin, "margin", "threshold")
        if reading.threshold is not None:
            name = f"the threshold of the {margin.subject.label} at {site.name}"
            typed = replace(given, name=name, value=entered(reading.threshold, "dBm"))
            yield from physics.above_thermal_noise(typed, width)
        over = site.result(fade_margin.DIFFERENCE, margin.subject)
        if over and (over.value.number or 0) > room:
            yield given.doubted(f"that is {over.value} over the design's", "Was power control off?")


def _faster_mode(site: Site, running: Modulation, level_dbm: float) -> Modulation | None:
    """Return the fastest mode, up to the clear-air one, that a level in a slower one would hold."""
    bench, modes = site.bench, site.bench.radio.modes
    usual = bench.clear_air_mode
    for mode in reversed(modes[modes.index(running) + 1 : modes.index(usual or running) + 1]):
        powers = (bench.far.design_power(each) for each in (running, mode))
        if bench.holds(mode, level_dbm - (derive(operator.sub, "dB", *powers).number or 0)):
            return mode
    return None


def _modes_in_use(site: Site) -> Iterator[Doubt]:
    """A radio that stays in a slow mode at a good level is locked there, or hears noise."""
    for test in (rsl.KEY, "settings", "transmit_power"):
        for subject, reading in site.readings(test).items():
            is_meant = getattr(reading, "mode", None) or getattr(reading, "full_power", False)
            carrier = replace(site.bench, test=test).carrier(reading, subject)
            if is_meant or not (carrier and carrier.mode and carrier.rsl_dbm):
                continue
            running = find_mode(carrier.mode, site.bench.radio.modes)
            if running and (faster := _faster_mode(site, running, carrier.rsl_dbm)):
                text = (
                    f"The radio at {site.name} runs in {running.name}, though its level of "
                    f"{entered(carrier.rsl_dbm, 'dBm')} should hold {faster.name}."
                )
                mend = "Check its range of modes, and test snr and interference."
                yield Doubt("the mode in use", text, mend, reading.where("walk"), frozenset())


def _excused(site: Site) -> Iterator[Doubt]:
    """Some tests apply to every link, at one end at least."""
    for test, (name, because) in _ALWAYS_APPLY.items():
        given, ends = site.link.evaluation.tests.of(test), (site, site.far)
        if given and all(end.outcome(test).status is Status.NOT_APPLICABLE for end in ends):
            text = f"The {name} is said not to apply, but every radio link {because}."
            mend = "Give the readings, say why it is omitted, or leave it out of evaluation.scope."
            yield Doubt(f"the {name}", text, mend, given.where(), frozenset())


def _round_trips(site: Site) -> Iterator[Doubt]:
    """No reply from the other end comes back sooner than light could."""
    least_ms = 2 * (site.bench.predicted("distance").number or 0) / LIGHT_M_PER_US  # or km/ms
    for trip in site.results(delay.ROUND_TRIP):
        if 0 < (trip.value.number or 0) < least_ms:  # a 0 is a tool's "under 1 ms"
            reading = site.readings(trip.test)[trip.subject]
            key = "ping" if reading.ping else "round_trip"
            name = f"the round trip from {site.name}"
            given = Given(name, trip.value, key, reading.where(key), frozenset([trip.id]))
            because = f"light takes {computed(least_ms, 'ms', 3)} there and back"
            yield given.doubted(because, "Was the address that of the other end?")


def _source(reading: Reading) -> tuple[str, tuple[object, ...]] | None:
    """Return the key of the file that a reading comes from, and what picks its part of it."""
    for key, picks in _PICKED_BY.items():
        if file := getattr(reading, key, None):
            return key, (file.name, *(repr(getattr(reading, pick, None)) for pick in picks))
    return None


def _files(site: Site) -> Iterator[Doubt]:
    """One record cannot be that of two units. A walk holds all of one station's, but no more."""
    for finding in site.record.findings:
        seen: dict[object, str] = {}
        for end in (site.far, site) if site.key == "b" else (site,):
            for subject, reading in end.readings(finding.key).items():
                if not (source := _source(reading)):
                    continue
                key, part = source
                unit = f"the {subject.label or 'station'} at {end.name}"
                is_whole_walk = key == "walk" and getattr(reading, "index", None) is None
                owner = end.name if is_whole_walk or finding.key == "inventory" else unit
                if (first := seen.setdefault(part, owner)) != owner:
                    results = end.outcome(finding.key).results
                    taints = frozenset(r.id for r in results if r.subject == subject)
                    text = f"The same record is given for {first} and for {owner}."
                    mend = "Give each its own file, or its own part of this one."
                    yield Doubt(f"the record of {unit}", text, mend, reading.where(key), taints)


def find_doubts(sites: list[Site]) -> None:
    """Fill the sites' doubts. The design comes first, so that no reading is held against a slip."""
    design = (_frequencies, _path, _antenna, _radio)
    readings = (_files, _powers, _levels, _margins, _round_trips, _modes_in_use, _excused)
    for rule in (*design, *readings):
        for site in sites:
            site.doubts.add(rule(site))
