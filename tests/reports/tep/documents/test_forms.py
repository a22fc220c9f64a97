"""What the forms and data sheets leave out, mark and share."""

from support.links import EQUIPPED_LINK, example, printed, record_of
from tepc.reports.tep.documents.raw_data import raw_data_volume
from tepc.reports.typeset.templates import Templates


def test_a_scope_leaves_out_rows_and_keeps_the_numbers():
    text = printed(example("starter"))
    assert "9.9 Transmitter Power (watts)" in text
    for left_out in ("9.8 Transmitter Frequency Accuracy", "Baseband Loading", "Multiplex noise"):
        assert left_out not in text


def test_only_a_links_own_limit_is_marked_in_a_standards_row():
    text = printed(example("t-1609"))
    assert "DCA Standard ≤ 1.13*" in text
    assert "are left out" not in text
    assert "9.6a is a limit entered for this link. Source: the link's design" in text
    assert "entered for this link" not in printed(example("starter"))


def test_table_four_marks_its_short_recordings_as_the_sample_does():
    text = printed(example("m-0000"))
    assert "-39.5¶" in text
    assert "18.7¶" in text
    assert "¶ From a short-term recording" in text


def test_voice_channel_sheets_say_where_they_were_read():
    text = printed(example("m-0000"), "volume-2.pdf")
    assert "read over the link. The readings were taken at Station C" in text
    assert "transmitters was measured. The readings" not in text
    assert "readings were taken at" not in printed(example("m-0000"), "volume-3.pdf")


def test_the_npr_sheet_has_the_columns_of_figure_d_9(tmp_path):
    sweep = "[{loading: 10 dBm0, low_npr: 50 dB, low_atten: 7 dB}]"
    tests = f"link_npr: {{a: [{{transmitter: A, receiver: A, sweep: {sweep}}}]}}"
    text = printed(record_of(tmp_path, tests=tests), "volume-2.pdf")
    assert "Extra slot (dB)" + " Atten. NPR BNR" * 4 + " 10 7 50" + " DNA" * 7 + " NA" * 3 in text


def test_short_sheets_share_a_part_and_keep_their_heading_blocks(tmp_path):
    document = raw_data_volume(example("starter"), "a")
    (part,) = document.parts
    html = Templates().render(part, document)[0].html
    assert (html.count("<header"), html.count("TEST ENGINEER SIGNATURE")) == (1, 3)
    (tmp_path / "sheets").mkdir()
    (tmp_path / "sheets/rsl.html.j2").write_text("<header>Ours</header>")
    html = Templates(tmp_path).render(part, document)[0].html
    assert '<div class="own-page"><header>Ours</header>' in html


def test_the_authors_text_prints_as_typed(tmp_path):
    tests = """transmitter_power: {a: {omitted: 'A 6" lead read -3 dB.'}}"""
    record = record_of(tmp_path, EQUIPPED_LINK, tests)
    assert 'A 6" lead read -3 dB.' in record.page_setup.typed
