"""Ethernet rates at each layer.

Layer 1 counts all the time on the line. Layer 2 counts the frames, from address to check sequence.
"""

from tepc.calc.digital._checks import require_not_negative, require_within
from tepc.calc.propagation.free_space import require_positive

RFC_2544_FRAME_BYTES = (64, 128, 256, 512, 1024, 1280, 1518)

TCP_OVERHEAD_BYTES = 70
"""In a frame without a VLAN tag: Ethernet 18, IPv4 20, and TCP with time stamps 32."""
UDP_OVERHEAD_BYTES = 46

_GAP_BYTES = 20  # preamble, start delimiter and the gap between frames
_SHORTEST_FRAME_BYTES = 64


def frames_per_s(*, layer_1_mbit_per_s: float, frame_bytes: float) -> float:
    """Return how many frames of one size fill a line."""
    require_not_negative(layer_1_mbit_per_s=layer_1_mbit_per_s)
    require_positive(frame_bytes=frame_bytes)
    return 1e6 * layer_1_mbit_per_s / (8 * (frame_bytes + _GAP_BYTES))


def layer_2_rate_mbit_per_s(*, layer_1_mbit_per_s: float, frame_bytes: float) -> float:
    """Return the rate of the frames on a line."""
    frames = frames_per_s(layer_1_mbit_per_s=layer_1_mbit_per_s, frame_bytes=frame_bytes)
    return frames * 8 * frame_bytes / 1e6


def layer_1_rate_mbit_per_s(*, layer_2_mbit_per_s: float, frame_bytes: float) -> float:
    """Return the line rate that a rate of frames takes up."""
    require_not_negative(layer_2_mbit_per_s=layer_2_mbit_per_s)
    require_positive(frame_bytes=frame_bytes)
    return layer_2_mbit_per_s * (frame_bytes + _GAP_BYTES) / frame_bytes


def payload_fraction(
    *, payload_bytes: float = 1448, overhead_bytes: float = TCP_OVERHEAD_BYTES
) -> float:
    """Return the share of the layer 1 rate that is payload; by default, of full TCP segments."""
    require_positive(payload_bytes=payload_bytes)
    require_not_negative(overhead_bytes=overhead_bytes)
    frame_bytes = max(payload_bytes + overhead_bytes, _SHORTEST_FRAME_BYTES)
    return payload_bytes / (frame_bytes + _GAP_BYTES)


def service_rate_range_mbit_per_s(
    *, committed_mbit_per_s: float, excess_mbit_per_s: float, loss_ratio: float
) -> tuple[float, float]:
    """Return the rates between which a service must deliver when offered CIR + EIR or more.

    ITU-T Y.1564, as test sets' manuals give it. ``loss_ratio`` is the frame loss that is allowed.
    """
    require_not_negative(
        committed_mbit_per_s=committed_mbit_per_s, excess_mbit_per_s=excess_mbit_per_s
    )
    require_within(0, 1, loss_ratio=loss_ratio)
    return committed_mbit_per_s * (1 - loss_ratio), committed_mbit_per_s + excess_mbit_per_s
