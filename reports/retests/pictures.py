"""Gather the author's pictures from an evaluation and its retests, and the sites of the link."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tepc.calc.propagation.geodesy import place_of
from tepc.reports.evaluate.kind import Inputs
from tepc.reports.problems import InputError, Problem
from tepc.reports.read import size_limits
from tepc.reports.read.images import read_image
from tepc.reports.read.sources import Sources
from tepc.reports.record.pictures import Image, Locations, Photograph, Picture, Site
from tepc.reports.record.record import Narrative
from tepc.reports.record.revisions import TextState
from tepc.reports.record.wording import letter
from tepc.reports.validate.antenna import PERISCOPE_REACH_M
from tepc.reports.validate.evaluation import Evaluation
from tepc.reports.validate.link import Link
from tepc.reports.validate.pictures import PictureInput
from tepc.reports.validate.retest import Retest
from tepc.reports.validate.station import STATION_KEYS, Station

_SECTIONS = ("observations", "conclusions", "recommendations")


@dataclass(frozen=True)
class _Group:
    """The pictures that are given under one key."""

    belongs_to: str
    pictures: Sequence[PictureInput]
    revision: int
    paragraph: str = ""  # its number and letter, if they stand and fall with one


def gather_pictures(inputs: Inputs[Link], narrative: Narrative) -> tuple[Picture, ...]:
    """Return the link's locations and the pictures to print.

    They are numbered in the order in which they were added, so a retest changes no number.
    """
    groups = [group for group in _groups(inputs) if group.pictures]
    latest = {group.paragraph: group for group in groups}
    left_out = {
        inputs.kind.sections[name] + letter(place)
        for name in _SECTIONS
        for place, prose in enumerate(getattr(narrative, name), 1)
        if prose.standing is not TextState.CURRENT
    }
    every = [(group, given) for group in groups for given in group.pictures]
    images = _images([given for _, given in every], inputs.sources)
    photographs = (
        Photograph(number, given.caption, group.belongs_to, images[given.file.name], group.revision)
        for number, (group, given) in enumerate(every, 1)
        if not group.paragraph
        or (group is latest[group.paragraph] and group.paragraph not in left_out)
    )
    stations = inputs.link.stations
    return (Locations((*_sites(stations.a), *reversed(_sites(stations.b)))), *photographs)


def _groups(inputs: Inputs[Link]) -> Iterator[_Group]:
    stations, counts = inputs.link.stations, dict.fromkeys(_SECTIONS, 0)
    issues: tuple[Evaluation | Retest, ...] = (inputs.link.evaluation, *inputs.retests)
    for revision, issue in enumerate(issues):
        for key in STATION_KEYS:
            station = stations.local(key)
            own = getattr(issue.pictures, key) if isinstance(issue, Retest) else station.pictures
            yield _Group(station.name, own, revision)
        yield from _of_tests(inputs, issue, revision)
        paragraphs = list(issue.rewrite.items()) if isinstance(issue, Retest) else []
        for written, paragraph in paragraphs:
            handle = "".join(written.casefold().split())
            labels = {text.handle: text.label for text in inputs.kind.text_fields}
            label = labels.get(handle, f"Paragraph {handle}")
            yield _Group(label, paragraph.pictures, revision, handle)
        for name in _SECTIONS:
            for paragraph in getattr(issue, name):
                counts[name] += 1
                handle = inputs.kind.sections[name] + letter(counts[name])
                yield _Group(f"Paragraph {handle}", paragraph.pictures, revision, handle)


def _of_tests(inputs: Inputs[Link], issue: Evaluation | Retest, revision: int) -> Iterator[_Group]:
    for test in inputs.kind.procedures:
        if given := issue.tests.of(test.key):
            title = f"{test.title} ({test.number})" if test.number else test.title
            yield _Group(title, given.pictures, revision)
            for key in STATION_KEYS:
                if session := given.at(key):
                    station = inputs.link.stations.local(key).name
                    yield _Group(f"{title}, at {station}", session.pictures, revision)


def _images(pictures: Sequence[PictureInput], sources: Sources) -> dict[str, Image]:
    """Return the pictures' images by file, or raise what is wrong with all of them."""
    images: dict[str, Image] = {}
    problems: list[Problem] = []
    for name, file in {given.file.name: given.file for given in pictures}.items():
        try:
            images[name] = read_image(sources, name, file.asked_at)
        except InputError as error:
            problems += error.problems
        if sum(len(image.content) for image in images.values()) > size_limits.ALL_PICTURES_BYTES:
            most_mb = size_limits.ALL_PICTURES_BYTES // size_limits.MEGABYTE
            cause = f"with {name}, the pictures come to over {most_mb} MB."
            raise InputError(*problems, Problem(file.asked_at, cause, "Save them smaller."))
    if problems:
        raise InputError(*problems)
    return images


def _sites(station: Station) -> list[Site]:
    """Return a station, then its reflectors from the dish outward."""
    sites, reach_m = [Site(station.name, place_of(station.latitude, station.longitude))], 0.0
    for reflector in station.antenna.reflectors:
        reach_m += reflector.distance
        name = reflector.name or f"{station.name} reflector"
        place = place_of(reflector.latitude, reflector.longitude)
        sites.append(Site(name, place, is_station=False, beside_dish=reach_m <= PERISCOPE_REACH_M))
    return sites
