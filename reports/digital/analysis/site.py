"""One station of a digital link, as the analysis sees it."""

import operator
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from tepc.reports.digital.inputs.link import DigitalLink
from tepc.reports.digital.procedures import carriers, rsl
from tepc.reports.digital.procedures.bench import Bench, readings_of
from tepc.reports.evaluate.doubts.doubt import Doubts
from tepc.reports.record.limits import Verdict
from tepc.reports.record.outcomes import Outcome
from tepc.reports.record.record import Record
from tepc.reports.record.results import Measurand, Result, Subject
from tepc.reports.record.value import Value, derive
from tepc.reports.validate.readings import receiver_subject, transmitter_subject
from tepc.reports.validate.station import other_end


@dataclass(frozen=True)
class Site:
    """A station's results. Those that have no number, or rest on a doubt, are not seen."""

    bench: Bench  # for the design
    record: Record
    doubts: Doubts

    @property
    def link(self) -> DigitalLink:
        """The link's inputs."""
        return self.bench.link

    @property
    def key(self) -> str:
        """``a`` or ``b``."""
        return self.bench.key

    @property
    def name(self) -> str:
        """The station's name."""
        return self.bench.station.name

    @property
    def far(self) -> "Site":
        """The other end."""
        return replace(self, bench=self.bench.far)

    @property
    def receivers(self) -> list[Subject]:
        """The station's receivers."""
        return [receiver_subject(name) for name in carriers.receivers(self.bench.station)]

    def sender(self, receiver: Subject) -> Subject:
        """Return the distant transmitter that a receiver hears."""
        return transmitter_subject(replace(self.bench, subject=receiver).sender)

    def opposite(self, receiver: Subject) -> Subject:
        """Return the distant receiver of the same carrier."""
        distant = self.link.stations.local(other_end(self.key))
        names = carriers.transmitters(distant), carriers.receivers(distant)
        return receiver_subject(
            carriers.counterpart(self.sender(receiver).transmitter or "", *names)
        )

    def loss(self, receiver: Subject) -> Value:
        """Return the loss measured to a receiver, less what its own lines and antenna add."""
        measured = self.record.value(self.key, rsl.KEY, receiver.key, rsl.LOSS.name)
        extra_db = replace(self.bench, subject=receiver).extra_loss_db
        return derive(operator.sub, "dB", measured, extra_db) if extra_db else measured

    def outcome(self, test: str) -> Outcome:
        """Return what a test gave here."""
        finding = self.record.finding(test)
        assert finding is not None
        return finding.at(self.key)

    def readings(self, test: str) -> Mapping[Subject, Any]:
        """Return a test's readings here, by subject."""
        return readings_of(self.link, self.key, test)

    def results(self, measurand: Measurand, subject: Subject | None = None) -> list[Result]:
        """Return the sound results of a measurand, on one subject or on all."""
        return [
            result
            for result in self.record.results.values()
            if (result.station, result.measurand) == (self.key, measurand)
            and subject in (None, result.subject)
            and result.value.known
            and not self.doubts.about(result.value)
        ]

    def result(self, measurand: Measurand, subject: Subject) -> Result | None:
        """Return a subject's result, if it is sound."""
        return next(iter(self.results(measurand, subject)), None)

    def failing(self, measurand: Measurand, subject: Subject | None = None) -> list[Result]:
        """Return those that miss a limit."""
        return [r for r in self.results(measurand, subject) if r.verdict is Verdict.FAIL]

    def passing(self, measurand: Measurand, subject: Subject | None = None) -> list[Result]:
        """Return those that meet their limits."""
        return [r for r in self.results(measurand, subject) if r.verdict is Verdict.PASS]

    def too_low(self, measurand: Measurand, subject: Subject | None = None) -> list[Result]:
        """Return the differences that miss a limit on the low side."""
        return [result for result in self.failing(measurand, subject) if number(result) < 0]


def number(result: Result) -> float:
    """Return the number of a result that a site gave."""
    assert result.value.number is not None
    return result.value.number
