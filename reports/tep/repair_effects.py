"""Which of the handbook's tests a repair bears on.

A retest does not say what was repaired, so the tests that it makes again stand for that. The table
is tepc's own, drawn from the way that the signal takes: CCP 702-1 has none.
"""

from tepc.reports.retests.doubtful_tests import RepairEffect

_TRANSMITTER = (
    *("transmitter_power", "spurious_emissions", "transmitter_frequency"),
    *("deviation", "amplifier_bandwidth"),
)
_FRONT_END = ("preamplifier", "noise_figure", "local_oscillator", "if_bandpass")
_RECEIVER = (*_FRONT_END, "discriminator", "quieting", "combiner")
_NOISE = ("link_npr", "noise_recording", "idle_noise")  # these follow the received level
_RECEPTION = ("rsl", *_NOISE)
_LEVELS = ("baseband_response", "test_tone", "tone_stability", "pilots")
_CHANNELS = (
    *("noise_recording", "idle_noise", "test_tone", "tone_stability", "impulse_noise"),
    *("long_term_impulse_noise", "frequency_response", "envelope_delay", "harmonic_distortion"),
    *("frequency_translation", "phase_jitter", "jitter_recording", "crosstalk", "error_rate"),
)

REPAIR_EFFECTS = (
    RepairEffect(("transmitter_power",), here=(*_TRANSMITTER, "equipment_npr"), distant=_RECEPTION),
    RepairEffect(
        ("spurious_emissions", "transmitter_frequency", "amplifier_bandwidth"),
        here=(*_TRANSMITTER, "equipment_npr"),
        distant=("link_npr",),
    ),
    RepairEffect(("deviation",), here=("equipment_npr",), distant=(*_NOISE, *_LEVELS)),
    RepairEffect(("vswr",), here=_RECEPTION, distant=_RECEPTION),
    RepairEffect(("rsl",), here=_NOISE),
    RepairEffect((*_FRONT_END, "quieting"), here=(*_RECEIVER, "equipment_npr", *_RECEPTION)),
    RepairEffect(("discriminator",), here=("quieting", "equipment_npr", *_NOISE, *_LEVELS)),
    RepairEffect(("combiner", "link_npr"), here=_NOISE),
    RepairEffect(("equipment_npr",), here=_NOISE, distant=_NOISE),
    RepairEffect(("baseband_response",), here=_LEVELS),
    RepairEffect(("multiplex_npr",), here=_CHANNELS, distant=_CHANNELS),
    RepairEffect(("station_ground",), here=("noise_recording", "idle_noise", "impulse_noise")),
)
