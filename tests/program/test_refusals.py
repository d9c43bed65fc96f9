"""Bad flags, records and stored reports end with status 2 and their cause."""

import json
from pathlib import Path

import pytest
from conftest import lines, vincent
from linear import campaign, solver

ROOT_TWO = "(coeffs (- 2) 0 1)"


def record(**fields):
    return json.dumps({"coefficients": [-2, 0, 1], **fields})


@pytest.mark.parametrize(
    "arguments, cause",
    [
        ([], "Usage"),
        (["count", record(basis=3)], '"basis" must be a string'),
        (["count", record(binary64="yes")], "true or false"),
        (["count", "--binary64", record(precision="binary32")], "contradict"),
        (["count", "--domain", "1", record(basis="bernstein")], "A,B"),
        (["check", "--abs", 1, record(complex_values=[1, 2])], "a pair [re, im]"),
        (["campaign", "--protocol", "xml"], "json, plain"),
        (["campaign", "--html", "."], "is a folder"),
        (["campaign", "--resume", "/dev/null"], "not a file"),
        (["replay", "."], "no .jsonl file"),
        (["sign", "x", "(root-obj (+ (^ x 2) (- 2)) 2"], "')' should stand here"),
        (["sign", "x", "(root-obj (mod x 2) 1)"], "one of + - * / ^"),
        (["sign", "x", "(define-fun x () Bool true)"], "'() Real'"),
        (["sign", "x", "<x^2 - 2>"], "<POLYNOMIAL, (LO, HI)>"),
        (["sign", "x", "<x^2 - 2, (2, 1)>"], "lower end"),
        (["sign", "--nesting-limit", 2, "x", "(- (- (- 1)))"], "nesting limit of 2"),
        (["sign", "x", f"(root-of-with-interval {ROOT_TWO} (- 2) 2)"], "holds 2 roots"),
    ],
)
def test_an_argument(arguments, cause):
    assert cause in vincent(*arguments, status=2).err


@pytest.mark.parametrize(
    "command, text, cause",
    [
        (["certify", "-f"], "x\nx - 1\n", "this is a second"),
        (["isolate", "--svg", "tree.svg", "-f"], "x\nx - 1\n", "this is a second"),
        (["replay"], record(judge=["ulps"]), "an object of strings"),
        (["replay"], record(judge={"ulp": "1"}), "no such flag"),
        (["check-certificate", "--json"], "vincent-certificate 2", "version 1"),
    ],
)
def test_a_file(command, text, cause):
    assert cause in vincent(*command, "-", stdin=text, status=2).out


def replace(report, path, value):
    for key in path[:-1]:
        report = report[key]
    report[path[-1]] = value


def test_a_damaged_report():
    wrong = solver("reply = {'values': [root + (abs(p[0]) > 6) for root in roots]}")
    words = ["--json", "--abs", 0.5, "--no-shrink", *wrong]
    Path("base.json").write_text(campaign(*words, cases=600, status=1).out)
    reports = {"base": Path("base.json").read_text()}
    reports["compared"] = campaign("--baseline", "base.json", *words, cases=600).out
    for name, path, value, cause in [
        ("base", ["cases"], -1, "not a count"),
        ("base", ["cases"], 0, "contradicts itself"),
        ("base", ["failures"], [], "contradicts itself"),
        ("base", ["failures", 0, "others", 0, "count"], 1000, "contradict each other"),
        ("base", ["errors", "abs", "histogram", 0, 1], "many", "no count"),
        ("base", ["failure_rates", "degree", "1", "failed"], 1000, "above 100%"),
        ("base", ["failed_cases", "gaps", "crash"], "A" * 600, "damaged"),
        ("compared", ["baseline", "mended_cases"], ["first"], "no index"),
    ]:
        report = json.loads(reports[name])
        replace(report, path, value)
        assert cause in vincent("merge", "-", stdin=lines(report), status=2).err, path
