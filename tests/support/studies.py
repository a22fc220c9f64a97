"""Studies for the tests: an example, changed at will, and its record."""

import copy

import yaml

from support.cases import ROOT
from tepc.reports.read.sources import Sources
from tepc.reports.studies.evaluate import evaluate_study

EXAMPLES = ROOT / "inputs" / "studies"


def example(name, **changes):
    """Return an example's content. ``a__b=x`` sets key b of a, and ``None`` takes a key out."""
    content = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_bytes())
    for path, value in changes.items():
        *parents, key = (int(part) if part.isdigit() else part for part in path.split("__"))
        place = content
        for parent in parents:
            place = place[parent]
        place[key] = copy.deepcopy(value)
        if value is None:
            del place[key]
    return content


def evaluated(folder, content):
    (folder / "study.yaml").write_text(yaml.safe_dump(content), encoding="utf-8")
    return evaluate_study(Sources(folder), "study.yaml")


def numbers(record):
    return {name: result.value.number for name, result in record.results.items()}


def notices(record):
    return " ".join(notice.text for notice in record.notices)
