"""Excel workbooks."""

import pickle
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from datetime import date, datetime, time
from decimal import Decimal
from functools import lru_cache
from itertools import islice
from typing import IO, Any

import openpyxl
from openpyxl.styles.numbers import is_datetime

from rulebook.errors import RulebookError, quote, suggest
from rulebook.tables.reading import limits
from rulebook.tables.reading.cells import CHUNK_ROWS, Chunk, StoredNumber, error_at, filled_width, within_cell_limit
from rulebook.tables.reading.headers import Wanted, best_rank, first_rows


class Sheet:
    """One sheet, parsed once into `spool`, because parsing is slow and a table may be read twice."""

    def __init__(self, file: IO[bytes], name: str, title: str | None, wanted: Wanted, spool: IO[bytes]) -> None:
        self._name = name
        self._spool = spool
        self._offsets: list[int] = []
        self.width = 0
        try:
            _check_expansion(file, name)
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", module="openpyxl")  # about styles and features that are not read
                with _open_book(file, data_only=True) as book:
                    self.serial_zero: date = book.epoch.date()
                    sheet = self._named(book.worksheets, title) if title else self._likeliest(book.worksheets, wanted)
                    if _may_lack_results(file):
                        with _open_book(file, data_only=False) as formulas:
                            self._copy(map(_with_formulas, _rows(sheet), _rows(formulas[sheet.title])))
                    else:
                        self._copy(_rows(sheet))
        except RulebookError:
            raise
        except Exception as error:  # openpyxl lets any kind out of a damaged workbook
            message = f"{name} is not a readable xlsx workbook ({quote(error)}). Save it again as xlsx or CSV."
            raise RulebookError("bad_input", message) from error

    def chunks(self) -> Iterator[Chunk]:
        for offset in self._offsets:
            self._spool.seek(offset)
            yield pickle.load(self._spool)

    def _copy(self, rows: Iterable[Sequence[Any]]) -> None:
        for chunk in self._parse(rows):
            self.width = max(self.width, *map(len, chunk[1]))
            self._offsets.append(self._spool.tell())
            pickle.dump(chunk, self._spool)

    def _named(self, sheets: list[Any], title: str) -> Any:
        for sheet in sheets:
            if sheet.title.strip().casefold() == title.strip().casefold():
                return sheet
        hint = suggest(title, [sheet.title for sheet in sheets])
        raise RulebookError("bad_input", f"{self._name} has no sheet {quote(title)}, only {_titles(sheets)}.{hint}")

    def _likeliest(self, sheets: list[Any], wanted: Wanted) -> Any:
        visible = [sheet for sheet in sheets if sheet.sheet_state == "visible"] or sheets
        if len(visible) == 1:
            return visible[0]
        starts = {sheet: first_rows(self._parse(_rows(sheet))) for sheet in visible}
        matches = {sheet: best_rank(rows, wanted).matches for sheet, rows in starts.items() if rows}
        best = [sheet for sheet, count in matches.items() if count == max(matches.values())] or visible[:1]
        if len(best) > 1:
            message = f"{self._name}: the table could be on any of the sheets {_titles(best)}. Choose one with --sheet."
            raise RulebookError("bad_input", message)
        return best[0]

    def _parse(self, rows: Iterable[Sequence[Any]]) -> Iterator[Chunk]:
        numbered = enumerate(rows, 1)
        while chunk := [(line, self._row(cells, line)) for line, cells in islice(numbered, CHUNK_ROWS)]:
            yield [line for line, _ in chunk], [cells for _, cells in chunk]

    def _row(self, cells: Sequence[Any], line: int) -> list[str]:
        texts = ["" if cell.value is None else _text(cell) for cell in cells]
        del texts[filled_width(texts) :]
        if line > limits.XLSX_ROWS or len(texts) > limits.COLUMNS:
            message = f"the sheet passes the limit of {limits.XLSX_ROWS:,} rows and {limits.COLUMNS:,} columns."
            raise error_at(self._name, line, message, "limit")
        return within_cell_limit(texts, self._name, line)


def _open_book(file: IO[bytes], data_only: bool) -> closing[Any]:
    return closing(openpyxl.load_workbook(file, read_only=True, data_only=data_only, keep_links=False))


def _rows(sheet: Any) -> Iterator[Sequence[Any]]:
    sheet.reset_dimensions()  # some programs record a size that would cut the table short
    yield from sheet.iter_rows()


def _may_lack_results(file: IO[bytes]) -> bool:
    """Whether a formula has no saved result, as when a script wrote it. This is far quicker than a second parse."""
    empty_result = re.compile(rb"f(?:>| [^<>]*/>)\s*(?:<(?:\w+:)?v(?: ?/>|></(?:\w+:)?v>))?\s*</(?:\w+:)?c>")
    with zipfile.ZipFile(file) as archive:
        for member in archive.namelist():
            if "worksheets/" in member:
                with archive.open(member) as part:
                    text = b""
                    while block := part.read(1_000_000):
                        if empty_result.search(text := text[-500:] + block):
                            return True
    return False


def _with_formulas(results: Sequence[Any], formulas: Sequence[Any]) -> list[Any]:
    """A formula with no result must not pass for an empty cell, so its text stands in, for the caller to refuse."""
    return [
        formula if result.value is None and result.data_type != "str" and formula.data_type == "f" else result
        for result, formula in zip(results, formulas, strict=True)
    ]


def _check_expansion(file: IO[bytes], name: str) -> None:
    packed = file.seek(0, 2)
    with zipfile.ZipFile(file) as archive:
        unpacked = sum(member.file_size for member in archive.infolist())
    allowed = min(limits.XLSX_BYTES, max(limits.FILE_BYTES, packed * limits.XLSX_EXPANSION))
    if unpacked > allowed:
        message = f"{name} unpacks to {unpacked:,} bytes, past its limit of {allowed:,}. Save the sheet as CSV."
        raise RulebookError("limit", message)


def _titles(sheets: list[Any]) -> str:
    return ", ".join(quote(sheet.title) for sheet in sheets)


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, str):
        return value
    if cell.data_type == "f":
        return str(getattr(value, "text", None) or "=")
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int | float):
        if _shows_percent(cell.number_format):
            # Excel shows 15 digits, which drops the binary noise that dividing by 100 leaves.
            return StoredNumber(format(Decimal(f"{value:.15g}"), "%"))
        return StoredNumber(format(Decimal(repr(value)), "f").removesuffix(".0"))
    if isinstance(value, datetime) and value.time() == time() and is_datetime(cell.number_format.lower()) == "date":
        return value.date().isoformat()
    return value.isoformat() if isinstance(value, date | time) else str(value)


@lru_cache(maxsize=256)
def _shows_percent(number_format: str) -> bool:
    """A percent sign that is quoted or escaped is only a label: it doesn't multiply by 100."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].|\[[^]]*]', "", number_format)
