"""A user's own contracts, positions or questions, read from a file and put to both sides."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from rulebook.comparing.outcomes import Result
from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Record
from rulebook.loading.shapes import Spec, columns_of
from rulebook.probing.prober import Probe
from rulebook.query.book import Book, engine_of
from rulebook.query.engine import trade_date
from rulebook.tables.file import File
from rulebook.tables.reading import MalformedRow, ReadOptions, converters, open_table

_COLUMNS = {"contract": ("contract", "symbol"), "question": ("question",), "as_of": ("as_of", "trade date", "date")}
_CELL_KINDS = {"date": "date", "instant": "datetime", "number": "number", "integer": "number"}


class Case(NamedTuple):
    line: int
    contract: str
    # With none, every question that the contract answers.
    question: str | None
    as_of: date | None
    inputs: Record


class Cases(NamedTuple):
    file: str
    rows: list[Case]
    # What the reader assumed or left out.
    remarks: list[str]


def read_cases(path: str, books: Sequence[Book], options: Mapping[str, str | None]) -> Cases:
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
    return Cases(path, rows, remarks)


def _case(line: int, given: dict[str, str], specs: Mapping[str, Spec], options: Mapping[str, str | None]) -> Case:
    contract, question, as_of = (given.pop(key, None) for key in _COLUMNS)
    inputs: Record = dict(given)
    for name in given:
        if columns_of(specs[name]):
            inputs[name] = File(given[name], None, **options)
    return Case(line, contract or "", question, trade_date(as_of) if as_of else None, inputs)


def chapter_of(case: Case, books: Sequence[Book]) -> str | None:
    """That of the first meaning of the symbol which answers the question."""
    for book in books:
        with suppress(RulebookError):
            numbers = [each.chapter for each in engine_of(book).library.symbol(case.contract).candidates]
            answering = (each for each in numbers if case.question in engine_of(book).library.chapter(each).questions)
            return next(answering, numbers[0])
    return None


def case_results(case: Case, old: Book, new: Book, as_of: date) -> Iterator[Result]:
    questions: dict[str, None] = dict.fromkeys([case.question] if case.question else [])
    for book in () if questions else (old, new):
        with suppress(RulebookError):
            questions |= dict.fromkeys(each["name"] for each in book.questions(case.contract, as_of))
    for question in questions:
        probe = Probe(question, case.contract, as_of, case.inputs, case.line)
        yield Result(probe, probe.ask(old), probe.ask(new))


def failure(case: Case, book: Book, as_of: date, results: Sequence[Result]) -> RulebookError | None:
    """Why a row told us nothing, or what is wrong with one of its cells."""
    errors = [each.new for each in results if isinstance(each.new, RulebookError) and each.unanswered]
    for error in errors:
        if error.code in ("bad_input", "limit") and "The input '" in error.message:
            return error
    if len(errors) < len(results) or any(each.value_differs for each in results):
        return None
    try:
        book.questions(case.contract, as_of)
    except RulebookError as error:
        return error
    return errors[0] if errors else RulebookError("unknown_question", "No question is answered for this contract.")
