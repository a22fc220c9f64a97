"""How the sky wave of CCIR Report 575 builds up after sunset and dies at sunrise (section 3)."""

import math
from dataclasses import dataclass

import numpy as np

REFERENCE_HOURS_AFTER_SUNSET = 6.0
# Figure 8 begins this long before sunset and ends this long after sunrise.
TWILIGHT_H = 1.0


def sunset_loss_db(after_sunset_h: float) -> float:
    """Return L_t in the evening: the fit of ITU-R P.1147, standing in for figure 8."""
    if after_sunset_h < -TWILIGHT_H:
        raise ValueError(f"the sky wave is not predicted {-after_sunset_h:.1f} h before sunset")
    if after_sunset_h >= 4:
        return 0.0
    return float(np.polyval([-0.3343, 2.892, -9.248, 12.40], after_sunset_h))


def sunrise_loss_db(after_sunrise_h: float) -> float:
    """Return L_t in the morning: the fit of ITU-R P.1147, standing in for figure 8."""
    if after_sunrise_h > TWILIGHT_H:
        raise ValueError(f"the sky wave is not predicted {after_sunrise_h:.1f} h after sunrise")
    if after_sunrise_h <= -3:
        return 0.0
    return float(np.polyval([0.86, 5.62, 12.2, 9.6], after_sunrise_h))


@dataclass(frozen=True, slots=True)
class Night:
    """Sunset and the sunrise after it, in hours of one clock; the sunrise runs on past 24."""

    sunset_h: float
    sunrise_h: float

    def loss_db(self, hour: float) -> float:
        """Return L_t at an hour of that clock. In a short night the larger of the two holds."""
        midnight_h = (self.sunset_h + self.sunrise_h) / 2
        hour = midnight_h + (hour - midnight_h + 12) % 24 - 12
        return max(sunset_loss_db(hour - self.sunset_h), sunrise_loss_db(hour - self.sunrise_h))


def night_at(*, latitude_deg: float, east_of_clock_deg: float, month: int) -> Night:
    """Return the night at the ground in the middle of a month, to a few minutes.

    The clock is the local mean time of a meridian ``east_of_clock_deg`` to the west of the place.
    The sun's place comes from the usual two-term approximation of its orbit.
    """
    days = (month - 0.5) * 365.25 / 12
    anomaly = math.radians(0.9856 * days - 3)
    centre = math.radians(1.915) * math.sin(anomaly)
    longitude = anomaly + centre + math.radians(282.9)
    declination = math.asin(math.sin(math.radians(23.44)) * math.sin(longitude))
    sun_late_deg = math.degrees(centre) - 2.466 * math.sin(2 * longitude)
    latitude = math.radians(latitude_deg)
    height = math.sin(math.radians(-0.833)) - math.sin(latitude) * math.sin(declination)
    cosine = height / (math.cos(latitude) * math.cos(declination))
    if abs(cosine) > 1:
        event = "rise" if cosine > 1 else "set"
        raise ValueError(f"the sun does not {event} at latitude {latitude_deg:.1f}° in that month")
    noon_h = 12 + (sun_late_deg - east_of_clock_deg) / 15
    half_day_h = math.degrees(math.acos(cosine)) / 15
    return Night(noon_h + half_day_h, noon_h + 24 - half_day_h)
