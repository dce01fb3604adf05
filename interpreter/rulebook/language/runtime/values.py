"""This module defines the values that Python doesn't have already, and shows any value as text."""

from collections.abc import Sequence
from datetime import date, datetime, time
from decimal import ROUND_HALF_EVEN, Context, Decimal, DivisionByZero, InvalidOperation, Overflow, Underflow
from enum import IntEnum
from typing import Any

from rulebook.errors import RulebookError

# Sums and products of prices are exact. Only a quotient that never ends, or a long product, is cut, at 50 digits.
ARITHMETIC = Context(
    prec=50,
    rounding=ROUND_HALF_EVEN,
    Emin=-200,
    Emax=200,
    capitals=1,
    clamp=0,
    flags=[],
    traps=[DivisionByZero, InvalidOperation, Overflow, Underflow],
)
# A record, or the inputs of a question, holds values by name. Each is of the type that a rulebook declares for it.
Record = dict[str, Any]
TIE_RULES = ("ties_up", "ties_down", "ties_away", "ties_even")
_SHOWN_ITEMS = 8


class Weekday(IntEnum):
    monday = 0
    tuesday = 1
    wednesday = 2
    thursday = 3
    friday = 4
    saturday = 5
    sunday = 6


class Month(int):
    """A calendar month is held as the count of months since January of year 0."""

    __slots__ = ()

    @staticmethod
    def of(year: int, number: int) -> "Month":
        if not 1 <= number <= 12:
            raise ValueError(f"there is no month number {number}")
        return Month(year * 12 + number - 1)

    @property
    def year(self) -> int:
        return self // 12

    @property
    def number(self) -> int:
        return self % 12 + 1

    def __str__(self) -> str:
        return f"{self.year:04}-{self.number:02}"

    __repr__ = __str__


class Contract:
    """A contract is a product, a series of it, one option, or a spread.

    Its symbol is unique. A spread's month is that of its nearest leg.
    """

    __slots__ = ("chapter", "day", "legs", "month", "product", "right", "series", "strike", "symbol")

    def __init__(
        self,
        chapter: str,
        product: str,
        month: Month | None,
        series: str,
        symbol: str,
        right: str | None = None,
        strike: Decimal | None = None,
        day: date | None = None,
        legs: Sequence[Record] = (),
    ) -> None:
        self.chapter = chapter
        self.product = product
        self.month = month
        self.series = series
        self.symbol = symbol
        self.right = right
        self.strike = strike
        self.day = day
        # Each leg has a `contract` and a `ratio`.
        self.legs = legs

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Contract) and self.symbol == other.symbol

    def __hash__(self) -> int:
        return hash(self.symbol)

    def __str__(self) -> str:
        return self.symbol

    __repr__ = __str__


class Table(dict[Any, Any]):
    """A table is supplied by the caller, and keeps its keys in order. Reading a key that it lacks is an error."""

    __slots__ = ("name", "ordered", "origin", "reading")

    def __init__(self, name: str, rows: dict[Any, Any], origin: str = "", reading: Any = None) -> None:
        super().__init__(rows)
        self.name = name
        self.origin = origin
        # The code that read the table records here what it was read from, and how.
        self.reading = reading
        self.ordered = sorted(rows, key=_contract_order if isinstance(next(iter(rows), 0), Contract) else lambda k: k)

    def __missing__(self, key: Any) -> Any:
        origin = f" ({self.origin})" if self.origin else ""
        held = f"It runs from {show(self.ordered[0])} to {show(self.ordered[-1])}." if self else "It is empty."
        raise RulebookError("missing_input", f"The input '{self.name}'{origin} has no value for {show(key)}. {held}")

    def _refuse_change(self, *arguments: Any, **keywords: Any) -> Any:
        raise TypeError("A table that has been read can't be changed. Copy it with dict(table).")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse_change

    def __reduce__(self) -> tuple[Any, ...]:
        return Table, (self.name, dict(self), self.origin, self.reading)


def _contract_order(contract: Contract) -> tuple[int, date, str]:
    return contract.month or 0, contract.day or date.min, contract.symbol


def plain(number: Decimal) -> str:
    """Write a number with no exponent and no negative zero."""
    text = str(number)
    if number and "E" not in text and "e" not in text:
        return text
    return format(number if number else number.copy_abs(), "f")


def trimmed(number: Decimal | int, places: int) -> Decimal:
    """Return the same number, shown to at least so many places and with no trailing zero past them."""
    whole, _, fraction = plain(Decimal(number)).partition(".")
    fraction = fraction.rstrip("0").ljust(places, "0")
    return Decimal(f"{whole}.{fraction}" if fraction else whole)


def show(value: Any) -> str:
    """Return a value as a person reads it in a message or a trace. Long lists are cut."""
    if type(value) is Decimal:
        return plain(value)
    match value:
        case None:
            return "none"
        case bool():
            return "true" if value else "false"
        case Weekday():
            return value.name
        case datetime() | date():
            return value.isoformat()
        case time():
            return value.isoformat("seconds" if value.second else "minutes")
        case Table():
            return f"a table of {len(value)} rows"
        case dict():
            return "{" + ", ".join(f"{name}: {_show_inside(item)}" for name, item in value.items()) + "}"
        case list() if len(value) > _SHOWN_ITEMS:
            return f"{', '.join(map(_show_inside, value[:3]))}, ... {_show_inside(value[-1])} ({len(value)} in all)"
        case list():
            return ", ".join(map(_show_inside, value)) or "nothing"
    return str(value)


def _show_inside(value: Any) -> str:
    if isinstance(value, list):
        return f"a list of {len(value)}"
    if isinstance(value, dict) and any(isinstance(item, dict) for item in value.values()):
        return f"a record of {len(value)} fields"
    return show(value)
