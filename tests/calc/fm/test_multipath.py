from support.cases import case
from tepc.calc.fm.multipath import multipath_npr_db, scatter_echoes
from tepc.calc.loading import LoadingLaw, bandwidth_ratio_db, loading_dbm0, snr_from_npr_db
from tepc.calc.noise_units import pwc0_from_snr


def test_table_of_figure_b8():
    sheet = case("fig-b8-multipath-table")
    given = sheet.inputs
    rows = scatter_echoes(
        distance_km=given["d_km"],
        alpha_rad=given["alpha_rad"],
        beta_rad=given["beta_rad"],
        tx_semi_beamwidth_rad=given["semi_beamwidth_rad"],
        rx_semi_beamwidth_rad=given["semi_beamwidth_rad"],
        deviation_ratio=given["sigma_over_fm"],
        top_khz=300,
    )
    assert [row.echo_ratio_db for row in rows] == given["r_e_db"]
    sheet.check(
        rho_minus_1=[row.angle_excess for row in rows],
        rho2_minus_1=[row.delay_excess for row in rows],
        antenna_reduction_db=[row.tx_reduction_db + row.rx_reduction_db for row in rows],
        delay_us=[row.delay_us for row in rows],
        k_db=[row.interference_ratio_db for row in rows],
        s_over_i_db=[row.signal_to_interference_db for row in rows],
        min_s_over_i_db=min(row.signal_to_interference_db for row in rows),
    )


def test_noise_of_figure_b7():
    npr = multipath_npr_db(signal_to_interference_db=61.7, diversity_gain_db=6, emphasis_gain_db=3)
    snr = snr_from_npr_db(
        npr_db=npr,
        bwr_db=bandwidth_ratio_db(low_khz=12, high_khz=300),
        loading_dbm0=loading_dbm0(72, LoadingLaw.CCIR_TWO_THIRDS),
    )
    case("fig-b7-multipath-noise").check_some(npr_db=npr, snr_db=snr, noise_pwc0=pwc0_from_snr(snr))
