"""What is predicted. Each is a result of the test ``predicted`` at the receiving station."""

from tepc.reports.record.results import Better, Measurand

TEST = "predicted"
_UP, _DOWN = Better.HIGHER, Better.LOWER

PREDICTED = {
    measurand.name: measurand
    for measurand in (
        Measurand("distance", "path length", "km", 2, headline=True),
        Measurand("frequency", "frequency", "MHz", 2, headline=True),
        Measurand("transmit_power", "transmitter power", "dBm", headline=True),
        Measurand("antenna_gain", "gain of both antennas", "dB", headline=True),
        Measurand("line_loss", "line, branching and radome loss", "dB", headline=True),
        Measurand("spare_clearance", "clearance to spare", "m", headline=True),
        Measurand("free_space_loss", "free space loss", "dB"),
        Measurand("gas_loss", "absorption by gases", "dB"),
        Measurand("obstruction_loss", "obstruction loss", "dB"),
        Measurand("path_loss", "path loss", "dB", headline=True),
        Measurand("standard_error", "standard error of the obstruction loss", "dB"),
        Measurand("link_loss", "loss from transmitter to receiver", "dB"),
        Measurand("rsl", "receive signal level (RSL)", "dBm", headline=True),
        Measurand("threshold", "receiver threshold", "dBm", headline=True),
        Measurand("threshold_degradation", "threshold degradation by interference", "dB"),
        Measurand("fade_margin", "fade margin", "dB", 1, _UP, headline=True),
        Measurand("rain_fade", "rain fade for 0.01 % of the year", "dB", 2, headline=True),
        Measurand("worst_month_outage", "clear-air outage in the worst month", "%", 5, _DOWN, True),
        Measurand("availability", "availability", "%", 5, _UP, headline=True),
        Measurand("outage_minutes", "outage in a year", "min", 2, _DOWN, True, figures=3),
        Measurand("time_in_mode", "share of the year in the mode", "%", 5),
        Measurand("mean_rate", "mean rate", "Mbit/s", 2, _UP, headline=True),
        Measurand("guaranteed_rate", "guaranteed rate", "Mbit/s", None, _UP, headline=True),
    )
}

MEASURANDS = {name: each for name, each in PREDICTED.items() if each.better is not Better.NEITHER}
"""Those that take a limit. Where a mode matters, it judges the lowest."""
