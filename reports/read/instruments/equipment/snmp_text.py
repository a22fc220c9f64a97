"""The lines of an SNMP walk, as Net-SNMP prints them or as a .snmprec file holds them."""

import re
from dataclasses import dataclass

from tepc.reports.read.instruments.equipment.text_file import TextFile

ENTERPRISES = "1.3.6.1.4.1"
SYSTEM = "1.3.6.1.2.1.1"

# The names that Net-SNMP knows without a maker's MIB.
_NAMES = {
    "iso": "1",
    "org": "1.3",
    "dod": "1.3.6",
    "internet": "1.3.6.1",
    "private": "1.3.6.1.4",
    "enterprises": ENTERPRISES,
    "mib-2": "1.3.6.1.2.1",
    "system": SYSTEM,
    "sysDescr": f"{SYSTEM}.1",
    "sysObjectID": f"{SYSTEM}.2",
    "sysName": f"{SYSTEM}.5",
    "entPhysicalSoftwareRev": "1.3.6.1.2.1.47.1.1.1.1.10",
    "entPhysicalSerialNum": "1.3.6.1.2.1.47.1.1.1.1.11",
    "entPhysicalModelName": "1.3.6.1.2.1.47.1.1.1.1.13",
}
_OID = (
    r"(?:\.?1\.[03]\.\d|\.?iso\.|(?:private\.)?enterprises\."
    r"|[A-Za-z][\w-]{0,60}::|[a-z][\w-]{0,60}\.\d)"
)
_ENTRY = re.compile(rf"(?P<oid>{_OID}[^\s|=]*+)(?:\|(?P<tag>\d+\w*)[^|]*\||\s*=\s*|\s+|$)")
_WALK = re.compile(
    r"^[ \t]*+(?:(?:\.?1|iso)\.3\.6\.1\.[\d.]++[ \t|=]|(?:\.iso\.org|private|enterprises)\.\S++ "
    r"|[\w-]{1,60}(?:MIB|SMI)::\S++ |[\w:.-]{1,200}+ = (?:INTEGER|STRING|Gauge32|OID):"
    r"|Timeout: No Response)",
    re.MULTILINE,
)
_TYPE = re.compile(
    r"(?:Wrong Type \([^)]*\): *)?(?:Opaque: *)?(INTEGER|Integer32|STRING|Hex-STRING|OID|BITS"
    r"|Gauge32|Counter32|Counter64|U?Int64|UInteger32|Unsigned32|Timeticks|IpAddress|Float): *",
    re.IGNORECASE,
)
_NOTHING = re.compile(r"No more variables|No Such (?:Object|Instance)|NULL$")
_NO_VALUE_TAGS = ("5", "128", "129", "130")
_HEX = re.compile(r"(?:[0-9A-Fa-f]{2} ?)+")
_FAILURE = re.compile(r"Timeout|Error in packet|Error: OID not increasing")
_LONGEST_VALUE = 1_000


@dataclass(frozen=True, slots=True)
class Entry:
    """A value without its type and quotes. ``clash`` is a line that gives the OID another."""

    text: str
    line: int
    clash: int = 0


@dataclass(slots=True)
class _Line:
    number: int
    oid: str
    tag: str | None  # of a .snmprec line
    value: str

    def continued_by(self, line: str) -> bool:
        """Join a line to this one's value if it belongs there, and say whether it did."""
        if self.tag or len(self.value) > _LONGEST_VALUE:
            return False
        kind, body = _typed(self.value)
        is_open = body.startswith('"') and not body[1:].endswith('"')
        if kind != "string" and not body and not _ENTRY.match(line):
            self.value += line
        elif _ENTRY.match(line) and re.search(r" = |^\.?(?:1|iso)\.3\.6\.1\.", line):
            return False
        elif is_open or (kind == "hex-string" and _HEX.fullmatch(line)):
            self.value += f" {line}"
        elif (kind != "string" and re.fullmatch(r"-?\d*", body) and line.isdecimal()) or (
            not kind and _TYPE.match(body + line)
        ):
            self.value += line  # a terminal broke the line within the value or its type
        else:
            return False
        return True

    def text(self) -> str | None:
        """Return the value alone, or nothing if the agent had none."""
        if self.tag:
            if self.tag in _NO_VALUE_TAGS:
                return None
            return _from_hex(self.value) if self.tag.endswith("x") else self.value
        kind, body = _typed(self.value)
        if not kind and _NOTHING.match(body):
            return None
        return _from_hex(body) if kind == "hex-string" else body.strip('"').strip()


def is_walk(text: str) -> bool:
    """Say whether text holds a line of a walk."""
    return bool(_WALK.search(text))


def parse_entries(file: TextFile) -> tuple[dict[str, Entry], int]:
    """Return the values by numeric OID, and the first line whose OID is a name that is unknown."""
    entries: dict[str, Entry] = {}
    first_named = 0
    for line in _joined_lines(file):
        oid, text = _numeric(line.oid), line.text()
        if oid is None:
            standard = line.oid.startswith(("SNMP", "IF-", "IP-", "TCP-", "UDP-", "DISMAN-"))
            first_named = first_named or (0 if standard else line.number)
        elif text is not None:
            held = entries.setdefault(oid, Entry(text, line.number))
            if held.text != text:
                entries[oid] = Entry(held.text, held.line, line.number)
    return entries, first_named


def _joined_lines(file: TextFile) -> list[_Line]:
    lines: list[_Line] = []
    for number, line in file.lines():
        if _FAILURE.match(line):
            if not lines:
                cause = "the radio did not answer the walk."
                raise file.refuse(number, cause, "Check its address and community, and walk again.")
            file.warn(number, "the walk broke off here, so readings may be missing.", "Walk again.")
        elif lines and lines[-1].continued_by(line):
            continue
        elif found := _ENTRY.match(line):
            lines.append(_Line(number, found["oid"], found["tag"], line[found.end() :].strip()))
    if lines and lines[-1].tag is None and re.fullmatch(r"(?:\|\w*)?", lines[-1].value):
        cause = "the walk is cut short: this line has no value."
        raise file.refuse(lines[-1].number, cause, "Save the whole walk again.")
    return lines


def _typed(value: str) -> tuple[str, str]:
    found = _TYPE.match(value)
    return (found[1].casefold(), value[found.end() :]) if found else ("", value)


def _numeric(oid: str) -> str | None:
    arcs = oid.rpartition("::")[2].strip(".").split(".")
    names = [place for place, arc in enumerate(arcs) if not arc.isdecimal()]
    if not names:
        return ".".join(arcs)
    root = _NAMES.get(arcs[names[-1]])
    return ".".join([root, *arcs[names[-1] + 1 :]]) if root else None


def _from_hex(digits: str) -> str:
    try:
        text = bytes.fromhex(digits).rstrip(b"\0").decode()
    except ValueError:
        return digits
    text = " ".join(text.split())
    return text if text.isprintable() else digits
