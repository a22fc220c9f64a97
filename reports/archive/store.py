"""Put baselines into an archive, check them, and take them out again.

A bag is written under a hidden name and given its number by one rename, which fails if the number
is taken. So no reader meets half a bag, and two saves at once need no lock.
"""

import datetime
import hashlib
import json
import platform
import stat
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING

from tepc.reports.archive.bags import (
    Damage,
    Fault,
    composed,
    files_of,
    find_faults,
    find_litter,
    read_checked,
    read_manifest,
    write_bag,
)
from tepc.reports.archive.baselines import (
    BASELINE_FORMAT,
    LABEL_FILE,
    RESTORE_FROM_BACKUP,
    Baseline,
    NewerFormatError,
    bag_name,
    bag_numbers,
    link_folder_in,
    read_label,
    refuse_newer,
    survey,
)
from tepc.reports.fingerprint import library_versions
from tepc.reports.output import publish_folder, staging_in, sync_folder
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read.sources import EXTERNAL, bundled_name, file_digest
from tepc.reports.record.export import RESULTS_FILE, RESULTS_FORMAT, Json, dumps
from tepc.reports.version import __version__

if TYPE_CHECKING:
    from tepc.reports.archive.signed_copies import SignedCopy

INPUTS = "data/inputs/"
OVERRIDES = "data/templates/"
REPORT = "data/report/"
SIGNED = "data/signed/"
RESTORED_OVERRIDES = f"{EXTERNAL}/templates/"
RESTORED_SIGNED = f"{EXTERNAL}/signed/"


@dataclass(frozen=True)
class Deposit:
    """All that a baseline holds but its documents, which are made only if it is new."""

    results: Json
    inputs: Mapping[str, Path]  # by their places in a self-contained folder
    overrides: Mapping[str, Path]
    marking: str = ""
    paper: str = "letter"
    flawed: bool = False  # whether the typesetter warned of its documents
    link_word: str = "Link"
    signed: Mapping[str, "SignedCopy"] = field(default_factory=dict)  # by file name

    @property
    def identity(self) -> str:
        """A digest of what makes two baselines the same."""
        overrides = sorted((name, file_digest(path)) for name, path in self.overrides.items())
        printed = sorted((r["id"], r["printed"], r["verdict"]) for r in self.results["results"])
        essence = json.dumps([self.results["inputs"]["digest"], overrides, printed])
        return hashlib.sha256(essence.encode()).hexdigest()


@dataclass
class Verification:
    """The faults of each bag that was checked, and why any other could not be."""

    bags: dict[Path, list[Fault]] = field(default_factory=dict)
    refusals: list[Problem] = field(default_factory=list)
    signed: int = 0  # how many signed copies they hold


def already_held(archive: Path, deposit: Deposit) -> Baseline | None:
    """Return the sound baseline that a deposit would repeat, unless another has corrected it.

    It is no repeat if it has another verdict, a new signed copy, or documents that are free of
    the typesetter's warnings where the held ones are not.
    """
    folder = link_folder_in(archive, deposit.results["link"]["id"])
    last_of_date = {baseline.date: baseline for baseline in survey([folder]).baselines}
    identity, signed = deposit.identity, {copy.digest for copy in deposit.signed.values()}
    same = (
        baseline
        for baseline in last_of_date.values()
        if baseline.identity == identity
        and baseline.verdict in (None, deposit.results["verdict"])
        and (deposit.flawed or not baseline.flawed)
        and signed <= {copy["sha256"] for copy in baseline.signed}
    )
    return next((baseline for baseline in same if not find_faults(baseline.path)), None)


def add(
    archive: Path, deposit: Deposit, report: Mapping[str, bytes], *, again: bool = False
) -> tuple[Baseline, bool]:
    """Store a baseline. Return it and ``True``, or an equal one that was there and ``False``.

    With ``again`` it is stored even if an equal one is there.
    """
    folder = link_folder_in(archive, deposit.results["link"]["id"])
    with staging_in(folder) as staging:
        _write(staging, deposit, report)
        while True:
            number = max(bag_numbers(folder), default=0) + 1
            if not again and (held := already_held(archive, deposit)):
                return held, False
            bag = folder / bag_name(number)
            try:
                staging.rename(bag)
                break
            except OSError:
                if not bag.exists():  # if it does, another save took the number
                    raise
    sync_folder(folder)
    sync_folder(archive)
    for path in files_of(bag).values():
        with suppress(OSError):  # only a guard against slips, which not every file system has
            path.chmod(stat.S_IMODE(path.stat().st_mode) & 0o444)
    return read_label(str(bag), number), True


def verify(folders: Iterable[Path]) -> Verification:
    """Check every bag in some links' folders. A gap in the numbers is a bag that is missing."""
    found = Verification()
    for folder in folders:
        for previous, number in pairwise([0, *bag_numbers(folder)]):
            if number > previous + 1:
                gap = Fault("the whole baseline", Damage.MISSING)
                found.bags[folder / bag_name(previous + 1)] = [gap]
            bag = folder / bag_name(number)
            try:
                found.signed += len(read_label(str(bag), number).signed)
                found.bags[bag] = find_faults(bag)
            except NewerFormatError as error:
                found.refusals.extend(error.problems)
            except InputError:
                found.bags[bag] = find_faults(bag) or [Fault(LABEL_FILE, Damage.UNREADABLE)]
    return found


def require_sound(baseline: Baseline) -> None:
    """Refuse a baseline that differs in any way from what was saved."""
    if faults := find_faults(baseline.path):
        at = Location(baseline.folder)
        raise InputError(*(Problem(at, f"{fault}.", RESTORE_FROM_BACKUP) for fault in faults))


def passed_over(bag: Path) -> list[Problem]:
    """Return a note of the files that a file manager has left in a bag, if there are any."""
    names = ", ".join(name.strip() for name in find_litter(bag))
    cause = f"passed over what a file manager left in this baseline: {names}."
    return [Problem(Location(str(bag)), cause, "It is safe to delete.")] if names else []


def read_results(baseline: Baseline) -> Json:
    """Return a baseline's results.json, checked against its digest."""
    name = REPORT + RESULTS_FILE
    try:
        results: Json = json.loads(read_checked(baseline.path, name) or b"")
        found = int(results["format"])
    except (ValueError, LookupError, TypeError):
        cause = f"{name} is missing or altered."
        raise InputError(Problem(Location(baseline.folder), cause, RESTORE_FROM_BACKUP)) from None
    refuse_newer(found, RESULTS_FORMAT, str(baseline.path / name))
    return results


def read_folder(baseline: Baseline, prefix: str) -> dict[str, bytes]:
    """Return the files of one folder of a sound baseline, by their names within it."""
    names = (name for name in read_manifest(baseline.path) if name.startswith(prefix))
    return {name.removeprefix(prefix): (baseline.path / name).read_bytes() for name in names}


def restore(baseline: Baseline, folder: Path) -> Path | None:
    """Copy a baseline's inputs and signed copies to a new folder. Return its overrides' folder."""
    require_sound(baseline)
    if folder.resolve().is_relative_to(baseline.path.parent.resolve()):
        cause = "it lies among the link's baselines, which must not change."
        raise InputError(Problem(Location(str(folder)), cause, "Name a folder elsewhere."))
    present, listed = files_of(baseline.path), read_manifest(baseline.path)
    files = {
        place + name.removeprefix(prefix): present[composed(name)]
        for prefix, place in (
            (INPUTS, ""),
            (OVERRIDES, RESTORED_OVERRIDES),
            (SIGNED, RESTORED_SIGNED),
        )
        for name in listed
        if name.startswith(prefix)
    }
    publish_folder(folder, files)
    return (
        folder / RESTORED_OVERRIDES if any(name.startswith(OVERRIDES) for name in listed) else None
    )


def _write(bag: Path, deposit: Deposit, report: Mapping[str, bytes]) -> None:
    label = _label(deposit)
    payload: dict[str, bytes | Path] = {LABEL_FILE: dumps(label)}
    for prefix, files in (
        (INPUTS, deposit.inputs),
        (OVERRIDES, deposit.overrides),
        (REPORT, report),
        (SIGNED, {name: copy.content for name, copy in deposit.signed.items()}),
    ):
        payload |= {prefix + name: content for name, content in files.items()}
    tags = {
        "Bag-Software-Agent": f"tepc {__version__}",
        "Bagging-Date": label["saved"][:10],
        "External-Description": f"Baseline of link {label['link']}, in format {BASELINE_FORMAT}",
        "External-Identifier": f"sha256:{label['inputs']}",
    }
    write_bag(bag, payload, tags)
    stored = read_manifest(bag)
    for name, digest in deposit.results["inputs"]["files"].items():
        if stored[INPUTS + bundled_name(name)] != digest:
            at = Location(str(deposit.inputs[bundled_name(name)]))
            raise InputError(Problem(at, "it changed while it was being saved.", "Save again."))
    if faults := find_faults(bag):
        cause = f"the baseline did not read back as it was written ({faults[0]})."
        raise InputError(Problem(Location(str(bag.parent)), cause, "Check that name and the disk."))


def _dates(results: Json) -> tuple[str | None, str | None]:
    """Return when the evaluation ended, and the day of the latest reading or retest."""
    days = results["evaluation"]
    tested = [date for test in results["tests"] for date in test["dates"]]
    retested = [revision["date"] for revision in results["revisions"]]
    own = (date for date in tested if all(date < retest for retest in retested))
    reported = None if retested else days["date"]  # a revised report bears its retest's date
    evaluated = days["end"] or max(own, default=None) or days["start"] or reported
    return evaluated, max(filter(None, (evaluated, *tested, *retested)), default=None)


def _label(deposit: Deposit) -> Json:
    results = deposit.results
    verdicts = [result["verdict"] for result in results["results"]]
    evaluated, date = _dates(results)
    return {
        "format": BASELINE_FORMAT,
        "link": results["link"]["id"],
        "date": date,
        "evaluated": evaluated,
        "saved": f"{datetime.datetime.now(datetime.UTC):%Y-%m-%dT%H:%M:%SZ}",
        "inputs": results["inputs"]["digest"],
        "identity": deposit.identity,
        "verdict": results["verdict"],
        "flawed": deposit.flawed,
        "open_items": len(results.get("open_items", ())),
        "signed": [copy.as_json(name) for name, copy in deposit.signed.items()],
        "link_word": deposit.link_word,
        "passed": verdicts.count("pass"),
        "failed": verdicts.count("fail"),
        "marking": deposit.marking,
        "paper": deposit.paper,
        "versions": {
            "tepc": __version__,
            "python": platform.python_version(),
            **library_versions(),
        },
    }
