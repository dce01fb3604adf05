"""This module holds what the readers `xlsx` and `xls` share: choosing the sheet, and the text of a cell."""

import pickle
import re
from collections.abc import Callable, Iterable, Iterator
from datetime import date
from decimal import Decimal
from functools import lru_cache
from itertools import islice
from typing import IO, NamedTuple

from rulebook.errors import RulebookError, quote, suggest
from rulebook.tables.reading import limits
from rulebook.tables.reading.cells import CHUNK_ROWS, Chunk, StoredNumber, error_at, filled_width, within_cell_limit
from rulebook.tables.reading.contents import FileContents
from rulebook.tables.reading.headers import Wanted, best_header_score, first_rows
from rulebook.tables.reading.sources import fraction_read
from rulebook.tables.reading.stored import stored_cell


class Worksheet(NamedTuple):
    title: str
    visible: bool
    rows: Callable[[], Iterable[list[str]]]


def chosen_sheet(sheets: list[Worksheet], name: str, title: str | None, wanted: Wanted) -> tuple[Worksheet, list[str]]:
    """Return the sheet to read, and a notice of the others unless the user chose it."""
    if title:
        for sheet in sheets:
            if sheet.title.strip().casefold() == title.strip().casefold():
                return sheet, []
        hint = suggest(title, [sheet.title for sheet in sheets])
        raise RulebookError("bad_input", f"{name} has no sheet {quote(title)}, only {_titles(sheets)}.{hint}")
    visible = [sheet for sheet in sheets if sheet.visible] or sheets
    if len(sheets) == 1:
        return sheets[0], []
    starts = {sheet: first_rows(_chunks(sheet, name)) for sheet in visible}
    matches = {sheet: best_header_score(rows, wanted).matches for sheet, rows in starts.items() if rows}
    best = [sheet for sheet, count in matches.items() if count == max(matches.values())] or visible[:1]
    if len(best) > 1:
        message = f"{name}: the table could be on any of the sheets {_titles(best)}. Choose one with --sheet."
        raise RulebookError("bad_input", message)
    # A hidden sheet is named without a look at it, so that its damage can't stop the read.
    unread = [sheet for sheet in sheets if sheet is not best[0] and (sheet in matches or sheet not in visible)]
    if not unread:
        return best[0], []
    notice = f"{name}: only the sheet {quote(best[0].title)} was read, and not {_titles(unread)}."
    return best[0], [f"{notice} To read another, pass --sheet."]


def sheet_contents(sheet: Worksheet, name: str, format_name: str, serial_zero: date, spool: IO[bytes]) -> FileContents:
    """The sheet is parsed once into `spool`, because parsing is slow and a table may be read twice."""
    offsets, width = [], 0
    for chunk in _chunks(sheet, name):
        width = max(width, *map(len, chunk[1]))
        offsets.append(spool.tell())
        pickle.dump(chunk, spool)

    def chunks() -> Iterator[Chunk]:
        for offset in offsets:
            spool.seek(offset)
            yield pickle.load(spool)

    return FileContents(format_name, chunks, lambda: fraction_read(spool), width=width, serial_zero=serial_zero)


def number_cell(value: float, number_format: str) -> str:
    if _shows_percent(number_format):
        # Excel shows 15 digits, which drops the binary noise that dividing by 100 leaves.
        return StoredNumber(format(Decimal(f"{value:.15g}"), "%"))
    return stored_cell(value)


@lru_cache(maxsize=256)
def _shows_percent(number_format: str) -> bool:
    """A percent sign that is quoted or escaped is only a label: it doesn't multiply by 100."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].|\[[^]]*]', "", number_format)


def _chunks(sheet: Worksheet, name: str) -> Iterator[Chunk]:
    numbered = enumerate(sheet.rows(), 1)
    while chunk := [(line, _bounded(cells, name, line)) for line, cells in islice(numbered, CHUNK_ROWS)]:
        yield [line for line, _ in chunk], [cells for _, cells in chunk]


def _bounded(cells: list[str], name: str, line: int) -> list[str]:
    del cells[filled_width(cells) :]
    if line > limits.XLSX_ROWS or len(cells) > limits.COLUMNS:
        message = f"the sheet passes the limit of {limits.XLSX_ROWS:,} rows and {limits.COLUMNS:,} columns."
        raise error_at(name, line, message, "limit")
    return within_cell_limit(cells, name, line)


def _titles(sheets: list[Worksheet]) -> str:
    return ", ".join(quote(sheet.title) for sheet in sheets)
