"""The worksheet of a station's passive reflectors (CCP 702-1, Appendix F, Sections V and VI)."""

import operator
from dataclasses import dataclass

from tepc.calc.antennas.dish import near_field_radius_m
from tepc.calc.antennas.reflectors import (
    NEAR_FIELD_INVERSE_K,
    inverse_k,
    projected_area_m2,
    reflector_gain_db,
)
from tepc.calc.antennas.repeaters import Regime, Relay, relays
from tepc.calc.propagation.absorption import HIGHEST_FREQUENCY_MHZ, sea_level_absorption_db
from tepc.calc.propagation.free_space import free_space_loss_db, wavelength_m
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder, in_unit
from tepc.reports.record.sheets import Cell, Concern, Notice, Worksheet
from tepc.reports.record.value import DNA, NA, Value, computed, derive, entered, estimated
from tepc.reports.tep.prediction.aiming import Sight, beam_table, state_bearing
from tepc.reports.validate.antenna import PERISCOPE_REACH_M, Reflector
from tepc.reports.validate.station import Station

_WIDEST_USEFUL_ANGLE_DEG = 140.0


@dataclass(frozen=True)
class Reflection:
    """What a station's reflectors add to the link."""

    near_gain: Value  # of the dish with the reflectors in its near field; NA if there are none
    far_gain: Value  # of the reflectors beyond those; NA likewise
    added_loss: Value  # of the far-field legs, less that gain; NA likewise
    near: tuple[Reflector, ...] = ()
    far: tuple[Reflector, ...] = ()
    sheet: Worksheet | None = None

    def sizes_ft(self) -> tuple[Cell, Cell]:
        """Return the faces in the near field and in the far field, for the station tabulation."""

        def listed(reflectors: tuple[Reflector, ...], gain: Value) -> Cell:
            faces = (
                f"{_feet(r.face_height).text} × {_feet(r.face_width).text}" for r in reflectors
            )
            return "; ".join(faces) or gain

        return listed(self.near, self.near_gain), listed(self.far, self.far_gain)


def short_main_leg(
    station: Station, distant: Station, leg: Value, frequency: Value
) -> Notice | None:
    """Return a notice if a station's last reflector is not in the far field of the other end."""
    if not (station.antenna.reflectors and leg.number and frequency.number):
        return None
    spacing = inverse_k(
        projected_area_m2=_area_m2(station.antenna.reflectors[-1]),
        spacing_m=1000 * leg.number,
        frequency_mhz=frequency.number,
    )
    if spacing >= NEAR_FIELD_INVERSE_K:
        return None
    return Notice(
        Concern.RANGE,
        f"The last reflector of {station.name} is in the near field of the other end, so the loss "
        f"is understated. List it under {distant.name}, so that the path is the longest leg.",
    )


def reflect(
    station: Station,
    diameter: Value,
    dish_gain: Value,
    frequency: Value,
    vapour: Value,
    far_end: Sight,
) -> Reflection:
    """Work from a station's dish out to its last reflector."""
    if not station.antenna.reflectors:
        return Reflection(NA, NA, NA)
    if diameter.number is None or frequency.number is None:
        return Reflection(DNA, DNA, DNA)
    sheet, listed = (
        WorksheetBuilder("App. F", f"Passive reflectors, {station.name}"),
        station.antenna.reflectors,
    )
    _state_dish(sheet, diameter, dish_gain, frequency.number)
    found = relays(
        legs_m=[reflector.distance for reflector in listed],
        areas_m2=[_area_m2(reflector) for reflector in listed],
        diameter_m=diameter.number,
        frequency_mhz=frequency.number,
    )
    near = next(
        (n for n, relay in enumerate(found) if relay.regime is Regime.FAR_FIELD), len(found)
    )
    gains, near_losses, far_losses = [], list[Value](), list[Value]()
    for index, (reflector, relay) in enumerate(zip(listed, found, strict=True)):
        sheet.heading(f"{_name(reflector, index)}: {relay.regime.value}")
        _state_face(sheet, reflector, relay, index)
        losses = near_losses if index < near else far_losses
        if relay.regime is Regime.FAR_FIELD:
            losses.append(_state_free_space(sheet, reflector, frequency.number))
            sheet.tables += beam_table(_name(reflector, index), reflector, frequency.number)
        if relay.regime is Regime.FAR_FIELD or reflector.distance > PERISCOPE_REACH_M:
            losses.append(_state_absorption(sheet, reflector, frequency.number, vapour))
        gains.append(_state_gain(sheet, reflector, relay, frequency.number))
        state_bearing(sheet, station, index, far_end)
    sheet.heading("Together")
    near_gain = _state_near_gain(sheet, dish_gain, gains[:near], near_losses)
    far_gain, added = _state_far_gain(sheet, gains[near:], far_losses)
    sheet.note(
        Concern.ASSUMED,
        f"Each leg from the dish at {station.name} to its last reflector is taken to clear the "
        "first Fresnel zone, and each face to be flat and fully reflecting.",
    )
    return Reflection(near_gain, far_gain, added, listed[:near], listed[near:], sheet.worksheet())


def _name(reflector: Reflector, index: int) -> str:
    return reflector.name or f"Reflector {index + 1}"


def _area_m2(reflector: Reflector) -> float:
    area_m2 = reflector.face_width * reflector.face_height
    return projected_area_m2(area_m2=area_m2, included_angle_deg=reflector.included_angle)


def _feet(metres: float) -> Value:
    return in_unit(entered(metres, "m"), "ft", 1)


def _square_feet(area_m2: float) -> Value:
    return in_unit(computed(area_m2, "m²"), "ft²").shown(1)


def _state_dish(
    sheet: WorksheetBuilder, diameter: Value, gain: Value, frequency_mhz: float
) -> None:
    wavelength = in_unit(computed(wavelength_m(frequency_mhz), "m"), "ft", 5)
    radius = derive(near_field_radius_m, "m", size_m=diameter, frequency_mhz=frequency_mhz)
    sheet.line("Carrier frequency", "f", computed(frequency_mhz, "MHz", 2), reference="Mean")
    sheet.line("Wavelength", "λ", wavelength, r"\frac{983.57}{f}")
    sheet.line("Dish diameter", "D", in_unit(diameter, "ft"))
    sheet.line("Dish gain", "G", gain, "20 log D + 20 log f - 52.5")
    sheet.line("Radius of the dish's near field", "r", in_unit(radius, "ft", 0), r"\frac{2D^2}{λ}")


def _state_face(sheet: WorksheetBuilder, reflector: Reflector, relay: Relay, index: int) -> None:
    before = "the reflector before" if index else "the dish"
    area_m2, angle = _area_m2(reflector), in_unit(entered(reflector.included_angle, "°"), "°")
    sheet.line(f"Distance from {before}", "d", _feet(reflector.distance))
    sheet.line("Width of face", "w", _feet(reflector.face_width))
    sheet.line("Height of face", "h", _feet(reflector.face_height))
    sheet.line("Included angle", "2α", angle)
    sheet.line("Projected area", "", _square_feet(area_m2), "w h cos α")
    own = "" if relay.area_m2 == area_m2 else "That of the smaller of the close-coupled pair"
    sheet.line("Effective area", "a^2", _square_feet(relay.area_m2), "", own or "As projected")
    spacing = computed(relay.spacing_parameter, "", 3)
    if not index:
        rule = "Near field if this is under 2.5, or within the radius of the dish's near field"
        sheet.line("Spacing parameter", "1/K", spacing, r"\frac{π λ d}{4a^2}", rule)
    elif relay.regime is Regime.CLOSE_COUPLED:
        rule = "Close coupled, as the leg's loss is within 7 dB of the larger reflector's gain"
        sheet.line("Spacing parameter", "1/K^2", spacing, r"\frac{2 λ d}{a^2}", rule)
    if reflector.included_angle > _WIDEST_USEFUL_ANGLE_DEG:
        sheet.note(
            Concern.RANGE,
            f"An included angle of {angle} is beyond the {_WIDEST_USEFUL_ANGLE_DEG:g}° at which "
            "Appendix F calls for a double reflector.",
        )


def _state_free_space(sheet: WorksheetBuilder, reflector: Reflector, frequency_mhz: float) -> Value:
    length_km = reflector.distance / 1000
    loss = computed(free_space_loss_db(frequency_mhz=frequency_mhz, distance_km=length_km), "dB", 2)
    sheet.line("Free space loss of the leg", "L_{bf}", loss, r"20 log \frac{4π d}{λ}")
    return loss


def _state_absorption(
    sheet: WorksheetBuilder, reflector: Reflector, frequency_mhz: float, vapour: Value
) -> Value:
    absorbed = DNA
    if frequency_mhz <= HIGHEST_FREQUENCY_MHZ:
        absorbed_db = sea_level_absorption_db(
            frequency_mhz=frequency_mhz,
            distance_km=reflector.distance / 1000,
            vapour_g_per_m3=vapour.number or 0.0,
        )
        absorbed = estimated(absorbed_db, "dB", 2)
    reference = f"At sea level, with {vapour} of water vapor"
    sheet.line("Absorption along the leg", "A_a", absorbed, reference=reference)
    return absorbed


def _state_gain(
    sheet: WorksheetBuilder, reflector: Reflector, relay: Relay, frequency_mhz: float
) -> Value:
    if relay.regime is Regime.FAR_FIELD:
        gain_db = reflector_gain_db(projected_area_m2=relay.area_m2, frequency_mhz=frequency_mhz)
        gain, equation = computed(gain_db, "dB", 2), r"20 log \frac{4π a^2}{λ^2}"
        return sheet.step("Far-field gain", "G_a", gain, equation, given=reflector.gain)
    ratio, gain = computed(relay.size_ratio, "", 3), estimated(relay.gain_db, "dB", 2)
    if relay.regime is Regime.NEAR_FIELD:
        sheet.line("Size of the dish against the reflector", "ℓ", ratio, r"D \sqrt{π/4a^2}")
        definition, symbol, figure = "Near-field gain", "α_n", 9
    else:
        sheet.line("Larger side over smaller", "b/a", ratio, reference="Of squares of equal area")
        definition, symbol, figure = "Close-coupling gain", "α_p", 10
    if reflector.gain is None:
        sheet.note(
            Concern.ESTIMATE,
            f"The {definition.lower()} of a reflector is the Fresnel diffraction of a square, in "
            f"place of figure {figure} of Appendix F, Section V. It is within 0.5 dB of the "
            "readings printed there. To use the chart, enter the reflector's gain.",
        )
    reference = f"For figure {figure} of Appendix F, Section V"
    return sheet.step(definition, symbol, gain, reference=reference, given=reflector.gain)


def _total(*values: Value) -> Value:
    return derive(lambda *numbers: sum(numbers), "dB", *values, decimals=2)


def _state_near_gain(
    sheet: WorksheetBuilder, dish: Value, gains: list[Value], losses: list[Value]
) -> Value:
    if not gains:
        return NA
    gain, equation = _total(dish, *gains), "G + α_n" + " + α_p" * (len(gains) - 1)
    if losses:
        gain = derive(operator.sub, "dB", gain, _total(*losses), decimals=2)
        equation += " - Σ A_a"
    return sheet.step("Gain of dish and passive", "", gain, equation)


def _state_far_gain(
    sheet: WorksheetBuilder, gains: list[Value], losses: list[Value]
) -> tuple[Value, Value]:
    if not gains:
        return NA, NA
    summed = "The sum over the reflectors from the first in the far field outward"
    gain = sheet.step("Far-field passive gain", "G_f", _total(*gains), reference=summed)
    added = derive(operator.sub, "dB", _total(*losses), gain, decimals=2)
    sheet.line("Loss added to the path", "L_f", added, "Σ (L_{bf} + A_a) - G_f")
    return gain, added
