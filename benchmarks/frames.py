"""`ask_frame` on a year of trades, beside a pandas join with a ready table of ticks. Each size has its own process."""

import json
import resource
import subprocess
import sys
from collections.abc import Callable, Iterator
from typing import Any

import rulebook
from benchmarks.measure import Row, in_turn, megabytes, require_same, seconds, sized, within

_ROWS = sized(1_000_000, token=1_000)
_LIBRARIES = ("pandas", "Polars")


def _measure(library: str, rows: int) -> dict[str, float]:
    from benchmarks import trades

    table, ours = trades.ticks(), (theirs := trades.trades(rows))
    if library == "Polars":
        import polars as pl

        ours = pl.from_pandas(theirs)

    def asking(book: rulebook.Book) -> Callable[[], Any]:
        return lambda: rulebook.ask_frame(book, "valid_price", ours)

    rulebook.ask_frame(rulebook.load(), "valid_price", ours[:1])
    first, answered = seconds(lambda: asking(rulebook.load()))
    figures = {"first": first, "memory": megabytes(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)}
    sample = answered[:: rows // 1000]
    _check(sample.to_dicts() if library == "Polars" else sample.to_dict("records"))
    del answered, sample
    if rows > _ROWS:
        return figures
    used = rulebook.load()
    asking(used)()
    sides = [lambda: asking(rulebook.load()), lambda: asking(used), lambda: lambda: trades.joined(theirs, table)]
    return figures | dict(zip(("first", "again", "join"), (taken for taken, _ in in_turn(sides, 5)), strict=True))


def _check(sample: list[dict[str, Any]]) -> None:
    book = rulebook.load()
    asked = [book.ask("valid_price", row["contract"], row["as_of"], price=row["price"]) for row in sample]
    got = [[row[name] for name in ("valid", "reason", "rules", "notes")] for row in sample]
    require_same("ask_frame", got, [[*each.value.values(), each.rules, each.notes] for each in asked])


def _in_a_process(library: str, rows: int) -> dict[str, float]:
    command = [sys.executable, "-m", __spec__.name, library, str(rows)]
    return dict(json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout))


def rows() -> Iterator[Row]:
    for library in _LIBRARIES:
        found, large = _in_a_process(library, _ROWS), _in_a_process(library, 10 * _ROWS)
        yield within(f"ask_frame valid_price, {library}, 1,000,000 rows, new book", found["first"], found["join"], 10)
        yield within("the same, with a book that has been used", found["again"], found["join"], 20)
        yield Row("its process's memory", f"{found['memory']:.0f} MB", "", "", "under 1 GB", found["memory"] < 1000)
        yield within("10,000,000 rows, beside 1,000,000", large["first"], found["first"], 10)


if __name__ == "__main__":
    print(json.dumps(_measure(sys.argv[1], int(sys.argv[2]))))
