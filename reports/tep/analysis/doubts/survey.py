"""Find a link's inputs and readings, each with its place and the results that it goes into."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from tepc.reports.evaluate.doubts.doubt import Doubts, Given
from tepc.reports.evaluate.wording import Wording
from tepc.reports.record.record import Record
from tepc.reports.record.results import Result, result_id
from tepc.reports.record.value import Origin, Value, entered
from tepc.reports.tep.inputs.link import FmLink
from tepc.reports.tep.inputs.specifications import FmSpecifications
from tepc.reports.tep.inputs.station import FmStation
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.station import STATION_KEYS, other_end

WHY = Wording(__package__)
_LOSSES = ("path_loss", "tn101_loss", "p452_loss")
_OUTAGES = ("availability", "outage", "rain_outage")
# What each predicted value is worked into next.
_NEXT = {
    "frequency": (*_LOSSES, "dish_gain"),
    "distance": _LOSSES,
    "dish_gain": ("antenna_gain",),
    **dict.fromkeys(("path_loss", "antenna_gain", "line_loss", "transmit_power"), ("rsl",)),
    "rsl": ("fade_margin", "thermal_noise"),
    "threshold": ("fade_margin",),
    "fade_margin": ("time_availability", "service_probability", *_OUTAGES),
    **dict.fromkeys(("thermal_noise", "intermodulation_noise"), ("radio_noise",)),
    "radio_noise": ("npr", "design_margin", "total_noise"),
    "multiplex_noise": ("total_noise",),
}
# A radio's figures: the name of each, and what it goes into here and at the distant station.
_RATINGS = {
    "power": ("power", (), ("transmit_power",)),
    "deviation": ("deviation", (), ("thermal_noise",)),
    "noise_figure": ("noise figure", ("threshold", "thermal_noise"), ()),
    "if_bandwidth": ("IF bandwidth", ("threshold",), ()),
    "if_frequency": ("intermediate frequency", (), ()),
    "threshold": ("FM threshold", ("threshold",), ()),
    "npr": ("NPR", ("intermodulation_noise",), ("intermodulation_noise",)),
}
_HELD_TO_RATING = {"deviation": "deviation_error", "if_frequency": "oscillator_error"}


def written(
    model: InputModel, key: str, unit: str, name: str, feeds: frozenset[str] = frozenset()
) -> Given | None:
    """Return the number under a key, if there is one."""
    number = getattr(model, key)
    return (
        None if number is None else Given(name, entered(number, unit), key, model.where(key), feeds)
    )


@dataclass(frozen=True)
class Survey:
    """A link as the rules see it, and the doubts that they have raised so far."""

    link: FmLink
    record: Record
    specified: Mapping[str, FmSpecifications]
    doubts: Doubts = field(default_factory=Doubts)

    @property
    def stations(self) -> list[tuple[str, FmStation]]:
        """Both stations, with their keys."""
        return [(key, self.link.stations.local(key)) for key in STATION_KEYS]

    def predicted(self, key: str, name: str) -> Value:
        """Return a predicted value, or DNA if it rests on a doubt."""
        return self.doubts.trusted(self.record.prediction.value(key, name))

    def following(self, *names: str, at: Iterable[str] = STATION_KEYS) -> frozenset[str]:
        """Return the ids of some predicted values, and of all that is worked from them."""
        return frozenset(found for key in at for name in names for found in self._chain(key, name))

    def _chain(self, key: str, name: str) -> Iterator[str]:
        yield result_id(key, "predicted", name)
        for later in _NEXT.get(name, ()):
            if self.record.prediction.value(key, later).origin is not Origin.ENTERED:
                yield from self._chain(key, later)

    def results(self, key: str, test: str = "", measurand: str = "") -> list[Result]:
        """Return the results of the tests at a station: all, or those of a test or a measurand."""
        findings = (finding for finding in self.record.findings if test in ("", finding.key))
        every = (result for finding in findings for result in finding.at(key).results)
        return [result for result in every if measurand in ("", result.measurand.name)]

    def rating(self, key: str, figure: str) -> Given | None:
        """Return one of the radio's figures, entered or catalogued."""
        station, value = self.link.stations.local(key), self.specified[key].radio(figure)
        if station.radio is None or not value.known:
            return None
        label, here, there = _RATINGS[figure]
        feeds = self.following(*here, at=key) | self.following(*there, at=other_end(key))
        if held := _HELD_TO_RATING.get(figure):
            feeds |= {result.id for result in self.results(key, measurand=held)}
        name = f"the rated {label} at {station.name}"
        if value.origin is Origin.ENTERED:
            return Given(name, value, figure, station.radio.where(figure), feeds)
        return Given(name, value, f"the catalogue's {figure}", station.where("radio"), feeds)

    def reading(self, result: Result, *keys: str) -> Given | None:
        """Return a result as the reading that it came from, under the first of the keys given.

        It goes into all results of that reading, and into those that sum up the station's.
        """
        given = self.link.evaluation.tests.of(result.test)
        session = given.at(result.station) if given else None
        if session is None or not result.value.known:
            return None
        source = session.by_subject(self.link.stations, result.station).get(result.subject)
        if source is None:
            return None
        key = next((key for key in keys if key in source.model_fields_set), None)
        related = self.results(result.station, result.test)
        feeds = frozenset(r.id for r in related if r.subject.key in ("", result.subject.key))
        return Given(
            self._name(result), result.value, key or "the reading", source.where(key), feeds
        )

    def _name(self, result: Result) -> str:
        subject, station = result.subject, self.link.stations.local(result.station)
        article = "channel" if subject.noun == "channel" else "the"
        of = f" of {article} {subject.label}" if subject.label else ""
        point = f" ({result.point.label})" if result.point.label else ""
        return f"the {result.measurand.label.removeprefix('the ')}{of}{point} at {station.name}"


def also_feeding(given: Given, ids: Iterable[str]) -> Given:
    """Return an input that goes into these results as well."""
    return replace(given, feeds=given.feeds.union(ids))
