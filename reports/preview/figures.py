"""Plots and pictures as a browser takes them, each drawn once and only when it is asked for."""

import base64
import hashlib
import io
import threading
import warnings
from functools import cache, lru_cache
from pathlib import Path

import matplotlib as mpl
from matplotlib.backends.backend_svg import FigureCanvasSVG

from tepc.reports.record.pictures import Image
from tepc.reports.record.plots import Plot
from tepc.reports.typeset.image_to_pdf import data_uri
from tepc.reports.typeset.plot_to_pdf import figure_of, plot_style

_MOST_KEPT = 512  # several times the figures of the largest example
_ONE_AT_A_TIME = threading.Lock()  # matplotlib's style is global


@cache
def font_files() -> dict[str, Path]:
    """Return the fonts that print.css may name."""
    return {path.name: path for path in Path(mpl.get_data_path()).glob("fonts/ttf/*.ttf")}


def key_of(text: str) -> str:
    """Return a short name for some content."""
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:16]


@lru_cache(_MOST_KEPT)
def figure_key(figure: Plot | Image) -> str:
    """Return a name that changes whenever the figure does."""
    return key_of(repr(figure))


@lru_cache(_MOST_KEPT)
def drawn(figure: Plot | Image) -> tuple[str, bytes]:
    """Return a figure's media type and content."""
    with _ONE_AT_A_TIME:
        if isinstance(figure, Image):
            head, _, content = data_uri(figure).partition(";base64,")
            return head.removeprefix("data:"), base64.b64decode(content)
        stream = io.BytesIO()
        with warnings.catch_warnings(action="ignore"), plot_style():  # of glyphs; a build tells
            FigureCanvasSVG(figure_of(figure)).print_svg(stream)  # type: ignore[no-untyped-call]
        return "image/svg+xml", stream.getvalue()
