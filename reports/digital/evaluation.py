"""Evaluate a digital link: from its valid inputs to its record."""

from dataclasses import replace

from tepc.reports.digital.analysis import analyse
from tepc.reports.digital.analysis.doubts import find_doubts
from tepc.reports.digital.analysis.site import Site
from tepc.reports.digital.inputs.link import DigitalLink
from tepc.reports.digital.inputs.specifications import DigitalSpecifications
from tepc.reports.digital.prediction import predict
from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.digital.procedures.registry import JUDGING, NOT_NEEDED_HERE
from tepc.reports.digital.station_records import describe_link, describe_station
from tepc.reports.evaluate.doubts.doubt import Doubts, reader_doubts
from tepc.reports.evaluate.doubts.withholding import withheld, withheld_finding
from tepc.reports.evaluate.kind import Inputs
from tepc.reports.evaluate.page_setup import CoverDefaults, inputs_digest, page_setup
from tepc.reports.evaluate.run_tests import run_tests
from tepc.reports.record.outcomes import Finding, Status
from tepc.reports.record.record import Narrative, Record
from tepc.reports.record.results import WHOLE_STATION
from tepc.reports.validate.station import STATION_KEYS

_COVER = CoverDefaults(title="RADIO LINK ACCEPTANCE")
_SIGNERS = ("Test Engineer", "Reviewing Engineer", "Approving Authority")


def evaluate(inputs: Inputs[DigitalLink], narrative: Narrative) -> Record:
    """Predict, reduce, judge and diagnose."""
    link, sources = inputs.link, inputs.sources
    prediction = predict(link, inputs.specified(), sources)
    length = prediction.value("a", "distance")
    specified: dict[str, DigitalSpecifications] = inputs.specified(prediction)
    findings = run_tests(inputs, prediction, specified, JUDGING)
    benches = [
        Bench(link, key, "", WHOLE_STATION, sources, prediction, specified, {})
        for key in STATION_KEYS
    ]
    if "signers" not in link.report.model_fields_set:
        narrative = replace(narrative, signatories=_SIGNERS)
    setup = page_setup(link.id, link.report, link.illustrative, sources, _COVER)
    digests = sources.digests()  # once every file is read, the logo too
    record = Record(
        kind="digital",
        id=link.id,
        page_setup=setup,
        facts=describe_link(link, length),
        stations=tuple(map(describe_station, benches)),
        narrative=narrative,
        prediction=prediction,
        findings=tuple(_with_reasons(finding, link) for finding in findings),
        performance=(),
        inputs=digests,
        digest=inputs_digest(digests),
    )
    doubts = Doubts()
    find_doubts([Site(bench, record, doubts) for bench in benches])
    # A doubt takes the place of a reader's warning about the same value.
    sources.warnings[:] = [w for w in sources.warnings if not doubts.at(w.location)]
    predicted = tuple(withheld(result, doubts) for result in prediction.results)
    record = replace(
        record,
        prediction=replace(prediction, results=predicted),
        findings=tuple(withheld_finding(finding, doubts) for finding in record.findings),
    )
    analysis = analyse(inputs, [Site(bench, record, doubts) for bench in benches])
    notices = (*reader_doubts(sources), *doubts.notices, *analysis.alerts)
    return replace(record, analysis=analysis, notices=notices)


def _with_reasons(finding: Finding, link: DigitalLink) -> Finding:
    """Say why a test of the whole link is not needed at an end, if the author does not."""
    given = link.evaluation.tests.of(finding.key)
    if finding.key not in NOT_NEEDED_HERE or not given or given.not_applicable:
        return finding
    outcomes = (
        replace(at, reason=NOT_NEEDED_HERE[finding.key])
        if at.status is Status.NOT_APPLICABLE and not given.at(at.station)
        else at
        for at in finding.outcomes
    )
    return replace(finding, outcomes=tuple(outcomes))
