"""Why the receive signal level is low (paragraphs C-2c and C-27b(1))."""

from tepc.reports.evaluate.diagnoses import Symptom
from tepc.reports.evaluate.wording import Wording
from tepc.reports.record.analysis import Rank
from tepc.reports.record.results import Result, Subject
from tepc.reports.record.value import computed
from tepc.reports.tep.analysis.cross_checks import RSL
from tepc.reports.tep.analysis.error_bar import EQUIPMENT_DB, SPREAD_DB, error_bar, shared_gaps_db
from tepc.reports.tep.analysis.expected_rsl import EXPECTED_RSL, POWER_CHANGE, on_the_air
from tepc.reports.tep.analysis.faults.evidence import disagreeing, first_few, mismatches
from tepc.reports.tep.analysis.faults.feeders import compared, lossy_lines, weakened_from_afar
from tepc.reports.tep.analysis.faults.rule import rule, symptom
from tepc.reports.tep.analysis.site import TEST, Site, difference

RAREST_PERCENT = 1  # the measured paths are too few to tell of a smaller chance
_TESTS = ("rsl", "transmitter_power", "vswr")


@rule(Rank.SIGNAL, *_TESTS)
def low_power(site: Site, say: Wording) -> Symptom | None:
    """The RSL is short of the prediction, and the distant power explains over half of that."""
    predicted, evidence = site.value("predicted", "rsl"), []
    senders: list[Subject] = []
    for receiver in site.units("receiver"):
        median = site.value("rsl", "median_rsl", receiver)
        shortfall = difference(median, predicted)
        power = site.value(TEST, POWER_CHANGE.name, receiver)
        if shortfall.number is None or power.number is None:
            continue
        if shortfall.number < -EQUIPMENT_DB and power.number < shortfall.number / 2:
            senders += on_the_air(site, receiver)
            of = say.under(receiver=receiver, median=median, shortfall=shortfall, power=power)
            share = "explains_all" if power.number <= shortfall.number else "explains_part"
            evidence.append(f"{of('level', predicted=predicted)} {of(share)}")
    if not evidence:
        return None
    planned = site.value("predicted", "transmit_power")
    for sender in dict.fromkeys(senders):
        power = site.distant.value("transmitter_power", "output_power", sender)
        level = site.distant.value("transmitter_power", "output_level", sender)
        evidence.append(say("power", sender=sender, power=power, level=level, planned=planned))
    return symptom(say, evidence, senders=senders)


@rule(Rank.SIGNAL, *_TESTS)
def excess_loss(site: Site, say: Wording) -> Symptom | None:
    """The RSL is short of what the power that is really sent should give."""
    explained = weakened_from_afar(site)
    low = [result for result in disagreeing(site, RSL.key, -1) if result.subject not in explained]
    if not low:
        return None
    evidence = [*first_few(_level(site, say, gap) for gap in low), *mismatches(site)]
    weak = [result.subject for result in low]
    sureness = _sureness(site, say.under("sureness"), low[0].value.number or 0)
    if far := weakened_from_afar(site.distant):  # weak in what it takes and in what it sends
        say = say.under("one_antenna", lines=lossy_lines(site), far=far)
    elif sound := [unit for unit in compared(site) if unit not in (*weak, *explained)]:
        say = say.under("some_receivers", weak=weak, sound=sound)
    else:
        return symptom(say.under("anywhere"), [*evidence, sureness])
    return symptom(say, [*evidence, say("evidence"), sureness])


def _sureness(site: Site, say: Wording, gap_db: float) -> str:
    """Say whether an error of the prediction could account for a shortfall."""
    bar, best_db = error_bar(site), max(shared_gaps_db(site))
    if best_db - gap_db > SPREAD_DB:
        return say("stands_apart", spread=computed(best_db - gap_db, "dB"))
    if not bar.standard_error.known:
        return say("error_unknown")
    percent = 100 * bar.chance(gap_db)
    key = "very_likely" if percent < RAREST_PERCENT else "likely"
    return say(key, error=bar.standard_error, percent=max(percent, RAREST_PERCENT))


def _level(site: Site, say: Wording, gap: Result) -> str:
    median = site.value("rsl", "median_rsl", gap.subject)
    expected = site.value(TEST, EXPECTED_RSL.name, gap.subject)
    return say("level", receiver=gap.subject, median=median, gap=gap.value, expected=expected)


FAULTS = (low_power, excess_loss)
