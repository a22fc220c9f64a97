"""The pictures of Volume I."""

from tepc.reports.record.record import Record
from tepc.reports.typeset.parts import Part


def link_pictures(record: Record) -> list[Part]:
    """Return the pages that show the link: its diagram, its profile and where it lies."""
    return []


def photographs(record: Record) -> list[Part]:
    """Return the pages of the author's photographs and drawings."""
    return []
