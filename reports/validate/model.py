"""The base of every input model: unknown keys, short forms and locations are handled once."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cache
from typing import Any, ClassVar, Self

from pydantic import (
    BaseModel,
    ConfigDict,
    GetJsonSchemaHandler,
    ModelWrapValidatorHandler,
    PrivateAttr,
    ValidationInfo,
    model_validator,
)
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema

from tepc.reports.problems import BadValueError, InputError, Location, Problem, suggest
from tepc.reports.read.nodes import NodeList, NodeMap, Scalar
from tepc.reports.read.sources import Sources
from tepc.reports.read.yaml.syntax import QUOTE_IT
from tepc.reports.record.results import Measurand

NOWHERE = Location("")


@dataclass
class Scope:
    """What validators share while one set of files is checked."""

    sources: Sources
    errors: list[Problem] = field(default_factory=list)
    measurands: Mapping[str, Measurand] = field(default_factory=dict)
    tests: tuple[str, ...] = ()
    catalogue: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # spellings, by kind
    stations: Any = None  # once they are valid, so that readings can be checked against them
    consulted: int = 0  # how often a validator has asked for it


def scope_of(info: ValidationInfo) -> Scope:
    """Return the scope of the validation under way."""
    assert isinstance(info.context, Scope)
    info.context.consulted += 1
    return info.context


def _check_not_a_sentence(node: NodeMap, known: list[str]) -> None:
    """Refuse ``- Summary: all is well``, which YAML takes for a key and its value."""
    if len(node) != 1 or (key := next(iter(node))) in known:
        return
    if not (key.islower() and suggest(key, known).startswith("Did")):
        cause = f'YAML takes "{key[:60]}" for a key, because a colon follows it.'
        raise InputError(Problem(key.location, cause, QUOTE_IT))


@cache
def _keys(model: type[BaseModel]) -> tuple[str, ...]:
    return tuple(info.alias or name for name, info in model.model_fields.items())


class InputModel(BaseModel):
    """A mapping in an input file."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", defer_build=True, use_attribute_docstrings=False
    )

    shorthand: ClassVar[str | None] = None
    """The key that a lone value or list stands for, as in ``radio: AN/FRC-109``."""

    _node: NodeMap | None = PrivateAttr(None)

    def where(self, key: str | None = None) -> Location:
        """Return the place of a key's value or, if it was not given, of the whole mapping."""
        if (node := self._node) is None:
            return NOWHERE
        return next((v.location for k, v in node.items() if k == key), node.location)

    def refuse(self, key: str | None, cause: str, mend: str) -> InputError:
        """Return the error to raise about one of this model's keys."""
        return InputError(Problem(self.where(key), cause, mend))

    def require_one(self, *keys: str) -> None:
        """Refuse the mapping unless exactly one of these alternatives is given."""
        given = [key for key in keys if getattr(self, key) not in (None, ())]
        if not given:
            raise self.refuse(None, f"none of {', '.join(keys)} is given.", "Add one of them.")
        if len(given) > 1:
            raise self.refuse(given[1], f"{' and '.join(given)} are both given.", "Keep one.")

    def require_with(self, key: str, *needed: str) -> None:
        """Refuse the mapping if it gives a key without those that the key depends on."""
        lacking = [name for name in needed if getattr(self, name) in (None, ())]
        if getattr(self, key) not in (None, ()) and lacking:
            names = " and ".join(lacking)
            raise self.refuse(key, f"{key} is given without {names}.", f"Add {names}.")

    @classmethod
    def keys(cls) -> list[str]:
        """Return the keys as they are written in a file."""
        return list(_keys(cls))

    @classmethod
    def advise(cls, unknown_key: str) -> str:
        """Return the mend for a key that this model does not have."""
        return suggest(unknown_key, cls.keys())

    @model_validator(mode="wrap")
    @classmethod
    def _from_node(
        cls, node: Any, handler: ModelWrapValidatorHandler[Self], info: ValidationInfo
    ) -> Self:
        if isinstance(node, Scalar | NodeList):
            if cls.shorthand is None:
                raise BadValueError("a mapping is due", f"Give its keys: {', '.join(cls.keys())}.")
            node = NodeMap([(Scalar(cls.shorthand, node.location), node)], node.location)
        if not isinstance(node, NodeMap):
            return handler(node)
        known = cls.keys()
        if cls.shorthand == "text":
            _check_not_a_sentence(node, known)
        if cls.shorthand == "readings":
            _check_not_a_bare_reading(node, known)
        for key in node:
            if key not in known:
                problem = Problem(key.location, f"{key} is not a known key here.", cls.advise(key))
                scope_of(info).errors.append(problem)
        model = handler(NodeMap(((k, v) for k, v in node.items() if k in known), node.location))
        model._node = node
        return model

    @classmethod
    def __get_pydantic_json_schema__(
        cls, core_schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        reference = handler(core_schema)
        schema = handler.resolve_ref_schema(reference)
        properties = schema.get("properties")
        if properties is None or "include" in properties:
            return reference
        properties["include"] = {"type": ["string", "array"], "items": {"type": "string"}}
        if required := schema.pop("required", None):
            schema["if"], schema["else"] = {"required": ["include"]}, {"required": required}
        if cls.shorthand:
            schema["type"] = ["object", "array", "string", "number"]
        return reference


def _check_not_a_bare_reading(node: NodeMap, known: list[str]) -> None:
    """Give one error, not one for each key, to a reading that lacks its brackets."""
    if node and not any(get_close_matches(key, known) for key in node):
        cause = f"{', '.join(node)}: a station takes a list of readings, not one reading's keys."
        mend = "Put the reading in brackets, as in a: [{...}], or under readings."
        raise InputError(Problem(node.location, cause, mend))
