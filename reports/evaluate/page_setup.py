"""What every page of a document carries, and the digest that ties it to its inputs."""

import base64
import hashlib
import io
from collections.abc import Mapping
from dataclasses import dataclass

from tepc.reports.problems import InputError, Problem
from tepc.reports.read.sources import Sources
from tepc.reports.record.page_setup import PageSetup
from tepc.reports.validate.fields import FileName
from tepc.reports.validate.presentation import Presentation

_LARGEST_LOGO_BYTES = 5_000_000
_SIGNATURES = {b"\x89PNG": "image/png", b"\xff\xd8\xff": "image/jpeg"}


@dataclass(frozen=True)
class CoverDefaults:
    """A kind's own wording, which the ``report`` key can replace."""

    title: str = ""
    link_word: str = "Link"
    references: tuple[str, ...] = ()


def page_setup(
    name: str,
    report: Presentation,
    illustrative: str,
    sources: Sources,
    defaults: CoverDefaults | None = None,
) -> PageSetup:
    """Return the page setup of the documents about a link or a study.

    With a kind's ``defaults``, ``name`` is a link's id, and the word for a link goes before it.
    Without, it is the whole subject, such as a study's title.
    """
    usual = defaults or CoverDefaults()
    link_word = report.link_word or usual.link_word
    return PageSetup(
        subject=f"{link_word} {name}" if defaults else name,
        organisation=report.organisation,
        marking=report.marking,
        paper=report.paper,
        logo=_data_uri(report.logo, sources) if report.logo else "",
        illustrative=illustrative,
        units=report.units or "",
        power_unit=report.power_unit or "",
        link_word=link_word,
        title=usual.title if report.title is None else report.title,
        references=usual.references if report.references is None else report.references,
        document_number=report.document_number,
        distribution=report.distribution,
        signer_names=tuple(signer.name for signer in report.signers),
        typed=frozenset(sources.typed),
    )


def inputs_digest(digests: Mapping[str, str]) -> str:
    """Return the SHA-256 of the lines ``DIGEST  NAME``, one for each input, in order of name."""
    listing = "".join(f"{digests[name]}  {name}\n" for name in sorted(digests))
    return hashlib.sha256(listing.encode(errors="surrogateescape")).hexdigest()


def _data_uri(logo: FileName, sources: Sources) -> str:
    path = sources.path(logo.name, logo.asked_at)
    if path.stat().st_size > _LARGEST_LOGO_BYTES:
        cause = f"the logo {logo.name} is larger than {_LARGEST_LOGO_BYTES // 10**6} MB."
        raise InputError(Problem(logo.asked_at, cause, "Save it smaller; it prints an inch high."))
    content = path.read_bytes()
    kinds = (kind for start, kind in _SIGNATURES.items() if content.startswith(start))
    kind = next(kinds, "image/svg+xml" if b"<svg" in content[:4096] else None)
    if kind is None:
        cause = f"the logo {logo.name} is not a PNG, JPEG or SVG image."
        raise InputError(Problem(logo.asked_at, cause, "Save it in one of those formats."))
    if kind == "image/jpeg" and _is_cmyk(content):
        cause = f"the logo {logo.name} is in CMYK, so the documents will not conform to PDF/A."
        sources.warn(logo.asked_at, cause, "Save it in RGB or in grey.")
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def _is_cmyk(jpeg: bytes) -> bool:
    from PIL.JpegImagePlugin import JpegImageFile

    try:
        return JpegImageFile(io.BytesIO(jpeg)).mode == "CMYK"
    except (OSError, SyntaxError):  # the typesetter will say that it is damaged
        return False
