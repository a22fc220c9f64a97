"""Every sentence of a wording.yaml can be formatted, and is said by some rule."""

import datetime
from string import Formatter

import pytest
import yaml

from support.cases import ROOT
from tepc.reports.evaluate.wording import _PHRASES


def entries(node, key=""):
    if isinstance(node, str):
        yield key, node
        return
    for name, child in node.items() if isinstance(node, dict) else ((key, item) for item in node):
        yield from entries(child, name)


@pytest.mark.parametrize(
    "file", sorted((ROOT / "reports").rglob("wording.yaml")), ids=lambda path: path.parent.name
)
def test_each_sentence_is_sound_and_in_use(file):
    source = "".join(path.read_text("utf-8") for path in file.parent.glob("*.py"))
    for key, sentence in entries(yaml.load(file.read_text("utf-8"), yaml.BaseLoader)):
        assert f'"{key}"' in source
        assert "tepc" not in sentence
        for _, _, form, _ in Formatter().parse(sentence):
            sample = datetime.date(1975, 5, 1) if (form or "").startswith("%") else 1
            assert not form or form in _PHRASES or format(sample, form)
