"""Option ticks, beside a zen-engine decision table for Rule 460A01.C."""

import json
import random
from collections.abc import Callable, Iterator
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

import zen

import rulebook
from benchmarks.measure import Row, faster, in_turn, require_same, sized, within

_QUESTIONS = sized(8_000, token=400)
_MONTH_CODES = "FGHJKMNQUVXZ"
_COLUMNS = ("family", "cycle", "quarters_out", "expires_next", "premium")
_TABLE = (
    ('"standard"', '"quarterly"', "0", "true", "", "0.0025", "C.1"),
    ('"standard"', '"quarterly"', "0", "", "<= 0.05", "0.0025", "C.1"),
    ('"standard"', '"quarterly"', "0", "", "", "0.005", "C.1"),
    ('"standard"', '"quarterly"', "1", "", "<= 0.05", "0.0025", "C.2"),
    ('"standard"', '"quarterly"', "1", "", "", "0.005", "C.2"),
    ('"standard"', '"serial"', "", "", "<= 0.05", "0.0025", "C.2"),
    ('"standard"', '"serial"', "", "", "", "0.005", "C.2"),
    ('"three_month"', "", "", "", "<= 0.05", "0.0025", "C.2"),
    ('"three_month"', "", "", "", "", "0.005", "C.2"),
    ("", "", "", "", "", "0.005", "C.3"),
)
_FAMILIES = {"SR3": "standard", "TS2": "three_month", "S0": "other", "S2": "other"}


def _decision() -> Any:
    keys = (*_COLUMNS, "size", "rule")
    content = {
        "hitPolicy": "first",
        "inputs": [{"id": name, "name": name, "field": name} for name in _COLUMNS],
        "outputs": [{"id": name, "name": name, "field": name} for name in ("size", "rule")],
        "rules": [
            {"_id": str(number), **dict(zip(keys, (*row[:-1], f'"460A01.{row[-1]}"'), strict=True))}
            for number, row in enumerate(_TABLE)
        ],
    }
    nodes = [
        {"id": "in", "type": "inputNode", "name": "in"},
        {"id": "table", "type": "decisionTableNode", "name": "table", "content": content},
        {"id": "out", "type": "outputNode", "name": "out"},
    ]
    edges = [{"id": "a", "sourceId": "in", "targetId": "table"}, {"id": "b", "sourceId": "table", "targetId": "out"}]
    return zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))


def _nearest_month(day: date) -> int:
    """Counted from year 0. Good Friday moved one expiry in these years, in April 2022."""
    wednesday = next(each for n in range(15, 22) if (each := day.replace(day=n)).weekday() == 2)
    expiry = wednesday - timedelta(6 if wednesday == date(2022, 4, 20) else 5)
    return day.year * 12 + day.month - 1 + (day > expiry)


def option_trades(seed: int, days: int) -> Iterator[tuple[str, str, dict[str, Any]]]:
    """Endless options that trade on dates from 2022: symbol, date, and the facts that the table needs."""
    rng = random.Random(seed)
    while True:
        day = date(2022, 1, 3) + timedelta(rng.randrange(days))
        nearest, code = _nearest_month(day), rng.choice(["SR3", "SR3", "SR3", *_FAMILIES])
        month = nearest + rng.randrange(9)
        strike = rng.choice("CP") + str(9500 + 25 * rng.randrange(8))
        facts = {
            "family": _FAMILIES[code],
            "cycle": "quarterly" if month % 3 == 2 else "serial",
            "quarters_out": month // 3 - nearest // 3,
            "expires_next": month == nearest,
        }
        yield f"{code}{_MONTH_CODES[month % 12]}{month // 12 % 100} {strike}", day.isoformat(), facts


def _prepared() -> Row:
    """A second quarterly option, whose tick turns on its premium."""
    rng = random.Random(4)
    premiums = [f"{rng.uniform(0.001, 0.2):.7f}" for _ in range(5 * _QUESTIONS)]
    exact = list(map(Decimal, premiums))
    contexts = [{"paragraph": 2, "expires_next": False, "premium": float(each)} for each in premiums]
    expression = zen.compile_expression("expires_next or (paragraph < 3 and premium <= 0.05) ? 0.0025 : 0.005")

    def ours() -> Callable[[], Any]:
        tick = rulebook.load().prepare("tick", "SR3M22 C9700", as_of="2022-01-10")
        tick(premium=Decimal(1))
        return lambda: [tick(premium=premium).value["size"] for premium in exact]

    (taken, sizes), (peer, theirs) = in_turn([ours, lambda: lambda: [expression.evaluate(each) for each in contexts]])
    require_same("prepare", sizes, [Decimal(str(each)) for each in theirs])
    return within("prepared tick, fresh premiums", taken / len(exact), peer / len(exact), 1)


def rows() -> Iterator[Row]:
    yield _prepared()
    rng, trades, decision = random.Random(1), option_trades(1, days=250), _decision()
    asked = list(
        {
            (symbol, day): (symbol, day, facts) for symbol, day, facts in (next(trades) for _ in range(_QUESTIONS))
        }.values()
    )
    first, second = ([f"{rng.uniform(0.001, 0.2):.7f}" for _ in asked] for _ in range(2))

    def ours(warm: Callable[[rulebook.Book], Any]) -> Callable[[], Any]:
        book = rulebook.load()
        warm(book)
        return lambda: ask_all(book, second)

    def ask_all(book: rulebook.Book, premiums: list[str]) -> list[tuple[Decimal, str]]:
        answers = (book.ask("tick", s, as_of=day, premium=p) for (s, day, _), p in zip(asked, premiums, strict=True))
        return [(answer.value["size"], answer.rules[0]) for answer in answers]

    def name_symbols(book: rulebook.Book) -> None:
        for symbol in {symbol for symbol, _, _ in asked}:
            book.ask("tick", symbol, as_of="2021-12-01", premium="1")

    def compile_only(book: rulebook.Book) -> None:
        for symbol in ("SR3H21 C9000", "SR3F21 C9000", "SR3M21 C9000", "S0H21"):
            book.ask("tick", symbol, as_of="2021-01-04", premium="1")

    contexts = [facts | {"premium": float(premium)} for (_, _, facts), premium in zip(asked, second, strict=True)]
    cold, dates, again, peer = in_turn(
        [
            lambda: ours(compile_only),
            lambda: ours(name_symbols),
            lambda: ours(lambda book: ask_all(book, first)),
            lambda: lambda: [decision.evaluate(context)["result"] for context in contexts],
        ],
        rounds=5,
    )
    theirs = [(Decimal(str(result["size"])), result["rule"]) for result in peer[1]]
    symbols = len({symbol for symbol, _, _ in asked})
    for label, (taken, answers) in (
        (f"tick, first time: {len(asked):,} new questions on {symbols:,} new symbols", cold),
        ("tick, first time: known symbols, new dates and premiums", dates),
        ("tick, repeated symbols and dates, fresh premiums", again),
    ):
        require_same(label, answers, theirs)
        yield faster(label, taken / len(asked), peer[0] / len(asked), 10)
