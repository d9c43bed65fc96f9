"""The commands on single polynomials and batches."""

import json
from xml.etree import ElementTree

import jsonschema
import pytest
from conftest import CUBIC, ROOT, SCHEMA, lines, vincent


def test_isolate_gives_the_documented_record():
    assert vincent("isolate", CUBIC, "--json").record == {
        "coefficients": ["7", "-7", "0", "1"],
        "roots": [
            {"lo": lo, "hi": hi, "multiplicity": 1}
            for lo, hi in (("-4", "0"), ("1", "3/2"), ("3/2", "2"))
        ],
        "intervals_examined": 5,
    }


@pytest.mark.parametrize(
    "words", [["-x^2+2"], ["--", "-x^2+2"], ["--digits", 3, "-x^2+2"], ["-2+x^2", "--bound=lm"]]
)
def test_a_polynomial_may_start_with_a_minus(words):
    assert len(vincent("isolate", "--json", *words).record["roots"]) == 2


def test_isolate_takes_a_range_digits_and_a_trace():
    record = vincent(
        "isolate",
        CUBIC,
        "--range",
        "[1.5,inf)",
        "--digits",
        8,
        "--trace",
        "--method",
        "vca",
        "--json",
    ).record
    assert [root["decimal"] for root in record["roots"]] == ["1.6920215"]
    assert record["trace"][0]["notes"]["p"] == "64x^3 - 28x + 7"
    assert "step 1: (0, 4), var = 2" in vincent("isolate", CUBIC, "--trace", "--method", "vag").out
    vincent("check", "-f", "-", stdin=lines(record))


def test_count():
    assert vincent("count", "(x-1)^2 (x^2-2)", "--range", "[1,inf)", "--json").record == {
        "distinct": 2,
        "with_multiplicity": 3,
    }
    for oracle in ("sturm", "certificate", "both"):
        assert (
            "1 distinct, 1 with"
            in vincent("count", "(x-1)^2 (x^2-2)", "--range", "(1,2)", "--oracle", oracle).out
        )


def test_bounds():
    record = vincent("bounds", CUBIC, "--json").record
    assert record["upper"]["lmq"] == {"radicand": "14", "index": 2, "decimal": "3.7417"}
    assert (record["smallest_root"]["decimal"], record["largest_root"]["decimal"]) == (
        "1.3569",
        "1.6920",
    )
    assert vincent("bounds", "x^3+3x^2-2x-4", "--json").record["upper"]["stefanescu"] is None
    assert set(vincent("bounds", "x + 1", "--json").record["lower"].values()) == {None}


def test_crosscheck_excuses_only_the_exponential_methods():
    out = vincent("crosscheck", CUBIC).out
    assert all(text in out for text in ("-3.0489", "1.35689", "1.6920", "110 of 110"))
    record = vincent("crosscheck", "((x - 1e9)^2 - 2)(x - 1e5)", "--json").record
    assert {r["method"] for r in record["results"] if r["verdict"] != "correct"} == {
        "vincent",
        "uspensky",
        "mediant",
    }
    assert (
        vincent("crosscheck", CUBIC, "--max-steps", 6, "--json", status=3).record["verdict"]
        == "undecided"
    )


def test_check_gives_the_documented_verdict():
    claim = {"id": [1, "a"], "coefficients": [2, "-3", 1.0], "roots": [{"lo": "1", "hi": "1"}]}
    assert vincent("check", "--json", "-f", "-", stdin=lines(claim), status=1).record == {
        "id": [1, "a"],
        "verdict": "wrong",
        "faults": [
            {
                "kind": "missed-root",
                "witness": {"lo": "2", "hi": "2"},
                "message": "the root 2 lies in no interval",
            }
        ],
    }


@pytest.mark.parametrize(
    "claim, flags, status",
    [
        ('"polynomial": "x - 1", "roots": [[0, 1]]', [], 1),
        ('"polynomial": "x - 1", "roots": [[0, 1]]', ["--intervals", "left-open"], 0),
        ('"polynomial": "x - 1", "roots": [["-inf", Infinity]]', [], 0),
        ('"polynomial": "x - 1", "roots": [["inf", 2]]', [], 1),
        ('"polynomial": "x - 1", "upper_bound": 1', ["--strict"], 1),
        ('"polynomial": "x^2 - 1", "range": "(0, 9)", "count": 1', [], 0),
        ('"polynomial": "10x - 1", "values": ["0.1"]', ["--abs", 0], 0),
        ('"polynomial": "10x - 1", "values": [0.1]', ["--abs", 0], 1),
        ('"polynomial": "10x - 1", "values": [0.1]', ["--ulps", 0.5], 0),
        ('"polynomial": "x - 0.1", "values": [0.1]', ["--binary64", "--abs", 0], 0),
        ('"coefficients": [-0.1, 1], "values": ["0x1.999999999999ap-4"]', ["--rel", 0], 0),
        ('"polynomial": "x - 10^400 - 1", "values": [1' + "0" * 399 + "1]", ["--abs", 0], 0),
        ('"polynomial": "(x - 3)^3", "values": [2.99997]', ["--backward", "1e-14"], 0),
        ('"polynomial": "x", "values": [0]', [], 2),
        ('"polynomial": "x", "cuont": 1', [], 2),
        ('"polynomial": "x", "count": 1.5', [], 2),
        ('"polynomial": "x", "count": true', [], 2),
        ('"polynomial": "x", "count": 0, "count": 1', [], 2),
        ('"polynomial": "x", "coefficients": [1, 1], "count": 1', [], 2),
        ('"polynomial": "x", "roots": [{"lo": 0}]', [], 2),
        ('"polynomial": "x", "count": 1', ["--timeout", "1e-9"], 3),
    ],
)
def test_check_reads_claims(claim, flags, status):
    verdict = vincent("check", "--json", "{" + claim + "}", *flags, status=status).record["verdict"]
    assert verdict == ["correct", "wrong", "invalid", "undecided"][status]


def test_check_says_its_verdict_in_words():
    claims = lines(*({"polynomial": "x^2 - 2", "count": count} for count in (2, 1)))
    right, wrong = vincent("check", "-f", "-", stdin=claims, status=1).out.split("\n", 1)
    assert right.endswith(": correct") and "wrong-count" in wrong


def test_a_batch_goes_on_and_ranks_its_statuses():
    good, wrong = lines({"polynomial": "x", "count": 1}), lines({"polynomial": "x", "count": 2})
    run = vincent(
        "check", "--json", "-f", "-", stdin='{"id": 1, "roots": [\n' + wrong + good, status=1
    )
    assert [record["verdict"] for record in run.records] == ["invalid", "wrong", "correct"]
    slow = "(x - 1e9)^2 - 2\n"
    limited = ["isolate", "--method", "vincent", "--max-steps", 50, "-f", "-"]
    assert "line 2, column 4" in vincent(*limited, stdin=slow + "x +\nx\n", status=2).out
    assert "budget of 50 steps" in vincent(*limited, stdin=slow + "x\n", status=3).out


def test_certificates():
    proof = vincent("certify", "(x^2 - 2)^2 (3x - 1)").out
    record = vincent("check-certificate", "--json", "-", stdin=proof).record
    assert [root["multiplicity"] for root in record["roots"]] == [2, 1, 2]
    vincent("check", json.dumps(record))
    cut = "".join(line for line in proof.splitlines(True) if not line.startswith("root 1"))
    assert "R7" in vincent("check-certificate", "-", stdin=cut, status=1).err
    vincent("check-certificate", "-", stdin=proof[:-5], status=2)
    vincent("check-certificate", "--timeout", "1e-9", "-", stdin=proof, status=3)


def test_algebraic_numbers():
    assert vincent("compare", "x^2-2@2", "x^4-4 @ 2").out == "equal\n"
    assert vincent("compare", "--json", "-3/2", "-x^2+2@1").record == {"comparison": -1}
    assert vincent("sign", "x^3 - 3", "x^2 - 2 @2").out == "negative\n"
    assert vincent("continued-fraction", "x^2 - 2 @2", "--terms", 3).out == "[1; 2, 2, ...]\n"
    assert vincent("continued-fraction", "--json", "355/113").record == {
        "quotients": ["3", "7", "16"],
        "complete": True,
    }
    assert "no root 3" in vincent("compare", "x^2-2@3", "1", status=2).err


def test_the_picture_shows_each_step_and_folds_a_cluster():
    def labels(*words):
        vincent("isolate", "--svg", "tree.svg", *words)
        return [text.text for text in ElementTree.parse("tree.svg").findall(".//{*}text")]

    def bars():
        return {
            bar[0].text: bar.get("class")
            for bar in ElementTree.parse("tree.svg").findall("{*}rect[{*}title]")
        }

    assert "<&>" in labels(json.dumps({"id": "<&>", "polynomial": CUBIC}), "--method", "vca")[0]
    assert bars() == {
        "(-4, 0)": "one",
        "(0, 4)": "many",
        "(0, 2)": "many",
        "(2, 4)": "none",
        "(0, 1)": "none",
        "(1, 2)": "many",
        "(1, 3/2)": "one",
        "(3/2, 2)": "one",
    }
    labels(CUBIC)
    assert bars()["(1, 3/2)"] == "one"
    assert any(
        label.endswith(" levels") for label in labels("x^60 - 2(5x - 1)^2", "--method", "vca")
    )
    assert len(bars()) < 20


def test_tables():
    records = vincent("tables", "--quick", "--json").records
    assert {"table": "counts", "matches": 33, "cells": 33} in records
    assert len([record for record in records if "holds" in record]) == 5


@pytest.mark.parametrize(
    "words, cause",
    [
        (["frobnicate"], "no command"),
        (["isolate"], "one polynomial"),
        (["isolate", "x", "-", "1"], "in quotes"),
        (["isolate", "x", "--method", "newton"], "vas-recursive"),
        (["isolate", "x", "--range", "0,1"], "--range"),
        (["isolate", "x", "--digits", "0"], "--digits"),
        (["isolate", "x", "--timeout", "0"], "--timeout"),
        (["isolate", "-f", "absent"], "cannot read 'absent'"),
        (["isolate", "-f", "."], "folder"),
        (["isolate", "-f", "/dev/null"], "no polynomial"),
        (["isolate", "-x + )"], "column 6"),
        (["check", "x", "--abs", "tiny"], "--abs"),
        (["check", "x", "--intervals", "half"], "left-open"),
    ],
)
def test_bad_usage_names_its_cause(words, cause):
    assert cause in vincent(*words, status=2).err


def test_the_corpus_follows_its_schema():
    vectors = [
        json.loads(line) for file in ROOT.glob("corpus/vectors/*.jsonl") for line in file.open()
    ]
    for vector in vectors:
        jsonschema.validate(vector, SCHEMA)
    assert len({vector["id"] for vector in vectors}) == len(vectors) > 50
