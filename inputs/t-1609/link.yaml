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
  # Figure B-3 prints the first effective height as 750 ft, but works with 705 ft.
  a: {horizon_distance: 18.2 mi, horizon_elevation: 608 ft, effective_height: 705 ft}
  b: {horizon_distance: 6.5 mi, horizon_elevation: 201 ft, effective_height: 80 ft}
  climate: maritime-subtropical-overland
  sea_level_refractivity: 362
  surface_refractivity: 360 # as on the sheet; left out, the two horizons give 357.3
  ground: good
  entered: # the sheet's readings of graphs; left out, the estimates give 0.1 dB less loss
    absorption: 0.85 dB
    frequency_gain: 0.4 dB

diversity: {order: 4, type: Space and frequency}

baseband:
  channels: 72
  low: 12 kHz
  high: 300 kHz
  loading: ccir-two-thirds
  emphasis: ccir
  slots: {low: 40 kHz, mid: 152 kHz, high: 270 kHz} # illustrative

schedule: V2 # illustrative
limits:
  channel_noise: {max: 30.8 dBrnC0, source: "DCA allocation, CCP 702-1 Figure B-9"}
  noise_figure: {max: 10.5 dB, source: "the link’s design, CCP 702-1 Figure B-9"}
  vswr: {max: "1.13:1", source: &feeders "the link’s design, CCP 702-1 Figure B-6"}
  antenna_vswr: {max: "1.2:1", source: *feeders}
  level_deviation: &tolerance {within: 1 dB, source: an illustrative tolerance}
  pilot_deviation: *tolerance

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
