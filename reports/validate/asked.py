"""How the field sheets ask for a value. It changes nothing of what an input file may hold."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Asked:
    """An annotation for a reading's field, where its type does not say enough."""

    unit: str = ""  # of its heading, in place of the one that it is held in
    is_aim: bool = False  # whether it says what a reading should be, and so takes no limit itself
    on_paper: bool = True  # not if it only says how to read a file, which is done at a desk
    usual: Callable[[Any], Iterable[object]] = lambda bench: ()
    """Takes the kind's bench, and gives the entries to choose from. Others may still be typed."""


def usually(*entries: object) -> Asked:
    """Return the annotation of a field whose usual entries are the same on every link."""
    return Asked(usual=lambda bench: entries)


AT_DESK = Asked(on_paper=False)
