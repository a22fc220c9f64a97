# A night-time sky wave (CCIR Report 575) against noise (322-2) and a co-channel station (414).
format: 1
title: Night-time broadcast relay on 900 kHz
illustrative: The stations, their equipment and the grade of service are made up.

frequency: 900 kHz
month: January
hours: 2000-2400  # local mean time at the receiver
year: 1975
sunspot_number: 20

receiver:
  name: Relay station
  latitude: 37.5 N
  longitude: 14.0 E
  noise_figure: 10 dB
  circuit_loss: 20 dB
  line_loss: 1 dB
  response: |
    frequency (kHz), gain (dB)
    890, -60
    893, -32
    895, -9
    896, -2
    897, 0
    903, 0
    904, -2
    905, -9
    907, -32
    910, -60

noise:
  atmospheric: yes
  man_made: quiet-rural

signal:
  sky_wave:
    transmitter: {name: Main station, latitude: 45.0 N, longitude: 9.0 E}
    radiated_power: 300 kW
    mast_height: 83 m
    region: europe
  fading: rayleigh
  sigma_median: 4 dB

interferers:
  - name: Co-channel station
    sky_wave:
      transmitter:
        latitude: 15.0 N
        longitude: 39.5 E
      radiated_power: 20 kW
      mast_height: 83 m
      region: elsewhere
    fading: rayleigh
    sigma_median: 4 dB
    protection_ratio: 20 dB
    discrimination: 10 dB  # by the receiving antenna
    correlation: 0.4

service:
  description: Speech fit for rebroadcasting
  required_ratio: 20 dB
  sigma_ratio: 2 dB
  fraction_of_hour: 90 %
  availability: 90 %
