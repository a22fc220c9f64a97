from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tepc.reports.problems import BadValueError
from tepc.reports.read.angles import parse_latitude, parse_longitude


@pytest.mark.parametrize(
    "text",
    [
        "48:59:41",
        "48 59 41 N",
        "N48°59'41\"",
        "48° 59′ 41″ north",
        "48º59'41''",
        "48-59-41N",
        "48d59m41s",
        "48d59m41s N",
        "48°59.6833'",
        "48,99472",
        "+48.99472°",
        "485941N",
    ],
)
def test_latitudes(text):
    assert parse_latitude(text) == pytest.approx(48.99472, abs=1e-5)


@pytest.mark.parametrize("text", ["33 30 00 S", "33 30 00s", "33d30m00S", "s 33.5", "−33:30"])
def test_south_is_negative(text):
    assert parse_latitude(text) == -33.5


@pytest.mark.parametrize("text", ["-0 04 17", "0°04'17\"W", "W 0 4 17", "0000417W", "359 55 43 E"])
def test_the_sign_survives_zero_degrees(text):
    assert parse_longitude(text) == pytest.approx(-0.07139, abs=5e-6)


def test_a_bare_longitude_past_180_is_not_guessed():
    with pytest.raises(BadValueError, match="eastward or westward") as caught:
        parse_longitude("246.5")
    assert "113.5 W" in caught.value.mend


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("91", "cannot exceed 90"),
        ("48 60 00", "below 60"),
        ("48.5 30", "last part"),
        ("48 59 41 E", "N or S"),
        ("-48 S", "both a sign"),
        ("N 48 S", "not a latitude"),
    ],
)
def test_impossible_latitudes(text, cause):
    with pytest.raises(BadValueError, match=cause):
        parse_latitude(text)


@given(st.integers(0, 179), st.integers(0, 59), st.integers(0, 59), st.sampled_from(" :-"))
def test_a_minus_sign_means_west(degrees, minutes, seconds, mark):
    text = mark.join(f"{part:02d}" for part in (degrees, minutes, seconds))
    expected = pytest.approx(-(degrees * 3600 + minutes * 60 + seconds) / 3600)
    assert (parse_longitude(f"-{text}"), parse_longitude(f"{text} W")) == (expected, expected)


@given(st.text() | st.text("0123456789 .,:-°'\"NSEWdms"))
def test_any_text_gives_an_angle_in_range_or_a_clear_error(text):
    with suppress(BadValueError):
        assert abs(parse_longitude(text)) <= 180
    with suppress(BadValueError):
        assert abs(parse_latitude(text)) <= 90


@pytest.mark.parametrize("text", ["00004.283W", "00130 W", "-0130"])
def test_degrees_and_minutes_run_together_are_not_read_as_degrees(text):
    with pytest.raises(BadValueError, match="run together"):
        parse_longitude(text)
