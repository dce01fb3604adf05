"""Tables and series"""

from bisect import bisect_left
from datetime import date
from decimal import Decimal
from typing import Any

from rulebook.language.builtins.numbers import exp, ln
from rulebook.language.builtins.registry import builtin
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.values import Table


@builtin("keys(table: table of E to T) -> list of E")
def keys(table: Table) -> list[Any]:
    """The table's keys in ascending order."""
    return table.ordered


@builtin("keys_between(table: table of O to T, start: O, end: O) -> list of O", evaluates=True)
def keys_between(evaluation: Evaluation, table: Table, start: Any, end: Any) -> list[Any]:
    """The keys from the start, included, to the end, excluded."""
    return evaluation.charge(table.ordered[bisect_left(table.ordered, start) : bisect_left(table.ordered, end)], 1)


@builtin("values(table: table of E to T) -> list of T", evaluates=True)
def values(evaluation: Evaluation, table: Table) -> list[Any]:
    """The table's values, in the order of its keys."""
    return [table[key] for key in evaluation.charge(table.ordered, 1)]


@builtin("log_linear(series: table of date to number, day: date) -> number", evaluates=True)
def log_linear(evaluation: Evaluation, series: Table, day: date) -> Decimal:
    """The series' value on a day, its logarithm drawn straight between the two nearest dates. Never extrapolates."""
    after = bisect_left(series.ordered, day)
    if day in series or not 0 < after < len(series):
        exact: Decimal = series[day]
        return exact
    start, end = series.ordered[after - 1], series.ordered[after]
    low, high = ln(evaluation, series[start]), ln(evaluation, series[end])
    return exp(evaluation, low + (high - low) * (day - start).days / (end - start).days)
