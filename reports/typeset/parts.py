"""A document and its parts: as templates, as HTML and as PDF."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field

from tepc.reports.record.page_setup import PageSetup
from tepc.reports.record.pictures import Image
from tepc.reports.record.plots import Plot


@dataclass(frozen=True)
class Part:
    """A template and what it prints. Each part starts on a new page."""

    template: str
    context: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True)
class Attachment:
    """A file embedded in a document."""

    name: str
    content: bytes
    media_type: str
    relationship: str  # PDF/A-3: "Source" or "Data"


@dataclass(frozen=True, kw_only=True)
class Document:
    """One PDF: a cover, an index and the parts."""

    file: str
    title: str  # in the running heads and on the cover: "Volume I"
    subtitle: str  # "Subsystem Performance Characteristics"
    page_setup: PageSetup
    digest: str
    parts: tuple[Part, ...]
    lead_parts: tuple[Part, ...] = ()  # after the cover and before the index, which lists them
    between: tuple[str, ...] = ()  # the stations, for the cover
    particulars: tuple[tuple[str, str], ...] = ()  # labelled lines for the cover
    signatories: tuple[str, ...] = ()
    date: datetime.date | None = None
    front_matter: bool = True  # whether it has a cover and an index
    attachments: tuple[Attachment, ...] = ()


@dataclass(frozen=True)
class PartHtml:
    """A part as HTML, with empty frames for its plots. It holds all that decides the pages."""

    html: str
    css: str


@dataclass(frozen=True)
class Place:
    """A rectangle on a page of a rendered part, in points from the top left; pages count from 0."""

    page: int
    left: float
    top: float
    right: float
    bottom: float


@dataclass(frozen=True)
class Heading:
    """A bookmark, which is also a line of the index."""

    level: int
    label: str
    place: Place


@dataclass(frozen=True)
class Rendered:
    """A part or a plot as PDF."""

    pdf: bytes
    pages: int = 1
    headings: tuple[Heading, ...] = ()
    anchors: Mapping[str, Place] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    lacks_glyphs: bool = False  # it draws the box for a character that no font has


@dataclass(frozen=True)
class BoundPart:
    """A typeset part, and the plots for its frames."""

    rendered: Rendered
    plots: tuple[Rendered, ...]
    indexed: bool  # whether the index lists its headings


@dataclass(frozen=True, eq=False)
class Binding:
    """All that is joined into one document."""

    document: Document  # without its parts, whose contexts need not reach a worker
    parts: tuple[BoundPart, ...]
    footer: Rendered
    folios: Rendered


Job = PartHtml | Plot | Image | Binding
STYLESHEET = "print.css"
FRAME_ANCHOR = "plot-{}"  # the id of the frame for a part's nth plot
SIGNATURE_ANCHOR = "signature-{}"  # the id of the box in which the nth role signs
LINK_SCHEME = "tepc:"  # a link to an anchor in any part of the document
HEADING_ANCHOR = "heading-{}"  # what the index calls the document's nth heading
