# The T-1 recordings: 72 hours on one logger at each station. All of it is illustrative.

noise_recording:
  a: {date: 1975-06-09, readings: {log: logs/takhli.csv, column: noise}}
  b: {date: 1975-06-09, readings: {log: logs/phitsanuloke.csv, column: noise}}

rsl:
  a:
    date: 1975-06-09
    readings:
      - {receiver: 1, log: logs/takhli.csv, column: RSL 1}
      - {receiver: 2, log: logs/takhli.csv, column: RSL 2}
      - {receiver: 3, log: logs/takhli.csv, column: RSL 3}
      - {receiver: 4, log: logs/takhli.csv, column: RSL 4}
  b:
    date: 1975-06-09
    readings:
      - {receiver: 1, log: logs/phitsanuloke.csv, column: RSL 1}
      - {receiver: 2, log: logs/phitsanuloke.csv, column: RSL 2}
      - {receiver: 3, log: logs/phitsanuloke.csv, column: RSL 3}
      - {receiver: 4, log: logs/phitsanuloke.csv, column: RSL 4}

loading_recording:
  a: {date: 1975-06-09, readings: {log: logs/takhli.csv, column: loading}}
  b: {date: 1975-06-09, readings: {log: logs/phitsanuloke.csv, column: loading}}

jitter_recording:
  a: {date: 1975-06-09, readings: {log: logs/takhli.csv, column: jitter, hits: 3}}
  b: {date: 1975-06-09, readings: {log: logs/phitsanuloke.csv, column: jitter, hits: 5}}

tone_stability:
  a: {date: 1975-06-09, readings: {log: logs/takhli.csv, column: tone}}
  b: {date: 1975-06-09, readings: {log: logs/phitsanuloke.csv, column: tone}}
