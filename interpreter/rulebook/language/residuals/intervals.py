"""A threshold is a value of one input at which a formula changes branch. An interval lies between two of them."""

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from rulebook.language.residuals.builder import Builder
from rulebook.language.residuals.formulas import Formula, Op
from rulebook.language.residuals.linear import Sums
from rulebook.language.residuals.rewrites import is_call

_MOST_PLACES = 12
_MOST_HALVINGS = 64
_ENDLESS = Decimal("Infinity")


class Grid(NamedTuple):
    """A grid is the values `offset + n * step`, for every whole n."""

    offset: Fraction
    step: Fraction


class Intervals:
    """Comparisons divide one number into these intervals, in some formulas that read nothing else."""

    def __init__(self, builder: Builder, formulas: Sequence[Formula], variable: Formula) -> None:
        self._builder = builder
        self._formulas = formulas
        self._variable = variable
        sums = Sums()
        self._tests: dict[Formula, Decimal] = {}
        for test in (test for formula in formulas for test in tests_in(formula, variable.reads)):
            if (limit := threshold(sums, test, variable)) is not None and (exact := as_decimal(limit)) == limit:
                # A threshold that the rule states keeps the digits that it is written with.
                stated = (arg.value for arg in test.args if arg.op is Op.CONSTANT and arg.value == exact)
                self._tests[test] = Decimal(next(stated, exact))
        self.thresholds = sorted(set(self._tests.values()))

    def around(self, number: Decimal) -> tuple[Decimal, Decimal]:
        """Return the nearest threshold on each side. Both are the number itself, if it is one."""
        low = max((each for each in self.thresholds if each <= number), default=-_ENDLESS)
        return low, min((each for each in self.thresholds if each >= number), default=_ENDLESS)

    def is_constant_around(self, number: Decimal) -> bool:
        """Return whether each formula has one value on the whole of the number's interval."""
        builder = self._builder
        at_the_number = builder.substitution({self._variable: builder.constant(number)})
        in_the_interval = builder.substitution({test: at_the_number(test) for test in self._tests})
        return not any(in_the_interval(formula).reads for formula in self._formulas)


def threshold(sums: Sums, comparison: Formula, variable: Formula) -> Fraction | None:
    """Return the value at which a comparison's result changes, if it only bounds the variable."""
    bound = sums.bound(comparison)
    return bound.limit if bound and bound.terms == ((variable, Fraction(1)),) else None


def grid(sums: Sums, test: Formula, variable: Formula) -> Grid | None:
    """Return the values that pass a test of whether the variable, moved and scaled, is a multiple of a step."""
    if not is_call(test, "is_multiple") or test.args[1].op is not Op.CONSTANT or not test.args[1].value:
        return None
    terms, constant = sums.of(test.args[0])
    if [each for each, _ in terms] != [variable]:
        return None
    factor = terms[0][1]
    return Grid(-constant / factor, abs(Fraction(test.args[1].value) / factor))


def tests_in(formula: Formula, reads: int) -> Iterator[Formula]:
    """Yield the comparisons, and the tests for a multiple, that read some inputs and no loop's item."""
    for part in formula.walk(lambda part: part.reads & reads):
        is_test = part.op is Op.LESS or part.op is Op.EQUAL or is_call(part, "is_multiple")
        if is_test and part.reads & reads and not part.items:
            yield part


def as_decimal(value: Fraction) -> Decimal:
    """Convert a fraction exactly if that is possible, and otherwise to twelve places."""
    for places in range(_MOST_PLACES + 1):
        if (value * 10**places).denominator == 1:
            break
    return Decimal(round(value * 10**places)).scaleb(-places)


def root(
    function: Callable[[Fraction], Fraction | None], start: Fraction, other: Fraction, unit: Fraction
) -> Fraction | None:
    """Search from two values for a multiple of `unit` at which the function is zero or changes its sign.

    A straight line is solved at once. Anything else is halved, if its sign differs at the two.
    """
    at_start, at_other = function(start), function(other)
    if at_start is None or at_other is None or at_start == at_other:
        return None
    on_the_line = round((start - at_start * (other - start) / (at_other - at_start)) / unit) * unit
    if function(on_the_line) == 0:
        return on_the_line
    if (at_start < 0) == (at_other < 0):
        return None
    for _ in range(_MOST_HALVINGS):
        middle = round((start + other) / 2 / unit) * unit
        if middle in (start, other) or (at_middle := function(middle)) is None:
            break
        if at_middle == 0:
            return middle
        start, other = (middle, other) if (at_middle < 0) == (at_start < 0) else (start, middle)
    return other
