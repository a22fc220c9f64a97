"""Worksheets B-2 and B-3, the long-term variability, and the choice of the sheets that apply."""

from collections.abc import Iterator

from tepc.calc.propagation.climate import CLIMATES
from tepc.calc.propagation.diffraction import Ridges
from tepc.calc.propagation.geometry import Rays
from tepc.calc.propagation.line_of_sight import Basis, LineOfSight, Reflection
from tepc.calc.propagation.scatter import Scatter
from tepc.calc.propagation.service import prediction_error_db
from tepc.calc.propagation.variability import Distribution, Fading
from tepc.reports.path.diffraction_sheets import earth_sheet, ridges_sheet
from tepc.reports.path.route import Route
from tepc.reports.path.sheet_lines import (
    PathWorking,
    absorption_line,
    absorption_of,
    cited,
    climate_lines,
    db,
    distance_line,
    free_space_line,
    frequency_line,
    ground_lines,
    horizon_lines,
    median_line,
    mrad,
    stand_in,
    terminal_lines,
)
from tepc.reports.record.sheets import Concern, Line, Notice, Table, Worksheet, table
from tepc.reports.record.value import NA, Value, assumed, computed, entered, estimated

PER_CENT_OF_HOURS = (10, 50, 90, 99, 99.9, 99.99)

_LINE_OF_SIGHT = ("B-2", "Line of sight")
_NEGLIGIBLE_DB = 15.0  # TN 101, 9.5
_SCATTER_ONLY_RAD = 0.02
_UNITS = Notice(
    Concern.METHOD,
    "The equations take distances and heights in km, angles in radians and frequency in MHz, "
    "unless a line says otherwise. TN 101 is NBS Technical Note 101.",
)
_ERROR = (
    "The standard error is that of (V.40), with {} for the median in place of its 3.6 dB. That is "
    "this report's own judgment from measured paths: 10 dB for scatter, and otherwise from 6 dB on "
    "a clear path to 15 dB at 20 dB or more below free space."
)
_BASES = {
    Basis.UNSURVEYED: "With no profile, the path is taken to be clear",
    Basis.IRREGULAR: "A clear path, too irregular to reflect as one surface (TN 101, 5.2.1)",
    Basis.SWEEPING: "A clear path. The reflection's lobes are a risk, and no part of the median",
    Basis.TWO_RAYS: "From the reflection, below its first lobe",
    Basis.NEAR_GRAZING: "Δr is under 0.12 λ: between ray optics and diffraction at grazing "
    "(TN 101, 5.1)",
    Basis.KNIFE_EDGE: "A knife edge at the worst clearance, with v = −1.414 times the clearance in "
    "Fresnel radii (TN 101, 5.1)",
}


def loss_sheets(working: PathWorking) -> Iterator[Worksheet]:
    """Yield the sheets of the mechanisms that count. The first has the geometry and result."""
    direct, rays = working.prediction.reference.direct, working.geometry.rays
    if isinstance(direct, LineOfSight):
        lines = (*terminal_lines(working), *_line_of_sight_lines(working, direct))
        yield Worksheet(
            *_LINE_OF_SIGHT, (*lines, *climate_lines(working, "L_b")), notices=(_UNITS,)
        )
    elif rays:
        diffraction = (
            ridges_sheet(working, direct)
            if isinstance(direct, Ridges)
            else earth_sheet(working, direct)
        )
        first, *others = _beyond_horizon(working, rays, diffraction)
        opening = (*terminal_lines(working), *horizon_lines(working, rays))
        closing = (*_combination_lines(working), *climate_lines(working, "L_{cr}"))
        lines = (*opening, *first.lines, *closing)
        yield Worksheet(first.number, first.title, lines, notices=(_UNITS,))
        see = Notice(
            Concern.METHOD, f"The geometry and the result are on worksheet {first.number}."
        )
        yield from (Worksheet(s.number, s.title, s.lines, notices=(see,)) for s in others)
    yield _variability_sheet(working)


def _beyond_horizon(working: PathWorking, rays: Rays, diffraction: Worksheet) -> list[Worksheet]:
    """Return the sheets that TN 101, 9.5, calls for, the stronger mechanism's first."""
    reference = working.prediction.reference
    lead_db = reference.direct_db - reference.scatter_db
    if reference.scatter is None or lead_db < -_NEGLIGIBLE_DB:
        return [diffraction]
    lines = tuple(_scatter_lines(working, rays, reference.scatter))
    scatter = Worksheet("B-3", "Troposcatter transmission loss", lines)
    if lead_db > _NEGLIGIBLE_DB and rays.theta_rad > _SCATTER_ONLY_RAD:
        return [scatter]
    return [scatter, diffraction] if lead_db > 0 else [diffraction, scatter]


def clear_path_sheet(route: Route, frequency_mhz: float, losses: tuple[Value, ...]) -> Worksheet:
    """Return worksheet B-2 for a path of which only the length is known."""
    free, attenuation, absorption, basic, correction, median = losses
    lines = (
        distance_line(route),
        frequency_line(frequency_mhz),
        free_space_line(free),
        Line("Loss relative to free space", "A", attenuation),
        absorption_line(absorption),
        _basic_line(basic),
        Line("Correction factor", "V(0.5)", correction),
        median_line(median, "L_b"),
    )
    return Worksheet(*_LINE_OF_SIGHT, lines, notices=(_UNITS,))


def _basic_line(loss: Value) -> Line:
    return Line("Basic median transmission loss", "L_b", loss, "L_{bf} + A + A_a")


def _line_of_sight_lines(working: PathWorking, direct: LineOfSight) -> Iterator[Line]:
    reference, given = working.prediction.reference, working.route.path.entered.attenuation
    if direct.reflection:
        yield from _reflection_lines(working, direct.reflection, direct.basis)
    yield Line("Reference loss")
    yield frequency_line(working.prediction.wave.frequency_mhz)
    yield free_space_line(db(reference.free_space_db))
    origin = {Basis.UNSURVEYED: assumed, Basis.NEAR_GRAZING: estimated, Basis.SWEEPING: estimated}
    attenuation = origin.get(direct.basis, computed)(direct.attenuation_db, "dB", 1)
    why = _BASES[direct.basis] if given is None else ""
    yield Line(
        "Loss relative to free space", "A", entered(given, "dB").otherwise(attenuation), "", why
    )
    yield absorption_of(working)
    yield _basic_line(db(reference.loss_db))


def _reflection_lines(working: PathWorking, found: Reflection, basis: Basis) -> Iterator[Line]:
    ray = found.ray
    yield Line("Ground reflection")
    for n, word, height_m in (
        ("1", "transmit", ray.tx_height_m),
        ("2", "receive", ray.rx_height_m),
    ):
        definition = f"Height of {word} antenna above the reflecting plane"
        yield cited(definition, f"h_{n}′", computed(height_m, "m"), "(5.8), (5.17)")
    point = computed(ray.d1_km, "km", 2)
    yield Line("Distance to the reflection point", "d_1", point, "d h_1′/(h_1′ + h_2′)")
    yield Line("Grazing angle", "ψ", mrad(ray.grazing_rad), "arctan(h_1′/d_1)")
    yield Line("Path difference", "Δr", computed(ray.path_difference_m, "m", 3), "2 h_1′ h_2′/d")
    yield cited("Terrain roughness", "σ_h", computed(found.roughness_m, "m"), "section 5.2.2")
    if basis is Basis.IRREGULAR:
        return
    yield from ground_lines(working)
    yield cited("Reflection coefficient", "R", computed(found.magnitude, "", 3), "annex III.1")
    yield cited("Its phase", "c", computed(found.phase_shift_rad, "rad", 3), "annex III.1")
    spread = "[1 + 2 d_1 (d - d_1)/(a d tan ψ)]^{-1/2}"
    yield Line("Divergence factor", "D", computed(found.divergence, "", 3), spread)
    yield cited(
        "Effective reflection coefficient",
        "R_e",
        computed(found.effective, "", 3),
        "(5.1); not below that of diffuse reflection (5.3)",
        "D R exp(-0.6 σ_h sin ψ/λ)",
    )
    yield Line("Phase of the reflected ray", "φ", computed(found.phase_rad, "rad", 3), "2π Δr/λ")
    two_rays = "-10 log[1 + R_e^2 - 2 R_e cos(φ - c)]"
    yield Line("Loss of the two rays together", "", db(found.attenuation_db), two_rays)
    yield Line("The same in a null", "", db(found.null_db), "-20 log(1 - R_e)")


def _scatter_lines(working: PathWorking, rays: Rays, found: Scatter) -> Iterator[Line]:
    given = working.route.path.entered
    yield Line("Forward scatter")
    yield frequency_line(working.prediction.wave.frequency_mhz)
    yield Line("Path asymmetry factor", "s", computed(rays.asymmetry, "", 4), "α_o/β_o")
    yield Line("Product of scatter angle and distance", "θd", computed(found.theta_d_km, "km", 4))
    function = entered(given.attenuation_function, "dB").otherwise(
        db(found.attenuation_function_db, 2)
    )
    yield cited("Attenuation function", "F(θd)", function, "(III.46) to (III.48)")
    for n, height_km, over, length in (
        ("0", found.h0_km, "antennas", "d"),
        ("1", found.h1_km, "horizons", "D_s"),
    ):
        definition = f"Height of ray crossover above line joining {over}"
        yield Line(definition, f"h_{n}", computed(height_km, "km", 4), f"s θ {length}/(1 + s)^2")
    yield cited(
        "Function of crossover height and refractivity",
        "η_s",
        computed(found.eta_s, "", 4),
        "(9.3a)",
    )
    for n, s, word, r in (("1", "t", "transmit", found.r1), ("2", "r", "receive", found.r2)):
        equation = f"41.92 θ f h_{{{s}e}}"
        yield Line(f"Frequency gain parameter ({word})", f"r_{n}", computed(r, "", 2), equation)
    gain = stand_in(given.frequency_gain, found.frequency_gain_db, 2)
    yield cited("Frequency gain function", "H_0", gain, "(9.5), (9.6)")
    efficiency = "1.086 (η_s/h_0)(h_0 - h_1 - h_{Lt} - h_{Lr})"
    yield Line("Scattering efficiency correction", "F_0", db(found.efficiency_db, 2), efficiency)
    yield absorption_of(working)
    yield Line(
        "Reference median loss for troposcatter",
        "L_{bsr}",
        db(working.prediction.reference.scatter_db),
        "30 log f - 20 log d + F(θd) + H_0 - F_0 + A_a",
    )


def _combination_lines(working: PathWorking) -> Iterator[Line]:
    reference = working.prediction.reference
    yield Line("Diffraction and scatter together")
    yield cited("Loss by diffraction", "L_{bd}", db(reference.direct_db), "sections 7 and 8")
    equation = "L_{bd}"
    if reference.scatter:
        yield cited("Loss by troposcatter", "L_{bsr}", db(reference.scatter_db), "section 9")
        lift = entered(working.route.path.entered.combination, "dB")
        yield cited(
            "Gain from scatter",
            "R(0.5)",
            lift.otherwise(db(reference.combination_db)),
            "figure 9.9",
        )
        equation = "L_{bd} - R(0.5)"
    else:
        yield cited("Loss by troposcatter", "L_{bsr}", NA, "section 9.5: too near the horizon")
    yield Line("Resultant reference median loss", "L_{cr}", db(reference.loss_db), equation)


def _variability_sheet(working: PathWorking) -> Worksheet:
    fadings, loss = working.prediction.fadings, working.prediction.loss
    headings, method = [working.climate.replace("-", " ").capitalize()], "(10.7)"
    if len(fadings) > 1:
        headings = [f"From {site.name} to the obstacle" for site in working.route.sites]
        method = "(10.7), and the two sides are combined by convolution, as in section 10.8"
    lines = (
        line
        for heading, part in zip(headings, fadings, strict=True)
        for line in (Line(heading), *_fading_lines(working, part))
    )
    together = _together_lines(working) if len(fadings) > 1 else ()
    text = f"Other fractions of hours follow from the deciles by TN 101 {method}."
    error_db = working.prediction.standard_error_db
    return Worksheet(
        "",
        "Long-term variability",
        (*lines, *together),
        (hours_table(loss, error_db),),
        notices=(Notice(Concern.METHOD, f"{text} {_ERROR.format(db(error_db))}"),),
    )


def hours_table(loss: Distribution, error_db: float) -> Table:
    """Return the loss not exceeded for each share of hours, from its median's standard error."""
    rows = (
        (
            computed(per_cent, "%", None),
            db(loss.variability_db(per_cent / 100)),
            db(loss.loss_db(per_cent / 100)),
            db(prediction_error_db(loss, availability=per_cent / 100, median_error_db=error_db)),
        )
        for per_cent in PER_CENT_OF_HOURS
    )
    columns = ("Hours, q (%)", "Y(q) (dB)", "Loss not exceeded (dB)", "Standard error (dB)")
    return table("Hourly median basic transmission loss", columns, rows)


def _together_lines(working: PathWorking) -> Iterator[Line]:
    given, prediction = working.route.path.entered, working.prediction
    yield Line("Both sides together")
    correction = stand_in(given.median_correction, prediction.median_correction_db)
    yield cited("Correction factor", "V(0.5)", correction, "section 10.8: the median of the sum")
    for fraction, read_db in ((0.1, given.variability_10), (0.9999, given.variability_99_99)):
        value = stand_in(read_db, prediction.loss.variability_db(fraction))
        definition = f"Variability for {100 * fraction:g}% of hours"
        yield cited(definition, f"Y({fraction:g})", value, "section 10.8")


def _fading_lines(working: PathWorking, part: Fading) -> Iterator[Line]:
    given, distance = working.route.path.entered, part.distance
    if len(working.prediction.fadings) > 1:  # entries are for the whole path, not for one side
        given = given.model_construct()
    crossover = computed(distance.crossover_km, "km")
    yield Line(
        "Distance past the horizon at which scatter equals diffraction",
        "d_{s1}",
        crossover,
        "65 (100/f)^{1/3}",
    )
    tx_m, rx_m = distance.heights_m
    yield Line(
        "Sum of smooth-earth horizon distances",
        "d_L",
        computed(distance.horizons_km, "km"),
        r"3\sqrt{2 h_{te}} + 3\sqrt{2 h_{re}}",
        f"Heights in meters: {tx_m:.1f} and {rx_m:.1f}",
    )
    within = distance.path_km <= distance.horizons_km + distance.crossover_km
    equation = "130 d/(d_L + d_{s1})" if within else "130 + d - (d_L + d_{s1})"
    over = f"Over {distance.path_km:.2f} km"
    yield Line("Effective distance", "d_e", computed(distance.km, "km"), equation, over)
    curves = f"annex III.7, climate {CLIMATES[working.climate].number}"
    yield cited(
        "Correction factor", "V(0.5)", stand_in(given.median_correction, part.median_db), curves
    )
    yield cited(
        "Variability for 10% of hours",
        "Y(0.1)",
        stand_in(given.variability_10, part.y10_db),
        curves,
    )
    if given.variability_99_99 is None:
        yield cited("Variability for 90% of hours", "Y(0.9)", estimated(part.y90_db, "dB"), curves)
    else:
        yield Line("Variability for 90% of hours", "Y(0.9)", db(part.y90_db), "Y(0.9999)/2.90")
