"""Make the cross-checks, and say why one could not be made."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tepc.reports.record.analysis import Comparison, CrossCheck
from tepc.reports.record.limits import Basis, Check, Limit, Verdict, judge
from tepc.reports.record.results import Measurand, Subject, make_result
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import Origin
from tepc.reports.tep.analysis import cross_checks as rules
from tepc.reports.tep.analysis.cross_checks import CROSS_CHECK, Pair, Rule
from tepc.reports.tep.analysis.missing_inputs import MissingInput
from tepc.reports.tep.analysis.site import Site, difference
from tepc.reports.tep.analysis.wording import counted, named, place, side, units

GROSS_SHORTFALL_DB = 10.0  # tepc's, beyond the tolerance: more than a worn transmitter explains


def cross_check(site: Site) -> Iterator[CrossCheck]:
    """Make every cross-check at a station. One that lacks its data has no comparisons."""
    levels = rules.RSL_BEYOND_HORIZON if site.record.beyond_horizon else rules.RSL
    for rule in (
        *(rules.NPR_BELOW_BNR, rules.BNR_AND_QUIETING, rules.THRESHOLD, rules.WEIGHTINGS),
        *(levels, rules.CALCULATED_NOISE, rules.RADIO_NOISE, rules.AVERAGE_NOISE),
        rules.LOADED_NOISE,
    ):
        pairs = list(rule.values(site))
        comparisons = tuple(_compare(site, rule, pairs))
        alerts = list(_unjudged(site, rule, pairs))
        if rule is levels:
            alerts += _against_prediction(site, rule, pairs)
        yield CrossCheck(
            station=site.key,
            key=rule.key,
            title=rule.title,
            compared=(rule.first, rule.second),
            paragraph=rule.paragraph,
            tolerance=rule.tolerance,
            reason=rule.reason,
            own_tolerance=rule.own_tolerance,
            needs=rule.needs,
            comparisons=comparisons,
            contradiction=_contradiction(site, rule, comparisons),
            alerts=tuple(alerts),
        )


def _limit(rule: Rule) -> Limit:
    source = f"{'tepc, for ' if rule.own_tolerance else ''}CCP 702-1, {rule.paragraph}"
    return Limit(Basis.EXPECTED, source, "dB", rule.low, rule.high)


def _compare(site: Site, rule: Rule, pairs: Sequence[Pair]) -> Iterator[Comparison]:
    """Yield each pair's difference. One that rests on a doubt neither passes nor fails."""
    measurand, limit = Measurand(rule.key, f"{rule.first} less {rule.second}", "dB"), _limit(rule)
    for first, second, subject, point in pairs:
        if first.known and second.known:
            gap = difference(first, second)
            result = make_result(
                site.key, CROSS_CHECK, measurand, gap, subject=subject, point=point, limits=[limit]
            )
            if doubt := site.doubts.about(gap):
                result = replace(result, checks=(Check(limit, Verdict.DNA, None, doubt.reason),))
            yield Comparison(first, second, site.keep(result))


def _unjudged(site: Site, rule: Rule, pairs: Sequence[Pair]) -> Iterator[Notice]:
    """Yield an alert for each input whose lack leaves a value with nothing to be held against."""
    lacking: dict[MissingInput, list[Subject]] = {}
    for first, second, subject, point in pairs:
        one_sided = (first.known or second.known) and Origin.DNA in (first.origin, second.origin)
        if not one_sided or site.doubts.about(first, second):
            continue
        if lack := rule.lacking(site, subject, point):
            lacking.setdefault(lack, []).append(subject)
    for lack, subjects in lacking.items():
        of = f" for {units(subjects)}" if all(subject.label for subject in subjects) else ""
        text = (
            f"At {site.name} the {rule.first} cannot be held against the {rule.second}{of}, "
            f"for want of {lack.what}."
        )
        yield Notice(Concern.UNJUDGED, text, lack.mend, lack.at)


def _against_prediction(site: Site, rule: Rule, pairs: Sequence[Pair]) -> Iterator[Notice]:
    """Hold an RSL against the predicted one where the expected one is lacking or in doubt."""
    trusted, limit = site.doubts.trusted, _limit(rule)
    predicted = trusted(site.value("predicted", "rsl"))
    for median, expected, receiver, _ in pairs:
        gap = difference(trusted(median), predicted)
        margin_db = judge(gap, limit).margin
        if trusted(expected).known or gap.number is None or margin_db is None or margin_db >= 0:
            continue
        gross = gap.number < 0 and margin_db < -GROSS_SHORTFALL_DB
        text = (
            f"At {site.name} the median RSL of {named(receiver)} is {median}, {side(gap)} the "
            f"predicted {predicted}. The power that {site.distant.name} sends it is not known."
        )
        mend = f"Give the power of its transmitter under transmitter_power: {site.distant.key}."
        at = site.readings("rsl")[receiver].where()
        yield Notice(Concern.FAULT if gross else Concern.UNJUDGED, text, mend, at)


def _contradiction(site: Site, rule: Rule, comparisons: tuple[Comparison, ...]) -> str:
    failed = [item for item in comparisons if item.margin_db < 0]
    if not failed:
        return ""
    worst = min(failed, key=lambda item: item.margin_db)
    result = worst.difference
    gap = f"the {rule.first}, {worst.first}, is {side(result.value)} the {rule.second}"
    sentence = f"At {site.name} {gap}, {worst.second}"
    if not result.subject.label:
        return f"{sentence}."
    if len(comparisons) == 1:
        return f"{sentence}, for {place(result)}."
    share = counted(len(failed), len(comparisons))
    return f"{sentence}, for {place(result)}. {share} out of tolerance."
