"""How narrow a reflector's beam is and how to face it (CCP 702-1, Appendix F, Section VI)."""

import math
from dataclasses import dataclass

from tepc.calc.antennas import aiming
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder
from tepc.reports.record.sheets import Table, table
from tepc.reports.record.value import computed
from tepc.reports.validate.antenna import Reflector
from tepc.reports.validate.station import Station

_SURE_LOBES = 5  # Section VI vouches for the pattern this far out
_STEEPEST_SLOPE_DEG = 20.0  # a steeper leg's distance is no longer its horizontal length


@dataclass(frozen=True)
class Sight:
    """The far end of a line-of-sight path, from a station's last reflector."""

    altitude_m: float | None = None
    distance_m: float | None = None


UNSEEN = Sight()


def beam_table(name: str, reflector: Reflector, frequency_mhz: float) -> list[Table]:
    """Return the pattern in the plane of the legs; nothing if the face is too small to have one."""
    side_m = reflector.face_width * math.cos(math.radians(reflector.included_angle / 2))
    scale = aiming.pattern_scale(projected_side_m=side_m, frequency_mhz=frequency_mhz)
    points: list[tuple[str, float, float]] = [
        ("Main lobe", u, down_db) for down_db, u in aiming.MAIN_LOBE_U.items()
    ]
    for number in range(1, _SURE_LOBES + 1):
        lobe = aiming.minor_lobe(number)
        points.append((f"Peak of minor lobe {number}", lobe.u, lobe.down_db))
    rows = [
        (
            label,
            computed(u, "", 2),
            computed(down_db, "dB"),
            computed(aiming.pattern_angle_deg(u=u, scale=scale), "°", 3),
        )
        for label, u, down_db in points
        if u <= scale
    ]
    title = f"{name}: pattern across its width, with u = {computed(scale)} sin θ"
    columns = ("Point of (sin u)/u", "u", "Below the peak (dB)", "Off the axis, θ (°)")
    return [table(title, columns, rows)] if rows else []


def state_bearing(sheet: WorksheetBuilder, station: Station, index: int, far_end: Sight) -> None:
    """Add the lines of the bearing sheet, if the heights at both ends of each leg are known."""
    listed = station.antenna.reflectors
    reflector = listed[index]
    altitudes_m = [
        altitude_m(station.elevation, station.antenna.height),
        *(altitude_m(each.elevation, each.height) for each in listed),
        far_end.altitude_m,
    ]
    legs_m = [*(each.distance for each in listed), far_end.distance_m]
    inner_m, own_m, outer_m = altitudes_m[index : index + 3]
    angles_deg = [
        aiming.depression_deg(from_height_m=own_m, to_height_m=other_m, distance_m=leg_m)
        for other_m, leg_m in ((inner_m, legs_m[index]), (outer_m, legs_m[index + 1]))
        if own_m is not None and other_m is not None and leg_m is not None
    ]
    if len(angles_deg) < 2 or max(map(abs, angles_deg)) > _STEEPEST_SLOPE_DEG:
        return
    found = aiming.bearing(
        included_angle_deg=reflector.included_angle,
        first_deg=angles_deg[0],
        second_deg=angles_deg[1],
    )
    for number, leg in enumerate(("inner", "outer")):
        angle = computed(angles_deg[number], "°", 3)
        equation = r"tan θ = \frac{Δh + d^2/2R}{d}\text{, with Δh the fall and R = 6370 km}"
        sheet.line(f"Downward slope of the {leg} leg", f"θ_{number + 1}", angle, equation)
    sheet.line(
        "Turn from the bisector, towards the leg that is nearer to level",
        "Δα",
        computed(found.correction_deg, "°", 3),
        r"tan Δα = tan α \frac{|cos θ_1 - cos θ_2|}{cos θ_1 + cos θ_2}",
    )
    sheet.line(
        "Face angle, downward",
        "θ_3",
        computed(found.face_angle_deg, "°", 3),
        r"tan θ_3 = \frac{cos Δα (sin θ_1 + sin θ_2)}{cos α (cos θ_1 + cos θ_2)}",
    )


def altitude_m(elevation_m: float | None, height_m: float | None) -> float | None:
    """Return the height of a dish or a reflector above sea level."""
    return None if elevation_m is None or height_m is None else elevation_m + height_m
