"""This module implements `columns.Columns` for frames.

A frame's column is held whole, as codes into its distinct values. Python then works only on the distinct values, and
the frame's own library does the work for each row.
"""

from collections.abc import Callable, Sequence
from datetime import date, datetime
from decimal import Decimal
from functools import partial
from operator import attrgetter
from types import NoneType
from typing import Any, NamedTuple, Protocol

# An array holds 64-bit integers in a frame's own library. It has arithmetic, and another such array indexes it.
Array = Any

_TOLD_BY_REPR = {str, int, float, bool, Decimal, date, datetime}
_LARGEST_KEY = 1 << 62


class Coded(NamedTuple):
    """Row n holds `values[codes[n]]`. With one value there need be no codes. A value may stand in no row."""

    codes: Array | None
    values: Sequence[Any]


class Arrays(Protocol):
    """These are the few operations on arrays of integers that a frame's library must provide."""

    @property
    def height(self) -> int: ...

    def array(self, numbers: Sequence[int]) -> Array: ...

    def distinct(self, keys: Array, bound: int | None = None) -> tuple[Array, Array]:
        """Return a code for each key, counting from 0, and for each code a row that has it.

        Keys lie below any `bound`.
        """

    def numbers(self, array: Array) -> list[int]: ...


class CodedColumns:
    """These are the columns of a frame, each held as a `Coded`."""

    def __init__(self, arrays: Arrays) -> None:
        self._arrays = arrays
        self.height = arrays.height

    def step(self, function: Callable[..., Any], keys: int | None = None) -> Callable[..., Coded]:
        return partial(self._each, function, keys)

    def part(self, column: Coded, name: str) -> Coded:
        return self._merged(column.codes, list(map(attrgetter(name), column.values)))

    def constant(self, value: Any) -> Coded:
        return Coded(None, [value])

    def any(self, column: Coded) -> bool:
        return any(column.values)

    def all(self, column: Coded) -> bool:
        return all(column.values)

    def filled(self, column: Coded) -> Coded:
        return self._merged(column.codes, [each is not None for each in column.values])

    def choose(self, flags: Coded, if_true: Coded, if_false: Coded) -> Coded:
        if flags.codes is None:
            return if_true if flags.values[0] else if_false
        chosen = self.ones(flags)
        one, other = (0 if each.codes is None else each.codes for each in (if_true, if_false))
        keys, values = chosen * (one + len(if_false.values) - other) + other, [*if_false.values, *if_true.values]
        codes, rows = self._arrays.distinct(keys, len(values))
        return Coded(codes, list(map(values.__getitem__, self._arrays.numbers(keys[rows]))))

    def ones(self, flags: Coded) -> Array:
        """Return one for each row that is flagged, and zero for the others."""
        ones = [int(bool(flag)) for flag in flags.values]
        if flags.codes is None:
            return self._arrays.array(ones * self.height)
        return self._arrays.array(ones)[flags.codes]

    def _each(self, function: Callable[..., Any], key_count: int | None, *columns: Coded) -> Coded:
        """Call the function once for each distinct combination of the key columns' codes."""
        varying = [column for column in columns[:key_count] if column.codes is not None]
        if len(varying) == sum(column.codes is not None for column in columns) < 2:
            codes, values = varying[0] if varying else (None, [None])
            arguments = (each.values if each.codes is not None else [*each.values] * len(values) for each in columns)
            return self._merged(codes, list(map(function, *arguments)))
        if not varying:
            first = self._arrays.array([0][: self.height])
            return self._merged(first, list(map(function, *(self._at(column, first) for column in columns))))
        keys: Array = 0
        bound = 1
        for column in varying:
            if bound * len(column.values) > _LARGEST_KEY:
                keys, rows = self._arrays.distinct(keys)
                bound = len(rows)
            keys, bound = keys * len(column.values) + column.codes, bound * len(column.values)
        codes, rows = self._arrays.distinct(keys, bound)
        return self._merged(codes, list(map(function, *(self._at(column, rows) for column in columns))))

    def _at(self, column: Coded, rows: Array) -> list[Any]:
        if column.codes is None:
            return [*column.values] * len(rows)
        return list(map(column.values.__getitem__, self._arrays.numbers(column.codes[rows])))

    def _merged(self, codes: Array | None, values: list[Any]) -> Coded:
        """Return a column in which equal values share one code, so that later steps have fewer to work on."""
        distinct = list(dict.fromkeys(values))
        if len(distinct) == 1:
            return Coded(None, distinct)
        if len(distinct) == len(values):
            return Coded(codes, values)
        return Coded(self._arrays.array(numbered(values))[codes], distinct)


def numbered_exactly(values: Sequence[Any]) -> list[int]:
    """Number any of Python's values, keeping apart equal ones that are written differently or differ in type."""
    if set(map(type, values)) <= {str, date, NoneType}:
        return numbered(values)
    return numbered([repr(each) if type(each) in _TOLD_BY_REPR else id(each) for each in values])


def numbered(keys: Sequence[Any]) -> list[int]:
    """Return the same number for equal keys, counting from 0 in the order that they come."""
    numbers = {key: number for number, key in enumerate(dict.fromkeys(keys))}
    return list(map(numbers.__getitem__, keys))
