"""What keeps each cross-check from being made, though its tests were.

Each function gives nothing where a test was not made, or has reported the gap itself.
"""

from tepc.reports.problems import Location
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.results import WHOLE_STATION, Point, Subject
from tepc.reports.tep.analysis import pairs
from tepc.reports.tep.analysis.channel_noise import in_service
from tepc.reports.tep.analysis.expected_rsl import on_the_air
from tepc.reports.tep.analysis.site import Site

Lack = tuple[MissingInput, Location]  # what is missing, and where to add it


def _in_test(site: Site, test: str, what: str, keys: str) -> Lack:
    given = site.link.evaluation.tests.of(test)
    session = given.at(site.key) if given else None
    at = (session or site.link.evaluation).where()
    return MissingInput(what, f"Give {keys} under {test}: {site.key}."), at


def _made(site: Site, *tests: str) -> bool:
    return all(map(site.made, tests))


def _unreported(site: Site, test: str, what: str, keys: str) -> Lack | None:
    finding = site.record.finding(test)
    if finding is None or not site.made(test) or finding.at(site.key).shortfalls:
        return None
    return _in_test(site, test, what, keys)


def ratio(site: Site, subject: Subject, slot: Point) -> Lack | None:
    """One of a slot's two ratios."""
    tested = (test for test in ("link_npr", "equipment_npr") if subject in site.readings(test))
    test = next(tested, "multiplex_npr")
    unit = WHOLE_STATION if test == "multiplex_npr" else subject
    lacking = "bnr" if site.value(test, test, unit, slot).known else "npr"
    return _unreported(site, test, f"the {lacking.upper()} at full loading", lacking)


def weighting(site: Site, channel: Subject, _: Point) -> Lack | None:
    """One of a channel's two weightings."""
    if site.value("idle_noise", "flat_noise", channel).known:
        return _in_test(site, "idle_noise", "the C-message reading", "c_message")
    return _in_test(site, "idle_noise", "the flat reading", "flat")


def quieting_curve(site: Site, pair: Subject, slot: Point) -> Lack | None:
    """What turns a link BNR into noise, or finds the same noise on a quieting curve."""
    if not _made(site, "link_npr", "quieting"):
        return None
    if not site.value("link_npr", "link_basic_noise", pair, slot).known:
        return _baseband(site) or _unreported(site, "link_npr", "the BNR at full loading", "bnr")
    if not site.value("link_npr", "test_rsl", pair).known:
        return _in_test(site, "link_npr", "the RSL during the NPR test", "rsl")
    what = "a quieting curve of each slot that reaches the RSL of the NPR test"
    return _in_test(site, "quieting", what, "such a sweep")


def threshold(site: Site, receiver: Subject, _: Point) -> Lack | None:
    """A receiver's noise figure, bandwidth or threshold."""
    if not _made(site, "noise_figure", "if_bandpass"):
        return None
    for test, measurand, what, keys in (
        ("noise_figure", "noise_figure", "the noise figure", "each receiver's reading"),
        ("if_bandpass", "if_bandwidth", "the IF bandwidth", "bandwidth, or a wider sweep,"),
        ("quieting", "fm_threshold", "the threshold", "threshold, or a longer sweep,"),
    ):
        if not site.value(test, measurand, receiver).known:
            return _in_test(site, test, what, keys)
    return _in_test(site, "quieting", "the threshold extension", "extension or unextended")


def expected_rsl(site: Site, receiver: Subject, _: Point) -> Lack | None:
    """The power that reaches a receiver. The prediction says what it lacks itself."""
    distant, stations = site.distant, site.link.stations
    known = (site.value("rsl", "median_rsl", receiver), site.value("predicted", "rsl"))
    if not distant.made("transmitter_power") or not all(value.known for value in known):
        return None
    if not site.value("predicted", "transmit_power").known:
        at = stations.distant(site.key).where("radio")
        return MissingInput(f"the rated power at {distant.name}", "Give the radio's power."), at
    if not on_the_air(site, receiver):
        mend = "Give each transmitter and receiver its frequency, or each receiver hears."
        return MissingInput("the frequency plan", mend), stations.local(site.key).where("receivers")
    what = f"the output power of its transmitter at {distant.name}"
    return _in_test(distant, "transmitter_power", what, "each transmitter's power")


def _baseband(site: Site) -> Lack | None:
    baseband = site.link.baseband
    if baseband.channels and baseband.bwr_db is not None:
        return None
    mend = "Give channels, low and high under baseband."
    return MissingInput("the baseband's capacity and limits", mend), site.link.where("baseband")


def radio_noise(site: Site, *_: object) -> Lack | None:
    """What gives the radio's noise at the median RSL and loading."""
    if not _made(site, "noise_recording", "rsl", "loading_recording", "link_npr"):
        return None
    if lack := _baseband(site):
        return lack
    for test, median in (
        ("noise_recording", site.value("noise_recording", "channel_noise")),
        ("loading_recording", site.value("loading_recording", "median_loading")),
        ("rsl", site.median_rsl()),
    ):
        if not median.known:
            return _in_test(site, test, "a recording's median", "a log with valid samples")
    if not pairs.outputs(site):
        return _in_test(site, "link_npr", "an NPR test through the combiner", "receiver: combined")
    if not site.value("link_npr", "test_rsl", in_service(site)).known:
        return _in_test(site, "link_npr", "the RSL during the NPR test", "rsl")
    what = "NPR and BNR curves of each slot that reach the median loading"
    return _in_test(site, "link_npr", what, "such a sweep")


def calculated_noise(site: Site, *_: object) -> Lack | None:
    """The multiplex's share. What the radio's share lacks is told by its own check."""
    tests = ("noise_recording", "rsl", "loading_recording", "link_npr", "multiplex_npr")
    if not _made(site, *tests) or site.value("multiplex_npr", "link_present_noise").known:
        return None
    what = "the multiplex's noise over the link at present loading"
    return _in_test(site, "multiplex_npr", what, "link_present")


def average_noise(site: Site, *_: object) -> Lack | None:
    """A typical channel's weighted noise."""
    if not _made(site, "noise_recording", "idle_noise"):
        return None
    if site.value("idle_noise", "average_noise").known:
        return _in_test(site, "noise_recording", "its median", "a log with valid samples")
    return _in_test(site, "idle_noise", "a typical channel's C-message noise", "c_message")


def idle_multiplex(site: Site, subject: Subject, point: Point) -> Lack | None:
    """The idle reading that goes with a loaded one."""
    if not subject.label:
        return None
    idle = "loop_idle" if point.key == "loop_loaded" else "link_thermal"
    return _in_test(site, "multiplex_npr", "the idle reading", idle)
