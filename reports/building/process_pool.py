"""A process pool that a worker's death cannot hang.

A message longer than the pipe's buffer is sent in pieces, and if a worker is killed between two of
them, Python's pool waits for the rest for ever. So long jobs and results go by file.
"""

import pickle
import uuid
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")
_SURE_TO_FIT = 3000  # bytes; a pipe takes 4096 at one stroke


class ProcessPool(ProcessPoolExecutor):
    """Passes what is long through ``folder``, which must be private to the user."""

    def __init__(self, folder: Path, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self._folder = folder

    def submit(self, fn: Callable[P, T], /, *args: P.args, **kwargs: P.kwargs) -> Future[T]:
        call: Any = _Parcel(self._folder, (fn, args, kwargs))
        return super().submit(_run, self._folder, call)


class _Parcel:
    """Is unpickled as its content."""

    def __init__(self, folder: Path, content: object) -> None:
        self._folder, self._content = folder, content

    def __reduce__(self) -> tuple[Callable[..., object], tuple[object]]:
        pickled, file = pickle.dumps(self._content), self._folder / uuid.uuid4().hex
        try:
            if len(pickled) > _SURE_TO_FIT:
                file.write_bytes(pickled)
                return _unpack, (file,)
        except OSError:  # a full disk leaves only the pipe
            pass
        return pickle.loads, (pickled,)


def _unpack(file: Path) -> object:
    pickled = file.read_bytes()
    file.unlink()
    return pickle.loads(pickled)


def _run(folder: Path, call: tuple[Callable[..., object], Any, Any]) -> Any:
    function, arguments, keywords = call
    return _Parcel(folder, function(*arguments, **keywords))
