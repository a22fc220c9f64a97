# The Sample TEP Report of CCP 702-1, Appendix A.
# Values that the appendix prints are as printed. Those marked "illustrative" are made up.
format: 1
id: M-0000
illustrative: >-
  The values that CCP 702-1 prints in its sample report are used as printed. Every other reading and
  particular, and each test that the sample does not report, was made up.

report:
  organisation:
    - Department of the Army
    - 6th Signal Command
    - Technical Evaluation Detachment
    - Box 3, APO SF 96263
  marking: SAMPLE REPORT

path:
  mode: line-of-sight
  length: 32.87 mi

diversity: {order: 1}
remarks: The transmitters work as a hot standby pair.
equipment_remarks: >-
  Station A drops no channels. It passes the group of 12 from Station B through to Station C,
  where the voice channel tests for this end were made.

baseband:
  channels: 300
  low: 60 kHz
  high: 1300 kHz
  loading: dca
  emphasis: ccir # illustrative
  slots: {low: 70 kHz, mid: 534 kHz, high: 1002 kHz}

limits:
  channel_noise: {max: 27 dBrnC0, source: DCAC 300-175-9}
  frequency_offset: {within: 150 kHz, source: DCA objective}
  oscillator_error: {within: 0.02 %, source: DCA requirement}
  level_deviation: {within: 1 dB, source: an illustrative tolerance}

prediction:
  entered:
    rsl: -34.5 dBm
    npr: 54.2 dB
    radio_noise: 204.8 pWC0
    multiplex_noise: 338.3 pWC0

stations:
  a: {include: station-a.yaml}
  b: {include: station-b.yaml}

evaluation: {include: evaluation.yaml}
