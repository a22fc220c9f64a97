"""What the VSWR test has to say of its readings, in words."""

from collections.abc import Iterator, Sequence

from tepc.reports.problems import Location
from tepc.reports.read.instruments import ReflectionTrace
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import format_number

_NORMALISED_OHMS = 1.0  # a trace referred to a waveguide's own impedance


def of_trace(trace: ReflectionTrace, line: str, ohms: float, at: Location) -> Iterator[Notice]:
    """Yield the doubts that an analyser's file raises, for a line of so many ohms."""
    if trace.is_cut_short:
        end = _megahertz([trace.frequency_hz[-1] / 1e6])
        text = f"The analyser's file for the {line} seems to be cut short, at {end}."
        yield Notice(Concern.DOUBT, text, "Copy it from the analyser again.", at)
    if trace.has_rival:
        text = f"The analyzer's file for the {line} holds traces that differ. The first is used."
        yield Notice(Concern.DOUBT, text, "Save the measured trace alone.", at)
    if trace.worse_column:
        text = (
            f'The trace of the {line} is taken from the column "{trace.column}" of its file, but '
            f'"{trace.worse_column}" could be the measured one, and is worse.'
        )
        mend = "Head the measured column VSWR or Return loss (dB), and any limit Limit."
        yield Notice(Concern.DOUBT, text, mend, at)
    elif trace.other_columns:
        others = " or ".join(f'"{heading}"' for heading in trace.other_columns)
        text = f'The trace of the {line} is the column "{trace.column}" of its file, not {others}.'
        yield Notice(Concern.REMARK, text)
    if trace.is_mixed_mode:
        text = (
            f"The trace of the {line} is mixed-mode: it is the reflection of two ports together, "
            "not that of one line."
        )
        mend = "The file has [Mixed-Mode Order]. Save the single-ended S parameters."
        yield Notice(Concern.DOUBT, text, mend, at)
    if trace.reference_ohms is not None and trace.reference_ohms not in (ohms, _NORMALISED_OHMS):
        stated = format_number(trace.reference_ohms)
        text = f"The trace of the {line} is referred to {stated} Ω, not {format_number(ohms)} Ω."
        mend = f"Save it again for the line's impedance or, if it is so, add impedance: {stated} Ω."
        yield Notice(Concern.DOUBT, text, mend, at)


def off_scale(line: str) -> Notice:
    """Return the doubt about a line that returns all that is sent."""
    text = (
        f"The {line} reflects as much as is sent into it, or more. Check the instrument's "
        "calibration and its connection, then look for an open or a short circuit."
    )
    return Notice(Concern.DOUBT, text, "Calibrate at the end of the test cable, and measure again.")


def whole_sweep(line: str) -> Notice:
    """Return the remark on a sweep for which no working band is known."""
    return Notice(Concern.REMARK, f"No band is given for the {line}, so its whole sweep is judged.")


def band_missed(line: str, reason: str) -> Notice:
    """Return the shortfall of a sweep that does not span its band."""
    return Notice(Concern.INCOMPLETE, f"The sweep of the {line} misses its band: {reason} MHz.")


def not_shown(line: str) -> Notice:
    """Return the alert for a limit that a partial sweep cannot show to be met."""
    text = f"The VSWR of the {line} is not known over the whole of its working band."
    return Notice(Concern.UNJUDGED, text, "Sweep the whole band, with a reading in each channel.")


def channels_left_out(line: str, carriers_mhz: Sequence[float], at: Location) -> Notice:
    """Return the alert for a stated band that lacks some of the line's own frequencies."""
    text = f"The band taken for the {line} leaves out {_megahertz(carriers_mhz)}, which it carries."
    return Notice(Concern.UNJUDGED, text, "Widen band, or leave it out.", at)


def _megahertz(frequencies: Sequence[float]) -> str:
    return f"{' and '.join(format_number(round(mhz, 3)) for mhz in frequencies)} MHz"
