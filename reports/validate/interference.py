"""The values and the rule that links and studies share in describing unwanted signals."""

from collections.abc import Iterable
from typing import Annotated, Protocol

from tepc.reports.problems import InputError
from tepc.reports.record.results import slug
from tepc.reports.validate.fields import Quantity

Spread = Annotated[
    float, Quantity("dB", least=0, most=40, mend="Write its size, as a positive number.")
]
Ratio = Annotated[float, Quantity("dB", least=-60, most=120)]
Kelvin = Annotated[float, Quantity("K", above=0, most=1e15)]
Correlation = Annotated[float, Quantity("", least=-1, most=1)]


class _Named(Protocol):
    @property
    def name(self) -> str: ...

    def refuse(self, key: str | None, cause: str, mend: str) -> InputError: ...


def refuse_repeated_names(interferers: Iterable[_Named]) -> None:
    """Refuse two interferers whose results would share their ids."""
    seen = set()
    for interferer in interferers:
        if slug(interferer.name) in seen:
            cause = f'another interferer is already called "{interferer.name}".'
            raise interferer.refuse("name", cause, "Give each a name of its own.")
        seen.add(slug(interferer.name))
