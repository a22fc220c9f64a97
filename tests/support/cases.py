"""The reference cases in tests/reference, and the real data that some tests read."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import pytest
import yaml

ROOT = Path(__file__).resolve().parents[2]
REAL_DATA = ROOT.parent / "shared" / "data"

needs_real_data = pytest.mark.skipif(
    not REAL_DATA.is_dir(), reason="the third-party data in ../shared/data is absent"
)


@dataclass(frozen=True)
class Case:
    source: str
    inputs: dict
    outputs: dict

    def check(self, **computed):
        """Assert that every output of the case was computed, and lies within its tolerance."""
        assert computed.keys() == self.outputs.keys()
        self.check_some(**computed)

    def check_some(self, **computed):
        """Assert that the given outputs lie within their tolerances."""
        assert computed
        for name, value in computed.items():
            output = self.outputs[name]
            expected = pytest.approx(output["expected"], abs=output["tolerance"], rel=0)
            assert value == expected, f"{name} ({self.source})"


@cache
def _cases():
    files = sorted((ROOT / "tests" / "reference").glob("*.yaml"))
    loaded = (yaml.load(file.read_bytes(), yaml.CSafeLoader) for file in files)
    return {name: Case(**fields) for cases in loaded for name, fields in cases.items()}


def case(name):
    return _cases()[name]


def case_names(prefix):
    names = [name for name in _cases() if name.startswith(prefix)]
    assert names, f"no reference case starts with {prefix}"
    return names
