"""The 18 GHz hop of the reference cases, with changes, and what is predicted of it."""

import copy
import json
import math
from pathlib import Path

import yaml

from support.links import write_link
from tepc.reports.compiler import evaluate_link

HOP = (Path(__file__).parents[1] / "reports/digital/prediction/hop.yaml").read_text("utf-8")
_PLAIN = json.loads(json.dumps(yaml.safe_load(HOP)))  # so that the stations share no radio


class Hop:
    """Each change is a dotted key and its value. None removes it; `both` is each station."""

    def __init__(self, folder, changes=None, files=None):
        link = copy.deepcopy(_PLAIN)
        for dotted, value in (changes or {}).items():
            for key in "ab" if dotted.startswith("both.") else "-":
                _put(link, dotted.replace("both.", f"stations.{key}.").split("."), value)
        text = yaml.safe_dump(link, sort_keys=False) if changes else HOP
        evaluated = evaluate_link(write_link(folder, text, files=files))
        self.record = evaluated.record
        self.warnings = " ".join(map(str, evaluated.warnings))
        self.notices = " ".join(notice.text for notice in self.record.prediction.notices)
        self.grounds = {reason.ground.value for reason in self.record.judgement.reasons}

    def result(self, name, station="b"):
        return self.record.results[f"{station}.predicted.{name}"]

    def __getitem__(self, name):
        return self.result(name).value.number

    def text(self, name):
        return self.result(name).value.text


def _put(node, keys, value):
    for key in keys[:-1]:
        node = node.setdefault(key, {})
    if value is None:
        node.pop(keys[-1])
    else:
        node[keys[-1]] = copy.deepcopy(value)


def with_margin(margin_db, *, km, ghz, **mode):
    """Return the changes for one mode with a set margin, on a path without gases or rain."""
    loss_db = 92.44778 + 20 * math.log10(km * ghz) + 1 - 85
    only = {"name": "M", "power": "30 dBm", "threshold": f"{30 - loss_db - margin_db} dBm"}
    return {
        "path": {"length": f"{km} km", "rain_rate": "0 mm/h", "entered": {"absorption": "0 dB"}},
        "both.transmitters": [{"name": "A", "frequency": f"{ghz} GHz"}],
        "both.radio.modes": [{**only, "rate": "100 Mbit/s", **mode}],
        "limits": None,
    }


def at_heights(a_m, b_m):
    """Return the changes that put the antennas so high above sea level."""
    return {"stations.a.elevation": f"{a_m - 25} m", "stations.b.elevation": f"{b_m - 30} m"}
