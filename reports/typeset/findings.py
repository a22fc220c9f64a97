"""The numbered paragraphs on the tests, with their causes, and the table of omissions."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from tepc.reports.record.analysis import Decision, Diagnosis, Rank
from tepc.reports.record.finding_tables import grouped
from tepc.reports.record.limits import Verdict
from tepc.reports.record.outcomes import Finding, Status
from tepc.reports.record.record import Record
from tepc.reports.record.revisions import Prose
from tepc.reports.record.wording import letter
from tepc.reports.typeset.typography import lower_first

Place = tuple[str, str]  # a station and a test


@dataclass(frozen=True)
class Cause:
    """One diagnosis, at one station or both, and the recommendations that answer it."""

    diagnoses: tuple[Diagnosis, ...]
    recommendations: tuple[str, ...]  # what follows the section's number: "k"

    @property
    def first(self) -> Diagnosis:
        """The diagnosis that gives the title, the rank and the tests."""
        return self.diagnoses[0]

    @property
    def stations(self) -> list[str]:
        """Where the symptom was measured."""
        return [diagnosis.station for diagnosis in self.diagnoses]

    @property
    def likeliest(self) -> list[str]:
        """The first of each station's likely causes."""
        return list(dict.fromkeys(cause for d in self.diagnoses for cause in d.causes[:1]))

    @property
    def of_the_link(self) -> bool:
        """Whether the fault lies in the link, and not in how it was tested."""
        return self.first.rank is not Rank.MEASUREMENT

    def worse(self, finding: Finding | None) -> Diagnosis:
        """Return the diagnosis at the station that fares worse in a test."""
        failure = finding.worst_failure if finding else None
        station = failure.worst.station if failure else ""
        return min(self.diagnoses, key=lambda diagnosis: diagnosis.station != station)

    def evidence(self, finding: Finding) -> Sequence[str]:
        """Return what a finding adds to its table.

        Where the test fails, that is the reasoning: the lines that quote no reading.
        """
        lines = self.worse(finding).evidence
        if finding.worst_failure and self.of_the_link:
            return [line for line in lines if not any(map(str.isdigit, line))]
        return lines[:1]


@dataclass(frozen=True)
class Paragraph:
    """A numbered paragraph. The one without findings holds the author's observations."""

    number: str
    title: str
    findings: tuple[Finding, ...]
    changed: bool = False  # by the latest retest, here and below
    causes: tuple[Cause, ...] = ()
    recommendations: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """By test, the others on what fails here."""

    def causes_in(self, test: str) -> list[Cause]:
        """Return the diagnoses that show in a test."""
        return [cause for cause in self.causes if cause.first.tests[0] == test]

    def faulty(self, test: str) -> list[str]:
        """Return the stations at which a fault of the link shows in a test."""
        shown = (cause for cause in self.causes_in(test) if cause.of_the_link)
        return sorted({station for cause in shown for station in cause.stations})


@dataclass(frozen=True)
class Omission:
    """A row of the table of omitted and incomplete tests."""

    station: str
    test: str
    remarks: str
    changed: bool = False


def paragraphs(record: Record, observations: str) -> list[Paragraph]:
    """Return the paragraphs in order, given the number of the author's observations."""
    every = causes(record)
    found = [Paragraph(observations, "Miscellaneous observations", ())]
    for findings in grouped((f for f in record.findings if f.paragraph), lambda f: f.paragraph):
        keys = {finding.key for finding in findings}
        own = tuple(cause for cause in every if keys.intersection(cause.first.tests[:1]))
        cited = {number for cause in own for number in cause.recommendations}
        others = {
            f.key: [n for n in recommended_on(record, failing([f])) if n not in cited]
            for f in findings
        }
        changed = any(_changed(finding, record) for finding in findings)
        number, title = findings[0].paragraph, _title(findings)
        found.append(Paragraph(number, title, findings, changed, own, others))
    return sorted(found, key=lambda paragraph: paragraph_order(paragraph.number))


def paragraph_order(number: str) -> list[int]:
    """Return a key by which 2.9 comes before 2.10."""
    return [int(piece) for piece in number.split(".")]


def causes(record: Record) -> list[Cause]:
    """Return the diagnoses, the gravest first.

    One whose draft was dropped counts only if a recommendation of the author's takes its place.
    """
    answers = {d.id: answers_to(d, record) for d in record.analysis.diagnoses}
    standing = [
        d for d in record.analysis.diagnoses if answers[d.id] or d.decision is not Decision.DROPPED
    ]
    found = (
        Cause(same, tuple(dict.fromkeys(number for d in same for number in answers[d.id])))
        for same in grouped(standing, lambda diagnosis: diagnosis.key)
    )
    return sorted(found, key=lambda cause: cause.first.rank)


def answers_to(diagnosis: Diagnosis, record: Record) -> list[str]:
    """Return a diagnosis's own recommendation, or else the author's that stand in for it."""
    if diagnosis.recommendation:
        before = len(record.narrative.recommendations)  # its letter follows the author's
        return [letter(before + record.analysis.recommended.index(diagnosis) + 1)]
    named = [n for n, prose in _lettered(record) if diagnosis.id in prose.answers]
    return named or [
        number
        for number, prose in _lettered(record)
        if not prose.answers
        and any(prose.is_about(diagnosis.station, t) for t in diagnosis.tests[:1])
    ]


def failing(findings: Iterable[Finding]) -> list[Place]:
    """Return where these tests fail."""
    return [
        (at.station, f.key) for f in findings for at in f.outcomes if at.verdict() is Verdict.FAIL
    ]


def recommended_on(record: Record, places: Sequence[Place]) -> list[str]:
    """Return the letters of the author's recommendations that are about any of these."""
    return [n for n, prose in _lettered(record) if any(prose.is_about(*at) for at in places)]


def _lettered(record: Record) -> Iterator[tuple[str, Prose]]:
    """Yield the recommendations that are printed. One that stands alone has no letter."""
    every = record.narrative.recommendations
    several = len(every) + len(record.analysis.recommended) > 1
    for number, prose in enumerate(every, start=1):
        if prose.text:
            yield letter(number) if several else "", prose


def _changed(finding: Finding, record: Record) -> bool:
    if record.previous is None:
        return False
    earlier = record.previous.finding(finding.key)
    return earlier is None or _content(finding) != _content(earlier)


def _content(finding: Finding) -> object:
    """Return what a change bar is about. A retest also renumbers, and dates undated readings."""
    return finding.comment, [
        replace(at, reductions=tuple(replace(item, date=None) for item in at.reductions))
        for at in finding.outcomes
    ]


def _title(findings: Sequence[Finding]) -> str:
    first, *rest = (finding.title for finding in findings)
    continued = map(lower_first, rest)
    numbers = ", ".join(dict.fromkeys(finding.number for finding in findings if finding.number))
    return " and ".join((first, *continued)) + (f" ({numbers})" if numbers else "")


def omissions(record: Record) -> list[Omission]:
    """Return each test that was omitted or is incomplete, with the reason."""
    earlier = set(_omissions(record.previous or record))
    return [replace(row, changed=row not in earlier) for row in _omissions(record)]


def _omissions(record: Record) -> Iterator[Omission]:
    unasked = []
    for finding in record.findings:
        test = _title([finding])
        if finding.required and all(o.status is Status.OUT_OF_SCOPE for o in finding.outcomes):
            unasked.append(finding.number or finding.title)
        remarks = {
            record.station(outcome.station).name: " ".join(outcome.shortfalls)
            for outcome in finding.outcomes
            if outcome.shortfalls and (finding.required or finding.called_for or outcome.reason)
        }
        if len(remarks) == len(finding.outcomes) and len(set(remarks.values())) == 1:
            remarks = {"Both": remarks.popitem()[1]}
        yield from (Omission(station, test, text) for station, text in remarks.items())
    if unasked:
        in_part = {finding.number for finding in record.findings if finding.done}
        tests = ", ".join(f"the rest of {t}" if t in in_part else t for t in dict.fromkeys(unasked))
        yield Omission("Both", f"All others: {tests}", "Outside the scope of this evaluation.")
