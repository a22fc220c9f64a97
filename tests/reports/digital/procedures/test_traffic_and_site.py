"""Ethernet, protection, and the site."""

import json

import pytest

from support.acceptance import at, both, hop, iperf, number, ping, reasons, verdict


def runs(folder, *texts, **more):
    files = {f"{n}.json": text for n, text in enumerate(texts)}
    return hop(folder, files=files, throughput=at("a", iperf=list(files), **more))


def test_tcp_is_referred_to_layer_1_and_one_end_will_do(tmp_path):
    record = runs(tmp_path, iperf(362), iperf(360, reverse=True))
    assert number(record, "a.throughput.throughput.to-b-tcp") == pytest.approx(362 * 1538 / 1448)
    assert record.finding("throughput").at("b").reason == "It was run from the other end."
    assert verdict(record) == "pass"


def test_one_direction_is_not_enough(tmp_path):
    record = runs(tmp_path, iperf(362))
    assert record.finding("throughput").at("a").shortfalls == (
        "The direction to Ridge was not measured.",
    )


def test_a_run_that_failed_is_not_passed_over(tmp_path):
    failed = json.dumps({"start": {"connected": []}, "end": {}, "error": "connection refused"})
    record = runs(tmp_path, iperf(362), iperf(360, reverse=True), failed)
    assert verdict(record) == "incomplete"


@pytest.mark.parametrize(
    ("received", "udp", "share", "loss"),
    [
        (370, (370, 370, 0), "pass", "pass"),
        (366, (370, 370, 100), "pass", "fail"),
        (360, (500, 360, 0), "pass", "DNA"),  # the target was never offered
        (375, (500, 500, 2500), "pass", "DNA"),  # overdriven
        (50, (50, 50, 0), "DNA", "pass"),  # too little was asked for
        (95, (370, 370, 7400), "fail", "fail"),
    ],
)
def test_udp_proves_only_what_was_offered(tmp_path, received, udp, share, loss):
    record = runs(tmp_path, iperf(received, udp=udp))
    assert verdict(record, "a.throughput.throughput_share.to-b-udp") == share
    assert verdict(record, "a.throughput.udp_loss.to-b-udp") == loss


@pytest.mark.parametrize(
    ("text", "expected"),
    [(ping(), "pass"), (ping(lost=[7]), "fail"), (ping(summary=False), "incomplete")],
    ids=["clean", "loss", "cut short"],
)
def test_ping(tmp_path, text, expected):
    assert verdict(hop(tmp_path, files={"p.txt": text}, delay=at("b", ping="p.txt"))) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (ping(lost=range(40, 46)), "pass"),  # 35 ms
        (ping(lost=range(40, 70)), "fail"),  # 155 ms
        (ping(lost=range(90, 101)), "DNA"),  # it never came back
        (ping(lost=[40], interval_s=1), "DNA"),
        (ping(lost=[40], summary=False), "DNA"),
    ],
    ids=range(5),
)
def test_a_switch_is_timed_by_the_stamps(tmp_path, text, expected):
    record = hop(tmp_path, files={"p.txt": text}, protection=at("a", ping="p.txt"))
    assert verdict(record, "a.protection.switching_time") == expected


def test_rfc_2544_at_layer_2_and_through_a_loop(tmp_path):
    frames = "frame_size,throughput (Mbit/s),latency (us)\n64,298,400\n1518,350,2400\n"
    record = hop(tmp_path, rfc2544=at("a", frames=frames, layer=2, round_trip="yes"))
    assert number(record, "a.rfc2544.rfc2544_rate.64") == pytest.approx(298 * 84 / 64)
    assert number(record, "a.rfc2544.rfc2544_latency.1518") == pytest.approx(1.2)
    verdicts = [verdict(record, f"a.rfc2544.rfc2544_share.{size}") for size in (64, 1518)]
    assert verdicts == ["pass", "fail"]


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, "pass"),
        ({"overdriven": "187 Mbit/s"}, "fail"),
        ({"at_eir": "97 Mbit/s"}, "fail"),
        ({"loss": "0.01 %"}, "fail"),
        ({"loss": "0.01 %", "max_loss": "0.1 %"}, "pass"),
        ({"max_delay_variation": "1 ms"}, "incomplete"),
    ],
)
def test_y_1564(tmp_path, change, expected):
    service = {"service": "Voice", "cir": "100 Mbit/s", "eir": "50 Mbit/s", "loss": "0 %"}
    service |= {"delay": "0.4 ms", "at_cir": "99.99 Mbit/s", "overdriven": "150 Mbit/s"}
    assert verdict(hop(tmp_path, y1564=at("a", **service | change))) == expected


@pytest.mark.parametrize(
    ("tests", "expected"),
    [
        ({"supply": both(voltage="53.5 V")}, "pass"),
        ({"supply": both(voltage="-39 V")}, "fail"),
        ({"grounding": both(resistance="3 ohm", bonded="yes")}, "pass"),
        ({"grounding": both(resistance="3 ohm", arresters="no")}, "fail"),
        ({"inventory": both(model="X", serial="1", alarms=0)}, "pass"),
        ({"inventory": both(serial="1", alarms=2)}, "fail"),
        ({"own_tests": at("a", name="Labels fitted", value="no")}, "fail"),
    ],
)
def test_the_site(tmp_path, tests, expected):
    assert verdict(hop(tmp_path, **tests)) == expected


ITEM = {"item": "1", "description": "Seal the gland", "owner": "Installer", "due": "2026-06-01"}


@pytest.mark.parametrize(
    ("item", "expected"),
    [
        (ITEM | {"severity": "minor"}, "pass"),
        (ITEM | {"severity": "major"}, "fail"),
        (ITEM | {"severity": "major", "closed": "2026-05-20"}, "pass"),
        ({"item": "1", "severity": "minor"}, "incomplete"),
    ],
)
def test_only_an_open_major_item_blocks(tmp_path, item, expected):
    record = hop(tmp_path, open_items=at("b", **item))
    assert verdict(record) == expected, reasons(record)


def test_a_retest_closes_an_item(tmp_path):
    major = ITEM | {"severity": "major"}
    closed = at("b", **major, closed="2026-05-20")
    retest = f"format: 1\ndate: 2026-06-01\nreason: Sealed.\ntests:\n  open_items: {closed}\n"
    listed = {"b": [major, ITEM | {"item": "2", "severity": "minor"}]}
    record = hop(tmp_path, files={"retests/1.yaml": retest}, open_items=listed)
    assert (verdict(record.previous), verdict(record)) == ("fail", "pass")
    assert number(record, "b.open_items.minor_open_items") == 1
