"""One link's main results over its baselines."""

import calendar
import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

from tepc.reports.archive.baselines import Baseline
from tepc.reports.archive.changes import by_id, has_data, is_answer, is_mixed
from tepc.reports.archive.formatting import csv_bytes, digest_of, page_setup_of, place_of
from tepc.reports.archive.store import read_results
from tepc.reports.archive.topics import Topic, topics_of
from tepc.reports.record.export import Json
from tepc.reports.record.limits import Verdict
from tepc.reports.record.plots import Axis, Plot, Series, Style, series
from tepc.reports.record.sheets import Table, table
from tepc.reports.record.value import MIXED_MARK
from tepc.reports.record.wording import day, upper_first
from tepc.reports.typeset.parts import Document, Part

_MOST_CURVES = 6
_LEAST_DATES = 2  # that make a plot; one point shows no trend
_CARRIED = "carried over"
_MOST_DAYS = 730  # that a plot counts; a longer history is plotted by year
_CSV_KEYS = (
    "id",
    "station",
    "test",
    "subject",
    "measurand",
    "point",
    "value",
    "unit",
    "verdict",
    "read_on",
)


@dataclass(frozen=True, slots=True)
class Chart:
    """A topic at one station. It has no plot unless it has numbers of two dates."""

    title: str
    plot: Plot | None
    table: Table


_Curves = dict[str, list[Json | None]]  # by label, a result for each baseline


class Trend:
    """The results of each of a link's baselines, oldest first."""

    def __init__(self, baselines: Sequence[Baseline]) -> None:
        self._baselines = baselines
        self._results = [read_results(baseline) for baseline in baselines]
        self._by_id = [by_id(results) for results in self._results]
        self._mark_carried_over()
        self._link = self._results[-1]["link"]
        self._last_of_date = {baseline.date: n for n, baseline in enumerate(baselines)}
        self._dates = sorted(filter(None, self._last_of_date))
        self._by_year = any((date - self._dates[0]).days > _MOST_DAYS for date in self._dates)

    def _mark_carried_over(self) -> None:
        """Mark the results that a retest's baseline only repeats from an earlier day's."""
        held = zip(self._baselines, self._results, self._by_id, strict=True)
        for (was, _, old), (now, results, new) in combinations(held, 2):
            if results["revisions"] and was.evaluated == now.evaluated and was.date != now.date:
                for key in old.keys() & new.keys():
                    if _repeats(new[key], old[key], was.date):
                        new[key][_CARRIED] = True

    def csv(self) -> bytes:
        """Return every result of every baseline, one to a row."""
        rows = (
            (
                *(baseline.link, baseline.number, baseline.date),
                *(result[key] for key in _CSV_KEYS),
                "yes" if is_mixed(result) else "no",
            )
            for baseline, results in zip(self._baselines, self._results, strict=True)
            for result in filter(has_data, results["results"])
        )
        return csv_bytes(("link", "baseline", "date", *_CSV_KEYS, "mixed"), rows)

    def document(self, file: str) -> Document:
        """Return the trend as a document."""
        rows = (
            (str(item.number), day(item.date), str(item.passed), str(item.failed), item.inputs[:16])
            for item in self._baselines
        )
        heads = ("Baseline", "Latest reading", "Results that pass", "That fail", "Inputs SHA-256")
        links = (results["link"] for results in self._results)
        subject = f"{self._baselines[-1].link_word} {self._link['id']}"
        context = {
            "stations": tuple(self._link["stations"].values()),
            "baselines": table("", heads, rows),
            "charts": list(self.charts()),
        }
        return Document(
            file=file,
            title="Trend",
            subtitle="Results over the baselines",
            page_setup=page_setup_of(subject, self._baselines, links),
            digest=digest_of(self._baselines),
            parts=(Part("archive/trend.html.j2", context),),
            front_matter=False,
        )

    def charts(self) -> Iterator[Chart]:
        """Yield a chart for each topic and station that any baseline has data for."""
        for topic in topics_of(self._results):
            for station, name in self._link["stations"].items():
                found = {
                    key: result
                    for results in self._by_id
                    for key, result in results.items()
                    if result["station"] == station and topic.covers(result) and has_data(result)
                }
                if found:
                    sample = next(iter(found.values()))
                    curves = self._curves(topic, found)
                    yield self._chart(f"{topic.title} at {name}", sample, curves)

    def _curves(self, topic: Topic, found: dict[str, Json]) -> _Curves:
        def covered(result: Json | None) -> Json | None:
            return result if result and topic.covers(result) else None

        columns = {key: [covered(results.get(key)) for results in self._by_id] for key in found}
        labels = [place_of(result) or "result" for result in found.values()]
        if len(columns) <= _MOST_CURVES and len(set(labels)) == len(labels):
            return dict(zip(labels, columns.values(), strict=True))
        numbered = [
            [result for result in row if result and result["value"] is not None]
            for row in zip(*columns.values(), strict=True)
        ]
        return {
            label: [pick(row, key=lambda r: r["value"]) if row else None for row in numbered]
            for label, pick in (("highest reading", max), ("lowest reading", min))
        }

    def _chart(self, title: str, sample: Json, curves: _Curves) -> Chart:
        unit = sample["unit"]
        rows = (
            (str(baseline.number), day(baseline.date), *map(_cell, results))
            for baseline, *results in zip(self._baselines, *curves.values(), strict=True)
        )
        heads = (f"{upper_first(label)}{unit and f' ({unit})'}" for label in curves)
        values = table("", ("Baseline", "Latest reading", *heads), rows)
        drawn = tuple(self._series(label, results) for label, results in curves.items())
        times = {x for c in drawn for x, y in zip(c.x, c.y, strict=True) if y is not None}
        if is_answer(sample) or len(times) < _LEAST_DATES:
            return Chart(title, None, values)
        return Chart(title, Plot("trend", title, self._time_axis(), Axis(unit), drawn), values)

    def _time_axis(self) -> Axis:
        if self._by_year:
            return Axis("Year", low=self._dates[0].year, high=self._dates[-1].year + 1)
        return Axis(f"Days after {day(self._dates[0])}")

    def _time(self, date: datetime.date) -> float:
        return _year(date) if self._by_year else (date - self._dates[0]).days

    def _series(self, label: str, results: list[Json | None]) -> Series:
        """Return a curve through the last baseline of each date, which corrects any before it."""
        dated = ((date, results[n]) for date, n in self._last_of_date.items() if date)
        points = {date: r for date, r in dated if _CARRIED not in (r or ()) and not is_mixed(r)}
        levels = (result["value"] if result else None for result in points.values())
        return series(label, map(self._time, points), levels, Style.READINGS)


def _repeats(new: Json, old: Json, saved: datetime.date | None) -> bool:
    """Whether a result is an earlier baseline's reading, which a revision may have dated since."""
    dated_since = not old["read_on"] and saved and (new["read_on"] or "") <= saved.isoformat()
    return bool(new["value"] == old["value"] and (new["read_on"] == old["read_on"] or dated_since))


def _cell(result: Json | None) -> str:
    if result is None:
        return "DNA"
    failed = " (FAIL)" if result["verdict"] == Verdict.FAIL else ""
    marks = "*" * (_CARRIED in result) + MIXED_MARK * is_mixed(result)
    return f"{result['printed']}{marks}{failed}"


def _year(date: datetime.date) -> float:
    return date.year + (date.timetuple().tm_yday - 1) / (365 + calendar.isleap(date.year))
