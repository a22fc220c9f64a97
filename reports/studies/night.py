"""A sky wave through the night, and in the hours of a study (CCIR Report 575, section 3)."""

import statistics

import numpy as np

from tepc.calc.planning import night
from tepc.calc.planning.night import Night
from tepc.calc.planning.radio_noise import BLOCK_HOURS
from tepc.calc.propagation.geodesy import Place, waypoints
from tepc.reports.evaluate.planning import measurands
from tepc.reports.evaluate.planning.measurands import FIELD_UNIT
from tepc.reports.evaluate.planning.result_sheet import ResultSheet, blamed, stated
from tepc.reports.record.plots import Axis, Mark, Plot, Style, series
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import computed, estimated
from tepc.reports.studies.fields import block_name
from tepc.reports.studies.inputs import Study
from tepc.reports.studies.signal_inputs import SkyWave

_LONG_PATH_KM = 2000.0
_FROM_TERMINAL_KM = 750.0
_NOTABLE_CHANGE_DB = 3.0
_STAND_IN = (
    "The change through the night follows the fit in Recommendation ITU-R P.1147, in place of "
    "figure 8 of Report 575."
)


def field_at_the_hour(
    working: ResultSheet,
    study: Study,
    given: SkyWave,
    ends: tuple[Place, Place],
    reference_db: float,
) -> float:
    """Write the hourly loss, and return the median field in the study's hours."""
    working.note(Concern.ESTIMATE, _STAND_IN)
    if given.hourly_loss is None and study.month is not None and study.hours is not None:
        mend = "Choose hours of darkness, or enter the sky wave's hourly_loss."
        with blamed(study, "hours", mend):
            dark = _night_of_path(ends, study.month)
            loss_db = _block_loss(working, dark, study.hours)
        working.plots.append(_night_plot(dark, study.hours, reference_db))
    else:
        loss_db = given.hourly_loss or 0.0
        working.result(measurands.HOURLY_LOSS, "L_t", stated(given, "hourly_loss", "dB"))
        working.plots.append(_evening_plot(reference_db))
        if given.hourly_loss is None:
            text = "No hours are given: the sky wave is taken six hours after sunset."
            working.note(Concern.ASSUMED, text)
    field = computed(reference_db - loss_db, FIELD_UNIT)
    working.result(measurands.FIELD, "F_t", field, "F_0 - L_t", "575 (12)")
    return reference_db - loss_db


def _night_of_path(ends: tuple[Place, Place], month: int) -> Night:
    """Return the night at mid-path or, on a long path, 750 km from the end that is lit longer."""
    distances_km, latitudes, longitudes = waypoints(*ends, 2001)
    length_km = distances_km[-1]

    def night_at(distance_km: float) -> Night:
        index = int(np.argmin(abs(distances_km - distance_km)))
        east_deg = (longitudes[index] - ends[1][1] + 180) % 360 - 180
        return night.night_at(
            latitude_deg=latitudes[index], east_of_clock_deg=east_deg, month=month
        )

    if length_km < _LONG_PATH_KM:
        return night_at(length_km / 2)
    first, second = night_at(_FROM_TERMINAL_KM), night_at(length_km - _FROM_TERMINAL_KM)
    return Night(max(first.sunset_h, second.sunset_h), min(first.sunrise_h, second.sunrise_h))


def _clock(hour: float) -> str:
    hours, minutes = divmod(round(hour * 60) % (24 * 60), 60)
    return f"{hours:02}{minutes:02}"


def _block_loss(working: ResultSheet, dark: Night, start_h: int) -> float:
    losses_db = [dark.loss_db(hour) for hour in np.linspace(start_h, start_h + BLOCK_HOURS, 49)]
    loss_db = statistics.median(losses_db)
    for event, hour in (("Sunset", dark.sunset_h), ("Sunrise", dark.sunrise_h)):
        working.line(f"{event} on the path, receiver's time", "", _clock(hour), "", "575, 3")
    equation = rf"\text{{median over {block_name(start_h)}}}"
    working.result(
        measurands.HOURLY_LOSS, "L_t", estimated(loss_db, "dB"), equation, "For 575, fig. 8"
    )
    least, most = (computed(extreme(losses_db), "dB") for extreme in (min, max))
    if max(losses_db) - min(losses_db) > _NOTABLE_CHANGE_DB:
        text = (
            f"The block takes in twilight: a sky wave's hourly loss runs from {least} to {most}, "
            "and only its median is used."
        )
        working.note(Concern.RANGE, text)
    return loss_db


def _night_plot(dark: Night, start_h: int, reference_db: float) -> Plot:
    twilight_h = night.TWILIGHT_H - 1e-9
    hours = np.linspace(dark.sunset_h - twilight_h, dark.sunrise_h + twilight_h, 120)
    fields = [reference_db - dark.loss_db(hour) for hour in hours]
    begins_h = start_h if start_h >= hours[0] - 1e-6 else start_h + 24
    block = [begins_h - 24, begins_h + BLOCK_HOURS - 24]
    return Plot(
        "hour",
        "Median field strength through the night",
        Axis("Hours from midnight, local mean time at the receiver"),
        Axis(f"Field strength ({FIELD_UNIT})"),
        (
            series("Annual median", hours - 24, fields, Style.CURVE),
            series(
                f"The hours of the study, {block_name(start_h)}",
                block,
                [min(fields)] * 2,
                Style.LIMIT,
            ),
        ),
        (Mark("Sunset", x=dark.sunset_h - 24), Mark("Sunrise", x=dark.sunrise_h - 24)),
    )


def _evening_plot(reference_db: float) -> Plot:
    hours = np.linspace(-night.TWILIGHT_H, night.REFERENCE_HOURS_AFTER_SUNSET, 71)
    fields = [reference_db - night.sunset_loss_db(hour) for hour in hours]
    return Plot(
        "hour",
        "Median field strength after sunset",
        Axis("Hours after sunset"),
        Axis(f"Field strength ({FIELD_UNIT})"),
        (series("Annual median", hours, fields, Style.CURVE),),
    )
