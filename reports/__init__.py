"""The tepc compiler. These names are its whole public Python interface: see docs/commands.md."""

from tepc.reports.api import build, check
from tepc.reports.building.request import Report
from tepc.reports.problems import InputError, Problem
from tepc.reports.version import __version__

__all__ = ["InputError", "Problem", "Report", "__version__", "build", "check"]
