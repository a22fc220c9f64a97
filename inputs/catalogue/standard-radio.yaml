# The MIL-STD column and the design objectives of Table E-13.
# Two objectives depend on the link's own deviation, and are worked out by their tests: the RF
# bandwidth of T-31, and the span over which the discriminator of T-39 is judged.
standard:
  source: MIL-STD, CCP 702-1 Table E-13
  limits:
    equipment_npr: {min: 55 dB, loading: design} # paragraph C-4c and Figure D-6
    link_npr: {min: 55 dB, loading: dca} # paragraph D-2g
    baseband_response: {within: 0.5 dB}
    orderwire_response: {within: 1 dB}
    spurious_level: {max: -50 dBm}
    extraneous_level: {max: -70 dBm0, source: CCP 702-1 paragraph 3-3b(15) and Table E-13}
    frequency_error: {within: 0.0001 %}
    oscillator_error: {within: 0.0001 %}
    vswr: {max: "1.05:1"}
    antenna_vswr:
      - {max: "1.08:1", mode: line-of-sight}
      - {max: "1.11:1", mode: troposcatter}
    noise_figure:
      - {max: 12 dB, mode: line-of-sight}
      - {max: 5 dB, mode: troposcatter}
    discriminator_nonlinearity: {max: 1 %}
