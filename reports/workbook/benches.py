"""What the tests of a link will be judged against, before any reading is taken."""

from collections.abc import Iterable
from dataclasses import replace

from tepc.reports.evaluate.kind import Inputs
from tepc.reports.evaluate.procedure import Bench, Item, Procedure
from tepc.reports.record.record import Record
from tepc.reports.retests.history import History
from tepc.reports.validate.link import Link
from tepc.reports.validate.readings import Reading, Session, Sessions

_KEY = "stand_in"


def before_testing(inputs: Inputs[Link]) -> tuple[Record, dict[str, Bench]]:
    """Return the link's record without readings, and the bench at each station.

    A kind sets up its benches while it evaluates, so it is given one more test, which keeps them.
    """
    benches: dict[str, Bench] = {}

    def keep(_: Reading, bench: Bench) -> Iterable[Item]:
        benches[bench.key] = bench
        return ()

    stand_in = Procedure(
        key=_KEY, number="", title="", method="", reading=Reading, measurands=(), reduce=keep
    )
    session = Session[Reading].model_construct(readings=(Reading.model_construct(),))
    sessions = Sessions[Reading].model_construct(a=session, b=session)
    evaluation = inputs.link.evaluation
    tests = type(evaluation.tests).model_construct().model_copy(update={_KEY: sessions})
    emptied = evaluation.model_copy(update={"tests": tests, "diagnoses": {}})
    link = inputs.link.model_copy(update={"evaluation": emptied})
    kind = replace(inputs.kind, procedures=(*inputs.kind.procedures, stand_in))
    narrative = History(link, inputs.kind).author_text.narrative(link)
    return kind.evaluate(replace(inputs, kind=kind, link=link), narrative), benches
