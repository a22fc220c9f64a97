"""From a profile file to a profile: its units, its direction and its fit to the stations."""

from dataclasses import dataclass, replace

import numpy as np

from tepc.calc.propagation.free_space import Array
from tepc.calc.propagation.geodesy import Place, course
from tepc.calc.propagation.profile import Profile
from tepc.reports.problems import BadValueError, InputError, Location, Problem
from tepc.reports.read.terrain.profiles import ProfileFile
from tepc.reports.read.units import convert, find_unit

LAND_M = (-450.0, 8850.0)
LONGEST_PATH_KM = 2000.0
SRTM_ACCURACY_M = 16.0  # as its makers state it

_LENGTH_TOLERANCE = 0.01
_LENGTH_SLACK_KM = 0.1
_WRONG_LENGTH_RATIO = 1.5
_UNUSUAL_PATH_KM = 1000.0
_STEEPEST_MEAN_SLOPE = 3.0
_SPLAT_FEET_PER_M = 3.28084
_UNIT_NAMES = {"m": "metres", "km": "kilometres", "ft": "feet", "mi": "miles"}


@dataclass(frozen=True, slots=True)
class Known:
    """What is known of the path from elsewhere, and what the user says of the file."""

    names: tuple[str, str] = ("the transmitter", "the receiver")
    length_km: float | None = None
    elevations_m: tuple[float | None, float | None] = (None, None)
    units: tuple[str, str] = ("", "")
    """Of distance and of elevation."""
    backward: bool | None = None
    """Whether the file starts at the second station."""
    places: tuple[Place | None, Place | None] = (None, None)


@dataclass(frozen=True, slots=True)
class Terrain:
    """A profile from the first station to the second, and what its reader should be told."""

    profile: Profile
    remarks: tuple[str, ...] = ()
    """Whole sentences on how the file was understood."""
    doubts: tuple[Problem, ...] = ()
    sea_level_refractivity: float | None = None
    """If the file states it."""


def terrain_of(file: ProfileFile, known: Known) -> Terrain:
    """Return the profile that a file holds. Nothing is inferred without a remark that says so."""
    if len(file.lines) < 2:
        cause = f"a profile needs 2 points or more, but this has {len(file.lines)}."
        raise InputError(Problem(Location(file.name), cause, "Give one at each station at least."))
    remarks = list(file.remarks)
    distance_unit, elevation_unit = _units(file, known, remarks)
    try:
        distances_km = file.distances * convert(1, distance_unit, "km")
        elevations_m = file.elevations * convert(1, elevation_unit, "m")
    except BadValueError as error:
        cause = f"distance is in {distance_unit} and elevation in {elevation_unit}, but {error}."
        raise InputError(Problem(Location(file.name), cause, error.mend)) from None
    profile = _ordered(file, distances_km, elevations_m, remarks)
    doubts = [*file.doubts, *_length_doubts(profile, known, distance_unit, Location(file.name))]
    way = -1 if _is_backward(file, profile, known, remarks) else 1
    profile = profile if way > 0 else profile.reversed()
    if file.site_elevations_m and known.elevations_m == (None, None):
        tx_m, rx_m = file.site_elevations_m[::way]
        known = replace(known, elevations_m=(tx_m, rx_m))
    doubts += end_height_doubts(profile, known, Location(file.name))
    return Terrain(profile, tuple(remarks), tuple(doubts), file.sea_level_refractivity)


def _units(file: ProfileFile, known: Known, remarks: list[str]) -> tuple[str, str]:
    for stated, asked in zip((file.distance_unit, file.elevation_unit), known.units, strict=True):
        if stated and asked and find_unit(stated) != find_unit(asked):
            cause = f"the profile gives its unit as {stated}, but {asked} is asked for."
            raise InputError(Problem(Location(file.name), cause, "Correct one, or leave one out."))
    distance_unit = file.distance_unit or known.units[0]
    elevation_unit = file.elevation_unit or known.units[1]
    if distance_unit and elevation_unit:
        return distance_unit, elevation_unit
    found = _splat_units(file.elevations) if file.from_splat else None
    if found and not (distance_unit or elevation_unit):
        evidence = "it is in the form that SPLAT! writes, whose elevations are whole metres"
    else:
        found = (
            distance_unit or _unit_by_length(float(np.ptp(file.distances)), known),
            elevation_unit or _unit_by_end_heights(file, known),
        )
        evidence = "only so does it agree with the stations"
    if not all(found):
        cause = "the profile does not state its units, and nothing else settles them."
        mend = "Add a first row such as: distance (km), elevation (m)"
        raise InputError(Problem(Location(file.name, file.lines[0]), cause, mend))
    names = " and ".join(_UNIT_NAMES.get(unit, unit) for unit in found)
    remarks.append(f"The profile does not state its units. It was read in {names}: {evidence}.")
    return found


def _splat_units(elevations: Array) -> tuple[str, str] | None:
    """Return the one system, if there is one, in which every elevation is a whole metre."""
    systems = {("km", "m"): elevations, ("mi", "ft"): elevations / _SPLAT_FEET_PER_M}
    whole = [units for units, m in systems.items() if np.abs(m - m.round()).max() < 1e-3]
    return whole[0] if len(whole) == 1 else None


def _unit_by_length(span: float, known: Known) -> str:
    if known.length_km is None:
        return ""
    errors = {unit: convert(span, unit, "km") / known.length_km - 1 for unit in _UNIT_NAMES}
    return next((unit for unit, error in errors.items() if abs(error) < 0.05), "")


def _unit_by_end_heights(file: ProfileFile, known: Known) -> str:
    ends = file.elevations[[0, -1]]
    fitting = [
        unit
        for unit in ("m", "ft")
        if known.elevations_m != (None, None)
        and min(_misfit_m(way * convert(1, unit, "m"), known) for way in (ends, ends[::-1]))
        <= SRTM_ACCURACY_M
    ]
    return fitting[0] if len(fitting) == 1 else ""


def _misfit_m(ends_m: Array, known: Known) -> float:
    pairs = zip(ends_m, known.elevations_m, strict=True)
    return max((float(abs(end - site)) for end, site in pairs if site is not None), default=0.0)


def _ordered(
    file: ProfileFile, distances_km: Array, elevations_m: Array, remarks: list[str]
) -> Profile:
    """Return the points by rising distance, and refuse any that cannot be ground."""
    for index in np.flatnonzero(~((elevations_m >= LAND_M[0]) & (elevations_m <= LAND_M[1])))[:1]:
        cause = f"an elevation of {elevations_m[index]:.0f} m is not on the earth's surface."
        mend = "If it marks a void, fill it in or delete the row; if not, check the column's unit."
        raise InputError(Problem(Location(file.name, file.lines[index]), cause, mend))
    way = -1 if distances_km[-1] < distances_km[0] else 1
    x_km, y_m, lines = distances_km[::way], elevations_m[::way], file.lines[::way]
    repeated = (np.diff(x_km) == 0) & (np.diff(y_m) == 0)
    for index in np.flatnonzero(~(np.diff(x_km) > 1e-9) & (~repeated | repeated.all()))[:1]:
        cause = f"the distance goes from {x_km[index]:g} km to {x_km[index + 1]:g} km."
        mend = "Each point must lie further along the path than the one before."
        raise InputError(Problem(Location(file.name, lines[index + 1]), cause, mend))
    if x_km[0] != 0:
        remarks.append(f"The profile starts at {x_km[0]:g} km, which is taken as the station.")
    kept = np.append(True, ~repeated)
    return Profile(x_km[kept] - x_km[0], y_m[kept])


def _length_doubts(profile: Profile, known: Known, unit: str, at: Location) -> list[Problem]:
    """Return a warning of a length that is odd, and refuse one that cannot be right."""
    length_km, expected_km = profile.length_km, known.length_km
    cause = f"the profile is {length_km:,.6g} km long"
    if expected_km:
        cause += f", but the stations are {expected_km:.6g} km apart."
        if not 1 / _WRONG_LENGTH_RATIO < length_km / expected_km < _WRONG_LENGTH_RATIO:
            mend = "Check that it is the profile of this link."
            if right := _unit_by_length(length_km / convert(1, unit, "km"), known):
                mend = f"Its distances seem to be {_UNIT_NAMES[right]}, not {unit}: fix the unit."
            raise InputError(Problem(at, cause, mend))
        if lengths_differ(length_km, expected_km):
            return [Problem(at, cause, "The profile's length is used. Check its two ends.")]
    elif length_km > _UNUSUAL_PATH_KM:
        mend = f"If its distances are metres and not {unit}, fix the unit."
        problem = Problem(at, f"{cause}, which is beyond tropospheric range.", mend)
        if length_km > LONGEST_PATH_KM:
            raise InputError(problem)
        return [problem]
    climb_m = np.abs(np.diff(profile.elevations_m)).sum()
    if climb_m > _STEEPEST_MEAN_SLOPE * 1000 * length_km:
        cause = f"the profile rises and falls {climb_m:,.0f} m in {1000 * length_km:,.0f} m."
        raise InputError(Problem(at, cause, "Check the unit of its distances."))
    return []


def lengths_differ(length_km: float, expected_km: float) -> bool:
    """Return whether two lengths of one path differ by more than a map's reading would."""
    return abs(length_km - expected_km) > _LENGTH_TOLERANCE * expected_km + _LENGTH_SLACK_KM


def _is_backward(file: ProfileFile, profile: Profile, known: Known, remarks: list[str]) -> bool:
    if known.backward is not None:
        return known.backward
    usual = file.starts_at_receiver or file.from_splat
    ends_m = profile.elevations_m[[0, -1]]
    gain_m = _misfit_m(ends_m, known) - _misfit_m(ends_m[::-1], known)
    best_m = min(_misfit_m(ends_m, known), _misfit_m(ends_m[::-1], known))
    a, b = known.places
    if file.start and a and b:
        backward = course(file.start, b).distance_km < course(file.start, a).distance_km
        evidence = "its first point lies there"
    elif abs(gain_m) > SRTM_ACCURACY_M >= best_m:
        backward, evidence = gain_m > 0, "only so do its ends match the stations' elevations"
    elif file.from_splat:
        backward, evidence = True, "SPLAT! writes a profile from the receiver to the transmitter"
    else:
        backward, evidence = usual, "the file says that it starts at the receiver"
    if backward or usual:
        remarks.append(f"The profile was taken to start at {known.names[backward]}: {evidence}.")
    return backward


def end_height_doubts(profile: Profile, known: Known, at: Location) -> list[Problem]:
    """Return a warning for each end of a profile that is not at its station's elevation."""
    ends = zip(known.names, profile.elevations_m[[0, -1]], known.elevations_m, strict=True)
    return [
        Problem(
            at,
            f"the ground at {name} is {end_m:.0f} m in the profile, but {site_m:.0f} m is stated.",
            "The antenna is placed on the profile's ground. Check the site's position.",
        )
        for name, end_m, site_m in ends
        if site_m is not None and abs(end_m - site_m) > SRTM_ACCURACY_M
    ]
