"""What is said of each fault: its name, its evidence, its likely causes and what to do."""

from collections.abc import Callable, Iterator

from tepc.reports.digital.analysis import patterns
from tepc.reports.digital.analysis.patterns import Evidence, Loss
from tepc.reports.digital.analysis.site import Site, number
from tepc.reports.digital.procedures import rsl, settings, throughput
from tepc.reports.evaluate.diagnoses import Fault, Symptom
from tepc.reports.record.analysis import Rank
from tepc.reports.record.limits import Verdict
from tepc.reports.record.results import Result
from tepc.reports.record.sheets import Concern

_PORTS_MBIT_PER_S = (10, 100, 1000, 2500, 10_000)
_Causes = tuple[str, ...]
OF_THE_PATH = ("misalignment", "obstruction")
"""The faults that are told at one station, though either end or the path may be to blame."""


def _sentences(result: Result, site: Site) -> Iterator[str]:
    at = site if result.station == site.key else site.far
    if result.measurand == settings.WRONG:
        own = (r for r in at.outcome(result.test).reductions if r.subject == result.subject)
        said = (n.text for r in own for n in r.notices if n.concern is Concern.REMARK)
        yield from (f"{at.name}, {result.subject.label}: {t[0].lower()}{t[1:]}" for t in said)
        return
    where = ", ".join(filter(None, (at.name, result.subject.label, result.point.label)))
    held = next((c.limit for c in result.checks if c.verdict is result.verdict), None)
    side = {Verdict.PASS: "within", Verdict.FAIL: "outside"}.get(result.verdict)
    verdict = f", {side} its limit of {held}" if side else ""
    yield f"{where}: the {result.measurand.label} is {result.value}{verdict}."
    if side and held and held.note:
        yield held.note


def _fault(
    key: str,
    title: str,
    tests: str,
    rule: Callable[[Site], Evidence],
    causes: _Causes | Callable[[Evidence], _Causes],
    draft: str,
    rank: Rank = Rank.SIGNAL,
) -> Fault[Site]:
    def find(site: Site) -> Symptom | None:
        if not (found := rule(site)):
            return None
        names = {"here": site.name, "far": site.far.name}
        likely = causes(found) if callable(causes) else causes
        return Symptom(
            evidence=dict.fromkeys(text for result in found for text in _sentences(result, site)),
            causes=[cause.format(**names) for cause in likely],
            draft=draft.format(**names),
            test=found[0].test,
        )

    return Fault(key, title, "", tuple(tests.split()), find, rank)


def _misalignment_causes(found: Evidence) -> _Causes:
    levels = [number(result) for result in found if result.measurand == rsl.DIFFERENCE]
    has_xpd = len(levels) < len(found)
    if min(levels) > -patterns.SIDE_LOBE_DB:
        first: _Causes = ("an antenna that is off its main beam",)
    else:
        crossed = () if has_xpd else ("antennas mounted in opposite polarizations",)
        first = ("an antenna that is aligned on a side lobe", *crossed)
    one_way = ("a fault in one radio, since only one direction was read",) * (len(levels) == 1)
    return *first, "an obstruction that the design omits", "a wet or damaged radome", *one_way


def _obstruction_causes(found: Evidence) -> _Causes:
    if any(result.measurand != rsl.DIFFERENCE for result in found):
        return "ground or trees that stand higher than the profile shows", "a misaligned antenna"
    return (
        "trees or a building in the path, since the antennas were found on their main lobes",
        "a reflection from the ground or from water",
        "a damaged antenna or radome",
    )


def _bottleneck_causes(found: Evidence) -> _Causes:
    rates = [number(result) for result in found if result.measurand == throughput.RATE]
    ports = [port for port in _PORTS_MBIT_PER_S if any(0.9 <= r / port <= 1.02 for r in rates)]
    return (
        *(f"a port or a cable that runs at {port} Mbit/s" for port in ports),
        "a policer, a shaper or a license that caps the rate",
        "a tester that cannot fill the link",
    )


def _interference_causes(found: Evidence) -> _Causes:
    if any(result.test == "interference" for result in found):
        return ("another transmitter on or beside the channel", "a carrier of the same site")
    return ("another transmitter on or beside the channel", "a noisy receiver or transmitter")


FAULTS = (
    _fault(
        "wrong_setting",
        "Wrong setting",
        "settings",
        patterns.wrong_setting,
        ("a slip in setting up the radio", "a design that is out of date"),
        "Set the radio at {here} to the design and the license, and test the link again.",
    ),
    _fault(
        "crossed_polarization",
        "Crossed polarization",
        "rsl xpd settings",
        patterns.crossed_polarization,
        ("a feed or a radio that is turned by 90°", "two polarizations' ports that are exchanged"),
        "Check the polarization at {here} and {far}, correct it, and align the antennas again.",
    ),
    _fault(
        "misalignment",
        "Misalignment or a side lobe",
        "rsl",
        patterns.put_down_to(Loss.ALIGNMENT),
        _misalignment_causes,
        "Sweep the antennas at {here} and {far}, one at a time, past the side lobes in azimuth "
        "and elevation. Set each on its main lobe, and read the RSL again.",
    ),
    _fault(
        "obstruction",
        "Obstruction",
        "rsl",
        patterns.put_down_to(Loss.OBSTRUCTION),
        _obstruction_causes,
        "Survey the path between {here} and {far}. Clear it, or raise an antenna.",
    ),
    _fault(
        "feeder_loss",
        "Loss in a feeder",
        "rsl return_loss",
        patterns.put_down_to(Loss.FEEDER),
        ("water or a dent in the feeder", "a badly made flange"),
        "Repair the feeder that misses its return loss, and read the RSL at both stations again.",
    ),
    _fault(
        "weak_transmitter",
        "Weak transmitter",
        "transmit_power",
        patterns.weak_transmitter,
        ("a power that is set or licensed too low", "a failing amplifier"),
        "Check the power set at {here}. If it is right, replace the transmitter.",
    ),
    _fault(
        "weak_receiver",
        "Weak receiver",
        "rsl fade_margin snr interference",
        patterns.weak_receiver,
        ("a damaged front end or filter", "a level detector that is out of calibration"),
        "Replace the receiver at {here}, and read its RSL and fade margin again.",
    ),
    _fault(
        "one_way_loss",
        "Weak transmitter or receiver",
        "rsl transmit_power",
        patterns.put_down_to(Loss.ONE_WAY),
        ("a transmitter at {far} that sends less than it should", "a weak receiver at {here}"),
        "Read the power at {far} with a meter. If it is right, replace the receiver at {here}.",
    ),
    _fault(
        "interference",
        "Interference",
        "interference fade_margin snr",
        patterns.interfered_with,
        _interference_causes,
        "Mute {far}, and sweep the channel at {here}. Have any source removed, or change channel.",
        Rank.NOISE,
    ),
    _fault(
        "rain_fading",
        "Fading by rain",
        "rsl",
        patterns.rain,
        ("rain or wet snow: the level sank by degrees, stayed down, and came back",),
        "Hold the record at {here} against the weather's. Rain calls for no repair, and a short "
        "record does not show the year's availability.",
        Rank.QUALITY,
    ),
    _fault(
        "multipath_fading",
        "Fading by multipath",
        "rsl",
        patterns.multipath,
        (
            "layers in the air: the fades were brief, with peaks above the median near them",
            "a reflection from the ground or from water",
        ),
        "Record for longer at {here}. If such fades are frequent, consider space diversity.",
        Rank.QUALITY,
    ),
    _fault(
        "bottleneck",
        "Bottleneck outside the radio",
        "throughput rfc2544",
        patterns.bottleneck,
        _bottleneck_causes,
        "Check each port, cable, policer and tester between {here} and {far}, and test again.",
        Rank.QUALITY,
    ),
)
