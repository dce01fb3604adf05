"""Runs the named groups, or all of them, and prints one table."""

import compileall
import platform
import sys
from importlib import import_module

from rulebook.resources import PACKAGE

GROUPS = ("ticks", "futures", "processes", "batches", "frames", "service", "diffs")

if unknown := [name for name in sys.argv[1:] if name not in GROUPS]:
    sys.exit(f"There is no group '{unknown[0]}'. The groups are: {', '.join(GROUPS)}.")
# An installed package has its bytecode, as the peers do. A checkout may not.
compileall.compile_dir(PACKAGE, quiet=1)
print(f"Python {platform.python_version()} on {platform.machine()}\n")
print("| Work | rulebook | Peer | Ratio | Target | Met |\n|---|---|---|---|---|---|")
for group in sys.argv[1:] or GROUPS:
    for row in import_module(f"benchmarks.{group}").rows():
        print(f"| {' | '.join(row[:-1])} | {'' if row.met is None else 'yes' if row.met else 'no'} |", flush=True)
