"""A batch's output as delimited text or as JSON Lines."""

import json
import re
from collections.abc import Callable, Sequence
from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import IO, Any, Protocol

from rulebook.errors import RulebookError
from rulebook.language.values import plain, show
from rulebook.loading.program import Spec
from rulebook.query.answer import Answer
from rulebook.query.results import to_json
from rulebook.tools.batch.grounds import once_per_grounds
from rulebook.tools.readers import StoredJson, StoredNumber
from rulebook.tools.spreadsheet import cell_text, column_text, line_text

_JSON_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?", re.ASCII)


class Writer(Protocol):
    """`answered` and `failed` give the end of a row, in any form that `write` takes."""

    def answered(self, answer: Answer) -> Any: ...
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

    def __init__(
        self, out: IO[bytes], header: Sequence[str], fields: dict[str, Spec], delimiter: str, decimal_mark: str
    ) -> None:
        self._out = out
        self._delimiter = delimiter
        self._no_answer = delimiter * (len(fields) + 4)
        self.answered = _answer_renderer(list(fields), delimiter, decimal_mark)
        out.write(f"{line_text(header, delimiter)}\n".encode())

    def failed(self, error: RulebookError) -> str:
        return f"{self._no_answer}{line_text([error.code, error.message], self._delimiter)}\n"

    def write(self, lines: Sequence[int], columns: Sequence[Sequence[str]], ends: Sequence[str]) -> None:
        cells = [column_text(column, self._delimiter) for column in columns]
        self._out.write("".join(map(self._delimiter.join, zip(*cells, ends, strict=True))).encode(errors="replace"))

    def finish(self) -> None:
        self._out.flush()


def _answer_renderer(fields: list[str], delimiter: str, decimal_mark: str) -> Callable[[Answer], str]:
    ending = once_per_grounds(lambda answer: line_text([*grounds_text(answer), "", ""], delimiter) + "\n")
    day_text = lru_cache(16_384)(date.isoformat)
    symbol_text = lru_cache(16_384)(lambda symbol: cell_text(symbol, delimiter))

    def answered(answer: Answer) -> str:
        cells = [symbol_text(answer.contract), day_text(answer.as_of)]
        values = answer.value
        for name in fields:
            value = values.get(name)
            if value is True or value is False:
                cells.append("true" if value else "false")
            else:
                cells.append(cell_text(value if type(value) is str else flat_text(value, decimal_mark), delimiter))
        cells.append(ending(answer))
        return delimiter.join(cells)

    return answered


class JsonLinesWriter:
    """Each line has `line`, `row`, and either `answer` or `error`, so no name of the user's can clash."""

    def __init__(self, out: IO[bytes], header: Sequence[str]) -> None:
        self._out = out
        self._keys = [f"{json.dumps(key)}: " for key in _distinct(header)]
        self._grounds = once_per_grounds(Answer.to_dict)

    def answered(self, answer: Answer) -> str:
        own = {"contract": answer.contract, "as_of": answer.as_of.isoformat(), "value": to_json(answer.value)}
        return f'"answer": {json.dumps(self._grounds(answer) | own)}'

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
