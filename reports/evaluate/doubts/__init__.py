"""Hold inputs and readings against physics and against each other.

``doubt``, ``withholding`` and ``physics`` hold for any radio link, and take plain values. The
modules of ``handbook`` gather those values from a link of CCP 702-1.
"""
