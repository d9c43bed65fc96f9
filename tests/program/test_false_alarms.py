"""A correct solver is not blamed for its surroundings, and a mistake of form is named as one."""

import json
import os
import signal
import subprocess
import time
from pathlib import Path

import pytest
from conftest import PROGRAM, lines, vincent, wait_until
from linear import FLAGS, PLAIN, campaign, only_failure, solver

BARE_VALUES = "reply = ' '.join(map(str, roots))"
EXACT = [*PLAIN, "--abs", 0]


@pytest.mark.parametrize("closed", [[0], [2], [0, 2], [0, 1, 2]])
def test_closed_standard_streams(closed):
    def close():
        for number in closed:
            os.close(number)

    status = 3 if 1 in closed else 0  # the report cannot be written
    campaign(*solver(), preexec_fn=close, status=status)
    assert not Path("vincent-failures").exists()


def unusual_signals():
    for number in (signal.SIGCHLD, signal.SIGALRM, signal.SIGHUP):
        signal.signal(number, signal.SIG_IGN)
    signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGUSR1, signal.SIGTERM})


def test_a_solver_inherits_no_signal_settings():
    show = ["sed", "-n", "/^Sig[IB]/w /dev/stderr", "/proc/self/status"]
    run = campaign("--json", "--", *show, preexec_fn=unusual_signals, status=1)
    message = run.record["failures"][0]["message"]
    masks = [int(word, 16) for word in message.split() if len(word) == 16]
    assert [mask % 2**31 for mask in masks] == [0, 0], message  # the C library owns 32 and 33
    assert "exited with status 0" in message


def test_a_solver_inherits_no_descriptors():
    Path("answers.jsonl").write_text(lines({"polynomial": "x"}))
    looks = solver("import os; assert len(os.listdir('/proc/self/fd')) == 4")  # one lists them
    with open("other", "w") as other:
        vincent("replay", "answers.jsonl", *looks, pass_fds=[other.fileno()])


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGINT])
def test_a_repeated_signal_keeps_the_report(stop):
    hangs = solver("open('asked', 'w'); sys.stdin.read()")
    command = [PROGRAM, "campaign", "--json", *map(str, FLAGS), *hangs]
    with subprocess.Popen(command, stdout=subprocess.PIPE, preexec_fn=unusual_signals) as run:
        wait_until(Path("asked").exists)
        for _ in range(50):
            run.send_signal(stop)
            time.sleep(0)
        out = run.communicate(timeout=60)[0]
    assert (run.returncode, json.loads(out)["incomplete"]) == (3, "the campaign was interrupted")


@pytest.mark.parametrize(
    "words, cause",
    [
        ([*EXACT, *solver(BARE_VALUES, before="echo")], "an empty line before it is asked"),
        (["--jobs", 3, *EXACT, *solver(BARE_VALUES, before="echo")], "an empty line before"),
        (solver(before="echo"), "an empty line before it is asked"),
        (solver(before="echo Solver 1.0"), "'Solver 1.0' before it is asked"),
        (solver(before="printf '> '"), "'> ' before it is asked"),
    ],
)
def test_a_banner_is_named_and_no_polynomial_is_blamed(words, cause):
    failure = only_failure(*words)
    assert failure["kind"] == "out-of-step" and cause in failure["message"]
    assert "standard error" in failure["hint"]
    assert "saved" not in failure and not Path("vincent-failures").exists()


def test_a_stray_line_is_named_and_no_polynomial_is_blamed():
    stray = solver(BARE_VALUES + "\nif seen == 5: print(12345678, flush=True)")
    failure = only_failure(*EXACT, *stray)
    assert failure["kind"] == "out-of-step" and "more than one line" in failure["message"]
    assert not Path("vincent-failures").exists()


def test_a_banner_that_happens_to_fit_does_not_pass_a_replay():
    wrong = solver("reply = '7'", before="echo")
    run = vincent("replay", "-", *EXACT, *wrong, stdin="x^2 + 1", status=1)
    assert "out of step" in run.out + run.err


@pytest.mark.parametrize("farewell", ["echo", "echo bye", "yes"])
def test_a_farewell_hides_no_fault(farewell):
    wrong = solver("reply = str(roots[0]) if roots else '1'", after=farewell)
    failure = only_failure(*EXACT, *wrong)
    assert failure["kind"] == "spurious-value" and "note" not in failure


def test_a_failure_that_needs_a_used_process_says_so():
    tiring = solver("reply['count'] += seen > 1")
    assert "does not repeat on a fresh process" in only_failure(*tiring)["note"]
    run = vincent("replay", "-", *tiring, stdin="x\nx\nx\n", status=1)
    assert run.out.count("does not repeat on a fresh process") == 1
    wrong = solver("reply['count'] = 5")
    assert "fresh" not in vincent("replay", "-", *wrong, stdin="x\nx\n", status=1).out


DIGITS = """
from decimal import Context
v = [str(Context(prec=50).divide(r.numerator, r.denominator)) for r in roots]
"""


@pytest.mark.parametrize(
    "words, hint",
    [
        (["--abs", 0, *solver("reply = '1 2'")], "add --protocol plain"),
        (["--", "sh", "-c", "read -r degree _; exit 1"], "add --protocol plain"),
        ([*PLAIN, *solver("json.loads(line)")], "leave out --protocol plain"),
        (solver("if roots: reply = 'converged'"), "standard error"),
        (["--abs", 0, *solver("reply = {'values': roots + [float('nan')]}")], "padding"),
        ([*EXACT, *solver(BARE_VALUES + " + ' -nan'")], "padding"),
        ([*PLAIN, "--rel", "1e-40", *solver(DIGITS + "reply = ''.join(v)")], "rounded to a double"),
        (
            ["--rel", "1e-40", *solver(DIGITS + "reply = '{\"values\": [%s]}' % ''.join(v)")],
            "rounded to a double",
        ),
    ],
)
def test_first_mistakes_get_a_hint(words, hint):
    assert hint in only_failure(*words)["hint"]
    run = vincent("replay", "-", *words, stdin="3x - 1", status=1)
    assert hint in run.out + run.err


@pytest.mark.parametrize(
    "words",
    [
        ["--abs", 0, *solver("reply = {'values': [float('nan') for r in roots]}")],
        [*PLAIN, "--rel", "1e-60", *solver(DIGITS + "reply = ' '.join(v)")],
        solver("assert not roots"),
    ],
)
def test_real_faults_get_no_hint(words):
    assert "hint" not in only_failure(*words)
