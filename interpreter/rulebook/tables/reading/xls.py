"""This module reads Excel workbooks in the format of 1997 to 2003, for `formats`."""

import io
import struct
from collections.abc import Iterator
from datetime import date, time
from functools import partial
from typing import IO

import xlrd
from xlrd.compdoc import CompDoc
from xlrd.sheet import Cell

from rulebook.tables.reading.cells import Uncalculated
from rulebook.tables.reading.contents import FileContents
from rulebook.tables.reading.headers import Wanted
from rulebook.tables.reading.sheets import Worksheet, chosen_sheet, number_cell, sheet_contents
from rulebook.tables.reading.sources import reporting_damage

_SERIAL_ZEROS = (date(1899, 12, 30), date(1904, 1, 1))
_FORMULA_RECORD, _START_RECORD, _END_RECORD, _SHEET_RECORD = 0x06, 0x809, 0x0A, 0x85
_CALCULATE_ON_LOAD = 0x02
_EMPTY_TEXT = b"\x03\0\0\0\0\0\xff\xff"


def xls_contents(file: IO[bytes], name: str, title: str | None, wanted: Wanted, spool: IO[bytes]) -> FileContents:
    with reporting_damage(name, "xls workbook, or is password-protected"):
        file.seek(0)
        content = file.read()
        # xlrd's warnings would otherwise land in a batch's output.
        book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), formatting_info=True, ragged_rows=True)
        sheets = [
            Worksheet(each.name, not each.visibility, partial(_rows, book, each, pending))
            for each, pending in zip(book.sheets(), _uncalculated(content), strict=True)
        ]
        sheet, notes = chosen_sheet(sheets, name, title, wanted)
        return sheet_contents(sheet, name, "xls", _SERIAL_ZEROS[book.datemode], spool)._replace(notes=notes)


def _rows(book: xlrd.Book, sheet: xlrd.sheet.Sheet, pending: set[tuple[int, int]]) -> Iterator[list[str]]:
    for row, cells in enumerate(sheet.get_rows()):
        yield [Uncalculated("=...") if (row, at) in pending else _text(book, cell) for at, cell in enumerate(cells)]


def _uncalculated(content: bytes) -> Iterator[set[tuple[int, int]]]:
    """Yield each sheet's formulas whose results are only placeholders. xlrd shows neither a formula nor its flags."""
    document = CompDoc(content, logfile=io.StringIO())
    stream = document.get_named_stream("Workbook") or document.get_named_stream("Book") or b""
    for kind, body in _records(stream, 0):
        if kind == _SHEET_RECORD and body[5] == 0:  # The sheet is not a chart or macros.
            records = _records(stream, int.from_bytes(body[:4], "little"))
            formulas = (struct.unpack_from("<HH2x8sHL", body) for kind, body in records if kind == _FORMULA_RECORD)
            yield {
                (row, column)
                for row, column, result, flags, cache in formulas
                if (result == bytes(8) and flags & _CALCULATE_ON_LOAD) or (result, flags, cache) == (_EMPTY_TEXT, 0, 0)
            }


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Yield the kind and the body of each record, to the end of the part that starts at `at`."""
    depth = 0
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size
        if kind == _START_RECORD:
            depth += 1
        elif kind == _END_RECORD:
            depth -= 1
        if depth == 0:
            return


def _text(book: xlrd.Book, cell: Cell) -> str:
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "true" if cell.value else "false"
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code[int(cell.value)]
    if cell.ctype == xlrd.XL_CELL_DATE and 0 <= float(cell.value) < 2_900_000:
        moment = xlrd.xldate_as_datetime(float(cell.value), book.datemode)
        if float(cell.value) < 1:
            return moment.time().isoformat()
        return moment.date().isoformat() if moment.time() == time() else moment.isoformat()
    if isinstance(cell.value, str):
        return cell.value
    shown_as = book.format_map.get(book.xf_list[cell.xf_index or 0].format_key)
    return number_cell(cell.value, (shown_as and shown_as.format_str) or "")
