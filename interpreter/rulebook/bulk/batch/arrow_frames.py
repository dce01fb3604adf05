"""This adapter lets `frames` answer an Arrow table, or anything with the Arrow stream interface, with only pyarrow."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import datetime
from functools import cached_property
from math import isnan
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from rulebook.bulk.batch.arrow import arrow_type
from rulebook.bulk.batch.coded_columns import Array, Coded, numbered_exactly
from rulebook.bulk.batch.forms import Store, typed
from rulebook.errors import RulebookError
from rulebook.loading.output.shapes import Spec
from rulebook.tables.reading.arrow_values import python_values

_TICKS = {"s": 1, "ms": 10**3, "us": 10**6, "ns": 10**9}
# One array holds at most 2 GB of text, so a new column is made in chunks.
_CHUNK_ROWS = 1 << 16
_END_OF_MICROSECONDS = len("2024-03-20T09:30:00.000000")


class _Integers:
    """This gives an Arrow array the operators that `Array` promises, since pyarrow can be installed without NumPy."""

    def __init__(self, array: pa.Array) -> None:
        self.array = array.cast(pa.int64())

    def __len__(self) -> int:
        return len(self.array)

    def __getitem__(self, rows: "_Integers") -> "_Integers":
        return _Integers(self.array.take(rows.array))

    def __neg__(self) -> "_Integers":
        return _Integers(pc.negate(self.array))

    def __add__(self, other: "_Integers | int") -> "_Integers":
        return _Integers(pc.add(self.array, _operand(other)))

    __radd__ = __add__

    def __sub__(self, other: "_Integers | int") -> "_Integers":
        return _Integers(pc.subtract(self.array, _operand(other)))

    def __rsub__(self, other: int) -> "_Integers":
        return _Integers(pc.subtract(other, self.array))

    def __mul__(self, other: "_Integers | int") -> "_Integers":
        return _Integers(pc.multiply(self.array, _operand(other)))

    def __floordiv__(self, divisor: int) -> "_Integers":
        # Arrow rounds towards zero, which is upwards for a negative number.
        quotients = pc.divide(self.array, divisor)
        return _Integers(quotients) - _Integers(pc.greater(pc.multiply(quotients, divisor), self.array))


def _operand(value: _Integers | int) -> Any:
    return value.array if isinstance(value, _Integers) else value


class ArrowAdapter:
    def __init__(self, source: Any) -> None:
        # A reader gives its rows only once, so they are left in it until the call's arguments have been checked.
        self._source = source if isinstance(source, pa.RecordBatchReader) else _read(source)
        self._columns: dict[int, pa.Array | list[Any]] = {}
        self.storable: Store = typed
        self.header: list[str] = self._source.schema.names

    @cached_property
    def _table(self) -> pa.Table:
        return _read(self._source)

    @cached_property
    def height(self) -> int:
        return len(self._table)

    def _column(self, position: int) -> "pa.Array | list[Any]":
        if position not in self._columns:
            self._columns[position] = _workable(self._table.column(position), self.header[position])
        return self._columns[position]

    def array(self, numbers: Sequence[int]) -> Array:
        return _Integers(pa.array(numbers, pa.int64()))

    def numbers(self, array: Array) -> list[int]:
        return list(array.array.to_pylist())

    def distinct(self, keys: Array, bound: int | None = None) -> tuple[Array, Array]:
        codes = keys.array.dictionary_encode().indices
        # Codes are given in the order that they come, so the highest yet rises at the first row of each.
        rises = pc.pairwise_diff(pc.cumulative_max(codes)).fill_null(1)
        return _Integers(codes), _Integers(pc.indices_nonzero(rises))

    def keys(self, position: int) -> Array:
        column = self._column(position)
        if isinstance(column, list):
            return self.array(numbered_exactly(column))
        return _Integers(column.dictionary_encode(null_encoding="encode").indices)

    def ticks(self, position: int) -> tuple[Array, int] | None:
        column = self._column(position)
        if isinstance(column, list) or not pa.types.is_timestamp(column.type):
            return None
        return _Integers(column.cast(pa.int64()).fill_null(-(2**62))), _TICKS[column.type.unit]

    def values(self, position: int, rows: Array) -> list[Any]:
        column = self._column(position)
        if isinstance(column, list):
            cells = [column[row] for row in self.numbers(rows)]
        else:
            cells = _cells(column.take(rows.array), self.header[position])
        return [None if isinstance(cell, float) and isnan(cell) else cell for cell in cells]

    def first(self, position: int) -> Any:
        row = pc.index(self._table.column(position).is_valid(), True).as_py()
        if row < 0:
            return None
        try:
            return ArrowAdapter(self._table.slice(row, 1)).values(position, self.array([0]))[0]
        except RulebookError:  # A column that only passes through need not be readable.
            return None

    def with_columns(self, columns: Iterable[tuple[str, Spec, Coded]]) -> pa.Table:
        table, zeros = self._table, pa.repeat(0, self.height)
        for name, spec, (codes, values) in columns:
            cells, rows = pa.array(values, arrow_type(spec)), zeros if codes is None else codes.array
            chunks = [cells.take(rows.slice(start, _CHUNK_ROWS)) for start in range(0, self.height, _CHUNK_ROWS)]
            table = table.append_column(name, pa.chunked_array(chunks, cells.type))
        return table


def _read(source: Any) -> pa.Table:
    if isinstance(source, pa.Table):
        return source
    try:
        return source.read_all() if isinstance(source, pa.RecordBatchReader) else pa.table(source)
    except MemoryError:
        raise
    except Exception as error:  # The stream runs its maker's code, which may fail in any way.
        cause = " ".join(str(error).split()).rstrip(".")
        raise RulebookError("bad_input", f"The Arrow stream can't be read as a table ({cause}).") from error


def _workable(column: pa.ChunkedArray, name: str) -> "pa.Array | list[Any]":
    """Arrow can group and pick the rows of only the common types. A column of any other becomes Python's values."""
    kind = column.type.value_type if pa.types.is_dictionary(column.type) else column.type
    if str(kind) in ("string", "string_view"):
        kind = pa.large_string()
    is_common = kind in (pa.large_string(), pa.float32(), pa.float64(), pa.bool_(), pa.date32())
    if is_common or pa.types.is_integer(kind) or pa.types.is_decimal128(kind) or pa.types.is_timestamp(kind):
        with suppress(pa.ArrowNotImplementedError):
            return column.cast(kind).combine_chunks()
    return python_values(column, name)


def _cells(column: pa.Array, name: str) -> list[Any]:
    if not pa.types.is_timestamp(column.type) or column.type.unit != "ns":
        return python_values(column, name)
    counts = column.cast(pa.int64()).to_pylist()
    microseconds = [None if count is None else count // 1000 for count in counts]
    moments = python_values(pa.array(microseconds, pa.timestamp("us", column.type.tz)), name)
    return list(map(_with_nanoseconds, moments, counts))


def _with_nanoseconds(moment: datetime | None, count: int) -> datetime | str | None:
    """Python's own type would drop the nanoseconds, and take the first of them for midnight. Text keeps them."""
    if moment is None or count % 1000 == 0:
        return moment
    text = moment.isoformat(timespec="microseconds")
    return f"{text[:_END_OF_MICROSECONDS]}{count % 1000:03}{text[_END_OF_MICROSECONDS:]}"
