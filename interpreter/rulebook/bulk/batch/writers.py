"""A batch's output as delimited text or as JSON Lines."""

import json
import re
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from functools import lru_cache
from operator import or_
from typing import IO, Any, Protocol

from rulebook.bulk.batch.grounds import SharedGrounds
from rulebook.bulk.batch.job import Job
from rulebook.errors import RulebookError
from rulebook.language.runtime.values import plain, show
from rulebook.query.answer import Answer
from rulebook.query.results import to_json
from rulebook.tables.reading import StoredJson, StoredNumber
from rulebook.tables.safe_cells import column_text, line_text

_JSON_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?", re.ASCII)
_day_text = lru_cache(16_384)(date.isoformat)


class Writer(Protocol):
    """`answered` and `failed` give the ends of rows, in any form that `write` takes."""

    def answered(self, answers: Sequence[Answer]) -> list[Any]: ...
    def failed(self, error: RulebookError) -> Any: ...
    def write(self, lines: Sequence[int], columns: Sequence[Sequence[str]], ends: Sequence[Any]) -> None: ...
    def finish(self) -> None: ...


def flat_text(value: Any, decimal_mark: str = ".") -> str:
    """Any result as the text of one cell. Records are JSON."""
    if isinstance(value, Decimal):
        return plain(value).replace(".", decimal_mark)
    if isinstance(value, list) and not any(isinstance(item, list | dict) for item in value):
        return "; ".join([flat_text(item, decimal_mark) for item in value])
    if isinstance(value, list | dict):
        return json.dumps(to_json(value), ensure_ascii=False)
    return "" if value is None else show(value)


def grounds_text(answer: Answer) -> tuple[str, str]:
    return "; ".join(answer.rules), " | ".join(answer.notes)


class DelimitedWriter:
    """Joins the cells itself: the csv module would spend most of a run reading the same long notes again."""

    def __init__(self, out: IO[bytes], job: Job, header: Sequence[str], delimiter: str, decimal_mark: str) -> None:
        self._out = out
        self._fields = job.fields
        self._delimiter = delimiter
        self._decimal_mark = decimal_mark
        self._no_answer = delimiter * (len(job.fields) + 4)
        self._grounds = SharedGrounds(job.book, lambda each: f"{line_text([*grounds_text(each), '', ''], delimiter)}\n")
        out.write(f"{line_text(header, delimiter)}\n".encode(errors="replace"))

    def answered(self, answers: Sequence[Answer]) -> list[str]:
        contracts = column_text([answer.contract for answer in answers], self._delimiter)
        days = [_day_text(answer.as_of) for answer in answers]
        fields = [self._field([answer.value.get(name) for answer in answers]) for name in self._fields]
        return list(map(self._delimiter.join, zip(contracts, days, *fields, self._grounds(answers), strict=True)))

    def _field(self, values: list[Any]) -> Sequence[str]:
        kinds = set(map(type, values))
        if kinds == {bool}:
            return ["true" if value else "false" for value in values]
        texts = values if kinds == {str} else [flat_text(value, self._decimal_mark) for value in values]
        return column_text(texts, self._delimiter)

    def failed(self, error: RulebookError) -> str:
        return f"{self._no_answer}{line_text([error.code, error.message], self._delimiter)}\n"

    def write(self, lines: Sequence[int], columns: Sequence[Sequence[str]], ends: Sequence[str]) -> None:
        cells = [column_text(column, self._delimiter) for column in columns]
        self._out.write("".join(map(self._delimiter.join, zip(*cells, ends, strict=True))).encode(errors="replace"))

    def finish(self) -> None:
        self._out.flush()


class JsonLinesWriter:
    """Each line has `line`, `row`, and either `answer` or `error`, so no name of the user's can clash."""

    def __init__(self, out: IO[bytes], job: Job, header: Sequence[str]) -> None:
        self._out = out
        self._keys = [f"{json.dumps(key)}: " for key in _distinct(header)]
        self._grounds = SharedGrounds(job.book, Answer.to_dict)

    def answered(self, answers: Sequence[Answer]) -> list[str]:
        own = [
            {"contract": each.contract, "as_of": _day_text(each.as_of), "value": to_json(each.value)}
            for each in answers
        ]
        return [f'"answer": {json.dumps(whole)}' for whole in map(or_, self._grounds(answers), own)]

    def failed(self, error: RulebookError) -> str:
        return json.dumps(error.to_dict())[1:-1]

    def write(self, lines: Sequence[int], columns: Sequence[Sequence[str]], ends: Sequence[str]) -> None:
        pairs = [[key + _json_cell(cell) for cell in column] for key, column in zip(self._keys, columns, strict=True)]
        rows = zip(lines, map(", ".join, zip(*pairs, strict=True)), ends, strict=True)
        self._out.write("".join([f'{{"line": {line}, "row": {{{row}}}, {end}}}\n' for line, row, end in rows]).encode())

    def finish(self) -> None:
        self._out.flush()


def _json_cell(cell: str) -> str:
    if isinstance(cell, StoredJson) or (isinstance(cell, StoredNumber) and _JSON_NUMBER.fullmatch(cell)):
        return cell or "null"
    return json.dumps(cell)


def _distinct(header: Sequence[str]) -> list[str]:
    """A column with no name, or with an earlier one's, is told apart by its number."""
    names: list[str] = []
    for number, name in enumerate(header, 1):
        key = name
        while not key or key in names or (key != name and key in header):
            key = f"{key or 'column'}_{number}"
        names.append(key)
    return names
