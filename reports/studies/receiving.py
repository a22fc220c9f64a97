"""The receiving system of a study: its operating noise and threshold, by CCIR Report 413."""

from dataclasses import dataclass, replace

from tepc.calc.decibels import from_db, power_sum_db, to_db
from tepc.calc.fading import multipath_level_db
from tepc.calc.planning import noise_envelope, threshold
from tepc.calc.planning.levels import Level, operating_noise
from tepc.calc.planning.radio_noise import ATMOSPHERIC_RANGE_MHZ, Noise, field_dbuv_per_m
from tepc.reports.evaluate.planning import measurands
from tepc.reports.evaluate.planning.result_sheet import ResultSheet, blamed, needed, stated
from tepc.reports.record.plots import Axis, Plot, series
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import assumed, computed, estimated
from tepc.reports.studies.inputs import Receiver, Service, Study

# With less external noise than this, a receiver's own cannot be left unstated.
_EXTERNALLY_LIMITED_DB = 30.0
_LEAST_ATMOSPHERIC_SHARE = 0.5  # for a ratio from an error rate; our convention
_GENERAL_KEYS = (
    *("circuit_temperature", "line_temperature", "response"),
    *("spurious_factor", "receiver_spurious_factor", "receiver_bandwidth"),
)
_GENERAL_FORM = (
    "10 log [h f_a + h (l_c - 1) T_c/T_0 + h l_c (l_t - 1) T_t/T_0 + (b_r/b) l_c l_t (f_r - h_r)]"
)
_APPROXIMATE_FORM = "10 log (f_a - 1 + l_c l_t f_r)"


@dataclass(frozen=True, slots=True)
class System:
    """What the later sheets need to know of the receiving system."""

    noise: Level  # its power, in dBW
    bandwidth_hz: float
    atmospheric_share: float  # of the median noise power


def has_short_vertical(study: Study) -> bool:
    """Whether a power may be given as a field, which holds for Report 322-2's antenna only."""
    own_antenna = study.signal is not None and study.signal.troposphere is not None
    return study.frequency <= ATMOSPHERIC_RANGE_MHZ[1] and not own_antenna


def receiving_system(working: ResultSheet, study: Study, external: list[Noise]) -> System:
    """Write the operating noise, and return the system. Atmospheric noise, if any, comes first."""
    receiver = study.receiver
    working.heading("Operating noise, at the terminals of the equivalent loss-free antenna")
    bandwidth_hz, spurious = _bandwidth(working, receiver)
    antenna_db = power_sum_db(*(noise.median_db for noise in external))
    equation = "10 log Σ f_{am}" if len(external) > 1 else "F_{am}"
    working.result(measurands.ANTENNA_FACTOR, "F_a", computed(antenna_db, "dB"), equation)
    if has_short_vertical(study):
        power_dbw = threshold.noise_power_dbw(noise_factor_db=antenna_db, bandwidth_hz=bandwidth_hz)
        field = field_dbuv_per_m(power_dbw=power_dbw, frequency_mhz=study.frequency)
        value, equation = (
            computed(field, measurands.FIELD_UNIT),
            "F_a + 20 log f_{MHz} + 10 log b - 95.5",
        )
        working.result(measurands.NOISE_FIELD, "E_n", value, equation, "322-2 (2)")
    own = _own_noise(working, receiver, antenna_db, bandwidth_hz, spurious)
    factor = operating_noise(external, own_factor=own, spurious_factor=spurious)
    _operating_noise(working, receiver, antenna_db, factor)
    if len(external) > 1:
        text = (
            "The kinds of noise add as powers at equal fractions of the hours, and each one's "
            "standard error counts by its share of the total."
        )
        working.note(Concern.METHOD, text)
    power_dbw = threshold.noise_power_dbw(
        noise_factor_db=factor.median_db, bandwidth_hz=bandwidth_hz
    )
    working.line(
        "Median noise power",
        "P_n",
        computed(power_dbw, "dBW"),
        "F_{op} + 10 log b - 204",
        "413 (28)",
    )
    share = 0.0
    if study.noise and study.noise.atmospheric and study.noise.atmospheric.present:
        share = spurious * from_db(external[0].median_db - factor.median_db)
    return System(replace(factor, median_db=power_dbw), bandwidth_hz, share)


def _bandwidth(working: ResultSheet, receiver: Receiver) -> tuple[float, float]:
    """Return b and h, as entered or from the measured response."""
    if receiver.bandwidth is not None:
        working.result(measurands.BANDWIDTH, "b", stated(receiver, "bandwidth", "Hz"))
        return receiver.bandwidth, receiver.spurious_factor or 1.0
    points = sorted((point.frequency, point.gain) for point in receiver.response)
    frequencies_hz, gains_db = zip(*points, strict=True)
    mend = "Measure further down the skirts, give each frequency once, or enter bandwidth instead."
    with blamed(receiver, "response", mend):
        bandwidth_hz, spurious = threshold.noise_bandwidth(
            frequencies_hz=frequencies_hz, gains_db=gains_db
        )
    equation = r"\frac{1}{g_0} ∫ g(ν) dν"
    working.result(measurands.BANDWIDTH, "b", computed(bandwidth_hz, "Hz"), equation, "413 (13)")
    curve = series("", (frequency / 1000 for frequency in frequencies_hz), gains_db)
    axes = Axis("Frequency (kHz)"), Axis("Gain (dB)")
    working.plots.append(Plot("response", "Response of the receiving system", *axes, (curve,)))
    return bandwidth_hz, receiver.spurious_factor or spurious


def _is_general(receiver: Receiver) -> bool:
    return not receiver.model_fields_set.isdisjoint(_GENERAL_KEYS)


def _own_noise(
    working: ResultSheet,
    receiver: Receiver,
    antenna_db: float,
    bandwidth_hz: float,
    spurious: float,
) -> float:
    own_spurious = receiver.receiver_spurious_factor or spurious
    figure = stated(receiver, "noise_figure", "dB")
    if "noise_figure" not in receiver.model_fields_set:
        if antenna_db < _EXTERNALLY_LIMITED_DB:
            cause = f"noise_figure is missing, and the external noise is only {antenna_db:.0f} dB."
            raise receiver.refuse(None, cause, "Add the receiver's noise_figure.")
        working.note(Concern.ASSUMED, "No noise figure is given: the receiver adds no noise.")
        figure = assumed(to_db(own_spurious), "dB")
    working.line("Loss of the antenna circuit", "L_c", stated(receiver, "circuit_loss", "dB"))
    working.line("Loss of the transmission line", "L_t", stated(receiver, "line_loss", "dB"))
    working.line("Noise figure of the receiver", "F_r", figure)
    own_bandwidth_hz = receiver.receiver_bandwidth or bandwidth_hz
    if _is_general(receiver):
        _general_terms(working, receiver, spurious, own_spurious, own_bandwidth_hz)
    with blamed(receiver, "noise_figure", "Check the noise figure and the spurious factors."):
        return threshold.own_noise_factor(
            circuit_loss_db=receiver.circuit_loss,
            line_loss_db=receiver.line_loss,
            receiver_db=figure.number or 0.0,
            circuit_temperature_k=receiver.circuit_temperature,
            line_temperature_k=receiver.line_temperature,
            spurious_factor=spurious,
            receiver_spurious_factor=own_spurious,
            bandwidth_ratio=own_bandwidth_hz / bandwidth_hz,
        )


def _general_terms(
    working: ResultSheet, receiver: Receiver, spurious: float, own_spurious: float, own_hz: float
) -> None:
    working.line(
        "Temperature of the antenna circuit", "T_c", stated(receiver, "circuit_temperature", "K")
    )
    working.line("Temperature of the line", "T_t", stated(receiver, "line_temperature", "K"))
    whole = computed(spurious, "", 3) if receiver.response else assumed(spurious, "", 3)
    for definition, symbol, key, default, reference in (
        ("Spurious response factor", "h", "spurious_factor", whole, "413 (14)"),
        (
            "That of the receiver alone",
            "h_r",
            "receiver_spurious_factor",
            assumed(own_spurious, "", 3),
            "413, annex I (i)",
        ),
        (
            "Bandwidth of the receiver alone",
            "b_r",
            "receiver_bandwidth",
            assumed(own_hz, "Hz", 0),
            "413, annex I (i)",
        ),
    ):
        value = stated(receiver, key, default.unit) if getattr(receiver, key) else default
        working.line(definition, symbol, value, "", reference)


def _operating_noise(
    working: ResultSheet, receiver: Receiver, antenna_db: float, factor: Level
) -> None:
    form = _APPROXIMATE_FORM, "413, annex I (z)"
    if _is_general(receiver):
        approximate_db = threshold.approximate_noise_factor_db(
            antenna_db=antenna_db,
            circuit_loss_db=receiver.circuit_loss,
            line_loss_db=receiver.line_loss,
            receiver_db=receiver.noise_figure,
        )
        working.line(
            "Approximate form, for comparison", "", computed(approximate_db, "dB", 2), *form
        )
        form = _GENERAL_FORM, "413, annex I (t)"
    working.result(measurands.OPERATING_FACTOR, "F_{op}", computed(factor.median_db, "dB"), *form)
    temperature = computed(threshold.noise_temperature_k(factor.median_db), "K")
    equation = f"f_{{op}} T_0, T_0 = {threshold.REFERENCE_TEMPERATURE_K} \\text{{K}}"
    working.result(measurands.OPERATING_TEMPERATURE, "T_{op}", temperature, equation, "413 (19)")
    rise = computed(factor.deviation_db(0.1), "dB")
    working.result(measurands.UPPER_DECILE, "D_u", rise, "F_{op}(0.1) - F_{op}")


def operating_threshold(
    working: ResultSheet, study: Study, service: Service, system: System
) -> float:
    """Add the threshold to the system's sheet, and return the median ratio that it rests on."""
    working.heading("Operating threshold")
    if service.required_ratio is None:
        steady_db = _ratio_for_error_rate(working, study, service, system)
    else:
        steady_db = service.required_ratio
        working.line(
            "Ratio needed by a steady signal", "R", stated(service, "required_ratio", "dB")
        )
    fade_db = 0.0
    if study.signal and study.signal.fading != "steady":
        fraction = needed(service, "fraction_of_hour", "a fading signal") / 100
        fade_db = multipath_level_db(
            fraction, steady_to_random_db=study.signal.steady_components_db
        )
        working.line(
            "Part of each hour to be served", "q_h", stated(service, "fraction_of_hour", "%")
        )
        model = f"Fade within the hour ({study.signal.fading.title()})"
        reference = "415 (25)" if study.signal.fading == "rayleigh" else "415 (14), (19)"
        working.line(model, "Y_i(q_h)", computed(fade_db, "dB"), "", reference)
    elif service.fraction_of_hour is not None:
        text = (
            "The wanted signal is given no fading, so fraction_of_hour adds nothing to the ratio "
            "needed against the noise."
        )
        working.note(Concern.ASSUMED, text)
    required_db = steady_db - fade_db
    equation = "R - Y_i(q_h)" if fade_db else "R"
    working.result(
        measurands.REQUIRED_RATIO, "R_h", computed(required_db, "dB"), equation, "322-2, 6.5"
    )
    threshold_dbw = computed(system.noise.median_db + required_db, "dBW")
    working.result(measurands.THRESHOLD, "P_{mr}", threshold_dbw, "P_n + R_h", "413 (40)")
    return required_db


def _ratio_for_error_rate(
    working: ResultSheet, study: Study, service: Service, system: System
) -> float:
    atmospheric = study.noise.atmospheric if study.noise else None
    bandwidth_hz = system.bandwidth_hz
    if atmospheric is None or system.atmospheric_share < _LEAST_ATMOSPHERIC_SHARE:
        cause = (
            "error_rate gives a ratio in atmospheric noise only, and that is "
            f"{system.atmospheric_share:.0%} of the noise here."
        )
        raise service.refuse("error_rate", cause, "Enter required_ratio instead.")
    band = {
        "charted_db": needed(atmospheric, "voltage_deviation", "service.error_rate"),
        "bandwidth_hz": bandwidth_hz,
    }
    deviation_db = noise_envelope.voltage_deviation_db(**band)
    error_rate = needed(service, "error_rate", "the required ratio")
    ratio_db = noise_envelope.snr_for_error_rate_db(
        error_rate=error_rate, deviation_db=deviation_db
    )
    working.line("Binary error rate allowed", "", stated(service, "error_rate", ""))
    working.line(
        "Envelope, r.m.s. over mean, in 200 Hz",
        "V_{dm}",
        stated(atmospheric, "voltage_deviation", "dB"),
    )
    working.line(
        "The same in the bandwidth", "V_d", estimated(deviation_db, "dB"), "", "For 322-2, fig. 26"
    )
    definition = "Envelope exceeded at twice the error rate"
    working.line(definition, "R", estimated(ratio_db, "dB"), "", "For 322-2, fig. 27")
    later = computed(noise_envelope.later_voltage_deviation_db(**band), "dB")
    text = (
        "The required ratio comes from stand-ins for figures 26 and 27 of Report 322-2, which "
        "come out 1.4 dB below the report's one example, and takes all the noise as "
        f"atmospheric. The ITU's later rule would put Vd at {later}."
    )
    working.note(Concern.ESTIMATE, text)
    ratio, most = (
        bandwidth_hz / noise_envelope.CHARTED_BANDWIDTH_HZ,
        noise_envelope.TRUSTED_BANDWIDTH_RATIO,
    )
    if not 1 / most <= ratio <= most:
        text = f"Vd is carried to a bandwidth over {most:g} times from 200 Hz, where it is unsure."
        working.note(Concern.RANGE, text)
    return ratio_db
