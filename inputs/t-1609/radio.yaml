# The radio series. Every reading is illustrative: made up to suit the link's prediction.

transmitter_power:
  a:
    date: 1975-06-03
    readings:
      - {transmitter: 1, power: 20.3 mW, coupling: 50 dB}
      - {transmitter: 2, power: 19.7 mW, coupling: 50 dB}
  b:
    date: 1975-06-03
    readings:
      - {transmitter: 1, power: 19.9 mW, coupling: 50 dB}
      - {transmitter: 2, power: 20.5 mW, coupling: 50 dB}

quieting:
  a:
    date: 1975-06-05
    readings:
      - {receiver: 1, sweep: radio/quieting-a-rx-1.csv}
      - {receiver: 2, sweep: radio/quieting-a-rx-2.csv}
      - {receiver: 3, sweep: radio/quieting-a-rx-3.csv}
      - {receiver: 4, sweep: radio/quieting-a-rx-4.csv}
  b:
    date: 1975-06-05
    readings:
      - {receiver: 1, sweep: radio/quieting-b-rx-1.csv}
      - {receiver: 2, sweep: radio/quieting-b-rx-2.csv}
      - {receiver: 3, sweep: radio/quieting-b-rx-3.csv}
      - {receiver: 4, sweep: radio/quieting-b-rx-4.csv}

equipment_npr:
  a:
    date: 1975-06-06
    readings:
      - {loop: rf, transmitter: 1, receiver: 1, rsl: -40 dBm, sweep: radio/loop-a-tx-1-rx-1.csv}
      - {loop: rf, transmitter: 1, receiver: 2, rsl: -40 dBm,
         npr: {low: 61.5, mid: 60, high: 59.5}, bnr: {low: 71.5, mid: 69.5, high: 69}}
      - {loop: rf, transmitter: 1, receiver: 3, rsl: -40 dBm,
         npr: {low: 61.5, mid: 60, high: 59.5}, bnr: {low: 71.5, mid: 69.5, high: 68.5}}
      - {loop: rf, transmitter: 1, receiver: 4, rsl: -40 dBm,
         npr: {low: 61.5, mid: 61, high: 59}, bnr: {low: 71.5, mid: 69.5, high: 69}}
      - {loop: rf, transmitter: 2, receiver: 1, rsl: -40 dBm,
         npr: {low: 61, mid: 60, high: 59}, bnr: {low: 71.5, mid: 69.5, high: 69}}
      - {loop: rf, transmitter: 2, receiver: 2, rsl: -40 dBm, sweep: radio/loop-a-tx-2-rx-2.csv}
      - {loop: rf, transmitter: 2, receiver: 3, rsl: -40 dBm,
         npr: {low: 62, mid: 60.5, high: 59}, bnr: {low: 71.5, mid: 69.5, high: 68.5}}
      - {loop: rf, transmitter: 2, receiver: 4, rsl: -40 dBm,
         npr: {low: 62, mid: 60.5, high: 59.5}, bnr: {low: 71.5, mid: 69.5, high: 69}}
      - {loop: if, transmitter: 1, receiver: 1,
         npr: {low: 63, mid: 62, high: 60.5}, bnr: {low: 72, mid: 72, high: 71.5}}
      - {loop: if, transmitter: 2, receiver: 2,
         npr: {low: 63, mid: 62, high: 61}, bnr: {low: 72, mid: 72, high: 71.5}}
      - {loop: if, transmitter: 1, receiver: 3,
         npr: {low: 63, mid: 62, high: 61.5}, bnr: {low: 72, mid: 72, high: 71.5}}
      - {loop: if, transmitter: 2, receiver: 4,
         npr: {low: 63, mid: 62.5, high: 60.5}, bnr: {low: 72, mid: 72, high: 71.5}}
  b:
    date: 1975-06-06
    readings:
      - {loop: rf, transmitter: 1, receiver: 1, rsl: -40 dBm, sweep: radio/loop-b-tx-1-rx-1.csv}
      - {loop: rf, transmitter: 1, receiver: 2, rsl: -40 dBm,
         npr: {low: 62, mid: 60.5, high: 59}, bnr: {low: 71.5, mid: 69.5, high: 69}}
      - {loop: rf, transmitter: 1, receiver: 3, rsl: -40 dBm,
         npr: {low: 61.5, mid: 60.5, high: 59.5}, bnr: {low: 71.5, mid: 69.5, high: 69}}
      - {loop: rf, transmitter: 1, receiver: 4, rsl: -40 dBm,
         npr: {low: 61.5, mid: 61, high: 60}, bnr: {low: 71.5, mid: 69.5, high: 68.5}}
      - {loop: rf, transmitter: 2, receiver: 1, rsl: -40 dBm,
         npr: {low: 61.5, mid: 60.5, high: 59.5}, bnr: {low: 71.5, mid: 69.5, high: 69}}
      - {loop: rf, transmitter: 2, receiver: 2, rsl: -40 dBm, sweep: radio/loop-b-tx-2-rx-2.csv}
      - {loop: rf, transmitter: 2, receiver: 3, rsl: -40 dBm,
         npr: {low: 61, mid: 61, high: 59}, bnr: {low: 71.5, mid: 69.5, high: 69}}
      - {loop: rf, transmitter: 2, receiver: 4, rsl: -40 dBm,
         npr: {low: 62, mid: 60, high: 59.5}, bnr: {low: 71.5, mid: 69.5, high: 68.5}}
      - {loop: if, transmitter: 1, receiver: 1,
         npr: {low: 63, mid: 62, high: 60.5}, bnr: {low: 72, mid: 72, high: 71.5}}
      - {loop: if, transmitter: 2, receiver: 2,
         npr: {low: 63, mid: 62, high: 61}, bnr: {low: 72, mid: 72, high: 71.5}}
      - {loop: if, transmitter: 1, receiver: 3,
         npr: {low: 63, mid: 62.5, high: 60.5}, bnr: {low: 72, mid: 72, high: 71.5}}
      - {loop: if, transmitter: 2, receiver: 4,
         npr: {low: 63, mid: 62, high: 61}, bnr: {low: 72, mid: 72, high: 71.5}}

link_npr:
  a:
    date: 1975-06-07
    readings: |
      transmitter, receiver, rsl (dBm), deviation (kHz), transmit_tone (dBm), receive_tone (dBm), receive_level (dBm), sweep
      1, 1,        -46.5, 142, -25, -15, -15.1, radio/npr-a-tx-1-rx-1.csv
      2, 2,        -46.5, 142, -25, -15, -14.9, radio/npr-a-tx-2-rx-2.csv
      1, 3,        -46.5, 142, -25, -15, -14.8, radio/npr-a-tx-1-rx-3.csv
      2, 4,        -46.5, 142, -25, -15, -15.0, radio/npr-a-tx-2-rx-4.csv
      1, combined, -46.5, 142, -25, -15, -14.8, radio/npr-a-tx-1-rx-combined.csv
      2, combined, -46.5, 142, -25, -15, -14.9, radio/npr-a-tx-2-rx-combined.csv
  b:
    date: 1975-06-07
    readings: |
      transmitter, receiver, rsl (dBm), deviation (kHz), transmit_tone (dBm), receive_tone (dBm), receive_level (dBm), sweep
      1, 1,        -46.5, 142, -25, -15, -14.8, radio/npr-b-tx-1-rx-1.csv
      2, 2,        -46.5, 142, -25, -15, -15.0, radio/npr-b-tx-2-rx-2.csv
      1, 3,        -46.5, 142, -25, -15, -14.8, radio/npr-b-tx-1-rx-3.csv
      2, 4,        -46.5, 142, -25, -15, -14.9, radio/npr-b-tx-2-rx-4.csv
      1, combined, -46.5, 142, -25, -15, -15.0, radio/npr-b-tx-1-rx-combined.csv
      2, combined, -46.5, 142, -25, -15, -15.1, radio/npr-b-tx-2-rx-combined.csv
