"""Lists"""

import math
from bisect import bisect_right
from decimal import Decimal
from itertools import accumulate, pairwise
from typing import Any

from rulebook.language.builtins.registry import builtin
from rulebook.language.runtime.evaluation import Evaluation, check_length
from rulebook.language.runtime.values import Record


def _filled(items: list[Any], function: str) -> list[Any]:
    if not items:
        raise ValueError(f"{function}() was given an empty list")
    return items


@builtin("range(first: integer, last: integer) -> list of integer", evaluates=True)
def whole_numbers(evaluation: Evaluation, first: int, last: int) -> list[int]:
    """The whole numbers from the first to the last, both included."""
    check_length(last - first + 1)
    return evaluation.charge(list(range(first, last + 1)), 1)


@builtin("count(items: list of T) -> integer")
def count(items: list[Any]) -> int:
    """How many items there are."""
    return len(items)


@builtin("first(items: list of T) -> T")
def first(items: list[Any]) -> Any:
    """The first item."""
    return _filled(items, "first")[0]


@builtin("last(items: list of T) -> T")
def last(items: list[Any]) -> Any:
    """The last item."""
    return _filled(items, "last")[-1]


@builtin("nth(items: list of T, n: integer) -> T")
def nth(items: list[Any], n: int) -> Any:
    """Item number n, counting from 1."""
    if not 1 <= n <= len(items):
        raise ValueError(f"a list of {len(items)} has no item number {n}")
    return items[n - 1]


@builtin("take(items: list of T, n: integer) -> list of T")
def take(items: list[Any], n: int) -> list[Any]:
    """The first n items, or all of them if there are fewer."""
    return items[: max(n, 0)]


@builtin("drop(items: list of T, n: integer) -> list of T")
def drop(items: list[Any], n: int) -> list[Any]:
    """All but the first n items."""
    return items[max(n, 0) :]


@builtin("sorted(items: list of O) -> list of O")
def in_order(items: list[Any]) -> list[Any]:
    """The items in ascending order."""
    return sorted(items)


@builtin("distinct(items: list of E) -> list of E")
def distinct(items: list[Any]) -> list[Any]:
    """The items in their order, with repeats left out."""
    return list(dict.fromkeys(items))


@builtin("spans(points: list of T) -> list of span of T")
def spans(points: list[Any]) -> list[Record]:
    """Each item with the next, as a record of `start` and `end`."""
    return [{"start": start, "end": end} for start, end in pairwise(points)]


@builtin("sum(items: list of integer) -> integer")
def total_whole(items: list[int]) -> int:
    """The total; 0 for an empty list."""
    return sum(items)


@builtin("sum(items: list of number) -> number")
def total(items: list[Decimal]) -> Decimal:
    """The total; 0 for an empty list."""
    return sum(items, Decimal(0))


@builtin("sum_if_known(items: list of number or none) -> number or none")
def total_if_known(items: list[Decimal | None]) -> Decimal | None:
    """The total, or none if any item is none."""
    known = [item for item in items if item is not None]
    return total(known) if len(known) == len(items) else None


@builtin("product(items: list of number) -> number")
def product(items: list[Decimal]) -> Decimal:
    """All the items multiplied together; 1 for an empty list."""
    return math.prod(items, start=Decimal(1))


@builtin("mean(items: list of number) -> number")
def mean(items: list[Decimal]) -> Decimal:
    """The arithmetic mean."""
    return total(_filled(items, "mean")) / len(items)


@builtin("running_total(items: list of number) -> list of number")
def running_total(items: list[Decimal]) -> list[Decimal]:
    """For each item, the total up to and including it."""
    return list(accumulate(items))


@builtin("min(items: list of O) -> O", "min(a: O, b: O) -> O")
def smallest(*arguments: Any) -> Any:
    """The smallest or earliest."""
    return min(arguments if len(arguments) > 1 else _filled(arguments[0], "min"))


@builtin("max(items: list of O) -> O", "max(a: O, b: O) -> O")
def largest(*arguments: Any) -> Any:
    """The largest or latest."""
    return max(arguments if len(arguments) > 1 else _filled(arguments[0], "max"))


@builtin("all(items: list of boolean) -> boolean")
def every(items: list[bool]) -> bool:
    """Whether every item is true; true for an empty list."""
    return all(items)


@builtin("any(items: list of boolean) -> boolean")
def some(items: list[bool]) -> bool:
    """Whether some item is true; false for an empty list."""
    return any(items)


@builtin("draw(sizes: list of integer, count: integer, seed: integer) -> list of integer", evaluates=True)
def draw(evaluation: Evaluation, sizes: list[int], wanted: int, seed: int) -> list[int]:
    """Draws so many units at random, without replacement, from groups of these sizes, and gives how many each lost.
    Every unit is as likely as any other, and a seed gives the same draw on every machine."""
    from hashlib import sha256

    units = sum(sizes)
    if min(sizes, default=0) < 0 or not 0 <= wanted <= units:
        raise ValueError(f"{wanted} can't be drawn from groups that hold {units}")
    evaluation.spend(3 * wanted)
    # Floyd's sampling. A hash stands in for `random`, whose methods may change between Python versions.
    drawn: set[int] = set()
    for top in range(units - wanted, units):
        pick = int.from_bytes(sha256(f"{seed}:{top}".encode()).digest()) % (top + 1)
        drawn.add(top if pick in drawn else pick)
    ends, counts = list(accumulate(sizes)), [0] * len(sizes)
    for unit in drawn:
        counts[bisect_right(ends, unit)] += 1
    return counts
