# Paragraph 9.0, in both of the handbook's forms. reports/typeset/forms.py explains the keys.
number: 9
rows:
  - {label: Type Terminal, fact: terminal}
  - label: VF Channel Data
    rows:
      - {label: Design Capacity, fact: channel_capacity}
      - {label: Number of Channels Installed, fact: channels_installed}
      - {label: Number of Channels in Use, fact: channels_in_use}
      - {label: Number of VF Channels, fact: channels_voice}
      - {label: Number of Data Channels, fact: channels_data}
      - {label: Number of Thru Groups, fact: channels_thru_groups}
      - {label: Number of Thru Supergroups, fact: channels_thru_supergroups}
  - {label: Multiplex Equipment Type, fact: multiplex}
  - {label: Radio Equipment Type, fact: radio}
  - label: Antenna System
    rows:
      - label: Antenna Size (ft)
        rows:
          - {label: Parabolic, fact: dish_ft}
          - {label: Near Field Passive, fact: near_field_passive_ft}
          - {label: Far Field Passive, fact: far_field_passive_ft}
      - label: Antenna Gain (dB)
        test: predicted
        rows:
          - {label: Parabolic, result: dish_gain}
          - {label: Parabolic and Passive, result: dish_and_passive_gain}
          - {label: Far Field Passive, result: far_field_passive_gain}
      - label: Transmission Line
        only: los
        each: line
        least: {los: 1}
        rows: &line
          - {label: "Type (RG, WR, etc.)", unit: type}
          - {label: Length (meters), unit: length}
          - {label: Loss (dB), unit: loss}
      - label: Transmission Line
        only: tropo
        rows:
          - {label: "Number #{n}", each: line, least: &per_path {los: 2, tropo: 4}, rows: *line}
  - label: VSWR
    test: vswr
    rows:
      - {label: DCA Standard, limit: vswr, basis: standard, shared: true}
      - label: Measured
        rows:
          - {label: "Transmission Line #{n}", each: line, least: *per_path, result: vswr}
  - label: Transmitter Frequency Assignment (GHz)
    rows:
      - label: "Transmitter #{n}"
        each: transmitter
        least: &two {los: 2, tropo: 2}
        unit: frequency_ghz
  - label: Transmitter Frequency Accuracy (%)
    test: transmitter_frequency
    rows:
      - {label: DCA Standard, limit: frequency_error, basis: standard, shared: true}
      - {label: Manufacturer's Specifications, limit: frequency_error, basis: manufacturer}
      - label: Measured
        rows:
          - {label: "Transmitter #{n}", each: transmitter, least: *two, result: frequency_error}
  - label: Transmitter Power (watts)
    test: transmitter_power
    rows:
      - {label: Manufacturer's Specifications, limit: output_power, basis: manufacturer, rated: rated_power}
      - label: Measured
        rows:
          - {label: "Transmitter #{n}", each: transmitter, least: *two, result: output_power}
  - label: Transmitter Deviation (kHz RMS)
    test: deviation
    rows:
      - {label: Manufacturer's Specifications, limit: deviation, basis: manufacturer, rated: rated_deviation}
      - label: Measured/Adjusted to
        rows:
          - {label: "Transmitter #{n}", each: transmitter, least: *two, result: [deviation_found, deviation]}
  - label: Transmitter Spurious Emissions (dBm/GHz)
    test: spurious_emissions
    rows:
      - {label: DCA Standard, limit: spurious_level, basis: standard, shared: true}
      - {label: Manufacturer's Specifications, limit: spurious_level, basis: manufacturer}
      - label: Measured
        rows:
          - {label: "Transmitter #{n}", each: transmitter, least: *two, result: [spurious_level, spurious_frequency]}
  - label: RF Pre-Amplifier Gain & Noise Figure (dB/dB)
    test: preamplifier
    only: los
    rows:
      - {label: DCA Standard, limit: [preamplifier_gain, preamplifier_noise_figure], basis: standard, shared: true}
      - {label: Manufacturer's Specifications, limit: [preamplifier_gain, preamplifier_noise_figure], basis: manufacturer}
      - label: Measured
        rows:
          - {label: "Receiver #{n}", each: receiver, least: *per_path, result: [preamplifier_gain, preamplifier_noise_figure]}
  - label: RF Pre-Amplifier Gain (dB)
    test: preamplifier
    only: tropo
    rows:
      - {label: Manufacturer's Specifications, limit: preamplifier_gain, basis: manufacturer}
      - label: Measured
        rows:
          - {label: "Receiver #{n}", each: receiver, least: *per_path, result: preamplifier_gain}
  - label: RF Pre-Amplifier Noise Figure (dB)
    test: preamplifier
    only: tropo
    rows:
      - {label: DCA Standard, limit: preamplifier_noise_figure, basis: standard, shared: true}
      - {label: Manufacturer's Specifications, limit: preamplifier_noise_figure, basis: manufacturer}
      - label: Measured
        rows:
          - {label: "Receiver #{n}", each: receiver, least: *per_path, result: preamplifier_noise_figure}
  - label: RF Pre-Amplifier Bandwidth (MHz)
    test: preamplifier
    only: tropo
    rows:
      - {label: Manufacturer's Specifications, limit: preamplifier_bandwidth, basis: manufacturer}
      - label: Measured
        rows:
          - {label: "Receiver #{n}", each: receiver, least: *per_path, result: preamplifier_bandwidth}
  - label: Total Receiver Noise Figure (dB)
    test: noise_figure
    rows:
      - {label: DCA Standard, limit: noise_figure, basis: standard, shared: true}
      - {label: Manufacturer's Specifications, limit: noise_figure, basis: manufacturer, rated: rated_noise_figure}
      - label: Measured
        rows:
          - {label: "Receiver #{n}", each: receiver, least: *per_path, result: noise_figure}
  - label: Receiver LO Frequency Accuracy (%)
    test: local_oscillator
    rows:
      - {label: DCA Standard, limit: oscillator_error, basis: standard, shared: true}
      - {label: Manufacturer's Specifications, limit: oscillator_error, basis: manufacturer}
      - label: Measured
        rows:
          - {label: "Receiver #{n}", each: receiver, least: *per_path, result: oscillator_error}
  - label: Receiver FM Threshold (dBm)
    test: quieting
    rows:
      - {label: Manufacturer's Specifications, limit: fm_threshold, basis: manufacturer, rated: rated_threshold}
      - label: Measured
        rows:
          - {label: "Receiver #{n}", each: receiver, least: *per_path, result: fm_threshold}
  - label: Threshold Extension Improvement (dB)
    test: quieting
    rows:
      - {label: DCA Standard, limit: threshold_extension, basis: standard, shared: true}
      - {label: Manufacturer's Specifications, limit: threshold_extension, basis: manufacturer}
      - label: Measured
        rows:
          - {label: "Receiver #{n}", each: receiver, least: *per_path, result: threshold_extension}
  - label: Receiver IF Bandwidth (MHz)
    test: if_bandpass
    rows:
      - {label: Manufacturer's Specifications, limit: if_bandwidth, basis: manufacturer, rated: rated_if_bandwidth}
      - label: Measured
        rows:
          - {label: "Receiver #{n}", each: receiver, least: *per_path, result: if_bandwidth}
  - label: IF Frequency at Zero Discriminator Output (MHz)
    test: discriminator
    rows:
      - {label: Manufacturer's Specifications, limit: crossover_frequency, basis: manufacturer, rated: rated_if_frequency}
      - label: Measured
        rows:
          - {label: "Receiver #{n}", each: receiver, least: *per_path, result: crossover_frequency}
  - label: Receiver Discriminator Characteristics (% of Non-Linearity)
    test: discriminator
    rows:
      - {label: DCS Standard, limit: discriminator_nonlinearity, basis: standard, shared: true}
      - {label: Manufacturer's Specifications, limit: discriminator_nonlinearity, basis: manufacturer}
      - label: Measured
        rows:
          - {label: "Receiver #{n}", each: receiver, least: *per_path, result: discriminator_nonlinearity}
  - label: Radio Equipment NPR/BNR (dB) for RF or IF Loop at Loading (dBm0)
    test: equipment_npr
    only: los
    fact: design_loading
    rows:
      - &npr_standard {label: DCA Standard, limit: equipment_npr, basis: standard, shared: true}
      - &npr_specified
        {label: Manufacturer's Specifications, limit: equipment_npr, basis: manufacturer, rated: rated_npr}
      - &loop
        label: Measured
        each: tested
        least: *per_path
        subject: true
        rows:
          - {label: Low, result: [equipment_npr.low, equipment_bnr.low], at: slot_frequency.low}
          - {label: Mid, result: [equipment_npr.mid, equipment_bnr.mid], at: slot_frequency.mid}
          - {label: High, result: [equipment_npr.high, equipment_bnr.high], at: slot_frequency.high}
          - {label: RSL During Test (dBm), result: test_rsl}
  - label: Radio Equipment NPR/BNR (dB) for RF Loop at Loading (dBm0)
    test: equipment_npr
    only: tropo
    fact: design_loading
    rows: [*npr_standard, *npr_specified, {<<: *loop, prefix: rf-loop}]
  - label: Radio Equipment NPR/BNR (dB) for IF Loop at Loading (dBm0)
    test: equipment_npr
    only: tropo
    fact: design_loading
    rows: [*npr_standard, *npr_specified, {<<: *loop, prefix: if-loop}]
  - label: Multiplex Equipment Loop NPR/BNR (dB) at Loading (dBm0)
    test: multiplex_npr
    result: noise_loading
    rows:
      - {label: Manufacturer's Specifications, limit: multiplex_npr, basis: manufacturer}
      - label: Measured
        rows:
          - {label: Low, result: [multiplex_npr.low, multiplex_bnr.low], at: slot_frequency.low}
          - {label: Mid, result: [multiplex_npr.mid, multiplex_bnr.mid], at: slot_frequency.mid}
          - {label: High, result: [multiplex_npr.high, multiplex_bnr.high], at: slot_frequency.high}
