"""This module applies the steps of `answering` to whole columns, with one call for each distinct set of arguments.

`Columns` is the interface. `Lists` serves files, whose columns are lists of a few hundred cells, and remembers results
from one chunk to the next. `coded_columns` serves frames.
"""

from collections.abc import Callable, Sequence
from itertools import compress, count, repeat
from operator import attrgetter, is_
from typing import Any, Generic, Protocol, TypeVar

_C = TypeVar("_C")
_T = TypeVar("_T")

_RESULTS_KEPT, _CELLS_KEPT = 1 << 15, 1 << 13
_LEAST_USES = 1.15
_UNKNOWN = object()


class Box(Generic[_T]):
    """A box holds a value, and is equal only to itself.

    Values that Python takes for equal may be answered differently, as 1.0 and 1.00 are, so only texts and dates stand
    in a column unboxed.
    """

    __slots__ = ("value",)

    def __init__(self, value: _T) -> None:
        self.value = value


class Columns(Protocol[_C]):
    """These are all the operations on columns that `answering` needs, so that one algorithm serves files and frames."""

    height: int

    def step(self, function: Callable[..., Any], keys: int | None = None) -> Callable[..., _C]:
        """Return a version of the function that takes a column for each argument, and gives a column.

        With `keys`, only so many of the first arguments tell rows apart, and the others come from any one such row.
        """

    def part(self, column: _C, name: str) -> _C:
        """Return an attribute of each value."""

    def constant(self, value: Any) -> _C: ...

    def any(self, column: _C) -> bool: ...

    def all(self, column: _C) -> bool: ...

    def filled(self, column: _C) -> _C:
        """Return whether each value is other than None."""

    def choose(self, flags: _C, if_true: _C, if_false: _C) -> _C: ...


class _Memoized(dict[Any, Any]):
    """This maps a function over lists, and keeps recent results. It stops keeping them if arguments seldom repeat."""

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


class _MemoizedByKeys:
    """This maps a function over lists, and keeps recent results by the first few arguments, which decide them."""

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
    """These are the columns of a file, held as lists. `height` counts the rows of the current chunk."""

    height = 0

    def step(self, function: Callable[..., Any], keys: int | None = None) -> Callable[..., list[Any]]:
        return _Memoized(function, _RESULTS_KEPT) if keys is None else _MemoizedByKeys(function, keys)

    def reading(self, function: Callable[[str], Any], typed: bool) -> Callable[[Sequence[str]], list[Any]]:
        """Return a step that reads a file's own cells. If they are `typed`, a stored number differs from its text."""
        if not typed:
            return _Memoized(function, _CELLS_KEPT)
        memoized = _Memoized(lambda cell, _: function(cell), _CELLS_KEPT)
        return lambda column: memoized(column, list(map(type, column)))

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
