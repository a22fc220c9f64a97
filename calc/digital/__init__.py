"""Digital line-of-sight links: fading, diversity, adaptive modulation, errors and objectives.

A name that ends in ``_percent`` is a percentage of time, and one in ``_probability`` a fraction.
The equations of ITU-R P.530 are those of its published implementations. A default that is called
customary was not checked against a standard, and can always be replaced by an argument.
Rain and gases are in ``propagation.rain`` and ``propagation.gases``.
"""
