"""What a drawing is made of. Lengths are in points, from its top left corner."""

from dataclasses import dataclass
from typing import Literal

WIDTH = 468.0
Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]


@dataclass(frozen=True, slots=True)
class Stroke:
    """A line through some points."""

    points: tuple[Point, ...]
    style: Literal["heavy", "thin", "dashed", "grid", "filled"] = "thin"


@dataclass(frozen=True, slots=True)
class Dot:
    """A small circle."""

    at: Point
    is_open: bool = False


@dataclass(frozen=True, slots=True)
class Label:
    """A line of text, placed by its baseline."""

    at: Point
    text: str
    anchor: Anchor = "middle"
    is_bold: bool = False


Shape = Stroke | Dot | Label


@dataclass(frozen=True, slots=True)
class Drawing:
    """Shapes on a field as wide as the page's text."""

    height: float
    shapes: tuple[Shape, ...]
    width: float = WIDTH


def shortened(name: str, most: int) -> str:
    """Return a name that fits the room for so many characters."""
    return name if len(name) <= most else f"{name[: most - 1].rstrip()}…"
