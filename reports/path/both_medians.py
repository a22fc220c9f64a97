"""The medians by TN 101 and by P.452 side by side, and what the reader should know of them."""

from collections.abc import Iterator
from dataclasses import replace

from tepc.calc.propagation.p452 import GREATEST_TESTED_ANGLE_MRAD, Median
from tepc.calc.propagation.prediction import Mode
from tepc.calc.propagation.variability import Distribution
from tepc.reports.path import notice_texts as say
from tepc.reports.path.loss_sheets import hours_table
from tepc.reports.path.p452_sheet import p452_sheet
from tepc.reports.path.route import Route
from tepc.reports.path.sheet_lines import PathWorking, db
from tepc.reports.record.sheets import Concern, Notice, Worksheet, table

_VALIDATED_MHZ = (100, 50_000)
_SHARED_ENTRIES = ("absorption", "variability_10", "variability_99_99")


def comparison_sheet(
    working: PathWorking, median: Median, spread: Distribution | None
) -> Worksheet:
    """Return the worksheet of P.452 with both medians, and with its ``spread`` if it is used."""
    prediction, basis = working.prediction, working.route.path.median or "tn101"
    medians = {
        "tn101": (prediction.loss.median_db, prediction.standard_error_db),
        "p452": (median.loss_db, median.standard_error_db),
    }
    rows = (
        (say.METHODS[key], *map(db, figures), "The basis" if key == basis else "For comparison")
        for key, figures in medians.items()
    )
    columns = ("Method", "Median loss (dB)", "Standard error (dB)", "Use")
    sheet = p452_sheet(working.route, median)
    sheet = replace(sheet, tables=(table("The median by both methods", columns, rows),))
    if spread is None:
        return sheet
    return replace(
        sheet,
        tables=(*sheet.tables, hours_table(spread, median.standard_error_db)),
        notices=(*sheet.notices, Notice(Concern.METHOD, say.P452_VARIABILITY)),
    )


def comparison_notices(working: PathWorking, median: Median, error_db: float) -> Iterator[Notice]:
    """Yield the basis, whether the other median lies beyond its error, and the limits of both."""
    path, prediction = working.route.path, working.prediction
    basis = path.median or "tn101"
    yield Notice(Concern.METHOD, say.BASIS.format(say.METHODS[basis]))
    tn101, p452, error = map(db, (prediction.loss.median_db, median.loss_db, error_db))
    gap = db(abs(float(p452.digits) - float(tn101.digits)))  # as the reader will work it
    if float(gap.digits) > float(error.digits):
        text = say.MEDIANS_DIFFER.format(
            tn101=tn101,
            p452=p452,
            gap=gap,
            error=error,
            which="latter" if basis == "p452" else "former",
        )
        yield Notice(Concern.REMARK, text)
    if basis == "p452" and _has_tn101_entries(working.route):
        yield Notice(Concern.ASSUMED, say.TN101_ENTRIES)
    yield from p452_notices(working.route, median)
    diffracted = prediction.reference.mode is Mode.DIFFRACTION and median.wave.frequency_mhz > 1000
    if basis == "tn101" and diffracted and not median.diffracted_above_1_ghz:
        yield Notice(Concern.RANGE, say.MOUNTAINS)


def p452_notices(route: Route, median: Median) -> Iterator[Notice]:
    """Yield what a median by P.452 has assumed, and the limits that it has passed."""
    if route.geometry and route.geometry.profile is None:
        yield Notice(Concern.ASSUMED, say.SKETCHED)
    if median.angle_untested:
        text = say.WIDE_ANGLE.format(median.scatter.theta_mrad, GREATEST_TESTED_ANGLE_MRAD)
        yield Notice(Concern.RANGE, text)
    if median.diffracted_above_1_ghz:
        yield Notice(Concern.RANGE, say.MOUNTAINS)
    if not _VALIDATED_MHZ[0] <= median.wave.frequency_mhz <= _VALIDATED_MHZ[1]:
        yield Notice(Concern.RANGE, say.P452_FREQUENCY.format(median.wave.frequency_mhz))


def _has_tn101_entries(route: Route) -> bool:
    path = route.path
    given = [value for key, value in path.entered if key not in _SHARED_ENTRIES]
    given += [
        value for end in (path.a, path.b) for value in (end.angle_correction, end.height_gain)
    ]
    return any(value is not None for value in given)
