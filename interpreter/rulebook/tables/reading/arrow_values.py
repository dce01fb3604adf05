"""This module turns an Arrow column of any type into Python's values, for the readers of Parquet and of frames."""

from typing import Any

import pyarrow as pa

from rulebook.errors import RulebookError, quote
from rulebook.tables.reading.stored import as_narrow_float_shows


def python_values(column: pa.Array | pa.ChunkedArray, name: str) -> list[Any]:
    """Return a column's values. `name` is for messages. Arrow's compute functions lack many types, so none is used."""
    try:
        values: list[Any] = column.to_pylist()
    except Exception as error:  # A value may be past the range of Python's type, and an extension may fail in any way.
        message = f"The column {quote(name)} has a value of the type {column.type} that can't be read ({quote(error)})."
        raise RulebookError("bad_input", f"{message} Correct it, or make the column text.") from error
    if has_narrow_floats(column.type):
        return [_as_shown(value, column.type) for value in values]
    return values


def _value_type(kind: pa.DataType) -> pa.DataType:
    """Return the type under any encoding or extension."""
    if isinstance(kind, pa.BaseExtensionType):
        return _value_type(kind.storage_type)
    if pa.types.is_dictionary(kind) or pa.types.is_run_end_encoded(kind):
        return _value_type(kind.value_type)
    return kind


def _is_narrow_float(kind: pa.DataType) -> bool:
    return bool(pa.types.is_floating(kind) and kind.bit_width < 64)


def has_narrow_floats(kind: pa.DataType) -> bool:
    kind = _value_type(kind)
    return _is_narrow_float(kind) or any(has_narrow_floats(kind.field(at).type) for at in range(kind.num_fields))


def _as_shown(value: Any, kind: pa.DataType) -> Any:
    """Return the value with each narrow float in it, at any depth, as its shortest decimal."""
    kind = _value_type(kind)
    if value is None:
        return None
    if _is_narrow_float(kind):
        return as_narrow_float_shows(float(value), kind.bit_width)
    if pa.types.is_map(kind):
        return [(_as_shown(key, kind.key_type), _as_shown(item, kind.item_type)) for key, item in value]
    if pa.types.is_struct(kind) and isinstance(value, dict):
        return {field.name: _as_shown(value[field.name], field.type) for field in kind}
    if isinstance(value, list) and hasattr(kind, "value_type"):
        return [_as_shown(item, kind.value_type) for item in value]
    return value
