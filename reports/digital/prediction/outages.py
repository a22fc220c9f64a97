"""Each mode's outage over a year: rain and clear air together, within the methods' ranges."""

from dataclasses import dataclass
from functools import cached_property

from tepc.calc.digital import cross_polar
from tepc.calc.digital.multipath import NEGLIGIBLE_DISTANCE_KM
from tepc.calc.propagation.rain import PERCENT_RANGE, RainPath, rain_path
from tepc.reports.digital.inputs.radio import Modulation
from tepc.reports.digital.prediction.bounds import Span
from tepc.reports.digital.prediction.budget import Level
from tepc.reports.digital.prediction.clear_air import ClearAir, Hop, Multipath, multipath_of

FREQUENCY_RANGE_GHZ = (1.0, 90.0)
UNKNOWN = Span(0.0, 100.0)

# These four are ours.
LEAST_PERCENT = 1e-5
"""Three seconds a year. No smaller outage is stated, and rain that gives less is negligible."""
RAIN_NEEDED_ABOVE_GHZ = 7.0
HEAVY_RAIN_MM_PER_H = 100.0
"""Of a wet tropical climate. It is tried where no rate is given."""
_RAIN_CAN_VANISH_BELOW_GHZ = 10.0


@dataclass(frozen=True, slots=True)
class ModeOutage:
    """The percentage of the year for which a mode cannot be held, with its parts."""

    total: Span = UNKNOWN
    worst_month: Span = UNKNOWN
    """In clear air."""
    clear_air: ClearAir | None = None
    rain_margin_db: float | None = None
    rain: Span | None = None
    rain_cross_polar: Span | None = None
    allows_for_heavy_rain: bool = False


@dataclass(frozen=True)
class Outages:
    """The fading of one direction."""

    hop: Hop
    blocked: bool
    """Whether the ground cuts the direct ray, so that no method for multipath holds."""

    @cached_property
    def multipath(self) -> Multipath | None:
        return None if self.blocked else multipath_of(self.hop)

    @cached_property
    def rain(self) -> RainPath | None:
        rate = self.hop.climate.rain_rate.number
        return None if rate is None else self._rain_at(rate)

    def _rain_at(self, rate: float) -> RainPath:
        hop = self.hop
        return rain_path(
            distance_km=hop.distance_km,
            frequency_ghz=hop.frequency_ghz,
            r001_mm_per_h=rate,
            tilt_deg=90 if hop.way.polarisation == "vertical" else 0,
            edition=hop.climate.method.edition,
        )

    @property
    def lacks_rain(self) -> bool:
        return self.rain is None and self.hop.frequency_ghz > RAIN_NEEDED_ABOVE_GHZ

    @property
    def too_short_for_multipath(self) -> bool:
        return self.hop.distance_km <= NEGLIGIBLE_DISTANCE_KM and not self.blocked

    def of(self, level: Level) -> ModeOutage:
        """Return a mode's outage. A cause that cannot be worked out leaves the rest as a floor."""
        if (margin_db := level.held_margin.number) is None:
            return ModeOutage()
        if margin_db < 0:
            return ModeOutage(Span(100.0, 100.0), Span(100.0, 100.0))
        clear = self.multipath.outage(level.mode, margin_db) if self.multipath else None
        whole = bool(clear or self.too_short_for_multipath) and not self._lacks_xpd(level.mode)
        month, year = (clear.worst_month, clear.annual) if clear else (0.0, 0.0)
        worst_month = _floored(month) if whole else Span(month, 100.0)
        wet_margin_db = margin_db - (self.hop.way.link.prediction.wet_radome_loss or 0.0)
        if self.lacks_rain:
            return ModeOutage(UNKNOWN, worst_month, clear)
        if self.rain is None:
            heavy = self._heavy_rain_percent(wet_margin_db, year)
            total = Span(year, self._with_rain(year, heavy).high) if heavy else _floored(year)
            total = total if whole else Span(year, 100.0)
            return ModeOutage(total, worst_month, clear, allows_for_heavy_rain=bool(heavy))
        faded = self.rain.outage(margin_db=wet_margin_db).extrapolated_percent or 0.0
        crossed = self._depolarised_percent(self.rain, level.mode)
        total = self._with_rain(year, max(faded, crossed or 0.0))
        return ModeOutage(
            total if whole else Span(total.low, 100.0),
            worst_month,
            clear,
            wet_margin_db,
            _within_range(faded),
            None if crossed is None else _within_range(crossed),
        )

    def _heavy_rain_percent(self, margin_db: float, clear: float) -> float:
        """Return what heavy rain would take, if that is in range and more than clear air takes."""
        outage = self._rain_at(HEAVY_RAIN_MM_PER_H).outage(margin_db=margin_db)
        percent = outage.extrapolated_percent or 0.0
        return percent if percent > max(PERCENT_RANGE[0], clear) else 0.0

    def _lacks_xpd(self, mode: Modulation) -> bool:
        way = self.hop.way
        needs_antennas = self.multipath is not None and way.antenna_xpd_db is None
        return way.co_channel and (mode.c_over_i_db is None or needs_antennas)

    def _depolarised_percent(self, rain: RainPath, mode: Modulation) -> float | None:
        if not self.hop.way.co_channel or mode.c_over_i_db is None:
            return None
        outage = cross_polar.rain_outage(
            a001_db=rain.a001_db,
            frequency_ghz=self.hop.frequency_ghz,
            required_c_over_i_db=mode.c_over_i_db,
            xpic_gain_db=self.hop.way.xpic_gain.number or 0.0,
        )
        return 100 * outage.probability

    def _with_rain(self, clear: float, on_curve: float) -> Span:
        """Add rain. Its curve is followed past its range only to choose the bound."""
        least = PERCENT_RANGE[0]
        rain_can_vanish = self.hop.frequency_ghz < _RAIN_CAN_VANISH_BELOW_GHZ or clear > least
        if on_curve < LEAST_PERCENT and rain_can_vanish:
            return _floored(clear)
        if clear + on_curve < least:
            return Span(clear, least)
        rain = _within_range(on_curve)
        return Span(min(clear + rain.low, 100.0), min(clear + rain.high, 100.0))


def _floored(percent: float) -> Span:
    return Span(percent, max(percent, LEAST_PERCENT))


def _within_range(rain_percent: float) -> Span:
    least, most = PERCENT_RANGE
    if rain_percent < least:
        return Span(0.0, least)
    return Span(most, 100.0) if rain_percent > most else Span(rain_percent, rain_percent)
