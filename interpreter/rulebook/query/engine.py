"""What stands behind a `Book`: it takes a question to the chapter that answers it. Tools use it directly."""

from datetime import date
from typing import Any, NamedTuple

from rulebook.errors import RulebookError, quote, suggest
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS, Evaluation, explain_fault
from rulebook.language.runtime.values import Contract, Record
from rulebook.loading.program import Program
from rulebook.loading.sources import Sources
from rulebook.query import scalars
from rulebook.query.answer import Answer
from rulebook.query.asker import Asker, Plan
from rulebook.query.chapters import Chapter, Version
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


class Engine:
    def __init__(
        self, program: Program, sources: Sources, rules_as_of: date | None = None, opens_paths: bool = True
    ) -> None:
        self.library = Library(program, rules_as_of, opens_paths)
        self.sources = sources
        self._askers: dict[tuple[Version, str], Asker] = {}
        self._days: dict[Any, date] = {}
        # By question and symbol; and by date too, for a symbol whose meaning moves with the date.
        self._routes: dict[tuple[Any, ...], _Route] = {}

    def answer(self, question: str, contract: str, as_of: Any, inputs: Record) -> Answer:
        """`Book.ask`, for a caller who has set our decimal context."""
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
        asker, contract, day = self.plan(question, text, as_of)
        last, year = asker.last_day(contract, day, {}), self.library.symbol(text).year
        if not asker.is_steady or (year is not None and year < 10):
            route = _Route(day, min(day, last), asker, contract)
            return keep(self._routes, (question, text, day), route, _ROUTES_KEPT), day
        if self.library.rules_as_of is None:
            route = _Route(asker.version.effective, min(asker.version.last_day, last), asker, contract)
        else:
            route = _Route(date.min, last, asker, contract)
        return keep(self._routes, (question, text), route, _ROUTES_KEPT), day

    def day(self, as_of: Any, chapter: Chapter) -> date:
        if as_of is None:
            return chapter.today()
        # A datetime is never a key, because it equals its twin in another zone.
        if type(as_of) not in (str, date):
            return trade_date(as_of)
        return self._days.get(as_of) or keep(self._days, as_of, trade_date(as_of), _ROUTES_KEPT)

    def plan(self, question: str, text: str, as_of: Any) -> Plan:
        library = self.library
        if not isinstance(question, str) or question not in library.questions:
            advice = suggest(str(question), library.questions) or " 'rulebook questions' lists them."
            raise RulebookError("unknown_question", f"There is no question called {quote(question)}.{advice}")
        symbol = library.symbol(text)
        candidate, chapter = self.answering(question, symbol)
        day = self.day(as_of, chapter)
        version = library.version(chapter, candidate.product, day)
        asker = self._askers.get((version, question)) or self._asker(version, question, day)
        contract = library.resolve(symbol, version, candidate.product, day)
        _require_parts(contract, asker)
        return Plan(asker, contract, day)

    def answering(self, question: str, symbol: Symbol) -> tuple[Candidate, Chapter]:
        for candidate in symbol.candidates:
            if question in (chapter := self.library.chapter(candidate.chapter)).questions:
                return candidate, chapter
        number, product, _ = symbol.candidates[0]
        answered = ", ".join(sorted(self.library.chapter(number).questions)) or "none"
        message = f"Chapter {number} doesn't answer '{question}' for {product}. It answers: {answered}."
        raise RulebookError("unknown_question", message)

    def _asker(self, version: Version, question: str, day: date) -> Asker:
        if question not in version.answers:
            chapter = version.chapter
            dates = ", ".join(str(each.effective) for each in chapter.versions if question in each.answers)
            message = f"Chapter {chapter.number} had no rule for '{question}' on {day}. The versions of {dates} do."
            raise RulebookError("not_in_force", message)
        return self._askers.setdefault((version, question), Asker(self.library, version, question))

    def resolve(self, text: str, as_of: Any) -> tuple[Contract, Version, date]:
        """The contract that a symbol names by itself, with no question to choose between its meanings."""
        symbol = self.library.symbol(text)
        number, product, _ = symbol.candidates[0]
        chapter = self.library.chapter(number)
        day = self.day(as_of, chapter)
        version = self.library.version(chapter, product, day)
        return run(self.library.resolve, symbol, version, product, day), version, day

    def __reduce__(self) -> tuple[Any, ...]:
        library = self.library
        return Engine, (library.program, dict(self.sources), library.rules_as_of, library.opens_paths)


def _require_parts(contract: Contract, asker: Asker) -> None:
    about = asker.declared["about"]
    if about != "product" and (contract.month is None or (about == "strike" and contract.strike is None)):
        wanted = "a contract month" if about == "series" else "a call or a put with its month and strike"
        raise RulebookError("bad_input", f"The question '{asker.question}' needs {wanted}, and {contract} names none.")
