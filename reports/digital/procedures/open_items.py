"""The list of work that is still to be done. A major item blocks acceptance."""

from collections.abc import Iterator, Mapping
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.digital.procedures.verdicts import from_either_end, of_a_list
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.results import Better, Measurand, Subject, slug
from tepc.reports.record.sheets import Cell, Concern, Notice, table
from tepc.reports.record.value import DNA, computed
from tepc.reports.record.wording import day
from tepc.reports.validate.fields import Date, Name, OneOf, Text
from tepc.reports.validate.readings import Reading
from tepc.reports.validate.station import Station

MAJOR = Measurand("major_open_items", "number of major items open", "", 0, Better.LOWER, True)
MINOR = Measurand("minor_open_items", "number of minor items open", "", 0, Better.LOWER, True)


class OpenItem(Reading):
    """One item. A retest closes it by giving it again, with the day."""

    repeated: ClassVar = ("description", "owner", "due_by")

    item: Name = Field(description="A number or a few words, by which a retest names it.")
    description: Text = Field("", description="What is to be done.")
    severity: Annotated[Literal["major", "minor"], OneOf()] = Field(description="Major blocks.")
    owner: Text | None = Field(None, description="Who is to do it.")
    due_by: Date | None = Field(None, alias="due", description="By when.")
    closed: Date | None = Field(None, description="When it was done.")

    def subject(self, station: Station, distant: Station) -> Subject:
        return Subject(f"item-{slug(self.item)}", f'item "{self.item}"', "item")

    def row(self) -> tuple[Cell, ...]:
        """Return its line in the list."""
        state = f"Closed {day(self.closed)}" if self.closed else "Open"
        due = day(self.due_by) if self.due_by else DNA
        severity = self.severity.capitalize()
        return self.item, self.description or DNA, severity, self.owner or DNA, due, state


def reduce(reading: OpenItem, bench: Bench) -> Iterator[Item]:
    """Note an open item that nobody is bound to, and one that is closed after the report's date."""
    reported = bench.link.evaluation.date or bench.link.evaluation.end
    if reading.closed and reported and reading.closed > reported:
        text = f'Item "{reading.item}" is closed on {day(reading.closed)}, after this report.'
        mend = "Check closed and the report's date. A day that is promised goes under due."
        yield Notice(Concern.DOUBT, text, mend, reading.where("closed"))
    if not reading.closed and not (reading.owner and reading.due_by):
        yield Notice(Concern.INCOMPLETE, "An open item needs an owner and a date.")


def summarise(readings: Mapping[Subject, OpenItem], bench: Bench) -> Iterator[Item]:
    """Count and list a station's items."""
    standing = [item.severity for item in readings.values() if not item.closed]
    yield of_a_list(bench.result(MAJOR, computed(standing.count("major"))))
    yield of_a_list(bench.result(MINOR, computed(standing.count("minor"))))
    heads = ("Item", "Description", "Severity", "Owner", "Due", "State")
    rows = (item.row() for item in readings.values())
    yield table(f"Open items at {bench.station.name}", heads, rows).without_empty_columns()


PROCEDURE = Procedure(
    key="open_items",
    number="",
    title="Open items",
    method="The work that remains was listed.",
    reading=OpenItem,
    measurands=(MAJOR, MINOR),
    occasional=(MAJOR, MINOR),
    reduce=reduce,
    summarise=summarise,
    required=False,
    applies=from_either_end("open_items"),
)
