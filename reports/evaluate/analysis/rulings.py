"""Apply what the author has ruled on each drafted recommendation."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from tepc.reports.evaluate.analysis.faults import FAULTS
from tepc.reports.load import Inputs
from tepc.reports.problems import suggest
from tepc.reports.record.analysis import Diagnosis, Ruling
from tepc.reports.validate.analysis import DraftRulings
from tepc.reports.validate.station import STATION_KEYS

_IDS = {f"{station}.{key}": fault for station in STATION_KEYS for key, fault in FAULTS.items()}


def ruled(diagnoses: Sequence[Diagnosis], inputs: Inputs) -> Iterator[Diagnosis]:
    """Yield the diagnoses with their rulings, and warn of a ruling that has no diagnosis."""
    rulings = inputs.link.evaluation.diagnoses
    _warn_of_strays(rulings, [diagnosis.id for diagnosis in diagnoses], inputs)
    by_id = {str(name): ruling for name, ruling in rulings.items()}
    for diagnosis in diagnoses:
        given = by_id.get(diagnosis.id)
        if given is None:
            yield diagnosis
        elif given.text:
            yield replace(diagnosis, ruling=Ruling.EDITED, own_text=given.text)
        else:
            yield replace(
                diagnosis, ruling=Ruling.KEPT if given.draft == "keep" else Ruling.DROPPED
            )


def _warn_of_strays(rulings: DraftRulings, raised: Sequence[str], inputs: Inputs) -> None:
    """An earlier revision's ruling on a fault that has since been cured is no stray."""
    latest = inputs.retests[-1].diagnoses if inputs.retests else rulings
    for name in rulings:
        if name not in raised and (name in latest or name not in _IDS):
            mend = suggest(name, raised) or "No fault was found: remove it."
            inputs.sources.warn(name.location, f"{name} matches no diagnosis.", mend)


def still_standing(rulings: DraftRulings, retested: Iterable[str]) -> DraftRulings:
    """Return the rulings that outlast a retest: all but own text on the tests made again."""
    tests = set(retested)
    return {
        name: ruling
        for name, ruling in rulings.items()
        if not (ruling.text and name in _IDS and tests.intersection(_IDS[name].tests))
    }
