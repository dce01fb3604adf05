"""pandas frames. Decimals, dates and lists stay Python's own objects."""

from collections.abc import Sequence
from typing import Any

import pandas as pd

from rulebook.errors import RulebookError
from rulebook.loading.shapes import Spec

_DTYPES = {"boolean": "boolean", "integer": "Int64", "instant": "datetime64[us, UTC]"}
_DTYPES |= dict.fromkeys(("text", "contract", "own contract", "month", "weekday"), "string")


class PandasAdapter:
    def __init__(self, frame: pd.DataFrame) -> None:
        if frame.columns.nlevels > 1:
            raise RulebookError("bad_input", "The frame's columns have several levels. Flatten them first.")
        self._frame = frame
        # A date or a contract is often the index, and must not be overlooked there.
        self._levels = [at for at, name in enumerate(frame.index.names) if name is not None and name not in frame]
        self.header = [*map(str, frame.columns), *(str(frame.index.names[at]) for at in self._levels)]
        self.height = len(frame)

    def values(self, position: int) -> list[Any]:
        frame, width = self._frame, len(self._frame.columns)
        if position < width:
            column = frame.iloc[:, position]
        else:
            column = frame.index.get_level_values(self._levels[position - width]).to_series()
        # Widened to 64 bits, 96.005 would become 96.00499725341797.
        narrow = pd.api.types.is_float_dtype(column.dtype) and getattr(column.dtype, "itemsize", 8) < 8
        values = map(str, column.to_numpy(f"f{column.dtype.itemsize}", na_value=0)) if narrow else column.tolist()  # type: ignore[union-attr]
        return [None if missing else value for value, missing in zip(values, column.isna().tolist(), strict=True)]

    def storable(self, value: Any, spec: Spec) -> Any:
        if type(value) is int and value.bit_length() > 63:
            raise RulebookError("limit", f"The result {value} doesn't fit a column of 64-bit integers.")
        return value

    def with_columns(self, columns: Sequence[tuple[str, Spec, Sequence[Any]]]) -> pd.DataFrame:
        frame = self._frame.copy()
        for name, spec, values in columns:
            frame[name] = pd.Series(list(values), index=frame.index, dtype=_DTYPES.get(spec["kind"], object))
        return frame
