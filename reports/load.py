"""Read and validate a link's folder: stages 1 and 2 from end to end."""

import datetime
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any, Literal, cast

from pydantic import Field, create_model

from tepc.reports.problems import BadValueError, InputError, Location, Problem, suggest
from tepc.reports.procedures.registry import MEASURANDS, PROCEDURES
from tepc.reports.read.dates import parse_date
from tepc.reports.read.nodes import Node, NodeList, NodeMap, Scalar
from tepc.reports.read.retest_files import retest_files, warn_of_misplaced
from tepc.reports.read.sources import LINK_FILE, Sources
from tepc.reports.read.yaml_files import read_yaml
from tepc.reports.record.results import slug
from tepc.reports.validate.catalogue import KINDS, Catalogue, shipped_catalogues
from tepc.reports.validate.equipment import CatalogueFile
from tepc.reports.validate.errors import attempt
from tepc.reports.validate.evaluation import Particulars
from tepc.reports.validate.fields import OneOf
from tepc.reports.validate.link import Link, parse_format
from tepc.reports.validate.model import InputModel, Scope
from tepc.reports.validate.readings import Sessions
from tepc.reports.validate.retest import RetestParticulars
from tepc.reports.validate.rows import Many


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


class Retest(RetestParticulars):
    """A retest: a file in the link's retests folder."""

    tests: Tests = Field(default_factory=Tests.model_construct, description="The new readings.")


@dataclass(frozen=True)
class Inputs:
    """A link's valid inputs."""

    link: LinkFile
    retests: tuple[Retest, ...]  # in order of date
    catalogue: Catalogue
    sources: Sources


def load(sources: Sources, as_of: datetime.date | None = None) -> Inputs:
    """Return a link's inputs, with its retests up to a date, or raise all that is wrong."""
    scope = Scope(sources, measurands=MEASURANDS, tests=tuple(test.key for test in PROCEDURES))
    node = read_yaml(sources, LINK_FILE, errors=scope.errors)
    refuse_newer_format(node)
    catalogue = _catalogue(_child(node, "catalogue"), scope)
    scope.catalogue = {kind: catalogue.names(kind) for kind in KINDS}
    link = attempt(LinkFile, node, scope)
    names = retest_files(sources)
    retests = [_retest(name, scope, as_of) for name in names]
    warn_of_misplaced(sources, names)
    if link is None or scope.errors:
        raise InputError(*scope.errors)
    in_order = tuple(sorted(filter(None, retests), key=lambda retest: retest.date))
    _check_dates(link.evaluation, in_order, as_of)
    return Inputs(link, in_order, catalogue, sources)


def link_id(sources: Sources) -> str:
    """Return a link's id, without reading more than it takes."""
    written = _child(read_yaml(sources, LINK_FILE, errors=[]), "id")
    if not isinstance(written, Scalar):
        at = Location(str(sources.folder / LINK_FILE))
        raise InputError(Problem(at, "it states no id itself.", "Name the link by its id."))
    return written.strip()


def _retest(name: str, scope: Scope, as_of: datetime.date | None) -> Retest | None:
    try:
        if as_of and _dated_after(as_of, name, scope.sources):
            return None
        node = read_yaml(scope.sources, name, errors=scope.errors)
        refuse_newer_format(node)
    except InputError as error:
        scope.errors.extend(error.problems)
        return None
    return attempt(Retest, node, scope)


def _dated_after(as_of: datetime.date, name: str, sources: Sources) -> bool:
    """Peek at a retest's date, without counting a later one among the inputs."""
    written = _child(read_yaml(sources.aside(), name, errors=[]), "date")
    try:
        return isinstance(written, Scalar) and parse_date(written) > as_of
    except BadValueError:  # validation will say so
        return False


def _check_dates(
    evaluation: Evaluation, retests: tuple[Retest, ...], as_of: datetime.date | None
) -> None:
    end = evaluation.end or evaluation.start
    if end and as_of and as_of < end:
        cause = f"there was no report on {as_of}: the evaluation ran until {end}."
        raise evaluation.refuse("end", cause, "Give --as-of that day or a later one.")
    if end and retests and retests[0].date < end:
        cause = f"this retest, of {retests[0].date}, is dated before the evaluation's end, {end}."
        raise retests[0].refuse("date", cause, "Check both dates.")
    if evaluation.date and retests and retests[0].date < evaluation.date:
        cause = f"this retest, of {retests[0].date}, is dated before the report, {evaluation.date}."
        raise retests[0].refuse("date", cause, "Date the revision later, and its readings as read.")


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
    shipped = shipped_catalogues(scope.sources)
    names: list[tuple[str, Location | None]] = [(name, None) for name in shipped]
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
