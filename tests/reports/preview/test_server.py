"""The preview over HTTP, as a process of its own."""

import io
import re
import socket
from urllib.parse import urlencode

import PIL.Image
import pytest

from support.links import EQUIPPED_LINK, write_link
from support.preview import POWERS, edit, previewing
from tepc.reports.cli import main

SHEETS = "volume-2.pdf"


@pytest.fixture(scope="module")
def preview(tmp_path_factory):
    camera = PIL.Image.Exif()
    camera[0x010F] = "Camera maker"
    PIL.Image.new("RGB", (40, 30)).save(photograph := io.BytesIO(), "JPEG", exif=camera)
    tests = POWERS + "  pictures: [{file: rack.jpg, caption: The rack}]\n"
    files = {"rack.jpg": photograph.getvalue(), "notes.txt": "private"}
    with previewing(write_link(tmp_path_factory.mktemp("link"), tests=tests, files=files)) as made:
        yield made


def html_of(state):
    return "".join(part["html"] or "" for part in state["parts"])


def test_it_shows_every_document_and_its_figures(preview):
    files = [document["file"] for document in preview.state()["documents"]]
    assert files[:3] == ["volume-1.pdf", "volume-2.pdf", "volume-3.pdf"]
    found = {}
    for file in files:
        state = preview.state(document=file)
        assert (state["document"], state["errors"]) == (file, [])
        for address in re.findall(r'src="(/figures/\w+)"', html_of(state)):
            _, headers, content = preview.get(address)
            assert "sandbox" in headers["Content-Security-Policy"]
            found[headers["Content-Type"]] = content
    assert b"<svg" in found["image/svg+xml"]
    assert b"Camera maker" not in found["image/jpeg"]


def test_each_font_of_the_stylesheet_is_served(preview):
    preview.state()
    addresses = re.findall(r'url\("(.*?)"\)', preview.get("/print.css")[2].decode())
    assert {preview.get(address)[1]["Content-Type"] for address in addresses} == {"font/ttf"}


@pytest.mark.parametrize(
    "path",
    [
        "/link.yaml",
        "/notes.txt",
        "/rack.jpg",
        "/figures/rack.jpg",
        "/fonts/../notes.txt",
        "/static",
    ],
)
def test_no_address_names_a_file(preview, path):
    assert preview.get(path)[0] == 404


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("localhost:{}", 200),
        ("127.0.0.1:{}", 200),
        ("127.0.0.1", 403),
        ("report.example:{}", 403),
        ("localhost.example:{}", 403),
    ],
)
def test_it_answers_only_to_its_own_name(preview, host, status):
    assert preview.get("/state", host.format(preview.port))[0] == status


def test_the_page_runs_only_its_own_script(preview):
    assert preview.address.startswith("http://127.0.0.1:")
    policy = preview.get("/")[1]["Content-Security-Policy"].split("; ")
    assert {"default-src 'none'", "script-src 'self'"} <= set(policy)
    assert preview.get("/state", method="POST")[0] == 501


def test_a_number_leads_to_its_input_line(preview):
    part = next(p for p in preview.state(document=SHEETS)["parts"] if "1.23" in p["html"])
    place = re.search(r'data-traced="(\d+)">1\.23<', part["html"])[1]
    query = urlencode({"document": SHEETS, "part": part["key"], "place": place})
    assert b"- {transmitter: A, power: 1.23 W}" in preview.get(f"/trace?{query}")[2]


def test_a_session_from_a_bad_start_to_ctrl_c(tmp_path):
    link = write_link(tmp_path / "link", tests=POWERS.replace("1.23 W", "1.23 kHz")) / "link.yaml"
    (overrides := tmp_path / "mine" / "binder").mkdir(parents=True)
    place = f"link.yaml:{len(EQUIPPED_LINK.splitlines()) + 5}:"
    with previewing(link.parent, "--templates", overrides.parent) as preview:
        state = preview.state(document=SHEETS)
        assert state["parts"] == []
        assert place in state["errors"][0]
        assert "power: 1.23 kHz}" in state["errors"][0]

        edit(link, "1.23 kHz", "1.23 W")
        good = preview.state(lambda state: not state["errors"], document=SHEETS)
        have = ",".join(part["key"] for part in good["parts"])

        edit(link, "1.23 W", "1.45 W")
        state = preview.state(html_of, document=SHEETS, have=have)
        assert ["1.45" in part["html"] for part in state["parts"] if part["html"]] == [True]

        (overrides / "cover.html.j2").write_text("<p>Ours</p>\n{{ nonsense }}")
        state = preview.state(lambda state: state["errors"], document=SHEETS)
        assert "cover.html.j2:2" in state["errors"][0]
        assert "1.45" in html_of(state)
        edit(overrides / "cover.html.j2", "{{ nonsense }}", "")
        preview.state(lambda state: "<p>Ours</p>" in html_of(state), document=SHEETS)

        link.unlink()
        state = preview.state(lambda state: state["errors"], document=SHEETS)
        assert "there is no file link.yaml" in state["errors"][0]
        assert "1.45" in html_of(state)
        assert preview.stop() == (0, "")
    assert list(link.parent.iterdir()) == []


def test_a_port_in_use_is_named(tmp_path, capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(SystemExit) as raised:
        main(["preview", str(write_link(tmp_path)), "--port", str(taken.getsockname()[1])])
    assert raised.value.code == 2
    assert re.search(r"cannot listen on port \d+: it is in use", capsys.readouterr().err)
