"""The manual agrees with the program."""

import json
import os
import re
import sys
from pathlib import Path

import pytest
from conftest import BUILD, ROOT, commands, execute, vincent

PAGES = [ROOT / "README.md", ROOT / "VERIFICATION.md", *sorted(ROOT.glob("docs/*.md"))]
WITH_COMMANDS = [page for page in PAGES if re.search(r"```console|\n\./run ", page.read_text())]
NOTES = [
    note
    for folder in ("checks", "proofs", "reference", "tests")
    for note in sorted((ROOT / folder).rglob("README.md"))
]
COMMANDS = commands()
FINDING = re.compile(r"^  (polynomial|input|answer|true roots|fault): +(.*)\n", re.M)


def blocks_of(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(), re.M | re.S)


def shell(command):
    """`vincent` and `./run` are the built program, and `env/bin/python` has the package."""
    if not Path("run").exists():
        Path("run").symlink_to(BUILD / "bin/vincent")
        Path("examples").symlink_to(ROOT / "examples")
        Path("env/bin").mkdir(parents=True)
        Path("env/bin/python").symlink_to(sys.executable)
    settings = {
        "PATH": f"{BUILD / 'bin'}:{os.environ['PATH']}",
        "PYTHONPATH": str(ROOT / "bindings/python"),
        "PYTHONDONTWRITEBYTECODE": "1",
        "VINCENT_LIBRARY": str(BUILD / "bindings/c/libvincent.so"),
    }
    return execute(["bash", "-c", command], status=None, env={**os.environ, **settings})


def shortened(command):
    return command if "--cases" in command else command.replace(" hunt ", " hunt --cases 5000 ")


def confirm(finding, command):
    """The solver of that command gives the answer that is shown, and it is as wrong as is said."""
    given, answer, truth = (
        [float(number) for number in finding[line].partition(" (")[0].split(", ")]
        for line in ("input", "answer", "true roots")
    )
    problem = {"coefficients": given, "precision": "binary64"}
    Path("shown.jsonl").write_text(json.dumps(problem))
    solver = re.search(r"--(solver|library) \S+", command)[0].split()
    replayed = vincent("replay", "shown.jsonl", "--grade", "--json", *solver, status=1).record
    words = replayed["faults"][0]["reply"].removeprefix("values").split()
    assert [float.fromhex(word) if "x" in word else float(word) for word in words] == answer
    graded = vincent("check", "--grade", json.dumps({**problem, "values": answer}), status=1)
    assert graded.out == f"{finding['polynomial']}: gross\n  {finding['fault']}\n"
    vincent("check", "--ulps", "0.5", json.dumps({**problem, "values": truth}))


def run_transcript(block):
    """Each command prints what is shown, where "..." stands for anything."""
    for command, shown in re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:[^$].*\n|\n)*)", block, re.M):
        if " hunt " in command and (finding := dict(FINDING.findall(shown))):
            # Which example a search ends on depends on its length, and on the machine's rounding.
            confirm(finding, command)
            shown = FINDING.sub(r"  \1: ...\n", re.sub(r"^gross: .*", "gross: ...", shown))
        run = shell(shortened(command))
        pattern = ".*".join(map(re.escape, shown.split("...")))
        assert re.fullmatch(pattern, run.out + run.err, re.S), f"{command}\n{run.out}{run.err}"


@pytest.mark.usefixtures("unpackaged_peers")
@pytest.mark.parametrize("page", WITH_COMMANDS, ids=lambda page: page.name)
def test_transcripts(page):
    """A page runs from the top, in one folder. Code that starts with a file's name is that file."""
    for language, block in blocks_of(page):
        if language == "console":
            run_transcript(block)
        elif language == "sh":  # the other commands of these build or install
            for command in re.findall(r"^\./run .*", block, re.M):
                run = shell(shortened(command))
                assert run.status == int(" hunt " in command) and run.out, run.out + run.err
        elif name := re.match(r"(?://|#) (\w+\.\w+)\n", block):
            Path(name[1]).write_text(block)


def test_the_examples_at_the_top_of_the_help():
    compile_both = "cc -shared -fPIC examples/library/quadratic.c -o solver.so -lm"
    assert shell(f"{compile_both} && cc examples/quadratic.c -o solver -lm").status == 0
    tops = [
        vincent(*words, "--help").out.partition("Usage:")[0]
        for words in ([], ["hunt"], ["campaign"], ["replay"])
    ]
    examples = [re.findall(r"^  (vincent .*)", top, re.M) for top in tops]
    assert all(examples)
    for example in dict.fromkeys(sum(examples, [])):
        run = shell(shortened(example).replace(" campaign ", " campaign --fail-fast "))
        assert run.status == 1 and "inaccurate-value" in run.out, f"{example}\n{run.out}{run.err}"


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_has_a_working_example_and_documented_flags(command):
    text, _, example = vincent(command, "--help").out.partition("Example:")
    run = shell(example)
    assert f"vincent {command}" in example and run.status == 0, run.err
    pages = ("commands", "input", "problems", "verdicts")
    page = "".join((ROOT / f"docs/{name}.md").read_text() for name in pages)
    assert [
        flag for flag in [command, *re.findall(r"--[a-z0-9-]+", text)] if f"`{flag}" not in page
    ] == []


def test_every_adapter_is_listed():
    names = re.search(r"--solver NAME +One of: (.*?)\n  --", vincent("hunt", "--help").out, re.S)[1]
    page = (ROOT / "docs/solvers.md").read_text()
    listed = [name.removesuffix("-float") for name in re.split(r",\s+", names)]
    assert [name for name in listed if f"`{name}`" not in page] == []


def test_version():
    assert len(COMMANDS) == 16
    assert re.fullmatch(r"vincent \d+\.\d+\.\d+\n", vincent("--version").out)


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("page", PAGES + NOTES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists() and (not anchor or anchor in anchors_of(target)), (path, anchor)


def test_the_readme_leads_to_every_page():
    readme = PAGES[0].read_text()
    assert [page for page in PAGES[1:] if f"({page.relative_to(ROOT)})" not in readme] == []


def test_every_property_is_described():
    folder = ROOT / "checks/src/properties"
    names = re.findall(r'PropertyRow\{"\w+", "([\w-]+)"', (folder / "properties.cpp").read_text())
    page = (folder / "README.md").read_text()
    assert names and [name for name in names if f"`{name}`" not in page] == []


def test_the_picture_is_current():
    vincent("isolate", "x^12 - 2(5x - 1)^2", "--method", "vca", "--svg", "tree.svg")
    assert Path("tree.svg").read_text() == (ROOT / "docs/tree.svg").read_text()
