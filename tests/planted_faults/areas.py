"""Where faults are planted, and which tests should catch them."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Area:
    files: list[str]
    by_rule: int  # how many faults it gets that way
    # Each is a C++ test program, with an optional filter, or a file of tests/program, with an
    # optional part of a test's name. The files that catch most for their time come first.
    tests: list[str]


def scripts(names: str) -> list[str]:
    return [f"test_{name}.py" for name in names.split()]


IN_CPP = ["test_examples", "test_properties"]

AREAS = {
    "methods": Area(["reference/src/methods/*.cpp"], 14, IN_CPP),
    "bounds": Area(["reference/src/bounds/*.cpp"], 10, IN_CPP),
    "driver": Area(["reference/src/driver/*.cpp"], 6, IN_CPP),
    "oracle": Area(["reference/src/sturm/*.cpp"], 8, IN_CPP),
    "kernel": Area(["checks/src/certificate/kernel.cpp"], 8, IN_CPP),
    "text": Area(["reference/src/text/*.cpp"], 10, IN_CPP),
    "problems": Area(["checks/src/problems/*.cpp"], 12, IN_CPP),
    "verdicts": Area(["checks/src/verdicts/*.cpp"], 20, IN_CPP),
    "arithmetic": Area(["reference/src/arithmetic/*.cpp"], 16, IN_CPP),
    "refinement": Area(["reference/src/refine/*.cpp", "reference/src/algebraic/*.cpp"], 10, IN_CPP),
    "fast judge": Area(["reference/src/fast/*.cpp"], 11, IN_CPP),
    "complex roots": Area(["reference/src/complex/*.cpp"], 12, IN_CPP),
    "complex verdicts": Area(
        ["checks/src/verdicts/complex_*.cpp", "checks/src/verdicts/matching.cpp"], 12, IN_CPP
    ),
    "properties": Area([], 0, IN_CPP),
    "staged verdict": Area(["checks/src/staged/*.[ch]pp"], 12, ["test_unfused"]),
    "campaigns": Area(
        ["checks/src/campaigns/*.cpp"],
        12,
        ["test_examples Engine.*:Referee.*"]
        + scripts("hunt false_passes distribution campaigns baseline python_hunt"),
    ),
    "records": Area(
        ["checks/harness/files/*.cpp", "checks/harness/records/*.cpp"],
        8,
        scripts("refusals input pasted commands false_passes stored_files problems campaigns"),
    ),
    "reports": Area(
        ["checks/harness/reports/*.cpp"],
        8,
        scripts("stored_files baseline distribution false_passes resume hunt campaigns"),
    ),
    "solvers": Area(
        ["checks/harness/solvers/*.cpp"],
        8,
        ["test_properties Random.*Doubles*"]
        + scripts("library pipe false_alarms campaigns problems adapters"),
    ),
    "program": Area(
        ["cli/**/*.cpp"],
        8,
        scripts("commands refusals grades complex man_and_completion input page problems")
        + scripts("progress hunt campaigns"),
    ),
    "C interface": Area(["bindings/c/src/*.cpp"], 8, scripts("c python python_hunt")),
    "Python package": Area(["bindings/python/*/*.py"], 8, scripts("python python_hunt")),
}

# These only guess, so a fault in them costs time and cannot change a verdict. No area has
# checks/src/search, which only steers a hunt.
GUESSES = [
    "reference/src/fast/guesses.cpp",
    "reference/src/fast/cluster_guesser.cpp",
    "reference/src/complex/aberth.cpp",
    "reference/src/complex/newton.cpp",
    "reference/src/complex/starting_points.cpp",
    "checks/src/staged/estimate.hpp",
    "checks/src/staged/guess_factors.hpp",
    "checks/src/staged/guess_roots.hpp",
]
