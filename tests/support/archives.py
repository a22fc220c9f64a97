"""Baselines for tests, with a few prepared bytes in place of their documents."""

from dataclasses import replace
from unittest import mock

from support.links import EQUIPPED_LINK, write_link
from tepc.reports.archive import store
from tepc.reports.archive.saving import deposit_of
from tepc.reports.compiler import evaluate_link
from tepc.reports.record.export import dumps
from tepc.reports.tep import kind
from tepc.reports.tep.kind import KIND


def measured_link(folder, *, link_id="L-1", end="1975-05-01", power=1.0, rsl=-40, more=""):
    """Write a link whose North transmitter must give 0.8 W."""
    link = EQUIPPED_LINK.replace("id: L-1", f"id: {link_id}") + (
        "limits:\n"
        "  output_power: {min: 0.8 W, source: Test order}\n"
        "evaluation:\n"
        f"  end: {end}\n"
        "  tests:\n"
        f"    transmitter_power: {{a: {{readings: [{{transmitter: A, power: {power} W}}]}}}}\n"
    )
    if rsl is not None:
        link += f"    rsl: {{b: {{readings: [{{receiver: A, median: {rsl} dBm}}]}}}}\n"
    return write_link(folder, link + more)


def prepared(link, allow=()):
    """Return a link's deposit, and stand-ins for its documents."""
    deposit = deposit_of(evaluate_link(link, allow), {})
    return deposit, {"volume-1.pdf": b"%PDF" * 4000, "results.json": dumps(deposit.results)}


def store_link(archive, link, allow=()):
    return store.add(archive, *prepared(link, allow))[0]


def only_documents(*files):
    """Have a link compile to these documents alone, which saves seconds of typesetting."""
    every = KIND.documents

    def some(record):
        return [document for document in every(record) if document.file in files]

    return mock.patch.object(kind, "KIND", replace(KIND, documents=some))


def contents(folder):
    """Return every file beneath a folder, but for those in hidden folders."""
    paths = (path for path in folder.rglob("*") if path.is_file())
    named = {path.relative_to(folder).as_posix(): path for path in paths}
    return {name: path.read_bytes() for name, path in named.items() if "/." not in f"/{name}"}


def overwrite(path, content):
    """Change a file of a bag, which is read-only."""
    path.chmod(0o644)
    path.write_bytes(content)
