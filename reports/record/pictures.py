"""What a report shows besides its plots: the author's pictures, and where the link lies."""

from dataclasses import dataclass, field
from enum import StrEnum


class ImageFormat(StrEnum):
    """The formats that a picture may have."""

    JPEG = "JPEG"
    PNG = "PNG"
    SVG = "SVG"


@dataclass(frozen=True, slots=True)
class Image:
    """An image file, not yet decoded. It is compared, and cached once printed, by its digest."""

    digest: str
    format: ImageFormat
    width: float  # when upright, in pixels
    height: float
    content: bytes = field(repr=False, compare=False)  # with any location data: never embed it


@dataclass(frozen=True, slots=True)
class Photograph:
    """One of the author's photographs or drawings."""

    number: int
    caption: str
    belongs_to: str  # "Station B", "VSWR (T-30), at Station B" or "Paragraph 2.21a"
    image: Image
    revision: int = 0  # that added it


@dataclass(frozen=True, slots=True)
class Site:
    """A station or a passive reflector."""

    name: str
    place: tuple[float, float] | None  # latitude and longitude
    is_station: bool = True
    beside_dish: bool = False  # a reflector that shares its station's site


@dataclass(frozen=True, slots=True)
class Locations:
    """The sites that the signal passes, from station a to station b."""

    sites: tuple[Site, ...]


Picture = Photograph | Locations
