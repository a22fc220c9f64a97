import pytest

from tepc.reports.read.sources import Sources


@pytest.fixture
def folder(tmp_path):
    """Return a function that writes files, as text or bytes, and gives their Sources."""

    def write(files):
        for name, content in files.items():
            path = tmp_path / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return Sources(tmp_path)

    return write
