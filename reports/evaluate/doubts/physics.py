"""What holds for any radio link. Each rule yields its doubts, and passes over what is not given.

The bounds are our own. They are wide, since they are to catch a slip of a unit, a sign or a
decimal point, and never an unusual link or a faulty one.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import median_high

from tepc.calc.antennas.dish import dish_gain_db
from tepc.calc.decibels import to_db
from tepc.calc.fm.quieting import receiver_noise_dbm
from tepc.calc.propagation.free_space import free_space_loss_db
from tepc.reports.evaluate.doubts.doubt import Doubt, Given
from tepc.reports.evaluate.wording import Wording
from tepc.reports.record.value import Value, computed, derive, entered

WIDEST_PLAN = 3.0  # times the middle frequency; cross-band diversity spans 4 to 11 GHz
LEAST_EFFICIENCY = 0.1  # of a dish; real ones have 0.4 to 0.7
LENGTH_RATIO = 1.25  # 2 dB of free space loss; miles for kilometres is 1.6
REFLECTION_GAIN_DB = 6.0  # a ground reflection in phase doubles the field
MOST_OVER_RATING_DB = 6.0
MOST_UNDER_RATING_DB = 20.0
PREFIX_DB = 30.0  # from mW to W, or from dBm to dBW
NEAR_PREFIX_DB = 3.0
_WHY = Wording(__package__)


@dataclass(frozen=True, slots=True)
class Span:
    """The range that is met in practice, in the unit of the values that are held to it."""

    low: float = -math.inf
    high: float = math.inf
    hint: str = ""

    def holds(self, number: float) -> bool:
        """Whether a number lies in it."""
        return self.low <= number <= self.high


CARRIER_MHZ = Span(30, 100_000)
PATH_KM = Span(0.1, 1500)
LINE_OF_SIGHT_KM = Span(0.1, 400)
BEYOND_HORIZON_KM = Span(1, 1500)
DISH_M = Span(0.1, 50)
HEIGHT_M = Span(1)
LINE_M = Span(0.1, 600)
LINE_LOSS_DB = Span(high=25)
LINE_DB_PER_100_M = Span(0.1)
POWER_W = Span(1e-5, 2e5)
NOISE_FIGURE_DB = Span(0.3, 40)
BANDWIDTH_MHZ = Span(0.1, 2500)


def within(given: Given | None, span: Span) -> Iterator[Doubt]:
    """Doubt a value that lies outside all practice."""
    if given and not span.holds(given.number):
        side, end = ("under", span.low) if given.number < span.low else ("over", span.high)
        bound = entered(end, given.value.unit)
        yield given.doubted(_WHY("outside_practice", side=side, bound=bound), span.hint)


def in_one_band(carriers: Sequence[Given]) -> Iterator[Doubt]:
    """Doubt the frequencies, in MHz, that lie outside radio relay or far from the link's others."""
    usual = [given for given in carriers if CARRIER_MHZ.holds(given.number)]
    if not usual:
        yield from (doubt for given in carriers for doubt in within(given, CARRIER_MHZ))
        return
    middle = median_high(given.number for given in usual)
    for given in carriers:
        if not 1 / WIDEST_PLAN <= given.number / middle <= WIDEST_PLAN:
            yield given.doubted(_WHY("other_band", middle=entered(middle, "MHz")))


def tuned_to_a_sender(receiver: Given, senders: Sequence[Given], distant: str) -> Iterator[Doubt]:
    """Doubt a receiver's frequency, in MHz, on which the distant station does not send."""
    if senders and not any(abs(receiver.number - sent.number) < 1e-6 for sent in senders):
        sent_on = " and ".join(dict.fromkeys(str(sent.value) for sent in senders))
        yield receiver.doubted(*_WHY.each("nothing_sent", distant=distant, frequencies=sent_on))


def length_against_coordinates(length: Given | None, apart_km: float | None) -> Iterator[Doubt]:
    """Doubt a length, in km, that is far from the distance between the two ends."""
    if length and apart_km and not 1 / LENGTH_RATIO <= length.number / apart_km <= LENGTH_RATIO:
        yield length.doubted(*_WHY.each("coordinates", apart=computed(apart_km, "km", 2)))


def gain_against_dish(gain: Given | None, dish: Given | None, carrier: Value) -> Iterator[Doubt]:
    """Doubt a gain that a dish of that many metres cannot have, or far exceeds."""
    if not (gain and dish and carrier.number):
        return
    most = dish_gain_db(diameter_m=dish.number, frequency_mhz=carrier.number, efficiency=1)
    least = most + to_db(LEAST_EFFICIENCY)
    if not least <= gain.number <= most:
        side, end = ("at most", most) if gain.number > most else ("at least", least)
        why = _WHY.under(dish=dish, carrier=carrier.shown(0))
        yield gain.doubted(*why.each("dish_gain", side=side, gain=computed(end, "dBi")))


def dish_above_ground(dish: Given | None, height: Given | None) -> Iterator[Doubt]:
    """Doubt a diameter that would put the dish's rim under the ground. Both are in metres."""
    if dish and height and dish.number / 2 > height.number:
        yield dish.doubted(*_WHY.each("dish_height", height=height))


def above_thermal_noise(level: Given | None, bandwidth: Value) -> Iterator[Doubt]:
    """Doubt a receiver's threshold or signal, in dBm, under kTB in a bandwidth in MHz."""
    floor = derive(receiver_noise_dbm, "dBm", if_bandwidth_mhz=bandwidth, noise_figure_db=0.0)
    if level and floor.number is not None and level.number < floor.number:
        yield level.doubted(*_WHY.each("thermal_noise", floor=floor, bandwidth=bandwidth))


def above_receiver_noise(
    level: Given | None, bandwidth: Value, figure: Given | None
) -> Iterator[Doubt]:
    """Doubt a threshold, in dBm, under kTB plus the receiver's noise figure."""
    if level and figure and bandwidth.number:
        floor = receiver_noise_dbm(if_bandwidth_mhz=bandwidth.number, noise_figure_db=figure.number)
        if level.number < floor:
            why = _WHY.under(floor=computed(floor, "dBm"), bandwidth=bandwidth, figure=figure)
            yield level.doubted(*why.each("receiver_noise"))


def least_path_loss(carrier: Value, length: Value) -> Value:
    """Return the free space loss, less the most that a reflection can add to the signal."""
    loss = derive(free_space_loss_db, "dB", frequency_mhz=carrier, distance_km=length)
    return derive(float.__sub__, "dB", loss, REFLECTION_GAIN_DB)


def below_free_space(level: Given, most: Value) -> Iterator[Doubt]:
    """Doubt a received level above the most that the power, the antennas and the length allow."""
    if most.number is not None and level.number > most.number:
        yield level.doubted(*_WHY.each("free_space", most=most))


@dataclass(frozen=True, slots=True)
class Output:
    """A transmitter's measured power in watts, and what the distant receiver makes of it."""

    power: Given
    heard_db: float | None = None  # the received level, over that predicted from the rating


def power_against_rating(rating: Given, outputs: Sequence[Output]) -> Iterator[Doubt]:
    """Doubt the powers that are far from their rating, or else the rating.

    The received level tells which is wrong. Where it bears out a low power, and nothing points to
    a slip in the rating, the transmitter is faulty and there is no doubt.
    """
    gaps = [(output, to_db(output.power.number / rating.number)) for output in outputs]
    far = [pair for pair in gaps if not -MOST_UNDER_RATING_DB <= pair[1] <= MOST_OVER_RATING_DB]
    all_far = len(far) == len(gaps)
    for output, gap_db in far:
        heard_db = output.heard_db
        if heard_db is None:
            borne_out = all_far and len(far) > 1
        else:
            borne_out = abs(heard_db - gap_db) < abs(heard_db)
        by_a_prefix = abs(gap_db + PREFIX_DB) <= NEAR_PREFIX_DB
        if not borne_out:
            yield output.power.doubted(*_WHY.each("power", rating=rating))
        elif gap_db > 0 or (all_far and (by_a_prefix or len(far) > 1)):
            yield rating.doubted(_WHY("rating", power=output.power))
