"""This module writes a figure for a sentence, with its unit and in its product's notation."""

from datetime import datetime
from decimal import Decimal
from fractions import Fraction

from rulebook.language.runtime.values import Month, Weekday, show, trimmed
from rulebook.loading.output.shapes import Notation, Unit

_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth")
_PARTS = {Fraction(1, 2): "half", Fraction(1, 4): "a quarter", Fraction(1, 8): "an eighth"}


def in_series(texts: list[str]) -> str:
    if len(texts) < 2:
        return "".join(texts) or "none"
    return f"{', '.join(texts[:-1])} and {texts[-1]}"


def plainly(value: object) -> str:
    """Write a number with its thousands grouped, a list as a series, and anything else as an answer does."""
    if isinstance(value, list):
        return in_series([plainly(each) for each in value])
    if isinstance(value, Weekday):
        return show(value).capitalize()
    if isinstance(value, datetime):
        return f"{show(value.time())} on {value.date()}"
    # Month and bool are subclasses of int, but a reader doesn't take them for numbers.
    if isinstance(value, Decimal | int) and not isinstance(value, bool | Month):
        return f"{Decimal(value):,f}"
    return show(value)


def in_unit(value: Decimal, unit: Unit) -> str:
    """Write an amount with its unit. A whole amount has no decimal places, as in a filing."""
    places = 0 if value == value.to_integral_value() else unit["places"] or 0
    sign = "-" if value < 0 else ""
    return f"{sign}{unit['prefix']}{trimmed(abs(value), places):,f}{unit['suffix']}"


def counted(value: Decimal, noun: str) -> str:
    return f"{plainly(value)} {noun}" if abs(value) == 1 else f"{plainly(value)} {noun}s"


def ordinal(number: int) -> str:
    return _ORDINALS[number - 1] if 1 <= number <= len(_ORDINALS) else _numbered(number)


def _numbered(number: int) -> str:
    is_teen = number % 100 // 10 == 1
    ending = "th" if is_teen else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"{number}{ending}"


def as_step(value: Decimal, notation: Notation | None) -> str:
    """Write a step as its traders say it, such as "half of a 32nd", or else as a decimal."""
    if notation is None or not 0 < value < 1:
        return plainly(value)
    part = _numbered(int(notation["denominator"]))
    one_part = f"an {part}" if part.startswith(("8", "11", "18")) else f"a {part}"
    parts = Fraction(value) * int(notation["denominator"])
    if parts == 1:
        return one_part
    if parts in _PARTS:
        return f"{_PARTS[parts]} of {one_part}"
    return f"{parts}/{part}s" if parts.denominator == 1 else plainly(value)
