"""Print a photograph or a drawing as a one-page PDF. Of a photograph, only the pixels get there."""

import base64
import io
import re
import warnings
from collections.abc import Callable
from contextlib import suppress
from xml.etree import ElementTree

import PIL.Image
from PIL import ImageCms, ImageOps
from PIL.JpegImagePlugin import JpegImageFile
from PIL.PngImagePlugin import PngImageFile

from tepc.reports.problems import BadValueError
from tepc.reports.read.images import embedded_images, image_of
from tepc.reports.record.pictures import Image, ImageFormat
from tepc.reports.typeset.parts import PartHtml, Rendered

LONGEST_PIXELS = 1600  # about 250 to the inch across the page
_JPEG_QUALITY = 85
_PAGE_POINTS = 468  # the longer side; the binder fits the page to its frame
_FONT_FAMILY = re.compile(r"font-family\s*:[^;}]*")
_CSS = """
@font-face { font-family: Text; src: url("font:STIXGeneral.ttf"); }
@font-face { font-family: Text; font-weight: bold; src: url("font:STIXGeneralBol.ttf"); }
@font-face { font-family: Text; font-style: italic; src: url("font:STIXGeneralItalic.ttf"); }
@font-face { font-family: Spare; src: url("font:DejaVuSans.ttf"); }
body { margin: 0; font-family: Text; }
img { position: absolute; width: 100%; height: 100%; }
"""
_FONTS = "font-family: Text, Spare"
_UNPRINTED = "A picture cannot be printed, as its file is damaged."


def print_image(image: Image, typeset: Callable[[PartHtml], Rendered]) -> Rendered:
    """Return an image on a page of its own shape; if it cannot be decoded, a page that says so."""
    scale = _PAGE_POINTS / max(image.width, image.height)
    size = f"{max(image.width * scale, 3):.2f}pt {max(image.height * scale, 3):.2f}pt"
    page = f"<style>@page {{ size: {size}; margin: 0; }}</style>"
    try:
        address = data_uri(image)
    except (OSError, SyntaxError, ValueError, BadValueError):
        said = typeset(PartHtml(f"{page}<p>{_UNPRINTED}</p>", _CSS))
        return Rendered(said.pdf, warnings=(f"{_UNPRINTED} Export it again.",))
    return typeset(PartHtml(f'{page}<img src="{address}">', _CSS))


def data_uri(image: Image) -> str:
    """Return an image as it may be shown: upright, scaled down and without metadata."""
    is_drawing = image.format is ImageFormat.SVG
    content = _plain_drawing(image) if is_drawing else _plain_raster(image)
    kind = "svg+xml" if is_drawing else image.format.lower()
    return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"


def _plain_raster(image: Image) -> bytes:
    """Return an image upright, scaled down, in sRGB and with no metadata, in its own format."""
    opener = JpegImageFile if image.format is ImageFormat.JPEG else PngImageFile
    with warnings.catch_warnings(action="ignore"):  # of makers' malformed Exif
        opened = opener(io.BytesIO(image.content))
        shrink = min(LONGEST_PIXELS / max(opened.size), 1)
        # A JPEG is decoded at a half, a quarter or an eighth of its size, if that is enough.
        opened.draft(None, (int(opened.width * shrink) or 1, int(opened.height * shrink) or 1))
        pixels = _in_srgb(ImageOps.exif_transpose(opened) if "exif" in opened.info else opened)
    pixels.thumbnail((LONGEST_PIXELS, LONGEST_PIXELS), PIL.Image.Resampling.LANCZOS)
    bare = PIL.Image.frombytes(pixels.mode, pixels.size, pixels.tobytes())
    bare.save(stream := io.BytesIO(), image.format.value, quality=_JPEG_QUALITY)
    return stream.getvalue()


def _in_srgb(pixels: PIL.Image.Image) -> PIL.Image.Image:
    """Return RGB pixels, converted from their color profile and keeping any transparency."""
    profile = pixels.info.get("icc_profile")
    if pixels.mode.startswith("I"):  # 16 bits of gray, which converting would clip
        pixels = pixels.convert("I").point(lambda level: level / 257).convert("L")
    if pixels.mode not in ("L", "CMYK") or "transparency" in pixels.info:
        is_clear = "A" in pixels.mode or "transparency" in pixels.info
        pixels = pixels.convert("RGBA" if is_clear else "RGB")
    mode = "RGBA" if pixels.mode == "RGBA" else "RGB"
    if profile:
        with suppress(ImageCms.PyCMSError):  # a damaged profile counts as none
            own, srgb = io.BytesIO(profile), ImageCms.createProfile("sRGB")
            converted = ImageCms.profileToProfile(pixels, own, srgb, outputMode=mode)
            pixels = converted or pixels
    return pixels.convert(mode)


def _plain_drawing(image: Image) -> bytes:
    """Return a drawing in our fonts, so that it prints alike everywhere, with its images plain."""
    drawing = ElementTree.fromstring(image.content)
    for element, key in embedded_images(drawing):
        embedded = base64.b64decode(element.attrib[key].partition(",")[2])
        element.set(key, data_uri(image_of(embedded)))
    drawing.set("viewBox", drawing.get("viewBox", f"0 0 {image.width} {image.height}"))
    for element in drawing.iter():
        tag = element.tag.rpartition("}")[2]
        if tag == "style":
            element.text = _FONT_FAMILY.sub(_FONTS, element.text or "")
        if tag in ("text", "tspan", "textPath"):
            element.set("style", f"{element.get('style', '')};{_FONTS}".lstrip(";"))
    return bytes(ElementTree.tostring(drawing))
