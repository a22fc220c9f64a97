"""Stop a function at each of its writes in turn: by killing it, or as a full disk would."""

import errno
import os
import sys
import warnings

import pytest

needs_fork = pytest.mark.skipif(not hasattr(os, "fork"), reason="this system cannot fork")

_WRITES = {"mkdir", "write", "flush", "fsync", "link", "rename", "replace", "chmod", "unlink"}
_KILLED, _RAISED = 9, 3


def _before_write(number, mishap):
    """Have the mishap come just before this thread's nth call that changes the disk."""
    left = [number]

    def watch(_frame, event, function):
        if event == "c_call" and function.__name__ in _WRITES:
            owner = getattr(function, "__self__", None)
            if function.__module__ == os.name or type(owner).__name__ == "BufferedWriter":
                left[0] -= 1
                if left[0] < 0:
                    mishap()

    sys.setprofile(watch)
    return left


def forked(work):
    """Start work in a child process, and return a function that waits for its exit status."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)  # other tests' idle threads
        child = os.fork()
    if not child:
        try:
            os._exit(work() or 0)
        finally:
            os._exit(_RAISED)
    return lambda: os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


def killed_at(number, work):
    """Run work in a process that dies, with no cleaning up, at a write. False if it finished."""

    def doomed():
        _before_write(number, lambda: os._exit(_KILLED))
        work()

    status = forked(doomed)()
    assert status in (0, _KILLED)
    return status == _KILLED


def disk_full_at(number, work):
    """Run work with one write failing. Return whether it came to that write, and its error."""

    def full():
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    profiler, raised = sys.getprofile(), None
    left = _before_write(number, full)
    try:
        work()
    except OSError as error:
        raised = error
    finally:
        sys.setprofile(profiler)
    return left[0] < 0, raised
