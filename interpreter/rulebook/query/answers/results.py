"""This module converts the language's values to an answer's, by the question's declared result, and those to JSON."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from functools import cache, lru_cache
from operator import attrgetter
from typing import Any

from rulebook.language.runtime.evaluation import check_length
from rulebook.language.runtime.values import Record, plain, show, trimmed
from rulebook.loading.output.shapes import NO_UNIT, Spec

ResultConverter = Callable[[Any], Any]


def _exact(number: Decimal | int) -> Decimal:
    return number if type(number) is Decimal else Decimal(number)


@cache
def _trimmer(places: int) -> ResultConverter:
    # The cache is keyed by text, which hashes several times faster than a Decimal.
    trim = lru_cache(4096)(lambda text: trimmed(Decimal(text), places))
    last_place = Decimal((0, (1,), -places))

    def with_places(number: Decimal | int) -> Decimal:
        # A zero may have a sign to lose.
        if type(number) is Decimal and number and number.same_quantum(last_place):
            return number
        return trim(str(number))

    return with_places


def result_converter(spec: Spec) -> ResultConverter | None:
    """Return a function that copies a value for the caller, in the declared order, or None if no copy is needed."""
    match spec["kind"]:
        case "record":
            return _record_converter([(name, result_converter(field)) for name, field in spec["fields"].items()])
        case "list":
            return _list_converter(spec["item"])
        case "table":
            item = result_converter(spec["item"]) or (lambda value: value)
            return lambda table: {show(key): item(table[key]) for key in table.ordered}
        case "number":
            places = spec.get("unit", NO_UNIT)["places"]
            return _exact if places is None else _trimmer(places)
        case "contract" | "own contract":
            return attrgetter("symbol")
        case "month" | "weekday":
            return show
    return None


def _record_converter(fields: list[tuple[str, ResultConverter | None]]) -> ResultConverter:
    def shape_record(record: Record) -> Record:
        shaped = {}
        for name, shape in fields:
            if name in record:
                value = record[name]
                shaped[name] = value if shape is None or value is None else shape(value)
        return shaped

    return shape_record


def _list_converter(spec: Spec) -> ResultConverter:
    item = result_converter(spec)

    def shape_list(items: list[Any]) -> list[Any]:
        # One long list may stand many times inside another, at no cost until it is copied out.
        if spec["kind"] in ("list", "record"):
            size = 0
            for each in items:
                size += _size(each)
                check_length(size)
        return list(items) if item is None else [item(each) for each in items]

    return shape_list


def _size(value: Any) -> int:
    if isinstance(value, dict):
        return max(1, sum(_size(each) for each in value.values() if isinstance(each, list | dict)))
    return len(value) if isinstance(value, list) else 1


def to_json(value: Any) -> Any:
    if type(value) in (str, bool, int):
        return value
    if isinstance(value, Decimal):
        return plain(value)
    if isinstance(value, dict):
        return {name: to_json(each) for name, each in value.items()}
    if isinstance(value, list):
        return [to_json(each) for each in value]
    return value.isoformat() if isinstance(value, date) else value and show(value)
