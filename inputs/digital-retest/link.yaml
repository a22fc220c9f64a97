# An 18 GHz hop that fails its acceptance, since an antenna is off its main beam.
# The file in retests/ gives the readings after the antenna was aligned, with which it passes.
format: 1
kind: digital
id: QH-18
illustrative: The link, its terrain and climate, and all readings and files are made up.

report:
  organisation: [Example Networks, Transmission Engineering]
  paper: a4
  document_number: SAT-QH-18
  signatories: [Commissioning Engineer, Reviewing Engineer, Network Owner]

path:
  profile: profile.csv
  polarisation: vertical
  rain_rate: 32 mm/h
  log_k: -4.5
  dn75: 28
  climate_source: Illustrative values

limits:
  availability: {min: 99.995 %, source: Contract}
  rsl_difference: {within: 3 dB, source: Contract}

stations:
  a:
    name: Quarry Hill
    latitude: 52.1000
    longitude: -2.3000
    elevation: 212 m
    antenna: {diameter: 0.6 m, gain: 39 dBi, height: 24 m}
    transmitters: [{name: A, frequency: 18.14 GHz}]
    primary_power: 230 V mains, with a 48 V rectifier
    standby_power: Battery for 8 h
    radio: &radio
      type: Illustrative 18 GHz radio
      channel_width: 56 MHz
      noise_figure: 5 dB
      modes:
        - {name: QPSK, power: 23 dBm, threshold: -82 dBm, rate: 80 Mbit/s, required_snr: 9 dB}
        - {name: 16QAM, power: 22 dBm, threshold: -75 dBm, rate: 170 Mbit/s, required_snr: 16 dB}
        - {name: 64QAM, power: 21 dBm, threshold: -68 dBm, rate: 260 Mbit/s, required_snr: 23 dB}
        - {name: 256QAM, power: 20 dBm, threshold: -62 dBm, rate: 350 Mbit/s, required_snr: 29 dB}
        - {name: 1024QAM, power: 19 dBm, threshold: -55 dBm, rate: 440 Mbit/s, required_snr: 36 dB}
  b:
    name: Water Tower
    latitude: 52.1620
    longitude: -2.1570
    elevation: 96 m
    antenna: {diameter: 0.6 m, gain: 39 dBi, height: 32 m}
    transmitters: [{name: A, frequency: 19.15 GHz}]
    primary_power: 230 V mains, with a 48 V rectifier
    standby_power: Battery for 4 h
    radio: *radio

evaluation:
  start: 2026-04-13
  end: 2026-04-14
  teams:
    a:
      members: [{position: Commissioning engineer}]
      test_equipment:
        - {item: Spectrum analyzer, serial: SA-0412, due: 2026-11-30}
        - {item: Ground tester, serial: GT-0077, due: 2027-01-31}
    b:
      members: [{position: Radio technician}, {position: Rigger}]

  tests:
    settings: &walks
      a: [{walk: first-visit/quarry.txt}]
      b: [{walk: first-visit/tower.txt}]
    transmit_power: *walks
    rsl: *walks
    snr: *walks
    error_soak:
      omitted: The soak was put off until the level is right.
    throughput:
      a: [{iperf: [first-visit/iperf.txt]}]
    supply:
      a: [{voltage: -53.8 V}]
      b: [{voltage: -54.1 V}]
    grounding:
      a: [{resistance: 3.2 Ω, bonded: yes, arresters: yes}]
      b: [{resistance: 1.9 Ω, bonded: yes, arresters: yes}]
    inventory:
      a: [{item: Outdoor unit, model: EX-18L, serial: L-20417, firmware: 4.2.1, alarms: 0}]
      b: [{item: Outdoor unit, model: EX-18H, serial: H-20452, firmware: 4.2.1, alarms: 0}]
    own_tests:
      a: [{name: Connectors are sealed, value: yes}]
      b: [{name: Connectors are sealed, value: yes}]
    open_items:
      b:
        - {item: 1, description: Align the antenna., severity: major, owner: Installer, due: 2026-04-24}
        - {item: 2, description: Label the cable at the entry., severity: minor, owner: Installer, due: 2026-05-29}

  diagnoses:
    a.misalignment: keep

  observations:
    - text: The antenna at Water Tower was fitted in a high wind, and without its side strut.
      about: none
  conclusions:
    - text: The link is not accepted. Both directions are 13 dB low, and cannot hold 1024QAM.
      about: rsl
  recommendations:
    - text: Read the level at both stations after the first winter, and compare it with this report.
      about: none
      priority: Routine
      owner: Network owner
      due: 2027-04-30
