"""What a build is asked to do, and what it gives."""

import datetime
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tepc.reports.problems import Problem


@dataclass(frozen=True)
class Request:
    """Everything, beside a link's own files, that decides its documents."""

    output: Path
    templates: Path | None = None
    allow: tuple[Path, ...] = ()
    as_of: datetime.date | None = None
    archive: Path | None = None
    xlsx: bool = False  # whether the results are written as a workbook too

    def destination(self, folder: Path) -> Path:
        """Return where a link's documents go. Its id has no say in this."""
        return self.output / (folder.resolve().name or "link")


@dataclass(frozen=True)
class Report:
    """What came of checking or building a link."""

    results: dict[str, Any]
    """The content of results.json."""
    warnings: tuple[Problem, ...] = ()
    """What was doubtful, but did not stop the work."""
    files: tuple[Path, ...] = ()
    """The documents and results.json, after a build."""

    @property
    def failed(self) -> bool:
        """Whether any result misses a limit."""
        return any(result["verdict"] == "fail" for result in self.results["results"])
