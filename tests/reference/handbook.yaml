# Worked examples of CCP 702-1.
# `expected` is a model-made recomputation, independent of this code. `printed` is what the source
# shows, misprints included. `tolerance` is absolute and allows for the rounding behind the print.
a-table1-path-length:
  source: Appendix A, Table I
  inputs: {length_mi: 32.87}
  outputs:
    length_km: {expected: 52.899, tolerance: 0.05, printed: 52.9}
a-table3-radio-potential:
  source: Appendix A, Tables III and IV
  inputs: {npr_db: 54.2, channels: 300, loading: dca, baseband_low_khz: 60, baseband_high_khz: 1300, slot_width_khz: 3.1}
  outputs:
    loading_dbm0: {expected: 14.771, tolerance: 0.05, printed: 14.8}
    bwr_db: {expected: 26.021, tolerance: 0.05, printed: 26.0}
    snr_flat_db: {expected: 65.449, tolerance: 0.06}
    noise_pwc0: {expected: 201.9, tolerance: 4, printed: 204.8}
a-table3-total-potential:
  source: Appendix A, Tables III and IV
  inputs: {radio_pwc0: 204.8, mux_pwc0: 338.3}
  outputs:
    mux_dbrnc0: {expected: 25.293, tolerance: 0.05, printed: 25.3}
    total_pwc0: {expected: 543.1, tolerance: 0.05, printed: 543.1}
    total_dbrnc0: {expected: 27.349, tolerance: 0.06, printed: 27.3}
    table4_mux_pwc0: {expected: 338.3, tolerance: 0.05, printed: 338.1}
a-table3-standards:
  source: Appendix A, Tables III and IV
  inputs:
    noise_dbrnc0: [27, 18, 18.7]
  outputs:
    noise_pwc0:
      expected: [501.19, 63.1, 74.13]
      tolerance: 0.3
      printed: [501, 63, 74.1]
a-2.2-rsl-shortfall:
  source: Appendix A, paragraphs 2.2 and 2.17
  inputs: {measured_rsl_dbm: -39.4, potential_rsl_dbm: -34.5, measured_power_w: 0.372, nominal_power_w: 1.0, minimum_power_w: 0.562}
  outputs:
    rsl_shortfall_db: {expected: 4.9, tolerance: 0.1, printed: 4.3}
    power_deficit_db: {expected: 4.295, tolerance: 0.05}
    minimum_power_dbm: {expected: 27.497, tolerance: 0.05, printed: 27.5}
b4-rel-pivot-24ch:
  source: Paragraph B-4 (REL pre-emphasis)
  inputs: {baseband_low_khz: 12, baseband_high_khz: 108}
  outputs:
    mean_gain_ratio: {expected: 6.617, tolerance: 0.02, printed: 6.61}
    pivot_emphasis_db: {expected: 8.207, tolerance: 0.05, printed: 8.2}
    r2_minus_r1: {expected: 0.8889, tolerance: 0.005, printed: 0.98}
b4-ccir-curve:
  source: Paragraph B-4d
  inputs:
    f_over_fmax: [0.01, 0.25, 0.5, 0.75, 1.0]
  outputs:
    emphasis_db:
      expected: [-3.975, -3.208, -1.18, 1.519, 4.009]
      tolerance: 0.01
    zero_db_f_over_fmax: {expected: 0.6132, tolerance: 0.001}
b4-constants:
  source: Paragraphs B-4b and B-4e
  inputs: {}
  outputs:
    first_carrier_null_index: {expected: 2.405, tolerance: 0.01, printed: 2.41}
    time_constant_factor: {expected: 39.478, tolerance: 0.05, printed: 39.5}
table-b2-12ch-12-60:
  source: Table B-2
  inputs: {channels: 12, baseband_low_khz: 12, baseband_high_khz: 60}
  outputs:
    rel_pivot_khz: {expected: 38.57, tolerance: 0.3, printed: 38.6}
    ccir_pivot_khz: {expected: 40.15, tolerance: 0.7, printed: 40.1}
table-b2-12ch-60-108:
  source: Table B-2
  inputs: {channels: 12, baseband_low_khz: 60, baseband_high_khz: 108}
  outputs:
    rel_pivot_khz: {expected: 85.14, tolerance: 0.6, printed: 85.1}
    ccir_pivot_khz: {expected: 85.7, tolerance: 1.5, printed: 89.5}
table-b2-24ch-12-108:
  source: Table B-2
  inputs: {channels: 24, baseband_low_khz: 12, baseband_high_khz: 108}
  outputs:
    rel_pivot_khz: {expected: 66.09, tolerance: 0.5, printed: 66.2}
    ccir_pivot_khz: {expected: 69.5, tolerance: 1.2, printed: 68.9}
table-b2-24ch-60-156:
  source: Table B-2
  inputs: {channels: 24, baseband_low_khz: 60, baseband_high_khz: 156}
  outputs:
    rel_pivot_khz: {expected: 111.5, tolerance: 0.8, printed: 111.0}
    ccir_pivot_khz: {expected: 113.7, tolerance: 1.9, printed: 114.0}
table-b2-36ch-12-156:
  source: Table B-2
  inputs: {channels: 36, baseband_low_khz: 12, baseband_high_khz: 156}
  outputs:
    rel_pivot_khz: {expected: 93.72, tolerance: 0.7, printed: 93.7}
    ccir_pivot_khz: {expected: 99.0, tolerance: 1.7, printed: 97.8}
table-b2-36ch-60-204:
  source: Table B-2
  inputs: {channels: 36, baseband_low_khz: 60, baseband_high_khz: 204}
  outputs:
    rel_pivot_khz: {expected: 138.4, tolerance: 1.0, printed: 138.0}
    ccir_pivot_khz: {expected: 142.5, tolerance: 2.4, printed: 142.0}
table-b2-48ch-12-204:
  source: Table B-2
  inputs: {channels: 48, baseband_low_khz: 12, baseband_high_khz: 204}
  outputs:
    rel_pivot_khz: {expected: 121.39, tolerance: 0.8, printed: 121.0}
    ccir_pivot_khz: {expected: 128.5, tolerance: 2.2, printed: 127.0}
table-b2-48ch-60-252:
  source: Table B-2
  inputs: {channels: 48, baseband_low_khz: 60, baseband_high_khz: 252}
  outputs:
    rel_pivot_khz: {expected: 165.6, tolerance: 1.2, printed: 166.0}
    ccir_pivot_khz: {expected: 171.5, tolerance: 2.9, printed: 171.0}
table-b2-60ch-12-252:
  source: Table B-2
  inputs: {channels: 60, baseband_low_khz: 12, baseband_high_khz: 252}
  outputs:
    rel_pivot_khz: {expected: 149.1, tolerance: 1.0, printed: 149.0}
    ccir_pivot_khz: {expected: 158.0, tolerance: 2.7, printed: 157.0}
table-b2-60ch-60-300:
  source: Table B-2
  inputs: {channels: 60, baseband_low_khz: 60, baseband_high_khz: 300}
  outputs:
    rel_pivot_khz: {expected: 192.9, tolerance: 1.4, printed: 193.0}
    ccir_pivot_khz: {expected: 200.7, tolerance: 3.4, printed: 200.0}
table-b2-72ch-12-300:
  source: Table B-2
  inputs: {channels: 72, baseband_low_khz: 12, baseband_high_khz: 300}
  outputs:
    rel_pivot_khz: {expected: 176.8, tolerance: 1.2, printed: 177.0}
    ccir_pivot_khz: {expected: 187.5, tolerance: 3.2, printed: 185.0}
table-b2-72ch-12-360:
  source: Table B-2
  inputs: {channels: 72, baseband_low_khz: 12, baseband_high_khz: 360}
  outputs:
    rel_pivot_khz: {expected: 211.4, tolerance: 1.5, printed: 211.0}
    ccir_pivot_khz: {expected: 224.4, tolerance: 3.8, printed: 222.0}
table-b2-72ch-60-360:
  source: Table B-2
  inputs: {channels: 72, baseband_low_khz: 60, baseband_high_khz: 360}
  outputs:
    rel_pivot_khz: {expected: 227.2, tolerance: 1.6, printed: 277.0}
    ccir_pivot_khz: {expected: 237.4, tolerance: 4.0, printed: 235.0}
table-b2-120ch-12-552:
  source: Table B-2
  inputs: {channels: 120, baseband_low_khz: 12, baseband_high_khz: 552}
  outputs:
    rel_pivot_khz: {expected: 322.2, tolerance: 2.3, printed: 322.0}
    ccir_pivot_khz: {expected: 342.5, tolerance: 5.8, printed: 337.0}
table-b2-120ch-60-552:
  source: Table B-2
  inputs: {channels: 120, baseband_low_khz: 60, baseband_high_khz: 552}
  outputs:
    rel_pivot_khz: {expected: 337.4, tolerance: 2.4, printed: 337.0}
    ccir_pivot_khz: {expected: 355.0, tolerance: 6.0, printed: 352.0}
table-b2-180ch-60-804:
  source: Table B-2
  inputs: {channels: 180, baseband_low_khz: 60, baseband_high_khz: 804}
  outputs:
    rel_pivot_khz: {expected: 482.4, tolerance: 3.4, printed: 482.0}
    ccir_pivot_khz: {expected: 509.7, tolerance: 8.7, printed: 504.0}
table-b2-240ch-60-1052:
  source: Table B-2
  inputs: {channels: 240, baseband_low_khz: 60, baseband_high_khz: 1052}
  outputs:
    rel_pivot_khz: {expected: 625.4, tolerance: 4.4, printed: 625.0}
    ccir_pivot_khz: {expected: 662.0, tolerance: 11.3, printed: 654.0}
table-b2-252ch-12-1052:
  source: Table B-2
  inputs: {channels: 252, baseband_low_khz: 12, baseband_high_khz: 1052}
  outputs:
    rel_pivot_khz: {expected: 610.9, tolerance: 4.3, printed: 611.0}
    ccir_pivot_khz: {expected: 650.0, tolerance: 11.1, printed: 643.0}
table-b2-300ch-60-1300:
  source: Table B-2
  inputs: {channels: 300, baseband_low_khz: 60, baseband_high_khz: 1300}
  outputs:
    rel_pivot_khz: {expected: 768.5, tolerance: 5.4, printed: 770.0}
    ccir_pivot_khz: {expected: 815.0, tolerance: 13.8, printed: 810.0}
table-b2-312ch-12-1300:
  source: Table B-2
  inputs: {channels: 312, baseband_low_khz: 12, baseband_high_khz: 1300}
  outputs:
    rel_pivot_khz: {expected: 754.0, tolerance: 5.3, printed: 756.0}
    ccir_pivot_khz: {expected: 803.0, tolerance: 13.6, printed: 792.0}
table-b2-360ch-60-1548:
  source: Table B-2
  inputs: {channels: 360, baseband_low_khz: 60, baseband_high_khz: 1548}
  outputs:
    rel_pivot_khz: {expected: 911.6, tolerance: 6.4, printed: 896.0}
    ccir_pivot_khz: {expected: 967.0, tolerance: 16.4, printed: 945.0}
table-b2-372ch-12-1548:
  source: Table B-2
  inputs: {channels: 372, baseband_low_khz: 12, baseband_high_khz: 1548}
  outputs:
    rel_pivot_khz: {expected: 897.2, tolerance: 6.3, printed: 896.0}
    ccir_pivot_khz: {expected: 955.0, tolerance: 16.2, printed: 945.0}
table-b2-420ch-60-1796:
  source: Table B-2
  inputs: {channels: 420, baseband_low_khz: 60, baseband_high_khz: 1796}
  outputs:
    rel_pivot_khz: {expected: 1054.7, tolerance: 7.4, printed: 1055.0}
    ccir_pivot_khz: {expected: 1120.0, tolerance: 19.0, printed: 1105.0}
table-b2-432ch-12-1796:
  source: Table B-2
  inputs: {channels: 432, baseband_low_khz: 12, baseband_high_khz: 1796}
  outputs:
    rel_pivot_khz: {expected: 1040.4, tolerance: 7.3, printed: 1040.0}
    ccir_pivot_khz: {expected: 1108.0, tolerance: 18.8, printed: 1090.0}
table-b2-480ch-60-2044:
  source: Table B-2
  inputs: {channels: 480, baseband_low_khz: 60, baseband_high_khz: 2044}
  outputs:
    rel_pivot_khz: {expected: 1197.8, tolerance: 8.4, printed: 1205.0}
    ccir_pivot_khz: {expected: 1272.0, tolerance: 21.6, printed: 1258.0}
table-b2-492ch-12-2044:
  source: Table B-2
  inputs: {channels: 492, baseband_low_khz: 12, baseband_high_khz: 2044}
  outputs:
    rel_pivot_khz: {expected: 1183.6, tolerance: 8.3, printed: 1189.0}
    ccir_pivot_khz: {expected: 1260.0, tolerance: 21.4, printed: 1245.0}
table-b2-540ch-60-2292:
  source: Table B-2
  inputs: {channels: 540, baseband_low_khz: 60, baseband_high_khz: 2292}
  outputs:
    rel_pivot_khz: {expected: 1340.9, tolerance: 9.4, printed: 1340.0}
    ccir_pivot_khz: {expected: 1425.0, tolerance: 24.2, printed: 1410.0}
table-b2-552ch-12-2292:
  source: Table B-2
  inputs: {channels: 552, baseband_low_khz: 12, baseband_high_khz: 2292}
  outputs:
    rel_pivot_khz: {expected: 1326.8, tolerance: 9.3, printed: 1327.0}
    ccir_pivot_khz: {expected: 1413.0, tolerance: 24.0, printed: 1395.0}
table-b2-600ch-60-2540:
  source: Table B-2
  inputs: {channels: 600, baseband_low_khz: 60, baseband_high_khz: 2540}
  outputs:
    rel_pivot_khz: {expected: 1484.0, tolerance: 10.4, printed: 1489.0}
    ccir_pivot_khz: {expected: 1577.0, tolerance: 26.8, printed: 1555.0}
table-b2-612ch-12-2540:
  source: Table B-2
  inputs: {channels: 612, baseband_low_khz: 12, baseband_high_khz: 2540}
  outputs:
    rel_pivot_khz: {expected: 1470.0, tolerance: 10.3, printed: 1475.0}
    ccir_pivot_khz: {expected: 1566.0, tolerance: 26.6, printed: 1550.0}
b5-quieting:
  source: Paragraph B-5d
  inputs:
    noise_figure_db: 4
    if_bandwidth_mhz: 6
    deviation_rms_khz: 100
    channels: 120
    baseband_low_khz: 60
    baseband_high_khz: 552
    emphasis: rel
    rsl_dbm: -80
    slot_width_khz: 3.1
    slots_khz: [80, 270, 550]
  outputs:
    fm_threshold_dbm: {expected: -92.218, tolerance: 0.05, printed: -92.2}
    pivot_khz: {expected: 337.4, tolerance: 1, printed: 337}
    pivot_emphasis_db: {expected: 8.197, tolerance: 0.05, printed: 8.19}
    test_tone_dbm0: {expected: 15.16, tolerance: 0.1, printed: 15.1}
    peak_deviation_unemphasised_khz: {expected: 55.04, tolerance: 0.3, printed: 55}
    slot_emphasis_db:
      expected: [1.189, 6.617, 12.012]
      tolerance: 0.05
      printed: [1.2, 6.6, 12.0]
    slot_snr_db:
      expected: [50.02, 44.88, 44.09]
      tolerance: 0.15
      printed: [50.1, 44.9, 44.1]
    peak_deviation_270_khz: {expected: 117.9, tolerance: 0.5, printed: 117.6}
    fm_improvement_270_db: {expected: 22.66, tolerance: 0.1, printed: 22.6}
b6-emission-bandwidth-120ch:
  source: Paragraph B-6
  inputs: {channels: 120, deviation_rms_khz: 100, baseband_high_khz: 552, loading: ccir, k_factor: 0.9}
  outputs:
    loading_dbm0: {expected: 7.317, tolerance: 0.01}
    peak_deviation_khz: {expected: 1037.9, tolerance: 1}
    deviation_ratio: {expected: 1.88, tolerance: 0.01}
    bandwidth_khz: {expected: 2972.2, tolerance: 2}
b6-emission-bandwidth-72ch:
  source: Paragraph B-6
  inputs: {channels: 72, deviation_rms_khz: 142, baseband_high_khz: 300, loading: ccir, k_factor: 0.9}
  outputs:
    loading_dbm0: {expected: 6.429, tolerance: 0.01}
    peak_deviation_khz: {expected: 1330.6, tolerance: 1}
    deviation_ratio: {expected: 4.435, tolerance: 0.01}
    bandwidth_khz: {expected: 3595.2, tolerance: 2}
b6-emission-bandwidth-300ch:
  source: Paragraph B-6
  inputs: {channels: 300, deviation_rms_khz: 200, baseband_high_khz: 1300, loading: ccir, k_factor: 0.9}
  outputs:
    loading_dbm0: {expected: 9.771, tolerance: 0.01}
    peak_deviation_khz: {expected: 2753.6, tolerance: 1}
    deviation_ratio: {expected: 2.118, tolerance: 0.01}
    bandwidth_khz: {expected: 10156.4, tolerance: 2}
b6-emission-bandwidth-300ch-dca:
  source: Paragraph B-6
  inputs: {channels: 300, deviation_rms_khz: 200, baseband_high_khz: 1300, loading: dca, k_factor: 0.9}
  outputs:
    loading_dbm0: {expected: 14.771, tolerance: 0.01}
    peak_deviation_khz: {expected: 4896.6, tolerance: 1}
    deviation_ratio: {expected: 3.767, tolerance: 0.01}
    bandwidth_khz: {expected: 14014.0, tolerance: 2}
fig-b2-heights:
  source: Figure B-2 (M2089)
  inputs: {tx_ground_m: 257.34, tx_mast_ft: 50, rx_ground_m: 1147.98, rx_mast_ft: 43}
  outputs:
    h_ts_km: {expected: 0.2726, tolerance: 0.001, printed: 0.2575}
    h_rs_km: {expected: 1.1611, tolerance: 0.001, printed: 1.161}
fig-b2-los:
  source: Figure B-2 (M2089)
  inputs: {d_km: 48.96, lower_ground_km: 0.25734, n0: 305, h1_km: 0.166, h2_km: 0.315, f_mhz: 7347.5, a_db: 0, absorption_db: 0.5,
    climate: 1, g_factor: 1.05}
  outputs:
    n_s: {expected: 296.82, tolerance: 0.1, printed: 296.8}
    earth_radius_km: {expected: 8428.2, tolerance: 3, printed: 8428}
    l_b_db: {expected: 144.07, tolerance: 0.1, printed: 144.1}
    d_e_km: {expected: 43.75, tolerance: 0.1, printed: 43.8}
    v_db: {expected: 0.12, tolerance: 0.3, printed: 0}
    l_median_db: {expected: 143.95, tolerance: 0.3, printed: 144.1}
    y_9999_db: {expected: -5.5, tolerance: 1.5, printed: 4.3}
    l_9999_db: {expected: 149.5, tolerance: 1.5, printed: 148.4}
fig-b3-heights:
  source: Figure B-3 (T-1609)
  inputs: {h_ts_ft: 914, h_rs_ft: 223, h_lt_ft: 608, h_lr_ft: 201, h_te_km: 0.2149, h_re_ft: 80, d_lt_mi: 18.2,
    d_lr_mi: 6.5}
  outputs:
    h_ts_km: {expected: 0.27859, tolerance: 0.0001, printed: 0.2786}
    h_rs_km: {expected: 0.06797, tolerance: 0.0001, printed: 0.068}
    h_lt_km: {expected: 0.18532, tolerance: 0.0001, printed: 0.1853}
    h_lr_km: {expected: 0.06126, tolerance: 0.0001, printed: 0.0613}
    h_re_km: {expected: 0.02438, tolerance: 0.0001, printed: 0.0244}
    d_lt_km: {expected: 29.29, tolerance: 0.01, printed: 29.29}
    d_lr_km: {expected: 10.461, tolerance: 0.01, printed: 10.46}
    h_te_ft: {expected: 705.1, tolerance: 1, printed: 750}
fig-b3-refractivity:
  source: Figure B-3 (T-1609)
  inputs: {n0: 362, h_lt_km: 0.1853, h_lr_km: 0.0613}
  outputs:
    n_s: {expected: 357.32, tolerance: 0.5, printed: 360}
fig-b3-earth-radius:
  source: Figures B-3 and B-4 (T-1609)
  inputs: {n_s: 360}
  outputs:
    earth_radius_km: {expected: 9761.0, tolerance: 15, printed: 9770}
    fig_b4_earth_radius_km: {expected: 9761.0, tolerance: 15, printed: 3770}
fig-b3-geometry:
  source: Figures B-3 and B-4 (T-1609)
  inputs: {d_km: 170.22, d_lt_km: 29.29, d_lr_km: 10.46, h_ts_km: 0.2786, h_rs_km: 0.068, h_lt_km: 0.1853, h_lr_km: 0.0613,
    earth_radius_km: 9770}
  outputs:
    theta_et_rad: {expected: -0.004684, tolerance: 1.0e-05, printed: -0.00468}
    theta_er_rad: {expected: -0.001176, tolerance: 1.0e-05, printed: -0.00118}
    theta_rad: {expected: 0.011563, tolerance: 1.0e-05, printed: 0.01156}
    alpha_rad: {expected: 0.005264, tolerance: 1.0e-05, printed: 0.00527}
    beta_rad: {expected: 0.006298, tolerance: 1.0e-05, printed: 0.00629}
    theta_ot_rad: {expected: -0.001686, tolerance: 1.0e-05, printed: -0.00168}
    theta_or_rad: {expected: -0.000105, tolerance: 1.0e-05, printed: -0.00011}
    d_st_km: {expected: 63.43, tolerance: 0.15, printed: 63.3}
    d_sr_km: {expected: 67.04, tolerance: 0.15, printed: 67.1}
    d_s_km: {expected: 130.47, tolerance: 0.05, printed: 130.5}
    s: {expected: 0.8358, tolerance: 0.002, printed: 0.8378}
    theta_d_km: {expected: 1.9682, tolerance: 0.002, printed: 1.9677}
    fig_b4_theta_er_rad: {expected: -0.001176, tolerance: 1.0e-05, printed: -0.00116}
fig-b3-scatter-loss:
  source: Figure B-3 (T-1609)
  inputs: {d_km: 170.22, d_lt_km: 29.29, d_lr_km: 10.46, h_ts_km: 0.2786, h_rs_km: 0.068, h_lt_km: 0.1853, h_lr_km: 0.0613,
    earth_radius_km: 9770, h_te_km: 0.2149, h_re_km: 0.0244, n_s: 360, f_mhz: 1802.5, absorption_db: 0.85}
  outputs:
    f_theta_d_db: {expected: 139.67, tolerance: 0.1, printed: 139.7}
    h0_km: {expected: 0.4881, tolerance: 0.001, printed: 0.4881}
    eta_s: {expected: 0.2578, tolerance: 0.001, printed: 0.25873}
    r1: {expected: 187.75, tolerance: 0.2, printed: 187.697}
    r2: {expected: 21.318, tolerance: 0.03, printed: 21.299}
    h_0_db: {expected: 0.48, tolerance: 0.35, printed: 0.4}
    h1_km: {expected: 0.3741, tolerance: 0.001, printed: 0.3742}
    f_0_db: {expected: -0.0761, tolerance: 0.002, printed: -0.076}
    l_bsr_db: {expected: 194.13, tolerance: 0.4, printed: 194.1}
fig-b3-climate:
  source: Figures B-3 and B-4 (T-1609)
  inputs: {d_km: 170.22, h_te_km: 0.2149, h_re_km: 0.0244, f_mhz: 1802.5, climate: 4, l_cr_db: 194.1, g_factor: 1.0}
  outputs:
    d_e_km: {expected: 192.28, tolerance: 0.1, printed: 192.3}
    v_db: {expected: 5.67, tolerance: 0.2, printed: 5.7}
    l_median_db: {expected: 188.43, tolerance: 0.2, printed: 188.4}
    y_9999_db: {expected: -31.58, tolerance: 0.3, printed: -33.8}
    l_9999_db: {expected: 220.01, tolerance: 0.4, printed: 222.2}
fig-b3-absorption:
  source: Figures B-2 and B-3
  inputs:
    d_km: [48.96, 170.22]
    f_mhz: [7347.5, 1802.5]
    water_vapour_g_m3: 7.5
  outputs:
    absorption_db:
      expected: [0.48, 1.0]
      tolerance: 0.2
      printed: [0.5, 0.85]
fig-b4-diffraction:
  source: Figure B-4 (T-1609)
  inputs: {d_km: 170.22, d_lt_km: 29.29, d_lr_km: 10.46, h_ts_km: 0.2786, h_rs_km: 0.068, h_lt_km: 0.1853, h_lr_km: 0.0613,
    earth_radius_km: 9770, h_te_km: 0.2149, h_re_km: 0.0244, f_mhz: 1802.5, polarization: horizontal, permittivity: 25,
    conductivity_s_m: 0.02, absorption_db: 0.85, l_bsr_db: 194.1}
  outputs:
    a_1_km: {expected: 1996.1, tolerance: 2, printed: 1996}
    a_2_km: {expected: 2242.0, tolerance: 2, printed: 2242}
    a_t_km: {expected: 10677.0, tolerance: 50, printed: 10650}
    a_r_km: {expected: 11925.0, tolerance: 50, printed: 11967}
    k_8497: {expected: 0.000298, tolerance: 1.0e-05, printed: 0.0003}
    b_deg: {expected: 90.5, tolerance: 1, printed: 90}
    c_0:
      expected: [1.6207, 1.5591, 0.9267, 0.8932]
      tolerance: 0.002
      printed: [1.62068183, 1.55910019, 0.92749288, 0.89213664]
    k:
      expected: [0.000483, 0.000465, 0.000276, 0.000266]
      tolerance: 1.0e-05
      printed: [0.000486205, 0.00046773, 0.000278248, 0.000267641]
    b:
      expected: [1.6065, 1.6065, 1.6067, 1.6067]
      tolerance: 0.006
      printed: [1.602, 1.6025, 1.604, 1.604]
    b_0:
      expected: [51.35, 47.53, 16.79, 15.6]
      tolerance: 0.2
      printed: [51.21, 47.41, 16.79, 15.54]
    x1_km: {expected: 1504.2, tolerance: 6, printed: 1499.94}
    x2_km: {expected: 497.1, tolerance: 2, printed: 495.87}
    x0_km: {expected: 4112.0, tolerance: 15, printed: 4101.35}
    g_x0_db: {expected: 200.35, tolerance: 0.8, printed: 199.74}
    f_x1_db: {expected: 54.2, tolerance: 1, printed: 55}
    f_x2_db: {expected: -4.3, tolerance: 1, printed: -4}
    l_bf_db: {expected: 142.188, tolerance: 0.02, printed: 142.19}
    l_bd_db: {expected: 273.5, tolerance: 2, printed: 271.8}
    l_cr_db: {expected: 194.1, tolerance: 0.1, printed: 194.1}
fig-b5-coupling-loss:
  source: Figure B-5 (T-1609)
  inputs: {tx_diameter_ft: 40, rx_diameter_ft: 40, f_mhz: 1802.5, alpha_rad: 0.00527, beta_rad: 0.00629, eta_s: 0.25873}
  outputs:
    delta_rad: {expected: 0.008682, tolerance: 1.0e-05, printed: 0.00868}
    nu: {expected: 0.129365, tolerance: 1.0e-05, printed: 0.12937}
    s_mu: {expected: 0.83784, tolerance: 0.0001, printed: 0.8378}
    n: {expected: 0.72446, tolerance: 0.0005, printed: 0.72465}
    f_nu: {expected: 1.03009, tolerance: 0.0001, printed: 1.0301}
    n_hat: {expected: 0.7071, tolerance: 0.001, printed: 0.70434}
    l_gp_db: {expected: 2.85, tolerance: 0.5, printed: 2.5}
lost-coupling-loss-curve:
  source: Replacement for Tech Note 101 figure 9.8
  inputs:
    n_hat: [0.1, 0.3, 0.5, 1, 2, 3, 5, 10, 15]
    s_mu: 1
    nu: 0
  outputs:
    l_gp_db:
      expected: [0.23, 1.13, 2.14, 4.51, 8.27, 11.12, 15.33, 21.97, 26.25]
      tolerance: 0.2
fig-b6-echo-tx:
  source: Figure B-6 (T-1609)
  inputs: {vswr_a: 1.13, vswr_b: 1.2, length_m: 49, attenuation_db_m: 0.04593, line_loss_db: 2.8, velocity_m_us: 243,
    channels: 72, top_baseband_mhz: 0.3, deviation_rms_mhz: 0.142, noise_bandwidth_mhz: 0.288, emphasis_gain_db: 3}
  outputs:
    return_loss_a_db: {expected: 24.289, tolerance: 0.05, printed: 24.3}
    return_loss_b_db: {expected: 20.828, tolerance: 0.05, printed: 20.8}
    alpha_d_db: {expected: 2.251, tolerance: 0.05, printed: 2.8}
    delay_us: {expected: 0.4033, tolerance: 0.005, printed: 0.4}
    signal_to_echo_db: {expected: 50.72, tolerance: 0.2, printed: 50.7}
    loading_dbm0: {expected: 5.725, tolerance: 0.01, printed: 5.72}
    sigma_mhz: {expected: 0.2745, tolerance: 0.0002, printed: 0.2745}
    sigma_over_fm: {expected: 0.915, tolerance: 0.001, printed: 0.915}
    fm_t: {expected: 0.121, tolerance: 0.002, printed: 0.12}
    k_db: {expected: 16.06, tolerance: 0.5, printed: 16}
    npr_db: {expected: 69.78, tolerance: 0.5, printed: 69.7}
    snr_db: {expected: 83.74, tolerance: 0.5, printed: 95.1}
    noise_pwc0: {expected: 2.99, tolerance: 0.4, printed: 0.22}
fig-b6-echo-rx:
  source: Figure B-6 (T-1609)
  inputs: {vswr_a: 1.19, vswr_b: 1.2, length_m: 53, attenuation_db_m: 0.07874, line_loss_db: 4.7, velocity_m_us: 243,
    channels: 72, top_baseband_mhz: 0.3, deviation_rms_mhz: 0.142, noise_bandwidth_mhz: 0.288, emphasis_gain_db: 3}
  outputs:
    return_loss_a_db: {expected: 21.234, tolerance: 0.05, printed: 21.1}
    return_loss_b_db: {expected: 20.828, tolerance: 0.05, printed: 20.8}
    alpha_d_db: {expected: 4.173, tolerance: 0.05, printed: 4.7}
    delay_us: {expected: 0.4362, tolerance: 0.005, printed: 0.44}
    signal_to_echo_db: {expected: 51.46, tolerance: 0.2, printed: 51.3}
    loading_dbm0: {expected: 5.725, tolerance: 0.01, printed: 5.72}
    sigma_mhz: {expected: 0.2745, tolerance: 0.0002, printed: 0.2745}
    sigma_over_fm: {expected: 0.915, tolerance: 0.001, printed: 0.915}
    fm_t: {expected: 0.1309, tolerance: 0.002, printed: 0.132}
    k_db: {expected: 14.94, tolerance: 0.5, printed: 15}
    npr_db: {expected: 69.4, tolerance: 0.5, printed: 69.3}
    snr_db: {expected: 83.37, tolerance: 0.5, printed: 94.7}
    noise_pwc0: {expected: 3.26, tolerance: 0.4, printed: 0.24}
fig-b6-echo-sum:
  source: Figure B-6 (T-1609)
  inputs:
    npr_db: [69.7, 69.3]
    loading_dbm0: 5.72
    noise_bandwidth_mhz: 0.288
  outputs:
    noise_pwc0: {expected: 6.37, tolerance: 0.3, printed: 0.46}
lost-echo-contours-0.1:
  source: Replacement for the contour figure of Figure B-6
  inputs:
    sigma_over_fm: 0.1
    fm_t: [0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 1.0]
  outputs:
    k_db:
      expected: [77.1, 65.07, 49.17, 37.21, 25.49, 18.98, 11.83, 8.55]
      tolerance: 0.1
lost-echo-contours-0.3:
  source: Replacement for the contour figure of Figure B-6
  inputs:
    sigma_over_fm: 0.3
    fm_t: [0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 1.0]
  outputs:
    k_db:
      expected: [67.56, 55.53, 39.65, 27.76, 16.3, 10.17, 3.96, 1.51]
      tolerance: 0.1
lost-echo-contours-0.915:
  source: Replacement for the contour figure of Figure B-6
  inputs:
    sigma_over_fm: 0.915
    fm_t: [0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 1.0]
  outputs:
    k_db:
      expected: [57.89, 45.88, 30.18, 18.91, 9.7, 6.6, 5.72, 5.65]
      tolerance: 0.1
lost-echo-contours-2.0:
  source: Replacement for the contour figure of Figure B-6
  inputs:
    sigma_over_fm: 2.0
    fm_t: [0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 1.0]
  outputs:
    k_db:
      expected: [51.13, 39.23, 24.27, 15.43, 12.65, 13.51, 14.77, 14.78]
      tolerance: 0.1
fig-b7-multipath-noise:
  source: Figure B-7 (T-1609)
  inputs: {s_over_i_db: 61.7, multiple_echo_db: 9, diversity_gain_db: 6, emphasis_gain_db: 3, channels: 72, noise_bandwidth_mhz: 0.288,
    diameter_ft: 40, semi_beamwidth_rad: 0.00868}
  outputs:
    npr_db: {expected: 61.7, tolerance: 0.05, printed: 61.7}
    snr_db: {expected: 75.67, tolerance: 0.1, printed: 75.7}
    noise_pwc0: {expected: 19.19, tolerance: 0.3, printed: 19.2}
    f_mhz: {expected: 1803.0, tolerance: 2, printed: 1362.5}
fig-b8-multipath-table:
  source: Figure B-8 (T-1609)
  inputs:
    r_e_db: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30]
    d_km: 170.22
    alpha_rad: 0.00527
    beta_rad: 0.00629
    semi_beamwidth_rad: 0.00868
    sigma_over_fm: 0.915
    top_baseband_mhz: 0.3
  outputs:
    rho_minus_1:
      expected: [0.068, 0.1406, 0.2182, 0.301, 0.3895, 0.484, 0.5849, 0.6927, 0.8078, 0.9307, 1.062, 1.2022, 1.352,
        1.5119, 1.6827]
      tolerance: 0.001
      printed: [0.068, 0.141, 0.218, 0.301, 0.389, 0.484, 0.585, 0.693, 0.808, 0.931, 1.062, 1.202, 1.352, 1.512,
        1.683]
    rho2_minus_1:
      expected: [0.1406, 0.301, 0.484, 0.6927, 0.9307, 1.2022, 1.5119, 1.8651, 2.268, 2.7276, 3.2518, 3.8497, 4.5317,
        5.3096, 6.1969]
      tolerance: 0.001
      printed: [0.141, 0.301, 0.484, 0.693, 0.931, 1.202, 1.512, 1.865, 2.268, 2.728, 3.252, 3.85, 4.532, 5.31,
        6.197]
    antenna_reduction_db:
      expected: [0.012, 0.053, 0.128, 0.244, 0.408, 0.63, 0.92, 1.291, 1.755, 2.33, 3.034, 3.888, 4.917, 6.149,
        7.617]
      tolerance: 0.05
    delay_us:
      expected: [0.00132, 0.00283, 0.00455, 0.00652, 0.00876, 0.01131, 0.01423, 0.01755, 0.02134, 0.02567, 0.0306,
        0.03623, 0.04265, 0.04997, 0.05832]
      tolerance: 0.0002
    k_db:
      expected: [113.92, 100.7, 92.45, 86.23, 81.09, 76.65, 72.67, 69.02, 65.62, 62.42, 59.37, 56.44, 53.61, 50.87,
        48.19]
      tolerance: 0.2
    s_over_i_db:
      expected: [115.94, 104.75, 98.58, 94.47, 91.5, 89.28, 87.59, 86.31, 85.38, 84.75, 84.4, 84.33, 84.53, 85.02,
        85.81]
      tolerance: 0.2
    min_s_over_i_db: {expected: 84.33, tolerance: 0.3, printed: 61.7}
fig-b9-link-noise:
  source: Figure B-9 (T-1609)
  inputs: {l_median_db: 188.4, tx_power_dbm: 63, diameter_ft: 40, f_mhz: 1802.5, coupling_loss_db: 2.5, line_loss_db: 7.5,
    noise_figure_db: 10.5, if_bandwidth_mhz: 8, channels: 72, top_baseband_khz: 300, deviation_rms_khz: 142, emphasis_gain_db: 3,
    diversity_gain_db: 6, equipment_npr_db: 50, noise_bandwidth_khz: 288, echo_pwc0: 0.46, multipath_pwc0: 19.2,
    allocation_dbrnc0: 30.8}
  outputs:
    antenna_gain_db: {expected: 44.659, tolerance: 0.05, printed: 44.7}
    path_gain_db: {expected: 86.817, tolerance: 0.05, printed: 86.8}
    rsl_dbm: {expected: -46.083, tolerance: 0.05, printed: -46.1}
    receiver_noise_dbm: {expected: -94.469, tolerance: 0.05, printed: -94.5}
    cnr_db: {expected: 48.387, tolerance: 0.05, printed: 48.4}
    fm_improvement_db: {expected: 30.634, tolerance: 0.05, printed: 30.6}
    thermal_snr_db: {expected: 79.02, tolerance: 0.1, printed: 79.0}
    thermal_pwc0: {expected: 8.87, tolerance: 0.2, printed: 8.8}
    combined_thermal_pwc0: {expected: 2.228, tolerance: 0.06, printed: 2.2}
    loading_dbm0: {expected: 5.725, tolerance: 0.01, printed: 5.72}
    intermod_snr_db: {expected: 63.969, tolerance: 0.05, printed: 64.0}
    intermod_pwc0: {expected: 283.9, tolerance: 2, printed: 283.9}
    total_pwc0: {expected: 305.7, tolerance: 2, printed: 305.76}
    allocation_pwc0: {expected: 1202.0, tolerance: 14, printed: 203.9}
    margin_db: {expected: 5.95, tolerance: 0.1, printed: 6.0}
fig-b9-with-corrected-echo:
  source: Figure B-9 (T-1609)
  inputs: {combined_thermal_pwc0: 2.2, intermod_pwc0: 283.9, echo_pwc0: 6.4, multipath_pwc0: 19.2, allocation_pwc0: 1203.9}
  outputs:
    total_pwc0: {expected: 311.7, tolerance: 0.1}
    margin_db: {expected: 5.869, tolerance: 0.05}
fig-b11-knife-edge:
  source: Figure B-11 (blank sheet), checked on the Pikes Peak example of Tech Note 101 section 7.5
  inputs: {theta_rad: 0.063052, f_mhz: 751, d_lt_km: 77.3, d_lr_km: 146.0, crest_radius_km: 0.6344}
  outputs:
    v: {expected: 31.73, tolerance: 0.02, printed: 31.73}
    a_v0_db: {expected: 42.982, tolerance: 0.05, printed: 43.0}
    rho: {expected: 0.0271, tolerance: 0.0002, printed: 0.0271}
lost-combination-curve:
  source: Replacement for Tech Note 101 figure 9.9
  inputs:
    l_bd_minus_l_bsr_db: [-15, -10, -5, 0, 5, 10, 15]
  outputs:
    r_db:
      expected: [0.098, 0.306, 0.924, 2.598, 5.913, 10.297, 15.095]
      tolerance: 0.05
b-great-circle-tables:
  source: Appendix B, Great Circle Calculations
  inputs:
    latitude_deg: [0, 15, 30, 42, 45, 60, 72]
    semi_major_axis_m: 6378206.4
    eccentricity_squared: 0.006768658
  outputs:
    bm_over_am:
      expected: [1.0068148, 1.0063583, 1.0051111, 1.0037636, 1.0034074, 1.0017037, 1.0006508]
      tolerance: 2.0e-06
      printed: [1.00681343, 1.00635915, 1.00511094, 1.00376258, 1.00340671, 1.00170306, 1.00064954]
    am_arcsec_per_m:
      expected: [0.032339, 0.03233167, 0.03231163, 0.03228996, 0.03228423, 0.03225681, 0.03223985]
      tolerance: 2.0e-07
      printed: [0.03233903, 0.03233166, 0.03231164, 0.03228985, 0.0322842, 0.03225678, 0.03223985]
b-great-circle-degree:
  source: Appendix B, Great Circle Calculations
  inputs: {nautical_miles_per_degree: 60}
  outputs:
    mi_per_degree: {expected: 69.047, tolerance: 0.01, printed: 69.05}
    km_per_degree: {expected: 111.12, tolerance: 0.01, printed: 111.18}
c4-npr-bnr-readings:
  source: Paragraphs C-4e and C-4f
  inputs: {reference_dbm0: -16, slot_loaded_dbm0: -71, slot_unloaded_dbm0: -76}
  outputs:
    npr_db: {expected: 55, tolerance: 0, printed: 55}
    bnr_db: {expected: 60, tolerance: 0, printed: 60}
fig-c6-bwr:
  source: Figure C-6
  inputs: {channels: 600, loading: dca, baseband_low_khz: 60, baseband_high_khz: 2540, slot_width_khz: 3.2}
  outputs:
    loading_dbm0: {expected: 17.782, tolerance: 0.05, printed: 17.8}
    bwr_db: {expected: 28.893, tolerance: 0.01, printed: 28.89}
    slot_level_dbm0: {expected: -11.09, tolerance: 0.15, printed: -11.2}
fig-c12-snr-70khz:
  source: Figures C-8 and C-12
  inputs:
    slot_khz: 70
    npr_db: [51, 55, 56, 51, 32]
    loading_offset_db: [-10, -5, 0, 5, 10]
    loading_dbm0: 17.8
    bwr_db: 29
  outputs:
    snr_db:
      expected: [72.2, 71.2, 67.2, 57.2, 33.2]
      tolerance: 0.05
      printed: [72.2, 71.2, 67.2, 57.2, 33.2]
fig-c12-snr-534khz:
  source: Figures C-8 and C-12
  inputs:
    slot_khz: 534
    npr_db: [54, 53, 55, 52, 31]
    loading_offset_db: [-10, -5, 0, 5, 10]
    loading_dbm0: 17.8
    bwr_db: 29
  outputs:
    snr_db:
      expected: [75.2, 69.2, 66.2, 58.2, 32.2]
      tolerance: 0.05
      printed: [75.2, 69.2, 66.2, 58.2, 32.2]
fig-c12-snr-1002khz:
  source: Figures C-8 and C-12
  inputs:
    slot_khz: 1002
    npr_db: [47, 51, 53, 51, 32]
    loading_offset_db: [-10, -5, 0, 5, 10]
    loading_dbm0: 17.8
    bwr_db: 29
  outputs:
    snr_db:
      expected: [68.2, 67.2, 64.2, 57.2, 33.2]
      tolerance: 0.05
      printed: [68.2, 67.2, 64.2, 57.2, 33.2]
fig-c12-snr-2438khz:
  source: Figures C-8 and C-12
  inputs:
    slot_khz: 2438
    npr_db: [46, 52, 55, 52, 37]
    loading_offset_db: [-10, -5, 0, 5, 10]
    loading_dbm0: 17.8
    bwr_db: 29
  outputs:
    snr_db:
      expected: [67.2, 68.2, 66.2, 58.2, 38.2]
      tolerance: 0.05
      printed: [67.2, 68.2, 66.2, 58.2, 38.2]
fig-c13-optimum-loading:
  source: Figure C-13 and paragraph C-4h(2)
  inputs:
    npr_db: [48.0, 52.5, 54.6, 51.5, 32.8]
    loading_offset_db: [-10, -5, 0, 5, 10]
    loading_dbm0: 17.8
    bwr_db: 29
  outputs:
    snr_db:
      expected: [69.2, 68.7, 65.8, 57.7, 34.0]
      tolerance: 0.05
      printed: [69.2, 68.7, 65.8, 57.7, 34]
    snr_plus_10_db:
      expected: [79.2, 78.7, 75.8, 67.7, 44.0]
      tolerance: 0.15
      printed: [79.2, 78.7, 75.8, 67.8, 44]
    snr_minus_10_db:
      expected: [59.2, 58.7, 55.8, 47.7, 24.0]
      tolerance: 0.05
      printed: [59.2, 58.7, 55.8, 47.7, 24]
    npr_at_plus_5_db: {expected: 51.5, tolerance: 0.05, printed: 31.5}
    gain_from_minus_10_db: {expected: 6.6, tolerance: 0.05, printed: 6.6}
    loss_from_0_db: {expected: 21.8, tolerance: 0.05, printed: 21.8}
c4-npr-versus-rsl:
  source: Paragraph C-4h(4)
  inputs:
    basic_noise_dbm0: [-85, -60]
    intermod_pw0: 150
    slot_level_dbm0: -11.2
  outputs:
    strong_total_pw0: {expected: 153.16, tolerance: 0.5, printed: 153}
    weak_total_pw0: {expected: 1150.0, tolerance: 0.5, printed: 1153}
    total_dbm0:
      expected: [-68.15, -59.39]
      tolerance: 0.2
      printed: [-68, -59.4]
    npr_db:
      expected: [56.95, 48.19]
      tolerance: 0.2
      printed: [56.8, 48.2]
c7-cascade:
  source: Paragraph C-7b
  inputs:
    noise_figure_db: [6, 3, 13.01]
    gain_db: [20, -3, 90]
  outputs:
    noise_factor: {expected: 4.37, tolerance: 0.03, printed: 4.39}
    noise_figure_db: {expected: 6.405, tolerance: 0.03, printed: 6.42}
c7-noise-figure-from-quieting:
  source: Paragraphs C-7d and C-7e, run backwards on the example of B-5d
  inputs: {rsl_dbm: -80, peak_deviation_khz: 55, slot_khz: 550, emphasis_db: 12.0, slot_width_khz: 3.1, snr_db: 44.1,
    fm_threshold_dbm: -92.2, if_bandwidth_mhz: 6}
  outputs:
    from_snr_db: {expected: 3.98, tolerance: 0.1, printed: 4}
    from_threshold_db: {expected: 4.02, tolerance: 0.1, printed: 4}
c8-expected-threshold:
  source: Paragraph C-8c
  inputs: {predicted_threshold_dbm: -81, predicted_nf_db: 9, measured_nf_db: 10, predicted_if_mhz: 20, measured_if_mhz: 18}
  outputs:
    bandwidth_change_db: {expected: -0.458, tolerance: 0.01, printed: -0.46}
    threshold_dbm: {expected: -80.458, tolerance: 0.01, printed: -80.46}
fig-c26-frequency-response:
  source: Figure C-26
  inputs:
    frequency_hz: [100, 200, 300, 400, 500, 600, 800, 1000, 1200, 1400, 1600, 1800, 2000, 2200, 2400, 2600, 2800,
      3000, 3200, 3400, 3600]
    level_dbm: [-9.8, -5.8, -3.8, -3.2, -3.0, -3.1, -3.1, -3.0, -2.8, -2.6, -2.6, -2.6, -2.6, -2.6, -2.6, -2.6,
      -2.6, -2.8, -3.3, -4.1, -6.0]
    reference_hz: 1000
  outputs:
    relative_db:
      expected: [-6.8, -2.8, -0.8, -0.2, 0.0, -0.1, -0.1, 0.0, 0.2, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.2,
        -0.3, -1.1, -3.0]
      tolerance: 0.05
      printed: [-6.8, -2.8, -0.8, -0.2, 0.0, -0.1, -0.1, 0.0, 0.2, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.2,
        -0.3, -1.1, -3.0]
fig-c28-envelope-delay:
  source: Figure C-28
  inputs:
    frequency_hz: [100, 200, 300, 400, 500, 600, 800, 1000, 1200, 1400, 1600, 1800, 2000, 2200, 2400, 2600, 2800,
      3000, 3200, 3400, 3600]
    reading_us: [3400, 2970, 2340, 1960, 1725, 1540, 1400, 1188, 1105, 1050, 1015, 1000, 1000, 1023, 1060, 1117,
      1200, 1330, 1550, 2000, 3107]
    reference_hz: 1800
  outputs:
    relative_us:
      expected: [2400, 1970, 1340, 960, 725, 540, 400, 188, 105, 50, 15, 0, 0, 23, 60, 117, 200, 330, 550, 1000,
        2107]
      tolerance: 0
      printed: [2400, 1970, 1340, 960, 725, 540, 400, 180, 105, 50, 15, 0, 0, 23, 60, 117, 200, 330, 550, 1000,
        2107]
fig-c30-stroke-chart:
  source: Figure C-30 and paragraphs C-22g and C-22k
  inputs:
    level_dbm: [-26.0, -26.5, -27.0, -27.5, -28.0, -28.5, -29.0, -29.5, -30.0, -30.5, -31.0, -31.5, -32.0]
    count: [1, 2, 3, 5, 10, 16, 30, 22, 13, 6, 3, 1, 1]
  outputs:
    total: {expected: 113, tolerance: 0, printed: 113}
    cumulative_percent:
      expected: [0.885, 2.655, 5.31, 9.735, 18.584, 32.743, 59.292, 78.761, 90.265, 95.575, 98.23, 99.115]
      tolerance: 0.06
      printed: [0.9, 2.7, 5.3, 9.7, 18.6, 32.7, 59.3, 78.8, 90.3, 95.6, 98.2, 99.1]
    median_dbm: {expected: -28.825, tolerance: 0.05, printed: -28.8}
    exceeded_10_percent_dbm: {expected: -27.515, tolerance: 0.05}
    exceeded_90_percent_dbm: {expected: -29.988, tolerance: 0.05}
c25-noise-split:
  source: Paragraph C-25
  inputs: {loading_dbm0: 17.8, bwr_db: 29, bnr_db: 65, npr_db: 56}
  outputs:
    basic_snr_db: {expected: 76.2, tolerance: 0.05, printed: 76.2}
    basic_pw0: {expected: 23.99, tolerance: 0.1, printed: 24.0}
    total_snr_db: {expected: 67.2, tolerance: 0.05, printed: 67.2}
    total_pw0: {expected: 190.55, tolerance: 0.1, printed: 190.6}
    intermod_pw0: {expected: 166.56, tolerance: 0.1, printed: 166.6}
    intermod_dbrn0: {expected: 22.216, tolerance: 0.05, printed: 22.2}
    intermod_dbm0: {expected: -67.784, tolerance: 0.05, printed: -67.8}
c26-no-intermod:
  source: Paragraph C-26, first table
  inputs:
    loading_offset_db: [-10, -5, 0, 5, 10]
    slot_level_dbm0: -16
    basic_noise_dbm0: -81
  outputs:
    npr_db:
      expected: [55.0, 60.0, 65.0, 70.0, 75.0]
      tolerance: 0.05
      printed: [55, 60, 65, 70, 75]
c26-1db-curve1:
  source: Paragraph C-26, second table
  inputs:
    loading_offset_db: [-10, -5, 0, 5, 10]
    slot_level_dbm0: -16
    basic_noise_dbm0: -81
    intermod_at_0_dbm0: -81
    slope_below_db_per_db: 1
    slope_above_db_per_db: 1
  outputs:
    intermod_dbm0:
      expected: [-91.0, -86.0, -81.0, -76.0, -71.0]
      tolerance: 0.15
      printed: [-91.0, -86.0, -81.0, -75.0, -71.0]
    total_dbm0:
      expected: [-80.59, -79.81, -77.99, -74.81, -70.59]
      tolerance: 0.15
      printed: [-80.6, -79.8, -78.0, -74.8, -70.6]
    npr_db:
      expected: [54.59, 58.81, 61.99, 63.81, 64.59]
      tolerance: 0.15
      printed: [54.5, 58.8, 62.0, 63.8, 64.6]
c26-1db-curve2:
  source: Paragraph C-26, second table
  inputs:
    loading_offset_db: [-10, -5, 0, 5, 10]
    slot_level_dbm0: -16
    basic_noise_dbm0: -81
    intermod_at_0_dbm0: -71
    slope_below_db_per_db: 1
    slope_above_db_per_db: 1
  outputs:
    intermod_dbm0:
      expected: [-81.0, -76.0, -71.0, -66.0, -61.0]
      tolerance: 0.15
      printed: [-81.0, -76.0, -71.0, -66.0, -61.0]
    total_dbm0:
      expected: [-77.99, -74.81, -70.59, -65.86, -60.96]
      tolerance: 0.15
      printed: [-78.0, -74.8, -70.6, -65.85, -60.9]
    npr_db:
      expected: [51.99, 53.81, 54.59, 54.86, 54.96]
      tolerance: 0.15
      printed: [52.0, 53.8, 54.6, 54.85, 54.9]
c26-1db-curve3:
  source: Paragraph C-26, second table
  inputs:
    loading_offset_db: [-10, -5, 0, 5, 10]
    slot_level_dbm0: -16
    basic_noise_dbm0: -81
    intermod_at_0_dbm0: -91
    slope_below_db_per_db: 1
    slope_above_db_per_db: 1
  outputs:
    intermod_dbm0:
      expected: [-101.0, -96.0, -91.0, -86.0, -81.0]
      tolerance: 0.15
      printed: [-101.0, -96.0, -91.0, -86.0, -81.0]
    total_dbm0:
      expected: [-80.96, -80.86, -80.59, -79.81, -77.99]
      tolerance: 0.15
      printed: [-80.9, -80.85, -80.6, -79.8, -78.0]
    npr_db:
      expected: [54.96, 59.86, 64.59, 68.81, 71.99]
      tolerance: 0.15
      printed: [54.9, 59.85, 64.6, 68.8, 72.0]
c26-2db-curve1:
  source: Paragraph C-26, third table
  inputs:
    loading_offset_db: [-10.0, -7.5, -5.0, -2.5, 0.0, 2.5, 5.0, 7.5, 10.0]
    slot_level_dbm0: -16
    basic_noise_dbm0: -81
    intermod_at_0_dbm0: -81
    slope_below_db_per_db: 2
    slope_above_db_per_db: 2
  outputs:
    intermod_dbm0:
      expected: [-101.0, -96.0, -91.0, -86.0, -81.0, -76.0, -71.0, -66.0, -61.0]
      tolerance: 0.15
      printed: [-101.0, null, -91.0, -86.0, -81.0, -76.0, -71.0, null, -61.0]
    total_dbm0:
      expected: [-80.96, -80.86, -80.59, -79.81, -77.99, -74.81, -70.59, -65.86, -60.96]
      tolerance: 0.15
      printed: [-80.9, null, -80.6, -79.8, -78.0, -74.8, -70.6, null, 0.9]
    npr_db:
      expected: [54.96, 57.36, 59.59, 61.31, 61.99, 61.31, 59.59, 57.36, 54.96]
      tolerance: 0.15
      printed: [54.9, null, 59.6, 61.3, 62.0, 61.3, 59.6, null, 54.9]
c26-2db-curve2:
  source: Paragraph C-26, third table
  inputs:
    loading_offset_db: [-10.0, -7.5, -5.0, -2.5, 0.0, 2.5, 5.0, 7.5, 10.0]
    slot_level_dbm0: -16
    basic_noise_dbm0: -81
    intermod_at_0_dbm0: -71
    slope_below_db_per_db: 2
    slope_above_db_per_db: 2
  outputs:
    intermod_dbm0:
      expected: [-91.0, -86.0, -81.0, -76.0, -71.0, -66.0, -61.0, -56.0, -51.0]
      tolerance: 0.15
      printed: [-91.0, -86.0, -81.0, -76.0, -71.0, -66.0, -61.0, -56.0, -51.0]
    total_dbm0:
      expected: [-80.59, -79.81, -77.99, -74.81, -70.59, -65.86, -60.96, -55.99, -51.0]
      tolerance: 0.15
      printed: [-80.6, -79.8, -78.0, -74.8, -70.6, -65.8, -60.9, -56.0, -51.0]
    npr_db:
      expected: [54.59, 56.31, 56.99, 56.31, 54.59, 52.36, 49.96, 47.49, 45.0]
      tolerance: 0.15
      printed: [54.6, 56.3, 57.0, 56.3, 54.3, 52.3, 47.9, 47.5, 45.0]
c26-2db-curve3:
  source: Paragraph C-26, third table
  inputs:
    loading_offset_db: [-10.0, -7.5, -5.0, -2.5, 0.0, 2.5, 5.0, 7.5, 10.0]
    slot_level_dbm0: -16
    basic_noise_dbm0: -81
    intermod_at_0_dbm0: -91
    slope_below_db_per_db: 2
    slope_above_db_per_db: 2
  outputs:
    intermod_dbm0:
      expected: [-111.0, -106.0, -101.0, -96.0, -91.0, -86.0, -81.0, -76.0, -71.0]
      tolerance: 0.15
      printed: [-111.0, -106.0, -101.0, -96.0, -91.0, -86.0, -81.0, -76.0, -71.0]
    total_dbm0:
      expected: [-81.0, -80.99, -80.96, -80.86, -80.59, -79.81, -77.99, -74.81, -70.59]
      tolerance: 0.15
      printed: [-81.0, -81.0, -80.9, -80.8, -80.6, -79.8, -78.0, -74.8, -70.6]
    npr_db:
      expected: [55.0, 57.49, 59.96, 62.36, 64.59, 66.31, 66.99, 66.31, 64.59]
      tolerance: 0.15
      printed: [55.0, 57.5, 59.9, 62.3, 64.6, 66.3, 67.0, 66.3, 64.6]
c26-break-curve1:
  source: Paragraph C-26, fourth table
  inputs:
    loading_offset_db: [-10.0, -7.5, -5.0, -2.5, 0.0, 2.5, 5.0, 7.5, 10.0]
    slot_level_dbm0: -16
    basic_noise_dbm0: -81
    intermod_at_0_dbm0: -81
    slope_below_db_per_db: 1
    slope_above_db_per_db: 5
  outputs:
    intermod_dbm0:
      expected: [-91.0, -88.5, -86.0, -83.5, -81.0, -68.5, -56.0, -43.5, -31.0]
      tolerance: 0.15
      printed: [-91.0, -88.5, -86.0, -83.5, -81.0, -68.5, -56.0, -43.5, -31.0]
    total_dbm0:
      expected: [-80.59, -80.29, -79.81, -79.06, -77.99, -68.26, -55.99, -43.5, -31.0]
      tolerance: 0.15
      printed: [-80.6, -80.3, -79.4, -79.2, -78.0, -68.3, -55.9, -43.5, -31.0]
    npr_db:
      expected: [54.59, 56.79, 58.81, 60.56, 61.99, 54.76, 44.99, 35.0, 25.0]
      tolerance: 0.15
      printed: [54.6, 56.8, 58.8, 60.7, 62.0, 54.8, 44.9, 35.0, 25.0]
c26-break-curve2:
  source: Paragraph C-26, fourth table
  inputs:
    loading_offset_db: [-10.0, -7.5, -5.0, -2.5, 0.0, 2.5, 5.0, 7.5, 10.0]
    slot_level_dbm0: -16
    basic_noise_dbm0: -81
    intermod_at_0_dbm0: -71
    slope_below_db_per_db: 1
    slope_above_db_per_db: 5
  outputs:
    intermod_dbm0:
      expected: [-81.0, -78.5, -76.0, -73.5, -71.0, -58.5, -46.0, -33.5, -21.0]
      tolerance: 0.15
      printed: [-81.0, -78.5, -76.0, -73.5, -71.0, -58.5, -46.0, -33.5, -21.0]
    total_dbm0:
      expected: [-77.99, -76.56, -74.81, -72.79, -70.59, -58.48, -46.0, -33.5, -21.0]
      tolerance: 0.15
      printed: [-78.0, -76.7, -74.8, -72.8, -70.6, -58.5, -46.0, -33.5, -21.0]
    npr_db:
      expected: [51.99, 53.06, 53.81, 54.29, 54.59, 44.98, 35.0, 25.0, 15.0]
      tolerance: 0.15
      printed: [52.0, 53.2, 54.25, 54.3, 54.6, 45.0, 35.0, 25.0, 15.0]
c26-break-curve3:
  source: Paragraph C-26, fourth table
  inputs:
    loading_offset_db: [-10.0, -7.5, -5.0, -2.5, 0.0, 2.5, 5.0, 7.5, 10.0]
    slot_level_dbm0: -16
    basic_noise_dbm0: -81
    intermod_at_0_dbm0: -61
    slope_below_db_per_db: 1
    slope_above_db_per_db: 5
  outputs:
    intermod_dbm0:
      expected: [-71.0, -68.5, -66.0, -63.5, -61.0, -48.5, -36.0, -23.5, -11.0]
      tolerance: 0.15
      printed: [-71.0, -68.5, -66.0, -63.5, -61.0, -48.5, -36.0, -23.5, -11.0]
    total_dbm0:
      expected: [-70.59, -68.26, -65.86, -63.42, -60.96, -48.5, -36.0, -23.5, -11.0]
      tolerance: 0.15
      printed: [-70.6, -68.2, -65.8, -61.4, -59.9, -48.5, -36.0, -23.5, -11.0]
    npr_db:
      expected: [44.59, 44.76, 44.86, 44.92, 44.96, 35.0, 25.0, 15.0, 5.0]
      tolerance: 0.15
      printed: [44.6, 44.7, 44.8, 44.9, 44.9, 35.0, 25.0, 15.0, 5.0]
c26-break-curve4:
  source: Paragraph C-26, fourth table
  inputs:
    loading_offset_db: [-10.0, -7.5, -5.0, -2.5, 0.0, 2.5, 5.0, 7.5, 10.0]
    slot_level_dbm0: -16
    basic_noise_dbm0: -81
    intermod_at_0_dbm0: -91
    slope_below_db_per_db: 1
    slope_above_db_per_db: 5
  outputs:
    intermod_dbm0:
      expected: [-101.0, -98.5, -96.0, -93.5, -91.0, -78.5, -66.0, -53.5, -41.0]
      tolerance: 0.15
      printed: [-101.0, -98.5, -96.0, -93.5, -91.0, -78.5, -66.0, -53.5, -41.0]
    total_dbm0:
      expected: [-80.96, -80.92, -80.86, -80.76, -80.59, -76.56, -65.86, -53.49, -41.0]
      tolerance: 0.15
      printed: [-80.9, -80.9, -80.4, -80.75, -80.6, -76.7, -68.8, -53.5, -41.0]
    npr_db:
      expected: [54.96, 57.42, 59.86, 62.26, 64.59, 63.06, 54.86, 44.99, 35.0]
      tolerance: 0.15
      printed: [54.9, 57.4, 59.9, 62.25, 64.6, 63.2, 54.85, 45.0, 35.0]
c-minimum-noise-capability:
  source: Appendix C, Section IV
  inputs: {average_basic_noise_dbm: -82.5, mux_noise_w: 1.26e-14, baseband_tlp_dbm: -25}
  outputs:
    basic_noise_w: {expected: 5.62e-12, tolerance: 1.0e-13, printed: 5.6402945e-09}
    mnc_dbm0: {expected: -57.49, tolerance: 0.05, printed: -57.5}
c-minimum-noise-capability-fcc55:
  source: Appendix C, Section IV, with the AN/FCC-55 idle noise of Table E-9
  inputs: {average_basic_noise_dbm: -82.5, baseband_tlp_dbm: -25, mux_noise_dbrnc0: 21}
  outputs:
    mnc_dbm0: {expected: -57.086, tolerance: 0.05}
d2-test-tone-levels:
  source: Paragraph D-2b
  inputs:
    tlp_dbm: -35
    monitor_tlp_dbm: -60
    monitor_reading_dbm: [-70, -69.5]
    tone_dbm0: -10
  outputs:
    recorded_dbm:
      expected: [-45.0, -44.5]
      tolerance: 0.05
      printed: [-45, -44.5]
    deviation_db:
      expected: [0.0, 0.5]
      tolerance: 0.05
f1-earth-bulge:
  source: Appendix F, Section I
  inputs:
    d1_km: 20
    d2_km: 30
    k_factor: [1.3333, 0.6667]
  outputs:
    divisor:
      expected: [17.0, 8.5]
      tolerance: 0.01
      printed: [17, 8.5]
    bulge_m:
      expected: [35.29, 70.59]
      tolerance: 0.1
f1-fresnel:
  source: Appendix F, Section I
  inputs: {d1_km: 20, d2_km: 30, f_ghz: 7}
  outputs:
    constant: {expected: 17.315, tolerance: 0.05, printed: 17.3}
    radius_m: {expected: 22.67, tolerance: 0.05}
f1-noise-units:
  source: Appendix F, Sections I and II
  inputs: {snr_flat_db: 60}
  outputs:
    dbrn0: {expected: 30.0, tolerance: 0.01}
    dbrnc0: {expected: 28.5, tolerance: 0.01}
    dba0: {expected: 22.5, tolerance: 0.01}
    pw0: {expected: 1000.0, tolerance: 1}
    pwc0: {expected: 707.9, tolerance: 1}
    pwp0: {expected: 562.3, tolerance: 1}
f1-noise-units-appendix-e:
  source: Appendix F, Section I, checked on Table E-9
  inputs:
    noise_pwp0: [75, 245]
  outputs:
    noise_dba0:
      expected: [13.751, 18.892]
      tolerance: 0.02
      printed: [13.75, 18.9]
f1-bwr-table:
  source: Appendix F, Section I
  inputs:
    channels: [60, 120, 240, 300, 600]
    baseband_low_khz: [60, 60, 60, 60, 60]
    baseband_high_khz: [300, 552, 1052, 1300, 2540]
    slot_width_khz: 3.1
  outputs:
    bwr_db:
      expected: [18.888, 22.006, 25.051, 26.021, 29.031]
      tolerance: 0.06
      printed: [18.9, 22.0, 25.1, 26.0, 29.0]
f1-loading-at-240:
  source: Appendix F, Section I; paragraphs B-6 and C-3h
  inputs: {channels: 240, loading: ccir}
  outputs:
    loading_dbm0: {expected: 8.802, tolerance: 0.01}
f1-constants:
  source: Appendix F, Section I
  inputs: {temperature_k: 290, slot_width_khz: 3.1}
  outputs:
    threshold_constant_dbm: {expected: -163.977, tolerance: 0.05, printed: -164}
    quieting_constant_db: {expected: 136.05, tolerance: 0.1, printed: 136}
    ft_per_nmi: {expected: 6076.115, tolerance: 0.05, printed: 6076.1}
    mi_per_nmi: {expected: 1.15078, tolerance: 0.0001, printed: 1.1508}
    nmi_per_mi: {expected: 0.86898, tolerance: 0.0001, printed: 0.869}
    mi_per_km: {expected: 0.62137, tolerance: 0.0001, printed: 0.6214}
    ft_per_m: {expected: 3.2808, tolerance: 0.001, printed: 3.281}
f3-ground-test-table:
  source: Appendix F, Section III, Table A
  inputs:
    diagonal_ft: [4, 6, 8, 12, 16, 18, 20, 40, 60, 80, 100, 120, 140, 160, 180, 200]
    e_c2_ft: [100, 125, 140, 170, 200, 210, 220, 320, 390, 450, 500, 550, 590, 640, 680, 710]
  outputs:
    e_p2_ft:
      expected: [62.0, 77.5, 86.8, 105.4, 124.0, 130.2, 136.4, 198.4, 241.8, 279.0, 310.0, 341.0, 365.8, 396.8,
        421.6, 440.2]
      tolerance: 0.7
      printed: [62, 78, 87, 105, 124, 130, 136, 198, 242, 279, 310, 341, 366, 397, 422, 440]
f3-ground-test-damaged-rows:
  source: Appendix F, Section III, Table A
  inputs:
    diagonal_ft: [10, 14]
    e_p2_ft: [99, 118]
  outputs:
    e_c2_ft:
      expected: [160.0, 190.0]
      tolerance: 1
      printed: [100, 120]
f4-noise-figure-primer:
  source: Appendix F, Section IV
  inputs: {excess_noise_ratio: 33.1, y_factor: 2, reference_k: 290, temperature_error_k: 20}
  outputs:
    excess_noise_db: {expected: 15.198, tolerance: 0.05, printed: 15.2}
    noise_figure_db: {expected: 15.198, tolerance: 0.05, printed: 15.2}
    temperature_error_db: {expected: 0.29, tolerance: 0.05, printed: 0.3}
    reference_degf: {expected: 62.33, tolerance: 0.1, printed: 62.6}
f5-norton-constants:
  source: Appendix F, Section V, equations 2, 6, 10, 11 and 12
  inputs: {reflector_efficiency: 0.95}
  outputs:
    near_field_divisor: {expected: 491.79, tolerance: 0.5, printed: 492}
    gain_constant_db: {expected: -97.95, tolerance: 0.1, printed: -97.9}
    free_space_constant_db: {expected: 36.581, tolerance: 0.05, printed: 36.6}
    two_hop_constant_db: {expected: 171.11, tolerance: 0.1, printed: 171.1}
    three_hop_constant_db: {expected: 305.64, tolerance: 0.2, printed: 305.5}
f5-near-field-radius:
  source: Appendix F, Section V
  inputs: {diameter_ft: 60, f_mhz: 7000}
  outputs:
    radius_mi: {expected: 9.7, tolerance: 0.5, printed: 10}
f5-near-field-example:
  source: Appendix F, Section V
  inputs: {f_mhz: 7000, diameter_ft: 30, projected_area_ft2: 1200, spacing_ft: 5280}
  outputs:
    l: {expected: 0.767, tolerance: 0.05, printed: 0.8}
    inverse_k: {expected: 0.486, tolerance: 0.05, printed: 0.5}
    near_field_gain_db: {expected: 0.14, tolerance: 0.5, printed: 0}
f5-100-mile-comparison:
  source: Appendix F, Section V, System Planning
  inputs: {f_mhz: 7000, length_mi: 100, diameter_ft: 30, projected_area_ft2: 900}
  outputs:
    two_hop_loss_db: {expected: 72.8, tolerance: 1.5, printed: 72}
    three_hop_loss_db: {expected: 94.7, tolerance: 1.5, printed: 95}
f5-double-reflector-limit:
  source: Appendix F, Section V, equation 13
  inputs: {inverse_k2: 0.13, b_over_a: 1}
  outputs:
    coupling_db: {expected: -0.98, tolerance: 0.2, printed: -1}
f6-radiation-pattern:
  source: Appendix F, Section VI, Table I
  inputs: {width_ft: 30, included_angle_deg: 90, f_ghz: 6.175, minor_lobes: 40}
  outputs:
    u_per_sin_theta: {expected: 418.38, tolerance: 0.2, printed: 418.4}
    angle_3_10_40_db_deg:
      expected: [0.19, 0.318, 0.426]
      tolerance: 0.01
      printed: [0.19, 0.32, 0.43]
    lobe_u:
      expected: [4.49, 7.73, 10.9, 14.07, 17.22, 20.37, 23.52, 26.67, 29.81, 32.96, 36.1, 39.24, 42.39, 45.53, 48.67,
        51.82, 54.96, 58.1, 61.24, 64.39, 67.53, 70.67, 73.81, 76.96, 80.1, 83.24, 86.38, 89.52, 92.67, 95.81, 98.95,
        102.09, 105.23, 108.38, 111.52, 114.66, 117.8, 120.94, 124.08, 127.23]
      tolerance: 0.1
      printed: [4.5, 7.7, 10.9, 14.1, 17.2, 20.4, 23.6, 26.7, 29.9, 33.0, 36.1, 39.3, 42.4, 45.6, 48.7, 51.8, 55.0,
        58.1, 61.3, 64.4, 67.5, 70.7, 73.8, 77.0, 80.1, 83.3, 86.4, 89.5, 92.7, 95.8, 99.0, 102.1, 105.2, 108.4,
        111.5, 114.7, 117.8, 121.0, 124.1, 127.2]
    lobe_down_db:
      expected: [13.26, 17.83, 20.79, 22.99, 24.74, 26.19, 27.44, 28.53, 29.49, 30.36, 31.15, 31.88, 32.55, 33.17,
        33.75, 34.29, 34.8, 35.29, 35.74, 36.18, 36.59, 36.99, 37.36, 37.73, 38.07, 38.41, 38.73, 39.04, 39.34,
        39.63, 39.91, 40.18, 40.44, 40.7, 40.95, 41.19, 41.42, 41.65, 41.87, 42.09]
      tolerance: 0.1
      printed: [13.3, 17.8, 20.8, 23.0, 24.7, 26.2, 27.4, 28.5, 29.5, 30.4, 31.2, 31.9, 32.5, 33.2, 33.8, 34.3,
        34.8, 35.3, 35.7, 36.2, 36.6, 37.0, 37.4, 37.7, 38.1, 38.4, 38.7, 39.0, 39.3, 39.6, 39.9, 40.2, 40.4, 40.7,
        41.0, 41.2, 41.4, 41.7, 41.9, 42.1]
    lobe_angle_deg:
      expected: [0.615, 1.058, 1.493, 1.927, 2.359, 2.791, 3.223, 3.654, 4.086, 4.518, 4.95, 5.382, 5.815, 6.248,
        6.681, 7.114, 7.548, 7.983, 8.417, 8.853, 9.288, 9.725, 10.162, 10.599, 11.037, 11.476, 11.915, 12.355,
        12.796, 13.238, 13.68, 14.124, 14.568, 15.013, 15.459, 15.906, 16.353, 16.802, 17.252, 17.703]
      tolerance: 0.02
      printed: [0.62, 1.05, 1.49, 1.93, 2.36, 2.8, 3.23, 3.66, 4.1, 4.53, 4.95, 5.39, 5.82, 6.26, 6.69, 7.11, 7.56,
        7.99, 8.43, 8.86, 9.29, 9.73, 10.16, 10.61, 11.04, 11.49, 11.92, 12.36, 12.81, 13.24, 13.69, 14.13, 14.57,
        15.02, 15.46, 15.92, 16.36, 16.82, 17.26, 17.71]
f6-dish-gain-table:
  source: Appendix F, Section VI
  inputs:
    diameter_ft: [4, 6, 8, 10]
    f_mhz: [2000, 6000, 11000]
  outputs:
    gain_2000_db:
      expected: [25.18, 28.7, 31.2, 33.14]
      tolerance: 0.1
      printed: [25.2, 28.7, 31.2, 33.1]
    gain_6000_db:
      expected: [34.73, 38.25, 40.75, 42.68]
      tolerance: 0.1
      printed: [34.7, 38.3, 40.7, 42.7]
    gain_11000_db:
      expected: [39.99, 43.51, 46.01, 47.95]
      tolerance: 0.1
      printed: [40.0, 43.5, 46.0, 48.0]
f6-passive-gain:
  source: Appendix F, Section VI, figure 38 example
  inputs: {area_ft2: 320, included_angle_deg: 90, f_mhz: 6000}
  outputs:
    gain_db: {expected: 100.47, tolerance: 0.2, printed: 100.4}
f6-example-1:
  source: Appendix F, Section VI, Example 1
  inputs: {diameter_ft: 6, f_mhz: 6000, length_mi: 35}
  outputs:
    dish_gain_db: {expected: 38.25, tolerance: 0.1, printed: 38.3}
    path_loss_db: {expected: 143.04, tolerance: 0.5, printed: 143.5}
    net_db: {expected: -66.55, tolerance: 0.5, printed: -66.9}
f6-example-2:
  source: Appendix F, Section VI, Example 2
  inputs:
    diameter_ft: [6, 10]
    f_mhz: 2000
    area_ft2: 160
    included_angle_deg: 100
    path_loss_db: [103, 129.5]
  outputs:
    passive_gain_db: {expected: 74.53, tolerance: 0.3, printed: 74.6}
    net_db: {expected: -96.12, tolerance: 0.3, printed: -96.1}
f6-example-3:
  source: Appendix F, Section VI, Example 3
  inputs:
    diameter_ft: [6, 10]
    f_mhz: 6000
    area_ft2: 160
    included_angle_deg: 100
    path_loss_db: [113, 139]
  outputs:
    passive_gain_db: {expected: 93.62, tolerance: 0.3, printed: 93.8}
    net_db: {expected: -77.45, tolerance: 0.3, printed: -77.2}
f6-example-4:
  source: Appendix F, Section VI, Example 4
  inputs: {diameter_ft: 10, f_mhz: 6000, effective_area_ft2: 720, short_leg_ft: 4000, long_leg_loss_db: 142.3}
  outputs:
    inverse_k: {expected: 0.7163, tolerance: 0.005, printed: 0.717}
    l: {expected: 0.3303, tolerance: 0.005, printed: 0.93}
    near_field_gain_db: {expected: -0.02, tolerance: 0.5, printed: 0.2}
    net_db: {expected: -56.95, tolerance: 0.5, printed: -56.7}
f6-example-5:
  source: Appendix F, Section VI, Example 5
  inputs: {diameter_ft: 10, f_mhz: 6000, effective_area_ft2: 720, short_leg_mi: 2.5, long_leg_mi: 31.75}
  outputs:
    inverse_k: {expected: 2.364, tolerance: 0.01, printed: 2.36}
    near_field_gain_db: {expected: -9.65, tolerance: 0.5, printed: -9.4}
    path_loss_db:
      expected: [120.12, 142.2]
      tolerance: 0.8
      printed: [120.8, 142.7]
    passive_gain_db: {expected: 110.52, tolerance: 0.1, printed: 110.8}
    net_near_db: {expected: -66.5, tolerance: 1, printed: -66.7}
    net_far_db: {expected: -66.4, tolerance: 1, printed: -67.3}
f6-example-6:
  source: Appendix F, Section VI, Example 6
  inputs:
    diameter_ft: 10
    f_mhz: 6000
    area_ft2: 640
    half_angle_deg: [52, 48]
    first_leg_ft: 7500
    between_passives_ft: 4100
    last_leg_mi: 24
  outputs:
    first_leg_loss_db: {expected: 115.2, tolerance: 1, printed: 116}
    last_leg_loss_db: {expected: 139.8, tolerance: 1, printed: 140.3}
    between_loss_db: {expected: 110.0, tolerance: 1, printed: 118.8}
    passive_gain_db:
      expected: [105.28, 106.01]
      tolerance: 0.2
      printed: [105.4, 106]
    inverse_k: {expected: 2.454, tolerance: 0.02, printed: 2.46}
    near_field_gain_db: {expected: -9.98, tolerance: 0.5, printed: -10}
    b2_ft2: {expected: 428.2, tolerance: 1, printed: 424}
    b_ft: {expected: 20.69, tolerance: 0.1, printed: 20.0}
    inverse_k2: {expected: 3.416, tolerance: 0.02, printed: 3.41}
    coupling_db: {expected: -5.14, tolerance: 0.5, printed: -5.6}
    net_far_db: {expected: -68.3, tolerance: 2.2, printed: -70.3}
    net_near_db: {expected: -69.5, tolerance: 1.2, printed: -70.5}
f6-example-7-8:
  source: Appendix F, Section VI, Examples 7 and 8
  inputs:
    diameter_ft: 16
    f_mhz: 11000
    area_ft2: 720
    half_angle_deg: [30, 17]
    first_leg_mi: 5.4
    between_passives_ft: 80
    last_leg_mi: 21.5
  outputs:
    wavelength_ft: {expected: 0.08955, tolerance: 0.0002, printed: 0.0095}
    dish_gain_db: {expected: 52.03, tolerance: 0.1, printed: 52}
    path_loss_db:
      expected: [132.08, 144.08, 81.04]
      tolerance: 0.7
      printed: [132.6, 144.5, 81.6]
    inverse_k: {expected: 2.912, tolerance: 0.02, printed: 2.92}
    inverse_k2: {expected: 0.023, tolerance: 0.001, printed: 0.023}
    coupling_db: {expected: -0.05, tolerance: 0.5, printed: 0}
    passive_gain_db:
      expected: [119.8, 120.66]
      tolerance: 0.8
      printed: [120.5, 121.3]
    net_db: {expected: -52.34, tolerance: 0.7, printed: -52.6}
    net_ignoring_coupling_db: {expected: -12.67, tolerance: 0.7, printed: -12.9}
f6-example-10:
  source: Appendix F, Section VI, Example 10 and bearing sheet
  inputs:
    passive_elevation_ft: 4543
    dish_elevation_ft: [3060, 4230]
    leg_mi: [2.1, 45]
    included_angle_deg: 62
    width_ft: 30
    height_ft: 24
    wavelength_ft: 0.164
  outputs:
    curvature_drop_ft: {expected: 1350.6, tolerance: 2, printed: 1350}
    vertical_angle_deg:
      expected: [7.618, 0.401]
      tolerance: 0.02
      printed: [7.633, 0.4]
    face_angle_deg: {expected: 4.675, tolerance: 0.02, printed: 4.683}
    sheet_face_angle_deg: {expected: 4.675, tolerance: 0.02, printed: 4.6}
    tan_correction: {expected: 0.002656, tolerance: 3.0e-05, printed: 0.00257}
    correction_deg: {expected: 0.152, tolerance: 0.02, printed: 0.15}
    effective_area_ft2: {expected: 612.3, tolerance: 1, printed: 612}
    beamwidth_deg:
      expected: [0.3744, 0.4043]
      tolerance: 0.002
      printed: [0.374, 0.404]
