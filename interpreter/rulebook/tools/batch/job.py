"""What a batch asks of each row, whether the rows come from a file or from a frame."""

import json
import os
from collections.abc import Iterator, Mapping, Sequence
from datetime import UTC, date, datetime
from typing import Any

from rulebook.errors import RulebookError, quote, suggest
from rulebook.loading.program import Spec
from rulebook.query.book import Book, trade_date
from rulebook.query.files import File
from rulebook.tools.readers import read_file

CONTRACT, AS_OF = "contract", "as_of"


class Job:
    """A question, with the constants that serve every row which has no value of its own."""

    def __init__(self, book: Book, question: str, constants: Mapping[str, Any]) -> None:
        library = book._library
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

    def asking_book(self, columns: Sequence[str], allow_paths: bool) -> Book:
        """A book that opens no file which a cell names, unless the user asked for that."""
        may_name_files = any(is_table(self.specs[name]) for name in columns)
        return self.book._without_paths() if may_name_files and not allow_paths else self.book

    def completed(self, contract: Any, as_of: Any) -> tuple[Any, Any]:
        """The contract and the date of a row that leaves one out. Today is fixed when the run starts."""
        contract = self.constants.get(CONTRACT) if contract is None else contract
        if contract is None:
            raise RulebookError("missing_input", "This row has no contract.")
        if as_of is None and (as_of := self.constants.get(AS_OF)) is None:
            library = self.book._library
            chapter = library.symbol(contract).candidates[0].chapter
            if (as_of := self.todays.get(chapter)) is None:
                as_of = self.todays[chapter] = self._started.astimezone(library.chapter(chapter).zone).date()
        return contract, as_of

    @property
    def constant_inputs(self) -> dict[str, Any]:
        return {name: value for name, value in self.constants.items() if name not in (CONTRACT, AS_OF)}

    def _constant(self, name: str, value: Any) -> Any:
        self.require_input(name)
        if name == AS_OF:
            return trade_date(value)
        if name == CONTRACT:
            self.book._library.symbol(value)
        spec = self.specs[name]
        if spec["kind"] == "table" and not _names_contracts(spec):
            return self.book.table(name, value)
        # What a symbol means depends on the row's date, so only the file's bytes are read ahead.
        file = value if isinstance(value, File) else File(value) if isinstance(value, str | os.PathLike) else None
        if is_table(spec) and file and file.content is None and not _is_typed_in_place(os.fspath(file.path)):
            return file._replace(content=read_file(file.path))
        return list(value) if isinstance(value, Iterator) else value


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
