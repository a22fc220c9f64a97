"""The tree that every reader yields: text, lists and mappings that know where they stand."""

from collections.abc import Iterable
from typing import Self, TypeAlias

from tepc.reports.problems import Location


class Scalar(str):
    """A value exactly as it was typed. The schema, not the reader, decides what it means."""

    location: Location

    def __new__(cls, text: str, location: Location) -> Self:
        scalar = super().__new__(cls, text)
        scalar.location = location
        return scalar

    def __getnewargs__(self) -> tuple[str, Location]:  # type: ignore[override]
        return str(self), self.location


class NodeList(list["Node"]):
    """A sequence of nodes."""

    def __init__(self, items: Iterable["Node"], location: Location) -> None:
        super().__init__(items)
        self.location = location


class NodeMap(dict[Scalar, "Node"]):
    """A mapping of nodes. A key with an empty value is left out."""

    def __init__(self, items: Iterable[tuple[Scalar, "Node"]], location: Location) -> None:
        super().__init__(items)
        self.location = location


Node: TypeAlias = Scalar | NodeList | NodeMap


def child(node: Node, key: str) -> Node | None:
    """Return the value of a key, if the node is a mapping that has it."""
    items = node.items() if isinstance(node, NodeMap) else ()
    return next((value for name, value in items if name == key), None)
