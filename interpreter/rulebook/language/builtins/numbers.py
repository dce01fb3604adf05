"""Numbers and rounding"""

from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_DOWN, ROUND_HALF_EVEN, ROUND_HALF_UP, Decimal

from rulebook.language.builtins.registry import builtin
from rulebook.language.runtime.evaluation import Evaluation, check_length
from rulebook.language.runtime.operators import whole
from rulebook.language.runtime.values import ARITHMETIC, trimmed

# A quotient loses its last digits before it is rounded, so that 1 / 3 * 1.5 is still seen as the tie that it is.
_GUARD = ARITHMETIC.copy()
_GUARD.prec = ARITHMETIC.prec - 8
# Python's half-up and half-down are measured from zero, so each tie rule has a second mode for values below zero.
_MODES = {
    "ties_up": (ROUND_HALF_UP, ROUND_HALF_DOWN),
    "ties_down": (ROUND_HALF_DOWN, ROUND_HALF_UP),
    "ties_away": (ROUND_HALF_UP, ROUND_HALF_UP),
    "ties_even": (ROUND_HALF_EVEN, ROUND_HALF_EVEN),
}
_TRANSCENDENTAL_STEPS = 40
_ONE = Decimal(1)


def _count(value: Decimal, step: Decimal, mode: str) -> int:
    if step <= 0:
        raise ValueError(f"a step must be above zero, and this one is {step}")
    return int(_GUARD.divide(value, step).to_integral_value(mode))


@builtin("round_to(value: number, step: number, ties: tie_rule) -> number")
def round_to(value: Decimal, step: Decimal, ties: str) -> Decimal:
    """The nearest multiple of the step."""
    mode, mode_below_zero = _MODES[ties]
    return _count(value, step, mode_below_zero if value < 0 else mode) * step


@builtin("floor_to(value: number, step: number) -> number")
def floor_to(value: Decimal, step: Decimal) -> Decimal:
    """The largest multiple of the step that is not above the value."""
    return _count(value, step, ROUND_FLOOR) * step


@builtin("ceiling_to(value: number, step: number) -> number")
def ceiling_to(value: Decimal, step: Decimal) -> Decimal:
    """The smallest multiple of the step that is not below the value."""
    return _count(value, step, ROUND_CEILING) * step


@builtin("is_multiple(value: number, step: number) -> boolean")
def is_multiple(value: Decimal, step: Decimal) -> bool:
    """Whether the value is a whole number of steps."""
    return not value % step


@builtin("leading_place(value: number) -> number")
def leading_place(value: Decimal) -> Decimal:
    """What the place of the first digit that is not zero is worth: 0.01 for 0.025, and 0 for 0."""
    return _ONE.scaleb(value.adjusted()) if value else Decimal(0)


@builtin("last_place(value: number) -> number")
def last_place(value: Decimal) -> Decimal:
    """What the place of the last digit written is worth: 0.001 for 0.250, and 1 for any whole number."""
    return _ONE.scaleb(min(int(value.as_tuple().exponent), 0))


@builtin("is_rounding(value: number, exact: number, coarsest: number) -> boolean")
def is_rounding(value: Decimal, exact: Decimal, coarsest: Decimal) -> bool:
    """Whether the value is the exact one, rounded or cut at a decimal place that is worth no more than the coarsest."""
    if coarsest <= 0:
        raise ValueError(f"a place must be worth more than zero, and this one is worth {coarsest}")
    lost = abs(exact - value)
    if lost >= coarsest:
        return False
    # Files and floats add and drop the zeros that end a number, so only its value may count.
    place = leading_place(coarsest)
    if value % place:
        place = _ONE.scaleb(int(value.normalize().as_tuple().exponent))
    was_cut = 0 <= value < exact or exact < value <= 0
    return lost < place if was_cut else lost * 2 <= place


@builtin("multiples(step: number, low: number, high: number) -> list of number", evaluates=True)
def multiples(evaluation: Evaluation, step: Decimal, low: Decimal, high: Decimal) -> list[Decimal]:
    """Every multiple of the step from low to high, both included."""
    first, last = _count(low, step, ROUND_CEILING), _count(high, step, ROUND_FLOOR)
    check_length(last - first + 1)
    return evaluation.charge([count * step for count in range(first, last + 1)], 1)


@builtin("whole(value: number) -> integer")
def as_whole(value: Decimal) -> int:
    """The same value as an integer. It is an error if it has a fraction, so round first."""
    if value != value.to_integral_value():
        raise ValueError(f"{value} is not a whole number")
    return whole(int(value))


@builtin("trim(value: number, places: integer) -> number")
def trim(value: Decimal, places: int) -> Decimal:
    """The same value, written with at least so many decimal places and no trailing zero past them."""
    return trimmed(value, max(0, min(places, ARITHMETIC.prec)))


@builtin("abs(value: integer) -> integer", "abs(value: number) -> number")
def absolute(value: int | Decimal) -> int | Decimal:
    """The value without its sign."""
    return -value if value < 0 else value


@builtin("ln(value: number) -> number", evaluates=True)
def ln(evaluation: Evaluation, value: Decimal) -> Decimal:
    """The natural logarithm."""
    if value <= 0:
        raise ValueError(f"{value} has no logarithm")
    evaluation.spend(_TRANSCENDENTAL_STEPS)
    return value.ln()


@builtin("exp(value: number) -> number", evaluates=True)
def exp(evaluation: Evaluation, value: Decimal) -> Decimal:
    """The number e raised to the value."""
    evaluation.spend(_TRANSCENDENTAL_STEPS)
    return value.exp()


@builtin("power(base: number, exponent: number) -> number", evaluates=True)
def power(evaluation: Evaluation, base: Decimal, exponent: Decimal) -> Decimal:
    """The base raised to the exponent."""
    if not base and exponent < 0:
        raise ZeroDivisionError
    evaluation.spend(3 * _TRANSCENDENTAL_STEPS)
    return base**exponent
