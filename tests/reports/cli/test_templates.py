import pytest

from support.pdfs import run
from tepc.reports.typeset.templates import SHIPPED_TEMPLATES, Templates

COVER = "binder/cover.html.j2"


def test_it_lists_what_can_be_overridden(capsys):
    status, out, _ = run(capsys, "templates")
    assert status == 0
    assert {COVER, "print.css", "forms/link.yaml"} <= set(out.split())
    assert ".py" not in out


def test_a_copy_lies_where_it_overrides(capsys, tmp_path):
    assert run(capsys, "templates", COVER, "--to", tmp_path)[0] == 0
    assert Templates(tmp_path).path(COVER) == tmp_path / COVER
    assert (tmp_path / COVER).read_bytes() == (SHIPPED_TEMPLATES / COVER).read_bytes()


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("print.css", "exists already"),
        ("cover", f"Did you mean {COVER}?"),
        ("../pyproject.toml", "List them with: tepc templates"),
    ],
)
def test_a_refusal_writes_nothing(capsys, tmp_path, name, said):
    (tmp_path / "print.css").write_text("mine")
    status, _, error = run(capsys, "templates", COVER, name, "--to", tmp_path)
    assert status == 2
    assert said in error
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
