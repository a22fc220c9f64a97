"""Predict a link: its path once, then each direction, with the sheets in the handbook's order."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from tepc.calc.propagation.prediction import scatter_over
from tepc.reports.evaluate.worksheet_builder import as_typed
from tepc.reports.path import PathLoss, Route, path_loss, route_of
from tepc.reports.path.rain import no_rain_rate
from tepc.reports.path.route import vapour_of
from tepc.reports.problems import InputError
from tepc.reports.read.sources import Sources
from tepc.reports.record.record import Mode, Prediction
from tepc.reports.record.results import Result, make_result
from tepc.reports.record.sheets import Concern, Notice, Worksheet
from tepc.reports.record.value import DNA, NA, Origin, Value, computed, derive, entered
from tepc.reports.tep.inputs.link import FmLink
from tepc.reports.tep.inputs.specifications import FmSpecifications
from tepc.reports.tep.prediction.aiming import UNSEEN, Sight, altitude_m
from tepc.reports.tep.prediction.antennas import AntennaSystem, antenna_system
from tepc.reports.tep.prediction.budget import Medium
from tepc.reports.tep.prediction.direction import Direction, mean_frequency
from tepc.reports.tep.prediction.measurands import MEASURANDS, OF_RAIN, OF_TERRAIN, TEST
from tepc.reports.tep.prediction.missing_inputs import needs, unjudged_levels
from tepc.reports.tep.prediction.one_way import Passage, work_direction
from tepc.reports.tep.prediction.parameters import parameter_sheet
from tepc.reports.tep.prediction.reflector_sites import at_last_reflector, warn_of_misplaced
from tepc.reports.tep.prediction.reflectors import short_main_leg
from tepc.reports.tep.prediction.scatter import Volume, coupling_loss
from tepc.reports.tep.prediction.threshold import planning
from tepc.reports.validate.evaluation import Tests
from tepc.reports.validate.retest import Retest
from tepc.reports.validate.station import STATION_KEYS, other_end

_AFTER_LINK_NOISE = ("B-10", "B-11")  # where the handbook has these path sheets


def predict(
    link: FmLink,
    specified: Mapping[str, FmSpecifications],
    sources: Sources,
    retests: Sequence[Retest] = (),
) -> Prediction:
    """Return the prediction for reception at each station.

    No reading enters it. The tests are looked at only to say when one needed what is lacking.
    """
    visits = [link.evaluation.tests, *(retest.tests for retest in retests)]
    try:
        return _predict(link, specified, sources, visits)
    except InputError:
        raise
    except (ValueError, ArithmeticError) as error:  # an equation refused these numbers
        cause = f"the link cannot be predicted: {error}."
        mend = "Check the figures and units of the baseband, the radios, the lines and the path."
        raise link.refuse("stations", cause, mend) from None


def _predict(
    link: FmLink,
    specified: Mapping[str, FmSpecifications],
    sources: Sources,
    visits: Sequence[Tests],
) -> Prediction:
    frequency = mean_frequency(link)
    for key in STATION_KEYS:
        warn_of_misplaced(link.stations.local(key), sources)
    ends = {key: at_last_reflector(link.stations.local(key)) for key in STATION_KEYS}
    route = route_of(
        link.model_copy(update={"stations": link.stations.model_copy(update=ends)}), sources
    )
    loss = path_loss(route, frequency.number)
    passage, antenna_sheets = _passage(link, route, loss, frequency)
    ways = [Direction(link, key, specified) for key in reversed(STATION_KEYS)]  # a to b first
    for way in ways:
        way.found.update(_of_the_path(way, route, passage))
    directed = list(_merged(ways, [work_direction(way, passage) for way in ways]))
    sheets = _in_order([*loss.worksheets, *antenna_sheets], directed)
    if sheets:
        sheets.insert(0, parameter_sheet(ways, passage.medium))
    planned_sheets, planned = planning(link, ways[::-1], passage)
    sheets += planned_sheets
    crowded = (
        short_main_leg(way.tx.station, way.rx.station, route.distance, frequency) for way in ways
    )
    rainy = any(map(passage.rain_decides, ways))
    lacks_rain = rainy and link.path.rain_rate is None and loss.distribution is not None
    notices = (
        *unjudged_levels(ways, passage.medium, visits),
        *([no_rain_rate(route, frequency)] if lacks_rain else []),
        *needs(ways, passage.medium),
        *filter(None, crowded),
        *loss.notices,
        *_qualifications(sheets),
        *_entries(link),
    )
    results = (*(result for way in reversed(ways) for result in _results(way)), *planned)
    return Prediction(loss.mode, results, tuple(sheets), tuple(dict.fromkeys(notices)))


def _passage(
    link: FmLink, route: Route, loss: PathLoss, frequency: Value
) -> tuple[Passage, list[Worksheet]]:
    vapour = vapour_of(link.path)
    aerials = {
        key: antenna_system(link.stations.local(key), frequency, vapour, _far_end(key, route, loss))
        for key in STATION_KEYS
    }
    sheets = [each.reflection.sheet for each in aerials.values() if each.reflection.sheet]
    given, volume = link.prediction.entered.coupling_loss, _volume(loss, frequency, aerials)
    coupling = as_typed(entered(given, "dB"))
    if volume:
        coupling, sheet = coupling_loss(volume, given)
        sheets += [sheet] * (volume.tx.semi_beamwidth.known and volume.rx.semi_beamwidth.known)
    elif loss.mode is not Mode.TROPOSCATTER:
        coupling = coupling.otherwise(NA)
    median = loss.median.otherwise(computed(None, "dB"))
    medium = Medium(frequency, median, coupling, aerials, loss.method)
    return Passage(route, loss, medium, volume), sheets


def _far_end(key: str, route: Route, loss: PathLoss) -> Sight:
    if loss.mode is not Mode.LINE_OF_SIGHT or route.distance.number is None:
        return UNSEEN
    site = route.sites[STATION_KEYS.index(other_end(key))]
    return Sight(altitude_m(site.elevation_m, site.height_m), 1000 * route.distance.number)


def _volume(
    loss: PathLoss, frequency: Value, aerials: Mapping[str, AntennaSystem]
) -> Volume | None:
    if loss.prediction is None or loss.mode is not Mode.TROPOSCATTER:
        return None
    geometry, scatter = loss.prediction.geometry, loss.prediction.reference.scatter
    if geometry.rays is None:
        return None
    scatter = scatter or scatter_over(geometry, geometry.rays, frequency.number or 0.0)
    angles_rad = (geometry.rays.tx.angle_rad, geometry.rays.rx.angle_rad)
    return Volume(geometry.distance_km, *angles_rad, scatter.eta_s, frequency, *aerials.values())


def _of_the_path(way: Direction, route: Route, passage: Passage) -> dict[str, Value]:
    legs_m = [r.distance for end in (way.tx, way.rx) for r in end.station.antenna.reflectors]
    whole = derive(lambda km: km + sum(legs_m) / 1000, "km", route.distance, decimals=2)
    rays = route.geometry.rays if route.geometry else None
    angle = computed(1000 * rays.theta_rad if rays else None, "mrad", 2)
    own = passage.medium.aerials[way.key]
    return {
        "distance": whole if legs_m else route.distance,
        "frequency": passage.medium.frequency,
        "scatter_angle": NA if passage.loss.mode is Mode.LINE_OF_SIGHT else angle,
        "coupling_loss": passage.medium.coupling_loss,
        "dish_gain": own.dish_gain,
        "dish_and_passive_gain": own.reflection.near_gain,
        "far_field_passive_gain": own.reflection.far_gain,
        **_medians(way, passage.loss),
    }


def _medians(way: Direction, loss: PathLoss) -> dict[str, Value]:
    """Return both medians with their errors, and the error of the loss that the RSL rests on."""
    if not (loss.prediction and loss.p452):
        return {}
    is_entered = any(way.given(name) is not None for name in ("path_loss", "rsl"))
    return {
        "standard_error": NA if is_entered else computed(loss.error_db, "dB"),
        "tn101_loss": computed(loss.prediction.loss.median_db, "dB"),
        "tn101_error": computed(loss.prediction.standard_error_db, "dB"),
        "p452_loss": computed(loss.p452.loss_db, "dB"),
        "p452_error": computed(loss.p452.standard_error_db, "dB"),
    }


def _merged(ways: Sequence[Direction], each: Sequence[Sequence[Worksheet]]) -> Iterator[Worksheet]:
    """Yield each sheet with its direction in the title, and once only if both are alike."""
    kinds = dict.fromkeys(sheet.title for sheets in sorted(each, key=len)[::-1] for sheet in sheets)
    for title in kinds:
        found = [
            (way.label, sheet)
            for way, sheets in zip(ways, each, strict=True)
            for sheet in sheets
            if sheet.title == title
        ]
        if len(found) == len(ways) and found[0][1] == found[1][1]:
            found = [("both directions", found[0][1])]
        yield from (replace(sheet, title=f"{title}, {label}") for label, sheet in found)


def _in_order(of_the_path: list[Worksheet], directed: list[Worksheet]) -> list[Worksheet]:
    late = [sheet for sheet in of_the_path if sheet.number in _AFTER_LINK_NOISE]
    early = [sheet for sheet in of_the_path if sheet.number not in _AFTER_LINK_NOISE]
    cut = max((n + 1 for n, sheet in enumerate(directed) if sheet.number == "B-9"), default=0)
    return [*early, *directed[:cut], *late, *directed[cut:]]


def _qualifications(sheets: Iterable[Worksheet]) -> Iterator[Notice]:
    notices = (notice for sheet in sheets for notice in sheet.notices)
    return (notice for notice in notices if notice.concern is not Concern.METHOD)


def _entries(link: FmLink) -> Iterator[Notice]:
    given = link.prediction.entered
    scopes = [("for both directions", given)]
    scopes += [
        (f"for reception at {link.stations.local(key).name}", getattr(given, key))
        for key in STATION_KEYS
    ]
    for scope, values in scopes:
        if keys := [key for key, number in values or () if isinstance(number, float)]:
            listed = ", ".join(
                key.upper() if key in ("rsl", "npr") else key.replace("_", " ") for key in keys
            )
            yield Notice(Concern.REMARK, f"Entered {scope}, not calculated here: {listed}.")


def _results(way: Direction) -> Iterator[Result]:
    for name, measurand in MEASURANDS.items():
        if (name in OF_RAIN and way.link.path.rain_rate is None) or (
            name in OF_TERRAIN and name not in way.found
        ):
            continue
        value = way.found.get(name, DNA)
        if value.origin is Origin.ASSUMED:  # a default is no prediction
            value = DNA
        if measurand.decimals is None:  # the value knows how many it needs
            measurand = replace(measurand, decimals=value.decimals)
        yield make_result(way.key, TEST, measurand, value)
