import json

import pikepdf
import pytest

from support.studies import EXAMPLES, evaluated, example
from support.typewriter import plain
from tepc.reports.cli import main
from tepc.reports.read.sources import Sources
from tepc.reports.studies.build import study_document
from tepc.reports.studies.evaluate import evaluate_study
from tepc.reports.typeset.templates import Templates


def rendered(record):
    document, templates = study_document(record), Templates()
    parts_html, plots = zip(*(templates.render(p, document) for p in document.parts), strict=True)
    return [plain(part_html.html) for part_html in parts_html], [
        plot.name for part in plots for plot in part
    ]


def run(*arguments):
    with pytest.raises(SystemExit) as stopped:
        main(["study", *map(str, arguments)])
    return stopped.value.code


@pytest.mark.parametrize(
    ("name", "plots", "illustrative"),
    [
        ("geneva-steady", {"noise", "probability", "power"}, False),
        ("geneva-fading", {"noise", "probability", "power"}, True),
        ("mf-sky-wave", {"distance", "hour", "noise", "response", "probability"}, True),
        ("troposcatter", {"probability", "power"}, True),
    ],
)
def test_an_example_states_its_inputs_plots_its_result_and_concludes(name, plots, illustrative):
    record = evaluate_study(Sources(EXAMPLES), f"{name}.yaml")
    pages, drawn = rendered(record)
    assert f"frequency: {example(name)['frequency']}" in pages[0]
    assert plots <= set(drawn)
    assert record.conclusion[0] in pages[-1].replace("\N{NO-BREAK SPACE}", " ")
    assert {"Illustrative data" in page for page in pages} == {illustrative}


def test_a_users_text_stays_text(tmp_path):
    name = r"<b>{{ 6 * 7 }}\nosuch"
    content = example("troposcatter", title=name, interferers__0__name=name)
    html = "".join(rendered(evaluated(tmp_path, content))[0])
    assert "<b>{{" not in html
    assert r"Service against &lt;b&gt;{{ 6 * 7 }}\nosuch" in html


def test_the_command_writes_a_document_and_its_results(tmp_path, capsys):
    assert run(EXAMPLES / "geneva-steady.yaml", "-o", tmp_path, "--strict") == 1
    printed = capsys.readouterr()
    assert "does not meet" in printed.out
    assert not printed.err
    written = (tmp_path / "geneva-steady" / "results.json").read_bytes()
    content = json.loads(written)
    assert (content["format"], content["study"]["verdict"]) == (1, "fail")
    by_id = {result["id"]: result for result in content["results"]}
    assert by_id["availability.time_availability"]["printed"] == "94.5"
    assert by_id["availability.time_availability"]["limits"][0]["min"] == 99
    with pikepdf.open(tmp_path / "geneva-steady" / "study.pdf") as pdf:
        assert pdf.attachments["results.json"].get_file().read_bytes() == written


def test_bad_input_writes_nothing(tmp_path, capsys):
    file = tmp_path / "bad.yaml"
    file.write_text("format: 1\ntitle: T\nfrequncy: 5 MHz\nreceiver: {name: R}\n")
    assert run(file, tmp_path / "absent.yaml", tmp_path, "-o", tmp_path / "out") == 2
    said = capsys.readouterr().err
    assert f"{file}:3:1: frequncy is not a known key" in said
    assert "there is no such file" in said
    assert "not a folder" in said
    assert not (tmp_path / "out").exists()


def test_two_studies_are_not_written_to_one_folder(tmp_path, capsys):
    assert run(tmp_path / "a" / "s.yaml", tmp_path / "b" / "s.yaml", "-o", tmp_path) == 2
    assert "would both be written" in capsys.readouterr().err
