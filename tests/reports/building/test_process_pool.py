"""No message between the pool's processes is long enough to be cut by a worker's death."""

import pickle
import random
import select
from multiprocessing import get_context

import pytest

from tepc.reports.building.process_pool import ProcessPool, _run

LONG = random.Random(0).randbytes(500_000)


@pytest.mark.parametrize("size", [0, 2900, 3100, len(LONG)])
def test_a_result_of_any_length_takes_one_write(tmp_path, size):
    message = pickle.dumps(_run(tmp_path, (bytes, (LONG[:size],), {})))
    assert len(message) < select.PIPE_BUF - 500  # the pool adds its own wrapping
    assert pickle.loads(message) == LONG[:size]


@pytest.mark.parametrize("folder", ["", "not there"])
def test_long_jobs_come_back_whole_and_leave_no_file(tmp_path, folder):
    with ProcessPool(tmp_path / folder, 1, get_context("spawn")) as pool:
        assert pool.submit(bytes.hex, LONG, sep=" ").result() == LONG.hex(" ")
    assert not list(tmp_path.iterdir())
