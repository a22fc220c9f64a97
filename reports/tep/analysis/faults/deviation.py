"""A modulator whose deviation is wrong, and the symptoms that follow (C-3b, C-3d and C-6)."""

import math
from collections.abc import Sequence

from tepc.reports.evaluate.diagnoses import Symptom
from tepc.reports.evaluate.wording import Wording
from tepc.reports.record.analysis import Rank
from tepc.reports.record.results import Result, Subject
from tepc.reports.record.value import Value, derive, measured
from tepc.reports.tep.analysis import pairs
from tepc.reports.tep.analysis.faults.evidence import out_of_limits
from tepc.reports.tep.analysis.faults.rule import rule, symptom
from tepc.reports.tep.analysis.site import Site

ALLOWANCE_DB = 1.0  # ours: thermal noise follows deviation, and C-8h allows that noise 1 dB


def _settings(site: Site) -> dict[Subject, Value]:
    """Return each transmitter's deviation: as T-29 left it, else as noted in the link NPR test."""
    noted = {
        pairs.transmitter_of(pair): measured(reading.deviation, "kHz")
        for pair, reading in site.distant.readings("link_npr").items()
        if reading.deviation and not site.doubts.at(reading.where("deviation"))
    }
    left = site.results("deviation", "deviation")
    return noted | {result.subject: result.value for result in left if result.value.known}


def _errors(site: Site) -> dict[Subject, Value]:
    """Return by how many decibels each wrongly set transmitter is off its rated deviation."""
    failed = [r.subject for r in out_of_limits(site, "deviation", "deviation", "deviation_error")]
    errors = {
        unit: derive(lambda a, b: 20 * math.log10(a / b), "dB", khz, site.rated("deviation"))
        for unit, khz in _settings(site).items()
    }
    return {
        unit: error
        for unit, error in errors.items()
        if error.number is not None and (abs(error.number) > ALLOWANCE_DB or unit in failed)
    }


def gross_errors_db(site: Site, test: str) -> dict[Subject, float]:
    """Return how far off the transmitters of a test's loops or paths are, if grossly so."""
    errors = _errors(site if test == "equipment_npr" else site.distant)
    return {unit: db for unit, e in errors.items() if abs(db := e.number or 0) > ALLOWANCE_DB}


def of_wrong_deviation(site: Site, results: Sequence[Result]) -> list[Result]:
    """Return those results on loops or paths whose transmitter is grossly off."""
    off = {test: gross_errors_db(site, test) for test in {result.test for result in results}}
    return [r for r in results if pairs.transmitter_of(r.subject) in off[r.test]]


@rule(Rank.NOISE, "deviation", "link_npr")
def deviation(site: Site, say: Wording) -> Symptom | None:
    """A transmitter's deviation is off its rating."""
    if not (errors := _errors(site)):
        return None
    settings, say = _settings(site), say.under(rated=site.rated("deviation"))
    evidence = [say("setting", unit=u, setting=settings[u], error=e) for u, e in errors.items()]
    for side, sign in (("low", -1), ("high", +1)):
        if any(sign * (error.number or 0) > 0 for error in errors.values()):
            evidence.append(say(side))
    return symptom(say, evidence, senders=list(errors))


FAULTS = (deviation,)
