"""Figures D-7 and D-8, and the sum of all noise in an idle channel (paragraph D-1j)."""

from tepc.calc.decibels import power_difference_db, power_mean_db, power_sum_db
from tepc.calc.loading import LoadingLaw, snr_from_npr_db
from tepc.calc.noise_units import (
    dbm0_from_dbrnc0,
    dbrn0_from_dbm0,
    dbrnc0_from_dbm0,
    dbrnc0_from_pwc0,
)
from tepc.reports.record.results import WHOLE_STATION, Point, Subject
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import NA, Origin, Value, derive
from tepc.reports.tep.analysis import pairs
from tepc.reports.tep.analysis.expected_rsl import on_the_air
from tepc.reports.tep.analysis.site import TEST, Site
from tepc.reports.tep.analysis.thermal_noise import MEDIAN_COMBINED, noise_measurand
from tepc.reports.tep.procedures.radio.link_npr import LinkNprReading

MEDIAN_INTERMODULATION = noise_measurand(
    "median_intermodulation", "link intermodulation at the median loading"
)
RATED_IDLE = noise_measurand("rated_idle_noise", "rated idle multiplex noise", "dBrnC0")
RATED_IDLE_FLAT = noise_measurand("rated_idle_flat", "rated idle multiplex noise, flat", "dBrn0")
RATED_LOADED = noise_measurand("rated_loaded_noise", "predicted loaded multiplex noise", "dBrnC0")
RATED_LOADED_FLAT = noise_measurand(
    "rated_loaded_flat", "predicted loaded multiplex noise, flat", "dBrn0"
)
THERMAL_PART = noise_measurand("thermal_part", "radio thermal noise in a channel", "dBrnC0")
INTERMODULATION_PART = noise_measurand(
    "intermodulation_part", "radio intermodulation in a channel", "dBrnC0"
)
RADIO_PART = noise_measurand("radio_part", "radio noise in the quietest slot", "dBrnC0")
CALCULATED = noise_measurand("calculated_noise", "calculated idle channel noise", "dBrnC0")


def median_intermodulation(site: Site) -> None:
    """Fill Part II of Figure D-7 from the NPR curves, read at the median loading."""
    loading = site.value("loading_recording", "median_loading")
    if site.link.baseband.loading is LoadingLaw.DCA:
        text = "The handbook's form takes CCIR loading. This link is designed for DCA loading."
        for form in ("D-6", "D-7"):
            site.note(form, Concern.METHOD, text)
    for output in pairs.outputs(site):
        for slot in site.slots:
            noise = _intermodulation(site, output, slot, loading)
            site.put(MEDIAN_INTERMODULATION, noise, output, slot)


def _intermodulation(site: Site, output: Subject, slot: Point, loading: Value) -> Value:
    baseband = site.link.baseband
    reading: LinkNprReading = site.readings("link_npr")[output]
    at_full_loading = site.value("link_npr", "link_npr", output, slot)  # stands for the sweep

    def noise(ratio: Value) -> Value:
        levels = {"bwr_db": baseband.bwr_db, "loading_dbm0": loading}
        snr = derive(snr_from_npr_db, "dB", npr_db=ratio, decimals=1, **levels)
        return derive(float.__neg__, "dBm0", snr).resting_on(at_full_loading)

    total = noise(reading.ratio("npr", slot.key, loading.number, baseband.loading_dbm0))
    basic = noise(reading.ratio("bnr", slot.key, loading.number, baseband.loading_dbm0))
    basic = basic.otherwise(site.value("link_npr", "link_basic_noise", output, slot))
    if total.number is not None and basic.number is not None and total.number <= basic.number:
        text = "NA: the NPR is not below the BNR there, so no intermodulation shows."
        site.note("D-7", Concern.METHOD, text)
        return NA
    return derive(power_difference_db, "dBm0", total, basic)


def rated_multiplex_noise(site: Site) -> None:
    """Fill the predicted lines of Figure D-8, in both weightings."""
    loaded = derive(dbrnc0_from_pwc0, "dBrnC0", site.value("predicted", "multiplex_noise"))
    for weighted, flat, noise in (
        (RATED_IDLE, RATED_IDLE_FLAT, site.specified.multiplex("idle_noise")),
        (RATED_LOADED, RATED_LOADED_FLAT, loaded),
    ):
        site.put(weighted, noise)
        site.put(flat, derive(lambda c: dbrn0_from_dbm0(dbm0_from_dbrnc0(c)), "dBrn0", noise))


def in_service(site: Site) -> Subject:
    """Return the tested output that carries traffic: that from a transmitter on the air."""
    outputs, receivers = pairs.outputs(site), site.units("receiver")
    radiating = {s.transmitter for unit in receivers for s in on_the_air(site, unit)}
    return min(outputs, key=lambda o: o.transmitter not in radiating, default=WHOLE_STATION)


def calculated_noise(site: Site) -> None:
    """Add thermal noise, intermodulation and multiplex noise as they are in service (D-1j)."""
    output = in_service(site)
    multiplex = site.value("multiplex_npr", "link_present_noise")
    radios, sums = [], []
    for slot in site.slots:
        thermal, intermodulation = (
            derive(dbrnc0_from_dbm0, "dBrnC0", site.value(TEST, measurand.name, output, slot))
            for measurand in (MEDIAN_COMBINED, MEDIAN_INTERMODULATION)
        )
        site.put(THERMAL_PART, thermal, point=slot)
        site.put(INTERMODULATION_PART, intermodulation, point=slot)
        parts = [thermal]
        if intermodulation.origin is not Origin.NA or not _loading_was_recorded(site):
            parts.append(intermodulation)
        radios.append(derive(power_sum_db, "dBrnC0", *parts))
        total = derive(power_sum_db, "dBrnC0", radios[-1], multiplex)
        sums.append(site.put(CALCULATED, total, point=slot))
    site.put(RADIO_PART, derive(min, "dBrnC0", *radios))
    site.put(CALCULATED, derive(power_mean_db, "dBrnC0", *sums))
    if output.label:
        site.note("D-1j", Concern.METHOD, f"The radio noise is that from the {output.label}.")


def _loading_was_recorded(site: Site) -> bool:
    """Whether an intermodulation of NA means that there is none to add."""
    return site.value("loading_recording", "median_loading").known
