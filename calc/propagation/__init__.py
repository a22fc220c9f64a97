"""From terrain to basic transmission loss and its variability, by NBS Technical Note 101.

``geometry.survey`` reduces a profile to horizons and effective heights, and ``prediction.predict``
takes it from there. Equation numbers are those of the Note (1967 revision), written TN 101.
"""
