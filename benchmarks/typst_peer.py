"""The outside peer: the same text, tables, pictures and matplotlib plots, typeset by Typst.

Each part's HTML is translated element by element. Equations become plain text, and a form's
heading block is set once at its top.

    python benchmarks/typst_peer.py LINK OUTPUT
"""

import json
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from html.parser import HTMLParser
from itertools import count
from pathlib import Path

import matplotlib as mpl
import typst
from usual_way import file_of

from tepc.reports.compiler import evaluate_link
from tepc.reports.record.export import RESULTS_FILE, dumps, record_json
from tepc.reports.tep.documents import link_documents
from tepc.reports.typeset.parts import Document, Part
from tepc.reports.typeset.templates import Templates

_PREAMBLE = """
#set page(paper: "us-letter", margin: (x: 0.85in, y: 1in), numbering: "1 of 1", header: [#%s])
#set text(font: "STIXGeneral", size: 10.5pt)
#show table: set text(size: 9pt)
#set table(stroke: 0.5pt, inset: 3pt)
"""
_DRAWING = re.compile(r"<svg\b.*?</svg>", re.DOTALL)
_VOID = {"br", "col", "img", "meta"}


@dataclass
class _Element:
    tag: str
    attributes: dict[str, str | None]
    children: list["_Element | str"] = field(default_factory=list)

    def text(self) -> str:
        return "".join(c if isinstance(c, str) else c.text() for c in self.children)

    def find(self, *tags: str) -> Iterator["_Element"]:
        for child in self.children:
            if isinstance(child, _Element):
                yield from [child] if child.tag in tags else child.find(*tags)


class _Tree(HTMLParser):
    def __init__(self, html: str) -> None:
        super().__init__()
        self.stack = [_Element("", {})]
        self.feed(html)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        element = _Element(tag, dict(attrs))
        self.stack[-1].children.append(element)
        if tag not in _VOID:
            self.stack.append(element)

    def handle_endtag(self, tag: str) -> None:
        self.stack.pop()

    def handle_data(self, data: str) -> None:
        self.stack[-1].children.append(data)


def _string(text: str) -> str:
    return json.dumps(" ".join(text.split()), ensure_ascii=False)


def _table(table: _Element) -> str:
    def span(cell: _Element, name: str) -> int:
        return int(cell.attributes.get(name) or 1)

    def cell(item: _Element) -> str:
        spans = f"colspan: {span(item, 'colspan')}, rowspan: {span(item, 'rowspan')}"
        return f"table.cell({spans}, {_string(item.text())})"

    columns = sum(span(item, "colspan") for item in next(table.find("tr")).find("td", "th"))
    head = [item for thead in table.find("thead") for item in thead.find("td", "th")]
    body = list(table.find("td", "th"))[len(head) :]
    cells = [f"table.header({', '.join(map(cell, head))})"] * bool(head) + list(map(cell, body))
    return f"#table(columns: (1fr,) * {columns}, {', '.join(cells)})"


def _blocks(element: _Element, images: list[str]) -> Iterator[str]:
    for child in element.children:
        if isinstance(child, str):
            continue
        name = child.attributes.get("id") or ""
        if child.tag == "table":
            yield _table(child)
        elif child.tag in ("h1", "h2") or child.attributes.get("title"):
            label = _string(child.attributes.get("title") or child.text())
            yield f"#heading(level: {2 if child.tag == 'h2' else 1}, {label})"
        elif child.tag in ("p", "li", "h3", "figcaption"):
            yield f"#par({_string(child.text())})"
        elif name.startswith("plot-"):
            image = images[int(name.removeprefix("plot-"))]
            yield f'#image("{image}", width: 6.5in, height: 3.75in, fit: "contain")'
        elif child.tag == "drawing":
            yield f'#image("{child.text()}")'
        else:
            yield from _blocks(child, images)


def _source(document: Document, templates: Templates, output: Path) -> str:
    numbers = count()

    def saved(suffix: str, content: bytes) -> str:
        name = f"{document.file}-{next(numbers)}.{suffix.lower()}"
        (output / name).write_bytes(content)
        return name

    def drawing(svg: re.Match[str]) -> str:
        content = svg[0].replace("Text, Spare", "STIXGeneral").encode()
        return f"<drawing>{saved('svg', content)}</drawing>"

    def page(part: Part) -> str:
        part_html, plots = templates.render(part, document)
        images = [saved(*file_of(plot)) for plot in plots]
        return "\n".join(_blocks(_Tree(_DRAWING.sub(drawing, part_html.html)).stack[0], images))

    front = (Part("binder/cover.html.j2"), *document.lead_parts)
    pages = [*map(page, front), "#outline()", *map(page, document.parts)]
    return _PREAMBLE % _string(document.page_setup.subject) + "\n#pagebreak()\n".join(pages)


def main(link: Path, output: Path) -> None:
    """Write a link's documents and results."""
    output.mkdir(parents=True, exist_ok=True)
    record, templates = evaluate_link(link).record, Templates()
    fonts = [str(Path(mpl.get_data_path()) / "fonts" / "ttf")]
    for document in link_documents(record):
        source = output / f"{document.file}.typ"
        source.write_text(_source(document, templates, output), encoding="utf-8")
        typst.compile(source, output / document.file, font_paths=fonts, ignore_system_fonts=True)
    (output / RESULTS_FILE).write_bytes(dumps(record_json(record)))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
