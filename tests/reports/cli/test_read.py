import json
import re

import pytest

from support.cases import ROOT
from tepc.reports.cli import main


@pytest.fixture
def read(tmp_path, capsys):
    def run(text, *options):
        (tmp_path / "file").write_text(text)
        with pytest.raises(SystemExit) as stop:
            main(["read", str(tmp_path / "file"), *options])
        return stop.value.code, *capsys.readouterr()

    return run


def test_the_manuals_radio_is_read(read, tmp_path):
    manual = (ROOT / "docs/reference/equipment-files.md").read_text(encoding="utf-8")
    (tmp_path / "own.yaml").write_text(manual.split("```")[1].removeprefix("yaml"))
    walk = "1.3.6.1.4.1.32473.1.2.1.3.1|2|-405\n1.3.6.1.4.1.32473.1.2.1.5.1|2|2\n"
    options = ("--radios", str(tmp_path / "own.yaml"))
    (carrier,) = json.loads(read(walk, *options, "--json")[1])["carriers"]
    assert (carrier["rsl_dbm"], carrier["mode"], carrier["power_dbm"]) == (-40.5, "16 QAM", None)
    assert re.search(r"RSL, dBm +-40.5", read(walk, *options)[1])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("5 packets transmitted, 0 received, 100% loss", {"sent": 5, "mean_ms": None}),
        ("[  5] 0.00-4.00 sec 4 MBytes 9.5 Mbits/sec receiver", {"received_mbit_per_s": 9.5}),
        (
            '[{"period-end-time": "2024-05-01T10:15Z", "performance-data": {"unavailability": 9}}]',
            {"es": None, "uas": 9, "available_s": 891},
        ),
    ],
)
def test_a_file_is_known_by_its_content(read, text, expected):
    assert expected.items() <= json.loads(read(text, "--json")[1]).items()
    assert read(text)[1].startswith("Kind")


@pytest.mark.parametrize(
    ("text", "cause"), [("", "empty"), ("time,rsl\n", "not an SNMP walk"), ("[" * 999, "nested")]
)
def test_other_files_are_refused(read, text, cause):
    code, _, error = read(text)
    assert code == 2
    assert cause in error
