"""Calls the libraries of docs/findings.md as their users do, with no adapter between."""

import hashlib
import os
import subprocess
from pathlib import Path

from fontTools import version as fonttools_version
from fontTools.misc.bezierTools import solveCubic

HERE = Path(__file__).resolve().parent
PEERS = HERE.parents[1] / "build" / "peers"

# Boost.Math is unpacked without the header that has Boost's version, so it is known by the
# SHA-256 of cubic_roots.hpp and quartic_roots.hpp together.
BOOST_VERSIONS = {"4589b856ce7a42369ffb04558e28daf66f360e7283598f41eb165c303cf9cfb3": "1.81"}


def output_of(*command: str | Path, stdin: str = "") -> str:
    environment = {**os.environ, "NODE_PATH": str(PEERS / "node_modules")}
    return subprocess.check_output(command, input=stdin, text=True, env=environment)


def boost_version() -> str:
    tools = PEERS / "usr/include/boost/math/tools"
    source = b"".join((tools / f"{kind}_roots.hpp").read_bytes() for kind in ("cubic", "quartic"))
    return BOOST_VERSIONS.get(hashlib.sha256(source).hexdigest(), "another version")


class Libraries:
    def __init__(self, scratch: Path) -> None:
        self.compiled = scratch / "calls"
        headers = [f"-I{PEERS}/usr/include", "-I/usr/include/opencv4"]
        linked = ["-lopencv_core", "-lgsl", "-lgslcblas"]
        source = HERE / "calls.cpp"
        output_of("c++", "-std=c++17", "-O0", *headers, source, "-o", self.compiled, *linked)

    def call(self, name: str, numbers: list[float]) -> tuple[str, list[complex]]:
        """The library's version and answer. Coefficients come highest first."""
        if name == "fonttools-cubic":
            return fonttools_version, [complex(x) for x in solveCubic(*numbers)]
        if name == "pari-38":
            script = f"""v = version(); print(v[1], ".", v[2], ".", v[3])
                foreach(polrootsreal(Pol({[int(c) for c in numbers]})), r, print(r, " 0"))\n"""
            printed = output_of("gp", "-q", "-f", stdin=script).replace(" E", "E")
        elif name in ("mathjs", "bezier-js"):
            printed = output_of("node", HERE / "calls.cjs", name, *map(repr, numbers))
        else:
            printed = output_of(self.compiled, name, *map(repr, numbers))
        version, *words = printed.split()
        values = [complex(float(re), float(im)) for re, im in zip(words[::2], words[1::2])]
        return boost_version() if name.startswith("boost") else version, values
