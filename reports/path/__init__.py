"""From a link's terrain to its basic transmission loss, its availability and their worksheets."""

from tepc.reports.path.availability import Availability, availability
from tepc.reports.path.loss import PathLoss, path_loss
from tepc.reports.path.route import Route, route_of

__all__ = ["Availability", "PathLoss", "Route", "availability", "path_loss", "route_of"]
