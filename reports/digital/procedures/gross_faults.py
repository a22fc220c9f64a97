"""Bounds beyond which a result is a gross fault, whatever limits are printed. All are ours."""

from collections.abc import Iterator

from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.record.limits import Basis, Limit, Verdict, judge
from tepc.reports.record.results import Result
from tepc.reports.record.sheets import Concern, Notice

_BOUNDS: dict[str, tuple[float | None, float | None]] = {
    "median_rsl": (-95, -15),  # no receiver works below the first; most overload above the second
    "rsl_difference": (-20, None),  # a side lobe, or crossed polarization
    "measured_margin": (3, None),
    "snr": (5, None),  # too little for QPSK
    "snr_margin": (0, None),
    "measured_xpd": (10, None),
    "soak_availability": (90, None),
    "bber": (None, 1e-3),  # five times what is customary from end to end
    "throughput": (0.001, None),
    "ping_loss": (None, 10),
    "service_loss": (None, 10),
    "service_delay_variation": (None, 100),
    "udp_jitter": (None, 100),
}


def gross_faults(result: Result, bench: Bench) -> Iterator[Notice]:
    """Yield a notice if a result that fails no limit is beyond its bound.

    A limit that the user wrote, and that the result meets, overrules the bound.
    """
    ends = _BOUNDS.get(result.measurand.name)
    allowed = any(c.limit.written and c.verdict is Verdict.PASS for c in result.checks)
    if ends is None or allowed or result.verdict is Verdict.FAIL:
        return
    bound = Limit(Basis.STANDARD, "", result.measurand.unit, *ends)
    if judge(result.value, bound).verdict is Verdict.FAIL:
        where = f" ({result.point.label})" if result.point.label else ""
        text = (
            f"The {result.measurand.label}{where} is {result.value}. That is a gross fault: "
            f"this report's own bound is {bound}."
        )
        yield Notice(Concern.FAULT, text, "Check the reading and its unit, then the equipment.")
