"""Validate a tree against a model, and word whatever is wrong with it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from tepc.reports.problems import BadValueError, InputError, Location, Problem
from tepc.reports.read.nodes import Node, NodeList, NodeMap, Scalar
from tepc.reports.read.sources import Sources
from tepc.reports.validate.model import NOWHERE, InputModel, Scope

Model = TypeVar("Model", bound=InputModel)
_LONGEST_QUOTE = 60


def attempt(model: type[Model], node: Node, scope: Scope) -> Model | None:
    """Return the validated model, or nothing. Either way the scope gains every error found."""
    try:
        return model.model_validate(node, context=scope)
    except ValidationError as error:
        for details in error.errors():
            scope.errors.extend(_problems(details, node.location, scope))
        return None


def validate(model: type[Model], node: Node, scope: Scope) -> Model:
    """Return the validated model, or raise every error that the scope has gathered."""
    valid = attempt(model, node, scope)
    if valid is None or scope.errors:
        raise InputError(*scope.errors)
    return valid


def validate_options(
    model: type[Model], typed: Mapping[str, str | Sequence[str] | None], sources: Sources
) -> Model:
    """Validate a command's options as a file's keys are validated. Errors name the option."""
    node = NodeMap((), NOWHERE)
    for key, given in typed.items():
        at = Location(f"--{key.replace('_', '-')}")
        if isinstance(given, str):
            node[Scalar(key, at)] = Scalar(given, at)
        elif given:
            node[Scalar(key, at)] = NodeList((Scalar(text, at) for text in given), at)
    return validate(model, node, Scope(sources))


def _problems(details: ErrorDetails, fallback: Location, scope: Scope) -> Iterator[Problem]:
    error = details.get("ctx", {}).get("error")
    if isinstance(error, InputError):
        yield from error.problems
        return
    node = details["input"]
    location = getattr(node, "location", fallback)
    keys = [str(key) for key in details["loc"] if isinstance(key, str)]
    key = ".".join(keys[-2:]) or "the file"
    if details["type"] == "missing" and isinstance(details["loc"][-1], str):
        misspelt = f"Did you mean {keys[-1]}?"
        if not any(p.mend == misspelt and p.location.file == location.file for p in scope.errors):
            yield Problem(location, f"{key} is missing.", f"Add {keys[-1]}, with its value.")
    elif isinstance(error, BadValueError):
        cause = error.cause.rstrip(".")
        yield Problem(location, f"{key} is {_described(node)}, but {cause}.", error.mend)
    else:
        cause = str(error or details["msg"]).rstrip(".")
        mend = "See the input reference, or tepc schema, for the form it takes."
        yield Problem(location, f"{key} is {_described(node)}: {cause}.", mend)


def _described(node: object) -> str:
    if isinstance(node, Scalar):
        text = " ".join(node.split())
        return f'"{text[:_LONGEST_QUOTE]}..."' if len(text) > _LONGEST_QUOTE else f'"{text}"'
    if isinstance(node, NodeList):
        return "a list"
    return "a mapping" if isinstance(node, NodeMap) else "given"
