"""What PDF/A-3b (ISO 19005-3) asks of a file, checked on a real Volume I with a logo and plots."""

import hashlib
import io
from dataclasses import replace
from xml.etree import ElementTree

import pikepdf
import pytest
from pikepdf import Dictionary, Name, Stream
from PIL import Image

from support.archives import only_documents
from support.links import EQUIPPED_LINK, write_link
from support.pdfs import page_texts
from tepc.reports import check
from tepc.reports.compiler import compile_link, evaluate_link
from tepc.reports.typeset.compilation import compile_documents
from tepc.reports.typeset.parts import Document, Part
from tepc.reports.typeset.pdf_renderer import PdfRenderer

TESTS = """
rsl:
  a: {readings: [{receiver: A, tally: "level (dBm), count\\n-39, 4\\n-40, 9\\n-41, 3"}]}
"""
NAMESPACES = {
    "dc": "http://purl.org/dc/elements/1.1/",
    "pdf": "http://ns.adobe.com/pdf/1.3/",
    "pdfaid": "http://www.aiim.org/pdfa/ns/id/",
}


def with_logo(folder, mode, kind):
    image = io.BytesIO()
    Image.new(mode, (8, 8)).save(image, kind)
    text = EQUIPPED_LINK.replace("L-1", "L-1 <Ü&>") + "report: {logo: logo.img}\n"
    return write_link(folder, text, TESTS, {"logo.img": image.getvalue()})


@pytest.fixture(scope="module")
def evaluated(tmp_path_factory):
    return evaluate_link(with_logo(tmp_path_factory.mktemp("link"), "RGBA", "PNG"))


@pytest.fixture(scope="module")
def files(evaluated):
    with only_documents("volume-1.pdf"):
        compiled = compile_link(evaluated, None, PdfRenderer())
    assert not compiled.warnings
    return compiled.files


@pytest.fixture(scope="module")
def pdf(files):
    with pikepdf.open(io.BytesIO(files["volume-1.pdf"])) as opened:
        yield opened


def having(pdf, key, value):
    objects = (item for item in pdf.objects if isinstance(item, Dictionary | Stream))
    return [item for item in objects if item.get(key) == value]


def drawings(pdf):
    """Yield the resources and the instructions of each page and form."""
    for drawing in (*(page.obj for page in pdf.pages), *having(pdf, "/Subtype", Name.Form)):
        resources = drawing.get("/Resources", {})  # a plot's marker uses none
        yield resources, pikepdf.parse_content_stream(drawing, "Tf Tj TJ k K Do gs")


def test_the_file_is_sound_identified_and_not_encrypted(files, pdf):
    version, comment = files["volume-1.pdf"].split(b"\n")[:2]
    assert version == b"%PDF-1.7"
    assert sum(byte > 127 for byte in comment) >= 4
    assert files["volume-1.pdf"].rstrip().endswith(b"%%EOF")
    assert len(pdf.trailer.ID) == 2
    assert not pdf.is_encrypted
    assert pdf.check_pdf_syntax() == []


def test_the_xmp_declares_3b_and_agrees_with_the_information_dictionary(pdf, evaluated):
    xmp = ElementTree.fromstring(pdf.Root.Metadata.read_raw_bytes())

    def text(name):
        return "".join(xmp.find(f".//{name}", NAMESPACES).itertext())

    assert (text("pdfaid:part"), text("pdfaid:conformance")) == ("3", "B")
    assert text("dc:title") == pdf.docinfo.Title == "DCS Link L-1 <Ü&>, Volume I"
    assert text("pdf:Producer") == pdf.docinfo.Producer
    assert text("dc:identifier") == f"sha256:{evaluated.record.digest}"


def test_the_output_intent_is_an_rgb_profile(pdf):
    (intent,) = pdf.Root.OutputIntents
    profile = intent.DestOutputProfile.read_bytes()
    assert (intent.S, intent.DestOutputProfile.N) == (Name.GTS_PDFA1, 3)
    assert (profile[12:20], profile[36:40]) == (b"mntrRGB ", b"acsp")
    assert profile[8] <= 4  # the profile's version


def test_every_font_is_embedded_under_a_name_of_its_own(pdf):
    fonts = [font for resources, _ in drawings(pdf) for font in resources.get("/Font", {}).values()]
    assert {str(font.Subtype) for font in fonts} == {"/Type0", "/Type3"}
    programs = {}
    for font in (font.DescendantFonts[0] for font in fonts if font.Subtype == Name.Type0):
        assert font.CIDToGIDMap == Name.Identity
        assert font.BaseFont == font.FontDescriptor.FontName
        program = font.FontDescriptor.FontFile2.read_raw_bytes()
        assert programs.setdefault(str(font.BaseFont), program) == program


def test_no_text_draws_the_missing_glyph_and_nothing_is_in_cmyk(pdf):
    glyphs = 0
    for resources, instructions in drawings(pdf):
        for operands, operator in instructions:
            assert str(operator) not in ("k", "K")
            if str(operator) in ("Do", "gs"):
                assert (
                    operands[0] in resources["/XObject" if str(operator) == "Do" else "/ExtGState"]
                )
            elif str(operator) == "Tf":
                font = resources.Font[operands[0]]
            else:
                pieces = operands[0] if str(operator) == "TJ" else operands
                text = b"".join(bytes(p) for p in pieces if isinstance(p, pikepdf.String))
                glyphs += len(text)
                assert_glyphs_exist(font, text)
    assert glyphs > 10_000


def assert_glyphs_exist(font, text):
    if font.Subtype == Name.Type0:
        assert b"\0\0" not in {text[start : start + 2] for start in range(0, len(text), 2)}
        return
    names, code = {}, 0
    for item in font.Encoding.Differences:
        if isinstance(item, int):
            code = item
        else:
            names[code], code = item, code + 1
    for code in text:
        assert names[code] != "/.notdef"
        drawn_width = float(font.CharProcs[names[code]].read_bytes().split()[0])
        assert abs(drawn_width - float(font.Widths[code - font.FirstChar])) <= 1


def test_images_are_not_smoothed_and_not_in_cmyk(pdf):
    images = having(pdf, "/Subtype", Name.Image)
    assert len(images) == 2  # the logo and its transparency
    assert all(Name.Interpolate not in image for image in images)
    assert {str(image.ColorSpace) for image in images} == {"/DeviceRGB", "/DeviceGray"}


def test_a_cmyk_logo_is_warned_of_and_a_logo_is_an_input(tmp_path):
    report = check(with_logo(tmp_path, "CMYK", "JPEG"))
    assert any("will not conform to PDF/A" in warning.cause for warning in report.warnings)
    assert "logo.img" in report.results["inputs"]["files"]


def test_annotations_are_printable_signature_fields_or_links_within_the_document(pdf):
    annotations = [item for page in pdf.pages for item in page.obj.get("/Annots", ())]
    assert {item.F for item in annotations} == {4}
    links = [item for item in annotations if item.get("/FT") != Name.Sig]
    assert {(str(link.Subtype), link.F, str(link.A.S)) for link in links} == {("/Link", 4, "/GoTo")}


def test_the_inputs_and_results_are_associated_files(pdf, files, evaluated):
    expected = {
        "link.yaml": (
            "/Source",
            "/application/yaml",
            evaluated.sources.used["link.yaml"].read_bytes(),
        ),
        "results.json": ("/Data", "/application/json", files["results.json"]),
    }
    found = {
        str(spec.UF): (spec.AFRelationship, spec.EF.F.Subtype, spec.EF.F.read_bytes())
        for spec in pdf.Root.AF
    }
    assert found == expected
    assert set(pdf.attachments) == set(expected)
    for spec in pdf.Root.AF:
        assert spec.F == spec.UF
        assert str(spec.EF.F.Params.ModDate).startswith("D:")
        assert bytes(spec.EF.F.Params.CheckSum) == hashlib.md5(spec.EF.F.read_bytes()).digest()


def test_every_page_bears_the_inputs_digest(files, evaluated):
    pages = page_texts(files["volume-1.pdf"])
    assert len(pages) > 10
    assert all(f"Inputs SHA-256 {evaluated.record.digest}" in text for text in pages)


def one_page(evaluated, tmp_path, text, logo=""):
    """Return the PDF/A part that a document of one paragraph claims, and its warnings."""
    part = Part("binder/no-data.html.j2", {"heading": "Remarks", "text": text})
    if logo:
        part = Part("binder/cover.html.j2")
    page_setup = replace(evaluated.record.page_setup, logo=logo)
    document = Document(
        file="one.pdf", title="", subtitle="", page_setup=page_setup, digest="0", parts=(part,),
        front_matter=False,
    )  # fmt: skip
    compiled = compile_documents([document], tmp_path, None, PdfRenderer())
    with pikepdf.open(io.BytesIO(compiled.files["one.pdf"])) as pdf:
        xmp = ElementTree.fromstring(pdf.Root.Metadata.read_raw_bytes())
    return xmp.findtext(".//pdfaid:part", None, NAMESPACES), compiled.warnings


def test_a_character_that_no_font_has_withdraws_the_claim(evaluated, tmp_path):
    assert one_page(evaluated, tmp_path, "Plain") == ("3", ())
    claim, warnings = one_page(evaluated, tmp_path, "Odd \U0010fffd")
    assert claim is None
    assert "U+10FFFD" in warnings[0].cause
    assert "one.pdf" in warnings[1].cause
    assert "is not PDF/A" in warnings[1].cause


def test_a_cmyk_logo_withdraws_the_claim(evaluated, tmp_path):
    logo = evaluate_link(with_logo(tmp_path, "CMYK", "JPEG")).record.page_setup.logo
    assert one_page(evaluated, tmp_path, "", logo)[0] is None
