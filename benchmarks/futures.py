"""Expiry and final settlement of SR3, beside QuantLib."""

import random
from collections.abc import Callable, Iterator
from datetime import date
from decimal import Decimal
from typing import Any

import QuantLib as ql

import rulebook
from benchmarks.measure import Row, in_turn, require_same, within

_MONTH_CODES = "FGHJKMNQUVXZ"
_AS_OF, _AFTER_THE_FIXINGS = "2026-01-05", "2041-01-02"

Months = list[tuple[int, int]]


def _symbol(year: int, month: int) -> str:
    return f"SR3{_MONTH_CODES[month - 1]}{year % 100}"


def _imm_date(year: int, month: int) -> Any:
    return ql.IMM.nextDate(ql.Date(1, (month - 1) % 12 + 1, year + (month - 1) // 12), False)


def _compare(
    work: str, months: Months, ask: Callable[[rulebook.Book], Callable[[str], Any]], peer: Any, target: float
) -> Iterator[tuple[Row, Any, Any]]:
    """`ask` takes a new book and gives the question. Its first use is untimed, and compiles the rules."""
    symbols = [_symbol(*each) for each in months]

    def ours(warm: list[str]) -> Callable[[], Any]:
        question = ask(rulebook.load())
        for symbol in warm:
            question(symbol)
        return lambda: [question(symbol) for symbol in symbols]

    first, again, (taken, theirs) = in_turn(
        [lambda: ours(["SR3H19"]), lambda: ours(symbols), lambda: lambda: [peer(*each) for each in months]]
    )
    for label, (ours_taken, answers) in ((f"{work}, first time", first), (f"{work}, repeated", again)):
        yield within(label, ours_taken / len(months), taken / len(months), target), answers, theirs


def _expiries() -> Iterator[Row]:
    # Only Juneteenth can fall on the Tuesday before a third Wednesday, and both calendars keep it.
    calendar = ql.UnitedStates(ql.UnitedStates.GovernmentBond)

    def ask(book: rulebook.Book) -> Callable[[str], Any]:
        def question(symbol: str) -> tuple[date, list[str]]:
            answer = book.ask("expiry", symbol, as_of=_AS_OF)
            return answer.value["date"], answer.rules

        return question

    def peer(year: int, month: int) -> Any:
        return calendar.advance(_imm_date(year, month + 3), -1, ql.Days)

    months = [(year, month) for year in range(2020, 2060) for month in range(1, 13)]
    for row, answers, theirs in _compare("expiry", months, ask, peer, 5):
        require_same(row.work, [day for day, _ in answers], [day.to_date() for day in theirs])
        yield row


def _settlements() -> Iterator[Row]:
    index, rng, rate, fixings = ql.Sofr(), random.Random(1), 300, {}
    ql.Settings.instance().evaluationDate = ql.Date(1, 1, 2041)
    for day in index.fixingCalendar().businessDayList(ql.Date(1, 1, 2019), ql.Date(31, 12, 2040)):
        rate = max(1, rate + rng.randint(-3, 3))
        fixings[day.to_date()] = Decimal(rate) / 100
        index.addFixing(day, rate / 10_000)

    def ask(book: rulebook.Book) -> Callable[[str], Any]:
        table = book.table("fixings", fixings)

        def question(symbol: str) -> tuple[Decimal, list[str]]:
            answer = book.ask("settlement", symbol, as_of=_AFTER_THE_FIXINGS, fixings=table)
            return answer.value["price"], answer.rules

        return question

    def peer(year: int, month: int) -> Any:
        start, end = _imm_date(year, month), _imm_date(year, month + 3)
        return ql.OvernightIndexedCoupon(end, 1.0, start, end, index).rate()

    # QuantLib moves a period that starts or ends on a holiday, and the rule doesn't.
    is_open = index.fixingCalendar().isBusinessDay
    months = [(year, month) for year in range(2020, 2040) for month in range(1, 13)]
    months = [(y, m) for y, m in months if is_open(_imm_date(y, m)) and is_open(_imm_date(y, m + 3))]
    for row, answers, theirs in _compare("SR3 settlement", months, ask, peer, 8):
        require_same(row.work, [price for price, _ in answers], [100 - round(Decimal(r) * 100, 4) for r in theirs])
        yield row


def rows() -> Iterator[Row]:
    yield from _expiries()
    yield from _settlements()
