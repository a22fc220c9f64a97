"""Figure D-1: the RSL to expect from the power that the distant station really sends."""

from tepc.calc.decibels import power_sum_db
from tepc.reports.record.results import Better, Measurand, Subject, slug
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import DNA, derive
from tepc.reports.tep.analysis.site import Site, difference
from tepc.reports.validate.readings import transmitter_subject
from tepc.reports.validate.station import Transmitter

FORM = "D-1"
POWER_CHANGE = Measurand(
    "power_over_predicted", "power sent, over that predicted", "dB", better=Better.HIGHER
)
EXPECTED_RSL = Measurand("expected_rsl", "expected RSL", "dBm", better=Better.HIGHER)


def expect_rsl(site: Site) -> None:
    """Correct the predicted RSL of each receiver for the transmitters that reach it (D-1b)."""
    predicted_power = site.value("predicted", "transmit_power")
    for receiver in site.units("receiver"):
        senders = on_the_air(site, receiver)
        levels = [site.distant.value("transmitter_power", "output_level", s) for s in senders]
        sent = derive(power_sum_db, "dBm", *levels) if levels else DNA
        change = site.put(POWER_CHANGE, difference(sent, predicted_power), receiver)
        expected = derive(lambda rsl, db: rsl + db, "dBm", site.value("predicted", "rsl"), change)
        site.put(EXPECTED_RSL, expected, receiver)
        if senders:
            names = " and the ".join(sender.label for sender in senders)
            together = ", whose powers add" if len(senders) > 1 else ""
            site.note(FORM, Concern.METHOD, f"The {receiver.label} hears the {names}{together}.")


def on_the_air(site: Site, receiver: Subject) -> list[Subject]:
    """Return the distant transmitters whose power reaches a receiver at one time.

    Those of its frequency and polarisation reach it. Of those that share an antenna only one can
    radiate, since they are a hot standby pair.
    """
    stations = site.link.stations
    distant, tuned = stations.distant(site.key), stations.local(site.key).receiver(_name(receiver))
    heard = distant.heard_by(tuned)
    if not distant.transmitters and not heard:
        heard = tuple(distant.transmitter(_name(s)) for s in site.distant.units("transmitter"))
    untold = not tuned.hears and not (tuned.frequency and all(u.frequency for u in heard))
    if len(heard) > 1 and untold and _has_frequency_diversity(site):
        text = "With frequency diversity, the expected RSL needs each unit's frequency."
        site.note(FORM, Concern.INCOMPLETE, text)
        return []
    by_line: dict[str, Transmitter] = {}
    for unit in heard:
        by_line.setdefault(
            slug(unit.line or (distant.lines[0].name if distant.lines else "")), unit
        )
    if len(by_line) < len(heard):
        text = (
            "Transmitters that share a frequency and an antenna are taken as a hot standby pair, "
            "with the first of them on the air."
        )
        site.note(FORM, Concern.ASSUMED, text)
    return [transmitter_subject(unit.name) for unit in by_line.values()]


def _name(unit: Subject) -> str:
    return unit.transmitter or unit.receiver or ""


def _has_frequency_diversity(site: Site) -> bool:
    diversity = site.link.diversity
    return diversity is not None and "freq" in (diversity.type or "").casefold()
