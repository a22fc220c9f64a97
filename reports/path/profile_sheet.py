"""Distance and azimuths, and worksheet B-1: the path profile."""

from collections.abc import Iterator

import numpy as np

from tepc.calc.propagation.atmosphere import EARTH_RADIUS_KM
from tepc.calc.propagation.free_space import Array, fresnel_radius_m
from tepc.calc.propagation.geodesy import Course
from tepc.calc.propagation.geometry import Geometry, Rays, smooth_earth_profile
from tepc.calc.propagation.line_of_sight import Basis, LineOfSight
from tepc.calc.propagation.prediction import Mode, Prediction
from tepc.calc.propagation.profile import Clearance, Profile, earth_bulge_m
from tepc.reports.path.route import Route
from tepc.reports.record.plots import Axis, Mark, Plot, Series, Style, series
from tepc.reports.record.sheets import Concern, Line, Notice, Table, Worksheet, table
from tepc.reports.record.value import computed
from tepc.reports.record.wording import position

_K_FACTORS = {"4/3": 4 / 3, "2/3": 2 / 3}
_MOST_POINTS = 700
_CLEARANCE_METHOD = Notice(
    Concern.METHOD,
    "At d₁ and d₂ km from the two ends, the earth's bulge is d₁d₂/(12.74 K) m and the first "
    "Fresnel zone has a radius of 17.3 √(d₁d₂/(f d)) m, with f in GHz. A negative clearance is an "
    "obstruction. Trees and buildings count only if the profile includes them.",
)


def route_sheets(
    route: Route, frequency_mhz: float | None, prediction: Prediction | None = None
) -> tuple[Worksheet, ...]:
    """Return the sheets that describe the path itself, as far as it is known."""
    sheets = [_course_sheet(route, route.course)] if route.course else []
    geometry = route.geometry
    if geometry and (geometry.profile or geometry.rays):
        sheets.append(_profile_sheet(route, geometry, frequency_mhz, prediction))
    return tuple(sheets)


def _course_sheet(route: Route, way: Course) -> Worksheet:
    lines = []
    for site in route.sites:
        latitude, longitude = site.place or (0.0, 0.0)
        lines.append(
            Line(f"Latitude of {site.name}", "", position(latitude, "NS"), "", f"{latitude:.6f}°")
        )
        lines.append(
            Line(
                f"Longitude of {site.name}", "", position(longitude, "EW"), "", f"{longitude:.6f}°"
            )
        )
    method = "The geodesic on the WGS 84 ellipsoid"
    lines.append(Line("Distance", "d", computed(way.distance_km, "km", 3), reference=method))
    for site, azimuth in zip(route.sites, route.azimuths, strict=True):
        lines.append(Line(f"Azimuth at {site.name}", "", azimuth, "", "Clockwise from true north"))
    return Worksheet("", "Distance and azimuths", tuple(lines))


def _profile_sheet(
    route: Route, geometry: Geometry, frequency_mhz: float | None, prediction: Prediction | None
) -> Worksheet:
    clearances = _clearances(geometry, frequency_mhz)
    tables = [_sites_table(route, geometry)]
    if clearances:
        tables.append(_clearance_table(clearances))
    ground = geometry.profile or smooth_earth_profile(distance_km=geometry.distance_km)
    if geometry.rays:
        drawn = list(_beyond_horizon(geometry, geometry.rays, ground))
    else:
        usual = _outline("Ground, K = 4/3", ground, 4 / 3 * EARTH_RADIUS_KM, Style.GROUND)
        drawn = [usual, *_reflection(ground, prediction)]
    drawn += _direct_ray(geometry, frequency_mhz if geometry.profile else None)
    if clearances and not (prediction and prediction.reference.mode is Mode.TROPOSCATTER):
        drawn += _when_worst(geometry, ground, clearances)
    a, b = (site.name for site in route.sites)
    plot = Plot(
        "profile",
        f"Path profile from {a} to {b}",
        Axis(f"Distance from {a} (km)"),
        Axis("Height above sea level, with the earth's bulge (m)"),
        tuple(item for item in drawn if isinstance(item, Series)),
        tuple(item for item in drawn if isinstance(item, Mark)),
    )
    notices = (_CLEARANCE_METHOD,) if clearances else ()
    return Worksheet("B-1", "Path profile", (), tuple(tables), (plot,), notices)


def _clearances(geometry: Geometry, frequency_mhz: float | None) -> dict[str, Clearance]:
    if not (geometry.profile and frequency_mhz):
        return {}
    return {
        name: geometry.profile.worst_clearance(
            tx_m=geometry.tx.antenna_m,
            rx_m=geometry.rx.antenna_m,
            radius_km=k * EARTH_RADIUS_KM,
            frequency_mhz=frequency_mhz,
        )
        for name, k in _K_FACTORS.items()
    }


def _sites_table(route: Route, geometry: Geometry) -> Table:
    ends = zip(route.sites, (geometry.tx, geometry.rx), geometry.elevations_rad, strict=True)
    aim = "Horizon" if geometry.rays else "Direct ray"
    return table(
        "The antennas",
        ("Station", "Ground (m)", "Mast (m)", "Above sea level (m)", f"{aim} elevation (mrad)"),
        (
            (
                site.name,
                computed(end.ground_m, "m"),
                computed(site.height_m, "m"),
                computed(end.antenna_m, "m"),
                computed(1000 * angle_rad, "mrad", 2),
            )
            for site, end, angle_rad in ends
        ),
    )


def _clearance_table(clearances: dict[str, Clearance]) -> Table:
    return table(
        "Worst clearance of the direct ray",
        ("K", "At (km)", "Clearance (m)", "First Fresnel radius (m)", "Clearance in radii"),
        (
            (
                k,
                computed(worst.distance_km, "km", 2),
                computed(worst.clearance_m, "m"),
                computed(worst.fresnel_radius_m, "m"),
                computed(worst.ratio, "", 2),
            )
            for k, worst in clearances.items()
        ),
    )


def _outline(label: str, ground: Profile, radius_km: float, style: Style) -> Series:
    """Return the ground with its bulge, thinned to the highest point of each short stretch."""
    heights_m = ground.bulged_m(radius_km)
    stretches = np.array_split(np.arange(heights_m.size), min(heights_m.size, _MOST_POINTS))
    kept = np.unique([0, *(s[heights_m[s].argmax()] for s in stretches), heights_m.size - 1])
    return series(label, ground.distances_km[kept], heights_m[kept], style)


def _bulge_m(geometry: Geometry, x_km: float, radius_km: float) -> float:
    return earth_bulge_m(d1_km=x_km, d2_km=geometry.distance_km - x_km, radius_km=radius_km)


def _when_worst(
    geometry: Geometry, ground: Profile, clearances: dict[str, Clearance]
) -> Iterator[Series | Mark]:
    yield _outline("Ground, K = 2/3", ground, 2 / 3 * EARTH_RADIUS_KM, Style.EARLIER)
    ends_m = (geometry.tx.antenna_m, geometry.rx.antenna_m)
    for k, worst in clearances.items():
        ray_m = float(np.interp(worst.distance_km, (0, geometry.distance_km), ends_m))
        yield Mark(f"Worst clearance, K = {k}", worst.distance_km, ray_m - worst.clearance_m)


def _reflection(ground: Profile, prediction: Prediction | None) -> Iterator[Mark]:
    direct = prediction.reference.direct if prediction else None
    if isinstance(direct, LineOfSight) and direct.reflection:
        x_km = direct.reflection.ray.d1_km
        drawn_m = ground.bulged_m(4 / 3 * EARTH_RADIUS_KM)
        label = "Reflection point" + (" (irregular)" if direct.basis is Basis.IRREGULAR else "")
        yield Mark(label, x_km, float(np.interp(x_km, ground.distances_km, drawn_m)))


def _beyond_horizon(geometry: Geometry, rays: Rays, ground: Profile) -> Iterator[Series | Mark]:
    radius_km = geometry.radius_km
    label = (
        f"{'Ground' if geometry.profile else 'Sea level'}, K = {radius_km / EARTH_RADIUS_KM:.2f}"
    )
    yield _outline(label, ground, radius_km, Style.GROUND)
    distances_km, heights_m = geometry.ray_points
    heights_m[1] += _bulge_m(geometry, distances_km[1], radius_km)
    yield series("Horizon rays", distances_km, heights_m, Style.CURVE)
    for word, ray, x_km in (
        ("Transmit", rays.tx, rays.tx.horizon.distance_km),
        ("Receive", rays.rx, geometry.distance_km - rays.rx.horizon.distance_km),
    ):
        height_m = ray.horizon.elevation_m + _bulge_m(geometry, x_km, radius_km)
        yield Mark(f"{word} horizon", x_km, height_m)


def _direct_ray(geometry: Geometry, frequency_mhz: float | None) -> Iterator[Series]:
    tx, rx, length_km = geometry.tx, geometry.rx, geometry.distance_km
    masts_m = (tx.ground_m, tx.antenna_m, None, rx.ground_m, rx.antenna_m)
    yield series("Direct ray", (0, length_km), (tx.antenna_m, rx.antenna_m), Style.CURVE)
    yield series("", (0, 0, 0, length_km, length_km), masts_m, Style.LIMIT)
    if frequency_mhz:
        turn: Array = np.linspace(0, 2 * np.pi, 121)
        x_km = length_km * (1 - np.cos(turn)) / 2
        zone_m = fresnel_radius_m(d1_km=x_km, d2_km=length_km - x_km, frequency_mhz=frequency_mhz)
        ray_m = np.interp(x_km, (0, length_km), (tx.antenna_m, rx.antenna_m))
        yield series(
            "First Fresnel zone", x_km, ray_m + np.sign(np.sin(turn)) * zone_m, Style.CURVE
        )
