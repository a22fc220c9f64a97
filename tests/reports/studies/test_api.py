import json

import pytest

from support.studies import EXAMPLES
from tepc.reports import InputError, study


def test_a_study_returns_what_it_wrote(tmp_path):
    file = min(EXAMPLES.glob("*.yaml"))
    built = study(str(file), str(tmp_path))
    assert set(built.files) == {tmp_path / file.stem / n for n in ("study.pdf", "results.json")}
    written = json.loads((tmp_path / file.stem / "results.json").read_bytes())
    assert built.results == written
    assert built.failed == any(result["verdict"] == "fail" for result in written["results"])


def test_a_bad_study_writes_nothing(tmp_path):
    with pytest.raises(InputError, match="there is no such file"):
        study(tmp_path / "absent.yaml", tmp_path)
    assert list(tmp_path.iterdir()) == []
