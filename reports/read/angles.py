"""Latitudes and longitudes, in decimal degrees or in degrees, minutes and seconds."""

import re

from tepc.reports.problems import BadValueError
from tepc.reports.read.grid_references import is_grid_reference, parse_grid_reference
from tepc.reports.read.quantities import tidy

_PART = r"[0-9]+(?:[.,][0-9]+)?"
_DEGREES = r"°|º|˚|degrees|deg|d"
_MINUTES = r"'|′|’|‘|´|minutes|min|m"
_SECONDS = r"\"|″|”|“|''|′′|’’|´´|seconds|sec"
_ANGLE = re.compile(
    rf"""(?P<before>north|south|east|west|[NSEW])?\ *(?P<sign>[-+])?\ *
    (?P<degrees>{_PART}|\.[0-9]+)
    (?: (?:\ *(?:{_DEGREES}|[-:])\ *|\ +) (?P<minutes>{_PART})
        (?: (?:\ *(?:(?P<letter>m)|{_MINUTES}|[-:])\ *|\ +) (?P<seconds>{_PART})
            \ *(?:{_SECONDS}|(?(letter)(?-i:s)))?
          | \ *(?:{_MINUTES})? )
      | \ *(?:{_DEGREES})? )
    \ *(?P<after>north|south|east|west|[NSEW])?""",
    re.VERBOSE | re.IGNORECASE | re.ASCII,
)
_PACKED = re.compile(r"([0-9]{2,3})([0-9]{2})([0-9]{2}(?:\.[0-9]+)?)")


def parse_latitude(text: str) -> float:
    """Return a latitude in degrees north."""
    if is_grid_reference(text := tidy(text)):
        return parse_grid_reference(text)[0]
    degrees, _ = _parse(text, "latitude", "NS", "48 59 41 N or 48.9947")
    if abs(degrees) > 90:
        raise BadValueError("a latitude cannot exceed 90°", "Are latitude and longitude swapped?")
    return degrees


def parse_longitude(text: str) -> float:
    """Return a longitude in degrees east, from -180 to 180."""
    if is_grid_reference(text := tidy(text)):
        return parse_grid_reference(text)[1]
    degrees, hemisphere = _parse(text, "longitude", "EW", "113 30 00 W or -113.5")
    if abs(degrees) > 360:
        raise BadValueError("a longitude cannot exceed 360°", "Check the degrees.")
    if abs(degrees) <= 180:
        return degrees
    if not hemisphere:
        size, rest = abs(degrees), 360 - abs(degrees)
        raise BadValueError(
            "a longitude beyond 180° may be counted eastward or westward",
            f"Write {rest:.9g} W if it is {size:.9g}° east, or {rest:.9g} E if it is west.",
        )
    return degrees - 360 if degrees > 0 else degrees + 360


def _parse(text: str, kind: str, hemispheres: str, example: str) -> tuple[float, str]:
    """Return signed degrees, and the hemisphere's letter if there was one."""
    mend = f"Write it like {example}."
    match = _ANGLE.fullmatch(tidy(text))
    if not match or (match["before"] and match["after"]):
        raise BadValueError(f"that is not a {kind}", mend)
    hemisphere = (match["before"] or match["after"] or "")[:1].upper()
    if hemisphere not in hemispheres:
        cause = f"a {kind} is {' or '.join(hemispheres)}, not {hemisphere}"
        raise BadValueError(cause, "Are latitude and longitude swapped?")
    if hemisphere and match["sign"]:
        raise BadValueError("it has both a sign and a hemisphere", "Keep one of them.")
    parts = [part for part in match.group("degrees", "minutes", "seconds") if part]
    if hemisphere and len(parts) == 1 and (packed := _PACKED.fullmatch(parts[0])):
        parts = list(packed.groups())
    if re.match("[0-9]{4}", parts[0]):
        cause = "its degrees and minutes seem to be run together"
        raise BadValueError(cause, "Put a space between them, as in 48 59.68 N or 0 04.28 W.")
    if not all(part.isdigit() for part in parts[:-1]):
        raise BadValueError("only its last part may have decimals", mend)
    numbers = [float(part.replace(",", ".")) for part in parts]
    if any(number >= 60 for number in numbers[1:]):
        raise BadValueError("minutes and seconds must be below 60", mend)
    degrees = sum(number / 60.0**place for place, number in enumerate(numbers))
    is_negative = match["sign"] == "-" or hemisphere == hemispheres[1]
    return -degrees if is_negative and degrees else degrees, hemisphere
