"""Excel workbooks in the format of 1997 to 2003."""

import io
from collections.abc import Iterator
from datetime import date, time
from functools import partial
from typing import IO

import xlrd
from xlrd.sheet import Cell

from rulebook.tables.reading.contents import Contents
from rulebook.tables.reading.headers import Wanted
from rulebook.tables.reading.sheets import Sheet, chosen_sheet, number_cell, sheet_contents
from rulebook.tables.reading.sources import reporting_damage

_SERIAL_ZEROS = (date(1899, 12, 30), date(1904, 1, 1))


def xls_contents(file: IO[bytes], name: str, title: str | None, wanted: Wanted, spool: IO[bytes]) -> Contents:
    with reporting_damage(name, "xls workbook, or is password-protected"):
        file.seek(0)
        # xlrd's warnings would otherwise land in a batch's output.
        book = xlrd.open_workbook(
            file_contents=file.read(), logfile=io.StringIO(), formatting_info=True, ragged_rows=True
        )
        sheets = [Sheet(each.name, not each.visibility, partial(_rows, book, each)) for each in book.sheets()]
        sheet = chosen_sheet(sheets, name, title, wanted)
        return sheet_contents(sheet, name, "xls", _SERIAL_ZEROS[book.datemode], spool)


def _rows(book: xlrd.Book, sheet: xlrd.sheet.Sheet) -> Iterator[list[str]]:
    return ([_text(book, cell) for cell in cells] for cells in sheet.get_rows())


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
