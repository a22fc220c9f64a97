"""Read and validate a link's folder: stages 1 and 2 from end to end."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal, cast

from pydantic import Field, create_model

from tepc.reports.problems import BadValueError, InputError, Location, Problem, suggest
from tepc.reports.procedures.registry import MEASURANDS, PROCEDURES
from tepc.reports.read.nodes import Node, NodeList, NodeMap, Scalar
from tepc.reports.read.sources import Sources
from tepc.reports.read.yaml_files import read_yaml
from tepc.reports.record.results import slug
from tepc.reports.validate.catalogue import KINDS, Catalogue, shipped_catalogues
from tepc.reports.validate.equipment import CatalogueFile
from tepc.reports.validate.errors import attempt, validate
from tepc.reports.validate.evaluation import Particulars
from tepc.reports.validate.fields import OneOf
from tepc.reports.validate.link import Link, parse_format
from tepc.reports.validate.model import InputModel, Scope
from tepc.reports.validate.readings import Sessions
from tepc.reports.validate.rows import Many

LINK_FILE = "link.yaml"


class BaseTests(InputModel):
    """The tests, each under its key."""

    @classmethod
    def advise(cls, unknown_key: str) -> str:
        number = slug(unknown_key).replace("-", "").removeprefix("t")
        numbered = [test.key for test in PROCEDURES if number in test.number[2:].split("/")]
        if number and numbered:
            return f"Tests go by name. Did you mean {' or '.join(numbered)}?"
        return suggest(unknown_key, cls.keys())

    def of(self, key: str) -> Sessions[Any] | None:
        """Return what was given for one test."""
        return cast("Sessions[Any] | None", getattr(self, key))


def _tests_model() -> type[BaseTests]:
    fields: dict[str, Any] = {
        test.key: (
            cast("Any", Sessions)[test.reading] | None,
            Field(
                None, description=f"{test.title} ({test.number})." if test.number else test.title
            ),
        )
        for test in PROCEDURES
    }
    return create_model("Tests", __base__=BaseTests, __doc__=BaseTests.__doc__, **fields)


if TYPE_CHECKING:  # both are made from the registry, which a type checker cannot follow
    Tests = BaseTests
    TestKey = str
else:
    Tests = _tests_model()
    TestKey = Annotated[Literal[tuple(test.key for test in PROCEDURES)], OneOf()]


class Evaluation(Particulars):
    """An evaluation of the link."""

    scope: Many[TestKey] = Field(
        (), description="The only tests that were called for; by default all of paragraph 3-3."
    )
    tests: Tests = Field(default_factory=Tests.model_construct, description="The readings.")


class LinkFile(Link):
    """A link and its evaluation: the content of link.yaml."""

    evaluation: Evaluation = Field(
        default_factory=Evaluation.model_construct, description="Left out until tests are made."
    )


@dataclass(frozen=True)
class Inputs:
    """A link's valid inputs."""

    link: LinkFile
    catalogue: Catalogue
    sources: Sources


def link_folder(link: Path) -> Path:
    """Return the folder of a link that is given by its folder or by its link.yaml."""
    folder = link.parent if link.name == LINK_FILE else link
    if not (folder / LINK_FILE).is_file():
        cause = "there is no such folder." if not link.exists() else f"it holds no {LINK_FILE}."
        if link.is_file():
            cause = f"a link is a folder with a {LINK_FILE}, not a file of another name."
        mend = "Name a link's folder, or start one with: tepc new FOLDER"
        raise InputError(Problem(Location(str(link)), cause, mend))
    return folder


def load(sources: Sources) -> Inputs:
    """Return a link's inputs, or raise all that is wrong with them."""
    scope = Scope(sources, measurands=MEASURANDS)
    node = read_yaml(sources, LINK_FILE, errors=scope.errors)
    refuse_newer_format(node)
    catalogue = _catalogue(_child(node, "catalogue"), scope)
    scope.catalogue = {kind: catalogue.names(kind) for kind in KINDS}
    return Inputs(validate(LinkFile, node, scope), catalogue, sources)


def refuse_newer_format(node: Node) -> None:
    """Stop at a format that is not ours, since every other message about it would mislead."""
    if isinstance(written := _child(node, "format"), Scalar):
        try:
            parse_format(written)
        except BadValueError as error:
            cause = f'format is "{written}", but {error.cause}.'
            raise InputError(Problem(written.location, cause, error.mend)) from None


def _child(node: Node, key: str) -> Node | None:
    items = node.items() if isinstance(node, NodeMap) else ()
    return next((value for name, value in items if name == key), None)


def _catalogue(own: Node | None, scope: Scope) -> Catalogue:
    """Load the catalogue ahead of the link, whose equipment is checked against it."""
    written = own if isinstance(own, NodeList) else [own]
    names: list[tuple[str, Location | None]] = [(name, None) for name in shipped_catalogues()]
    names += [
        (scope.sources.name(item, item.location), item.location)
        for item in written
        if isinstance(item, Scalar)
    ]
    files = []
    for name, asked_at in names:
        try:
            node = read_yaml(scope.sources, name, asked_at, errors=scope.errors)
        except InputError as error:
            scope.errors.extend(error.problems)
        else:
            files.append(attempt(CatalogueFile, node, scope))
    return Catalogue(tuple(filter(None, files)))
