"""The kinds of result that a study gives. Their names are part of the ids in results.json."""

from tepc.reports.record.results import Better, Measurand

FIELD_UNIT = "dB(µV/m)"
_HIGHER, _LOWER = Better.HIGHER, Better.LOWER

NOISE_GRADE = Measurand("grade", "noise grade: the median at 1 MHz", "dB", 1, _LOWER)
NOISE_MEDIAN = Measurand("median", "median noise factor", "dB", 1, _LOWER)
UPPER_DECILE = Measurand("upper_decile", "rise for 10 % of the hours", "dB")
LOWER_DECILE = Measurand("lower_decile", "fall for 10 % of the hours", "dB")

BANDWIDTH = Measurand("bandwidth", "effective noise bandwidth", "Hz", 0)
ANTENNA_FACTOR = Measurand("antenna_noise_factor", "antenna noise factor", "dB", 2, _LOWER)
NOISE_FIELD = Measurand("noise_field", "noise field in the bandwidth", FIELD_UNIT, 1, _LOWER)
OPERATING_FACTOR = Measurand("operating_noise_factor", "operating noise factor", "dB", 2, _LOWER)
OPERATING_TEMPERATURE = Measurand(
    "operating_noise_temperature", "operating noise temperature", "K", 0, _LOWER
)
REQUIRED_RATIO = Measurand("required_ratio", "required median signal-to-noise ratio", "dB")
THRESHOLD = Measurand("operating_threshold", "operating threshold", "dBW", 1, _LOWER)
RECEIVER_THRESHOLD = Measurand(
    "receiver_threshold", "the same at the receiver input", "dBm", 1, _LOWER
)

DISTANCE = Measurand("distance", "ground distance", "km")
REFERENCE_FIELD = Measurand("reference_field", "field at the reference time", FIELD_UNIT)
HOURLY_LOSS = Measurand("hourly_loss", "loss at the time of the study", "dB")
FIELD = Measurand("field", "median field strength", FIELD_UNIT)
BASIC_LOSS = Measurand("basic_loss", "median basic transmission loss", "dB")
POWER = Measurand("power", "median power from the loss-free antenna", "dBW")

PROTECTION_RATIO = Measurand("protection_ratio", "protection ratio of the hourly medians", "dB")
MEDIAN_RATIO = Measurand("median_ratio", "ratio of the long-term medians", "dB", 1, _HIGHER)
DECILE_ALLOWANCE = Measurand("decile_allowance", "allowance for 90 % of the hours", "dB", 2)
ALLOWANCE = Measurand("allowance", "allowance for the required availability", "dB", 2)
NEEDED_POWER = Measurand("needed_power", "median signal power needed", "dBW", 1, _LOWER)
NEEDED_FIELD = Measurand("needed_field", "median field strength needed", FIELD_UNIT, 1, _LOWER)
SIGMA = Measurand("sigma", "total standard error", "dB", 2, _LOWER)
MARGIN = Measurand("margin", "margin", "dB", 1, _HIGHER)
AVAILABILITY = Measurand("time_availability", "time availability", "%", None, _HIGHER)
MEDIAN_AVAILABILITY = Measurand(
    "median_availability", "time availability at a service probability of 0.5", "%", None, _HIGHER
)
PROBABILITY = Measurand(
    "service_probability", "service probability of the required availability", "", 3, _HIGHER
)
POWER_SUM_MARGIN = Measurand(
    "power_sum_margin", "margin if noise and interference add as powers", "dB", 1, _HIGHER
)
TRANSMITTER_POWER = Measurand("transmitter_power", "transmitter power needed", "dBW", 1, _LOWER)
NOISE_AVAILABILITY = Measurand(
    "noise_availability", "time availability against noise alone", "%", None, _HIGHER
)
