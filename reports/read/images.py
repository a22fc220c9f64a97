"""Photographs and drawings. Only their headers are read here; they are decoded when printed."""

import hashlib
import io
import re
import struct
import warnings
from xml.etree import ElementTree

from tepc.reports.problems import BadValueError, InputError, Location, Problem
from tepc.reports.read import size_limits
from tepc.reports.read.sources import Sources
from tepc.reports.record.pictures import Image, ImageFormat

_JPEG_START, _JPEG_END, _PNG_START = b"\xff\xd8\xff", b"\xff\xd9", b"\x89PNG"
_ORIENTATION, _SIDEWAYS = 0x0112, (5, 6, 7, 8)  # the Exif tag, and its quarter turns
_SVG = "{http://www.w3.org/2000/svg}"
_SVG_LENGTH = re.compile(r"\s*(\d{1,9}(?:\.\d+)?)\s*(px|pt|pc|mm|cm|in|)\s*")
_PIXELS_IN = {"": 1, "px": 1, "pt": 96 / 72, "pc": 16, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}
_EMBEDDED = re.compile(r"\s*data:image/(?:png|jpe?g);base64,")
_SAVE_AGAIN = "Copy or export it again."


def read_image(sources: Sources, name: str, asked_at: Location) -> Image:
    """Return a JPEG, PNG or SVG file, told by its content, if it is whole and within the limits."""
    path = sources.path(name, asked_at)
    try:
        if path.stat().st_size > size_limits.PICTURE_BYTES:
            most_mb = size_limits.PICTURE_BYTES // size_limits.MEGABYTE
            raise BadValueError(f"is larger than {most_mb} MB", "Save it smaller.")
        return image_of(path.read_bytes())
    except BadValueError as error:
        cause = f"the picture {name} {error.cause}."
        raise InputError(Problem(asked_at, cause, error.mend)) from None


def image_of(content: bytes) -> Image:
    """Return the image in some bytes, or raise ``BadValueError``."""
    if content.startswith((_JPEG_START, _PNG_START)):
        form = ImageFormat.PNG if content.startswith(_PNG_START) else ImageFormat.JPEG
        width, height = _raster_size(content, form)
    elif b"<svg" in content.replace(b"\0", b"")[:100_000] and b"<" in content[:100]:
        form, (width, height) = ImageFormat.SVG, _drawing_size(content)
    elif content[4:8] == b"ftyp":
        mend = "Export it as JPEG. On an iPhone, choose Most Compatible under Camera, Formats."
        raise BadValueError("is HEIC, AVIF or a video", mend)
    else:
        raise BadValueError("is not a JPEG, PNG or SVG image", "Save it in one of those formats.")
    return Image(hashlib.sha256(content).hexdigest(), form, width, height, content)


def embedded_images(drawing: ElementTree.Element) -> list[tuple[ElementTree.Element, str]]:
    """Return each element of a drawing that refers beyond it, with the attribute that does."""
    return [
        (element, key)
        for element in drawing.iter()
        for key, address in element.items()
        if key.rpartition("}")[2] == "href"
        and element.tag != f"{_SVG}a"
        and not address.startswith("#")
    ]


def _raster_size(content: bytes, form: ImageFormat) -> tuple[float, float]:
    from PIL.JpegImagePlugin import JpegImageFile
    from PIL.PngImagePlugin import PngImageFile

    stream, is_jpeg = io.BytesIO(content), form is ImageFormat.JPEG
    try:
        with warnings.catch_warnings(action="ignore"):  # of makers' malformed Exif
            image = JpegImageFile(stream) if is_jpeg else PngImageFile(stream)
            is_whole = not is_jpeg or content.find(_JPEG_END, stream.tell()) > 0
            # Pillow would decode a PNG to look for Exif after its pixels.
            is_sideways = "exif" in image.info and image.getexif().get(_ORIENTATION) in _SIDEWAYS
            image.verify()
    except (OSError, SyntaxError, ValueError, IndexError, struct.error):
        is_whole = False
    if not is_whole:
        raise BadValueError("is damaged or cut short", _SAVE_AGAIN)
    most = size_limits.JPEG_PIXELS if is_jpeg else size_limits.PNG_PIXELS
    if image.width * image.height > most:
        raise BadValueError(f"has over {most // 10**6} million pixels", "Save it smaller.")
    return (image.height, image.width) if is_sideways else image.size


def _drawing_size(content: bytes) -> tuple[float, float]:
    try:
        drawing = ElementTree.fromstring(content)
    except (ElementTree.ParseError, ValueError, LookupError) as error:
        raise BadValueError(f"cannot be read as SVG ({error})", _SAVE_AGAIN) from None
    if drawing.tag not in (f"{_SVG}svg", "svg"):
        raise BadValueError("is not an SVG drawing", "Save the drawing alone, as SVG or PNG.")
    for element, key in embedded_images(drawing):
        if not _EMBEDDED.match(element.attrib[key]):
            cause = f'refers to "{element.attrib[key][:40]}", which is no JPEG or PNG within it'
            raise BadValueError(cause, "Embed its images, or export it as PNG.")
    stated = [drawing.get("width", ""), drawing.get("height", "")]
    for texts in (stated, re.split(r"[\s,]+", drawing.get("viewBox", "").strip())[2:]):
        lengths = (_SVG_LENGTH.fullmatch(text) for text in texts)
        pixels = [float(length[1]) * _PIXELS_IN[length[2]] for length in lengths if length]
        if len(pixels) == 2 and all(pixels):
            return pixels[0], pixels[1]
    raise BadValueError("does not state its size", "Give it a viewBox, or export it as PNG.")
