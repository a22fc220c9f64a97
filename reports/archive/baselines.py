"""What an archive holds: a folder for each link, and in it a numbered bag for each baseline.

There is no index to go stale. A listing reads two small files of each bag, and imports little.
"""

import datetime
import hashlib
import json
import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from tepc.reports.problems import InputError, Location, Problem, suggest

BASELINE_FORMAT = 1
LABEL_FILE = "data/baseline.json"
RESTORE_FROM_BACKUP = "Copy this baseline back from a backup. tepc baseline verify names the files."
MANIFEST = "manifest-sha256.txt"
_FIRST_LINK_WORD = "DCS Link"  # what a link was called in the baselines that store no word
_LONGEST_NAME = 32
_MOST_SUGGESTED = 12


@dataclass(frozen=True, slots=True)
class Baseline:
    """One baseline, as its baseline.json describes it."""

    folder: str  # not a Path, since making 10,000 of those would take a third of a listing's time
    link: str
    number: int
    date: datetime.date | None  # of the latest reading, a retest's included
    evaluated: datetime.date | None  # the end of the full evaluation
    saved: str
    inputs: str  # their digest
    identity: str  # a digest of the inputs, the template overrides and the printed results
    passed: int
    failed: int
    marking: str
    paper: str
    verdict: str | None = None  # on the whole link; earlier versions of tepc stored none
    flawed: bool = False  # whether the typesetter warned, as of a character that no font has
    open_items: int = 0  # what still awaited the author; with any, its documents are a draft
    signed: tuple[Mapping[str, Any], ...] = ()  # each signed copy's file, document, sha256, boxes
    link_word: str = _FIRST_LINK_WORD

    @property
    def path(self) -> Path:
        """The bag."""
        return Path(self.folder)

    @property
    def order(self) -> tuple[datetime.date, int]:
        """Its place among a link's baselines: by date, then in the order of saving."""
        return self.date or datetime.date.min, self.number

    def as_json(self) -> dict[str, Any]:
        """Return what ``--json`` prints of a baseline."""
        return {
            "link": self.link,
            "baseline": self.number,
            "date": self.date and self.date.isoformat(),
            "saved": self.saved,
            "inputs": self.inputs,
            "verdict": self.verdict,
            "passed": self.passed,
            "failed": self.failed,
            "draft": bool(self.open_items),
            "signed": list(self.signed),
            "path": self.folder,
        }


@dataclass
class Contents:
    """The baselines that could be read, by link and oldest first, and why others could not."""

    baselines: list[Baseline] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


class NewerFormatError(InputError):
    """A later version of tepc wrote this."""


def link_folder_in(archive: Path, link_id: str) -> Path:
    """Return where a link's baselines lie. The digest keeps ``M-1`` apart from ``m/1``."""
    readable = "-".join(re.findall(r"[a-z0-9]+", link_id.casefold()))[:_LONGEST_NAME].rstrip("-")
    digest = hashlib.sha256(link_id.encode(errors="surrogatepass")).hexdigest()[:12]
    return archive / f"{readable or 'link'}-{digest}"


def bag_name(number: int) -> str:
    """Return the name of a baseline's folder."""
    return f"{number:04}"


def bag_numbers(folder: str | Path) -> list[int]:
    """Return the numbers of the bags in a link's folder, in order."""
    try:
        names = os.listdir(folder)  # noqa: PTH208
    except (FileNotFoundError, NotADirectoryError):
        return []
    return sorted(int(name) for name in names if name.isdecimal() and name == bag_name(int(name)))


def link_folders(archive: Path, link_id: str | None = None) -> list[Path]:
    """Return the folder of every link of an archive, or of one that must be there."""
    if not archive.is_dir():
        mend = "Check --archive, or start an archive with: tepc baseline save LINK --archive DIR"
        raise InputError(Problem(Location(str(archive)), "there is no such folder.", mend))
    if link_id is None:
        folders = (path for path in archive.iterdir() if re.search(r"-[0-9a-f]{12}$", path.name))
        return sorted(folders)
    if bag_numbers(folder := link_folder_in(archive, link_id)):
        return [folder]
    known = dict.fromkeys(item.link for item in survey(link_folders(archive)).baselines)
    mend = suggest(link_id, known)
    if not mend.startswith("Did") and not 0 < len(known) <= _MOST_SUGGESTED:
        mend = "tepc baseline list shows what it holds, and tepc baseline save adds to it."
    raise InputError(Problem(Location(str(archive)), f'it holds no baseline of "{link_id}".', mend))


def empty_archive(archive: Path) -> InputError:
    """Return the error for a folder with no baselines, which is most likely the wrong one."""
    mend = "Check --archive, or add one with: tepc baseline save LINK --archive DIR"
    return InputError(Problem(Location(str(archive)), "it holds no baselines.", mend))


def survey(folders: Iterable[Path]) -> Contents:
    """Read the description of every baseline in some links' folders."""
    contents = Contents()
    for folder in map(str, folders):
        for number in bag_numbers(folder):
            try:
                contents.baselines.append(read_label(f"{folder}{os.sep}{bag_name(number)}", number))
            except InputError as error:
                contents.problems.extend(error.problems)
    contents.baselines.sort(key=lambda baseline: (baseline.link, baseline.order))
    return contents


def history(folder: Path) -> list[Baseline]:
    """Return a link's baselines, oldest first. All must be readable, or the order is in doubt."""
    contents = survey([folder])
    if contents.problems:
        raise InputError(*contents.problems)
    return contents.baselines


def choose(archive: Path, link_id: str, number: int | None = None) -> Baseline:
    """Return a link's baseline of a number, or its latest."""
    (folder,) = link_folders(archive, link_id)
    if number is None:
        return history(folder)[-1]
    if number not in (numbers := bag_numbers(folder)):
        cause = f'it holds no baseline {number} of "{link_id}".'
        mend = f"Use one of: {', '.join(map(str, numbers))}."
        raise InputError(Problem(Location(str(archive)), cause, mend))
    return read_label(str(folder / bag_name(number)), number)


def latest(archive: Path, link_id: str) -> Baseline | None:
    """Return a link's latest baseline, if it has any."""
    baselines = history(link_folder_in(archive, link_id))
    return baselines[-1] if baselines else None


def read_label(bag: str, number: int) -> Baseline:
    """Return a baseline's description, without checking the rest of its bag."""
    try:
        content = _read(bag, LABEL_FILE)
        label = json.loads(content)
        refuse_newer(label["format"], BASELINE_FORMAT, bag)
        _refuse_altered(bag, content)
        return Baseline(
            bag,
            str(label["link"]),
            number,
            _date(label["date"]),
            _date(label["evaluated"]),
            str(label["saved"]),
            str(label["inputs"]),
            str(label["identity"]),
            int(label["passed"]),
            int(label["failed"]),
            str(label["marking"]),
            "a4" if label["paper"] == "a4" else "letter",
            str(label["verdict"]) if "verdict" in label else None,
            bool(label.get("flawed")),
            int(label.get("open_items", 0)),
            tuple(map(dict, label.get("signed", ()))),
            str(label.get("link_word", _FIRST_LINK_WORD)),
        )
    except InputError:
        raise
    except (OSError, ValueError, LookupError, TypeError, OverflowError, RecursionError):
        cause = f"{LABEL_FILE} is missing or damaged."
        raise InputError(Problem(Location(bag), cause, RESTORE_FROM_BACKUP)) from None


def _read(bag: str, name: str) -> bytes:
    with open(f"{bag}/{name}", "rb", buffering=0) as stream:  # noqa: PTH123
        return stream.read()


def _refuse_altered(bag: str, label: bytes) -> None:
    """Look for the label's digest in the manifest, without the cost of parsing it."""
    try:
        if hashlib.sha256(label).hexdigest().encode() in _read(bag, MANIFEST).lower():
            return
        cause = f"{LABEL_FILE} is altered: it does not match its digest in {MANIFEST}."
    except OSError:
        cause = f"{MANIFEST} is missing or unreadable, so {LABEL_FILE} cannot be checked."
    raise InputError(Problem(Location(bag), cause, RESTORE_FROM_BACKUP))


def refuse_newer(found: int, known: int, place: str) -> None:
    """Stop at a format that a later tepc wrote."""
    if found > known:
        cause = f"it is in format {found}, but this tepc reads formats up to {known}."
        raise NewerFormatError(Problem(Location(place), cause, "Install a newer tepc."))


def _date(text: str | None) -> datetime.date | None:
    return None if text is None else datetime.date.fromisoformat(text)
