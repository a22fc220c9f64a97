"""Which of a digital link's tests a repair bears on. The tests made again stand for the repair."""

from tepc.reports.retests.doubtful_tests import RepairEffect

_TRAFFIC = ("error_soak", "throughput", "rfc2544", "y1564")
_RECEPTION = ("rsl", "fade_margin", "snr", *_TRAFFIC)
_PATH = (*_RECEPTION, "interference", "xpd", "time_in_modes")  # all that an antenna bears on

REPAIR_EFFECTS = (
    RepairEffect(("settings",), here=("transmit_power", *_PATH), distant=_RECEPTION),
    RepairEffect(("transmit_power",), here=("time_in_modes",), distant=_RECEPTION),
    RepairEffect(("rsl",), here=_RECEPTION, distant=("rsl", "time_in_modes")),
    RepairEffect(("xpd", "return_loss"), here=_PATH, distant=_PATH),
    RepairEffect(("interference", "fade_margin", "snr"), here=("fade_margin", "snr", "error_soak")),
)
