"""What a batch asks of each row, whether the rows come from a file or from a frame."""

import json
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import UTC, date, datetime
from itertools import repeat
from typing import Any

from rulebook.errors import RulebookError, quote, suggest
from rulebook.loading.shapes import Spec
from rulebook.query.answer import Answer
from rulebook.query.book import Book, engine_of, without_paths
from rulebook.query.library import run
from rulebook.query.moments import date_or_moment
from rulebook.tables.file import File
from rulebook.tables.reading import read_file

CONTRACT, AS_OF = "contract", "as_of"

Columns = Sequence[Sequence[Any]]
Failures = dict[int, RulebookError]  # by the row's position


class Job:
    """A question, with the constants that serve every row which has no value of its own."""

    def __init__(self, book: Book, question: str, constants: Mapping[str, Any]) -> None:
        library = engine_of(book).library
        if not isinstance(question, str) or question not in library.questions:
            advice = suggest(str(question), library.questions) or " 'rulebook questions' lists them."
            raise RulebookError("unknown_question", f"There is no question called {quote(question)}.{advice}")
        self.book = book
        self.question = question
        self.fields: dict[str, Spec] = library.questions[question]["result"]["fields"]
        # Everything that a column may supply.
        self.specs: dict[str, Spec] = {CONTRACT: {"kind": "text"}, AS_OF: {"kind": "date"}}
        self.specs |= {name: library.inputs[name] for name in library.questions[question]["inputs"]}
        self.constants = {name: self._constant(name, value) for name, value in constants.items() if value is not None}
        self.todays: dict[str, date] = {}
        self._started = datetime.now(UTC)

    def require_input(self, name: str) -> None:
        if name not in self.specs:
            advice = suggest(str(name), self.specs) or f" It takes: {', '.join(self.specs)}."
            raise RulebookError("bad_input", f"The question '{self.question}' has no input {quote(name)}.{advice}")

    def completed(self, contract: Any, as_of: Any) -> tuple[Any, Any]:
        """The contract and the date of a row that leaves one out. Today is fixed when the run starts."""
        contract = self.constants.get(CONTRACT) if contract is None else contract
        if contract is None:
            raise RulebookError("missing_input", "This row has no contract.")
        if as_of is None and (as_of := self.constants.get(AS_OF)) is None:
            library = engine_of(self.book).library
            chapter = library.symbol(contract).candidates[0].chapter
            if (as_of := self.todays.get(chapter)) is None:
                as_of = self.todays[chapter] = library.chapter(chapter).trade_date(self._started)
        return contract, as_of

    def _constant(self, name: str, value: Any) -> Any:
        self.require_input(name)
        if name == AS_OF:
            return date_or_moment(value)
        if name == CONTRACT:
            engine_of(self.book).library.symbol(value)
        spec = self.specs[name]
        if spec["kind"] == "table" and not _names_contracts(spec):
            return self.book.table(name, value)
        # What a symbol means depends on the row's date, so only the file's bytes are read ahead.
        file = value if isinstance(value, File) else File(value) if isinstance(value, str | os.PathLike) else None
        if is_table(spec) and file and file.content is None and not _is_typed_in_place(os.fspath(file.path)):
            return file._replace(content=read_file(file.path))
        return list(value) if isinstance(value, Iterator) else value


class Asking:
    """A job, with the inputs that columns supply. It opens no file that a cell names, unless the user allowed that."""

    def __init__(self, job: Job, supplied: Sequence[str], allow_paths: bool) -> None:
        may_name_files = any(is_table(job.specs[name]) for name in supplied)
        self._book = without_paths(job.book) if may_name_files and not allow_paths else job.book
        self._job = job
        self._inputs = [name for name in supplied if name not in (CONTRACT, AS_OF)]
        self._constants = {name: value for name, value in job.constants.items() if name not in (CONTRACT, AS_OF)}

    def answers(self, values: Mapping[str, Sequence[Any]], rows: Sequence[int]) -> tuple[list[Answer], Failures]:
        """Ask some rows of the columns, in which None means not given. Those that don't fail are answered in order."""
        return run(self._answers, values, rows)

    def _answers(self, values: Mapping[str, Sequence[Any]], rows: Sequence[int]) -> tuple[list[Answer], Failures]:
        job = self._job

        def column(name: str) -> Iterator[Any]:
            return map(values[name].__getitem__, rows) if name in values else repeat(job.constants.get(name), len(rows))

        inputs = list(map(dict.copy, repeat(self._constants, len(rows))))
        for name in self._inputs:
            for given, value in zip(inputs, column(name), strict=True):
                if value is not None:
                    given[name] = value
        ask, question = engine_of(self._book).answer, job.question
        answers, failures = [], {}
        for at, contract, as_of, given in zip(rows, column(CONTRACT), column(AS_OF), inputs, strict=True):
            try:
                if contract is None or as_of is None:
                    contract, as_of = job.completed(contract, as_of)
                answers.append(ask(question, contract, as_of, given))
            except RulebookError as error:
                failures[at] = RulebookError(error.code, error.message)  # without its traceback, which is large
        return answers, failures


def read_column(read: Callable[[Any], Any], cells: Sequence[Any], failures: Failures) -> list[Any]:
    """Each cell's value. One that can't be read fails its own row, and no other."""
    try:
        return list(map(read, cells))
    except RulebookError:
        values: list[Any] = [None] * len(cells)
    for at, cell in enumerate(cells):
        try:
            values[at] = read(cell)
        except RulebookError as error:
            failures.setdefault(at, RulebookError(error.code, error.message))
    return values


def is_table(spec: Spec) -> bool:
    return bool(spec["kind"] == "table" or spec.get("item", {}).get("kind") == "record")


def from_json(name: str, text: str) -> Any:
    """A list or a table that a cell holds as JSON. Numbers keep their text, and an object is its pairs."""
    try:
        hook = list if text.startswith("{") else None
        return json.loads(text, parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=hook)
    except (ValueError, RecursionError):
        raise RulebookError("bad_input", f"The input '{name}' starts like JSON, but {quote(text)} is not.") from None


def table_in_cell(name: str, text: str, allow_paths: bool, flag: str) -> Any:
    """A table as JSON or as key=value pairs, or else the path of one."""
    if text.startswith(("[", "{")):
        return from_json(name, text)
    if not allow_paths and "=" not in text and ":" not in text:
        message = f"The input '{name}' is {quote(text)}, which is not a table. To open files that cells name, pass"
        raise RulebookError("bad_input", f"{message} {flag}.")
    return text


def _is_typed_in_place(text: str) -> bool:
    return ("=" in text or ":" in text) and not os.path.exists(text)


def _names_contracts(spec: Spec) -> bool:
    return any(spec[part]["kind"].endswith("contract") for part in ("key", "item"))
