# The DCS circuit schedules for voice channels, from Table E-8 of CCP 702-1. Table E-7 says which
# service takes which. A schedule is for a whole circuit; its noise is chosen here by the length of
# the link. Schedules N1 to N3 (telegraph) and Z1 to Z4 (50 kb/s) limit nothing that is tested.
schedules:
  V1:
    source: schedule V1, CCP 702-1 Table E-8
    limits:
      <<: &every-schedule
        data_level: {max: -13 dBm0}
        frequency_translation: {within: 5 Hz}
        harmonic_level: {max: -40 dBm0, tone: -10 dBm0} # of 700 Hz
        channel_noise:
          - {length: [0 mi, 50 mi], max: 31 dBrnC0}
          - {length: [50 mi, 100 mi], max: 34 dBrnC0}
          - {length: [100 mi, 400 mi], max: 37 dBrnC0}
          - {length: [400 mi, 1000 mi], max: 41 dBrnC0}
          - {length: [1000 mi, 1500 mi], max: 43 dBrnC0}
          - {length: [1500 mi, 2500 mi], max: 45 dBrnC0}
          - {length: [2500 mi, 4000 mi], max: 47 dBrnC0}
          - {length: [4000 mi, 8000 mi], max: 50 dBrnC0}
          - {length: [8000 mi, 16000 mi], max: 53 dBrnC0}
      net_loss_variation: {within: 4 dB}
      relative_loss:
        - {band: [400 Hz, 2800 Hz], min: -8 dB, max: 20 dB}
        - {band: [600 Hz, 2400 Hz], min: -7 dB, max: 12 dB} # the scan shifts this cell to S3

  V2:
    source: schedule V2, CCP 702-1 Table E-8
    limits:
      <<: *every-schedule
      net_loss_variation: {within: 2 dB}
      relative_loss:
        - {band: [300 Hz, 3000 Hz], min: -3 dB, max: 8 dB}
        - {band: [700 Hz, 2300 Hz], min: -1 dB, max: 3 dB}

  S1:
    source: schedule S1, CCP 702-1 Table E-8
    limits: &s1
      <<: &data-grade
        <<: *every-schedule
        impulse_count: {max: 15}
        impulse_rate: {max: 15}
        phase_jitter: {max: 15°}
      net_loss_variation: {within: 4 dB}
      relative_loss:
        - {band: [300 Hz, 3000 Hz], min: -2 dB, max: 6 dB}
        - {band: [500 Hz, 2800 Hz], min: -1 dB, max: 3 dB}
      delay_distortion:
        - {band: [500 Hz, 2800 Hz], max: 3000 µs}
        - {band: [600 Hz, 2600 Hz], max: 1500 µs}
        - {band: [1000 Hz, 2600 Hz], max: 500 µs}

  S2:
    source: schedule S2, CCP 702-1 Table E-8
    limits:
      <<: *data-grade
      frequency_translation: &conus
        {within: 5 Hz, note: Within the continental United States the schedule allows ±3 Hz.}
      net_loss_variation: {within: 3 dB}
      relative_loss:
        - {band: [300 Hz, 3000 Hz], min: -1.5 dB, max: 4.5 dB}
        - {band: [500 Hz, 2800 Hz], min: -0.5 dB, max: 2 dB}
      delay_distortion:
        - {band: [500 Hz, 2800 Hz], max: 1500 µs}
        - {band: [600 Hz, 2600 Hz], max: 750 µs}
        - {band: [1000 Hz, 2600 Hz], max: 250 µs}

  S3:
    source: schedule S3, CCP 702-1 Table E-8
    limits:
      <<: *data-grade
      frequency_translation: *conus
      net_loss_variation: {within: 2 dB}
      relative_loss:
        - {band: [300 Hz, 3000 Hz], min: -1 dB, max: 3 dB}
        - {band: [500 Hz, 2800 Hz], min: -0.5 dB, max: 1.5 dB}
      delay_distortion:
        - {band: [500 Hz, 2800 Hz], max: 600 µs}
        - {band: [600 Hz, 2600 Hz], max: 300 µs}
        - {band: [1000 Hz, 2600 Hz], max: 100 µs}

  D1:
    source: schedule D1, CCP 702-1 Table E-8
    limits: *s1

  D2:
    source: schedule D2, CCP 702-1 Table E-8
    limits:
      <<: *data-grade
      net_loss_variation: {within: 4 dB}
      relative_loss:
        - {band: [300 Hz, 2700 Hz], min: -2 dB, max: 6 dB}
        - {band: [300 Hz, 3000 Hz], min: -3 dB, max: 12 dB}
        - {band: [1000 Hz, 2400 Hz], min: -1 dB, max: 3 dB}
      delay_distortion:
        - {band: [1000 Hz, 2400 Hz], max: 1000 µs}
        - {band: [1000 Hz, 2600 Hz], max: 1750 µs}

  # Not a circuit schedule: the tighter objectives of Table E-9, for a link that is held to them.
  MIL-STD Type I:
    source: MIL-STD Type I, CCP 702-1 Table E-9
    limits:
      loop_idle_noise: {max: 75 pWp0}
      relative_loss:
        - {band: [300 Hz, 3400 Hz], min: -0.7 dB, max: 1.9 dB}
        - {band: [400 Hz, 3000 Hz], min: -0.7 dB, max: 0.7 dB}
      delay_distortion:
        - {band: [600 Hz, 3200 Hz], max: 127 µs}
        - {band: [1000 Hz, 2500 Hz], max: 87 µs}
