"""Grades and contracts, from the flags of `check`. The marks in graded.jsonl are model-labelled."""

import json

import pytest
from conftest import ROOT, vincent

GRADED = [json.loads(line) for line in (ROOT / "tests/data/graded.jsonl").open()]


def check(*flags, status=None, **record):
    return vincent("check", "--json", *flags, json.dumps(record), status=status)


@pytest.mark.parametrize("answer", GRADED, ids=lambda answer: answer["why"])
def test_answers_are_graded_as_marked(answer):
    verdict = check("--grade", status=int(answer["gross"]), **answer["record"]).record
    assert (verdict["grade"] == "gross") == answer["gross"]
    assert ("explanation" in verdict) == (verdict["grade"] != "sound")


def test_an_inaccurate_answer_has_status_0():
    verdict = check("--grade", status=0, polynomial="x - 1", values=[1.000001]).record
    assert (verdict["grade"], verdict["verdict"]) == ("inaccurate", "wrong")


@pytest.mark.parametrize(
    "flags, cause",
    [
        (["--grade", "--ulps", 1], "--grade takes no tolerance"),
        (["--select", "first"], "smallest, largest"),
        (["--padding", "0"], "the only one is nan"),
        (["--returns", "multiplicity"], "roots, values, complex_values, count"),
    ],
)
def test_bad_flags_are_named(flags, cause):
    assert cause in check(*flags, status=2, polynomial="x", count=1).err


@pytest.mark.parametrize(
    "claim, verdict",
    [
        ({"values": [1, "nan", None]}, "correct"),
        ({"values": [1, "inf"]}, "wrong"),
        ({"values": [1], "count": None}, "wrong"),
        ({"complex_values": [[1, 0], [None, None], ["nan", 0], None]}, "correct"),
        ({"complex_values": [[1, 0], [None, "-inf"]]}, "wrong"),
    ],
)
def test_only_a_nan_among_values_is_padding(claim, verdict):
    flags = ["--ulps", 0, "--padding", "nan"]
    assert check(*flags, polynomial="x - 1", **claim).record["verdict"] == verdict
    assert check(*flags[:2], polynomial="x - 1", **claim).record["verdict"] == "wrong"


@pytest.mark.parametrize("flags", [["--ulps", 4], ["--backward", "1e-9"], ["--grade"]])
@pytest.mark.parametrize("polynomial", ["(x + 1)^1000", "x^30 - x + 1"])
@pytest.mark.parametrize("value", ["1e-150000", "1e150000"])
def test_a_long_value_is_judged_well_within_the_limit(flags, polynomial, value):
    for claim in ({"values": [value]}, {"complex_values": [[value, 1]]}):
        check(*flags, "--timeout", 20, status=1, polynomial=polynomial, **claim)
