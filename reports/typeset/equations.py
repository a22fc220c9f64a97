r"""The notation of worksheet symbols and equations, and its HTML.

It is the small part of TeX that the sheets need: ``x_{ab}``, ``x_a``, ``x^{2}``, ``\frac{a}{b}``,
``\sqrt{a}`` and ``\text{words}``. A lone Latin or small Greek letter is a variable and is set in
italics; a run of letters (log, sin, NPR, dB) is upright. Other characters stand for themselves.
"""

import re
from collections.abc import Iterator

from markupsafe import Markup, escape

_TOKEN = re.compile(r"\\text\{[^{}]*\}|\\[a-z]+|[A-Za-z]+|\d+(?:\.\d+)?|.", re.DOTALL)
_VARIABLE = re.compile(r"[A-Za-zα-ω]")
_FRACTION = Markup('<span class="fraction"><span>{}</span><span>{}</span></span>')
_ROOT = Markup('<span class="root">√<span>{}</span></span>')
_SCRIPTS = {"_": Markup("<sub>{}</sub>"), "^": Markup("<sup>{}</sup>")}


def math(notation: str) -> Markup:
    """Return a symbol or an equation as HTML."""
    return _group(iter(_TOKEN.findall(notation)), in_subscript=False)


def _group(tokens: Iterator[str], *, in_subscript: bool) -> Markup:
    pieces = []
    for token in tokens:
        if token == "}":
            break
        pieces.append(_piece(token, tokens, in_subscript=in_subscript))
    return Markup().join(pieces)


def _piece(token: str, tokens: Iterator[str], *, in_subscript: bool) -> Markup:
    def argument(*, subscript: bool = in_subscript) -> Markup:
        return _piece(next(tokens, ""), tokens, in_subscript=subscript)

    if token == "{":
        return _group(tokens, in_subscript=in_subscript)
    if token in _SCRIPTS:
        return _SCRIPTS[token].format(argument(subscript=in_subscript or token == "_"))
    if token == r"\frac":
        return _FRACTION.format(argument(), argument())
    if token == r"\sqrt":
        return _ROOT.format(argument())
    if token.startswith(r"\text{"):
        return escape(token[len(r"\text{") : -1])
    if token.startswith("\\") and len(token) > 1:
        raise ValueError(f"{token} is not part of the worksheet notation")
    if _VARIABLE.fullmatch(token) and not in_subscript:
        return Markup("<i>{}</i>").format(token)
    return escape(token.replace("-", "−"))
