"""The prediction for a bare profile, as ``tepc path`` prints it. Every key here is public."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Literal

from tepc.calc.propagation.absorption import HIGHEST_FREQUENCY_MHZ
from tepc.calc.propagation.geometry import Terminal
from tepc.calc.propagation.line_of_sight import LineOfSight
from tepc.reports.path.loss import PathLoss, path_loss
from tepc.reports.path.loss_sheets import PER_CENT_OF_HOURS
from tepc.reports.path.route import Site, route_between
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read.sources import Sources
from tepc.reports.record.export import Json, notices_json
from tepc.reports.validate.errors import validate_options
from tepc.reports.validate.fields import FileName, OneOf, Quantity
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.path import (
    ClimateName,
    MedianMethod,
    ProfileInput,
    RadioPath,
    Refractivity,
)

_Height = Annotated[float, Quantity("m", above=0, most=20_000)]


class _Options(InputModel):
    frequency: Annotated[float, Quantity("MHz", least=1, most=HIGHEST_FREQUENCY_MHZ)]
    tx_height: _Height
    rx_height: _Height
    ns: Refractivity | None = None
    climate: ClimateName | None = None
    median: MedianMethod | None = None
    starts_at: Annotated[Literal["tx", "rx"], OneOf()] | None = None


def summarise_profile(file: Path, typed: Mapping[str, str | None]) -> tuple[Json, list[Problem]]:
    """Return the prediction over a profile, and the warnings, from the options as typed."""
    sources = Sources(file.parent, allowed=[file.resolve().parent])
    options = validate_options(_Options, typed, sources)
    profile = ProfileInput.model_construct(
        file=FileName(file.name, Location(file.name)),
        starts_at={None: None, "tx": "a", "rx": "b"}[options.starts_at],
    )
    path = RadioPath.model_construct(
        profile=profile,
        surface_refractivity=options.ns,
        climate=options.climate,
        median=options.median,
    )
    tx = Site("the transmitter", height_m=options.tx_height)
    rx = Site("the receiver", height_m=options.rx_height)
    try:
        loss = path_loss(route_between(path, (tx, rx), sources), options.frequency)
    except InputError as error:
        raise InputError(*map(sources.shown, error.problems)) from None
    summary = {**_summary(loss), "notices": notices_json(loss.notices)}
    return summary, [sources.shown(warning) for warning in sources.warnings]


def _summary(path: PathLoss) -> Json:
    prediction, p452, loss = path.prediction, path.p452, path.distribution
    # A profile, both heights and a frequency in range always give all of these.
    assert prediction and p452 and loss and path.mode  # noqa: PT018
    geometry, reference = prediction.geometry, prediction.reference
    rays, direct = geometry.rays, reference.direct
    clearance = direct.clearance if isinstance(direct, LineOfSight) else None
    summary = {
        "distance_km": geometry.distance_km,
        "mode": path.mode.value,
        "surface_refractivity": geometry.refractivity,
        "effective_radius_km": geometry.radius_km,
        **_end("tx", geometry.tx, geometry.elevations_rad[0]),
        **_end("rx", geometry.rx, geometry.elevations_rad[1]),
        "angular_distance_mrad": 1000 * rays.straight_theta_rad if rays else 0.0,
        "scatter_angle_mrad": 1000 * rays.theta_rad if rays else None,
        "clearance_fresnel_radii": clearance.ratio if clearance else None,
        "free_space_loss_db": reference.free_space_db,
        "absorption_db": reference.absorption_db,
        "diffraction_loss_db": reference.direct_db if rays else None,
        "scatter_loss_db": reference.scatter_db if reference.scatter else None,
        "reference_loss_db": reference.loss_db,
        "median_loss_db": loss.median_db,
        "median_method": path.method,
        "standard_error_db": path.error_db,
        "tn101_median_loss_db": prediction.loss.median_db,
        "tn101_standard_error_db": prediction.standard_error_db,
        "p452_median_loss_db": p452.loss_db,
        "p452_standard_error_db": p452.standard_error_db,
    }
    if path.method == "p452":
        summary |= {
            "absorption_db": p452.absorption_db,
            "diffraction_loss_db": p452.diffraction_db + p452.absorption_db if rays else None,
            "scatter_loss_db": p452.scatter_db + p452.absorption_db if rays else None,
            "reference_loss_db": p452.loss_db,
        }
    return {
        **{key: round(v, 4) if isinstance(v, float) else v for key, v in summary.items()},
        "loss_not_exceeded_db": {
            f"{p:g}": round(loss.loss_db(p / 100), 4) for p in PER_CENT_OF_HOURS
        },
    }


def _end(key: str, end: Terminal, elevation_rad: float) -> Json:
    return {
        f"{key}_ground_m": end.ground_m,
        f"{key}_effective_height_m": end.effective_height_m,
        f"{key}_horizon_km": end.horizon.distance_km if end.horizon else None,
        f"{key}_horizon_angle_mrad": 1000 * elevation_rad,
    }
