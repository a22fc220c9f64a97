# A troposcatter link (NBS Technical Note 101) against its own noise (CCIR Report 413) and an
# interferer (414).
format: 1
title: Troposcatter link on 900 MHz
illustrative: The stations, the path, the equipment and the interferer are made up.

frequency: 900 MHz

receiver:
  name: Coast station
  elevation: 250 m
  antenna_height: 15 m
  bandwidth: 1.5 MHz
  noise_figure: 3 dB
  line_loss: 1 dB
  line_temperature: 300 K

noise:
  antenna_temperature: 180 K

signal:
  troposphere:
    transmitter: {name: Island station, elevation: 400 m, antenna_height: 15 m}
    transmitter_power: 10 kW
    transmit_loss: 1 dB
    transmit_gain: 42 dBi
    receive_gain: 42 dBi
    coupling_loss: 3 dB
    path:
      length: 320 km
      level_ground: 0 m
      climate: maritime-temperate-oversea
      surface_refractivity: 320
      ground: sea
      polarisation: horizontal
  fading: rayleigh

interferers:
  - name: Inland link
    troposphere:
      transmitter_power: 1 kW
      transmit_gain: 30 dBi
      receive_gain: 10 dBi  # a side lobe
      basic_loss: 205 dB
    fading: rayleigh
    upper_decile: 8 dB
    lower_decile: 6 dB
    sigma_median: 4 dB
    sigma_decile: 2.5 dB
    protection_ratio: 10 dB
    correlation: 0.4

service:
  description: One receiver above its FM threshold
  required_ratio: 10 dB
  fraction_of_hour: 99 %
  availability: 99 %
  probability: 0.95
