"""Timing, and the row that each comparison gives."""

import gc
import os
import statistics
import sys
import time
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeVar

ROUNDS = 7
# A token run shows that each benchmark works and that its sides agree. It is too small to measure anything.
SIZE = os.environ.get("BENCH_SIZE", "full")
IS_TOKEN = SIZE == "token"

T = TypeVar("T")

# Prepares a round, untimed, and gives the work to time.
Setup = Callable[[], Callable[[], Any]]


class Row(NamedTuple):
    work: str
    ours: str
    theirs: str
    ratio: str
    target: str
    met: bool | None


def sized(full: T, token: T) -> T:
    return token if IS_TOKEN else full


def seconds(setup: Setup) -> tuple[float, Any]:
    work = setup()
    gc.collect()
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def in_turn(setups: Sequence[Setup], rounds: int = ROUNDS) -> list[tuple[float, Any]]:
    """The median time and the last result of each. They take turns, so that a busy spell slows all alike."""
    times: list[list[float]] = [[] for _ in setups]
    results: list[Any] = [None] * len(setups)
    for _ in range(sized(rounds, token=1)):
        for side, setup in enumerate(setups):
            taken, results[side] = seconds(setup)
            times[side].append(taken)
    return list(zip(map(statistics.median, times), results, strict=True))


def require_same(what: str, ours: Sequence[Any], theirs: Sequence[Any]) -> None:
    differing = [pair for pair in zip(ours, theirs, strict=True) if pair[0] != pair[1]]
    if differing or not ours:
        raise SystemExit(f"{what}: {len(differing)} of {len(ours)} answers differ, such as {differing[:1]}")


def megabytes(peak: float) -> float:
    """From `ru_maxrss`."""
    return peak / (1e6 if sys.platform == "darwin" else 1e3)


def duration(taken: float) -> str:
    if taken < 1e-3:
        return f"{taken * 1e6:.{2 if taken < 1e-5 else 1}f} us"
    return f"{taken * 1e3:.0f} ms" if taken < 1 else f"{taken:.2f} s"


def within(work: str, ours: float, theirs: float, target: float | None) -> Row:
    ratio = ours / theirs
    goal, met = (f"within {target:g}x", ratio <= target) if target else ("", None)
    return Row(work, duration(ours), duration(theirs), f"{ratio:.2f}x", goal, met)


def faster(work: str, ours: float, theirs: float, target: float | None) -> Row:
    ratio = theirs / ours
    goal, met = (f"{target:g}x faster", ratio >= target) if target else ("", None)
    words = f"{ratio:.1f}x faster" if ratio >= 1 else f"{1 / ratio:.1f}x slower"
    return Row(work, duration(ours), duration(theirs), words, goal, met)
