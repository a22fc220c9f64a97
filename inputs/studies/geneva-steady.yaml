# Example I of CCIR Report 322-2 (section 6.4): a steady signal in atmospheric noise.
format: 1
title: Teleprinter circuit on 50 kHz at Geneva
remarks: >-
  This is example I of CCIR Report 322-2, with the noise that the report reads from its figure 19.
  From its graphs the report finds that −20 dBW serves 94.6 % of the hours, and that 99 % of them
  need −16.5 dBW, with a standard error of 5.7 dB.

frequency: 50 kHz
month: July
hours: 2000-2400  # local mean time

receiver:
  name: Geneva
  latitude: 46.2 N
  longitude: 6.15 E
  bandwidth: 100 Hz

noise:
  atmospheric:  # "atmospheric: yes" would take all of these from the later edition's maps
    grade: 78 dB
    median: 135 dB
    upper_decile: 6.4 dB
    sigma_median: 3.4 dB
    sigma_upper_decile: 1.9 dB

signal:  # a ground wave
  power: -20 dBW
  sigma_median: 2 dB

service:
  description: Frequency-shift keying with at most 0.05 % of its bits in error
  required_ratio: 21 dB
  sigma_ratio: 2 dB
  sigma_envelope: 1.4 dB
  availability: 99 %
