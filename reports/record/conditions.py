"""The conditions of a measurement: those that a limit is stated for, or that a test was made in."""

from dataclasses import dataclass

from tepc.calc.loading import LoadingLaw
from tepc.reports.record.value import format_number
from tepc.reports.record.wording import upper_first

_LAWS = {
    None: "the design loading",
    LoadingLaw.DCA: "DCA loading",
    LoadingLaw.CCIR: "CCIR loading",
    LoadingLaw.CCIR_TWO_THIRDS: "CCIR two-thirds loading",
}


@dataclass(frozen=True, slots=True)
class Loading:
    """A white noise loading: by a law, or as a level. With neither it is the link's own law."""

    law: LoadingLaw | None = None
    dbm0: float | None = None
    per_channel: bool = False

    def __str__(self) -> str:
        if self.dbm0 is None:
            return _LAWS[self.law]
        each = " per channel" if self.per_channel else ""
        return f"a loading of {format_number(self.dbm0)} dBm0{each}"


DESIGN_LOADING = Loading()
DCA_LOADING = Loading(LoadingLaw.DCA)
CCIR_LOADING = Loading(LoadingLaw.CCIR)


@dataclass(frozen=True, slots=True)
class Conditions:
    """How a value is measured. ``None`` is "any" in a limit, and "not known" in a result."""

    loading: Loading | None = None
    tone_dbm0: float | None = None
    rsl_dbm: float | None = None
    bit_rate_bps: float | None = None
    duration_h: float | None = None  # in a limit, the least
    bits: float | None = None  # likewise
    loop: str | None = None  # "rf" or "if"
    channels: int | None = None  # that share the loading, if not the whole baseband's

    def __str__(self) -> str:
        figures = (
            ("with a tone of {} dBm0", self.tone_dbm0),
            ("at an RSL of {} dBm", self.rsl_dbm),
            ("at {} b/s", self.bit_rate_bps),
            ("over at least {} h", self.duration_h),
            ("over at least {} bits", self.bits),
        )
        phrases = [
            f"in an {self.loop.upper()} loop" if self.loop else "",
            f"at {self.loading}" if self.loading else "",
            *(words.format(format_number(n)) for words, n in figures if n is not None),
        ]
        return " ".join(filter(None, phrases))


UNSTATED = Conditions()


@dataclass(frozen=True, slots=True)
class MissingInput:
    """Why a value or a verdict is wanting: a clause for the report, and what to enter."""

    text: str  # "the path's length is not given"
    mend: str = ""  # names the keys, so it is for the console alone

    @property
    def sentence(self) -> str:
        """The clause as a sentence of its own."""
        return f"{upper_first(self.text)}."
