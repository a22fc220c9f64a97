from tepc.reports.record.plots import Axis, Mark, Plot
from tepc.reports.typeset.plot_to_pdf import figure_of


def test_the_key_has_a_minus_sign_for_a_sign_and_a_hyphen_in_a_name():
    mark = Mark(label="RX-1 median, -39.4 dBm", y=-39.4)
    plot = Plot(name="rsl", title="RSL", x=Axis("Hour"), y=Axis("dBm"), series=(), marks=(mark,))
    (text,) = figure_of(plot).legends[0].get_texts()
    assert text.get_text() == "RX-1 median, \N{MINUS SIGN}39.4 dBm"
