"""Time the commands that keep running, from a save until its result is there."""

import json
import re
import signal
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import IO, Any
from urllib.parse import urlencode, urljoin
from urllib.request import ProxyHandler, build_opener

from timing import ENVIRONMENT, TEPC, Cost

Save = Callable[[], None]
_FIGURE = re.compile(r'src="(/figures/[^"]+)"')


@contextmanager
def _running(*arguments: str | Path) -> Iterator[IO[str]]:
    command, environment = (*TEPC, *arguments), ENVIRONMENT | {"PYTHONUNBUFFERED": "1"}
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True, env=environment
    ) as process:
        assert process.stdout
        try:
            yield process.stdout
        finally:
            process.send_signal(signal.SIGINT)


def _timed_save(wait: Callable[[], None], save: Save) -> Cost:
    time.sleep(2)  # as a person would, and so that no work is still under way
    start = time.perf_counter()
    save()
    wait()
    return Cost(time.perf_counter() - start, 0)


@contextmanager
def watching(link: Path, output: Path) -> Iterator[Callable[[Save], Cost]]:
    """Yield a function that times a save until the new PDFs are written."""
    with _running("build", link, "-o", output, "--watch") as lines:

        def built() -> None:
            assert any(line.startswith("Watching") for line in lines)

        built()
        yield partial(_timed_save, built)


class _Browser:
    """Asks the preview for what its page would: changed parts, and the figures that are new."""

    def __init__(self, address: str, document: str) -> None:
        self._address = address
        self._query = {"document": document}
        self._figures: set[str] = set()

    def redraw(self) -> None:
        state: dict[str, Any] = json.loads(self._get(f"state?{urlencode(self._query)}"))
        html = "".join(part.get("html") or "" for part in state["parts"])
        assert html, "no part was drawn again"
        for figure in set(_FIGURE.findall(html)) - self._figures:
            self._get(figure)
            self._figures.add(figure)
        keys = ",".join(part["key"] for part in state["parts"])
        self._query |= {"after": state["version"], "have": keys}

    def _get(self, path: str) -> bytes:
        with build_opener(ProxyHandler({})).open(urljoin(self._address, path)) as response:
            return bytes(response.read())


@contextmanager
def previewing(link: Path, document: str) -> Iterator[Callable[[Save], Cost]]:
    """Yield a function that times a save until a browser has the new text and plots."""
    with _running("preview", link) as lines:
        browser = _Browser(lines.readline().split()[-1], document)
        browser.redraw()
        yield partial(_timed_save, browser.redraw)
