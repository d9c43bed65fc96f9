"""What users stored with the first release opens whole."""

import json
import sys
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
