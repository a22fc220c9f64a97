"""A link's last good report, and what is wrong with its inputs now."""

import datetime
import logging
import secrets
import threading
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from tepc.reports.compiler import Evaluated
from tepc.reports.fingerprint import tree_digest
from tepc.reports.load import load
from tepc.reports.preview.figures import key_of
from tepc.reports.preview.input_lines import InputLines
from tepc.reports.preview.origins import Origins
from tepc.reports.preview.pages import Pages, pages_of
from tepc.reports.preview.panels import problems_html, traces_html
from tepc.reports.preview.tracing import TracingTemplates
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read.memory import RememberingSources
from tepc.reports.record.pictures import Image
from tepc.reports.record.plots import Plot
from tepc.reports.record.record import Record
from tepc.reports.retests.revisions import evaluate_revision
from tepc.reports.typeset.parts import STYLESHEET, Document

_MOST_PROBLEMS = 50


@dataclass(frozen=True)
class _Edition:
    """The report of one save. A document is rendered when it is first asked for."""

    record: Record
    documents: dict[str, Document]  # by file name
    templates: TracingTemplates
    css: str
    origins: Origins
    lines: InputLines
    pages: dict[str, Pages] = field(default_factory=dict)


class LiveReport:
    """What the server shows. One thread calls ``refresh``, and any others the rest."""

    def __init__(
        self,
        folder: Path,
        allow: Sequence[Path] = (),
        overrides: Path | None = None,
        as_of: datetime.date | None = None,
    ) -> None:
        self._folder, self._allow, self._overrides, self._as_of = folder, allow, overrides, as_of
        self._changed = threading.Condition()
        self._version = ""  # random, so that a page left open notices a new server
        self._edition: _Edition | None = None
        self._shown: dict[str, tuple[_Edition, Pages]] = {}  # each document as last rendered
        self._templates: tuple[str, TracingTemplates] | None = None
        self._errors: list[Problem] = []
        self._warnings: Sequence[Problem] = ()
        self._sources = RememberingSources(folder)  # of the last good report
        self._lines = InputLines(self._sources)

    def refresh(self) -> None:
        """Read the link again, and wake those who wait for it."""
        sources = RememberingSources(self._folder, self._allow, self._sources)
        with self._changed:
            self._errors = []
            with _gathering(self._errors):
                with sources.showing_paths():
                    inputs = load(sources, self._as_of)
                    record = evaluate_revision(inputs)
                self._warnings = Evaluated(inputs.kind, record, sources).warnings
                self._sources = sources
                templates = self._current_templates()
                self._edition = _Edition(
                    record,
                    {document.file: document for document in inputs.kind.documents(record)},
                    templates,
                    templates.source(STYLESHEET),
                    Origins(inputs, record),
                    InputLines(sources),
                )
            is_good = self._edition is not None and not self._errors
            self._lines = self._edition.lines if self._edition and is_good else InputLines(sources)
            self._version = secrets.token_hex(4)
            self._changed.notify_all()

    def wait(self, version: str, seconds: float) -> None:
        """Return once there is another version than this, or after so long."""
        with self._changed:
            self._changed.wait_for(lambda: self._version not in ("", version), seconds)

    def state(self, file: str, have: Collection[str] = ()) -> dict[str, Any]:
        """Return a document, or else the first, without the HTML of the parts that are had."""
        with self._changed:
            errors, edition = list(self._errors), self._edition
            state: dict[str, Any] = {"version": self._version, "documents": [], "parts": []}
            if edition:
                file = file if file in edition.documents else next(iter(edition.documents))
                with _gathering(errors):
                    self._render(edition, file)
                state |= _heading(edition, file)
            if file in self._shown:
                state |= _content(*self._shown[file], have)
            warnings = () if errors else self._warnings
            return state | {
                "errors": problems_html(errors[:_MOST_PROBLEMS], self._lines),
                "error_count": len(errors),
                "warnings": problems_html(warnings, self._lines),
            }

    def stylesheet(self) -> str:
        """Return print.css."""
        return self._edition.css if self._edition else ""

    def figure(self, key: str) -> Plot | Image | None:
        """Return a figure of any document that has been shown."""
        sheets = (sheet for _, pages in list(self._shown.values()) for sheet in pages.sheets)
        return next((sheet.figures[key] for sheet in sheets if key in sheet.figures), None)

    def trace(self, file: str, part: str, place: str, result: str) -> str | None:
        """Return, as HTML, what stands behind a result or behind the nth number of a part."""
        with self._changed:
            if file not in self._shown:
                return None
            edition, pages = self._shown[file]
            printed = (enumerate(sheet.values) for sheet in pages.sheets if sheet.key == part)
            values = (group for n, group in next(printed, ()) if str(n) == place)
            traces = list(map(edition.origins.of, next(values, ())))
            if result in edition.record.results:
                traces = [edition.origins.of_result(edition.record.results[result])]
            return traces_html(traces, edition.record, edition.lines)

    def _render(self, edition: _Edition, file: str) -> None:
        if file not in edition.pages:
            edition.pages[file] = pages_of(edition.documents[file], edition.templates)
        self._shown[file] = edition, edition.pages[file]

    def _current_templates(self) -> TracingTemplates:
        """Return the templates, compiled again only if an override has changed."""
        saved = tree_digest([self._overrides]) if self._overrides else ""
        if self._templates is None or self._templates[0] != saved:
            self._templates = saved, TracingTemplates(self._overrides)
        return self._templates[1]


def _heading(edition: _Edition, file: str) -> dict[str, Any]:
    return {
        "link": edition.record.page_setup.subject,
        "verdict": edition.record.judgement.verdict.value,
        "documents": [{"file": d.file, "title": d.title} for d in edition.documents.values()],
        "document": file,
    }


def _content(edition: _Edition, pages: Pages, have: Collection[str]) -> dict[str, Any]:
    parts = [
        {"key": s.key, "indexed": s.indexed, "html": None if s.key in have else s.html}
        for s in pages.sheets
    ]
    return {"parts": parts, "stamp": pages.stamp, "paper": pages.paper, "css": key_of(edition.css)}


@contextmanager
def _gathering(errors: list[Problem]) -> Iterator[None]:
    """Note whatever goes wrong, since the next save may put it right."""
    try:
        yield
    except InputError as error:
        errors.extend(error.problems)
    except OSError as error:
        cause = f"{error.strerror or error}."
        errors.append(Problem(Location(str(error.filename or "tepc")), cause, "Save again."))
    except Exception as error:
        logging.getLogger(__name__).exception("The report could not be made.")
        cause = f"the report could not be made, through a fault in tepc: {error!r}."
        errors.append(Problem(Location("tepc"), cause, "The terminal shows where it arose."))
