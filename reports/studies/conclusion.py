"""The conclusion of a study in plain words, made from its results alone."""

from collections.abc import Iterator, Mapping

from tepc.calc.decibels import from_db
from tepc.calc.planning.availability import spare_margin_db
from tepc.calc.planning.levels import NORMAL
from tepc.reports.evaluate.planning.result_sheet import stated, within_reason
from tepc.reports.record.limits import Verdict
from tepc.reports.record.results import Result, slug
from tepc.reports.record.value import Value, computed
from tepc.reports.studies.fields import block_name, month_name
from tepc.reports.studies.inputs import Service, Study

Results = Mapping[str, Result]


def conclusion(study: Study, results: Results) -> tuple[str, ...]:
    """Return the paragraphs of the conclusion, the verdict first."""
    paragraphs = []
    if study.service and study.signal:
        paragraphs += [
            _verdict(study, study.service, results),
            _limit(study, study.service, results),
        ]
    if study.service:
        paragraphs.append(_need(study.service, results))
    paragraphs.append(_levels(results))
    return tuple(text for sentences in paragraphs if (text := " ".join(sentences)))


def _verdict(study: Study, service: Service, results: Results) -> Iterator[str]:
    reached = results["availability.time_availability"]
    meets = "meets" if reached.verdict is Verdict.PASS else "does not meet"
    required = stated(service, "availability", "%")
    yield f"The circuit {meets} its requirement."
    when = ""
    all_year = study.signal and study.signal.troposphere and study.signal.troposphere.path
    if study.month and study.hours is not None and not all_year:
        when = f" of the block {block_name(study.hours)} in {month_name(study.month)}"
    chance = results["availability.service_probability"].value
    sure = f"With a service probability of {service.probability:g} it" if chance.known else "It"
    yield (
        f"{sure} gives its grade of service for {within_reason(reached.value)} of the hours{when}, "
        f"where {required} is required."
    )
    if chance.number is not None:
        words = (
            "over 0.999"
            if chance.number > 0.999
            else "under 0.001"
            if chance.number < 0.001
            else chance
        )
        yield f"The probability that it reaches {required} is {words}."


def _limit(study: Study, service: Service, results: Results) -> Iterator[str]:
    if not study.interferers:
        return
    causes = {"the noise": "service"}
    causes |= {
        f"interference from {each.name}": f"interference.{slug(each.name)}"
        for each in study.interferers
    }

    deviate = NORMAL.inv_cdf(service.probability)

    def spare_db(name: str) -> float:
        margin, sigma = (results[f"{causes[name]}.{key}"].value for key in ("margin", "sigma"))
        return spare_margin_db(
            margin_db=margin.number or 0.0, sigma_db=sigma.number or 0.0, deviate=deviate
        )

    yield f"The margin is least against {min(causes, key=spare_db)}."


def _need(service: Service, results: Results) -> Iterator[str]:
    field = results.get("availability.needed_field")
    yield (
        f"For {stated(service, 'availability', '%')} of the hours, with a service probability of "
        f"{service.probability:g}, it needs a median signal of "
        f"{results['availability.needed_power'].value}" + (f", or {field.value}." if field else ".")
    )
    if margin := results.get("availability.margin"):
        number = margin.value.number or 0.0
        size = computed(abs(number), "dB")
        yield f"The signal has {size} to spare." if number >= 0 else f"The signal is {size} short."
    if power := results.get("availability.transmitter_power"):
        yield f"The power needed at the sending end is {power.value}, or {_watts(power.value)}."


def _watts(power: Value) -> Value:
    watts = from_db(power.number or 0.0)
    scale, unit = next(
        ((s, u) for s, u in ((1e6, "MW"), (1e3, "kW"), (1, "W")) if watts >= s), (1e-3, "mW")
    )
    return computed(float(f"{watts / scale:.3g}"), unit, None)


def _levels(results: Results) -> Iterator[str]:
    if power := results.get("signal.power"):
        field = results.get("signal.field")
        yield f"The median signal is {power.value}" + (f", or {field.value}." if field else ".")
    if factor := results.get("threshold.operating_noise_factor"):
        antenna = results["threshold.antenna_noise_factor"].value
        yield f"The operating noise factor is {factor.value}, with {antenna} at the antenna."
    if threshold := results.get("threshold.operating_threshold"):
        yield f"The operating threshold is {threshold.value}."
