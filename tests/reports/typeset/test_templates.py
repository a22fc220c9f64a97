"""A data sheet needs no file of its own, and a user's file still takes its place."""

import pytest

from support.links import record_of
from tepc.reports.tep.documents.raw_data import raw_data_volume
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
