# The limits of a site acceptance where the contract gives none. No standard sets them.
# "Usual practice" was not checked against any document.
standard:
  source: usual practice
  limits:
    wrong_settings: {max: 0, source: the design}
    power_difference: {within: 2 dB, source: "usual practice, as in the Aviat Eclipse manual"}
    rsl_difference: {within: 4 dB, source: "usual practice, as in the Aviat Eclipse manual"}
    loss_asymmetry: {within: 3 dB, source: this report's own limit}
    margin_difference: {min: -4 dB, source: "usual practice, as in the Aviat Eclipse manual"}
    threshold_degradation: {max: 1 dB}
    # Radios step down a few decibels above a mode's threshold.
    snr_margin: {min: 3 dB, source: this report's own limit}
    measured_xpd: {min: 24 dB, source: "usual practice, as in the Huawei RTN 980L guide"}
    return_loss: {min: 23 dB}
    cable_return_loss: {min: 14 dB}
    soak_time: {min: 24 h}
    severely_errored_seconds: {max: 0}
    unavailable_seconds: {max: 0}
    esr: {max: 0.003} # 7.5 % of an end-to-end 0.04
    # Loose enough for a wet day. It finds a link that cannot hold its mode.
    design_mode_share: {min: 90 %, source: this report's own limit}
    throughput_share: {min: 95 %}
    udp_loss: {max: 0 %}
    round_trip: {max: 2 ms}
    ping_loss: {max: 0 %}
    rfc2544_share: {min: 95 %}
    rfc2544_latency: {max: 1 ms}
    rfc2544_loss: {max: 0 %}
    service_loss: {max: 0 %}
    service_delay: {max: 1 ms}
    switching_time: {max: 50 ms}
    receiver_switch_errors: {max: 0}
    mode_change_errors: {max: 0}
    supply_voltage: {min: -57 V, max: -40.5 V}
    ground_resistance: {max: 5 Ω}
    grounding_defects: {max: 0}
    standing_alarms: {max: 0}
    major_open_items: {max: 0}
