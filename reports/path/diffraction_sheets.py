"""Worksheets B-4 (rough earth), B-10 (smooth earth) and B-11 (knife edge, rounded obstacle)."""

from collections.abc import Iterator

from tepc.calc.propagation.diffraction import Ridges
from tepc.calc.propagation.earth_diffraction import Arc, EarthDiffraction
from tepc.calc.propagation.obstacle import Obstacle
from tepc.reports.path.sheet_lines import (
    PathWorking,
    absorption_of,
    cited,
    db,
    free_space_line,
    frequency_line,
    ground_lines,
    mrad,
    stand_in,
)
from tepc.reports.record.sheets import Line, Worksheet
from tepc.reports.record.value import computed, entered

_ARCS = (
    ("1", "transmit antenna to its horizon", "d_{Lt}^2/(2 h_{te})"),
    ("2", "receive antenna to its horizon", "d_{Lr}^2/(2 h_{re})"),
    ("t", "transmit horizon to the ray crossover", "D_s d_{st}/(θ d_{sr})"),
    ("r", "receive horizon to the ray crossover", "D_s d_{sr}/(θ d_{st})"),
)


def earth_sheet(working: PathWorking, found: EarthDiffraction) -> Worksheet:
    """Return the working of diffraction over a smooth or a rough earth."""
    wave = working.prediction.wave
    k_8497, b_deg = wave.diffraction_constants()
    equation = "(III.40)" if wave.polarization == "horizontal" else "(III.41)"
    lines = (
        Line("Diffraction"),
        frequency_line(wave.frequency_mhz),
        *ground_lines(working),
        cited("Ground parameter", "K(8497)", computed(k_8497, "", 6), equation),
        cited("Its phase parameter", "b", computed(b_deg, "°"), equation),
        *(_smooth_lines(found) if found.smooth else _rough_lines(found)),
        Line("Distance function", "G(x_0)", db(found.g_db), "0.05751 x_0 - 10 log x_0"),
        cited("Height function (transmit)", "F(x_1)", db(found.tx_f_db), "figures 8.5 and 8.6"),
        cited("Height function (receive)", "F(x_2)", db(found.rx_f_db), "figures 8.5 and 8.6"),
        *_closing_lines(working, "G(x_0) - F(x_1) - F(x_2) - C_1"),
    )
    if found.smooth:
        return Worksheet("B-10", "Smooth earth diffraction", lines)
    return Worksheet("B-4", "Rough earth diffraction", lines)


def _arc_lines(arc: Arc, n: str) -> Iterator[Line]:
    a, c0, k, b = f"a_{{{n}}}", f"C_{{0{n}}}", f"K_{{{n}}}", f"B_{{{n}}}"
    yield Line("Radius factor", c0, computed(arc.c0, "", 4), f"(8497/{a})^{{1/3}}")
    yield Line("Ground parameter at this radius", k, computed(arc.k, "", 6), f"{c0} K(8497)")
    yield cited("Mode parameter", b, computed(arc.mode.b_factor, "", 4), "figure 8.3")
    yield Line("Distance scale", f"B_{{0{n}}}", computed(arc.b0, "", 2), f"f^{{1/3}} {c0}^2 {b}")


def _normalized_lines(found: EarthDiffraction, x1: str, x2: str, x0: str) -> Iterator[Line]:
    yield Line("Normalized horizon distance (transmit)", "x_1", computed(found.tx.x_km, "km"), x1)
    yield Line("Normalized horizon distance (receive)", "x_2", computed(found.rx.x_km, "km"), x2)
    yield Line("Normalized path distance", "x_0", computed(found.x0_km, "km"), x0)


def _smooth_lines(found: EarthDiffraction) -> Iterator[Line]:
    yield from _arc_lines(found.tx, "")
    x1, x2 = r"B_0 \sqrt{2 a h_{te}}", r"B_0 \sqrt{2 a h_{re}}"
    yield from _normalized_lines(found, x1, x2, "B_0 d")
    yield cited("Mode constant", "C_1", db(found.c1_db), "figure 8.4")


def _rough_lines(found: EarthDiffraction) -> Iterator[Line]:
    for (n, span, equation), arc in zip(_ARCS, (found.tx, found.rx, *found.between), strict=True):
        yield Line(f"From the {span}")
        yield Line("Radius of the terrain", f"a_{n}", computed(arc.radius_km, "km"), equation)
        yield from _arc_lines(arc, n)
    yield Line("The whole path")
    whole = "B_{0t} d_{st} + B_{0r} d_{sr} + x_1 + x_2"
    yield from _normalized_lines(found, "B_{01} d_{Lt}", "B_{02} d_{Lr}", whole)
    mean = "[x_1 C_1(K_1) + x_2 C_1(K_2)]/(x_1 + x_2)"
    yield cited("Mean mode constant", "C_1", db(found.c1_db), "figure 8.4", mean)


def ridges_sheet(working: PathWorking, found: Ridges) -> Worksheet:
    """Return the working of diffraction over one obstacle, or two in tandem."""
    first, last, path = found.obstacles[0], found.obstacles[-1], working.route.path
    lines = [Line("Diffraction"), frequency_line(working.prediction.wave.frequency_mhz)]
    if first is last:
        lines += (
            *_edge_lines(first, "transmit antenna", "receive antenna"),
            *_crest_lines(working, first),
        )
        total = "A(v,0) + A(0,ρ) + U(vρ) - G(h_1) - G(h_2)"
    else:
        lines += (Line("First ridge"), *_edge_lines(first, "transmit antenna", "second ridge"))
        lines += (Line("Second ridge"), *_edge_lines(last, "first ridge", "receive antenna"))
        lines.append(Line("Both ridges"))
        total = "ΣA(v,0) - G(h_1) - G(h_2)"
    for n, word, given, gain_db in (
        ("1", "transmit", path.a.height_gain, first.tx_height_gain_db),
        ("2", "receive", path.b.height_gain, last.rx_height_gain_db),
    ):
        definition, gain = f"Residual height gain function ({word})", stand_in(given, gain_db)
        if gain_db or given is not None:
            lines.append(cited(definition, f"G(h_{n})", gain, "section 7.4", "-5 exp(-2.3 ρ)"))
        else:
            lines.append(
                cited(definition, f"G(h_{n})", db(0), "section 7.2: the foreground is clear")
            )
    return Worksheet("B-11", "Knife-edge diffraction", (*lines, *_closing_lines(working, total)))


def _edge_lines(edge: Obstacle, before: str, after: str) -> Iterator[Line]:
    yield Line(f"Distance from the {before}", "d_1", computed(edge.d1_km, "km", 2))
    yield Line(f"Distance to the {after}", "d_2", computed(edge.d2_km, "km", 2))
    yield Line(
        "Knife-edge angle", "θ", mrad(edge.theta_rad), reference="Between the rays that meet on it"
    )
    equation = r"2.583 θ \sqrt{f d_1 d_2/(d_1 + d_2)}"
    yield Line("Knife-edge parameter", "v", computed(edge.v, "", 3), equation)
    yield cited("Loss over an ideal knife edge", "A(v,0)", db(edge.knife_edge_db), "(III.34)")


def _crest_lines(working: PathWorking, edge: Obstacle) -> Iterator[Line]:
    given = entered(working.route.path.entered.crest_radius, "km")
    radius = "2 D_s d_{st} d_{sr}/[θ (d_{st}^2 + d_{sr}^2)]" if edge.radius_km else ""
    yield cited(
        "Crest radius",
        "r",
        given.otherwise(computed(edge.radius_km, "km", 3)),
        "section 7.3",
        radius,
    )
    index = r"0.676 r^{1/3} f^{-1/6} \sqrt{d/(d_1 d_2)}"
    yield Line("Index of curvature", "ρ", computed(edge.rho, "", 4), index)
    crest = "6.02 + 5.556 ρ + 3.418 ρ^2 + 0.256 ρ^3"
    yield Line("Loss at grazing over the crest", "A(0,ρ)", db(edge.crest_db), crest)
    yield cited("Further loss in its shadow", "U(vρ)", db(edge.shadow_db), "(III.26)")


def _closing_lines(working: PathWorking, equation: str) -> Iterator[Line]:
    reference = working.prediction.reference
    given = entered(working.route.path.entered.attenuation, "dB")
    yield Line(
        "Loss relative to free space", "A", given.otherwise(db(reference.attenuation_db)), equation
    )
    yield free_space_line(db(reference.free_space_db))
    yield absorption_of(working)
    loss = db(reference.direct_db)
    yield Line("Reference median loss for diffraction", "L_{bd}", loss, "L_{bf} + A + A_a")
