"""This module reads a user's own contracts, positions or questions from a file."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import NamedTuple

from rulebook.errors import RulebookError, quote, suggest
from rulebook.language.runtime.values import Record
from rulebook.loading.output.shapes import Spec, columns_of
from rulebook.query.book import Book, engine_of
from rulebook.query.engine import trade_date
from rulebook.tables.file import File
from rulebook.tables.reading import MalformedRow, ReadOptions, converters, open_table

# This stands for the name of the file when there is none.
ONE_QUESTION = "--ask"
_COLUMNS = {"contract": ("contract", "symbol"), "question": ("question",), "as_of": ("as_of", "trade date", "date")}
_CELL_KINDS = {"date": "date", "instant": "datetime", "number": "number", "integer": "number"}


class UserQuestion(NamedTuple):
    line: int
    contract: str
    # With no question, the row asks every one that the contract answers.
    question: str | None
    as_of: date | None
    inputs: Record


class UserQuestions(NamedTuple):
    file: str
    rows: list[UserQuestion]
    # These say what the reader assumed or left out.
    remarks: list[str]


def read_cases(path: str, books: Sequence[Book], options: Mapping[str, str | None]) -> UserQuestions:
    specs = {name: spec for book in books for name, spec in engine_of(book).library.inputs.items()}
    names = {name: (name,) for name in specs} | {
        key: tuple(each for each in headings if each not in specs) for key, headings in _COLUMNS.items()
    }
    with open_table(path, names.values(), ReadOptions(**options)) as table:
        columns = {name: place for name, each in names.items() if (place := table.find_column(*each)) is not None}
        if "contract" not in columns:
            raise RulebookError("bad_input", f"{path} needs a column headed 'contract' or 'symbol'.")
        kinds = {name: _CELL_KINDS.get(spec["kind"], "text") for name, spec in specs.items()} | {"as_of": "date"}
        convert = converters(table, {place: kinds.get(name, "text") for name, place in columns.items()})
        rows = []
        for line, cells in table:
            if isinstance(cells, MalformedRow):
                raise cells.error
            try:
                given = {name: text for name, place in columns.items() if (text := convert[place](cells[place]))}
                rows.append(_case(line, given, specs, options))
            except RulebookError as error:
                raise RulebookError(error.code, f"{path}, line {line}: {error}") from None
        unread = [each for place, each in enumerate(table.header) if each and place not in columns.values()]
        remarks = [*table.notes, *(f"The column '{each}' is no input of any question." for each in unread)]
    if not rows:
        raise RulebookError("bad_input", f"{path} has no cases below its header.")
    return UserQuestions(path, rows, remarks)


def _case(
    line: int, given: dict[str, str], specs: Mapping[str, Spec], options: Mapping[str, str | None]
) -> UserQuestion:
    contract, question, as_of = (given.pop(key, None) for key in _COLUMNS)
    inputs: Record = dict(given)
    for name in given:
        if columns_of(specs[name]):
            inputs[name] = File(given[name], None, **options)
    return UserQuestion(line, contract or "", question, trade_date(as_of) if as_of else None, inputs)


def one_case(question: str, contract: str, inputs: Record, books: Sequence[Book]) -> UserQuestions:
    """Return the single question that `--ask` gives, which is on no line of a file."""
    taken = {name for book in books for name in engine_of(book).library.inputs_of(question)}
    if unknown := [name for name in inputs if name not in taken]:
        message = f"The question {quote(question)} has no input {quote(unknown[0])}.{suggest(unknown[0], taken)}"
        raise RulebookError("bad_input", message)
    return UserQuestions(ONE_QUESTION, [UserQuestion(0, contract, question, None, inputs)], [])
