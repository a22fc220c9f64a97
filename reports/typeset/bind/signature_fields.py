"""Make signature boxes into PDF signature fields (ISO 32000-1, 12.7.4.5)."""

from collections.abc import Sequence
from dataclasses import dataclass

from pikepdf import Array, Dictionary, Name, Page, Pdf, Stream

from tepc.reports.typeset.parts import Place

PRINTABLE = 4  # the annotation flag that PDF/A asks for


@dataclass(frozen=True)
class SignatureBox:
    """Where one role signs."""

    role: str
    page: Page
    place: Place


def add_signature_fields(pdf: Pdf, boxes: Sequence[SignatureBox]) -> None:
    """Lay an empty field over each box. They are named Signature1 and so on, in order."""
    fields = []
    for number, box in enumerate(boxes, start=1):
        place, height = box.place, float(box.page.mediabox[3])
        corners = (place.left, height - place.bottom, place.right, height - place.top)
        size = (0, 0, place.right - place.left, place.bottom - place.top)
        blank = Stream(pdf, b"", Type=Name.XObject, Subtype=Name.Form, BBox=_rectangle(size))
        field = Dictionary(
            Type=Name.Annot,
            Subtype=Name.Widget,
            FT=Name.Sig,
            T=f"Signature{number}",
            TU=box.role,
            F=PRINTABLE,
            P=box.page.obj,
            Rect=_rectangle(corners),
            AP=Dictionary(N=blank),  # PDF/A asks for an appearance even before signing
        )
        fields.append(pdf.make_indirect(field))
        box.page.obj.Annots = Array([*box.page.obj.get(Name.Annots, Array()).as_list(), fields[-1]])
    if fields:
        pdf.Root.AcroForm = pdf.make_indirect(Dictionary(Fields=Array(fields)))


def _rectangle(points: Sequence[float]) -> Array:
    return Array([round(point, 2) for point in points])
