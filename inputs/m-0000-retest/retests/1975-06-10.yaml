# Illustrative: the handbook has no retest.
format: 1
date: 1975-06-10
reason: New klystrons were installed in both transmitters at Station B.

tests:
  transmitter_power:
    b:
      date: 1975-06-06
      readings:
        - {transmitter: A, power: 1.02 W}
        - {transmitter: B, power: 0.97 W}
    comment: With new klystrons, both transmitters at Station B give about their rated 1 W.
  rsl:
    a:
      date: 1975-06-07
      readings: [{receiver: A, log: ../logs/station-a.csv}]
    comment: >-
      The median at Station A rose by as much as the power at Station B did. The level still swings
      in the wind, since the antenna support has not been braced.

# The text that rested on the earlier readings.
confirm: [7.0a, 7.0b, general, remarks, equipment_remarks, noise_note]
withdraw: [rsl] # the remark on the earlier recording
rewrite:
  6.0a: >-
    The signal at Station A is now close to its predicted level. The link will reach its potential
    only when the radios and the multiplex have also been aligned.
  7.0k: >-
    Log each klystron’s installation date, power and activity at every site, and replace it at the
    life that the manufacturer gives.
