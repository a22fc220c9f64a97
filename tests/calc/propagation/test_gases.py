import pytest

from support.cases import case
from tepc.calc.propagation.gases import gas_attenuation


def along_frequency(example):
    air = dict(example.inputs)
    return [gas_attenuation(frequency_ghz=f, **air) for f in air.pop("frequency_ghz")]


def test_gases_meet_the_itu_values(check):
    example = case("p676-validation")
    gases = along_frequency(example)
    check(
        example,
        oxygen_db_per_km=[gas.oxygen_db_per_km for gas in gases],
        water_db_per_km=[gas.water_db_per_km for gas in gases],
    )
    assert gas_attenuation(frequency_ghz=6) == gases[0]


def test_hot_thin_air(check):
    example = case("p676-hot-high")
    check(example, attenuation_db_per_km=[gas.total_db_per_km for gas in along_frequency(example)])


@pytest.mark.parametrize(
    "change",
    [
        {"frequency_ghz": 0.05},
        {"temperature_k": -5},
        {"vapour_g_per_m3": -1},
        {"dry_pressure_hpa": 0},
    ],
)
def test_impossible_air_is_refused(change):
    with pytest.raises(ValueError, match=f"{next(iter(change.values()))}"):
        gas_attenuation(**{"frequency_ghz": 23} | change)
