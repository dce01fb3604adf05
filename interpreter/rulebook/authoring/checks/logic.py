"""Formulas over comparisons with constants, and a search for values that make one true.

The constants cut each unknown's range into stretches in which every comparison is settled, so one value from each
stretch decides a formula. Unknowns are taken to be independent: "impossible" is a proof, and "possible" only a hint.
"""

import operator
from collections.abc import Iterable, Iterator
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from rulebook.language.runtime.values import ARITHMETIC, Month, Weekday

COMPARE = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_MOST_STEPS = 3_000


class Unknown(NamedTuple):
    # input, given, local or as_of for what can be set by `name`; anything else is worked out from those.
    kind: str
    name: str
    is_whole: bool = False
    choices: tuple[str, ...] = ()
    # Pairs of a comparison and a constant that always hold.
    bounds: tuple[tuple[str, Any], ...] = ()


class Atom(NamedTuple):
    unknown: Unknown
    comparison: str
    constant: Any
    # True equals 1 and a month equals its count, which would confuse the cache.
    constant_type: type


class Not(NamedTuple):
    part: "Formula"


class All(NamedTuple):
    parts: tuple["Formula", ...]
    # Tuples are equal whatever their class, so this keeps All apart from Not.
    tag: str = "all"


Formula = bool | Atom | Not | All
Model = dict[Unknown, Any]


def atom(unknown: Unknown, comparison: str = "==", constant: Any = True) -> Atom:
    return Atom(unknown, comparison, constant, type(constant))


def negated(formula: Formula) -> Formula:
    return not formula if isinstance(formula, bool) else formula.part if isinstance(formula, Not) else Not(formula)


def all_of(formulas: Iterable[Formula]) -> Formula:
    parts: list[Formula] = []
    for formula in formulas:
        if formula is False:
            return False
        if formula is not True:
            parts += formula.parts if isinstance(formula, All) else [formula]
    return All(tuple(parts)) if len(parts) > 1 else parts[0] if parts else True


def none_of(formulas: Iterable[Formula]) -> Formula:
    return all_of(map(negated, formulas))


def any_of(formulas: Iterable[Formula]) -> Formula:
    return negated(none_of(formulas))


def atoms(formula: Formula) -> Iterator[Atom]:
    if isinstance(formula, Atom):
        yield formula
    elif isinstance(formula, Not):
        yield from atoms(formula.part)
    elif isinstance(formula, All):
        for part in formula.parts:
            yield from atoms(part)


def _given(formula: Formula, unknown: Unknown, value: Any) -> Formula:
    if isinstance(formula, Atom) and formula.unknown == unknown:
        return bool(COMPARE[formula.comparison](value, formula.constant))
    if isinstance(formula, Not):
        return negated(_given(formula.part, unknown, value))
    if isinstance(formula, All):
        return all_of(_given(part, unknown, value) for part in formula.parts)
    return formula


def around(value: Any) -> list[Any]:
    """A value and its near neighbours on both sides, the plainest first."""
    if isinstance(value, bool):
        return [True, False]
    if isinstance(value, Weekday):
        return list(Weekday)
    if isinstance(value, time):
        return [each.time() for each in around(datetime.combine(date(2000, 1, 2), value))]
    if isinstance(value, date):
        steps = [timedelta(minutes=1), timedelta.resolution] if isinstance(value, datetime) else [timedelta(1)]
        return [value, *(value + sign * step for step in steps for sign in (-1, 1) if 1 < value.year + sign < 9999)]
    if isinstance(value, Month):
        return [value, Month(value - 1), Month(value + 1)]
    if isinstance(value, int):
        return [value, value - 1, value + 1]
    if isinstance(value, Decimal):
        step = Decimal(1).scaleb(min(int(value.as_tuple().exponent), 0) - 1, ARITHMETIC)
        return [value, ARITHMETIC.subtract(value, step), ARITHMETIC.add(value, step)]
    return [value, f"not {value}"]


def _candidates(unknown: Unknown, constants: list[Any]) -> list[Any]:
    if unknown.choices:
        return list(unknown.choices)
    constants = [*constants, *(bound for _, bound in unknown.bounds)]
    if type(constants[0]) not in (int, Decimal):
        values = [each for constant in constants for each in around(constant)]
    elif unknown.is_whole:
        values = [each for constant in constants for each in around(int(constant))]
    else:
        points = sorted(set(map(Decimal, constants)))
        between = (ARITHMETIC.divide(ARITHMETIC.add(low, high), 2) for low, high in pairwise(points))
        values = [*points, *between, ARITHMETIC.add(points[-1], 1), ARITHMETIC.subtract(points[0], 1)]
    return [each for each in dict.fromkeys(values) if all(COMPARE[op](each, bound) for op, bound in unknown.bounds)]


@lru_cache(maxsize=4096)
def models(formula: Formula, most: int = 1) -> list[Model]:
    """Some values that make a formula true; empty if none can. One that is too big to search gives an empty model."""
    found: list[Model] = []
    pending: list[tuple[Formula, Model]] = [(formula, {})]
    for _ in range(_MOST_STEPS):
        if not pending or len(found) == most:
            return found
        rest, model = pending.pop()
        if rest is True:
            found.append(model)
        elif open_atoms := list(atoms(rest)):
            unknown = open_atoms[0].unknown
            values = _candidates(unknown, [each.constant for each in open_atoms if each.unknown == unknown])
            pending += [(_given(rest, unknown, value), model | {unknown: value}) for value in reversed(values)]
    return found or [{}]
