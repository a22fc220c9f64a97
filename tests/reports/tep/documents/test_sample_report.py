"""Volume I of M-0000, read back from the PDF and held against CCP 702-1, Appendix A."""

import io
import re

import pikepdf
import pytest

from support.links import BARE_LINK, EXAMPLES, example, printed, record_of
from support.pdfs import bookmarks, overflowing, page_texts
from tepc.reports.tep.documents import link_documents
from tepc.reports.typeset.compilation import compile_documents
from tepc.reports.typeset.pdf_renderer import PdfRenderer


@pytest.fixture(scope="module")
def pdf():
    compiled = compile_documents(
        link_documents(example("m-0000"))[:1], EXAMPLES, None, PdfRenderer()
    )
    assert compiled.warnings == ()
    return compiled.files["volume-1.pdf"]


@pytest.fixture(scope="module")
def pages(pdf):
    return page_texts(pdf)


@pytest.fixture(scope="module")
def section(pdf, pages):
    """Return the text from a heading to the next, without the heads and feet of the pages."""
    marks = bookmarks(pdf)
    furniture = (
        r"SAMPLE REPORT|Illustrative data · Volume I|DCS Link M-0000(?!,)"
        r"|Inputs SHA-256 \w+|Page \d+ of \d+"
    )

    def text(start):
        at = next(n for n, (label, _) in enumerate(marks) if label.startswith(start))
        (label, first), (following, last) = marks[at : at + 2]
        whole = " ".join(re.sub(furniture, "", " ".join(pages[first - 1 : last])).split())
        return whole.split(label)[-1].split(following)[0] if start[0] == "2" else whole

    return text


def test_the_parts_stand_in_the_handbooks_order(pdf):
    labels = [label for label, _ in bookmarks(pdf) if not label.startswith("Figure ")]
    numbers = [re.match(r"Table \w+|\S+", label)[0] for label in labels]
    del numbers[numbers.index("THE") + 1 : numbers.index("Table I")]  # its drawings
    del numbers[numbers.index("PHOTOGRAPHS") + 1 :]
    extra = [number for number in numbers if re.fullmatch(r"2\.(2[2-9]|[3-9]\d)", number)]
    assert numbers == [
        *("SUMMARY", "INDEX", "1.0", "1.1", "1.2", "1.3", "1.4"),
        *(f"2.{n}" for n in range(22 + len(extra))),
        *("3.0", "4.0", "5.0", "6.0", "7.0"),
        "THE",  # the link in pictures
        *(f"Table {numeral}" for numeral in ("I", "II", "III", "IV", "V")),
        *("8.0", "9.0", "10.0", "FIGURES", "PHOTOGRAPHS"),
    ]


def test_the_figures_have_the_handbooks_numbers(pdf):
    numbers = [m[1] for label, _ in bookmarks(pdf) if (m := re.match(r"Figure (\w+)\.", label))]
    sample = ["1", "1a", "2", "2a", "3", "4", "5", *(n + c for n in "67" for c in ("", *"abcde"))]
    assert [number for number in numbers if number in sample] == sample


def test_the_index_and_the_footers_give_true_page_numbers(pdf, pages):
    summary, (_, first), *body = bookmarks(pdf)
    assert (summary, first) == (("SUMMARY", 2), 3)  # one page, straight after the cover
    marks = [summary, *body]
    index = re.sub(r"(?:\.\s*){2,}|\s", "", " ".join(pages[first - 1 : body[0][1] - 1]))
    for label, page in marks:
        assert re.search(rf"{re.escape(label.replace(' ', ''))}\.?{page}", index), label
        words = label.split(",")[0].casefold()
        assert words in pages[page - 1].casefold(), label
    for number, text in enumerate(pages, start=1):
        assert f"Page {number} of {len(pages)}" in text
        assert example("m-0000").digest in text


def test_each_line_of_the_index_links_to_its_page(pdf):
    with pikepdf.open(io.BytesIO(pdf)) as opened:
        places = dict.fromkeys((link.A.D[0].objgen, link.A.D[3]) for link in opened.pages[2].Annots)
        numbers = {page.obj.objgen: n for n, page in enumerate(opened.pages, start=1)}
    targets = [numbers[page] for page, _ in places]
    assert targets == [page for label, page in bookmarks(pdf) if label != "INDEX"][: len(targets)]
    assert len(targets) > 30


def test_no_page_is_clipped_or_prints_a_programming_blank(pdf, pages):
    assert overflowing(pdf) == []
    assert not re.findall(r"\b(?:nan|inf|None(?![.] | were| was)|Undefined)\b", " ".join(pages))


def test_tables_three_and_four_arrive_at_the_handbooks_figures(section):
    three, four = section("Table III"), section("Table IV")
    for table in (three, four):
        assert "NPR and BNR are at DCA loading, 14.8 dBm0" in table
        assert "DCAC 300-175-9) 27 501" in table
        assert "Recommended standard*** 18 63" in table
        assert "25.3 338.3" in table
    assert "Loaded** NA NA 27.3" in three
    assert "Low, 70 kHz 49 71" in three
    assert "Mid, 534 kHz 45.5 69" in three
    assert "Traffic loaded (median) 18.7¶ 74.1" in four
    assert "Mid, 534 kHz 28 69" in four


@pytest.mark.parametrize(
    ("paragraph", "finding"),
    [
        ("2.2 ", r"Fault found at both stations.* -39.4 -4.9 .* See recommendation 7.0k"),
        ("2.3 ", r"Fails at both stations.* Station A .* 7.0 .* Station B 6 tones .* to 17.5 "),
        ("2.4 ", r"Passes at both stations.* \(DCAC 300-175-9: at most 27 dBrnC0\)"),
        ("2.5 ", r"passes at both stations.* at most 15\)"),
        ("2.6 ", r"all 3 channels at Station A .* Station B SG2 GP4 CH11 [^A-Z]*Hz\) Pass Pass"),
        ("2.7 ", r"Fails at both stations.* for all 6 channels"),
        ("2.8 ", r"Fails at Station A; passes at Station B.* for 2 of the 3 channels at Station A"),
        ("2.9 ", r"Passes at both stations"),
        ("2.10 ", r"1.25° at Station A and 5.70?° at Station B \(MIL-STD objective: at most 15°"),
        ("2.11 ", r"Passes at both .* Near-end .* far.end .* Noise rise .* 1.0 dB at Station A"),
        ("2.12 ", r"minimum of 55 dB at DCA loading \([^)]*\) for all 6 combinations at Station A"),
        ("2.13 ", r'Fails at Station A.*\(the "B" transmitter to "." receiver at Station A'),
        ("2.14 ", r"Passes at both stations"),
        ("2.15 ", r'\(DCA objective\) for the "B" transmitter at Station A and the "A" transm'),
        ("2.15 ", r"It meets the manufacturer's limits of ±0.02 %"),
        ("2.16 ", r"214.3 .* 229.6 .* 178.0 .* 176.0 "),
        ("2.17 ", r"fails at Station B; passes at Station A.* both transmitters at Station B"),
        ("2.17 ", r'Station B "A" transmitter 0.372 -1.8 FAIL.* See recommendation 7.0k'),
        ("2.17 ", r"maximum of 1.05:1 \([^)]*\) for both transmission lines"),
        ("2.18 ", r'-81.0 dBm \("A"\) and -82.0 dBm \("B"\) at Station B'),
    ],
)
def test_the_findings_are_the_samples(section, paragraph, finding):
    assert re.search(finding, section(paragraph)), section(paragraph)


def test_table_five_lists_the_samples_omissions(section):
    assert all(
        re.search(rf"Both [^()]*\({n}\)", section("Table V")) for n in ("T-22", "T-36", "T-39")
    )


@pytest.mark.parametrize(
    ("name", "elements"),
    [
        (
            "m-0000",
            ["8.13 Measured Receive", "8.18 Baseband", "9.15 Receiver FM", "9.21 Multiplex"],
        ),
        ("t-1609", ["8.7 Scatter Angle", "8.19 Baseband", "9.17 Receiver FM", "9.24 Multiplex"]),
    ],
)
def test_both_forms_of_the_tabulations_keep_the_handbooks_numbers(name, elements):
    text = printed(example(name))
    assert [element for element in elements if element not in text] == []


def test_an_evaluation_with_no_data_lists_every_required_test_and_passes_none(tmp_path):
    text = printed(record_of(tmp_path, BARE_LINK + "evaluation: {start: 2026-03-02}\n"))
    table = text.partition("TABLE V.")[2].partition("8.0 LINK DATA")[0]
    paragraph_3_3 = (
        "1 3 4 8 9 10/11 12/13 14 15 16/17 18 19 22 23 24 25 27 29 30 31 34 36 37 39 40 41"
    )
    assert [n for n in paragraph_3_3.split() if f"(T-{n})" not in table] == []
    assert "Pass" not in re.findall(r"\w+", text)


def test_a_link_tested_for_three_things_gets_a_short_report():
    text = printed(example("starter"))
    assert re.findall(r"\b2\.\d+(?= [A-Z][a-z])", text.partition("1.0 GENERAL")[2])[:3] == [
        *("2.2", "2.17", "2.21")
    ]
    assert "Outside the scope of this evaluation." in text
