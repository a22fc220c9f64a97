import codecs
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tepc.reports.problems import InputError
from tepc.reports.read.text import decode, read_text

TEXT = "site: Hohenpeißenberg\nazimuth: 143°\n"


@pytest.mark.parametrize(
    "data",
    [
        TEXT.encode(),
        TEXT.encode("utf-8-sig"),
        codecs.BOM_UTF8 + TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
        TEXT.encode("utf-16-le"),
        TEXT.encode("utf-16-be"),
        TEXT.encode("utf-32"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        TEXT.encode() + b"\x1a",
    ],
)
def test_unicode_in_any_form_reads_alike_and_quietly(data):
    assert decode(data, "a") == (TEXT, None)


@pytest.mark.parametrize(
    ("text", "code_page"),
    [
        (TEXT, "cp1252"),
        ("site: Станция Северная, антенна на мачте\n", "cp1251"),
        ("site: Σταθμός Πάρνηθας, κεραία στον ιστό\n", "cp1253"),
        ("site: 横田基地の送信アンテナを調整しました\n", "cp932"),
    ],
)
def test_a_code_page_is_guessed_with_a_warning(folder, text, code_page):
    sources = folder({"a.yaml": text.encode(code_page)})
    assert read_text(sources, "a.yaml") == text
    (warning,) = sources.warnings
    assert warning.location.line == 1
    assert code_page in warning.cause


def test_a_stray_byte_spoils_only_itself():
    text, warning = decode(TEXT.encode() + b"x\xff", "a")
    assert (text, warning.location.line) == (TEXT + "x\ufffd", 3)


def test_a_binary_file_is_refused():
    with pytest.raises(InputError, match="not plain text"):
        decode(b"\x89PNG\r\n\x1a\n\x00\x00\x00\x00IHDR", "a")


def test_damage_after_a_byte_order_mark_is_placed():
    with pytest.raises(InputError, match="a:2: the file begins as UTF-8"):
        decode(codecs.BOM_UTF8 + b"one\ntw\xff", "a")


@given(st.binary())
def test_any_bytes_give_plain_text_or_a_clear_error(data):
    with suppress(InputError):
        text, _ = decode(data, "a")
        assert not {"\r", "\x00"} & set(text)
