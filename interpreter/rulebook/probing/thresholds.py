"""Finds the values of a number at which an answer turns: the two sides of a comparison meet, or a rounding ties."""

from collections.abc import Callable, Iterator
from datetime import date
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import cache, partial
from itertools import chain, count, islice, pairwise
from typing import NamedTuple, TypeVar

from rulebook.language.checking.module import CheckedRule
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.values import trimmed
from rulebook.language.syntax.tree import Node
from rulebook.probing.probe import Outcome, Probe
from rulebook.probing.rewriting import edited
from rulebook.probing.watching import CHOOSERS
from rulebook.query.answer import Answer, basis_of
from rulebook.query.book import Book
from rulebook.query.library import run
from rulebook.query.life_cycle import status_of

_ROUNDINGS = ("round_to(", "floor_to(", "ceiling_to(", "is_multiple(")
_COMPARISONS = ("compare", "contains", "lacks", *CHOOSERS)
# A comparison in a loop is read many times over.
_READINGS_USED = 3
_PRECISION = Decimal("1e-12")
_YEARS_TRIED = (-12, -3, 0, 3, 8, 20, 40)
_MOST_EDGES = 16
_HALF = Decimal("0.5")
_MARGIN_PLACES = 4
_V = TypeVar("_V")


class Operand(NamedTuple):
    """One side of a comparison, or a rounding's value or step."""

    # Its chapter and its rule. With the site, it is the same in two books that have the same rule.
    rule: tuple[str, str]
    site: int
    place: int
    rounds: bool


Readings = dict[Operand, list[object]]
# Says which operands to heed.
Focus = Callable[[Operand], bool]


class Gauged:
    """A copy of a book that records what its comparisons and roundings are given."""

    def __init__(self, book: Book) -> None:
        self._book = edited(book, self._gauged)
        self._readings: Readings = {}

    def readings(self, probe: Probe, with_status: bool) -> tuple[Outcome, Readings]:
        self._readings = {}
        if isinstance(outcome := probe.ask(self._book), Answer) and with_status and basis_of(outcome).contract.month:
            basis = basis_of(outcome)
            run(status_of, basis.asker.version, basis.contract, Evaluation(probe.as_of, {}))
        return outcome, self._readings

    def _gauged(self, key: tuple[str, int, str], rule: CheckedRule) -> CheckedRule:
        # A result kept from an earlier question would hide what this one's arguments or strike were compared with.
        keeps = rule.keyable and not rule.parameters and "this" not in rule.reads
        return rule._replace(tree=self._rewritten(rule.tree, (key[0], key[2]), count()), keyable=keeps)

    def _rewritten(self, node: Node, rule: tuple[str, str], sites: Iterator[int]) -> Node:
        children, site = [self._rewritten(child, rule, sites) for child in node.children], next(sites)
        name = node.value if node.kind in ("builtin", "operation") else node.kind
        is_text = any(each.kind == "constant" and each.value[0] == "text" for each in children)
        if (rounds := name.startswith(_ROUNDINGS)) or (name.startswith(_COMPARISONS) and not is_text):
            for place, child in enumerate(children[:2] if rounds else children):
                record = partial(self._record, Operand(rule, site, place, rounds))
                children[place] = node.becomes("watched", record, [child])
        return node._replace(children=children)

    def _record(self, operand: Operand, evaluation: Evaluation, value: _V) -> _V:
        self._readings.setdefault(operand, []).append(value)
        return value


def turning_points(read: Callable[[Decimal], Readings], near: Decimal, long_steps: bool, whole: bool) -> set[Decimal]:
    """Each is found by a straight line through two readings, and comes with its neighbours if both sides matter."""
    found, here = set(), dict(_pairs(read(near)))
    # The short step stays on the same path, and the long one gets through a rounding.
    for step in (Decimal(1), Decimal(-1)) if long_steps else (Decimal(1).scaleb(-_MARGIN_PLACES), Decimal(1)):
        for key, there in _pairs(read(near + step)):
            rounds = key[0].rounds
            if key in here and (slope := (_gap(there, rounds) - _gap(here[key], rounds)) / step):
                for target, is_edge in _targets(*here[key]) if rounds else [(Decimal(0), True)]:
                    if abs(point := near + (target - _gap(here[key], rounds)) / slope) < 1 / _PRECISION:
                        found.update(around(trimmed(point.quantize(_PRECISION), 0), is_edge, whole))
    return found


def edges(course: Callable[[date], object], near: date) -> Iterator[date]:
    """The days on both sides of each at which the course turns, by halving. Months and years aren't linear in days."""

    def between(low: int, high: int) -> Iterator[int]:
        if at(low) != at(high):
            middle = (low + high) // 2
            yield from (low, high) if middle == low else chain(between(low, middle), between(middle, high))

    at = cache(lambda ordinal: course(date.fromordinal(ordinal)))
    marks = [day for years in _YEARS_TRIED if 0 < (day := near.toordinal() + 365 * years) <= date.max.toordinal()]
    return map(date.fromordinal, islice((each for pair in pairwise(marks) for each in between(*pair)), _MOST_EDGES))


def compared_values(readings: Readings) -> Iterator[tuple[tuple[Operand, int, int], object, object]]:
    for operand, lefts in readings.items():
        rights = readings.get(Operand(operand.rule, operand.site, operand.place + 1, operand.rounds), [])
        for turn, (left, right) in enumerate(zip(lefts[:_READINGS_USED], rights, strict=False)):
            for place, item in enumerate(right[:_READINGS_USED] if isinstance(right, list) else [right]):
                yield (operand, turn, place), left, item


def _pairs(readings: Readings) -> Iterator[tuple[tuple[Operand, int, int], tuple[Decimal, Decimal]]]:
    for key, left, right in compared_values(readings):
        if isinstance(left, int | Decimal) and isinstance(right, int | Decimal):
            yield key, (Decimal(left), Decimal(right))


def _gap(operands: tuple[Decimal, Decimal], rounds: bool) -> Decimal:
    return operands[0] if rounds else operands[0] - operands[1]


def _targets(value: Decimal, step: Decimal) -> list[tuple[Decimal, bool]]:
    below = (value / step).to_integral_value(ROUND_FLOOR) if step > 0 else Decimal(0)
    # Two ties in a row tell ties_even from the others, and one below zero tells ties_away from ties_up.
    multiples = (below, below + 1, below + 1 + _HALF, -_HALF, Decimal(1))
    return [((below + _HALF) * step, True), *((each * step, False) for each in multiples)]


def around(point: Decimal, is_edge: bool, whole: bool) -> list[Decimal]:
    if whole:
        low, high = point.to_integral_value(ROUND_FLOOR), point.to_integral_value(ROUND_CEILING)
        return [low, high] if low != high else [low - 1, low, low + 1]
    margin = Decimal(1).scaleb(min(int(point.as_tuple().exponent) - 1, -_MARGIN_PLACES))
    return [point, point - margin, point + margin] if is_edge else [point]
