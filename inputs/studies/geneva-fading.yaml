# Example II of CCIR Report 322-2 (section 6.5): a fading signal in atmospheric noise.
format: 1
title: Telephone circuit on 5 MHz at Geneva
illustrative: The received power and the required availability are made up.
remarks: >-
  This is example II of CCIR Report 322-2, with the noise that the report reads from its figure 19.
  The report finds an allowance of 8.54 dB at the decile, with a standard error of 1.98 dB, and a
  required ratio of 32.3 dB.

frequency: 5 MHz
month: July
hours: 2000-2400  # local mean time

receiver:
  name: Geneva
  latitude: 46.2 N
  longitude: 6.15 E
  bandwidth: 6 kHz

noise:
  atmospheric:
    grade: 78 dB
    median: 57 dB
    upper_decile: 4.9 dB
    sigma_median: 4.1 dB
    sigma_upper_decile: 1.3 dB

signal:  # an ionospheric path
  power: -60 dBW
  fading: rayleigh
  lower_decile: 7 dB
  sigma_median: 5 dB
  sigma_decile: 1.5 dB

service:
  description: Double-sideband telephony of marginally commercial quality
  required_ratio: 21 dB
  sigma_ratio: 2 dB
  fraction_of_hour: 95 %
  availability: 90 %
