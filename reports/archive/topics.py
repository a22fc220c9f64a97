"""The quantities that are followed from baseline to baseline, chosen from results.json."""

from collections.abc import Sequence
from dataclasses import dataclass

from tepc.reports.archive.changes import has_data
from tepc.reports.archive.formatting import kind_of, title_of
from tepc.reports.record.export import Json

_OWN_TESTS = "own_tests"


@dataclass(frozen=True, slots=True)
class Topic:
    """One test's results of one measurand."""

    title: str
    test: str
    measurand: str  # its name, as in the results' ids

    def covers(self, result: Json) -> bool:
        """Whether a result is one of this quantity."""
        return result["test"] == self.test and self.measurand in result["id"].split(".")[2:]


@dataclass(frozen=True, slots=True)
class _FoundTopic(Topic):
    """A topic known by its measurand's label, which is all that results.json gives by itself."""

    unit: str

    def covers(self, result: Json) -> bool:
        return _key(result) == (self.test, self.measurand, self.unit)


SIGNAL = Topic("Median receive signal level", "rsl", "median_rsl")
POWER = Topic("Transmitter output level", "transmitter_power", "output_level")
POWER_LESS_DESIGN = Topic("Power less design", "transmit_power", "power_difference")
NOISE = Topic("Median noise", "noise_recording", "channel_noise")
_USUAL = (
    SIGNAL,
    Topic("Fade margin", "performance", "fade_margin"),
    POWER,
    NOISE,
    Topic("Idle channel noise", "idle_noise", "channel_noise"),
    Topic("Link noise power ratio", "link_npr", "link_npr"),
)


def topics_of(history: Sequence[Json]) -> list[Topic]:
    """Return the usual topics, the author's own tests, and whatever else a test held to a limit.

    The last is left out for the handbook's links, whose thirty tests would fill a volume.
    """
    found: dict[tuple[str, str, str], Topic] = {}
    for results in history:
        tests = set() if kind_of(results) == "tep" else {test["test"] for test in results["tests"]}
        for result in filter(has_data, results["results"]):
            wanted = result["test"] == _OWN_TESTS or (result["test"] in tests and result["limits"])
            if wanted and not any(topic.covers(result) for topic in _USUAL):
                found[_key(result)] = _FoundTopic(_title(result, results), *_key(result))
    return [*_USUAL, *found.values()]


def _key(result: Json) -> tuple[str, str, str]:
    return result["test"], result["measurand"].casefold(), result["unit"]


def _title(result: Json, results: Json) -> str:
    test, label = title_of(result["test"], results), str(result["measurand"])
    if result["test"] == _OWN_TESTS:
        return label
    return test if label.casefold() in test.casefold() else f"{test}: {label}"
