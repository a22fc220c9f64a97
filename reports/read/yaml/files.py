"""YAML files as trees of text, with their includes merged in.

The tree is built from the parser's events, so no YAML 1.1 typing takes place: ``NO``, ``045``
and ``12:30`` stay as they were typed.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import yaml

from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read import size_limits
from tepc.reports.read.nodes import Node, NodeList, NodeMap, Scalar
from tepc.reports.read.sources import Sources
from tepc.reports.read.text import read_text
from tepc.reports.read.yaml.syntax import QUOTE_IT, YamlText

_NULLS = ("", "~", "null", "Null", "NULL")
_HARMLESS_TAGS = {f"tag:yaml.org,2002:{kind}" for kind in ("str", "int", "float", "map", "seq")}
_CHARACTERS_PER_VALUE = 100  # long text counts as several values, so aliases cannot multiply it


def read_yaml(
    sources: Sources,
    name: str,
    asked_at: Location | None = None,
    *,
    errors: list[Problem] | None = None,
) -> Node:
    """Return the tree of a YAML file; an empty file is an empty mapping.

    Errors that leave the tree usable (a repeated key, a missing include) are appended to
    ``errors`` if that is given, so that they can be reported with those of later stages.
    """
    reading = _Reading(sources, [] if errors is None else errors)
    tree = _File(reading, name, asked_at, included_by=()).tree()
    if errors is None and reading.errors:
        raise InputError(*reading.errors)
    return tree


class _LimitError(InputError):
    """A limit is passed. Reading stops, even within an include."""


@dataclass
class _Reading:
    """What a file shares with the files that it includes."""

    sources: Sources
    errors: list[Problem]
    values: int = 0
    includes: int = 0


@dataclass(frozen=True)
class _Anchor:
    node: Node
    values: int
    height: int


class _File:
    """Builds the tree of one file."""

    def __init__(
        self, reading: _Reading, name: str, asked_at: Location | None, included_by: tuple[str, ...]
    ) -> None:
        self.reading = reading
        self.chain = (*included_by, name)
        text = read_text(reading.sources, name, asked_at, max_bytes=size_limits.YAML_BYTES)
        self.text = YamlText(text, name)
        self.events: Iterator[yaml.Event] = self.text.events()
        self.anchors: dict[str, _Anchor] = {}
        self.deepest = 0

    def tree(self) -> Node:
        documents: list[Node] = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent) and not _is_null(event):
                if documents:
                    cause = "a second YAML document begins here, but a file holds only one."
                    raise InputError(Problem(self.text.at(event), cause, "Remove the --- line."))
                documents.append(self._node(event, 1))
        return documents[0] if documents else NodeMap((), Location(self.text.name, 1, 1))

    def _node(self, event: yaml.Event, depth: int) -> Node:
        assert isinstance(event, yaml.NodeEvent)
        at = self.text.at(event)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(str(event.anchor), at, depth)
        values_before, deepest_before = self.reading.values, self.deepest
        self.deepest = depth
        self._count(1 + len(getattr(event, "value", "")) // _CHARACTERS_PER_VALUE, depth, at)
        if (tag := getattr(event, "tag", None)) and tag not in _HARMLESS_TAGS:
            self._error(at, f"{tag} is read as a YAML tag, and tags are not used.", QUOTE_IT)
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = self._scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self._sequence(event, depth)
        else:
            node = self._mapping(at, depth)
        if event.anchor:
            values = self.reading.values - values_before
            self.anchors[event.anchor] = _Anchor(node, values, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return node

    def _alias(self, name: str, at: Location, depth: int) -> Node:
        if name not in self.anchors:
            cause = f"*{name} refers to an anchor, but no complete &{name} comes before it."
            raise InputError(Problem(at, cause, QUOTE_IT))
        anchor = self.anchors[name]
        self.deepest = max(self.deepest, depth + anchor.height)
        self._count(anchor.values, depth + anchor.height, at)
        return anchor.node

    def _scalar(self, event: yaml.ScalarEvent) -> Scalar:
        if warning := self.text.lost_comment(event):
            self.reading.sources.warnings.append(warning)
        return Scalar(event.value, self.text.content_at(event))

    def _sequence(self, start: yaml.SequenceStartEvent, depth: int) -> NodeList:
        items = NodeList((), self.text.at(start))
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self._node(event, depth + 1))
        if start.flow_style and (problem := self.text.split_number(items)):
            self.reading.errors.append(problem)
        return items

    def _mapping(self, at: Location, depth: int) -> NodeMap:
        own = NodeMap((), at)
        seen: dict[str, Location] = {}
        while not isinstance(key_event := next(self.events), yaml.MappingEndEvent):
            key = self._node(key_event, depth + 1)
            if not isinstance(key, Scalar):
                cause = "YAML reads these brackets as a list or mapping in the place of a key."
                raise InputError(Problem(at, cause, QUOTE_IT))
            value_event = next(self.events)
            value = self._node(value_event, depth + 1)
            if key in seen:
                cause = f"{key} is given twice; it is also on line {seen[key].line}."
                self._error(key.location, cause, "Keep one of them.")
            elif not _is_null(value_event):
                own[key] = value
            elif not self.text.colon_follows(key_event):
                cause = f'"{key}" stands alone after a comma, with no key.'
                self._error(key.location, cause, "Put a value that holds a comma in quotes.")
            seen.setdefault(key, key.location)
        return self._with_includes(self._with_merge_key(own))

    def _with_merge_key(self, own: NodeMap) -> NodeMap:
        """Apply ``<<`` as YAML defines it: shallow, and the first to give a key wins."""
        for other in _take(own, "<<"):
            if isinstance(other, NodeMap):
                own.update({key: value for key, value in other.items() if key not in own})
            else:
                self._error(other.location, "<< merges mappings only.", "Write <<: *anchor.")
        return own

    def _with_includes(self, own: NodeMap) -> NodeMap:
        included = NodeMap((), own.location)
        for written in _take(own, "include"):
            try:
                included = _merged(included, self._include(written), self.reading.errors)
            except _LimitError:
                raise
            except InputError as error:
                self.reading.errors.extend(error.problems)
        return _merged(included, own, None) if included else own

    def _include(self, written: Node) -> NodeMap:
        at = written.location
        if not isinstance(written, Scalar) or not written.strip():
            raise InputError(Problem(at, "include takes file names.", "Write include: FILE."))
        name = self.reading.sources.name(written, at)
        if name in self.chain:
            cause = f"{name} includes itself: {' -> '.join((*self.chain, name))}."
            raise InputError(Problem(at, cause, "Remove one of these includes."))
        self.reading.includes += 1
        if (
            len(self.chain) > size_limits.INCLUDE_DEPTH
            or self.reading.includes > size_limits.INCLUDES
        ):
            cause = (
                f"includes pass the limit of {size_limits.INCLUDE_DEPTH} deep "
                f"or {size_limits.INCLUDES} in all."
            )
            raise _LimitError(Problem(at, cause, "Use fewer files."))
        tree = _File(self.reading, name, at, self.chain).tree()
        if not isinstance(tree, NodeMap):
            cause = f"{name} cannot be included: it does not hold keys and values."
            raise InputError(Problem(at, cause, "Check that this is the right file."))
        return tree

    def _count(self, values: int, depth: int, at: Location) -> None:
        self.reading.values += values
        if depth > size_limits.YAML_DEPTH:
            cause = f"values are nested beyond the limit of {size_limits.YAML_DEPTH} levels."
            raise _LimitError(Problem(at, cause, "Check the brackets and the indentation."))
        if self.reading.values > size_limits.YAML_VALUES:
            cause = f"with aliases written out, there are over {size_limits.YAML_VALUES:,} values."
            raise _LimitError(
                Problem(at, cause, "That is the limit. Put long tables in CSV files.")
            )

    def _error(self, at: Location, cause: str, mend: str) -> None:
        self.reading.errors.append(Problem(at, cause, mend))


def _is_null(event: yaml.Event) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.style and event.value in _NULLS


def _take(mapping: NodeMap, key: str) -> list[Node]:
    """Remove a key, and return its one value or its list of values."""
    if key not in mapping:
        return []
    value = mapping.pop(Scalar(key, mapping.location))
    return list(value) if isinstance(value, NodeList) else [value]


def _merged(under: NodeMap, over: NodeMap, clashes: list[Problem] | None) -> NodeMap:
    """Merge deeply. A leaf that both give is reported in ``clashes``, if that is a list."""
    merged = NodeMap(under.items(), over.location)
    for key, value in over.items():
        other = under.get(key)
        if isinstance(other, NodeMap) and isinstance(value, NodeMap):
            value = _merged(other, value, clashes)
        elif other is not None and clashes is not None and other.location != value.location:
            cause = f"{key} is given by two included files; it is also at {other.location}."
            clashes.append(Problem(key.location, cause, "Keep one of them."))
        merged[key] = value
    winning_keys = {key: key for key in over}  # a key's location must follow its value
    return NodeMap(((winning_keys.get(k, k), v) for k, v in merged.items()), over.location)
