import math
from statistics import NormalDist

import pytest

from support.cases import case
from support.studies import evaluated, example, notices, numbers
from tepc.calc.propagation import service
from tepc.calc.propagation.climate import CLIMATES
from tepc.calc.propagation.variability import distribution
from tepc.reports.problems import InputError
from tepc.reports.read.maps import noise_maps
from tepc.reports.record.limits import Verdict
from tepc.reports.record.value import Origin

NORMAL = NormalDist()
# The magnetic field is entered, which spares these tests the IGRF.
STEEP = {"dip": "60 deg"}
SKY = {
    "signal__sky_wave__transmitter__dip": "60 deg",
    "signal__sky_wave__receiver": STEEP,
    "interferers": None,
}


@pytest.fixture
def study(tmp_path):
    return lambda name, **changes: evaluated(tmp_path, example(name, **changes))


def test_geneva_example_one(study):
    record, reference = study("geneva-steady"), case("ccir322-example-1")
    got = numbers(record)
    reference.check_some(
        median_required_power_dbw=got["threshold.operating_threshold"],
        required_power_dbw=got["availability.needed_power"],
        sigma_total_db=got["service.sigma"],
        availability_at_minus_20_dbw=got["availability.time_availability"] / 100,
    )
    assert got["availability.service_probability"] == pytest.approx(0.2657, abs=0.002)
    assert record.verdict is Verdict.FAIL
    assert record.conclusion[0].startswith("The circuit does not meet")
    assert "3.6 dB short" in record.conclusion[1]


def test_geneva_example_two(study):
    record = study("geneva-fading")
    got = numbers(record)
    case("ccir322-example-2").check_some(
        cu_db=got["service.decile_allowance"], rh_db=got["threshold.required_ratio"]
    )
    assert got["service.needed_power"] == pytest.approx(-68.366, abs=0.01)
    assert got["service.sigma"] == pytest.approx(7.053, abs=0.01)
    assert record.verdict is Verdict.PASS


def test_noise_from_the_maps_is_marked_and_its_edition_named(study):
    record = study("geneva-steady", noise={"atmospheric": True})
    median = record.results["noise.atmospheric.median"].value
    assert (median.number, median.origin) == (pytest.approx(132.0, abs=0.1), Origin.ESTIMATED)
    assert "later edition" in notices(record)


def test_noise_that_is_all_entered_needs_no_maps(study, monkeypatch):
    monkeypatch.setattr(noise_maps, "find_spec", lambda name: None)
    whole = {
        "noise__atmospheric__grade": None,
        "noise__atmospheric__lower_decile": "6 dB",
        "noise__atmospheric__sigma_lower_decile": "2 dB",
    }
    assert "later edition" not in notices(study("geneva-steady", **whole))
    with pytest.raises(InputError, match="pip install dvoacap"):
        study("geneva-steady")


def test_the_kinds_of_noise_add(study):
    noise = {"galactic": True, "man_made": "rural", "antenna_temperature": "288370 K"}
    got = numbers(study("geneva-fading", frequency="10 MHz", noise=noise))
    by_hand_db = 10 * math.log10(10**2.9 + 10**3.95 + 1000)
    assert got["threshold.antenna_noise_factor"] == pytest.approx(by_hand_db)


def test_a_ratio_from_an_error_rate_is_an_estimate(study):
    record = study(
        "geneva-steady",
        service__required_ratio=None,
        service__error_rate="5e-4",
        noise__atmospheric__voltage_deviation="8.5 dB",
    )
    # The report reads 21 dB from its graphs, and the notice owns to the difference.
    assert numbers(record)["threshold.required_ratio"] == pytest.approx(21 - 1.4, abs=0.05)
    assert "1.4 dB below" in notices(record)


def test_rice_fading_takes_the_sign_of_technical_note_101(study):
    rice = {"signal__fading": "rice", "signal__steady_to_random": "10 dB"}
    got = numbers(study("geneva-fading", service__fraction_of_hour="99 %", **rice))
    assert got["threshold.required_ratio"] == pytest.approx(21 + 5.9833, abs=1e-3)


def test_a_field_gives_the_same_answer_as_its_power(study):
    field = f"{-20 + 20 * math.log10(0.05) + 108.5} dBu"
    got = numbers(study("geneva-steady", signal__power=None, signal__field=field))
    assert got["availability.time_availability"] == pytest.approx(94.54, abs=0.01)


def test_without_a_signal_the_study_gives_the_power_needed(study):
    record = study("geneva-steady", signal=None, service__probability=0.9)
    sigma_db = math.hypot(2, 1.4, 3.4, 1.9 * 2.3263 / 1.2816)
    needed_dbw = numbers(record)["availability.needed_power"]
    assert needed_dbw == pytest.approx(-16.382 + 1.2816 * sigma_db, abs=0.01)
    assert record.verdict is Verdict.NO_LIMIT


def test_noise_alone_and_a_signal_alone_are_studies_too(study):
    noise = study("geneva-steady", signal=None, service=None)
    assert noise.conclusion == (
        "The operating noise factor is 135.00 dB, with 135.00 dB at the antenna.",
    )
    signal = study("mf-sky-wave", noise=None, service=None, hours=None, **SKY)
    assert [plot.name for plot in signal.worksheets[0].plots] == ["distance", "hour"]
    assert "six hours after sunset" in notices(signal)


def test_without_errors_of_prediction_there_is_no_service_probability(study):
    certain = {
        "noise": {"antenna_temperature": "1e9 K"},
        "signal": {"power": "-20 dBW"},
        "service": {"required_ratio": "21 dB", "availability": "99 %"},
    }
    record = study("geneva-steady", **certain)
    assert record.results["availability.service_probability"].verdict is Verdict.DNA
    assert "over 99.999 %" in record.conclusion[0]
    with pytest.raises(InputError, match="needs errors of prediction"):
        study("geneva-steady", **certain, service__probability=0.95)


def test_the_sky_wave_example_by_hand(study):
    got = numbers(study("mf-sky-wave"))
    # d = 932.0 km, p = 953.2 km, Φ = 42.1°, k = 6.18, b R = 20; V = 24.77 + 0.23 dB
    assert got["signal.field"] == pytest.approx(25.0 + 105.3 - 59.58 - 6.08, abs=0.06)
    # d = 3540.9 km, k = 4.06, V = 13.01 + 0.39 dB; dip 13.8° and θ = 48.8° cost 1.53 dB
    field = 13.40 - 1.53 + 105.3 - 71.00 - 14.40
    assert got["unwanted.co-channel-station.field"] == pytest.approx(field, abs=0.06)
    # Both fall by √(10² - 5.214²) = 8.533 dB; two Rayleigh signals need 9.542 dB more.
    spare_db = got["signal.field"] - got["unwanted.co-channel-station.field"] + 10 - 20 - 9.542
    lost = NORMAL.cdf(-1.2816 * spare_db / (8.533 * math.sqrt(2 - 2 * 0.4)))
    lost += 1 - got["service.median_availability"] / 100
    assert got["availability.time_availability"] == pytest.approx(100 * (1 - lost), abs=0.01)


def test_sea_gain_and_an_entered_hourly_loss_reach_the_field(study):
    inland = numbers(study("mf-sky-wave", **SKY))
    coast = {**STEEP, "distance_to_sea": "10 km", "coast_gain": "5 dB"}
    changes = {**SKY, "signal__sky_wave__receiver": coast, "signal__sky_wave__hourly_loss": "1 dB"}
    gain_db = numbers(study("mf-sky-wave", **changes))["signal.field"] - inland["signal.field"]
    assert gain_db == pytest.approx(5 - 1.75 * 10 * 0.9 / 5 - 1)


@pytest.mark.parametrize(
    ("changes", "flag"),
    [
        ({"month": "July"}, "takes in twilight"),
        ({"signal__sky_wave__transmitter__latitude": "62 N"}, "beyond 60° geomagnetic"),
        (
            {  # London to Vancouver: both ends are below 56°, and the path crosses the polar cap
                "signal__sky_wave__transmitter__latitude": "51.5 N",
                "signal__sky_wave__transmitter__longitude": "0.1 W",
                "receiver__latitude": "49.3 N",
                "receiver__longitude": "123.1 W",
                "hours": None,
                "noise": {"antenna_temperature": "1e9 K"},
            },
            "beyond 60° geomagnetic",
        ),
        (
            {
                "signal__sky_wave__transmitter__latitude": "37.6 N",
                "signal__sky_wave__transmitter__longitude": "14 E",
            },
            "only 11 km the ground wave",
        ),
        (
            {
                "frequency": "200 kHz",
                "hours": None,
                "noise": {"antenna_temperature": "1e9 K"},
                "signal__sky_wave__transmitter__longitude": "90 E",
            },
            "verified only up to 5000 km",
        ),
    ],
)
def test_a_sky_wave_at_the_edge_of_its_method_is_flagged(study, changes, flag):
    assert flag in notices(study("mf-sky-wave", **SKY, **changes))
    assert flag not in notices(study("mf-sky-wave", **SKY))


def test_troposcatter_against_noise_agrees_with_annex_five_of_technical_note_101(study):
    got = numbers(study("troposcatter", interferers=None))
    loss = distribution(
        CLIMATES["maritime-temperate-oversea"],
        median_db=got["signal.basic_loss"],
        y10_db=got["signal.upper_decile"],
        y90_db=-got["signal.lower_decile"],
    )
    allowed_db = 40 - 1 + 81 - got["threshold.operating_threshold"]
    chance = service.service_probability(
        loss, allowed_db=allowed_db, availability=0.99, median_error_db=10
    )
    assert got["availability.service_probability"] == pytest.approx(chance, abs=1e-3)
    sure = service.with_confidence(loss, probability=0.95, median_error_db=10)
    hours = 100 * service.time_availability(sure, allowed_db=allowed_db)
    assert got["availability.time_availability"] == pytest.approx(hours, abs=0.01)


def test_the_transmitter_power_needed_just_meets_the_requirement(study):
    needed_dbw = numbers(study("troposcatter"))["availability.transmitter_power"]
    power = {"signal__troposphere__transmitter_power": f"{needed_dbw} dBW"}
    got = numbers(study("troposcatter", **power))
    assert got["availability.time_availability"] == pytest.approx(99, abs=1e-4)
    assert got["availability.service_probability"] == pytest.approx(0.95, abs=1e-4)


def test_an_all_year_loss_is_not_called_that_of_a_month(study):
    record = study("troposcatter", month="January", hours="1200-1600")
    assert "January" not in record.conclusion[0]
    assert "not of one month" in notices(record)


@pytest.mark.parametrize(("probability", "cause"), [(0.5, "the noise"), (0.95, "Radar")])
def test_the_limiting_cause_is_judged_at_the_required_probability(study, probability, cause):
    # Margins of 8.4 ± 7.1 dB against the noise and 13.1 ± 13.1 dB against the radar.
    radar = {"name": "Radar", "power": "-102 dBW", "protection_ratio": "10 dB"}
    radar |= {"sigma_median": "12 dB", "upper_decile": "3 dB"}
    record = study("geneva-fading", interferers=[radar], service__probability=probability)
    assert record.conclusion[1].endswith(f"{cause}.")


def test_the_spread_of_the_noise_does_not_collapse_at_the_lowest_frequency(study):
    winter = {"noise": {"atmospheric": True}, "month": "January", "hours": "0800-1200"}
    lowest, start = (study("geneva-steady", frequency=f"{f} kHz", **winter) for f in (10, 13))
    rise = "noise.atmospheric.upper_decile"
    assert numbers(lowest)[rise] == pytest.approx(numbers(start)[rise])
    assert numbers(lowest)[rise] > 0
    assert "fail below 13 kHz" in notices(lowest)


@pytest.mark.parametrize(
    ("changes", "flag"),
    [
        ({"noise": {"man_made": {"median": "50 dB"}}}, "entered without upper_decile"),
        ({"signal__fading": None}, "fraction_of_hour adds nothing"),
    ],
)
def test_a_default_that_flatters_the_circuit_is_named(study, changes, flag):
    assert flag in notices(study("geneva-fading", **changes))
    assert flag not in notices(study("geneva-fading"))


def test_no_field_is_given_for_an_antenna_with_gain(study):
    path = {"basic_loss": "170 dB", "transmitter_power": "100 W"}
    path |= {"transmit_gain": "12 dBi", "receive_gain": "12 dBi"}
    got = numbers(study("geneva-fading", signal={"troposphere": path}))
    assert {"availability.needed_power", "availability.needed_field"} & got.keys() == {
        "availability.needed_power"
    }


def test_the_service_probability_of_a_failing_circuit_follows_the_printed_equation(study):
    signal = {"power": "-157 dBW", "lower_decile": "2 dB", "sigma_decile": "2.5 dB"}
    got = numbers(
        study(
            "geneva-steady",
            frequency="25 MHz",
            receiver={"bandwidth": "3 kHz", "noise_figure": "6 dB"},
            noise={"galactic": True},
            signal=signal,
            service={"required_ratio": "0 dB", "availability": "99.9 %"},
        )
    )
    chance = NORMAL.cdf(got["service.margin"] / got["service.sigma"])
    assert got["availability.service_probability"] == pytest.approx(chance)


def test_a_noiseless_receiver_may_have_spurious_responses(study):
    got = numbers(study("geneva-steady", receiver__spurious_factor=2))
    assert got["threshold.operating_noise_factor"] == pytest.approx(135 + 3.0103, abs=1e-4)


def test_steady_sources_that_fail_only_together_are_flagged(study):
    # The noise needs -144 + 40 + 20 = -84 dBW and the interferer the same: each leaves 1 dB.
    record = study(
        "geneva-steady",
        receiver={"bandwidth": "1 MHz"},
        noise={"antenna_temperature": "2883700 K"},
        signal={"power": "-83 dBW"},
        interferers=[{"name": "Other", "power": "-94 dBW", "protection_ratio": "10 dB"}],
        service={"required_ratio": "20 dB", "availability": "99 %"},
    )
    assert "the signal is 2.0 dB short" in notices(record)


@pytest.mark.parametrize(
    ("name", "changes", "message"),
    [
        ("geneva-steady", {"frequency": "40 MHz"}, "known from 0.01 to 30 MHz, not at 40"),
        ("geneva-steady", {"noise__man_made": "city"}, "known from 0.3 to 250 MHz"),
        ("geneva-steady", {"hours": "2100-2300"}, "not a time block"),
        ("geneva-steady", {"month": "Thermidor"}, "not a month"),
        ("geneva-steady", {"hours": None}, "hours is missing, and atmospheric noise"),
        ("geneva-steady", {"noise": {"atmospheric": False}}, "no kind of noise"),
        ("geneva-steady", {"noise": None}, "service needs noise"),
        ("geneva-steady", {"signal__field": "60 dBu"}, "power and field are both given"),
        ("geneva-steady", {"receiver__bandwidth": None}, "none of bandwidth, response"),
        (
            "geneva-steady",
            {
                "service__required_ratio": None,
                "service__error_rate": "0.05",
                "noise__antenna_temperature": "1e15 K",  # 125.4 dB
                "noise__atmospheric__median": "115 dB",
            },
            "that is 8% of the noise",
        ),
        ("geneva-steady", {"format": 2}, "newer tepc"),
        ("geneva-fading", {"service__fraction_of_hour": None}, "a fading signal needs it"),
        ("geneva-fading", {"signal__fading": "rice"}, "steady_to_random goes with"),
        ("mf-sky-wave", {"frequency": "1700 kHz"}, "covers 150 to 1600 kHz"),
        ("mf-sky-wave", {**SKY, "hours": "1200-1600"}, "h after sunrise"),
        ("mf-sky-wave", {**SKY, "signal__sky_wave__mast_height": "300 m"}, "not 0.90"),
        ("mf-sky-wave", {"sunspot_number": None}, "sunspot_number is missing"),
        ("mf-sky-wave", {"year": None}, "year is missing"),
        (
            "mf-sky-wave",
            {"receiver__latitude": "40 S", "receiver__longitude": "170 E"},
            "paths up to 12000 km",
        ),
        (
            "mf-sky-wave",
            {"signal__sky_wave__transmitter__distance_to_sea": "5 km"},
            "coast_gain is missing",
        ),
        ("troposcatter", {"receiver__noise_figure": None}, "noise_figure is missing"),
        ("troposcatter", {"receiver__antenna_height": None}, "antenna height at Coast station"),
        ("troposcatter", {"signal__lower_decile": "5 dB"}, "climate sets the deciles"),
        ("troposcatter", {"signal": {"field": "40 dBu"}}, "up to 30 MHz"),
    ],
)
def test_what_cannot_be_computed_is_refused_with_its_place(study, name, changes, message):
    with pytest.raises(InputError, match=message) as refusal:
        study(name, **changes)
    assert all(problem.location.line and problem.mend for problem in refusal.value.problems)


def test_two_interferers_cannot_share_a_name(tmp_path):
    content = example("troposcatter")
    content["interferers"].append({"name": "inland  LINK", "power": "1 W", "protection_ratio": 1})
    with pytest.raises(InputError, match="already called"):
        evaluated(tmp_path, content)
