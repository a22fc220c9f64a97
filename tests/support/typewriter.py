"""Printed text as a test would type it."""

_TYPEWRITER = str.maketrans("−“”‘’", "-\"\"''")


def plain(text):
    """Return text with ASCII minus signs and quotation marks, and its white space folded."""
    return " ".join(text.translate(_TYPEWRITER).split())
