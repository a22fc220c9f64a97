"""Jinja's sandbox, made to repeat neither its checks nor its compiling."""

import sys
from pathlib import Path
from typing import Any

from jinja2 import BytecodeCache, FileSystemBytecodeCache
from jinja2.bccache import Bucket
from jinja2.sandbox import ImmutableSandboxedEnvironment

from tepc.reports.cache import Cache

_LARGEST_BYTES = 50_000_000


class Sandbox(ImmutableSandboxedEnvironment):
    """Remembers which attributes of each type are safe, since Jinja's rules look at no more."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self._safe: dict[tuple[type, str], bool] = {}

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        key = type(obj), attr
        if key not in self._safe:
            self._safe[key] = super().is_safe_attribute(obj, attr, value)
        return self._safe[key]


class _CompiledTemplates(BytecodeCache):
    def __init__(self, cache: Cache, variant: str) -> None:
        self._cache = cache
        self._variant = variant
        self._pruned = False

    def load_bytecode(self, bucket: Bucket) -> None:
        if stored := self._cache.get(self._key(bucket)):
            bucket.bytecode_from_string(stored)

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._cache.put(self._key(bucket), bucket.bytecode_to_string())
        if not self._pruned:  # once is enough, and it reads the whole folder
            self._cache.prune()
            self._pruned = True

    def _key(self, bucket: Bucket) -> str:
        return f"{self._variant} {sys.version} {bucket.key} {bucket.checksum}"


def compiled_templates(variant: str) -> BytecodeCache | None:
    """Return a store of compiled templates, for environments that are all set up alike.

    They are code, so they lie in the temporary folder that Jinja keeps private to each user, and
    not in the output folder, which may be shared.
    """
    try:
        private = Path(FileSystemBytecodeCache().directory)
    except (OSError, RuntimeError):  # there is no such folder, or another user holds it
        return None
    return _CompiledTemplates(Cache(private / "tepc", _LARGEST_BYTES), variant)
