"""Signature fields and signed copies, with pyHanko as the signer and as the second opinion."""

import io
import json
import shutil

import pikepdf
import pypdfium2
import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko_certvalidator import ValidationContext

from support.archives import contents, only_documents, overwrite
from support.links import BARE_LINK, EXAMPLES, write_link
from support.pdfs import page_texts, run
from support.signing import sign, signer, updated
from tepc.reports import build
from tepc.reports.archive.signatures import BadCopyError, check_only_signed

REPORT = """\
report:
  title: RADIO PLANT AUDIT
  references: [Contract 17]
  document_number: RPA-0042
  distribution: [Operations, Records]
  signatories: [{role: Lead, name: The lead's name}, Customer]
"""
FILE = "volume-2.pdf"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("built")
    with only_documents(FILE):
        build(write_link(folder / "link", BARE_LINK + REPORT), folder / "out")
    return (folder / "out/link" / FILE).read_bytes()


@pytest.fixture
def tepc(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("tepc.reports.building.executors.default_jobs", lambda: 1)
    write_link(tmp_path / "link", BARE_LINK + REPORT)
    with only_documents(FILE):
        yield lambda line: run(capsys, *line.split(), "--archive", "archive")


def test_the_cover_is_the_organisations_own(built):
    cover = page_texts(built)[0]
    assert "RADIO PLANT AUDIT Contract 17" in cover
    for text in ("number: RPA-0042", "Lead The lead", "Distribution: Operations; Records"):
        assert text in cover
    assert "RCS" not in cover


def test_each_field_lies_in_its_roles_row_under_the_heading(built):
    with pypdfium2.PdfDocument(built) as document, pikepdf.open(io.BytesIO(built)) as pdf:
        text = document[0].get_textpage()
        heading, _, _, _ = text.get_charbox(text.search("Signature").get_next()[0])
        for field, role in zip(pdf.Root.AcroForm.Fields, ("Lead", "Customer"), strict=True):
            left, bottom, right, top = map(float, field.Rect)
            assert text.get_text_bounded(0, bottom, left, top).startswith(role)
            assert left < heading < right
            assert (role, 4) == (field.TU, field.F)


def test_two_sign_in_turn_and_both_signatures_hold(built):
    copy = sign(sign(built, certify=True), "Signature2")
    assert [signature.role for signature in check_only_signed(built, copy)] == ["Lead", "Customer"]
    roots = [signer(name).signing_cert for name in ("Signature1", "Signature2")]
    first, second = PdfFileReader(io.BytesIO(copy)).embedded_signatures
    for signature in (first, second):
        context = ValidationContext(trust_roots=roots, allow_fetching=False)
        assert validate_pdf_signature(signature, context).bottom_line


def test_an_invisible_signature_is_taken_too(built):
    assert [s.field for s in check_only_signed(built, sign(built, "Seal"))] == ["Seal"]


def write_on_page(writer):
    stream = writer.add_object(generic.StreamObject(stream_data=b"0 0 200 200 re f"))
    writer.add_stream_to_page(-1, stream)


def replace_a_stream(writer):
    page = writer.find_page_for_modification(-1)[0].get_object()
    reference = page["/Contents"].raw_get(1).reference
    writer.objects[reference.generation, reference.idnum] = generic.StreamObject(stream_data=b" ")


def enlarge_a_box(writer):
    field = writer.root["/AcroForm"]["/Fields"][1]
    field["/Rect"] = generic.ArrayObject(map(generic.NumberObject, (0, 0, 600, 700)))
    writer.update_container(field)


def add_a_note(writer):
    note = generic.DictionaryObject({generic.pdf_name("/Subtype"): generic.pdf_name("/FreeText")})
    writer.register_annotation(writer.find_page_for_modification(0)[0], writer.add_object(note))


@pytest.mark.parametrize("change", [write_on_page, replace_a_stream, enlarge_a_box, add_a_note])
def test_any_other_change_is_refused_before_or_after_signing(built, change):
    for copy in (sign(updated(built, change)), updated(sign(built), change)):
        assert copy.startswith(built)
        with pytest.raises(BadCopyError, match="other than signatures"):
            check_only_signed(built, copy)


def test_a_signature_drawn_over_the_page_is_refused(built):
    box = fields.SigFieldSpec("Over", box=(50, 50, 500, 700))
    with pytest.raises(BadCopyError, match="other than signatures"):
        check_only_signed(built, sign(built, "Over", new_field=box))


def test_a_damaged_copy_is_refused(built):
    copy = sign(built, reason="Approved")
    with pytest.raises(BadCopyError, match="not made for these contents"):
        check_only_signed(built, copy.replace(b"Approved", b"Rejected"))
    with pytest.raises(BadCopyError):
        check_only_signed(built, copy[:-400])


def test_signed_copies_are_saved_listed_verified_and_restored(tmp_path, tepc, built):
    (tmp_path / "signed").mkdir()
    (tmp_path / "signed/unsigned.pdf").write_bytes(built)
    (tmp_path / "signed/ours.PDF").write_bytes(first := sign(built))
    said = tepc("baseline save link --signed signed")[1]
    assert "saved as baseline 1" in said
    assert "Who signed is not checked" in " ".join(said.split())
    assert "nothing added" in tepc("baseline save link --signed signed")[1]
    assert "nothing added" in tepc("baseline save link")[1]

    (tmp_path / "both.pdf").write_bytes(both := sign(first, "Signature2"))
    saved = json.loads(tepc("baseline save link --signed both.pdf --json")[1])
    assert saved["baseline"] == 2
    assert [(c["file"], c["boxes"]) for c in saved["signed"]] == [(FILE, ["Lead", "Customer"])]
    assert tepc("baseline list")[1].count("signed") == 2
    assert tepc("baseline restore L-1 back")[0] == 0
    assert contents(tmp_path / "back/external/signed") == {FILE: both}
    assert json.loads(tepc("baseline verify --json")[1])["signed"] == 2
    overwrite(tmp_path / saved["path"] / "data/signed" / FILE, first)
    status, said, _ = tepc("baseline verify")
    assert (status, f"data/signed/{FILE}: altered" in said) == (1, True)


def test_a_copy_that_was_built_with_its_comparison_is_recognised(tmp_path, tepc):
    assert tepc("build link --jobs 1")[0] == 0
    (tmp_path / "copy.pdf").write_bytes(sign((tmp_path / "build/link" / FILE).read_bytes()))
    assert "saved as baseline 1" in tepc("baseline save link --signed copy.pdf")[1]


def test_nothing_is_saved_with_a_copy_that_does_not_belong(tmp_path, tepc, built):
    write_link(tmp_path / "link", BARE_LINK + REPORT.replace("0042", "0043"))
    for content, cause in (
        (sign(built), "not a document of this build.\n  Give the link and any --templates"),
        (built, "no digital signature"),
        (b"", "not a sound PDF"),
    ):
        (tmp_path / "copy.pdf").write_bytes(content)
        status, _, errors = tepc("baseline save link --signed copy.pdf")
        assert (status, cause in errors) == (2, True)
    assert not (tmp_path / "archive").exists()


def test_a_draft_is_saved_as_one(tmp_path, tepc):
    assert "DRAFT" not in tepc("baseline save link")[1]
    assert "draft" not in tepc("baseline list")[1]
    shutil.copytree(EXAMPLES / "starter", tmp_path / "starter")
    assert "It is a DRAFT" in tepc("baseline save starter")[1]
    assert "draft" in tepc("baseline list")[1]
