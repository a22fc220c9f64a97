"""How the documents are made up."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class PageSetup:
    """What every page of a document carries, and how it is made up."""

    subject: str  # "DCS Link M-0000"
    organisation: tuple[str, ...] = ()
    marking: str = ""
    paper: str = "letter"
    logo: str = ""  # a data: URI
    illustrative: str = ""  # which of the data are made up
    revision: int = 0
    units: str = ""  # "metric" or "us"; by default each form's own
    power_unit: str = ""  # "W" or "dBm"; likewise
    link_word: str = "Link"  # what stands before a link's id: "DCS Link"
    title: str = ""  # the cover's first line
    references: tuple[str, ...] = ()  # the lines under it
    document_number: str = ""
    distribution: tuple[str, ...] = ()
    signer_names: tuple[str, ...] = ()  # in the order of the roles that sign; "" if not given
    typed: frozenset[str] = frozenset()  # the author's own text, which is printed as it stands
