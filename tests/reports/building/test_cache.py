import os

import pytest

from tepc.reports.cache import Cache


@pytest.fixture
def cache(tmp_path):
    return Cache(tmp_path, largest_bytes=1000)


def test_an_entry_comes_back(cache):
    cache.put("key", b"content")
    assert (cache.get("key"), cache.get("other")) == (b"content", None)


@pytest.mark.parametrize(
    "damage", [lambda b: b[:-1], lambda b: b"", lambda b: b + b"x", lambda b: b[:-1] + b"!"]
)
def test_a_damaged_entry_is_a_miss(cache, damage):
    cache.put("key", b"content")
    [file] = cache.folder.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert cache.get("key") is None


def test_a_whole_entry_under_another_name_is_a_miss(cache):
    cache.put("one", b"1")
    [one] = cache.folder.iterdir()
    cache.put("two", b"2")
    [two] = set(cache.folder.iterdir()) - {one}
    two.write_bytes(one.read_bytes())
    assert cache.get("two") is None


def test_pruning_keeps_the_bound_and_what_was_used_last(cache):
    for number in range(6):
        cache.put(str(number), bytes(300))
    for file in cache.folder.iterdir():
        os.utime(file, (0, 0))
    cache.get("0")
    cache.prune()
    assert sum(file.stat().st_size for file in cache.folder.iterdir()) <= 1000
    assert cache.get("0") == bytes(300)


def test_a_cache_that_cannot_be_written_is_only_a_miss(tmp_path):
    (tmp_path / "file").touch()
    cache = Cache(tmp_path / "file" / "cache")
    cache.put("key", b"content")
    assert cache.get("key") is None
