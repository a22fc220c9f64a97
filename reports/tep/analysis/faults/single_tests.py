"""Tests whose failure by itself has usual causes, which Appendix C names."""

from tepc.reports.evaluate.diagnoses import Fault, Symptom
from tepc.reports.evaluate.wording import Wording
from tepc.reports.record.analysis import Rank
from tepc.reports.tep.analysis.faults.evidence import against_limit, first_few, out_of_limits
from tepc.reports.tep.analysis.faults.rule import rule, symptom
from tepc.reports.tep.analysis.site import Site


def _failure_of(test: str, rank: Rank, *measurands: str) -> Fault[Site]:
    @rule(rank, test, key=test)
    def find(site: Site, say: Wording) -> Symptom | None:
        failed = out_of_limits(site, test, *measurands)
        return symptom(say, first_few(map(against_limit, failed))) if failed else None

    return find


FAULTS = (
    _failure_of("discriminator", Rank.NOISE, "discriminator_nonlinearity", "crossover_frequency"),
    _failure_of("test_tone", Rank.CHANNEL, "level_deviation"),
    _failure_of("impulse_noise", Rank.QUALITY, "impulse_count"),
    _failure_of("crosstalk", Rank.QUALITY, "near_end_crosstalk", "far_end_crosstalk"),
    _failure_of("phase_jitter", Rank.QUALITY, "phase_jitter"),
    _failure_of("harmonic_distortion", Rank.CHANNEL, "harmonic_distortion", "harmonic_ratio"),
    _failure_of("frequency_translation", Rank.QUALITY, "frequency_translation"),
)
