# The objectives of the audio series, the multiplex tests and the station ground.
# The limit on channel_noise depends on the link, which states it under its own limits.
standard:
  source: MIL-STD objective, CCP 702-1 Table E-9
  limits:
    impulse_count: {max: 15}
    impulse_rate: {max: 15}

    # Table E-9 gives these for a Type I and a Type II multiplex, and does not say which is
    # which. The looser Type II stands here; Type I is in schedules.yaml.
    relative_loss:
      - band: [300 Hz, 3400 Hz]
        min: -1.1 dB
        max: 2.2 dB
        source: &type-2 MIL-STD Type II, CCP 702-1 Table E-9
      - {band: [400 Hz, 3000 Hz], within: 1.1 dB, source: *type-2}
    delay_distortion:
      - {band: [600 Hz, 3200 Hz], max: 187 µs, source: *type-2}
      - {band: [1000 Hz, 2500 Hz], max: 147 µs, source: *type-2}
    loop_idle_noise: {max: 245 pWp0, source: *type-2}

    harmonic_distortion: {max: 1 %} # 40 dB below the tone
    frequency_translation: {within: 1 Hz}
    phase_jitter: {max: 15°}
    near_end_crosstalk: {min: 55 dB}
    far_end_crosstalk: {min: 55 dB}
    bit_error_rate: {max: 1e-5, bit_rate: 1200 b/s}

    multiplex_noise:
      max: 31 pWp0
      loading: dca
      source: &t-40 MIL-STD objective, CCP 702-1 Table E-13
    multiplex_basic_noise: {max: 10 pWp0, source: *t-40}

    ground_resistance: {max: 5 Ω, source: "CCP 702-1 Appendix F, Section III"}
