import pytest

from support.cases import case
from tepc.calc.antennas.coupling import coupling_loss_db, multipath_coupling
from tepc.calc.antennas.dish import semi_beamwidth_rad


def coupling(alpha, beta, tx_width, rx_width, eta_s=0.25873):
    return multipath_coupling(
        alpha_rad=alpha,
        beta_rad=beta,
        tx_semi_beamwidth_rad=tx_width,
        rx_semi_beamwidth_rad=rx_width,
        eta_s=eta_s,
    )


def test_figure_b5():
    width = semi_beamwidth_rad(diameter_m=40 * 0.3048, frequency_mhz=1802.5)
    found = coupling(0.00527, 0.00629, width, width)
    case("fig-b5-coupling-loss").check(
        delta_rad=width,
        nu=found.nu,
        s_mu=found.path_asymmetry * found.antenna_asymmetry,
        n=found.n,
        f_nu=found.contraction,
        n_hat=found.n_hat,
        l_gp_db=found.loss_db,
    )


def test_closed_form_follows_the_scatter_integral():
    sheet = case("lost-coupling-loss-curve")
    sheet.check(l_gp_db=[coupling_loss_db(n_hat) for n_hat in sheet.inputs["n_hat"]])


def test_loss_is_the_same_in_both_directions():
    there, back = coupling(0.004, 0.009, 0.005, 0.012), coupling(0.009, 0.004, 0.012, 0.005)
    assert (there.n_hat, there.loss_db) == pytest.approx((back.n_hat, back.loss_db))


def test_a_path_without_a_scatter_volume_is_refused():
    with pytest.raises(ValueError, match=r"α = -0\.001"):
        coupling(-0.001, 0.002, 0.01, 0.01)
