"""From transmitter to fade margin: the first part of Figure B-9."""

import operator
from collections.abc import Mapping
from dataclasses import dataclass

from tepc.calc.fm.link_noise import received_level_dbm
from tepc.calc.fm.quieting import fm_threshold_dbm, receiver_noise_dbm
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder, in_unit
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import Origin, Value, derive
from tepc.reports.tep.prediction.antennas import AntennaSystem
from tepc.reports.tep.prediction.direction import Direction, End
from tepc.reports.tep.prediction.lines import line_loss

_DISH_GAIN = "20 log D_{} + 20 log f - 52.5"
_LOSS_SHEETS = {
    "tn101": "From the transmission loss worksheet",
    "p452": "From the worksheet of ITU-R P.452",
}


@dataclass(frozen=True)
class Medium:
    """What lies between the two feeds. It is the same in both directions."""

    frequency: Value
    median_loss: Value  # of the path alone, between the outermost reflectors if there are any
    coupling_loss: Value  # NA but on a scatter path
    aerials: Mapping[str, AntennaSystem]
    method: str  # of the median


def state_signal(sheet: WorksheetBuilder, way: Direction, medium: Medium) -> None:
    """Add the lines that lead to the median RSL."""
    found = way.found
    sheet.heading("Receive signal level")
    found["path_loss"] = _state_path_loss(sheet, way, medium)
    power = in_unit(way.tx.specified.radio("power"), "dBm", 1)
    found["transmit_power"] = sheet.step("Transmitter power", "P_t", power)
    found["antenna_gain"] = _state_gains(sheet, way, medium)
    losses = (_end_loss(sheet, end) for end in (way.tx, way.rx))
    found["line_loss"] = sheet.step(
        "Total transmission line and associated losses",
        "L_t",
        derive(operator.add, "dB", *losses),
        reference="Transmit and receive losses, from Table B-1",
        given=way.given("line_loss"),
    )
    level = derive(
        received_level_dbm,
        "dBm",
        power_dbm=power,
        path_gain_db=found["antenna_gain"],
        path_loss_db=found["path_loss"],
        line_loss_db=found["line_loss"],
    )
    equation = "P_t + G_p - L_n(0.5) - L_t"
    found["rsl"] = sheet.step(
        "Median receive carrier power", "P_{rc}", level, equation, given=way.given("rsl")
    )


def _state_path_loss(sheet: WorksheetBuilder, way: Direction, medium: Medium) -> Value:
    loss, equation, reference = medium.median_loss, "", _LOSS_SHEETS[medium.method]
    added = [a for a in medium.aerials.values() if a.reflection.added_loss.origin is not Origin.NA]
    if added:
        sheet.line("Median loss of the main leg", "L_m", loss, reference=reference)
        for antenna_system in added:
            definition = f"Loss by way of the reflectors of {antenna_system.station}"
            sheet.line(
                definition, "L_f", antenna_system.reflection.added_loss, "", "From their worksheet"
            )
            loss = derive(operator.add, "dB", loss, antenna_system.reflection.added_loss)
        equation, reference = "L_m + Σ L_f", ""
    definition, given = "Median basic transmission loss", way.given("path_loss")
    return sheet.step(definition, "L_n(0.5)", loss, equation, reference, given=given)


def _state_gains(sheet: WorksheetBuilder, way: Direction, medium: Medium) -> Value:
    sheet.line("Carrier frequency", "f", medium.frequency, reference="Mean")
    gains = []
    for name, end in (("transmit", way.tx), ("receive", way.rx)):
        antenna_system, equation, reference = medium.aerials[end.key], "", ""
        if antenna_system.reflection.near:
            reference = "With the reflectors in its near field, from their worksheet"
        elif antenna_system.gain.origin is not Origin.ENTERED:
            antenna_system.state_diameter(sheet, name)
            equation = _DISH_GAIN.format(name[0])
        definition = f"Free space antenna gain ({name})"
        gains.append(
            sheet.step(definition, f"G_{name[0]}", antenna_system.gain, equation, reference)
        )
    gain, equation = derive(operator.add, "dB", *gains), "G_t + G_r"
    if (coupling := medium.coupling_loss).origin is not Origin.NA:
        source = "From worksheet B-5" if coupling.origin is Origin.ESTIMATED else ""
        sheet.line("Forward scatter multipath coupling loss", "L_{gp}", coupling, "", source)
        gain, equation = derive(operator.sub, "dB", gain, coupling), "G_t + G_r - L_{gp}"
    return sheet.step("Path antenna gain", "G_p", gain, equation, given=way.given("antenna_gain"))


def _end_loss(sheet: WorksheetBuilder, end: End) -> Value:
    if len({line_loss(line).total for line in end.lines}) > 1:
        text = f'The lines at {end.station.name} differ in loss. That of "{end.line.name}" is used.'
        sheet.note(Concern.ASSUMED, text)
    line, total = end.line, line_loss(end.line).total
    if total.known and line.interface_loss is None and line.insertion_loss is None:
        sheet.note(
            Concern.ASSUMED, "Interface and insertion losses that are not given count as none."
        )
    return total


def state_margin(sheet: WorksheetBuilder, way: Direction) -> Value:
    """Add the lines that lead to the fade margin, and return the median carrier-to-noise ratio."""
    found = way.found
    sheet.heading("Threshold and fade margin")
    figure = sheet.step("Receiver noise figure", "F", way.rx.radio("noise_figure"))
    width = sheet.step("Receiver IF bandwidth", "B", way.rx.radio("if_bandwidth"))
    noise = derive(receiver_noise_dbm, "dBm", if_bandwidth_mhz=width, noise_figure_db=figure)
    sheet.line("Receiver noise power", "P_{rn}", noise, "10 log B + F - 114")
    carrier_to_noise = derive(operator.sub, "dB", found["rsl"], noise)
    sheet.line("Median carrier-to-noise ratio", "C/N", carrier_to_noise, "P_{rc} - P_{rn}")
    theoretical = derive(fm_threshold_dbm, "dBm", if_bandwidth_mhz=width, noise_figure_db=figure)
    found["threshold"] = _state_threshold(sheet, way, theoretical)
    margin = derive(operator.sub, "dB", found["rsl"], found["threshold"])
    found["fade_margin"] = margin = sheet.step(
        "Fade margin", "M", margin, "P_{rc} - T_{FM}", given=way.given("fade_margin")
    )
    if margin.number is not None and margin.number < 0:
        sheet.note(
            Concern.RANGE,
            f"The median signal at {way.rx.station.name} is below the threshold. The link will "
            "not work, and its noise will be far above any figure given here.",
        )
    return carrier_to_noise


def _state_threshold(sheet: WorksheetBuilder, way: Direction, theoretical: Value) -> Value:
    """The author's figure prevails, then a plain discriminator's theory, then the catalogue."""
    definition, rated, given = (
        "RSL at FM threshold",
        way.rx.radio("threshold"),
        way.given("threshold"),
    )
    if given is None and rated.origin is Origin.ENTERED:
        given = rated.number
    extended = way.rx.station.threshold_extension
    if given is None and rated.known and (extended or not theoretical.known):
        return sheet.step(definition, "T_{FM}", rated)
    if given is None and extended and theoretical.known:
        sheet.note(
            Concern.ASSUMED,
            f"The threshold at {way.rx.station.name} is that of a plain discriminator. To allow "
            "for its threshold extension, give the radio's threshold.",
        )
    return sheet.step(
        definition, "T_{FM}", theoretical, "P_{rn} + 10", "Paragraph B-5c", given=given
    )
