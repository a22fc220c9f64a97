"""The author's pictures, from the inputs to the page. The images are made up."""

import base64
import io
import zlib

import pikepdf
import PIL.Image
import pytest
from PIL import ImageCms, ImageFile

from support.links import BARE_LINK, errors_of, printed, record_of, write_link
from tepc.reports.compiler import evaluate_link
from tepc.reports.read import size_limits
from tepc.reports.read.images import image_of
from tepc.reports.record.pictures import Photograph
from tepc.reports.typeset.pdf_renderer import print_job

SECRET = b"48.1234N-9.5678E"
DRAWING = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20">{}</svg>'
LINK = """\
format: 1
id: L-1
stations: {a: North, b: {name: South, pictures: [{file: p.jpg, caption: The <b>tower.}]}}
evaluation:
  tests:
    transmitter_power:
      pictures: d.svg
      a: {readings: [{transmitter: A, power: 1 W}], pictures: p.jpg}
  observations:
    - Nothing to show.
    - {text: Rust., pictures: p.jpg}
    - {text: Ice., pictures: p.jpg}
"""
RETEST = """\
format: 1
date: 2025-01-02
reason: Painted.
withdraw: 2.21b
rewrite: {2.21c: {text: Less ice., pictures: ../d.svg}}
pictures: {a: ../p.jpg}
tests: {transmitter_power: {a: {pictures: ../p.jpg}}}
"""


def saved(image, form="JPEG", **options):
    image.save(stream := io.BytesIO(), form, **options)
    return stream.getvalue()


def phone_photograph(size=(64, 48), form="JPEG"):
    """Taken upright: its right half, which is black, is the ground. It says where it was taken."""
    image, exif = PIL.Image.new("RGB", size, "white"), PIL.Image.Exif()
    image.paste("black", (size[0] // 2, 0, *size))
    exif[0x0112] = 6
    exif.get_ifd(0x8825)[0x001C] = SECRET  # GPSAreaInformation
    content = saved(image, form, exif=exif, comment=SECRET, xmp=SECRET)
    assert SECRET in content
    return content


FILES = {"p.jpg": phone_photograph(), "d.svg": DRAWING.format("")}


def listed(record):
    return [(p.number, p.belongs_to) for p in record.pictures if isinstance(p, Photograph)]


def on_the_page(content):
    """Return the pixels that reach the PDF, and every byte of that file, unpacked."""
    rendered = print_job(image_of(content))
    assert rendered.warnings == ()
    with pikepdf.open(io.BytesIO(rendered.pdf)) as pdf:
        streams = [item for item in pdf.objects if isinstance(item, pikepdf.Stream)]
        image = next(s for s in streams if s.get("/ColorSpace") == "/DeviceRGB")
        raw = [(s.read_raw_bytes(), s.get("/Filter") == "/FlateDecode") for s in streams]
        unpacked = b"".join(zlib.decompress(data) if packed else data for data, packed in raw)
        return pikepdf.PdfImage(image).as_pil_image().convert("RGB"), rendered.pdf + unpacked


def test_each_picture_is_printed_with_its_number_and_its_owner(tmp_path):
    record = record_of(tmp_path, LINK, files=FILES)
    assert listed(record) == [
        (1, "South"),
        (2, "Transmitter output power (T-30)"),
        (3, "Transmitter output power (T-30), at North"),
        (4, "Paragraph 2.21b"),
        (5, "Paragraph 2.21c"),
    ]
    assert "Picture 1. South. The <b>tower." in printed(record)


def test_the_files_are_inputs_and_so_are_kept_in_a_baseline(tmp_path):
    evaluated = evaluate_link(write_link(tmp_path, LINK, files=FILES))
    assert set(FILES) <= set(evaluated.record.inputs) & set(evaluated.sources.bundle())


def test_a_retest_adds_and_withdraws_pictures_and_changes_no_number(tmp_path):
    record = record_of(tmp_path, LINK, files={**FILES, "retests/r.yaml": RETEST})
    assert [number for number, _ in listed(record)] == [1, 2, 3, 6, 7, 8]
    assert (listed(record)[3], listed(record)[5]) == ((6, "North"), (8, "Paragraph 2.21c"))
    assert "Picture 6. North. (Added in revision 1.)" in printed(record)
    assert record.value("a", "transmitter_power", "tx-a", "output_power").number == 1


def test_evaluating_decodes_no_pixels(tmp_path, monkeypatch):
    files = {"p.jpg": FILES["p.jpg"], "d.svg": phone_photograph(form="PNG")}
    monkeypatch.setattr(ImageFile.ImageFile, "load", lambda _: pytest.fail("decoded"))
    assert len(listed(record_of(tmp_path, LINK, files=files))) == 5


@pytest.mark.parametrize("form", ["JPEG", "PNG"])
def test_a_photograph_is_upright_smaller_and_without_its_location(form):
    content = phone_photograph((2400, 1800), form)
    pixels, everything = on_the_page(content)
    assert (image_of(content).width, pixels.size) == (1800, (1200, 1600))
    assert (pixels.getpixel((600, 10)), pixels.getpixel((600, 1590))) == ((255,) * 3, (0,) * 3)
    assert SECRET not in everything
    assert b"Exif" not in everything


def test_a_photograph_within_a_drawing_loses_its_location_too():
    address = f"data:image/jpeg;base64,{base64.b64encode(phone_photograph()).decode()}"
    inner = f'<desc>{SECRET.decode()}</desc><image width="40" height="20" href="{address}"/>'
    assert SECRET not in on_the_page(DRAWING.format(inner).encode())[1]


def swapped_profile():
    """sRGB with its red and blue primaries exchanged."""
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    return profile.replace(b"rXYZ", b"____").replace(b"bXYZ", b"rXYZ").replace(b"____", b"bXYZ")


@pytest.mark.parametrize(
    ("mode", "stored", "form", "profile", "shown"),
    [
        ("CMYK", (0, 255, 255, 0), "JPEG", None, (255, 0, 0)),
        ("RGB", (255, 0, 0), "JPEG", swapped_profile(), (0, 0, 255)),
        ("RGB", (255, 0, 0), "JPEG", b"damaged", (255, 0, 0)),
        ("I;16", 128 * 257, "PNG", None, (128, 128, 128)),
        ("1", 1, "PNG", None, (255, 255, 255)),
    ],
    ids=["cmyk", "profile", "damaged profile", "16 bits", "1 bit"],
)
def test_colors_come_out_in_srgb(mode, stored, form, profile, shown):
    content = saved(PIL.Image.new(mode, (8, 8), stored), form, icc_profile=profile)
    assert on_the_page(content)[0].getpixel((4, 4)) == pytest.approx(shown, abs=12)


def test_an_image_prints_the_same_bytes_and_is_cached_by_its_digest():
    image = image_of(FILES["p.jpg"])
    assert print_job(image).pdf == print_job(image).pdf
    assert image.digest in repr(image)
    assert len(repr(image)) < 200


def test_damage_that_only_decoding_shows_is_a_warning():
    drawing = DRAWING.format('<image width="4" height="2" href="data:image/png;base64,AAAA"/>')
    assert "damaged" in print_job(image_of(drawing.encode())).warnings[0]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"", "is not a JPEG, PNG or SVG"),
        (b"\0\0\0\x18ftypheic", "is HEIC"),
        (FILES["p.jpg"][:-20], "cut short"),
        (FILES["p.jpg"][:30], "cut short"),
        (phone_photograph(form="PNG")[:-30], "cut short"),
        (DRAWING.format("<g>"), "cannot be read as SVG"),
        (DRAWING.format('<image href="beside.png"/>'), 'refers to "beside.png"'),
        ("<svg/>", "does not state its size"),
    ],
    ids=range(8),
)
def test_a_bad_file_is_refused_at_the_line_that_names_it(tmp_path, content, said):
    link = BARE_LINK.replace("b: South", "b: {name: South, pictures: p}")
    [error] = errors_of(tmp_path, link, files={"p": content})
    assert "link.yaml:3:" in error
    assert said in error


@pytest.mark.parametrize("limit", ["PICTURE_BYTES", "ALL_PICTURES_BYTES", "JPEG_PIXELS"])
def test_each_limit_is_enforced(tmp_path, monkeypatch, limit):
    monkeypatch.setattr(size_limits, limit, 200)
    assert "Save" in errors_of(tmp_path, LINK, files=FILES)[0]
