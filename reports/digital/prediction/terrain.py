"""The ground beneath a hop: the antennas' heights, the clearance and its plot."""

from dataclasses import dataclass

import numpy as np

from tepc.calc.digital.clearance import ClearanceRule, p530_rules
from tepc.calc.propagation.atmosphere import EARTH_RADIUS_KM
from tepc.calc.propagation.free_space import fresnel_radius_m
from tepc.calc.propagation.geometry import Geometry
from tepc.calc.propagation.profile import Clearance, Profile
from tepc.reports.digital.inputs.link import DigitalLink
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder, as_typed
from tepc.reports.path.route import Route
from tepc.reports.record.plots import Axis, Mark, Plot, Series, Style, series
from tepc.reports.record.sheets import Concern, table
from tepc.reports.record.value import Value, computed, derive, entered

_MOST_POINTS = 400
_CLEARANCE_METHOD = (
    "At d₁ and d₂ km from the ends the earth's bulge is d₁d₂/(12.74 k) m, and the first Fresnel "
    "zone has a radius F₁ of 17.3 √(d₁d₂/(f d)) m, here at {:g} GHz. Trees and buildings count "
    "only if the profile includes them."
)


@dataclass(frozen=True, slots=True)
class Tightest:
    """The point at which a rule of clearance has the least to spare."""

    rule: ClearanceRule
    point: Clearance

    @property
    def spare_m(self) -> float:
        return self.rule.spare_m(self.point)


def work_sites(sheet: WorksheetBuilder, route: Route) -> tuple[Value, Value]:
    """Write the path's length and ends, and return the antennas' heights above sea level."""
    sheet.heading("Path")
    sheet.step("Length", "d", route.distance)
    geometry, heights = route.geometry, []
    grounds = (geometry.tx.ground_m, geometry.rx.ground_m) if geometry else (None, None)
    for n, (site, azimuth) in enumerate(zip(route.sites, route.azimuths, strict=True)):
        if azimuth.known:
            sheet.line(f"Azimuth at {site.name}", "", azimuth, "", "Clockwise from true north")
        ground = computed(grounds[n], "m").otherwise(as_typed(entered(site.elevation_m, "m")))
        mast = as_typed(entered(site.height_m, "m"))
        height = derive(lambda *m: sum(m), "m", ground, mast)
        definition = f"Antenna above sea level at {site.name}"
        reference = f"Ground {ground}, mast {mast}"
        heights.append(sheet.step(definition, f"h_{n + 1}", height, "", reference))
    return heights[0], heights[1]


def work_clearance(
    sheet: WorksheetBuilder, link: DigitalLink, route: Route, frequency_ghz: float | None
) -> list[Tightest]:
    """Write the clearance and the profile's plot, if the terrain is known."""
    geometry = route.geometry
    if not (geometry and geometry.profile and frequency_ghz):
        return []
    rules = [ClearanceRule(it.k, it.fresnel, it.extra) for it in link.prediction.clearance]
    ends = {"tx_m": geometry.tx.antenna_m, "rx_m": geometry.rx.antenna_m}
    points = [
        Tightest(rule, rule.tightest_point(geometry.profile, **ends, frequency_ghz=frequency_ghz))
        for rule in rules or p530_rules(distance_km=geometry.distance_km)
    ]
    columns = ("k", "At (km)", "Clearance (m)", "F₁ (m)", "Needed", "To spare (m)", "Met")
    rows = (
        (
            computed(it.rule.k, "", 2),
            computed(it.point.distance_km, "km", 2),
            computed(it.point.clearance_m, "m"),
            computed(it.point.fresnel_radius_m, "m"),
            _needed(it.rule),
            computed(it.spare_m, "m"),
            "Yes" if it.spare_m >= 0 else "NO",
        )
        for it in points
    )
    sheet.tables.append(table("Clearance at the tightest point", columns, rows))
    sheet.note(Concern.METHOD, _CLEARANCE_METHOD.format(frequency_ghz))
    sheet.plots.append(_plot(route, geometry, geometry.profile, points, frequency_ghz))
    return points


def _needed(rule: ClearanceRule) -> str:
    return f"{rule.fresnel_fraction:g} F₁" + (f" + {rule.extra_m:g} m" if rule.extra_m else "")


def _plot(
    route: Route, geometry: Geometry, ground: Profile, points: list[Tightest], frequency_ghz: float
) -> Plot:
    tx, rx, length_km = geometry.tx, geometry.rx, geometry.distance_km
    ends = (0, length_km), (tx.antenna_m, rx.antenna_m)
    x_km = length_km * (1 - np.cos(np.linspace(0, np.pi, 61))) / 2
    zone_m = fresnel_radius_m(d1_km=x_km, d2_km=length_km - x_km, frequency_mhz=1e3 * frequency_ghz)
    masts_m = (tx.ground_m, tx.antenna_m, None, rx.ground_m, rx.antenna_m)
    ks = sorted({it.rule.k for it in points}, reverse=True)
    drawn = (
        *(_outline(ground, k, Style.GROUND if k == ks[0] else Style.EARLIER) for k in ks),
        series("Direct ray", *ends, Style.CURVE),
        series("First Fresnel zone", x_km, np.interp(x_km, *ends) - zone_m, Style.CURVE),
        series("", (0, 0, 0, length_km, length_km), masts_m, Style.LIMIT),
    )
    marks = tuple(
        Mark(
            f"Tightest point, k = {it.rule.k:.2f}",
            it.point.distance_km,
            float(np.interp(it.point.distance_km, *ends)) - it.point.clearance_m,
        )
        for it in points
    )
    a, b = (site.name for site in route.sites)
    axes = Axis(f"Distance from {a} (km)"), Axis("Height, with the earth's bulge (m)")
    return Plot("profile", f"Path profile from {a} to {b}", *axes, drawn, marks)


def _outline(ground: Profile, k: float, style: Style) -> Series:
    """Return the ground with its bulge, thinned to the highest point of each short stretch."""
    ground = ground.filled(ground.length_km / 100)
    heights_m = ground.bulged_m(k * EARTH_RADIUS_KM)
    stretches = np.array_split(np.arange(heights_m.size), min(heights_m.size, _MOST_POINTS))
    kept = np.unique([0, *(s[heights_m[s].argmax()] for s in stretches), heights_m.size - 1])
    return series(f"Ground, k = {k:.2f}", ground.distances_km[kept], heights_m[kept], style)
