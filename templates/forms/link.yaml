# Paragraph 8.0, in both of the handbook's forms. reports/typeset/forms.py explains the keys.
number: 8
rows:
  - {label: "{link} Number", link: id, shared: true}
  - {label: DCA Area, fact: area}
  - {label: TEP Testing MILDEP, link: department}
  - {label: Test Period, link: period}
  - {label: Operating MILDEP, fact: operator}
  - {label: Path Length (smi/km/nm), link: [length_mi, length_km, length_nmi], shared: true}
  - {label: Scatter Angle (mr), link: scatter_angle, only: tropo, shared: true}
  - label: Diversity
    rows:
      - {label: Order, link: diversity_order, shared: true}
      - {label: Type, link: diversity_type, shared: true}
  - {label: "Transmitter Output Power (watts), Design", fact: rated_power}
  - {label: Path Antenna Gain (dB), test: predicted, result: antenna_gain, shared: true}
  - {label: "Transmission Line & Miscellaneous Loss (dB), Both Ends", test: predicted, result: line_loss, shared: true}
  - {label: Path Transmission Loss (dB), test: predicted, result: path_loss, shared: true}
  - {label: Calculated Median RSL (dBm), test: predicted, result: rsl, shared: true}
  - label: Measured Receive Signal Level (dBm)
    needs: rsl
    rows:
      - label: "Receiver #{n}"
        test: rsl
        each: receiver
        least: &receivers {los: 2, tropo: 4}
        rows:
          - {label: Exceeded 10% of Time, result: rsl_exceeded_10}
          - {label: Exceeded 50% of Time, result: median_rsl}
          - {label: Exceeded 90% of Time, result: rsl_exceeded_90}
      - {label: Recommended PMP Level, fact: recommended_rsl}
  - label: Fade Margin (Difference between Median RSL and RSL at FM Improvement Threshold) (dB)
    rows:
      - {label: Value from Path Loss Calculation, test: predicted, result: fade_margin}
      - label: Measured
        test: performance
        needs: [rsl, quieting]
        rows:
          - {label: "Receiver #{n}", each: receiver, least: *receivers, result: fade_margin}
  - label: Link NPR/BNR (dB) at Loading (dBm0)
    test: link_npr
    fact: dca_loading
    rows:
      - label: Measured
        each: path
        least: *receivers
        subject: true
        rows:
          - &low {label: Low, result: [link_npr.low, link_bnr.low], at: slot_frequency.low}
          - &mid {label: Mid, result: [link_npr.mid, link_bnr.mid], at: slot_frequency.mid}
          - &high {label: High, result: [link_npr.high, link_bnr.high], at: slot_frequency.high}
          - {label: Median RSL During Test (dBm), result: test_rsl}
      - label: Combined
        each: combined
        least: {los: 1, tropo: 2}
        subject: true
        rows:
          - *low
          - *mid
          - *high
          - {label: Median RSL During Test (dBm) (Best Receiver), result: test_rsl, only: los}
          - {label: Combined (or average) RSL During Test (dBm), result: test_rsl, only: tropo}
  - label: Voice Channel Noise (dBrnC0)
    needs: noise_recording
    rows:
      - {label: DCA Standard, limit: channel_noise, basis: standard, shared: true}
      - label: Measured (from recorded data)
        test: noise_recording
        rows:
          - {label: Exceeded 10% of Time, result: noise_exceeded_10}
          - {label: Exceeded 50% of Time, result: channel_noise}
          - {label: Exceeded 90% of Time, result: noise_exceeded_90}
  - label: Impulse Noise (for 8-hour period) (counts)
    test: long_term_impulse_noise
    rows:
      - label: Measured
        each: tested
        least: {los: 3, tropo: 3}
        subject: true
        rows:
          - {label: Low, result: total_impulses.low, at: impulse_threshold.low}
          - {label: Mid, result: total_impulses.mid, at: impulse_threshold.mid}
          - {label: High, result: total_impulses.high, at: impulse_threshold.high}
  - label: Baseband Loading (dBm0)
    needs: loading_recording
    rows:
      - {label: Calculated (full white noise loading), fact: design_loading}
      - {label: Exceeded 10% of Time, test: loading_recording, result: loading_exceeded_10}
      - {label: Exceeded 50% of Time (median), test: loading_recording, result: median_loading}
      - {label: Recommended PMP Level, fact: recommended_loading}
