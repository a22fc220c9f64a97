# Check values for NBS Technical Note 101 and CCIR Reports 322-2, 413, 414, 415 and 575.
# `expected` is a model-made recomputation, independent of this code. `printed` is what the source
# shows, misprints included. `tolerance` is absolute and allows for the rounding behind the print.
tn101-effective-radius:
  source: TN101 (4.4); 5.4, 7.5, table I.3
  inputs:
    surface_refractivity_n: [280, 248, 301]
  outputs:
    effective_radius_km:
      expected: [8191.3, 7825.6, 8493.0]
      tolerance: 1
      printed: [8200, 7830, 8493]
tn101-5.4-line-of-sight:
  source: TN101 5.4
  inputs: {frequency_mhz: 300, distance_km: 19.75, tx_height_above_plane_m: 37.6, rx_height_above_plane_m: 32.6,
    effective_radius_km: 8200, roughness_m: 8.222, reflection_magnitude: 0.97, reflection_phase_c_rad: 0}
  outputs:
    d1_km: {expected: 10.578, tolerance: 0.01}
    grazing_angle_mrad: {expected: 3.5544, tolerance: 0.002}
    path_difference_m: {expected: 0.12413, tolerance: 0.0005}
    phase_rad: {expected: 0.7805, tolerance: 0.001}
    divergence: {expected: 0.8648, tolerance: 0.002}
    effective_reflection: {expected: 0.8243, tolerance: 0.002}
    fresnel_zone_start_km: {expected: 1.181, tolerance: 0.02, printed: 0.9}
    fresnel_zone_end_km: {expected: 18.85, tolerance: 0.02, printed: 19.14}
    attenuation_db: {expected: 2.942, tolerance: 0.05, printed: 3}
tn101-5.4-reflection:
  source: TN101 (III.7)-(III.11), 5.4
  inputs: {frequency_mhz: 300, grazing_angle_mrad: 3.554, permittivity: 15, conductivity_s_per_m: 0.005, polarization: vertical}
  outputs:
    reflection_magnitude: {expected: 0.9719, tolerance: 0.005}
tn101-knife-edge:
  source: TN101 (III.34); table I.3, 7.5
  inputs:
    v: [-0.8, 0, 0.546, 1.014, 1.95, 2.4, 31.73]
  outputs:
    loss_db:
      expected: [-0.12, 6.02, 10.6, 13.96, 18.88, 20.62, 42.98]
      tolerance: 0.1
tn101-7.5-rounded-obstacle:
  source: TN101 7.5 (Pikes Peak)
  inputs: {frequency_mhz: 751, distance_km: 223.3, tx_to_obstacle_km: 77.3, tx_ground_m: 1905, tx_antenna_m: 7.3,
    rx_ground_m: 1666, rx_antenna_m: 20.0, obstacle_m: 4300, effective_radius_km: 7830, horizon_separation_km: 0.04}
  outputs:
    theta_et_mrad: {expected: 25.9526, tolerance: 0.005, printed: 8.581}
    theta_er_mrad: {expected: 8.581, tolerance: 0.005, printed: 25.953}
    theta_mrad: {expected: 63.0521, tolerance: 0.005}
    v: {expected: 31.73, tolerance: 0.02}
    crest_radius_km: {expected: 0.6344, tolerance: 0.001}
    rho: {expected: 0.0271, tolerance: 0.0002}
    free_space_db: {expected: 136.941, tolerance: 0.05}
    a_v0_db: {expected: 42.983, tolerance: 0.05}
    a_0rho_db: {expected: 6.173, tolerance: 0.05, printed: 6.0}
    u_db: {expected: 5.314, tolerance: 0.05, printed: 5.1}
    basic_loss_without_absorption_db: {expected: 191.41, tolerance: 0.1, printed: 191.1}
tn101-7.5-absorption:
  source: TN101 7.5, figure 3.6
  inputs:
    frequency_mhz: 751
    ray_distance_km: [0, 77.3, 223.3]
    ray_height_m: [1905, 4300, 1666]
    sea_level_vapour_g_per_m3: 7.5
  outputs:
    absorption_db: {expected: 0.59, tolerance: 0.15, printed: 0.7}
gas-specific-attenuation:
  source: short formula of the notes
  inputs:
    frequency_ghz: [1, 4, 10, 22.235, 40]
    vapour_g_per_m3: 7.5
  outputs:
    attenuation_db_per_km:
      expected: [0.00503, 0.00707, 0.01369, 0.19319, 0.13701]
      tolerance: 0.0001
tn101-rounded-fits:
  source: TN101 (III.25), (III.26), table I.3
  inputs:
    rho: [1.04, 0.96]
    v_rho: [0.1, 1.87]
  outputs:
    a_0rho_db:
      expected: [15.783, 14.73]
      tolerance: 0.02
      printed: [16.0, 14.7]
    u_db:
      expected: [-4.853, 21.703]
      tolerance: 0.02
      printed: [-0.9, 14.7]
tn101-first-mode-constants:
  source: TN101 figures 8.3, 8.4; limits in 8.1 and 8.2.2
  inputs:
    k: [0.001, 0.1, 0.1, 100]
    b_deg: [90, 90, 0, 0]
  outputs:
    b_factor:
      expected: [1.6061, 1.5078, 1.5352, 0.6987]
      tolerance: 0.002
    c1_db:
      expected: [20.023, 19.748, 19.822, 20.907]
      tolerance: 0.02
tn101-height-function:
  source: TN101 figures 8.5, 8.6
  inputs:
    k: 0.001
    b_deg: 90
    x_km: [20, 100, 300, 1000, 2000]
  outputs:
    f_db:
      expected: [-63.947, -36.33, -16.217, 24.593, 80.497]
      tolerance: 0.05
tn101-smooth-earth-land:
  source: TN101 (8.1), (III.40), (III.41)
  inputs: {frequency_mhz: 100, effective_radius_km: 8497, distance_km: 100, tx_height_m: 30, rx_height_m: 10, permittivity: 15,
    conductivity_s_per_m: 0.005, polarization: horizontal}
  outputs:
    k: {expected: 0.001023, tolerance: 5.0e-05}
    b_deg: {expected: 93.678, tolerance: 0.05}
    attenuation_db: {expected: 58.12, tolerance: 0.2}
tn101-smooth-earth-land-1ghz:
  source: TN101 (8.1), (III.40), (III.41)
  inputs: {frequency_mhz: 1000, effective_radius_km: 8497, distance_km: 90, tx_height_m: 100, rx_height_m: 30, permittivity: 15,
    conductivity_s_per_m: 0.005, polarization: horizontal}
  outputs:
    k: {expected: 0.000475, tolerance: 5.0e-05}
    b_deg: {expected: 90.368, tolerance: 0.05}
    attenuation_db: {expected: 37.98, tolerance: 0.2}
tn101-smooth-earth-sea:
  source: TN101 (8.1), (III.40), (III.41)
  inputs: {frequency_mhz: 100, effective_radius_km: 8497, distance_km: 100, tx_height_m: 30, rx_height_m: 10, permittivity: 81,
    conductivity_s_per_m: 5, polarization: vertical}
  outputs:
    k: {expected: 0.115142, tolerance: 5.0e-05}
    b_deg: {expected: 5.206, tolerance: 0.05}
    attenuation_db: {expected: 57.69, tolerance: 0.2}
tn101-irregular-diffraction:
  source: TN101 (8.10) on the path of table I.3
  inputs: {frequency_mhz: 700, distance_km: 105.1, theta_mrad: 6.03, tx_horizon_km: 49.0, rx_horizon_km: 8.2, d_st_km: 23.95,
    d_sr_km: 23.95, tx_effective_height_m: 150, rx_effective_height_m: 10, permittivity: 15, conductivity_s_per_m: 0.005,
    polarization: horizontal}
  outputs:
    attenuation_db: {expected: 56.44, tolerance: 0.2, printed: 55.3}
tn101-scatter-table-i3:
  source: TN101 (9.1), (III.46), table I.3
  inputs: {frequency_mhz: 700, distance_km: 105.1, theta_mrad: 6.03, surface_refractivity_n: 301, h0_gain_db: 3.8,
    f0_db: 0}
  outputs:
    basic_loss_db: {expected: 178.81, tolerance: 0.1}
    attenuation_db: {expected: 49.02, tolerance: 0.1}
tn101-attenuation-function:
  source: TN101 (III.46)-(III.48)
  inputs:
    theta_d_km: [1, 10, 30, 100]
    surface_refractivity_n: 350
  outputs:
    f_db:
      expected: [131.371, 165.304, 188.937, 224.498]
      tolerance: 0.05
tn101-h0-constant-index:
  source: TN101 (III.49), (III.52)
  inputs:
    r1: [2, 10, 1000]
    r2: [2, 1, 1]
  outputs:
    h0_gain_db:
      expected: [6.579, 7.398, 7.229]
      tolerance: 0.02
tn101-delta-alpha:
  source: TN101 figure 6.9, by ray tracing
  inputs:
    surface_refractivity_n: 301
    theta_o_mrad: [0.0, 0.0, 0.0, 10.0, 50.0]
    d_s_km: [100, 200, 300, 200, 100]
  outputs:
    delta_alpha_mrad:
      expected: [0.0, 0.796, 2.542, 1.814, 1.274]
      tolerance: 0.03
tn101-scatter-full-path:
  source: TN101 sections 6 and 9
  inputs: {frequency_mhz: 104.5, distance_km: 283.1, surface_refractivity_n: 306, tx_above_sea_m: 280.4, rx_above_sea_m: 243.9,
    tx_effective_height_m: 135.2, rx_effective_height_m: 9.8, tx_horizon_km: 39.6, rx_horizon_km: 8.8, tx_horizon_height_m: 219.5,
    rx_horizon_height_m: 274.3}
  outputs:
    theta_00_mrad: {expected: 32.113, tolerance: 0.01}
    theta_mrad: {expected: 32.2, tolerance: 0.1}
    asymmetry: {expected: 0.6642, tolerance: 0.005}
    crossover_height_km: {expected: 2.186, tolerance: 0.02}
    eta_s: {expected: 1.061, tolerance: 0.01}
    r1: {expected: 19.07, tolerance: 0.1}
    r2: {expected: 1.382, tolerance: 0.01}
    f_db: {expected: 167.22, tolerance: 0.1}
    h0_gain_db: {expected: 7.39, tolerance: 0.1}
    f0_db: {expected: -0.063, tolerance: 0.05}
    basic_loss_without_absorption_db: {expected: 186.21, tolerance: 0.2}
tn101-r05:
  source: TN101 figure 9.9
  inputs:
    diffraction_minus_scatter_db: [-15, -5, 0, 5, 15]
  outputs:
    r_db:
      expected: [0.098, 0.924, 2.598, 5.913, 15.095]
      tolerance: 0.02
tn101-effective-distance:
  source: TN101 (10.1)-(10.3), 7.5
  inputs:
    frequency_mhz: 751
    distance_km: [77.3, 147.8]
    height_1_m: [738, 1473]
    height_2_m: [1205, 218]
  outputs:
    d_s1_km: {expected: 33.192, tolerance: 0.05}
    d_l_km:
      expected: [262.53, 225.47]
      tolerance: 0.1
      printed: [262.5, 222.5]
    effective_distance_km:
      expected: [33.98, 74.28]
      tolerance: 0.1
tn101-continental-curves:
  source: TN101 tables III.5-III.7; 7.5, 10.5
  inputs:
    effective_distance_km: [34.0, 74.3, 112.0]
  outputs:
    v_db:
      expected: [0.067, 0.465, 1.258]
      tolerance: 0.02
      printed: [0, 0.2, 0.9]
    y10_100mhz_db:
      expected: [1.918, 4.733, 7.714]
      tolerance: 0.02
      printed: [1.2, 4.7, 8.1]
    y90_100mhz_db:
      expected: [-1.246, -3.893, -6.37]
      tolerance: 0.02
      printed: [-0.6, -3.1, -5.8]
tn101-frequency-factor:
  source: TN101 figure 10.15, fit of ITU-R P.528
  inputs:
    frequency_mhz: [100, 751, 3000]
  outputs:
    g10:
      expected: [1.07, 1.3097, 1.05]
      tolerance: 0.005
      printed: [1.05, 1.33, null]
    g90:
      expected: [1.05, 1.2555, 1.05]
      tolerance: 0.005
      printed: [1.05, 1.26, null]
tn101-10.5-distribution:
  source: TN101 10.5
  inputs:
    reference_loss_db: 179
    v_db: 0.9
    y10_db: 8.5
    y90_db: -6.1
    q: [0.0001, 0.001, 0.01, 0.1, 0.5, 0.9, 0.99, 0.999, 0.9999]
  outputs:
    loss_db:
      expected: [149.795, 154.895, 161.1, 169.6, 178.1, 184.2, 189.202, 192.801, 195.79]
      tolerance: 0.06
tn101-10.5-from-distance:
  source: TN101 10.5
  inputs:
    reference_loss_db: 179
    frequency_mhz: 100
    effective_distance_km: 112
    climate: continental temperate
    q: [0.0001, 0.001, 0.01, 0.1, 0.5, 0.9, 0.99, 0.999, 0.9999]
  outputs:
    loss_db:
      expected: [150.26, 155.21, 161.24, 169.49, 177.74, 184.43, 189.92, 193.86, 197.14]
      tolerance: 0.1
      printed: [149.8, 154.9, 161.1, 169.6, 178.1, 184.2, 189.2, 192.8, 195.8]
tn101-7.5-convolution:
  source: TN101 7.5, 10.8
  inputs:
    reference_loss_db: 191.8
    v_db: [0.2, 0]
    y10_db: [6.3, 1.6]
    y90_db: [-4.0, -0.77]
    q: [0.01, 0.1, 0.5, 0.9, 0.99]
  outputs:
    loss_db:
      expected: [178.53, 184.83, 191.16, 195.51, 198.9]
      tolerance: 0.2
      printed: [178.6, 184.5, 191.6, 195.6, 198.9]
tn101-climate-continental-temperate:
  source: TN101 (III.69) with the constants of the notes
  inputs:
    climate: continental temperate
    effective_distance_km: [100.0, 200.0, 400.0, 600.0]
  outputs:
    v_db:
      expected: [0.962, 3.629, 2.052, 0.134]
      tolerance: 0.05
    y10_before_g_db:
      expected: [6.755, 9.841, 6.161, 5.414]
      tolerance: 0.05
    y90_before_g_db:
      expected: [-5.655, -8.141, -4.65, -3.017]
      tolerance: 0.05
tn101-climate-maritime-temperate-overland:
  source: TN101 (III.69) with the constants of the notes; Y from ITM
  inputs:
    climate: maritime temperate overland
    effective_distance_km: [100.0, 200.0, 400.0, 600.0]
  outputs:
    v_db:
      expected: [0.268, 0.955, 1.535, 0.154]
      tolerance: 0.05
    y10_before_g_db:
      expected: [4.62, 12.243, 11.239, 10.841]
      tolerance: 0.05
    y90_before_g_db:
      expected: [-4.029, -11.231, -9.194, -8.736]
      tolerance: 0.05
tn101-climate-maritime-temperate-oversea:
  source: TN101 (III.69) with the constants of the notes; Y from ITM
  inputs:
    climate: maritime temperate oversea
    effective_distance_km: [100.0, 200.0, 400.0, 600.0]
  outputs:
    v_db:
      expected: [2.175, 6.86, 5.986, 3.712]
      tolerance: 0.05
    y10_before_g_db:
      expected: [6.205, 14.489, 12.056, 11.092]
      tolerance: 0.05
    y90_before_g_db:
      expected: [-5.793, -14.567, -11.563, -10.394]
      tolerance: 0.05
tn101-climate-maritime-subtropical-overland:
  source: TN101 (III.69) with the constants of the notes
  inputs:
    climate: maritime subtropical overland
    effective_distance_km: [100.0, 200.0, 400.0, 600.0]
  outputs:
    v_db:
      expected: [2.201, 5.766, 2.364, 2.2]
      tolerance: 0.05
    y10_before_g_db:
      expected: [6.648, 14.716, 15.122, 13.64]
      tolerance: 0.05
    y90_before_g_db:
      expected: [-4.874, -11.226, -11.059, -8.445]
      tolerance: 0.05
tn101-climate-desert:
  source: TN101 (III.69) with the constants of the notes
  inputs:
    climate: desert
    effective_distance_km: [100.0, 200.0, 400.0, 600.0]
  outputs:
    v_db:
      expected: [-0.4, -3.307, -8.533, -8.301]
      tolerance: 0.05
    y10_before_g_db:
      expected: [9.084, 14.799, 9.951, 7.567]
      tolerance: 0.05
    y90_before_g_db:
      expected: [-6.314, -11.541, -6.728, -3.882]
      tolerance: 0.05
tn101-climate-equatorial:
  source: TN101 (III.69) with the constants of the notes
  inputs:
    climate: equatorial
    effective_distance_km: [100.0, 200.0, 400.0, 600.0]
  outputs:
    v_db:
      expected: [0.409, 1.182, -5.673, -8.395]
      tolerance: 0.05
    y10_before_g_db:
      expected: [3.154, 7.991, 5.173, 4.088]
      tolerance: 0.05
    y90_before_g_db:
      expected: [-3.431, -8.235, -5.077, -3.949]
      tolerance: 0.05
tn101-climate-continental-subtropical:
  source: TN101 (III.69) with the constants of the notes
  inputs:
    climate: continental subtropical
    effective_distance_km: [100.0, 200.0, 400.0, 600.0]
  outputs:
    v_db:
      expected: [0.962, 3.629, 2.052, 0.134]
      tolerance: 0.05
    y10_before_g_db:
      expected: [9.36, 15.42, 10.031, 9.119]
      tolerance: 0.05
    y90_before_g_db:
      expected: [-4.807, -10.031, -5.295, -3.531]
      tolerance: 0.05
tn101-v9-service-probability:
  source: TN101 V.9, (V.40), (V.45)
  inputs:
    median_loss_db: 140
    loss_sigma_db: 10
    allowable_loss_db: [170, 180]
  outputs:
    availability_at_probability_095:
      expected: [0.965, 0.9933]
      tolerance: 0.001
      printed: [0.965, 0.991]
    probability_at_availability_099:
      expected: [0.7777, 0.9712]
      tolerance: 0.003
      printed: [0.74, 0.97]
rice-k20:
  source: TN101 table V.1; CCIR 415 table I (its K is -20)
  inputs:
    steady_to_random_db: 20
    q: [0.01, 0.1, 0.9, 0.99]
  outputs:
    y_db:
      expected: [1.3183, 0.7508, -0.8218, -1.5544]
      tolerance: 0.001
rice-k10:
  source: TN101 table V.1; CCIR 415 table I (its K is -10)
  inputs:
    steady_to_random_db: 10
    q: [0.01, 0.1, 0.9, 0.99]
  outputs:
    y_db:
      expected: [3.5384, 2.1218, -2.7975, -5.9833]
      tolerance: 0.001
rice-k0:
  source: TN101 table V.1; CCIR 415 table I (its K is 0)
  inputs:
    steady_to_random_db: 0
    q: [0.01, 0.1, 0.9, 0.99]
  outputs:
    y_db:
      expected: [7.0247, 4.4782, -7.5266, -17.5511]
      tolerance: 0.001
rice-kminus10:
  source: TN101 table V.1; CCIR 415 table I (its K is 10)
  inputs:
    steady_to_random_db: -10
    q: [0.01, 0.1, 0.9, 0.99]
  outputs:
    y_db:
      expected: [8.1882, 5.1976, -8.1749, -18.3788]
      tolerance: 0.001
rice-table-misprints:
  source: TN101 table V.1; CCIR 415 table I
  inputs:
    steady_to_random_db: [35, 18, 8, -2, 35]
    q: [0.1, 0.05, 0.99, 0.9, 0.995]
  outputs:
    y_db:
      expected: [0.1388, 1.1805, -8.1319, -7.9073, -0.286]
      tolerance: 0.001
      printed: [0.1352, 1.1846, -8.1418, -8.0074, -0.2946]
rayleigh:
  source: CCIR 415 (9), (25)
  inputs:
    q: [0.01, 0.1, 0.9, 0.95, 0.99]
  outputs:
    y_db:
      expected: [8.2242, 5.2139, -8.1815, -11.3076, -18.3864]
      tolerance: 0.001
rayleigh-ratio:
  source: CCIR 415 (28); TN101 table V.2
  inputs:
    q: [0.0005, 0.01, 0.1]
  outputs:
    z_db:
      expected: [33.0081, 19.9564, 9.5424]
      tolerance: 0.001
    z_approx_db:
      expected: [33.0942, 20.142, 9.7016]
      tolerance: 0.001
      printed: [33.0757, 20.142, 9.7016]
ccir414-long-term-ratio:
  source: CCIR 414 (8); TN101 (V.17)
  inputs: {time_percent: 90, wanted_y90_db: -6, unwanted_y10_db: 8, correlation: 0.4}
  outputs:
    z_db: {expected: -7.849, tolerance: 0.01}
ccir413-threshold:
  source: CCIR 413 (40), annex I (z)
  inputs: {antenna_noise_factor_db: 10, antenna_circuit_loss_db: 1, line_loss_db: 2, receiver_noise_factor_db: 6,
    bandwidth_hz: 6000, required_snr_db: 20}
  outputs:
    operating_noise_factor_db: {expected: 12.29, tolerance: 0.01}
    threshold_dbw: {expected: -133.929, tolerance: 0.01}
ccir322-geneva-coefficients:
  source: CCIR 322-2 6.4, 6.5; P.372 coefficients
  inputs:
    latitude_deg: 46.2
    longitude_deg: 6.15
    month: 7
    local_time_block_h: [20, 24]
    frequency_mhz: [0.05, 5]
  outputs:
    fam_1mhz_db: {expected: 71.94, tolerance: 0.1, printed: 78}
    fam_db:
      expected: [132.0, 54.12]
      tolerance: 0.1
      printed: [135, 57]
    du_db:
      expected: [6.38, 4.9]
      tolerance: 0.1
      printed: [6.4, 4.9]
    dl_db:
      expected: [6.01, 5.18]
      tolerance: 0.1
    sigma_du_db:
      expected: [1.86, 1.36]
      tolerance: 0.1
      printed: [1.9, 1.3]
    sigma_fam_db:
      expected: [3.39, 4.05]
      tolerance: 0.1
      printed: [3.4, 4.1]
ccir322-frequency-curves:
  source: CCIR 322-2 figure 19b
  inputs:
    fam_1mhz_db: 78
    month: 7
    hemisphere: north
    local_time_block_h: [20, 24]
    frequency_mhz: [0.05, 5]
  outputs:
    fam_db:
      expected: [135.25, 57.52]
      tolerance: 0.1
      printed: [135, 57]
ccir322-southern-hemisphere:
  source: P.372 coefficients
  inputs:
    latitude_deg: -33.9
    longitude_deg: 151.2
    month: 1
    local_time_block_h: [20, 24]
    frequency_mhz: 5
  outputs:
    fam_1mhz_db: {expected: 79.24, tolerance: 0.1}
    fam_db: {expected: 58.22, tolerance: 0.1}
    du_db: {expected: 4.9, tolerance: 0.1}
ccir322-western-longitude:
  source: P.372 coefficients
  inputs:
    latitude_deg: 40.0
    longitude_deg: -105.3
    month: 1
    local_time_block_h: [0, 4]
    frequency_mhz: 0.5
  outputs:
    fam_1mhz_db: {expected: 67.25, tolerance: 0.1}
    fam_db: {expected: 78.41, tolerance: 0.1}
    du_db: {expected: 10.97, tolerance: 0.1}
ccir322-vd-bandwidth:
  source: CCIR 322-2 6.4, figure 26
  inputs: {vd_200hz_db: 8.5, bandwidth_hz: 100}
  outputs:
    vd_db: {expected: 6.208, tolerance: 0.05, printed: 6.4}
    vd_later_formula_db: {expected: 7.819, tolerance: 0.02}
ccir322-apd:
  source: CCIR 322-2 6.4, figure 27
  inputs: {vd_db: 6.4, exceedance: 0.001}
  outputs:
    level_above_rms_db: {expected: 19.74, tolerance: 0.1, printed: 21}
ccir322-example-1:
  source: CCIR 322-2 6.4
  inputs:
    fam_db: 135
    du_db: 6.4
    sigma_du_db: 1.9
    sigma_fam_db: 3.4
    required_snr_db: 21
    bandwidth_hz: 100
    sigma_signal_db: 2
    sigma_snr_db: 2
    sigma_apd_db: 1.4
    availability: 0.99
    received_power_dbw: [-30, -20, -10, 0]
  outputs:
    median_required_power_dbw: {expected: -28.0, tolerance: 0.01, printed: -30}
    required_power_dbw: {expected: -16.382, tolerance: 0.05, printed: -16.5}
    sigma_total_db: {expected: 5.781, tolerance: 0.05, printed: 5.7}
    service_probability:
      expected: [0.0092, 0.2657, 0.8652, 0.9977]
      tolerance: 0.002
    availability_at_minus_20_dbw: {expected: 0.9454, tolerance: 0.001}
ccir322-example-2:
  source: CCIR 322-2 6.5
  inputs:
    fam_db: 57
    du_db: 4.9
    sigma_du_db: 1.3
    sigma_fam_db: 4.1
    signal_decile_db: 7
    sigma_signal_decile_db: 1.5
    steady_cnr_db: 21
    fraction_of_hour: 0.95
    bandwidth_hz: 6000
    sigma_signal_db: 5
    sigma_snr_db: 2
    availability: [0.5, 0.9, 0.99]
  outputs:
    cu_db: {expected: 8.545, tolerance: 0.01}
    sigma_cu_db: {expected: 1.985, tolerance: 0.01}
    rh_db: {expected: 32.308, tolerance: 0.02}
    required_power_dbw:
      expected: [-76.911, -68.366, -61.4]
      tolerance: 0.05
    sigma_total_db:
      expected: [6.768, 7.053, 7.668]
      tolerance: 0.05
ccir575-e-layer:
  source: CCIR 575 (1), (5)-(11)
  inputs:
    frequency_khz: 1000
    distance_km: 1500
    geomagnetic_latitude_deg: [50, 44]
    solar_factor_b: 1
    sunspot_number: 100
    cymomotive_force_db: 0
    sea_gain_db: 0
    polarization_loss_db: 0
  outputs:
    f_prime_khz: {expected: 4550.51, tolerance: 0.5}
    slant_km: {expected: 1513.27, tolerance: 0.1}
    k: {expected: 7.5692, tolerance: 0.005}
    field_dbuv_per_m: {expected: 28.734, tolerance: 0.05}
ccir575-f-layer:
  source: CCIR 575 (1), (5)-(11)
  inputs:
    frequency_khz: 1400
    distance_km: 200
    geomagnetic_latitude_deg: [50, 49]
    solar_factor_b: 1
    sunspot_number: 0
    cymomotive_force_db: 0
    sea_gain_db: 0
    polarization_loss_db: 0
  outputs:
    f_prime_khz: {expected: 937.34, tolerance: 0.5}
    slant_km: {expected: 483.32, tolerance: 0.1}
    k: {expected: 9.1268, tolerance: 0.005}
    field_dbuv_per_m: {expected: 47.204, tolerance: 0.05}
ccir575-long-lf:
  source: CCIR 575 (1), (5)-(11)
  inputs:
    frequency_khz: 200
    distance_km: 4000
    geomagnetic_latitude_deg: [66, 50]
    solar_factor_b: 0
    sunspot_number: 100
    cymomotive_force_db: 0
    sea_gain_db: 0
    polarization_loss_db: 0
  outputs:
    f_prime_khz: {expected: 11550.07, tolerance: 0.5}
    slant_km: {expected: 4005.0, tolerance: 0.1}
    k: {expected: 7.9616, tolerance: 0.005}
    field_dbuv_per_m: {expected: 1.362, tolerance: 0.05}
ccir575-terminal-terms:
  source: CCIR 575 (3), (4), 2.6
  inputs: {frequency_khz: 1000, coast_gain_db: 10, distance_to_sea_km: 20, dip_deg: 20, azimuth_from_magnetic_east_west_deg: 10,
    latitude_deg: 46.2, longitude_deg: 6.15}
  outputs:
    sea_gain_db: {expected: 6.5, tolerance: 0.01}
    polarization_loss_db: {expected: 5.775, tolerance: 0.01}
    geomagnetic_latitude_deg: {expected: 47.956, tolerance: 0.01}
ccir575-vertical-gain:
  source: CCIR 575 figure 6, from the monopole pattern
  inputs:
    height_wavelengths: [0.01, 0.25, 0.5, 0.25, 0.5]
    distance_km: [5000, 5000, 5000, 300, 300]
    layer_height_km: 100
  outputs:
    gv_db:
      expected: [0.001, 0.39, 2.061, -1.721, -3.67]
      tolerance: 0.05
ccir575-hourly-loss:
  source: CCIR 575 figure 8, fit of ITU-R P.1147
  inputs:
    after_sunset_h: [0, 1, 2]
    after_sunrise_h: [-2, -1, 0]
  outputs:
    sunset_loss_db:
      expected: [12.4, 5.71, 2.798]
      tolerance: 0.01
    sunrise_loss_db:
      expected: [0.8, 2.16, 9.6]
      tolerance: 0.01
magnetic-1975:
  source: IGRF-14 through ppigrf 2.1.0
  inputs:
    latitude_deg: [46.2, -1.3, 1.3]
    longitude_deg: [6.15, 36.8, 103.8]
    epoch_year: 1975.0
  outputs:
    dip_deg:
      expected: [61.95, -27.06, -17.82]
      tolerance: 0.1
    declination_east_deg:
      expected: [-3.37, -1.58, 0.56]
      tolerance: 0.1
itm-smooth-earth-scatter:
  source: ITM reference loss through itmlogic 1.2
  inputs:
    frequency_mhz: 1000
    distance_km: [250, 400, 600]
    tx_height_m: 30
    rx_height_m: 30
    surface_refractivity_n: 301
    permittivity: 15
    conductivity_s_per_m: 0.005
    polarization: horizontal
  outputs:
    reference_loss_without_absorption_db:
      expected: [203.6, 216.9, 232.8]
      tolerance: 1.0
