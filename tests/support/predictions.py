"""Variations on the example links, and the lines of their worksheets."""

import yaml

from support.links import EXAMPLES, record_of
from tepc.reports.record.sheets import Concern


def design(name):
    """Return an example's link.yaml as plain data, with its stations in place and no tests."""
    folder = EXAMPLES / name

    def read(file):  # through JSON-like copies, so that no two keys share a mapping
        return _copied(yaml.load((folder / file).read_bytes(), yaml.CSafeLoader))

    link = read("link.yaml")
    link.pop("evaluation", None)
    for key, station in link["stations"].items():
        if "include" in station:
            link["stations"][key] = read(station["include"])
    return link


def _copied(node):
    if isinstance(node, dict):
        return {key: _copied(value) for key, value in node.items()}
    return [_copied(item) for item in node] if isinstance(node, list) else node


def changed(name, changes):
    """Return an example as YAML, with values set by their dotted keys; None removes one."""
    link = design(name)
    for dotted, value in changes.items():
        *parents, last = dotted.split(".")
        node = link
        for key in parents:
            node = node[int(key)] if isinstance(node, list) else node.setdefault(key, {})
        if value is None:
            del node[last]
        else:
            node[last] = value
    return yaml.dump(link, Dumper=yaml.CSafeDumper)


def predicted(folder, name, changes):
    return record_of(folder, changed(name, changes)).prediction


def sheets(prediction, number):
    return [sheet for sheet in prediction.worksheets if sheet.number == number]


def numbers(sheet, symbol):
    """Return the number on each line of a worksheet that has this symbol."""
    return [line.value.number for line in sheet.lines if line.symbol == symbol]


def noticed(prediction, concern: Concern):
    return " ".join(notice.text for notice in prediction.notices if notice.concern is concern)
