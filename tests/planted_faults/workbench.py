"""A copy of the source, in which faults are planted and built."""

import os
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from faults import Fault

ROOT = Path(__file__).resolve().parents[2]
FOLDER = ROOT / "build-faults"
COPY = FOLDER / "source"
BUILD = FOLDER / "build"

# Without these, ccache passes over files that use a precompiled header.
CCACHE = {"CCACHE_SLOPPINESS": "pch_defines,time_macros", "CCACHE_DEPEND": "1"}


def builds(targets: list[str]) -> bool:
    """CMAKE_BUILD_PARALLEL_LEVEL limits the number of compilers."""
    command = ["cmake", "--build", str(BUILD), "--target", *targets]
    environment = {**os.environ, **CCACHE}
    return subprocess.run(command, env=environment, stdout=subprocess.DEVNULL).returncode == 0


def parses(fault: Fault) -> bool:
    """No build would tell of a Python file that does not."""
    try:
        if fault.file.endswith(".py"):
            compile((COPY / fault.file).read_text(), fault.file, "exec")
    except SyntaxError:
        return False
    return True


def sources_in(folder: Path) -> set[Path]:
    tops = [top for top in folder.glob("*") if not top.name.startswith(("build", "."))]
    paths = [path for top in tops for path in [top, *top.rglob("*")]]
    return {path.relative_to(folder) for path in paths if path.is_file()}


def update_copy() -> None:
    """A file that has not changed keeps its date, and so is not compiled again."""
    sources = sources_in(ROOT)
    for gone in sources_in(COPY) - sources:
        (COPY / gone).unlink()
    for name in sources:
        copy = COPY / name
        if not copy.exists() or copy.read_bytes() != (ROOT / name).read_bytes():
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, copy)


def prepare() -> None:
    update_copy()
    peers = COPY / "build/peers"  # the adapters' tests look for them beside the source
    if not peers.is_symlink():
        peers.parent.mkdir(exist_ok=True)
        peers.symlink_to(ROOT / "build/peers")
    settings = [
        "-DCMAKE_BUILD_TYPE=None",
        "-DCMAKE_CXX_COMPILER=clang++",
        "-DCMAKE_CXX_FLAGS=-D_GLIBCXX_ASSERTIONS -ffp-contract=off -Xclang -fno-pch-timestamp",
        "-DCMAKE_CXX_COMPILER_LAUNCHER=ccache",
        "-DCMAKE_EXE_LINKER_FLAGS=-fuse-ld=lld",
        "-DCMAKE_SHARED_LINKER_FLAGS=-fuse-ld=lld",
        f"-DCMAKE_PROJECT_INCLUDE={COPY}/tests/planted_faults/quick_rebuild.cmake",
        "-DVINCENT_BUILD_TESTS=ON",
    ]
    configure = ["cmake", "-S", str(COPY), "-B", str(BUILD), "-GNinja", *settings]
    subprocess.run(configure, stdout=subprocess.DEVNULL, check=True)


@contextmanager
def planted(fault: Fault) -> Iterator[None]:
    file = COPY / fault.file
    original = file.read_text()
    lines = original.split("\n")
    lines[fault.line] = fault.after
    try:
        file.write_text("\n".join(lines))
        yield
    finally:
        file.write_text(original)
