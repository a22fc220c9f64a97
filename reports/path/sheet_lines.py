"""What the path's worksheets are written from, and the lines that several of them share."""

from collections.abc import Iterator
from dataclasses import dataclass

from tepc.calc.propagation.climate import CLIMATES
from tepc.calc.propagation.geometry import Geometry, HorizonRay, Rays, Terminal
from tepc.calc.propagation.prediction import Prediction
from tepc.reports.path.route import Route
from tepc.reports.record.sheets import Line
from tepc.reports.record.value import NA, Origin, Value, assumed, computed, entered, estimated
from tepc.reports.validate.path import PathEnd

SIDES = (("t", "transmit"), ("r", "receive"))


@dataclass(frozen=True, slots=True)
class PathWorking:
    route: Route
    prediction: Prediction
    climate: str

    @property
    def geometry(self) -> Geometry:
        return self.prediction.geometry

    @property
    def ends(self) -> Iterator[tuple[str, str, Terminal, PathEnd]]:
        """The subscript, the word, the terminal and the entries of each end."""
        yield *SIDES[0], self.geometry.tx, self.route.path.a
        yield *SIDES[1], self.geometry.rx, self.route.path.b


def db(number: float, decimals: int = 1) -> Value:
    """Return a computed number of decibels."""
    return computed(number, "dB", decimals)


def mrad(radians: float) -> Value:
    """Return a computed angle. The equations take it in radians."""
    return computed(1000 * radians, "mrad", 3)


def stand_in(given: float | None, number: float, decimals: int = 1) -> Value:
    """Return the decibels that were entered or, failing that, their estimate."""
    return entered(given, "dB").otherwise(estimated(number, "dB", decimals))


def cited(definition: str, symbol: str, value: Value | str, where: str, equation: str = "") -> Line:
    """Return a line that refers to an equation, figure or section of Technical Note 101."""
    return Line(definition, symbol, value, equation, f"TN 101 {where}")


def distance_line(route: Route) -> Line:
    """Return the path's length."""
    from_profile = route.path.profile is not None
    source = "From the profile" if from_profile else "" if route.path.length else "From coordinates"
    return Line("Path distance", "d", route.distance, reference=source)


def frequency_line(frequency_mhz: float) -> Line:
    """Return the frequency, which may be the mean of several."""
    return Line("Carrier frequency", "f", computed(round(frequency_mhz, 4), "MHz", None))


def free_space_line(loss: Value) -> Line:
    """Return the loss in free space."""
    return Line("Free space loss", "L_{bf}", loss, "20 log d + 20 log f + 32.45")


def absorption_line(absorption: Value) -> Line:
    """Return the loss to oxygen and water vapour."""
    return cited("Atmospheric absorption", "A_a", absorption, "section 3")


def absorption_of(working: PathWorking) -> Line:
    """Return the line of a prediction's absorption."""
    absorbed_db = working.prediction.reference.absorption_db
    return absorption_line(stand_in(working.route.path.entered.absorption, absorbed_db, 2))


def terminal_lines(working: PathWorking) -> Iterator[Line]:
    """Yield the distance, the antennas' heights and the effective earth."""
    route, geometry = working.route, working.geometry
    yield Line("Geometry")
    yield distance_line(route)
    for (s, word, terminal, _), site in zip(working.ends, route.sites, strict=True):
        parts = f"{site.name}: ground {terminal.ground_m:.1f} m, mast {site.height_m:.1f} m"
        height = computed(terminal.antenna_m, "m")
        yield Line(f"Height of {word} antenna above sea level", f"h_{{{s}s}}", height, "", parts)
    for s, word, terminal, given in working.ends:
        height = (computed if geometry.profile else assumed)(terminal.effective_height_m, "m", 1)
        height = entered(given.effective_height, "m", 1).otherwise(height)
        where = "(6.11)" if geometry.rays else "(5.17)"
        yield cited(f"Effective height of {word} antenna", f"h_{{{s}e}}", height, where)
    surface = "the mean at the two horizons" if geometry.rays else "below the lower antenna"
    n_0 = route.sea_level_refractivity
    if n_0.known:
        yield cited("Surface refractivity reduced to sea level", "N_0", n_0, "figure 4.1")
    yield cited(
        "Average refractivity at the earth's surface",
        "N_s",
        route.surface_refractivity,
        f"(4.3), {surface}"
        if route.surface_refractivity.origin is Origin.COMPUTED
        else "section 4",
        "N_0 exp(-0.1057 h_s)" if n_0.known else "",
    )
    radius = computed(geometry.radius_km, "km", 0)
    equation = "6370/[1 - 0.04665 exp(0.005577 N_s)]"
    yield cited("Effective earth radius", "a", radius, "(4.4)", equation)


def horizon_lines(working: PathWorking, rays: Rays) -> Iterator[Line]:
    """Yield the horizons and the angles between their rays."""
    origin = computed if working.geometry.profile else entered
    both = ((*SIDES[0], "α", rays.tx), (*SIDES[1], "β", rays.rx))
    for s, word, _, ray in both:
        distance = origin(ray.horizon.distance_km, "km", 2)
        yield Line(f"Distance from {word} antenna to horizon", f"d_{{L{s}}}", distance)
        height = origin(ray.horizon.elevation_m, "m", 1)
        yield Line(f"Height of {word} horizon above sea level", f"h_{{L{s}}}", height)
    for s, word, _, ray in both:
        equation = f"(h_{{L{s}}} - h_{{{s}s}})/d_{{L{s}}} - d_{{L{s}}}/2a"
        angle = mrad(ray.elevation_rad)
        yield Line(f"Horizon elevation angle at {word} antenna", f"θ_{{e{s}}}", angle, equation)
    theta = mrad(rays.straight_theta_rad)
    yield Line("Angular distance, for straight rays", "θ_{oo}", theta, "d/a + θ_{et} + θ_{er}")
    path = working.route.path
    if rays.separation_km or path.a.angle_correction or path.b.angle_correction:
        yield from _crossover_lines(working, rays)


def _crossover_lines(working: PathWorking, rays: Rays) -> Iterator[Line]:
    path = working.route.path
    yield from _ray_lines(rays.tx, "tr", "transmit", "αβ", path.a)
    yield from _ray_lines(rays.rx, "rt", "receive", "βα", path.b)
    gap = computed(rays.separation_km, "km", 3)
    yield Line("Distance between horizon obstacles", "D_s", gap, "d - d_{Lt} - d_{Lr}")
    yield Line("Angular distance (scatter angle)", "θ", mrad(rays.theta_rad), "α_o + β_o")


def _ray_lines(
    ray: HorizonRay, ends: str, word: str, angles: str, given: PathEnd
) -> Iterator[Line]:
    s, o, own, other = ends[0], ends[1], angles[0], angles[1]
    yield Line(
        f"Angle between line joining antennas and {word} horizon ray",
        f"{own}_{{oo}}",
        mrad(ray.straight_rad),
        f"d/2a + θ_{{e{s}}} + (h_{{{s}s}} - h_{{{o}s}})/d",
    )
    yield Line(
        f"Elevation of {word} horizon ray at its horizon",
        f"θ_{{o{s}}}",
        mrad(ray.at_horizon_rad),
        f"θ_{{e{s}}} + d_{{L{s}}}/a",
    )
    yield Line(
        f"Distance from {word} horizon to ray crossover",
        f"d_{{s{s}}}",
        computed(ray.crossover_km, "km", 3),
        f"d {other}_{{oo}}/θ_{{oo}} - d_{{L{s}}}",
    )
    bent = NA if ray.correction_rad is None else estimated(1000 * ray.correction_rad, "mrad", 3)
    yield cited(
        f"Correction for exponential atmosphere ({word})",
        f"Δ{own}_o",
        entered(given.angle_correction, "mrad").otherwise(bent),
        "figure 6.9" if bent.known else "(6.14): none for θd below 2 km",
    )
    yield Line("Corrected angle", f"{own}_o", mrad(ray.angle_rad), f"{own}_{{oo}} + Δ{own}_o")


def ground_lines(working: PathWorking) -> Iterator[Line]:
    """Yield the polarisation and the constants of the ground."""
    wave, given = working.prediction.wave, working.route.path.ground
    origin = entered if given.type else assumed
    kind = f"Ground: {given.type or 'average'}"
    source = "" if working.route.polarisation else "Assumed"
    yield Line("Polarization", "p", wave.polarization, reference=source)
    permittivity = entered(given.permittivity).otherwise(origin(wave.ground.permittivity))
    yield Line(
        "Dielectric constant", "ε", permittivity, reference="" if given.permittivity else kind
    )
    usual = origin(wave.ground.conductivity_s_per_m, "S/m")
    conductivity = entered(given.conductivity, "S/m").otherwise(usual)
    yield Line("Conductivity", "σ", conductivity, reference="" if given.conductivity else kind)


def climate_lines(working: PathWorking, reference: str) -> Iterator[Line]:
    """Yield the steps from the reference loss, whose symbol is given, to the long-term ones."""
    prediction, path = working.prediction, working.route.path
    loss, given = prediction.loss, path.entered
    yield Line("Long-term loss")
    if len(prediction.fadings) == 1:
        distance = computed(prediction.fadings[0].distance.km, "km")
        yield cited("Effective distance", "d_e", distance, "(10.3)")
    source = (
        f"{'' if path.climate else 'Assumed. '}{working.climate.replace('-', ' ').capitalize()}"
    )
    yield Line("Type climate", "", str(CLIMATES[working.climate].number), reference=source)
    correction = stand_in(given.median_correction, prediction.median_correction_db)
    variability = stand_in(given.variability_99_99, loss.variability_db(0.9999))
    see = "From the long-term variability worksheet"
    yield Line("Correction factor", "V(0.5)", correction, reference=see)
    yield median_line(db(loss.median_db), reference)
    yield Line("Long-term variability for 99.99% of all hours", "Y(0.9999)", variability, "", see)
    yield Line(
        "Transmission loss not exceeded for 99.99% of all hours",
        "L_n(0.9999)",
        db(loss.loss_db(0.9999)),
        "L_n(0.5) - Y(0.9999)",
    )


def median_line(median: Value, reference: str) -> Line:
    """Return the long-term median, from the reference loss of the given symbol."""
    definition = "Predicted long-term median transmission loss"
    return Line(definition, "L_n(0.5)", median, f"{reference} - V(0.5)")
