# The quadruple diversity troposcatter link of CCP 702-1, Figures B-3 to B-9.
# Values that the worksheets print are as printed. Those marked "illustrative" are made up.
format: 1
id: T-1609
illustrative: >-
  The path, antennas, lines and radio figures are those of the worksheets in CCP 702-1, Appendix B.
  The frequency plan, the coordinates, the station particulars and all test readings were made up.

report:
  organisation: Technical Evaluation Detachment
  marking: SAMPLE REPORT

path:
  mode: troposcatter
  length: 170.22 km

diversity: {order: 4, type: Space and frequency}

baseband:
  channels: 72
  low: 12 kHz
  high: 300 kHz
  loading: ccir-two-thirds
  emphasis: ccir
  slots: {low: 40 kHz, mid: 152 kHz, high: 270 kHz} # illustrative

prediction:
  noise_allocation: 1203.9 pWC0
  entered:
    # Read from graphs by the handbook's authors. Take them out to see tepc's own estimates.
    coupling_loss: 2.5 dB
    multipath_ratio: 61.7 dB

stations:
  a: {include: takhli.yaml}
  b: {include: phitsanuloke.yaml}

evaluation: {include: evaluation.yaml}
