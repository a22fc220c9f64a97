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
