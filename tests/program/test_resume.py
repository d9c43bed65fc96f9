"""A campaign that is killed goes on to the same report."""

import json
import shutil
import signal
import subprocess
from pathlib import Path

import pytest
from conftest import PROGRAM, vincent, wait_until
from linear import FLAGS, campaign, solver

# While the file `pause` holds a condition that is true, the solver says so and waits.
SOLVER = solver(
    """
import os, time
print(request['id'], request['family'], file=open('asked', 'a'))
while os.path.exists('pause') and eval(open('pause').read() or '0'):
    open('paused', 'w')
    time.sleep(0.05)
reply = {'values': [root + Fraction(abs(p[0]) > 5, 3) for root in roots]}
"""
)
WORDS = ["--json", "--abs", "0.1"]


def stored():
    path = Path("state")
    return json.loads(path.read_text())["tally"] if path.exists() else None


def asked():
    requests = [line.split() for line in Path("asked").read_text().splitlines()]
    Path("asked").unlink()
    return requests


def saved():
    return {path.name: path.read_text() for path in Path("vincent-failures").iterdir()}


def stop_at(condition, is_stored, how, *flags):
    Path("pause").write_text(condition)
    words = [PROGRAM, "campaign", *FLAGS, *WORDS, *flags, "--resume", "state", *SOLVER]
    with subprocess.Popen(map(str, words), stdout=subprocess.DEVNULL) as running:
        try:
            wait_until(lambda: Path("paused").exists() and stored() and is_stored(stored()))
        finally:
            running.send_signal(how)
    for name in ("pause", "paused", "asked"):
        Path(name).unlink()


@pytest.mark.parametrize(
    "how, flags",
    [
        (signal.SIGKILL, ["--cases", 90]),
        (signal.SIGKILL, []),
        (signal.SIGKILL, ["--cases", 120, "--shard", "2/2"]),
        (signal.SIGINT, ["--cases", 90]),
    ],
)
def test_a_stopped_campaign_ends_as_an_unbroken_one(how, flags):
    words = ["campaign", *FLAGS, *WORDS, *flags]
    unbroken = vincent(*words, *SOLVER, status=1)
    files = saved()
    shutil.rmtree("vincent-failures")
    last = max(int(index) for index, _ in asked())
    stop_at("request['family'] == 'shrunk'", lambda state: state["unfinished"], how, *flags)
    before_last = unbroken.record["cases"] - 1
    stop_at(
        f"request['id'] == {last}",
        lambda state: state["report"]["cases"] == before_last and not state["unfinished"],
        how,
        *flags,
        "--jobs",
        1,
    )
    resumed = vincent(*words, "--resume", "state", "--jobs", 2, *SOLVER, status=1)
    assert (resumed.out, saved()) == (unbroken.out, files)
    assert min(int(index) for index, _ in asked()) == last
    assert f"taking {before_last} cases from 'state'" in resumed.err


def test_a_finished_campaign_gives_its_report_again():
    first = campaign(*WORDS, "--resume", "state", *SOLVER, status=1)
    asked()
    assert campaign(*WORDS, "--resume", "state", *SOLVER, status=1).out == first.out
    assert not Path("asked").exists()


def test_saved_failures_that_are_gone_are_written_again():
    first = campaign(*WORDS, "--resume", "state", *SOLVER, status=1)
    files = saved()
    shutil.rmtree("vincent-failures")
    assert campaign(*WORDS, "--resume", "state", *SOLVER, status=1).out == first.out
    assert saved() == files != {}
    shutil.rmtree("vincent-failures")
    Path("vincent-failures").write_text("a file is in the folder's way")
    assert "cannot write" in campaign(*WORDS, "--resume", "state", *SOLVER, status=1).err


def test_a_state_that_cannot_be_stored_costs_only_a_warning():
    Path("folder").mkdir()
    run = campaign("--resume", "folder/state", *solver(before="rm -r folder"))
    assert run.err.count("warning: --resume: cannot write") == 1 and "60 passed" in run.out


def test_an_empty_file_starts_a_campaign():
    Path("state").touch()
    campaign("--resume", "state", *solver())
    assert stored()["report"]["cases"] == 60


def test_time_that_was_spent_counts():
    words = ["campaign", *FLAGS, "--seconds", 1000, "--resume", "state"]
    vincent(*words, "--cases", 5, *solver())
    state = json.loads(Path("state").read_text())
    state["seconds"], state["settings"]["cases"] = 1000, None
    Path("state").write_text(json.dumps(state))
    assert "5 cases: 5 passed" in vincent(*words, *solver()).out


def test_it_resumes_only_under_the_same_baseline():
    Path("base").write_text(campaign(*WORDS, *SOLVER, status=1).out)
    words = [*WORDS, "--resume", "state", "--baseline", "base", *SOLVER]
    assert campaign(*words).out == campaign(*words).out
    Path("base").write_text(campaign(*WORDS, *solver(), status=None).out)
    assert "--baseline is " in campaign(*words, status=2).err


@pytest.mark.parametrize(
    "flags, change, cause",
    [
        (["--seed", 2], str, "--seed is 1 there and 2 here"),
        (["--shard", "1/2"], str, "--shard is 1/1 there and 1/2 here"),
        (["--no-shrink"], str, "--no-shrink"),
        ([], lambda text: text.replace("linear_solver", "other"), "--solver"),
        ([], lambda text: "my thesis\n", "not the state of a campaign"),
        ([], lambda text: text[:-100], "not the state of a campaign"),
        ([], lambda text: json.dumps(json.loads(text)["tally"]["report"]), "not the state"),
        ([], lambda text: text.replace('"version":1', '"version":2', 1), "version 1, not 2"),
        ([], lambda text: text.replace("unfinished", "lost"), "damaged"),
        (["--seed", 2], lambda text: text.replace('"seed":"1"', '"seed":"2"'), "another release"),
    ],
)
def test_another_file_is_refused_and_kept(flags, change, cause):
    campaign("--resume", "state", *solver())
    text = change(Path("state").read_text())
    Path("state").write_text(text)
    assert cause in campaign("--resume", "state", *flags, *solver(), status=2).err
    assert Path("state").read_text() == text


def test_a_solver_that_cannot_start_leaves_no_state():
    campaign("--resume", "state", "--", "./absent", status=2)
    assert not Path("state").exists()
    assert "--resume" in campaign("--resume", "no/state", *solver(), status=2).err


def test_a_log_gets_a_line_of_progress():
    Path("pause").write_text("seen == 3")
    words = map(str, [PROGRAM, "campaign", *FLAGS, *WORDS, "--cases", 4, *SOLVER])
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as running:
        line = running.stderr.readline().decode()
        Path("pause").write_text("0")
        assert json.loads(running.communicate()[0])["cases"] == 4
    assert line.startswith("vincent: progress: ") and " cases, " in line
