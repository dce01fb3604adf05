"""The solver decides whether a condition can hold, by trying each of its comparisons both ways.

Bounds on one sum are held against each other. Different sums are taken to be independent, so "impossible" is a proof,
and "possible" only means that none was found.
"""

from collections.abc import Iterator
from fractions import Fraction
from math import ceil, floor, gcd, inf, lcm
from typing import NamedTuple

from rulebook.language.residuals.builder import Builder, OutOfFuelError
from rulebook.language.residuals.formulas import FALSE, TRUE, Formula, Op
from rulebook.language.residuals.linear import Bound, Sums, Terms
from rulebook.language.residuals.rewrites import is_call

_FUEL = 20_000
# This much fuel is enough for the short proofs.
A_LITTLE_FUEL = 400
_CONNECTIVES = (Op.NOT, Op.AND, Op.OR, Op.CHOOSE)
_RANGES = {"count": (0, inf), "month_number": (1, 12), "day_number": (1, 31), "weekday_of": (0, 6)}


class Domain(NamedTuple):
    """A domain is the values that a sum may still have."""

    low: Fraction | float = -inf
    high: Fraction | float = inf
    excluded: frozenset[Fraction] = frozenset()
    # The sum is a multiple of `step`, unless that is zero, and of none of `other_steps`.
    step: Fraction = Fraction(0)
    other_steps: frozenset[Fraction] = frozenset()
    choices: frozenset[Fraction] | None = None

    def within(self, bound: Bound, holds: bool) -> "Domain":
        own = self.on_step(Fraction(1)) if bound.is_whole else self
        limit = bound.limit
        if bound.sign == "==":
            if holds:
                return own._replace(low=max(own.low, limit), high=min(own.high, limit))
            return own._replace(excluded=own.excluded | {limit})
        if holds:
            own = own._replace(excluded=own.excluded | {limit})
        if (bound.sign == "<") == holds:
            return own._replace(high=min(own.high, limit))
        return own._replace(low=max(own.low, limit))

    def on_step(self, step: Fraction) -> "Domain":
        if own := self.step:
            step = Fraction(lcm(own.numerator, step.numerator), gcd(own.denominator, step.denominator))
        return self._replace(step=step)

    def admits(self, value: Fraction) -> bool:
        if not self.low <= value <= self.high or value in self.excluded or (self.step and value % self.step):
            return False
        return all(value % each for each in self.other_steps)

    @property
    def is_empty(self) -> bool:
        low, high, step = self.low, self.high, self.step
        if low > high or (step and any(not step % each for each in self.other_steps)):
            return True
        if self.choices is not None:
            return not any(map(self.admits, self.choices))
        if not isinstance(low, Fraction) or not isinstance(high, Fraction):
            return False
        if low == high:
            return not self.admits(low)
        if not step or (high - low) / step > len(self.excluded) + 16:
            return False
        return not any(self.admits(step * each) for each in range(ceil(low / step), floor(high / step) + 1))


Ranges = dict[Terms, Domain]


class Solver:
    def __init__(self, builder: Builder) -> None:
        self.builder = builder
        self.sums = Sums()
        self._possible: dict[Formula, bool] = {FALSE: False, TRUE: True}
        self._given_up: dict[Formula, int] = {}
        self._tests: dict[Formula, Formula | None] = {}

    def is_possible(self, condition: Formula, fuel: int = _FUEL) -> bool:
        """Return False if the condition is proved never to hold. True only means that no proof was found."""
        if (known := self._possible.get(condition)) is not None:
            return known
        if self._given_up.get(condition, 0) >= fuel:
            return True
        try:
            with self.builder.limited(fuel):
                return self._decided(condition)
        except (OutOfFuelError, RecursionError):
            self._given_up[condition] = fuel
            return True

    def _decided(self, condition: Formula) -> bool:
        if (known := self._possible.get(condition)) is None:
            if condition.op is Op.OR:
                known = any(map(self._decided, condition.args))
            # The first part of a difference is small, and is usually the reason if the whole is impossible.
            elif condition.op is Op.AND and not self._decided(condition.args[0]):
                known = False
            else:
                known = next(self.cases(condition), None) is not None
            self._possible[condition] = known
        return known

    def is_known_impossible(self, condition: Formula) -> bool:
        return self._possible.get(condition) is False

    def cases(self, condition: Formula) -> Iterator[Ranges]:
        """Yield each way in which the condition may hold, as the range of each sum that was looked at."""
        pending: list[tuple[Formula, Ranges, Formula, Formula]] = [(condition, {}, TRUE, TRUE)]
        while pending:
            rest, ranges, assumed, truth = pending.pop()
            rest = self._assuming(rest, assumed, truth)
            if self.is_known_impossible(rest):
                continue
            if (test := self._next_test(rest)) is None:
                yield ranges
                continue
            for truth in (FALSE, TRUE):
                if (narrowed := self._narrowed(ranges, test, truth is TRUE)) is not None:
                    pending.append((rest, narrowed, test, truth))

    def _assuming(self, condition: Formula, test: Formula, truth: Formula) -> Formula:
        if test is TRUE:
            return condition
        replacements = {test: truth}
        if truth is TRUE and test.op is Op.EQUAL and test.args[1].op is Op.CONSTANT:
            varying, constant = test.args
            # An integer may equal a number, and must not take its place where a Decimal is expected.
            if varying.kind == constant.kind or constant.kind not in ("integer", "number"):
                replacements[varying] = constant
        return self.builder.substitute(condition, replacements)

    def _narrowed(self, ranges: Ranges, test: Formula, holds: bool) -> Ranges | None:
        """Return the ranges that remain if the test turns out so, or None if it can't."""
        if holds and self.is_known_impossible(test):
            return None
        if bound := self.sums.bound(test):
            terms = bound.terms
            narrowed = (ranges.get(terms) or self._widest(terms)).within(bound, holds)
        elif is_call(test, "is_multiple") and test.args[1].op is Op.CONSTANT and test.args[1].value:
            terms, offset = self.sums.of(test.args[0])
            if offset or len(terms) != 1:
                return ranges
            [(varying, factor)] = terms
            terms, step = ((varying, Fraction(1)),), abs(Fraction(test.args[1].value) / factor)
            own = ranges.get(terms) or self._widest(terms)
            narrowed = own.on_step(step) if holds else own._replace(other_steps=own.other_steps | {step})
        else:
            return ranges
        return None if narrowed.is_empty else ranges | {terms: narrowed}

    def _widest(self, terms: Terms) -> Domain:
        if not terms:
            return Domain(Fraction(0), Fraction(0))
        if len(terms) > 1:
            return Domain()
        [(formula, _)] = terms
        if formula.op is Op.VARIABLE and formula.value.choices:
            return Domain(choices=frozenset(self.sums.number(self.builder.constant(e)) for e in formula.value.choices))
        if is_call(formula, *_RANGES):
            low, high = _RANGES[formula.value.name]
            return Domain(Fraction(low), high if high == inf else Fraction(high))
        return Domain()

    def _next_test(self, condition: Formula) -> Formula | None:
        """Return the first comparison that the condition depends on, or None if only unlike values are left."""
        unlike = []
        for part in condition.walk(lambda part: part.op in _CONNECTIVES):
            if part.op is Op.UNLIKE:
                unlike.append(part)
            elif part.op is Op.EACH and part.value[1] is Op.OR and not self.is_possible(part.args[1], _FUEL // 4):
                self._possible[part] = False
                return part
            elif part.op not in _CONNECTIVES and part.op is not Op.CONSTANT:
                return self._test_inside(part) or part
        return next(filter(None, map(self._test_inside, unlike)), None)

    def _test_inside(self, formula: Formula) -> Formula | None:
        """Return the first comparison of a choice among the formula's arguments, which is better decided first."""
        if formula not in self._tests:
            choices = (part for part in formula.walk() if part.op is Op.CHOOSE and not part.args[0].items)
            self._tests[formula] = next(filter(None, (self._next_test(each.args[0]) for each in choices)), None)
        return self._tests[formula]
