"""Table B-1: the parameters that the calculations rest on, for each direction."""

from collections.abc import Iterator, Sequence

from tepc.reports.evaluate.worksheet_builder import as_typed, in_unit
from tepc.reports.record.sheets import Cell, Concern, Notice, Worksheet, table
from tepc.reports.record.value import DNA, NA, Value, entered
from tepc.reports.tep.prediction.budget import Medium
from tepc.reports.tep.prediction.direction import Direction, End
from tepc.reports.tep.prediction.lines import line_loss
from tepc.reports.tep.prediction.modulation import EMPHASIS_NAMES, emission

_Row = tuple[str, Cell]
_TWO_ENDS = Notice(Concern.METHOD, "* Where the two ends differ: transmitting end / receiving end.")


def parameter_sheet(ways: Sequence[Direction], medium: Medium) -> Worksheet:
    """Return Table B-1."""
    columns = [dict(_rows(way, medium)) for way in ways]
    rows = ((label, *(column[label] for column in columns)) for label in columns[0])
    listed = table("", ("Parameter", *(way.label for way in ways)), rows)
    title = "Parameters required for path calculations"
    return Worksheet("Table B-1", title, (), (listed,), notices=(_TWO_ENDS,))


def _rows(way: Direction, medium: Medium) -> Iterator[_Row]:
    tx, rx, baseband = way.tx, way.rx, way.link.baseband
    aerials = (medium.aerials[tx.key], medium.aerials[rx.key])
    units = rx.units or tx.units
    tuned = dict.fromkeys(entered(unit.frequency).text for unit in units if unit.frequency)
    peak, index, _ = emission(tx.radio("deviation"), baseband.loading_dbm0, baseband.high)
    band = f"{entered(baseband.low).text} to {entered(baseband.high).text}"
    time_constant = entered(baseband.time_constant)
    yield "a. Type of diversity", _diversity(way)
    yield "b. Transmit power (dBm)", way.found["transmit_power"]
    yield "c. Transmit antenna gain (dB)", aerials[0].gain
    yield "d. Receive antenna gain (dB)", aerials[1].gain
    yield "e. Receive frequencies (MHz)", ", ".join(tuned) or DNA
    yield from _loss_rows(tx, rx)
    yield "g. IF bandwidth, 3 dB points (MHz)", rx.radio("if_bandwidth")
    yield "h. Receiver noise figure (dB)", rx.radio("noise_figure")
    yield "i. FM threshold (dBm)", way.found["threshold"]
    yield "j. Per channel RMS deviation (kHz)", tx.radio("deviation")
    yield "k. Peak deviation (kHz)", peak
    yield "m. Modulation index", index
    yield "n. Baseband (kHz)", band if baseband.low and baseband.high else DNA
    yield "o. Maximum modulating frequency (kHz)", entered(baseband.high)
    yield "p. Type of pre-emphasis", EMPHASIS_NAMES[baseband.emphasis] if baseband.emphasis else DNA
    yield (
        "q. Pre-emphasis time constant (µs)",
        time_constant.otherwise(NA if baseband.emphasis else DNA),
    )
    yield "r. Noise power ratio, high slot (dB)*", _both(tx.radio("npr"), rx.radio("npr"))
    yield "s. Multiplex noise, loaded (pWC0)", way.found["multiplex_noise"]
    yield "t. VSWR at the radio*", _both(*(entered(end.line.radio_vswr) for end in (tx, rx)))
    yield "t. VSWR at the antenna*", _both(*(entered(end.line.antenna_vswr) for end in (tx, rx)))
    yield (
        "u. Antenna diameter (ft)*",
        _both(*(_feet(end.station.antenna.diameter) for end in (tx, rx))),
    )
    yield "v. Type of waveguide or cable*", _both(tx.line.type or DNA, rx.line.type or DNA)
    yield "w. Length of transmit run (m)", _typed(tx.line.length)
    yield "x. Length of receive run (m)", _typed(rx.line.length)
    yield (
        "z. Inside diameter of waveguide (cm)*",
        _both(*(_typed(end.line.inside_diameter) for end in (tx, rx))),
    )
    yield "aa. Path length (km)", way.found["distance"]
    yield "ab. Theoretical asymptotic quieting (dBm0)", rx.radio("asymptotic_quieting")


def _loss_rows(tx: End, rx: End) -> Iterator[_Row]:
    lines = (tx.line, rx.line)
    losses = [line_loss(line) for line in lines]
    for label, key in (("f1. Interface", "interface_loss"), ("f2. Insertion", "insertion_loss")):
        cells = (
            _typed(getattr(line, key)).otherwise(entered(0)) if loss.run.known else DNA
            for line, loss in zip(lines, losses, strict=True)
        )
        yield f"{label} losses (dB)*", _both(*cells)
    yield "f3. Waveguide losses (dB)*", _both(*(loss.run for loss in losses))
    yield "f4. Total transmit losses (dB)", losses[0].total
    yield "f5. Total receive losses (dB)", losses[1].total


def _diversity(way: Direction) -> Cell:
    diversity = way.link.diversity
    if diversity is None:
        return DNA
    kind = f"{diversity.type}, order" if diversity.type else "Order"
    return "None" if diversity.order == 1 else f"{kind} {diversity.order}"


def _typed(number: float | None) -> Value:
    return as_typed(entered(number))


def _feet(metres: float | None) -> Value:
    return in_unit(entered(metres, "m"), "ft")


def _both(*ends: Cell) -> str:
    texts = (end if isinstance(end, str) else end.text for end in ends)
    return " / ".join(dict.fromkeys(texts))
