"""Values that a format stores with their types, as cells."""

import json
from collections.abc import Mapping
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
    """Like json.dumps, but numbers keep their source text."""
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(json_text, value)) + "]"
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{json_text(str(key))}: {json_text(item)}" for key, item in value.items()) + "}"
    if value is None or isinstance(value, bool):
        return json.dumps(value)
    cell = stored_cell(value)
    return cell if isinstance(cell, StoredNumber) and cell[-1].isdigit() else json.dumps(cell, ensure_ascii=False)


def _written_out(number: Decimal) -> str:
    return format(number, "f") if abs(number.adjusted()) < _LONGEST_EXPONENT else str(number)
