"""A preview that runs as its own process, and a browser to open it."""

import json
import os
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager
from http.client import HTTPConnection
from urllib.parse import urlencode, urlsplit

import pytest

POWERS = """\
transmitter_power:
  a:
    - {transmitter: A, power: 1.23 W}
  b:
    - {transmitter: A, power: 0.87 W}
"""
_QUIET_BROWSER = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --disable-dev-shm-usage --window-size=1400,900"
)


class Preview:
    def __init__(self, process):
        self.process = process
        self.address = process.stdout.readline().split()[-1]
        self.port = urlsplit(self.address).port

    def get(self, path, host=None, method="GET"):
        """Return the status, headers and content of an answer."""
        connection = HTTPConnection("127.0.0.1", self.port, timeout=120)
        try:
            connection.request(method, path, headers={"Host": host} if host else {})
            answer = connection.getresponse()
            return answer.status, answer.headers, answer.read()
        finally:
            connection.close()

    def state(self, until=lambda state: True, **query):
        """Return the first state that meets a condition; a save may be seen in several steps."""
        for _ in range(5):
            state = json.loads(self.get(f"/state?{urlencode(query)}")[2])
            if state["version"] and until(state):
                return state
            query["after"] = state["version"]
        raise AssertionError(state["errors"])

    def stop(self):
        """Press Ctrl-C, and return the exit status and what was said on standard error."""
        self.process.send_signal(signal.SIGINT)
        return self.process.wait(60), self.process.stderr.read()


@contextmanager
def previewing(link, *options):
    with subprocess.Popen(
        [sys.executable, "-m", "tepc.reports.cli", "preview", link, *options],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        # A shell that runs the tests in the background would pass on its deafness to Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as process:
        try:
            yield Preview(process)
        finally:
            process.kill()


def edit(file, old, new):
    """Save a file as an editor does: a new one takes its place."""
    text = file.read_text()
    assert old in text
    (saved := file.with_name(".saving")).write_text(text.replace(old, new))
    saved.replace(file)


def chromium():
    """Start the browser. Without one the test is skipped, unless TEPC_NEEDS_BROWSER is set."""
    program, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (program and driver):
        stop = pytest.fail if os.environ.get("TEPC_NEEDS_BROWSER") else pytest.skip
        stop("chromium and chromedriver are not installed")
    from selenium import webdriver

    options = webdriver.ChromeOptions()
    options.binary_location = program
    options.set_capability("goog:loggingPrefs", {"browser": "WARNING"})
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    for flag in (*_QUIET_BROWSER.split(), *["--no-sandbox"] * is_root):
        options.add_argument(flag)
    return webdriver.Chrome(options, webdriver.ChromeService(driver))
