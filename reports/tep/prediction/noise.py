"""From the carrier-to-noise ratio to the link's channel noise: the rest of Figure B-9."""

import math
import operator
from dataclasses import replace

from tepc.calc.decibels import from_db
from tepc.calc.fm.link_noise import design_margin_db
from tepc.calc.fm.quieting import fm_improvement_db
from tepc.calc.loading import snr_from_npr_db
from tepc.calc.noise_units import dbm0_from_dbrnc0, dbrnc0_from_pwc0, pwc0_from_snr
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder, as_typed
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import Origin, Value, derive, entered
from tepc.reports.tep.prediction.direction import Direction, Loading, noise_equation, state_loading
from tepc.reports.tep.prediction.improvements import state_diversity, state_emphasis

_FM_IMPROVEMENT = r"20 log \frac{d_{rms}}{f_m} + 10 log \frac{B}{3.1 kHz} + I_p"


def state_noise(
    sheet: WorksheetBuilder, way: Direction, carrier_to_noise: Value, echo: Value, multipath: Value
) -> None:
    """Add the lines for each cause of noise in the top channel, and for their sum."""
    found = way.found
    sheet.heading("Baseband")
    loading = state_loading(sheet, way.link)
    sheet.heading("Thermal noise in the top channel")
    thermal = _state_thermal(sheet, way, loading, carrier_to_noise)
    sheet.heading("Intermodulation noise")
    equipment = _state_equipment(sheet, way, loading)
    found["thermal_noise"], found["intermodulation_noise"] = _flat(thermal), _flat(equipment)
    terms = {"N(tc)": thermal, "N(i)": equipment}
    for name, cause, symbol, value, source in (
        ("echo_noise", "feeder echo", "N(fe)", echo, "B-6"),
        ("multipath_noise", "multipath", "N(mp)", multipath, "B-7"),
    ):
        found[name], given = value, way.given(name)
        if value.origin is not Origin.NA or given is not None:
            sources = {
                Origin.COMPUTED: f"From worksheet {source}",
                Origin.ASSUMED: "No VSWR is given",
            }
            reference = sources.get(value.origin, "")
            definition = f"Weighted noise power due to {cause}"
            found[name] = terms[symbol] = sheet.step(
                definition, symbol, replace(value, unit="pWC0"), "", reference, given=given
            )
    sheet.heading("Total noise")
    _state_radio_noise(sheet, way, loading, terms)
    _state_link_noise(sheet, way)


def _flat(noise: Value) -> Value:
    return derive(lambda pwc0: dbm0_from_dbrnc0(dbrnc0_from_pwc0(pwc0)), "dBm0", noise)


def _state_thermal(
    sheet: WorksheetBuilder, way: Direction, loading: Loading, carrier_to_noise: Value
) -> Value:
    deviation = sheet.step("Per channel deviation (RMS)", "d_{rms}", way.tx.radio("deviation"))
    improvement = derive(
        fm_improvement_db,
        "dB",
        if_bandwidth_mhz=way.rx.radio("if_bandwidth"),
        peak_deviation_khz=derive(lambda rms: math.sqrt(2) * rms, "kHz", deviation),
        slot_khz=loading.top,
        emphasis_db=state_emphasis(sheet, way),
    )
    sheet.line("FM improvement for top channel", "I_{fm}", improvement, _FM_IMPROVEMENT)
    snr = derive(operator.add, "dB", carrier_to_noise, improvement)
    sheet.line("Unweighted median signal-to-thermal noise ratio", "S/N(t)", snr, "C/N + I_{fm}")
    single = derive(pwc0_from_snr, "pWC0", snr, decimals=2)
    sheet.line("C-message weighted thermal noise power", "N(t)", single, noise_equation("S/N(t)"))
    diversity = state_diversity(sheet, way)
    if way.link.diversity is None and single.known and diversity.origin is not Origin.ENTERED:
        sheet.note(Concern.ASSUMED, "The link is taken to have no diversity.")
    return sheet.step(
        "Combined weighted thermal noise power",
        "N(tc)",
        derive(lambda pwc0, db: pwc0 / from_db(db), "pWC0", single, diversity, decimals=2),
        "N(t) · 10^{-I_d/10}",
        given=way.given("thermal_noise"),
    )


def _state_equipment(sheet: WorksheetBuilder, way: Direction, loading: Loading) -> Value:
    """A rated NPR is of a transmitter and a receiver together, so the poorer radio's counts."""
    rated = [value for end in (way.tx, way.rx) if (value := end.radio("npr")).known]
    poorer = min(rated, key=lambda value: value.number or 0, default=entered(None, "dB"))
    differ = len({value.number for value in rated}) > 1
    sheet.line("Equipment noise power ratio", "NPR", poorer, "", "The poorer radio's" * differ)
    return sheet.step(
        "C-message weighted intermodulation noise power",
        "N(i)",
        loading.channel_noise(sheet, poorer, "intermodulation", "S/N(i)").shown(1),
        noise_equation("S/N(i)"),
        given=way.given("intermodulation_noise"),
    )


def _state_radio_noise(
    sheet: WorksheetBuilder, way: Direction, loading: Loading, terms: dict[str, Value]
) -> None:
    """State the radio noise and the NPR that it amounts to. Either may be entered for both."""
    found, given_noise, given_npr = way.found, way.given("radio_noise"), way.given("npr")
    definition, npr_definition = "Total median weighted radio noise", "Link noise power ratio"
    noise, equation = derive(lambda *each: sum(each), "pWC0", *terms.values()), " + ".join(terms)
    offset = derive(
        snr_from_npr_db,
        "dB",
        npr_db=0.0,
        bwr_db=loading.bandwidth_ratio,
        loading_dbm0=loading.level,
    )
    from_npr = given_npr is not None and given_noise is None
    if from_npr and noise.known:
        sheet.line("Sum of these noise powers", "", noise, equation, "Not used: the NPR is entered")
    if not from_npr:
        noise = sheet.step(definition, "N(total)", noise, equation, given=given_noise)
    found["npr"] = sheet.step(
        npr_definition,
        "NPR_{link}",
        derive(lambda dbm0, db: -dbm0 - db, "dB", _flat(noise), offset),
        "88.5 - 10 log N(total) + P_n - BWR",
        given=given_npr,
    )
    if from_npr:
        noise = derive(lambda npr, db: pwc0_from_snr(npr + db), "pWC0", found["npr"], offset)
        sheet.line(definition, "N(total)", noise, noise_equation("NPR_{link} + P_n - BWR"))
    found["radio_noise"] = noise


def _state_link_noise(sheet: WorksheetBuilder, way: Direction) -> None:
    found = way.found
    allocation = as_typed(entered(way.link.prediction.noise_allocation, "pWC0"), 1)
    margin = derive(
        design_margin_db, "dB", allocation_pwc0=allocation, noise_pwc0=found["radio_noise"]
    )
    if allocation.known:
        sheet.line("DCA median noise allocation", "N(DCA)", allocation)
        equation = r"10 log \frac{N(DCA)}{N(total)}"
        found["design_margin"] = sheet.step("Design margin", "", margin, equation)
    found["multiplex_noise"] = sheet.step(
        "Multiplex noise, loaded",
        "N(mux)",
        as_typed(way.rx.specified.multiplex("loaded_noise"), 1).otherwise(entered(None, "pWC0")),
        given=way.given("multiplex_noise"),
    )
    found["total_noise"] = total = sheet.step(
        "Total link noise",
        "N(link)",
        derive(operator.add, "pWC0", found["radio_noise"], found["multiplex_noise"]),
        "N(total) + N(mux)",
        given=way.given("total_noise"),
    )
    sheet.line(
        "The same as a level", "", derive(dbrnc0_from_pwc0, "dBrnC0", total), "10 log N(link)"
    )
