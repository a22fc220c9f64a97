"""Rain on a link's path: what it takes of the year, or that it matters and is not known."""

from collections.abc import Iterator
from dataclasses import dataclass

from tepc.calc.propagation.ground import Polarization
from tepc.calc.propagation.rain import EDITIONS, PERCENT_RANGE, RainOutage, RainPath, rain_path
from tepc.reports.path.route import Route
from tepc.reports.record.record import Mode
from tepc.reports.record.sheets import Concern, Line, Notice
from tepc.reports.record.value import Value, computed, entered

# When rain decides the outage is our own rule. TN 101's statistics, rain and all, end at 10 GHz.
# From 7 GHz a temperate rain rate is tried against the margin of a line-of-sight path.
_ALWAYS_ABOVE_MHZ = 10_000
_NEVER_BELOW_MHZ = 7_000
_TRIAL_MM_PER_H = 42.0

_KNOWN_MHZ = (1_000, 1_000_000)  # P.838-3
_USUAL_KM = 60
_EDITION = EDITIONS[-1]
_P530 = f"ITU-R P.530-{_EDITION}"


@dataclass(frozen=True, slots=True)
class Exposure:
    """One direction of a link, as rain finds it."""

    route: Route
    distance: Value
    """Of all the legs together, where there are reflectors."""
    frequency: Value
    polarisation: Polarization | None
    margin: Value

    @property
    def rain(self) -> "Rain | None":
        """The effect of the path's rain rate, if it has one and the method applies."""
        rate = self.route.path.rain_rate
        return None if rate is None else self._in_rain(rate)

    def rain_decides(self, mode: Mode | None) -> bool:
        """Return whether statistics that leave out rain would misstate the availability."""
        frequency_mhz, margin_db = self.frequency.number, self.margin.number
        if frequency_mhz is None or margin_db is None or margin_db <= 0:  # out in dry air too
            return False
        if frequency_mhz > _ALWAYS_ABOVE_MHZ:
            return True
        rain = self.rain
        if rain is None and mode is Mode.LINE_OF_SIGHT and frequency_mhz > _NEVER_BELOW_MHZ:
            rain = self._in_rain(_TRIAL_MM_PER_H)
        return rain is not None and rain.outage.bound != "under"

    def _in_rain(self, rate_mm_per_h: float) -> "Rain | None":
        frequency_mhz, distance_km = self.frequency.number, self.distance.number
        if not (frequency_mhz and distance_km) or self.margin.number is None:
            return None
        if not _KNOWN_MHZ[0] <= frequency_mhz <= _KNOWN_MHZ[1]:
            return None
        path = rain_path(
            distance_km=distance_km,
            frequency_ghz=frequency_mhz / 1000,
            r001_mm_per_h=rate_mm_per_h,
            tilt_deg=90 if self.polarisation == "vertical" else 0,
            edition=_EDITION,
        )
        return Rain(self, path, path.outage(margin_db=self.margin.number))


@dataclass(frozen=True, slots=True)
class Rain:
    """Rain at the rate that was entered, against one receiver's fade margin."""

    exposure: Exposure
    path: RainPath
    outage: RainOutage

    @property
    def fade(self) -> Value:
        """The attenuation that is exceeded for 0.01 % of the year."""
        return computed(self.path.fade_db(percent=0.01), "dB")

    @property
    def per_cent(self) -> float:
        """The share of the year that is counted as lost. Below the method's range, its end."""
        if self.outage.bound == "over":
            return self.outage.extrapolated_percent or 100.0
        return self.outage.percent if self.path.a001_db else 0.0

    def lines(self) -> Iterator[Line]:
        """Yield the working as far as the fade."""
        path, rate = self.path, entered(self.exposure.route.path.rain_rate, "mm/h")
        yield Line("Rain")
        yield Line("Rain rate exceeded for 0.01% of the year", "R", rate)
        yield Line("Length of the path, with any legs to reflectors", "d", self.exposure.distance)
        polarisation = self.exposure.polarisation
        yield Line(
            "Polarization", "", polarisation or "horizontal", "", "" if polarisation else "Assumed"
        )
        yield Line("Coefficient", "k", computed(path.k, "", 5), "", "ITU-R P.838-3")
        yield Line("Exponent", "α", computed(path.alpha, "", 4), "", "ITU-R P.838-3")
        gamma = computed(path.specific_attenuation_db_per_km, "dB/km", 3)
        yield Line("Specific attenuation", "γ", gamma, "k R^α")
        yield Line("Distance factor", "r", computed(path.distance_factor, "", 3), "", _P530)
        yield Line(
            "Fade exceeded for 0.01% of the year", "A_{0.01}", self.fade, "0.998 γ d r", _P530
        )

    def notices(self) -> Iterator[Notice]:
        """Yield the limits of the method that were passed."""
        least, most = PERCENT_RANGE
        if self.outage.bound == "under" and self.per_cent:
            text = f"Rain takes under {least:g} % of the year, the least that its method counts."
            yield Notice(Concern.METHOD, text)
        if self.outage.bound == "over":
            text = f"Rain takes over {most:g} % of the year, so its outage is extrapolated."
            yield Notice(Concern.RANGE, text)
        if (self.exposure.distance.number or 0) > _USUAL_KM:
            text = f"The rain method is meant for line-of-sight paths of up to {_USUAL_KM} km."
            yield Notice(Concern.RANGE, text)


def no_rain_rate(route: Route, frequency: Value) -> Notice:
    """Return the alert for a link on which rain decides, and whose rain rate is not given."""
    text = (
        f"No availability is predicted: at {(frequency.number or 0) / 1000:.3g} GHz rain can take "
        "the whole fade margin, and the path's rain rate is not given."
    )
    mend = "Give path.rain_rate, the rate exceeded for 0.01 % of the year, such as 42 mm/h."
    return Notice(Concern.UNJUDGED, text, mend, route.path.where("rain_rate"))
