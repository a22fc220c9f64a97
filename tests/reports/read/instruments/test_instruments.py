from contextlib import suppress

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from support.cases import REAL_DATA, needs_real_data
from tepc.reports.problems import InputError
from tepc.reports.read.instruments import read_reflection
from tepc.reports.read.sources import Sources

FIELDFOX = "! DATA Freq,{}\n! FREQ UNIT MHz\n! DATA UNIT {}\nBEGIN\n{}\nEND\n"
VERSION_2 = """[Version] 2.0
# MHz S MA R 50
[Number of Ports] 2
[Reference]
50 50
[Network Data]
7100 0.1 0 1 0
     1 0 0.5 0
7200 0.01 0 1 0 1 0 0.6 0
[End]"""


@pytest.fixture
def read(folder):
    return lambda content, **options: read_reflection(folder({"t": content}), "t", **options)


@pytest.mark.parametrize(
    "content",
    [
        "# MHz S DB R 50\n7100 -20 0\n7200 -40 90",
        "! 25 °C\r\n  # hz s ri r 50.0\r\n7.1e9\t0.06\t-0.08 ! first\r\n7.2e9 0 0.01".encode(
            "latin-1"
        ),
        "#\n7.2 0.01 0\n7.1 0.1 0",
        "# S R 75 MA kHz\n7100000 0,1 0\n7200000 0,01 0",
        "# GHz S MA R 50\n7.1 .1 0 1 0 1 0 .5 0\n7.2 .01 0 1 0 1 0 .6 0\n7.1 2 .3 40 .2",
        VERSION_2,
        '"! DATA Freq","S11"\n"! DATA UNIT dB",""\n"BEGIN",""\n"7.1e9","-20"\n7.2e9,-40\nEND,',
        FIELDFOX.format("S21", "dB", "7100,-1")
        + FIELDFOX.format("S11", "dB", "7100,-20\n7200,-40"),
        FIELDFOX.format("S21,S11", "dB", "7100;-1;-20,0\n7200;-1;-40,0"),
        FIELDFOX.format("S11", "SWR", "7100,1.2222222\n7200,1.02020202"),
    ],
)
def test_a_trace_reads_alike_in_every_form(read, content):
    trace = read(content)
    assert trace.frequency_hz == (7.1e9, 7.2e9)
    assert trace.reflection == pytest.approx((0.1, 0.01))


def test_the_second_port(read):
    assert read(VERSION_2, port=2).reflection == (0.5, 0.6)


def test_a_reflection_just_over_one_is_kept(read):
    assert read("# MHz S MA R 50\n100 1.003 0").reflection == (1.003,)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "no S11 trace"),
        ("7100 -20 0", "t:1: this is not Touchstone data"),
        ("# MHz Z RI R 50\n7100 50 0", "only S parameters"),
        ("# MHz S DB R 50\n7100 -20 0\n7200 -2", "t:3: this row has 2 numbers"),
        ("# MHz S DB R 50\n7100 nan 0", '"nan" is not a number'),
        ("# MHz S DB R 50\n7100 20 0", "reflection of 10"),
        ("# MHz S DB R 50\n7100 -20 0\n7100 -21 0", "comes twice"),
        (FIELDFOX.format("S21", "dB", "7100,-1"), "no S11 trace"),
        (FIELDFOX.format("S11", "deg", "7100,-1"), "not in dB or VSWR"),
        (FIELDFOX.format("S11", "dB", "7100,-1").removesuffix("END\n"), "ends in the middle"),
    ],
)
def test_faults_are_named(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


@needs_real_data
@pytest.mark.parametrize(
    ("name", "points", "worst_vswr", "at_mhz"),
    [  # from the table that comes with the files
        ("fieldfox_n9917a_lwa_dipole.s1p", 1001, 458.3, 14.165),
        ("fieldfox_n9918a_il_rl.csv", 1001, 1.302, 22594.0),
        ("ring_slot_measured.s1p", 101, 23.03, 108950),
        ("microstrip_load_50.s1p", 10000, 1.976, 6393),
    ],
)
def test_real_analyser_files(name, points, worst_vswr, at_mhz):
    trace = read_reflection(Sources(REAL_DATA / "instrument"), name)
    worst, frequency_hz = max(zip(trace.reflection, trace.frequency_hz, strict=True))
    assert len(trace.reflection) == points
    assert (1 + worst) / (1 - worst) == pytest.approx(worst_vswr, rel=4e-4)
    assert frequency_hz / 1e6 == pytest.approx(at_mhz, rel=1e-5)


LINES = st.sampled_from([*VERSION_2.split("\n"), *FIELDFOX.format("S11", "dB", "1,-2").split("\n")])


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(LINES | st.text("0123456789.e-, #![")))
def test_any_lines_give_a_trace_or_a_clear_error(read, lines):
    with suppress(InputError):
        assert min(read("\n".join(lines)).reflection) >= 0
