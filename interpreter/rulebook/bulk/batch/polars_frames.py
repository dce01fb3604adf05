"""This adapter lets `frames` answer a Polars frame, whose columns all have native types."""

from collections.abc import Iterable, Sequence
from typing import Any

import polars as pl

from rulebook.bulk.batch.coded_columns import Array, Coded, numbered_exactly
from rulebook.bulk.batch.forms import DIGITS, PLACES, Store, typed
from rulebook.loading.output.shapes import Spec
from rulebook.tables.reading.stored import as_narrow_float_shows

_TICKS = {"ms": 10**3, "us": 10**6, "ns": 10**9}
_TYPES: dict[str, pl.DataType] = {
    "number": pl.Decimal(DIGITS, PLACES),
    "integer": pl.Int64(),
    "boolean": pl.Boolean(),
    "date": pl.Date(),
    "time": pl.Time(),
    "instant": pl.Datetime("us", "UTC"),
}


class PolarsAdapter:
    def __init__(self, frame: pl.DataFrame) -> None:
        self._frame = frame
        self.storable: Store = typed
        self.header = frame.columns
        self.height = frame.height

    def _column(self, position: int) -> pl.Series:
        column = self._frame.to_series(position)
        # Only later releases of Polars have extension types.
        return column.ext.storage() if hasattr(column.dtype, "ext_storage") else column

    def array(self, numbers: Sequence[int]) -> Array:
        return pl.Series(numbers, dtype=pl.Int64)

    def numbers(self, array: Array) -> list[int]:
        return list(array.to_list())

    def distinct(self, keys: Array, bound: int | None = None) -> tuple[Array, Array]:
        rows = keys.arg_unique()
        codes = pl.int_range(len(rows), eager=True)
        if bound is None or bound > len(keys):
            return keys.replace_strict(keys[rows], codes).cast(pl.Int64), rows
        return pl.zeros(bound, pl.Int64, eager=True).scatter(keys[rows], codes)[keys], rows

    def keys(self, position: int) -> Array:
        column = self._column(position)
        if column.dtype.is_nested() or column.dtype in (pl.Object, pl.Null, pl.Boolean):
            return self.array(numbered_exactly(column.to_list()))
        return column.cast(pl.String) if column.dtype.is_decimal() else column.to_physical()

    def ticks(self, position: int) -> tuple[Array, int] | None:
        column = self._column(position)
        if not isinstance(column.dtype, pl.Datetime):
            return None
        return column.to_physical().fill_null(-(2**62)), _TICKS[column.dtype.time_unit]

    def values(self, position: int, rows: Array) -> list[Any]:
        column = self._column(position).gather(rows)
        if column.dtype.is_float():
            column = column.fill_nan(None)
        if isinstance(column.dtype, pl.Datetime) and column.dtype.time_unit == "ns":
            # Python's own type would drop the nanoseconds, and take the first of them for midnight.
            offset = "%:z" if column.dtype.time_zone else ""
            column = column.dt.to_string(f"%Y-%m-%dT%H:%M:%S%.f{offset}")
        elif str(column.dtype) == "Float16":
            return [None if each is None else as_narrow_float_shows(each, 16) for each in column.to_list()]
        elif isinstance(column.dtype, pl.List | pl.Array) and column.dtype.inner == pl.Float32:
            column = column.cast(pl.List(pl.String))
        # Widened to 64 bits, 96.005 would become 96.00499725341797.
        return (column.cast(pl.String) if column.dtype == pl.Float32 else column).to_list()

    def first(self, position: int) -> Any:
        return next(iter(self._column(position).drop_nulls().head(1)), None)

    def with_columns(self, columns: Iterable[tuple[str, Spec, Coded]]) -> pl.DataFrame:
        first = pl.zeros(self.height, pl.Int64, eager=True)
        return self._frame.hstack(
            [
                _series(name, spec, values).gather(first if codes is None else codes)
                for name, spec, (codes, values) in columns
            ]
        )


def _series(name: str, spec: Spec, values: Sequence[Any]) -> pl.Series:
    return pl.Series(name, [list(each) if type(each) is tuple else each for each in values], _type(spec))


def _type(spec: Spec) -> pl.DataType:
    match spec["kind"]:
        case "list":
            return pl.List(_type(spec["item"]))
        case "record":
            return pl.Struct({name: _type(field) for name, field in spec["fields"].items()})
        case "table":
            return pl.List(pl.Struct({"key": pl.String(), "value": _type(spec["item"])}))
    return _TYPES.get(spec["kind"], pl.String())
