"""Volumes II and III: one station's data sheets."""

from dataclasses import replace

from tepc.reports.record.outcomes import Status
from tepc.reports.record.record import Record
from tepc.reports.typeset.link_document import link_document
from tepc.reports.typeset.parts import Document, Part

_VOLUMES = {"a": (2, "II"), "b": (3, "III")}


def raw_data_volume(record: Record, key: str) -> Document:
    """Return the final raw data of station ``a`` or ``b``."""
    name, (number, numeral) = record.station(key).name, _VOLUMES[key]
    sheets = [
        Part(
            f"sheets/{finding.key}.html.j2",
            {"finding": finding, "outcome": finding.at(key), "station": name, "link_id": record.id},
        )
        for finding in record.findings
        if finding.at(key).status is Status.DONE
    ]
    nothing = {"heading": "DATA SHEETS", "text": f"No test has been recorded at {name}."}
    document = link_document(
        record,
        file=f"volume-{number}.pdf",
        title=f"Volume {numeral}",
        subtitle="Final raw test data",
        parts=sheets or [Part("binder/no-data.html.j2", nothing)],
    )
    return replace(document, particulars=(("Station under test", name), *document.particulars))
