"""Plant faults in a copy of the healthy link T-1609."""

import csv
import shutil

from support.links import EXAMPLES
from tepc.reports.compiler import evaluate_link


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
