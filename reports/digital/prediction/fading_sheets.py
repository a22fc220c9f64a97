"""The working of one direction's fading, and the table and plot of its modes."""

from collections.abc import Sequence

from tepc.calc.digital.multipath import multipath_activity, transition_depth_db
from tepc.calc.propagation.rain import RainPath
from tepc.reports.digital.inputs.prediction import Fading
from tepc.reports.digital.prediction.availability import outage_percent
from tepc.reports.digital.prediction.bounds import Span
from tepc.reports.digital.prediction.budget import Level
from tepc.reports.digital.prediction.clear_air import P530, Hop, Multipath
from tepc.reports.digital.prediction.outages import ModeOutage, Outages
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder, as_typed
from tepc.reports.record.sheets import Cell, Concern, table
from tepc.reports.record.value import DNA, Value, assumed, computed, decimals_for, entered

_P0_BY_LOG_K = (
    "K d^{3.51} (f^2 + 13)^{0.447} 10^x\\text{, where }x = 17.85 v − 0.376 tanh [(h_c − 147)/125] "
    "− 0.334 ε^{0.39} − 0.00027 h_L"
)
_P0_DETAILED = "K d^{3.4} (1 + ε)^{−1.03} f^{0.8} 10^{−0.00076 h_L}"
_P0_QUICK = "K d^{3.1} (1 + ε)^{−1.29} f^{0.8} 10^{−0.00089 h_L}"
_NEGLIGIBLE_RAIN = (
    "Where the rain curve, followed past its range, gives under 0.00001 %, rain is left out of "
    "the sum. That is this report's own rule."
)
_DISTANCE_FACTOR = "1/[0.477 d^{0.633} R^{0.073α} f^{0.123} − 10.579 (1 − e^{−0.024 d})]"


def write_fading(
    sheet: WorksheetBuilder, fading: Outages, levels: Sequence[Level], outages: Sequence[ModeOutage]
) -> None:
    """Write the methods' terms, and each mode's outage by cause."""
    hop = fading.hop
    sheet.line("Frequency", "f", computed(hop.frequency_ghz, "GHz", 3))
    if fading.rain:
        _rain(sheet, hop, fading.rain)
    if fading.multipath:
        _multipath(sheet, fading.multipath)
        _diversity(sheet, fading.multipath)
    if hop.way.co_channel:
        _cross_polar(sheet, hop)
    names = [level.mode.name for level in levels]
    _clear_air_table(sheet, names, outages)
    _year_table(sheet, names, outages)
    if any(it.rain and not it.rain.exact and it.total.exact for it in outages):
        sheet.note(Concern.METHOD, _NEGLIGIBLE_RAIN)


def _figures(number: float | None, unit: str = "", figures: int = 4) -> Value:
    if number is not None and 0 < abs(number) < 1e-4:
        return computed(number, unit, None)
    return computed(number, unit, decimals_for(number or 0, figures))


def _rain(sheet: WorksheetBuilder, hop: Hop, rain: RainPath) -> None:
    sheet.heading(f"Rain, by ITU-R P.838-3 and P.530-{rain.edition}")
    sense = f"For {hop.way.polarisation or 'horizontal'} polarization"
    sheet.line("Coefficients", "k, α", f"{_figures(rain.k)}, {_figures(rain.alpha)}", "", sense)
    gamma = _figures(rain.specific_attenuation_db_per_km, "dB/km")
    sheet.line("Attenuation in uniform rain", "γ_R", gamma, "k R^α")
    held = "Here f is at least 6, d at most 30 and R at least 3" * (rain.edition == 19)
    held = "Held at 2.5" if rain.distance_factor_capped else held
    sheet.line("Distance factor", "r", _figures(rain.distance_factor), _DISTANCE_FACTOR, held)
    sheet.line(
        "Fade for 0.01 % of the year", "A_{0.01}", computed(rain.a001_db, "dB", 2), "γ_R r d"
    )
    wet = entered(hop.way.link.prediction.wet_radome_loss, "dB").otherwise(assumed(0, "dB"))
    sheet.line("Loss by wet radomes", "W", wet)
    sheet.line(
        "Outage p by rain, at a margin F",
        "",
        "See below",
        f"F − W = {rain.c1:.4f} A_{{0.01}} p^{{−({rain.c2:.4f} + {rain.c3:.4f} log p)}}",
        "For p from 0.001 to 1 %",
    )


def _multipath(sheet: WorksheetBuilder, method: Multipath) -> None:
    sheet.heading(f"Multipath, by {method.hop.climate.method.label}")
    p0 = _figures(method.p0_percent, "%")
    if not isinstance(method, P530):
        sheet.line("Occurrence factor", "p_0", p0, "6 × 10^{−5} c f d^3")
        both = "Selective outage is the same at the dispersive margin"
        sheet.line("Flat outage, worst month", "p_w", "See below", "p_0 10^{−F/10}", both)
        seconds = method.hop.conventions.fading_season
        season = f"Over a season of {seconds:,.0f} s × t/50, with t in °F held to 35 to 75"
        sheet.line("From worst month to year", "", "See below", "", season)
        return
    _occurrence(sheet, method)
    deep = computed(transition_depth_db(p0_percent=method.p0_percent), "dB")
    sheet.line("Depth from which fades are deep", "A_t", deep, "25 + 1.2 log p_0")
    shallow = "For a margin under that depth, P.530's curve of shallow fades"
    sheet.line("Flat outage, worst month", "p_w", "See below", "p_0 10^{−F/10}", shallow)
    if method.conversion_db is None:
        yearly = "(p_w/2.85)^{1/0.87}", "ITU-R P.841; at least a twelfth of the worst month's"
        sheet.line("From worst month to year", "", "See below", *yearly)
    else:
        equation = "10.5 − 5.6 log (1.1 ± |cos 2ξ|^{0.7}) − 2.7 log d + 1.7 log (1 + ε)"
        factor = computed(method.conversion_db, "dB", 2)
        sheet.line("From worst month to year", "ΔG", factor, equation, "At most 10.8 dB")
    if any(mode.signature for mode in method.hop.way.modes):
        eta = _figures(multipath_activity(p0_percent=method.p0_percent))
        sheet.line("Multipath activity", "η", eta, "1 − exp [−0.2 (p_0/100)^{0.75}]")
        sheet.line("Mean echo delay", "τ", _figures(method.echo_delay_ns, "ns"), "0.7 (d/50)^{1.3}")
        equation = "215 η (τ^2/τ_r) Σ w 10^{−B/20}"
        terms = "P.530-8, from the signatures' widths w in GHz and depths B"
        sheet.line("Selective outage, worst month", "p_s", "See below", equation, terms)


def _occurrence(sheet: WorksheetBuilder, method: P530) -> None:
    found, climate = method.occurrence, method.hop.climate
    sheet.line("Inclination", "ε", computed(found.inclination_mrad, "mrad", 2), "|h_1 − h_2|/d")
    sheet.line("The lower antenna", "h_L", computed(found.lower_antenna_m, "m"))
    if climate.method is Fading.P530_17:
        k, equation = "10^{−4.6 − 0.0027 dN_1}", _P0_QUICK
        if "area_roughness" in climate.needed:
            k, equation = "10^{−4.4 − 0.0027 dN_1} (10 + s_a)^{−0.46}", _P0_DETAILED
        sheet.line("Geoclimatic factor", "K", _figures(found.geoclimatic_k), k)
    else:
        clearance = computed(found.mean_clearance_m, "m")
        sheet.line("Mean clearance", "h_c", clearance, "(h_1 + h_2)/2 − d^2/102 − h_t")
        v = "(dN_{75}/50)^{1.8} exp [−h_c/(2.5 d^{0.5})]\\text{, at most }"
        v += "dN_{75} d^{1.5} f^{0.5}/24730"
        sheet.line("Subrefraction term", "v", computed(found.subrefraction, "", 5), v)
        equation = _P0_BY_LOG_K
    sheet.line("Occurrence factor", "p_0", _figures(method.p0_percent, "%"), equation)


def _diversity(sheet: WorksheetBuilder, method: Multipath) -> None:
    hop, usual = method.hop, method.hop.conventions
    second, spacing_mhz = hop.way.diversity_antenna, hop.way.frequency_spacing_mhz
    if not (second or spacing_mhz):
        return
    sheet.heading("Diversity" + ", by ITU-R P.530-8" * isinstance(method, P530))
    if isinstance(method, P530):
        both = "[(p_w/I)^{0.75} + (p_s^2/[100 η (1 − k_s^2)])^{0.75}]^{4/3}"
        sheet.line("Outage with diversity, worst month", "", "See below", both)
    if second:
        sheet.line("Spacing of the antennas", "S", as_typed(entered(second.spacing, "m")))
        sheet.line("Difference of their gains", "V", computed(hop.diversity_shortfall_db, "dB"))
        equation = "[1 − exp (−0.04 S^{0.87} f^{−0.12} d^{0.48} p_0^{−1.04})] 10^{(F − V)/10}"
        held = ""
        if not isinstance(method, P530):
            equation = "0.0012 f S^2 10^{(F − V)/10}/d"
            most_m, most = usual.greatest_antenna_spacing, usual.greatest_improvement
            held = f"At the composite margin. S is counted up to {most_m:g} m, and I up to {most:g}"
        sheet.line("Improvement by space", "I", "See below", equation, held)
    if spacing_mhz:
        sheet.line("Spacing of the channels", "Δf", entered(spacing_mhz / 1000, "GHz"))
        held = f"Δf is counted up to {usual.greatest_frequency_spacing / 1000:g} GHz"
        held += "; the improvements add" if second else ""
        sheet.line("Improvement by frequency", "I", "See below", "80 Δf 10^{F/10}/(f^2 d)", held)


def _cross_polar(sheet: WorksheetBuilder, hop: Hop) -> None:
    sheet.heading("The carrier on the other polarization, by ITU-R P.530")
    sheet.line("Discrimination of the poorer antenna", "XPD", entered(hop.way.antenna_xpd_db, "dB"))
    sheet.line("Improvement by the canceller", "X", hop.way.xpic_gain)
    needs = ", ".join(f"{mode.name} {entered(mode.c_over_i_db, 'dB')}" for mode in hop.way.modes)
    sheet.line("Ratio that each mode needs", "C/I", "By mode", "", needs)
    margin = "M = min (XPD + 5, 40) − 10 log (100 k_x η/p_0) − C/I + X"
    equation = rf"p_0 10^{{−M/10}}\text{{, where }}{margin}"
    factor = "The factor is 0.7 with one transmitting antenna"
    sheet.line("Outage in clear air, worst month", "", "See below", equation, factor)
    fade = r"10^{(15 + 30 log f − C/I + X)/V}\text{, where }V = 12.8 f^{0.19}"
    share = "From this equivalent fade. Above 20 GHz, V is 22.6"
    sheet.line("Outage in rain", "", "See below", fade, share)
    sheet.note(Concern.METHOD, "In rain, the greater of the flat and cross-polar outages counts.")


def _share(percent: float | Span | None) -> Value:
    if percent is None:
        return DNA
    return outage_percent(percent) if isinstance(percent, Span) else _figures(percent, "%", 3)


def _clear_air_table(
    sheet: WorksheetBuilder, names: Sequence[str], outages: Sequence[ModeOutage]
) -> None:
    rows: list[tuple[Cell, ...]] = [
        (
            name,
            computed(air.margin_db, "dB", 2),
            *map(_share, (air.flat, air.selective, air.cross_polar)),
            _figures(air.improvement, figures=3),
            _share(air.worst_month),
        )
        for name, outage in zip(names, outages, strict=True)
        if (air := outage.clear_air)
    ]
    columns = ("Flat (%)", "Selective (%)", "Cross-polar (%)", "Improvement", "In all (%)")
    _add(sheet, "Outage in clear air, in the worst month", ("Margin F (dB)", *columns), rows)


def _year_table(
    sheet: WorksheetBuilder, names: Sequence[str], outages: Sequence[ModeOutage]
) -> None:
    rows: list[tuple[Cell, ...]] = [
        (
            name,
            computed(it.rain_margin_db, "dB", 2),
            _share(it.rain),
            _share(it.rain_cross_polar),
            _share(it.clear_air.annual if it.clear_air else None),
            _share(it.total),
        )
        for name, it in zip(names, outages, strict=True)
    ]
    columns = ("F − W (dB)", "Rain (%)", "Cross-polar in rain (%)", "Clear air (%)", "In all (%)")
    _add(sheet, "Outage in an average year", columns, rows)


def _add(
    sheet: WorksheetBuilder, title: str, columns: Sequence[str], rows: Sequence[Sequence[Cell]]
) -> None:
    known = ([c if isinstance(c, str) or c.known else DNA for c in row] for row in rows)
    whole = table(title, ("Mode", *columns), known).without_empty_columns()
    if len(whole.columns) > 1:
        sheet.tables.append(whole)
