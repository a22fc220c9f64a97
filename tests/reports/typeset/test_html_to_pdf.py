"""What reaches the page: users' text, overrides, and nothing from outside."""

import io
import json
import re

import pikepdf
import pytest
from PIL import Image

from support.links import write_link
from support.pdfs import bookmarks, overflowing, page_texts
from tepc.reports import InputError, build
from tepc.reports.compiler import evaluate_link
from tepc.reports.record.plots import Axis, Plot, series
from tepc.reports.tep.documents import link_documents
from tepc.reports.typeset.html_to_pdf import typeset
from tepc.reports.typeset.parts import PartHtml
from tepc.reports.typeset.plot_to_pdf import draw
from tepc.reports.typeset.templates import Templates

AWKWARD = "outage <1% on TX_A #2, $40 part {{ 7*7 }}"
LONG_NAME = "Höhenstraße-Θεσσαλονίκη-Новосибирск Radio Relay Site Number 7"
WORDS = [f"w{number}" for number in range(1500)]


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    folder, logo = tmp_path_factory.mktemp("awkward"), io.BytesIO()
    Image.new("L", (40, 20)).save(logo, "PNG")
    remark = " ".join(WORDS)
    link = {
        "format": 1,
        "id": AWKWARD,
        "report": {"marking": AWKWARD, "paper": "A4", "logo": "logo.png"},
        "limits": {"output_power": {"min": "0.5 W", "source": "Test order"}},
        "remarks": remark,
        "stations": {"a": AWKWARD, "b": {"name": LONG_NAME, "remarks": remark}},
        "evaluation": {
            "scope": ["transmitter_power", "vswr"],
            "conclusions": [AWKWARD, "x" * 300],
            "tests": {
                "transmitter_power": {
                    "a": {"omitted": "No meter."},
                    "b": {
                        "remarks": remark,
                        "readings": [{"transmitter": AWKWARD, "power": "1 W"}],
                    },
                    "comment": remark,
                },
                "vswr": {"omitted": remark},
            },
        },
    }
    write_link(folder, json.dumps(link, ensure_ascii=False), files={"logo.png": logo.getvalue()})
    report = build(folder, folder / "out")
    assert report.warnings == ()
    return {path.name: path for path in report.files if path.suffix == ".pdf"}


def test_users_text_prints_as_typed_in_heads_paragraphs_and_bookmarks(awkward):
    pages = page_texts(awkward["volume-1.pdf"])
    assert all(page.count(AWKWARD) >= 2 for page in pages)  # the banners, at least
    assert any(f"CONCLUSIONS {AWKWARD}" in page or f"a. {AWKWARD}" in page for page in pages)
    labels = [label for label, _ in bookmarks(awkward["volume-1.pdf"])]
    assert f"Table III. Summary of link performance, {AWKWARD}" in labels
    assert f"Table IV. Summary of link performance, {LONG_NAME}" in labels


def test_long_text_loses_nothing_off_the_page(awkward):
    for file in awkward.values():
        assert overflowing(file) == [], file.name
    words = " ".join(page_texts(awkward["volume-1.pdf"])).split()
    assert {words.count(word) for word in WORDS} == {4}  # Tables I and V, 10.0 and the comment
    assert set(WORDS) <= set(" ".join(page_texts(awkward["volume-3.pdf"])).split())


def test_paper_and_logo_are_as_asked(awkward):
    with pikepdf.open(awkward["volume-1.pdf"]) as pdf:
        assert {tuple(round(float(n)) for n in page.mediabox) for page in pdf.pages} == {
            (0, 0, 595, 842)
        }
        drawn = pdf.pages[0].resources.XObject.values()
        assert any(item.Subtype == "/Image" and item.Width == 40 for item in drawn)


def test_a_plots_labels_are_text_not_mathematics():
    label = "_A costs $40 or $50, x^2"
    plot = Plot("p", "", Axis(AWKWARD), Axis("Δ Уровень"), (series(label, [1, 2], [3, 4]),))
    rendered = draw(plot)
    assert rendered.warnings == ()
    assert all(text in page_texts(rendered.pdf)[0] for text in (label, AWKWARD, "Уровень"))


def test_a_glyph_that_no_font_has_is_a_warning():
    rendered = typeset(PartHtml("<p>\U0010fffd</p>", ""))
    assert any("notdef" in warning for warning in rendered.warnings)


def test_a_page_cannot_pull_in_a_file(tmp_path):
    Image.new("L", (4, 4)).save(tmp_path / "private.png")
    rendered = typeset(PartHtml(f'<img src="{(tmp_path / "private.png").as_uri()}">', ""))
    assert any("disallowed protocol" in warning for warning in rendered.warnings)
    with pikepdf.open(io.BytesIO(rendered.pdf)) as pdf:
        assert not pdf.pages[0].resources.get("/XObject")


def rendered_with(tmp_path, name, source):
    tests = "transmitter_power: {a: [{transmitter: A, power: 1 W}]}"
    record = evaluate_link(write_link(tmp_path / "link", tests=tests)).record
    (tmp_path / "own" / name).parent.mkdir(parents=True)
    (tmp_path / "own" / name).write_text(source)
    document, templates = link_documents(record)[0], Templates(tmp_path / "own")
    return " ".join(templates.render(part, document)[0].html for part in document.parts)


def test_any_template_or_form_can_be_overridden(tmp_path):
    own = "<h1>Ours, for {{ record.id }}</h1>"
    assert "Ours, for L-1" in rendered_with(tmp_path / "1", "volume-1/general.html.j2", own)
    own = "{number: 10, rows: [{label: Our element, link: id}]}"
    assert "10.1 Our element" in rendered_with(tmp_path / "2", "forms/miscellaneous.yaml", own)


@pytest.mark.parametrize(
    ("source", "said"),
    [
        ("\n{{ record.__class__.__mro__ }}", "unsafe"),
        ("\n{{ record.facts.clear() }}", "unsafe"),
        ("\n{{ no_such_name }}", "undefined"),
        ("\n{% if %}", "cannot be parsed"),
    ],
)
def test_a_faulty_or_prying_template_is_refused_at_its_line(tmp_path, source, said):
    with pytest.raises(InputError, match=rf"general\.html\.j2:2: .*{said}"):
        rendered_with(tmp_path, "volume-1/general.html.j2", source)


def test_letters_are_not_joined_into_ligatures():
    rendered = typeset(
        PartHtml("<p>final <b>flight</b> <i>office</i></p>", Templates().source("print.css"))
    )
    with pikepdf.open(io.BytesIO(rendered.pdf)) as pdf:
        maps = [font.ToUnicode.read_bytes() for font in pdf.pages[0].Resources.Font.values()]
    meanings = {text for each in maps for text in re.findall(rb"> <(0066\w*)>", each)}
    assert meanings == {b"0066"}
