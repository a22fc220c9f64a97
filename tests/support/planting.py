"""Plant faults in a healthy link: a copy of T-1609, or a small one."""

import csv
import shutil

from support.links import EXAMPLES, write_link
from tepc.reports.compiler import evaluate_link

SOUND_LINK = """\
format: 1
id: L-1
illustrative: All values are made up.
path:
  mode: line-of-sight
  length: 30 km
stations:
  a:
    name: North
    radio: &radio
      type: Any radio
      power: 1 W
      limits: {output_power: {min: 29 dBm}}
    antenna: {diameter: 1.8 m, height: 25 m}
    lines: [{name: Main, length: 31 m, loss: 2 dB}]
    transmitters: [{name: A, frequency: 7200 MHz}]
    receivers: [{name: A, frequency: 7360 MHz}]
  b:
    name: South
    radio: *radio
    antenna: {diameter: 1.8 m, height: 20 m}
    lines: [{name: Main, length: 25 m, loss: 1.7 dB}]
    transmitters: [{name: A, frequency: 7360 MHz}]
    receivers: [{name: A, frequency: 7200 MHz}]
evaluation:
  scope: [rsl, transmitter_power]
  tests:
    transmitter_power:
      a: [{transmitter: A, power: 30.1 dBm}]
      b: [{transmitter: A, power: 0.93 W}]
    rsl:
      a: [{receiver: A, median: -34.8 dBm, duration: 72 h}]
      b: [{receiver: A, median: -34.1 dBm, duration: 72 h}]
"""


def edited(folder, *edits):
    """Evaluate the small link, with the first occurrence of each text replaced."""
    text = SOUND_LINK
    for old, new in edits:
        assert old in text
        text = text.replace(old, new, 1)
    return evaluate_link(write_link(folder, text))


class Copy:
    def __init__(self, folder):
        self.folder = shutil.copytree(EXAMPLES / "t-1609", folder / "t-1609")

    def replace(self, name, old, new):
        """Replace the first occurrence of a text, which is station a's."""
        text = (self.folder / name).read_text(encoding="utf-8")
        assert old in text
        (self.folder / name).write_text(text.replace(old, new, 1), encoding="utf-8")

    def add(self, pattern, columns, change):
        """Add to the columns whose heads hold a text: a number, or a function of column one."""
        paths = list(self.folder.glob(pattern))
        assert paths
        for path in paths:
            lines = path.read_text(encoding="utf-8").splitlines()
            head, *rows = csv.reader(line for line in lines if not line.startswith("#"))
            chosen = [index for index, name in enumerate(head) if columns in name]
            assert chosen
            for row in rows:
                step = change(float(row[0])) if callable(change) else change
                for index in chosen:
                    row[index] = f"{float(row[index]) + step:.3f}"
            path.write_text("".join(",".join(row) + "\n" for row in (head, *rows)), "utf-8")

    def evaluated(self):
        return evaluate_link(self.folder)
