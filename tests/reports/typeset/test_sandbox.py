import tempfile

import pytest
from jinja2 import DictLoader
from jinja2.exceptions import SecurityError

from tepc.reports.typeset.sandbox import Sandbox, compiled_templates


@pytest.fixture
def private(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    return tmp_path


def printed(source, variant="plain", **options):
    store = compiled_templates(variant)
    sandbox = Sandbox(loader=DictLoader({"page": source}), bytecode_cache=store, **options)
    return sandbox.get_template("page").render(text="<")


def test_a_name_that_is_safe_on_one_type_stays_unsafe_on_another():
    class Harmless:
        def clear(self):
            return "done"

    template = Sandbox().from_string("{{ item.clear() }}")
    for _ in range(2):
        assert template.render(item=Harmless()) == "done"
        with pytest.raises(SecurityError):
            template.render(item=[1])


def test_a_template_is_compiled_once(private, monkeypatch):
    assert printed("{{ text }}") == "<"
    monkeypatch.setattr(Sandbox, "compile", None)
    assert printed("{{ text }}") == "<"


def test_another_source_or_variant_is_compiled_afresh(private):
    assert printed("{{ text }}") == "<"
    assert printed("{{ text }}!") == "<!"
    assert printed("{{ text }}", "escaping", autoescape=True) == "&lt;"


def test_damaged_bytecode_is_compiled_again(private):
    printed("{{ text }}")
    (stored,) = (path for path in private.rglob("*") if path.is_file())
    stored.write_bytes(stored.read_bytes()[:60])
    assert printed("{{ text }}") == "<"
