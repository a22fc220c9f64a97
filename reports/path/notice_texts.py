"""The sentences of a path's notices. ``notices`` decides which apply, and fills in the figures."""

# Remarks
UNUSED = "The value of path.{} is not used, since its method does not apply here."
REFLECTION = (
    "The ground reflection is a risk: it can cause nulls up to {:.0f} dB deep, unless the "
    "antennas' beams reject it. A small change of height or refraction moves them, so the median "
    "leaves them out."
)
EFFECTIVE_HEIGHT = (
    "An entered effective height bears on the long-term variability only. The ground reflection "
    "takes its heights from the curve fitted to the profile."
)

# Defaults
LENGTH_ONLY = (
    "The path is taken to be clear and at sea level, with no loss by reflection and no correction "
    "for the climate unless entered. Its long-term variability cannot be predicted."
)
REFRACTIVITY = (
    "The surface refractivity is taken as {} N-units, which gives an earth of 4/3 the true radius."
)
CLIMATE = "The climate is taken as {}."
VAPOUR = "Water vapour is taken as {} at sea level."
GROUND = "Constants of the ground that are not given are those of average ground."
POLARISATION = "The polarization is taken as horizontal."
MAST = "The effective antenna height at {} is taken as that of its mast."
NO_PROFILE = "With no profile, the path is taken to be clear and free of ground reflection."

# Estimates
ABSORPTION = "Absorption is estimated by the CCIR formulas for oxygen and water vapour."
ANGLES = "The angle corrections are estimated by tracing rays through a reference atmosphere."
FREQUENCY_GAIN = "The frequency gain function is estimated by the Longley-Rice fit to its curves."
FOREGROUND = "The effect of the foreground is the average allowance of TN 101, section 7.4."
KNIFE_EDGES = "Crests are taken as ideal knife edges. Real ones have cost 10 to 20 dB more."
CLIMATE_CURVES = (
    "The climate's correction and variability are estimated by curves fitted to graphs."
)

# Limits passed
OTHER_MODE = "The path is described as {}, but its geometry makes it {}."
FREQUENCY = "{:g} MHz is outside the 40 MHz to 10 GHz that TN 101 rests on."
NO_RAIN = " Rain is no part of these losses."
ODD_REFRACTIVITY = "A surface refractivity of {:.0f} is outside 250 to 400."
HIGH_ANTENNA = (
    "The effective height at {} is over 1 km, and has not been reduced as TN 101 (6.12) asks."
)
BLOCKED = "Even ground at sea level would block this path, so it cannot be line-of-sight."
BORDERLINE = (
    "The path lies at the border of two diffraction methods, and the other gives {:.0f} dB {} "
    "loss. A mast changed by {:g} m, or another reading of the ridges, would choose it. Judge from "
    "the profile, and enter path.entered.attenuation or crest_radius if you can."
)
STEEP_HORIZON = (
    "A horizon stands {:.0f}° above the direct ray, and the methods hold to 10°. Check the ground "
    "next to the antennas."
)
LOW_ANTENNA = "The frequency gain function is over 25 dB: an antenna is too low for the method."
ASYMMETRY = (
    "The path is asymmetrical (s = {:.2f}) with θd over 10 km. F(θd) is that of a symmetrical "
    "path, which overstates the loss."
)
