"""The base of what stands at a latitude and a longitude."""

from typing import Any

from pydantic import model_validator

from tepc.reports.problems import InputError, Problem
from tepc.reports.read.grid_references import is_grid_reference
from tepc.reports.read.nodes import NodeMap, Scalar
from tepc.reports.validate.model import InputModel

_KEYS = ("latitude", "longitude")


class Placed(InputModel):
    """A mapping in which one grid reference may stand for both latitude and longitude."""

    @model_validator(mode="before")
    @classmethod
    def _share_grid_reference(cls, node: Any) -> Any:
        if not isinstance(node, NodeMap):
            return node
        given = [value for key, value in node.items() if key in _KEYS]
        grid = next((v for v in given if isinstance(v, Scalar) and is_grid_reference(v)), None)
        if grid is None:
            return node
        if any(value != grid for value in given):
            cause = f"the grid reference {grid} gives both the latitude and the longitude."
            raise InputError(Problem(grid.location, cause, "Leave out the other one."))
        both = ((Scalar(key, grid.location), grid) for key in _KEYS)
        return NodeMap((*node.items(), *both), node.location)
