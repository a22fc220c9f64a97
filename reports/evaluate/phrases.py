"""Phrases for the facts that stand in a sentence: units, places and differences."""

from collections.abc import Iterable

from tepc.reports.record.results import Result, Subject
from tepc.reports.record.value import Value

_MOST_NAMED = 3


def named(subject: Subject) -> str:
    """Return a unit as it stands within a sentence."""
    return f"channel {subject.label}" if subject.noun == "channel" else f"the {subject.label}"


def place(result: Result) -> str:
    """Return the unit and the point at which a result was taken."""
    unit = named(result.subject) if result.subject.label else "the station"
    return f"{unit} ({result.point.label})" if result.point.label else unit


def listed(words: Iterable[str]) -> str:
    """Return words as "a, b and c", each once."""
    *most, last = dict.fromkeys(words)
    return f"{', '.join(most)} and {last}" if most else last


def units(subjects: Iterable[Subject]) -> str:
    """Return a few units by name, or many by their number."""
    distinct = list(dict.fromkeys(subjects))
    if len(distinct) > _MOST_NAMED:
        return f"{len(distinct)} {distinct[0].noun}s"
    if len(distinct) > 1 and {unit.noun for unit in distinct} in ({"transmitter"}, {"receiver"}):
        names = (f'"{unit.transmitter or unit.receiver}"' for unit in distinct)
        return f"the {listed(names)} {distinct[0].noun}s"
    return listed(map(named, distinct))


def counted(part: int, whole: int) -> str:
    """Return how many of some comparisons, with the verb that follows."""
    if part == whole:
        return f"{'Both' if whole == 2 else f'All {whole}'} comparisons are"
    return f"Of {whole} comparisons, {part} {'is' if part == 1 else 'are'}"


def size(gap: Value) -> str:
    """Return a difference without its sign."""
    return str(gap).removeprefix("-")


def side(gap: Value) -> str:
    """Return a difference as "3.0 dB above" or "3.0 dB below"."""
    return f"{size(gap)} {'below' if (gap.number or 0) < 0 else 'above'}"
