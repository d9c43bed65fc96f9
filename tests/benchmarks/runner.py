"""Runs Vincent and its peers, one process a measurement."""

import json
import resource
import signal
import subprocess
import sys
from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import workloads

CUTOFF = 30.0
PROCESS_CUTOFF = 60
GP = ["gp", "-q", "-f", "-s", "2G"]


@dataclass
class Timing:
    seconds: float
    megabytes: float = 0
    result: Any = None  # None if it was cut off


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


class Runner:
    def __init__(self, build: Path, reuse_peers: bool, wanted: Iterable[str] = ()) -> None:
        self.program = str(build / "bin/vincent")
        self.timer = str(build / "bin/timer")
        self.folder = build / "benchmark"
        self.folder.mkdir(exist_ok=True)
        self.reuse_peers = reuse_peers
        self.wanted = list(wanted)

    def chosen(self, names: Iterable[str]) -> list[str]:
        """Those that start with a wanted word, or all if none is given."""
        return [name for name in names if name.startswith(tuple(self.wanted) or "")]

    def coefficients(self, name: str) -> list[str]:
        file = self.folder / f"{name}.txt"
        if not file.exists():
            program = f"print(Vecrev({workloads.expression(name)}))"
            file.write_text(
                subprocess.run(
                    GP, input=program, text=True, stdout=subprocess.PIPE, check=True
                ).stdout
            )
        return file.read_text().strip("[]\n").split(", ")

    def text_file(self, name: str) -> str:
        """The polynomial as PARI/GP prints it, which both programs read."""
        file = self.folder / f"{name}.gp"
        if not file.exists():
            program = f"print(Polrev([{', '.join(self.coefficients(name))}]))"
            file.write_text(subprocess.check_output(GP, input=program, text=True))
        return str(file)

    def write(self, *records: dict[str, Any]) -> str:
        file = self.folder / "input.jsonl"
        file.write_text("".join(json.dumps(record) + "\n" for record in records))
        return str(file)

    def record(self, name: str, **fields: Any) -> str:
        return self.write({"coefficients": self.coefficients(name), **fields})

    def peak_megabytes(
        self, command: list[str], stdin: str = ""
    ) -> tuple[float, subprocess.CompletedProcess[str]]:
        report = self.folder / "peak.txt"
        done = subprocess.run(
            ["/usr/bin/time", "-q", "-f", "%M", "-o", str(report), *command],
            input=stdin,
            text=True,
            stdout=subprocess.PIPE,
        )
        return int(report.read_text()) / 1024, done

    def measure(self, command: list[str], stdin: str = "") -> Timing:
        """The two extra seconds are for starting up and parsing."""
        megabytes, done = self.peak_megabytes(["timeout", str(CUTOFF + 2), *command], stdin)
        if done.returncode == 124:
            return Timing(CUTOFF)
        done.check_returncode()
        timing = Timing(megabytes=megabytes, **json.loads(done.stdout))
        return timing if timing.seconds < CUTOFF else Timing(CUTOFF)

    def ours(self, task: str, file: str) -> Timing:
        return self.measure([self.timer, task, file])

    def process(self, command: list[str], stdin: str = "", cutoff: int = PROCESS_CUTOFF) -> Timing:
        """The processor time of the whole process. The result is what it printed."""
        limited = ["prlimit", f"--cpu={cutoff}:{cutoff + 5}", "--core=0"]
        before = children_seconds()
        megabytes, done = self.peak_megabytes([*limited, *command], stdin)
        if done.returncode == 128 + signal.SIGXCPU:
            return Timing(cutoff, megabytes)
        done.check_returncode()
        return Timing(children_seconds() - before, megabytes, done.stdout)

    def our_process(self, *arguments: str) -> Timing:
        """The median of three runs."""
        runs = [self.process([self.program, *arguments]) for _ in range(3)]
        return sorted(runs, key=lambda run: run.seconds)[1]

    def remembered(self, key: str, measure: Callable[[], Timing]) -> Timing:
        file = self.folder / f"{key}.json"
        if not (self.reuse_peers and file.exists()):
            file.write_text(json.dumps(asdict(measure())))
        return Timing(**json.loads(file.read_text()))

    def peer(self, key: str, command: list[str], stdin: str = "") -> Timing:
        return self.remembered(key, lambda: self.measure(command, stdin))

    def pari(self, name: str, key: str, call: str, shown: str = "r") -> Timing:
        """A quick call is repeated for a tenth of a second."""
        program = f"""p = Polrev([{", ".join(self.coefficients(name))}]); runs = 0;
            t = getwalltime(); until ((taken = getwalltime() - t) >= 100, r = {call}; runs++);
            printf("{{\\"seconds\\": %.6f, \\"result\\": %s}}", taken / runs / 1000., {shown})"""
        return self.peer(f"{key} {name}", GP, program)

    def sympy(self, task: str, key: str, file: str) -> Timing:
        return self.peer(
            f"sympy {key}",
            [sys.executable, str(Path(__file__).with_name("sympy_peer.py")), task, file],
        )
