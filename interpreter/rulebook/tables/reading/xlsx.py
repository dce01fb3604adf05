"""This module reads xlsx workbooks for `formats`, and marks each formula that was never calculated."""

import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import closing
from datetime import date, datetime, time
from functools import partial
from typing import IO, Any

import openpyxl
from openpyxl.styles.numbers import is_datetime
from openpyxl.worksheet.cell_range import CellRange

from rulebook.errors import RulebookError
from rulebook.tables.reading import limits
from rulebook.tables.reading.cells import Uncalculated
from rulebook.tables.reading.contents import FileContents
from rulebook.tables.reading.headers import Wanted
from rulebook.tables.reading.sheets import Worksheet, chosen_sheet, number_cell, sheet_contents
from rulebook.tables.reading.sources import reporting_damage

# With these settings, a program that can't calculate asks the next spreadsheet to do it.
_CALCULATION_PENDING = rb"""\b(?:fullCalcOnLoad=["'](?:1|true)|calc(?:OnSave|Completed)=["'](?:0|false))"""
_NO_RESULT = rb"f(?:>| [^<>]*/>)\s*(?:<(?:\w+:)?v(?: ?/>|>%b</(?:\w+:)?v>))?\s*</(?:\w+:)?c>"
_ZERO = rb"(?:0(?:\.0*)?)?"


def xlsx_contents(file: IO[bytes], name: str, title: str | None, wanted: Wanted, spool: IO[bytes]) -> FileContents:
    with reporting_damage(name, "xlsx workbook"), warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="openpyxl")  # It warns of styles and features that aren't read.
        _check_expansion(file, name)
        with _open_book(file, data_only=True) as book:
            sheets = [
                Worksheet(each.title, each.sheet_state == "visible", partial(_texts, each)) for each in book.worksheets
            ]
            sheet, notes = chosen_sheet(sheets, name, title, wanted)
            zero_is_no_result = _holds(file, "workbook", _CALCULATION_PENDING)
            # This search is far quicker than a second parse.
            if _holds(file, "worksheets/", _NO_RESULT % (_ZERO if zero_is_no_result else b"")):
                sheet = sheet._replace(rows=partial(_with_formulas, book[sheet.title], file, zero_is_no_result))
            return sheet_contents(sheet, name, "xlsx", book.epoch.date(), spool)._replace(notes=notes)


def _open_book(file: IO[bytes], data_only: bool) -> closing[Any]:
    return closing(openpyxl.load_workbook(file, read_only=True, data_only=data_only, keep_links=False))


def _rows(sheet: Any) -> Iterator[Sequence[Any]]:
    sheet.reset_dimensions()  # Some programs record a size that would cut the table short.
    yield from sheet.iter_rows()


def _texts(sheet: Any) -> Iterator[list[str]]:
    return (["" if cell.value is None else _text(cell) for cell in cells] for cells in _rows(sheet))


def _holds(file: IO[bytes], part_name: str, pattern: bytes) -> bool:
    with zipfile.ZipFile(file) as archive:
        for member in archive.namelist():
            if part_name in member:
                with archive.open(member) as part:
                    text = b""
                    while block := part.read(1_000_000):
                        text = text[-500:] + block
                        if re.search(pattern, text):
                            return True
    return False


def _with_formulas(sheet: Any, file: IO[bytes], zero_is_no_result: bool) -> Iterator[list[str]]:
    """A formula that was never calculated must pass neither for an empty cell nor for the 0 that holds its place."""

    def lacks_result(cell: Any) -> bool:
        if cell.value is None:
            return bool(cell.data_type != "str")
        return zero_is_no_result and cell.data_type != "b" and cell.value in (0, time())

    # Only the first cell of an array formula holds its text.
    arrays: list[tuple[CellRange, str]] = []
    with _open_book(file, data_only=False) as book:
        for line, (results, formulas) in enumerate(zip(_rows(sheet), _rows(book[sheet.title]), strict=True), 1):
            texts = ["" if cell.value is None else _text(cell) for cell in results]
            for at, (result, formula) in enumerate(zip(results, formulas, strict=True)):
                if formula.data_type == "f" and lacks_result(result):
                    texts[at] = Uncalculated(_text(formula))
                    if cells := getattr(formula.value, "ref", None):
                        arrays.append((CellRange(cells), texts[at]))
            arrays = [(cells, text) for cells, text in arrays if line <= cells.max_row]
            for cells, text in arrays:
                texts += [""] * (cells.max_col - len(texts))
                texts[cells.min_col - 1 : cells.max_col] = [text] * cells.size["columns"]
            yield texts


def _check_expansion(file: IO[bytes], name: str) -> None:
    packed = file.seek(0, 2)
    with zipfile.ZipFile(file) as archive:
        unpacked = sum(member.file_size for member in archive.infolist())
    allowed = min(limits.UNPACKED_BYTES, max(limits.FILE_BYTES, packed * limits.EXPANSION))
    if unpacked > allowed:
        message = f"{name} unpacks to {unpacked:,} bytes, past its limit of {allowed:,}. Save the sheet as CSV."
        raise RulebookError("limit", message)


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, str):
        return value
    if cell.data_type == "f":
        return str(getattr(value, "text", None) or "=")
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int | float):
        return number_cell(value, cell.number_format)
    if isinstance(value, datetime) and value.time() == time() and is_datetime(cell.number_format.lower()) == "date":
        return value.date().isoformat()
    return value.isoformat() if isinstance(value, date | time) else str(value)
