"""Match the name that a radio or an engineer gives a modulation to one of the design's."""

import re
from collections.abc import Sequence

from tepc.reports.digital.inputs.radio import Modulation
from tepc.reports.record.results import slug

_STATES = re.compile(r"(?<!\d)(\d{1,5})-?(?:qam|a?psk)|qam-?(\d{1,5})(?!\d)")
_NAMED = {"bpsk": 2, "qpsk": 4}


def states_of(name: str) -> int | None:
    """Return the number of points in a modulation's constellation, if its name tells."""
    plain = slug(name)
    if found := _STATES.search(plain):
        states = int(found[1] or found[2])
        return states if states > 1 else None
    return next((states for word, states in _NAMED.items() if word in plain), None)


def find_mode(name: str, modes: Sequence[Modulation]) -> Modulation | None:
    """Return the mode of that name, or else the only one with that many states."""
    letters = slug(name).replace("-", "")
    same = [mode for mode in modes if slug(mode.name).replace("-", "") == letters]
    if not same and (states := states_of(name)):
        same = [mode for mode in modes if states_of(mode.name) == states]
    return same[0] if len(same) == 1 else None
