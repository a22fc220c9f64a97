"""The author's texts that stand alone in the inputs, and the results that each rests on."""

from dataclasses import dataclass
from functools import reduce
from typing import TypeVar

from tepc.reports.problems import Location
from tepc.reports.validate.evaluation import EVERYTHING, NOTHING
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.station import STATION_KEYS

M = TypeVar("M", bound=InputModel)


@dataclass(frozen=True, slots=True)
class Remark:
    """A text field of link.yaml."""

    handle: str  # what a retest calls it
    label: str  # what the report calls it
    path: str  # its keys, joined by dots
    about: str = EVERYTHING

    def read(self, link: InputModel) -> tuple[str, Location]:
        """Return the text as first written, and its place."""
        *parents, key = self.path.split(".")
        parent = reduce(getattr, parents, link)
        return getattr(parent, key) or "", parent.where(key)

    def written(self, link: M, text: str) -> M:
        """Return the link with another text in this field."""
        return _with(link, self.path, text)


def _with(model: M, path: str, text: str) -> M:
    key, _, rest = path.partition(".")
    new = _with(getattr(model, key), rest, text) if rest else text
    return model.model_copy(update={key: new})


def station_remarks(*, ground_test: str) -> tuple[Remark, ...]:
    """Return the texts about both stations, given the key of the test of their grounds."""
    return tuple(
        Remark(f"{key}.{path}", f"{label} station {key.upper()}", f"stations.{key}.{path}", about)
        for key in STATION_KEYS
        for path, label, about in (
            ("remarks", "The text of the remarks on", EVERYTHING),
            ("antenna.remarks", "The comment on the antenna at", EVERYTHING),
            ("grounding", "The description of the ground at", f"{key}.{ground_test}"),
            ("primary_power", "The description of the primary power at", NOTHING),
            ("standby_power", "The description of the standby power at", NOTHING),
        )
    )
