"""What PDF/A-3b asks of a file as a whole: metadata, an output intent and associated files."""

import hashlib
from importlib.util import find_spec
from pathlib import Path
from string import ascii_uppercase
from xml.sax.saxutils import escape

from pikepdf import Array, Dictionary, Name, NameTree, Object, Pdf, Stream

from tepc.reports.typeset.parts import Attachment, Document
from tepc.reports.version import __version__

_SRGB = "sRGB IEC61966-2.1"
_CLAIM = "<pdfaid:part>3</pdfaid:part>\n<pdfaid:conformance>B</pdfaid:conformance>\n"
_XMP = """<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about=""
 xmlns:dc="http://purl.org/dc/elements/1.1/"
 xmlns:pdf="http://ns.adobe.com/pdf/1.3/"
 xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/">
{claim}<dc:title><rdf:Alt><rdf:li xml:lang="x-default">{title}</rdf:li></rdf:Alt></dc:title>
<dc:identifier>sha256:{digest}</dc:identifier>
<pdf:Producer>{producer}</pdf:Producer>
</rdf:Description>
</rdf:RDF>
</x:xmpmeta>
<?xpacket end="w"?>"""


def make_archival(pdf: Pdf, document: Document, *, lacks_glyphs: bool) -> None:
    """Add the metadata. It holds no time of writing, so that a rebuild gives the same bytes.

    PDF/A forbids the missing glyph, and CMYK under an RGB output intent. A file that holds either
    does not claim to be PDF/A.
    """
    claim = "" if lacks_glyphs or _has_cmyk_image(pdf) else _CLAIM
    title = f"{document.page_setup.subject}, {document.title}"
    title = "".join(character for character in title if character.isprintable())
    producer = f"tepc {__version__}"
    xmp = _XMP.format(claim=claim, title=escape(title), digest=document.digest, producer=producer)
    pdf.Root.Metadata = Stream(pdf, xmp.encode(), Type=Name.Metadata, Subtype=Name.XML)
    pdf.docinfo = pdf.make_indirect(Dictionary(Title=title, Producer=producer))
    pdf.Root.Lang = "en"
    pdf.Root.ViewerPreferences = Dictionary(DisplayDocTitle=True)
    intent = Dictionary(
        Type=Name.OutputIntent,
        S=Name.GTS_PDFA1,
        OutputConditionIdentifier=_SRGB,
        DestOutputProfile=Stream(pdf, _srgb_profile(), N=3),
    )
    pdf.Root.OutputIntents = Array([intent])
    _conform_resources(pdf)
    if document.attachments:
        files = NameTree.new(pdf)
        stamp = f"D:{document.date:%Y%m%d}000000Z" if document.date else "D:19700101000000Z"
        specifications = [_embed(pdf, item, stamp) for item in document.attachments]
        for item, specification in zip(document.attachments, specifications, strict=True):
            files[item.name] = specification
        pdf.Root.Names = Dictionary(EmbeddedFiles=files.obj)
        pdf.Root.AF = Array(specifications)


def _has_cmyk_image(pdf: Pdf) -> bool:
    images = (item for item in pdf.objects if isinstance(item, Stream) and "/ColorSpace" in item)
    return any(image.ColorSpace == Name.DeviceCMYK for image in images)


def _conform_resources(pdf: Pdf) -> None:
    for item in pdf.objects:
        if isinstance(item, Stream) and "/Interpolate" in item:
            del item.Interpolate  # PDF/A leaves the smoothing of images to no viewer
        elif isinstance(item, Dictionary) and "/DescendantFonts" in item:
            _tag_subset(item)


def _tag_subset(font: Object) -> None:
    """Name a font by its glyphs. Each part brings its own subset, all under one name.

    ISO 32000-1, 9.6.4, forbids that, since a printer may take the first for all and drop letters.
    """
    descendant = font.DescendantFonts[0]
    descriptor = descendant.FontDescriptor
    program = descriptor.get(Name.FontFile2 if Name.FontFile2 in descriptor else Name.FontFile3)
    if program is not None and "+" in (name := str(font.BaseFont)):
        digest = hashlib.sha256(program.read_raw_bytes()).digest()
        tag = "".join(ascii_uppercase[byte % len(ascii_uppercase)] for byte in digest[:6])
        tagged = Name(f"/{tag}+{name.partition('+')[2]}")
        font.BaseFont = descendant.BaseFont = descriptor.FontName = tagged


def _embed(pdf: Pdf, item: Attachment, stamp: str) -> Dictionary:
    checksum = hashlib.md5(item.content, usedforsecurity=False).digest()
    content = Stream(
        pdf,
        item.content,
        Type=Name.EmbeddedFile,
        Subtype=Name(f"/{item.media_type}"),
        Params=Dictionary(Size=len(item.content), ModDate=stamp, CheckSum=checksum),
    )
    specification = Dictionary(
        Type=Name.Filespec,
        F=item.name,
        UF=item.name,
        EF=Dictionary(F=content, UF=content),
        AFRelationship=Name(f"/{item.relationship}"),
    )
    return pdf.make_indirect(specification)


def _srgb_profile() -> bytes:
    """Return the profile that WeasyPrint ships, without the cost of importing WeasyPrint."""
    spec = find_spec("weasyprint")
    assert spec is not None
    assert spec.origin is not None
    return (Path(spec.origin).parent / "pdf" / "sRGB2014.icc").read_bytes()
