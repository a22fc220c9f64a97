# The audio series, multiplex tests and station ground. Every reading here is illustrative.

customer_levels:
  a:
    date: 1975-06-03
    readings: |
      channel,     data (dBm0), service
      SG1 GP2 CH1, -13.1,       Telegraph tone pack
      SG1 GP4 CH3, -13.6,       2400 b/s data
  b:
    date: 1975-06-03
    readings: |
      channel,     data (dBm0), service
      SG1 GP2 CH1, -13.7,       Telegraph tone pack
      SG1 GP4 CH3, -13.9,       2400 b/s data

test_tone:
  a:
    date: 1975-06-03
    readings: |
      channel,      point, tlp (dBm), level (dBm)
      SG1 GP2 CH2,  10,    0,         -9.8
      SG1 GP2 CH6,  10,    0,         -9.8
      SG1 GP2 CH11, 10,    0,         -10.0
      SG1 GP4 CH2,  10,    0,         -9.8
      SG1 GP4 CH6,  10,    0,         -10.0
      SG1 GP4 CH11, 10,    0,         -10.2
  b:
    date: 1975-06-03
    readings: |
      channel,      point, tlp (dBm), level (dBm)
      SG1 GP2 CH2,  10,    0,         -9.6
      SG1 GP2 CH6,  10,    0,         -10.1
      SG1 GP2 CH11, 10,    0,         -9.8
      SG1 GP4 CH2,  10,    0,         -9.7
      SG1 GP4 CH6,  10,    0,         -9.8
      SG1 GP4 CH11, 10,    0,         -10.2

idle_noise:
  a: {date: 1975-06-04, readings: audio/noise-a.csv}
  b: {date: 1975-06-04, readings: audio/noise-b.csv}

impulse_noise:
  a:
    date: 1975-06-04
    readings: |
      channel,      duration (min), low_level (dBrnC0), low, mid_level (dBrnC0), mid, high_level (dBrnC0), high
      SG1 GP2 CH2,  15,             60,                 5,   66,                 1,   72,                  0
      SG1 GP2 CH6,  15,             60,                 6,   66,                 2,   72,                  0
      SG1 GP2 CH11, 15,             60,                 12,  66,                 4,   72,                  1
      SG1 GP4 CH2,  15,             60,                 7,   66,                 1,   72,                  0
      SG1 GP4 CH6,  15,             60,                 10,  66,                 2,   72,                  0
      SG1 GP4 CH11, 15,             60,                 12,  66,                 3,   72,                  1
  b:
    date: 1975-06-04
    readings: |
      channel,      duration (min), low_level (dBrnC0), low, mid_level (dBrnC0), mid, high_level (dBrnC0), high
      SG1 GP2 CH2,  15,             60,                 4,   66,                 0,   72,                  0
      SG1 GP2 CH6,  15,             60,                 11,  66,                 3,   72,                  0
      SG1 GP2 CH11, 15,             60,                 9,   66,                 2,   72,                  0
      SG1 GP4 CH2,  15,             60,                 9,   66,                 1,   72,                  0
      SG1 GP4 CH6,  15,             60,                 5,   66,                 1,   72,                  0
      SG1 GP4 CH11, 15,             60,                 7,   66,                 2,   72,                  0

long_term_impulse_noise:
  a:
    date: 1975-06-05
    readings: |
      channel,      duration (min), low_level (dBrnC0), low, mid_level (dBrnC0), mid, high_level (dBrnC0), high
      SG1 GP2 CH2,  480,            60,                 117, 66,                 23,  72,                  6
      SG1 GP2 CH11, 480,            60,                 139, 66,                 38,  72,                  12
      SG1 GP4 CH6,  480,            60,                 138, 66,                 29,  72,                  9
  b:
    date: 1975-06-05
    readings: |
      channel,      duration (min), low_level (dBrnC0), low, mid_level (dBrnC0), mid, high_level (dBrnC0), high
      SG1 GP2 CH2,  480,            60,                 71,  66,                 20,  72,                  4
      SG1 GP2 CH11, 480,            60,                 117, 66,                 28,  72,                  7
      SG1 GP4 CH6,  480,            60,                 157, 66,                 51,  72,                  13

frequency_response:
  a:
    date: 1975-06-06
    readings: |
      channel,      sweep
      SG1 GP2 CH2,  audio/response-a.csv
      SG1 GP2 CH6,  audio/response-a.csv
      SG1 GP2 CH11, audio/response-a.csv
      SG1 GP4 CH2,  audio/response-a.csv
      SG1 GP4 CH6,  audio/response-a.csv
      SG1 GP4 CH11, audio/response-a.csv
  b:
    date: 1975-06-06
    readings: |
      channel,      sweep
      SG1 GP2 CH2,  audio/response-b.csv
      SG1 GP2 CH6,  audio/response-b.csv
      SG1 GP2 CH11, audio/response-b.csv
      SG1 GP4 CH2,  audio/response-b.csv
      SG1 GP4 CH6,  audio/response-b.csv
      SG1 GP4 CH11, audio/response-b.csv

envelope_delay:
  a:
    date: 1975-06-06
    readings: |
      channel,      sweep
      SG1 GP2 CH2,  audio/delay-a.csv
      SG1 GP2 CH6,  audio/delay-a.csv
      SG1 GP2 CH11, audio/delay-a.csv
      SG1 GP4 CH2,  audio/delay-a.csv
      SG1 GP4 CH6,  audio/delay-a.csv
      SG1 GP4 CH11, audio/delay-a.csv
  b:
    date: 1975-06-06
    readings: |
      channel,      sweep
      SG1 GP2 CH2,  audio/delay-b.csv
      SG1 GP2 CH6,  audio/delay-b.csv
      SG1 GP2 CH11, audio/delay-b.csv
      SG1 GP4 CH2,  audio/delay-b.csv
      SG1 GP4 CH6,  audio/delay-b.csv
      SG1 GP4 CH11, audio/delay-b.csv

harmonic_distortion:
  a:
    date: 1975-06-07
    readings: |
      channel,      fundamental (dBm0), second (dBm0), third (dBm0)
      SG1 GP2 CH2,  -10.2,              -55.5,         -62.5
      SG1 GP2 CH6,  -10.0,              -56.5,         -66.5
      SG1 GP2 CH11, -10.1,              -55.0,         -67.0
      SG1 GP4 CH2,  -10.0,              -57.5,         -63.0
      SG1 GP4 CH6,  -10.0,              -57.0,         -64.0
      SG1 GP4 CH11, -9.8,               -59.0,         -63.5
  b:
    date: 1975-06-07
    readings: |
      channel,      fundamental (dBm0), second (dBm0), third (dBm0)
      SG1 GP2 CH2,  -10.2,              -56.0,         -62.5
      SG1 GP2 CH6,  -10.2,              -56.5,         -66.0
      SG1 GP2 CH11, -9.8,               -59.0,         -62.0
      SG1 GP4 CH2,  -10.2,              -59.0,         -64.0
      SG1 GP4 CH6,  -9.9,               -58.5,         -63.5
      SG1 GP4 CH11, -9.9,               -59.5,         -62.5

frequency_translation:
  a:
    date: 1975-06-07
    readings: |
      channel,      sent (Hz), received (Hz)
      SG1 GP2 CH2,  1000.0,    1000.04
      SG1 GP2 CH6,  1000.0,    1000.0
      SG1 GP2 CH11, 1000.0,    1000.04
      SG1 GP4 CH2,  1000.0,    1000.0
      SG1 GP4 CH6,  1000.0,    1000.04
      SG1 GP4 CH11, 1000.0,    1000.04
  b:
    date: 1975-06-07
    readings: |
      channel,      sent (Hz), received (Hz)
      SG1 GP2 CH2,  1000.0,    999.97
      SG1 GP2 CH6,  1000.0,    999.97
      SG1 GP2 CH11, 1000.0,    1000.0
      SG1 GP4 CH2,  1000.0,    1000.04
      SG1 GP4 CH6,  1000.0,    1000.04
      SG1 GP4 CH11, 1000.0,    1000.0

phase_jitter:
  a:
    date: 1975-06-07
    readings: |
      channel,      jitter (°), wideband (°)
      SG1 GP2 CH2,  2.9,        3.0
      SG1 GP2 CH6,  2.0,        2.2
      SG1 GP2 CH11, 2.0,        2.1
      SG1 GP4 CH2,  2.8,        3.0
      SG1 GP4 CH6,  2.5,        2.8
      SG1 GP4 CH11, 3.0,        3.1
  b:
    date: 1975-06-07
    readings: |
      channel,      jitter (°), wideband (°)
      SG1 GP2 CH2,  2.1,        2.2
      SG1 GP2 CH6,  1.9,        2.1
      SG1 GP2 CH11, 1.8,        2.1
      SG1 GP4 CH2,  1.9,        2.1
      SG1 GP4 CH6,  3.2,        3.4
      SG1 GP4 CH11, 2.1,        2.3

crosstalk:
  a:
    date: 1975-06-09
    readings: |
      channel,      disturber,    near_level (dBm0), far_level (dBm0)
      SG1 GP2 CH2,  SG1 GP2 CH3,  -81.5,             -79.0
      SG1 GP2 CH6,  SG1 GP2 CH7,  -81.5,             -82.0
      SG1 GP2 CH11, SG1 GP2 CH12, -81.5,             -78.5
      SG1 GP4 CH2,  SG1 GP4 CH3,  -79.5,             -78.5
      SG1 GP4 CH6,  SG1 GP4 CH7,  -79.5,             -82.0
      SG1 GP4 CH11, SG1 GP4 CH12, -82.0,             -81.0
  b:
    date: 1975-06-09
    readings: |
      channel,      disturber,    near_level (dBm0), far_level (dBm0)
      SG1 GP2 CH2,  SG1 GP2 CH3,  -82.0,             -81.5
      SG1 GP2 CH6,  SG1 GP2 CH7,  -80.5,             -81.0
      SG1 GP2 CH11, SG1 GP2 CH12, -83.0,             -81.5
      SG1 GP4 CH2,  SG1 GP4 CH3,  -83.5,             -79.0
      SG1 GP4 CH6,  SG1 GP4 CH7,  -79.5,             -80.0
      SG1 GP4 CH11, SG1 GP4 CH12, -82.0,             -81.5

error_rate:
  a:
    date: 1975-06-10
    readings: {channel: SG1 GP2 CH6, bit_rate: 1200 b/s, start: 0100Z, runs: audio/errors-a.csv}
  b:
    date: 1975-06-10
    readings: {channel: SG1 GP2 CH6, bit_rate: 1200 b/s, start: 0100Z, runs: audio/errors-b.csv}

# The slots test the group and supergroup equipment; a voice channel adds its modems' noise.
multiplex_npr:
  a:
    date: 1975-06-11
    readings:
      loading: 8.6 dBm0
      slots: |
        slot, frequency (kHz), npr,  bnr
        low,  40,              63.4, 67.9
        mid,  152,             62.9, 67.4
        high, 270,             62.4, 66.9
      loop_idle: {c_message: 19 dBrnC0, flat: 20.5 dBrn0}
      loop_loaded: {c_message: 21.5 dBrnC0, flat: 23 dBrn0}
      loop_loading: 13.6 dBm0 # -5 dBm0 per channel, as the maker specifies
      link_thermal: {c_message: 19.5 dBrnC0, flat: 21 dBrn0}
      link_present: {c_message: 20 dBrnC0, flat: 21.5 dBrn0}
      link_loaded: {c_message: 22 dBrnC0, flat: 23.5 dBrn0}
  b:
    date: 1975-06-11
    readings:
      loading: 8.6 dBm0
      slots: |
        slot, frequency (kHz), npr,  bnr
        low,  40,              62.9, 67.4
        mid,  152,             63.4, 67.9
        high, 270,             62.4, 67.4
      loop_idle: {c_message: 19.5 dBrnC0, flat: 21 dBrn0}
      loop_loaded: {c_message: 22 dBrnC0, flat: 23.5 dBrn0}
      loop_loading: 13.6 dBm0 # -5 dBm0 per channel, as the maker specifies
      link_thermal: {c_message: 20 dBrnC0, flat: 21.5 dBrn0}
      link_present: {c_message: 20.5 dBrnC0, flat: 22 dBrn0}
      link_loaded: {c_message: 22.5 dBrnC0, flat: 24 dBrn0}

pilots:
  a:
    date: 1975-06-11
    readings: |
      pilot,     name,    frequency (kHz), level (dBm0), alarm_level (dBm0)
      radio,     ,        331,             -10.3,        -16.0
      multiplex, ,        96,              -15.8,        -22.5
      group,     SG1 GP2, 248.08,          -19.7,        -26.5
      group,     SG1 GP4, 152.08,          -19.9,        -26.5
  b:
    date: 1975-06-11
    readings: |
      pilot,     name,    frequency (kHz), level (dBm0), alarm_level (dBm0)
      radio,     ,        331,             -9.8,         -15.5
      multiplex, ,        96,              -16.1,        -22.0
      group,     SG1 GP2, 248.08,          -20.1,        -26.5
      group,     SG1 GP4, 152.08,          -20.1,        -26.0

station_ground:
  a:
    date: 1975-06-12
    readings:
      dial: 214
      range: 0.01
      current_rod: 320 ft
      potential_rod: 198 ft
      diagonal: 40 ft
      description: Buried ring with driven rods in moist clay; brazed joints, all sound
      conductor: 4/0 AWG
      treatment: None
      interior: One insulated feeder from the distribution box, with a branch to each rack
      interior_feeder: 2/0 AWG
      rack_feeder: 6 AWG
      exterior: Antenna supports and waveguide bonded with bolted clamps
      exterior_feeder: 2/0 AWG
      exterior_conductor: 2 AWG
  b:
    date: 1975-06-12
    readings:
      dial: 308
      range: 0.01
      current_rod: 390 ft
      potential_rod: 242 ft
      diagonal: 60 ft
      description: Buried ring with driven rods in sandy loam; brazed joints, all sound
      conductor: 4/0 AWG
      treatment: None
      interior: One insulated feeder from the distribution box, with a branch to each rack
      interior_feeder: 2/0 AWG
      rack_feeder: 6 AWG
      exterior: Antenna supports and waveguide bonded with bolted clamps
      exterior_feeder: 2/0 AWG
      exterior_conductor: 2 AWG
