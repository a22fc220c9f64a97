"""What is predicted. Each is a result of the test ``predicted`` at the receiving station."""

from tepc.reports.record.results import Measurand

TEST = "predicted"
OF_RAIN = ("rain_fade", "rain_outage")  # results only of a path with a rain rate
OF_TERRAIN = ("tn101_loss", "tn101_error", "p452_loss", "p452_error")  # likewise
MEASURANDS = {
    measurand.name: measurand
    for measurand in (
        Measurand("distance", "path length", "km", 2, headline=True),
        Measurand("frequency", "mean carrier frequency", "MHz", 2, headline=True),
        Measurand("scatter_angle", "scatter angle", "mrad", 2, headline=True),
        Measurand("transmit_power", "transmitter power", "dBm", headline=True),
        Measurand("dish_gain", "dish gain", "dB"),
        Measurand("dish_and_passive_gain", "gain of dish and near-field reflector", "dB"),
        Measurand("far_field_passive_gain", "gain of far-field reflector", "dB"),
        Measurand("coupling_loss", "multipath coupling loss", "dB"),
        Measurand("antenna_gain", "path antenna gain", "dB", headline=True),
        Measurand("path_loss", "median basic transmission loss", "dB", headline=True),
        Measurand("standard_error", "standard error of that loss", "dB"),
        Measurand("tn101_loss", "median over the terrain by TN 101", "dB", headline=True),
        Measurand("tn101_error", "standard error by TN 101", "dB", headline=True),
        Measurand("p452_loss", "median over the terrain by ITU-R P.452", "dB", headline=True),
        Measurand("p452_error", "standard error by ITU-R P.452", "dB", headline=True),
        Measurand("line_loss", "line and miscellaneous loss", "dB", headline=True),
        Measurand("rsl", "median receive signal level (RSL)", "dBm", headline=True),
        Measurand("threshold", "RSL at FM threshold", "dBm", headline=True),
        Measurand("fade_margin", "fade margin", "dB", headline=True),
        Measurand("time_availability", "hours with the median above threshold", "%", None),
        Measurand(
            "service_probability", "service probability, 99.99 % of hours", "%", headline=True
        ),
        Measurand("availability", "availability", "%", None, headline=True),
        Measurand("outage", "outage probability", "%", None, headline=True),
        Measurand("rain_fade", "rain fade for 0.01 % of the year", "dB", headline=True),
        Measurand("rain_outage", "outage by rain alone", "%", None, headline=True),
        Measurand("thermal_noise", "thermal noise after combining", "dBm0", headline=True),
        Measurand("intermodulation_noise", "equipment intermodulation", "dBm0", headline=True),
        Measurand("echo_noise", "feeder echo noise", "pWC0"),
        Measurand("multipath_noise", "multipath noise", "pWC0"),
        Measurand("radio_noise", "total radio noise", "pWC0", headline=True),
        Measurand("npr", "link NPR in the top channel", "dB", headline=True),
        Measurand("design_margin", "design margin", "dB", headline=True),
        Measurand("multiplex_noise", "multiplex noise", "pWC0", headline=True),
        Measurand("total_noise", "total link noise", "pWC0", headline=True),
        Measurand("pivot_frequency", "pivot frequency", "kHz"),
        Measurand("dropout_level", "carrier dropout level at the pivot", "dBm0"),
        Measurand("emission_bandwidth", "emission bandwidth", "kHz", 0),
    )
}
