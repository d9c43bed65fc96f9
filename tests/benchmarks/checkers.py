"""Times the C++ kernel and the proved checker on our certificates, and prints a Markdown table.
Times are the processor seconds of a whole process, with its reading and printing."""

import argparse
import subprocess
import sys
from pathlib import Path
from statistics import geometric_mean

from runner import Runner
from tables import gain, header, require, row, shown
from workloads import HARD, MOVED, STANDARD

WORKLOADS = [*STANDARD, *HARD, *MOVED]


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="tests/benchmarks/run-checkers", description=__doc__)
    parser.add_argument("root", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--only", nargs="+", metavar="NAME", choices=WORKLOADS, default=WORKLOADS)
    parser.add_argument(
        "--cutoff",
        type=int,
        default=60,
        metavar="SECONDS",
        help="for each checker (default 60); the proved one gets five times as long "
        "where the kernel has finished",
    )
    return parser.parse_args()


def main() -> int:
    options = arguments()
    runner = Runner(options.root / "build", reuse_peers=False)
    certificate = runner.folder / "certificate.txt"
    by_kernel = [runner.program, "check-certificate", str(certificate)]
    by_proof = [str(options.root / "build-proofs/proved-checker"), str(certificate)]
    ratios: dict[str, float] = {}
    unfinished: dict[str, list[str]] = {"Neither": [], "Only the kernel": []}

    header("workload", "C++ kernel", "proved checker", "ratio", "MB, C++", "MB, proved")
    for name in options.only:
        certify = [runner.program, "certify", "-f", runner.record(name)]
        certificate.write_bytes(subprocess.check_output(certify))
        kernel = runner.process(by_kernel, cutoff=options.cutoff)
        proved = runner.process(by_proof, cutoff=options.cutoff * (5 if kernel.result else 1))
        if kernel.result and proved.result:
            require(kernel.result.splitlines()[1:] == proved.result.splitlines()[1:], name)
            ratios[name] = gain(proved, kernel)
        elif not proved.result:
            unfinished["Only the kernel" if kernel.result else "Neither"].append(name)
        ratio = f"{ratios[name]:.2f}" if name in ratios else ""
        memory = [f"{timing.megabytes:.0f}" for timing in (kernel, proved)]
        row(name, shown(kernel), shown(proved), ratio, *memory)

    if ratios:
        worst = max(ratios, key=lambda name: ratios[name])
        print(f"\nThe ratio is {geometric_mean(ratios.values()):.2f} in geometric mean", end="")
        print(f" over {len(ratios)} workloads, and at worst {ratios[worst]:.2f}, on {worst}.")
    for who, names in unfinished.items():
        print(f"{who} finishes: {', '.join(names) or 'none'}.")
    return int(bool(unfinished["Only the kernel"]))


if __name__ == "__main__":
    sys.exit(main())
