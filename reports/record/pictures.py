"""The author's photographs and drawings, ready to print."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Picture:
    """A captioned image."""

    caption: str
    image: str  # a data: URI
