format: 1
date: 2026-04-23
reason: The antenna at Water Tower was turned 1.7° in azimuth, and its side strut fitted.

tests:
  settings: &walks
    a: [{walk: ../second-visit/quarry.txt}]
    b: [{walk: ../second-visit/tower.txt}]
  transmit_power: *walks
  snr: *walks
  rsl: &records
    a: [{records: ../second-visit/quarry-records.json}]
    b: [{records: ../second-visit/tower-records.json}]
  error_soak: *records
  time_in_modes: *records
  fade_margin:
    a: [{margin: 40.5 dB}]
    b: [{margin: 41.5 dB}]
  interference:
    a: [{level: -101 dBm, at_floor: yes}]
    b: [{level: -101 dBm, at_floor: yes}]
  throughput:
    a: [{iperf: [../second-visit/iperf.txt, ../second-visit/iperf-reverse.txt]}]
  delay:
    a: [{ping: ../second-visit/ping.txt}]
  open_items:
    b: [{item: 1, description: Align the antenna., severity: major, owner: Installer, due: 2026-04-24, closed: 2026-04-21}]

pictures:
  b: [{file: ../second-visit/sweep.svg, caption: "The level as the antenna was swept in azimuth, with where it was found and left."}]

diagnoses:
  a.rain_fading: &shower {drop: "A shower crossed the path that evening. The radios stepped down and back without an error, as designed."}
  b.rain_fading: *shower

rewrite:
  6.0:
    text: >-
      The link is accepted. With the antenna at Water Tower aligned, both levels are within 1.5 dB of
      the design, and the link carries its full rate. One minor item remains open.
