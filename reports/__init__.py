"""The tepc compiler. These names are its whole Python interface: docs/reference/commands.md."""

from tepc.reports.api import Study, build, check, study
from tepc.reports.building.request import Report
from tepc.reports.problems import InputError, Problem
from tepc.reports.version import __version__

__all__ = ["InputError", "Problem", "Report", "Study", "__version__", "build", "check", "study"]
