"""Join rendered parts into one PDF: plots into their frames, footers, links and bookmarks."""

import io
from collections.abc import Iterator, Sequence
from contextlib import ExitStack

from pikepdf import Array, Dictionary, Name, Object, ObjectStreamMode, OutlineItem, Page, Pdf

from tepc.reports.typeset.bind.pdfa import make_archival
from tepc.reports.typeset.bind.signature_fields import PRINTABLE, SignatureBox, add_signature_fields
from tepc.reports.typeset.parts import (
    FRAME_ANCHOR,
    HEADING_ANCHOR,
    LINK_SCHEME,
    SIGNATURE_ANCHOR,
    Binding,
    Document,
    Heading,
    Place,
    Rendered,
)

_HEADROOM_PT = 12


def bind(binding: Binding) -> bytes:
    """Return the finished PDF. The same parts give the same bytes."""
    document, parts = binding.document, binding.parts
    footer, folios = binding.footer, binding.folios
    with ExitStack() as stack:

        def opened(rendered: Rendered) -> Pdf:
            return stack.enter_context(Pdf.open(io.BytesIO(rendered.pdf)))

        pdf = stack.enter_context(Pdf.new())
        targets: dict[str, Array] = {}
        bookmarks: list[tuple[Heading, Array]] = []
        alphabets: dict[str, Object] = {}
        boxes: list[SignatureBox] = []
        indexed = 0
        for part in parts:
            first = len(pdf.pages)
            pdf.pages.extend(opened(part.rendered).pages)
            pages = pdf.pages[first:]
            for number, plot in enumerate(part.plots):
                if frame := part.rendered.anchors.get(FRAME_ANCHOR.format(number)):
                    form = _plot_form(pdf, opened(plot).pages[0], alphabets)
                    _stamp(pages[frame.page], f"Plot{number}", form, frame)
            boxes += _signature_boxes(document, part.rendered, pages)
            for name, place in part.rendered.anchors.items():
                targets.setdefault(name, _destination(pages, place))
            for heading in part.rendered.headings:
                bookmarks.append((heading, _destination(pages, heading.place)))
                if part.indexed:
                    targets[HEADING_ANCHOR.format(indexed)] = bookmarks[-1][1]
                    indexed += 1
        shared_footer = _form(pdf, opened(footer).pages[0])
        for page, folio in zip(pdf.pages, opened(folios).pages, strict=False):
            _stamp(page, "Footer", shared_footer)
            _stamp(page, "Folio", _form(pdf, folio))
            if Name.Annots in page.obj:
                page.obj.Annots = Array(list(_links(page, targets)))
        add_signature_fields(pdf, boxes)
        _outline(pdf, bookmarks)
        rendered_parts = (footer, folios, *(part.rendered for part in parts))
        make_archival(
            pdf, document, lacks_glyphs=any(rendered.lacks_glyphs for rendered in rendered_parts)
        )
        stream = io.BytesIO()
        pdf.save(
            stream,
            min_version="1.7",
            deterministic_id=True,
            object_stream_mode=ObjectStreamMode.generate,
            fix_metadata_version=False,
        )
    return stream.getvalue()


def _signature_boxes(
    document: Document, rendered: Rendered, pages: Sequence[Page]
) -> Iterator[SignatureBox]:
    for number, role in enumerate(document.signatories):
        if place := rendered.anchors.get(SIGNATURE_ANCHOR.format(number)):
            yield SignatureBox(role, pages[place.page], place)


def _form(pdf: Pdf, page: Page) -> Object:
    return pdf.copy_foreign(page.as_form_xobject())


def _plot_form(pdf: Pdf, plot: Page, alphabets: dict[str, Object]) -> Object:
    """Copy a plot, but only such letters as no earlier one has brought in the same typeface.

    Every plot has its own drawing of each, which would be a quarter of a volume's size.
    """
    letters: dict[str, Object] = {}
    for key, font in plot.resources.get(Name.Font, Dictionary()).items():
        if Name.CharProcs in font:
            typeface = str(font.BaseFont).rpartition("+")[2]  # without the tag of its subset
            if typeface not in alphabets:
                alphabets[typeface] = pdf.make_indirect(Dictionary())
            letters[key], own = alphabets[typeface], font.CharProcs
            for name in sorted(own.keys() - letters[key].keys()):
                letters[key][name] = pdf.copy_foreign(own[name])
            del font.CharProcs
    form = _form(pdf, plot)
    for key, alphabet in letters.items():
        form.Resources.Font[key].CharProcs = alphabet
    return form


def _height(page: Page) -> float:
    return float(page.mediabox[3])


def _stamp(page: Page, name: str, form: Object, frame: Place | None = None) -> None:
    """Draw a form over a page, or fit it into a frame, under a name that does not vary."""
    if not any(key.startswith("/Tepc") for key in _forms(page)):
        own = Dictionary(dict(page.resources.items()))  # a part's pages share theirs
        own.XObject = Dictionary(_forms(page))
        page.obj.Resources = own
        page.contents_add(b"q\n", prepend=True)
        page.contents_add(b"\nQ\n")
    page.resources.XObject[f"/Tepc{name}"] = form
    placing = ""
    if frame:
        width, height = float(form.BBox[2]), float(form.BBox[3])
        scale = min((frame.right - frame.left) / width, (frame.bottom - frame.top) / height)
        placing = f"{scale:.4f} 0 0 {scale:.4f} {frame.left} {_height(page) - frame.bottom:.2f} cm "
    page.contents_add(f"q {placing}/Tepc{name} Do Q\n".encode())


def _forms(page: Page) -> dict[str, Object]:
    return dict(page.resources.get(Name.XObject, Dictionary()).items())


def _destination(pages: Sequence[Page], place: Place) -> Array:
    page = pages[place.page]
    return Array([page.obj, Name.XYZ, 0, round(_height(page) - place.top + _HEADROOM_PT), None])


def _links(page: Page, targets: dict[str, Array]) -> Iterator[Object]:
    """Yield a page's links, pointed at their places in the bound document."""
    for link in page.obj.Annots.as_list():
        address = str(link.A.get(Name.URI, "")) if Name.A in link else ""
        anchor = address.removeprefix(LINK_SCHEME) if address else str(link.get(Name.Dest, ""))
        link.F = PRINTABLE
        if anchor in targets:
            link.A = Dictionary(S=Name.GoTo, D=targets[anchor])
            if Name.Dest in link:
                del link.Dest
        if anchor in targets or anchor == address:
            yield link


def _outline(pdf: Pdf, bookmarks: Sequence[tuple[Heading, Array]]) -> None:
    with pdf.open_outline() as outline:
        for heading, destination in bookmarks:
            nested = heading.level > 1 and outline.root
            siblings = outline.root[-1].children if nested else outline.root
            siblings.append(OutlineItem(heading.label, destination))
    pdf.Root.PageMode = Name.UseOutlines
