"""The limits that a design is held to, and the alerts when it misses them."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from tepc.calc.digital import objectives
from tepc.reports.digital.prediction.direction import Direction
from tepc.reports.digital.prediction.measurands import MEASURANDS
from tepc.reports.record.limits import Basis, Limit, Verdict
from tepc.reports.record.record import Mode
from tepc.reports.record.results import Result
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import Value, assumed, entered

_USUAL_GUARANTEE_PERCENT = 99.99  # ours
_SECTIONS = {
    "access": objectives.ACCESS_UNAVAILABILITY,
    "short-haul": objectives.SHORT_HAUL_UNAVAILABILITY,
}


def limits_of(way: Direction, distance_km: float | None) -> dict[str, tuple[Limit, ...]]:
    """Return the limits by measurand: the link's own or, failing them, its objective's."""
    specified, mhz = way.specified[way.key], way.frequency.number
    if specified.length_km is None:
        specified = replace(specified, length_km=distance_km, mode=Mode.LINE_OF_SIGHT)
    aims = _objectives(way, distance_km) if distance_km else {}
    return {
        name: specified.limits(measurand, at_hz=mhz and 1e6 * mhz) or aims.get(name, ())
        for name, measurand in MEASURANDS.items()
    }


def _objectives(way: Direction, distance_km: float) -> dict[str, tuple[Limit, ...]]:
    if not (given := way.link.prediction.objective):
        return {}
    section_km = given.length or distance_km
    if section_km < distance_km:
        cause = f"the section is shorter than the hop, which is {distance_km:.2f} km long."
        raise given.refuse("length", cause, "Give the length of all its hops, or leave it out.")
    if given.section in _SECTIONS:
        unavailable, share = _SECTIONS[given.section], objectives.ACCESS_SHARE
    else:
        unavailable = objectives.long_haul_unavailability(length_km=section_km)
        share = objectives.long_haul_share(length_km=section_km)
    percent = 100 * distance_km / section_km
    outage, ses = (
        float(f"{percent * whole:.3g}")
        for whole in (unavailable, objectives.G821.allocated(share).sesr)
    )
    source = f"customary {given.section} aim, after ITU-R"
    return {
        "availability": (Limit(Basis.STANDARD, f"{source} F.1703", "%", low=100 - outage),),
        "worst_month_outage": (Limit(Basis.STANDARD, f"{source} F.1668", "%", high=ses),),
    }


def guarantee(way: Direction, limits: Iterable[Limit]) -> Value:
    """Return the share of the year for which the guaranteed rate is to hold."""
    least = max((limit.low for limit in limits if limit.low), default=None)
    given = entered(way.link.prediction.guaranteed_for or least, "%")
    return given.otherwise(assumed(_USUAL_GUARANTEE_PERCENT, "%"))


def alerts(way: Direction, results: Iterable[Result]) -> Iterator[Notice]:
    """Yield a fault for each limit that the design misses, and say which are not judged."""
    for result in (result for result in results if not result.subject.key):  # not twice, by mode
        what = f"predicted {result.measurand.label} from {way.label}"
        for check in result.checks:
            limit = check.limit
            at = limit.written[1] if limit.written else way.link.prediction.where("objective")
            if check.verdict is Verdict.FAIL:
                text = f"The {what} is {result.value}, but should be {limit} ({limit.source})."
                mend = "Check the inputs and the limit, or change the design."
                yield Notice(Concern.FAULT, text, mend, at)
            elif check.verdict is Verdict.DNA:
                why = check.reason or "The inputs do not give it."
                text = f"The {what} is not judged against {limit} ({limit.source}). {why}"
                mend = "Give any inputs that are lacking, or a limit within the method's range."
                yield Notice(Concern.UNJUDGED, text, check.mend or mend, at)
