"""Tables, source code and very long input, which must never be read as another polynomial."""

import json
from pathlib import Path

import pytest
from conftest import ROOT, lines, vincent

SAMPLES = [json.loads(line) for line in (ROOT / "tests/data/misread.jsonl").open(encoding="utf-8")]
CUBIC = ["7", "-7", "0", "1"]
DESCENDING = ["--order", "descending"]


def run_on(text, *flags, ending=".txt", status=0):
    Path("input" + ending).write_bytes(text.encode())
    return vincent("isolate", "--json", "-f", "input" + ending, *flags, status=status)


def coefficients(run):
    return [record.get("coefficients") for record in run.records]


@pytest.mark.parametrize("sample", SAMPLES, ids=range(len(SAMPLES)))
def test_samples(sample):
    status = 2 if "error" in sample else 0
    if "text" in sample:
        run = vincent("isolate", "--json", *sample["flags"], sample["text"], status=status)
    else:
        ending = sample.get("ending", ".txt")
        run = run_on(sample["file"], *sample["flags"], ending=ending, status=status)
    said = sample.get("error") or sample.get("warning")
    assert said in run.err if said else not run.err
    assert coefficients(run)[0] == sample.get("coefficients")


@pytest.mark.parametrize(
    "text",
    [
        'Coefficients\r\n"1"\r\n"0"\r\n"−7"\r\n"7"\r\n\r\n',
        "p =\n\n     1\n     0\n    -7\n     7\n",
        "# a cubic\n1.0f,\n0.0f,\n-14/2, # x\n7.0f\n",
        "sep=;\nA;B;C;D\n1;0;-7;7\n;;;\n",
        '"c[3]","c[2]","c[1]","c[0]"\n1,0,-7,7\n',
        "x^3\tx^2\tx\t1\n1\t0\t-7\t7\n",
        "#1,2,3\n##########\n1,0,-7,7\n",
        "// a cubic\nconst double c[] = {\n    1.0, 0.0,  // ]\n    -7.0,\n    7.0,\n};\n",
        "{\n  1, 0,\n  -7, 7\n}\n",
        "let c = vec![\n1.0, 0.0,\n-7.0, 7.0,\n];\n",
        "tensor([ 1.,  0.,\n        -7.,  7.],\n       dtype=torch.float64)\n",
        "a = 1;\nb = 0; // none\nc = -14/2;\nd = 3.5*2;\n",
        "c[3]=1.0f\nc[2]=0.0f\nc[1]=-7.0f\nc[0]=7.0f\n",
        "[1//1, 0//1,\n -14//2, 7//1]\n",
        "\t\t1\t0\t-7\t7\t\t\n",
    ],
    ids=range(15),
)
def test_one_polynomial_over_several_lines(text):
    run = run_on(text, *DESCENDING)
    assert (coefficients(run), run.err) == ([CUBIC], "")


@pytest.mark.parametrize(
    "text, cause",
    [
        ("1\n0\n\n7\n", "gap on line 3"),
        ("1\n0\n#N/A\n7\n", "a file of its own"),
        ("x - 1\n1\n0\n", "a file of its own"),
        ("a,b,c,d\n1,0,-7\n", "the header has 4 cells, and this row 3"),
        ("1,x,x^2\n1,0,-7\n", "runs the other way"),
        ("id,a,b\n1,0,-7\n", "this header does not name"),
        ("a3,a1,a0\n1,-7,7\n", "this header does not name"),
        ("a;b;c\n#NV;0;1\n", "spreadsheet error"),
        ("1\t\t-7\t7\n", "an empty cell"),
        ("a\tb\tc\n1\t-7\t\n", "an empty cell"),
        ("id\ta\tb\n1\t0\t-7\n", "not every column"),
        ("Export\nid,a,b\n1,0,-7\n", "not every column"),
        ("id\ta\tb\t\n1\t0\t-7\t\n", "not every column"),
        ("id a b\n1 0 -7\n", "not every column"),
        (",0,1,2\n0,1.0,0.0,-7.0\n", "not every column"),
        ("a = 1\nb = 0\nd = 7\n", "these lines do not name"),
        ("a = 1\nb = 0\n\na = 1\nb = 2\n", "gap on line 3"),
        ("x^2 - 2\na = 1\nb = 0\n", "could be equations or a column"),
        ("1\tx^2 - 2\n2\tx^3 - 1\n", "seem to be numbered"),
        ("[1,5, 2,5]\n", "decimal comma"),
        ("x - 7 // 2\n", "should stand before '/'"),
        ("x/1//2\n", "should stand before '/'"),
    ],
    ids=range(22),
)
def test_a_doubtful_table_is_refused(text, cause):
    assert cause in run_on(text, *DESCENDING, status=2).err


@pytest.mark.parametrize("text", ["id,a,b\n7,1,2\n8,1,3\n", "1. -x + 2\n2. x^2\n3. x - 1\n"])
def test_no_row_of_a_doubtful_table_is_solved(text):
    assert coefficients(run_on(text, *DESCENDING, status=2)) == [None] * 3


def test_equations_and_factors_are_not_taken_for_labels():
    assert coefficients(run_on("x = 1\nx = 2\n")) == [["-1", "1"], ["-2", "1"]]
    assert coefficients(run_on("2. x - 1.\n5. x\nx\n")) == [["-1", "2"], ["0", "5"], ["0", "1"]]
    assert coefficients(run_on("1. 3.\n2. 5.\n", *DESCENDING)) == [["3", "1"], ["5", "2"]]


def test_numbers_are_constants_only_among_polynomials():
    assert "order of the coefficients" in run_on("1\n0\n-7\n7\n", status=2).err
    assert coefficients(run_on("5\n7\nx\n2\n3\n")) == [["5"], ["7"], ["0", "1"], ["2"], ["3"]]
    assert coefficients(run_on("5\n1,2\n", *DESCENDING)) == [["5"], ["2", "1"]]


def test_a_numbered_header_yields_to_the_order():
    run = run_on("a0,a1,a2,a3\n1,0,-7,7\n", *DESCENDING)
    assert coefficients(run) == [CUBIC] and "warning" in run.err


def test_order_does_not_turn_a_record():
    records = lines({"coefficients": CUBIC}, {"coefficients": CUBIC})
    run = run_on(records, *DESCENDING)
    assert coefficients(run) == [CUBIC, CUBIC] and run.err.count("has no effect") == 1
    assert not run_on(records, "--order", "ascending").err
    assert not run_on(lines({"polynomial": "[1, 2]"}), *DESCENDING).err


def test_smt_values():
    z3 = "(root-obj (+ (^ x 2) (- 2)) 2)"
    cvc5 = "(_ real_algebraic_number <1*x^2 + (-2), (5/4, 3/2)>)"
    assert vincent("compare", z3, cvc5).out == "equal\n"
    assert vincent("sign", "x", "<2*x^2 + (-1), (-3/4, -1/2)>").out == "negative\n"


MILLION = 1_000_000
LONG = {
    "record": lambda: json.dumps({"coefficients": [1] * MILLION, "id": "last"}),
    "array": lambda: json.dumps([-1] * MILLION),
    "row": lambda: "-1 " * MILLION,
    "column": lambda: "1\n" * 300_000,
    "rising": lambda: " + ".join(f"{k}*x^{k}" for k in range(200_000)),
    "factors": lambda: "*".join(f"(x - {k})" for k in range(200_000)),
    "tower": lambda: "x^" * MILLION + "x",
    "unclosed": lambda: "3*x^2 + " * 200_000 + "(",
}


@pytest.mark.parametrize("name", LONG)
def test_a_long_input_is_refused_in_little_memory(name):
    run = run_on(LONG[name](), *DESCENDING, "--memory-limit", 80, status=2)
    assert ("text ends" if name == "unclosed" else "limit") in run.record["error"]
    assert run.record.get("id") == ("last" if name == "record" else None)


@pytest.mark.parametrize(
    "claim, flags",
    [
        ({"values": ["1e99999999"]}, ["--ulps", 1]),
        ({"roots": [["1e-99999999", "2"]]}, []),
        ({"count": "1e99999999"}, []),
        ({"count": 1, "range": "[0, 1e99999999]"}, []),
        ({"values": [1]}, ["--abs", "1e-99999999"]),
    ],
)
def test_a_huge_number_is_refused_before_it_is_expanded(claim, flags):
    record = lines({"polynomial": "x - 1", **claim})
    run = vincent("check", "-f", "-", *flags, "--memory-limit", 20, stdin=record, status=2)
    assert "size limit" in run.err


@pytest.mark.parametrize(
    "arguments",
    [
        ["x - 1e99999999"],
        ["x - 3^99999999/7^9999999"],
        ["x - 0x1p999999999"],
        ["--order", "ascending", "[1e-99999999, 1]"],
        ['{"coefficients": ["1e99999999", 1]}'],
        ["--format", "flint", "2  1e99999999 1"],
        ["x^2 - 2", "--digits", 100_000_000],
    ],
    ids=range(7),
)
def test_a_step_that_would_outlast_the_timeout_is_not_started(arguments):
    run = vincent("isolate", "--timeout", 1, "--memory-limit", 20, *arguments, status=3)
    assert "time limit" in run.err


def test_the_entry_after_one_too_large_for_the_timeout_is_answered():
    run = run_on("x - 1e99999999\nx - 1e1000\n", "--timeout", 1, status=3)
    assert coefficients(run) == [None, [str(-(10**1000)), "1"]]
