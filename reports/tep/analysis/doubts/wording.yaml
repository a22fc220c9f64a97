# Each doubt: what follows "<the input> is <its value>, but", then any hint.

channels: ["{channels} channels take {width}", Check channels too.]
slot: the baseband is {low} to {high}
narrow_if: the baseband alone reaches {top}
noted_deviation:
  - the deviation test left its transmitter at {left}
  - If it is right, set the deviation and repeat the NPR test.
low_loss: a path of this length loses at least {least}
strong_rsl: no receiver works at such a level
strong_prediction:
  - that would bring {station} {rsl}, at which no receiver works
  - If it is right, check the power, the antennas and the losses.
long_path:
  - both stations receive more than free space allows over it
  - If it is right, check the power, the antennas and the levels.

# The input's name, the whole text, and the mend.
crossed_polarization:
  - the polarization of {receiver:named} at {here}
  - The polarization of {receiver:named} at {here} is {polarization}, but {there} does not
    transmit to it in that polarization.
  - Check polarisation at both ends, or name the transmitter under hears.
