"""Each reader turns a text into a single value, or raises ValueError with advice on what to write."""

import re
from collections.abc import Callable
from datetime import date, time
from decimal import Decimal, InvalidOperation
from typing import Any
from zoneinfo import ZoneInfo

from rulebook import limits
from rulebook.language.runtime.values import ARITHMETIC, Month, Weekday

_NUMBER = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,4})?")
_FRACTION = re.compile(r"([+-]?[0-9]{1,9}) ?/ ?([1-9][0-9]{0,8})")
_DATE = re.compile(r"([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})")
_MONTH = re.compile(r"([0-9]{4})-([0-9]{2})")
_TIME = re.compile(r"([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}))?")
_ZONE = re.compile(r"[A-Za-z][A-Za-z0-9_+-]*(/[A-Za-z0-9_+-]+){0,2}")
_BOOLEANS = {"true": True, "yes": True, "false": False, "no": False}


class TooLong(ValueError):
    """A number has more digits than the limit allows."""


def read_number(text: str) -> Decimal:
    if (number := plain_number(text)) is not None:
        return number
    if _NUMBER.fullmatch(text):
        return within_limit(Decimal(text))
    if fraction := _FRACTION.fullmatch(text):
        return ARITHMETIC.divide(int(fraction[1]), int(fraction[2]))
    raise ValueError("Write a number such as 0.25, with a point for decimals and no thousands separator.")


def plain_number(value: Any) -> Decimal | None:
    """Return the number, if the value is only digits, a point and a minus. This is much quicker than a pattern."""
    if type(value) is str and len(value) <= limits.NUMBER_DIGITS and not value.strip("0123456789.-"):
        try:
            return ARITHMETIC.create_decimal(value)
        except InvalidOperation:
            pass
    return None


def within_limit(number: Decimal) -> Decimal:
    """Return the number, without the zeros that pad its decimal places if they take it past the limit."""
    sign, digits, exponent = number.as_tuple()
    if not isinstance(exponent, int):
        raise ValueError("Give a finite number.")
    if _fits(len(digits), exponent):
        return number
    if not number and exponent < 0:
        return Decimal(0)
    length = len(digits)
    while exponent < 0 and digits[length - 1] == 0:
        length, exponent = length - 1, exponent + 1
    if not _fits(length, exponent):
        raise TooLong(f"A number may have at most {limits.NUMBER_DIGITS} digits.")
    return Decimal((sign, digits[:length], exponent))


def _fits(length: int, exponent: int) -> bool:
    return max(length, length + exponent, -exponent) <= limits.NUMBER_DIGITS


def read_integer(text: str) -> int:
    if _NUMBER.fullmatch(text) and (number := read_number(text)) == int(number):
        return int(number)
    raise ValueError("Write a whole number such as 25.")


def read_boolean(text: str) -> bool:
    if text.lower() not in _BOOLEANS:
        raise ValueError("Write true or false.")
    return _BOOLEANS[text.lower()]


def read_date(text: str) -> date:
    if not (found := _DATE.fullmatch(text)):
        raise ValueError("Write a date as year-month-day, such as 2024-03-20.")
    try:
        return date(int(found[1]), int(found[2]), int(found[3]))
    except ValueError:
        raise ValueError("The calendar has no such day.") from None


def read_month(text: str) -> Month:
    if not (found := _MONTH.fullmatch(text)) or not 1 <= int(found[2]) <= 12:
        raise ValueError("Write a month as year-month, such as 2024-03. To subtract, put spaces around the sign.")
    return Month.of(int(found[1]), int(found[2]))


def read_time(text: str) -> time:
    found = _TIME.fullmatch(text)
    if not found or int(found[1]) > 23 or int(found[2]) > 59 or int(found[3] or 0) > 59:
        raise ValueError("Write a time of day from 00:00 to 23:59. For 4:00 pm, write 16:00.")
    return time(int(found[1]), int(found[2]), int(found[3] or 0))


def read_weekday(text: str) -> Weekday:
    if text.lower() not in Weekday.__members__:
        raise ValueError("Write a day of the week, such as friday.")
    return Weekday[text.lower()]


def read_zone(text: str) -> ZoneInfo:
    try:
        if _ZONE.fullmatch(text):
            return ZoneInfo(text)
    except (KeyError, OSError, ValueError, ImportError):
        pass
    raise ValueError("Write a time zone by its IANA name, such as Asia/Tokyo.")


READERS: dict[str, Callable[[str], Any]] = {
    "boolean": read_boolean,
    "date": read_date,
    "integer": read_integer,
    "month": read_month,
    "number": read_number,
    "text": str,
    "tie_rule": str,
    "time": read_time,
    "weekday": read_weekday,
    "zone": read_zone,
}
