"""Read, validate and evaluate a study: from its file to its record."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from tepc.calc.planning.levels import Level
from tepc.reports.evaluate.page_setup import inputs_digest, page_setup
from tepc.reports.evaluate.planning.result_sheet import ResultSheet
from tepc.reports.read.nodes import NodeList, NodeMap, Scalar
from tepc.reports.read.sources import Sources
from tepc.reports.read.yaml.files import read_yaml
from tepc.reports.record.results import Subject, slug
from tepc.reports.record.sheets import Worksheet, table
from tepc.reports.studies.availability import overall_availability
from tepc.reports.studies.conclusion import conclusion
from tepc.reports.studies.inputs import Study
from tepc.reports.studies.noise import external_noise
from tepc.reports.studies.receiving import operating_threshold, receiving_system
from tepc.reports.studies.record import StudyRecord
from tepc.reports.studies.signal_ratios import against_interferer, against_noise, signal_to_noise
from tepc.reports.studies.signals import signal_level
from tepc.reports.validate.errors import validate
from tepc.reports.validate.link import refuse_newer_format
from tepc.reports.validate.model import Scope

_PRINTED_ELSEWHERE = ("format", "title", "illustrative", "remarks", "report")


def evaluate_study(sources: Sources, name: str) -> StudyRecord:
    """Return the record of the study in a file, or raise all that is wrong with its keys."""
    scope = Scope(sources)
    node = read_yaml(sources, name, errors=scope.errors)
    refuse_newer_format(node)
    study = validate(Study, node, scope)
    assert isinstance(node, NodeMap)
    sheets = list(_sheets(study, sources))
    results = {result.id: result for sheet in sheets for result in sheet.results}
    make_up = page_setup(study.title, study.report, study.illustrative, sources)
    digests = sources.digests()
    return StudyRecord(
        page_setup=make_up,
        remarks=study.remarks,
        signatories=study.report.signatories,
        given=table("", ("Part", "As given"), _typed(node)),
        worksheets=tuple(_numbered(sheets)),
        results=results,
        conclusion=conclusion(study, results),
        inputs=digests,
        digest=inputs_digest(digests),
    )


def _sheets(study: Study, sources: Sources) -> Iterator[ResultSheet]:
    """Yield the worksheets that the inputs call for, each after those that it draws on."""
    wanted, sender = Level(0.0), None
    if study.signal:
        sheet = ResultSheet(title="Wanted signal", test="signal")
        wanted, sender = signal_level(sheet, study, study.signal, sources)
        yield sheet
    if study.noise is None:
        return
    sheet = ResultSheet(title="Receiving system and operating threshold", test="threshold")
    noise, external = external_noise(study, study.noise, sources)
    if study.noise.model_fields_set == {"antenna_temperature"}:  # too little for its own page
        sheet.lines, sheet.results = noise.lines, noise.results
    else:
        yield noise
    system = receiving_system(sheet, study, external)
    if (service := study.service) is None:
        yield sheet
        return
    required_db = operating_threshold(sheet, study, service, system)
    yield sheet
    causes = {"Noise": signal_to_noise(service, wanted, system.noise, required_db)}
    yield against_noise(study, service, causes["Noise"])
    for interferer in study.interferers:
        assert study.signal is not None
        subject = Subject(slug(interferer.name), interferer.name, "interferer")
        sheet = ResultSheet(
            title=f"Unwanted signal: {interferer.name}", test="unwanted", subject=subject
        )
        unwanted, _ = signal_level(sheet, study, interferer, sources)
        yield sheet
        sheet = ResultSheet(
            title=f"Service against {interferer.name}", test="interference", subject=subject
        )
        causes[f"Interference from {interferer.name}"] = against_interferer(
            sheet, service, (study.signal, interferer), (wanted, unwanted)
        )
        yield sheet
    yield overall_availability(study, service, causes, sender)


def _numbered(sheets: list[ResultSheet]) -> Iterator[Worksheet]:
    """Number the worksheets, but for those of the handbook, which keep their own numbers."""
    numbers = count(1)
    for working in sheets:
        for sheet in (*working.supporting, working.worksheet()):
            yield sheet if sheet.number else replace(sheet, number=str(next(numbers)))


def _typed(node: NodeMap, path: tuple[str, ...] = ()) -> Iterator[tuple[str, str]]:
    """Yield a row for each mapping of the file: where it stands, and its values as typed."""
    values, nested = [], list[tuple[str, NodeMap]]()
    for key, value in node.items():
        if not path and key in _PRINTED_ELSEWHERE:
            continue
        name = key.replace("_", " ")
        items = list(value) if isinstance(value, NodeList) else [value]
        maps = [item for item in items if isinstance(item, NodeMap)]
        nested += [(f"{name} {n}" if maps[1:] else name, item) for n, item in enumerate(maps, 1)]
        if texts := [" / ".join(i.strip().splitlines()) for i in items if isinstance(i, Scalar)]:
            values.append(f"{name}: {', '.join(texts)}")
    if values:
        yield ", ".join(path).capitalize() or "Study", "; ".join(values)
    for name, item in nested:
        yield from _typed(item, (*path, name))
