"""Runs the built program as a user would, in a scratch folder."""

import json
import os
import re
import subprocess
import sys
import time
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("VINCENT_BUILD", ROOT / "build"))
PROGRAM = str(BUILD / "bin" / "vincent")
SEED = os.environ.get("VINCENT_SEED", "1")
EFFORT = float(os.environ.get("VINCENT_EFFORT", "1"))
PEERS = ROOT / "build" / "peers"
STORED = ROOT / "tests/data/release-1"
SCHEMA = json.loads((ROOT / "corpus/schema.json").read_text())
CUBIC = "x^3 - 7x + 7"


class Run:
    def __init__(self, done):
        self.status = done.returncode
        self.out = done.stdout.decode()
        # Whether a campaign is long enough to show its progress depends on the machine.
        self.err = re.sub(r"(?m)^vincent: progress: .*\n", "", done.stderr.decode())

    @property
    def records(self):
        return [json.loads(line) for line in self.out.splitlines()]

    @property
    def record(self):
        (only,) = self.records
        return only


def execute(command, stdin="", status=0, **options):
    data = stdin.encode() if isinstance(stdin, str) else stdin
    run = Run(
        subprocess.run(
            command, input=data, capture_output=True, timeout=900 * max(EFFORT, 1), **options
        )
    )
    assert status is None or run.status == status, f"{command}\n{run.out}\n{run.err}"
    return run


def vincent(*arguments, **options):
    return execute([PROGRAM, *map(str, arguments)], **options)


def commands():
    listing = vincent("--help").out.partition("Subcommands:")[2]
    return re.findall(r"^  ([a-z][a-z-]+) ", listing, re.M)


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.001)


def lines(*records):
    return "".join(json.dumps(record) + "\n" for record in records)


def faulty(fault):
    """The words that make a campaign run one of the faulty solvers."""
    return ["--", sys.executable, "-S", str(Path(__file__).with_name("faulty_solver.py")), fault]


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def unpackaged_peers(monkeypatch, tmp_path_factory):
    monkeypatch.setenv("CPLUS_INCLUDE_PATH", str(PEERS / "usr" / "include"))
    monkeypatch.setenv("NODE_PATH", str(PEERS / "node_modules"))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.getbasetemp()))
