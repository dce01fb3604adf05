"""The values of one input at which a formula turns. Between two of them, it takes one branch."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from rulebook.language.residuals.formulas import Formula, Op
from rulebook.language.residuals.linear import Sums
from rulebook.language.residuals.rewrites import is_call

_MOST_PLACES = 12
_MOST_HALVINGS = 64


class Grid(NamedTuple):
    """The values `offset + n * step`, for every whole n."""

    offset: Fraction
    step: Fraction


def threshold(sums: Sums, comparison: Formula, variable: Formula) -> Fraction | None:
    """The value at which a comparison turns, if it only bounds the variable."""
    bound = sums.bound(comparison)
    return bound.limit if bound and bound.terms == ((variable, Fraction(1)),) else None


def grid(sums: Sums, test: Formula, variable: Formula) -> Grid | None:
    """The values for which a test holds, if it asks whether the variable, moved and scaled, is a multiple of a step."""
    if not is_call(test, "is_multiple") or test.args[1].op is not Op.CONSTANT or not test.args[1].value:
        return None
    terms, constant = sums.of(test.args[0])
    if [each for each, _ in terms] != [variable]:
        return None
    factor = terms[0][1]
    return Grid(-constant / factor, abs(Fraction(test.args[1].value) / factor))


def tests_in(formula: Formula, reads: int) -> Iterator[Formula]:
    """The comparisons, and the tests for a multiple, that read some inputs and no loop's item."""
    for part in formula.walk(lambda part: part.reads & reads):
        is_test = part.op is Op.LESS or part.op is Op.EQUAL or is_call(part, "is_multiple")
        if is_test and part.reads & reads and not part.items:
            yield part


def as_decimal(value: Fraction) -> Decimal:
    """Exactly if it can be, and otherwise to twelve places."""
    for places in range(_MOST_PLACES + 1):
        if (value * 10**places).denominator == 1:
            break
    return Decimal(round(value * 10**places)).scaleb(-places)


def root(
    function: Callable[[Fraction], Fraction | None], start: Fraction, other: Fraction, unit: Fraction
) -> Fraction | None:
    """A multiple of `unit` at which the function is zero or changes its sign, looked for from two values.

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
