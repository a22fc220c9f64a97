"""A table that runs over two pages has no rule beneath its last row on the first."""

import numpy as np
import pypdfium2
import pytest

from tepc.reports.typeset.html_to_pdf import typeset
from tepc.reports.typeset.parts import STYLESHEET, PartHtml
from tepc.reports.typeset.shortcuts import PROVEN
from tepc.reports.typeset.templates import Templates


@pytest.mark.skipif(not PROVEN, reason="tables are not trimmed")
def test_the_lowest_ink_is_a_whole_rule():
    css = Templates().source(STYLESHEET) + "@page { size: 4in 3in; margin: 0.2in }"
    for rows in range(13, 18):  # some leave one or two rows over, so that others follow them
        html = f'<html lang="en"><table><tbody>{"<tr><td>1<td>2" * rows}</table>'
        with pypdfium2.PdfDocument(typeset(PartHtml(html, css)).pdf) as document:
            inked = (document[0].render(scale=3, grayscale=True).to_numpy() < 250).sum(axis=1)
        assert inked[np.flatnonzero(inked)[-3:]].max() > 3.5 * 72 * 3
