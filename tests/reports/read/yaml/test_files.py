from contextlib import suppress

import pytest
import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tepc.reports.problems import InputError, Location
from tepc.reports.read.yaml import syntax
from tepc.reports.read.yaml.files import read_yaml

one_folder = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])


@pytest.fixture
def read(folder):
    return lambda text, **others: read_yaml(folder({"a.yaml": text} | others), "a.yaml")


@pytest.mark.parametrize("loader", [syntax._LOADER, yaml.BaseLoader])
def test_scalars_stay_as_typed(read, monkeypatch, loader):
    monkeypatch.setattr(syntax, "_LOADER", loader)
    tree = read("a: [12:30, 48:59:41, 045, 1e-6, NO, 0089, 1.10, 2024-03-05]\nyes: 'null'\nb:")
    values = ["12:30", "48:59:41", "045", "1e-6", "NO", "0089", "1.10", "2024-03-05"]
    assert tree == {"a": values, "yes": "null"}


def test_empty_values_are_left_out_but_list_items_keep_their_places(read):
    assert read("a:\nb: ~\nc: null\nd: ''\ne: [1, ~, 3]") == {"d": "", "e": ["1", "~", "3"]}
    assert read("# nothing\n---\n") == {}


def test_values_know_their_places(read):
    tree = read("a:\n  é: 5 W\n  table: |\n    x, y\n")
    assert tree["a"]["é"].location == Location("a.yaml", 2, 6)
    assert tree["a"]["table"].location == Location("a.yaml", 4, 5)


def test_anchors_and_merge_keys(read):
    tree = read("a: &a {x: 1, y: 2}\nb: &b {y: 3, z: 4}\nc: {<<: [*a, *b], x: 0}")
    assert tree["c"] == {"x": "0", "y": "2", "z": "4"}
    assert tree["a"] == {"x": "1", "y": "2"}


def test_no_break_spaces_may_indent(read):
    assert read("a:\n\u00a0\u00a0b:\u00a01\u00a0W\n") == {"a": {"b": "1\u00a0W"}}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a:\n\tb: 1", "Indent with spaces"),
        ("a: note: this", 'holds ": " in quotes'),
        ("a: {{ 7*7 }}", "in quotes"),
        ("a: {{ 7*7 }} parts", "in quotes"),
        ('a: "A" receiver', "in quotes"),
        ('a: "C:\\logs\\x.csv"', "single quotes"),
        ("a: *see note", "in quotes"),
        ("a: 'open\nb: 1", "starts on line 1"),
        ("a: !!python/object:os.system x", "tags are not used"),
        ("a: &a [*a]", "no complete &a"),
        ("a: 1\n---\nb: 2", "a.yaml:3:1: a second YAML document"),
        ("a: b\x07", "a.yaml:1:5: the control character"),
        ("a: {power: 1,5 W}", '"5 W" stands alone'),
        ("a: [1,5, 2,5]", "1,5 in a list could be one number or two"),
        ("a: 1\nb: 2\na:", "a.yaml:3:1: a is given twice; it is also on line 1"),
    ],
)
def test_slips_are_named_with_their_mend(read, text, message):
    with pytest.raises(InputError) as caught:
        read(text)
    assert message in str(caught.value)


def test_text_cut_short_by_a_comment_is_a_warning(folder):
    sources = folder({"a.yaml": "a: TX_A #2\nb: 'TX_A #2'\nc: 1  # fine\nd:  #fine\n  e: 1"})
    assert read_yaml(sources, "a.yaml")["b"] == "TX_A #2"
    assert [warning.location for warning in sources.warnings] == [Location("a.yaml", 1, 9)]


def test_recoverable_errors_are_collected(folder):
    errors = []
    sources = folder({"a.yaml": "a: 1\na: 2\ninclude: absent.yaml\nb: 3"})
    assert read_yaml(sources, "a.yaml", errors=errors) == {"a": "1", "b": "3"}
    assert [error.location.line for error in errors] == [2, 3]


def test_includes_merge_deeply_beneath_the_own_keys(folder):
    files = {
        "a.yaml": "site:\n  include: [in/b.yaml, c.yaml]\n  mast: {height: 2}\n  list: [9]",
        "in/b.yaml": "include: d.yaml\nmast: {height: 1, kind: guyed}\nlist: [1, 2]",
        "in/d.yaml": "name: D",
        "c.yaml": "mast: {colour: red}\ninclude: in/d.yaml",
    }
    site = read_yaml(folder(files), "a.yaml")["site"]
    mast = {"height": "2", "kind": "guyed", "colour": "red"}
    assert site == {"name": "D", "mast": mast, "list": ["9"]}
    assert site["name"].location == Location("in/d.yaml", 1, 7)
    assert {key: key.location.file for key in site["mast"]}["height"] == "a.yaml"


@pytest.mark.parametrize(
    ("b", "message"),
    [
        ("x: {y: 1}", "y is given by two included files; it is also at b:1:8"),
        ("include: a.yaml", "a.yaml -> b -> a.yaml"),
        ("- 1", "does not hold keys and values"),
        ("include: ../outside.yaml", "outside the folder"),
    ],
)
def test_bad_includes(read, b, message):
    with pytest.raises(InputError, match=message):
        read("include: [b, c]", b=b, c="x: {y: 2}")


@one_folder
@given(
    st.dictionaries(
        st.text("abc", min_size=1),
        st.recursive(st.text(), lambda inner: st.lists(inner, max_size=3), max_leaves=5),
    )
)
def test_dumped_text_reads_back(read, tree):
    assert read(yaml.safe_dump(tree)) == tree


@one_folder
@given(st.text("ab1 \n\t:-[]{},&*<|>#'\"!?%\\"))
def test_any_text_gives_a_tree_or_a_clear_error(read, text):
    with suppress(InputError):
        assert read(text).location.file == "a.yaml"
