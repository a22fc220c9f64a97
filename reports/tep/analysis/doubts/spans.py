"""The ranges that are met on FM links. They are our own, and wide enough for faulty equipment."""

from tepc.reports.evaluate.doubts.physics import BANDWIDTH_MHZ, NOISE_FIGURE_DB, POWER_W, Span

_MINUS = "Its minus sign may be missing."

HORIZON_KM = Span(0.02)
EFFECTIVE_HEIGHT_M = Span(0.5, 9000)
REFLECTOR_M = Span(0.3, 60)
ANTENNA_GAIN_DBI = Span(0, 70)
BASEBAND_LOW_KHZ = Span(0.1)
BASEBAND_TOP_KHZ = Span(3, 70_000)
DEVIATION_KHZ = Span(2, 5000)
IF_MHZ = Span(0.4, 3000)
# 10 dB above kTB in the narrowest IF of BANDWIDTH_MHZ.
THRESHOLD_DBM = Span(-114, hint="A level in dBW is 30 dB lower than in dBm.")
RATIO_DB = Span(0, 100)
# From 10 dB under a good radio's own noise, with no multiplex, to a noise as strong as 0 dBm0.
CHANNEL_NOISE = Span(-10, 90, "dBm0 may be meant for dBrnC0, or the reverse.")
_SIGNAL_DBM0 = Span(high=6, hint=_MINUS)
_CARRIER_ERROR = Span(-5, 5, "Check the assigned frequency too.")

RATINGS = {
    "power": POWER_W,
    "deviation": DEVIATION_KHZ,
    "noise_figure": NOISE_FIGURE_DB,
    "if_bandwidth": BANDWIDTH_MHZ,
    "if_frequency": IF_MHZ,
    "npr": RATIO_DB,
}

_RECORDED = ("median", "log", "tally")
_MULTIPLEX = ("loop_idle", "loop_loaded", "link_thermal", "link_present", "link_loaded")
# By measurand: its range, and the keys under which a reading may give it.
READINGS: dict[str, tuple[Span, tuple[str, ...]]] = {
    "output_power": (Span(high=POWER_W.high), ("power",)),
    "frequency_error": (_CARRIER_ERROR, ("frequency", "error")),
    "oscillator_error": (_CARRIER_ERROR, ("frequency", "intermediate", "error")),
    "deviation_found": (DEVIATION_KHZ, ("found", "dropout")),
    "deviation": (DEVIATION_KHZ, ("adjusted", "adjusted_dropout", "found", "dropout")),
    "return_loss": (Span(high=70), ("return_loss", "reflected", "vswr")),
    "spurious_frequency": (Span(0.01, 300), ("signals",)),
    "flat_bandwidth": (BANDWIDTH_MHZ, ("bandwidth", "sweep")),
    "rf_bandwidth": (BANDWIDTH_MHZ, ("sweep",)),
    "if_bandwidth": (BANDWIDTH_MHZ, ("bandwidth", "sweep")),
    "crossover_frequency": (IF_MHZ, ("crossover", "sweep")),
    "preamplifier_bandwidth": (BANDWIDTH_MHZ, ("bandwidth", "sweep")),
    "preamplifier_gain": (Span(high=70), ("gain", "sweep")),
    "preamplifier_noise_figure": (NOISE_FIGURE_DB, ("noise_figure", "y_factor")),
    "noise_figure": (NOISE_FIGURE_DB, ("noise_figure", "y_factor", "stages")),
    "fm_threshold": (Span(high=-30), ("threshold", "sweep")),
    "fully_quieted_noise": (Span(-120, 0), ("sweep",)),
    **{
        f"{test}_{ratio}": (RATIO_DB, (ratio, "sweep", "slots"))
        for test in ("equipment", "link", "multiplex")
        for ratio in ("npr", "bnr")
    },
    "channel_noise": (CHANNEL_NOISE, ("c_message", *_RECORDED)),
    "flat_noise": (CHANNEL_NOISE, ("flat",)),
    **{
        f"{key}_{kind}": (CHANNEL_NOISE, (key,)) for key in _MULTIPLEX for kind in ("noise", "flat")
    },
    "median_loading": (Span(-60, 40), _RECORDED),
    "median_tone_level": (_SIGNAL_DBM0, _RECORDED),
    "pilot_level": (_SIGNAL_DBM0, ("level",)),
    "data_level": (_SIGNAL_DBM0, ("level",)),
    "speech_level": (_SIGNAL_DBM0, ("level",)),
    "extraneous_level": (_SIGNAL_DBM0, ("signals", "floor")),
    "harmonic_level": (_SIGNAL_DBM0, ()),
    "near_end_crosstalk": (Span(0, 130), ("near_end",)),
    "far_end_crosstalk": (Span(0, 130), ("far_end",)),
    "delay_distortion": (Span(high=50_000), ()),
    "bit_rate": (Span(10, 64_000), ("rate", "bit_rate")),
    "ground_resistance": (Span(0.02), ("resistance",)),
}
