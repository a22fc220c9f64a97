# The audio series, multiplex tests and station ground of the Sample TEP Report.
# Appendix A prints few of these readings. Those that it does print are named above each test;
# all the others are illustrative, and made to agree with its findings.
# Station A drops no channels, so its voice channel readings are those of Station C.

customer_levels:
  a:
    date: 1975-04-22
    readings: |
      channel,     data (dBm0), speech (dBm0), service
      SG2 GP4 CH1, -13.4,       ,              Telegraph tone pack
      SG2 GP4 CH4, ,            -9,            Voice trunk
  b:
    date: 1975-04-22
    readings: |
      channel,     data (dBm0), speech (dBm0), service
      SG2 GP4 CH1, -13.1,       ,              Telegraph tone pack
      SG2 GP4 CH4, ,            -10.5,         Voice trunk

# Printed: at Station B the group output (TP 9) has a TLP of -8 dBm and is 15.6 to 17.5 dB high;
# at Station C it is 5 to 7 dB out, and the HF distribution (TP 7 here) is right.
test_tone:
  a:
    date: 1975-04-22
    readings: |
      channel,      point, tlp (dBm), level (dBm)
      SG2 GP4 CH2,  7,     -15,       -25.2
      SG2 GP4 CH6,  7,     -15,       -24.9
      SG2 GP4 CH11, 7,     -15,       -25.3
      SG2 GP4 CH2,  9,     -8,        -13
      SG2 GP4 CH6,  9,     -8,        -12.2
      SG2 GP4 CH11, 9,     -8,        -11
  b:
    date: 1975-04-22
    readings: |
      channel,      point, tlp (dBm), level (dBm)
      SG2 GP4 CH2,  7,     -15,       -23.4
      SG2 GP4 CH6,  7,     -15,       -23.1
      SG2 GP4 CH11, 7,     -15,       -22.8
      SG2 GP4 CH2,  9,     -8,        -2.4
      SG2 GP4 CH6,  9,     -8,        -1.3
      SG2 GP4 CH11, 9,     -8,        -0.5
  comment: >-
    The group modules at Station B would not adjust down to the right level, and pads were ruled
    out because most channel modems lack the gain to make up for them. Levels this high invite
    crosstalk and intermodulation. At Station C the HF distribution is correct but the group is
    not. Both multiplexes need a full alignment.

# Printed: the channels average 17.5 dBrnC0, leaving out the noisy SG2 GP4 CH2 at Station C.
idle_noise:
  a:
    date: 1975-04-23
    readings: |
      channel,      c_message (dBrnC0), flat (dBrn0), atypical
      SG2 GP4 CH2,  25,                 36,           it is much noisier than the rest
      SG2 GP4 CH6,  17,                 31
      SG2 GP4 CH11, 17.5,               32
      SG2 GP4 CH12, 18,                 31.5
  b:
    date: 1975-04-23
    readings: |
      channel,      c_message (dBrnC0), flat (dBrn0)
      SG2 GP4 CH2,  18,                 27
      SG2 GP4 CH6,  17,                 25.5
      SG2 GP4 CH11, 17.5,               26
      SG2 GP4 CH12, 17.5,               26.5
  comment: >-
    With so little traffic, low noise was to be expected. The flat readings are high because that
    filter passes 60 Hz and its low harmonics, which the C-message filter rejects. Better grounds
    at both stations, and less rectifier ripple at Station C, should bring them down.

impulse_noise:
  a:
    date: 1975-04-23
    readings: |
      channel,      duration (min), low_level (dBrnC0), low, mid_level (dBrnC0), mid, high_level (dBrnC0), high
      SG2 GP4 CH2,  15,             60,                 14,  66,                 5,   72,                  2
      SG2 GP4 CH6,  15,             60,                 6,   66,                 1,   72,                  0
      SG2 GP4 CH11, 15,             60,                 8,   66,                 3,   72,                  1
  b:
    date: 1975-04-23
    readings: |
      channel,      duration (min), low_level (dBrnC0), low, mid_level (dBrnC0), mid, high_level (dBrnC0), high
      SG2 GP4 CH2,  15,             60,                 5,   66,                 2,   72,                  0
      SG2 GP4 CH6,  15,             60,                 7,   66,                 2,   72,                  1
      SG2 GP4 CH11, 15,             60,                 3,   66,                 0,   72,                  0

long_term_impulse_noise:
  a:
    date: 1975-04-24
    readings: |
      channel,      duration (min), low_level (dBrnC0), low, mid_level (dBrnC0), mid, high_level (dBrnC0), high
      SG2 GP4 CH2,  480,            60,                 212, 66,                 58,  72,                  14
      SG2 GP4 CH6,  480,            60,                 131, 66,                 30,  72,                  6
      SG2 GP4 CH11, 480,            60,                 149, 66,                 41,  72,                  9
  b:
    date: 1975-04-24
    readings: |
      channel,      duration (min), low_level (dBrnC0), low, mid_level (dBrnC0), mid, high_level (dBrnC0), high
      SG2 GP4 CH2,  480,            60,                 96,  66,                 22,  72,                  4
      SG2 GP4 CH6,  480,            60,                 118, 66,                 35,  72,                  7
      SG2 GP4 CH11, 480,            60,                 84,  66,                 19,  72,                  3

# Printed: only SG2 GP4 CH11 at Station B meets the standard; most meet the maker's objective.
frequency_response:
  a:
    date: 1975-04-25
    readings: |
      channel,      sweep
      SG2 GP4 CH2,  audio/response-a.csv
      SG2 GP4 CH6,  audio/response-a.csv
      SG2 GP4 CH11, audio/response-a.csv
  b:
    date: 1975-04-25
    readings: |
      channel,      sweep
      SG2 GP4 CH2,  audio/response-b.csv
      SG2 GP4 CH6,  audio/response-b.csv
      SG2 GP4 CH11, audio/response-b.csv

envelope_delay:
  a:
    date: 1975-04-25
    readings: |
      channel,      sweep
      SG2 GP4 CH2,  audio/delay-a.csv
      SG2 GP4 CH6,  audio/delay-a.csv
      SG2 GP4 CH11, audio/delay-a.csv
  b:
    date: 1975-04-25
    readings: |
      channel,      sweep
      SG2 GP4 CH2,  audio/delay-b.csv
      SG2 GP4 CH6,  audio/delay-b.csv
      SG2 GP4 CH11, audio/delay-b.csv
  comment: >-
    These failures matter little, since a data circuit would be given its own equalizer. The odd
    shape of the curves at Station C seems to come from the test set, not from the channel modems.

# Printed: one channel at Station C is within 1 %, and all at Station B.
harmonic_distortion:
  a:
    date: 1975-04-26
    readings: |
      channel,      total (%), fundamental (dBm0), second (dBm0), third (dBm0)
      SG2 GP4 CH2,  2.1,       -10,                -43.7,         -59
      SG2 GP4 CH6,  0.7
      SG2 GP4 CH11, 1.4,       -10,                -47.3,         -61
  b:
    date: 1975-04-26
    readings: |
      channel,      total (%)
      SG2 GP4 CH2,  0.6
      SG2 GP4 CH6,  0.45
      SG2 GP4 CH11, 0.55
  comment: >-
    In the channels that fail, a manual sweep showed mostly the second harmonic of the 700 Hz
    tone. A signal from outside the channel’s passband was also found at the VF patch board.

# Printed: none was observed.
frequency_translation:
  a:
    date: 1975-04-26
    readings: |
      channel,      sent (Hz), received (Hz)
      SG2 GP4 CH2,  1000,      1000
      SG2 GP4 CH6,  1000,      1000
      SG2 GP4 CH11, 1000,      1000
  b:
    date: 1975-04-26
    readings: |
      channel,      sent (Hz), received (Hz)
      SG2 GP4 CH2,  1000,      1000
      SG2 GP4 CH6,  1000,      1000
      SG2 GP4 CH11, 1000,      1000
  comment: The readings were brief, and say little about drift over a longer time.

# Printed: by oscilloscope, about 5.7° at Station B and no more than 1.25° at Station C.
phase_jitter:
  a:
    date: 1975-04-26
    readings: |
      channel,      smear, cycle
      SG2 GP4 CH2,  0.25,  72
      SG2 GP4 CH6,  0.2,   72
      SG2 GP4 CH11, 0.2,   72
  b:
    date: 1975-04-26
    readings: |
      channel,      smear, cycle
      SG2 GP4 CH2,  1.14,  72
      SG2 GP4 CH6,  1.14,  72
      SG2 GP4 CH11, 1.14,  72
  comment: Closer figures must wait until the teams are issued a phase jitter meter.

# Printed: at Station C, a -10 dBm0 tone on channel 12 adds about 1 dB to the noise of channel 11.
crosstalk:
  a:
    date: 1975-04-28
    readings: |
      channel,      disturber,    near_level (dBm0), far_level (dBm0), noise_off (dBrnC0), noise_on (dBrnC0)
      SG2 GP4 CH2,  SG2 GP4 CH3,  -79,               -80
      SG2 GP4 CH6,  SG2 GP4 CH7,  -83,               -84.5
      SG2 GP4 CH11, SG2 GP4 CH12, -81,               -78.5,            17.5,               18.5
  b:
    date: 1975-04-28
    readings: |
      channel,      disturber,    near_level (dBm0), far_level (dBm0)
      SG2 GP4 CH2,  SG2 GP4 CH3,  -82,               -83
      SG2 GP4 CH6,  SG2 GP4 CH7,  -84,               -82.5
      SG2 GP4 CH11, SG2 GP4 CH12, -83.5,             -82
  comment: At Station C the idle noise also seemed to rise and fall smoothly, about once a minute.

error_rate:
  a:
    date: 1975-04-29
    readings: {channel: SG2 GP4 CH6, bit_rate: 1200 b/s, start: 0800Z, runs: audio/errors-a.csv}
  b:
    date: 1975-04-29
    readings: {channel: SG2 GP4 CH6, bit_rate: 1200 b/s, start: 0800Z, runs: audio/errors-b.csv}

# Printed: NA at Station A in Table III, and DNA at Station B in Table IV.
multiplex_npr:
  a: {not_applicable: The station only passes a group through.}
  b: {omitted: The sample report has no data for this test and gives no reason.}

# Printed: Station B has no group pilot equipment, and neither station has an audible alarm.
pilots:
  a:
    date: 1975-04-30
    readings: |
      pilot, level (dBm0), alarm_level (dBm0)
      radio, -10.3,        -16
  b:
    date: 1975-04-30
    readings: |
      pilot,     level (dBm0), alarm_level (dBm0)
      radio,     -9.6,         -15.5
      multiplex, -15.4,        -22
  comment: The alarms only light a lamp. Station B has no group pilot equipment.
