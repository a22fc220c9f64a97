"""The wording of the cover and the heads: the kind's, unless the report key gives another."""

from dataclasses import replace

from support.links import BARE_LINK, EQUIPPED_LINK, record_of, text_of
from tepc.reports.tep.documents import link_documents
from tepc.reports.typeset.parts import Part

COVER = Part("binder/cover.html.j2")


def cover_of(record):
    return text_of(replace(link_documents(record)[0], lead_parts=(), parts=(COVER,)))


def test_the_handbooks_wording_is_the_default_and_can_be_left_out(tmp_path):
    usual = cover_of(record_of(tmp_path, BARE_LINK))
    assert "TECHNICAL EVALUATION PROGRAM RCS: DCA (AR) A070-1" in usual
    assert "FOR DCS Link L-1" in usual
    plain = cover_of(record_of(tmp_path, BARE_LINK + "report: {references: [], signatories: []}"))
    assert "RCS" not in plain
    assert "Signature" not in plain


def test_the_word_for_a_link_is_replaced_on_every_page(tmp_path):
    tests = "transmitter_power: {a: [{transmitter: A, power: 1 W}]}"
    record = record_of(tmp_path, EQUIPPED_LINK + "report: {link_word: Hop}\n", tests)
    assert "FOR Hop L-1" in cover_of(record)
    for document in link_documents(record):
        assert "dcs link" not in text_of(document).casefold(), document.file
