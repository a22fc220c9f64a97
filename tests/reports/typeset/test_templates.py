"""A data sheet needs no file of its own, and a user's file still takes its place."""

import pytest

from support.links import EQUIPPED_LINK, record_of
from support.pdfs import page_texts
from tepc.reports.tep.documents.raw_data import raw_data_volume
from tepc.reports.typeset.html_to_pdf import typeset
from tepc.reports.typeset.templates import Templates

POWER = "transmitter_power: {a: [{transmitter: A, power: 1 W}]}"


@pytest.mark.parametrize(
    "source",
    [
        '{% extends "sheets/rsl.html.j2" %}{% block results %}Ours{% endblock %}',
        'Ours{% include "sheets/vswr.html.j2" %}',
    ],
)
def test_a_users_sheet_may_build_on_one_that_has_no_file(tmp_path, source):
    document = raw_data_volume(record_of(tmp_path / "link", tests=POWER), "a")
    (tmp_path / "sheets").mkdir()
    (tmp_path / "sheets/transmitter_power.html.j2").write_text(source)
    html = Templates(tmp_path).render(document.parts[0], document)[0].html
    assert "Ours" in html
    assert "DATA SHEET T-30" in html


def test_a_quantity_in_a_name_keeps_its_place_in_the_running_head(tmp_path):
    link = EQUIPPED_LINK.replace("id: L-1", "id: The 7 GHz spur")
    document = raw_data_volume(record_of(tmp_path, link, POWER), "a")
    (page,) = page_texts(typeset(Templates().render(document.parts[0], document)[0]).pdf)
    assert "DCS Link The 7 GHz spur" in page
