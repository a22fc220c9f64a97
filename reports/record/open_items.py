"""What awaits the author. While anything does, the documents are drafts."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from tepc.reports.record.analysis import Decision, Diagnosis

# The starter's texts, by their first words.
_PLACEHOLDERS = (
    "Your organisation",
    "Your organization",
    "Your department",
    "Your radio",
    "Write your conclusions here",
    "Write each recommendation here",
)


@dataclass(frozen=True, slots=True)
class OpenItem:
    """One thing for the author to settle. It is for the console, so it may name keys."""

    kind: str  # "recommendation", "stale text" or "placeholder"
    text: str


def undecided(diagnoses: Iterable[Diagnosis]) -> Iterator[OpenItem]:
    """Yield the drafted recommendations with no decision, or dropped with no reason."""
    for diagnosis in diagnoses:
        if diagnosis.pending:
            text = (
                f"The recommendation on {diagnosis.id} is a draft. Under diagnoses, give it keep, "
                "{text: ...} or {drop: REASON}."
            )
            yield OpenItem("recommendation", text)
        elif diagnosis.decision is Decision.DROPPED and not diagnosis.reason:
            text = f"{diagnosis.id} is dropped without a reason. Write {{drop: REASON}}."
            yield OpenItem("recommendation", text)


def stale(labels: Iterable[str]) -> Iterator[OpenItem]:
    """Yield the texts that a retest has set aside."""
    for label in labels:
        yield OpenItem("stale text", f"{label} is left out. Confirm, rewrite or withdraw it.")


def placeholders(texts: Iterable[object]) -> Iterator[OpenItem]:
    """Yield each of the starter's placeholders that is still among these texts."""
    sentences = {str(text).partition(".")[0].strip() for text in texts}
    for words in _PLACEHOLDERS:
        if words in sentences:
            yield OpenItem("placeholder", f'"{words}" is a placeholder. Replace or delete it.')
