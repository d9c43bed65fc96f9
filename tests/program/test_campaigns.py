"""The machinery of a campaign around its solver."""

import html
import json
import os
import pty
import shlex
import signal
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import linear
import pytest
from conftest import PROGRAM, ROOT, execute, faulty, vincent, wait_until


def replying(line):
    return ["--", "sh", "-c", 'while read -r _; do printf "%s\\n" "$0"; done', line]


def kinds(report):
    return [failure["kind"] for failure in report["failures"]]


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def test_vincent_passes_its_own_campaign():
    report = vincent("campaign", "--cases", 150, "--family", "moved", "--json").record
    assert (report["cases"], report["skipped"], report["undecided"], report["failures"]) == (
        150,
        0,
        0,
        [],
    )
    assert not Path("vincent-failures").exists()


def test_a_shrunk_failure_still_meets_the_constraints():
    report = vincent(
        "campaign", "--json", "--square-free", "--binary64", *replying('{"count": 0}'), status=1
    ).record
    assert report["failures"][0]["polynomial"] == "x"
    report = vincent(
        "campaign",
        "--json",
        "--square-free",
        "--family",
        "mignotte",
        *faulty("merges-close-pair"),
        status=1,
    ).record
    count = vincent("count", "--json", report["failures"][0]["polynomial"]).record
    assert count["distinct"] == count["with_multiplicity"]


@pytest.mark.parametrize("limit", [[], ["--cases", 900]])
def test_results_do_not_depend_on_jobs(limit):
    one, many = (
        vincent(
            "campaign",
            "--json",
            "--jobs",
            jobs,
            *limit,
            "--timeout",
            60,
            *faulty("root-at-midpoint"),
            status=1,
        ).out
        for jobs in (1, 5)
    )
    assert one == many


def test_gnu_parallel_and_merge_give_the_unsharded_report():
    campaign = ["campaign", "--json", "--cases", "700", "--timeout", "60"]
    solver = faulty("drops-even-roots")
    command = shlex.join([PROGRAM, *campaign]) + " --shard {}/3 " + shlex.join(solver)
    reports = execute(["parallel", "--will-cite", command, ":::", "1", "2", "3"], status=None).out
    merged = vincent("merge", "--json", "-", stdin=reports, status=1).record
    assert merged.pop("shards") == ["1/3", "2/3", "3/3"]
    whole = vincent(*campaign, *solver, status=1).record
    assert merged == {key: value for key, value in whole.items() if key != "shards"}


def test_merge_never_passes_an_incomplete_or_mixed_set():
    first, second, other = (
        vincent("campaign", "--json", "--cases", 20, "--shard", shard, "--seed", seed).out
        for shard, seed in (("1/2", 1), ("2/2", 1), ("2/2", 2))
    )
    partial = vincent("merge", "--json", "-", stdin=first, status=3).out
    assert "1 of 2 shards are missing" in partial
    assert "20 cases: 20 passed" in vincent("merge", "-", stdin=partial + second).out
    assert "given twice" in vincent("merge", "-", stdin=first + first, status=2).err
    assert "another campaign" in vincent("merge", "-", stdin=first + other, status=2).err
    assert "version 1" in vincent("merge", "-", stdin='{"version": 2}', status=2).err
    assert "no report" in vincent("merge", "-", status=2).err


def test_junit_and_the_terminal_get_escaped_text():
    run = vincent("campaign", "--cases", 40, "--junit", "out.xml", *faulty("raises"), status=1)
    suite = ElementTree.parse("out.xml").getroot()[0]
    assert suite.get("failures") == "1"
    assert '<bad> & "worse" ]]> \\x1b[31m' in suite.find("testcase/failure").get("message")
    assert "\x1b" not in run.out


def test_the_replay_command_survives_the_shell():
    words = ["--save", "a 'b' $(touch pwned)", *replying('{"count": 9, "x": "; touch pwned"}')]
    replay = vincent("campaign", "--json", *words, status=1).record["failures"][0]["replay"]
    assert "wrong-count" in execute(replay, shell=True, status=1).out
    assert not Path("pwned").exists()


def test_a_hang_ends_the_whole_family_and_the_campaign_goes_on():
    report = vincent(
        "campaign",
        "--json",
        "--cases",
        25,
        "--timeout",
        1,
        *faulty("hangs-with-children"),
        status=1,
    ).record
    assert (report["cases"], kinds(report)) == (25, ["timeout"])
    pids = Path("pids").read_text().split()
    wait_until(lambda: not any(map(is_running, pids)))


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_a_signal_loses_no_finding(stop):
    command = [
        PROGRAM,
        "campaign",
        "--json",
        "--seconds",
        "600",
        "--jobs",
        "2",
        "--save",
        "kept",
        *faulty("drops-even-roots"),
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as campaign:
        wait_until(lambda: list(Path().glob("kept/*.jsonl")))
        campaign.send_signal(stop)
        out = campaign.communicate(timeout=60)[0]
    assert all(
        json.loads(file.read_text())["kind"] == "missed-root" for file in Path("kept").iterdir()
    )
    vincent("replay", "kept", *faulty("drops-even-roots"), status=1)
    if stop != signal.SIGKILL:
        assert (campaign.returncode, json.loads(out)["incomplete"]) == (
            1,
            "the campaign was interrupted",
        )


@pytest.mark.parametrize(
    "reply, kind",
    [
        ("", "bad-reply"),
        ("[]", "bad-reply"),
        ('{"root": []}', "bad-reply"),
        ('{"roots": 3}', "bad-reply"),
        ('{"id": "other", "count": 0}', "bad-reply"),
        ('{"count": 0}\n{"count": 0}', "bad-reply"),
        ('{"values": [NaN]}', "not-a-number"),
        ('{"values": [null]}', "not-a-number"),
        ('{"range": [0, 1], "roots": []}', "bad-reply"),
    ],
)
def test_odd_replies_are_findings(reply, kind):
    report = vincent(
        "campaign", "--json", "--cases", 4, "--abs", 1, *replying(reply), status=1
    ).record
    assert kind in kinds(report)


@pytest.mark.parametrize(
    "reply, flags, status",
    [
        ("", [], 0),
        ("count 0", [], 0),
        ("upper_bound 0x1p3", [], 0),
        ("", ["--abs", 1], 0),
        ("skip why", [], 3),
        ("-1.5 1/2", [], 1),
        ("1", [], 1),
        ("count", [], 1),
        ("nan", ["--abs", 1], 1),
        ("values 1", [], 2),
    ],
)
def test_the_plain_protocol(reply, flags, status):
    words = ["--protocol", "plain", *flags, *replying(reply)]
    vincent("replay", "-", *words, stdin="x^2 + 1", status=status)


def test_a_run_that_judges_nothing_is_no_pass():
    run = vincent(
        "campaign", "--cases", 9, "--junit", "out.xml", *replying('{"skip": "no"}'), status=3
    )
    assert "no case was judged" in run.out
    assert ElementTree.parse("out.xml").getroot()[0].get("errors") == "1"
    vincent("replay", *replying('{"skip": "no"}'), status=3)


def test_a_failure_that_needs_earlier_cases_is_reported_as_such():
    report = vincent(
        "campaign",
        "--json",
        "--max-degree",
        0,
        "--cases",
        2,
        "--",
        "sh",
        "-c",
        "read -r _; echo '{\"count\": 0}'",
        status=1,
    ).record
    assert "depend on the cases before it" in report["failures"][0]["note"]


@pytest.mark.parametrize(
    "words, cause",
    [
        (["--", "./absent"], "cannot run './absent'"),
        (["--"], "a command should follow"),
        (["--solver", "maple"], "pari"),
        (["--solver", "pari", "--", "true"], "not both"),
        (["--shard", "0/2"], "I/N"),
        (["--cases", "-1"], "whole number"),
        (["--jobs", "0"], "whole number"),
        (["--family", "nice"], "clusters"),
        (["--save", "/dev/null/x"], "--save"),
        (["--junit", "no/x"], "--junit"),
    ],
)
def test_bad_usage_names_its_cause(words, cause):
    assert cause in vincent("campaign", *words, status=2).err


def test_a_short_campaign_shows_progress_only_on_a_terminal():
    ours, theirs = pty.openpty()
    subprocess.run(
        [PROGRAM, "campaign", "--cases", "5"], stdout=subprocess.DEVNULL, stderr=theirs, check=True
    )
    assert b"cases, 0 failed" in os.read(ours, 1000)
    assert subprocess.run([PROGRAM, "campaign", "--cases", "5"], capture_output=True).stderr == b""


def test_replay_checks_a_vector_itself():
    assert (
        vincent("replay", ROOT / "corpus/vectors/papers.jsonl", "--json").records[0]["verdict"]
        == "correct"
    )
    stale = '{"version": 1, "id": "a", "polynomial": "x - 1", "roots": []}'
    assert "own roots are wrong" in vincent("replay", "-", stdin=stale, status=1).out
    assert (
        "versions 1 and 2"
        in vincent("replay", "-", stdin='{"version": 3, "polynomial": "x"}', status=2).out
    )


def test_fail_fast_stops_at_the_first_failure():
    first = next(index for index, p in enumerate(linear.polynomials()) if p[0] < 0)
    wrong = linear.solver("if p[0] < 0: reply['count'] = 7")
    report = linear.campaign("--json", "--fail-fast", "--jobs", 2, *wrong, status=1).record
    assert (report["cases"], report["failed"]) == (first + 1, 1)


def test_a_failure_that_cannot_be_saved_is_still_reported():
    Path("vincent-failures").write_text("a file is in the folder's way")
    failure = linear.only_failure(*linear.solver("reply['count'] = 7"))
    assert failure["note"].startswith("not saved: cannot write") and "replay" not in failure


def test_undecided_cases_are_no_pass():
    run = vincent("campaign", "--cases", 3, "--timeout", 1e-9, status=3)
    assert "3 cases: 0 passed, 0 failed, 0 skipped, 3 undecided" in run.out
    report = {**linear.campaign("--json", *linear.solver()).record, "cases": 62, "undecided": 2}
    assert "2 cases are undecided" in vincent("merge", "-", stdin=json.dumps(report), status=3).out


def test_a_warning_reaches_junit_and_the_page():
    report = {**linear.campaign("--json", *linear.solver()).record, "warnings": ["a < b"]}
    vincent("merge", "--junit", "out.xml", "--html", "out.html", "-", stdin=json.dumps(report))
    for markup in (Path("out.xml").read_text(), Path("out.html").read_text()):
        assert "warning: a < b" in html.unescape(markup) and "a < b" not in markup
