"""Timings as rows of Markdown tables."""

from runner import Timing

FLOOR = 0.01  # shorter times count as this in ratios


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))


def shown(timing: Timing) -> str:
    return f"> {timing.seconds:.0f}" if timing.result is None else f"{timing.seconds:.3g}"


def gain(theirs: Timing, ours: Timing, floor: float = FLOOR) -> float:
    return max(theirs.seconds, floor) / max(ours.seconds, floor)


def require(holds: bool, name: str) -> None:
    if not holds:
        raise SystemExit(f"{name}: the answers disagree")
