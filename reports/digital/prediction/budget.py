"""The budget of one direction: its losses and gains, and the level and margin of each mode."""

from dataclasses import dataclass
from operator import mul, sub

from tepc.calc.antennas.dish import USUAL_EFFICIENCY, dish_gain_db
from tepc.calc.decibels import to_db
from tepc.calc.digital.budget import flat_margin_db, free_space_db, threshold_degradation_db
from tepc.calc.propagation.gases import gas_attenuation
from tepc.reports.digital.inputs.inherited import DigitalLine
from tepc.reports.digital.inputs.link import DigitalStation
from tepc.reports.digital.inputs.path import DigitalPath
from tepc.reports.digital.inputs.radio import Modulation
from tepc.reports.digital.prediction.direction import Direction
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder, as_typed
from tepc.reports.path.route import Route, vapour_of
from tepc.reports.record.sheets import table
from tepc.reports.record.value import Value, assumed, derive, entered
from tepc.reports.record.wording import upper_first

_THERMAL_NOISE_DBM_PER_MHZ = -113.975  # kT at 290 K
_ZERO_CELSIUS_K = 273.15


@dataclass(frozen=True, slots=True)
class Level:
    """One mode in unfaded air, at full power."""

    mode: Modulation
    power: Value
    rsl: Value
    threshold: Value
    margin: Value
    held_margin: Value
    """The fade at which the radio leaves the mode."""


@dataclass(frozen=True, slots=True)
class Budget:
    """What is common to the modes, by the measurands' names, and each mode's level."""

    found: dict[str, Value]
    receiving_gain: Value
    levels: tuple[Level, ...]


def work_budget(
    sheet: WorksheetBuilder, way: Direction, route: Route, obstruction: Value, method: str
) -> Budget:
    """Return the budget, and write its working. ``method`` is that of the obstruction loss."""
    found = _path_loss(sheet, way, route, obstruction, method)
    sheet.heading("Antennas and lines")
    gains = _gain(sheet, way.tx, "G_t", way.frequency), _gain(sheet, way.rx, "G_r", way.frequency)
    lines = (
        _line_loss(sheet, way.tx, "L_t", way.lines[0]),
        _line_loss(sheet, way.rx, "L_r", way.lines[1]),
    )
    found["antenna_gain"], found["line_loss"] = _sum(*gains), _sum(*lines)
    losses = _sum(found["path_loss"], found["line_loss"])
    found["link_loss"] = loss = sheet.step(
        "Loss from transmitter to receiver",
        "L",
        derive(sub, "dB", losses, found["antenna_gain"], decimals=2),
        "L_b + L_t + L_r − G_t − G_r",
    )
    found["threshold_degradation"] = raised = _degradation(sheet, way)
    levels = tuple(_level(mode, loss, raised, lowest=mode is way.modes[0]) for mode in way.modes)
    if levels:
        title = "Levels at full power: RSL = power − L, and margin = RSL − threshold − D"
        columns = ("Mode", "Power (dBm)", "RSL (dBm)", "Threshold (dBm)", "Fade margin (dB)")
        rows = ((at.mode.name, at.power, at.rsl, at.threshold, at.margin) for at in levels)
        sheet.tables.append(table(title, columns, rows))
    return Budget(found, gains[1], levels)


def _sum(*terms: Value) -> Value:
    return derive(lambda *db: sum(db), "dB", *terms, decimals=2)


def _path_loss(
    sheet: WorksheetBuilder, way: Direction, route: Route, obstruction: Value, method: str
) -> dict[str, Value]:
    path = way.link.path
    sheet.heading("Path")
    d = sheet.step("Length", "d", route.distance)
    f = sheet.step("Frequency", "f", way.frequency)
    free = sheet.step(
        "Free space loss",
        "L_{fs}",
        derive(free_space_db, "dB", frequency_mhz=f, distance_km=d, decimals=2),
        "20 log (4π d/λ)",
    )
    air = _air(path)
    sheet.step(
        "Attenuation by oxygen and water vapor",
        "γ_g",
        derive(_gas_db_per_km, "dB/km", f, *air, decimals=4),
        reference=f"ITU-R P.676, annex 1, at {air[0]}, {air[1]} and {air[2]}",
    )
    gas = gas_loss(way, route)
    gas = sheet.step("Absorption by gases", "A_g", gas, "γ_g d", given=path.entered.absorption)
    blocked = sheet.step(
        "Obstruction loss", "A_o", obstruction, "", method, given=path.entered.attenuation
    )
    loss = sheet.step("Path loss", "L_b", _sum(free, gas, blocked), "L_{fs} + A_g + A_o")
    return {
        "distance": d,
        "frequency": f,
        "free_space_loss": free,
        "gas_loss": gas,
        "obstruction_loss": blocked,
        "path_loss": loss,
    }


def gas_loss(way: Direction, route: Route) -> Value:
    """Return the absorption by oxygen and water vapor."""
    gamma = derive(_gas_db_per_km, "dB/km", way.frequency, *_air(way.link.path))
    return derive(mul, "dB", gamma, route.distance, decimals=2)


def _air(path: DigitalPath) -> tuple[Value, Value, Value]:
    return (
        as_typed(entered(path.dry_pressure, "hPa")).otherwise(assumed(1013.25, "hPa")),
        as_typed(entered(path.temperature, "°C")).otherwise(assumed(15, "°C")),
        vapour_of(path),
    )


def _gas_db_per_km(frequency_mhz: float, hpa: float, celsius: float, g_per_m3: float) -> float:
    return gas_attenuation(
        frequency_ghz=frequency_mhz / 1000,
        dry_pressure_hpa=hpa,
        temperature_k=celsius + _ZERO_CELSIUS_K,
        vapour_g_per_m3=g_per_m3,
    ).total_db_per_km


def _gain(sheet: WorksheetBuilder, station: DigitalStation, symbol: str, frequency: Value) -> Value:
    diameter = as_typed(entered(station.antenna.diameter, "m"))
    return sheet.step(
        f"Antenna gain at {station.name}",
        symbol,
        derive(dish_gain_db, "dBi", diameter_m=diameter, frequency_mhz=frequency, decimals=2),
        f"10 log [{USUAL_EFFICIENCY} (π D/λ)^2]" * diameter.known,
        f"A dish of D = {diameter}, of the usual efficiency" * diameter.known,
        given=station.antenna.gain,
    )


def _line_loss(
    sheet: WorksheetBuilder, station: DigitalStation, symbol: str, line: DigitalLine | None
) -> Value:
    others = {
        "interfaces": line.interface_loss if line else None,
        "filters": line.insertion_loss if line else None,
        "branching": station.branching_loss,
        "radome": station.antenna.radome_loss,
    }
    parts = {"line": as_typed(entered(line.run_loss_db, "dB"))} if line else {}
    parts |= {part: entered(db, "dB") for part, db in others.items() if db is not None}
    told = [f"{part} {value}" for part, value in parts.items()]
    if not line:
        told.insert(0, "no line: the radio is on the antenna")
    text = "; ".join(told)
    definition = f"Line and other losses at {station.name}"
    return sheet.step(definition, symbol, _sum(*parts.values()), "", upper_first(text))


def _degradation(sheet: WorksheetBuilder, way: Direction) -> Value:
    given, radio = way.rx.interference, way.specified[way.key].radio
    definition = "Threshold degradation by interference"
    if given is None or given.level is None:
        typed = entered(given.degradation if given else None, "dB")
        return sheet.step(definition, "D", typed.otherwise(assumed(0, "dB")))
    level = sheet.step("Interference in the channel", "I", as_typed(entered(given.level, "dBm")))
    width, figure = entered(radio.channel_width, "MHz"), entered(radio.noise_figure, "dB")
    noise = sheet.step(
        "Receiver noise",
        "N",
        derive(lambda b, nf: _THERMAL_NOISE_DBM_PER_MHZ + to_db(b) + nf, "dBm", width, figure),
        "−114.0 + 10 log B + NF",
        f"B = {width}, NF = {figure}",
    )
    ratio = derive(sub, "dB", level, noise)
    raised = derive(threshold_degradation_db, "dB", i_over_n_db=ratio, decimals=2)
    return sheet.step(definition, "D", raised, "10 log (1 + 10^{(I − N)/10})")


def _level(mode: Modulation, loss: Value, raised: Value, *, lowest: bool) -> Level:
    power, threshold = (as_typed(entered(dbm, "dBm")) for dbm in (mode.power, mode.threshold))
    rsl = derive(sub, "dBm", power, loss, decimals=2)
    left_at = threshold if lowest else entered(mode.step_down, "dBm").otherwise(threshold)
    margin, held = (
        derive(
            flat_margin_db, "dB", level_dbm=rsl, threshold_dbm=at, degradation_db=raised, decimals=2
        )
        for at in (threshold, left_at)
    )
    return Level(mode, power, rsl, threshold, margin, held)
