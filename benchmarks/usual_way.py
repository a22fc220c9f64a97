"""The baseline: tepc's own templates and plots, built the usual way.

One process, each plot an SVG, one WeasyPrint pass for each document, and no cache.

    python benchmarks/usual_way.py LINK OUTPUT
"""

import base64
import io
import re
import sys
from itertools import count
from pathlib import Path

from tepc.reports.compiler import evaluate_link
from tepc.reports.record.export import RESULTS_FILE, dumps, record_json
from tepc.reports.record.pictures import Image, ImageFormat
from tepc.reports.record.plots import Plot
from tepc.reports.tep.documents import link_documents
from tepc.reports.typeset.bind.composition import IndexEntry
from tepc.reports.typeset.parts import Document, Part, PartHtml
from tepc.reports.typeset.plot_to_pdf import figure_of, plot_style
from tepc.reports.typeset.templates import Templates

_BODY = re.compile(r'<body class="(.*?)">(.*)</body>', re.DOTALL)
_FRAME = re.compile(r'<div class="plot" id="plot-(\d+)"></div>')
_HEADING = re.compile(r'<h([12])[^>]*>(.*?)</h\1>|<div class="bookmark( minor)?" title="(.*?)">')
_ONE_PASS_CSS = """
@page { size: %s; @bottom-right { content: "Page " counter(page) " of " counter(pages); } }
section + section { break-before: page; }
section.form { page: form; }
img.plot { display: block; }
.index .page { display: none; }
.index a::after { content: leader("....") target-counter(attr(href), page); }
"""


def file_of(plot: Plot | Image) -> tuple[ImageFormat, bytes]:
    """Return a picture as it is, and a plot as SVG."""
    if isinstance(plot, Image):
        return plot.format, plot.content
    stream = io.BytesIO()
    with plot_style():
        figure_of(plot).savefig(stream, format="svg")
    return ImageFormat.SVG, stream.getvalue()


def _section(part: Part, document: Document, templates: Templates) -> str:
    part_html, plots = templates.render(part, document)
    match = _BODY.search(part_html.html)
    assert match

    def image(frame: re.Match[str]) -> str:
        kind, content = file_of(plots[int(frame[1])])
        subtype = "svg+xml" if kind is ImageFormat.SVG else kind.lower()
        data = base64.b64encode(content).decode()
        return f'<img class="plot" src="data:image/{subtype};base64,{data}">'

    return f'<section class="{match[1]}">{_FRAME.sub(image, match[2])}</section>'


def _whole(document: Document, templates: Templates) -> PartHtml:
    entries, numbers = [], count()

    def anchored(heading: re.Match[str]) -> str:
        anchor = f"heading-{next(numbers)}"
        level = int(heading[1] or (2 if heading[3] else 1))
        entries.append(IndexEntry(level, heading[2] or heading[4], 0, anchor))
        return re.sub(r'( id="[^"]*")?>', f' id="{anchor}">', heading[0], count=1)

    def sections(*parts: Part) -> str:
        return "".join(_section(part, document, templates) for part in parts)

    lead = _HEADING.sub(anchored, sections(*document.lead_parts))
    body = _HEADING.sub(anchored, sections(*document.parts))
    index = sections(Part("binder/index.html.j2", {"entries": entries}))
    html = sections(Part("binder/cover.html.j2")) + lead + index + body
    css = templates.source("print.css") + _ONE_PASS_CSS % document.page_setup.paper
    return PartHtml(f"<html><body>{html.replace('tepc:', '#')}</body></html>", css)


def main(link: Path, output: Path) -> None:
    """Write a link's documents and results."""
    from weasyprint import HTML

    from tepc.reports.typeset.html_to_pdf import stylesheet

    output.mkdir(parents=True, exist_ok=True)
    record, templates = evaluate_link(link).record, Templates()
    for document in link_documents(record):
        part_html = _whole(document, templates)
        sheet, fonts, fetcher, _ = stylesheet(part_html.css)
        html = HTML(string=part_html.html, url_fetcher=fetcher)
        html.write_pdf(output / document.file, font_config=fonts, stylesheets=[sheet])
    (output / RESULTS_FILE).write_bytes(dumps(record_json(record)))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
