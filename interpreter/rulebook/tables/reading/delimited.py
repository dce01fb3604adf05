"""This module reads CSV and its relatives for `formats`, and works out the delimiter where none is given."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING

from rulebook.tables.reading import limits
from rulebook.tables.reading.cells import Chunk, MalformedRow, error_at, within_cell_limit
from rulebook.tables.reading.decoding import TextFile
from rulebook.tables.reading.headers import Wanted, best_header_score, first_rows
from rulebook.tables.safe_cells import may_hold_guard, unguarded

if TYPE_CHECKING:
    from _csv import Reader

# A tie goes to the earlier: in `2024-03-04;5,33` the comma is a decimal mark.
_DELIMITERS = "\t;|,"


class DelimitedFile:
    def __init__(self, text: TextFile, delimiter: str | None, wanted: Wanted) -> None:
        self._text = text
        first_line = next(text.line_blocks(), [""])[0]
        declared = re.fullmatch(r'"?sep=([^\w"\r\n])"?[,;\s]*', first_line, re.IGNORECASE)
        self._declaration_lines = 1 if declared else 0
        self.delimiter = delimiter or (declared[1] if declared else self._likeliest_delimiter(wanted))

    def chunks(self) -> Iterator[Chunk]:
        return self._chunks(self.delimiter)

    def has_only_points(self) -> bool:
        """Return whether no cell holds a comma or groups thousands with points. Semicolons suggest that some do."""
        mark = '"' if self.delimiter == "," else ","
        return self.delimiter != ";" and all(
            text.isascii() and mark not in text and not re.search(r"\.\d{3}\.", text)
            for text in self._text.whole_lines()
        )

    def _likeliest_delimiter(self, wanted: Wanted) -> str:
        """Return the delimiter that reveals the header or, failing that, the one that splits the most rows."""

        def fit(delimiter: str) -> tuple[int, bool, int]:
            rows = first_rows(self._chunks(delimiter))
            header = best_header_score(rows, wanted)
            if header.matches:
                return header.matches, header.width > 1, header.width
            split_rows = sum(len(cells) > 1 for _, cells in rows)
            return 0, split_rows > 0, split_rows

        start = "".join(line for block in islice(self._text.line_blocks(), 4) for line in block)
        present = [delimiter for delimiter in _DELIMITERS if delimiter in start]
        if present in ([], [","]):
            return ","
        fits = {delimiter: fit(delimiter) for delimiter in present}
        best = max(fits, key=fits.__getitem__)
        return best if fits[best][1] else ","

    def _chunks(self, delimiter: str) -> Iterator[Chunk]:
        blocks = self._text.line_blocks()
        first_line = 1 + self._declaration_lines
        lines = next(blocks, [])[self._declaration_lines :] or next(blocks, [])
        while lines:
            try:
                rows = list(_reader(lines, delimiter))
            except csv.Error:
                rows = []
            if len(rows) == len(lines) and max(map(len, lines)) <= limits.CELL_LENGTH:
                numbers: Sequence[int] = range(first_line, first_line + len(lines))
                used = len(lines)
            else:
                (numbers, rows), used = self._row_by_row(lines, blocks, first_line, delimiter)
            if may_hold_guard("".join(lines)):
                for cells in rows:
                    cells[:] = map(unguarded, cells)
            yield numbers, rows
            first_line += used
            lines = lines[used:] or next(blocks, [])

    def _row_by_row(
        self, lines: list[str], blocks: Iterator[list[str]], first_line: int, delimiter: str
    ) -> tuple[Chunk, int]:
        """Return the rows that start in `lines`, and how many lines they take. `lines` grows if the last runs on."""

        def lines_from(start: int) -> Iterator[str]:
            for index in range(start, start + limits.CELL_LINES):
                if index == len(lines):
                    lines.extend(next(blocks, []))
                if index == len(lines):
                    return
                yield lines[index]

        numbers, rows = [], []
        used, end = 0, len(lines)
        while used < end:
            line = first_line + used
            reader = _reader(lines_from(used), delimiter)
            try:
                cells = within_cell_limit(next(reader), self._text.name, line)
                used += reader.line_num
            except csv.Error:
                # Only this line is given up, so a stray quotation mark can't swallow the rows after it.
                cells = self._misquoted_row(lines[used], line, delimiter)
                used += 1
            numbers.append(line)
            rows.append(cells)
        return (numbers, rows), used

    def _misquoted_row(self, text: str, line: int, delimiter: str) -> list[str]:
        text = text.rstrip("\r\n")
        try:
            cells = next(_reader([re.sub(f'" +(?={re.escape(delimiter)}|$)', '"', text)], delimiter))
        except csv.Error:
            message = 'a quoted cell is not closed, or has text after its closing mark. Inside a cell, write " as "".'
            cells = MalformedRow(text.split(delimiter), error_at(self._text.name, line, message))
        return within_cell_limit(cells, self._text.name, line)


def _reader(lines: Iterable[str], delimiter: str) -> "Reader":
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
