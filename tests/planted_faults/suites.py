"""Groups of tests, as they run on the workbench."""

import os
import re
import signal
import subprocess
import sys
from functools import cache
from pathlib import Path

from faults import Fault
from workbench import BUILD, COPY, builds

# Debian's Python packages belong to Debian's own python3.
PYTEST = ["/usr/bin/python3", "-B", "-m", "pytest", "-qx", "--tb=no", "-p", "no:cacheprovider"]
LONGEST_SCRIPT = 900  # seconds on the clock, as a fault may also make the program wait for ever


def limited(seconds: int) -> list[str]:
    """The limit is on processor time, so that a busy machine does not pass for a hang. That on
    memory leaves out addresses that are only reserved, of which a browser takes far more."""
    return ["prlimit", f"--cpu={seconds}:{seconds + 1}", f"--data={4 << 30}", "--core=0"]


def outcome_for(status: int) -> str | None:
    return {0: None, 1: "fails", -signal.SIGXCPU: "hangs"}.get(status, "crashes")


def processor_seconds() -> float:
    return os.times().children_user + os.times().children_system


def require_build(targets: list[str]) -> None:
    if not builds(targets):
        sys.exit("the source does not build even without a fault")


class CppSuite:
    """A filter of GoogleTest. It is timed as it is made, so no fault may be planted then."""

    def __init__(self, program: str, name: str) -> None:
        self.targets = [program]
        self.name = name
        start = processor_seconds()
        if self._status(3600) != 0:
            sys.exit(f"{name} fails even without a fault")
        self.seconds = processor_seconds() - start

    def _status(self, seconds: int) -> int:
        (program,) = self.targets
        command = [f"{BUILD}/bin/{program}", f"--gtest_filter={self.name}", "--gtest_fail_fast"]
        effort = "0.05" if program == "test_properties" else "1"
        environment = {**os.environ, "VINCENT_EFFORT": effort}
        done = subprocess.run(limited(seconds) + command, env=environment, capture_output=True)
        return done.returncode

    def failure(self) -> str | None:
        return outcome_for(self._status(round(10 * self.seconds) + 2))

    def require_pass_without_fault(self) -> None:
        """It passed when it was timed."""

    def speaks_of(self, fault: Fault) -> bool:
        return Path(fault.file).stem.replace("_", "") in self.name.lower()


class ScriptSuite:
    """A file of tests/program. These are slow, so only a test that fails is run without a fault."""

    targets = ["vincent", "vincent_c"]
    seconds = 10.0  # a guess

    def __init__(self, script: str, part_of_name: str) -> None:
        self.name = script
        self._selection = [script, "-k", part_of_name]
        self._suspects = self._selection

    def _run(self, selection: list[str]) -> tuple[int, str]:
        with subprocess.Popen(
            limited(120) + PYTEST + selection,
            cwd=COPY / "tests/program",
            env={**os.environ, "VINCENT_BUILD": str(BUILD)},
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            text=True,
            start_new_session=True,
        ) as tests:
            try:
                output = tests.communicate(timeout=LONGEST_SCRIPT)[0]
            except subprocess.TimeoutExpired:
                return -signal.SIGXCPU, ""
            finally:
                if tests.poll() is None:
                    os.killpg(tests.pid, signal.SIGKILL)
        return tests.returncode, output

    def failure(self) -> str | None:
        status, output = self._run(self._selection)
        self._suspects = re.findall(r"^FAILED (\S+::\w+)", output, re.M) or self._selection
        return outcome_for(status)

    def require_pass_without_fault(self) -> None:
        require_build(self.targets)
        if self._run(self._suspects)[0] != 0:
            sys.exit(" ".join(self._suspects) + " fails even without a fault")

    def speaks_of(self, fault: Fault) -> bool:
        return Path(fault.file).stem.strip("_") in (COPY / "tests/program" / self.name).read_text()


Suite = CppSuite | ScriptSuite


def filters(program: str, selection: str) -> list[str]:
    """The examples are quick, so they run a suite at a time. Other tests run one by one. The sweep
    is left out, as it would double the cost of each survivor."""
    listing = ["--gtest_list_tests", f"--gtest_filter={selection}-Exhaustive.*"]
    output = subprocess.check_output([f"{BUILD}/bin/{program}", *listing], text=True)
    found = []
    suite = ""
    for line in output.splitlines():
        name = line.split()[0]
        if name.endswith("."):
            suite = name
        elif line.startswith(" "):
            found.append(suite + ("*" if program == "test_examples" else name))
    if not found:
        sys.exit(f"{program} has no test that matches '{selection}'")
    return list(dict.fromkeys(found))


@cache
def suites_in(tests: str) -> list[Suite]:
    name, _, selection = tests.partition(" ")
    if name.endswith(".py"):
        require_build(ScriptSuite.targets)
        return [ScriptSuite(name, selection)]
    require_build([name])
    return [CppSuite(name, each) for each in filters(name, selection)]


def suites_for(tests: list[str]) -> list[Suite]:
    return [suite for each in tests for suite in suites_in(each)]
