# Check values for digital links. `expected` is a model-made recomputation, independent of this code.
# basis: `print`, a published result agrees; `reference`, another program agrees; `derived`, neither was found.
# `tolerance` is absolute: one number, or one for each value. null means that no value exists.
# `_percent` is a percentage of time and `_probability` a fraction. _17, _18, _19: the edition of P.530.
p838-validation:
  source: ITU-R SG3 validation examples, sheet P.838-3, as carried by ITU-Rpy
  # basis: print
  inputs:
    frequency_ghz: [14.25, 29.0, 14.25, 29.0, 14.25, 29.0]
    elevation_deg: [31.07699124, 40.232036, 22.27833468, 52.67898486, 48.24117054, 85.80459566]
    tilt_deg: [0, 0, 0, 0, 90, 90]
    rain_mm_per_h: [26.48052, 33.936232, 50.639304, 78.2994993, 63.62668149, 99.13558978]
  outputs:
    k:
      expected: [0.03975488, 0.220314, 0.03949319, 0.2192372, 0.04226474, 0.2173715]
      tolerance: 1.0e-06
    alpha:
      expected: [1.12418, 0.9504446, 1.129253, 0.9464763, 1.078717, 0.9395082]
      tolerance: 1.0e-06
    attenuation_db_per_km:
      expected: [1.581308, 6.27846, 3.321396, 13.5929, 3.729013, 16.31837]
      tolerance: 0.0001
p838-table-5:
  source: P.838-3 table 5, as quoted in the tests of Radioenlace
  # basis: print
  inputs:
    frequency_ghz: [1, 10, 20]
  outputs:
    k_h:
      expected: [2.5893e-05, 0.012167, 0.091643]
      tolerance: [5.0e-08, 2.0e-05, 0.0002]
    alpha_h:
      expected: [0.96907, 1.2571, 1.0568]
      tolerance: [0.002, 0.003, 0.002]
    k_v:
      expected: [3.0797e-05, 0.011292, 0.096111]
      tolerance: [6.0e-08, 2.0e-05, 0.0002]
    alpha_v:
      expected: [0.85922, 1.2156, 0.98469]
      tolerance: [0.002, 0.002, 0.002]
p676-validation:
  source: ITU-R SG3 validation examples, sheet P.676-13, as carried by ITU-Rpy
  # basis: print
  inputs:
    frequency_ghz: [6, 11, 18, 22, 23, 38, 60, 80]
    dry_pressure_hpa: 1013.25
    temperature_k: 288.15
    vapour_g_per_m3: 7.5
  outputs:
    oxygen_db_per_km:
      expected: [0.007537212, 0.008448705, 0.01084906, 0.01313022, 0.01384728, 0.04218035, 14.62347, 0.0723075]
      tolerance: 1.0e-05
    water_db_per_km:
      expected: [0.001921572, 0.007569807, 0.04666387, 0.174207, 0.1804417, 0.0744349, 0.1548418, 0.2700601]
      tolerance: 1.0e-06
p676-hot-high:
  source: P.676 annex 1; agrees with itur 0.4.0
  # basis: reference
  inputs:
    frequency_ghz: [23, 80]
    dry_pressure_hpa: 850
    temperature_k: 303.15
    vapour_g_per_m3: 18
  outputs:
    attenuation_db_per_km:
      expected: [0.47247, 0.63438]
      tolerance: [0.0009, 0.001]
p837-r001-map:
  source: ITU-R SG3 validation examples, sheet P.837-7, as carried by ITU-Rpy
  # basis: print
  inputs:
    latitude_deg: [3.133, 22.9, 23, 25.78, 41.9, 51.5]
    longitude_deg: [101.7, -43.23, 30, -80.22, 12.49, -0.14]
  outputs:
    r001_mm_per_h:
      expected: [99.148, 50.639, 0.0, 78.298, 33.936, 26.481]
      tolerance: 0.01
p530-17-multipath:
  source: P.530 multipath and P.841
  # basis: derived
  inputs:
    dn1: -276.87
    roughness_m: 322.34
    distance_km: 40
    frequency_ghz: 7.5
    antenna_asl_m: [150, 250]
    latitude_deg: 44.5
    fade_db: [0, 5, 10, 20, 25, 30, 40]
  outputs:
    geoclimatic_k: {expected: 1.5404e-05, tolerance: 3.0e-08}
    p0_percent: {expected: 4.5739, tolerance: 0.009}
    quick_p0_percent: {expected: 9.52, tolerance: 0.02}
    transition_db: {expected: 25.792, tolerance: 0.02}
    worst_month_percent:
      expected: [63.212, 2.2145, 0.39608, 0.040519, 0.014208, 0.0045739, 0.00045739]
      tolerance: [0.1, 0.004, 0.0008, 8.0e-05, 3.0e-05, 9.0e-06, 9.0e-07]
    delta_g_db: {expected: 6.7409, tolerance: 0.02}
    annual_percent:
      expected: [63.212, 1.0575, 0.1242, 0.0089404, 0.0030117, 0.0009687, 9.687e-05]
      tolerance: [0.1, 0.002, 0.0002, 2.0e-05, 6.0e-06, 2.0e-06, 2.0e-07]
p530-17-multipath-north:
  source: P.530 multipath and P.841
  # basis: derived
  inputs:
    dn1: -400
    roughness_m: 50
    distance_km: 40
    frequency_ghz: 6
    antenna_asl_m: [300, 350]
    latitude_deg: 62
    fade_db: [15, 35]
  outputs:
    geoclimatic_k: {expected: 7.2786e-05, tolerance: 1.0e-07}
    p0_percent: {expected: 21.919, tolerance: 0.04}
    quick_p0_percent: {expected: 22.263, tolerance: 0.04}
    transition_db: {expected: 26.609, tolerance: 0.02}
    worst_month_percent:
      expected: [0.47767, 0.0069315]
      tolerance: [0.001, 1.0e-05]
    delta_g_db: {expected: 8.8017, tolerance: 0.02}
    annual_percent:
      expected: [0.077522, 0.0009134]
      tolerance: [0.0002, 2.0e-06]
p530-delta-g-cap:
  source: P.530 multipath and P.841
  # basis: derived
  inputs: {latitude_deg: 70, distance_km: 8, inclination_mrad: 20}
  outputs:
    delta_g_db: {expected: 10.8, tolerance: 0.02}
p530-18-19-multipath:
  source: P.530 multipath and P.841
  # basis: derived
  inputs:
    log_k: -4.4
    dn75: 20
    distance_km: 40
    frequency_ghz: 7.5
    antenna_asl_m: [600, 700]
    mean_terrain_m: 400
    latitude_deg: 40
    fade_db: [10, 20, 30, 40]
  outputs:
    clearance_m: {expected: 234.31, tolerance: 0.5}
    v_sr: {expected: 7.0432e-08, tolerance: 1.0e-10}
    p0_percent: {expected: 15.12, tolerance: 0.03}
    worst_month_percent:
      expected: [0.95589, 0.12797, 0.01512, 0.001512]
      tolerance: [0.002, 0.0003, 3.0e-05, 3.0e-06]
    annual_18_percent:
      expected: [0.32435, 0.031228, 0.0035508, 0.00035508]
      tolerance: [0.0006, 6.0e-05, 7.0e-06, 7.0e-07]
    annual_19_percent:
      expected: [0.28489, 0.028242, 0.002425, 0.00017191]
      tolerance: [0.0006, 6.0e-05, 5.0e-06, 3.0e-07]
p530-18-19-low-path:
  source: P.530 multipath and P.841
  # basis: derived
  inputs:
    log_k: -4.6
    dn75: 25
    distance_km: 30
    frequency_ghz: 6
    antenna_asl_m: [55, 60]
    mean_terrain_m: 10
    latitude_deg: 52
    fade_db: [25, 40]
  outputs:
    clearance_m: {expected: 38.676, tolerance: 0.08}
    v_sr: {expected: 0.01704, tolerance: 3.0e-05}
    p0_percent: {expected: 53.276, tolerance: 0.1}
    worst_month_percent:
      expected: [0.1607, 0.0053276]
      tolerance: [0.0003, 1.0e-05]
    annual_18_percent:
      expected: [0.029291, 0.00097124]
      tolerance: [6.0e-05, 2.0e-06]
    annual_19_percent:
      expected: [0.036691, 0.00073115]
      tolerance: [7.0e-05, 1.0e-06]
p530-18-19-vsr-limit:
  source: P.530 multipath and P.841
  # basis: derived
  inputs:
    log_k: -4.6
    dn75: 30
    distance_km: 8
    frequency_ghz: 6
    antenna_asl_m: [12, 14]
    mean_terrain_m: 5
    latitude_deg: 52
    fade_db: [30]
  outputs:
    clearance_m: {expected: 7.3725, tolerance: 0.01}
    v_sr: {expected: 0.067237, tolerance: 0.0001}
    p0_percent: {expected: 4.2761, tolerance: 0.009}
    worst_month_percent:
      expected: [0.0042761]
      tolerance: [9.0e-06]
    annual_18_percent:
      expected: [0.00053922]
      tolerance: [1.0e-06]
    annual_19_percent:
      expected: [0.00056788]
      tolerance: [1.0e-06]
p841-worst-month-to-year:
  source: P.530 multipath and P.841
  # basis: derived
  inputs:
    worst_month_percent: [1.0e-05, 0.001, 0.1, 5, 20]
  outputs:
    annual_percent:
      expected: [8.3333e-07, 0.00010688, 0.02127, 1.9081, 8.0949]
      tolerance: [2.0e-09, 2.0e-07, 4.0e-05, 0.004, 0.02]
p530-rain-23ghz:
  source: P.530 rain; the edition 17 attenuations agree with itur 0.4.0
  # basis: reference
  inputs:
    distance_km: 10
    frequency_ghz: 23
    tilt_deg: 90
    r001_mm_per_h: 42
    percent: [0.001, 0.01, 0.1, 1]
    margin_db: [20, 40, 60, 80]
  outputs:
    attenuation_db_per_km: {expected: 4.6949, tolerance: 0.009}
    r_17: {expected: 0.60195, tolerance: 0.001}
    r_18: {expected: 0.60195, tolerance: 0.001}
    r_19: {expected: 0.60195, tolerance: 0.001}
    a001_17_db: {expected: 28.261, tolerance: 0.02}
    a001_19_db: {expected: 28.261, tolerance: 0.02}
    attenuation_17_db:
      expected: [53.765, 28.206, 10.644, 2.8891]
      tolerance: 0.02
    outage_17_percent:
      expected: [0.024723, 0.0033279, 0.00056256, null]
      tolerance: [5.0e-05, 7.0e-06, 1.0e-06, 0]
p530-rain-18ghz:
  source: P.530 rain; the edition 17 attenuations agree with itur 0.4.0
  # basis: reference
  inputs:
    distance_km: 20
    frequency_ghz: 18
    tilt_deg: 90
    r001_mm_per_h: 42
    percent: [0.001, 0.01, 0.1, 1]
    margin_db: [35]
  outputs:
    attenuation_db_per_km: {expected: 3.2676, tolerance: 0.007}
    r_17: {expected: 0.51885, tolerance: 0.001}
    r_18: {expected: 0.51885, tolerance: 0.001}
    r_19: {expected: 0.51885, tolerance: 0.001}
    a001_17_db: {expected: 33.908, tolerance: 0.02}
    a001_19_db: {expected: 33.908, tolerance: 0.02}
    attenuation_17_db:
      expected: [65.615, 33.843, 12.798, 3.5481]
      tolerance: 0.02
    outage_17_percent:
      expected: [0.0090894]
      tolerance: [2.0e-05]
p530-rain-long:
  source: P.530 rain; the edition 17 attenuations agree with itur 0.4.0
  # basis: reference
  inputs:
    distance_km: 40
    frequency_ghz: 7.5
    tilt_deg: 0
    r001_mm_per_h: 42
    percent: [0.001, 0.01, 0.1, 1]
    margin_db: [10]
  outputs:
    attenuation_db_per_km: {expected: 0.61111, tolerance: 0.001}
    r_17: {expected: 0.35617, tolerance: 0.0007}
    r_18: {expected: 0.35617, tolerance: 0.0007}
    r_19: {expected: 0.42515, tolerance: 0.0009}
    a001_17_db: {expected: 8.7063, tolerance: 0.02}
    a001_19_db: {expected: 10.393, tolerance: 0.02}
    attenuation_17_db:
      expected: [17.762, 8.6897, 3.3074, 0.97932]
      tolerance: 0.02
    outage_17_percent:
      expected: [0.0067374]
      tolerance: [1.0e-05]
p530-rain-short-e-band:
  source: P.530 rain; the edition 17 attenuations agree with itur 0.4.0
  # basis: reference
  inputs:
    distance_km: 0.3
    frequency_ghz: 80
    tilt_deg: 90
    r001_mm_per_h: 42
    percent: [0.001, 0.01, 0.1, 1]
    margin_db: [10]
  outputs:
    attenuation_db_per_km: {expected: 16.094, tolerance: 0.03}
    r_17: {expected: 2.5, tolerance: 0.005}
    r_18: {expected: 2.5888, tolerance: 0.005}
    r_19: {expected: 2.5888, tolerance: 0.005}
    a001_17_db: {expected: 12.07, tolerance: 0.02}
    a001_19_db: {expected: 12.499, tolerance: 0.02}
    attenuation_17_db:
      expected: [21.296, 12.046, 4.5039, 1.113]
      tolerance: 0.02
    outage_17_percent:
      expected: [0.016829]
      tolerance: [3.0e-05]
p530-xpd-clear-air:
  source: P.530 cross-polar outage
  # basis: derived
  inputs: {p0_percent: 4.5737, antenna_xpd_db: 30, required_c_over_i_db: 25, xpic_gain_db: 20}
  outputs:
    eta: {expected: 0.019586, tolerance: 4.0e-05}
    q_db: {expected: 5.2323, tolerance: 0.02}
    margin_db: {expected: 35.232, tolerance: 0.02}
    outage_probability: {expected: 1.371e-05, tolerance: 3.0e-08}
p530-xpd-rain:
  source: P.530 cross-polar outage
  # basis: derived
  inputs: {a001_db: 28.26, frequency_ghz: 23, required_c_over_i_db: 25, xpic_gain_db: 0, u0_db: 15}
  outputs:
    equivalent_attenuation_db: {expected: 23.181, tolerance: 0.02}
    m: {expected: 19.417, tolerance: 0.04}
    n: {expected: -1.7794, tolerance: 0.004}
    outage_probability: {expected: 0.0001662, tolerance: 3.0e-07}
pathloss-space-diversity:
  source: Pathloss 4 documentation, comparison of two space diversity methods
  # basis: print
  inputs: {p0_percent: 162.524, distance_km: 51.925, frequency_ghz: 5.8825, spacing_m: 18, margin_db: 34.5}
  outputs:
    itu_improvement: {expected: 37.405, tolerance: 0.3, printed: 37}
    vigants_improvement: {expected: 124.14, tolerance: 0.3, printed: 124}
p530-signature-space-diversity:
  source: P.530-8 signatures and diversity
  # basis: derived
  inputs:
    p0_percent: 162.524
    distance_km: 51.925
    frequency_ghz: 5.8825
    margin_db: 34.5
    spacing_m: 18
    signature_width_ghz: [0.028, 0.028]
    signature_depth_db: [23.4, 23.4]
    reference_delay_ns: 6.3
  outputs:
    delay_ns: {expected: 0.73524, tolerance: 0.001}
    eta: {expected: 0.25015, tolerance: 0.0005}
    flat_probability: {expected: 0.00057666, tolerance: 1.0e-06}
    selective_probability: {expected: 0.00017472, tolerance: 3.0e-07}
    improvement: {expected: 37.405, tolerance: 0.07}
    k_ns_squared: {expected: 0.91377, tolerance: 0.002}
    r_w: {expected: 0.94509, tolerance: 0.002}
    k_s_squared: {expected: 0.91166, tolerance: 0.002}
    diversity_probability: {expected: 1.8872e-05, tolerance: 4.0e-08}
p530-signature-frequency-diversity:
  source: P.530-8 signatures and diversity
  # basis: derived
  inputs:
    p0_percent: 21.92
    distance_km: 40
    frequency_ghz: 6
    margin_db: 38
    separation_ghz: 0.06
    signature_width_ghz: [0.028, 0.028]
    signature_depth_db: [23.4, 23.4]
    reference_delay_ns: 6.3
  outputs:
    delay_ns: {expected: 0.52374, tolerance: 0.001}
    eta: {expected: 0.062061, tolerance: 0.0001}
    flat_probability: {expected: 3.4741e-05, tolerance: 7.0e-08}
    selective_probability: {expected: 2.1996e-05, tolerance: 4.0e-08}
    improvement: {expected: 21.032, tolerance: 0.04}
    k_ns_squared: {expected: 0.98823, tolerance: 0.002}
    r_w: {expected: 0.99299, tolerance: 0.002}
    k_s_squared: {expected: 0.96904, tolerance: 0.002}
    diversity_probability: {expected: 2.2099e-06, tolerance: 4.0e-09}
vigants-barnett:
  source: Vigants-Barnett
  # basis: derived
  inputs: {distance_km: 48.28, frequency_ghz: 6.175, climate_factor: 1, roughness_m: 15.24, mean_temperature_f: 50,
    flat_margin_db: 40, dispersive_margin_db: 50, spacing_m: 9.144}
  outputs:
    c: {expected: 1.0, tolerance: 0.002}
    composite_margin_db: {expected: 39.586, tolerance: 0.02}
    worst_month_probability: {expected: 4.5865e-05, tolerance: 9.0e-08}
    outage_s_per_year: {expected: 366.92, tolerance: 0.7}
    improvement: {expected: 116.66, tolerance: 0.2}
    diversity_outage_s_per_year: {expected: 3.1452, tolerance: 0.006}
p530-clearance:
  source: P.530 clearance
  # basis: derived
  inputs: {distance_km: 40, obstacle_km: 15, frequency_ghz: 7.5}
  outputs:
    fresnel_m: {expected: 19.342, tolerance: 0.04}
    k_e: {expected: 0.74496, tolerance: 0.001}
    bulge_median_m: {expected: 22.076, tolerance: 0.04}
    bulge_k_e_m: {expected: 39.512, tolerance: 0.08}
    needed_median_m: {expected: 41.418, tolerance: 0.08}
    needed_extended_obstacle_m: {expected: 45.315, tolerance: 0.09}
    needed_tropical_m: {expected: 51.117, tolerance: 0.1}
link-18ghz-adaptive:
  source: P.530, edition 19; thresholds and rates are the ETSI EN 302 217-2 minima
  # basis: derived
  inputs:
    distance_km: 15
    frequency_ghz: 18.7
    tilt_deg: 90
    r001_mm_per_h: 42
    antenna_gain_dbi: [42.5, 42.5]
    other_loss_db: 1
    dry_pressure_hpa: 1013.25
    temperature_k: 288.15
    vapour_g_per_m3: 7.5
    log_k: -4.6
    dn75: 25
    antenna_asl_m: [260, 340]
    mean_terrain_m: 180
    mode: [QPSK, 16QAM, 64QAM, 256QAM, 1024QAM]
    power_dbm: [22, 21, 20, 19, 18]
    threshold_dbm: [-77, -70, -64, -58, -51.5]
    rate_mbit_per_s: [64, 128, 235, 313, 392]
  outputs:
    free_space_db: {expected: 141.41, tolerance: 0.02}
    gas_db: {expected: 1.0626, tolerance: 0.02}
    p0_percent: {expected: 1.1135, tolerance: 0.002}
    a001_db: {expected: 29.051, tolerance: 0.02}
    rsl_dbm:
      expected: [-36.469, -37.469, -38.469, -39.469, -40.469]
      tolerance: 0.02
    margin_db:
      expected: [40.531, 32.531, 25.531, 18.531, 11.031]
      tolerance: 0.02
    multipath_annual_percent:
      expected: [8.2112e-06, 6.1896e-05, 0.00039469, 0.0023172, 0.021498]
      tolerance: [2.0e-08, 1.0e-07, 8.0e-07, 5.0e-06, 4.0e-05]
    rain_annual_percent:
      expected: [0.0035548, 0.0071606, 0.014174, 0.031657, 0.098704]
      tolerance: [7.0e-06, 1.0e-05, 3.0e-05, 6.0e-05, 0.0002]
    unavailable_percent:
      expected: [0.003563, 0.0072225, 0.014569, 0.033974, 0.1202]
      tolerance: [7.0e-06, 1.0e-05, 3.0e-05, 7.0e-05, 0.0002]
    time_in_mode_percent:
      expected: [0.0036595, 0.0073462, 0.019405, 0.086228, 99.88]
      tolerance: 0.001
    mean_rate_mbit_per_s: {expected: 391.86, tolerance: 0.02}
g826-threshold:
  source: G.826
  # basis: derived
  inputs:
    blocks_per_s: 1000
    runs_of_seconds_and_errored_blocks:
    - [10, 0]
    - [1, 1]
    - [1, 299]
    - [1, 300]
    - [1, defect]
    - [16, 0]
  outputs:
    uas: {expected: 0, tolerance: 0}
    es: {expected: 4, tolerance: 0}
    ses: {expected: 2, tolerance: 0}
    bbe: {expected: 300, tolerance: 0}
    esr: {expected: 0.13333, tolerance: 0.0003}
    sesr: {expected: 0.066667, tolerance: 0.0001}
    bber: {expected: 0.010714, tolerance: 2.0e-05}
    unavailable_periods: {expected: 0, tolerance: 0}
g826-nine-ses:
  source: G.826
  # basis: derived
  inputs:
    blocks_per_s: 1000
    runs_of_seconds_and_errored_blocks:
    - [10, 0]
    - [9, 500]
    - [11, 0]
  outputs:
    uas: {expected: 0, tolerance: 0}
    es: {expected: 9, tolerance: 0}
    ses: {expected: 9, tolerance: 0}
    bbe: {expected: 0, tolerance: 0}
    esr: {expected: 0.3, tolerance: 0.0006}
    sesr: {expected: 0.3, tolerance: 0.0006}
    bber: {expected: 0.0, tolerance: 0.0}
    unavailable_periods: {expected: 0, tolerance: 0}
g826-ten-ses:
  source: G.826
  # basis: derived
  inputs:
    blocks_per_s: 1000
    runs_of_seconds_and_errored_blocks:
    - [10, 0]
    - [10, 500]
    - [20, 0]
  outputs:
    uas: {expected: 10, tolerance: 0}
    es: {expected: 0, tolerance: 0}
    ses: {expected: 0, tolerance: 0}
    bbe: {expected: 0, tolerance: 0}
    esr: {expected: 0.0, tolerance: 0.0}
    sesr: {expected: 0.0, tolerance: 0.0}
    bber: {expected: 0.0, tolerance: 0.0}
    unavailable_periods: {expected: 1, tolerance: 0}
g826-false-recovery:
  source: G.826
  # basis: derived
  inputs:
    blocks_per_s: 1000
    runs_of_seconds_and_errored_blocks:
    - [5, 0]
    - [12, defect]
    - [9, 2]
    - [1, 400]
    - [3, 5]
    - [20, 0]
  outputs:
    uas: {expected: 22, tolerance: 0}
    es: {expected: 3, tolerance: 0}
    ses: {expected: 0, tolerance: 0}
    bbe: {expected: 15, tolerance: 0}
    esr: {expected: 0.10714, tolerance: 0.0002}
    sesr: {expected: 0.0, tolerance: 0.0}
    bber: {expected: 0.00053571, tolerance: 1.0e-06}
    unavailable_periods: {expected: 1, tolerance: 0}
g826-open-end:
  source: G.826
  # basis: derived
  inputs:
    blocks_per_s: 1000
    runs_of_seconds_and_errored_blocks:
    - [20, 0]
    - [15, defect]
    - [6, 0]
  outputs:
    uas: {expected: 21, tolerance: 0}
    es: {expected: 0, tolerance: 0}
    ses: {expected: 0, tolerance: 0}
    bbe: {expected: 0, tolerance: 0}
    esr: {expected: 0.0, tolerance: 0.0}
    sesr: {expected: 0.0, tolerance: 0.0}
    bber: {expected: 0.0, tolerance: 0.0}
    unavailable_periods: {expected: 1, tolerance: 0}
g826-all-down:
  source: G.826
  # basis: derived
  inputs:
    blocks_per_s: 1000
    runs_of_seconds_and_errored_blocks:
    - [30, defect]
  outputs:
    uas: {expected: 30, tolerance: 0}
    es: {expected: 0, tolerance: 0}
    ses: {expected: 0, tolerance: 0}
    bbe: {expected: 0, tolerance: 0}
    esr: {expected: null, tolerance: 0}
    sesr: {expected: null, tolerance: 0}
    bber: {expected: null, tolerance: 0}
    unavailable_periods: {expected: 1, tolerance: 0}
g826-two-way:
  source: G.826
  # basis: derived
  inputs:
    blocks_per_s: 1000
    runs_a_to_b:
    - [10, 0]
    - [12, defect]
    - [28, 0]
    runs_b_to_a:
    - [18, 0]
    - [11, 500]
    - [6, 0]
    - [2, 4]
    - [13, 0]
  outputs:
    uas_a_to_b: {expected: 12, tolerance: 0}
    uas_b_to_a: {expected: 11, tolerance: 0}
    uas_path: {expected: 19, tolerance: 0}
g826-real-counters:
  source: MINI-LINK counters in ericsson-6600_6600.snmprec, index 2146443393
  # basis: derived
  inputs: {elapsed_s: 1228622, es: 58, ses: 6, bbe: 30420, uas: 161023, background_blocks: 28217053395}
  outputs:
    availability_percent: {expected: 86.894, tolerance: 0.001}
    esr: {expected: 5.4328e-05, tolerance: 1.0e-07}
    sesr: {expected: 5.6201e-06, tolerance: 1.0e-08}
    bber: {expected: 1.0781e-06, tolerance: 2.0e-09}
f1703-long-haul:
  source: ITU objectives (from memory, unchecked)
  # basis: derived
  inputs:
    length_km: [30, 105, 960]
  outputs:
    unavailability:
      expected: [0.000148, 0.0001898, 0.001152]
      tolerance: [3.0e-07, 4.0e-07, 2.0e-06]
    minutes_per_year:
      expected: [77.842, 99.827, 605.91]
      tolerance: [0.2, 0.2, 1.0]
f1668-access:
  source: ITU objectives (from memory, unchecked)
  # basis: derived
  inputs: {allocation: 0.075, path: G.828 VC-4, month_s: 2592000}
  outputs:
    esr: {expected: 0.003, tolerance: 6.0e-06}
    sesr: {expected: 0.00015, tolerance: 3.0e-07}
    bber: {expected: 7.5e-06, tolerance: 2.0e-08}
    ses_per_month: {expected: 388.8, tolerance: 0.8}
m2100-24h:
  source: ITU objectives (from memory, unchecked)
  # basis: derived
  inputs:
    allocation: 0.05
    duration_s: 86400
    reference_es_ses: [0.02, 0.001]
  outputs:
    objective_es_ses:
      expected: [43.2, 2.16]
      tolerance: [0.09, 0.004]
    s1:
      expected: [30, 0]
      tolerance: 0
    s2:
      expected: [56, 5]
      tolerance: 0
ber-confidence:
  source: Noise and error statistics
  # basis: derived
  inputs:
    ber: 1.0e-12
    confidence: 0.95
    rate_mbit_per_s: [155.52, 1000]
  outputs:
    error_free_s:
      expected: [19263.0, 2995.7]
      tolerance: [40.0, 6.0]
ethernet-rates:
  source: Ethernet framing
  # basis: derived
  inputs:
    layer_1_mbit_per_s: 1000
    frame_bytes: [64, 512, 1518]
  outputs:
    frames_per_s:
      expected: [1488100.0, 234960.0, 81274.0]
      tolerance: [3000.0, 500.0, 200.0]
    layer_2_mbit_per_s:
      expected: [761.9, 962.41, 987.0]
      tolerance: [2.0, 2.0, 2.0]
    tcp_goodput_mbit_per_s: {expected: 941.48, tolerance: 2.0}
interference-degradation:
  source: Noise and error statistics
  # basis: derived
  inputs:
    i_over_n_db: [-10, -6, 0]
  outputs:
    degradation_db:
      expected: [0.41393, 0.97323, 3.0103]
      tolerance: 0.02
