"""Which inputs each value that could not be predicted is waiting for."""

from collections.abc import Iterator, Sequence

from tepc.reports.evaluate.prediction.budget import Medium
from tepc.reports.evaluate.prediction.direction import Direction, End
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import Origin

_Wants = dict[str, bool]  # an input in words, and whether it is there


def needs(ways: Sequence[Direction], medium: Medium) -> Iterator[Notice]:
    """Yield a notice for each main result that is lacking in either direction."""
    for result, label, wanted in (
        ("rsl", "The receive signal level", _for_signal),
        ("threshold", "The threshold", _for_threshold),
        ("radio_noise", "The radio noise", _for_radio_noise),
        ("total_noise", "The total link noise", _for_total_noise),
    ):
        lacking = {
            words
            for way in ways
            if not way.found[result].known
            for words, present in wanted(way, medium).items()
            if not present
        }
        if lacking:
            yield Notice(Concern.INCOMPLETE, f"{label} needs: {'; '.join(sorted(lacking))}.")


def _has(way: Direction, result: str) -> bool:
    return way.found[result].origin is not Origin.DNA


def _radio(end: End, *figures: str) -> _Wants:
    return {f"stations.{end.key}.radio.{name}": end.radio(name).known for name in figures}


def _for_signal(way: Direction, medium: Medium) -> _Wants:
    ends = sorted((way.tx, way.rx), key=lambda end: end.key)
    path, gain, loss = (_has(way, name) for name in ("path_loss", "antenna_gain", "line_loss"))
    return {
        "a frequency, under transmitters or receivers": medium.frequency.known or (path and gain),
        "the path's terrain, or its length and mode: line-of-sight": path
        or medium.median_loss.known
        or (not medium.frequency.known and _has(way, "distance")),
        "the horizons of the scatter path, or prediction.entered.coupling_loss": gain
        or medium.coupling_loss.origin is not Origin.DNA,
        **{
            f"stations.{end.key}.antenna.diameter or gain": gain
            or (end.station.antenna.diameter, end.station.antenna.gain) != (None, None)
            for end in ends
        },
        **{
            f"the loss of stations.{end.key}.lines": loss or end.line.run_loss_db is not None
            for end in ends
        },
        **_radio(way.tx, "power"),
    }


def _for_threshold(way: Direction, _: Medium) -> _Wants:
    return {f"stations.{way.key}.radio.threshold, or its noise_figure and if_bandwidth": False}


def _for_radio_noise(way: Direction, _: Medium) -> _Wants:
    baseband = way.link.baseband
    wants = {f"baseband.{key}": bool(getattr(baseband, key)) for key in ("channels", "low", "high")}
    if way.given("npr") is not None:
        return wants
    if not _has(way, "thermal_noise"):
        wants["baseband.emphasis"] = (
            bool(baseband.emphasis) or way.given("emphasis_improvement") is not None
        )
        wants["the receive signal level"] = _has(way, "rsl")
        wants |= _radio(way.tx, "deviation") | _radio(way.rx, "noise_figure", "if_bandwidth")
    if not (_has(way, "intermodulation_noise") or way.tx.radio("npr").known):
        wants |= _radio(way.rx, "npr")
    if all(wants.values()):  # else these two may be waiting for the same
        wants["the length, the loss and both VSWRs of each line"] = _has(way, "echo_noise")
        wants["the scatter path's horizons, or prediction.entered.multipath_ratio"] = _has(
            way, "multipath_noise"
        )
    return wants


def _for_total_noise(way: Direction, _: Medium) -> _Wants:
    return {
        "the radio noise": _has(way, "radio_noise"),
        f"stations.{way.key}.multiplex.loaded_noise": _has(way, "multiplex_noise"),
    }
