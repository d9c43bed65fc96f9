"""What users stored with a release opens whole, and still runs."""

import json
import os
import shutil
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from conftest import STORED, lines, vincent
from linear import campaign, solver


def shards(name):
    return [STORED / f"{name}-{number}.json" for number in (1, 2)]


def test_reports_merge_as_they_did():
    run = vincent("merge", "--json", "--junit", "out.xml", *shards("failing"), status=1)
    assert run.record == json.loads((STORED / "failing-merged.json").read_text())
    assert ElementTree.parse("out.xml").getroot()[0].get("failures") == "2"


def test_a_pass_stays_one_and_invents_no_claims():
    assert "claims" not in vincent("merge", "--json", *shards("passing")).record
    out = vincent("merge", *shards("passing")).out
    assert "100 cases from reports that do not list their claims" in out
    assert out.endswith("100 cases: 100 passed, 0 failed, 0 skipped, 0 undecided\n")


def test_a_stored_pass_with_an_unused_tolerance_is_none():
    reports = [{**json.loads(path.read_text()), "worst_error": {}} for path in shards("passing")]
    assert "no value was judged" in vincent("merge", "-", stdin=lines(*reports), status=3).out


def test_a_stored_shard_merges_with_a_new_one():
    stored = json.loads(shards("passing")[0].read_text())
    new = {**campaign("--json", "--shard", "2/2", *solver()).record, "settings": stored["settings"]}
    merged = vincent("merge", "--json", "-", stdin=lines(stored, new))
    assert (merged.record["claims"]["count"], merged.record["coverage"]["unrecorded"]) == (30, 50)
    assert vincent("merge", "--json", "-", stdin=merged.out).out == merged.out


@pytest.mark.parametrize("path", sorted(STORED.glob("failures/*")), ids=lambda path: path.stem)
def test_a_saved_failure_repeats(path):
    words = ["--startup", 60, "--", sys.executable, "-S", STORED / "school.py"]
    (fault,) = vincent("replay", "--json", path, *words, status=1).record["faults"]
    assert fault["kind"] == json.loads(path.read_text())["kind"]
    vincent("replay", path)
    vincent("check", "-f", path)


@pytest.mark.parametrize("name, roots", [("cubic", 3), ("repeated", 6)])
def test_a_certificate_holds(name, roots):
    out = vincent("check-certificate", STORED / f"{name}.certificate").out
    assert f"exactly {roots} real roots" in out


SECOND = STORED.with_name("release-2")
SECOND_FLAGS = "--precision binary64 --degree 2 --max-exponent 30 --ulps 4 --timeout 60".split()


@pytest.fixture
def second_release():
    shutil.copytree(SECOND, ".", dirs_exist_ok=True)
    return json.loads(Path("baseline.json").read_text())


def school_campaign(*flags, **options):
    words = [*SECOND_FLAGS, "--cases", 300, "--save", "failures", "--json", *flags]
    return vincent("campaign", *words, "--", "python3", "school.py", **options).record


def test_a_report_of_the_second_release_keeps_every_key(second_release):
    merged = vincent("merge", "--json", "--html", "page.html", "baseline.json", status=1).record
    by_kind = {failure["kind"]: failure for failure in merged.pop("failures")}
    assert by_kind == {failure["kind"]: failure for failure in second_release.pop("failures")}
    assert merged == second_release


def test_a_baseline_of_the_second_release_still_runs(second_release):
    comparison = school_campaign("--baseline", "baseline.json")["baseline"]
    assert (comparison["known"], comparison["new"]) == (second_release["failed"], 0)


def test_a_half_finished_state_of_the_second_release_goes_on(second_release):
    report = school_campaign("--resume", "half.state", status=1)
    for key in ("cases", "skipped", "failed", "worst_error", "errors"):
        assert report[key] == second_release[key]
    assert report["failed_cases"]["gaps"] == second_release["failed_cases"]["gaps"]
    assert all((SECOND / "failures" / path.name).read_text() == path.read_text()
               for path in map(Path("failures").joinpath, os.listdir(SECOND / "failures")))


def test_a_state_of_the_second_release_goes_on_under_its_baseline(second_release):
    report = school_campaign("--resume", "half-compared.state", "--baseline", "baseline.json")
    assert (report["cases"], report["baseline"]["known"]) == (300, second_release["failed"])


def test_failures_saved_by_the_second_release_repeat(second_release):
    run = vincent("replay", "--json", "failures", "--", "python3", "school.py", status=1)
    kinds = [json.loads(path.read_text())["kind"] for path in sorted(SECOND.glob("failures/*"))]
    assert [record["faults"][0]["kind"] for record in run.records] == kinds


def test_a_stream_of_a_later_release_is_refused_by_name(second_release):
    second_release["settings"]["stream"] = 99
    Path("later.json").write_text(json.dumps(second_release))
    words = [*SECOND_FLAGS, "--baseline", "later.json", "--", "python3", "school.py"]
    assert "versions up to 1, not 99" in vincent("campaign", *words, status=2).err
