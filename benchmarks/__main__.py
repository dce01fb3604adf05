"""Runs the named groups, or all of them, and prints one table. With BENCH_SIZE=token it only checks them."""

import compileall
import platform
import sys
from importlib import import_module

from benchmarks.measure import IS_TOKEN, SIZE
from rulebook.resources import PACKAGE

GROUPS = ("ticks", "futures", "processes", "batches", "frames", "questions", "service", "diffs", "editor")


def _print_table(groups: list[str]) -> None:
    print(f"Python {platform.python_version()} on {platform.machine()}\n")
    print("| Work | rulebook | Peer | Ratio | Target | Met |\n|---|---|---|---|---|---|")
    for group in groups:
        for row in import_module(f"benchmarks.{group}").rows():
            print(f"| {' | '.join(row[:-1])} | {'' if row.met is None else 'yes' if row.met else 'no'} |", flush=True)


def _check(groups: list[str]) -> None:
    print("This is a token run, which measures nothing.", flush=True)
    for group in groups:
        # A group stops the run if its answers differ.
        if not list(import_module(f"benchmarks.{group}").rows()):
            sys.exit(f"The group '{group}' compared nothing.")
        print(f"{group}: ran, and the answers agree", flush=True)


if SIZE not in ("full", "token"):
    sys.exit(f"BENCH_SIZE is 'full' or 'token', not '{SIZE}'.")
if unknown := [name for name in sys.argv[1:] if name not in GROUPS]:
    sys.exit(f"There is no group '{unknown[0]}'. The groups are: {', '.join(GROUPS)}.")
# An installed package has its bytecode, as the peers do. A checkout may not.
compileall.compile_dir(PACKAGE, quiet=1)
chosen = sys.argv[1:] or list(GROUPS)
if IS_TOKEN:
    _check(chosen)
else:
    _print_table(chosen)
