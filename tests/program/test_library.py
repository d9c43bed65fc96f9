"""A solver in a shared library: whatever it does is a finding on the right case."""

import json
import platform
import subprocess
from fractions import Fraction
from pathlib import Path

import pytest
from conftest import PROGRAM, ROOT, execute, vincent, wait_until

SOURCE = Path(__file__).with_name("library.c")
on_x86 = pytest.mark.skipif(platform.machine() != "x86_64", reason="it sets a register of x86")


def compile_library(source, output, *flags):
    execute(["cc", "-shared", "-fPIC", *flags, source, "-o", output, "-lm"])
    return output


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return compile_library(SOURCE, tmp_path_factory.mktemp("library") / "linear.so")


def hunt(name, *flags, status=1, cases=4000):
    words = ["--degree", 1, "--cases", cases, "--library", name, *flags]
    return vincent("hunt", "--json", *words, status=status).record


def is_rare(coefficients):
    c = [Fraction(text) for text in coefficients]
    return 3000 < c[0] < 9000 and c[1] < -70


@pytest.mark.parametrize("symbol", ["solve", "prints", "fills_the_room", "restores"])
def test_a_right_solver_passes(library, symbol):
    report = hunt(f"{library}:{symbol}", status=0)
    assert (report["claims"]["values"], report["failures"]) == (4000, [])
    assert report["settings"]["precision"] == "binary64"


@pytest.mark.parametrize(
    "symbol, kind, words",
    [
        ("crashes", "crash", "signal 11"),
        ("aborts", "crash", "no luck"),
        ("exits", "crash", "exited with status 0"),
        ("one_past", "bad-write", "past the end of its array: roots[8]"),
        ("far_past", "bad-write", "roots[100000000]"),
        ("one_before", "bad-write", "before the start of its array: roots[-1]"),
        ("well_before", "bad-write", "roots[-100]"),
        ("far_before", "bad-write", "roots[-100000]"),
        ("scribbles", "bad-write", "coefficients"),
        ("overcounts", "bad-reply", "returned 9"),
        ("leaves_a_gap", "not-a-number", "nan"),
        ("rounds_up", "changed-arithmetic", "rounding mode"),
        pytest.param("flushes", "changed-arithmetic", "flush-to-zero", marks=on_x86),
    ],
)
def test_a_misdeed_is_blamed_on_its_own_case(library, symbol, kind, words):
    report = hunt(f"{library}:{symbol}", "--no-shrink")
    assert report["cases"] > 3900 and 0 < report["failed"] < 400
    for failure in report["failures"]:
        assert failure["kind"] == kind and words in failure["message"]
        assert is_rare(failure["coefficients"])
    assert kind in execute(report["failures"][0]["replay"], shell=True, status=1).out


def test_a_place_that_was_not_written_is_pointed_out(library):
    (failure,) = hunt(f"{library}:leaves_a_gap", "--fail-fast")["failures"]
    assert "not written" in failure["hint"]


def test_a_hang_is_blamed_on_its_own_case(library):
    report = hunt(f"{library}:hangs", "--timeout", 0.3, "--no-shrink", "--fail-fast")
    (failure,) = report["failures"]
    assert failure["kind"] == "timeout" and is_rare(failure["coefficients"])


@on_x86
def test_a_library_may_set_flush_to_zero_as_it_loads():
    compile_library(SOURCE, "fast.so", "-O2", "-ffast-math", "-DFLUSHES_WHEN_LOADED")
    assert hunt("fast.so", status=0)["claims"]["values"] == 4000


@pytest.mark.parametrize(
    "symbol, part, wrong_symbol",
    [
        ("as_pair", "complex_values", "as_interval"),
        ("as_interval", "roots", "as_pair"),
        ("solve", "count", "in_range"),
        ("above", "upper_bound", "below"),
        ("below", "lower_bound", "above"),
    ],
)
def test_returns_says_what_the_numbers_are(library, symbol, part, wrong_symbol):
    flags = ["--returns", part, "--no-shrink"]
    assert hunt(f"{library}:{symbol}", *flags, status=0, cases=300)["claims"][part] == 300
    assert hunt(f"{library}:{wrong_symbol}", *flags, cases=50)["failed"] > 0


def test_the_ends_of_a_range_follow_the_coefficients(library):
    flags = ["campaign", "--json", "--degree", 1, "--max-exponent", 9, "--ranges", "--grade"]
    flags += ["--cases", 200, "--library"]
    assert vincent(*flags, f"{library}:in_range").record["settings"]["range_ends"] == "[0, 1]"
    failure = vincent(*flags, library, status=1).record["failures"][0]
    assert f"--ranges --library {library}" in failure["replay"]
    vincent("replay", failure["saved"], "--ranges", "--library", f"{library}:in_range")


def test_a_domain_is_not_sent_and_so_need_not_be_doubles(library):
    flags = ["--binary64", "--degree", 1, "--basis", "bernstein", "--domain", "0,1/3"]
    flags += ["--cases", 10, "--returns", "count", "--no-shrink", "--library", library]
    report = vincent("campaign", "--json", *flags, status=None).record
    assert (report["claims"]["count"], report["undecided"]) == (10, 0)


def test_a_reply_is_shown_as_the_double_that_it_was(library):
    Path("tenth.jsonl").write_text(json.dumps({"coefficients": [-1, 10], "precision": "binary32"}))
    flags = ["replay", "--json", "tenth.jsonl", "--library", f"{library}:a_tenth"]
    vincent(*flags, "--rel", 1e-16)
    (fault,) = vincent(*flags, "--rel", 1e-17, status=1).record["faults"]
    assert fault["reply"] == "values 1.0000000000000001e-01"


@pytest.mark.parametrize("verb", ["hunt", "campaign", "replay"])
def test_what_cannot_be_loaded_is_bad_input(library, verb):
    Path("text.so").write_text("no library")
    for name, cause in [("none.so", "No such file"), ("text.so", "short"), (f"{library}:x", '"C"')]:
        assert cause in vincent(verb, "--library", name, status=2).err
    assert "only one" in vincent(verb, "--library", library, "--", "cat", status=2).err


def test_the_host_dies_with_the_program(library):
    words = ["hunt", "--degree", "1", "--timeout", "60", "--library", f"{library}:stays"]
    with subprocess.Popen([PROGRAM, *words]) as run:
        wait_until(lambda: Path("pid").exists() and Path("pid").read_text())
        run.kill()

    def has_ended():
        try:
            return ") Z" in Path("/proc", Path("pid").read_text().strip(), "stat").read_text()
        except OSError:
            return True

    wait_until(has_ended)


def test_the_example_in_c_loses_a_small_root():
    compile_library(ROOT / "examples/library/quadratic.c", "libquadratic.so", "-O2")
    words = ["--degree", 2, "--cases", 20000, "--library", "libquadratic.so"]
    failure = vincent("hunt", "--json", *words, status=1).record["failures"][0]
    assert failure["grade"] == "gross" and failure["reply"].startswith("values ")


def test_the_example_in_rust_has_no_gross_fault():
    source = ROOT / "examples/library/quadratic.rs"
    execute(["rustc", "-O", "--crate-type", "cdylib", source, "-o", "libquadratic.so"])
    words = ["--degree", 2, "--cases", 20000, "--library", "libquadratic.so"]
    assert vincent("hunt", "--json", *words).record["claims"]["values"] == 20000
