"""Checks on arguments, which name the one at fault."""

import math


def require_finite(**values: float) -> None:
    for name, value in values.items():
        if not math.isfinite(value):
            raise ValueError(f"{name} must be a finite number, not {value:g}")


def require_not_negative(**values: float) -> None:
    for name, value in values.items():
        if not 0 <= value < math.inf:
            raise ValueError(f"{name} must be zero or more, not {value:g}")


def require_within(least: float, most: float, /, **values: float) -> None:
    for name, value in values.items():
        if not least <= value <= most:
            raise ValueError(f"{name} must be {least:g} to {most:g}, not {value:g}")
