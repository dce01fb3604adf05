"""This module defines what the reader of each format returns, from which `table` makes a `DataFile`."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from typing import NamedTuple

from rulebook.tables.reading.cells import Chunk


class FileContents(NamedTuple):
    format: str
    chunks: Callable[[], Iterator[Chunk]]
    fraction_read: Callable[[], float]
    # The header is None if it is one of the rows, and has yet to be found.
    header: list[str] | None = None
    header_line: int = 0
    # The unit is what the rows' numbers count.
    unit: str = "line"
    # The width is that of the widest row, where that is known.
    width: int = 0
    delimiter: str | None = None
    serial_zero: date = date(1899, 12, 30)
    notes: Sequence[str] = ()
    needs_byte_order_mark: bool = False
    # This looks quickly at the whole file, and is true if no cell can be evidence of a decimal comma.
    has_only_points: Callable[[], bool] = lambda: False
