"""Doubts about powers and signal levels, which are held against each other."""

from collections import defaultdict
from collections.abc import Iterator
from statistics import median

from tepc.reports.evaluate.doubts import physics
from tepc.reports.evaluate.doubts.doubt import Doubt, Given
from tepc.reports.problems import Location
from tepc.reports.record.results import Result, slug
from tepc.reports.record.value import Value, derive, entered
from tepc.reports.tep.analysis.doubts.design import baseband_edge, length_of
from tepc.reports.tep.analysis.doubts.spans import THRESHOLD_DBM
from tepc.reports.tep.analysis.doubts.survey import WHY, Survey, also_feeding, written
from tepc.reports.validate.station import Transmitter, other_end

STRONGEST_RSL_DBM = 0.0  # ours: some 20 dB above what any receiver is made for
_RECORDED = ("median", "log", "tally")


def powers(survey: Survey) -> Iterator[Doubt]:
    """A transmitter gives about its rated power. Both stations may share one written rating."""
    ratings: dict[Location, Given] = {}
    outputs: dict[Location, list[physics.Output]] = defaultdict(list)
    for key, _ in survey.stations:
        if not (rating := survey.doubts.sound(survey.rating(key, "power"))):
            continue
        ratings[rating.at] = also_feeding(ratings.get(rating.at, rating), rating.feeds)
        for result in survey.results(key, "transmitter_power", "output_power"):
            if power := survey.doubts.sound(survey.reading(result, "power")):
                outputs[rating.at].append(physics.Output(power, _heard_db(survey, result)))
    for at, rating in ratings.items():
        yield from physics.power_against_rating(rating, outputs[at])


def forward_powers(survey: Survey) -> Iterator[Doubt]:
    """A VSWR test sends no more than the radio can. A signal generator may send far less."""
    given = survey.link.evaluation.tests.of("vswr")
    for key, station in survey.stations:
        session = given.at(key) if given else None
        rating = survey.doubts.sound(survey.rating(key, "power"))
        if not (session and rating):
            continue
        for line, reading in session.by_subject(survey.link.stations, key).items():
            feeds = frozenset(r.id for r in survey.results(key, "vswr") if r.subject == line)
            name = f"the forward power in the {line.label} at {station.name}"
            forward = written(reading, "forward", "W", name, feeds)
            if forward and forward.number > rating.number:
                yield from physics.power_against_rating(rating, [physics.Output(forward)])


def _heard_db(survey: Survey, power: Result) -> float | None:
    """Return the level over the predicted one at the receivers that hear this transmitter alone."""
    far = other_end(power.station)
    sending, receiving = (survey.link.stations.local(key) for key in (power.station, far))
    predicted = survey.predicted(far, "rsl").number

    def is_alone(heard: tuple[Transmitter, ...]) -> bool:
        return [slug(unit.name) for unit in heard] == [slug(power.subject.transmitter or "")]

    levels = [
        result.value.number
        for result in survey.results(far, "rsl", "median_rsl")
        if result.value.number is not None
        and is_alone(sending.heard_by(receiving.receiver(result.subject.receiver or "")))
    ]
    return median(levels) - predicted if levels and predicted is not None else None


def thermal_noise(survey: Survey) -> Iterator[Doubt]:
    """No level that a receiver reads lies under kTB, and no threshold under its own noise."""
    for key, station in survey.stations:
        width = _noise_bandwidth(survey, key)
        thresholds = [survey.rating(key, "threshold"), _entered(survey, key, "threshold", "dBm")]
        thresholds += _readings(survey, key, "fm_threshold", "threshold", "sweep")
        signals = _readings(survey, key, "median_rsl", *_RECORDED)
        for level in (*thresholds, *signals, *_readings(survey, key, "test_rsl", "rsl")):
            yield from physics.above_thermal_noise(level, width)
        figure = survey.doubts.sound(survey.rating(key, "noise_figure"))
        for level in thresholds:
            if not station.preamplifier:  # which would lower the radio's noise figure
                yield from physics.above_receiver_noise(level, width, figure)
            yield from physics.within(level, THRESHOLD_DBM)


def _readings(survey: Survey, key: str, measurand: str, *keys: str) -> list[Given | None]:
    return [survey.reading(result, *keys) for result in survey.results(key, measurand=measurand)]


def _noise_bandwidth(survey: Survey, key: str) -> Value:
    """Return the narrowest IF, rated or measured; else the least that the baseband needs.

    Threshold extension narrows the noise bandwidth towards that least.
    """
    rated = survey.doubts.sound(survey.rating(key, "if_bandwidth"))
    found = (result.value for result in survey.results(key, "if_bandpass", "if_bandwidth"))
    widths = [w for w in map(survey.doubts.trusted, found) if w.known]
    widths += [rated.value] if rated else []
    if widths and not survey.link.stations.local(key).threshold_extension:
        return min(widths, key=lambda width: width.number or 0)
    top = survey.doubts.sound(baseband_edge(survey, "high"))
    return entered(2 * top.number / 1000 if top else physics.BANDWIDTH_MHZ.low, "MHz")


def _entered(survey: Survey, key: str, name: str, unit: str) -> Given | None:
    """Return what the author put in place of a value predicted for a station."""
    both = survey.link.prediction.entered
    own = getattr(both, key)
    label = f"the entered {'RSL' if name == 'rsl' else name.replace('_', ' ')}"
    model = both if getattr(own, name, None) is None else own
    return written(model, name, unit, label, survey.following(name, at=key))


def _least_loss(survey: Survey, key: str) -> Value:
    return physics.least_path_loss(*(survey.predicted(key, n) for n in ("frequency", "distance")))


def budget(survey: Survey) -> Iterator[Doubt]:
    """An entered loss is not far under that of free space, and the predicted RSL can be."""
    for key, station in survey.stations:
        loss, least = _entered(survey, key, "path_loss", "dB"), _least_loss(survey, key)
        if loss and least.number is not None and loss.number < least.number:
            yield loss.doubted(WHY("low_loss", least=least))
        rsl = survey.predicted(key, "rsl")
        if rsl.number is None or rsl.number <= STRONGEST_RSL_DBM:
            continue
        if given := _entered(survey, key, "rsl", "dBm"):
            yield given.doubted(WHY("strong_rsl"))
        elif suspect := length_of(survey) or survey.rating(other_end(key), "power"):
            text, hint = WHY.each("strong_prediction", station=station.name, rsl=rsl)
            yield also_feeding(suspect, survey.following("rsl")).doubted(text, hint)


def free_space(survey: Survey) -> Iterator[Doubt]:
    """No RSL is above what free space allows. If all are, at both ends, the length is suspect."""
    medians = [
        (key, level)
        for key, _ in survey.stations
        for result in survey.results(key, "rsl", "median_rsl")
        if (level := survey.reading(result, *_RECORDED))
    ]
    most = {key: _strongest(survey, key) for key, _ in survey.stations}
    found = [
        doubt for key, level in medians for doubt in physics.below_free_space(level, most[key])
    ]
    everywhere = len(found) == len(medians) and {key for key, _ in medians} == set(most)
    if everywhere and (length := length_of(survey)) and length.feeds:
        yield length.doubted(*WHY.each("long_path"))
        return
    yield from found
    for key, _ in survey.stations:
        for result in survey.results(key, "link_npr", "test_rsl"):
            if level := survey.reading(result, "rsl"):
                yield from physics.below_free_space(level, most[key])


def _strongest(survey: Survey, key: str) -> Value:
    """Return the RSL from the highest distant power, over the least loss and lossless lines."""
    measured = survey.results(other_end(key), "transmitter_power", "output_level")
    levels = [survey.predicted(key, "transmit_power")]
    levels += (survey.doubts.trusted(result.value) for result in measured)
    power = max((level.number for level in levels if level.number is not None), default=None)
    gain, loss = survey.predicted(key, "antenna_gain"), _least_loss(survey, key)
    return derive(lambda dbm, db, lost: dbm + db - lost, "dBm", power, gain, loss)
