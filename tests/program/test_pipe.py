"""A solver over a pipe: many lines at once, slow starts, and what its bare numbers mean."""

import json
import sys
from fractions import Fraction
from pathlib import Path

import linear
import pytest
from conftest import ROOT, execute, vincent

# Its statements run before each reply. `waiting` holds the lines that came with this one.
LINEAR = """
import os, sys, time
text, seen = b"", 0
while chunk := os.read(0, 1 << 20):
    *waiting, text = (text + chunk).split(b"\\n")
    while waiting:
        c = [float(word) for word in waiting.pop(0).split()[1:]]
        rare = 3000 < c[0] < 9000 and c[1] < -70 and c[0] != int(c[0])
        reply = repr(-c[0] / c[1]) + "\\n"
        exec(sys.argv[1])
        os.write(1, reply.encode())
        seen += 1
"""
SHORT = ["--max-degree", 1, "--cases", 20]


def hunt(statements, *flags, status=1, cases=3000, timeout=20):
    words = ["--degree", 1, "--cases", cases, "--no-shrink", "--timeout", timeout, *flags]
    words += linear.PLAIN
    command = [sys.executable, "-S", "-c", LINEAR, statements]
    return vincent("hunt", "--json", *words, "--", *command, status=status).record


def is_rare(failure):
    c = [Fraction(text) for text in failure["coefficients"]]
    return 3000 < c[0] < 9000 and c[1] < -70


def test_many_lines_wait_at_once():
    report = hunt("if len(waiting) > 10: open('together', 'w').close()", status=0)
    assert report["claims"]["values"] == 3000 and Path("together").exists()


@pytest.mark.parametrize(
    "statements",
    [
        "if waiting: sys.exit(1)",
        "waiting.clear()",
        "if len(waiting) == 5: waiting[:2] = waiting[1::-1]",
        "if len(waiting) == 5: reply *= 2",
        "reply = ' ' * 20000 + reply",
        "reply = ' ' * (seen % 7) + reply",
    ],
    ids=["dies", "loses-lines", "reorders", "repeats", "fills-the-pipe", "varies"],
)
def test_a_solver_that_is_right_line_by_line_passes(statements):
    report = hunt(statements, status=0, cases=1000, timeout=3)
    assert (report["claims"]["values"], report["failures"]) == (1000, [])


@pytest.mark.parametrize(
    "statements, kind",
    [
        ("if rare: os.abort()", "crash"),
        ("if rare: reply = ''", "timeout"),
        ("if rare: reply = 'oops\\n'", "bad-reply"),
        ("if rare: reply *= 2", "bad-reply"),
        ("if rare: reply = 'nan\\n'", "not-a-number"),
    ],
)
def test_a_mishap_among_many_lines_is_blamed_on_its_own_case(statements, kind):
    once_together = "waiting and open('on', 'w').close(); rare = rare and os.path.exists('on')\n"
    report = hunt(once_together + statements, "--fail-fast", timeout=1 if kind == "timeout" else 20)
    assert {failure["kind"] for failure in report["failures"]} == {kind}
    assert all(map(is_rare, report["failures"]))


@pytest.mark.parametrize(
    "statement, kind",
    [
        ("reply = 'nan\\n'", "not-a-number"),
        ("os.abort()", "crash"),
        ("time.sleep(60)", "timeout"),
    ],
)
def test_a_fault_that_does_not_repeat_is_still_found(statement, kind):
    report = hunt(f"if seen == 2000: {statement}", timeout=2 if kind == "timeout" else 20)
    assert [failure["kind"] for failure in report["failures"]] == [kind]


def test_a_change_of_mind_is_not_taken_for_a_change_of_order():
    mostly_empty = "reply = '12345\\n' if seen == 2000 else '\\n'"
    assert hunt(mostly_empty, "--range", "[1e15,2e15]")["failed"] == 1


def test_a_slow_answer_after_a_hang_is_no_timeout():
    hangs_once = "if seen == 500 and not os.path.exists('hung'): os.mkdir('hung'); time.sleep(60)"
    report = hunt(f"{hangs_once}\nif seen == 700: time.sleep(0.8)", cases=1500, timeout=2)
    assert report["failed"] == 1


def test_replies_that_lag_behind_blame_no_polynomial():
    lag = "if seen >= 400: reply, last = last, reply\nelse: last = reply"
    report = hunt(f"{lag}\nif seen == 400: __import__('atexit').register(lambda: print(last))")
    assert [failure["kind"] for failure in report["failures"]] == ["out-of-step"]


def test_a_slow_restart_is_no_timeout():
    dies_once = "if seen == 5 and not os.path.exists('died'): os.mkdir('died'); sys.exit(1)"
    # It reads before it is ready, as a wrapper may.
    loads_again = "if seen == 0 and os.path.exists('died'): time.sleep(1)"
    solver = linear.solver(f"import os, time\n{loads_again}\n{dies_once}")
    flags = ["--json", *SHORT, "--timeout", 0.3, "--startup", 60, "--no-shrink"]
    report = vincent("campaign", *flags, *solver, status=1).record
    assert ([each["kind"] for each in report["failures"]], report["undecided"]) == (["crash"], 0)


def test_a_start_beyond_the_allowance_is_undecided():
    flags = ["--json", *SHORT, "--timeout", 0.05, "--startup", 0.05]
    report = vincent("campaign", *flags, *linear.solver(before="sleep 60"), status=3).record
    assert (report["failures"], report["undecided"]) == ([], 20)
    assert "--startup" in report["warnings"][0]


IN_DOUBLES = ["campaign", "--protocol", "plain", "--precision", "binary64"]
QUADRATIC = [*IN_DOUBLES, "--degree", 2]


def test_values_without_a_tolerance_are_refused_by_name():
    execute(["cc", ROOT / "examples/quadratic.c", "-o", "quadratic", "-lm"])
    for seed in range(1, 6):
        error = vincent(*QUADRATIC, "--seed", seed, "--", "./quadratic", status=2).err
        assert all(word in error for word in ("tolerance", "--grade", "hunt", "--returns roots"))
    assert not Path("vincent-failures").exists()
    vincent(*QUADRATIC, "--returns", "roots", "--no-shrink", "--", "./quadratic", status=1)


def test_a_baseline_that_read_values_as_intervals_still_runs():
    execute(["cc", ROOT / "examples/quadratic.c", "-o", "quadratic", "-lm"])
    flags = [*QUADRATIC, "--cases", 30, "--no-shrink"]
    report = vincent(*flags, "--json", "--returns", "roots", "--", "./quadratic", status=1).record
    # Release 2 made such a report without --returns.
    del report["settings"]["judge"]["returns"]
    Path("old.json").write_text(json.dumps(report))
    vincent(*flags, "--baseline", "old.json", "--", "./quadratic")


def test_an_interval_solver_is_not_taken_for_one_of_values():
    solver = "import sys\nfor n, line in enumerate(sys.stdin):\n"
    solver += " x = -float(line.split()[1]) / float(line.split()[2])\n"
    solver += " print(*([x - abs(x) - 1, x + abs(x) + 1] if n < 5 else [x]), flush=True)"
    flags = ["--json", "--degree", 1, "--max-exponent", 9, "--cases", 20, "--no-shrink"]
    report = vincent(*IN_DOUBLES, *flags, "--", sys.executable, "-c", solver, status=1).record
    assert [failure["kind"] for failure in report["failures"]] == ["bad-reply"]


@pytest.mark.parametrize(
    "part, right, wrong",
    [
        ("values", "[x]", "[x + 1]"),
        ("complex_values", "[x, 0]", "[x, abs(x) + 1]"),
        ("roots", "[x - 1, x + 1]", "[x + 1, x + 2]"),
        ("count", "[1]", "[2]"),
        ("upper_bound", "[abs(x) + 1]", "[abs(x) / 2]"),
        ("lower_bound", "[abs(x) / 2]", "[abs(x) + 1]"),
    ],
)
def test_returns_says_what_bare_numbers_are(part, right, wrong):
    def run(numbers, status):
        solver = linear.solver(f"x = roots[0]; reply = ' '.join(map(str, {numbers}))")
        flags = ["--json", "--min-degree", 1, "--no-shrink", "--returns", part, *linear.PLAIN]
        tolerance = ["--abs", 0.1] if part.endswith("values") else []
        return linear.campaign(*flags, *tolerance, *solver, cases=20, status=status).record

    assert run(right, 0)["claims"][part] == 20
    assert "bad-reply" not in {failure["kind"] for failure in run(wrong, 1)["failures"]}


def test_the_verdict_on_a_reply_is_cut_short():
    reply = " ".join(f'"{k}e-150000"' for k in range(1, 201)).replace(" ", ",")
    solver = ["sh", "-c", f"while read line; do echo '{{\"values\": [{reply}]}}'; done"]
    flags = ["--json", "--degree", 20, "--cases", 1, "--grade", "--timeout", 1]
    report = vincent("campaign", *flags, "--", *solver, status=3).record
    assert (report["cases"], report["undecided"]) == (1, 1)


@pytest.mark.parametrize("verb", ["campaign", "hunt", "replay"])
def test_a_solver_without_its_dashes_is_pointed_out(verb):
    Path("solver").write_text("#!/bin/sh\n")
    Path("solver").chmod(0o755)
    Path("solver.so").write_bytes(b"\x7fELF")
    assert "-- ./solver" in vincent(verb, "./solver", status=2).err
    assert "-- sh" in vincent(verb, "sh", "solver", status=2).err
    assert "--library solver.so" in vincent(verb, "solver.so", status=2).err
