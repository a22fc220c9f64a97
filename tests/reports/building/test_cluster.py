"""A real Dask scheduler and two worker processes, on loopback."""

import subprocess
import sys
import time

import pytest

from support.links import BARE_LINK, write_link
from tepc.reports import InputError, build
from tepc.reports.building.builder import Builder
from tepc.reports.building.executors import cluster
from tepc.reports.building.request import Request

distributed = pytest.importorskip("distributed", reason="the cluster extra is not installed")


def until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


@pytest.fixture
def dask(tmp_path):
    """Start a Dask process, in a folder that holds none of the link's files."""
    started, elsewhere = [], tmp_path / "elsewhere"
    elsewhere.mkdir()

    def start(kind, *arguments):
        command = [sys.executable, "-m", f"distributed.cli.dask_{kind}", *map(str, arguments)]
        local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        started.append(subprocess.Popen(command + local, cwd=elsewhere, stderr=subprocess.DEVNULL))
        return started[-1]

    yield start
    for process in started:
        process.kill()
        process.wait()


def test_a_cluster_that_loses_a_worker_midway_gives_the_same_bytes(tmp_path, dask):
    link, card = write_link(tmp_path / "link", BARE_LINK), tmp_path / "scheduler.json"
    dask("scheduler", "--port", 0, "--scheduler-file", card)
    until(card.exists)
    with distributed.Client(scheduler_file=card, set_as_default=False) as client:
        address = client.scheduler.address
        with pytest.raises(InputError, match="has no workers"), cluster(address):
            pass
        workers = [dask("worker", address, "--nthreads", 2, "--no-nanny") for _ in range(2)]
        client.wait_for_workers(2, timeout=120)

        def kill_one_at_work():
            yield link  # by the time that the builder asks for the next, its parts are submitted
            until(lambda: all(client.processing().values()))
            workers[0].kill()

        with Builder(Request(tmp_path / "far"), scheduler=address) as builder:
            [(_, report)] = builder.build(kill_one_at_work())
        assert len(client.nthreads()) == 1
    near = build(link, tmp_path / "near")
    assert [f.read_bytes() for f in report.files] == [f.read_bytes() for f in near.files]
