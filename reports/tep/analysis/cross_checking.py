"""Make the cross-checks, and say why one could not be made."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tepc.reports.evaluate.phrases import counted, place, units
from tepc.reports.evaluate.wording import Wording
from tepc.reports.record.analysis import Comparison, CrossCheck
from tepc.reports.record.limits import Basis, Check, Limit, Verdict, judge
from tepc.reports.record.results import Measurand, Subject, make_result
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import DNA, Origin, Value
from tepc.reports.tep.analysis import cross_checks as rules
from tepc.reports.tep.analysis.cross_checks import CROSS_CHECK, WORDING, Pair, Rule
from tepc.reports.tep.analysis.error_bar import ErrorBar, error_bar
from tepc.reports.tep.analysis.missing_inputs import Lack
from tepc.reports.tep.analysis.site import Site, difference
from tepc.reports.tep.procedures.recordings.rsl import spans_bands

GROSS_SHORTFALL_DB = 10.0  # ours, beyond the tolerance: more than a worn transmitter explains


def cross_check(site: Site) -> Iterator[CrossCheck]:
    """Make every cross-check at a station. One that lacks its data has no comparisons."""
    bar = error_bar(site)
    levels = replace(rules.RSL, low=bar.low_db, high=bar.high_db)
    for rule in (
        *(rules.NPR_BELOW_BNR, rules.BNR_AND_QUIETING, rules.THRESHOLD, rules.WEIGHTINGS),
        *(levels, rules.CALCULATED_NOISE, rules.RADIO_NOISE, rules.AVERAGE_NOISE),
        rules.LOADED_NOISE,
    ):
        pairs = list(rule.values(site))
        comparisons = tuple(_compare(site, rule, pairs))
        alerts = list(_unjudged(site, rule, pairs))
        tolerance, reason = rule.say("tolerance"), rule.say("reason")
        if rule is levels:
            tolerance, reason = _words_for(bar, rule.say)
            alerts += _against_prediction(site, rule, pairs)
        first, second = rule.say.each("compared")
        yield CrossCheck(
            station=site.key,
            key=rule.key,
            title=rule.say("title"),
            compared=(first, second),
            paragraph=rule.paragraph,
            tolerance=tolerance,
            reason=reason,
            own_tolerance=rule.own_tolerance,
            needs=rule.say("needs"),
            comparisons=comparisons,
            contradiction=_contradiction(site, rule, comparisons),
            alerts=tuple(alerts),
            shows_fault=_shows_fault(rule, comparisons),
        )


def _words_for(bar: ErrorBar, say: Wording) -> tuple[str, str]:
    """Return the tolerance on the RSL, and the reason for it."""
    if not bar.standard_error.known:
        return say("tolerance"), say("reason")
    say = say.under(bar=bar)
    is_assumed = bar.standard_error.origin is Origin.ASSUMED
    source = say("assumed_error" if is_assumed else "predicted_error")
    tolerance = say("tolerance" if bar.high_db == -bar.low_db else "uneven")
    return tolerance, say("error_bar", source=source)


def _shows_fault(rule: Rule, comparisons: Sequence[Comparison]) -> bool:
    worst = min(comparisons, key=lambda item: item.margin_db, default=None)
    if worst is None or worst.margin_db >= 0:
        return False
    return rule.fault_side * (worst.difference.value.number or 0) > 0


def _wording(site: Site, rule: Rule) -> Wording:
    first, second = rule.say.each("compared")
    return WORDING.under(here=site.name, there=site.distant, first=first, second=second)


def _limit(rule: Rule) -> Limit:
    source = WORDING("own_source" if rule.own_tolerance else "source", paragraph=rule.paragraph)
    return Limit(Basis.EXPECTED, source, "dB", rule.low, rule.high)


def _compare(site: Site, rule: Rule, pairs: Sequence[Pair]) -> Iterator[Comparison]:
    """Yield each pair's difference. One that rests on a doubt neither passes nor fails."""
    measurand = Measurand(rule.key, " less ".join(rule.say.each("compared")), "dB")
    limit = _limit(rule)
    for first, second, subject, point in pairs:
        if first.known and second.known:
            gap = difference(first, second)
            result = make_result(
                site.key, CROSS_CHECK, measurand, gap, subject=subject, point=point, limits=[limit]
            )
            if doubt := site.doubts.about(gap):
                result = replace(result, checks=(Check(limit, Verdict.DNA, None, doubt.reason),))
            yield Comparison(first, second, site.keep(result))
        elif rule.key == rules.RSL.key and _is_due(site, subject, first, second):
            site.keep(make_result(site.key, CROSS_CHECK, measurand, DNA, subject=subject))


def _is_due(site: Site, receiver: Subject, median: Value, expected: Value) -> bool:
    """Tell whether a receiver's level is listed as not compared, rather than left out."""
    is_recorded = receiver in site.readings("rsl") and median.origin is not Origin.NA
    return is_recorded and (expected.known or spans_bands(site.link))


def _unjudged(site: Site, rule: Rule, pairs: Sequence[Pair]) -> Iterator[Notice]:
    """Yield an alert for each input whose lack leaves a value with nothing to be held against."""
    lacking: dict[Lack, list[Subject]] = {}
    for first, second, subject, point in pairs:
        one_sided = (first.known or second.known) and Origin.DNA in (first.origin, second.origin)
        if not one_sided or site.doubts.about(first, second):
            continue
        if lack := rule.lacking(site, subject, point):
            lacking.setdefault(lack, []).append(subject)
    for (missing, at), subjects in lacking.items():
        of = f" for {units(subjects)}" if all(subject.label for subject in subjects) else ""
        text = _wording(site, rule)("unjudged", of=of, lacking=missing.text)
        yield Notice(Concern.UNJUDGED, text, missing.mend, at)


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
        say = _wording(site, rule).under(receiver=receiver, median=median, predicted=predicted)
        text, mend = say.each("power_unknown", gap=gap)
        at = site.readings("rsl")[receiver].where()
        yield Notice(Concern.FAULT if gross else Concern.UNJUDGED, text, mend, at)


def _contradiction(site: Site, rule: Rule, comparisons: tuple[Comparison, ...]) -> str:
    failed = [item for item in comparisons if item.margin_db < 0]
    if not failed:
        return ""
    worst = min(failed, key=lambda item: item.margin_db)
    gap, say = worst.difference, _wording(site, rule)
    of = f", for {place(gap)}" if gap.subject.label else ""
    sentences = [say("disagreement", worst=worst, gap=gap, of=of)]
    if of and len(comparisons) > 1:
        sentences.append(say("share", counted=counted(len(failed), len(comparisons))))
    return " ".join(sentences)
