"""Minimum noise capability and the composite quieting curve (Appendix C, Section IV)."""

from tepc.calc.decibels import power_mean_db, power_sum_db
from tepc.calc.measurements.combining import combined_noise_dbm0
from tepc.calc.measurements.npr import minimum_noise_capability_dbm0
from tepc.calc.noise_units import dbm0_from_dbrnc0, dbrnc0_from_dbm0
from tepc.reports.record.plots import Axis, Mark, Plot, Style, series
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import derive, measured
from tepc.reports.tep.analysis import pairs
from tepc.reports.tep.analysis.channel_noise import in_service
from tepc.reports.tep.analysis.site import TEST, Site, difference
from tepc.reports.tep.analysis.thermal_noise import MEDIAN_RSL, noise_measurand, quieting_noise

FORM = "MNC"
READING_DB = 1.0  # the accuracy that Appendix C allows a measurement
MEAN_BASIC = noise_measurand("mean_basic_noise", "mean basic noise of the slots")
MULTIPLEX = noise_measurand("multiplex_contribution", "multiplex contribution")
CAPABILITY = noise_measurand("noise_capability", "minimum noise capability")
WEIGHTED_CAPABILITY = noise_measurand(
    "weighted_noise_capability", "minimum noise capability, C-message", "dBrnC0"
)


def noise_capability(site: Site) -> None:
    """Add the multiplex's nominal noise to the mean basic noise over the link."""
    output = in_service(site)
    basic = [site.value("link_npr", "link_basic_noise", output, slot) for slot in site.slots]
    site.put(MEAN_BASIC, derive(power_mean_db, "dBm0", *basic))
    idle = site.specified.multiplex("idle_noise")
    if not idle.known and (idle := site.value("multiplex_npr", "loop_idle_noise")).known:
        text = "The multiplex has no nominal idle noise, so its measured loopback noise is used."
        site.note(FORM, Concern.ASSUMED, text)
    multiplex = site.put(MULTIPLEX, derive(dbm0_from_dbrnc0, "dBm0", idle))
    capability = site.put(CAPABILITY, derive(_capability, "dBm0", multiplex, *basic))
    weighted = site.put(WEIGHTED_CAPABILITY, derive(dbrnc0_from_dbm0, "dBrnC0", capability))
    recorded = site.value("noise_recording", "channel_noise")
    if (difference(weighted, recorded).number or 0) > READING_DB:
        text = f"The recorded median, {recorded}, is lower, so a part of this sum is overstated."
        site.note(FORM, Concern.REMARK, text)
    if output.label:
        site.note(FORM, Concern.METHOD, f"The BNR is that from the {output.label}.")


def _capability(multiplex_dbm0: float, *basic_dbm0: float) -> float:
    return minimum_noise_capability_dbm0(basic_noise_dbm0=basic_dbm0, multiplex_dbm0=multiplex_dbm0)


def composite_curve(site: Site) -> Plot | None:
    """Return the radio's and the multiplex's noise against RSL, if there are quieting curves."""
    swept = sorted({step.rsl for r in site.readings("quieting").values() for step in r.sweep})
    radio = {rsl: noise for rsl in swept if (noise := _radio_noise(site, rsl)) is not None}
    if len(radio) < 2:
        return None
    ends = (min(radio), max(radio))
    curves = [series("Radio thermal noise", radio, radio.values(), Style.READINGS)]
    if (multiplex := site.value(TEST, MULTIPLEX.name).number) is not None:
        total = (power_sum_db(noise, multiplex) for noise in radio.values())
        curves.append(series("Radio and multiplex", radio, total, Style.CURVE))
        curves.append(series("Multiplex", ends, [multiplex] * 2, Style.EARLIER))
    capability, median = site.value(TEST, CAPABILITY.name), site.value(TEST, MEDIAN_RSL.name)
    if capability.number is not None:
        label = f"Minimum noise capability, {capability}"
        curves.append(series(label, ends, [capability.number] * 2, Style.LIMIT))
    return Plot(
        "composite",
        f"Composite noise contribution quieting curve, {site.name}",
        Axis("Receive signal level, RSL (dBm)"),
        Axis("Noise in 3.1 kHz (dBm0)"),
        tuple(curves),
        (Mark(f"Median RSL, {median}", x=median.number),) if median.known else (),
    )


def _radio_noise(site: Site, rsl_dbm: float) -> float | None:
    """Return the slots' mean noise power after combining, with this RSL at every receiver."""
    rsl, receivers = measured(rsl_dbm, "dBm"), site.units("receiver")
    order = min(pairs.diversity_order(site), len(receivers))
    slots = []
    for slot in site.slots:
        read = (quieting_noise(site, receiver, slot, rsl).number for receiver in receivers)
        if len(known := [noise for noise in read if noise is not None]) < order:
            return None
        slots.append(combined_noise_dbm0(known, order=order))
    return power_mean_db(*slots)
