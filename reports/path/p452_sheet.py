"""The worksheet of the median loss by ITU-R P.452."""

from collections.abc import Iterator

from tepc.calc.propagation.absorption import HIGHEST_FREQUENCY_MHZ
from tepc.calc.propagation.delta_bullington import Bullington, DeltaBullington, SphericalEarth
from tepc.calc.propagation.ground import Wave
from tepc.calc.propagation.p452 import Median
from tepc.reports.path.route import Route
from tepc.reports.path.sheet_lines import (
    SIDES,
    db,
    distance_line,
    free_space_line,
    frequency_line,
    stand_in,
)
from tepc.reports.record.sheets import Concern, Line, Notice, Worksheet
from tepc.reports.record.value import computed

_METHOD = Notice(
    Concern.METHOD,
    "The equations are those of ITU-R P.452-18, without ducting or the lobes of a ground "
    "reflection. They take each figure in the unit shown. "
    "The standard error is this report's own judgment from measured paths.",
)


def p452_sheet(route: Route, median: Median) -> Worksheet:
    """Return the working of a median, as far as its standard error."""
    lines = (
        *_path_lines(route, median),
        *_diffraction_lines(median),
        *_scatter_lines(median),
        *_median_lines(route, median),
    )
    return Worksheet("", "Median loss by ITU-R P.452", lines, notices=(_METHOD,))


def _path_lines(route: Route, median: Median) -> Iterator[Line]:
    air = median.atmosphere
    yield Line("Path")
    yield distance_line(route)
    yield frequency_line(median.wave.frequency_mhz)
    yield Line("The same in gigahertz", "g", computed(median.wave.frequency_mhz / 1000, "GHz", 4))
    yield Line("Wavelength", "λ", computed(299.8 / median.wave.frequency_mhz, "m", 5), "0.2998/g")
    n_0 = computed(air.sea_level_refractivity)
    at_mean = "TN 101 (4.3), at the mean elevation"
    yield Line("Sea-level refractivity", "N_0", n_0, "", at_mean)
    yield Line("Effective earth radius", "a", computed(air.radius_km, "km", 0), "", "TN 101 (4.4)")


def _diffraction_lines(median: Median) -> Iterator[Line]:
    found = median.diffraction
    yield Line("Diffraction, by the delta-Bullington method (section 4.2)")
    yield from _edge_lines(found.terrain)
    if found.spherical.loss_db:
        yield from _smooth_earth_lines(found, median.wave)
    else:
        yield Line("Loss over the smooth earth", "L_{sph}", db(0, 2), "", "The ray clears it")
    same = "As above, over the smooth earth alone"
    yield Line("Bullington loss of the smooth earth", "B_s", db(found.smooth.loss_db, 2), "", same)
    yield Line("Diffraction loss", "L_d", db(found.loss_db, 2), "B_t + max(L_{sph} - B_s, 0)")
    yield free_space_line(db(median.free_space_db, 2))
    yield Line("Basic loss without scatter", "L_{b1}", db(median.diffraction_db, 2), "L_{bf} + L_d")


def _edge_lines(edge: Bullington) -> Iterator[Line]:
    where = "Where the horizon rays cross" if edge.height_m > 0 else "At the worst clearance"
    yield Line(
        "Distance to the equivalent edge", "x", computed(edge.distance_km, "km", 3), "", where
    )
    yield Line("Its height above the direct ray", "h", computed(edge.height_m, "m", 2))
    v = r"h \sqrt{0.002 d/[λ x (d - x)]}"
    yield Line("Diffraction parameter", "v_b", computed(edge.v, "", 3), v)
    knife_edge = r"6.9 + 20 log[\sqrt{(v_b - 0.1)^2 + 1} + v_b - 0.1]"
    if not edge.knife_edge_db:
        knife_edge = r"0 \text{, since } v_b ≤ -0.78"
    yield Line("Knife-edge loss", "J", db(edge.knife_edge_db, 2), knife_edge)
    bullington = "J + [1 - exp(-J/6)](10 + 0.02 d)"
    yield Line("Bullington loss of the terrain", "B_t", db(edge.loss_db, 2), bullington)


def _smooth_earth_lines(found: DeltaBullington, wave: Wave) -> Iterator[Line]:
    heights_m = (found.tx_effective_height_m, found.rx_effective_height_m)
    for (s, word), height_m in zip(SIDES, heights_m, strict=True):
        definition = f"Height of {word} antenna above the smooth earth"
        yield Line(definition, f"h_{s}′", computed(height_m, "m"), "", "Attachment 2")
    ground = f"ε = {wave.ground.permittivity:g}, σ = {wave.ground.conductivity_s_per_m:g} S/m"
    beta = computed(found.spherical.terms[0].beta, "", 3)
    yield Line("Parameter of the ground", "β", beta, "", f"{ground}, {wave.polarization}")
    yield from _sphere_lines(found.spherical)


def _sphere_lines(sphere: SphericalEarth) -> Iterator[Line]:
    term, radius, equation = sphere.terms[0], "a", "-F(X) - G_t′ - G_r′"
    if sphere.clearance_ratio is not None:
        radius, equation = "a_m", f"(1 - c)[{equation}]"
        grazing = r"500 [d/(\sqrt{h_t′} + \sqrt{h_r′})]^2"
        yield Line(
            "Radius at which the ray grazes", radius, computed(sphere.radius_km, "km", 0), grazing
        )
        ratio = computed(sphere.clearance_ratio, "", 3)
        yield Line("Clearance, over that which costs no loss", "c", ratio, "", "Section 4.2.2")
    x = f"21.88 β (g/{radius}^2)^{{1/3}} d"
    yield Line("Normalized distance", "X", computed(term.x, "", 3), x)
    for definition, symbol, number in (
        ("Distance term", "F(X)", term.distance_db),
        ("Height gain (transmit)", "G_t′", term.tx_gain_db),
        ("Height gain (receive)", "G_r′", term.rx_gain_db),
    ):
        yield Line(definition, symbol, db(number, 2), "", "Section 4.2.2")
    yield Line("Loss over the smooth earth", "L_{sph}", db(sphere.loss_db, 2), equation)


def _scatter_lines(median: Median) -> Iterator[Line]:
    found = median.scatter
    yield Line("Troposcatter (section 4.3)")
    for (s, word), mrad in zip(SIDES, (found.tx_angle_mrad, found.rx_angle_mrad), strict=True):
        seen = "That of the other antenna" if median.line_of_sight else ""
        yield Line(f"Horizon elevation ({word})", f"θ_{s}", computed(mrad, "mrad", 3), "", seen)
    theta = computed(found.theta_mrad, "mrad", 3)
    yield Line("Angular distance", "θ_s", theta, "1000 d/a + θ_t + θ_r")
    yield Line("Frequency term", "L_f", db(found.frequency_db, 2), "25 log g - 2.5 [log(g/2)]^2")
    equation = "190 + L_f + 20 log d + 0.573 θ_s - 0.15 N_0"
    yield Line("Basic loss by scatter", "L_{b2}", db(median.scatter_db, 2), equation)


def _median_lines(route: Route, median: Median) -> Iterator[Line]:
    given = route.path.entered.absorption
    high = median.wave.frequency_mhz > HIGHEST_FREQUENCY_MHZ
    source = "" if given is not None else "ITU-R P.676" if high else "TN 101 section 3"
    yield Line("Median and its standard error")
    yield Line(
        "Atmospheric absorption", "A_g", stand_in(given, median.absorption_db, 2), "", source
    )
    both = "-5 log(10^{-0.2 L_{b1}} + 10^{-0.2 L_{b2}}) + A_g"
    yield Line("Median basic transmission loss", "L(0.5)", db(median.loss_db), both)
    weight = computed(median.scatter_weight, "", 3)
    yield Line("Weight of scatter", "w", weight, "1/[1 + 10^{0.2 (L_{b2} - L_{b1})}]")
    error = "6 w + [6 + 6 min(L_d/20, 1)](1 - w)"
    yield Line("Standard error of the median", "σ_m", db(median.standard_error_db), error)
