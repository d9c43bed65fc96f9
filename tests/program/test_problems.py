"""A problem's precision, basis and range, from the flags to the solver and back from a file."""

import json
import struct
import sys
from fractions import Fraction
from pathlib import Path

import jsonschema
import pytest
from conftest import ROOT, SCHEMA, execute, lines, vincent

CLAIMS = [json.loads(line) for line in (ROOT / "tests/data/claims.jsonl").open()]
DOUBLES = ["--precision", "binary64", "--max-degree", 2, "--timeout", 60]


def solver(fault="none", protocol="json", *log):
    script = str(Path(__file__).with_name("ranged_solver.py"))
    return ["--protocol", protocol, "--", sys.executable, "-S", script, protocol, fault, *log]


def sent_by_replay(record, *flags, protocol="json"):
    Path("log").write_text("")
    logging = solver("none", protocol, "log")
    vincent("replay", "-", *flags, *logging, stdin=lines(record), status=None)
    return Path("log").read_text().splitlines()[0]


@pytest.mark.parametrize("claim", CLAIMS, ids=lambda claim: claim["need"])
def test_reported_claims_get_their_verdicts(claim):
    run = vincent("check", "--json", *claim["flags"], json.dumps(claim["record"]), status=None)
    assert run.record["verdict"] == claim["verdict"]


def test_every_command_reads_a_basis_on_its_domain():
    flags = ["--json", "--order", "ascending", "--basis", "bernstein", "--domain", "-2,4"]
    found = vincent("isolate", *flags, "--digits", 3, "[-1, 2, 0]").record
    assert [root["decimal"] for root in found["roots"]] == ["-0.800", "4.00"]
    assert vincent("check", json.dumps(found)).out.startswith("bernstein [-1, 2, 0] over -2,4")
    assert vincent("count", *flags, "--range", "[0,4]", "[-1, 2, 0]").record["distinct"] == 1


def test_literals_and_ends_are_rounded_to_the_precision():
    found = vincent("isolate", "--json", "--precision", "binary32", "--range", "[0.1,1]", "x - 0.1")
    tenth = "0.100000001490116119384765625"
    assert found.record["coefficients"] == ["-" + tenth, "1"]
    assert (found.record["range"], len(found.record["roots"])) == (f"[{tenth}, 1]", 1)


def test_nine_digits_stand_for_a_float():
    record = {"coefficients": [-2, 0, 1], "precision": "binary32", "range": "[0,2]"}
    # The root is 0.203 ulps from the float 1.41421354, and 0.355 from the decimal 1.41421352.
    vincent("check", "--ulps", 0.25, json.dumps({**record, "values": [1.41421352]}))
    vincent("check", "--ulps", 0.25, json.dumps({**record, "values": ["1.41421352"]}), status=1)


# Each with its nearest float, worked out in fractions. 7.038531e-26 rounds otherwise via a double.
PRINTED_FLOATS = [
    ("0.1", "0x1.99999ap-4"),
    ("89478490", "89478488"),
    ("1234567900.0", "1234567936"),
    ("7.038531e-26", "0x1.5c87fap-84"),
    ("3.40282347e+38", "0x1.fffffep127"),
    ("340282350000000000000000000000000000000", "0x1.fffffep127"),
    ("1e-45", "0x1p-149"),
]


@pytest.mark.parametrize("literal, nearest", PRINTED_FLOATS)
def test_a_literal_is_one_float_wherever_it_stands(literal, nearest):
    root = f'"coefficients": ["-{nearest}", 1]'
    for fields in (
        f'"coefficients": [-{literal}, 1], "values": ["{nearest}"]',
        f'{root}, "range": "[{literal}, {literal}]", "count": 1',
        f'"basis": "bernstein", "domain": [0, {literal}], "coefficients": [1, 0], '
        f'"values": ["{nearest}"]',
        f'{root}, "values": [{literal}]',
        f'{root}, "complex_values": [[{literal}, 0]]',
    ):
        vincent("check", "--abs", 0, f'{{{fields}, "precision": "binary32"}}')
    vincent("check", "--ulps", 0, "--precision", "binary32", f'{{{root}, "values": [{literal}]}}')


@pytest.mark.parametrize("literal, nearest", PRINTED_FLOATS)
@pytest.mark.parametrize("reply", ["%s", '{"values": [%s]}'])
def test_a_literal_is_the_same_float_in_a_reply(tmp_path, literal, nearest, reply):
    cases = tmp_path / "cases.jsonl"
    cases.write_text(json.dumps({"coefficients": [f"-{nearest}", 1], "precision": "binary32"}))
    solver = ["sh", "-c", 'while read line; do echo "$0"; done', reply % literal]
    vincent("replay", cases, "--abs", 0, "--protocol", "plain", "--", *solver)


@pytest.mark.parametrize("literal", ["0.1", "0.10000000000000001", "1.000000000e-01", '"0.1"'])
def test_a_double_may_answer_a_binary32_problem(literal):
    record = f'{{"coefficients": [-1, 10], "precision": "binary32", "values": [{literal}]}}'
    vincent("check", "--rel", 1e-15, record)
    solver = ["sh", "-c", 'while read -r _; do echo "$0"; done', f'{{"values": [{literal}]}}']
    vincent("replay", "-", "--rel", 1e-15, "--", *solver, stdin=record)
    vincent("check", "--rel", 1e-17, record, status=0 if literal == '"0.1"' else 1)


def test_an_integer_bound_stays_exact_in_binary32():
    # Cauchy's bound. The root lies between it and the float below it.
    record = {"coefficients": [-1, -(2**25), 1], "precision": "binary32"}
    vincent("check", json.dumps({**record, "upper_bound": 2**25 + 1}))
    vincent("check", json.dumps({**record, "upper_bound": 2**25}), status=1)


@pytest.mark.parametrize(
    "arguments, cause",
    [
        (["isolate", "--basis", "chebyshev", "x^2 - 2"], "needs a list"),
        (["isolate", "--domain", "0,1", "x"], "monomials have none"),
        (["count", "--basis", "chebyshev", '{"coefficients":[1],"basis":"bernstein"}'], "--basis"),
        (["count", '{"coefficients":[1],"basis":"legendre"}'], "the choices are"),
        (["count", '{"coefficients":[1],"basis":"bernstein","domain":[1]}'], "a pair"),
        (["count", '{"coefficients":["1e-60"],"precision":"binary32"}'], "rounds to 0"),
        (["count", "--precision", "binary32", "1e60 x"], "not a finite number as a float"),
        (["generate", "--leading-zeros"], "--degree"),
        (["generate", "--min-degree", 21], "--max-degree"),
        (["generate", "--binary64", "--precision", "binary64"], "integers only"),
        (["campaign", "--solver", "sympy", "--basis", "bernstein"], "does not take"),
        (["campaign", "--solver", "numpy", "--precision", "exact"], "does not take"),
    ],
)
def test_a_contradiction_is_refused_by_name(arguments, cause):
    assert cause in vincent(*arguments, status=2).err


def test_generated_floats_are_exact_to_every_reader():
    flags = ["--precision", "binary32", "--degree", 3, "--leading-zeros", "--ranges"]
    cases = vincent("generate", *flags, "--cases", 600)
    for record in cases.records:
        assert len(record["coefficients"]) == 4 and record["precision"] == "binary32"
        for word in record["coefficients"] + record["range"][1:-1].split(", "):
            assert struct.unpack("f", struct.pack("f", float(word))) == (float(word),)
            assert "inf" in word or Fraction(word) == float(word)
    claims = vincent("isolate", "--json", "-f", "-", stdin=cases.out)
    vincent("check", "-f", "-", stdin=claims.out)


@pytest.mark.parametrize("protocol", ["json", "plain"])
def test_a_correct_solver_passes_on_ranges(protocol):
    vincent("campaign", *DOUBLES, "--ranges", "--cases", 1500, *solver("none", protocol))


@pytest.mark.parametrize(
    "fault, flags, protocol",
    [
        ("tiny-leading", [], "json"),
        ("tiny-discriminant", ["--degree", 2, "--leading-zeros"], "json"),
        ("open-start", ["--ranges"], "plain"),
        ("open-start", ["--range", "[0.5,2]"], "json"),
    ],
)
def test_a_fault_is_caught_saved_and_replayed(fault, flags, protocol):
    limits = DOUBLES[:2] + DOUBLES[4:] if "--degree" in flags else DOUBLES
    report = vincent("campaign", "--json", *limits, *flags, *solver(fault, protocol), status=1)
    (failure,) = report.record["failures"]
    assert len(failure["problem"]) < 60
    for example in [failure, *failure.get("others", [])]:
        vector = json.loads(Path(example["saved"]).read_text())
        jsonschema.validate(vector, SCHEMA)
        assert vector["version"] == 2
        assert "wrong-count" in execute(example["replay"], shell=True, status=1).out
        execute(example["replay"].replace(fault, "none"), shell=True)


def test_examples_come_by_regime_and_merge_to_the_same():
    flags = ["--json", *DOUBLES, "--cases", 1200]
    faulty = solver("tiny-discriminant")
    whole = vincent("campaign", *flags, *faulty, status=1).record
    (failure,) = whole["failures"]
    examples = [failure, *failure["others"]]
    assert {example["original_regime"] for example in examples} >= {"ordinary", "extreme"}
    assert failure["regime"] != "extreme" and failure["count"] == whole["failed"]
    shards = [
        vincent("campaign", *flags, "--shard", shard, "--jobs", 2, *faulty, status=1).out
        for shard in ("1/2", "2/2")
    ]
    merged = vincent("merge", "--json", "-", stdin="".join(shards), status=1).record
    assert merged["failures"] == whole["failures"]


def test_a_replayed_solver_gets_the_very_numbers():
    record = {"coefficients": ["-1", "0.5", "2e-13", "0"], "precision": "binary64"}
    sent = json.loads(sent_by_replay(record))
    assert [Fraction(word) for word in sent["coefficients"]] == [-1, 0.5, 2e-13, 0]
    del record["precision"]
    assert json.loads(sent_by_replay(record, "--precision", "binary64")) == sent
    # Without a precision they are integers, as adapters for the first release expect.
    assert sent_by_replay(record, protocol="plain") == "2 -5000000000000 2500000000000 1"


def test_replay_writes_a_vector_in_the_basis_asked_for():
    vector = {"version": 1, "polynomial": "2x^2 - 1", "roots": [[-1, 0], [0, 1]]}
    sent = json.loads(sent_by_replay(vector, "--basis", "chebyshev", "--range", "[0,1]"))
    assert (sent["coefficients"], sent["range"]) == (["0", "0", "1"], "[0, 1]")


def test_replay_follows_a_flag_that_names_the_default():
    """T0 + T2 is 2x^2."""
    form = {"basis": "chebyshev", "precision": "binary32", "range": "[0, 1]"}
    vector = {"version": 2, "coefficients": ["0.25", "0", "0.25"], **form}
    assert json.loads(sent_by_replay(vector)).items() >= form.items()
    flags = ["--basis", "monomial", "--precision", "exact", "--range", "(-inf,inf)"]
    sent = json.loads(sent_by_replay(vector, *flags))
    assert not form.keys() & sent.keys()
    assert [int(word) > 0 for word in sent["coefficients"]] == [False, False, True]


def test_replay_skips_a_vector_that_does_not_fit():
    run = vincent("replay", "--json", "--max-degree", 2, "-", stdin="x^3 - 2\nx^2 - 2\n")
    assert [record["verdict"] for record in run.records] == ["skipped", "correct"]


def test_the_plain_protocol_has_ends_only_under_ranges():
    record = {"polynomial": "x - 1", "range": "[0, inf)"}
    assert sent_by_replay(record, protocol="plain") == "1 -1 1"
    assert sent_by_replay(record, "--ranges", protocol="plain") == "1 -1 1 0 inf"


def test_binary64_still_sends_integers():
    flags = ["--binary64", "--max-degree", 2, "--cases", 600, "--timeout", 60]
    run = vincent("campaign", *flags, *solver("none", "json", "log"))
    assert "--precision" in run.err
    for line in Path("log").read_text().splitlines():
        request = json.loads(line)
        assert list(request) == ["id", "family", "coefficients"]
        assert all(int(word) == float(word) for word in request["coefficients"])


def test_excused_roots_are_counted():
    claim = {"polynomial": "*".join(f"(x-{k})" for k in range(1, 21)), "values": [1, 2, 3, 4, 5, 6]}
    assert "excused: 14 real roots" in vincent("check", "--backward", 1e-12, json.dumps(claim)).out
    silent = ["--", "sh", "-c", "while read -r _; do echo '{\"values\": [1]}'; done"]
    close_pair = lines({"polynomial": "(x - 1)^2 - 1e-20"})
    run = vincent("replay", "-", "--backward", 1e-12, *silent, stdin=close_pair)
    assert "excused: 1 real root with no value" in run.err
