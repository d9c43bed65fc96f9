"""The default campaign catches each fault, and shrinks it to a case that replays."""

import json

import jsonschema
import pytest
from conftest import SCHEMA, execute, faulty, vincent


FAULTS = {
    "root-on-bound": "missed-root",
    "root-at-midpoint": "missed-root",
    "rarely-small-bound": "missed-root",
    "drops-even-roots": "missed-root",
    "merges-close-pair": "several-roots",
    "overflows-64-bits": "empty-interval",
    "rounds-to-doubles": "empty-interval",
    "caps-multiplicity": "wrong-multiplicity",
    "reverses-negative-intervals": "reversed-interval",
    "repeats-exact-roots": "overlap",
    "counts-multiplicities": "wrong-count",
    "forgets-lambda": "invalid-bound",
    "hangs": "timeout",
    "crashes": "crash",
    "raises": "crash",
    "garbles": "bad-reply",
    "floods": "bad-reply",
}


@pytest.mark.parametrize("fault", FAULTS)
def test_is_caught_and_shrunk(fault):
    report = vincent("campaign", "--json", *faulty(fault), status=1).record
    (failure,) = [f for f in report["failures"] if f["kind"] == FAULTS[fault]]
    assert len(failure["coefficients"]) <= 5
    with open(failure["saved"]) as saved:
        vector = json.load(saved)
    jsonschema.validate(vector, SCHEMA)
    assert vector["coefficients"] == failure["coefficients"]
    assert FAULTS[fault] in execute(failure["replay"], shell=True, status=1).out
    vincent("replay", failure["saved"], *faulty("none"))


def test_the_solver_without_a_fault_passes():
    report = vincent("campaign", "--json", "--cases", 2000, "--timeout", 60, *faulty("none")).record
    assert (report["cases"], report["failures"]) == (2000, [])
