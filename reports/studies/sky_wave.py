"""The worksheet of a night-time sky wave, by CCIR Report 575."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from tepc.calc.decibels import to_db
from tepc.calc.planning import sky_wave
from tepc.calc.propagation.free_space import Array, wavelength_m
from tepc.calc.propagation.geodesy import Place, course, waypoints
from tepc.reports.evaluate.planning import measurands
from tepc.reports.evaluate.planning.measurands import FIELD_UNIT
from tepc.reports.evaluate.planning.result_sheet import ResultSheet, blamed, needed, stated
from tepc.reports.record.plots import Axis, Mark, Plot, Style, series
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import computed, estimated
from tepc.reports.studies.inputs import Study
from tepc.reports.studies.night import field_at_the_hour
from tepc.reports.studies.signal_inputs import SkyWave
from tepc.reports.studies.terminals import coupling_loss, sea_gain

_PURPOSE = "the sky wave"
_SHORTEST_PATH_KM = 1.0
_GROUND_WAVE_KM = 300.0  # our convention; the report sets no shortest path


@dataclass(frozen=True)
class _Hop:
    """The terms of equation 1 that depend on how far along the path one listens."""

    given: SkyWave
    frequency_khz: float
    sunspot_number: float
    distance_km: float
    start: Place
    end: Place

    @cached_property
    def points(self) -> tuple[Array, Array, Array]:
        """Distances, latitudes and longitudes along the path."""
        return waypoints(self.start, self.end, 120)

    @property
    def layer_km(self) -> float:
        return sky_wave.layer_height_km(
            frequency_khz=self.frequency_khz, distance_km=self.distance_km
        )

    @property
    def slant_km(self) -> float:
        return sky_wave.slant_distance_km(
            frequency_khz=self.frequency_khz, distance_km=self.distance_km
        )

    @property
    def terminal_latitudes_deg(self) -> list[float]:
        return [
            sky_wave.geomagnetic_latitude_deg(latitude_deg=north, longitude_deg=east)
            for north, east in (self.start, self.end)
        ]

    @property
    def latitudes_deg(self) -> tuple[float, ...]:
        transmitter_deg, receiver_deg = self.terminal_latitudes_deg
        return sky_wave.path_latitudes_deg(
            transmitter_deg=transmitter_deg, receiver_deg=receiver_deg, distance_km=self.distance_km
        )

    @property
    def basic_factor(self) -> float:
        return sky_wave.basic_loss_factor(
            frequency_khz=self.frequency_khz, latitudes_deg=self.latitudes_deg
        )

    @property
    def solar_factor(self) -> float:
        return sky_wave.solar_factor(self.given.region, frequency_khz=self.frequency_khz)

    @property
    def loss_factor(self) -> float:
        return sky_wave.loss_factor(
            basic_factor=self.basic_factor,
            solar_factor=self.solar_factor,
            sunspot_number=self.sunspot_number,
        )

    @property
    def vertical_gain_db(self) -> float:
        if self.given.mast_height is None:
            return self.given.vertical_gain or 0.0
        return sky_wave.vertical_gain_db(
            height_wavelengths=self.given.mast_height / wavelength_m(self.frequency_khz / 1000),
            distance_km=self.distance_km,
            layer_km=self.layer_km,
        )

    @property
    def force_db(self) -> float:
        power_db = to_db(self.given.radiated_power / 1000)
        return power_db + self.vertical_gain_db + self.given.horizontal_gain

    def field(self, sea_db: float, coupling_db: float) -> float:
        return sky_wave.field_dbuv_per_m(
            cymomotive_force_db=self.force_db,
            slant_km=self.slant_km,
            loss_factor=self.loss_factor,
            sea_gain_db=sea_db,
            polarization_loss_db=coupling_db,
            region=self.given.region,
        )


def sky_wave_field(working: ResultSheet, study: Study, given: SkyWave) -> float:
    """Write the working of a sky wave, and return its median field in the study's hours."""
    frequency_khz = study.frequency * 1000
    with blamed(study, "frequency", "Enter the signal's field or power instead."):
        solar = sky_wave.solar_factor(given.region, frequency_khz=frequency_khz)
    sunspots = needed(study, "sunspot_number", _PURPOSE) if solar else 0.0
    start = given.transmitter.latitude, given.transmitter.longitude
    end = (
        needed(study.receiver, "latitude", _PURPOSE),
        needed(study.receiver, "longitude", _PURPOSE),
    )
    way = course(start, end)
    if way.distance_km < _SHORTEST_PATH_KM:
        cause = "the transmitter stands at the receiver."
        raise given.refuse("transmitter", cause, "Check the two positions.")
    hop = _Hop(given, frequency_khz, sunspots, way.distance_km, start, end)
    with blamed(given, "transmitter", "Check the positions, or enter the signal's field instead."):
        _path(working, study, hop)
    with blamed(given, "mast_height", "Enter vertical_gain instead."):
        _antenna(working, hop)
    sea_db = coupling_db = 0.0
    for name, terminal, place, azimuth_deg in (
        ("transmitter", given.transmitter, start, way.azimuth_deg),
        ("receiver", given.receiver, end, way.back_azimuth_deg),
    ):
        working.heading(f"At the {name}")
        sea_db += sea_gain(working, terminal, frequency_khz, way.distance_km)
        coupling_db += coupling_loss(working, study, terminal, place, azimuth_deg)
    reference_db = _reference_field(working, hop, sea_db, coupling_db)
    working.plots.append(_distance_plot(hop, sea_db, coupling_db))
    text = (
        "The plot against distance keeps the sea gain and coupling loss of the two terminals. "
        "It steps where the reflection passes from the F layer to the E layer."
    )
    working.note(Concern.METHOD, text)
    return field_at_the_hour(working, study, given, (start, end), reference_db)


def _path(working: ResultSheet, study: Study, hop: _Hop) -> None:
    working.heading("Path")
    working.result(measurands.DISTANCE, "d", computed(hop.distance_km, "km"), "", "WGS 84")
    transition = computed(sky_wave.transition_frequency_khz(hop.distance_km), "kHz", 0)
    equation = "350 + [(2.8 d)^3 + 300^3]^{1/3}"
    working.line("Highest frequency for the E layer", "f′", transition, equation, "575 (6)")
    working.line("Height of reflection", "h_r", computed(hop.layer_km, "km", 0), "", "575, 2.5")
    working.line(
        "Slant distance", "p", computed(hop.slant_km, "km"), r"\sqrt{d^2 + 4 h_r^2}", "575 (5)"
    )
    for name, degrees in zip(("transmitter", "receiver"), hop.terminal_latitudes_deg, strict=True):
        symbol = f"Φ_{name[0].upper()}"
        working.line(
            f"Geomagnetic latitude, {name}", symbol, computed(degrees, "°"), "", "575, 2.6"
        )
    whole = [("the path", "(Φ_T + Φ_R)/2", "575 (9)")]
    halves = [
        ("the first half", "(3 Φ_T + Φ_R)/4", "575 (10)"),
        ("the second half", "(Φ_T + 3 Φ_R)/4", "575 (11)"),
    ]
    sections = whole if len(hop.latitudes_deg) == 1 else halves
    for (name, equation, reference), degrees in zip(sections, hop.latitudes_deg, strict=True):
        working.line(f"That of {name}", "Φ", computed(degrees, "°"), equation, reference)
    equation = "1.9 f^{0.15} + 0.24 f^{0.4} (tan^2 Φ - tan^2 37°)"
    working.line(
        "Basic loss factor, f in kHz", "k", computed(hop.basic_factor, "", 2), equation, "575 (8)"
    )
    working.line("Solar activity factor", "b", computed(hop.solar_factor, "", 0), "", "575, 2.6")
    if hop.solar_factor:
        working.line("Sunspot number", "R", stated(study, "sunspot_number", ""))
    working.line("Loss factor", "k_R", computed(hop.loss_factor, "", 2), "k + b R/100", "575 (7)")
    _note_range(working, hop)


def _note_range(working: ResultSheet, hop: _Hop) -> None:
    highest_deg = sky_wave.HIGHEST_GEOMAGNETIC_LATITUDE_DEG
    _, latitudes, longitudes = hop.points
    if any(
        abs(sky_wave.geomagnetic_latitude_deg(latitude_deg=north, longitude_deg=east)) > highest_deg
        for north, east in zip(latitudes, longitudes, strict=True)
    ):
        text = (
            f"The path reaches beyond {highest_deg:g}° geomagnetic, where Report 575 urges "
            f"caution. Its loss factor rises no further than at {highest_deg:g}°."
        )
        working.note(Concern.RANGE, text)
    verified_km = sky_wave.LONGEST_VERIFIED_LF_PATH_KM
    if not sky_wave.is_mf(hop.frequency_khz) and hop.distance_km > verified_km:
        text = f"At LF the sky-wave method was verified only up to {verified_km:g} km."
        working.note(Concern.RANGE, text)
    if hop.distance_km < _GROUND_WAVE_KM:
        text = (
            f"On a path of only {hop.distance_km:.0f} km the ground wave, which is left out, may "
            "be far stronger than the sky wave. If so the result does not hold: enter the field."
        )
        working.note(Concern.RANGE, text)
    text = "The field is the annual median of the sky wave alone; the ground wave is left out."
    working.note(Concern.ASSUMED, text)


def _antenna(working: ResultSheet, hop: _Hop) -> None:
    given = hop.given
    working.heading("Transmitting antenna")
    power = computed(to_db(given.radiated_power / 1000), "dB")
    working.line("Radiated power, above 1 kW", "P", power)
    if given.mast_height is None:
        working.line("Vertical gain", "G_V", stated(given, "vertical_gain", "dB"))
    else:
        working.line("Height of the mast", "h", stated(given, "mast_height", "m"))
        working.line(
            "Vertical gain", "G_V", estimated(hop.vertical_gain_db, "dB"), "", "For 575, fig. 6"
        )
        text = (
            "Vertical gain is that of an ideal mast on perfect ground, no lower than "
            f"{sky_wave.LOWEST_VERTICAL_GAIN_DB:g} dB, in place of figure 6 of Report 575."
        )
        working.note(Concern.ESTIMATE, text)
    working.line("Horizontal gain", "G_H", stated(given, "horizontal_gain", "dB"))
    working.line(
        "Cymomotive force, above 300 V",
        "V",
        computed(hop.force_db, "dB"),
        "P + G_V + G_H",
        "575 (2)",
    )


def _reference_field(working: ResultSheet, hop: _Hop, sea_db: float, coupling_db: float) -> float:
    working.heading("Field strength")
    basic = computed(sky_wave.basic_field_db(slant_km=hop.slant_km), FIELD_UNIT)
    working.line("Basic field", "F_b", basic, "105.3 - 20 log p", "575 (1)")
    absorbed_db = sky_wave.absorption_db(loss_factor=hop.loss_factor, slant_km=hop.slant_km)
    working.line("Ionospheric loss", "A", computed(absorbed_db, "dB"), "k_R p/1000", "575 (1)")
    correction_db = sky_wave.regional_correction_db(hop.given.region, absorption_db=absorbed_db)
    equation = "2.7 + 0.2 A" if correction_db > 0 else ""
    definition = f"Regional correction ({hop.given.region.replace('-', ' ').title()})"
    working.line(definition, "Δ", computed(correction_db, "dB"), equation, "575, 5")
    field = hop.field(sea_db, coupling_db)
    equation = "V + ΣG_S - ΣL_P + F_b - A + Δ"
    working.result(
        measurands.REFERENCE_FIELD, "F_0", computed(field, FIELD_UNIT), equation, "575 (1)"
    )
    return field


def _distance_plot(hop: _Hop, sea_db: float, coupling_db: float) -> Plot:
    """Plot the field along the path, with the terms of its two terminals held as they are."""
    distances_km, latitudes, longitudes = (along[1:] for along in hop.points)
    fields = np.array(
        [
            replace(hop, distance_km=km, end=(north, east)).field(sea_db, coupling_db)
            for km, north, east in zip(distances_km, latitudes, longitudes, strict=True)
        ]
    )
    rise_db = sky_wave.upper_decile_db(hop.given.region, frequency_khz=hop.frequency_khz)
    at_receiver = Mark(f"Receiver: {computed(fields[-1], FIELD_UNIT)}", hop.distance_km, fields[-1])
    return Plot(
        "distance",
        "Field strength against distance along the path, at the reference time",
        Axis("Distance from the transmitter (km)", low=0),
        Axis(f"Field strength ({FIELD_UNIT})"),
        (
            series("Annual median", distances_km, fields, Style.CURVE),
            series("Exceeded for 10 % of the time", distances_km, fields + rise_db, Style.CURVE),
        ),
        (at_receiver,),
    )
