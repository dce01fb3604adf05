"""The rulebook as a program uses it."""

from datetime import date
from decimal import getcontext, setcontext
from typing import Any, NamedTuple

from rulebook.errors import RulebookError, quote, suggest
from rulebook.language.evaluation import ARITHMETIC_FAULTS, Evaluation, explain_fault
from rulebook.language.values import ARITHMETIC, Contract
from rulebook.loading.program import Program
from rulebook.loading.sources import Sources
from rulebook.query import catalogue, scalars
from rulebook.query.answer import Answer
from rulebook.query.asker import Asker, Plan
from rulebook.query.chapters import Chapter, Version
from rulebook.query.files import FileAccess
from rulebook.query.inputs import InputReaders
from rulebook.query.library import Library, keep, run
from rulebook.query.symbols import Candidate, Symbol

_ROUTES_KEPT = 50_000


class _Route(NamedTuple):
    """Who answers a question about a symbol, and the trade dates for which that holds and the contract trades."""

    first: date
    last: date
    asker: Asker
    contract: Contract


def trade_date(as_of: Any) -> date:
    try:
        return scalars.day(as_of)
    except ValueError as error:
        raise RulebookError("bad_input", f"The date {quote(as_of)} can't be read. {error}") from None


class Book:
    """A checked rulebook. Get one from `rulebook.load`. It never changes, so threads may share it, and it pickles."""

    def __init__(self, program: Program, sources: Sources, files: FileAccess, rules_as_of: date | None = None) -> None:
        self._library = Library(program, rules_as_of)
        self._sources = sources
        self._files = files
        self._askers: dict[tuple[Version, str], Asker] = {}
        self._days: dict[Any, date] = {}
        # By question and symbol; and by date too, for a symbol whose meaning moves with the date.
        self._routes: dict[tuple[Any, ...], _Route] = {}

    @property
    def fingerprint(self) -> str:
        """Identifies the rules' content. Comments, layout, key order and examples don't count."""
        return str(self._library.index["fingerprint"])

    def ask(self, question: str, contract: str, as_of: date | str | None = None, **inputs: Any) -> Answer:
        """Answer a question about a contract on a trade date, by default today in the chapter's time zone.

        An input may be a native value or text, and for a table a path, a `File` or a mapping. None means not given.
        """
        callers = getcontext()
        # `run`, written out: this is the hot path.
        setcontext(ARITHMETIC)
        try:
            return self._answer(question, contract, as_of, inputs)
        finally:
            setcontext(callers)

    def _answer(self, question: str, contract: str, as_of: Any, inputs: dict[str, Any]) -> Answer:
        """`ask`, for a caller who has set our decimal context."""
        try:
            try:
                day = self._days.get(as_of)
                route = self._routes.get((question, contract)) or self._routes.get((question, contract, day))
            except TypeError:
                day = route = None
            if as_of is None and route is not None:
                day = route[2].version.chapter.today()
            if route is None or day is None or not route[0] <= day <= route[1]:
                route, day = self._route(question, contract, as_of)
            _, last, asker, resolved = route
            given = {}
            for name, value in inputs.items():
                reader = asker.readers.get(name) or asker.reader(name)
                if value is not None:
                    given[name] = reader(value, day)
            if day > last or not asker.movers.isdisjoint(given):
                Plan(asker, resolved, day).require_trading(given)
            names, evaluation = tuple(given), Evaluation(day, given)
            value = (asker.entries.get(names) or asker.entry(names))(evaluation, resolved)
            return Answer(asker.shape(value), asker, resolved, evaluation)
        except ARITHMETIC_FAULTS as error:
            raise explain_fault(error) from None

    def _route(self, question: str, text: str, as_of: Any) -> tuple[_Route, date]:
        asker, contract, day = self._plan(question, text, as_of)
        last, year = asker.last_day(contract, day, {}), self._library.symbol(text).year
        if not asker.is_steady or (year is not None and year < 10):
            route = _Route(day, min(day, last), asker, contract)
            return keep(self._routes, (question, text, day), route, _ROUTES_KEPT), day
        if self._library.rules_as_of is None:
            route = _Route(asker.version.effective, min(asker.version.last_day, last), asker, contract)
        else:
            route = _Route(date.min, last, asker, contract)
        return keep(self._routes, (question, text), route, _ROUTES_KEPT), day

    def _day(self, as_of: Any, chapter: Chapter) -> date:
        if as_of is None:
            return chapter.today()
        # A datetime is never a key, because it equals its twin in another zone.
        if type(as_of) not in (str, date):
            return trade_date(as_of)
        return self._days.get(as_of) or keep(self._days, as_of, trade_date(as_of), _ROUTES_KEPT)

    def _plan(self, question: str, text: str, as_of: Any) -> Plan:
        library = self._library
        if not isinstance(question, str) or question not in library.questions:
            advice = suggest(str(question), library.questions) or " 'rulebook questions' lists them."
            raise RulebookError("unknown_question", f"There is no question called {quote(question)}.{advice}")
        symbol = library.symbol(text)
        candidate, chapter = self._answering(question, symbol)
        day = self._day(as_of, chapter)
        version = library.version(chapter, candidate.product, day)
        asker = self._askers.get((version, question)) or self._asker(version, question, day)
        contract = library.resolve(symbol, version, candidate.product, day)
        _require_parts(contract, asker)
        return Plan(asker, contract, day)

    def _answering(self, question: str, symbol: Symbol) -> tuple[Candidate, Chapter]:
        for candidate in symbol.candidates:
            if question in (chapter := self._library.chapter(candidate.chapter)).questions:
                return candidate, chapter
        number, product, _ = symbol.candidates[0]
        answered = ", ".join(sorted(self._library.chapter(number).questions)) or "none"
        message = f"Chapter {number} doesn't answer '{question}' for {product}. It answers: {answered}."
        raise RulebookError("unknown_question", message)

    def _asker(self, version: Version, question: str, day: date) -> Asker:
        if question not in version.answers:
            chapter = version.chapter
            dates = ", ".join(str(each.effective) for each in chapter.versions if question in each.answers)
            message = f"Chapter {chapter.number} had no rule for '{question}' on {day}. The versions of {dates} do."
            raise RulebookError("not_in_force", message)
        return self._askers.setdefault((version, question), Asker(self._library, version, question, self._files))

    def _resolve(self, text: str, as_of: Any) -> tuple[Contract, Version, date]:
        """The contract that a symbol names by itself, with no question to choose between its meanings."""
        symbol = self._library.symbol(text)
        number, product, _ = symbol.candidates[0]
        chapter = self._library.chapter(number)
        day = self._day(as_of, chapter)
        version = self._library.version(chapter, product, day)
        return run(self._library.resolve, symbol, version, product, day), version, day

    def table(self, name: str, source: Any, as_of: date | str | None = None) -> Any:
        """Read a table input once, to give to many questions. `as_of` anchors one-digit years among its keys."""
        library = self._library
        tables = [each for each, spec in library.inputs.items() if spec["kind"] == "table"]
        readers = (
            chapter
            for chapter in map(library.chapter, library.index["chapters"])
            if any(name in read for version in chapter.versions for read in version.answers.values())
        )
        chapter = next(readers, None) if isinstance(name, str) and name in tables else None
        if chapter is None:
            raise RulebookError("bad_input", f"No rule reads a table called {quote(name)}.{suggest(str(name), tables)}")
        day = self._day(as_of, chapter)
        return run(InputReaders(name, library, chapter, self._files).reader(), source, day)

    def questions(self, contract: str | None = None, as_of: date | str | None = None) -> list[dict[str, Any]]:
        """What can be asked, with the inputs and result fields: of any contract, or of this one."""
        library = self._library
        if contract is None:
            return [catalogue.describe_question(library, name) for name in library.questions]
        answers = self._resolve(contract, as_of)[1].answers
        return [
            catalogue.describe_question(library, name, answers[name]) for name in library.questions if name in answers
        ]

    def chapters(self) -> list[dict[str, Any]]:
        """The chapters, with their products, versions and sources."""
        return [catalogue.describe_chapter(self._library.chapter(each)) for each in self._library.index["chapters"]]

    def _pinned(self, rules_as_of: date | None) -> "Book":
        """The same book with every chapter held at its version of one date, whatever the trade date."""
        return Book(self._library.program, self._sources, self._files, rules_as_of)

    def _without_paths(self) -> "Book":
        """The same book, for callers who may not name the machine's files."""
        return Book(self._library.program, self._sources, self._files._replace(read=None), self._library.rules_as_of)

    def __reduce__(self) -> tuple[Any, ...]:
        return Book, (self._library.program, dict(self._sources), self._files, self._library.rules_as_of)

    def __repr__(self) -> str:
        return f"<Book of {len(self._library.index['chapters'])} chapters, fingerprint {self.fingerprint}>"


def _require_parts(contract: Contract, asker: Asker) -> None:
    about = asker.declared["about"]
    if about != "product" and (contract.month is None or (about == "strike" and contract.strike is None)):
        wanted = "a contract month" if about == "series" else "a call or a put with its month and strike"
        raise RulebookError("bad_input", f"The question '{asker.question}' needs {wanted}, and {contract} names none.")
