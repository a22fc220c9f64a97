"""Which inputs each value that could not be predicted is waiting for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tepc.reports.problems import Location
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import Origin
from tepc.reports.tep.inputs.link import FmLink
from tepc.reports.tep.prediction.budget import Medium
from tepc.reports.tep.prediction.direction import Direction, End, assigned_frequencies_mhz
from tepc.reports.validate.evaluation import Tests

_Wants = dict[str, bool]  # an input in words, and whether it is there
_FIGURES = {"if_bandwidth": "IF bandwidth", "noise_figure": "noise figure", "npr": "NPR"}
_BASEBAND = {
    "channels": "the channel capacity",
    "low": "the baseband's lowest frequency",
    "high": "the baseband's highest frequency",
}
_NO_LINE = " For a radio mounted on its antenna, write lines: [{name: Direct, loss: 0 dB}]."


@dataclass(frozen=True, slots=True)
class _Lack:
    """An input that the RSL is waiting for."""

    words: str  # for a report
    keys: str  # for whoever edits the file
    at: Location
    hint: str = ""


def needs(ways: Sequence[Direction], medium: Medium) -> Iterator[Notice]:
    """Yield a notice for each main result that is lacking in either direction."""
    for result, label, wanted in (
        ("rsl", "The receive signal level", _for_signal),
        ("threshold", "The threshold", _for_threshold),
        ("radio_noise", "The radio noise", _for_radio_noise),
        ("total_noise", "The total link noise", _for_total_noise),
    ):
        lacking = dict.fromkeys(
            words
            for way in ways
            if not way.found[result].known
            for words, present in wanted(way, medium).items()
            if not present
        )
        if lacking:
            yield Notice(Concern.INCOMPLETE, f"{label} needs: {'; '.join(lacking)}.")


def unjudged_levels(
    ways: Sequence[Direction], medium: Medium, visits: Sequence[Tests]
) -> Iterator[Notice]:
    """Yield an alert if an RSL was measured where none can be predicted to compare it with."""
    unjudged = [w for w in ways[::-1] if not w.found["rsl"].known and _is_measured(visits, w.key)]
    lacks = list(dict.fromkeys(lack for way in unjudged for lack in _signal_lacks(way, medium)))
    if not unjudged:
        return
    names = " and ".join(way.rx.station.name for way in unjudged)
    text = f"The RSL measured at {names} is not compared with a prediction"
    if not lacks:
        mend = "See the summary of the predictions, or give prediction.entered.rsl."
        yield Notice(
            Concern.UNJUDGED, f"{text}, since none could be made.", mend, ways[0].link.where("path")
        )
        return
    text += f". A prediction needs {'; '.join(lack.words for lack in lacks)}."
    hints = "".join(dict.fromkeys(lack.hint for lack in lacks))
    mend = f"Give {'; '.join(lack.keys for lack in lacks)}.{hints}"
    yield Notice(Concern.UNJUDGED, text, mend, lacks[0].at)


def _is_measured(visits: Sequence[Tests], station: str) -> bool:
    sessions = (test.at(station) for tests in visits if (test := tests.of("rsl")))
    return any(not each.not_applicable for at in sessions if at for each in at.readings)


def _has(way: Direction, result: str) -> bool:
    return way.found[result].origin is not Origin.DNA


def _radio(end: End, *figures: str) -> _Wants:
    return {_of_radio(end, _FIGURES.get(name, name)): end.radio(name).known for name in figures}


def _of_radio(end: End, figure: str) -> str:
    return f"the radio's {figure} at {end.station.name}"


def _for_signal(way: Direction, medium: Medium) -> _Wants:
    return {lack.words: False for lack in _signal_lacks(way, medium)}


def _signal_lacks(way: Direction, medium: Medium) -> Iterator[_Lack]:
    link = way.link
    path, gain, loss = (_has(way, name) for name in ("path_loss", "antenna_gain", "line_loss"))
    if not (medium.frequency.known or (path and gain)):
        yield _frequency_lack(link)
    if not (
        path or medium.median_loss.known or (not medium.frequency.known and _has(way, "distance"))
    ):
        keys = "the path's terrain, or its length and mode: line-of-sight"
        yield _Lack("the loss of the path", keys, link.where("path"))
    if not gain and medium.coupling_loss.origin is Origin.DNA:
        keys = "the horizons of the scatter path, or prediction.entered.coupling_loss"
        yield _Lack("the coupling loss of the antennas", keys, link.where("path"))
    for end in sorted((way.tx, way.rx), key=lambda end: end.key):
        station, at = end.station, f"stations.{end.key}"
        if not gain and (station.antenna.diameter, station.antenna.gain) == (None, None):
            keys = f"{at}.antenna.diameter or gain"
            yield _Lack(f"the antenna's gain at {station.name}", keys, station.where("antenna"))
        if not loss and end.line.run_loss_db is None:
            keys, hint = f"the loss of {at}.lines", "" if station.lines else _NO_LINE
            yield _Lack(f"the line loss at {station.name}", keys, station.where("lines"), hint)
    if not way.tx.radio("power").known:
        station, keys = way.tx.station, f"stations.{way.tx.key}.radio.power"
        yield _Lack(f"the rated power at {station.name}", keys, station.where("radio"))


def _frequency_lack(link: FmLink) -> _Lack:
    at = link.where("stations")
    if assigned := assigned_frequencies_mhz(link):
        span = f"{min(assigned):g} to {max(assigned):g} MHz"
        return _Lack(
            f"a frequency that can stand for all from {span}",
            f"frequencies of one band, not {span}",
            at,
            " If the link does span those bands, give prediction.entered.rsl instead.",
        )
    return _Lack("the frequency", "a frequency, under transmitters or receivers", at)


def _for_threshold(way: Direction, _: Medium) -> _Wants:
    return {f"{_of_radio(way.rx, 'threshold')}, or its noise figure and IF bandwidth": False}


def _for_radio_noise(way: Direction, _: Medium) -> _Wants:
    baseband = way.link.baseband
    wants = {words: bool(getattr(baseband, key)) for key, words in _BASEBAND.items()}
    if way.given("npr") is not None:
        return wants
    if not _has(way, "thermal_noise"):
        wants["the type of emphasis"] = (
            bool(baseband.emphasis) or way.given("emphasis_improvement") is not None
        )
        wants["the receive signal level"] = _has(way, "rsl")
        wants |= _radio(way.tx, "deviation") | _radio(way.rx, "noise_figure", "if_bandwidth")
    if not (_has(way, "intermodulation_noise") or way.tx.radio("npr").known):
        wants |= _radio(way.rx, "npr")
    if all(wants.values()):  # else these two may be waiting for the same
        wants["the length, the loss and both VSWRs of each line"] = _has(way, "echo_noise")
        wants["the scatter path's horizons, or its multipath ratio"] = _has(way, "multipath_noise")
    return wants


def _for_total_noise(way: Direction, _: Medium) -> _Wants:
    return {
        "the radio noise": _has(way, "radio_noise"),
        f"the multiplex's loaded noise at {way.rx.station.name}": _has(way, "multiplex_noise"),
    }
