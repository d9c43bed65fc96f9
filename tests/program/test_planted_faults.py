"""The lists of planted faults keep up with the source. Nothing is built or planted here."""

import re
import sys

import pytest
from conftest import ROOT

FOLDER = ROOT / "tests/planted_faults"
sys.path.insert(0, str(FOLDER))

from areas import AREAS, GUESSES  # noqa: E402
from faults import LISTED, by_rule, listed  # noqa: E402


@pytest.mark.parametrize("area", LISTED)
def test_each_listed_fault_fits_one_line_of_its_file(area):
    assert area in AREAS
    assert all(fault.after != fault.before for fault in listed(ROOT, area))


@pytest.mark.parametrize("area", AREAS)
def test_the_files_and_tests_that_are_named_exist(area):
    assert [name for name in AREAS[area].files + GUESSES if not any(ROOT.glob(name))] == []
    first_tests = [tests for fault in listed(ROOT, area) for tests in fault.first_tests]
    for tests in AREAS[area].tests + first_tests:
        script, _, part_of_name = tests.partition(" ")
        if script.endswith(".py"):
            text = (ROOT / "tests/program" / script).read_text()
            assert re.search(rf"^def test_\w*{part_of_name}", text, re.M), tests


def test_each_survivor_is_still_a_fault():
    names = {fault.name for area in AREAS for fault in [*listed(ROOT, area), *by_rule(ROOT, area)]}
    explained = re.findall(r"^\| `(\w+)`", (FOLDER / "survivors.md").read_text(), re.M)
    assert explained and [name for name in explained if name not in names] == []
