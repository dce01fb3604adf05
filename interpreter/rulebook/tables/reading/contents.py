"""What the reader of each format hands over."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from typing import NamedTuple

from rulebook.tables.reading.cells import Chunk


class FileContents(NamedTuple):
    format: str
    chunks: Callable[[], Iterator[Chunk]]
    fraction_read: Callable[[], float]
    # None if the header is one of the rows, and has yet to be found.
    header: list[str] | None = None
    header_line: int = 0
    # What the rows' numbers count.
    unit: str = "line"
    # Of the widest row, where that is known.
    width: int = 0
    delimiter: str | None = None
    serial_zero: date = date(1899, 12, 30)
    notes: Sequence[str] = ()
    needs_byte_order_mark: bool = False
    # A quick look at the whole file. True if no cell can be evidence of a decimal comma.
    has_only_points: Callable[[], bool] = lambda: False
