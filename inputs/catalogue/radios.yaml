# Manufacturers' specifications, from Table E-13 of CCP 702-1 unless a source says otherwise.
# A cell that cannot be read with certainty is left out, and so is one that is not a limit on a
# result of ours; the comments name them.
radios:
  AN/FRC-80:
    # Left out: the IF bandwidths (lost), and the baseband response (given between adjacent steps).
    source: &table CCP 702-1 Table E-13
    noise_figure: 12 dB
    threshold: -80 dBm
    if_frequency: 70 MHz
    limits:
      link_ccir_npr:
        - {min: 53 dB, channels: 120}
        - {min: 57 dB, channels: 240}
        - {min: 55 dB, channels: [300, 600]}
      frequency_error: {within: 0.005 %}
      vswr: {max: "1.1:1"}
      output_power: {min: 30 dBm}
      fm_threshold: {max: -80 dBm}
      noise_figure: {max: 12 dB}
      discriminator_nonlinearity: {max: 1 %, band: [60 MHz, 80 MHz]}

  AN/FRC-109: &frc-109
    # Models 76A, 76B and 76C. The NPRs are for +10 and +13 dBm0, which is CCIR loading to 0.3 dB.
    # Left out: further linearity figures, which run together with those of the next column.
    source: *table
    aliases: [AN/FRC-109(76A), AN/FRC-109(76B), AN/FRC-109(76C)]
    noise_figure: 12 dB
    if_frequency: 70 MHz
    by_channels:
      300: {threshold: -81 dBm, if_bandwidth: 13 MHz}
      600: {threshold: -79 dBm, if_bandwidth: 20 MHz}
    limits: &frc-109-limits
      link_ccir_npr:
        - {min: 56.5 dB, channels: 300, band: [70 kHz, 70 kHz]}
        - {min: 53.5 dB, channels: 300, band: [534 kHz, 534 kHz]}
        - {min: 50.5 dB, channels: 300, band: [1248 kHz, 1248 kHz]}
        - {min: 57.5 dB, channels: 600, band: [70 kHz, 70 kHz], emphasis: none}
        - {min: 54.5 dB, channels: 600, band: [1248 kHz, 1248 kHz], emphasis: none}
        - {min: 52.5 dB, channels: 600, band: [2438 kHz, 2438 kHz], emphasis: none}
      baseband_response: {within: 0.5 dB}
      frequency_error: {within: 0.02 %}
      vswr: {max: "1.1:1"}
      output_power: {min: 27.5 dBm}
      fm_threshold:
        - {max: -81 dBm, channels: 300}
        - {max: -79 dBm, channels: 600}
      noise_figure: {max: 12 dB}
      discriminator_nonlinearity: {max: 3 %, band: [64 MHz, 76 MHz]}
      crossover_frequency: {min: 69.7 MHz, max: 70.3 MHz}

  AN/FRC-109(76D):
    <<: *frc-109
    aliases: AN/FRC-109(76E)
    noise_figure: 14 dB
    limits: {<<: *frc-109-limits, noise_figure: {max: 14 dB}}

  AN/FRC-154:
    source: *table
    power: 1 W
    noise_figure: 11 dB
    threshold: -79 dBm
    if_frequency: 70 MHz
    limits:
      link_npr: {min: 55 dB, channels: [240, 600], loading: dca}
      baseband_response: {within: 0.5 dB, band: [60 kHz, 2540 kHz]}
      frequency_error: {within: 0.01 %}
      vswr: {max: "1.1:1"}
      output_power: {min: 750 mW}
      fm_threshold: {max: -79 dBm}
      noise_figure: {max: 11 dB}
      if_bandwidth: {min: 25 MHz, max: 28 MHz}

  LRC-3:
    # Troposcatter sets have phase lock receivers, and line-of-sight sets a discriminator.
    # Left out: the power (the exciter's only), the IF bandwidth (at 1 dB), the LOS threshold (lost).
    source: *table
    noise_figure: 10.5 dB
    if_frequency: 70 MHz
    limits:
      equipment_npr:
        - {min: 50 dB, mode: troposcatter, loop: rf, rsl: -40 dBm}
        - {min: 55 dB, mode: line-of-sight, loop: rf, rsl: -40 dBm}
      baseband_response: {within: 0.5 dB, band: [12.3 kHz, 552 kHz]}
      spurious_suppression: {min: 60 dB}
      frequency_error: {within: 0.002 %}
      fm_threshold:
        - {max: -97.5 dBm, mode: troposcatter, channels: 24}
        - {max: -94.5 dBm, mode: troposcatter, channels: 60}
        - {max: -92.5 dBm, mode: troposcatter, channels: 120}
      noise_figure: {max: 10.5 dB}

  AN/GRC-147:
    source: *table
    noise_figure: 12 dB
    threshold: -85 dBm
    if_bandwidth: 10 MHz
    if_frequency: 70 MHz
    limits:
      link_ccir_npr: {min: 40 dB, channels: 12}
      spurious_suppression: {min: 80 dB}
      frequency_error: {within: 0.007 %}
      vswr: {max: "1.2:1"}
      output_power: {min: 1 W}
      fm_threshold: {max: -85 dBm}
      noise_figure: {max: 12 dB}

  Siemens FM/8000:
    # Named as in Table E-12; the heading of its column is damaged.
    source: *table
    power: 2 W
    noise_figure: 12 dB
    threshold: -78.73 dBm
    if_bandwidth: 7 MHz
    if_frequency: 70 MHz
    limits:
      output_power: {min: 0.5 W}
      fm_threshold: {max: -78.73 dBm}
      noise_figure: {max: 12 dB}

  REL-2600: &rel-2600
    # Without a tunnel diode amplifier. The deviation is from Figure E-44. Left out: the power.
    source: *table
    deviation: 140 kHz
    noise_figure: 8 dB
    threshold: -89 dBm
    if_bandwidth: 3 MHz
    if_frequency: 70 MHz
    limits: &rel-2600-limits
      spurious_suppression: {min: 80 dB}
      fm_threshold: {max: -89 dBm}
      noise_figure: {max: 8 dB}
      if_bandwidth: {min: 2.7 MHz, max: 3.3 MHz}

  REL-2600 with TDA:
    <<: *rel-2600
    noise_figure: 5 dB
    threshold: -95.27 dBm
    limits: {<<: *rel-2600-limits, fm_threshold: {max: -95.27 dBm}, noise_figure: {max: 5 dB}}

  AN/GRC-66: &grc-66
    # Without a parametric amplifier. Left out: the thresholds (damaged), and the NPR, power and IF
    # figures, which depend on how a set is fitted.
    source: *table
    noise_figure: 12 dB
    limits: &grc-66-limits
      spurious_suppression: {min: 80 dB}
      vswr: {max: "1.5:1"}
      noise_figure: {max: 12 dB}

  AN/GRC-66 with parametric amplifier:
    <<: *grc-66
    noise_figure: 5 dB
    limits: {<<: *grc-66-limits, noise_figure: {max: 5 dB}}
