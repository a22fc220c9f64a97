"""Find the signed copies that are to go into a baseline, and the build that they belong to."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from tepc.reports.archive.signatures import (
    BadCopyError,
    Signature,
    check_only_signed,
    signatures_in,
)
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.record.export import Json

_SIGN_AGAIN = "Sign the document as it was built, in the boxes on its cover, and change no more."
_OTHER_BUILD = (
    "Give the link and any --templates as they were when it was built, and use the same tepc. If "
    "you have, the signing program rewrote the file: sign again with one that only appends to it."
)


@dataclass(frozen=True)
class SignedCopy:
    """A document with signatures added, and nothing else."""

    document: str  # the file of the report that it is a copy of
    content: bytes
    signatures: tuple[Signature, ...]

    @property
    def digest(self) -> str:
        """Its SHA-256."""
        return hashlib.sha256(self.content).hexdigest()

    def as_json(self, file: str) -> Json:
        """Return its entry in baseline.json."""
        boxes = [signature.role or signature.field for signature in self.signatures]
        return {"file": file, "document": self.document, "sha256": self.digest, "boxes": boxes}


def read_copies(paths: Iterable[Path]) -> dict[Path, bytes]:
    """Read each file, and the signed PDFs of each folder."""
    copies: dict[Path, bytes] = {}
    for path in paths:
        if path.is_dir():
            files = (file for file in sorted(path.iterdir()) if _is_pdf(file))
            found = {file: file.read_bytes() for file in files}
            signed = {file: content for file, content in found.items() if _is_signed(file, content)}
            if not signed:
                raise _refusal(path, "it holds no signed PDF.", "Name the signed copies.")
            copies |= signed
        elif not path.is_file():
            raise _refusal(path, "there is no such file or folder.", "Check --signed.")
        elif _is_signed(path, content := path.read_bytes()):
            copies[path] = content
        else:
            raise _refusal(path, "it holds no digital signature.", _SIGN_AGAIN)
    return copies


def document_of(copy: bytes, report: Mapping[str, bytes]) -> str | None:
    """Return the name of the built document whose bytes a copy begins with."""
    return next((name for name, built in report.items() if copy.startswith(built)), None)


def checked_copies(copies: Mapping[Path, bytes], report: Mapping[str, bytes]) -> list[SignedCopy]:
    """Return the copies with their signatures, or refuse all that are not of this build."""
    checked, problems = [], []
    for path, content in copies.items():
        at = Location(str(path))
        if (document := document_of(content, report)) is None:
            problems.append(Problem(at, "it is not a document of this build.", _OTHER_BUILD))
            continue
        try:
            signatures = check_only_signed(report[document], content)
            checked.append(SignedCopy(document, content, tuple(signatures)))
        except BadCopyError as error:
            problems.append(Problem(at, f"it is a copy of {document}, but {error}.", _SIGN_AGAIN))
    if problems:
        raise InputError(*problems)
    return checked


def by_file_name(copies: Sequence[SignedCopy]) -> dict[str, SignedCopy]:
    """Name each copy after its document, leaving out one that another only adds signatures to."""
    return dict(_named(list({copy.content: copy for copy in copies}.values())))


def _named(copies: Sequence[SignedCopy]) -> Iterator[tuple[str, SignedCopy]]:
    count: Counter[str] = Counter()
    for copy in copies:
        if not any(
            other is not copy and other.content.startswith(copy.content) for other in copies
        ):
            count[copy.document] += 1
            number = f"-copy-{count[copy.document]}" if count[copy.document] > 1 else ""
            yield f"{copy.document.removesuffix('.pdf')}{number}.pdf", copy


def _is_pdf(path: Path) -> bool:
    return path.is_file() and path.suffix.casefold() == ".pdf" and not path.name.startswith(".")


def _is_signed(path: Path, content: bytes) -> bool:
    try:
        return bool(signatures_in(content))
    except BadCopyError as error:
        raise _refusal(path, f"{error}.", _SIGN_AGAIN) from None


def _refusal(path: Path, cause: str, mend: str) -> InputError:
    return InputError(Problem(Location(str(path)), cause, mend))
