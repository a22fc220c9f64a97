"""The sentences of a path's notices. Their users decide which apply, and fill in figures."""

METHODS = {"tn101": "NBS Technical Note 101", "p452": "ITU-R P.452"}
BASIS = "The prediction rests on the median by {}."
FOR_COMPARISON = "These losses are for comparison: the prediction rests on ITU-R P.452."
P452_VARIABILITY = (
    "Y(q) is that of TN 101, section 10, over the whole path and with the heights above the smooth "
    "earth, unless entered. Its correction V(0.5) is not applied."
)

# Remarks
NO_FREQUENCY = "No frequency is known, so no loss is predicted."
MEDIANS_DIFFER = (
    "The path's median loss is {tn101} by NBS Technical Note 101 and {p452} by ITU-R P.452. They "
    "differ by {gap}, which is more than the standard error, {error}, of the {which}, on which the "
    "prediction rests. On measured paths P.452 has been the nearer on the whole."
)
TN101_ENTRIES = (
    "Of the values entered for the path, only absorption and variability bear on the loss by "
    "ITU-R P.452. The others belong to the working of Technical Note 101."
)
UNUSED = "The value entered for {} is not used, since its method does not apply here."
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
NO_TERRAIN = (
    "ITU-R P.452 needs the path's terrain, which is not given. The median is that of a clear path "
    "by Technical Note 101."
)
SKETCHED = (
    "With horizons but no profile, ITU-R P.452 is worked over even ground with a narrow crest at "
    "each horizon. Its scatter loss hardly depends on that ground, but its diffraction loss does."
)
LENGTH_ONLY = (
    "The path is taken to be clear and at sea level, with no loss by reflection and no correction "
    "for the climate unless entered. Its long-term variability cannot be predicted."
)
REFRACTIVITY = (
    "The surface refractivity is taken as {} N-units, which gives an earth of 4/3 the true radius."
)
CLIMATE = "The climate is taken as {}."
VAPOUR = "Water vapor is taken as {} at sea level."
GROUND = "Constants of the ground that are not given are those of average ground."
POLARISATION = "The polarization is taken as horizontal."
MAST = "The effective antenna height at {} is taken as that of its mast."
NO_PROFILE = "With no profile, the path is taken to be clear and free of ground reflection."

# Estimates
ABSORPTION = "Absorption is estimated by the CCIR formulas for oxygen and water vapor."
ANGLES = "The angle corrections are estimated by tracing rays through a reference atmosphere."
FREQUENCY_GAIN = "The frequency gain function is estimated by the Longley-Rice fit to its curves."
FOREGROUND = "The effect of the foreground is the average allowance of TN 101, section 7.4."
KNIFE_EDGES = "Crests are taken as ideal knife edges. Real ones have cost 10 to 20 dB more."
CLIMATE_CURVES = (
    "The climate's correction and variability are estimated by curves fitted to graphs."
)

# Limits passed
TOO_HIGH = "Absorption is not estimated above {:g} GHz, so it must be entered for a prediction."
WIDE_ANGLE = (
    "The angular distance is {:.0f} mrad. The scatter loss has not been compared with a measured "
    "path of over {:g} mrad."
)
MOUNTAINS = (
    "This is a diffraction path above 1 GHz. In mountains, such paths have lost on average 17 dB "
    "more than ITU-R P.452 predicts, and 14 dB more than Technical Note 101."
)
P452_FREQUENCY = "{:g} MHz is outside the 100 MHz to 50 GHz over which ITU-R P.452 is validated."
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
    "loss. A mast changed by {:g} m, or another reading of the ridges, would choose it. The "
    "median by ITU-R P.452 has no such borders."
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
