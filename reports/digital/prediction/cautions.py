"""Where a prediction leaves its methods' ranges, what it leaves out, and what looks wrong."""

from collections.abc import Iterator

from tepc.calc.antennas.dish import dish_gain_db
from tepc.calc.digital import multipath
from tepc.reports.digital.prediction.clear_air import P530, Multipath
from tepc.reports.digital.prediction.direction import Direction
from tepc.reports.digital.prediction.one_way import OneWay, Passage
from tepc.reports.digital.prediction.outages import (
    FREQUENCY_RANGE_GHZ,
    HEAVY_RAIN_MM_PER_H,
    Outages,
)
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import Origin

TAKEN_AS_CLEAR = Notice(Concern.ASSUMED, "No terrain is given, so the path is taken to be clear.")
_TAKE_CARE = "Check the inputs, and treat the availability as rough."
_DEEP_FADE_DB = 20
_SAME_SPACING_MHZ = 1.0  # ours: a spacing of 29.65 MHz is often written as 30
_LONGEST_IN_RAIN_KM = 60
_LEAST_EFFICIENCY = 0.15  # ours: 5.6 dB under the usual dish


def of_the_path(one: OneWay, passage: Passage) -> Iterator[Notice]:
    """Yield the notices on the ground and its clearance."""
    link, route = one.way.link, passage.route
    if link.path.terrains or not route.distance.known:  # a clear path needs no geometry
        yield from (notice for notice in route.notices if notice.concern is not Concern.REMARK)
    if not link.path.terrains and link.path.entered.attenuation is None:
        yield TAKEN_AS_CLEAR
    own = bool(link.prediction.clearance)
    if own and not passage.clearances:
        text = (
            "The required clearance is not judged: that takes the terrain, the antennas' heights "
            "and the frequency."
        )
        mend = "Give path.profile, path.tiles or path.level_ground, and each antenna.height."
        yield Notice(Concern.UNJUDGED, text, mend, link.prediction.where("clearance"))
    for tight in passage.clearances:
        if tight.spare_m < 0:
            text = (
                f"At k = {tight.rule.k:.2f} the path is {-tight.spare_m:.1f} m short of the "
                f"{'required' if own else 'usual'} clearance, {tight.point.distance_km:.2f} km "
                f"from {route.sites[0].name}."
            )
            mend = "Check the profile and the antennas' heights, or set prediction.clearance."
            at = link.path.where(link.path.terrains[0])
            yield Notice(Concern.FAULT if own else Concern.RANGE, text, mend, at)


def of_a_direction(one: OneWay) -> Iterator[Notice]:
    """Yield the notices on one direction."""
    yield from _of_the_equipment(one)
    yield from _of_diversity(one.way)
    yield from one.obstruction.notices
    way, (least, most) = one.way, FREQUENCY_RANGE_GHZ
    if (ghz := way.frequency_ghz) and not least <= ghz <= most:
        text = f"No fading is predicted at {ghz:g} GHz, which is outside {least:g} to {most:g} GHz."
        yield Notice(Concern.RANGE, text, "Check the frequency.", way.tx.where("transmitters"))
    if one.fading:
        yield from _left_out(one, one.fading)
        at = way.link.where("path")
        yield from (Notice(Concern.RANGE, t, _TAKE_CARE, at) for t in _ranges(one, one.fading))
    rated = any(r.measurand.name == "guaranteed_rate" and r.value.known for r in one.results)
    if rated:
        concern = Concern.ASSUMED if one.guarantee.origin is Origin.ASSUMED else Concern.REMARK
        yield Notice(concern, f"The guaranteed rate is that held for {one.guarantee} of the year.")
    if (count := one.way.working_carriers) > 1:
        text = f"The mean and guaranteed rates are those of all {count} working carriers together."
        yield Notice(Concern.REMARK, text)


def _of_diversity(way: Direction) -> Iterator[Notice]:
    given, second = way.link.diversity, way.rx.diversity_antenna
    if given and given.order == 1:
        if second or given.frequency_spacing:
            text = "The link is said to have no diversity, so its spacing earns no improvement."
            yield Notice(Concern.DOUBT, text, "Correct or remove order.", given.where("order"))
        return
    if second and not way.diversity_antenna:
        text = (
            f"The diversity antenna at {way.rx.name} is {second.spacing:g} m below the main one, "
            "which puts it in the ground. It earns no improvement."
        )
        mend = "Check spacing and antenna.height."
        yield Notice(Concern.DOUBT, text, mend, second.where("spacing"))
    stated, apart = given.frequency_spacing if given else None, way.frequency_spacing_mhz
    if given and stated and apart and stated - apart > _SAME_SPACING_MHZ:
        text = (
            f"The spacing for frequency diversity is {stated:g} MHz, but the transmitters at "
            f"{way.tx.name} are {apart:g} MHz apart. The prediction takes the latter."
        )
        mend = "Check frequency_spacing and the transmitters' frequencies."
        yield Notice(Concern.DOUBT, text, mend, given.where("frequency_spacing"))


def _of_the_equipment(one: OneWay) -> Iterator[Notice]:
    way, antenna, mhz = one.way, one.way.tx.antenna, one.way.frequency.number
    if one.budget.levels and ((lowest := one.budget.levels[0]).margin.number or 0) < 0:
        text = (
            f"From {way.label} the predicted level, {lowest.rsl}, leaves no margin even in "
            f"{lowest.mode.name}."
        )
        mend = "Check the length, the gains, the losses and the terrain."
        yield Notice(Concern.FAULT, text, mend, way.rx.where("radio"))
    if antenna.gain is not None and antenna.diameter and mhz:
        least, most = (
            dish_gain_db(diameter_m=antenna.diameter, frequency_mhz=mhz, efficiency=efficiency)
            for efficiency in (_LEAST_EFFICIENCY, 1.0)
        )
        if not least <= antenna.gain <= most:
            text = (
                f"The antenna at {way.tx.name} is given {antenna.gain:g} dBi, but a dish of "
                f"{antenna.diameter:.3g} m has {least:.0f} to {most:.0f} dBi at its frequency."
            )
            yield Notice(Concern.DOUBT, text, "Check both figures.", antenna.where("gain"))
    sent = {unit.polarisation for unit in way.tx.transmitters} - {None}
    if (stated := way.link.path.polarisation) and sent and stated not in sent:
        text = f"The path's polarization is {stated}, but {way.tx.name} sends on the other."
        at = way.link.path.where("polarisation")
        yield Notice(Concern.DOUBT, text, "Correct one, or remove path.polarisation.", at)
    if len(set(way.frequencies_mhz)) > 1:
        text = f"From {way.label} the first carrier is predicted, at {way.frequency}."
        yield Notice(Concern.REMARK, text)


def _left_out(one: OneWay, fading: Outages) -> Iterator[Notice]:
    way = one.way
    if fading.blocked:
        text = (
            "The ground cuts the direct ray. The methods for multipath hold only in line of "
            "sight, so any availability is a ceiling."
        )
        mend = "Check the profile and the antennas' heights."
        yield Notice(Concern.RANGE, text, mend, way.link.where("path"))
    elif fading.multipath:
        key = "signature" if isinstance(fading.multipath, P530) else "dispersive_margin"
        if names := [mode.name for mode in way.modes if getattr(mode, key) is None]:
            which = "" if len(names) == len(way.modes) else f" in {', '.join(names)}"
            figure = key.replace("_", " ")
            text = f"Selective fading is left out{which}, since the radio's {figure} is not given."
            yield Notice(Concern.ASSUMED, text)
    elif fading.too_short_for_multipath:
        yield Notice(Concern.ASSUMED, "Multipath is left out, as it may be on 5 km or less.")
    if fading.rain:
        wet = " and wet radomes are" if way.link.prediction.wet_radome_loss is None else " is"
        yield Notice(Concern.ASSUMED, f"Wet snow{wet} left out.")
        if way.polarisation is None:
            text = "The polarization is taken to be horizontal, which rain weakens more."
            yield Notice(Concern.ASSUMED, text)
    elif any(fading.of(level).allows_for_heavy_rain for level in one.budget.levels):
        text = (
            "The rain rate is not given. Where heavy rain would count, an availability is a bound "
            f"that allows for {HEAVY_RAIN_MM_PER_H:g} mm/h."
        )
        yield Notice(Concern.ASSUMED, text)
    elif not fading.lacks_rain:
        text = "Rain is left out: its rate is not given, and up to 7 GHz it seldom counts."
        yield Notice(Concern.ASSUMED, text)
    if way.co_channel and way.xpic_gain.origin is Origin.ASSUMED:
        text = f"A cross-polar canceller is taken to give the customary {way.xpic_gain}."
        yield Notice(Concern.ASSUMED, text)


def _outside(method: str, *terms: tuple[float, float, float, str]) -> Iterator[str]:
    if left := [f"{a:g} to {b:g} {unit}" for value, a, b, unit in terms if not a <= value <= b]:
        yield f"The method for {method} is customarily used for {' and '.join(left)} only."


def _ranges(one: OneWay, fading: Outages) -> Iterator[str]:
    km, ghz = fading.hop.distance_km, fading.hop.frequency_ghz
    if fading.rain:
        yield from _outside("rain", (km, 0, _LONGEST_IN_RAIN_KM, "km"))
        if one.way.co_channel:
            yield from _outside("cross-polar outage in rain", (ghz, 8, 35, "GHz"))
    if fading.multipath and not fading.too_short_for_multipath:
        yield from _multipath_ranges(one, fading.multipath)


def _multipath_ranges(one: OneWay, method: Multipath) -> Iterator[str]:
    hop = method.hop
    km, ghz = hop.distance_km, hop.frequency_ghz
    if not isinstance(method, P530):
        margins = ((it.mode.name, it.held_margin.number or 0) for it in one.budget.levels)
        if names := ", ".join(name for name, db in margins if 0 < db < _DEEP_FADE_DB):
            yield (
                f"The method is for deep fades, by custom those over {_DEEP_FADE_DB} dB, and "
                f"may understate the outage of {names}."
            )
        return
    terms = [
        (km, 7.5, 185.0, "km"),
        (ghz, multipath.lowest_frequency_ghz(distance_km=km), 37, "GHz"),
    ]
    if "dn1" in hop.climate.needed:
        terms.append((hop.climate["dn1"], *multipath.DN1_RANGE, "N/km"))
    yield from _outside("multipath", *((value, round(a, 2), b, u) for value, a, b, u in terms))
    if method.p0_percent > multipath.GREATEST_P0_PERCENT:
        yield (
            f"The multipath occurrence factor is over {multipath.GREATEST_P0_PERCENT:g} %, where "
            "the curve of shallow fades no longer holds."
        )
    if second := hop.way.diversity_antenna:
        fitted = (second.spacing, 3, 23, "m"), (ghz, 2, 11, "GHz"), (km, 43, 240, "km")
        yield from _outside("space diversity", *fitted)
