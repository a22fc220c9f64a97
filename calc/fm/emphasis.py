"""Pre-emphasis, the pivot frequency and the carrier dropout tone (CCP 702-1, B-4 and B-5d)."""

import math
from dataclasses import dataclass
from enum import StrEnum

from tepc.calc.decibels import from_db, to_db

CARRIER_NULL_INDEX = 2.405  # the first zero of the Bessel function J0
CCIR_RESONANCE_RATIO = 1.25
CCIR_WORKSHEET_ALLOWANCE_DB = 3.0
_MEAN_STEPS = 200


class EmphasisKind(StrEnum):
    """The families of pre-emphasis network."""

    NONE = "none"
    CCIR = "ccir"
    REL = "rel"
    TIME_CONSTANT = "time-constant"


@dataclass(frozen=True, kw_only=True)
class Emphasis:
    """A pre-emphasis network, and the baseband that it serves."""

    kind: EmphasisKind
    low_khz: float
    high_khz: float
    time_constant_us: float | None = None

    def __post_init__(self) -> None:
        if not 0 <= self.low_khz < self.high_khz:
            raise ValueError(f"{self.low_khz:g} to {self.high_khz:g} kHz is not a baseband")
        if self.kind is EmphasisKind.TIME_CONSTANT and not self.time_constant_us:
            raise ValueError(f"a time constant of {self.time_constant_us} µs defines no network")

    def gain_db(self, frequency_khz: float) -> float:
        """Return the pre-emphasis improvement I_p at a baseband frequency (B-4c to B-4e)."""
        ratio = frequency_khz / self.high_khz
        if self.kind is EmphasisKind.CCIR:
            return _ccir_gain_db(ratio)
        if self.kind is EmphasisKind.REL:
            return to_db(1 + 15 * ratio**2)
        if self.kind is EmphasisKind.TIME_CONSTANT and self.time_constant_us:
            return to_db(1 + (2e-3 * math.pi * frequency_khz * self.time_constant_us) ** 2)
        return 0.0

    @property
    def resonance_khz(self) -> float:
        """f_r, at which a CCIR network for this baseband resonates."""
        return CCIR_RESONANCE_RATIO * self.high_khz

    @property
    def pivot_khz(self) -> float | None:
        """The frequency at which the gain equals its mean over the baseband; None if it is flat.

        Paragraph B-4d puts the CCIR pivot at 0 dB, but its own definition of the pivot and the
        figures of Table B-2 both call for the mean.
        """
        if self.kind is EmphasisKind.NONE:
            return None
        low, high = self.low_khz, self.high_khz
        if self.kind is not EmphasisKind.CCIR:
            return math.sqrt((high**3 - low**3) / (3 * (high - low)))
        step = (high - low) / _MEAN_STEPS
        gains = (from_db(self.gain_db(low + (i + 0.5) * step)) for i in range(_MEAN_STEPS))
        return high * _ccir_frequency_ratio(to_db(math.fsum(gains) / _MEAN_STEPS))

    @property
    def rated_gain_db(self) -> float:
        """The gain at the frequency for which the per-channel deviation is rated.

        That is the pivot, except that CCIR equipment is rated at the curve's 0 dB (B-5d(1)).
        """
        pivot_khz = None if self.kind is EmphasisKind.CCIR else self.pivot_khz
        return 0.0 if pivot_khz is None else self.gain_db(pivot_khz)

    @property
    def top_channel_allowance_db(self) -> float:
        """What the noise worksheets (Figures B-6 to B-9) allow for emphasis in the top channel.

        They take 3 dB for CCIR emphasis, where its curve gives 4.0 dB. Other networks get
        their curve's gain over the rated deviation.
        """
        if self.kind is EmphasisKind.CCIR:
            return CCIR_WORKSHEET_ALLOWANCE_DB
        return self.gain_db(self.high_khz) - self.rated_gain_db

    def flat_peak_deviation_khz(self, deviation_rms_khz: float) -> float:
        """Return D_p, the peak deviation of a test tone at zero pre-emphasis (B-5d(1))."""
        return math.sqrt(2) * deviation_rms_khz * math.pow(10, -self.rated_gain_db / 20)

    def dropout_level_dbm0(self, *, tone_khz: float, deviation_rms_khz: float) -> float:
        """Return the level at which a tone first nulls the carrier of a correctly set modulator.

        Paragraphs B-4c and B-4f: any tone will do once its emphasis is allowed for.
        """
        peak_khz = self.flat_peak_deviation_khz(deviation_rms_khz)
        return 20 * math.log10(CARRIER_NULL_INDEX * tone_khz / peak_khz) - self.gain_db(tone_khz)


def flat_dropout_tone_khz(deviation_rms_khz: float) -> float:
    """Return the tone that first nulls the carrier at 0 dBm0 without pre-emphasis (B-4b)."""
    return math.sqrt(2) * deviation_rms_khz / CARRIER_NULL_INDEX


def _ccir_gain_db(frequency_ratio: float) -> float:
    """The curve of paragraph B-4d, cleared of fractions so that it holds at 0 and at resonance."""
    x = frequency_ratio / CCIR_RESONANCE_RATIO
    detuning = (1 - x**2) ** 2
    return 5 - to_db(1 + 6.9 * detuning / (detuning + 5.25 * x**2))


def _ccir_frequency_ratio(gain_db: float) -> float:
    """The inverse of the CCIR curve, below resonance."""
    excess = from_db(5 - gain_db) - 1
    detuning = math.sqrt(5.25 * excess / (6.9 - excess))  # f_r/f - f/f_r
    return CCIR_RESONANCE_RATIO * (math.hypot(detuning, 2) - detuning) / 2
