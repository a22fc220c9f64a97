"""A profile cut from a folder of elevation tiles."""

import math
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from tepc.calc.propagation.free_space import Array
from tepc.calc.propagation.geodesy import Place, course, waypoints
from tepc.calc.propagation.profile import Profile
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read.sources import Sources
from tepc.reports.read.terrain.profile_checks import SRTM_ACCURACY_M, Terrain
from tepc.reports.read.terrain.tile_folder import TileFolder
from tepc.reports.read.terrain.tile_formats import Points, Sample

_STEP_KM = 0.03
_LONGEST_VOID_KM = 1.0


@dataclass(frozen=True, eq=False)
class _Cut:
    """The points of a path, while their elevations are being found. NaN is a void."""

    distances_km: Array
    latitudes: Array
    longitudes: Array
    elevations_m: Array
    covered: NDArray[np.bool_]
    used: list[Sample] = field(default_factory=list)

    def fill(self, samples: Iterable[Sample]) -> None:
        """Take each elevation from the first sample that has it."""
        for sample in samples:
            where = sample.covered & (~self.covered if sample.suspicion else self.wanted)
            if where.any():
                self.elevations_m[where] = sample.elevations_m[where]
                self.covered[where] = True
                self.used.append(sample)

    @property
    def wanted(self) -> NDArray[np.bool_]:
        return np.isnan(self.elevations_m)


def cut_profile(
    sources: Sources,
    folder: str,
    asked_at: Location,
    ends: tuple[Place, Place],
    *,
    sea_tiles: Collection[str] = (),
) -> Terrain:
    """Return the ground along the geodesic between two places, with a point every 30 m.

    ``sea_tiles`` names the squares of open sea, for which no tile is published.
    """
    count = math.ceil(course(*ends).distance_km / _STEP_KM) + 2
    cut = _Cut(*waypoints(*ends, count), np.full(count, np.nan), np.zeros(count, np.bool_))
    tiles = TileFolder(sources.aside(), Points(cut.latitudes, cut.longitudes))
    samples = _fill(cut, tiles, sources, folder, asked_at)
    gaps = ~cut.covered
    squares = set(map(_square, cut.latitudes[gaps], cut.longitudes[gaps]))
    if missing := sorted(squares - {tile.upper() for tile in sea_tiles}):
        raise InputError(*tiles.faults, _missing(missing, folder, asked_at))
    cut.elevations_m[gaps] = 0
    for fault in tiles.faults:
        sources.warn(fault.location, fault.cause, f"It was passed over. {fault.mend}")
    rivals = _rivals(samples, cut.used)
    set_aside = [s for s in samples if s.suspicion and not s.is_plainly_other and s not in cut.used]
    for sample in (*cut.used, *set_aside, *(rival for _, rival, _ in rivals)):
        for name in tiles.files[sample]:
            sources.path(name)  # it shaped the result, so it is an input
    terrain = _bridged(cut, asked_at)
    doubts = (
        *(_suspected(sample, asked_at) for sample in cut.used if sample.suspicion),
        *(_passed_over(sample, asked_at) for sample in set_aside),
        *(_disagreement(*rivalry, asked_at) for rivalry in rivals),
        *terrain.doubts,
    )
    return replace(terrain, remarks=tuple(map(_taken_as_sea, sorted(squares))), doubts=doubts)


def _fill(
    cut: _Cut, tiles: TileFolder, sources: Sources, folder: str, at: Location
) -> list[Sample]:
    """Fill the cut, and return every sample that was taken.

    Loose tiles come before archives. Subfolders are opened only if those leave a gap, and a
    raster that does not look like terrain is the last resort.
    """
    names = sources.listing(folder, at)
    samples = [*tiles.loose(names), *tiles.packed(names)]
    cut.fill(sample for sample in samples if not sample.suspicion)
    if not cut.covered.all():
        subfolders = (name for name in sources.entries(folder, at) if name.endswith("/"))
        deeper = [name for each in subfolders for name in sources.listing(each.rstrip("/"), at)]
        others = [*tiles.loose(deeper), *tiles.packed(deeper)]
        cut.fill(sample for sample in others if not sample.suspicion)
        samples += others
    cut.fill(sample for sample in samples if sample.suspicion)
    return samples


def _rivals(samples: list[Sample], used: list[Sample]) -> list[tuple[Sample, Sample, float]]:
    """Return each used sample with each later one that contradicts it, and their RMS difference."""
    rivals = []
    for sample in used:
        for other in samples[samples.index(sample) + 1 :]:
            differences_m = sample.elevations_m - other.elevations_m
            shared_m = differences_m[~np.isnan(differences_m)]
            if shared_m.size and not (sample.suspicion or other.suspicion):
                rivals.append((sample, other, math.sqrt(np.mean(shared_m**2))))
    return [rivalry for rivalry in rivals if rivalry[2] > SRTM_ACCURACY_M]


def _square(latitude: float, longitude: float) -> str:
    south, west = math.floor(latitude), math.floor(longitude)
    return f"{'NS'[south < 0]}{abs(south):02}{'EW'[west < 0]}{abs(west):03}"


def _missing(squares: list[str], folder: str, at: Location) -> Problem:
    cause = f"the path crosses {', '.join(squares)}, for which {folder} has no tile."
    mend = f"Add {squares[0]} as SRTM, DTED or GeoTIFF. List a square of open sea under sea_tiles."
    return Problem(at, cause, mend)


def _taken_as_sea(square: str) -> str:
    return f"The square {square} has no tile, and was taken as sea, at 0 m."


def _suspected(sample: Sample, at: Location) -> Problem:
    cause = f"{sample.name} may not hold elevations: {sample.suspicion}."
    return Problem(at, cause, "It was used for want of another tile. Check the profile.")


def _passed_over(sample: Sample, at: Location) -> Problem:
    cause = f"{sample.name} lies on the path, but was passed over: {sample.suspicion}."
    return Problem(at, cause, "Rename it if it holds elevations, or take it out of the folder.")


def _disagreement(used: Sample, other: Sample, rms_m: float, at: Location) -> Problem:
    cause = f"{used.name} and {other.name} disagree on the ground, by {rms_m:.0f} m RMS."
    return Problem(at, cause, "The first was used. Take the wrong one out of the folder.")


def _bridged(cut: _Cut, at: Location) -> Terrain:
    """Return the profile with short voids spanned by straight lines, and refuse a long one."""
    void, x_km = cut.wanted, cut.distances_km
    if not void.any():
        return Terrain(Profile(x_km, cut.elevations_m))
    edges = np.flatnonzero(np.diff(void, prepend=False, append=False)).reshape(-1, 2)
    first, after = max(edges, key=lambda run: math.inf if 0 in run % void.size else run[1] - run[0])
    length_km = (after - first) * x_km[1]
    place = f"{cut.latitudes[first]:.4f}°, {cut.longitudes[first]:.4f}°"
    where = f"{length_km:.2f} km from {x_km[first]:.2f} km along the path ({place})"
    if void[0] or void[-1] or length_km > _LONGEST_VOID_KM:
        cause = (
            f"the tiles have a void for {where}, which is too long or too near a station to span."
        )
        raise InputError(Problem(at, cause, "Use void-filled tiles, or a profile file."))
    cause = f"the tiles have voids in {len(edges)} place(s) on the path; the longest runs {where}."
    doubt = Problem(at, cause, "Each was spanned by a straight line. Check that none hides a peak.")
    return Terrain(
        Profile(x_km, np.interp(x_km, x_km[~void], cut.elevations_m[~void])), (), (doubt,)
    )
