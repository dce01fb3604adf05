"""This module ends a batch over a file by writing an xlsx workbook. `bulk.master` writes its sheet with it too."""

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from decimal import Decimal
from typing import IO, Any

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.utils import get_column_letter

from rulebook.bulk.batch.answering import Answered
from rulebook.bulk.batch.forms import NativeFormat, flat_text
from rulebook.bulk.batch.job import Job
from rulebook.errors import RulebookError
from rulebook.tables.reading import StoredNumber, limits

_EXACT_DIGITS = 15  # A spreadsheet keeps no more of a number.
_NUMBER = re.compile(r"-?(?:0|[1-9]\d*)(?:\.\d+)?", re.ASCII)
_DATE = re.compile(r"(?:19|2\d)\d\d-\d\d-\d\d", re.ASCII)
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class WorkbookWriter(NativeFormat):
    """`typed_text` says whether a passed-through cell that is only text, such as 96.125, may become a number."""

    def __init__(self, out: IO[bytes], job: Job, header: Sequence[str], details: bool, typed_text: bool) -> None:
        super().__init__(job, lambda value, spec: value, details, is_flat=True)
        self._out = out
        self._typed_text = typed_text
        self._sheet = SheetWriter("answers", header)

    def write(self, lines: Sequence[int], columns: Sequence[Sequence[str]], answered: Answered[list[Any]]) -> None:
        ends = answered.contract, answered.day, answered.value, answered.provenance
        for *cells, contract, day, fields, provenance in zip(*columns, *ends, strict=True):
            before = [*map(self._passed_through, cells), contract, day]
            self._sheet.append(self._job.in_column_order(before, fields.value, provenance))

    def finish(self) -> None:
        self._sheet.save(self._out)

    def _passed_through(self, cell: str) -> Any:
        if (self._typed_text or isinstance(cell, StoredNumber)) and _NUMBER.fullmatch(cell):
            return Decimal(cell)
        if _DATE.fullmatch(cell):
            with suppress(ValueError):
                return date.fromisoformat(cell)
        return cell


class SheetWriter:
    """This writes a workbook of one sheet, in which no text is a formula."""

    def __init__(self, title: str, header: Sequence[str]) -> None:
        self._book = openpyxl.Workbook(write_only=True)
        self._sheet = self._book.create_sheet(title)
        self._sheet.freeze_panes = "A2"
        for number, name in enumerate(header, 1):
            self._sheet.column_dimensions[get_column_letter(number)].width = max(12, len(name[:40]) + 2)
        self._rows = 0
        self.append(header)

    def save(self, out: IO[bytes]) -> None:
        self._book.save(out)

    def append(self, values: Sequence[Any]) -> None:
        self._rows += 1
        if self._rows > limits.XLSX_ROWS:
            raise self._too_large(f"{limits.XLSX_ROWS:,} rows")
        self._sheet.append([self._cell(value) for value in values])

    def _cell(self, value: Any) -> Any:
        if value is None or isinstance(value, bool) or type(value) is date:
            return value
        text = flat_text(value)
        if isinstance(value, Decimal | int) and sum(map(str.isdigit, text.lstrip("-0."))) <= _EXACT_DIGITS:
            cell = WriteOnlyCell(self._sheet, text)
            cell.data_type = "n"
            cell.number_format = f"0.{'0' * len(text.partition('.')[2])}".rstrip(".")
            return cell
        text = _NOT_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", text)
        if len(text) > limits.CELL_LENGTH:
            raise self._too_large(f"{limits.CELL_LENGTH:,} characters in a cell")
        cell = WriteOnlyCell(self._sheet, text)
        # Left alone, openpyxl makes a formula of text that starts with =.
        cell.data_type = "s"
        return cell if text else None

    def _too_large(self, limit: str) -> RulebookError:
        self._sheet.close()
        return RulebookError("limit", f"A workbook holds at most {limit}. Write CSV or JSON Lines instead.")
