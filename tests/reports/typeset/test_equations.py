import pytest

from tepc.reports.typeset.equations import math


@pytest.mark.parametrize(
    ("notation", "html"),
    [
        ("L_{bf}", "<i>L</i><sub>bf</sub>"),
        ("20 log f - d^2", "20 log <i>f</i> − <i>d</i><sup>2</sup>"),
        (r"\frac{1}{θ}", '<span class="fraction"><span>1</span><span><i>θ</i></span></span>'),
        (r"x < 1 \text{ in a <b>}", "<i>x</i> &lt; 1  in a &lt;b&gt;"),
    ],
)
def test_notation_becomes_html(notation, html):
    assert math(notation) == html


def test_an_unknown_command_is_not_printed_as_if_it_were_text():
    with pytest.raises(ValueError, match="alpha"):
        math(r"\alpha")
