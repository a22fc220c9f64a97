# A link to start from. Put in your own values, delete what you do not need, and run
#     tepc check FOLDER    for errors and verdicts
#     tepc build FOLDER    for the documents
# Write each quantity with its unit, in whichever unit you have it. Only format, id and the
# stations' names are required. `tepc new DIR --example m-0000` shows every test.
format: 1
id: M-0001

# Delete this line once the values are your own. While it stands, every page says so.
illustrative: All values in this starter link are made up.

report:
  organisation: [Your organization, Your department]
  paper: letter # or a4
  # logo: logo.png
  # marking: FOR INTERNAL USE

path:
  mode: line-of-sight
  length: 30 km

stations:
  a: # FROM, and Volume II
    name: North Hill
    radio: &radio
      type: Your radio # or a name from the catalogue alone, as in `radio: AN/FRC-109`
      power: 1 W
      threshold: -80 dBm
      limits:
        output_power: {min: 29 dBm, source: Radio data sheet}
    antenna: {diameter: 1.8 m, height: 25 m}
    lines: [{name: Main, type: WR-137, length: 30 m, loss: 2 dB}]
    transmitters: [{name: A, frequency: 7200 MHz}]
    receivers: [{name: A, frequency: 7360 MHz}]
  b: # TO, and Volume III
    name: South Ridge
    radio: *radio # the same as above
    antenna: {diameter: 1.8 m, height: 20 m}
    lines: [{name: Main, type: WR-137, length: 25 m, loss: 1.7 dB}]
    transmitters: [{name: A, frequency: 7360 MHz}]
    receivers: [{name: A, frequency: 7200 MHz}]

# Without `evaluation` you get the prediction alone, to take to the site.
evaluation:
  start: 2026-03-02
  end: 2026-03-06
  scope: [rsl, transmitter_power, vswr] # delete this to call for every test of the handbook

  tests:
    transmitter_power:
      a: [{transmitter: A, power: 30.1 dBm}]
      b: [{transmitter: A, power: 0.93 W}]
      comment: Both were read at the waveguide flange.
    vswr:
      a: [{line: Main, vswr: 1.04}]
      b: [{line: Main, return_loss: 33 dB}]
    rsl:
      # From a recorder's log: [{receiver: A, log: north.csv}]
      a: [{receiver: A, median: -34.8 dBm, duration: 72 h}]
      b: [{receiver: A, median: -34.1 dBm, duration: 72 h}]

  # Every page is marked DRAFT until the placeholders here and above are replaced.
  conclusions:
    - Write your conclusions here.
  recommendations:
    - text: Write each recommendation here.
      about: [b.transmitter_power] # the results that it rests on
      # priority: High
      # owner: Site supervisor
      # due: 2026-04-30
