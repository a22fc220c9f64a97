"""Importing this loads what a worker needs, once, in the process from which workers are forked.

It must start no thread, so it sets no text: Pango starts one when it first looks for a font.
"""

import gc
import signal
from contextlib import suppress
from importlib import import_module

from tepc.reports.problems import InputError

signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to report
gc.disable()
with suppress(InputError):  # the first job reports it
    import_module("tepc.reports.typeset.pdf_renderer").load_typesetter()
import_module("tepc.reports.typeset.plot_to_pdf")
import_module("tepc.reports.typeset.bind.binder")
gc.freeze()  # no worker's collector need go through the libraries
gc.enable()
