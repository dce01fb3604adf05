"""`batch valid_price` on a million rows, beside reading and writing them with the csv module."""

import csv
import random
import subprocess
import sys
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

import rulebook
from benchmarks.measure import Row, megabytes, require_same, sized, within
from benchmarks.processes import RULEBOOK
from benchmarks.ticks import option_trades
from benchmarks.trades import trades

_ROWS = sized(1_000_000, token=2_000)
_CHECK_EVERY = sized(997, token=7)
_COPY = "import csv, sys; csv.writer(open(sys.argv[2], 'w', newline='')).writerows(csv.reader(open(sys.argv[1])))"
# A child's peak memory starts from its parent's, so a small process stands between.
_WATCH = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def _write_options(days: int, price: Callable[[random.Random, str], str], path: Path, rows: int) -> None:
    rng = random.Random(2)
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["trade", "contract", "as_of", "price", "quantity"])
        for number, (symbol, day, _) in enumerate(islice(option_trades(2, days), rows)):
            writer.writerow([number, symbol, day, price(rng, symbol), rng.randint(1, 500)])


def _write_year(path: Path, rows: int) -> None:
    trades(rows).to_csv(path, index=False)


def _any_number(rng: random.Random, symbol: str) -> str:
    return f"{rng.uniform(0.001, 0.5):.7f}"


def _near_its_level(rng: random.Random, symbol: str) -> str:
    return f"{(11 + zlib.crc32(symbol.encode()) % 150 + rng.randint(-10, 10)) * 0.0025:.4f}"


def _run(*command: str | Path) -> tuple[float, float]:
    """Seconds taken, and the most memory held, in MB."""
    done = subprocess.run([sys.executable, "-S", "-c", _WATCH, *command], capture_output=True, text=True, check=True)
    taken, memory = map(float, done.stdout.split())
    return taken, megabytes(memory)


def _check_sample(answered: Path) -> None:
    with answered.open(newline="") as file:
        sample = list(islice(csv.DictReader(file), 0, None, _CHECK_EVERY))
    book = rulebook.load()
    asked = [book.ask("valid_price", row["contract"], row["as_of"], price=row["price"]) for row in sample]
    require_same("batch", [row["valid"] == "true" for row in sample], [each.value["valid"] for each in asked])


def rows() -> Iterator[Row]:
    files = {
        "one day, each option within 10 ticks of its own level": partial(_write_options, 1, _near_its_level),
        "a year of trades, no row repeated": _write_year,
        "a year of options at any 7 digits, so that hardly a price repeats": partial(_write_options, 250, _any_number),
    }
    with TemporaryDirectory() as scratch:
        source, out = Path(scratch, "trades.csv"), Path(scratch, "out.csv")
        batch = (*RULEBOOK, "batch", "valid_price", source, "-o", out)
        # Fills the cache of the checked rules.
        rulebook.load()
        for label, write in files.items():
            write(source, _ROWS // 10)
            _, small = _run(*batch)
            write(source, _ROWS)
            before, _ = _run(sys.executable, "-c", _COPY, source, out)
            taken, memory = _run(*batch)
            _check_sample(out)
            after, _ = _run(sys.executable, "-c", _COPY, source, out)
            yield within(f"batch valid_price, 1,000,000 rows: {label}", taken, (before + after) / 2, 4)
            ratio, met = memory / small, memory < 200 and memory / small < 1.25
            work = "its memory, beside that for 100,000 rows"
            yield Row(work, f"{memory:.0f} MB", f"{small:.0f} MB", f"{ratio:.2f}x", "under 200 MB, flat", met)
