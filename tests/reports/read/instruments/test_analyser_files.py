"""Analysers' tables, and what a Touchstone file says of itself. The values are made up."""

from contextlib import suppress

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tepc.reports.problems import InputError
from tepc.reports.read.instruments import read_reflection

PNA = """!CSV A.01.01

BEGIN CH1_DATA
Freq(Hz),S21(MAG),S21(DEG)
7100000000,0.93,-40.1
END

BEGIN CH2_DATA
Freq(Hz),S11(MAG),S11(DEG),S22(DB),S22(DEG)
7100000000,0.1,14.2,-40,3
7200000000,0.01,133.8,-20,3
END
"""
SITE_MASTER = """Title,SubTitle,
Log Mag S11,,
Start Frequency,7100,S11
Marker,Frequency(MHz),VSWR
1,7150,1.01
Point Data,,
Frequency(MHz),Log Mag S11,
7100,-20,
7200,-40,
"""
TWO_PORT = "# MHz S MA R 50\n7100 .1 0 1 0 1 0 .5 0\n"
VERSION_2 = "[Version] 2.0\n# MHz S MA R 50\n[Number of Ports] 2\n{}\n[Network Data]\n"
VERSION_2 += "7100 .1 0 1 0 1 0 .5 0\n"
FIXED = "# MHz S RI R 50\n1 0.0100 0.0200\n2 0.0100 0.0200\n3 0.0100 0.0200"


@pytest.fixture
def read(folder):
    return lambda content, **options: read_reflection(folder({"t": content}), "t", **options)


@pytest.mark.parametrize(
    "content",
    [
        PNA,
        SITE_MASTER,
        "Frequency (MHz),S11 (dB)\n7100,-20\n7200,-40\nSaved by the analyser\n",
        "VSWR against frequency\nPoint;Freq [GHz];SWR\n1;7,1;1,2222222\n2;7,2;1,02020202",
        "Frequency\tReturn Loss\nMHz\tdB\n7100\t20\n7200\t40",
        "Frequency (MHz),Return loss (dB),S21 (dB)\n7100,-20,-1\n7200,-40,-1",
        "# Version 1.00\nfreq[Hz];re:Trc1_S11;im:Trc1_S11;\n7.1E9;0.06;-0.08;\n7.2E9;0;0.01;",
        "freq_mhz s11_db\n7100 -20\n7200 -40",
    ],
)
def test_a_table_reads_alike_from_every_analyser(read, content):
    trace = read(content)
    assert trace.frequency_hz == (7.1e9, 7.2e9)
    assert trace.reflection == pytest.approx((0.1, 0.01))


def test_a_tables_second_port(read):
    assert read(PNA, port=2).reflection == pytest.approx((0.01, 0.1))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (PNA.removesuffix("END\n"), "ends in the middle"),
        ("Frequency,VSWR\n7100,1.1", "t:2: the frequency has no unit"),
        ("Frequency (MHz),S11\n7100,-20", "do not say whether the trace is in dB"),
        ("Frequency (MHz),VSWR A,VSWR B\n7100,1.1,1.2", "VSWR A and VSWR B could each be"),
        ("Frequency (MHz),VSWR\n7100,1.1\n7200,#REF!", 't:3: VSWR is "#REF!"'),
        ("Frequency (MHz),VSWR\n7100,1.1\n#REF!,#REF!", 't:3: Frequency .MHz. is "#REF!"'),
        ("Frequency (MHz),S11 (dB)\n7100,3.5-", '"-" is not its unit'),
        ("Frequency (MHz),S21 (dB)\n7100,-20", "A table needs headings"),
    ],
)
def test_an_unclear_table_is_refused(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


@pytest.mark.parametrize(
    ("content", "is_cut"),
    [
        (FIXED, False),
        (FIXED[:-3], True),
        ("# MHz S MA R 50\n1 0.1 10.5\n2 0.1 11.5\n3 0.1 12", False),  # as typed
        (TWO_PORT + "7200 .1 0 1 0", True),
        (TWO_PORT + "7100 2 .3 40 .2\n7200 2 .3 40 .2", False),  # noise data
        (VERSION_2.format("[Number of Frequencies] 2"), True),
        (VERSION_2.format("[Number of Frequencies] 1"), False),
    ],
)
def test_a_cut_is_seen(read, content, is_cut):
    assert read(content).is_cut_short is is_cut


def test_the_reference_impedance_is_the_ports_own(read):
    assert read("# MHz S MA R 75\n1 0.1 0").reference_ohms == 75
    content = VERSION_2.format("[Reference] 60\n75")
    assert [read(content, port=port).reference_ohms for port in (1, 2)] == [60, 75]


def test_the_order_of_modes_is_heeded(read):
    assert read(VERSION_2.format("[Mixed-Mode Order] D1,2 C1,2")).is_mixed_mode
    swapped = read(VERSION_2.format("[Mixed-Mode Order] S2 S1"))
    assert (swapped.reflection, swapped.is_mixed_mode) == ((0.5,), False)


LINES = st.sampled_from((PNA + SITE_MASTER + VERSION_2.format("[Reference]")).split("\n"))


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(LINES | st.text('0123456789.e-,; "')))
def test_any_lines_give_a_trace_or_a_clear_error(read, lines):
    with suppress(InputError):
        assert min(read("\n".join(lines)).reflection) >= 0


@pytest.mark.parametrize("other", ["Min RL (dB)", "Return loss spec (dB)", "S11 memory (dB)"])
def test_a_limit_is_not_the_trace(read, other):
    trace = read(f"Frequency (MHz),{other},Measured VSWR\n7100,34,1.5\n7200,34,1.5\n")
    assert trace.reflection == pytest.approx([0.2, 0.2])  # 0.5 / 2.5
    assert (trace.column, trace.other_columns) == ("Measured VSWR", (other,))


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("Frequency (MHz),Measured,Max VSWR\n7100,1.5,1.05\n", "Max VSWR is a limit"),
        ("Frequency (MHz),Reference return loss (dB),Trace 1 (dB)\n7100,35,14\n", "a reference"),
        ("Frequency (MHz),RL (dB),VSWR\n7100,34,1.5\n", "they differ"),
        ("Frequency (MHz),RL (dB)\n7100,38\n\nLive\nFrequency (MHz),VSWR\n7100,1.5\n", "differ"),
    ],
)
def test_a_trace_that_is_in_doubt_is_refused(read, content, said):
    with pytest.raises(InputError, match=said):
        read(content)


def test_two_forms_of_one_trace_may_differ_by_their_rounding(read):
    trace = read("Frequency (MHz),RL (dB),VSWR\n7100,14,1.5\n7200,34,1.04\n")
    assert trace.reflection == pytest.approx([0.2, 0.02], abs=0.001)


@pytest.mark.parametrize(("second_db", "has_rival"), [(-38, False), (-14, True)])
def test_a_later_fieldfox_block_that_differs_is_noted(read, second_db, has_rival):
    block = "! DATA Freq,S11\n! FREQ UNIT MHz\n! DATA UNIT dB\nBEGIN\n7100,{}\nEND\n"
    assert read(block.format(-38) + block.format(second_db)).has_rival is has_rival
