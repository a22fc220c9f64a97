import subprocess
import sys

import pytest

from support.links import BARE_LINK, errors_of, write_link
from tepc.reports.kinds import KINDS

LOADED = """
import sys
from tepc.reports.cli import main
try:
    main(["check", sys.argv[1]])
finally:
    print(*sys.modules)
"""


@pytest.mark.parametrize("kind", KINDS)
def test_checking_a_link_imports_its_own_kind_alone_and_no_typesetter(tmp_path, kind):
    link = write_link(tmp_path, f"{BARE_LINK}kind: {kind}\n")
    done = subprocess.run([sys.executable, "-c", LOADED, link], capture_output=True, check=True)
    modules = set(done.stdout.decode().split())
    kinds = {name for name in (*KINDS, "studies") if f"tepc.reports.{name}" in modules}
    assert kinds == {kind}
    assert not modules & {"jinja2", "matplotlib", "weasyprint"}


def test_an_unknown_kind_is_named_at_its_line(tmp_path):
    [error] = errors_of(tmp_path, f"{BARE_LINK}kind: digitl\n")
    assert "link.yaml:4:7" in error
    assert "Did you mean digital?" in error
