"""Finds the values of a number at which an answer turns: the two sides of a comparison meet, or a rounding ties."""

from collections.abc import Callable, Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from rulebook.language.runtime.values import trimmed
from rulebook.probing.watching import Operand, Readings

# A comparison in a loop is read many times over.
_READINGS_USED = 3
_PRECISION = Decimal("1e-12")
_HALF = Decimal("0.5")
_MARGIN_PLACES = 4


def turning_points(read: Callable[[Decimal], Readings], near: Decimal, whole: bool) -> set[Decimal]:
    """Each is found by a straight line through two readings, and comes with its neighbours if both sides matter."""
    found, here = set(), dict(_pairs(read(near)))
    # The short step stays on the same path, and the long one gets through a rounding.
    for step in (Decimal(1), Decimal(-1)) if whole else (Decimal(1).scaleb(-_MARGIN_PLACES), Decimal(1)):
        for key, there in _pairs(read(near + step)):
            rounds = key[0].rounds
            if key in here and (slope := (_gap(there, rounds) - _gap(here[key], rounds)) / step):
                for target, is_edge in _targets(*here[key]) if rounds else [(Decimal(0), True)]:
                    if abs(point := near + (target - _gap(here[key], rounds)) / slope) < 1 / _PRECISION:
                        found.update(_around(trimmed(point.quantize(_PRECISION), 0), is_edge, whole))
    return found


def _pairs(readings: Readings) -> Iterator[tuple[tuple[Operand, int, int], tuple[Decimal, Decimal]]]:
    for operand, lefts in readings.items():
        rights = readings.get(operand._replace(place=operand.place + 1), [])
        for count, (left, right) in enumerate(zip(lefts[:_READINGS_USED], rights, strict=False)):
            for place, item in enumerate(right[:_READINGS_USED] if isinstance(right, list) else [right]):
                if isinstance(left, int | Decimal) and isinstance(item, int | Decimal):
                    yield (operand, count, place), (Decimal(left), Decimal(item))


def _gap(operands: tuple[Decimal, Decimal], rounds: bool) -> Decimal:
    return operands[0] if rounds else operands[0] - operands[1]


def _targets(value: Decimal, step: Decimal) -> list[tuple[Decimal, bool]]:
    below = (value / step).to_integral_value(ROUND_FLOOR) if step > 0 else Decimal(0)
    # Two ties in a row tell ties_even from the others, and one below zero tells ties_away from ties_up.
    counts = (below, below + 1, below + 1 + _HALF, -_HALF, Decimal(1))
    return [((below + _HALF) * step, True), *((count * step, False) for count in counts)]


def _around(point: Decimal, is_edge: bool, whole: bool) -> list[Decimal]:
    if whole:
        low, high = point.to_integral_value(ROUND_FLOOR), point.to_integral_value(ROUND_CEILING)
        return [low, high] if low != high else [low - 1, low, low + 1]
    margin = Decimal(1).scaleb(min(int(point.as_tuple().exponent) - 1, -_MARGIN_PLACES))
    return [point, point - margin, point + margin] if is_edge else [point]
