"""VSWR, return loss and reflection coefficient (CCP 702-1, Appendix F, Section I)."""

import math


def vswr_from_reflection(magnitude: float) -> float:
    """Return the standing wave ratio of a reflection coefficient's magnitude."""
    if not 0 <= magnitude < 1:
        raise ValueError(f"a reflection of {magnitude:g} has no VSWR: it must be below 1")
    return (1 + magnitude) / (1 - magnitude)


def vswr_from_return_loss(return_loss_db: float) -> float:
    """Return the standing wave ratio of a return loss, which is positive."""
    if return_loss_db <= 0:
        raise ValueError(f"a return loss of {return_loss_db:g} dB has no VSWR: it must be above 0")
    return vswr_from_reflection(math.pow(10, -return_loss_db / 20))


def return_loss_db(vswr: float) -> float:
    """Return the return loss of a standing wave ratio; that of a perfect match is infinite."""
    if vswr < 1:
        raise ValueError(f"a VSWR cannot be {vswr:g}: it is 1 or more")
    return 20 * math.log10((vswr + 1) / (vswr - 1)) if vswr > 1 else math.inf


def reflection(vswr: float) -> float:
    """Return the magnitude of the reflection coefficient behind a standing wave ratio."""
    return math.pow(10, -return_loss_db(vswr) / 20)
