# Multiplexes, from Appendix E of CCP 702-1.
#
# Limits and idle_noise are from Table E-9. Its noise figures hold back to back, so they limit
# loop_idle_noise and loop_loaded_noise (T-40) and not the noise of a link. Where it gives a
# response as gain, the signs are reversed here to give loss.
#
# The three loaded_noise figures are from the table Nominal Multiplex Noise Contribution. It says
# only "picowatts"; they are taken as pWC0, since its 126 for the AN/FCC-55 is that set's 21 dBrnC0.
multiplexes:
  AN/FCC-55: &fcc-55 # with in-band signalling
    source: CCP 702-1 Table E-9
    aliases: FCC-55
    idle_noise: 21 dBrnC0
    least_loaded_noise: 126 pWC0
    loaded_noise: 189 pWC0
    most_loaded_noise: 252 pWC0
    limits: &fcc-55-limits # Left out as illegible: loaded noise.
      loop_idle_noise: {max: 21 dBrnC0}
      relative_loss: {band: [250 Hz, 3400 Hz], min: -0.5 dB, max: 3.0 dB}
      delay_distortion:
        - &fcc-55-delay
          band: [600 Hz, 3200 Hz]
          max: 200 µs
          supergroups: [1, 3]
          exempt: [SG1 GP1 CH1, SG1A GP1 CH1, SG3 GP5 CH11, SG3 GP5 CH12]
        - {<<: *fcc-55-delay, band: [1000 Hz, 2500 Hz], max: 130 µs}
      harmonic_distortion: {max: 1 %}

  AN/FCC-55 out-of-band:
    <<: *fcc-55
    aliases: FCC-55 out-of-band
    limits:
      <<: *fcc-55-limits
      relative_loss: {band: [300 Hz, 3550 Hz], min: -0.6 dB, max: 3.0 dB}

  MX-106:
    source: CCP 702-1 Table E-9
    idle_noise: 10 dBa0
    least_loaded_noise: 200 pWC0
    loaded_noise: 350 pWC0
    most_loaded_noise: 500 pWC0
    limits: # Left out as illegible: crosstalk.
      loop_idle_noise: {max: 10 dBa0}
      relative_loss:
        - {band: [400 Hz, 3000 Hz], within: 1 dB}
        - {band: [300 Hz, 3400 Hz], min: -1 dB, max: 2.0 dB}
      delay_distortion: &delay-by-supergroup
        - {band: [1000 Hz, 2500 Hz], max: 117 µs, supergroups: [2, 4, 5, 6, 7, 8, 9, 10]}
        - {band: [600 Hz, 3200 Hz], max: 187 µs, supergroups: [2, 4, 5, 6, 7, 8, 9, 10]}
        - {band: [1000 Hz, 2500 Hz], max: 130 µs, supergroups: [1, 3]}
        - {band: [600 Hz, 3200 Hz], max: 200 µs, supergroups: [1, 3]}
      harmonic_distortion: {max: 1 %, tone: 0 dBm0} # -40 dBm0 in all

  AN/UCC-4:
    source: CCP 702-1 Table E-9
    aliases: [UCC-4, AN/UCC-4(V)]
    idle_noise: 15 dBa0
    least_loaded_noise: 126 pWC0
    loaded_noise: 182 pWC0
    most_loaded_noise: 252 pWC0
    limits:
      loop_idle_noise: {max: 15 dBa0}
      loop_loaded_noise: {max: 400 pWp0, loading: -5 dBm0 per channel}
      relative_loss:
        - {band: [600 Hz, 2400 Hz], within: 1.0 dB}
        - {band: [400 Hz, 3000 Hz], min: -1.0 dB, max: 2.0 dB}
        - {band: [300 Hz, 3400 Hz], min: -1.0 dB, max: 3.5 dB}
      delay_distortion: *delay-by-supergroup
      frequency_translation: {within: 0.1 Hz}
      # The table's ">" before each of these three means "further down than".
      harmonic_level: {max: -40 dBm0}
      near_end_level: {max: -50 dBm0}
      far_end_level: {max: -70 dBm0}

  AN/FCC-18:
    source: CCP 702-1 Table E-9
    aliases: [FCC-18, TCS-600]
    least_loaded_noise: 600 pWC0
    loaded_noise: 730 pWC0
    most_loaded_noise: 1590 pWC0
    limits: # Left out as illegible: idle noise, and the inner band of delay.
      loop_loaded_noise: {max: 23 dBa0, loading: design} # the table names no loading
      relative_loss:
        - {band: [300 Hz, 400 Hz], min: -0.7 dB, max: 2.8 dB}
        - {band: [400 Hz, 600 Hz], min: -0.7 dB, max: 1.4 dB}
        - {band: [600 Hz, 2400 Hz], within: 0.7 dB}
        - {band: [2400 Hz, 3000 Hz], min: -0.7 dB, max: 1.4 dB}
        - {band: [3000 Hz, 3450 Hz], min: -0.7 dB, max: 2.8 dB}
      delay_distortion: {band: [900 Hz, 2700 Hz], max: 300 µs} # without equalizers
      harmonic_ratio: {min: 40 dB}
      frequency_translation: {within: 1 Hz}
      near_end_crosstalk: {min: 60 dB}
      far_end_crosstalk: {min: 60 dB}

  VZ-12:
    source: CCP 702-1 Table E-9
    aliases: [VZ12, VZ-60, Siemens VZ-12, Siemens VZ-60, VZ12-V60 FU, VZ-12/V60-120FU]
    idle_noise: 21 dBrnC0
    least_loaded_noise: 270 pWC0
    loaded_noise: 357 pWC0
    most_loaded_noise: 800 pWC0
    limits:
      loop_idle_noise: {max: 21 dBrnC0}
      relative_loss_800:
        - {band: [300 Hz, 400 Hz], max: 3.4 dB}
        - {band: [400 Hz, 600 Hz], max: 1.8 dB}
        - {band: [600 Hz, 2400 Hz], max: 0.9 dB}
        - {band: [2400 Hz, 3000 Hz], max: 1.8 dB}
        - {band: [3000 Hz, 3400 Hz], max: 3.4 dB}
      near_end_crosstalk: {min: 52.1 dB, source: "CCP 702-1 Table E-9, go to return"}
      far_end_crosstalk: {min: 73.8 dB, source: "CCP 702-1 Table E-9, intelligible"}

  AN/FCC-17:
    source: &nominal CCP 702-1 Appendix E, Nominal Multiplex Noise Contribution
    aliases: FCC-17
    least_loaded_noise: 126 pWC0
    loaded_noise: 182 pWC0
    most_loaded_noise: 252 pWC0

  AN/FCC-32:
    source: *nominal
    aliases: FCC-32
    least_loaded_noise: 300 pWC0
    loaded_noise: 430 pWC0
    most_loaded_noise: 560 pWC0

  AN/FCC-58:
    source: *nominal
    aliases: FCC-58
    least_loaded_noise: 425 pWC0
    loaded_noise: 667 pWC0
    most_loaded_noise: 910 pWC0

  AN/MCC-12:
    source: *nominal
    aliases: MCC-12
    least_loaded_noise: 140 pWC0
    loaded_noise: 180 pWC0
    most_loaded_noise: 252 pWC0

  AN/TCC-13:
    source: *nominal
    aliases: TCC-13
    least_loaded_noise: 126 pWC0
    loaded_noise: 189 pWC0
    most_loaded_noise: 252 pWC0

  AN/UCC-2:
    source: *nominal
    aliases: UCC-2
    least_loaded_noise: 126 pWC0
    loaded_noise: 183 pWC0
    most_loaded_noise: 252 pWC0

  A.T.E:
    source: *nominal
    least_loaded_noise: 420 pWC0
    loaded_noise: 790 pWC0
    most_loaded_noise: 1950 pWC0

  K-Type:
    source: *nominal
    least_loaded_noise: 110 pWC0
    loaded_noise: 140 pWC0
    most_loaded_noise: 190 pWC0

  L-Type:
    source: *nominal
    least_loaded_noise: 115 pWC0
    loaded_noise: 117 pWC0
    most_loaded_noise: 125 pWC0

  RS-1:
    source: *nominal
    least_loaded_noise: 250 pWC0
    loaded_noise: 450 pWC0
    most_loaded_noise: 1100 pWC0

  45BX:
    source: *nominal
    least_loaded_noise: 150 pWC0
    loaded_noise: 265 pWC0
    most_loaded_noise: 380 pWC0
