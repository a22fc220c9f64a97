"""The kinds of link. Each is imported only when a link of that kind is read."""

from importlib import import_module
from typing import TYPE_CHECKING, cast

if TYPE_CHECKING:
    from tepc.reports.evaluate.kind import Kind

DEFAULT_KIND = "tep"
KINDS = {  # each module has a KIND
    "tep": "tepc.reports.tep.kind",
    "digital": "tepc.reports.digital.kind",
}


def kind_named(name: str) -> "Kind":
    """Return one of ``KINDS``."""
    return cast("Kind", import_module(KINDS[name]).KIND)
