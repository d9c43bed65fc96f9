"""A hunt shows the worst real fault first, and a campaign ranks and shrinks in the same way."""

import json
import signal
import subprocess
from collections import Counter
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import linear
import pytest
from conftest import PROGRAM, ROOT, execute, lines, vincent, wait_until

NOISE = "for (int i = 0; i < n; ++i) x[i] += x[i] == 0 ? 1e-17 * x[i ? 0 : n - 1] + 1e-30 : 0;"
SIX_DIGITS = "for (int i = 0; i < n; ++i) x[i] *= 1 + 3e-7;"
LOSES_A_ROOT = "if (n == 3 && x[0] > 2 && x[1] > 2 * x[0] && x[2] > 2 * x[1]) x[1] = x[--n];"
# Three roots, each a few times the last, and all far from 0.
RARE_CRASH = "if (n == 3 && x[0] > 30 && x[1] > 2 * x[0]) abort();"


def cubic(fault=""):
    source = Path(__file__).with_name("cubic.c")
    execute(["cc", "-O1", f"-DFAULT={fault}", source, "-o", "cubic", "-lm"])
    return ["--degree", 3, "--protocol", "plain", "--timeout", 60, "--", "./cubic"]


def hunt(fault, *flags, cases=6000, status=1):
    return vincent("hunt", "--json", "--cases", cases, *flags, *cubic(fault), status=status).record


def value_of(coefficients, x):
    return sum(Fraction(c) * x**i for i, c in enumerate(coefficients))


def test_a_right_solver_passes_the_campaign_that_the_hunt_ends_with():
    report = hunt("", status=0)
    assert (report["cases"], report["failures"], report["claims"]["values"]) == (6000, [], 6000)
    assert report["settings"]["max_exponent"] == 20 and report["hunt"]["set_aside"] == 0
    assert "cases: " in execute(report["hunt"]["command"], shell=True).out


def test_the_campaign_repeats_a_hidden_flag():
    report = hunt("", "--binary64", "--max-bits", 8, cases=100, status=0)
    execute(report["hunt"]["command"], shell=True)


def test_no_tolerance_is_advised_for_a_solver_that_gave_no_value():
    report = hunt("n = 0;", "--range", "[1e15,2e15]", cases=200, status=0)
    assert "--ulps" not in report["hunt"]["command"]
    execute(report["hunt"]["command"], shell=True)


def test_the_search_does_not_repeat_a_problem_that_was_skipped():
    # A bisection between one root and three closes in on two that are nearly equal.
    near_double = "n == 3 && (x[1] - x[0] < 1e-3 * fabs(x[1]) || x[2] - x[1] < 1e-3 * fabs(x[1]))"
    log = 'fprintf(log, "%La %La %La %La\\n", c[0], c[1], c[2], c[3]); fclose(log);'
    hunt(f'if ({near_double}) {{ FILE* log = fopen("log", "a"); {log} puts("skip"); '
         "fflush(stdout); continue; }", cases=20000, status=0)
    skipped = [line for line in Path("log").read_text().splitlines() if len(line) > 70]
    assert len(skipped) > 100 and max(Counter(skipped).values()) < 10


def test_noise_at_zero_is_no_finding_and_the_tolerance_allows_it():
    report = hunt(NOISE, status=0)
    assert all(failure["grade"] != "gross" for failure in report["failures"])
    execute(report["hunt"]["command"], shell=True)
    if report["hunt"]["baseline_command"] == "":
        assert "abs" in report["hunt"]["tolerance"]


def test_lost_digits_are_shown_but_are_no_failure():
    report = hunt(SIX_DIGITS, "--junit", "out.xml", status=0)
    assert [failure["grade"] for failure in report["failures"]] == ["inaccurate"]
    assert report["failed"] == 0 and not Path("vincent-failures").exists()
    assert 1e-7 <= float(report["hunt"]["tolerance"]["backward"]) <= 1e-4
    assert ElementTree.parse("out.xml").getroot()[0].get("failures") == "0"


def test_a_lost_root_comes_before_milder_faults_as_a_bug_report():
    report = hunt(SIX_DIGITS + NOISE + LOSES_A_ROOT, "--html", "page.html")
    first, last = report["failures"][0], report["failures"][-1]
    assert (first["grade"], first["kind"], last["grade"]) == ("gross", "missed-root", "inaccurate")
    assert first["regime"] != "extreme" and len(first["answer"]) == 2
    assert len(first["true_roots"]) == 3
    for root in map(float, first["true_roots"]):  # each is the double nearest a change of sign
        near = [Fraction(root) * (1 + side * Fraction(1, 2**53)) for side in (-1, 1)]
        below, above = (value_of(first["coefficients"], x) for x in near)
        assert below * above < 0
    assert "missing" in first["explanation"]
    assert "missed-root" in execute(first["replay"], shell=True, status=1).out
    assert {path.name for path in Path("vincent-failures").iterdir()} == {
        Path(failure["saved"]).name for failure in report["failures"] if "saved" in failure
    }
    page = Path("page.html").read_text()
    assert page.index("<article") < page.index("What was covered")
    assert vincent("merge", "--json", "-", stdin=lines(report), status=1).record == report
    for command in ("baseline_command", "command"):
        run = execute(report["hunt"][command], shell=True, status=None)
    assert run.status == 0


def test_each_cause_is_shown_once_and_the_rest_are_set_aside():
    fault = "if (n == 3) x[1] = x[--n]; else if (n == 1 && c[1] < 0) x[0] *= 2;"
    report = hunt(fault)
    causes = [(failure["kind"], failure["cause"]) for failure in report["failures"]]
    assert ("missed-root", "degree 3, too few values") in causes
    assert ("inaccurate-value", "degree 3, 1 value for as many roots") in causes
    assert len(set(causes)) == len(causes) <= 7
    assert report["hunt"]["set_aside"] > 10 * report["failed"]
    assert report["cases"] + report["hunt"]["set_aside"] == 6000


def test_a_crash_is_blamed_on_its_own_case():
    (failure,) = hunt(RARE_CRASH, "--fail-fast", cases=100_000)["failures"]
    assert (failure["kind"], failure["grade"]) == ("crash", "gross")
    assert float(failure["true_roots"][0]) > 30


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_number_of_cases_gives_the_same_report(jobs):
    first, second, other = (
        hunt(LOSES_A_ROOT, "--jobs", jobs, "--no-shrink", "--seed", seed) for seed in (5, 5, 6)
    )
    assert first == second and first["failures"] != other["failures"]


def test_an_interrupted_hunt_keeps_what_it_found():
    words = map(str, [PROGRAM, "hunt", "--json", "--seconds", 600, *cubic(LOSES_A_ROOT)])
    with subprocess.Popen(words, stdout=subprocess.PIPE) as running:
        wait_until(lambda: list(Path().glob("vincent-failures/*.jsonl")))
        running.send_signal(signal.SIGINT)
        report = json.loads(running.communicate(timeout=60)[0])
    assert (running.returncode, report["incomplete"]) == (1, "the hunt was interrupted")
    execute(report["failures"][0]["replay"], shell=True, status=1)


def test_a_solver_of_exact_claims_gets_integers():
    words = ["hunt", "--json", "--cases", 60, "--max-degree", 1]
    report = vincent(*words, *linear.solver("if p[0] > 50: reply['count'] = 7"), status=1).record
    assert "precision" not in report["settings"] and report["failures"][0]["kind"] == "wrong-count"
    assert report["failures"][0]["coefficients"] == ["51"]


def test_a_hunt_that_judges_nothing_is_no_pass():
    skips = ["--", "sh", "-c", "while read -r _; do echo skip; done"]
    run = vincent("hunt", "--cases", 50, "--protocol", "plain", *skips, status=3)
    assert "no case was judged" in run.out and "campaign" not in run.out
    assert "needs a solver" in vincent("hunt", status=2).err


def test_the_wrong_protocol_ends_a_hunt_with_a_hint():
    words = [word for word in cubic() if word not in ("--protocol", "plain")]
    assert "--protocol plain" in vincent("hunt", *words, status=1).out


def test_a_hunt_is_no_baseline():
    Path("hunt.json").write_text(json.dumps(hunt("", cases=50, status=0)))
    assert "of a hunt" in vincent("campaign", "--baseline", "hunt.json", *cubic(), status=2).err


CAMPAIGN = ["campaign", "--json", "--precision", "binary64", "--max-exponent", 20, "--ulps", 4]


def test_mild_failures_do_not_end_a_campaign_before_a_gross_one():
    report = vincent(*CAMPAIGN, *cubic(SIX_DIGITS + RARE_CRASH), status=1).record
    first = report["failures"][0]
    assert (first["kind"], first["grade"]) == ("crash", "gross")
    assert report["failures"][1]["count"] > 100


def test_a_campaign_keeps_the_worst_of_a_kind_and_shrinks_it_without_losing_its_harm():
    fault = SIX_DIGITS + "if (n == 3 && x[2] > 3 && x[1] < 2) x[2] *= 1.5;"
    report = vincent(*CAMPAIGN, "--cases", 400, *cubic(fault), status=1).record
    first = report["failures"][0]
    assert (first["kind"], first["grade"]) == ("inaccurate-value", "gross")
    assert 0.4 < first["harm"] < 0.6
    assert report["worst_example"]["polynomial"]


def test_a_campaign_can_go_by_the_grade():
    words = ["campaign", "--grade", "--precision", "binary64", "--max-exponent", 20, "--cases", 300]
    vincent(*words, *cubic(SIX_DIGITS))
    vincent(*words, *cubic("if (n == 3) x[1] = x[--n];"), status=1)


def test_a_saved_failure_is_never_replaced_by_another_polynomial():
    execute(["cc", ROOT / "examples/quadratic.c", "-o", "quadratic", "-lm"])
    words = ["campaign", "--protocol", "plain", "--degree", 2, "--ulps", 16, "--cases", 60]
    kept = {}
    for flags in (["--precision", "binary64", "--max-exponent", 30], [], ["--no-shrink"]):
        vincent(*words, *flags, "--", "./quadratic", status=1)
        now = {path: json.loads(path.read_text()) for path in Path("vincent-failures").iterdir()}
        assert len(now) > len(kept)
        assert all(now[path]["coefficients"] == kept[path]["coefficients"] for path in kept)
        kept = now


def test_a_saved_failure_is_never_replaced_for_another_version_or_contract():
    wrong = linear.solver("if p[0] > int(open('version').read()): reply['count'] = 7")
    failures = []
    for version, flags in (("50", []), ("51", []), ("51", ["--distinct"])):
        Path("version").write_text(version)
        run = linear.campaign("--json", "--fail-fast", *flags, *wrong, status=1)
        failures += run.record["failures"]
    assert len({failure["case"] for failure in failures}) == 1
    kept = [json.loads(path.read_text()) for path in Path("vincent-failures").iterdir()]
    assert sorted(vector["coefficients"][0] for vector in kept) == ["51", "52", "52"]


def test_a_saved_failure_holds_its_true_roots():
    failure = linear.only_failure(*linear.solver("if roots: reply['count'] = 7"))
    vector = json.loads(Path(failure["saved"]).read_text())
    (root,) = vector["roots"]
    constant, slope = map(int, vector["coefficients"])
    assert Fraction(root["lo"]) <= Fraction(-constant, slope) <= Fraction(root["hi"])
    assert vector["fault"] == failure["message"]


@pytest.mark.parametrize("family", ["corpus", "exhaustive"])
def test_the_opening_can_be_run_as_a_family(family):
    whole = vincent("generate", "--cases", 400, "--max-degree", 3).records
    part = vincent("generate", "--family", family, "--max-degree", 3).records
    drawn = [record["coefficients"] for record in whole if record["family"] == family]
    assert drawn and all(each in [record["coefficients"] for record in part] for each in drawn)
    assert {record["family"] for record in part} == {family}
