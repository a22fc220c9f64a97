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
    The "A" transmitter at Station B needs a new klystron at once. The "B" transmitter can wait for
    the next scheduled maintenance.

quieting:
  # The sweeps are illustrative, made to give the thresholds of paragraph 2.18.
  a:
    date: 1975-04-25
    readings:
      - {receiver: A, sweep: radio/quieting-a-rx-a.csv}
      - {receiver: B, sweep: radio/quieting-a-rx-b.csv}
  b:
    date: 1975-04-25
    remarks: The RF generator's own noise masks the low slot above -75 dBm, and the others above -45 dBm.
    readings:
      - {receiver: A, slot: mid, sweep: radio/quieting-b-rx-a.csv}
      - {receiver: B, slot: mid, sweep: radio/quieting-b-rx-b.csv}
  comment: >-
    The curves at Station A are typical of the type. Those at Station B level out early, above all
    in the 70 kHz slot, because the Alfred 650 generator is itself noisy; below -75 dBm they can be
    trusted. The "B" receiver at Station B is a little low in IF gain.

equipment_npr:
  omitted: The radios have no test points for an RF or IF loopback.

link_npr:
  # The rows at 14.8 dBm0 for A to A, B to B and A to combined are Tables III and IV. All else
  # is illustrative. A ratio too low to be read is left empty.
  a:
    date: 1975-04-28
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
    link's NPR is very poor. At Station A the curves reach normal peaks, but at loadings well under
    the CCIR and DCA levels; at Station B every slot of every combination is poor even at today's
    traffic. Since the BNRs are normal, the likely causes are klystron linearity and receiver
    equalization.
