"""Overrides that were written for the first release, each used alone."""

import pytest

from support.links import example
from tepc.reports.tep.documents import link_documents
from tepc.reports.typeset.templates import Templates

# Each has the macros, arguments and attributes that the release's file had, and no others.
OVERRIDES = {
    "macros/findings.html.j2": """
        {% macro finding(finding, names, titled=false) %}OURS {{ finding.title }}{% endmacro %}
    """,
    "macros/prose.html.j2": """
        {% macro lettered(paragraphs, if_none, revision) %}OURS{% endmacro %}
    """,
    "macros/tables.html.j2": """
        {% macro origin_mark(value) %}{% endmacro %}
        {% macro entered_note() %}{% endmacro %}
        {% macro verdict_cell(verdict, suffix="") %}<td>OURS</td>{% endmacro %}
        {% macro ruled(table, left=0, class="") %}{% endmacro %}
        {% macro results_table(results, names=(), title="", limits=true, banded=false) %}
        {% endmacro %}
        {% macro limits_note(grid) %}{% endmacro %}
        {% macro figure(plot, caption="", class="") %}{% endmacro %}
        {% macro notes(notices) %}{% endmacro %}
        {% macro bookmark(label, minor=false) %}{% endmacro %}
        {% macro field(label, text="") %}{% endmacro %}
    """,
    "analysis/phrases.html.j2": """
        {% macro agreement(verdict) %}<td>{{ verdict.value }}</td>{% endmacro %}
        {% macro standing(diagnosis) %}OURS {{ diagnosis.ruling.value }}{% endmacro %}
    """,
    "analysis/summary.html.j2": """
        {% from "analysis/phrases.html.j2" import agreement, standing %}
        {% for checks in analysis.checks_side_by_side %}OURS {{ agreement(checks[0].verdict) }}
        {% endfor %}
        {% for diagnosis in analysis.diagnoses %}{{ standing(diagnosis) }}{% endfor %}
    """,
    "volume-1/results.html.j2": """
        {% from "macros/findings.html.j2" import finding %}
        {% for paragraph in paragraphs %}{% for each in paragraph.findings %}
        OURS {{ finding(each, names, titled=true) }}
        {% endfor %}{% endfor %}
    """,
}


@pytest.mark.parametrize("name", OVERRIDES)
def test_an_override_of_the_first_release_still_prints(tmp_path, name):
    (tmp_path / name).parent.mkdir()
    (tmp_path / name).write_text(OVERRIDES[name])
    templates = Templates(tmp_path)
    documents = link_documents(example("m-0000-retest"))
    pages = [
        templates.render(part, document)[0].html
        for document in documents
        if document.file in ("volume-1.pdf", "analysis.pdf")
        for part in (*document.lead_parts, *document.parts)
    ]
    assert any("OURS" in page for page in pages)
