"""The method for fading, and the values that it takes from the climate and the ground."""

from dataclasses import dataclass

from tepc.calc.digital.vigants_barnett import climate_terrain_factor, terrain_roughness_m
from tepc.calc.propagation.geodesy import Place, waypoints
from tepc.calc.propagation.p452 import mean_elevation_m
from tepc.calc.propagation.profile import Profile
from tepc.reports.digital.inputs.link import DigitalLink
from tepc.reports.digital.inputs.path import DigitalPath
from tepc.reports.digital.inputs.prediction import Fading
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder, as_typed
from tepc.reports.path.route import Route
from tepc.reports.read.maps import climate_maps
from tepc.reports.read.sources import Sources
from tepc.reports.record.value import DNA, Value, assumed, computed, derive, entered
from tepc.reports.record.wording import position

METHOD_KEYS = {
    Fading.P530_19: ("log_k", "dn75", "mean_elevation"),
    Fading.P530_18: ("log_k", "dn75", "mean_elevation", "latitude"),
    Fading.P530_17: ("dn1", "area_roughness", "latitude"),
    Fading.VIGANTS_BARNETT: ("c_factor", "climate_factor", "roughness", "mean_temperature"),
}
"""The keys of the path that each method reads."""

_MAPS = {  # the layout, and the decimals to print
    "rain_rate": (climate_maps.RAIN_RATE, 1),
    "log_k": (climate_maps.LOG_K, 3),
    "dn75": (climate_maps.DN75, 1),
}


@dataclass(frozen=True, slots=True)
class Climate:
    """Values by the path's keys. Only those that the method needs are there, and may be DNA."""

    method: Fading
    rain_rate: Value
    needed: dict[str, Value]

    def __getitem__(self, key: str) -> float:
        number = self.needed[key].number
        assert number is not None
        return number

    @property
    def lacking(self) -> list[str]:
        """The keys without which there is no multipath outage."""
        return [key for key, value in self.needed.items() if not value.known]


def work_climate(
    sheet: WorksheetBuilder, link: DigitalLink, route: Route, sources: Sources
) -> Climate:
    """Return the climate, and write where each value came from."""
    path, method = link.path, _method(link)
    profile = route.geometry.profile if route.geometry else None
    values = _Values(sheet, path, _middle(route), sources)
    sheet.heading("Climate")
    rain = values.step("rain_rate", "Rain rate exceeded for 0.01 % of the year", "R", "mm/h")
    if method is Fading.VIGANTS_BARNETT:
        return Climate(method, rain, _vigants_barnett(values, profile))
    if method is Fading.P530_17:
        needed = {"dn1": values.step("dn1", "Gradient of refractivity", "dN_1", "N/km")}
        if path.area_roughness is not None:
            needed["area_roughness"] = values.step("area_roughness", "Area roughness", "s_a", "m")
    else:
        ground = computed(mean_elevation_m(profile) if profile else None, "m")
        needed = {
            "log_k": values.step("log_k", "Geoclimatic factor", "log K"),
            "dn75": values.step("dn75", "Subrefraction", "dN_{75}"),
            "mean_elevation": values.of_ground("mean_elevation", "Mean elevation", "h_t", ground),
        }
    if method is not Fading.P530_19:
        places = [site.place[0] for site in route.sites if site.place]
        mean = computed(sum(places) / len(places) if places else None, "°", 2)
        needed["latitude"] = sheet.step("Latitude of the path", "ξ", mean, given=path.latitude)
    return Climate(method, rain, needed)


def _method(link: DigitalLink) -> Fading:
    path = link.path
    if link.prediction.fading:
        return link.prediction.fading
    if path.log_k is None and path.maps.log_k is None:
        if path.dn1 is not None:
            return Fading.P530_17
        if path.c_factor or path.climate_factor:
            return Fading.VIGANTS_BARNETT
    return Fading.P530_19


def _middle(route: Route) -> Place | None:
    a, b = (site.place for site in route.sites)
    if not (a and b and route.course):
        return a or b
    _, latitudes, longitudes = waypoints(a, b, 3)
    return float(latitudes[1]), float(longitudes[1])


@dataclass(frozen=True)
class _Values:
    sheet: WorksheetBuilder
    path: DigitalPath
    middle: Place | None
    sources: Sources

    def step(self, key: str, definition: str, symbol: str, unit: str = "") -> Value:
        """Write and return a value as typed or, failing that, from its map."""
        typed = as_typed(entered(getattr(self.path, key), unit))
        file = getattr(self.path.maps, key, None)
        if typed.known or file is None:
            source = self.path.climate_source if typed.known else ""
            return self.sheet.step(definition, symbol, typed, "", source)
        if self.middle is None:
            cause = "a map cannot be read without the stations' positions."
            raise self.path.maps.refuse(key, cause, "Give each station's latitude and longitude.")
        layout, decimals = _MAPS[key]
        read = climate_maps.read_map_value(
            self.sources, file.name, layout, *self.middle, file.asked_at
        )
        where = f"{position(self.middle[0], 'NS')}, {position(self.middle[1], 'EW')}"
        source = f"From the map {file.name}, at {where}"
        return self.sheet.step(definition, symbol, computed(read, unit, decimals), "", source)

    def of_ground(self, key: str, definition: str, symbol: str, of_profile: Value) -> Value:
        """Write and return a value as typed or, failing that, from the profile."""
        source, given = "From the profile" * of_profile.known, getattr(self.path, key)
        return self.sheet.step(definition, symbol, of_profile, "", source, given=given)


def _vigants_barnett(values: _Values, profile: Profile | None) -> dict[str, Value]:
    path, sheet = values.path, values.sheet
    c = DNA
    if path.c_factor is None:
        x = values.step("climate_factor", "Climate factor", "x")
        rough = computed(terrain_roughness_m(profile) if profile else None, "m")
        w = values.of_ground("roughness", "Roughness of the ground", "w", rough)
        c = derive(climate_terrain_factor, "", climate_factor=x, roughness_m=w, decimals=3)
    equation = r"x (w/15.24)^{−1.3}\text{, with w held to 6.1 to 42.7 m}"
    warmth = as_typed(entered(path.mean_temperature, "°C")).otherwise(assumed(10, "°C"))
    return {
        "c_factor": sheet.step("Climate and terrain factor", "c", c, equation, given=path.c_factor),
        "mean_temperature": sheet.step("Mean temperature of the year", "t", warmth),
    }
