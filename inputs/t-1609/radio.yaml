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

spurious_emissions:
  a:
    date: 1975-06-03
    readings:
      - transmitter: 1
        floor: -62 dBm
        signals: [{frequency: 1795 MHz, level: -54 dBm, remark: Mixer product}]
      - {transmitter: 2, floor: -62 dBm}
  b:
    date: 1975-06-03
    readings:
      - transmitter: 1
        floor: -62 dBm
        signals: [{frequency: 1910 MHz, level: -56 dBm, remark: Mixer product}]
      - {transmitter: 2, floor: -62 dBm}

transmitter_frequency:
  a:
    date: 1975-06-03
    readings:
      - {transmitter: 1, frequency: 1725.0004 MHz}
      - {transmitter: 2, frequency: 1764.9994 MHz}
  b:
    date: 1975-06-03
    readings:
      - {transmitter: 1, frequency: 1840.0000 MHz}
      - {transmitter: 2, frequency: 1879.9991 MHz}

deviation:
  a:
    date: 1975-06-03
    readings:
      - transmitter: 1
        dropout: {tone: 182 kHz, level: 6.8 dBm0}
        linearity:
          - {tone: 50 kHz, level: -0.9 dBm0}
          - {tone: 100 kHz, level: 4.2 dBm0}
          - {tone: 250 kHz, level: 7.0 dBm0}
      - transmitter: 2
        dropout: {tone: 182 kHz, level: 6.9 dBm0}
        linearity:
          - {tone: 50 kHz, level: -0.8 dBm0}
          - {tone: 100 kHz, level: 4.3 dBm0}
          - {tone: 250 kHz, level: 7.2 dBm0}
  b:
    date: 1975-06-03
    readings:
      - transmitter: 1
        dropout: {tone: 182 kHz, level: 6.9 dBm0}
        linearity:
          - {tone: 50 kHz, level: -0.8 dBm0}
          - {tone: 100 kHz, level: 4.3 dBm0}
          - {tone: 250 kHz, level: 7.2 dBm0}
      - transmitter: 2
        dropout: {tone: 182 kHz, level: 6.8 dBm0}
        linearity:
          - {tone: 50 kHz, level: -0.9 dBm0}
          - {tone: 100 kHz, level: 4.2 dBm0}
          - {tone: 250 kHz, level: 7.1 dBm0}

vswr:
  a:
    date: 1975-06-03
    readings:
      - {line: Dish 1, antenna_vswr: 1.17, sweep: radio/vswr-a-dish-1.csv}
      - {line: Dish 2, antenna_vswr: 1.14, sweep: radio/vswr-a-dish-2.csv}
  b:
    date: 1975-06-03
    readings:
      - {line: Dish 1, antenna_vswr: 1.14, sweep: radio/vswr-b-dish-1.csv}
      - {line: Dish 2, antenna_vswr: 1.14, sweep: radio/vswr-b-dish-2.csv}

amplifier_bandwidth:
  a:
    date: 1975-06-04
    readings:
      - {transmitter: 1, stage: exciter, sweep: radio/exciter-a-tx-1.csv}
      - {transmitter: 1, stage: amplifier, sweep: radio/amplifier-a-tx-1.csv}
      - {transmitter: 2, stage: exciter, sweep: radio/exciter-a-tx-2.csv}
      - {transmitter: 2, stage: amplifier, sweep: radio/amplifier-a-tx-2.csv}
  b:
    date: 1975-06-04
    readings:
      - {transmitter: 1, stage: exciter, sweep: radio/exciter-b-tx-1.csv}
      - {transmitter: 1, stage: amplifier, sweep: radio/amplifier-b-tx-1.csv}
      - {transmitter: 2, stage: exciter, sweep: radio/exciter-b-tx-2.csv}
      - {transmitter: 2, stage: amplifier, sweep: radio/amplifier-b-tx-2.csv}

preamplifier:
  a:
    date: 1975-06-04
    readings:
      - {receiver: 1, noise_figure: 5.5 dB, sweep: radio/preamplifier-a-rx-1.csv}
      - {receiver: 2, noise_figure: 5.2 dB, sweep: radio/preamplifier-a-rx-2.csv}
      - {receiver: 3, noise_figure: 5.7 dB, sweep: radio/preamplifier-a-rx-3.csv}
      - {receiver: 4, noise_figure: 5.4 dB, sweep: radio/preamplifier-a-rx-4.csv}
  b:
    date: 1975-06-04
    readings:
      - {receiver: 1, noise_figure: 5.3 dB, sweep: radio/preamplifier-b-rx-1.csv}
      - {receiver: 2, noise_figure: 5.6 dB, sweep: radio/preamplifier-b-rx-2.csv}
      - {receiver: 3, noise_figure: 5.4 dB, sweep: radio/preamplifier-b-rx-3.csv}
      - {receiver: 4, noise_figure: 5.8 dB, sweep: radio/preamplifier-b-rx-4.csv}

noise_figure:
  a:
    date: 1975-06-04
    readings:
      - {receiver: 1, excess_noise: 15.2 dB, y_factor: 6.27 dB}
      - {receiver: 2, excess_noise: 15.2 dB, y_factor: 6.50 dB}
      - {receiver: 3, excess_noise: 15.2 dB, y_factor: 6.12 dB}
      - {receiver: 4, excess_noise: 15.2 dB, y_factor: 6.35 dB}
  b:
    date: 1975-06-04
    readings:
      - {receiver: 1, excess_noise: 15.2 dB, y_factor: 6.42 dB}
      - {receiver: 2, excess_noise: 15.2 dB, y_factor: 6.19 dB}
      - {receiver: 3, excess_noise: 15.2 dB, y_factor: 6.35 dB}
      - {receiver: 4, excess_noise: 15.2 dB, y_factor: 6.04 dB}

local_oscillator:
  a:
    date: 1975-06-04
    readings:
      - {receiver: 1, nominal: 1770 MHz, frequency: 1770.0007 MHz}
      - {receiver: 2, nominal: 1810 MHz, frequency: 1809.9990 MHz}
      - {receiver: 3, nominal: 1770 MHz, frequency: 1769.9993 MHz}
      - {receiver: 4, nominal: 1810 MHz, frequency: 1809.9995 MHz}
  b:
    date: 1975-06-04
    readings:
      - {receiver: 1, nominal: 1655 MHz, frequency: 1655.0010 MHz}
      - {receiver: 2, nominal: 1695 MHz, frequency: 1695.0010 MHz}
      - {receiver: 3, nominal: 1655 MHz, frequency: 1654.9996 MHz}
      - {receiver: 4, nominal: 1695 MHz, frequency: 1694.9997 MHz}

if_bandpass:
  a:
    date: 1975-06-04
    readings:
      - {receiver: 1, sweep: radio/if-a-rx-1.csv}
      - {receiver: 2, sweep: radio/if-a-rx-2.csv}
      - {receiver: 3, sweep: radio/if-a-rx-3.csv}
      - {receiver: 4, sweep: radio/if-a-rx-4.csv}
  b:
    date: 1975-06-04
    readings:
      - {receiver: 1, sweep: radio/if-b-rx-1.csv}
      - {receiver: 2, sweep: radio/if-b-rx-2.csv}
      - {receiver: 3, sweep: radio/if-b-rx-3.csv}
      - {receiver: 4, sweep: radio/if-b-rx-4.csv}

discriminator:
  a:
    date: 1975-06-04
    readings:
      - {receiver: 1, sweep: radio/discriminator-a-rx-1.csv}
      - {receiver: 2, sweep: radio/discriminator-a-rx-2.csv}
      - {receiver: 3, sweep: radio/discriminator-a-rx-3.csv}
      - {receiver: 4, sweep: radio/discriminator-a-rx-4.csv}
  b:
    date: 1975-06-04
    readings:
      - {receiver: 1, sweep: radio/discriminator-b-rx-1.csv}
      - {receiver: 2, sweep: radio/discriminator-b-rx-2.csv}
      - {receiver: 3, sweep: radio/discriminator-b-rx-3.csv}
      - {receiver: 4, sweep: radio/discriminator-b-rx-4.csv}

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

combiner:
  a:
    date: 1975-06-05
    readings:
      - {receiver: 1, sweep: radio/combiner-a-rx-1.csv}
      - {receiver: 2, sweep: radio/combiner-a-rx-2.csv}
      - {receiver: 3, sweep: radio/combiner-a-rx-3.csv}
      - {receiver: 4, sweep: radio/combiner-a-rx-4.csv}
  b:
    date: 1975-06-05
    readings:
      - {receiver: 1, sweep: radio/combiner-b-rx-1.csv}
      - {receiver: 2, sweep: radio/combiner-b-rx-2.csv}
      - {receiver: 3, sweep: radio/combiner-b-rx-3.csv}
      - {receiver: 4, sweep: radio/combiner-b-rx-4.csv}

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

baseband_response:
  a:
    date: 1975-06-08
    readings:
      - {transmitter: 1, receiver: 1, level_out: -15 dBm, sweep: radio/response-a-tx-1-rx-1.csv}
      - {transmitter: 2, receiver: 2, level_out: -15 dBm, sweep: radio/response-a-tx-2-rx-2.csv}
      - {transmitter: 1, receiver: 3, level_out: -15 dBm, sweep: radio/response-a-tx-1-rx-3.csv}
      - {transmitter: 2, receiver: 4, level_out: -15 dBm, sweep: radio/response-a-tx-2-rx-4.csv}
  b:
    date: 1975-06-08
    readings:
      - {transmitter: 1, receiver: 1, level_out: -15 dBm, sweep: radio/response-b-tx-1-rx-1.csv}
      - {transmitter: 2, receiver: 2, level_out: -15 dBm, sweep: radio/response-b-tx-2-rx-2.csv}
      - {transmitter: 1, receiver: 3, level_out: -15 dBm, sweep: radio/response-b-tx-1-rx-3.csv}
      - {transmitter: 2, receiver: 4, level_out: -15 dBm, sweep: radio/response-b-tx-2-rx-4.csv}

baseband_sweep:
  a:
    date: 1975-06-08
    readings:
      - {direction: transmit, floor: -85 dBm0}
      - direction: receive
        floor: -85 dBm0
        signals: [{frequency: 108 kHz, level: -77 dBm0, source: Carrier leak}]
  b:
    date: 1975-06-08
    readings:
      - {direction: transmit, floor: -85 dBm0}
      - direction: receive
        floor: -85 dBm0
        signals: [{frequency: 156 kHz, level: -79 dBm0, source: Carrier leak}]
