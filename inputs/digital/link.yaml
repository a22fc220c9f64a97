# A digital hop to start from. Put in your own values, delete what you do not need, and run
#     tepc check FOLDER    for errors and verdicts
#     tepc build FOLDER    for the documents
# Write each quantity with its unit, in whichever unit you have it.
# `tepc new DIR --example digital-retest` shows more tests, the radios' own files and a retest.
format: 1
kind: digital
id: HOP-1

# Delete this line once the values are your own. While it stands, every page says so.
illustrative: All values in this starter link are made up.

report:
  organisation: [Your organisation, Your department]
  paper: a4 # or letter
  # logo: logo.png
  # signatories: [{role: Installer, name: ...}, Customer]

path:
  length: 12 km # or give each station its latitude and longitude
  polarisation: vertical
  # profile: profile.csv # distance and elevation; without one, the path is taken to be clear
  mean_elevation: 120 m # of the ground along the path
  rain_rate: 35 mm/h # exceeded for 0.01 % of the year (ITU-R P.837)
  log_k: -4.6 # these two are from the maps of ITU-R P.530
  dn75: 25

limits: # the contract's; a test without one is held to usual practice
  availability: {min: 99.995 %, source: Contract} # of the most robust mode

stations:
  a:
    name: North Hill
    elevation: 180 m
    antenna: {gain: 39 dBi, height: 25 m} # a radio on its antenna needs no `lines`
    transmitters: [{name: A, frequency: 18.14 GHz}]
    # atpc: yes # if automatic power control is to be on
    radio: &radio
      type: Your radio
      channel_width: 56 MHz
      modes: # from the data sheet
        - {name: QPSK, power: 23 dBm, threshold: -82 dBm, rate: 80 Mbit/s}
        - {name: 64QAM, power: 21 dBm, threshold: -68 dBm, rate: 260 Mbit/s}
        - {name: 256QAM, power: 20 dBm, threshold: -62 dBm, rate: 350 Mbit/s}
        - {name: 1024QAM, power: 19 dBm, threshold: -55 dBm, rate: 440 Mbit/s}
  b:
    name: South Ridge
    elevation: 210 m
    antenna: {gain: 39 dBi, height: 20 m}
    transmitters: [{name: A, frequency: 19.15 GHz}]
    radio: *radio # the same as above

# Without `evaluation` you get the prediction alone, to take to the site.
evaluation:
  start: 2026-03-02
  end: 2026-03-04

  # The first four tests are required. In place of numbers they take the radio's own files:
  #     a: [{walk: north.txt}]       an SNMP walk, for settings, transmit_power and rsl
  #     a: [{records: north.json}]   15-minute records, for rsl and error_soak
  tests:
    settings:
      a: [{tx_frequency: 18140 MHz, channel_width: 56 MHz, highest_mode: 1024QAM}]
      b: [{tx_frequency: 19150 MHz, channel_width: 56 MHz, highest_mode: 1024QAM}]
    transmit_power:
      a: [{power: 19 dBm}]
      b: [{power: 18.5 dBm}]
    rsl: # under the station that receives. To plot it over time: [{log: north.csv}]
      a: [{rsl: -45.1 dBm}]
      b: [{rsl: -43.8 dBm}]
    error_soak:
      a: [{duration: 24 h, es: 0, ses: 0, uas: 0}]
      b: [{duration: 24 h, es: 2, ses: 0, uas: 0}]
    # throughput:
    #   a: [{iperf: iperf3.json}]
    # delay:
    #   a: [{ping: ping.txt}]
    open_items:
      b:
        - {item: 1, description: Label the cable., severity: minor, owner: Installer, due: 2026-03-31}

  # Every page is marked DRAFT until the placeholders here and above are replaced.
  conclusions:
    - Write your conclusions here.
  recommendations:
    - text: Write each recommendation here.
      about: [rsl] # the results that it rests on
      # priority: High
      # owner: Installer
      # due: 2026-04-30
