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
                near = None if wanted is None else pytest.approx(wanted, abs=tolerance, rel=0)
                assert value == near, name

    return check
