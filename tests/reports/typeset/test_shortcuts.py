"""The shortcuts through WeasyPrint change no byte. WeasyPrint without them is the peer."""

import inspect
import random
import re
from pathlib import Path

import pytest
import weasyprint
from weasyprint.text import fonts, line_break

from support.links import EXAMPLES
from tepc.reports.compiler import evaluate_link
from tepc.reports.typeset import shortcuts
from tepc.reports.typeset.html_to_pdf import typeset
from tepc.reports.typeset.parts import STYLESHEET, PartHtml
from tepc.reports.typeset.templates import Templates

pytestmark = pytest.mark.skipif(not shortcuts.PROVEN, reason="no shortcut is taken")

CSS = Templates().source(STYLESHEET)
WORDS = ("Pass", "−39.5 dBm", "a receiver's long name", "שלום עולם ", "محطة", "x" * 40, "a\tb", " ")
PLAIN_RULES = (
    "text-align: justify",
    "letter-spacing: 1pt",
    "word-spacing: 3pt",
    "text-decoration: underline",
    "white-space: pre-wrap",
    "direction: rtl",
    "margin-inline: 9pt; padding-block: 5%",
    "font: italic 13pt/2 Spare",
    "font-variant: small-caps tabular-nums",
    "border-collapse: collapse; border: 3pt solid",
    "display: flex",
    "display: grid; grid-template-columns: 1fr 2fr",
    "display: inline-block; width: 30%",
    "float: right; max-width: 40%",
    "hyphens: auto; width: 3em",
    "text-transform: uppercase; text-indent: 10%",
    "line-height: 3ex",
    "tab-size: 4ch; white-space: pre-wrap; letter-spacing: 0.1cap",
    "--gap: 7pt; padding: var(--gap)",
)
OTHER_RULES = (
    "b { float: footnote }",
    "p { display: list-item }",
    "p { width: 4em; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }",
    "p::first-line, li::first-letter { font-size: 20pt }",
    "th { width: 60% !important }",
    "td[style] { color: red }",
    "td { text-indent: calc(10% + 1em) }",
)


def without_shortcuts(part_html):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(shortcuts, "PROVEN", False)
        return typeset(part_html)


def page(rng, rules):
    def text():
        return " ".join(rng.choices(WORDS, k=rng.randint(1, 3)))

    def cells():
        return "".join(f'<td style="text-indent: {rng.randint(-1, 1)}em">{text()}' for _ in "abc")

    block = (
        f"<p>{text()} <b>{text()}</b><br>{text()}</p><ol><li>{text()}<li>{text()}</ol>"
        f'<table><tr><th style="width: 20%">{text()}<th><th><tr>{cells()}<tr>{cells()}</table>'
        '<svg width="99" height="20"><text y="15" font-family="Text">Pass</text></svg>'
    )
    return PartHtml(f'<html lang="en"><style>{rules}</style><header>Head</header>{block * 2}', CSS)


def test_the_pinned_release_is_the_proven_one():
    pins = (Path(__file__).parents[3] / "constraints.txt").read_text().lower()
    assert f"weasyprint=={shortcuts.RELEASE}\n" in pins


@pytest.mark.parametrize("link", ["digital-retest", "m-0000-retest"])
def test_a_part_of_each_sort_is_the_same(link):
    evaluated, templates = evaluate_link(EXAMPLES / link), Templates()
    sorts = {
        part.template.split("/")[0] if "sheets/" in part.template else part.template: (part, each)
        for each in evaluated.kind.documents(evaluated.record)
        for part in (*each.lead_parts, *each.parts)
    }
    assert len(sorts) > 2
    for part, document in sorts.values():
        part_html, _ = templates.render(part, document)
        assert shortcuts.is_plain(part_html) != ("photographs" in part.template), part.template
        assert typeset(part_html) == without_shortcuts(part_html), part.template


@pytest.mark.parametrize("rule", PLAIN_RULES)
def test_an_override_is_set_the_same(rule):
    rng = random.Random(rule)
    part_html = page(rng, f"p, table, {rng.choice(('td', 'li', 'b'))} {{ {rule} }}")
    assert shortcuts.is_plain(part_html)
    assert typeset(part_html) == typeset(part_html) == without_shortcuts(part_html)


@pytest.mark.parametrize("rule", OTHER_RULES)
def test_css_that_they_cannot_serve_goes_without(rule):
    part_html = page(random.Random(rule), rule.upper())
    assert not shortcuts.is_plain(part_html)
    assert typeset(part_html) == without_shortcuts(part_html)


def test_a_font_that_one_part_declares_changes_no_other():
    text = '<p style="font-family: Brand, Text; text-align: right">Station A'
    font = '<style>@font-face { font-family: Brand; src: url("font:DejaVuSerif-Bold.ttf") }</style>'
    lacking, declaring = PartHtml(text, CSS), PartHtml(font + text, CSS)
    before = typeset(lacking)
    assert typeset(declaring) == without_shortcuts(declaring) != before
    assert typeset(lacking) == before


def test_a_face_goes_by_all_that_a_line_reads_from_its_style():
    from tepc.reports.typeset.shortcuts.text import LINE_PROPERTIES

    source = inspect.getsource(line_break) + inspect.getsource(fonts.get_font_description)
    assert set(re.findall(r"style\['(\w+)'\]", source)) == set(LINE_PROPERTIES)


def test_weasyprint_is_left_as_it_was():
    def state():
        return [getattr(owner, name) for owner, name, _ in shortcuts.wrappers()]

    before = state()
    with shortcuts.shortcuts(PartHtml("", "")):
        assert all(now is not then for now, then in zip(state(), before, strict=True))
    assert all(now is then for now, then in zip(state(), before, strict=True))
    assert weasyprint.HTML(string="<p>a<b style='float: footnote'>b").write_pdf()
