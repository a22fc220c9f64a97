"""What a user may say about a log, in a link or on the command line."""

from datetime import tzinfo
from typing import Annotated

from pydantic import Field

from tepc.reports.read.dates import DateOrder, parse_zone
from tepc.reports.read.logs import LogOptions
from tepc.reports.validate.fields import OneOf, Parsed, Quantity, Text
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.rows import Many


class LogSettings(InputModel):
    """How to read a log. Most logs need none of these."""

    column: Text | None = Field(None, description="The log's column, if it has several.")
    unit: Text | None = Field(None, description="Of that column, if the log does not say.")
    missing: Many[Text] = Field((), description="Values in the log that stand for no reading.")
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
        return LogOptions(
            column=self.column,
            unit=self.unit,
            missing=self.missing,
            time_column=self.time_column,
            timezone=self.timezone,
            date_order=self.date_order,
            sheet=self.sheet,
        )
