"""Where a station's passive reflectors stand."""

import math

from tepc.calc.propagation.geodesy import course, place_of
from tepc.reports.read.sources import Sources
from tepc.reports.read.terrain.profile_checks import lengths_differ
from tepc.reports.validate.antenna import PERISCOPE_REACH_M, Reflector
from tepc.reports.validate.station import Station


def at_last_reflector(station: Station) -> Station:
    """Return the station as the path sees it: standing where its outermost reflector does."""
    reflectors = station.antenna.reflectors
    if not reflectors:
        return station
    last = reflectors[-1]
    on_site = sum(reflector.distance for reflector in reflectors) <= PERISCOPE_REACH_M
    place = {
        key: getattr(station, key) if on_site and getattr(last, key) is None else getattr(last, key)
        for key in ("latitude", "longitude", "elevation")
    }
    antenna = station.antenna.model_copy(update={"height": last.height})
    name = last.name or f"{station.name} reflector"
    return station.model_copy(update={**place, "antenna": antenna, "name": name})


def warn_of_misplaced(station: Station, sources: Sources) -> None:
    """Warn of each leg whose length disagrees with the coordinates of its ends."""
    reflectors = station.antenna.reflectors
    for index, reflector in enumerate(reflectors):
        apart_km = _apart_km(reflectors[index - 1] if index else station, reflector)
        if apart_km is not None and lengths_differ(reflector.distance / 1000, apart_km):
            cause = (
                f"the leg is {reflector.distance / 1000:.2f} km long, but the coordinates of its "
                f"ends are {apart_km:.2f} km apart."
            )
            sources.warn(reflector.where("distance"), cause, "Check the distance and the places.")


def _apart_km(near: Station | Reflector, far: Station | Reflector) -> float | None:
    start, end = (place_of(each.latitude, each.longitude) for each in (near, far))
    if start is None or end is None:
        return None
    rise_m = (
        0.0 if near.elevation is None or far.elevation is None else far.elevation - near.elevation
    )
    return math.hypot(course(start, end).distance_km, rise_m / 1000)
