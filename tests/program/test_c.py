"""The C interface."""

import doctest
import re
from pathlib import Path

from conftest import BUILD, ROOT, execute, vincent

HEADER = ROOT / "bindings/c/include/vincent/vincent.h"
LIBRARY = BUILD / "bindings/c/libvincent.so"


def compile_c(source):
    execute(
        ["cc", "-std=c99", "-Wall", "-Wpedantic", "-Werror", source]
        + [f"-I{HEADER.parents[1]}", LIBRARY, f"-Wl,-rpath,{LIBRARY.parent}", "-lm"]
    )


def test_from_c():
    compile_c(ROOT / "tests/c/interface_test.c")
    assert execute(["./a.out"]).out == vincent("--version").out


def test_hunts_and_campaigns_from_c():
    compile_c(ROOT / "tests/c/engine_test.c")
    execute(["./a.out"])


def test_the_examples_of_the_manual():
    page = (ROOT / "docs/c.md").read_text()
    hunt, judging = re.findall(r"^```c\n(.*?)^```", page, re.M | re.S)
    example = ROOT / "examples/c_interface/hunt.c"
    assert hunt in example.read_text()
    compile_c(example)
    (shown,) = re.findall(r"^```text\n(.*?)^```", page, re.M | re.S)
    printed = execute(["./a.out"], status=1).out
    assert doctest.OutputChecker().check_output(shown, printed, doctest.ELLIPSIS), printed

    Path("judging.c").write_text(
        f"#include <vincent/vincent.h>\nint main(void) {{\n{judging}return status;\n}}\n"
    )
    compile_c("judging.c")
    execute(["./a.out"])


def test_only_the_header_is_exported():
    declared = set(re.findall(r"\b(vincent_\w+)\(", HEADER.read_text()))
    symbols = execute(["nm", "--dynamic", "--defined-only", "--format=just-symbols", LIBRARY]).out
    assert declared and set(symbols.split()) == declared


def test_the_manual_names_every_function():
    page = (ROOT / "docs/c.md").read_text()
    names = re.findall(r"\b(vincent_\w+)\(", HEADER.read_text())
    assert [name for name in names if f"`{name}`" not in page] == []
