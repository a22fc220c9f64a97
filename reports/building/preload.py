"""Importing this loads what a worker needs, once, in the process from which workers are forked.

It must start no thread, so it sets no text: Pango starts one when it first looks for a font.
"""

import ctypes.util
import gc
import signal
from contextlib import suppress
from importlib import import_module

from tepc.reports.problems import InputError

signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to report
gc.disable()
# WeasyPrint tries other systems' names for its libraries before Linux's own, and the search for
# each would run the C compiler.
_search, ctypes.util.find_library = ctypes.util.find_library, lambda name: None
with suppress(InputError):  # the first job searches in full, and reports what is missing
    import_module("tepc.reports.typeset.pdf_renderer").load_typesetter()
ctypes.util.find_library = _search
import_module("tepc.reports.typeset.plot_to_pdf")
import_module("tepc.reports.typeset.bind.binder")
gc.freeze()  # no worker's collector need go through the libraries
gc.enable()
