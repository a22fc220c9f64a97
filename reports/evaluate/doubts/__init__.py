"""Hold inputs and readings against physics and against each other.

These rules hold for any radio link, and take plain values. Each kind of link gathers those from
its own inputs, as ``tep/analysis/doubts`` does.
"""
