"""A file of any format as a header and a stream of rows."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from datetime import date
from itertools import chain
from typing import IO

from rulebook.errors import RulebookError, quote
from rulebook.tables.reading import limits
from rulebook.tables.reading.cells import Chunk, MalformedRow, Row, error_at, filled_width, is_blank, plain
from rulebook.tables.reading.decoding import TextFile
from rulebook.tables.reading.delimited import DelimitedFile
from rulebook.tables.reading.headers import Wanted, find_header, first_rows, header_key
from rulebook.tables.reading.options import ReadOptions
from rulebook.tables.reading.sources import Source, blocks, open_seekable, open_spool

_ZIP_SIGNATURE = b"PK\x03\x04"
_OLD_OFFICE_SIGNATURE = b"\xd0\xcf\x11\xe0"


class Table:
    """Iterating gives (line number, cells) for each row that isn't empty, and can be repeated.

    Every row is as wide as `header`. One that can't be trusted is a `MalformedRow`.
    `notes` says what was assumed or skipped, for the user to see.
    """

    header: list[str]
    header_line: int
    _raw_chunks: Callable[[], Iterator[Chunk]]

    def __init__(self, file: IO[bytes], name: str, wanted: Wanted, options: ReadOptions, cleanup: ExitStack) -> None:
        self.name = name
        self.options = options
        self.notes: list[str] = []
        self.title_rows: list[Row] = []
        self.delimiter: str | None = None
        self.serial_zero = date(1899, 12, 30)
        # Whether the file is anything but bare UTF-8: its owner's spreadsheet would garble a copy in that.
        self.needs_byte_order_mark = False
        self._first_line = 1
        self._rows_file = file
        start = next(blocks(file, name), b"")
        if start.startswith(_OLD_OFFICE_SIGNATURE):
            message = f"{name} is an old-style or password-protected workbook. Save it as plain xlsx or CSV."
            raise RulebookError("bad_input", message)
        if options.format == "xlsx" or (not options.format and start.startswith(_ZIP_SIGNATURE)):
            self._open_workbook(file, wanted, cleanup)
        else:
            self._open_text(TextFile(file, name, options.encoding), wanted)

    def __iter__(self) -> Iterator[Row]:
        return chain.from_iterable(zip(*chunk, strict=True) for chunk in self.chunks())

    def chunks(self) -> Iterator[Chunk]:
        """The same rows, a few hundred at a time."""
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
        """The position of the column that has one of these names; an error if several do."""
        keys = set(map(header_key, names))
        found = [index for index, name in enumerate(self.header) if header_key(name) in keys]
        if len(found) > 1:
            columns = " and ".join(f"{index + 1} ({quote(self.header[index])})" for index in found[:2])
            message = f"columns {columns} could both be {quote(names[0])}. Remove or rename one."
            raise error_at(self.name, self.header_line, message)
        return found[0] if found else None

    def fraction_read(self) -> float:
        """Roughly how far the latest reading of the rows has come."""
        return self._rows_file.tell() / max(1, self._rows_file.seek(0, os.SEEK_END))

    def read_header_as_data(self) -> None:
        """For a file that turns out to have no header."""
        self._first_line = self.header_line

    def _open_workbook(self, file: IO[bytes], wanted: Wanted, cleanup: ExitStack) -> None:
        from rulebook.tables.reading.xlsx import Sheet

        self._rows_file = cleanup.enter_context(open_spool())
        sheet = Sheet(file, self.name, self.options.sheet, wanted, self._rows_file)
        self.format = "xlsx"
        self.serial_zero = sheet.serial_zero
        self._raw_chunks = sheet.chunks
        self._take_header(wanted)
        self.header += [""] * (sheet.width - len(self.header))

    def _open_text(self, text: TextFile, wanted: Wanted) -> None:
        self.notes += text.notes
        self.needs_byte_order_mark = not text.is_bare_utf8
        self.format = self.options.format or ("jsonl" if _is_json(text) else "csv")
        if self.format == "jsonl":
            from rulebook.tables.reading.jsonl import JsonLinesFile

            records = JsonLinesFile(text)
            self.header, self.header_line, self._raw_chunks = records.header, records.header_line, records.chunks
            return
        delimited = DelimitedFile(text, self.options.delimiter or ("\t" if self.format == "tsv" else None), wanted)
        self.delimiter = delimited.delimiter
        self.format = "tsv" if self.delimiter == "\t" else "csv"
        self._raw_chunks = delimited.chunks
        self._take_header(wanted)

    def _take_header(self, wanted: Wanted) -> None:
        rows = first_rows(self._raw_chunks())
        if not rows:
            raise RulebookError("bad_input", f"{self.name} is empty.")
        for line, cells in rows:
            if len(cells) > limits.COLUMNS and filled_width(cells) > limits.COLUMNS:
                raise error_at(
                    self.name, line, f"there are more columns than the limit of {limits.COLUMNS:,}.", "limit"
                )
        index = find_header(rows, wanted)
        self.header_line, cells = rows[index]
        if isinstance(cells, MalformedRow):
            raise cells.error
        self._first_line = self.header_line + 1
        self.title_rows = rows[:index]
        if index:
            self.notes.append(
                f"{self.name}: the header is on line {self.header_line}. The lines above it were skipped."
            )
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
            error = error_at(self.name, line, message)
        # The surplus stays in the last cell, so that a report of the row loses nothing.
        return MalformedRow([*cells[: width - 1], (self.delimiter or ",").join(cells[width - 1 :])], error)


@contextmanager
def open_table(
    source: Source,
    wanted: Iterable[str | Sequence[str]] = (),
    options: ReadOptions | None = None,
    name: str | None = None,
) -> Iterator[Table]:
    """Open a path, bytes or a binary stream.

    `wanted` tells the header from title rows. Each item is a column's name, or a list of its alternative names.
    """
    options = (options or ReadOptions()).checked()
    name = name or (os.fspath(source) if isinstance(source, str | os.PathLike) else "the input")
    keys = [frozenset(map(header_key, [names] if isinstance(names, str) else names)) for names in wanted]
    with ExitStack() as cleanup:
        yield Table(open_seekable(source, name, cleanup), name, keys, options, cleanup)


def _is_json(text: TextFile) -> bool:
    start = "".join(next(text.line_blocks(), [])).lstrip()
    suffix = os.path.splitext(text.name)[1].lower()
    return suffix in (".jsonl", ".ndjson") or "".join(start[:200].split()).startswith(('{"', '[{"'))


def _none_blank(rows: list[list[str]]) -> bool:
    return all(map(str.strip, map("".join, rows)))
