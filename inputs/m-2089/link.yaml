# The line-of-sight link of CCP 702-1, Figure B-2, before any test is made.
# Values that the worksheet prints are as printed. Those marked "illustrative" are made up.
format: 1
id: M2089
illustrative: >-
  The path and its mean frequency are those of CCP 702-1, Figure B-2. The radios, dishes, lines and
  baseband were made up.

path:
  mode: line-of-sight
  length: 48.96 km
  a: {effective_height: 166 m}
  b: {effective_height: 315 m}
  climate: continental-temperate
  sea_level_refractivity: 305
  entered: # the sheet's readings of graphs; left out, the estimates give 0.2 dB less loss
    attenuation: 0 dB
    absorption: 0.5 dB
    median_correction: 0 dB

baseband: # illustrative
  channels: 600
  low: 60 kHz
  high: 2540 kHz
  loading: ccir
  emphasis: ccir
  slots: {low: 70 kHz, mid: 1248 kHz, high: 2438 kHz}

diversity: {order: 1} # illustrative

stations:
  a:
    name: Namsan (Hill 3)
    elevation: 257.34 m
    antenna: {height: 50 ft, diameter: 10 ft} # the diameter and all below are illustrative
    radio: &radio
      type: Microwave radio, 1 W
      power: 1 W
      deviation: 200 kHz
      noise_figure: 9 dB
      if_bandwidth: 25 MHz
      npr: 55 dB
    multiplex: AN/UCC-4
    transmitters: {name: A, frequency: 7267 MHz}
    receivers: {name: A, frequency: 7428 MHz}
    lines: &line
      name: Main
      type: WR-137
      length: 25 m
      attenuation: 6 dB/100m
      insertion_loss: 1 dB
      velocity_factor: 0.81
      radio_vswr: 1.08
      antenna_vswr: 1.06
  b:
    name: Beascom
    elevation: 1147.98 m
    antenna: {height: 43 ft, diameter: 10 ft} # the diameter and all below are illustrative
    radio: *radio
    multiplex: AN/UCC-4
    transmitters: {name: A, frequency: 7428 MHz}
    receivers: {name: A, frequency: 7267 MHz}
    lines: *line
