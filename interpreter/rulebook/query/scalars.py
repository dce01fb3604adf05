"""A caller's single values, given as text or as native Python, to the language's values.

Each reader raises ValueError with advice. Whoever calls it knows which input the value was for.
"""

import operator
import re
from collections.abc import Callable
from datetime import UTC, date, datetime, time
from decimal import Decimal
from typing import Any
from zoneinfo import ZoneInfo

from rulebook import limits
from rulebook.errors import suggest
from rulebook.language.runtime import literals
from rulebook.language.runtime.values import ARITHMETIC, Month, trimmed
from rulebook.loading.shapes import NO_UNIT, Notation, Spec, bounds_of

Reader = Callable[[Any], Any]
_MIDNIGHT = time()
_HAS_TIME = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}[T ][0-9]{2}:[0-9]{2}")


def number(value: Any) -> Decimal:
    if isinstance(value, str):
        return literals.read_number(value.strip())
    if isinstance(value, Decimal):
        return literals.within_limit(value)
    if isinstance(value, float):
        return literals.within_limit(Decimal(float.__repr__(value)))
    if hasattr(value, "__index__") and not isinstance(value, bool) and getattr(value, "ndim", 0) == 0:
        whole = operator.index(value)
        return literals.within_limit(Decimal(whole if whole.bit_length() < 200 else 10**limits.NUMBER_DIGITS))
    return literals.read_number(str(value))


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
        return literals.read_date(value.strip())
    if isinstance(value, datetime):
        if value != value or value.time() != _MIDNIGHT:
            raise ValueError("Give a date with no time of day.")
        return value.date()
    return value if type(value) is date else literals.read_date(str(value))


def month(value: Any) -> Month:
    return value if isinstance(value, Month) else literals.read_month(str(value).strip())


def instant(value: Any, zone: ZoneInfo) -> datetime:
    text = value.isoformat() if isinstance(value, datetime) else str(value).strip()
    try:
        given = datetime.fromisoformat(text if _HAS_TIME.match(text) else "")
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


def scalar_reader(spec: Spec, zone: ZoneInfo, notation: Notation | None) -> Reader:
    match spec["kind"]:
        case "number":
            return _bounded(_number_reader(spec, notation), spec)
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


def _number_reader(spec: Spec, notation: Notation | None) -> Reader:
    unit = spec.get("unit", NO_UNIT)
    prefix, suffix = unit["prefix"], unit["suffix"]
    if not (prefix or suffix or notation):
        return number
    in_fractions = _fraction_reader(notation) if notation else None

    def read(value: Any) -> Decimal:
        if not isinstance(value, str):
            return number(value)
        written = value.strip().removeprefix(prefix).removesuffix(suffix).strip()
        exact = in_fractions(written) if in_fractions else None
        return number(written) if exact is None else exact

    return read


def _fraction_reader(notation: Notation) -> Callable[[str], Decimal | None]:
    separators = "|".join(map(re.escape, notation["separators"]))
    pattern = re.compile(f"(-?)([0-9]{{1,9}})(?:{separators})([0-9]{{2}})(.?)")
    denominator = int(notation["denominator"])
    extras = {"": Decimal(0)} | {mark: number(part) for mark, part in notation.get("last_digit", {}).items()}

    def read(written: str) -> Decimal | None:
        if not (found := pattern.fullmatch(written)):
            return None
        if int(found[3]) >= denominator or found[4] not in extras:
            raise ValueError(
                f"The two digits after the points must be below {denominator}, "
                f"and a third character one of: {' '.join(extras).strip()}."
            )
        parts = ARITHMETIC.add(int(found[2]) * denominator + int(found[3]), extras[found[4]])
        return ARITHMETIC.divide(parts, -denominator if found[1] else denominator)

    return read


def _bounded(read: Reader, spec: Spec) -> Reader:
    bounds = bounds_of(spec)
    tests = [
        (holds, number(bounds[key]), f"It must be {words} {bounds[key]}.")
        for key, holds, words in (
            ("minimum", operator.ge, "at least"),
            ("maximum", operator.le, "at most"),
            ("above", operator.gt, "above"),
        )
        if key in bounds
    ]
    places = spec.get("most_places")
    if not tests and places is None:
        return read

    def read_bounded(value: Any) -> Any:
        exact = read(value)
        for holds, bound, advice in tests:
            if not holds(exact, bound):
                raise ValueError(f"{advice} {spec.get('summary', '')}".strip())
        if places is not None and _places(exact) > places and _places(trimmed(exact, 0)) > places:
            raise ValueError(f"It has more than {places} decimal places. Is this the right series?")
        return exact

    return read_bounded


def _places(exact: Decimal | int) -> int:
    return -int(Decimal(exact).as_tuple().exponent)


def _folded(word: str) -> str:
    return re.sub(r"[\s_.-]+", "", word.casefold())


def _choice_reader(spec: Spec) -> Reader:
    exact = {choice: choice for choice in spec["choices"]} | spec.get("aliases", {})
    folded = {_folded(word): choice for word, choice in exact.items()}

    def read(value: Any) -> str:
        word = text(value)
        choice: str | None = exact.get(word) or folded.get(_folded(word))
        if choice is None:
            raise ValueError(f"The choices are: {', '.join(spec['choices'])}.{suggest(word, spec['choices'])}")
        return choice

    return read
