"""Keep the author's text from going stale unnoticed when results are replaced."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

from tepc.reports.evaluate.kind import Kind
from tepc.reports.problems import InputError, Location, Problem, suggest
from tepc.reports.read.nodes import Scalar
from tepc.reports.record.record import Narrative
from tepc.reports.record.revisions import Prose, TextState
from tepc.reports.record.sheets import table
from tepc.reports.record.value import DNA
from tepc.reports.record.wording import letter
from tepc.reports.validate.evaluation import (
    EVERYTHING,
    NOTHING,
    Evaluation,
    Paragraph,
    Recommendation,
)
from tepc.reports.validate.link import Link
from tepc.reports.validate.retest import Retest
from tepc.reports.validate.station import STATION_KEYS

# What a paragraph of each section is about if it does not say.
SECTIONS = {"observations": NOTHING, "conclusions": EVERYTHING, "recommendations": EVERYTHING}
_REMARK = "remark"


@dataclass(frozen=True)
class TextItem:
    """A paragraph, a test's comment, the remarks on its data sheet, or another text."""

    handle: str  # what a retest calls it: 7.0k, general, or the test's key
    label: str  # what the report calls it
    prose: Prose
    about: tuple[str, ...]
    written_at: Location
    in_test: bool = False  # whether it is given with a test's readings, and so renewed there

    def concerns(self, replaced: Iterable[str]) -> bool:
        """Whether it was written about any of these readings (``b.transmitter_power.tx-a``)."""
        return any(_within(reading, topic) for reading in replaced for topic in self.about)


def names_nothing(topic: str, ids: Iterable[str]) -> bool:
    """Whether a topic names a unit that is not among some readings or results."""
    return topic != _test_of(topic) and not any(_within(name, topic) for name in ids)


def _test_of(topic: str) -> str:
    pieces = topic.split(".")
    return ".".join(pieces[: 2 if pieces[0] in STATION_KEYS else 1])


def _within(reading: str, topic: str) -> bool:
    if topic.split(".")[0] not in STATION_KEYS:
        reading = reading.partition(".")[2]
    related = f"{reading}.".startswith(f"{topic}.") or topic.startswith(f"{reading}.")
    return topic == EVERYTHING or related


def _prose(paragraph: Paragraph, revision: int, old: Prose) -> Prose:
    """Return a paragraph for the record. A rewritten one keeps its ties, not its dates."""
    about = paragraph.about or old.about
    prose = replace(
        old, text=paragraph.text, standing=TextState.CURRENT, revision=revision, about=about
    )
    if not isinstance(paragraph, Recommendation):
        return prose
    return replace(
        prose,
        answers=tuple(map(str, paragraph.answers)) or old.answers,
        priority=paragraph.priority or "",
        owner=paragraph.owner or "",
        due=paragraph.due,
    )


def _left_out(revision: int) -> str:
    return f"A text is left out since revision {revision}, until its author confirms it."


class AuthorText:
    """All of the author's text, as it stands after some number of retests."""

    def __init__(self, link: Link, kind: Kind) -> None:
        self._kind = kind
        self._stations = link.stations
        self.pieces: dict[tuple[str, ...], TextItem] = {}
        self.unmatched: list[tuple[str, TextItem]] = []  # the topics that were widened
        self._add(link.evaluation, revision=0)
        for remark in self._kind.text_fields:
            text, at = remark.read(link)
            piece = TextItem(remark.handle, remark.label, Prose(text), (remark.about,), at)
            self.pieces[_REMARK, remark.handle] = piece

    def revise(self, retest: Retest, revision: int, replaced: Collection[str]) -> None:
        """Set aside what the retest outdates, then follow its instructions."""
        earlier = dict(self.pieces)
        for key, piece in earlier.items():
            printed = piece.prose.text and piece.prose.standing is TextState.CURRENT
            if printed and piece.concerns(replaced):
                self._stand(key, TextState.STALE, revision)
        problems = []
        for handles, standing in (
            (retest.confirm, TextState.CURRENT),
            (retest.withdraw, TextState.WITHDRAWN),
            (retest.rewrite, TextState.CURRENT),
        ):
            for handle in handles:
                if not (keys := self._called(handle)):
                    problems.append(self._unknown(handle))
                for key in keys:
                    self.pieces[key] = earlier[key]
                    if earlier[key].prose.standing is not standing:
                        self._stand(key, standing, revision)
        if problems:
            raise InputError(*problems)
        for handle, paragraph in retest.rewrite.items():
            self._rewrite(handle, paragraph, revision)
        self._add(retest, revision)

    def widen(self, readings: Collection[str]) -> None:
        """Take text about a unit that has no reading to be about its whole test."""
        for key, piece in self.pieces.items():
            if unmatched := [topic for topic in piece.about if names_nothing(topic, readings)]:
                self.unmatched += [(topic, piece) for topic in unmatched]
                about = tuple(_test_of(t) if t in unmatched else t for t in piece.about)
                self.pieces[key] = replace(piece, about=about)

    def narrative(self, link: Link) -> Narrative:
        """Return the author's words and the evaluation's particulars, for the record."""
        evaluation = link.evaluation
        contacts = (
            (person.name or DNA, person.rank or DNA, person.organisation or DNA, person.position)
            for person in evaluation.contacts
        )
        return Narrative(
            start=evaluation.start,
            end=evaluation.end,
            date=evaluation.date or evaluation.end,
            general=evaluation.general,
            agency=evaluation.agency,
            contacts=table("", ("Name", "Grade", "Organization", "Position"), contacts),
            observations=self.section("observations"),
            conclusions=self.section("conclusions"),
            recommendations=self.section("recommendations"),
            signatories=link.report.signatories,
        )

    def section(self, name: str) -> tuple[Prose, ...]:
        """Return the paragraphs of a section, with the text of those left out removed."""
        pieces = (piece.prose for key, piece in self.pieces.items() if key[0] == name)
        return tuple(p if p.standing is TextState.CURRENT else replace(p, text="") for p in pieces)

    def text(self, *key: str) -> str:
        """Return a test's ``comment``, or a station's ``remarks`` or ``omitted``, if it stands."""
        piece = self.pieces.get(key)
        return piece.prose.text if piece and piece.prose.standing is TextState.CURRENT else ""

    def with_remarks(self, link: Link) -> Link:
        """Return the link with each text that stands alone as it is now to be printed."""
        for remark in self._kind.text_fields:
            prose = self.pieces[_REMARK, remark.handle].prose
            if prose.standing is TextState.STALE:
                link = remark.written(link, _left_out(prose.revision))
            elif prose.revision:
                link = remark.written(link, self.text(_REMARK, remark.handle))
        return link

    def stale(self) -> list[TextItem]:
        """Return what waits for its author."""
        return [piece for piece in self.pieces.values() if piece.prose.standing is TextState.STALE]

    def _stand(self, key: tuple[str, ...], standing: TextState, revision: int) -> None:
        piece = self.pieces[key]
        prose = replace(piece.prose, standing=standing, revision=revision)
        self.pieces[key] = replace(piece, prose=prose)

    def _called(self, handle: str) -> list[tuple[str, ...]]:
        """Return the pieces that a handle names: of a section or a test, the stale ones if any."""
        wanted = "".join(handle.casefold().split())
        named = [
            key
            for key, piece in self.pieces.items()
            if wanted == piece.handle
            or (
                wanted == self._kind.sections.get(key[0], "")
                and piece.prose.standing is not TextState.WITHDRAWN
            )
        ]
        return [k for k in named if self.pieces[k].prose.standing is TextState.STALE] or named

    def _unknown(self, handle: Scalar) -> Problem:
        handles = dict.fromkeys(piece.handle for piece in self.pieces.values() if piece.prose.text)
        cause = f'the report has no paragraph or comment "{handle}".'
        return Problem(handle.location, cause, suggest(handle, handles) or "Remove it.")

    def _rewrite(self, handle: Scalar, paragraph: Paragraph, revision: int) -> None:
        key = self._called(handle)[0]
        is_alone = key[0] in SECTIONS and sum(other[0] == key[0] for other in self.pieces) == 1
        is_named = is_alone or "".join(handle.casefold().split()) == key[1]
        if key[0] not in (*SECTIONS, _REMARK) or not is_named:
            cause = f'"{handle}" is not one paragraph.'
            mend = "Give its letter too, as in 7.0k. A test's new comment goes under tests."
            raise InputError(Problem(handle.location, cause, mend))
        old = self.pieces[key]
        self._check_answers(paragraph)
        prose = _prose(paragraph, revision, old.prose)
        about = paragraph.about or old.about
        self.pieces[key] = TextItem(old.handle, old.label, prose, about, paragraph.where())

    def _check_answers(self, paragraph: Paragraph) -> None:
        known = [f"{key}.{fault.key}" for key in STATION_KEYS for fault in self._kind.faults]
        for name in paragraph.answers if isinstance(paragraph, Recommendation) else ():
            if name not in known:
                cause = f"{name} is not a diagnosis."
                raise InputError(Problem(name.location, cause, suggest(name, known)))

    def _add(self, source: Evaluation | Retest, revision: int) -> None:
        for name, topic in SECTIONS.items():
            number = self._kind.sections[name]
            for paragraph in getattr(source, name):
                self._check_answers(paragraph)
                handle = number + letter(len(self.section(name)) + 1)
                prose, about = _prose(paragraph, revision, Prose("")), paragraph.about or (topic,)
                label = f"Paragraph {handle}"
                self.pieces[name, handle] = TextItem(handle, label, prose, about, paragraph.where())
        for test in self._kind.procedures:
            if (given := source.tests.of(test.key)) is None:
                continue
            if given.comment:
                prose, at = Prose(given.comment, revision=revision), given.where("comment")
                label = f'The comment on "{test.title}"'
                comment = TextItem(test.key, label, prose, (test.key,), at, in_test=True)
                self.pieces[test.key, "comment"] = comment
            for station in STATION_KEYS:
                session, where = given.at(station), self._stations.local(station).name
                for kind in ("remarks", "omitted"):
                    if session and session.readings and getattr(session, kind):
                        self.pieces[test.key, station, kind] = TextItem(
                            test.key,
                            f'The remark on "{test.title}" at {where}',
                            Prose(getattr(session, kind), revision=revision),
                            (f"{station}.{test.key}",),
                            session.where(kind),
                            in_test=True,
                        )
