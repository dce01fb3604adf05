"""This module takes a question to the chapter that answers it.

`Book` is a thin layer over it, and tools use it directly.
"""

from contextlib import suppress
from datetime import UTC, date, datetime
from typing import Any, NamedTuple

from rulebook.errors import RulebookError, quote, suggest
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS, Evaluation, explain_fault
from rulebook.language.runtime.values import Contract, Record
from rulebook.loading.finding.sources import Sources
from rulebook.loading.output.program import Program
from rulebook.query.answers.answer import Answer
from rulebook.query.answers.marks import MIDNIGHT
from rulebook.query.arguments import scalars
from rulebook.query.arguments.moments import Midnight, date_or_moment, read_as_of
from rulebook.query.compiled.caching import keep
from rulebook.query.compiled.chapters import Chapter, Version
from rulebook.query.compiled.library import Library, run
from rulebook.query.compiled.question import CompiledQuestion, ResolvedQuestion
from rulebook.query.symbols.parsing import ProductMeant, Symbol

_ROUTES_KEPT = 50_000


class Route(NamedTuple):
    """A route caches a symbol's compiled question and contract, for the dates on which both hold and it trades."""

    first: date
    last: date
    compiled_question: CompiledQuestion
    contract: Contract
    marks: int


class TradeDate(NamedTuple):
    """This is the trade date that `as_of` stands for, with the marks of any caveat on how it was read."""

    day: date
    marks: int = 0


def trade_date(as_of: Any) -> date:
    try:
        return scalars.day(as_of)
    except ValueError as error:
        raise RulebookError("bad_input", f"The date {quote(as_of)} can't be read. {error}") from None


class Engine:
    """An engine answers questions from one program, and caches the route of each question and symbol."""

    def __init__(
        self, program: Program, sources: Sources, rules_as_of: date | None = None, opens_paths: bool = True
    ) -> None:
        self.library = Library(program, rules_as_of, opens_paths)
        self.sources = sources
        self._compiled_questions: dict[tuple[Version, str], CompiledQuestion] = {}
        self._days: dict[Any, date] = {}
        # The key is the question and the symbol, and also the date for a symbol whose meaning moves with the date.
        self._routes: dict[tuple[Any, ...], Route] = {}

    def answer(self, question: str, contract: str, as_of: Any, inputs: Record) -> Answer:
        """Do the work of `Book.ask`, for a caller who has set our decimal context."""
        try:
            day = self._days.get(as_of)
            route = self._routes.get((question, contract)) or self._routes.get((question, contract, day))
        except TypeError:
            day = route = None
        if route is None or day is None or not route[0] <= day <= route[1]:
            try:
                route, day, timed = self.route(question, contract, as_of)
            except ARITHMETIC_FAULTS as error:
                raise explain_fault(error) from None
            if timed:
                inputs = timed | {name: value for name, value in inputs.items() if value is not None}
        return self.follow(route, day, inputs)

    def follow(self, route: Route, day: date, inputs: Record) -> Answer:
        """Read the inputs and evaluate the answer, once the contract and the trade date are settled."""
        _, last, compiled, contract, marks = route
        try:
            given = {}
            for name, value in inputs.items():
                reader = compiled.readers.get(name) or compiled.reader(name)
                if value is not None:
                    given[name] = reader(value, day, contract)
            if day > last or not compiled.expiry_inputs.isdisjoint(given):
                ResolvedQuestion(compiled, contract, day).require_trading(given)
            names, evaluation = tuple(given), Evaluation(day, given)
            value = compiled.shape((compiled.entries.get(names) or compiled.entry(names))(evaluation, contract))
            return Answer(value, given, (compiled, contract, day, evaluation.cites, evaluation.notes | marks))
        except ARITHMETIC_FAULTS as error:
            raise explain_fault(error) from None
        except scalars.StandsFor as word:
            return self.follow(route, day, self._spelt_out(word, compiled.question, inputs))

    def _spelt_out(self, word: scalars.StandsFor, question: str, inputs: Record) -> Record:
        meaning = " and ".join(f"{name}={value}" for name, value in word.inputs.items())
        for name in word.inputs:
            if name not in self.library.inputs_of(question) or inputs.get(name) is not None:
                advice = "Give one of the two." if name in inputs else f"'{question}' takes only a number here."
                raise RulebookError("bad_input", f"{quote(inputs[word.name])} stands for {meaning}. {advice}")
        return inputs | {word.name: None} | word.inputs

    def route(self, question: str, text: str, as_of: Any) -> tuple[Route, date, Record]:
        """Return the route, the trade date, and the inputs that `as_of` supplies if it is a moment.

        Call it through `run`.
        """
        symbol = self._symbol(question, text)
        candidate, chapter = self.answering(question, symbol)
        (day, marks), moment = self.date_and_moment(question, chapter, as_of)
        route = self._routes.get((question, text)) or self._routes.get((question, text, day))
        if route is None or not route.first <= day <= route.last:
            route = self._new_route(question, text, symbol, self._plan(question, symbol, candidate, chapter, day))
        if marks:
            route = route._replace(marks=route.marks | marks)
        return route, day, dict.fromkeys(route.compiled_question.timed, moment) if moment else {}

    def date_and_moment(self, question: str, chapter: Chapter, as_of: Any) -> tuple[TradeDate, datetime | None]:
        """Return what `as_of` means to one question. The moment is None where it gives only a date."""
        when = self._when(as_of)
        if isinstance(when, Midnight):
            when = when.moment
            if not any(chapter.input(name).get("from_as_of") for name in self.library.inputs_of(question)):
                days_later = (chapter.trade_date(when) - when.date()).days
                marks = self.library.marks.bit(MIDNIGHT, "", str(days_later)) if days_later else 0
                return TradeDate(when.date(), marks), None
        if not isinstance(when, datetime):
            return TradeDate(when), None
        return TradeDate(chapter.trade_date(when)), when if when.tzinfo else when.replace(tzinfo=chapter.zone)

    def _new_route(self, question: str, text: str, symbol: Symbol, resolved: ResolvedQuestion) -> Route:
        compiled, contract, day = resolved
        last = compiled.last_day(contract, day, {})
        marks = compiled.ambiguous_kind_mark if len(symbol.candidates) > 1 else 0
        if not compiled.is_date_independent or symbol.moves:
            route = Route(day, min(day, last), compiled, contract, marks)
            return keep(self._routes, (question, text, day), route, _ROUTES_KEPT)
        first = date.min
        if self.library.rules_as_of is None:
            first, last = compiled.version.effective, min(compiled.version.last_day, last)
        return keep(self._routes, (question, text), Route(first, last, compiled, contract, marks), _ROUTES_KEPT)

    def _when(self, as_of: Any) -> date | datetime | Midnight:
        if as_of is None:
            return datetime.now(UTC)
        # A datetime is never a key, because it equals its twin in another zone.
        if type(as_of) not in (str, date):
            return read_as_of(as_of)
        when = self._days.get(as_of) or read_as_of(as_of)
        return keep(self._days, as_of, when, _ROUTES_KEPT) if type(when) is date else when

    def day(self, as_of: Any, chapter: Chapter | None = None) -> date:
        """Return the trade date. With no chapter, it is that of the chapters with sessions, which must then agree."""
        when = datetime.now(UTC) if as_of is None else date_or_moment(as_of)
        if chapter:
            return run(chapter.trade_date, when)
        if not isinstance(when, datetime):
            return when
        chapters = list(map(self.library.chapter, self.library.index["chapters"]))
        with_sessions = [each for each in chapters if each.header["sessions"]]
        days = {run(each.trade_date, when) for each in with_sessions or chapters}
        if len(days) > 1 and as_of is not None:
            message = (
                f"At {as_of} the trade date is {min(days)} in one chapter and {max(days)} in another. Give a date."
            )
            raise RulebookError("bad_input", message)
        return min(days, default=when.date())

    def _symbol(self, question: str, text: str) -> Symbol:
        library = self.library
        if not isinstance(question, str) or question not in library.questions:
            advice = suggest(str(question), library.questions) or " 'rulebook questions' lists them."
            raise RulebookError("unknown_question", f"There is no question called {quote(question)}.{advice}")
        return library.symbol(text)

    def plan(self, question: str, text: str, as_of: Any) -> ResolvedQuestion:
        symbol = self._symbol(question, text)
        candidate, chapter = self.answering(question, symbol)
        trade, _ = run(self.date_and_moment, question, chapter, as_of)
        return self._plan(question, symbol, candidate, chapter, trade.day)

    def _plan(
        self, question: str, symbol: Symbol, candidate: ProductMeant, chapter: Chapter, day: date
    ) -> ResolvedQuestion:
        version = self.library.version(chapter, candidate.product, day)
        compiled = self._compiled_questions.get((version, question)) or self._compiled_question(version, question, day)
        try:
            contract = self.library.resolve(symbol, version, candidate.product, day)
        except RulebookError as error:
            contract, version = self._namesake(symbol, candidate, day, error)
            if question not in version.answers:
                raise
            compiled = self._compiled_question(version, question, day)
        _require_parts(contract, compiled)
        return ResolvedQuestion(compiled, contract, day)

    def _namesake(
        self, symbol: Symbol, first: ProductMeant, day: date, error: RulebookError
    ) -> tuple[Contract, Version]:
        """Resolve a symbol as a later kind of contract with the same code, where the first kind doesn't have its month.

        Only a kind whose chapter has rules for its life cycle counts. If there is none, raise the first kind's error.
        """
        library = self.library
        if symbol.nth is not None or symbol.expiry_day is not None:
            raise error
        for number, product, _ in symbol.candidates[symbol.candidates.index(first) + 1 :]:
            if error.code == "unknown_contract" and library.chapter(number).header["roles"]:
                with suppress(RulebookError):
                    version = library.version(library.chapter(number), product, day)
                    return run(library.resolve, symbol, version, product, day), version
        raise error

    def answering(self, question: str, symbol: Symbol) -> tuple[ProductMeant, Chapter]:
        for candidate in symbol.candidates:
            if question in (chapter := self.library.chapter(candidate.chapter)).questions:
                return candidate, chapter
        number, product, _ = symbol.candidates[0]
        answered = ", ".join(sorted(self.library.chapter(number).questions)) or "none"
        message = f"Chapter {number} doesn't answer '{question}' for {product}. It answers: {answered}."
        raise RulebookError("unknown_question", message)

    def _compiled_question(self, version: Version, question: str, day: date) -> CompiledQuestion:
        if question not in version.answers:
            chapter = version.chapter
            dates = ", ".join(str(each.effective) for each in chapter.versions if question in each.answers)
            message = f"Chapter {chapter.number} had no rule for '{question}' on {day}. The versions of {dates} do."
            raise RulebookError("not_in_force", message)
        compiled = CompiledQuestion(self.library, version, question)
        return self._compiled_questions.setdefault((version, question), compiled)

    def resolve(self, text: str, as_of: Any) -> tuple[Contract, Version, date]:
        """Return the contract that a symbol names by itself, with no question to choose between its meanings."""
        symbol = self.library.symbol(text)
        number, product, _ = symbol.candidates[0]
        chapter = self.library.chapter(number)
        day = self.day(as_of, chapter)
        version = self.library.version(chapter, product, day)
        try:
            return run(self.library.resolve, symbol, version, product, day), version, day
        except RulebookError as error:
            return *self._namesake(symbol, symbol.candidates[0], day, error), day

    def __reduce__(self) -> tuple[Any, ...]:
        library = self.library
        return Engine, (library.program, dict(self.sources), library.rules_as_of, library.opens_paths)


def _require_parts(contract: Contract, compiled: CompiledQuestion) -> None:
    about = compiled.declared["about"]
    for_spreads = compiled.version.chapter.header["spread_questions"]
    if contract.legs and compiled.question not in for_spreads:
        message = f"Chapter {contract.chapter} doesn't answer '{compiled.question}' for a spread. It answers: "
        raise RulebookError("unknown_question", f"{message}{', '.join(sorted(for_spreads))}.")
    if about != "product" and (contract.month is None or (about == "strike" and contract.strike is None)):
        wanted = "a contract month" if about == "series" else "a call or a put with its month and strike"
        raise RulebookError(
            "bad_input", f"The question '{compiled.question}' needs {wanted}, and {contract} names none."
        )
