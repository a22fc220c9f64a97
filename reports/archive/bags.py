"""Write and check BagIt 1.0 bags (RFC 8493), with SHA-256 manifests.

The Library of Congress's ``bagit`` checks these bags in the tests. It does not write them, since
it writes version 0.97, in place, and changes the working directory to do so.
"""

import hashlib
import os
import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path, PureWindowsPath
from urllib.parse import unquote

from tepc.reports.archive.baselines import MANIFEST
from tepc.reports.output import sync_folder, write_durably
from tepc.reports.read.sources import file_digest

TAG_MANIFEST = "tagmanifest-sha256.txt"
_DECLARATION = b"BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n"
_TAG_FILES = ("bagit.txt", "bag-info.txt", MANIFEST)
_LINE = re.compile(r"([0-9a-fA-F]{64})[ \t]+(.+)")
_ESCAPED = re.compile(r"%(?:25|0[AaDd])")  # section 2.1.3: these three and no others

# What file managers leave in a folder that someone has looked at; "._" starts an AppleDouble file.
_LITTER = re.compile(r"\.DS_Store|\._.*|\.directory|(?:eh)?thumbs\.db|desktop\.ini|Icon\r", re.I)
_LITTER_FOLDERS = frozenset({"__MACOSX", ".AppleDouble", "@eaDir"})


class Damage(StrEnum):
    """What can be wrong with a file of a bag."""

    ALTERED = "altered"
    MISSING = "missing"
    ADDED = "added"
    OUTSIDE = "leads outside the bag"
    UNREADABLE = "unreadable"


@dataclass(frozen=True, slots=True, order=True)
class Fault:
    """A file, by its name within the bag, and what is wrong with it."""

    file: str
    damage: Damage

    def __str__(self) -> str:
        # The values of Damage are those of the JSON, which programs may match.
        said = "leads outside the baseline" if self.damage is Damage.OUTSIDE else self.damage
        return f"{self.file}: {said}"


def write_bag(bag: Path, payload: Mapping[str, bytes | Path], tags: Mapping[str, str]) -> None:
    """Make an empty folder into a bag. The payload's names start with ``data/``."""
    for name, content in payload.items():
        write_durably(bag / name, content)
    size = sum((bag / name).stat().st_size for name in payload)
    tags = {**tags, "Payload-Oxum": f"{size}.{len(payload)}"}
    info = "".join(f"{label}: {' '.join(text.split())}\n" for label, text in tags.items())
    write_durably(bag / "bagit.txt", _DECLARATION)
    write_durably(bag / "bag-info.txt", info.encode())
    for manifest, names in ((MANIFEST, payload), (TAG_MANIFEST, _TAG_FILES)):
        lines = (f"{file_digest(bag / name)}  {_escape(name)}\n" for name in sorted(names))
        write_durably(bag / manifest, "".join(lines).encode(errors="surrogateescape"))
    for folder, _, _ in os.walk(bag):
        sync_folder(Path(folder))


def read_manifest(bag: Path, manifest: str = MANIFEST) -> dict[str, str]:
    """Return the digest of each file that a manifest lists. Raises ``ValueError`` if it is none."""
    digests = {}
    for line in filter(None, (bag / manifest).read_bytes().splitlines()):
        if not (match := _LINE.fullmatch(line.decode(errors="surrogateescape"))):
            raise ValueError(f"{manifest} holds a line that is not a digest and a name")
        digests[_ESCAPED.sub(lambda code: unquote(code[0]), match[2])] = match[1].lower()
    return digests


def read_checked(bag: Path, name: str) -> bytes | None:
    """Return one file of the payload, or ``None`` unless it is as the manifest says."""
    try:
        if (bag / name).resolve().is_relative_to(bag.resolve()):
            content = (bag / name).read_bytes()
            if hashlib.sha256(content).hexdigest() == read_manifest(bag).get(name):
                return content
    except (OSError, ValueError):
        pass
    return None


def files_of(bag: Path) -> dict[str, Path]:
    """Return all that a bag holds but its folders, by name. No symbolic link is followed."""
    found = {}
    for folder, folders, files in os.walk(bag):
        links = (name for name in folders if Path(folder, name).is_symlink())
        for path in (Path(folder, name) for name in (*files, *links)):
            found[composed(path.relative_to(bag).as_posix())] = path
    return found


def find_faults(bag: Path) -> list[Fault]:
    """Return every way in which a bag differs from its manifests. Nothing outside it is read."""
    present = files_of(bag)
    faults = {Fault(name, Damage.OUTSIDE) for name, path in present.items() if path.is_symlink()}
    listed = {TAG_MANIFEST}
    complete = True
    for manifest in (TAG_MANIFEST, MANIFEST):
        try:
            if manifest in present and not _is_plain(present[manifest]):
                raise ValueError(f"{manifest} is not a plain file")
            digests = read_manifest(bag, manifest)
        except (OSError, ValueError):
            faults.add(Fault(manifest, Damage.ALTERED if manifest in present else Damage.MISSING))
            complete = False
        else:
            listed.update(map(composed, digests))
            faults.update(_against(digests, present))
    if complete:
        added = (name for name in present.keys() - listed if not _is_litter(name))
        faults.update(Fault(name, Damage.ADDED) for name in added)
    return sorted(faults)


def find_litter(bag: Path) -> list[str]:
    """Return the files that a file manager has added to a bag. They are no fault."""
    try:
        listed = set(map(composed, read_manifest(bag))) if _is_plain(bag / MANIFEST) else set()
    except (OSError, ValueError):
        return []
    return sorted(name for name in files_of(bag).keys() - listed if _is_litter(name))


def _is_litter(name: str) -> bool:
    *folders, file = name.split("/")
    return bool(_LITTER.fullmatch(file) or _LITTER_FOLDERS.intersection(folders))


def _against(digests: Mapping[str, str], present: Mapping[str, Path]) -> Iterator[Fault]:
    for name, digest in digests.items():
        path = present.get(composed(name))
        if _leads_outside(name) or (path and not _is_plain(path)):
            yield Fault(name, Damage.OUTSIDE)
        elif path is None:
            yield Fault(name, Damage.MISSING)
        elif not os.access(path, os.R_OK):
            yield Fault(name, Damage.UNREADABLE)
        elif file_digest(path) != digest:
            yield Fault(name, Damage.ALTERED)


def _is_plain(path: Path) -> bool:
    return path.is_file() and not path.is_symlink()


def _leads_outside(name: str) -> bool:
    """Whether a name would leave the bag on any system (section 5.1)."""
    parts = re.split(r"[/\\]", name)
    return any(part in ("", "..") or PureWindowsPath(part).drive for part in parts)


def _escape(name: str) -> str:
    return name.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")


def composed(name: str) -> str:
    """Return one spelling of accented names, which some file systems respell (section 6.1.1)."""
    return unicodedata.normalize("NFC", name)
