"""Errored, severely errored and unavailable seconds of one direction. ITU-T G.826 and G.821.

The definitions are as test sets' manuals give them. Three rules are our own: a record starts
available, it keeps its last proven state at its end, and missing seconds are left out, so that
the seconds on either side of a gap count as consecutive.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tepc.calc.digital._checks import require_not_negative
from tepc.calc.propagation.free_space import Array, require_positive

_Flags = NDArray[np.bool_]

_SECONDS_TO_CHANGE_STATE = 10


@dataclass(frozen=True, slots=True, kw_only=True)
class ErrorCounts:
    """The totals of a period. ES, SES and BBE are those of available time only.

    A ratio is None where there is nothing to divide by.
    """

    measured_s: int
    uas: int
    es: int
    ses: int
    bbe: int | None = None
    background_blocks: int | None = None
    """All blocks in the available seconds that are not SES."""

    def __post_init__(self) -> None:
        require_not_negative(measured_s=self.measured_s, uas=self.uas, es=self.es, ses=self.ses)
        require_not_negative(bbe=self.bbe or 0, background_blocks=self.background_blocks or 0)

    @property
    def available_s(self) -> int:
        """Never negative, though a radio may count 901 UAS in 900 s."""
        return max(self.measured_s - self.uas, 0)

    @property
    def availability_percent(self) -> float | None:
        return _ratio(100 * self.available_s, self.measured_s)

    @property
    def esr(self) -> float | None:
        return _ratio(self.es, self.available_s)

    @property
    def sesr(self) -> float | None:
        return _ratio(self.ses, self.available_s)

    @property
    def bber(self) -> float | None:
        return _ratio(self.bbe, self.background_blocks)


def _ratio(part: int | None, whole: int | None) -> float | None:
    return part / whole if part is not None and whole else None


def total_counts(periods: Iterable[ErrorCounts]) -> ErrorCounts:
    """Return the sum of periods that do not overlap. Blocks are known only if all give them."""
    periods = list(periods)
    return ErrorCounts(
        measured_s=sum(period.measured_s for period in periods),
        uas=sum(min(period.uas, period.measured_s) for period in periods),
        es=sum(period.es for period in periods),
        ses=sum(period.ses for period in periods),
        bbe=_sum_if_known([period.bbe for period in periods]),
        background_blocks=_sum_if_known([period.background_blocks for period in periods]),
    )


def _sum_if_known(counts: list[int | None]) -> int | None:
    return None if None in counts else sum(count or 0 for count in counts)


@dataclass(frozen=True, slots=True, eq=False)
class CountedSeconds:
    """A record of seconds, counted."""

    counts: ErrorCounts
    missing_s: int
    unavailable_periods: int
    severe_periods: int
    """G.828's SEP, taken as a run of 3 to 9 SES in available time."""
    unavailable: _Flags
    """For each second of the record; false where it is missing."""


def count_block_errors(
    errored_blocks: ArrayLike, *, blocks_per_s: int, defects: ArrayLike | None = None
) -> CountedSeconds:
    """Count by G.826, from the errored blocks of each second, with NaN for a missing second.

    A second is severely errored if 30 % of its blocks are, or if it is flagged in ``defects``
    (loss of signal or frame, AIS). A flagged second is never missing.
    """
    require_positive(blocks_per_s=blocks_per_s)
    errors, flagged = _record(errored_blocks, defects)
    return _count(errors, flagged | (errors / blocks_per_s >= 0.3), blocks_per_s)


def count_bit_errors(
    errored_bits: ArrayLike, *, bits_per_s: float, defects: ArrayLike | None = None
) -> CountedSeconds:
    """Count by G.821, where a second is severely errored from a BER of 10⁻³ and there is no BBE.

    Missing seconds and defects are as in ``count_block_errors``.
    """
    require_positive(bits_per_s=bits_per_s)
    errors, flagged = _record(errored_bits, defects)
    return _count(errors, flagged | (errors / bits_per_s >= 1e-3), None)


def two_way_unavailable_s(one: CountedSeconds, other: CountedSeconds) -> int:
    """Return the seconds in which either direction was unavailable, from simultaneous records."""
    sizes = one.unavailable.size, other.unavailable.size
    if sizes[0] != sizes[1]:
        raise ValueError(f"the records must be of the same seconds, not {sizes[0]} and {sizes[1]}")
    return int((one.unavailable | other.unavailable).sum())


def _record(counts: ArrayLike, defects: ArrayLike | None) -> tuple[Array, _Flags]:
    errors = np.asarray(counts, dtype=float)
    flagged = np.zeros(errors.shape, bool) if defects is None else np.asarray(defects, dtype=bool)
    if errors.ndim != 1 or flagged.shape != errors.shape:
        raise ValueError("a record needs one count, and at most one defect flag, for each second")
    wrong = errors[(errors < 0) | np.isinf(errors) | (errors > np.floor(errors))]
    if wrong.size:
        raise ValueError(f"a count of errors must be a whole number from 0, not {wrong[0]:g}")
    return errors, flagged


def _count(errors: Array, severe: _Flags, blocks_per_s: int | None) -> CountedSeconds:
    present = severe | ~np.isnan(errors)
    errors, severe = errors[present], severe[present]
    down = _unavailable(severe)
    ses = severe & ~down
    background = errors[~severe & ~down]
    counts = ErrorCounts(
        measured_s=severe.size,
        uas=int(down.sum()),
        es=int(ses.sum() + np.count_nonzero(background)),
        ses=int(ses.sum()),
        bbe=int(background.sum()) if blocks_per_s else None,
        background_blocks=background.size * blocks_per_s if blocks_per_s else None,
    )
    unavailable = np.zeros(present.size, bool)
    unavailable[present] = down
    is_ses, lengths = _runs(ses)
    return CountedSeconds(
        counts=counts,
        missing_s=present.size - severe.size,
        unavailable_periods=int(_runs(down)[0].sum()),
        severe_periods=int((is_ses & (lengths >= 3)).sum()),
        unavailable=unavailable,
    )


def _unavailable(severe: _Flags) -> _Flags:
    """Ten like seconds set the state from the first of them; a shorter run inherits it."""
    is_severe, lengths = _runs(severe)
    deciding = lengths >= _SECONDS_TO_CHANGE_STATE
    states = np.concatenate([[False], is_severe[deciding]])
    return np.repeat(states[np.cumsum(deciding)], lengths)


def _runs(flags: _Flags) -> tuple[_Flags, NDArray[np.intp]]:
    """Return the value and the length of each run of like flags."""
    starts = np.flatnonzero(np.diff(flags, prepend=~flags[:1]))
    return flags[starts], np.diff(starts, append=flags.size)
