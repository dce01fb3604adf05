"""This module turns the typed values of JSON, workbooks, Parquet and frames into text cells that keep their type."""

import json
import math
import struct
from collections.abc import Mapping
from contextlib import suppress
from datetime import date, time
from decimal import Decimal

from rulebook.tables.reading.cells import StoredDecimal, StoredJson, StoredNumber

_NULL = StoredJson("")
_LONGEST_EXPONENT = 400


def stored_cell(value: object) -> str:
    if isinstance(value, str):
        return value
    if value is None or (isinstance(value, float) and value != value):
        return _NULL
    if isinstance(value, bool | list | tuple | Mapping):
        return StoredJson(json_text(value))
    if isinstance(value, float):
        return StoredNumber(_written_out(Decimal(float.__repr__(value))).removesuffix(".0"))
    if isinstance(value, int):
        return StoredNumber(_written_out(Decimal(value)))
    if isinstance(value, Decimal):
        return StoredDecimal(_written_out(value))
    if isinstance(value, bytes):
        return value.decode(errors="backslashreplace")
    return value.isoformat() if isinstance(value, date | time) else str(value)


def json_text(value: object) -> str:
    """Return a value as JSON. Unlike json.dumps, this keeps the source text of numbers."""
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(json_text, value)) + "]"
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{json_text(str(key))}: {json_text(item)}" for key, item in value.items()) + "}"
    if value is None or isinstance(value, bool):
        return json.dumps(value)
    cell = stored_cell(value)
    return cell if isinstance(cell, StoredNumber) and cell[-1].isdigit() else json.dumps(cell, ensure_ascii=False)


def as_narrow_float_shows(widened: float, bits: int) -> float:
    """Return the shortest decimal that is the same float of 16 or 32 bits: 5.33, not 5.329999923706055."""
    if not math.isfinite(widened):
        return widened
    code = "<e" if bits == 16 else "<f"
    for digits in range(1, 10):
        shorter = float(f"{widened:.{digits}g}")
        # Rounding may take the largest floats out of range.
        with suppress(OverflowError):
            if struct.pack(code, shorter) == struct.pack(code, widened):
                return shorter
    return widened


def _written_out(number: Decimal) -> str:
    return format(number, "f") if abs(number.adjusted()) < _LONGEST_EXPONENT else str(number)
