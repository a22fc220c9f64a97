# The T-1 recordings. The sample report prints only medians: the logs and the tally are
# illustrative, and reduce to those medians.

noise_recording:
  a: {not_applicable: It drops no channels.}
  b:
    date: 1975-04-27
    omitted: The chart recorder’s ink flow failed, which ended the recording early.
    readings: {log: logs/station-b.csv, column: noise} # 18.7 dBrnC0, as in Table IV
  comment: >-
    The link is equipped for 12 channels, but is evaluated at its design capacity of 300. The
    level barely moved while the recorder ran. For the system from Station C to Station B the
    chart gave a median of 19.4 dBrnC0. Spot readings at both ends average 17.5 dBrnC0 without the
    one noisy channel (SG2 GP4 CH2 at Station C), and at this light loading that is the likelier figure.

rsl:
  a:
    date: 1975-04-27
    remarks: The sample report gives this median as −39.4 dBm in its text and −39.3 dBm in Table III.
    readings:
      - {receiver: A, log: logs/station-a.csv, column: RSL A}
      - &standby {receiver: B, not_applicable: "The link has no diversity, so no second path was recorded."}
  b:
    date: 1975-04-27
    omitted: The chart recorder failed after several hours.
    readings:
      - receiver: A
        # Interpolates to the -39.5 dBm of Table IV.
        tally: |
          level (dBm), count
          -38.0,       1
          -38.5,       1
          -39.0,       3
          -39.5,       5
          -40.0,       6
          -40.5,       3
          -41.0,       1
      - *standby
  comment: >-
    At Station A the level swings by up to 5 dB in a moderate wind, because the antenna support
    moves; a high wind could take the link out. Low transmitter power at Station B accounts for
    4.3 dB of the shortfall there (paragraph 2.17). The short recording at Station B agrees well
    with the other direction.

# The sample prints no figure for the three below, but recommends +1 dBm0 for the present traffic.
loading_recording:
  a: {date: 1975-04-27, readings: {log: logs/station-a.csv, column: loading}}
  b: {date: 1975-04-27, readings: {log: logs/station-b.csv, column: loading}}

jitter_recording:
  a: {not_applicable: It drops no channels.}
  b: {date: 1975-04-27, readings: {log: logs/station-b.csv, column: jitter}}

tone_stability:
  a: {not_applicable: It drops no channels.}
  b: {date: 1975-04-27, readings: {log: logs/station-b.csv, column: tone}}
