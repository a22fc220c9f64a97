"""Lay a workbook's entries into an evaluation or a retest before it is validated.

So every rule and message holds for a cell as it does for a line of YAML.
"""

from functools import reduce
from typing import Any, cast

from tepc.reports.evaluate.kind import Kind
from tepc.reports.problems import InputError, Problem
from tepc.reports.read.nodes import Node, NodeList, NodeMap, Scalar, child
from tepc.reports.read.tables.whole_workbooks import read_grids
from tepc.reports.validate.errors import attempt
from tepc.reports.validate.model import Scope
from tepc.reports.validate.readings import Session
from tepc.reports.validate.station import STATION_KEYS
from tepc.reports.workbook.about import read_about
from tepc.reports.workbook.advice import in_sheet_terms
from tepc.reports.workbook.columns import layouts
from tepc.reports.workbook.entries import Entries, put_once

_KEY = "workbook"


class Workbooks:
    """The workbooks of one link. Unless they are ``due``, one that is not there is passed over."""

    def __init__(self, kind: Kind, link: Node, scope: Scope, *, due: bool) -> None:
        self._kind = kind
        self._link = link
        self._scope = scope
        self._due = due
        self._named: dict[str, Scalar] = {}

    def in_link(self, link: Node) -> Node:
        """Return link.yaml's tree with its evaluation's workbook merged in."""
        evaluation = child(link, "evaluation")
        if not isinstance(link, NodeMap) or evaluation is None or not child(evaluation, _KEY):
            return link
        return _with(link, "evaluation", self.merged(evaluation))

    def merged(self, node: Node) -> Node:
        """Return an evaluation or a retest with its workbook's entries in place of its name."""
        written = child(node, _KEY)
        if not isinstance(node, NodeMap) or not isinstance(written, Scalar):
            return node
        node = NodeMap(((k, v) for k, v in node.items() if k != _KEY), node.location)
        try:
            entered = self._entered(written)
        except InputError as error:
            self._scope.errors.extend(error.problems)
            return node
        tests = child(node, "tests") or NodeMap((), written.location)
        if not entered or not isinstance(tests, NodeMap):
            return node
        for key, test in entered.items():
            tests = _with(tests, key, self._joined(child(tests, key), test, key))
        return _with(node, "tests", tests)

    def _entered(self, written: Scalar) -> NodeMap | None:
        sources, at = self._scope.sources, written.location
        name = sources.name(written, at)
        if (first := self._named.setdefault(name, written)) is not written:
            cause = f"{name} is already read, at {first.location}."
            mend = "A retest has a workbook of its own: make one with tepc sheets --retest."
            raise InputError(Problem(at, cause, mend))
        try:
            path = sources.path(name, at)
        except InputError:
            if self._due:
                raise
            return None
        grids = read_grids(path.read_bytes(), name)
        about, own = read_about(grids, name), child(self._link, "id")
        if isinstance(own, Scalar) and about.link.split() != own.split():
            cause = f"{name} was made for link {about.link}, but this is link {own.strip()}."
            mend = "Name this link's workbook, or make one with tepc sheets and copy the readings."
            raise InputError(Problem(at, cause, mend))
        names = {key: _station_name(self._link, key) for key in STATION_KEYS}
        sheets = [layouts(test.key, test.reading) for test in self._kind.procedures]
        sources.reworded = lambda problem: reduce(in_sheet_terms, sheets, problem)
        return Entries(name, about, self._kind, names, self._scope).tests(grids)

    def _joined(self, given: Node | None, entered: Node, test: str) -> Node:
        """Return a test, or a session of it, with what both the YAML and the workbook give."""
        if not isinstance(given, NodeMap) or not isinstance(entered, NodeMap):
            return entered if given is None else given  # validation will refuse what is given
        joined = NodeMap(given.items(), given.location)
        for key, value in entered.items():
            earlier = joined.get(key)
            if earlier is not None and key in STATION_KEYS:
                joined[key] = self._joined(_as_session(earlier), value, test)
            elif earlier is not None and isinstance(value, NodeList):
                joined[key] = NodeList([*self._listed(earlier, test), *value], earlier.location)
            else:
                try:
                    put_once(joined, key, value)
                except InputError as error:
                    self._scope.errors.extend(error.problems)
        return joined

    def _listed(self, readings: Node, test: str) -> list[Any]:
        """Return the YAML's readings one by one. Those of a table come already validated."""
        if isinstance(readings, NodeList):
            return readings
        model = next(each.reading for each in self._kind.procedures if each.key == test)
        session = attempt(cast("Any", Session)[model], _holding(readings), self._scope)
        return list(session.readings) if session else []


def _as_session(node: Node) -> NodeMap:
    return node if isinstance(node, NodeMap) else _holding(node)


def _holding(readings: Node) -> NodeMap:
    return NodeMap([(Scalar("readings", readings.location), readings)], readings.location)


def _with(mapping: NodeMap, key: str, value: Node) -> NodeMap:
    """Return a copy, since an alias may share the mapping."""
    return NodeMap([*mapping.items(), (Scalar(key, value.location), value)], mapping.location)


def _station_name(link: Node, key: str) -> str:
    stations = child(link, "stations")
    station = child(stations, key) if stations else None
    name = child(station, "name") if isinstance(station, NodeMap) else station
    return " ".join(name.split()) if isinstance(name, Scalar) else key
