import sys

import pytest

from support.cases import case
from tepc.reports.problems import InputError, Location
from tepc.reports.read.maps.magnetic_field import dip_and_declination_deg

HERE = Location("study.yaml", 7)


def test_the_field_of_1975():
    reference = case("magnetic-1975")
    given = reference.inputs
    angles = [
        dip_and_declination_deg(
            latitude_deg=north, longitude_deg=east, year=int(given["epoch_year"]), asked_at=HERE
        )
        for north, east in zip(given["latitude_deg"], given["longitude_deg"], strict=True)
    ]
    reference.check(
        dip_deg=[dip for dip, _ in angles], declination_east_deg=[east for _, east in angles]
    )


def test_a_missing_extra_is_explained(monkeypatch):
    monkeypatch.setitem(sys.modules, "ppigrf", None)
    with pytest.raises(InputError, match=r"(?s)study\.yaml:7: .*pip install ppigrf"):
        dip_and_declination_deg(latitude_deg=0, longitude_deg=0, year=1975, asked_at=HERE)
