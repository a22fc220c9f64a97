import pytest

from support.pdfs import page_texts
from tepc.reports.typeset.html_to_pdf import typeset
from tepc.reports.typeset.parts import PartHtml
from tepc.reports.typeset.templates import Templates


@pytest.mark.parametrize(
    ("before", "after", "words", "gap"),
    [(0, 0, 900, " "), (1, 1, 900, " "), (5, 0, 900, " "), (0, 4, 80, "\n"), (52, 2, 500, " ")],
)
def test_every_page_of_a_very_tall_row_has_the_header(before, after, words, gap):
    remark = [f"w{number}" for number in range(words)]
    cells = [*["short"] * before, gap.join(remark), *["short"] * after]
    rows = "".join(f"<tr><td>1</td><td>2</td><td class='own'>{cell}</td></tr>" for cell in cells)
    head = "<thead><tr><th>Frequency</th><th>Level</th><th>Remark</th></tr></thead>"
    html = f"<h3>Signals</h3><table class='together'>{head}{rows}</table>"
    pages = page_texts(typeset(PartHtml(html, Templates().source("print.css"))).pdf)
    assert len(pages) > 1
    assert all("Frequency Level Remark" in page for page in pages)
    assert [word for word in " ".join(pages).split() if word.startswith("w")] == remark
