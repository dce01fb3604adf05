"""Polars frames, whose columns all have native types."""

from collections.abc import Sequence
from datetime import UTC
from decimal import Context, Decimal, Inexact, InvalidOperation
from typing import Any

import polars as pl

from rulebook.errors import RulebookError
from rulebook.loading.shapes import Spec

# One scale for every number, so that a column's type doesn't depend on its rows.
_DIGITS, _PLACES = 38, 18
_LAST_PLACE = Decimal(f"1e-{_PLACES}")
_TYPES: dict[str, pl.DataType] = {
    "number": pl.Decimal(_DIGITS, _PLACES),
    "integer": pl.Int64(),
    "boolean": pl.Boolean(),
    "date": pl.Date(),
    "time": pl.Time(),
    "instant": pl.Datetime("us", "UTC"),
}


class PolarsAdapter:
    def __init__(self, frame: pl.DataFrame) -> None:
        self._frame = frame
        self._exactly = Context(_DIGITS, Emin=-200, Emax=200, clamp=0, traps=[Inexact, InvalidOperation])
        self.header = frame.columns
        self.height = frame.height

    def values(self, position: int) -> list[Any]:
        column = self._frame.to_series(position)
        if column.dtype.is_float():
            column = column.fill_nan(None)
        # Widened to 64 bits, 96.005 would become 96.00499725341797.
        return (column.cast(pl.String) if column.dtype == pl.Float32 else column).to_list()

    def storable(self, value: Any, spec: Spec) -> Any:
        if value is None:
            return None
        match spec["kind"]:
            case "list":
                return [self.storable(item, spec["item"]) for item in value]
            case "record":
                return {name: self.storable(value.get(name), field) for name, field in spec["fields"].items()}
            case "table":
                return [{"key": key, "value": self.storable(item, spec["item"])} for key, item in value.items()]
            case "instant":
                return value.astimezone(UTC)
            case "integer" if value.bit_length() > 63:
                raise RulebookError("limit", f"The result {value} doesn't fit a column of 64-bit integers.")
            case "number":
                try:
                    return self._exactly.quantize(value, _LAST_PLACE)
                except ArithmeticError:
                    message = f"The result {value:f} doesn't fit a column of {_DIGITS} digits with {_PLACES} places."
                    raise RulebookError("limit", message) from None
        return value

    def with_columns(self, columns: Sequence[tuple[str, Spec, Sequence[Any]]]) -> pl.DataFrame:
        return self._frame.hstack([pl.Series(name, list(values), _type(spec)) for name, spec, values in columns])


def _type(spec: Spec) -> pl.DataType:
    match spec["kind"]:
        case "list":
            return pl.List(_type(spec["item"]))
        case "record":
            return pl.Struct({name: _type(field) for name, field in spec["fields"].items()})
        case "table":
            return pl.List(pl.Struct({"key": pl.String(), "value": _type(spec["item"])}))
    return _TYPES.get(spec["kind"], pl.String())
