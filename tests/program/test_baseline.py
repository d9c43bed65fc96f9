"""Campaigns against an earlier report."""

import json
from pathlib import Path
from xml.etree import ElementTree

import pytest
from conftest import ROOT, execute, faulty, lines, vincent
from linear import FLAGS, campaign, polynomials, solver

WRONG = "reply['count'] = 7"


def wrong_if(condition, fault=WRONG):
    return f"if {condition}: {fault}\n"


OLD = wrong_if("p[0] < 0")


def cases_where(test):
    return [index for index, p in enumerate(polynomials()) if test(p)]


def store(*flags, statements=OLD, **length):
    run = campaign("--json", "--save", "old", *flags, *solver(statements), status=None, **length)
    Path("base.json").write_text(run.out)
    return run.record


def compared(statements, *flags, **options):
    return campaign("--baseline", "base.json", *flags, *solver(statements), **options)


def test_known_failures_pass():
    failed = store()["failed"]
    assert failed == len(cases_where(lambda p: p[0] < 0)) > 5
    run = compared(OLD, "--fail-fast", "--junit", "out.xml", status=0)
    assert f"baseline: 0 new failures, {failed} known, 0 mended\n" in run.out
    suite = ElementTree.parse("out.xml").getroot()[0]
    assert (suite.get("failures"), suite.get("errors")) == ("0", "0")
    assert not Path("vincent-failures").exists()


def test_a_new_failure_of_a_known_kind_is_the_one_shown():
    store()
    new = cases_where(lambda p: p[0] > 50)
    statements = OLD + wrong_if("p[0] > 50")
    report = compared(statements, "--json", "--junit", "out.xml", status=1).record
    (failure,) = report["failures"]
    examples = [failure, *failure.get("others", [])]
    assert report["baseline"]["new"] == failure["count"] == len(new)
    assert min(example["case"] for example in examples) == new[0]
    assert all(int(example["coefficients"][0]) > 50 for example in examples)
    execute(failure["replay"], shell=True, status=1)
    assert ElementTree.parse("out.xml").getroot()[0].get("failures") == "1"


@pytest.mark.parametrize("old", ["len(p) == 1", "p == [0, 1]"])
def test_a_new_failure_is_shrunk_but_not_into_an_old_one(old):
    store(statements=wrong_if(old), cases=400)
    run = compared(wrong_if(f"{old} or min(map(abs, p)) > 50"), "--json", cases=400, status=1)
    (failure,) = run.record["failures"]
    sizes = [abs(int(c)) for c in failure["coefficients"]]
    assert min(sizes) > 50 and (max(sizes) <= 64 or "not shrunk, as that leads" in failure["note"])
    assert old != "len(p) == 1" or "note" not in failure


def test_mended_cases_are_listed_and_the_report_is_the_next_baseline():
    store()
    better = wrong_if("p[0] < -1")
    run = compared(better, "--json", status=0)
    mended = cases_where(lambda p: p[0] == -1)
    assert run.record["baseline"]["mended_cases"] == mended != []
    assert f"mended: case {mended[0]}, wrong-count: " in vincent("merge", "-", stdin=run.out).out
    Path("base.json").write_text(json.dumps(run.record, indent=2, sort_keys=True))
    assert compared(OLD, "--json", status=1).record["baseline"]["new"] == len(mended)


def test_the_summary_and_the_page_show_ten_mended_cases():
    failed = store(statements=WRONG)["failed"]
    run = compared("", "--html", "page.html")
    for text in [run.out, Path("page.html").read_text()]:
        assert text.count("mended: case") == 10 and f"mended: {failed - 10} more" in text


def test_a_known_case_that_fails_in_another_way_is_new():
    failed = store()["failed"]
    report = compared(wrong_if("p[0] < 0", "reply = {'count': None}"), "--json", status=1).record
    assert (report["baseline"]["changed"], report["baseline"]["known"]) == (failed, 0)


def test_the_changed_failures_of_shards_add_up():
    failed = store()["failed"]
    unread = wrong_if("p[0] < 0", "reply = {'count': None}")
    shards = [compared(unread, "--json", "--shard", f"{i}/2", status=1).record for i in (1, 2)]
    merged = vincent("merge", "--json", "-", stdin=lines(*shards), status=1).record
    assert merged["baseline"]["changed"] == failed


def test_a_skip_mends_nothing():
    failed = store()["failed"]
    out = compared(wrong_if("p[0] < 0", "reply = {'skip': 'hard'}"), status=0).out
    meaning = "of its failures are now skipped, undecided or answered in part"
    assert f"0 mended; {failed} {meaning}" in out


@pytest.mark.parametrize(
    "less", ["del reply['upper_bound']", "reply = {'skip': ''}", "reply['range'] = '[1e9, 2e9]'"]
)
def test_a_solver_that_answers_less_mends_nothing_and_is_no_pass(less):
    bounding = "reply['upper_bound'] = 2**30\n"
    failed = store(statements=bounding + OLD)["failed"]
    spared = cases_where(lambda p: p[0] == 0)
    less = bounding + wrong_if("p[0] != 0", f"reply['count'] *= {'range' not in less}; {less}")
    shards = [compared(less, "--json", "--shard", f"{i}/2", status=3).record for i in (1, 2)]
    report = vincent("merge", "--json", "-", stdin=lines(*shards), status=3).record
    assert (report["baseline"]["mended"], report["baseline"]["unjudged"]) == (0, failed)
    assert f"at least {60 - failed - len(spared)} cases that the baseline passed" in report["doubt"]


def test_the_skips_of_the_baseline_may_stay():
    skipping = OLD + wrong_if("p[0] > 50", "reply = {'skip': 'hard'}")
    assert store(statements=skipping)["skipped"] > 0
    compared(skipping, status=0)
    compared(skipping + wrong_if("p[0] == 1", "reply = {'skip': 'hard'}"), status=3)


def test_a_baseline_of_nothing_but_bad_replies_gives_no_pass():
    store(statements="reply = 'what?'", cases=3)
    out = compared("reply = 'what?'", cases=3, status=3).out
    assert "3 known" in out and "beyond constants" in out


def test_a_baseline_that_stopped_early_sets_the_length():
    first = vincent("campaign", "--json", *FLAGS, *solver(OLD), status=1)
    Path("base.json").write_text(first.out)
    ran = first.record["cases"]
    again = ["campaign", "--json", *FLAGS, "--baseline", "base.json"]
    run = vincent(*again, *solver(OLD))
    assert run.record["cases"] == ran and f"stopped after {ran} cases" in run.err
    longer = vincent(*again, "--cases", 2 * ran, *solver(OLD), status=1).record["baseline"]
    assert longer["new"] == longer["untried"] > 0


def test_known_failures_do_not_stop_a_campaign_early():
    assert store(cases=200)["failed"] > 40
    words = ["campaign", "--json", *FLAGS, "--baseline", "base.json", *solver(OLD)]
    assert vincent(*words).record["cases"] == 200


def test_shards_under_a_baseline_merge_to_the_whole():
    store()
    statements = wrong_if("p[0] < -1 or p[0] > 50")
    shards = [
        compared(statements, "--json", "--shard", f"{i}/3", status=None).record for i in (1, 2, 3)
    ]
    merged = vincent("merge", "--json", "-", stdin=lines(*shards), status=1).record
    whole = compared(statements, "--json", "--jobs", 3, status=1).record
    assert {**merged, "shards": ["1/1"]} == whole
    plain = campaign("--json", "--shard", "2/3", *solver(statements), status=None).record
    assert "some without" in vincent("merge", "-", stdin=lines(shards[0], plain), status=2).err
    store(statements=WRONG)
    other = compared(statements, "--json", "--shard", "2/3").record
    refusal = vincent("merge", "-", stdin=lines(shards[0], other), status=2).err
    assert "different baselines" in refusal


def test_a_shard_serves_only_its_own_cases():
    store("--shard", "1/2")
    for shard in ("1/2", "3/4"):
        compared(OLD, "--shard", shard, status=0)
    for shard in ("1/1", "2/2", "1/3"):
        assert "only --shard 1/2" in compared(OLD, "--shard", shard, status=2).err


@pytest.mark.parametrize(
    "flags, cause",
    [
        (["--seed", 2], "--seed is 1 there and 2 here"),
        (["--ulps", 4], "--ulps is not given there and 4 here"),
        (["--square-free"], "--square-free is not given there and on here"),
        (["--range", "[0,1]"], "--range is not given there and [0, 1] here"),
        (["--html", "./base.json"], "in use"),
    ],
)
def test_other_settings_are_refused_by_name(flags, cause):
    store()
    assert cause in compared(OLD, *flags, status=2).err


def test_a_tolerance_may_be_written_in_another_way():
    values = "reply = {'values': roots}"
    store("--abs", "0.5", statements=values)
    compared(values, "--abs", "1/2", status=0)
    compared(values, "--abs", "1/3", status=2)


def test_a_baseline_whose_seed_gave_other_cases_is_refused():
    report = store("--seed", 2)
    report["settings"]["seed"] = "1"
    Path("base.json").write_text(json.dumps(report))
    assert "another release" in compared(OLD, status=2).err


@pytest.mark.parametrize("gaps", ["A", "A?", "z" * 40 + "A"])
def test_a_damaged_list_is_refused(gaps):
    report = store()
    report["failed_cases"]["gaps"]["wrong-count"] = gaps
    Path("base.json").write_text(json.dumps(report))
    assert "damaged" in compared(OLD, status=2).err


def test_a_report_of_the_first_release_is_refused():
    path = ROOT / "tests/data/release-1/failing-merged.json"
    assert "release 1" in campaign("--baseline", path, *solver(), status=2).err


def test_a_failure_costs_about_a_byte():
    report = store(cases=1500)
    assert 500 < report["failed"] > len(json.dumps(report["failed_cases"])) - 100


INTERVALS = "reply = {'roots': [{'lo': r, 'hi': r, 'multiplicity': 1} for r in roots]}\n"
WITHOUT_MULTIPLICITIES = "reply = {'roots': [[r, r] for r in roots]}\n"
SKIP = "reply = {'skip': 'hard'}"


def forget_answers():
    """As the second release wrote a baseline."""
    report = json.loads(Path("base.json").read_text())
    del report["answers"]
    Path("base.json").write_text(json.dumps(report))


@pytest.mark.parametrize("is_old", [False, True])
def test_a_solver_that_stops_sending_multiplicities_mends_nothing(is_old):
    wrong = INTERVALS + wrong_if("roots and p[0] < 0", "reply['roots'][0]['multiplicity'] = 2")
    failed = store(statements=wrong)["failed"]
    assert failed > 0 and cases_where(lambda p: len(p) == 1)  # some answers have no root
    if is_old:
        forget_answers()
    comparison = compared(WITHOUT_MULTIPLICITIES, "--json", status=3).record["baseline"]
    assert (comparison["mended"], comparison["unjudged"]) == (0, failed)
    assert compared(INTERVALS, "--json", status=0).record["baseline"]["mended"] == failed


def test_multiplicities_for_only_some_roots_are_less_than_for_all():
    words = ["campaign", "--json", "--degree", 2, "--cases", 20, "--timeout", 60]
    Path("base.json").write_text(vincent(*words, *faulty("none")).out)
    without_second = '"$@" | sed -u \'s/, "multiplicity": 1//2\''
    poorer = ["--", "sh", "-c", without_second, "sh", *faulty("none")[1:]]
    report = vincent(*words, "--baseline", "base.json", *poorer, status=3).record
    assert report["baseline"]["dropped"] > 0


@pytest.mark.parametrize(
    "run", [{"cases": 60}, {"cases": 20}, {"flags": ["--shard", "1/3"]}], ids=str
)
def test_a_new_skip_cannot_hide_behind_old_ones(run):
    store(statements=wrong_if("request['id'] >= 30", SKIP))
    flags, length = run.get("flags", []), {"cases": run.get("cases", 60)}
    compared(wrong_if("request['id'] >= 30", SKIP), *flags, status=0, **length)
    report = compared(wrong_if("request['id'] == 9", SKIP), "--json", *flags, status=3, **length)
    assert report.record["baseline"]["dropped"] == 1


def test_an_old_baseline_with_skips_warns_that_it_cannot_tell_which():
    skipping = wrong_if("request['id'] >= 30", SKIP)
    store(statements=skipping)
    forget_answers()
    assert "does not say which 30 cases" in compared(skipping, "--shard", "1/3").err


def test_a_claim_that_only_some_answers_had_may_not_be_lost():
    store(statements=wrong_if("request['id'] % 7 == 0", "reply['upper_bound'] = 2**30"))
    assert compared("", "--json", status=3).record["baseline"]["dropped"] == 9


def test_a_range_may_not_become_narrower_still():
    def on(lo):
        return f"reply = {{'count': sum(r >= {lo} for r in roots), 'range': '[{lo},inf)'}}"

    store(statements=on(-1))
    compared(on(-1), status=0)
    lost = cases_where(lambda p: len(p) == 2 and 0 < p[0] / p[1] <= 1)
    assert compared(on(0), "--json", status=3).record["baseline"]["dropped"] == len(lost) > 0


def test_a_known_error_may_not_grow_to_a_worse_grade():
    def off_by(share):
        return f"reply = {{'values': [r * (1 + Fraction(1, {share})) for r in roots]}}"

    failed = store("--ulps", 1, statements=off_by(10**9))["failed"]
    compared(off_by(10**8), "--ulps", 1, status=0)
    report = compared(off_by(10), "--ulps", 1, "--json", status=1).record
    assert report["baseline"]["changed"] == failed > 0


def test_the_forms_of_shards_merge_to_those_of_the_whole():
    statements = wrong_if("request['id'] % 10 < 3 or 31 < request['id'] < 50", SKIP)
    whole = campaign("--json", *solver(statements)).record
    shards = [campaign("--json", "--shard", f"{i}/4", *solver(statements)).out for i in "3142"]
    half = vincent("merge", "--json", "-", stdin="".join(shards[:2]), status=3).out
    merged = vincent("merge", "--json", "-", stdin=half + "".join(shards[2:])).record
    # Skips start at the cases 0, 10, 20 and 30, and answers at 3, 13, 23 and 53.
    assert merged["answers"] == whole["answers"] == {"count": "DJJbD", "skipped": "AJJJ"}


@pytest.mark.parametrize(
    "before, now",
    [
        (["--ranges"], []),
        (["--ranges", "--range-ends", "open"], ["--ranges", "--range-ends", "closed"]),
        (["--precision", "binary64", "--max-exponent", 9], ["--precision", "binary64"]),
        (["--precision", "binary32"], ["--precision", "binary64"]),
        (["--basis", "chebyshev"], []),
        (["--min-degree", 1], []),
        (["--family", "small"], []),
        (["--distinct"], []),
        (["--select", "smallest"], []),
    ],
)
def test_each_flag_that_changes_cases_or_verdicts_is_a_setting(before, now):
    skips = ["--", "sh", "-c", 'while read -r _; do echo \'{"skip": 1}\'; done']
    Path("base.json").write_text(campaign("--json", *before, *skips, cases=2, status=3).out)
    refusal = campaign("--baseline", "base.json", *now, *skips, cases=2, status=2).err
    differing = [flag for flag in before if str(flag).startswith("--")][-1]
    assert f"other settings: {differing} is" in refusal or f"; {differing} is" in refusal
