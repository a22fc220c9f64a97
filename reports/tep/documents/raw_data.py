"""Volumes II and III: one station's data sheets."""

from dataclasses import replace

from tepc.reports.record.outcomes import Finding, Status
from tepc.reports.record.record import Record
from tepc.reports.typeset.link_document import link_document
from tepc.reports.typeset.parts import Document, Part
from tepc.reports.typeset.shared_pages import sharing_pages, sheet_height

_VOLUMES = {"a": (2, "II"), "b": (3, "III")}
_ALSO_ON_CHANNELS = ("test_tone", "noise_recording", "jitter_recording", "tone_stability")


def raw_data_volume(record: Record, key: str) -> Document:
    """Return the final raw data of station ``a`` or ``b``."""
    name, (number, numeral) = record.station(key).name, _VOLUMES[key]
    done = (finding for finding in record.findings if finding.at(key).status is Status.DONE)
    sheets = list(sharing_pages((_sheet(record, key, f), sheet_height(f.at(key))) for f in done))
    nothing = {"heading": "DATA SHEETS", "text": f"No test has been recorded at {name}."}
    document = link_document(
        record,
        file=f"volume-{number}.pdf",
        title=f"Volume {numeral}",
        subtitle="Final raw test data",
        parts=sheets or [Part("binder/no-data.html.j2", nothing)],
    )
    return replace(document, particulars=(("Station under test", name), *document.particulars))


def _sheet(record: Record, key: str, finding: Finding) -> Part:
    station, outcome = record.station(key), finding.at(key)
    on_channels = finding.key in _ALSO_ON_CHANNELS or any(
        reduction.subject.noun == "channel" for reduction in outcome.reductions
    )
    context = {
        "finding": finding,
        "outcome": outcome,
        "station": station.name,
        "read_at": station.facts["channels_read_at"] if on_channels else "",
        "link_id": record.id,
    }
    return Part(f"sheets/{finding.key}.html.j2", context)
