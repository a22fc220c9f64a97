"""Tests whose failure by itself has usual causes, which Appendix C names."""

from collections.abc import Sequence

from tepc.reports.evaluate.diagnoses import Fault, Symptom
from tepc.reports.record.analysis import Rank
from tepc.reports.tep.analysis.faults.evidence import against_limit, first_few, out_of_limits
from tepc.reports.tep.analysis.site import Site


def _failure_of(
    test: str,
    measurands: Sequence[str],
    *,
    title: str,
    paragraph: str,
    causes: Sequence[str],
    draft: str,
    rank: Rank = Rank.QUALITY,
) -> Fault[Site]:
    def find(site: Site) -> Symptom | None:
        if not (failed := out_of_limits(site, test, *measurands)):
            return None
        remedy = draft.format(here=site.name, there=site.distant.name)
        return Symptom(evidence=first_few(map(against_limit, failed)), causes=causes, draft=remedy)

    return Fault(test, title, paragraph, (test,), find, rank)


FAULTS = (
    _failure_of(
        "discriminator",
        ["discriminator_nonlinearity", "crossover_frequency"],
        title="A discriminator out of alignment",
        paragraph="C-10",
        rank=Rank.NOISE,
        causes=["Misalignment of the discriminator, which adds intermodulation"],
        draft="At {here}, align the discriminators for crossover at the IF and for linearity.",
    ),
    _failure_of(
        "test_tone",
        ["level_deviation"],
        title="Levels out of adjustment",
        paragraph="C-13",
        rank=Rank.CHANNEL,
        causes=["Misadjusted gains", "Components whose values have drifted"],
        draft="With a 1 kHz tone, set the levels from {there} to {here} at each test point.",
    ),
    _failure_of(
        "impulse_noise",
        ["impulse_count"],
        title="Impulse noise",
        paragraph="C-15",
        causes=["Switching or ringing equipment", "Induction from power lines", "Radiated pulses"],
        draft=(
            "At {here}, count impulses at the channel, group, supergroup and baseband in turn, "
            "to find where they enter."
        ),
    ),
    _failure_of(
        "crosstalk",
        ["near_end_crosstalk", "far_end_crosstalk"],
        title="Crosstalk",
        paragraph="C-16",
        causes=[
            "Coupling or a mismatch in the frames and cables",
            "Poor filtering in the multiplex",
            "High channel levels",
        ],
        draft="At {here}, measure crosstalk between the test points to find where it enters.",
    ),
    _failure_of(
        "phase_jitter",
        ["phase_jitter"],
        title="Phase jitter",
        paragraph="C-19",
        causes=["Power supply ripple or ringing current that modulates the carrier supplies"],
        draft="Check the ripple on the batteries and carrier supplies at {there} and {here}.",
    ),
    _failure_of(
        "harmonic_distortion",
        ["harmonic_distortion", "harmonic_ratio"],
        title="Harmonic distortion",
        paragraph="C-20",
        rank=Rank.CHANNEL,
        causes=["A channel modulator or demodulator", "A group modulator, amplifier or filter"],
        draft="Service the modems, at {there} and {here}, of the channels that distort.",
    ),
    _failure_of(
        "frequency_translation",
        ["frequency_translation"],
        title="Frequency translation",
        paragraph="C-21",
        causes=["A master oscillator that is off frequency"],
        draft="Measure and adjust the multiplex master oscillators at {there} and {here}.",
    ),
)
