"""The result record of a study, of which study.pdf and results.json are views."""

from collections.abc import Mapping
from dataclasses import dataclass

from tepc.reports.record.export import Json, envelope, notices_json, result_json
from tepc.reports.record.limits import Verdict, overall
from tepc.reports.record.page_setup import PageSetup
from tepc.reports.record.results import Result
from tepc.reports.record.sheets import Notice, Table, Worksheet


@dataclass(frozen=True)
class StudyRecord:
    """Everything that a study's document prints."""

    page_setup: PageSetup
    remarks: str
    signatories: tuple[str, ...]
    given: Table  # the inputs, as they were typed
    worksheets: tuple[Worksheet, ...]
    results: Mapping[str, Result]  # by id
    conclusion: tuple[str, ...]
    inputs: Mapping[str, str]  # each file's SHA-256, by name
    digest: str

    @property
    def verdict(self) -> Verdict:
        """Whether the service is met; "no limit" if the study has no service or no signal."""
        checks = [check for result in self.results.values() for check in result.checks]
        return overall(check.verdict for check in checks) if checks else Verdict.NO_LIMIT

    @property
    def notices(self) -> tuple[Notice, ...]:
        """The notices of every worksheet, each once."""
        return tuple(dict.fromkeys(notice for sheet in self.worksheets for notice in sheet.notices))


def study_json(record: StudyRecord) -> Json:
    """Return a study's results.json."""
    return {
        **envelope(record.digest, record.inputs),
        "study": {
            "title": record.page_setup.subject,
            "illustrative": record.page_setup.illustrative,
            "verdict": record.verdict.value,
            "conclusion": list(record.conclusion),
        },
        "results": [result_json(result) for result in record.results.values()],
        "notices": notices_json(record.notices),
    }
