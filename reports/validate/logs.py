"""What a user may say about a log, in a link or on the command line."""

from contextlib import suppress
from datetime import tzinfo
from typing import Annotated

from pydantic import Field

from tepc.reports.problems import BadValueError
from tepc.reports.read.dates import DateOrder, parse_zone
from tepc.reports.read.logs import LogOptions
from tepc.reports.validate.fields import OneOf, Parsed, Quantity, Text, Verbatim
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.rows import Many

_LARGEST_WHOLE_LEVEL = 150  # up to here, a lost sign is likelier than a smaller unit


class LogSettings(InputModel):
    """How to read a log. Most logs need none of these."""

    column: Text | None = Field(None, description="The log's column, if it has several.")
    unit: Text | None = Field(None, description="Of that column, if the log does not say.")
    missing: Many[Text] = Field((), description="Values in the log that stand for no reading.")
    outage: Many[Text] = Field((), description="Values in the log that stand for a lost signal.")
    chosen: dict[Verbatim, Many[Text]] | None = Field(
        None,
        alias="where",
        description="For a log of several links or ports: the rows' value in each column named.",
    )
    time_column: Text | None = Field(None, description="If the first with a time is not the one.")
    timezone: Annotated[tzinfo, Parsed("time zone", parse_zone)] | None = Field(
        None, description="Of a log in local time: Europe/Rome, or +01:00."
    )
    date_order: Annotated[DateOrder, OneOf()] | None = Field(
        None, description="For a log with dates like 03/04/2024."
    )
    sheet: Text | None = Field(None, description="For a log in a workbook of several sheets.")
    run: Annotated[float, Quantity("min", least=1, most=1440)] | None = Field(
        None, description="The length of a run: by default 20 min, or 5 min for troposcatter."
    )

    def log_options(self) -> LogOptions:
        """Return the settings that the reader takes."""
        chosen = self.chosen or {}
        return LogOptions(
            column=self.column,
            unit=self.unit,
            missing=self.missing,
            time_column=self.time_column,
            timezone=self.timezone,
            date_order=self.date_order,
            sheet=self.sheet,
            outage=self.outage,
            where=tuple((str(key), value) for key, each in chosen.items() for value in each),
        )


def scale_hint(median: float, possible: Quantity) -> str | None:
    """Return the mend for an impossible median that would be a usual one in a smaller unit."""
    for scale, parts in ((10, "tenths"), (100, "hundredths")):
        with suppress(BadValueError):
            level = possible.check(median / scale)
            unit = "dB" if possible.unit.startswith("dB") else "degree"
            if abs(median) > _LARGEST_WHOLE_LEVEL:
                return f"Is it in {parts} of a {unit}, meaning {level:g}? Then divide by {scale}."
    return None
