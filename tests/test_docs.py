import re
import runpy

import pytest

from support.cases import ROOT
from tepc.reports.read.sources import SHIPPED

DOCS = ROOT / "docs"
GENERATED = DOCS / "reference/keys"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
FOR_USERS = [
    p for p in PAGES if {"tutorials", "how-to", "reference"} & {*p.relative_to(ROOT).parts}
]


def read(page):
    return page.read_text(encoding="utf-8")


def name(page):
    return page.relative_to(ROOT).as_posix()


def links(page):
    """Return each link within the project, as its file and its anchor."""
    found = re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", read(page))
    return [((page.parent / file).resolve() if file else page, anchor) for file, anchor in found]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", read(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_generated_pages_are_current():
    generated = runpy.run_path(str(DOCS / "generate.py"))["pages"]()
    assert {page.name: read(page) for page in GENERATED.iterdir()} == generated, "run: make docs"


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_links_lead_to_files_and_headings(page):
    assert [file for file, _ in links(page) if not file.exists()] == []
    assert [(file, at) for file, at in links(page) if at and at not in anchors(file)] == []


def test_the_readme_leads_to_every_written_page_and_inputs_to_every_generated_one():
    listed = {file for file, _ in links(ROOT / "README.md") + links(DOCS / "reference/inputs.md")}
    assert [name(page) for page in PAGES[1:] if page not in listed] == []


@pytest.mark.parametrize("page", FOR_USERS, ids=name)
def test_a_users_page_needs_no_clone(page):
    shown = re.sub(r"(?<=\])\([^)]*\)|<!--.*-->", "", read(page))
    assert re.findall(r"pytest|`make |\.\./shared|`(?:inputs|tests|reports|calc)/", shown) == []


@pytest.mark.parametrize(
    ("file", "page"),
    [
        ("catalogue/radios.yaml", "reference/inputs.md"),
        ("snmp/radios.yaml", "reference/equipment-files.md"),
    ],
)
def test_the_manual_names_every_built_in_radio(file, page):
    radios = re.findall(r"^  (\w[^:]*):", read(SHIPPED / file), re.MULTILINE)
    text = " ".join(read(DOCS / page).split())
    assert radios
    assert [radio for radio in radios if radio not in text] == []
