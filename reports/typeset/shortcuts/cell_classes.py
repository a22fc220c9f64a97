"""Turn the widths and indents of table cells into classes.

WeasyPrint works out one style for all cells of the same classes, but one for each cell that has a
``style`` attribute.
"""

import re
from xml.etree.ElementTree import Element, SubElement

_LENGTH = re.compile(r"(?:width|text-indent): -?[\d.]+(?:em|%)")


def share_styles(root: Element) -> None:
    """Replace such attributes by rules that outrank, as they did, all that are not important."""
    classes: dict[str, str] = {}
    for cell in (*root.iter("th"), *root.iter("td")):
        if _LENGTH.fullmatch(cell.get("style", "")):
            name = classes.setdefault(cell.attrib.pop("style"), f"tepc-{len(classes)}")
            cell.set("class", f"{cell.get('class', '')} {name}")
    if classes:
        rules = (f".{name} {{ {style} !important }}" for style, name in classes.items())
        SubElement(root[0], "style").text = "\n".join(rules)
