"""A job holds the question that a batch asks, and the constants that go with it.

It is made first, whether the rows come from a file or from a frame, and every later stage reads it.
"""

import os
from collections.abc import Iterable, Iterator, Mapping
from datetime import UTC, date, datetime
from typing import Any, TypeVar

from rulebook.bulk.batch.input_kinds import is_table, names_contracts
from rulebook.errors import RulebookError, quote, suggest
from rulebook.loading.output.shapes import Spec
from rulebook.query.arguments.moments import read_as_of
from rulebook.query.book import Book, engine_of
from rulebook.query.compiled.chapters import Chapter
from rulebook.tables.file import holds_table, names_path
from rulebook.tables.reading import snapshot

_T = TypeVar("_T")

CONTRACT, AS_OF = "contract", "as_of"
# A contract may come as these parts, in place of its symbol.
PARTS: dict[str, Spec] = {
    "product": {"kind": "text"},
    "month": {"kind": "text"},
    "right": {"kind": "text"},
    "strike": {"kind": "number"},
}


class Job:
    """A job is a checked question, with the constants that serve every row which has no value of its own."""

    def __init__(self, book: Book, question: str, constants: Mapping[str, Any]) -> None:
        library = engine_of(book).library
        if not isinstance(question, str) or question not in library.questions:
            advice = suggest(str(question), library.questions) or " 'rulebook questions' lists them."
            raise RulebookError("unknown_question", f"There is no question called {quote(question)}.{advice}")
        self.book = book
        self.question = question
        declared, added = library.questions[question]["result"]["fields"], library.questions[question]["added_fields"]
        self.fields: dict[str, Spec] = {name: declared[name] for name in sorted(declared, key=added.__contains__)}
        # This many fields stand before the rules and notes. The added ones go last, so that no column moves.
        self.first_fields = len(declared.keys() - set(added))
        self.library = library
        self.inputs = list(library.questions[question]["inputs"])
        self.added_inputs = library.questions[question]["added_inputs"]
        # A column may supply any of these, beside the parts of a contract.
        self.specs: dict[str, Spec] = {CONTRACT: {"kind": "text"}, AS_OF: {"kind": "date"}}
        self.specs |= {name: library.inputs[name] for name in self.inputs}
        self.constants = {name: self._constant(name, value) for name, value in constants.items() if value is not None}
        # A timestamp in `as_of` supplies these inputs in some chapter. With none, it gives only its trade date.
        self.timed = [
            name
            for name in self.inputs
            if self.specs[name]["kind"] == "instant"
            and any(library.chapter(number).input(name).get("from_as_of") for number in library.index["chapters"])
        ]
        self.is_timed = bool(self.timed)
        self.started = datetime.now(UTC)
        # These are the trade dates that were taken for rows with none, for a notice at the end.
        self.todays: set[date] = set()

    def spec(self, name: str) -> Spec:
        if name not in self.specs and name not in PARTS:
            advice = suggest(str(name), [*self.specs, *PARTS]) or f" It takes: {', '.join(self.specs)}."
            raise RulebookError("bad_input", f"The question '{self.question}' has no input {quote(name)}.{advice}")
        return self.specs.get(name) or PARTS[name]

    def in_column_order(self, before: Iterable[_T], fields: Iterable[_T], after: Iterable[_T]) -> list[_T]:
        """Return an answer's cells, columns or names in order, given those before, of and after its result."""
        own = list(fields)
        return [*before, *own[: self.first_fields], *after, *own[self.first_fields :]]

    def today(self, chapter: Chapter) -> date:
        """Return the trade date of a row that gives none. It is fixed when the run starts."""
        self.todays.add(day := chapter.trade_date(self.started))
        return day

    def _constant(self, name: str, value: Any) -> Any:
        spec = self.spec(name)
        if name == AS_OF:
            read_as_of(value)
            return value
        if name == CONTRACT:
            self.library.symbol(value)
        if spec["kind"] == "table" and not names_contracts(spec):
            return self.book.table(name, value)
        # What a symbol means depends on the row's date, so only the file's bytes are read ahead.
        if is_table(spec) and holds_table(value) and not _is_typed_in_place(names_path(value) or ""):
            return snapshot(value, name) or value
        return list(value) if isinstance(value, Iterator) else value


def _is_typed_in_place(text: str) -> bool:
    return ("=" in text or ":" in text) and not os.path.exists(text)
