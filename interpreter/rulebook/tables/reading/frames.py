"""This module turns a pandas, Polars or Arrow frame, or a series, into rows, so that `inputs` reads it like a file."""

from collections.abc import Sequence
from numbers import Integral
from typing import Any

from rulebook.errors import RulebookError, quote
from rulebook.tables.file import frame_class
from rulebook.tables.reading import limits
from rulebook.tables.reading.contents import FileContents
from rulebook.tables.reading.headers import Wanted, header_key
from rulebook.tables.reading.stored import as_narrow_float_shows, stored_cell

NamedColumn = tuple[str, Any]  # The column is as its library holds it.

_NARROW_FLOATS = {"float16": 16, "float32": 32}


def frame_contents(frame: Any, name: str, labels: Sequence[str], wanted: Wanted) -> FileContents:
    """`labels` name the table's own columns, whose accepted names come first in `wanted`."""
    notes = []
    if frame_class(frame) == "LazyFrame":
        frame = _collected(frame, name)
    if len(frame) > limits.XLSX_ROWS:
        raise RulebookError("limit", f"{name} has more rows than the limit of {limits.XLSX_ROWS:,} for a table.")
    if frame_class(frame) == "Series":
        columns = [(labels[-1], frame)]
        if isinstance(frame.name, str) and frame.name and header_key(frame.name) not in wanted[len(labels) - 1]:
            notes.append(f"The series given as {name} is called {quote(frame.name)}. It was read as the {labels[-1]}.")
    else:
        columns = _columns(frame, labels)
    if hasattr(frame, "index") and len(labels) > 1:
        columns = _index_columns(frame, columns, labels[0], wanted[0]) + columns
    elif frame_class(frame) == "Series" and len(labels) > 1:
        message = f"{name} is a series with no index, so it has no {labels[0]}. Give a frame of {', '.join(labels)}."
        raise RulebookError("bad_input", message)
    keys = frozenset().union(*wanted)
    cells = [_cells(column, title) if header_key(title) in keys else [""] * len(frame) for title, column in columns]
    rows = list(map(list, zip(*cells, strict=True)))
    chunk = range(1, len(rows) + 1), rows
    return FileContents(
        "frame", lambda: iter([chunk]), lambda: 1, [title for title, _ in columns], unit="row", notes=notes
    )


def _collected(frame: Any, name: str) -> Any:
    try:
        return frame.head(limits.XLSX_ROWS + 1).collect()
    except Exception as error:  # The query is the caller's own, and may fail in any way.
        raise RulebookError("bad_input", f"The lazy frame given as {name} failed: {quote(error)}.") from error


def _columns(frame: Any, labels: Sequence[str]) -> list[NamedColumn]:
    if hasattr(frame, "column_names"):
        return list(zip(frame.column_names, frame.columns, strict=True))
    if hasattr(frame, "get_columns"):
        return [(column.name, column) for column in frame.get_columns()]
    columns = list(frame.items())
    if 0 < len(columns) <= len(labels) and all(isinstance(title, Integral) for title, _ in columns):
        # pandas numbers the columns that were given no names.
        return [(label, column) for label, (_, column) in zip(labels[-len(columns) :], columns, strict=True)]
    return [(str(title), column) for title, column in columns]


def _index_columns(frame: Any, columns: list[NamedColumn], key: str, key_names: frozenset[str]) -> list[NamedColumn]:
    """Return the levels of a pandas index as columns.

    A lone level is the key, whatever its name, unless a column is the key or the level only numbers the rows.
    """
    index, held = frame.index, {header_key(title) for title, _ in columns}
    is_numbering = index.dtype.kind in "iu" and not index.name and frame_class(frame) != "Series"
    if index.nlevels == 1 and held.isdisjoint(key_names) and not is_numbering:
        return [(key, index)]
    named = [(str(title), index.get_level_values(at)) for at, title in enumerate(index.names) if title is not None]
    return [(title, level) for title, level in named if header_key(title) not in held]


def _cells(column: Any, title: str) -> list[str]:
    return list(map(stored_cell, _values(column, title)))


def _values(column: Any, title: str) -> list[Any]:
    kind = getattr(column, "dtype", None)
    if kind is None or hasattr(kind, "pyarrow_dtype"):
        from rulebook.tables.reading.arrow_values import python_values

        return python_values(column if kind is None else column.array.__arrow_array__(), title)
    if hasattr(kind, "ext_storage"):  # This is one of Polars' extension types.
        return _values(column.ext.storage(), title)
    values: list[Any] = column.to_list()
    if hasattr(column, "isna"):
        values = [None if missing else value for value, missing in zip(values, column.isna(), strict=True)]
    if str(kind) == "category":
        kind = kind.categories.dtype
    if bits := _NARROW_FLOATS.get(str(kind).lower()):
        return [None if value is None else as_narrow_float_shows(value, bits) for value in values]
    return values
