"""Work on whole columns, in which a function is called once for each distinct set of arguments.

A file's columns are lists of a few hundred cells, and results are remembered from one lot to the next. A frame's
columns are whole, and are held as codes into their distinct values, so that its own library does each row's work.
"""

from collections.abc import Callable, Sequence
from datetime import date, datetime
from decimal import Decimal
from functools import partial
from itertools import compress, count, repeat
from operator import attrgetter, is_
from types import NoneType
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

_C = TypeVar("_C")
_T = TypeVar("_T")
# An array of 64-bit integers, of a frame's own library: it has arithmetic, and another such array indexes it.
Array = Any

_RESULTS_KEPT, _CELLS_KEPT = 1 << 15, 1 << 13
_LEAST_USES = 1.15
_TOLD_BY_REPR = {str, int, float, bool, Decimal, date, datetime}
_LARGEST_KEY = 1 << 62
_UNKNOWN = object()


class Box(Generic[_T]):
    """A value that is equal only to itself. Values that Python takes for equal may be answered differently, as 1.0 and
    1.00 are, so only texts and dates stand in a column as they are."""

    __slots__ = ("value",)

    def __init__(self, value: _T) -> None:
        self.value = value


class Columns(Protocol[_C]):
    height: int

    def step(self, function: Callable[..., Any], keys: int | None = None) -> Callable[..., _C]:
        """The function, for columns in place of its arguments.

        With `keys`, only so many of the first arguments tell rows apart, and the others come from any one such row.
        """

    def part(self, column: _C, name: str) -> _C:
        """An attribute of each value."""

    def constant(self, value: Any) -> _C: ...

    def any(self, column: _C) -> bool: ...

    def all(self, column: _C) -> bool: ...

    def filled(self, column: _C) -> _C:
        """Whether each value is other than None."""

    def choose(self, flags: _C, if_true: _C, if_false: _C) -> _C: ...


class _Memory(dict[Any, Any]):
    """A function of lists, with its recent results. It gives up keeping them for arguments that seldom repeat."""

    def __init__(self, function: Callable[..., Any], capacity: int) -> None:
        self._function = function
        self._capacity = capacity
        self._is_useful = self._is_unary = True
        self._rows = 0

    def __call__(self, *columns: Sequence[Any]) -> list[Any]:
        if len(self) > self._capacity:
            self._is_useful, self._rows = self._rows > _LEAST_USES * len(self), 0
            self.clear()
        if not self._is_useful:
            return list(map(self._function, *columns))
        self._rows += len(columns[0])
        self._is_unary = len(columns) == 1
        return list(map(self.__getitem__, columns[0] if self._is_unary else zip(*columns, strict=True)))

    def __missing__(self, key: Any) -> Any:
        result = self[key] = self._function(key) if self._is_unary else self._function(*key)
        return result


class _KeyedMemory:
    """The same, for a function whose result is decided by its first few arguments."""

    def __init__(self, function: Callable[..., Any], keys: int) -> None:
        self._function = function
        self._keys = keys
        self._known: dict[Any, Any] = {}

    def __call__(self, *columns: Sequence[Any]) -> list[Any]:
        known = self._known
        if len(known) > _RESULTS_KEPT:
            known.clear()
        keys = list(zip(*columns[: self._keys], strict=True))
        results = list(map(known.get, keys, repeat(_UNKNOWN)))
        for row in compress(count(), map(is_, results, repeat(_UNKNOWN))):
            if (result := known.get(keys[row], _UNKNOWN)) is _UNKNOWN:
                result = known[keys[row]] = self._function(*[column[row] for column in columns])
            results[row] = result
        return results


class Lists:
    """`height` is that of the lot in hand."""

    height = 0

    def step(self, function: Callable[..., Any], keys: int | None = None) -> Callable[..., list[Any]]:
        return _Memory(function, _RESULTS_KEPT) if keys is None else _KeyedMemory(function, keys)

    def reading(self, function: Callable[[str], Any], typed: bool) -> Callable[[Sequence[str]], list[Any]]:
        """A step from a file's own cells. If they are `typed`, a stored number differs from the same text."""
        if not typed:
            return _Memory(function, _CELLS_KEPT)
        memory = _Memory(lambda cell, _: function(cell), _CELLS_KEPT)
        return lambda column: memory(column, list(map(type, column)))

    def part(self, column: list[Any], name: str) -> list[Any]:
        return list(map(attrgetter(name), column))

    def constant(self, value: Any) -> list[Any]:
        return [value] * self.height

    def any(self, column: list[Any]) -> bool:
        return any(column)

    def all(self, column: list[Any]) -> bool:
        return all(column)

    def filled(self, column: list[Any]) -> list[Any]:
        return [each is not None for each in column]

    def choose(self, flags: list[Any], if_true: list[Any], if_false: list[Any]) -> list[Any]:
        return [one if flag else other for flag, one, other in zip(flags, if_true, if_false, strict=True)]


class Coded(NamedTuple):
    """Row n holds `values[codes[n]]`. With one value there need be no codes. A value may stand in no row."""

    codes: Array | None
    values: Sequence[Any]


class Arrays(Protocol):
    @property
    def height(self) -> int: ...

    def array(self, numbers: Sequence[int]) -> Array: ...

    def distinct(self, keys: Array, bound: int | None = None) -> tuple[Array, Array]:
        """A code for each key, counting from 0, and for each code a row that has it. Keys lie below any `bound`."""

    def numbers(self, array: Array) -> list[int]: ...


class CodedColumns:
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
        """One for each row that is flagged, and zero for the others."""
        ones = [int(bool(flag)) for flag in flags.values]
        if flags.codes is None:
            return self._arrays.array(ones * self.height)
        return self._arrays.array(ones)[flags.codes]

    def _each(self, function: Callable[..., Any], key_count: int | None, *columns: Coded) -> Coded:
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
        distinct = list(dict.fromkeys(values))
        if len(distinct) == 1:
            return Coded(None, distinct)
        if len(distinct) == len(values):
            return Coded(codes, values)
        return Coded(self._arrays.array(numbered(values))[codes], distinct)


def numbered_exactly(values: Sequence[Any]) -> list[int]:
    """For any of Python's values: those that are equal may still be written differently, or be of different types."""
    if set(map(type, values)) <= {str, date, NoneType}:
        return numbered(values)
    return numbered([repr(each) if type(each) in _TOLD_BY_REPR else id(each) for each in values])


def numbered(keys: Sequence[Any]) -> list[int]:
    """The same number for equal keys, counting from 0 in the order that they come."""
    numbers = {key: number for number, key in enumerate(dict.fromkeys(keys))}
    return list(map(numbers.__getitem__, keys))
