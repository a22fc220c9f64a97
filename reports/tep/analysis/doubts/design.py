"""Doubts about how the link is described: its frequencies, path, antennas, lines and radios."""

from collections.abc import Iterator
from dataclasses import replace

from tepc.calc.propagation.geodesy import course, place_of
from tepc.reports.evaluate.doubts import physics
from tepc.reports.evaluate.doubts.doubt import Doubt, Given
from tepc.reports.evaluate.doubts.physics import within
from tepc.reports.record.record import Mode
from tepc.reports.record.results import Subject, result_id
from tepc.reports.record.value import Origin, computed, entered
from tepc.reports.tep.analysis.doubts import spans
from tepc.reports.tep.analysis.doubts.survey import WHY, Survey, also_feeding, written
from tepc.reports.tep.analysis.site import difference
from tepc.reports.tep.prediction.reflector_sites import at_last_reflector
from tepc.reports.validate.readings import receiver_subject, transmitter_subject
from tepc.reports.validate.station import Receiver, Transmitter, other_end

CHANNEL_SPACING_KHZ = 4
CHANNEL_SHARE_KHZ = (2, 40)  # of the baseband's width: from half the spacing to ten times it
_CARRIER_TESTS = ("transmitter_frequency", "local_oscillator")


def frequencies(survey: Survey) -> Iterator[Doubt]:
    """The frequencies lie in one band, and each receiver has a transmitter to hear."""
    every = [
        _frequency(survey, key, unit)
        for key, station in survey.stations
        for units in (station.transmitters, station.receivers)
        for unit in units
    ]
    into_prediction = survey.following("frequency")
    yield from physics.in_one_band([also_feeding(f, into_prediction) for f in every if f])
    for key, station in survey.stations:
        for receiver in station.receivers:
            yield from _unheard(survey, key, receiver)


def _subject(unit: Transmitter | Receiver) -> Subject:
    return (receiver_subject if isinstance(unit, Receiver) else transmitter_subject)(unit.name)


def _frequency(survey: Survey, key: str, unit: Transmitter | Receiver) -> Given | None:
    subject = _subject(unit)
    counted = (r for test in _CARRIER_TESTS for r in survey.results(key, test))
    name = f"the frequency of the {subject.label} at {survey.link.stations.local(key).name}"
    feeds = frozenset(result.id for result in counted if result.subject == subject)
    return written(unit, "frequency", "MHz", name, feeds)


def _unheard(survey: Survey, key: str, receiver: Receiver) -> Iterator[Doubt]:
    distant = survey.link.stations.distant(key)
    if not distant.transmitters or distant.heard_by(receiver):
        return
    subject = _subject(receiver)
    expected = frozenset({result_id(key, "analysis", subject.key, "expected_rsl")})
    senders = [f for u in distant.transmitters if (f := _frequency(survey, other_end(key), u))]
    tuned = _frequency(survey, key, receiver)
    if slipped := [d for f in (tuned, *senders) if f and (d := survey.doubts.at(f.at))]:
        yield replace(slipped[0], taints=expected)
    elif distant.heard_by(receiver.model_copy(update={"polarisation": None})):
        here = survey.link.stations.local(key).name
        why = WHY.under(here=here, there=distant.name, polarization=receiver.polarisation)
        name, text, mend = why.each("crossed_polarization", receiver=subject)
        yield Doubt(name, text, mend, receiver.where("polarisation"), expected)
    elif tuned:
        yield from physics.tuned_to_a_sender(also_feeding(tuned, expected), senders, distant.name)


def length_of(survey: Survey) -> Given | None:
    """Return the path's length, if it is given. A profile's own length prevails over it."""
    given = survey.link.path
    feeds = frozenset() if given.profile or given.tiles else survey.following("distance")
    return written(given, "length", "km", "the length of the path", feeds)


def path(survey: Survey) -> Iterator[Doubt]:
    """The length suits the coordinates and the mode; horizons and heights are likely ones."""
    length, mode = length_of(survey), survey.link.path.mode
    ends = (at_last_reflector(station) for _, station in survey.stations)
    a, b = (place_of(end.latitude, end.longitude) for end in ends)
    if a and b and a != b:
        yield from physics.length_against_coordinates(length, course(a, b).distance_km)
    by_mode = {None: physics.PATH_KM, Mode.LINE_OF_SIGHT: physics.LINE_OF_SIGHT_KM}
    yield from within(length, by_mode.get(mode, physics.BEYOND_HORIZON_KM))
    feeds = survey.following("path_loss")
    for key, station in survey.stations:
        end = getattr(survey.link.path, key)
        for field, unit, span in (
            ("horizon_distance", "km", spans.HORIZON_KM),
            ("effective_height", "m", spans.EFFECTIVE_HEIGHT_M),
        ):
            name = f"the {field.replace('_', ' ')} at {station.name}"
            yield from within(written(end, field, unit, name, feeds), span)


def antennas(survey: Survey) -> Iterator[Doubt]:
    """A dish has a likely size, stands clear of the ground, and has the gain of its size."""
    sound, over_terrain = survey.doubts.sound, survey.link.path.terrains
    for key, station in survey.stations:
        antenna, at = station.antenna, f"at {station.name}"
        gains = survey.following("dish_gain", at=key) | survey.following("antenna_gain")
        sized = gains if antenna.gain is None else frozenset()
        dish = written(antenna, "diameter", "m", f"the diameter of the dish {at}", sized)
        yield from within(dish, physics.DISH_M)
        if antenna.height and not antenna.reflectors:  # a periscope's dish may lie on the ground
            losses = survey.following("path_loss") if over_terrain else frozenset()
            height = written(antenna, "height", "m", f"the height of the antenna {at}", losses)
            yield from within(height, physics.HEIGHT_M)
            yield from physics.dish_above_ground(sound(dish), sound(height))
        gain = written(antenna, "gain", "dBi", f"the gain of the antenna {at}", gains)
        yield from physics.gain_against_dish(gain, sound(dish), survey.predicted(key, "frequency"))
        yield from within(gain, spans.ANTENNA_GAIN_DBI)


def reflectors(survey: Survey) -> Iterator[Doubt]:
    """A passive reflector's face has a likely size."""
    feeds = survey.following("antenna_gain", "path_loss")
    for _, station in survey.stations:
        for reflector in station.antenna.reflectors:
            for side in ("width", "height"):
                name = f"the {side} of a reflector at {station.name}"
                face = written(reflector, f"face_{side}", "m", name, feeds)
                yield from within(face, spans.REFLECTOR_M)


def lines(survey: Survey) -> Iterator[Doubt]:
    """A transmission line has a likely length and likely losses."""
    feeds = survey.following("line_loss")
    for _, station in survey.stations:
        for line in station.lines:
            of = f'of the "{line.name}" line at {station.name}'
            runs = feeds if line.loss is None else frozenset()
            length = written(line, "length", "m", f"the length {of}", runs)
            yield from within(length, physics.LINE_M)
            for key in ("loss", "interface_loss", "insertion_loss"):
                loss = written(line, key, "dB", f"the {key.replace('_', ' ')} {of}", feeds)
                if not _is_borne_out(survey, loss):
                    yield from within(loss, physics.LINE_LOSS_DB)
            rate = written(line, "attenuation", "dB/100m", f"the attenuation {of}", feeds)
            if rate and rate.number and survey.doubts.sound(length):
                yield from within(rate, physics.LINE_DB_PER_100_M)
                run = replace(rate, name=f"the loss {of}", value=computed(line.run_loss_db, "dB"))
                if not _is_borne_out(survey, run):
                    yield from within(run, physics.LINE_LOSS_DB)


def _is_borne_out(survey: Survey, loss: Given | None) -> bool:
    """Whether every measured RSL lies nearer to the prediction with this loss than without it."""
    gaps = [
        difference(median.value, survey.predicted(key, "rsl")).number
        for key, _ in survey.stations
        if loss and result_id(key, "predicted", "rsl") in loss.feeds
        for median in survey.results(key, "rsl", "median_rsl")
    ]
    known = [abs(gap) for gap in gaps if gap is not None]
    return bool(loss and known and max(known) < loss.number / 2)


def baseband_edge(survey: Survey, edge: str) -> Given | None:
    """Return the baseband's ``low`` or ``high`` end, on which every conversion of an NPR rests."""
    tests = ("link_npr", "equipment_npr", "multiplex_npr", "deviation")
    every = (r for key, _ in survey.stations for test in tests for r in survey.results(key, test))
    feeds = survey.following("thermal_noise", "intermodulation_noise").union(
        result.id for result in every if result.value.origin is Origin.COMPUTED
    )
    name = f"the {edge}est frequency of the baseband"
    return written(survey.link.baseband, edge, "kHz", name, feeds)


def baseband(survey: Survey) -> Iterator[Doubt]:
    """The baseband has room for its channels, and holds its slots."""
    band = survey.link.baseband
    top = baseband_edge(survey, "high")
    yield from within(baseband_edge(survey, "low"), spans.BASEBAND_LOW_KHZ)
    if top and band.channels:
        least, most = (band.channels * share for share in CHANNEL_SHARE_KHZ)
        if not least <= top.number - (band.low or 0) <= most:
            width = entered(band.channels * CHANNEL_SPACING_KHZ, "kHz")
            yield top.doubted(*WHY.each("channels", channels=band.channels, width=width))
    yield from within(top, spans.BASEBAND_TOP_KHZ)
    for slot, _ in band.slots:
        name = f"the frequency of the {slot} slot"
        yield from near_baseband(survey, written(band.slots, slot, "kHz", name))


def near_baseband(survey: Survey, slot: Given | None) -> Iterator[Doubt]:
    """Doubt a slot far outside the baseband. One just outside it is usual."""
    band = survey.link.baseband
    if not (slot and band.low and band.high):
        return
    sound = not any(survey.doubts.at(band.where(edge)) for edge in ("low", "high"))
    if sound and not band.low / 10 <= slot.number <= band.high * 10:
        yield slot.doubted(WHY("slot", low=entered(band.low), high=entered(band.high, "kHz")))


def ratings(survey: Survey) -> Iterator[Doubt]:
    """The equipment's figures are likely ones, and the IF has room for the baseband."""
    top = survey.doubts.sound(baseband_edge(survey, "high"))
    for key, station in survey.stations:
        for figure, span in spans.RATINGS.items():
            yield from within(survey.rating(key, figure), span)
        width = survey.rating(key, "if_bandwidth")
        if width and top and 1000 * width.number < top.number:
            yield width.doubted(WHY("narrow_if", top=top.value))
        if station.multiplex:
            name = f"the rated idle noise of the multiplex at {station.name}"
            idle = written(station.multiplex, "idle_noise", "dBrnC0", name)
            yield from within(idle, spans.CHANNEL_NOISE)
