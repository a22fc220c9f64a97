"""A doubt about a table lasts as long as any of that table's readings."""

from collections.abc import Iterator
from contextlib import contextmanager

from tepc.reports.evaluate.kind import Inputs
from tepc.reports.problems import Location, Problem
from tepc.reports.validate.link import Link
from tepc.reports.validate.model import InputModel


@contextmanager
def doubts_of_revision(inputs: Inputs[Link], revision: Link) -> Iterator[None]:
    """Within this, the sources hold no doubt about readings that the revision does not have."""
    sources, every = inputs.sources, inputs.sources.doubts
    gone: set[Problem] = set()
    if inputs.retests and sources.doubted_rows:
        tests = (inputs.link.evaluation.tests, *(retest.tests for retest in inputs.retests))
        ever, now = set(_lines(tests)), set(_lines(revision))
        gone = {d for d, rows in sources.doubted_rows.items() if rows & ever and not rows & now}
    sources.doubts = [doubt for doubt in every if doubt not in gone]
    try:
        yield
    finally:
        sources.doubts = every


def _lines(given: object) -> Iterator[Location]:
    """Yield the line of every mapping within some inputs."""
    if isinstance(given, InputModel):
        yield Location(given.where().file, given.where().line)
        given = tuple(vars(given).values())
    if isinstance(given, tuple):
        for part in given:
            yield from _lines(part)
