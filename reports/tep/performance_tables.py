"""The sums and conversions of Tables III and IV and of the link tabulation."""

import operator
from collections.abc import Iterator

from tepc.calc.noise_units import dbrnc0_from_pwc0, pwc0_from_dbrnc0
from tepc.reports.record.limits import Basis
from tepc.reports.record.record import Record, StationRecord
from tepc.reports.record.results import Better, Measurand, Result, make_result
from tepc.reports.record.value import Origin, Value, computed, derive, entered
from tepc.reports.tep.inputs.baseband import SLOTS
from tepc.reports.tep.inputs.link import FmLink
from tepc.reports.tep.procedures.measurands import CHANNEL_NOISE

TEST = "performance"
FADE_MARGIN = Measurand("fade_margin", "fade margin", "dB", better=Better.HIGHER)
LOADING = Measurand("design_loading", "full white noise loading", "dBm0")


def summarise_performance(link: FmLink, record: Record) -> tuple[Result, ...]:
    """Return the results that combine several tests, or a test and the prediction."""
    return tuple(r for station in record.stations for r in _station(link, record, station))


def _station(link: FmLink, record: Record, station: StationRecord) -> Iterator[Result]:
    key, recommended = station.key, link.evaluation.recommended
    yield make_result(key, TEST, LOADING, computed(link.baseband.loading_dbm0, "dBm0"))
    for receiver in station.units["receiver"]:
        median = record.value(key, "rsl", receiver.subject.key, "median_rsl")
        threshold = record.value(key, "quieting", receiver.subject.key, "fm_threshold")
        margin = derive(operator.sub, "dB", median, threshold)
        yield make_result(key, TEST, FADE_MARGIN, margin, subject=receiver.subject)

    limits = station.limits.get(CHANNEL_NOISE.name, ())
    standard = next((limit.high for limit in limits if limit.basis is Basis.STANDARD), None)
    for name, noise, decimals in (
        ("potential_multiplex", record.prediction.value(key, "multiplex_noise"), 1),
        ("potential", record.prediction.value(key, "total_noise"), 1),
        ("loaded", _loaded_noise(record, station), 1),
        ("traffic", record.value(key, "noise_recording", CHANNEL_NOISE.name), 1),
        ("standard", entered(standard, "dBrnC0"), 0),
        ("recommended", entered(recommended.noise, "dBrnC0"), 0),
    ):
        yield from _in_both_units(key, name, noise, decimals)


def _loaded_noise(record: Record, station: StationRecord) -> Value:
    """Return radio plus multiplex noise in the worst slot, through the combiner if there is one."""
    paths = station.units["combined"] or station.units["path"]
    key = station.key
    radio_key = paths[0].subject.key if paths else ""
    sums = [
        derive(
            operator.add,
            "pWC0",
            record.value(key, "link_npr", radio_key, "link_noise", slot),
            _loaded_multiplex(record, key, slot),
        )
        for slot in SLOTS
    ]
    return derive(max, "pWC0", *sums)


def _loaded_multiplex(record: Record, key: str, slot: str) -> Value:
    """Return the loaded multiplex's noise in a channel, in pWC0.

    A slot's NPR leaves out the channel modems, so a reading on a channel prevails. Failing that,
    what the loading adds in the slot is added to the noise of an idle channel.
    """

    def on_a_channel(condition: str) -> Value:
        noise = record.value(key, "multiplex_npr", f"{condition}_noise")
        return derive(pwc0_from_dbrnc0, "pWC0", noise if noise.origin is Origin.MEASURED else None)

    loaded, basic = (
        record.value(key, "multiplex_npr", name, slot)
        for name in ("multiplex_noise", "multiplex_basic_noise")
    )
    added = derive(lambda total, idle: max(total - idle, 0), "pWC0", loaded, basic)
    from_idle = derive(operator.add, "pWC0", on_a_channel("loop_idle"), added)
    read = on_a_channel("loop_loaded").otherwise(on_a_channel("link_loaded"))
    return read.otherwise(from_idle).otherwise(loaded)


def _in_both_units(key: str, name: str, noise: Value, decimals: int) -> Iterator[Result]:
    if noise.unit == "pWC0":
        level, power = derive(dbrnc0_from_pwc0, "dBrnC0", noise), noise
    else:
        level, power = noise, derive(pwc0_from_dbrnc0, "pWC0", noise)
    label = f"{name.replace('_', ' ')} noise"
    yield make_result(key, TEST, Measurand(f"{name}_noise", label, "dBrnC0"), level)
    yield make_result(key, TEST, Measurand(f"{name}_noise_power", label, "pWC0", decimals), power)
