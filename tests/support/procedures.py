"""One test at one station."""

from textwrap import dedent, indent

from support.links import EQUIPPED_LINK, errors_of, record_of


def _at_a(test, readings):
    return f"{test}:\n  a:\n{indent(dedent(readings), '    ')}\n"


def link_with(multiplex="AN/FCC-55", schedule=None):
    link = EQUIPPED_LINK.replace("AN/FCC-55", multiplex)
    return link + (f"schedule: {schedule}\n" if schedule else "")


def outcome_of(folder, test, readings, link=EQUIPPED_LINK, files=None):
    record = record_of(folder, link, _at_a(test, readings), files)
    return next(finding for finding in record.findings if finding.key == test).at("a")


def refusal_of(folder, test, readings, files=None):
    return "\n".join(errors_of(folder, EQUIPPED_LINK, _at_a(test, readings), files))


def found(outcome, ending):
    """Return the one result whose id ends so."""
    (result,) = (result for result in outcome.results if result.id.endswith(f".{ending}"))
    return result


def verdicts(result):
    return {check.limit.basis.value: check.verdict.value for check in result.checks}
