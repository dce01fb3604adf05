"""`open_table` runs the stages of reading, and gives a file of any format as a header and a stream of rows."""

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from itertools import chain

from rulebook.errors import RulebookError, quote
from rulebook.tables.reading import limits
from rulebook.tables.reading.cells import Chunk, MalformedRow, Row, error_at, filled_width, is_blank, plain
from rulebook.tables.reading.contents import FileContents
from rulebook.tables.reading.formats import open_contents
from rulebook.tables.reading.headers import Wanted, find_header, first_rows, header_key, other_header_row, wanted_keys
from rulebook.tables.reading.options import ReadOptions
from rulebook.tables.reading.sources import Source, open_seekable


class DataFile:
    """Iterating gives (line number, cells) for each row that isn't empty, and can be repeated.

    Every row is as wide as `header`. One that can't be trusted is a `MalformedRow`.
    `notes` says what was assumed or skipped, for the user to see.
    """

    def __init__(self, contents: FileContents, name: str, wanted: Wanted, options: ReadOptions) -> None:
        self.name = name
        self.options = options
        self.format = contents.format
        # The unit is "line", or "row" where a format has no lines or may put many rows on one.
        self.unit = contents.unit
        self.notes = list(contents.notes)
        self.delimiter = contents.delimiter
        self.serial_zero = contents.serial_zero
        # This is true unless the file is bare UTF-8, since its owner's spreadsheet would garble a copy in that.
        self.needs_byte_order_mark = contents.needs_byte_order_mark
        # This says roughly how far the latest reading of the rows has come.
        self.fraction_read = contents.fraction_read
        self.has_only_points = contents.has_only_points
        # Where the format itself names the columns, there are no titles or footers.
        self.has_named_columns = contents.header is not None
        self.header, self.header_line = contents.header or [], contents.header_line
        self.title_rows: list[Row] = []
        # Where the header seems to take two rows, these give the other row's line, and what to tell the user.
        self.other_header_line = 0
        self.header_advice = ""
        self._first_line = 1
        self._raw_chunks = contents.chunks
        if not self.has_named_columns:
            self._take_header(wanted)
            self.header += [""] * (contents.width - len(self.header))

    def __iter__(self) -> Iterator[Row]:
        return chain.from_iterable(zip(*chunk, strict=True) for chunk in self.chunks())

    def chunks(self) -> Iterator[Chunk]:
        """Yield the rows that iterating gives, a few hundred at a time."""
        widths = {len(self.header)}
        for lines, rows in self._raw_chunks():
            # Malformed and blank rows are rare, so a whole chunk is cleared at once.
            if set(map(len, rows)) == widths and lines[0] >= self._first_line and _none_blank(rows):
                yield lines, rows
                continue
            kept = [
                (line, self._fitted(line, cells))
                for line, cells in zip(lines, rows, strict=True)
                if line >= self._first_line and (isinstance(cells, MalformedRow) or not is_blank(cells))
            ]
            yield [line for line, _ in kept], [cells for _, cells in kept]

    def find_column(self, *names: str) -> int | None:
        """Return the position of the column that has one of these names. It is an error if several do."""
        keys = set(map(header_key, names))
        found = [index for index, name in enumerate(self.header) if header_key(name) in keys]
        if len(found) > 1:
            columns = " and ".join(f"{index + 1} ({quote(self.header[index])})" for index in found[:2])
            message = f"columns {columns} could both be {quote(names[0])}. Remove or rename one."
            raise self.error_at(self.header_line, message)
        return found[0] if found else None

    def error_at(self, line: int, message: str, code: str = "bad_input") -> RulebookError:
        return error_at(self.name, line, message, code, self.unit)

    @contextmanager
    def explaining_header(self) -> Iterator[None]:
        """Add to any error raised in the block that the header seems to take two rows, where that is so."""
        try:
            yield
        except RulebookError as error:
            if not self.header_advice:
                raise
            raise RulebookError(error.code, f"{self.header_advice} {error.message}") from None

    def read_header_as_data(self) -> None:
        """Make the header the first row, for a file that turns out to have no header."""
        self._first_line = self.header_line

    def _take_header(self, wanted: Wanted) -> None:
        rows = first_rows(self._raw_chunks())
        if not rows:
            raise RulebookError("bad_input", f"{self.name} is empty.")
        for line, cells in rows:
            if len(cells) > limits.COLUMNS and filled_width(cells) > limits.COLUMNS:
                raise self.error_at(line, f"there are more columns than the limit of {limits.COLUMNS:,}.", "limit")
        index = find_header(rows, wanted)
        self.header_line, cells = rows[index]
        if isinstance(cells, MalformedRow):
            raise cells.error
        self._first_line = self.header_line + 1
        self.title_rows = rows[:index]
        if index:
            self.notes.append(
                f"{self.name}: the header is on {self.unit} {self.header_line}. The {self.unit}s above it were skipped."
            )
        if other := other_header_row(rows, index, wanted):
            self.other_header_line = other.line
            upper, lower = sorted([self.header_line, self.other_header_line])
            self.header_advice = (
                f"{self.name} seems to have a header of two rows, on {self.unit}s {upper} and {lower}, "
                "but a header must be one row. Join the two."
            )
            if other.is_certain:
                raise RulebookError("bad_input", self.header_advice)
            if other.is_likely:
                self.notes.append(self.header_advice)
        # Unnamed last columns count only if they hold words: digits there may be the end of a split number.
        width = filled_width(cells)
        for _, below in rows[index + 1 :]:
            if any(map(str.isalpha, "".join(below[width : len(cells)]))):
                width = filled_width(below[: min(len(cells), limits.COLUMNS)])
        self.header = [plain(name) for name in cells[:width]]

    def _fitted(self, line: int, cells: list[str]) -> list[str]:
        width = len(self.header)
        if len(cells) <= width:
            cells += [""] * (width - len(cells))
            return cells
        if isinstance(cells, MalformedRow):
            error = cells.error
        elif is_blank(cells[width:]):
            return cells[:width]
        else:
            message = (
                f"the row has {filled_width(cells)} cells, but the header has {width}. "
                f"Put quotation marks around a value that contains {quote(self.delimiter)}, or pass --delimiter."
            )
            error = self.error_at(line, message)
        # The surplus stays in the last cell, so that a report of the row loses nothing.
        return MalformedRow([*cells[: width - 1], (self.delimiter or ",").join(cells[width - 1 :])], error)


@contextmanager
def open_table(
    source: Source,
    wanted: Iterable[str | Sequence[str]] = (),
    options: ReadOptions | None = None,
    name: str | None = None,
    most_bytes: int | None = None,
    required: int = 0,
) -> Iterator[DataFile]:
    """Open a path, bytes or a binary stream.

    `wanted` tells the header from title rows. Each item is a column's name, or a list of its alternative names.
    `most_bytes` bounds what a packed file may unpack to. `required` counts the first of `wanted` that every row needs.
    """
    options = (options or ReadOptions()).checked()
    name = name or (os.fspath(source) if isinstance(source, str | os.PathLike) else "the input")
    keys = wanted_keys(wanted, required)
    with ExitStack() as cleanup:
        file = open_seekable(source, name, cleanup)
        yield DataFile(open_contents(file, name, keys, options, most_bytes, cleanup), name, keys, options)


def _none_blank(rows: list[list[str]]) -> bool:
    return all(map(str.strip, map("".join, rows)))
