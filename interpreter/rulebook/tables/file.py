"""This module defines `File`, and recognises the files and frames that a caller may give as a table input."""

import os
from collections.abc import Mapping
from typing import IO, Any, NamedTuple, Self

from rulebook.errors import RulebookError

_FRAME_LIBRARIES = ("pandas", "polars", "pyarrow")
_FRAME_CLASSES = ("DataFrame", "LazyFrame", "Series", "Table", "RecordBatch")


class _Fields(NamedTuple):
    path: str | os.PathLike[str]
    content: bytes | None
    date_order: str | None
    decimal: str | None
    encoding: str | None
    delimiter: str | None
    sheet: str | None
    format: str | None


class File(_Fields):
    """This is a table in a file, with the options that settle what the file leaves open.

    With `content`, which is bytes, text or an open file, no path is opened. `path` too may be an open file, or the
    table's own text. An open file is read at once.
    """

    __slots__ = ()

    def __new__(
        cls,
        path: str | os.PathLike[str] | IO[bytes] | IO[str] = "",
        content: bytes | str | IO[bytes] | IO[str] | None = None,
        date_order: str | None = None,
        decimal: str | None = None,
        encoding: str | None = None,
        delimiter: str | None = None,
        sheet: str | None = None,
        format: str | None = None,
    ) -> Self:
        given: Any = content
        if given is None and names_path(path) is None:
            path, given = "", "" if path is None else path
        if not isinstance(path, str | os.PathLike):
            path = names_path(path) or ""
        if hasattr(given, "read"):
            from rulebook.tables.reading.sources import rest_of

            path = path or names_path(getattr(given, "name", None)) or ""
            given = rest_of(given, os.fspath(path) or "The open file")
        if isinstance(given, str):
            given, encoding = given.encode(errors="surrogatepass"), "utf-8"
        if not isinstance(given, bytes | bytearray | memoryview | None):
            message = f"A File takes a path, bytes, text or an open file, and not a {type(given).__name__}."
            raise RulebookError("bad_input", message)
        held = None if given is None else bytes(given)
        return super().__new__(cls, path, held, date_order, decimal, encoding, delimiter, sheet, format)


def holds_table(value: Any) -> bool:
    """Return whether a value is a path, a `File`, an open file, a frame, or a series whose values are not rows."""
    if frame_class(value) == "Series":
        return not isinstance(next(iter(value), None), Mapping | list | tuple)
    return isinstance(value, str | os.PathLike | File) or frame_class(value) is not None or hasattr(value, "read")


def names_path(value: object) -> str | None:
    """Return the path that reading the value would open, if any. Text of several lines is the table itself."""
    if isinstance(value, File):
        value = value.path if value.content is None else None
    if not isinstance(value, str | bytes | os.PathLike):
        return None
    path = os.fspath(value)
    text = path.decode(errors="replace") if isinstance(path, bytes) else path
    is_table = not isinstance(value, os.PathLike) and ("\n" in text.strip() or "\r" in text.strip())
    return None if is_table else os.fsdecode(path)


def frame_class(value: object) -> str | None:
    """Return the name of a frame's class, or None. Names are compared, so that no frame library is imported."""
    for each in type(value).__mro__:
        if each.__name__ in _FRAME_CLASSES and each.__module__.partition(".")[0] in _FRAME_LIBRARIES:
            return each.__name__
    return None
