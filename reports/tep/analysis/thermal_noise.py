"""Figures D-2 to D-5: thermal noise as predicted, as the quieting curves give it, and as BNR."""

import math
from collections.abc import Sequence
from statistics import fmean

from tepc.calc.fm.quieting import slot_snr_db
from tepc.calc.measurements.combining import combined_noise_dbm0
from tepc.reports.record.results import Better, Measurand, Point, Subject
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import DNA, Value, derive
from tepc.reports.tep.analysis import pairs
from tepc.reports.tep.analysis.site import Site, difference, of_known, read_off
from tepc.reports.tep.procedures.radio.quieting import QuietingReading

STEP_DB = 5  # of a quieting sweep (D-2j)


def noise_measurand(name: str, label: str, unit: str = "dBm0") -> Measurand:
    """Return a kind of noise that the analysis derives."""
    return Measurand(name, label, unit, better=Better.LOWER)


ANALYSIS_RSL = Measurand("analysis_rsl", "RSL on the linear portion", "dBm", 0)
MEDIAN_RSL = Measurand("period_rsl", "median RSL of all receivers", "dBm", better=Better.HIGHER)
PREDICTED_FRONT_END = noise_measurand("predicted_front_end_noise", "predicted front end noise")
EXPECTED_FRONT_END = noise_measurand("expected_front_end_noise", "expected front end noise")
FRONT_END = noise_measurand("front_end_noise", "front end noise")
RATED_QUIETED = noise_measurand("rated_quieted_noise", "predicted fully quieted noise")
QUIETING_NOISE = noise_measurand("quieting_noise", "quieting curve's noise at the test's RSL")
BNR_EXCESS = Measurand(
    "loop_bnr_over_quieting", "loop BNR noise over the quieting curve's", "dB", 1, Better.LOWER
)
EXPECTED_COMBINED = noise_measurand("expected_combined_noise", "expected combined thermal noise")
MEDIAN_COMBINED = noise_measurand(
    "median_combined_noise", "combined thermal noise at the median RSL"
)


def quieting_noise(site: Site, receiver: Subject, slot: Point, rsl: Value) -> Value:
    """Return the noise that a receiver's quieting curve gives at an RSL."""
    reading: QuietingReading | None = site.readings("quieting").get(receiver)
    threshold = site.value("quieting", "fm_threshold", receiver)
    if reading is None:
        return threshold  # NA or DNA, as the test is

    def noise_at(dbm: float) -> float:
        if (key := (site.key, receiver, slot.key)) not in site.curves:
            site.curves[key] = reading.curve(slot.key)
        return site.curves[key].at(dbm)

    return read_off(noise_at, "dBm0", rsl, swept=threshold)


def front_end_noise(site: Site) -> None:
    """Fill Figure D-2 at one RSL: the first 5 dB step that is 5 dB clear of every threshold."""
    thresholds = (result.value for result in site.results("quieting", "fm_threshold"))
    threshold = of_known(max, "dBm", (*thresholds, site.value("predicted", "threshold")))
    rsl = derive(lambda dbm: STEP_DB * math.ceil(dbm / STEP_DB + 1), "dBm", threshold)
    site.put(ANALYSIS_RSL, rsl)
    site.put(RATED_QUIETED, site.specified.radio("asymptotic_quieting"))
    for slot in site.slots:
        rated = site.specified.radio("noise_figure")
        site.put(PREDICTED_FRONT_END, _calculated(site, slot, rsl, rated), point=slot)
        for receiver in site.units("receiver"):
            figure = site.value("noise_figure", "noise_figure", receiver)
            site.put(EXPECTED_FRONT_END, _calculated(site, slot, rsl, figure), receiver, slot)
            site.put(FRONT_END, quieting_noise(site, receiver, slot, rsl), receiver, slot)


def _calculated(site: Site, slot: Point, rsl: Value, noise_figure: Value) -> Value:
    """Return a slot's thermal noise by paragraph B-5c."""
    baseband = site.link.baseband
    network, slot_khz = baseband.network, getattr(baseband.slots, slot.key)
    if network is None or slot_khz is None:
        return DNA
    deviation = site.distant.specified.radio("deviation")
    snr = derive(
        slot_snr_db,
        "dB",
        rsl_dbm=rsl,
        noise_figure_db=noise_figure,
        peak_deviation_khz=derive(network.flat_peak_deviation_khz, "kHz", deviation),
        slot_khz=slot_khz,
        emphasis_db=network.gain_db(slot_khz),
    )
    return derive(float.__neg__, "dBm0", snr)


def bnr_against_quieting(site: Site) -> None:
    """Read the quieting curves at the RSL of each NPR test, for Figures D-3 and D-4."""
    for test, tested in (
        ("equipment_npr", pairs.loops(site, "rf")),
        ("link_npr", pairs.paths(site)),
    ):
        for pair in tested:
            rsl = site.value(test, "test_rsl", pair)
            for slot in site.slots:
                noise = quieting_noise(site, pairs.receiver_of(pair), slot, rsl)
                site.put(QUIETING_NOISE, noise, pair, slot)
                if test == "equipment_npr":
                    basic = site.value(test, "equipment_basic_noise", pair, slot)
                    site.put(BNR_EXCESS, difference(basic, noise), pair, slot)


def combined_noise(site: Site) -> None:
    """Fill Figure D-5: what the combiner should give, and what it gives at the median RSL."""
    median_rsl, receivers = site.put(MEDIAN_RSL, site.median_rsl()), site.units("receiver")
    order = min(pairs.diversity_order(site), len(receivers))
    for output in pairs.outputs(site):
        rsl = site.value("link_npr", "test_rsl", output)
        for slot in site.slots:
            singles = [_single_noise(site, output, unit, slot, rsl) for unit in receivers]
            expected = DNA
            if singles:
                expected = derive(lambda *n: combined_noise_dbm0(n, order=order), "dBm0", *singles)
            site.put(EXPECTED_COMBINED, expected, output, slot)
            basic = site.value("link_npr", "link_basic_noise", output, slot)
            moved = _moved(site, basic, receivers, slot, (rsl, median_rsl))
            site.put(MEDIAN_COMBINED, moved, output, slot)
        site.note("D-5", Concern.METHOD, _combiner_action(order))


def _combiner_action(order: int) -> str:
    if order <= 1:
        return "The link has no diversity, so the noise expected is that of the quietest receiver."
    return (
        f"The combiner is expected to add the signal-to-noise ratios of {order} receivers, which "
        f"gains {10 * math.log10(order):.0f} dB if they are equal (D-1f)."
    )


def _single_noise(site: Site, output: Subject, receiver: Subject, slot: Point, rsl: Value) -> Value:
    """Return one receiver's thermal noise at an RSL: from link BNR or else from quieting."""
    into = [pair for pair in pairs.paths(site) if pair.receiver == receiver.receiver]
    into.sort(key=lambda pair: pair.transmitter != output.transmitter)
    from_curve = quieting_noise(site, receiver, slot, rsl)
    if not into or into[0] == output:  # a reading is not to be expected from itself
        return from_curve
    basic = site.value("link_npr", "link_basic_noise", into[0], slot)
    span = (site.value("link_npr", "test_rsl", into[0]), rsl)
    return _moved(site, basic, [receiver], slot, span).otherwise(from_curve)


def _moved(
    site: Site, noise: Value, receivers: Sequence[Subject], slot: Point, span: tuple[Value, Value]
) -> Value:
    """Return thermal noise that was read at one RSL as it would be at another."""
    start, end = span
    changes = (
        difference(quieting_noise(site, unit, slot, end), quieting_noise(site, unit, slot, start))
        for unit in receivers
    )
    change = of_known(fmean, "dB", changes)
    if not change.known:
        change = difference(start, end)
        if noise.known and change.number:
            text = (
                "Where no quieting curve spans the two RSLs, noise is taken to fall 1 dB for each "
                "dB of RSL. That overstates the change in a receiver that is nearly fully quieted."
            )
            site.note("D-5", Concern.ASSUMED, text)
    return derive(float.__add__, "dBm0", noise, change)
