"""The tiles in a folder that lie on a path, whether loose, compressed or in subfolders."""

import gzip
import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from io import BufferedIOBase
from pathlib import Path
from typing import IO

from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read import size_limits
from tepc.reports.read.sources import Sources
from tepc.reports.read.terrain.tile_formats import (
    HGT_NAME,
    Points,
    Sample,
    hgt_corner,
    sample_dted,
    sample_hgt,
)
from tepc.reports.read.terrain.tile_geotiff import SIDECAR, Sidecar, parse_sidecar, sample_geotiff
from tepc.reports.read.text import read_bytes

_GEOTIFF = (".tif", ".tiff")
_DTED = (".dt0", ".dt1", ".dt2")
_SQUARE_FIRST = re.compile(r"([NS])(\d\d)([EW])(\d{3})\.", re.IGNORECASE)
_MOST_UNPACKED_BYTES = 256 * size_limits.MEGABYTE
# RuntimeError is zipfile's word for a password, or for a method that it lacks.
_UNPACKING_ERRORS = (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError)


@dataclass
class TileFolder:
    """Samples a folder's tiles along a path. Looking at a tile does not make it an input."""

    sources: Sources
    points: Points
    faults: list[Problem] = field(default_factory=list)
    """Of the files that could not be read."""
    files: dict[Sample, tuple[str, ...]] = field(default_factory=dict)
    """The files that each sample came from."""

    def loose(self, names: Sequence[str]) -> list[Sample]:
        """Return the samples of the tiles among some files: SRTM, then GeoTIFF, then DTED."""
        samples: list[Sample] = []
        for suffixes in ((".hgt",), _GEOTIFF, _DTED):
            for name in _ending(names, suffixes):
                sidecars = [name + SIDECAR] if name + SIDECAR in names else []
                samples += self._kept(self._from_file(name, sidecars), name, *sidecars)
        return samples

    def packed(self, names: Sequence[str]) -> list[Sample]:
        """Return the samples of the tiles in the zip and gzip files among some files."""
        return [
            sample
            for name in _ending(names, (".zip", ".gz"))
            if self._may_be_on_path(name)
            for sample in self._kept(self._from_archive(name), name)
        ]

    def _kept(self, found: Iterator[Sample | None], *files: str) -> list[Sample]:
        try:
            samples = [sample for sample in found if sample]
        except InputError as error:
            self.faults += error.problems
            return []
        self.files |= dict.fromkeys(samples, files)
        return samples

    def _may_be_on_path(self, name: str) -> bool:
        square = _SQUARE_FIRST.match(posixpath.basename(name))
        return square is None or bool(self.points.within(*hgt_corner(square), 1, 1).any())

    def _from_file(self, name: str, sidecars: Sequence[str]) -> Iterator[Sample | None]:
        read = partial(read_bytes, self.sources)
        if name.lower().endswith(_GEOTIFF):
            yield self._geotiff(name, self.sources.path(name), sidecars, read)
        else:
            yield self._sample(name, name, sidecars, read)

    def _from_archive(self, name: str) -> Iterator[Sample | None]:
        path = self.sources.path(name)

        def gunzipped(_: str) -> bytes:
            with gzip.open(path) as stream:
                return _unpacked(name, stream)

        def unzipped(member: str) -> bytes:
            with archive.open(member) as stream:
                return _unpacked(name, stream)

        try:
            if name.lower().endswith(".gz"):
                yield self._sample(name, name[:-3], (), gunzipped)
                return
            with zipfile.ZipFile(path) as archive:
                members = sorted(archive.namelist())
                for member in _ending(members, (".hgt", *_GEOTIFF, *_DTED)):
                    sidecars = [member + SIDECAR] if member + SIDECAR in members else []
                    yield self._sample(f"{name}/{member}", member, sidecars, unzipped)
        except _UNPACKING_ERRORS:
            cause = "the file cannot be unpacked."
            raise InputError(Problem(Location(name), cause, "Fetch it again.")) from None

    def _sample(
        self, name: str, file: str, sidecars: Sequence[str], read: Callable[[str], bytes]
    ) -> Sample | None:
        """Sample the tile that ``read`` knows as ``file``, and the user as ``name``."""
        if file.lower().endswith(_GEOTIFF):
            return self._geotiff(name, read(file), sidecars, read)
        if file.lower().endswith(_DTED):
            return sample_dted(name, read(file), self.points)
        square = HGT_NAME.fullmatch(posixpath.basename(file))
        if square and self._may_be_on_path(file):
            return sample_hgt(name, read(file), hgt_corner(square), self.points)
        return None

    def _geotiff(
        self,
        name: str,
        content: Path | bytes,
        sidecars: Sequence[str],
        read: Callable[[str], bytes],
    ) -> Sample | None:
        sidecar = Sidecar()
        for file in sidecars:
            try:
                sidecar = parse_sidecar(file, read(file))
            except InputError as error:
                self.faults += error.problems
        return sample_geotiff(name, content, sidecar, self.points)


def _ending(names: Sequence[str], suffixes: tuple[str, ...]) -> list[str]:
    """Return the names with one of the suffixes, less the ``._`` companions that macOS makes."""
    return [
        name
        for name in names
        if name.lower().endswith(suffixes) and not posixpath.basename(name).startswith("._")
    ]


def _unpacked(name: str, stream: IO[bytes] | BufferedIOBase) -> bytes:
    data = stream.read(_MOST_UNPACKED_BYTES + 1)
    if len(data) > _MOST_UNPACKED_BYTES:
        most_mb = _MOST_UNPACKED_BYTES // size_limits.MEGABYTE
        cause = f"a tile in this file unpacks to over {most_mb} MB."
        raise InputError(Problem(Location(name), cause, "Unpack it into the folder."))
    return data
