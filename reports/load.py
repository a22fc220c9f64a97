"""Read and validate a link's folder: stages 1 and 2 from end to end."""

import datetime

from tepc.reports.evaluate.kind import Inputs, Kind
from tepc.reports.kinds import DEFAULT_KIND, KINDS, kind_named
from tepc.reports.problems import BadValueError, InputError, Location, Problem, suggest
from tepc.reports.read.dates import parse_date
from tepc.reports.read.nodes import Node, NodeList, Scalar, child
from tepc.reports.read.sources import LINK_FILE, Sources
from tepc.reports.read.yaml.files import read_yaml
from tepc.reports.read.yaml.retest_files import retest_files, warn_of_misplaced
from tepc.reports.validate.catalogue import Catalogue, shipped_catalogues
from tepc.reports.validate.errors import attempt
from tepc.reports.validate.evaluation import Evaluation
from tepc.reports.validate.link import Link, refuse_newer_format
from tepc.reports.validate.model import Scope
from tepc.reports.validate.retest import Retest
from tepc.reports.workbook.merging import Workbooks
from tepc.reports.workbook.unnamed import warn_of_unnamed


def load(
    sources: Sources, as_of: datetime.date | None = None, *, workbooks_due: bool = True
) -> Inputs[Link]:
    """Return a link's inputs, with its retests up to a date, or raise all that is wrong.

    Unless ``workbooks_due``, a workbook that is named but not yet there is passed over.
    """
    errors: list[Problem] = []
    node = read_yaml(sources, LINK_FILE, errors=errors)
    refuse_newer_format(node)
    kind = _kind_of(node)
    scope = Scope(sources, errors, kind.measurands, tuple(test.key for test in kind.procedures))
    catalogue = _catalogue(kind, child(node, "catalogue"), scope)
    scope.catalogue = {name: catalogue.names(name) for name in kind.catalogue.sections()}
    workbooks = Workbooks(kind, node, scope, due=workbooks_due)
    link = attempt(kind.link_file, workbooks.in_link(node), scope)
    names = retest_files(sources)
    retests = [_retest(kind, name, scope, as_of, workbooks) for name in names]
    warn_of_misplaced(sources, names)
    if link is None or scope.errors:
        raise InputError(*scope.errors)
    if None not in retests:  # else one that is left out may name it
        warn_of_unnamed(sources, link.id)
    in_order = tuple(sorted(filter(None, retests), key=lambda retest: retest.date))
    _check_dates(link.evaluation, in_order, as_of)
    return Inputs(kind, link, in_order, catalogue, sources)


def link_id(sources: Sources) -> str:
    """Return a link's id, without reading more than it takes."""
    written = child(read_yaml(sources, LINK_FILE, errors=[]), "id")
    if not isinstance(written, Scalar):
        at = Location(str(sources.folder / LINK_FILE))
        raise InputError(Problem(at, "it states no id itself.", "Name the link by its id."))
    return written.strip()


def _kind_of(node: Node) -> Kind:
    written = child(node, "kind")
    if not isinstance(written, Scalar):  # validation will name a list or a mapping
        return kind_named(DEFAULT_KIND)
    if (name := written.strip().casefold()) not in KINDS:
        cause = f'there is no kind of link "{written}".'
        raise InputError(Problem(written.location, cause, suggest(name, KINDS)))
    return kind_named(name)


def _retest(
    kind: Kind, name: str, scope: Scope, as_of: datetime.date | None, workbooks: Workbooks
) -> Retest | None:
    try:
        if as_of and _dated_after(as_of, name, scope.sources):
            return None
        node = read_yaml(scope.sources, name, errors=scope.errors)
        refuse_newer_format(node)
    except InputError as error:
        scope.errors.extend(error.problems)
        return None
    return attempt(kind.retest_file, workbooks.merged(node), scope)


def _dated_after(as_of: datetime.date, name: str, sources: Sources) -> bool:
    """Peek at a retest's date, without counting a later one among the inputs."""
    written = child(read_yaml(sources.aside(), name, errors=[]), "date")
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


def _catalogue(kind: Kind, own: Node | None, scope: Scope) -> Catalogue:
    """Load the catalogue ahead of the link, whose equipment is checked against it."""
    written = own if isinstance(own, NodeList) else [own]
    shipped = shipped_catalogues(scope.sources, kind.catalogue_folder)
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
            files.append(attempt(kind.catalogue, node, scope))
    return Catalogue(tuple(filter(None, files)))
