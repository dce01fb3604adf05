"""This adapter lets `frames` answer a pandas frame.

Decimals, dates and lists stay Python's own objects, except in the flat form.
"""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import pandas as pd

from rulebook.bulk.batch.coded_columns import Array, Coded, numbered_exactly
from rulebook.bulk.batch.forms import Store, is_nested, require_arrow, typed, within_64_bits
from rulebook.errors import RulebookError
from rulebook.loading.output.shapes import Spec

_DTYPES = {"boolean": "boolean", "integer": "Int64", "instant": "datetime64[us, UTC]"}
_DTYPES |= dict.fromkeys(("text", "contract", "own contract", "month", "weekday"), "string")
_ARROW_DATES = "date32[day][pyarrow]"
_TICKS = {"s": 1, "ms": 10**3, "us": 10**6, "ns": 10**9}


class PandasAdapter:
    def __init__(self, frame: pd.DataFrame, is_flat: bool) -> None:
        if frame.columns.nlevels > 1:
            raise RulebookError("bad_input", "The frame's columns have several levels. Flatten them first.")
        if is_flat:
            require_arrow("A flat pandas frame")
        self._frame = frame
        self._is_flat = is_flat
        self.storable: Store = typed if is_flat else within_64_bits
        # A date or a contract is often the index, and must not be overlooked there. Unless it only numbers the rows,
        # a level with no name gets the name that `reset_index` would give it.
        levels = {}
        for at, name in enumerate(frame.index.names):
            if name is not None:
                levels[at] = name
            elif frame.index.get_level_values(at).dtype.kind not in "iu":
                levels[at] = "index" if frame.index.nlevels == 1 else f"level_{at}"
        self._levels = [at for at, name in levels.items() if name not in frame]
        self.header = [*map(str, frame.columns), *(str(levels[at]) for at in self._levels)]
        self.height = len(frame)

    def _column(self, position: int) -> "pd.Series[Any]":
        frame, width = self._frame, len(self._frame.columns)
        if position < width:
            column = frame.iloc[:, position]
        else:
            column = pd.Series(frame.index.get_level_values(self._levels[position - width]).array)
        return _workable(column, self.header[position]) if isinstance(column.dtype, pd.ArrowDtype) else column

    def array(self, numbers: Sequence[int]) -> Array:
        return np.array(numbers, np.int64)

    def numbers(self, array: Array) -> list[int]:
        return list(array.tolist())

    def distinct(self, keys: Array, bound: int | None = None) -> tuple[Array, Array]:
        if bound is None or bound > len(keys):
            keys, found = pd.factorize(keys)
            bound = len(found)
        rows = np.full(bound, -1)
        rows[keys] = np.arange(len(keys))
        is_used = rows >= 0
        return (keys, rows) if is_used.all() else ((is_used.cumsum() - 1)[keys], rows[is_used])

    def keys(self, position: int) -> Array:
        column = self._column(position)
        if column.dtype.kind in "OV" and not _is_hashed_exactly(column.dtype):
            return self.array(numbered_exactly(column.tolist()))
        return pd.factorize(column)[0]

    def ticks(self, position: int) -> tuple[Array, int] | None:
        column = self._column(position)
        if column.dtype.kind != "M" or str(column.dtype) == _ARROW_DATES:
            return None
        moments = pd.DatetimeIndex(column)
        return np.where(moments.isna(), -(2**62), moments.to_numpy(np.int64, na_value=0)), _TICKS[moments.unit]

    def values(self, position: int, rows: Array) -> list[Any]:
        column = self._column(position).iloc[rows]
        if str(column.dtype) == _ARROW_DATES:
            # Arrow's dates run past Python's, and one that does must be named.
            column = _as_objects(column, self.header[position])
        if column.dtype.kind == "M" and not isinstance(column.dtype, pd.ArrowDtype):
            moments = pd.DatetimeIndex(column)
            # Python's own type is read several times faster, wherever it can hold them. A missing one has no year.
            if ((moments.nanosecond == 0) & (moments.year > 1) & (moments.year < 9999)).all():
                return list(moments.to_pydatetime())
        kind = column.dtype.categories.dtype if isinstance(column.dtype, pd.CategoricalDtype) else column.dtype
        # Widened to 64 bits, 96.005 would become 96.00499725341797.
        width = getattr(kind, "itemsize", 8) if pd.api.types.is_float_dtype(kind) else 8
        values = map(str, column.astype(kind).to_numpy(f"f{width}", na_value=0)) if width < 8 else column.tolist()
        return [None if missing else value for value, missing in zip(values, column.isna().tolist(), strict=True)]

    def first(self, position: int) -> Any:
        try:
            cell = next(iter(self._column(position).dropna()), None)
        except (OverflowError, RulebookError):  # A column that only passes through need not be readable.
            return None
        return cell.start_time if isinstance(cell, pd.Period) else cell

    def with_columns(self, columns: Iterable[tuple[str, Spec, Coded]]) -> pd.DataFrame:
        frame = self._frame.copy()
        for name, spec, (codes, values) in columns:
            cells = self._cells(spec, values, np.zeros(self.height, np.int64) if codes is None else codes)
            frame[name] = pd.Series(cells, index=frame.index, dtype=cells.dtype, copy=False)
        return frame

    def _cells(self, spec: Spec, values: Sequence[Any], codes: Array) -> Any:
        if spec["kind"] in _DTYPES:
            return pd.Series(values, dtype=_DTYPES[spec["kind"]]).array.take(codes)
        if self._is_flat:
            from rulebook.bulk.batch.arrow import arrow_type

            return pd.Series(values, dtype=pd.ArrowDtype(arrow_type(spec))).array.take(codes)
        if not is_nested(spec):
            return _objects(values, len(values))[codes]
        # Each row's list is its own, to change or to keep.
        originals = _objects(map(_copied, values), len(values))[codes]
        if spec["kind"] != "list" or is_nested(spec["item"]):
            return _objects(map(_copied, originals), len(codes))
        if None not in values:
            return _objects(map(list.copy, originals), len(codes))
        is_filled = self.array([each is not None for each in values]).astype(bool)[codes]
        originals[is_filled] = _objects(map(list.copy, originals[is_filled]), is_filled.sum())
        return originals


def _workable(column: "pd.Series[Any]", name: str) -> "pd.Series[Any]":
    """pandas holds a column of any Arrow type, but can group and pick the rows of only the common ones."""
    import pyarrow as pa

    kind = pa.array(column.array).type
    if kind in (pa.string(), pa.large_string(), pa.float32(), pa.float64(), pa.bool_(), pa.date32()):
        return column
    if pa.types.is_integer(kind) or pa.types.is_timestamp(kind):
        return column
    return _as_objects(column, name)


def _as_objects(column: "pd.Series[Any]", name: str) -> "pd.Series[Any]":
    import pyarrow as pa

    from rulebook.tables.reading.arrow_values import python_values

    return pd.Series(_objects(python_values(pa.array(column.array), name), len(column)), dtype=object)


def _is_hashed_exactly(kind: Any) -> bool:
    return isinstance(kind, pd.CategoricalDtype) or (kind.type is str and getattr(kind, "storage", "") != "python")


def _objects(values: Iterable[Any], count: int) -> Array:
    return np.fromiter(values, object, count)


def _copied(value: Any) -> Any:
    if type(value) is tuple:
        return list(value)
    if isinstance(value, dict):
        return {name: _copied(each) for name, each in value.items()}
    return list(map(_copied, value)) if isinstance(value, list) else value
