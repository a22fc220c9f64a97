"""What each missing input costs, and which inputs have no effect."""

from collections.abc import Iterator

from tepc.reports.digital.inputs.link import DigitalLink
from tepc.reports.digital.inputs.prediction import Fading
from tepc.reports.digital.prediction.climate import METHOD_KEYS
from tepc.reports.digital.prediction.one_way import OneWay, Passage
from tepc.reports.digital.prediction.outages import Outages
from tepc.reports.problems import Location, Problem
from tepc.reports.record.sheets import Concern, Notice

_CLIMATE = {  # in a document's words, and as the keys to give
    "log_k": ("the geoclimatic factor", "path.log_k"),
    "dn75": ("the subrefraction", "path.dn75"),
    "mean_elevation": ("the ground's mean elevation", "path.mean_elevation or a profile"),
    "dn1": ("the gradient of refractivity", "path.dn1"),
    "latitude": ("the latitude", "path.latitude"),
    "c_factor": ("the climate and terrain factor", "path.c_factor"),
    "heights": ("the antennas' heights", "each station's elevation and antenna.height"),
}
_NEED_TERRAIN = ("ground", "sea_level_refractivity", "surface_refractivity", "median")
_NO_LEVEL = "No receive level is predicted"
_CEILING = "Only a ceiling on the availability is predicted"


def _lack(cost: str, what: str, mend: str, at: Location) -> Notice:
    return Notice(Concern.INCOMPLETE, f"{cost}, for want of {what}.", f"Give {mend}.", at)


def missing(one: OneWay, passage: Passage) -> Iterator[Notice]:
    """Yield a notice for each input that a direction's prediction lacks."""
    yield from _for_the_budget(one, passage)
    yield from _for_the_modes(one)
    if one.fading:
        yield from _for_fading(one, one.fading)


def _for_the_budget(one: OneWay, passage: Passage) -> Iterator[Notice]:
    way, route = one.way, passage.route
    path = way.link.path
    if not route.distance.known:
        mend = "path.length, or both stations' latitude and longitude"
        yield _lack(_NO_LEVEL, "the path's length", mend, way.link.where("path"))
    elif path.terrains and not route.geometry:
        cost = "The clearance is not checked, and the path is taken to be clear"
        mend = "each station's antenna.height"
        yield _lack(cost, "the antennas' heights", mend, path.where(path.terrains[0]))
    if not way.frequency.known:
        mend = "transmitters: [{name: A, frequency: ...}]"
        yield _lack(
            _NO_LEVEL, f"the frequency of {way.tx.name}", mend, way.tx.where("transmitters")
        )
    for station in (way.tx, way.rx):
        if station.antenna.gain is None and station.antenna.diameter is None:
            what, mend = f"the antenna's gain at {station.name}", "antenna.gain or antenna.diameter"
            yield _lack(_NO_LEVEL, what, mend, station.where("antenna"))
    for station, line in zip((way.tx, way.rx), way.lines, strict=True):
        if line and line.run_loss_db is None:
            mend = "its loss; 0 dB for an IF cable to an outdoor radio"
            yield _lack(_NO_LEVEL, f"the line's loss at {station.name}", mend, line.where())
    if not one.budget.found["threshold_degradation"].known:
        what = f"the noise figure and channel width at {way.rx.name}"
        mend = "radio.noise_figure and radio.channel_width, or interference.degradation"
        yield _lack("No margin is predicted", what, mend, way.rx.where("interference"))


def _for_the_modes(one: OneWay) -> Iterator[Notice]:
    way = one.way
    if not way.modes:
        what = f"a mode that {way.rx.name} receives and {way.tx.name} sends"
        mend = "radio.modes at both stations, under the same names"
        yield _lack(_NO_LEVEL, what, mend, way.rx.where("radio"))
    for key, cost, station in (
        ("power", _NO_LEVEL, way.tx),
        ("threshold", "No margin is predicted", way.rx),
        ("rate", "No mean or guaranteed rate is predicted", way.rx),
    ):
        if names := ", ".join(mode.name for mode in way.modes if getattr(mode, key) is None):
            what = f"the {key} of {names} at {station.name}"
            yield _lack(cost, what, f"each mode's {key} in radio.modes", station.where("radio"))


def _for_fading(one: OneWay, fading: Outages) -> Iterator[Notice]:
    way, climate = one.way, fading.hop.climate
    at = way.link.where("path")
    mend = "path.rain_rate, exceeded for 0.01 % of the year, or path.maps.rain_rate"
    if fading.lacks_rain:
        yield _lack("No availability is predicted", "the path's rain rate", mend, at)
    elif any(fading.of(level).allows_for_heavy_rain for level in one.budget.levels[:1]):
        yield _lack(
            "Only a bound on the availability is predicted", "the path's rain rate", mend, at
        )
    if not (fading.multipath or fading.too_short_for_multipath or fading.blocked):
        lacking = climate.lacking
        if not fading.hop.heights_m and climate.method is not Fading.VIGANTS_BARNETT:
            lacking.append("heights")
        what, mend = (", ".join(_CLIMATE[key][n] for key in lacking) for n in (0, 1))
        cost = f"Multipath by {climate.method.label} is left out, so any availability is a ceiling"
        yield _lack(cost, what, mend, at)
    if way.co_channel and fading.multipath and way.antenna_xpd_db is None:
        what = "the antennas' cross-polar discrimination"
        yield _lack(_CEILING, what, "antenna.xpd at both stations", way.link.where("stations"))
    if way.co_channel and any(mode.c_over_i_db is None for mode in way.modes):
        what = f"the carrier-to-interference ratio that each mode needs at {way.rx.name}"
        yield _lack(_CEILING, what, "each mode's required_c_over_i", way.rx.where("radio"))
    diversity = way.link.diversity
    second = way.rx.diversity_antenna or way.tx.diversity_antenna
    if diversity and diversity.order > 1 and not (second or way.frequency_spacing_mhz):
        mend = "each station's diversity_antenna, or diversity.frequency_spacing"
        what = "the spacing of the antennas or channels"
        yield _lack("Diversity earns no improvement", what, mend, diversity.where())


def without_effect(link: DigitalLink, one: OneWay, method: Fading) -> Iterator[Problem]:
    """Yield a warning for each key that is given, but that this prediction does not read."""
    path = link.path
    others = {key for keys in METHOD_KEYS.values() for key in keys} - set(METHOD_KEYS[method])
    unread = [(path, key) for key in sorted(others & path.model_fields_set)]
    mend = "Remove it, or name its method in prediction.fading."
    for model, key in (*unread, *((path.maps, key) for key in sorted(others))):
        if getattr(model, key, None) is not None:
            yield Problem(model.where(key), f"{key} has no effect with {method}.", mend)
    key = "signature" if method is Fading.VIGANTS_BARNETT else "dispersive_margin"
    selective = "dispersive_margin" if method is Fading.VIGANTS_BARNETT else "signature"
    for mode in one.way.modes:
        if getattr(mode, key) is not None and getattr(mode, selective) is None:
            cause = f"{key} has no effect with {method}, so selective fading is left out."
            yield Problem(mode.where(key), cause, f"Give the mode's {selective}.")
            break
    if not path.terrains:
        for key in (key for key in _NEED_TERRAIN if key in path.model_fields_set):
            mend = "Give path.profile, path.tiles or path.level_ground, or remove it."
            yield Problem(path.where(key), f"{key} has no effect without terrain.", mend)
