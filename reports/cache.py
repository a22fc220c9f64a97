"""A bounded store of bytes by key. It may lose an entry, but never returns a wrong one."""

import hashlib
import os
import uuid
from contextlib import suppress
from pathlib import Path

from tepc.reports.fingerprint import fingerprint

CACHE_FOLDER = ".tepc-cache"
LARGEST_BYTES = 1_000_000_000
_SEAL_BYTES = hashlib.sha256().digest_size


class Cache:
    """Each entry is a file: a SHA-256 of its name and content, then the content.

    A cache that cannot be read or written only makes a build slower.
    """

    def __init__(self, folder: Path, largest_bytes: int = LARGEST_BYTES) -> None:
        self.folder = folder
        self._largest_bytes = largest_bytes
        self._grown = False

    def get(self, key: str) -> bytes | None:
        """Return an entry, unless it is missing or damaged."""
        path = self._path(key)
        try:
            stored = path.read_bytes()
            os.utime(path)  # pruning goes by last use
        except OSError:
            return None
        seal, content = stored[:_SEAL_BYTES], stored[_SEAL_BYTES:]
        return content if seal == _seal(path, content) else None

    def put(self, key: str, content: bytes) -> None:
        """Store an entry."""
        path = self._path(key)
        partial = path.with_name(f"{uuid.uuid4().hex}.partial")
        with suppress(OSError):
            self.folder.mkdir(parents=True, exist_ok=True)
            partial.write_bytes(_seal(path, content) + content)
            partial.replace(path)
            self._grown = True

    def prune(self) -> None:
        """Remove the entries that were used longest ago, until the rest fit."""
        if not self._grown:
            return
        self._grown = False
        with suppress(OSError):
            files = [(entry.stat(), Path(entry)) for entry in os.scandir(self.folder)]
            excess = sum(status.st_size for status, _ in files) - self._largest_bytes
            for status, path in sorted(files, key=lambda file: file[0].st_mtime_ns):
                if excess <= 0:
                    break
                path.unlink(missing_ok=True)
                excess -= status.st_size

    def _path(self, key: str) -> Path:
        whole = f"{fingerprint()}\n{key}".encode(errors="surrogatepass")
        return self.folder / hashlib.sha256(whole).hexdigest()


def _seal(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + content).digest()
