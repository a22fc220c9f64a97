import pytest


@pytest.fixture
def check():
    """Like ``Case.check``, for cases whose lists may have a tolerance for each value."""

    def check(case, **computed):
        assert computed.keys() == case.outputs.keys()
        for name, values in computed.items():
            expected, tolerances = case.outputs[name]["expected"], case.outputs[name]["tolerance"]
            if not isinstance(expected, list):
                values, expected = [values], [expected]
            if not isinstance(tolerances, list):
                tolerances = [tolerances] * len(expected)
            for value, wanted, tolerance in zip(values, expected, tolerances, strict=True):
                assert value == pytest.approx(wanted, abs=tolerance, rel=0), name

    return check
