# Each doubt of physics.py: what follows "<the input> is <its value>, but", then any hint.

outside_practice: a value {side} {bound} is not met in practice
other_band: the link's other frequencies lie near {middle}
nothing_sent:
  - "{distant} sends only on {frequencies}"
  - One station's transmit and receive frequencies may be exchanged.
coordinates: ["the coordinates are {apart} apart", Check the coordinates too.]
dish_gain: ["a dish of {dish.value} gives {side} {gain} at {carrier}", "Check {dish.key} too."]
dish_height: ["its center is only {height.value} above the ground", "Check {height.key} too."]
thermal_noise:
  - thermal noise alone (kTB) is {floor} in {bandwidth}
  - A level in dBW is 30 dB lower than in dBm.
receiver_noise:
  - the receiver's own noise is {floor}, in {bandwidth} with a noise figure of {figure.value}
  - Check {figure.key} too.
free_space:
  - free space allows at most {most} with this power, these antennas and this path
  - If it is right, check the distant power and the antennas.
power: ["the radio is rated at {rating.value}", "Check the loss of any coupler, and the rating."]
rating: "{power.name} is {power.value}"
