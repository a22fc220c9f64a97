"""Everything that is predicted for one direction of transmission."""

from dataclasses import dataclass, replace

from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder
from tepc.reports.path import PathLoss, Route, availability
from tepc.reports.path.rain import Exposure
from tepc.reports.record.record import Mode
from tepc.reports.record.sheets import Concern, Worksheet
from tepc.reports.record.value import NA, Value, assumed, derive
from tepc.reports.tep.prediction.budget import Medium, state_margin, state_signal
from tepc.reports.tep.prediction.direction import Direction
from tepc.reports.tep.prediction.echo import echo_noise, has_mismatch
from tepc.reports.tep.prediction.improvements import diversity_order
from tepc.reports.tep.prediction.modulation import modulation_sheets
from tepc.reports.tep.prediction.noise import state_noise
from tepc.reports.tep.prediction.quieting import quieting_sheets
from tepc.reports.tep.prediction.scatter import Volume, multipath_noise

_NO_ECHO = assumed(0, "pWC0")


@dataclass(frozen=True)
class Passage:
    """The path as both directions find it."""

    route: Route
    loss: PathLoss
    medium: Medium
    volume: Volume | None

    def exposure(self, way: Direction) -> Exposure:
        """Return what rain meets in a direction whose margin has been worked."""
        distance, margin = way.found["distance"], way.found["fade_margin"]
        return Exposure(self.route, distance, self.medium.frequency, way.polarisation, margin)

    def rain_decides(self, way: Direction) -> bool:
        """Return whether rain decides the outage of a direction whose margin has been worked."""
        return self.exposure(way).rain_decides(self.loss.mode)


def work_direction(way: Direction, passage: Passage) -> list[Worksheet]:
    """Fill in a direction's results, and return the worksheets that apply to it."""
    sheet = WorksheetBuilder("B-9", "Link noise performance")
    state_signal(sheet, way, passage.medium)
    carrier_to_noise = state_margin(sheet, way)
    without_noise = len(sheet.lines)
    echo, multipath, sheets = _distortion(way, passage)
    state_noise(sheet, way, carrier_to_noise, echo, multipath)
    found, baseband = way.found, way.link.baseband
    if not (baseband.channels or baseband.high or found["radio_noise"].known):
        del sheet.lines[without_noise:]  # it has no analogue channels that we know of
    if echo == _NO_ECHO == found["echo_noise"] and _is_summed(way):
        text = (
            "Feeder echo is left out of the noise, since no line has a VSWR given at both its ends."
        )
        sheet.note(Concern.ASSUMED, text)
    if any(found[name].known for name in ("path_loss", "rsl", "threshold", "radio_noise")):
        sheets.append(sheet.worksheet())
    return [
        *sheets,
        *_availability(way, passage),
        *modulation_sheets(way),
        *quieting_sheets(way),
    ]


def _is_summed(way: Direction) -> bool:
    return way.found["radio_noise"].known and (way.given("npr"), way.given("radio_noise")) == (
        None,
        None,
    )


def _distortion(way: Direction, passage: Passage) -> tuple[Value, Value, list[Worksheet]]:
    echo, multipath, sheets = _NO_ECHO, NA, []
    if (has_mismatch(way.tx) or has_mismatch(way.rx)) and way.link.baseband.high:
        echo, sheet = echo_noise(way)
        sheets.append(sheet)
    if passage.loss.mode is Mode.TROPOSCATTER:
        multipath, scattered = multipath_noise(way, passage.volume)
        sheets += scattered
    return echo, multipath, sheets


def _availability(way: Direction, passage: Passage) -> tuple[Worksheet, ...]:
    """The path's variability is kept, about whatever median loss the budget has used."""
    found, loss = way.found, passage.loss
    median, margin = found["path_loss"], found["fade_margin"]
    rain = passage.exposure(way).rain
    rainy = passage.rain_decides(way)
    if rainy and rain is None:
        return ()
    if loss.distribution and median.number is not None:
        shifted = loss.distribution.shifted(median.number - loss.distribution.median_db)
        loss = replace(loss, median=median, distribution=shifted)
    served = availability(
        loss,
        allowed=derive(lambda db, spare_db: db + spare_db, "dB", median, margin),
        diversity=int(diversity_order(way.link).number or 1),
        rain=rain,
        hourly=not rainy,
    )
    found["availability"], found["outage"] = served.of_the_year, served.outage
    found["time_availability"] = NA if rainy else served.hours
    found["service_probability"] = NA if rainy else served.service_probability
    if rain:
        found["rain_fade"], found["rain_outage"] = rain.fade, served.rain_outage
    return served.worksheets
