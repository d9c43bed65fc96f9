"""Installing Vincent, and using it from other projects."""

import os
import re
import shlex
import shutil
import sys
from pathlib import Path

import pytest
from conftest import BUILD, CUBIC, ROOT, execute, vincent

CONSUMER_OUTPUT = "-3.0489 1.3569 1.6920 correct\n"
HIDDEN = [
    f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON"
    for name in ("CLI11", "fmt", "nlohmann_json", "GTest", "rapidcheck")
]


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    """Moved after installing, so that no path from the installation can be relied on."""
    folder = tmp_path_factory.mktemp("install")
    execute(["cmake", "--install", BUILD, "--prefix", folder / "first"])
    return (folder / "first").rename(folder / "moved")


def build_project(source, *flags):
    execute(["cmake", "-S", source, "-B", "build", *flags])
    execute(["cmake", "--build", "build"])


def pkg_config(prefix, name):
    (found,) = prefix.rglob(f"{name}.pc")
    environment = {**os.environ, "PKG_CONFIG_PATH": str(found.parent)}
    return shlex.split(execute(["pkg-config", "--cflags", "--libs", name], env=environment).out)


def copy_checkout(folder):
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns("build*", ".git", "*.egg-info"))


def check_the_c_example(program, **options):
    run = execute([program], status=1, **options)
    assert re.match(r"gross: inaccurate-value\n  polynomial: .*x\^2 ", run.out), run.out


def test_the_installed_program_needs_no_checkout(prefix):
    files = [path for path in prefix.rglob("*") if not path.is_dir()]
    assert not [
        path
        for path in files
        if prefix not in path.resolve().parents or str(ROOT).encode() + b"/" in path.read_bytes()
    ]
    program = prefix / "bin/vincent"
    execute([program, "crosscheck", CUBIC])
    execute([program, "campaign", "--solver", "pari", "--cases", "100"])
    execute([program, "replay", "--solver", "pari"])
    execute([program, "replay", prefix / "share/vincent/corpus/vectors/papers.jsonl"])


def test_find_package(prefix):
    build_project(ROOT / "tests/consumer", f"-DCMAKE_PREFIX_PATH={prefix}", *HIDDEN)
    assert execute(["build/consumer"]).out == CONSUMER_OUTPUT


def test_pkg_config(prefix):
    flags = pkg_config(prefix, "vincent")
    execute(["c++", "-std=c++20", ROOT / "tests/consumer/consumer.cpp", *flags])
    assert execute(["./a.out"]).out == CONSUMER_OUTPUT


def test_fetch_content_builds_only_the_libraries():
    copy_checkout("origin")
    for words in (
        ["init", "-b", "main"],
        ["add", "."],
        ["-c", "user.name=test", "-c", "user.email=", "commit", "-m", "copy"],
    ):
        execute(["git", "-C", "origin", *words])
    build_project(
        ROOT / "tests/consumer", f"-DVINCENT_GIT_URL={Path('origin').resolve().as_uri()}", *HIDDEN
    )
    assert execute(["build/consumer"]).out == CONSUMER_OUTPUT
    assert sorted(path.name for path in Path("build").rglob("*.a")) == [
        "libvincent_checks.a",
        "libvincent_reference.a",
    ]


def test_the_in_process_examples(prefix):
    build_project(
        ROOT / "examples/in_process",
        f"-DCMAKE_PREFIX_PATH={prefix}",
        "-DCMAKE_CXX_COMPILER=clang++",
    )
    assert "PASSED  ] 2 tests" in execute(["build/solver_test"], env={"RC_PARAMS": "seed=1"}).out
    finding = execute(["build/solver_fuzz", "-seed=1", "-runs=1000000"], status=None)
    assert finding.status != 0 and "shrunk to " in finding.err and "inaccurate-value" in finding.err


def test_find_package_from_c(prefix):
    build_project(ROOT / "examples/c_interface", f"-DCMAKE_PREFIX_PATH={prefix}")
    check_the_c_example("build/hunt")


def test_the_recipe_for_c_needs_no_system_prefix(prefix):
    (recipe,) = re.findall(r"^```sh\n(.*?)^```", (ROOT / "docs/c.md").read_text(), re.M | re.S)
    shutil.copy(ROOT / "examples/c_interface/hunt.c", ".")
    execute(["sh", "-ec", recipe], env={"PATH": os.environ["PATH"], "PREFIX": prefix})
    check_the_c_example("./hunt", env={})


def test_the_wheel_runs_the_manual_in_a_fresh_environment():
    copy_checkout("checkout")
    pip = ["-m", "pip", "--isolated", "--no-cache-dir", "--disable-pip-version-check"]
    execute(
        [sys.executable, *pip, "wheel", "--no-index", "--no-build-isolation", "./checkout"],
        env={**os.environ, "VINCENT_LIBRARY": str(BUILD / "bindings/c/libvincent.so")},
    )
    shutil.rmtree("checkout")
    (wheel,) = Path().glob("vincent_roots-*-py3-none-linux_*.whl")
    execute([sys.executable, "-m", "venv", "--without-pip", "--system-site-packages", "fresh"])
    execute(["fresh/bin/python", *pip, "install", "--no-index", "--ignore-installed", wheel])
    assert list(Path("fresh").rglob("vincent_roots/py.typed"))

    page = (ROOT / "docs/python.md").read_text()
    examples = re.findall(r"^```python\n(.*?)^```", page, re.M | re.S)
    for number, example in enumerate(examples):
        Path(f"test_{number}.py").write_text(example)
    Path("test_page.txt").write_text(page.replace("```", ""))
    run = execute(
        ["fresh/bin/python", "-m", "pytest", "-q", "-o", "doctest_optionflags=ELLIPSIS"], env={}
    )
    assert f"{len(examples) + 1} passed" in run.out


@pytest.fixture(scope="module")
def deb(tmp_path_factory):
    """The /usr of the unpacked package."""
    folder = tmp_path_factory.mktemp("deb")
    execute(["cpack", "--config", BUILD / "CPackConfig.cmake", "-B", folder])
    (package,) = folder.glob("vincent_*.deb")
    assert "libfmt" in execute(["dpkg-deb", "--field", package, "Depends"]).out
    execute(["dpkg-deb", "--extract", package, folder / "root"])
    return folder / "root/usr"


def test_the_deb_holds_a_working_program(deb):
    execute([deb / "bin/vincent", "campaign", "--solver", "pari", "--cases", "10"])
    assert (deb / "share/man/man1/vincent.1").read_text() == vincent("--man").out
    completion = deb / "share/bash-completion/completions/vincent.bash"
    assert completion.read_text() == vincent("--completion").out


def test_the_deb_holds_the_c_interface(deb):
    example = deb / "share/doc/vincent/examples/c_interface/hunt.c"
    execute(["cc", example, *pkg_config(deb, "vincent-c"), "-lm"])
    (library,) = deb.rglob("libvincent.so.1")
    check_the_c_example("./a.out", env={"LD_LIBRARY_PATH": library.parent})


def test_the_deb_holds_the_python_package(deb):
    """With -S there is no NumPy or Hypothesis, which it must not need."""
    script = "import vincent_roots; print(float(vincent_roots.roots('4x - 1')[0]))"
    environment = {"PYTHONPATH": deb / "lib/python3/dist-packages"}
    assert execute([sys.executable, "-S", "-c", script], env=environment).out == "0.25\n"
