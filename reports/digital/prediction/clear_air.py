"""Outage in clear air: flat and selective multipath, diversity, and the other polarization."""

from dataclasses import dataclass

from tepc.calc.digital import cross_polar, diversity, multipath, vigants_barnett
from tepc.calc.digital.outage import clear_air_probability
from tepc.calc.digital.selective import Signature, mean_echo_delay_ns, selective_outage_probability
from tepc.calc.digital.worst_month import (
    MINUTES_PER_YEAR,
    conversion_factor_db,
    worst_month_to_year_percent,
)
from tepc.calc.planning.availability import power_sum_margin_db
from tepc.reports.digital.inputs.prediction import Conventions, Fading
from tepc.reports.digital.inputs.radio import Modulation, SignatureInput
from tepc.reports.digital.prediction.climate import Climate
from tepc.reports.digital.prediction.direction import Direction
from tepc.reports.read.units import convert


@dataclass(frozen=True, slots=True)
class Hop:
    """A direction of which enough is known to work out its fading."""

    way: Direction
    climate: Climate
    distance_km: float
    frequency_ghz: float
    heights_m: tuple[float, float] | None
    """Of the antennas, above sea level."""
    diversity_shortfall_db: float
    """Of the second receiving antenna's gain, against the main one's."""

    @property
    def conventions(self) -> Conventions:
        return self.way.link.prediction.conventions


@dataclass(frozen=True, slots=True)
class ClearAir:
    """One mode's outage. Shares are percentages: of the worst month, but for the last."""

    margin_db: float
    flat: float
    selective: float | None
    cross_polar: float | None
    improvement: float | None
    worst_month: float
    annual: float


@dataclass(frozen=True)
class P530:
    """Multipath by an edition of ITU-R P.530."""

    hop: Hop
    occurrence: multipath.Occurrence
    conversion_db: float | None = None

    @classmethod
    def of(cls, hop: Hop, heights_m: tuple[float, float]) -> "P530":
        """Return the method as it applies to a hop whose climate lacks nothing."""
        climate = hop.climate
        path = {"distance_km": hop.distance_km, "frequency_ghz": hop.frequency_ghz}
        path |= {"tx_m": heights_m[0], "rx_m": heights_m[1]}
        if climate.method is Fading.P530_17:
            rough_m = hop.way.link.path.area_roughness
            found = multipath.occurrence_from_dn1(
                **path, dn1=climate["dn1"], area_roughness_m=rough_m
            )
        else:
            found = multipath.occurrence_from_log_k(
                **path,
                mean_terrain_m=climate["mean_elevation"],
                log_k=climate["log_k"],
                dn75=climate["dn75"],
            )
        if climate.method is Fading.P530_19:
            return cls(hop, found)
        conversion_db = conversion_factor_db(
            latitude_deg=climate["latitude"],
            distance_km=hop.distance_km,
            inclination_mrad=found.inclination_mrad,
        )
        return cls(hop, found, conversion_db)

    @property
    def p0_percent(self) -> float:
        return self.occurrence.p0_percent

    @property
    def echo_delay_ns(self) -> float:
        return mean_echo_delay_ns(distance_km=self.hop.distance_km)

    def outage(self, mode: Modulation, margin_db: float) -> ClearAir:
        """Return the outage of a mode that has some margin."""
        p0 = self.p0_percent
        flat = multipath.worst_month_percent(fade_db=margin_db, p0_percent=p0) / 100
        selective = self._selective(mode.signature) if mode.signature else None
        crossed = _cross_polar(self.hop, mode, p0)
        improvement = _improvement(self.hop, margin_db, self._space_improvement(margin_db))
        fading = flat + (selective or 0.0)
        if improvement and improvement > 1:
            with_diversity = diversity.diversity_outage(
                flat_probability=flat,
                selective_probability=selective or 0.0,
                improvement=improvement,
                p0_percent=p0,
            )
            fading = min(with_diversity.probability, fading)  # ours: never worse than one branch
        month = 100 * clear_air_probability(
            fading=min(fading, 1.0), cross_polar=crossed or 0.0, improvement=improvement or 1.0
        )
        annual = self._annual_percent(month, margin_db, 100 * flat)
        shares = _percent(selective), _percent(crossed)
        return ClearAir(margin_db, 100 * flat, *shares, improvement, month, annual)

    def _annual_percent(self, month: float, margin_db: float, flat: float) -> float:
        if self.conversion_db is None:
            return worst_month_to_year_percent(worst_month_percent=month)
        flat_annual = multipath.annual_percent(
            fade_db=margin_db,
            p0_percent=self.p0_percent,
            edition=self.hop.climate.method.edition,
            conversion_db=self.conversion_db,
        )
        return min(month * flat_annual / flat, 100.0)

    def _selective(self, given: SignatureInput) -> float:
        other_db = given.depth if given.non_minimum_depth is None else given.non_minimum_depth
        delay = {"reference_delay_ns": given.delay} if given.delay else {}
        minimum, other = (
            Signature(width_ghz=given.width / 1000, depth_db=depth_db, **delay)
            for depth_db in (given.depth, other_db)
        )
        return selective_outage_probability(
            p0_percent=self.p0_percent,
            distance_km=self.hop.distance_km,
            minimum_phase=minimum,
            non_minimum_phase=other,
        )

    def _space_improvement(self, margin_db: float) -> float | None:
        if not self.hop.way.diversity_antenna:
            return None
        return diversity.space_improvement(
            **_space(self.hop, margin_db), p0_percent=self.p0_percent
        )


@dataclass(frozen=True)
class VigantsBarnett:
    """Multipath by the method of North America."""

    hop: Hop

    @property
    def p0_percent(self) -> float:
        """Where its line of deep fades meets 0 dB."""
        deep_db = 100.0  # a probability is held to 1, so the factor is read where it is far less
        return 100 * self._probability(deep_db) * 10 ** (deep_db / 10)

    def outage(self, mode: Modulation, margin_db: float) -> ClearAir:
        """Return the outage of a mode that has some margin."""
        hop, dispersive_db = self.hop, mode.dispersive_margin
        composite_db = margin_db
        if dispersive_db is not None:
            composite_db = power_sum_margin_db((margin_db, dispersive_db))
        space = None
        if hop.way.diversity_antenna:
            space = vigants_barnett.space_improvement(
                **_space(hop, composite_db),
                greatest_spacing_m=hop.conventions.greatest_antenna_spacing,
                greatest_improvement=hop.conventions.greatest_improvement,
            )
        improvement = _improvement(hop, composite_db, space)
        crossed = _cross_polar(hop, mode, self.p0_percent)
        month = clear_air_probability(
            fading=self._probability(composite_db) / (improvement or 1.0),
            cross_polar=crossed or 0.0,
            improvement=improvement or 1.0,
        )
        seconds = vigants_barnett.annual_outage_s(
            worst_month_probability=month,
            mean_temperature_f=convert(hop.climate["mean_temperature"], "°C", "°F"),
            season_s=hop.conventions.fading_season,
        )
        return ClearAir(
            margin_db,
            100 * self._probability(margin_db),
            None if dispersive_db is None else 100 * self._probability(dispersive_db),
            _percent(crossed),
            improvement,
            100 * month,
            100 * seconds / 60 / MINUTES_PER_YEAR,
        )

    def _probability(self, margin_db: float) -> float:
        hop = self.hop
        return vigants_barnett.worst_month_probability(
            distance_km=hop.distance_km,
            frequency_ghz=hop.frequency_ghz,
            margin_db=margin_db,
            c=hop.climate["c_factor"],
        )


Multipath = P530 | VigantsBarnett


def multipath_of(hop: Hop) -> Multipath | None:
    """Return the link's method, if it has all that it needs."""
    if hop.climate.lacking:
        return None
    if hop.climate.method is Fading.VIGANTS_BARNETT:
        return VigantsBarnett(hop)
    return P530.of(hop, hop.heights_m) if hop.heights_m else None


def _percent(probability: float | None) -> float | None:
    return None if probability is None else 100 * probability


def _space(hop: Hop, margin_db: float) -> dict[str, float]:
    assert hop.way.diversity_antenna
    return {
        "spacing_m": hop.way.diversity_antenna.spacing,
        "frequency_ghz": hop.frequency_ghz,
        "distance_km": hop.distance_km,
        "margin_db": margin_db,
        "gain_difference_db": hop.diversity_shortfall_db,
    }


def _improvement(hop: Hop, margin_db: float, space: float | None) -> float | None:
    if (spacing_mhz := hop.way.frequency_spacing_mhz) is None:
        return space
    frequency = diversity.frequency_improvement(
        separation_ghz=spacing_mhz / 1000,
        greatest_separation_ghz=hop.conventions.greatest_frequency_spacing / 1000,
        frequency_ghz=hop.frequency_ghz,
        distance_km=hop.distance_km,
        margin_db=margin_db,
    )
    return diversity.combined_improvement(space=space or 1.0, frequency=frequency)


def _cross_polar(hop: Hop, mode: Modulation, p0_percent: float) -> float | None:
    way, factor = hop.way, {}
    if not way.co_channel or way.antenna_xpd_db is None or mode.c_over_i_db is None:
        return None
    if (given := way.link.prediction.cross_polar) and given.antenna_spacing:
        factor["antenna_factor"] = cross_polar.two_antenna_factor(
            spacing_m=given.antenna_spacing, frequency_ghz=hop.frequency_ghz
        )
    return cross_polar.clear_air_outage(
        p0_percent=p0_percent,
        antenna_xpd_db=way.antenna_xpd_db,
        required_c_over_i_db=mode.c_over_i_db,
        xpic_gain_db=way.xpic_gain.number or 0.0,
        **factor,
    ).probability
