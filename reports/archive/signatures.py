"""Check that a signed PDF is a built one with nothing but signatures added.

A signer appends to the file (ISO 32000-1, 7.5.6), and what is appended can replace any object,
a page's too. So each signed revision is compared, object by object, with the one before it.
Neither the signature's own value nor its certificate is checked.
"""

import hashlib
import io
from collections.abc import Collection, Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from pikepdf import Array, Dictionary, Name, Object, PasswordError, Pdf, PdfError, Stream

# What signing may write. None of it is drawn, but for a field's appearance inside its own box.
_CATALOGUE_KEYS = ("/DSS", "/Extensions", "/Metadata", "/Perms", "/Version")
_FORM_KEYS = ("/DA", "/DR", "/SigFlags")
_FIELD_KEYS = ("/AP", "/AS", "/DA", "/DR", "/F", "/Ff", "/Lock", "/MK", "/V")
_PRINT_AND_LOCKED = 4 | 128  # of the annotation flags, some hide a box or change its size
_DIGESTS = ("sha256", "sha384", "sha512", "sha1", "sha3_256", "sha3_384", "sha3_512")
_ALTERED = "something other than signatures was changed after it was built"


class BadCopyError(ValueError):
    """A copy is not the built document with signatures alone. The message says why."""


@dataclass(frozen=True, slots=True)
class Signature:
    """One signed field."""

    field: str
    role: str  # of its box; empty for a signature that has none
    end: int  # the length of the file that it signs


def signatures_in(content: bytes) -> list[Signature]:
    """Return the signatures of a PDF in the order of signing, or raise ``BadCopyError``."""
    with _opened(content) as pdf:
        try:
            found = [_signature(field, content) for field in _fields(pdf) if Name.V in field]
        except BadCopyError:
            raise
        except (PdfError, AttributeError, LookupError, TypeError, ValueError):
            raise BadCopyError("a signature in it is damaged") from None
    return sorted(found, key=lambda signature: signature.end)


def check_only_signed(built: bytes, copy: bytes) -> list[Signature]:
    """Return a copy's signatures, or raise ``BadCopyError`` unless they are all that was added."""
    if not copy.startswith(built):
        raise BadCopyError("it does not begin with the bytes that were built")
    if not (signatures := signatures_in(copy)):
        raise BadCopyError("it holds no signature")
    for signature in signatures:
        if signature.end <= len(built) or signature not in signatures_in(copy[: signature.end]):
            raise BadCopyError("a signature in it does not cover the whole document")
    ends = sorted({len(built), len(copy), *(signature.end for signature in signatures)})
    with ExitStack() as stack:
        revisions = [stack.enter_context(_opened(copy[:end])) for end in ends]
        for before, after in pairwise(revisions):
            try:
                same = _same_but_for_signatures(before, after) and not after.get_warnings()
            except (PdfError, AttributeError, LookupError, TypeError, ValueError):
                same = False
            if not same:
                raise BadCopyError(_ALTERED)
    return signatures


def _opened(content: bytes) -> Pdf:
    try:  # a file that needs repair may look different in each viewer
        return Pdf.open(io.BytesIO(content), attempt_recovery=False, inherit_page_attributes=False)
    except (PdfError, PasswordError):
        raise BadCopyError("it is not a sound PDF") from None


def _fields(pdf: Pdf) -> list[Object]:
    form = pdf.Root.get(Name.AcroForm, Dictionary())
    return [f for f in form.get(Name.Fields, Array()).as_list() if f.get(Name.FT) == Name.Sig]


def _signature(field: Object, content: bytes) -> Signature:
    """Read a signed field, whose signature must hold the digest of the bytes that it signs."""
    start, gap, rest, length = (int(number) for number in field.V.ByteRange.as_list())
    value, end = bytes(field.V.Contents), rest + length
    written = content[gap:rest].strip(b"<>").lower()
    if start or end > len(content) or written != value.hex().encode():
        raise BadCopyError("a signature in it does not cover the whole document")
    signed = content[:gap] + content[rest:end]
    if not any(hashlib.new(name, signed).digest() in value for name in _DIGESTS):
        raise BadCopyError("a signature in it was not made for these contents")
    return Signature(str(field.get(Name.T, "")), str(field.get(Name.TU, "")), end)


def _same_but_for_signatures(before: Pdf, after: Pdf) -> bool:
    """Whether two revisions hold the same, following every reference from their catalogues."""
    pending: list[tuple[Any, Any]] = list(_catalogue_entries(before.Root, after.Root))
    seen = set()
    while pending:
        old, new = pending.pop()
        if not isinstance(old, Dictionary | Array | Stream):
            if type(old) is not type(new) or old != new:
                return False
            continue
        if not any(isinstance(old, t) and isinstance(new, t) for t in (Dictionary, Array, Stream)):
            return False
        if old.is_indirect and new.is_indirect:
            if (old.objgen, new.objgen) in seen:
                continue
            seen.add((old.objgen, new.objgen))
        if isinstance(old, Stream) and old.read_raw_bytes() != new.read_raw_bytes():
            return False
        pending.extend(_contents(old, new))
    return True


def _catalogue_entries(old: Object, new: Object) -> Iterator[tuple[Any, Any]]:
    yield from _entries(old, new, (*_CATALOGUE_KEYS, "/AcroForm"))
    forms = [root.get(Name.AcroForm, Dictionary()) for root in (old, new)]
    yield from _entries(forms[0], forms[1], (*_FORM_KEYS, "/Fields"))
    yield _with_and_without_additions(forms[0], forms[1], Name.Fields)


def _contents(old: Object, new: Object) -> Iterator[tuple[Any, Any]]:
    """Yield the pairs of what two objects hold that must be the same."""
    if isinstance(old, Array):
        yield len(old), len(new)
        yield from zip(old.as_list(), new.as_list(), strict=False)
    elif old.get(Name.Type) == Name.Page:
        yield from _entries(old, new, ("/Annots",))
        yield _with_and_without_additions(old, new, Name.Annots)
    elif old.get(Name.FT) == Name.Sig and Name.V not in old and Name.V in new:
        yield 0, int(new.get(Name.F, 0)) & ~_PRINT_AND_LOCKED
        yield from _entries(old, new, _FIELD_KEYS)
    else:  # a certifying signature refers back to the catalogue, which is compared apart
        yield from _entries(old, new, ("/Data",) if Name.TransformMethod in old else ())


def _entries(old: Object, new: Object, free: Collection[str]) -> Iterable[tuple[Any, Any]]:
    return ((old.get(key), new.get(key)) for key in {*old.keys(), *new.keys()} if key not in free)


def _with_and_without_additions(old: Object, new: Object, key: Name) -> tuple[Array, Array]:
    """Return two lists of fields or annotations, less the new one's added invisible signatures."""
    before, after = (list(item.get(key, Array()).as_list()) for item in (old, new))
    added = (item for item in after[len(before) :] if not _is_invisible_signature(item))
    return Array(before), Array([*after[: len(before)], *added])


def _is_invisible_signature(item: Object) -> bool:
    if item.get(Name.FT) != Name.Sig or item.get(Name.Subtype) != Name.Widget:
        return False
    left, bottom, right, top = item.Rect.as_list()
    return bool(left == right and bottom == top) and Name.AA not in item and Name.A not in item
