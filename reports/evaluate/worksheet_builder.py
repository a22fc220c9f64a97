"""A worksheet while it is being worked, line by line."""

from dataclasses import dataclass, field, replace

from tepc.reports.read.units import convert
from tepc.reports.record.plots import Plot
from tepc.reports.record.sheets import Cell, Concern, Line, Notice, Table, Worksheet
from tepc.reports.record.value import Origin, Value, entered, is_endless


@dataclass
class WorksheetBuilder:
    """Gathers a worksheet. Each step returns its value, so what is printed is what is used."""

    number: str
    title: str
    lines: list[Line] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    plots: list[Plot] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    def heading(self, text: str) -> None:
        """Begin a group of lines."""
        self.lines.append(Line(text))

    def line(
        self, definition: str, symbol: str, value: Cell, equation: str = "", reference: str = ""
    ) -> None:
        """Add a line that nothing else depends on."""
        self.lines.append(Line(definition, symbol, value, equation, reference))

    def step(
        self,
        definition: str,
        symbol: str,
        value: Value,
        equation: str = "",
        reference: str = "",
        *,
        given: float | None = None,
    ) -> Value:
        """Add a line and return its value; or the number ``given`` by the author in its place."""
        if given is not None:
            worked = value.origin in (Origin.COMPUTED, Origin.ESTIMATED)
            reference = f"The working gives {value}" if worked else ""
            value, equation = as_typed(entered(given, value.unit), value.decimals), ""
        self.line(definition, symbol, value, equation, reference)
        return value

    def note(self, concern: Concern, text: str) -> None:
        """Qualify the sheet's results, once."""
        if (notice := Notice(concern, text)) not in self.notices:
            self.notices.append(notice)

    def worksheet(self) -> Worksheet:
        """Return the finished sheet."""
        parts = (tuple(self.tables), tuple(self.plots), tuple(self.notices))
        return Worksheet(self.number, self.title, tuple(self.lines), *parts)


def as_typed(value: Value, decimals: int | None = 2) -> Value:
    """Print an input as it was typed, unless a change of unit has given it endless digits."""
    if value.number is None:
        return value
    return value.shown((2 if decimals is None else decimals) if is_endless(value.number) else None)


def in_unit(value: Value, unit: str, decimals: int = 2) -> Value:
    """Return a value in another unit, with the same origin."""
    if value.number is None:
        return replace(value, unit=unit)
    number = round(convert(value.number, value.unit, unit), 12)
    return as_typed(Value(number, unit, value.origin), decimals)


def as_estimate(value: Value) -> Value:
    """Mark a computed value as coming from a stand-in."""
    return replace(value, origin=Origin.ESTIMATED) if value.known else value
