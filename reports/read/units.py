"""The units that tepc knows, their spellings in the trade, and conversion between them."""

import math
import re
import unicodedata
from dataclasses import dataclass

from tepc.calc import noise_units
from tepc.calc.decibels import from_db, to_db
from tepc.reports.problems import BadValueError

DIPOLE_GAIN_DBI = 2.15
_FOOT_M = 0.3048
_PSOPHOMETRIC_DB = noise_units.PSOPHOMETRIC_WEIGHTING_DB - noise_units.C_MESSAGE_WEIGHTING_DB
_F1A_DB = noise_units.F1A_ADJUSTMENT_DB - noise_units.C_MESSAGE_WEIGHTING_DB


@dataclass(frozen=True, slots=True)
class Unit:
    """One unit: ``number * scale + offset`` of its dimension's base, or of decibels above it."""

    symbol: str
    spellings: str = ""
    scale: float = 1.0
    offset: float = 0.0
    decibels: bool = False


def _level(symbol: str, offset_db: float = 0.0, spellings: str = "") -> Unit:
    return Unit(symbol, spellings, offset=offset_db, decibels=True)


# Spellings are compared without case, spaces, points or brackets, and with u for µ.
DIMENSIONS: dict[str, tuple[Unit, ...]] = {
    "a plain number": (Unit(""),),
    "a ratio in decibels": (Unit("dB", "decibel decibels"),),
    "power": (
        _level("dBm", 0, "dBmW"),
        _level("dBW", 30),
        Unit("W", "watt watts", 1e3),
        Unit("mW", "milliwatt milliwatts"),
        Unit("kW", "kilowatt kilowatts", 1e6),
        Unit("MW", "megawatt megawatts", 1e9),
        Unit("µW", "microwatt microwatts", 1e-3),
    ),
    "antenna gain": (_level("dBi"), _level("dBd", DIPOLE_GAIN_DBI)),
    "frequency": (
        Unit("Hz", "hertz cps c/s"),
        Unit("kHz", "kilohertz kc kc/s kcs", 1e3),
        Unit("MHz", "megahertz Mc Mc/s Mcs", 1e6),
        Unit("GHz", "gigahertz Gc Gc/s", 1e9),
    ),
    "length": (
        Unit("m", "meter meters metre metres"),
        Unit("km", "kilometer kilometers kilometre kilometres", 1e3),
        Unit("ft", "foot feet '", _FOOT_M),
        Unit("mi", "mile miles sm statutemiles", 1609.344),
        Unit("nmi", "NM nauticalmile nauticalmiles", 1852),
        Unit("cm", "centimeters centimetres", 1e-2),
        Unit("mm", "millimeters millimetres", 1e-3),
        Unit("in", 'inch inches "', 0.0254),
    ),
    "area": (Unit("m²", "sqm"), Unit("ft²", "sqft", _FOOT_M**2)),
    "time": (
        Unit("s", "sec secs second seconds"),
        Unit("min", "mins minute minutes", 60),
        Unit("h", "hr hrs hour hours", 3600),
        Unit("d", "day days", 86400),
        Unit("ms", "msec millisecond milliseconds", 1e-3),
        Unit("µs", "usec microsecond microseconds", 1e-6),
        Unit("ns", "nsec nanosecond nanoseconds", 1e-9),
    ),
    "angle": (
        Unit("°", "deg degree degrees"),
        Unit("mrad", "mr milliradian milliradians", math.degrees(1e-3)),
        Unit("rad", "radian radians", math.degrees(1)),
    ),
    "voltage": (
        Unit("V", "volt volts Vdc Vac Vrms"),
        Unit("mV", "millivolt millivolts mVdc mVrms", 1e-3),
        Unit("µV", "microvolt microvolts", 1e-6),
        Unit("kV", "kilovolt kilovolts", 1e3),
    ),
    "current": (
        Unit("A", "amp amps ampere amperes"),
        Unit("mA", "milliamp milliamps", 1e-3),
        Unit("µA", "microamp microamps", 1e-6),
    ),
    "resistance": (Unit("Ω", "ohm ohms"),),
    "temperature": (
        Unit("K", "°K kelvin"),
        Unit("°C", "C degC celsius", offset=273.15),
        Unit("°F", "F degF fahrenheit", 5 / 9, 459.67 * 5 / 9),
    ),
    "proportion": (Unit("%", "percent pct"), Unit("ppm", "", 1e-4)),
    "pressure": (Unit("hPa", "mbar"), Unit("kPa", "", 10), Unit("psi", "", 68.947573)),
    "conductivity": (Unit("S/m", "mho/m mhos/m"), Unit("mS/m", "mmho/m mmhos/m", 1e-3)),
    "loss per length": (
        Unit("dB/100m"),
        Unit("dB/100ft", "dB/100' dB/100feet", 1 / _FOOT_M),
        Unit("dB/m", "", 100),
        Unit("dB/ft", "", 100 / _FOOT_M),
        Unit("dB/km", "", 0.1),
    ),
    "water vapour density": (Unit("g/m³"),),
    "rain rate": (Unit("mm/h", "mm/hr"),),
    "bit rate": (
        Unit("b/s", "bps bit/s bits/s"),
        Unit("kb/s", "kbps kbit/s", 1e3),
        Unit("Mb/s", "Mbps", 1e6),
        Unit("Mbit/s", "", 1e6),
        Unit("Gbit/s", "Gbps Gb/s", 1e9),
    ),
    "level against the carrier": (Unit("dBc"),),
    "field strength": (Unit("dB(µV/m)", "dBu"),),
    "flat level at the zero-level point": (
        _level("dBm0", -noise_units.REFERENCE_NOISE_DBM, "dBmO"),
        _level("dBrn0", 0, "dBrnO"),
        Unit("pW0", "pWO"),
    ),
    "weighted noise at the zero-level point": (
        _level("dBrnC0", 0, "dBrnCO"),
        Unit("pWC0", "pWCO pW0C"),
        Unit("pWp0", "pWpO pW0p pWOp", from_db(_PSOPHOMETRIC_DB)),
        _level("dBa0", _F1A_DB, "dBaO"),
        _level("dBm0p", _PSOPHOMETRIC_DB - noise_units.REFERENCE_NOISE_DBM, "dBmOp"),
    ),
    "standing wave ratio": (Unit(":1", "to1 /1"),),
}

_LOOKALIKES = str.maketrans({"º": "°", "˚": "°", "′": "'", "’": "'", "″": '"', "”": '"'})


def _fold(spelling: str) -> str:
    folded = unicodedata.normalize("NFKC", spelling.translate(_LOOKALIKES)).casefold()
    return re.sub(r"[\s.()^]", "", folded).replace("μ", "u").replace("per", "/")


_UNITS = {unit.symbol: unit for units in DIMENSIONS.values() for unit in units}
_DIMENSION = {unit.symbol: name for name, units in DIMENSIONS.items() for unit in units}
# Case tells only MW from mW. In any other case those two letters mean the milliwatt.
_SYMBOL = {
    _fold(spelling): unit.symbol
    for unit in _UNITS.values()
    for spelling in (unit.symbol, *unit.spellings.split())
    if spelling not in ("", "MW")
}


def find_unit(written: str) -> str | None:
    """Return the canonical symbol of a unit in any of its spellings, or None."""
    written = written.strip()
    if written in _UNITS:
        return written
    return None if written == "Mw" else _SYMBOL.get(_fold(written))


def dimension(unit: str) -> str:
    """Return the name of what a canonical unit measures."""
    return _DIMENSION[unit]


def units_like(unit: str) -> list[str]:
    """Return the symbols of all units that convert to this one, itself first."""
    others = (other.symbol for other in DIMENSIONS[dimension(unit)] if other.symbol != unit)
    return [unit, *others]


def resolve_unit(written: str, like: str) -> str:
    """Return the symbol of a written unit, which must convert to the unit ``like``."""
    symbol = find_unit(written)
    if symbol is not None and dimension(symbol) == dimension(like):
        return symbol
    if not like:
        raise BadValueError("a plain number is due here", f"Leave out {written}.")
    mend = f"Use {', '.join(units_like(like))}."
    if symbol is not None:
        raise BadValueError(f"{written} is not a unit of {dimension(like)}", mend)
    if find_unit(f"{written}0") in units_like(like):
        mend = f"Refer the reading to the zero-level point, and write {find_unit(written + '0')}."
    raise BadValueError(f"{written} is not a known unit of {dimension(like)}", mend)


def convert(number: float, from_unit: str, to_unit: str) -> float:
    """Return a number of ``from_unit``, in any spelling, in the canonical ``to_unit``."""
    source, target = _UNITS[resolve_unit(from_unit, to_unit)], _UNITS[to_unit]
    if source is target:
        return number
    base = number * source.scale + source.offset
    if target.decibels and not source.decibels:
        if base <= 0:
            cause = f"only an amount above 0 {source.symbol} has a level in {to_unit}"
            raise BadValueError(cause, "Check the sign and the unit.")
        base = to_db(base)
    elif source.decibels and not target.decibels:
        base = from_db(base) if base < 3000 else math.inf
    result = (base - target.offset) / target.scale
    if not math.isfinite(result):
        raise BadValueError("that is too large", "Check the number and its unit.")
    return float(f"{result:.14g}")  # without the binary residue of the scales
