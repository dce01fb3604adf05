"""This module holds the Python source for each operator, and the helpers that the source calls."""

from datetime import timedelta
from decimal import Decimal
from typing import Any

from rulebook import limits
from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Month

_LARGEST_INTEGER = 10**limits.NUMBER_DIGITS

# The checker widens an integer before it is used as a number, so a value of type number is always a Decimal.
PYTHON = {
    "add": "({} + {})",
    "subtract": "({} - {})",
    "multiply": "({} * {})",
    "multiply_whole": "whole({} * {})",
    "divide": "({} / {})",
    "negate": "(-{})",
    "add_days": "({} + days({}))",
    "subtract_days": "({} - days({}))",
    "days_between": "({} - {}).days",
    "add_months": "Month({} + {})",
    "subtract_months": "Month({} - {})",
    "join_lists": "e.charge({} + {}, 1)",
    "widen": "Decimal({})",
    "widen_all": "widen_all({}, {})",
    "contains": "({} in {})",
    "lacks": "({} not in {})",
    "has_month": "({}.month is not None)",
    "has_day": "({}.day is not None)",
    "has_right": "({}.right is not None)",
    "has_strike": "({}.strike is not None)",
    "legs": "[*{}.legs]",
    "index": "{}[{}]",
    "not_none": "not_none({})",
    # The second operand is worked out only for the citations that it leaves.
    "rests_on": "({}, {})[0]",
}
COMPARISONS = {operator: operator for operator in ("==", "!=", "<", "<=", ">", ">=")}


def whole(number: int) -> int:
    if abs(number) >= _LARGEST_INTEGER:
        raise RulebookError("limit", f"A whole number has grown past {limits.NUMBER_DIGITS} digits.")
    return number


def widen_all(value: Any, where: Any) -> Any:
    """Turn integers into numbers inside a value. `where` is true, a one-item list, or a mapping of fields."""
    if value is None:
        return None
    if isinstance(where, list):
        return [widen_all(item, where[0]) for item in value]
    if isinstance(where, dict):
        return {name: widen_all(item, where[name]) if name in where else item for name, item in value.items()}
    return Decimal(value)


def not_none(value: Any) -> Any:
    """Pass on a value that a rule has tested for none. Only a tool that looks down both branches can give it none."""
    if value is None:
        raise ValueError("there is no figure")
    return value


HELPERS = {
    "Decimal": Decimal,
    "Month": Month,
    "days": timedelta,
    "not_none": not_none,
    "whole": whole,
    "widen_all": widen_all,
}
