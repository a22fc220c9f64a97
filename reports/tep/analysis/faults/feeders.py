"""Faults in an antenna and its line (paragraphs C-2c, C-3c and C-3f)."""

from tepc.reports.evaluate.diagnoses import Symptom
from tepc.reports.evaluate.wording import Wording
from tepc.reports.record.analysis import Rank
from tepc.reports.record.results import Subject
from tepc.reports.tep.analysis.cross_checks import CROSS_CHECK, RSL
from tepc.reports.tep.analysis.expected_rsl import on_the_air
from tepc.reports.tep.analysis.faults.evidence import (
    against_limit,
    disagreeing,
    first_few,
    out_of_limits,
)
from tepc.reports.tep.analysis.faults.rule import rule
from tepc.reports.tep.analysis.site import Site
from tepc.reports.validate.readings import line_subject


def compared(site: Site) -> list[Subject]:
    """Return the receivers whose RSL could be held against the expected one."""
    return [result.subject for result in site.results(CROSS_CHECK, RSL.key)]


def _line_of(site: Site, unit: Subject) -> Subject | None:
    station = site.link.stations.local(site.key)
    if not station.lines:
        return None
    fed = station.receiver(unit.receiver) if unit.receiver else None
    name = (fed or station.transmitter(unit.transmitter or "")).line or station.lines[0].name
    return line_subject(station.listed("line", name, station.where()))


def lossy_lines(site: Site) -> list[Subject]:
    """Return the lines on which every receiver is weak, if all the others' receivers are sound."""
    weak = [result.subject for result in disagreeing(site, RSL.key, -1)]
    sound = {_line_of(site, unit) for unit in compared(site) if unit not in weak}
    lossy = dict.fromkeys(_line_of(site, unit) for unit in weak)
    return [line for line in lossy if line] if sound and sound.isdisjoint(lossy) else []


def weakened_from_afar(site: Site) -> list[Subject]:
    """Return the weak receivers that hear only what a lossy antenna at the other end sends.

    Weak receivers that make up a line of their own may as well be let down by that.
    """
    if lossy_lines(site) or not (lossy := lossy_lines(site.distant)):
        return []
    weak = [result.subject for result in disagreeing(site, RSL.key, -1)]
    hearing = [
        receiver
        for receiver in compared(site)
        if all(_line_of(site.distant, sender) in lossy for sender in on_the_air(site, receiver))
    ]
    return hearing if set(hearing) <= set(weak) else []


@rule(Rank.NOISE, "vswr")
def vswr(site: Site, say: Wording) -> Symptom | None:
    """A line is mismatched. If the antenna is by itself, its feed is the likelier cause."""
    if not (failed := out_of_limits(site, "vswr", "vswr", "return_loss", "antenna_vswr")):
        return None
    causes = say.each("causes")
    at_antenna = any(result.measurand.name == "antenna_vswr" for result in failed)
    return Symptom(
        evidence=first_few(map(against_limit, failed)),
        causes=causes[::-1] if at_antenna else causes,
        draft=say("draft", lines=[result.subject for result in failed]),
    )


FAULTS = (vswr,)
