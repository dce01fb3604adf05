"""These writers end a batch over a file, as delimited text or as JSON Lines.

Each is also the `OutputFormat` of its run, so a part of an answer that many rows share is formatted only once.
"""

import json
import re
from collections.abc import Hashable, Sequence
from datetime import date
from functools import lru_cache
from typing import IO, Any, Protocol

from rulebook import limits
from rulebook.bulk.batch.answering import Answered
from rulebook.bulk.batch.asking import OutputFormat
from rulebook.bulk.batch.forms import flat_text, provenance_cells
from rulebook.bulk.batch.job import Job
from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Record
from rulebook.query.answers.answer import Answer
from rulebook.query.answers.results import to_json
from rulebook.tables.reading import StoredJson, StoredNumber
from rulebook.tables.safe_cells import cell_text, column_text

_JSON_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?", re.ASCII)
_OWN_KEYS = ("question", "contract", "as_of", "value")


class Writer(OutputFormat, Protocol):
    def write(self, lines: Sequence[int], columns: Sequence[Sequence[str]], answered: Answered[list[Any]]) -> None: ...

    def finish(self) -> None: ...


class DelimitedWriter:
    """This writer joins cells itself, since the csv module would spend most of a run rescanning the same long notes."""

    def __init__(
        self, out: IO[bytes], job: Job, header: Sequence[str], details: bool, delimiter: str, decimal_mark: str
    ) -> None:
        self._out = out
        self._fields = list(job.fields)
        self._first_fields = job.first_fields
        self._has_added_fields = job.first_fields < len(job.fields)
        self._details = details
        self._delimiter = delimiter
        self._decimal_mark = decimal_mark
        self._line_end = lru_cache(limits.CACHE_ENTRIES)(self._ending)
        out.write(self._ending(tuple(header)).encode(errors="replace"))

    def _ending(self, cells: tuple[str | None, ...]) -> str:
        return self._delimiter.join([cell_text(cell or "", self._delimiter) for cell in cells]) + "\n"

    def contract(self, symbol: str | None) -> Hashable:
        return cell_text(symbol or "", self._delimiter)

    def day(self, day: date | None) -> Hashable:
        return day.isoformat() if day else ""

    def value(self, value: Record | None) -> Hashable:
        delimiter, cells = self._delimiter, []
        for field in map((value or {}).get, self._fields):
            if type(field) is bool:
                cells.append("true" if field else "false")
            else:
                cells.append(
                    cell_text(field if type(field) is str else flat_text(field, self._decimal_mark), delimiter)
                )
        if self._has_added_fields:
            return tuple(cells)
        return delimiter.join(cells)

    def provenance(self, answer: Answer | RulebookError) -> Hashable:
        return self._line_end(provenance_cells(answer, self._details, is_flat=True))

    def write(self, lines: Sequence[int], columns: Sequence[Sequence[str]], answered: Answered[list[Any]]) -> None:
        cells = [column_text(column, self._delimiter) for column in columns]
        ends = [answered.value, answered.provenance]
        if self._has_added_fields:
            ends = [list(map(self._with_added_fields_last, answered.value, answered.provenance))]
        rows = zip(*cells, answered.contract, answered.day, *ends, strict=True)
        self._out.write("".join(map(self._delimiter.join, rows)).encode(errors="replace"))

    def _with_added_fields_last(self, fields: Sequence[str], provenance: str) -> str:
        first, added = fields[: self._first_fields], fields[self._first_fields :]
        return self._delimiter.join([*first, provenance.removesuffix("\n"), *added]) + "\n"

    def finish(self) -> None:
        self._out.flush()


class JsonLinesWriter:
    """Each line has `line`, `row`, and either `answer` or `error`, so no name of the user's can clash."""

    def __init__(self, out: IO[bytes], job: Job, header: Sequence[str]) -> None:
        self._out = out
        self._keys = [f"{json.dumps(key)}: " for key in distinct_names(header)]
        self._opening = f'"answer": {{"question": {json.dumps(job.question)}, "contract": '
        # Many dates have the same long text.
        self._shared = lru_cache(limits.CACHE_ENTRIES)(str)

    def contract(self, symbol: str | None) -> Hashable:
        return self._opening + json.dumps(symbol) if symbol else ""

    def day(self, day: date | None) -> Hashable:
        return f', "as_of": "{day}"' if day else ""

    def value(self, value: Record | None) -> Hashable:
        return "" if value is None else f', "value": {json.dumps(to_json(value))}, '

    def provenance(self, answer: Answer | RulebookError) -> Hashable:
        if isinstance(answer, RulebookError):
            return json.dumps(answer.to_dict())[1:-1]
        return self._shared(
            json.dumps({key: each for key, each in answer.to_dict().items() if key not in _OWN_KEYS})[1:]
        )

    def write(self, lines: Sequence[int], columns: Sequence[Sequence[str]], answered: Answered[list[Any]]) -> None:
        pairs = [[key + _json_cell(cell) for cell in column] for key, column in zip(self._keys, columns, strict=True)]
        ends = map("".join, zip(answered.contract, answered.day, answered.value, answered.provenance, strict=True))
        rows = zip(lines, map(", ".join, zip(*pairs, strict=True)), ends, strict=True)
        self._out.write("".join([f'{{"line": {line}, "row": {{{row}}}, {end}}}\n' for line, row, end in rows]).encode())

    def finish(self) -> None:
        self._out.flush()


def _json_cell(cell: str) -> str:
    if isinstance(cell, StoredJson) or (isinstance(cell, StoredNumber) and _JSON_NUMBER.fullmatch(cell)):
        return cell or "null"
    return json.dumps(cell)


def distinct_names(header: Sequence[str]) -> list[str]:
    """A column with no name, or with an earlier one's, is told apart by its number."""
    names: list[str] = []
    for number, name in enumerate(header, 1):
        key = name
        while not key or key in names or (key != name and key in header):
            key = f"{key or 'column'}_{number}"
        names.append(key)
    return names
