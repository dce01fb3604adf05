"""This module converts a caller's single values, given as text or as native Python, to the language's values.

Each reader raises ValueError with advice. Whoever calls it knows which input the value was for.
"""

import operator
import re
from collections.abc import Callable, Sequence
from datetime import UTC, date, datetime, time, tzinfo
from decimal import Context, Decimal
from typing import Any

from rulebook import limits
from rulebook.errors import suggest
from rulebook.language.runtime import literals
from rulebook.language.runtime.values import Month, trimmed
from rulebook.loading.output.shapes import NO_UNIT, Spec, bounds_of
from rulebook.query.arguments.fractions import FractionReader
from rulebook.query.arguments.moments import read_timestamp
from rulebook.query.arguments.ranges import Bounds

ScalarReader = Callable[[Any], Any]
_MIDNIGHT = time()
_AT_MIDNIGHT = re.compile(r"T00:00:00(Z|[+-][0-9]{2}:[0-9]{2})?$")
_FLOAT_DIGITS = Context(prec=15)
LONGEST_CLEAN_TEXT = 16
PLAIN_CHARACTERS = "0123456789.-"


class StandsFor(Exception):
    """The value is a word that stands for other inputs."""

    def __init__(self, name: str, inputs: dict[str, str]) -> None:
        super().__init__(name)
        self.name = name
        self.inputs = inputs


def number(value: Any) -> Decimal:
    if isinstance(value, str):
        return _from_text(value.strip())
    if isinstance(value, Decimal):
        return literals.within_limit(value)
    if isinstance(value, float):
        return literals.within_limit(_without_noise(Decimal(float.__repr__(value))))
    if hasattr(value, "__index__") and not isinstance(value, bool) and getattr(value, "ndim", 0) == 0:
        whole = operator.index(value)
        return literals.within_limit(Decimal(whole if whole.bit_length() < 200 else 10**limits.NUMBER_DIGITS))
    return _from_text(str(value))


def _from_text(written: str) -> Decimal:
    exact = literals.read_number(written)
    if len(written) <= LONGEST_CLEAN_TEXT or "." not in written:
        return exact
    # A number that has lost its padding was not printed from a float, whatever digits are left.
    return _without_noise(exact) if exact.same_quantum(Decimal(written)) else exact


def _without_noise(exact: Decimal) -> Decimal:
    """A binary float is good for 15 digits, and prints 16 or 17 where arithmetic has left it beside its decimal."""
    is_noisy = len(exact.as_tuple().digits) in (16, 17)
    return trimmed(_FLOAT_DIGITS.plus(exact), 0) if is_noisy else exact


def integer(value: Any) -> int:
    try:
        exact = number(value)
    except literals.TooLong:
        raise
    except ValueError:
        exact = None
    if exact is None or exact != int(exact):
        raise ValueError("Write a whole number such as 25.")
    return int(exact)


def day(value: Any) -> date:
    if isinstance(value, str):
        return literals.read_date(_AT_MIDNIGHT.sub("", value.strip()))
    if isinstance(value, datetime):
        if value != value or value.time() != _MIDNIGHT:
            raise ValueError("Give a date with no time of day.")
        return value.date()
    return value if type(value) is date else literals.read_date(str(value))


def month(value: Any) -> Month:
    return value if isinstance(value, Month) else literals.read_month(str(value).strip())


def instant(value: Any, zone: tzinfo) -> datetime:
    text = value.isoformat() if isinstance(value, datetime) else str(value).strip()
    try:
        given = read_timestamp(text)[0]
        if given.tzinfo:
            return given.astimezone(zone)
        local = given.replace(tzinfo=zone)
        unique = local.astimezone(UTC) == local.replace(fold=1).astimezone(UTC)
    except (ValueError, OverflowError):
        raise ValueError("Write a date and a time, such as 2024-03-20T09:30, with an offset if need be.") from None
    if not unique:
        raise ValueError(f"The clocks change at that time in {zone}. Add the offset, such as -05:00.")
    return local


def text(value: Any) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int | Decimal):
        raise ValueError("Give it as text.")
    written = (value if isinstance(value, str) else str(number(value))).strip()
    if len(written) > limits.TEXT_LENGTH:
        raise literals.TooLong(f"A text may have at most {limits.TEXT_LENGTH:,} characters.")
    return written


def scalar_reader(name: str, spec: Spec, zone: tzinfo) -> ScalarReader:
    match spec["kind"]:
        case "number":
            return _bounded(_number_reader(name, spec), spec)
        case "integer":
            return _bounded(integer, spec)
        case "date":
            return day
        case "month":
            return month
        case "instant":
            return lambda value: instant(value, zone)
        case "text":
            return _choice_reader(spec) if "choices" in spec else text
    read = literals.READERS[spec["kind"]]
    return lambda value: read(str(getattr(value, "name", value)).strip())


def _number_reader(name: str, spec: Spec) -> ScalarReader:
    unit = spec.get("unit", NO_UNIT)
    prefix, suffix = unit["prefix"].strip(), unit["suffix"]
    notation = spec.get("notation")
    fractions = FractionReader(notation, Bounds(bounds_of(spec))) if notation else None
    # A letter that has a value in the notation is part of the number.
    valued = notation.get("last_digit", {}) if notation else {}
    ignored = [each for each in spec.get("ignored_suffixes", []) if each not in valued]
    words = {"".join(word.casefold().split()): meaning for word, meaning in spec.get("words", {}).items()}
    if not (prefix or suffix or fractions or words or ignored):
        return number
    advice = f"Write {fractions.description}" if fractions else "Write a number such as 0.25"

    def read(value: Any) -> Decimal:
        if not isinstance(value, str):
            return number(value)
        if words and value.strip()[:1].isalpha():
            if (meaning := words.get("".join(value.casefold().split()))) is None:
                raise ValueError(f"{advice}, or one of: {', '.join(spec['words'])}.")
            if isinstance(meaning, dict):
                raise StandsFor(name, meaning)
            return number(meaning)
        written = _without_ending(value.strip().removeprefix(prefix).removesuffix(suffix).strip(), ignored)
        exact = fractions.read(written) if fractions else None
        return number(written) if exact is None else exact

    return read


def _without_ending(written: str, endings: Sequence[str]) -> str:
    return next((written.removesuffix(each).rstrip() for each in endings if written.endswith(each)), written)


def own_bounds(spec: Spec) -> Bounds:
    """Return the range that a reader can check by itself.

    A range with exceptions waits until all the inputs are read.
    """
    return Bounds({} if spec.get("exceptions") else bounds_of(spec))


def _bounded(read: ScalarReader, spec: Spec) -> ScalarReader:
    bounds, places = own_bounds(spec), spec.get("most_places")

    def read_bounded(value: Any) -> Any:
        exact = read(value)
        if not bounds.holds(exact):
            raise ValueError(bounds.advice(exact, spec))
        if places is not None and _places(exact) > places and _places(trimmed(exact, 0)) > places:
            raise ValueError(f"It has more than {places} decimal places. Is this the right series?")
        return exact

    return read_bounded


def _places(exact: Decimal | int) -> int:
    return -int(Decimal(exact).as_tuple().exponent)


def _folded(word: str) -> str:
    return re.sub(r"[\s_.-]+", "", word.casefold())


def _choice_reader(spec: Spec) -> ScalarReader:
    exact = {choice: choice for choice in spec["choices"]} | spec.get("aliases", {})
    folded = {_folded(word): choice for word, choice in exact.items()}

    def read(value: Any) -> str:
        word = text(value)
        choice: str | None = exact.get(word) or folded.get(_folded(word))
        if choice is None:
            raise ValueError(f"The choices are: {', '.join(spec['choices'])}.{suggest(word, spec['choices'])}")
        return choice

    return read
