"""A station's dish, with its reflectors, as one antenna."""

from dataclasses import dataclass

from tepc.calc.antennas.dish import dish_gain_db, equivalent_diameter_m, semi_beamwidth_rad
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder, as_typed, in_unit
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import Origin, Value, assumed, derive, entered
from tepc.reports.tep.prediction.aiming import UNSEEN, Sight
from tepc.reports.tep.prediction.reflectors import Reflection, reflect
from tepc.reports.validate.station import Station


@dataclass(frozen=True)
class AntennaSystem:
    """The antenna of one station, at the link's mean frequency."""

    station: str
    diameter: Value
    dish_gain: Value
    semi_beamwidth: Value
    reflection: Reflection

    @property
    def gain(self) -> Value:
        """The gain of the dish, with any reflectors in its near field."""
        near = self.reflection.near_gain
        return self.dish_gain if near.origin is Origin.NA else near

    def state_diameter(self, sheet: WorksheetBuilder, end: str) -> None:
        """Add the diameter's line for the ``transmit`` or the ``receive`` end."""
        feet = in_unit(self.diameter, "ft")
        sheet.line(f"Antenna diameter ({end})", f"D_{end[0]}", feet)
        if feet.origin is Origin.ASSUMED:
            sheet.note(
                Concern.ASSUMED,
                f"The antenna at {self.station} is given by its gain alone. It is taken as a dish "
                f"of {feet} and 55 % efficiency.",
            )

    def state_beam(self, sheet: WorksheetBuilder, end: str) -> Value:
        """Add the lines that lead to the semi-beamwidth, and return it."""
        self.state_diameter(sheet, end)
        equation = rf"\frac{{626}}{{D_{end[0]} f}}"
        definition = f"Half-power semi-beamwidth ({end})"
        return sheet.step(definition, f"δ_{end[0]}", self.semi_beamwidth, equation)


def antenna_system(
    station: Station, frequency: Value, vapour: Value, far_end: Sight = UNSEEN
) -> AntennaSystem:
    """Return a station's antenna. Its gain and its diameter can each stand in for the other."""
    antenna = station.antenna
    implied = derive(equivalent_diameter_m, "m", gain_db=antenna.gain, frequency_mhz=frequency)
    diameter = entered(antenna.diameter, "m").otherwise(assumed(implied.number, "m"))
    gain = as_typed(entered(antenna.gain, "dB")).otherwise(
        derive(dish_gain_db, "dB", diameter_m=antenna.diameter, frequency_mhz=frequency, decimals=2)
    )
    width = derive(
        semi_beamwidth_rad, "rad", diameter_m=diameter, frequency_mhz=frequency, decimals=5
    )
    reflection = reflect(station, diameter, gain, frequency, vapour, far_end)
    return AntennaSystem(station.name, diameter, gain, width, reflection)
