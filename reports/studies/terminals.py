"""The terms of a sky wave that belong to one end of its path (CCIR Report 575, 2.3 and 2.4)."""

from tepc.calc.planning import sky_wave
from tepc.calc.propagation.geodesy import Place
from tepc.reports.evaluate.planning.result_sheet import ResultSheet, needed, stated
from tepc.reports.read.maps.magnetic_field import dip_and_declination_deg
from tepc.reports.record.value import Value, computed
from tepc.reports.studies.inputs import Study
from tepc.reports.studies.signal_inputs import Terminal


def sea_gain(
    working: ResultSheet, terminal: Terminal, frequency_khz: float, distance_km: float
) -> float:
    """Write and return the gain of a terminal near the sea, on a path of some length."""
    if terminal.distance_to_sea is None:
        working.line(
            "Sea gain, inland", "G_S", stated(terminal, "coast_gain", "dB"), "", "575, 2.3"
        )
        return 0.0
    coast_db = sky_wave.coast_gain_db(frequency_khz=frequency_khz, distance_km=distance_km)
    coast = computed(coast_db, "dB")
    if coast_db is None or terminal.coast_gain is not None:
        coast_db = needed(terminal, "coast_gain", "the sea gain at this distance")
        coast = stated(terminal, "coast_gain", "dB")
    gain_db = sky_wave.sea_gain_db(
        coast_gain_db=coast_db,
        distance_to_sea_km=terminal.distance_to_sea,
        frequency_khz=frequency_khz,
    )
    working.line("Distance to the sea", "s", stated(terminal, "distance_to_sea", "km"))
    working.line("Sea gain on the coast", "G_0", coast, "", "575, fig. 7")
    equation = r"G_0 - \frac{Q s f}{1000 G_0}, \text{at least 0}"
    working.line("Sea gain", "G_S", computed(gain_db, "dB"), equation, "575 (3)")
    return gain_db


def coupling_loss(
    working: ResultSheet, study: Study, terminal: Terminal, place: Place, azimuth_deg: float
) -> float:
    """Write and return the polarisation coupling loss, for a path that leaves on an azimuth."""
    definition, frequency_khz = "Polarisation coupling loss", study.frequency * 1000
    if not sky_wave.is_mf(frequency_khz):
        working.line(definition, "L_P", computed(0, "dB"), r"\text{none at LF}", "575, 2.4")
        return 0.0
    dip, declination, source = _magnetic_field(study, terminal, place)
    working.line("Magnetic dip", "I", dip, "", source)
    dip_deg = dip.number or 0.0
    if abs(dip_deg) > sky_wave.STEEPEST_COUPLING_DIP_DEG:
        working.line(definition, "L_P", computed(0, "dB"), r"\text{none for} |I| > 45°", "575, 2.4")
        return 0.0
    if terminal.dip is not None:
        needed(terminal, "declination", "a dip of 45° or less")
    angle_deg = sky_wave.angle_from_magnetic_east_deg(
        azimuth_deg=azimuth_deg, declination_deg=declination.number or 0.0
    )
    loss_db = sky_wave.polarization_loss_db(
        dip_deg=dip_deg, angle_deg=angle_deg, frequency_khz=frequency_khz
    )
    working.line("Magnetic declination, east", "", declination, "", source)
    working.line("Azimuth of the path", "", computed(azimuth_deg, "°"))
    working.line("Angle from magnetic east-west", "θ", computed(angle_deg, "°"))
    equation = r"\frac{180}{\sqrt{36 + θ^2 + I^2}} - 2"
    working.line(definition, "L_P", computed(loss_db, "dB"), equation, "575 (4)")
    return loss_db


def _magnetic_field(study: Study, terminal: Terminal, place: Place) -> tuple[Value, Value, str]:
    if terminal.dip is not None:
        return stated(terminal, "dip", "°"), stated(terminal, "declination", "°"), ""
    year = int(needed(study, "year", "the magnetic dip"))
    asked_at = terminal.where() if terminal.model_fields_set else study.where("receiver")
    dip_deg, declination_deg = dip_and_declination_deg(
        latitude_deg=place[0], longitude_deg=place[1], year=year, asked_at=asked_at
    )
    return computed(dip_deg, "°"), computed(declination_deg, "°"), f"IGRF, {year}"
