"""This module defines `Book`, which is the rulebook as a program uses it."""

from datetime import date
from decimal import getcontext, setcontext
from typing import Any

from rulebook.errors import Json, RulebookError, quote, suggest
from rulebook.language.runtime.values import ARITHMETIC
from rulebook.query.answers.answer import Answer
from rulebook.query.arguments.inputs import InputReaders
from rulebook.query.arguments.table_inputs import rereadable
from rulebook.query.compiled.library import run
from rulebook.query.describing import catalogue
from rulebook.query.engine import Engine
from rulebook.query.prepared import Prepared, prepare


class Book:
    """A book is a checked rulebook, which `rulebook.load` returns.

    It never changes, so threads may share it, and it pickles.
    """

    def __init__(self, engine: Engine) -> None:
        self._engine = engine

    @property
    def fingerprint(self) -> str:
        """Return the hash that identifies the rules' content. Comments, layout, key order and examples don't count."""
        return self._engine.library.index["fingerprint"]

    def ask(self, question: str, contract: str, as_of: date | str | None = None, **inputs: Any) -> Answer:
        """Answer a question about a contract on a trade date, or at a moment: by default, now.

        An input may be a native value or text, and for a table a path, a `File` or a mapping. None means not given.
        """
        callers = getcontext()
        # This is `run`, written out, because this is the hot path.
        setcontext(ARITHMETIC)
        try:
            return self._engine.answer(question, contract, as_of, inputs)
        finally:
            setcontext(callers)

    def prepare(self, question: str, contract: str, as_of: date | str | None = None, **inputs: Any) -> Prepared:
        """Settle the contract, the date and any fixed inputs once. Call the result with the inputs that vary."""
        return prepare(self._engine, question, contract, as_of, inputs)

    def table(self, name: str, source: Any, as_of: date | str | None = None) -> Any:
        """Read a table input once, to give to many questions. `as_of` anchors one-digit years among its keys."""
        library = self._engine.library
        tables = [each for each, spec in library.inputs.items() if spec["kind"] == "table"]
        chapters = []
        if isinstance(name, str) and name in tables:
            for chapter in map(library.chapter, library.index["chapters"]):
                if any(name in read for version in chapter.versions for read in version.answers.values()):
                    chapters.append(chapter)
        if not chapters:
            raise RulebookError("bad_input", f"No rule reads a table called {quote(name)}.{suggest(str(name), tables)}")
        # Versions may read it in different ways. One that fits will do, since the others read it again when asked.
        versions = [version for chapter in reversed(chapters) for version in chapter.versions]
        ways = {repr(each.input(name)): each for each in versions}.values()
        source, errors = rereadable(source, name), []
        for version in sorted(ways, key=lambda each: (name in each.chapter.header["inputs"], each.chapter.number)):
            try:
                day = self._engine.day(as_of, version.chapter)
                return run(InputReaders(name, library, version).reader(), source, day)
            except RulebookError as error:
                errors.append(error)
        raise errors[0]

    def questions(self, contract: str | None = None, as_of: date | str | None = None) -> list[Json]:
        """Return what can be asked, with the inputs and result fields: of any contract, or of this one."""
        library = self._engine.library
        if contract is None:
            return [catalogue.describe_question(library, name) for name in library.questions]
        resolved, version, _ = self._engine.resolve(contract, as_of)
        asked = [name for name in library.questions if name in version.questions_of(resolved)]
        return [catalogue.describe_question(library, name, version) for name in asked]

    def chapters(self, as_of: date | str | None = None) -> list[Json]:
        """Return the chapters, with their products, versions, sources and status on a day: by default, today."""
        library = self._engine.library
        chapters = map(library.chapter, library.index["chapters"])
        return [catalogue.describe_chapter(library, each, self._engine.day(as_of, each)) for each in chapters]

    def show(self, contract: str, as_of: date | str | None = None) -> Json:
        """Return a contract's specification sheet: what `rulebook show --json` prints."""
        from rulebook.query.describing.specification import specification

        return specification(self._engine, contract, as_of).to_dict()

    def __repr__(self) -> str:
        return f"<Book of {len(self._engine.library.index['chapters'])} chapters, fingerprint {self.fingerprint}>"


def engine_of(book: Book) -> Engine:
    """Return a book's engine. The package's own tools use this, which keeps `Book` to its public names."""
    return book._engine  # noqa: SLF001


def pinned(book: Book, rules_as_of: date | None) -> Book:
    """Return the same book with every chapter held at its version of one date, whatever the trade date."""
    engine = engine_of(book)
    return Book(Engine(engine.library.program, engine.sources, rules_as_of, engine.library.opens_paths))


def without_paths(book: Book) -> Book:
    """Return the same book, for callers who may not name the machine's files."""
    engine = engine_of(book)
    return Book(Engine(engine.library.program, engine.sources, engine.library.rules_as_of, opens_paths=False))
