"""A link that is read again with a memory of the last reading gives what a fresh reading does."""

import pytest

from support.links import EXAMPLES, write_link
from support.planting import Copy
from tepc.reports.load import load
from tepc.reports.problems import InputError
from tepc.reports.read.memory import RememberingSources
from tepc.reports.read.sources import Sources

NOISE = """\
idle_noise:
  a: |
    channel, c_message (dBrnC0), atypical
    GP1 CH1, 15, Near a "test" tone
    GP1 CH2, 16,
"""


def read(sources):
    inputs = load(sources)
    noted = sources.warnings, sources.doubts, sources.used
    return (inputs.link, inputs.retests), sources.typed, noted


@pytest.mark.parametrize("file", sorted(EXAMPLES.glob("*/link.yaml")), ids=lambda f: f.parent.name)
def test_an_example_is_read_alike(file):
    first, fresh = RememberingSources(file.parent), read(Sources(file.parent))
    assert read(first) == fresh
    assert read(RememberingSources(file.parent, (), first)) == fresh


def test_a_changed_table_is_checked_again_and_the_others_are_not(tmp_path):
    link = Copy(tmp_path)
    first = RememberingSources(link.folder)
    read(first)
    link.add("radio/quieting-a-rx-1.csv", "high", 1)
    second = RememberingSources(link.folder, (), first)
    assert read(second) == read(Sources(link.folder))
    kept = [key for key, made in second.made.items() if made is first.made.get(key)]
    assert 0 < len(kept) == len(first.made) - 1


def test_a_table_that_holds_the_authors_text_is_not_recalled(tmp_path):
    first = RememberingSources(write_link(tmp_path, tests=NOISE))
    assert 'Near a "test" tone' in read(first)[1]
    assert read(RememberingSources(tmp_path, (), first)) == read(Sources(tmp_path))


def test_an_error_is_reported_each_time(tmp_path):
    sources = None
    write_link(tmp_path, tests=NOISE.replace("16,", "loud,"))
    for _ in range(2):
        sources = RememberingSources(tmp_path, (), sources)
        with pytest.raises(InputError, match="loud"):
            load(sources)
