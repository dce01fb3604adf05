"""A file given as an input, and the means to read it, which come from the layer above."""

import os
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

# A column's label, its kind (date, number or text), and the headings that it may have.
Column = tuple[str, str, Sequence[str]]
Rows = list[tuple[int, tuple[str, ...]]]


class File(NamedTuple):
    """A table in a file, with the options that settle what the file leaves open. With `content`, no path is opened."""

    path: str | os.PathLike[str]
    content: bytes | None = None
    date_order: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    delimiter: str | None = None
    sheet: str | None = None
    format: str | None = None


class FileAccess(NamedTuple):
    # None for a book that must never open a path.
    read: Callable[[str], bytes] | None
    rows: Callable[[File, Sequence[Column], Mapping[str, str]], Rows]
