"""`ask_frame` for questions with several inputs. Each measure has its own process, and a new book for each round."""

import json
import os
import resource
import subprocess
import sys
from collections.abc import Callable, Iterator
from hashlib import sha256
from tempfile import TemporaryDirectory
from typing import Any

import rulebook
from benchmarks.measure import Row, faster, in_turn, megabytes, require_same, seconds, sized, within

_TRADES, _INVOICES = sized(1_000_000, token=1_200), sized(100_000, token=1_200)
_ROUNDS = 3
_CHECKED = 200


def _asking(question: str, frame: Any) -> Callable[[], Any]:
    book = rulebook.load()
    return lambda: rulebook.ask_frame(book, question, frame)


def _trades() -> dict[str, float]:
    from benchmarks import trades

    frame, book = trades.timed_trades(_TRADES), rulebook.load()
    sample = rulebook.ask_frame(book, "valid_trade", frame)[:: _TRADES // _CHECKED].to_dict("records")
    memory = megabytes(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
    asked = [
        book.ask("valid_trade", row["contract"], row["as_of"], price=row["price"], quantity=row["quantity"])
        for row in sample
    ]
    got = [[row[name] for name in ("valid", "reasons", "rules", "notes")] for row in sample]
    require_same("valid_trade", got, [[*each.value.values(), each.rules, each.notes] for each in asked])
    sides = [lambda: _asking("valid_trade", frame), lambda: _asking("valid_price", frame)]
    (trade, _), (price, _) = in_turn(sides, _ROUNDS)
    return {"trade": trade, "price": price, "memory": memory}


def _invoices() -> dict[str, Any]:
    from benchmarks import trades

    frame = trades.deliveries(_INVOICES)
    taken, answered = seconds(lambda: _asking("invoice", frame))
    amounts = " ".join(f"{amount:f}" for amount in answered["amount"])
    return {"taken": taken, "amounts": sha256(amounts.encode()).hexdigest()}


def _in_a_process(measure: str, **environment: str) -> dict[str, Any]:
    command = [sys.executable, "-m", __spec__.name, measure]
    return dict(json.loads(subprocess.check_output(command, env=os.environ | environment)))


def rows() -> Iterator[Row]:
    # Release 1.1 runs this module too, and lacks the private modules that this import needs.
    from benchmarks.releases import released_package

    found = _in_a_process("trades")
    work = "ask_frame valid_trade, 1,000,000 rows with timestamps and quantities, beside valid_price"
    yield within(work, found["trade"], found["price"], 5)
    yield Row("its process's memory", f"{found['memory']:.0f} MB", "", "", "under 1 GB", found["memory"] < 1000)
    with TemporaryDirectory() as scratch:
        released = _in_a_process("invoices", PYTHONPATH=str(released_package(scratch)))
    ours = _in_a_process("invoices")
    require_same("invoice", [ours["amounts"]], [released["amounts"]])
    yield faster("ask_frame invoice, 100,000 rows of 40 notes", ours["taken"], released["taken"], 10)


if __name__ == "__main__":
    print(json.dumps({"trades": _trades, "invoices": _invoices}[sys.argv[1]]()))
