"""Small links for tests, and the text of what they print."""

import html
import re
from functools import cache
from pathlib import Path
from textwrap import dedent, indent

import pytest

from support.cases import ROOT
from support.typewriter import plain
from tepc.reports import InputError
from tepc.reports.compiler import evaluate_link
from tepc.reports.tep.documents import link_documents
from tepc.reports.typeset.templates import Templates

EXAMPLES = ROOT / "inputs"
BARE_LINK = "format: 1\nid: L-1\nstations: {a: North, b: South}\n"
EQUIPPED_LINK = """\
format: 1
id: L-1
path: {mode: line-of-sight, length: 40 km}
baseband:
  channels: 300
  low: 60 kHz
  high: 1300 kHz
  emphasis: none
  slots: {low: 70 kHz, mid: 534 kHz, high: 1248 kHz}
stations:
  a: &station
    name: North
    radio: {type: AN/FRC-109, deviation: 200 kHz}
    multiplex: AN/FCC-55
    transmitters: [{name: A, frequency: 7200 MHz}]
    receivers: [{name: A, frequency: 7200 MHz}]
    lines: [{name: Main}]
  b: {<<: *station, name: South}
"""


def write_link(folder: Path, link=EQUIPPED_LINK, tests="", files=None):
    """Write link.yaml, with `tests` beneath evaluation.tests, and any other files."""
    folder.mkdir(parents=True, exist_ok=True)
    text = dedent(link)
    if tests:
        text += "evaluation:\n  tests:\n" + indent(dedent(tests), "    ")
    for name, content in {"link.yaml": text, **(files or {})}.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def record_of(folder, link=EQUIPPED_LINK, tests="", files=None):
    return evaluate_link(write_link(folder, link, tests, files)).record


def errors_of(folder, link=EQUIPPED_LINK, tests="", files=None):
    """Return the errors of a link that must be refused, each as it is printed."""
    with pytest.raises(InputError) as raised:
        record_of(folder, link, tests, files)
    return [str(problem) for problem in raised.value.problems]


@cache
def example(name):
    return evaluate_link(EXAMPLES / name).record


@cache
def _templates():
    return Templates()


def printed(record, file="volume-1.pdf"):
    """Return the text of a document from its HTML, which is far quicker than making the PDF."""
    return text_of(next(d for d in link_documents(record) if d.file == file))


def text_of(document):
    parts = (*document.lead_parts, *document.parts)
    markup = " ".join(_templates().render(part, document)[0].html for part in parts)
    markup = re.sub(r"<style>.*?</style>|</?(?:span|a|i|b|sub|sup)\b[^>]*>", "", markup)
    return plain(html.unescape(re.sub(r"<[^>]+>", " ", markup)))
