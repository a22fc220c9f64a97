"""How a rule of fault isolation is declared. Its words stand under its name in ``wording.yaml``."""

from collections.abc import Callable, Iterable

from tepc.reports.evaluate.diagnoses import Fault, Symptom
from tepc.reports.evaluate.wording import Wording
from tepc.reports.record.analysis import Rank
from tepc.reports.tep.analysis.site import Site

WORDING = Wording(__package__)
Find = Callable[[Site, Wording], Symptom | None]


def rule(rank: Rank, *tests: str, key: str = "") -> Callable[[Find], Fault[Site]]:
    """Turn a function into the rule for the fault of its name, which rests on these tests."""

    def declare(find: Find) -> Fault[Site]:
        name = key or find.__name__
        say = WORDING.under(name)

        def at(site: Site) -> Symptom | None:
            return find(site, say.under(here=site.name, there=site.distant.name))

        return Fault(name, say("title"), say("paragraph"), tests, at, rank)

    return declare


def symptom(say: Wording, evidence: Iterable[str], test: str = "", **facts: object) -> Symptom:
    """Return some evidence, with the causes and the draft of a section."""
    causes, draft = say.each("causes", **facts), say("draft", **facts)
    return Symptom(evidence=evidence, causes=causes, draft=draft, test=test)
