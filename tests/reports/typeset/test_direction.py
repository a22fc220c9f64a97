"""Arabic and Hebrew, by where their words come to stand on the page."""

import pypdfium2
import pytest

from tepc.reports.record.page_setup import PageSetup
from tepc.reports.typeset.direction import reads_leftward
from tepc.reports.typeset.html_to_pdf import typeset
from tepc.reports.typeset.parts import Document, Part
from tepc.reports.typeset.templates import Templates

HEBREW = "אחת שתיים 30 dBm שלוש קץ."  # it opens with א and closes with ץ
DOCUMENT = Document(
    file="", title="", subtitle="", page_setup=PageSetup("L-1"), digest="", parts=()
)


@pytest.mark.parametrize(
    ("line", "leftward"),
    [
        (HEBREW, True),
        ("القدرة 30 dBm عند المدخل", True),
        ("NPR נמדד 55 dB", True),
        ("Andrew היא יצרנית האנטנה שלנו", True),
        ("Fails at محطة الجبل الشمالي", False),
        ("محطة الجبل: the transmitter is low", False),
        ("30 dBm", False),
        ("", False),
    ],
)
def test_the_language_of_a_line_decides_not_its_first_letter(line, leftward):
    assert reads_leftward(line) is leftward


def printed(tmp_path, template, text):
    (tmp_path / "own.html.j2").write_text(template)
    part_html, _ = Templates(tmp_path).render(Part("own.html.j2", {"text": text}), DOCUMENT)
    rendered = typeset(part_html)
    assert rendered.warnings == ()
    return rendered


def lefts(rendered):
    """Return how far from the left each character stands, in points."""
    with pypdfium2.PdfDocument(rendered.pdf) as document:
        text = document[0].get_textpage()
        indices = range(text.count_chars())
        return {text.get_text_range(n, 1): text.get_charbox(n)[0] for n in indices}


@pytest.mark.parametrize(
    ("template", "at_right"),
    [
        ("<p>{{ text }}</p>", True),
        ("<ol><li class='own'>{{ text }}</li></ol>", True),
        ("<table><tr><td class='left'>{{ text }}</td></tr></table>", True),
        ("<p class='own'><i>Note.</i> {{ text }}</p>", True),
        ("<p>It was left out, since: {{ text }} So be it.</p>", False),
    ],
)
def test_the_halves_of_a_sentence_keep_their_order_around_a_unit(tmp_path, template, at_right):
    left = lefts(printed(tmp_path, template, HEBREW))
    assert left["ץ"] < left["d"] < left["B"] < left["א"]
    assert (left["א"] > 450) is at_right


def test_each_line_of_the_authors_text_has_its_own_direction(tmp_path):
    left = lefts(printed(tmp_path, "<p class='own'>{{ text }}</p>", f"{HEBREW}\nZone Q!"))
    assert left["ץ"] < left["א"]
    assert left["Z"] < left["Q"] < left["!"]


def test_bookmarks_hold_the_text_alone_and_markup_in_it_stays_text(tmp_path):
    text = f"{HEBREW} <b>"
    template = '<div class="bookmark" title="{{ text }}"></div><h1>{{ text }}</h1>'
    assert [heading.label for heading in printed(tmp_path, template, text).headings] == [text] * 2
