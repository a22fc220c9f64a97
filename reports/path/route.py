"""A path before any frequency is chosen: its length, its azimuths and its geometry."""

from dataclasses import dataclass, replace

from tepc.calc.propagation.absorption import STANDARD_VAPOUR_G_PER_M3
from tepc.calc.propagation.atmosphere import STANDARD_REFRACTIVITY
from tepc.calc.propagation.geodesy import Course, Place, course, place_of
from tepc.calc.propagation.geometry import (
    Geometry,
    Horizon,
    HorizonRay,
    Rays,
    Refractivity,
    Terminal,
    from_terminals,
    smooth_earth_profile,
    survey,
)
from tepc.calc.propagation.ground import Polarization
from tepc.reports.read.sources import Sources
from tepc.reports.read.terrain.profile_checks import (
    LONGEST_PATH_KM,
    Known,
    Terrain,
    end_height_doubts,
    lengths_differ,
    terrain_of,
)
from tepc.reports.read.terrain.profiles import read_profile_file
from tepc.reports.read.terrain.tiles import cut_profile
from tepc.reports.record.record import Mode
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import DNA, Value, assumed, computed, entered
from tepc.reports.record.wording import upper_first
from tepc.reports.validate.link import Link
from tepc.reports.validate.path import PathEnd, RadioPath, Tiles
from tepc.reports.validate.station import Station


@dataclass(frozen=True, slots=True)
class Site:
    """What a station's own description says of its end of the path."""

    name: str
    place: Place | None = None
    elevation_m: float | None = None
    height_m: float | None = None
    """Of the antenna, above the ground."""


@dataclass(frozen=True, slots=True)
class Route:
    """A path from station a, taken as the transmitter, to station b. Loss is the same both ways."""

    path: RadioPath
    sites: tuple[Site, Site]
    polarisation: Polarization | None
    course: Course | None
    distance: Value
    sea_level_refractivity: Value
    geometry: Geometry | None
    notices: tuple[Notice, ...]

    @property
    def azimuths(self) -> tuple[Value, Value]:
        """From a to b and from b to a, clockwise from true north."""
        if self.course is None:
            return DNA, DNA
        out, back = self.course.azimuth_deg, self.course.back_azimuth_deg
        return computed(out, "°", 2), computed(back, "°", 2)

    @property
    def refractivity(self) -> Refractivity:
        """N_s or N_0, whichever is given; else the standard N_s."""
        n_s, n_0 = self.path.surface_refractivity, self.sea_level_refractivity.number
        if n_0 and not n_s:
            return Refractivity(n_0, at_sea_level=True)
        return Refractivity(n_s or STANDARD_REFRACTIVITY)

    @property
    def surface_refractivity(self) -> Value:
        if self.path.surface_refractivity or not self.geometry:
            return entered(self.path.surface_refractivity)
        origin = computed if self.sea_level_refractivity.known else assumed
        return origin(self.geometry.refractivity)


def vapour_of(path: RadioPath) -> Value:
    """Return the density of water vapour at sea level."""
    return entered(path.water_vapour, "g/m³").otherwise(assumed(STANDARD_VAPOUR_G_PER_M3, "g/m³"))


def route_of(link: Link, sources: Sources) -> Route:
    """Return a link's path, with its terrain read. Doubts about the terrain become warnings."""
    a, b = link.stations.a, link.stations.b
    sent = (unit.polarisation for unit in (*a.transmitters, *b.transmitters) if unit.polarisation)
    return route_between(link.path, (_site(a), _site(b)), sources, next(sent, None))


def _site(station: Station) -> Site:
    place = place_of(station.latitude, station.longitude)
    return Site(station.name, place, station.elevation, station.antenna.height or None)


def route_between(
    path: RadioPath, sites: tuple[Site, Site], sources: Sources, sent: Polarization | None = None
) -> Route:
    """Return the path between two sites, whose transmitters may give its polarisation."""
    a, b = sites
    way = course(a.place, b.place) if a.place and b.place and a.place != b.place else None
    distance = entered(path.length, "km", 2).otherwise(
        computed(way.distance_km if way else None, "km", 2)
    )
    if way and path.length and lengths_differ(path.length, way.distance_km):
        cause = (
            f"the path is {distance} long, but the coordinates are {way.distance_km:.2f} km apart."
        )
        sources.warn(path.where("length"), cause, "Check the length and the coordinates.")
    if distance.number and distance.number > LONGEST_PATH_KM:
        cause = f"the stations are {distance} apart, which is beyond tropospheric range."
        sources.warn(path.where("length"), cause, "Check the length and the coordinates' signs.")
    n_0 = entered(path.sea_level_refractivity)
    route = Route(path, sites, path.polarisation or sent, way, distance, n_0, None, ())
    terrain = _terrain(route, sources)
    if terrain:
        sources.warnings.extend(terrain.doubts)
        route = _with_terrain(route, terrain)
    if lacking := _lacking(route, terrain):
        return _noted(route, Concern.INCOMPLETE, f"The path's geometry is not known: {lacking}.")
    try:
        return replace(route, geometry=_with_entries(_geometry(route, terrain), path))
    except ValueError as error:
        mend = "Check the horizons, and the stations' elevations and antenna heights."
        raise path.refuse("a", f"{error}.", mend) from None


def _noted(route: Route, concern: Concern, *texts: str) -> Route:
    return replace(route, notices=(*route.notices, *(Notice(concern, text) for text in texts)))


def _with_terrain(route: Route, terrain: Terrain) -> Route:
    doubts = (f"{upper_first(d.cause)} {d.mend}" for d in terrain.doubts)
    route = _noted(_noted(route, Concern.ASSUMED, *terrain.remarks), Concern.RANGE, *doubts)
    if route.path.level_ground is None:
        route = replace(route, distance=computed(terrain.profile.length_km, "km", 2))
    stated = terrain.sea_level_refractivity
    if stated and not (route.path.sea_level_refractivity or route.path.surface_refractivity):
        route = replace(route, sea_level_refractivity=assumed(stated, "", 1))
        text = f"The sea-level refractivity, {stated:.1f}, is the one in the profile's file."
        route = _noted(route, Concern.ASSUMED, text)
    return route


def _terrain(route: Route, sources: Sources) -> Terrain | None:
    path, (a, b), length_km = route.path, route.sites, route.distance.number
    known = Known(
        (a.name, b.name), length_km, (a.elevation_m, b.elevation_m), places=(a.place, b.place)
    )
    if path.profile:
        given = path.profile
        known = replace(
            known,
            units=(given.distance_unit or "", given.elevation_unit or ""),
            backward=None if given.starts_at is None else given.starts_at == "b",
        )
        return terrain_of(read_profile_file(sources, given.file.name, given.file.asked_at), known)
    if path.tiles:
        return _from_tiles(route, path.tiles, known, sources)
    if path.level_ground is None or length_km is None:
        return None
    level = smooth_earth_profile(distance_km=length_km, elevation_m=path.level_ground)
    for index, site in ((0, a), (-1, b)):
        if site.elevation_m is not None and site.elevation_m < path.level_ground:
            cause = f"{site.name}, at {site.elevation_m:g} m, lies below the level ground."
            raise path.refuse("level_ground", cause, "Correct one or the other, or give a profile.")
        level.elevations_m[index] = (
            path.level_ground if site.elevation_m is None else site.elevation_m
        )
    return Terrain(level)


def _from_tiles(route: Route, tiles: Tiles, known: Known, sources: Sources) -> Terrain:
    (a, b), at = route.sites, tiles.where("folder")
    if not (a.place and b.place and route.course):
        cause = "a profile cannot be cut from tiles without two different station positions."
        raise tiles.refuse("folder", cause, "Give each station's latitude and longitude.")
    if route.course.distance_km > LONGEST_PATH_KM:
        cause = f"the stations are {route.course.distance_km:,.0f} km apart."
        raise tiles.refuse("folder", cause, "Check the signs of their coordinates.")
    folder = sources.name(tiles.folder, at)
    cut = cut_profile(sources, folder, at, (a.place, b.place), sea_tiles=tiles.sea_tiles)
    return replace(cut, doubts=(*cut.doubts, *end_height_doubts(cut.profile, known, at)))


def _lacking(route: Route, terrain: Terrain | None) -> str:
    """Return what keeps the geometry from being worked out, if anything does."""
    path = route.path
    if not route.distance.known:
        return "neither its length nor both stations' coordinates are given"
    if (route.distance.number or 0) > LONGEST_PATH_KM:
        return f"the methods do not reach beyond {LONGEST_PATH_KM:,.0f} km"
    if not path.terrains and path.mode is not Mode.LINE_OF_SIGHT:
        return "it has no profile, tiles or horizons, and its mode is not line-of-sight"
    if not path.terrains and not (path.a.effective_height and path.b.effective_height):
        return "it has no terrain data, and the antennas' effective heights are not given"
    for site in route.sites:
        if site.height_m is None:
            return f"the antenna height at {site.name} is not given"
        if site.elevation_m is None and not terrain:
            return f"the elevation of {site.name} is not given"
    return ""


def _geometry(route: Route, terrain: Terrain | None) -> Geometry:
    path, (a, b) = route.path, route.sites
    assert a.height_m and b.height_m and route.distance.number  # noqa: PT018
    if terrain:
        return survey(
            terrain.profile,
            tx_height_m=a.height_m,
            rx_height_m=b.height_m,
            refractivity=route.refractivity,
        )
    return from_terminals(
        distance_km=route.distance.number,
        tx=_terminal(a.elevation_m or 0.0, a.height_m, path.a),
        rx=_terminal(b.elevation_m or 0.0, b.height_m, path.b),
        refractivity=route.refractivity,
    )


def _terminal(ground_m: float, height_m: float, end: PathEnd) -> Terminal:
    horizon = None
    if end.horizon_distance and end.horizon_elevation is not None:
        horizon = Horizon(end.horizon_distance, end.horizon_elevation)
    return Terminal(ground_m, ground_m + height_m, height_m, horizon)


def _with_entries(geometry: Geometry, path: RadioPath) -> Geometry:
    """Return the geometry with the effective heights and angle corrections that were entered."""

    def raised(terminal: Terminal, end: PathEnd) -> Terminal:
        height_m = end.effective_height or terminal.effective_height_m
        return replace(terminal, effective_height_m=height_m)

    def bent(ray: HorizonRay, end: PathEnd) -> HorizonRay:
        given = end.angle_correction
        return ray if given is None else replace(ray, correction_rad=given / 1000)

    rays = geometry.rays and Rays(bent(geometry.rays.tx, path.a), bent(geometry.rays.rx, path.b))
    tx, rx = raised(geometry.tx, path.a), raised(geometry.rx, path.b)
    return replace(geometry, tx=tx, rx=rx, rays=rays)
