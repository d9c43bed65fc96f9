"""The manual agrees with the program."""

import os
import re
from pathlib import Path

import pytest
from conftest import BUILD, ROOT, commands, execute, vincent

PAGES = [ROOT / "README.md", ROOT / "VERIFICATION.md", *sorted(ROOT.glob("docs/*.md"))]
COMMANDS = commands()
TRANSCRIPTS = [
    pytest.param(block, id=f"{page.name}-{k}")
    for page in PAGES
    for k, block in enumerate(re.findall(r"^```console\n(.*?)^```", page.read_text(), re.M | re.S))
]


def shell(command):
    """`vincent` and `./run` are the built program, and the examples are at hand."""
    if not Path("run").exists():
        Path("run").symlink_to(BUILD / "bin/vincent")
        Path("examples").symlink_to(ROOT / "examples")
    path = f"{BUILD / 'bin'}:{os.environ['PATH']}"
    return execute(["bash", "-c", command], status=None, env={**os.environ, "PATH": path})


@pytest.mark.usefixtures("unpackaged_peers")
@pytest.mark.parametrize("block", TRANSCRIPTS)
def test_transcripts(block):
    """Each command prints what is shown, where "..." stands for anything."""
    for command, shown in re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:[^$].*\n|\n)*)", block, re.M):
        run = shell(command)
        if "--solver" in command:  # the details of a peer's faults vary with its version
            assert run.status == 1 and "replay:" in run.out, run.out + run.err
            continue
        pattern = ".*".join(map(re.escape, shown.split("...")))
        assert re.fullmatch(pattern, run.out + run.err, re.S), f"{command}\n{run.out}{run.err}"


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_has_a_working_example_and_documented_flags(command):
    text, _, example = vincent(command, "--help").out.partition("Example:")
    run = shell(example)
    assert f"vincent {command}" in example and run.status == 0, run.err
    pages = ("commands", "problems", "verdicts")
    page = "".join((ROOT / f"docs/{name}.md").read_text() for name in pages)
    assert [
        flag for flag in [command, *re.findall(r"--[a-z0-9-]+", text)] if f"`{flag}" not in page
    ] == []


def test_version():
    assert len(COMMANDS) == 16
    assert re.fullmatch(r"vincent \d+\.\d+\.\d+\n", vincent("--version").out)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#:]+)[)#]", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_verification_names_every_property():
    table = (ROOT / "checks/src/properties/properties.cpp").read_text()
    names = re.findall(r'PropertyRow\{"\w+", "([\w-]+)"', table)
    assert (
        names
        and [name for name in names if f"`{name}`" not in (ROOT / "VERIFICATION.md").read_text()]
        == []
    )


def test_the_picture_is_current():
    vincent("isolate", "x^12 - 2(5x - 1)^2", "--method", "vca", "--svg", "tree.svg")
    assert Path("tree.svg").read_text() == (ROOT / "docs/tree.svg").read_text()
