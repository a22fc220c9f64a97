"""What a kind of link gives the engine, and what it is given in return."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Annotated, Any, Generic, Literal, TypeVar, cast

from pydantic import Field, create_model

from tepc.reports.evaluate.judging import Judging
from tepc.reports.evaluate.procedure import Bench, Procedure
from tepc.reports.evaluate.specifications import Specifications
from tepc.reports.read.sources import Sources
from tepc.reports.record.record import Narrative, Prediction, Record
from tepc.reports.record.results import WHOLE_STATION, Measurand
from tepc.reports.typeset.parts import Document
from tepc.reports.validate.catalogue import Catalogue
from tepc.reports.validate.equipment import CatalogueFile
from tepc.reports.validate.evaluation import Tests
from tepc.reports.validate.fields import OneOf
from tepc.reports.validate.link import Link
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import Sessions
from tepc.reports.validate.retest import Retest
from tepc.reports.validate.rows import Many
from tepc.reports.validate.station import STATION_KEYS

if TYPE_CHECKING:
    from tepc.reports.evaluate.diagnoses import Fault
    from tepc.reports.retests.doubtful_tests import RepairEffect
    from tepc.reports.retests.text_fields import Remark

L = TypeVar("L", bound=Link, covariant=True)
M = TypeVar("M", bound=InputModel)


@dataclass(frozen=True)
class Inputs(Generic[L]):
    """A link's valid inputs."""

    kind: "Kind"
    link: L
    retests: tuple[Retest, ...]  # in order of date
    catalogue: Catalogue
    sources: Sources

    def specified(self, prediction: Prediction | None = None) -> dict[str, Any]:
        """Return the kind's specifications at each station.

        Some limits depend on the mode and the length, which are known once there is a prediction.
        """
        mode = prediction.mode if prediction else None
        length_km = prediction.value("a", "distance").number if prediction else None
        return {
            key: self.kind.specifications(self.link, key, self.catalogue, mode, length_km)
            for key in STATION_KEYS
        }

    def benches(self, prediction: Prediction) -> dict[str, Bench]:
        """Return the bench at each station, before any test is made."""
        bench = self.kind.judging.bench
        around = (WHOLE_STATION, self.sources, prediction, self.specified(prediction))
        return {key: bench(self.link, key, "", *around, {}) for key in STATION_KEYS}


@dataclass(frozen=True, kw_only=True)
class Kind:
    """A kind of link. With it come retests, baselines, the cache, the schema and the commands."""

    link: type[Link]  # its input model, less the tests
    catalogue: type[CatalogueFile]
    catalogue_folder: str  # of its built-in files within inputs/catalogue: "" or "name/"
    procedures: Sequence[Procedure[Any]]  # in the order in which they are reduced
    measurands: Mapping[str, Measurand]  # all that take a limit, by name
    specifications: type[Specifications[Any]]
    judging: Judging
    faults: Sequence["Fault[Any]"]
    evaluate: Callable[[Inputs[Any], Narrative], Record]
    documents: Callable[[Record], Sequence[Document]]  # the one that holds the results first
    sections: Mapping[str, str]  # the numbers of the observations, conclusions and recommendations
    text_fields: Sequence["Remark"]  # the author's other texts, which a retest may outdate
    repair_effects: Sequence["RepairEffect"]

    @cached_property
    def link_file(self) -> type[Link]:
        """The model of link.yaml."""
        keys = cast("Any", Literal)[tuple(test.key for test in self.procedures)]
        scope = "The only tests that were called for; by default all that are required."
        evaluation = _extended(
            cast("type[InputModel]", self.link.model_fields["evaluation"].annotation),
            scope=(cast("Any", Many)[Annotated[keys, OneOf()]], Field((), description=scope)),
            tests=_optional(self._tests, "The readings."),
        )
        return _extended(
            self.link, evaluation=_optional(evaluation, "Left out until tests are made.")
        )

    @cached_property
    def retest_file(self) -> type[Retest]:
        """The model of a retest."""
        return _extended(Retest, tests=_optional(self._tests, "The new readings."))

    @cached_property
    def _tests(self) -> type[Tests]:
        fields = {
            test.key: (
                cast("Any", Sessions)[test.reading] | None,
                Field(
                    None,
                    description=f"{test.title} ({test.number})." if test.number else test.title,
                ),
            )
            for test in self.procedures
        }
        model = _extended(Tests, **fields)
        model.numbers = {test.key: test.number for test in self.procedures}
        return model


def _extended(model: type[M], **fields: Any) -> type[M]:
    return create_model(model.__name__, __base__=model, __doc__=model.__doc__, **fields)


def _optional(model: type[InputModel], description: str) -> tuple[type[InputModel], Any]:
    return model, Field(default_factory=model.model_construct, description=description)
