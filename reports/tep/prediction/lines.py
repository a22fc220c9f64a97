"""The losses of a transmission line."""

from dataclasses import dataclass

from tepc.reports.evaluate.worksheet_builder import as_typed
from tepc.reports.record.value import Value, computed, derive, entered
from tepc.reports.validate.antenna import TransmissionLine


@dataclass(frozen=True)
class LineLoss:
    """An interface or insertion loss that is not given counts as none."""

    run: Value
    echo_path: Value  # between its two mismatches
    total: Value


def line_loss(line: TransmissionLine) -> LineLoss:
    """Return the losses of a line."""
    run = as_typed(entered(line.loss, "dB")).otherwise(computed(line.run_loss_db, "dB", 2))
    echo_path = derive(lambda db: db + (line.interface_loss or 0), "dB", run, decimals=2)
    total = derive(lambda db: db + (line.insertion_loss or 0), "dB", echo_path, decimals=2)
    return LineLoss(run, echo_path, total)
