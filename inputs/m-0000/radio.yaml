# The radio series. Values are those of CCP 702-1, Appendix A, unless marked illustrative.

transmitter_power:
  a:
    date: 1975-04-24
    readings:
      - {transmitter: A, power: 0.776 W}
      - {transmitter: B, power: 1.349 W}
  b:
    date: 1975-04-24
    readings:
      - {transmitter: A, power: 0.372 W}
      - {transmitter: B, power: 0.501 W} # illustrative: the appendix says only that it is low
  comment: >-
    The “A” transmitter at Station B needs a new klystron at once. The “B” transmitter can wait for
    the next scheduled maintenance.

spurious_emissions:
  # The readings are illustrative, made to agree with paragraph 2.14.
  a:
    date: 1975-04-23
    readings:
      - transmitter: A
        floor: -75 dBm
        signals: [{frequency: 7200.5 MHz, level: -66 dBm}]
      - transmitter: B
        floor: -75 dBm
        signals: [{frequency: 7160.5 MHz, level: -63 dBm}]
  b:
    date: 1975-04-23
    readings:
      - transmitter: A
        floor: -75 dBm
        signals: [{frequency: 7327.5 MHz, level: -68 dBm}]
      - transmitter: B
        floor: -75 dBm
        signals: [{frequency: 7373.5 MHz, level: -65 dBm}]

transmitter_frequency:
  # The readings are illustrative, made to agree with paragraph 2.15.
  a:
    date: 1975-04-23
    readings:
      - {transmitter: A, frequency: 7182.562 MHz}
      - {transmitter: B, frequency: 7182.091 MHz}
  b:
    date: 1975-04-23
    readings:
      - {transmitter: A, frequency: 7343.031 MHz}
      - {transmitter: B, frequency: 7342.405 MHz}

deviation:
  a:
    date: 1975-04-23
    readings:
      - {transmitter: A, found: 214.3 kHz, adjusted: 200 kHz}
      - {transmitter: B, found: 229.6 kHz, adjusted: 200 kHz}
  b:
    date: 1975-04-23
    readings:
      - {transmitter: A, found: 178 kHz, adjusted: 200 kHz}
      - {transmitter: B, found: 176 kHz, adjusted: 200 kHz}
  comment: >-
    The teams reset all four modulators. Carrier dropout checks of their linearity showed only
    small differences from the calculated levels.

vswr:
  # The readings are illustrative, made to agree with paragraph 2.17.
  a:
    date: 1975-04-24
    readings:
      - {line: Main, sweep: radio/vswr-a.csv}
  b:
    date: 1975-04-24
    readings:
      - {line: Main, sweep: radio/vswr-b.csv}
  comment: These are usual figures for waveguide systems of this kind.

amplifier_bandwidth:
  not_applicable: Each klystron feeds the waveguide directly, with no exciter or power amplifier.

noise_figure:
  omitted: The teams had no noise source for this band.

local_oscillator:
  # The readings are illustrative, made to agree with paragraph 2.19.
  a:
    date: 1975-04-25
    readings:
      - {receiver: A, intermediate: 70.12 MHz, side: above}
      - {receiver: B, intermediate: 70.87 MHz, side: above}
  omitted: The oscillator cannot be counted directly, and the indirect method was tried only at Station A.
  comment: >-
    The readings were nearly the same with the AFC on and off. The method is a relative one, and
    does not give the oscillator’s true frequency.

if_bandpass:
  omitted: The teams lacked the subminiature connectors for the IF amplifier’s output.

discriminator:
  # The readings are illustrative, made to agree with paragraph 2.20.
  a:
    date: 1975-04-25
    readings:
      - {receiver: A, sweep: radio/discriminator-a-rx-a.csv}
      - {receiver: B, sweep: radio/discriminator-a-rx-b.csv}
  b:
    date: 1975-04-25
    readings:
      - {receiver: A, sweep: radio/discriminator-b-rx-a.csv}
      - {receiver: B, sweep: radio/discriminator-b-rx-b.csv}
  comment: >-
    The slight curvature at Station B may lie in the HP 410C voltmeter, which is too coarse for
    this test. The O&M command should repeat it with a link analyzer such as the HP 3701.

quieting:
  # The sweeps are illustrative, made to give the thresholds of paragraph 2.18.
  a:
    date: 1975-04-25
    readings:
      - {receiver: A, sweep: radio/quieting-a-rx-a.csv}
      - {receiver: B, sweep: radio/quieting-a-rx-b.csv}
  b:
    date: 1975-04-25
    remarks: The RF generator’s own noise masks the low slot above −75 dBm, and the others above −45 dBm.
    readings:
      - {receiver: A, slot: mid, sweep: radio/quieting-b-rx-a.csv}
      - {receiver: B, slot: mid, sweep: radio/quieting-b-rx-b.csv}
  comment: >-
    The curves at Station A are typical of the type. Those at Station B level out early, above all
    in the 70 kHz slot, because the Alfred 650 generator is itself noisy; below −75 dBm they can be
    trusted. The “B” receiver at Station B is a little low in IF gain.

equipment_npr:
  omitted: The radios have no test points for an RF or IF loopback.

link_npr:
  # The rows at 14.8 dBm0 for A to A, B to B and A to combined are Tables III and IV. All else
  # is illustrative. A ratio too low to be read is left empty.
  a:
    date: 1975-04-28
    omitted: The high slot was read at 1002 kHz, for which the manufacturer gives no figure.
    readings: |
      transmitter, receiver, rsl (dBm), deviation (kHz), sweep
      A,           A,        -39.3,     200,             radio/npr-a-tx-a-rx-a.csv
      A,           B,        -39.3,     200,             radio/npr-a-tx-a-rx-b.csv
      A,           combined, -39.3,     200,             radio/npr-a-tx-a-rx-combined.csv
      B,           A,        -38.0,     200,             radio/npr-a-tx-b-rx-a.csv
      B,           B,        -38.0,     200,             radio/npr-a-tx-b-rx-b.csv
      B,           combined, -38.0,     200,             radio/npr-a-tx-b-rx-combined.csv
  b:
    date: 1975-04-28
    omitted: >-
      The high slot was read at 1002 kHz, for which the manufacturer gives no figure, and some
      ratios were too low to read at DCA loading.
    readings: |
      transmitter, receiver, rsl (dBm), deviation (kHz), sweep
      A,           A,        -39.5,     200,             radio/npr-b-tx-a-rx-a.csv
      A,           B,        -39.5,     200,             radio/npr-b-tx-a-rx-b.csv
      A,           combined, -39.5,     200,             radio/npr-b-tx-a-rx-combined.csv
      B,           A,        -37.1,     200,             radio/npr-b-tx-b-rx-a.csv
      B,           B,        -37.1,     200,             radio/npr-b-tx-b-rx-b.csv
      B,           combined, -37.1,     200,             radio/npr-b-tx-b-rx-combined.csv
  comment: >-
    The test set can load only 240 of the 300 channels for which the radios are designed. The
    link’s NPR is very poor. At Station A the curves reach normal peaks, but at loadings well under
    the CCIR and DCA levels; at Station B every slot of every combination is poor even at today’s
    traffic. Since the BNRs are normal, the likely causes are klystron linearity and receiver
    equalization.

baseband_response:
  # The readings are illustrative, made to agree with paragraph 2.13.
  a:
    date: 1975-04-26
    readings:
      - {transmitter: A, receiver: A, level_out: -15 dBm, sweep: radio/response-a-tx-a-rx-a.csv}
      - {transmitter: A, receiver: B, level_out: -15 dBm, sweep: radio/response-a-tx-a-rx-b.csv}
      - {transmitter: B, receiver: A, level_out: -15 dBm, sweep: radio/response-a-tx-b-rx-a.csv}
      - {transmitter: B, receiver: B, level_out: -15 dBm, sweep: radio/response-a-tx-b-rx-b.csv}
  b:
    date: 1975-04-26
    readings:
      - {transmitter: A, receiver: A, level_out: -15 dBm, sweep: radio/response-b-tx-a-rx-a.csv}
      - {transmitter: A, receiver: B, level_out: -15 dBm, sweep: radio/response-b-tx-a-rx-b.csv}
      - {transmitter: B, receiver: A, level_out: -15 dBm, sweep: radio/response-b-tx-b-rx-a.csv}
      - {transmitter: B, receiver: B, level_out: -15 dBm, sweep: radio/response-b-tx-b-rx-b.csv}
  comment: >-
    The transmitters were found strapped so that the baseband was terminated twice. Before these
    readings the teams restrapped the “B” transmitters, and padded the baseband filters to give the
    modulators their proper level. The fault below 100 kHz in the “B” transmitter at Station B
    remains for the O&M command to trace.

baseband_sweep:
  # Illustrative: the appendix does not mention this test.
  a:
    date: 1975-04-26
    readings:
      - {direction: transmit, floor: -80 dBm0}
      - {direction: receive, floor: -80 dBm0}
  b:
    date: 1975-04-26
    readings:
      - {direction: transmit, floor: -80 dBm0}
      - {direction: receive, floor: -80 dBm0}
