"""How often the path's loss keeps within what the equipment can bear."""

import math
from dataclasses import dataclass, replace

from tepc.calc.propagation.service import (
    outage_probability,
    prediction_error_db,
    service_probability,
    time_availability,
    with_confidence,
)
from tepc.calc.propagation.variability import Distribution
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder
from tepc.reports.path.loss import PathLoss
from tepc.reports.path.rain import Rain
from tepc.reports.path.sheet_lines import cited, db
from tepc.reports.record.plots import Axis, Mark, Plot, Scale, Style, series
from tepc.reports.record.record import Mode
from tepc.reports.record.sheets import Concern, Line, Notice, Worksheet
from tepc.reports.record.value import DNA, Value, computed

_AVAILABILITY = 0.9999
_CONFIDENCE = 0.95
_PLOTTED_PER_CENT = (10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 98, 99, 99.5, 99.9, 99.97, 99.99)
_LEAST_OUTAGE_PER_CENT = 1e-6
_MINUTES_A_YEAR = 525_960
_DECIMALS = 4


@dataclass(frozen=True, slots=True)
class Availability:
    """All of the values are in per cent."""

    hours: Value = DNA
    """The hours whose median is within the allowed loss."""
    outage: Value = DNA
    """The time for which fading within the hour, or rain, passes it."""
    service_probability: Value = DNA
    """The chance that the median is within it for 99.99 % of hours."""
    worksheets: tuple[Worksheet, ...] = ()
    rain_outage: Value = DNA

    @property
    def of_the_year(self) -> Value:
        """The link's availability: all of the time but the outage, to the outage's last figure."""
        if self.outage.number is None:
            return DNA
        last = 1 - math.floor(math.log10(max(self.outage.number, _LEAST_OUTAGE_PER_CENT)))
        return computed(100 - self.outage.number, "%", min(max(last, 1), _DECIMALS + 1))


def availability(
    path: PathLoss,
    *,
    allowed: Value,
    diversity: int,
    rain: Rain | None = None,
    hourly: bool = True,
) -> Availability:
    """Return the availability of reception at a station.

    ``allowed`` is the basic loss that brings one receiver to its threshold: the median loss plus
    the fade margin, with no allowance for diversity. Without ``hourly`` the statistics of the
    hourly medians are left out, as they should be where rain decides.
    """
    loss, allowed_db = path.distribution, allowed.number
    sheet, found = WorksheetBuilder("", "Availability and service probability"), Availability()
    if loss and allowed_db is not None:
        if hourly:
            found = _state_hours(sheet, path, loss, allowed_db)
        per_cent = 100 * outage_probability(loss, allowed_db=allowed_db, diversity=diversity)
        _state_fading(sheet, per_cent, diversity, db(allowed_db - loss.median_db))
        sheet.notices += _notices(path, loss, allowed_db, hourly=hourly)
        if rain:
            found = replace(found, rain_outage=_state_rain(sheet, rain))
            per_cent = min(per_cent + rain.per_cent, 100.0)
        found = replace(found, outage=_two_figures(per_cent, "%"))
        _state_total(sheet, found, per_cent, with_rain=rain is not None)
    elif rain:
        found = replace(found, rain_outage=_state_rain(sheet, rain))
        sheet.note(Concern.REMARK, "Without the path's terrain, only the outage by rain is known.")
    return replace(found, worksheets=(sheet.worksheet(),)) if sheet.lines else found


def _state_hours(
    sheet: WorksheetBuilder, path: PathLoss, loss: Distribution, allowed_db: float
) -> Availability:
    sure = with_confidence(loss, probability=_CONFIDENCE, median_error_db=path.error_db)
    hours = computed(100 * time_availability(loss, allowed_db=allowed_db), "%", _DECIMALS)
    sure_hours = computed(100 * time_availability(sure, allowed_db=allowed_db), "%", _DECIMALS)
    chance = service_probability(
        loss, allowed_db=allowed_db, availability=_AVAILABILITY, median_error_db=path.error_db
    )
    service = computed(100 * chance, "%")
    error = db(prediction_error_db(loss, availability=_AVAILABILITY, median_error_db=path.error_db))
    sheet.lines += (
        Line("Hourly medians"),
        Line("Predicted long-term median transmission loss", "L_n(0.5)", path.median),
        Line("Loss that brings a receiver to threshold", "L_{mo}", db(allowed_db), "L_n(0.5) + M"),
        Line(
            "Fade margin", "M", db(allowed_db - loss.median_db), "", "Median level above threshold"
        ),
        cited(
            "Hours with the median above threshold",
            "q",
            _short_of_certain(hours),
            "(10.5)",
            "L_n(q) = L_{mo}",
        ),
        Line("Service probability"),
        Line(
            "Loss not exceeded for 99.99% of all hours",
            "L_n(0.9999)",
            path.not_exceeded(_AVAILABILITY),
        ),
        Line("Standard error of the median", "σ_m", db(path.error_db), "", "From measured paths"),
        cited(
            "Standard error of the loss for 99.99% of hours",
            "σ_c",
            error,
            "(V.40)",
            r"\sqrt{σ_m^2 + 0.12 Y(0.9999)^2}",
        ),
        cited(
            "Probability of service for 99.99% of all hours",
            "Q",
            _short_of_certain(service),
            "(V.45); Φ is the normal distribution",
            "Φ[(L_{mo} - L_n(0.9999))/σ_c]",
        ),
        cited(
            "Hours above threshold with a service probability of 95%",
            "",
            _short_of_certain(sure_hours),
            "section V.9",
            "L_n(q) + 1.645 σ_c(q) = L_{mo}",
        ),
    )
    sheet.plots.append(_plot(loss, sure, allowed_db))
    return Availability(hours=hours, service_probability=service)


def _state_fading(sheet: WorksheetBuilder, per_cent: float, diversity: int, margin: Value) -> None:
    sheet.heading("With fading within the hour")
    if len(sheet.lines) == 1:
        sheet.line("Fade margin", "M", margin, reference="Median level above threshold")
    sheet.line("Order of diversity", "n", str(diversity))
    sheet.line(
        "Outage probability",
        "P_o",
        _above_nothing(per_cent, "%", least=_LEAST_OUTAGE_PER_CENT),
        "∫ P(n, 0.693 × 10^{(L_n(q) - L_{mo})/10}) dq",
        "P is the regularized incomplete gamma function",
    )


def _state_rain(sheet: WorksheetBuilder, rain: Rain) -> Value:
    sheet.lines += rain.lines()
    sheet.notices += rain.notices()
    share = _two_figures(rain.per_cent, "%")
    return sheet.step("Outage by rain", "P_r", share, "", "The time for which the fade exceeds M")


def _state_total(
    sheet: WorksheetBuilder, found: Availability, per_cent: float, *, with_rain: bool
) -> None:
    sheet.heading("Availability")
    equation = "100 - P_o - P_r" if with_rain else "100 - P_o"
    sheet.line(
        "Availability in an average year", "", _short_of_certain(found.of_the_year), equation
    )
    minutes = _above_nothing(per_cent / 100 * _MINUTES_A_YEAR, "min", least=0.01)
    sheet.line("Outage in an average year", "", minutes)
    if per_cent < _LEAST_OUTAGE_PER_CENT:
        least = _two_figures(_LEAST_OUTAGE_PER_CENT, "%")
        text = f"An outage under {least} is too small for the model to vouch for: read it as that."
        sheet.note(Concern.RANGE, text)


def _two_figures(number: float, unit: str) -> Value:
    return computed(float(f"{number:.2g}"), unit, None)


def _above_nothing(number: float, unit: str, *, least: float) -> Value | str:
    """Return an outage, in words if it is too small for any such model to vouch for."""
    return _two_figures(number, unit) if number >= least else f"under {_two_figures(least, unit)}"


def _short_of_certain(per_cent: Value) -> Value | str:
    """Return a percentage, in words if it would print as 100."""
    if float(per_cent.text) < 100:
        return per_cent
    return f"over 99.{'9' * (per_cent.decimals or 1)} %"


def _notices(
    path: PathLoss, loss: Distribution, allowed_db: float, *, hourly: bool
) -> tuple[Notice, ...]:
    texts = [
        "The outage takes each diversity branch to fade independently about the hourly median, by "
        "Rayleigh's law, and the combiner to add their powers. It leaves out equipment, and rain "
        "unless that is shown."
    ]
    if path.mode is not Mode.TROPOSCATTER:
        texts.append(
            "This path will fade so deeply in its worst hours only, so that is pessimistic."
        )
    if path.mode is Mode.LINE_OF_SIGHT and hourly:
        texts.append("The standard error of a clear path was found on paths of about 10 km.")
    if allowed_db > loss.loss_db(_AVAILABILITY):
        texts.append("The data of TN 101 end at 99.99% of hours; beyond it they are extrapolated.")
    return (Notice(Concern.METHOD, " ".join(texts)),)


def _plot(loss: Distribution, sure: Distribution, allowed_db: float) -> Plot:
    curves = (
        series(
            label,
            _PLOTTED_PER_CENT,
            (each.loss_db(p / 100) for p in _PLOTTED_PER_CENT),
            Style.CURVE,
        )
        for label, each in (("Service probability 50%", loss), ("Service probability 95%", sure))
    )
    return Plot(
        "availability",
        "Basic transmission loss against time availability",
        Axis("Hours in which the median loss is not exceeded (%)", Scale.PROBABILITY, 10, 99.99),
        Axis("Basic transmission loss (dB)"),
        tuple(curves),
        (Mark("Loss at threshold", y=allowed_db),),
    )
