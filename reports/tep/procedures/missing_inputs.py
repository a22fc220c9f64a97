"""The input that each result waits for, where its reduction does not say."""

from tepc.reports.evaluate.judging import no_readings
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.results import Measurand
from tepc.reports.record.sheets import Concern
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.validate.station import other_end

_RATED = {
    "power": "power",
    "deviation": "deviation",
    "noise_figure": "noise figure",
    "if_bandwidth": "IF bandwidth",
    "if_frequency": "IF",
    "threshold": "threshold",
}
_WANTED = (  # the results, what they need in the engineer's words, and its keys
    ("channel_noise average_noise", "a C-message reading", "c_message"),
    ("flat_noise", "a flat reading", "flat"),
    ("weighting_difference", "a reading in each weighting", "c_message and flat"),
    ("data_level", "the level of a data channel", "data"),
    ("speech_level", "the level of a speech channel", "speech"),
    ("tone_level", "the meter's reading", "level and tlp"),
    (
        "impulse_count impulse_rate",
        "a count of 15 minutes above 71 or 72 dBrnC0",
        "duration, high_level and high",
    ),
    ("relative_loss relative_loss_800 delay_distortion", "readings across its band", "sweep"),
    ("harmonic_level harmonic_ratio", "each harmonic's level", "fundamental, second and third"),
    ("near_end_crosstalk near_end_level", "the level from the near end", "near_level"),
    ("far_end_crosstalk far_end_level", "the level from the far end", "far_level"),
    ("noise_rise", "the noise with the tone off and on", "noise_off and noise_on"),
    ("worst_run bit_errors", "the errors of each run", "runs"),
    ("net_loss_variation", "the median of each run", "log"),
    ("baseband_response", "a sweep through the reference frequency", "sweep"),
    ("orderwire_response", "a sweep between 0.3 and 12 kHz", "sweep"),
    ("baseband_level", "the level that should be received", "level_out and a sweep in dBm"),
    ("spurious_level extraneous_level", "an instrument's floor below the limit", "floor"),
    ("spurious_suppression", "the carrier's level and a low enough floor", "carrier and floor"),
    (
        "frequency_error frequency_offset",
        "the assigned frequency",
        "the frequency under the station's transmitters",
    ),
    (
        "oscillator_error",
        "the receiver's frequency and the radio's IF",
        "the frequency under the station's receivers, and radio.if_frequency",
    ),
    (
        "deviation deviation_found",
        "the baseband's limits and emphasis",
        "baseband.low, baseband.high and baseband.emphasis",
    ),
    (
        "deviation_error",
        "the rated deviation, and the baseband's limits and emphasis",
        "radio.deviation, baseband.low, baseband.high and baseband.emphasis",
    ),
    ("antenna_vswr", "a reading at the antenna", "antenna_vswr"),
    ("threshold_extension", "a curve with the extension switched out", "unextended or extension"),
    ("preamplifier_gain preamplifier_bandwidth", "the gain against frequency", "sweep"),
    ("preamplifier_noise_figure", "a noise figure or a Y-factor", "noise_figure or y_factor"),
    ("preselector_bandwidth", "the preselector's response", "preselector"),
    ("crossover_frequency", "the discriminator's curve", "sweep or crossover"),
    ("discriminator_nonlinearity", "the discriminator's curve", "sweep or nonlinearity"),
    ("control_spread", "the curves of two receivers", "a sweep for each receiver"),
    (
        "quieting_point quieting_threshold fully_quieted_noise snr_noise_figure "
        "threshold_noise_figure if_asymmetry if_ripple if_lower_edge if_upper_edge rf_bandwidth "
        "link_optimum_loading equipment_optimum_loading",
        "the whole curve",
        "sweep",
    ),
    (
        "multiplex_npr multiplex_bnr multiplex_noise multiplex_basic_noise",
        "both ratios in each slot, and the loaded band",
        "loading, slots and band",
    ),
    ("loop_idle_noise loop_idle_flat", "the idle noise back to back", "loop_idle"),
    ("loop_loaded_noise loop_loaded_flat", "the loaded noise back to back", "loop_loaded"),
    ("alarm_drop", "the level at which the alarm came on", "alarm_level"),
)
_BY_MEASURAND = {
    name: MissingInput(f"it needs {words}", f"Give {keys}.")
    for names, words, keys in _WANTED
    for name in names.split()
}


def lack_of(measurand: Measurand, bench: Bench) -> MissingInput:
    """Return what a result without a value is waiting for."""
    if measurand.name == "rsl_difference":
        return _of_prediction(bench)
    return _BY_MEASURAND.get(measurand.name) or no_readings(measurand, bench)


def lack_of_rating(figure: str, station: str) -> MissingInput:
    """Return the lack of one of a radio's rated figures."""
    text = f"the radio's rated {_RATED[figure]} is not given"
    return MissingInput(text, f"Give stations.{station}.radio.{figure}.")


def _of_prediction(bench: Bench) -> MissingInput:
    if bench.predicted("rsl").known:
        return MissingInput(
            "the recording gives no median", "Give its median, or a log with samples."
        )
    sender = other_end(bench.key)
    if not bench.specifications[sender].radio("power").known:
        lack = lack_of_rating("power", sender)
        return MissingInput(
            f"no RSL is predicted, as at {bench.distant.name} {lack.text}", lack.mend
        )
    wants = (n.text for n in bench.prediction.notices if n.concern is Concern.INCOMPLETE)
    mend = next(wants, "Give the path, the frequencies, the antennas and the lines.")
    return MissingInput(
        "no RSL is predicted, for want of the path, an antenna or a line's loss", mend
    )
