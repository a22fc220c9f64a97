"""The one decoder: bytes as people save them, to text with plain line ends."""

import codecs
import re

from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read import size_limits
from tepc.reports.read.sources import Sources

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_WESTERN = "cp1252"
_OTHER_ALPHABETS = ["cp1251", "cp1253", "cp1255", "cp1256", "cp932", "gbk", "cp949", "cp950"]
_SAMPLE_BYTES = 4096
_END_OF_FILE_PADDING = "\x1a\x00"


def read_text(
    sources: Sources,
    name: str,
    asked_at: Location | None = None,
    *,
    max_bytes: int = size_limits.TEXT_BYTES,
) -> str:
    """Return a file's text, and warn if its code page had to be guessed."""
    text, guess = decode(read_bytes(sources, name, asked_at, max_bytes=max_bytes), name)
    if guess:
        sources.warn(guess.location, guess.cause, guess.mend)
    return text


def read_bytes(
    sources: Sources,
    name: str,
    asked_at: Location | None = None,
    *,
    max_bytes: int = size_limits.TEXT_BYTES,
) -> bytes:
    """Return the whole of a file that is within the size limit."""
    path = sources.path(name, asked_at)
    try:
        if path.stat().st_size <= max_bytes:
            return path.read_bytes()
        cause = f"the file is larger than the limit of {max_bytes // size_limits.MEGABYTE} MB."
        mend = "Check that this is the right file, or split it."
    except OSError as error:
        cause = f"the file cannot be read: {error.strerror}."
        mend = "Close any program that holds it open."
    raise InputError(Problem(Location(name), cause, mend))


def decode(data: bytes, name: str) -> tuple[str, Problem | None]:
    """Return the text of a file's bytes, and a warning if the code page is a guess."""
    encoding, is_guess = detect_encoding(data)
    try:
        text = data.decode(encoding, "replace" if is_guess else "strict")
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        cause = f"the file begins as {encoding.upper()} text, but this line is not."
        raise InputError(Problem(Location(name, line), cause, "Save it again as UTF-8.")) from None
    text = text.replace("\ufeff", "").rstrip(_END_OF_FILE_PADDING)
    if "\x00" in text:
        cause = "the file is not plain text."
        mend = "Check that this is the right file, and save it as UTF-8 text."
        raise InputError(Problem(Location(name), cause, mend))
    text = plain_line_ends(text)
    return text, _guess_warning(text, name, encoding) if is_guess else None


def detect_encoding(data: bytes) -> tuple[str, bool]:
    """Return the encoding of a file's bytes, and whether it is a guess."""
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding, False
    sample = data[:_SAMPLE_BYTES]
    even_zeros, odd_zeros = sample[0::2].count(0), sample[1::2].count(0)
    if abs(even_zeros - odd_zeros) > len(sample) / 8:
        return "utf-16-le" if odd_zeros > even_zeros else "utf-16-be", False
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return _guess_code_page(data), True
    return "utf-8", False


def _guess_code_page(data: bytes) -> str:
    lines = [line for line in data[: size_limits.MEGABYTE].splitlines() if not line.isascii()][:200]
    sample = b"\n".join(lines)
    as_utf8 = sample.decode("utf-8", "replace")
    if 2 * as_utf8.count("\ufffd") < sum(not character.isascii() for character in as_utf8):
        return "utf-8"  # with a stray byte
    # Accents and degree signs stand alone; another alphabet comes in whole words.
    if not re.search(rb"[\x80-\xff]{3}|(?:[\x81-\x9f][\x40-\x7e]){3}", sample):
        return _WESTERN
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=_OTHER_ALPHABETS).best()
    return best.encoding if best else _WESTERN


def plain_line_ends(text: str) -> str:
    """Return text whose lines all end in a newline alone."""
    if "\r" not in text:
        return text
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _guess_warning(text: str, name: str, encoding: str) -> Problem:
    found = re.search("\ufffd" if encoding == "utf-8" else r"[^\x00-\x7f]", text)
    start = found.start() if found else 0
    line_start = text.rfind("\n", 0, start) + 1
    shown = text[max(line_start, start - 15) : start + 15].partition("\n")[0].strip()
    return Problem(
        Location(name, text.count("\n", 0, start) + 1, start - line_start + 1),
        f'the file is not sound UTF-8; read as {encoding}, it gives "{shown}".',
        "If that is not what it says, save the file as UTF-8.",
    )
