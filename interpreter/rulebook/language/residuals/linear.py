"""Comparisons become bounds on sums, so that `x + 1 > 5`, `4 < x` and `2 * x > 8` are seen to be one condition."""

from datetime import date, datetime, time
from decimal import Decimal
from fractions import Fraction
from math import gcd, lcm
from typing import Any, NamedTuple

from rulebook.language.residuals.formulas import UNKNOWN, Formula, Op
from rulebook.language.residuals.rewrites import is_call

WHOLE_KINDS = ("integer", "date", "month", "weekday")
_SIGNS = {
    **dict.fromkeys(["add", "add_days", "add_months"], (1, 1)),
    **dict.fromkeys(["subtract", "subtract_days", "subtract_months", "days_between"], (1, -1)),
    "negate": (-1,),
    "widen": (1,),
}
# A number of up to 30 digits, which is all that a caller may give, times one of so many is still exact.
_MOST_EXACT_DIGITS = 15
_ROUNDED = ("round_to", "floor_to", "ceiling_to", ".strike")
_MICROSECONDS = 10**6

# Terms are formulas that can't be taken apart, each with its factor.
Terms = tuple[tuple[Formula, Fraction], ...]


class Sum(NamedTuple):
    terms: Terms
    constant: Fraction


class Bound(NamedTuple):
    """A bound says that the sum of `terms` stands to `limit` as `sign` says. Equal sums have equal `terms`."""

    terms: Terms
    sign: str
    limit: Fraction
    is_whole: bool


def as_fraction(value: Any) -> Fraction | None:
    """Return a value's place on a line, or None if it is of a kind that has no such order."""
    if isinstance(value, datetime):
        return Fraction(round(value.timestamp() * _MICROSECONDS), _MICROSECONDS)
    if isinstance(value, date):
        return Fraction(value.toordinal())
    if isinstance(value, time):
        return value.hour * 3600 + value.minute * 60 + value.second + Fraction(value.microsecond, _MICROSECONDS)
    return Fraction(value) if isinstance(value, int | Decimal) else None


class Sums:
    """This class takes formulas apart into sums, and remembers the result for each."""

    def __init__(self) -> None:
        self._sums: dict[Formula, Sum] = {}
        self._exact: dict[Formula, bool] = {}
        self._bounds: dict[Formula, Bound | None] = {}
        self._numbers: dict[Formula, Fraction] = {}

    def number(self, constant: Formula) -> Fraction:
        """A constant with no order gets a number of its own, which serves to tell it from the others."""
        own = as_fraction(constant.value)
        return self._numbers.setdefault(constant, Fraction(len(self._numbers))) if own is None else own

    def of(self, formula: Formula) -> Sum:
        if (known := self._sums.get(formula)) is None:
            known = self._sums[formula] = self._taken_apart(formula)
        return known

    def bound(self, comparison: Formula) -> Bound | None:
        """Return the bound, or None for a formula that is not a comparison or that puts texts in order."""
        if comparison not in self._bounds:
            self._bounds[comparison] = self._bound(comparison)
        return self._bounds[comparison]

    def _bound(self, comparison: Formula) -> Bound | None:
        if comparison.op not in (Op.LESS, Op.EQUAL):
            return None
        kinds = {each.kind for each in comparison.args}
        if comparison.op is Op.LESS and "text" in kinds:
            return None
        terms, constant = _combined(zip(map(self.of, comparison.args), (1, -1), strict=True))
        factors = [factor for _, factor in terms] or [Fraction(1)]
        scale = Fraction(lcm(*(each.denominator for each in factors)), gcd(*(each.numerator for each in factors)))
        if factors[0] < 0:
            scale = -scale
        inequality = "<" if scale > 0 else ">"
        sign = "==" if comparison.op is Op.EQUAL else inequality
        # Only a date is compared with a date, so the other side needs no kind of its own to be whole.
        is_whole = all(each.kind in WHOLE_KINDS for each, _ in terms)
        is_whole = is_whole or (abs(scale) == 1 and bool(kinds & {"date", "month"}))
        return Bound(tuple((each, factor * scale) for each, factor in terms), sign, -constant * scale, is_whole)

    def _taken_apart(self, formula: Formula) -> Sum:
        if formula.op is Op.CONSTANT:
            return Sum((), self.number(formula))
        if formula.op is Op.CALL and (factors := self._factors(formula)) and self._is_exact(formula):
            return _combined((self.of(arg), factor) for arg, factor in factors)
        return Sum(((formula, Fraction(1)),), Fraction(0))

    def _factors(self, call: Formula) -> list[tuple[Formula, Fraction | int]]:
        """Return the arguments that a call adds up, each with its factor. Any other call gives an empty list."""
        name, args = call.value.name, call.args
        if name in _SIGNS:
            return list(zip(args, _SIGNS[name], strict=True))
        if name == "sum" and args[0].op is Op.LIST:
            return [(each, 1) for each in args[0].args]
        if name in ("multiply", "multiply_whole"):
            for factor, other in (args, args[::-1]):
                if factor.op is Op.CONSTANT:
                    return [(other, Fraction(factor.value))]
        if name == "divide" and args[1].op is Op.CONSTANT and args[1].value:
            reciprocal = 1 / Fraction(args[1].value)
            if not 10**_MOST_EXACT_DIGITS % reciprocal.denominator:
                return [(args[0], reciprocal)]
        return []

    def _is_exact(self, formula: Formula) -> bool:
        """Return whether no digit is lost in working out the formula. Only then may it be regrouped."""
        if (known := self._exact.get(formula)) is None:
            is_input = formula.op is Op.VARIABLE and formula.reads != UNKNOWN
            if is_input or formula.kind in WHOLE_KINDS or is_call(formula, "widen", *_ROUNDED):
                known = True
            elif formula.op is Op.CONSTANT:
                known = (
                    isinstance(formula.value, Decimal) and len(formula.value.as_tuple().digits) <= _MOST_EXACT_DIGITS
                )
            elif formula.op is Op.CHOOSE:
                known = all(map(self._is_exact, formula.args[1:]))
            else:
                factors = self._factors(formula) if formula.op is Op.CALL else []
                parts = [each for each, _ in factors] if is_call(formula, "sum") else formula.args
                known = bool(factors) and all(map(self._is_exact, parts))
            self._exact[formula] = known
        return known


def _combined(sums: Any) -> Sum:
    factors: dict[Formula, Fraction] = {}
    total = Fraction(0)
    for (terms, constant), scale in sums:
        total += constant * scale
        for each, factor in terms:
            factors[each] = factors.get(each, 0) + factor * scale
    kept = sorted((each for each in factors if factors[each]), key=lambda each: each.serial)
    return Sum(tuple((each, factors[each]) for each in kept), total)
