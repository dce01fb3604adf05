"""This module opens a program's chapters and calendars on first use, and makes the contracts that they name."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date
from decimal import getcontext, localcontext, setcontext
from functools import partial
from typing import Any, NamedTuple, TypeVar

from rulebook.errors import RulebookError, quote
from rulebook.language.runtime.calendars import Calendar
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS, Evaluation, Function, Marks, explain_fault
from rulebook.language.runtime.values import ARITHMETIC, Contract
from rulebook.loading.output.program import LAST_TRADING_DAY, Program
from rulebook.query.compiled.caching import keep
from rulebook.query.compiled.calendars import make_calendar
from rulebook.query.compiled.chapters import Chapter, Version
from rulebook.query.contracts import life_cycle
from rulebook.query.contracts.resolving import Resolver
from rulebook.query.symbols.parsing import LONGEST_SYMBOL, Parser, Symbol
from rulebook.query.symbols.patterns import Months
from rulebook.query.symbols.printing import Printer

_V = TypeVar("_V")


def run(function: Callable[..., _V], *arguments: Any) -> _V:
    """Call compiled code with our own decimal context, and with Python's faults turned into our errors."""
    callers = getcontext()
    setcontext(ARITHMETIC)
    try:
        return function(*arguments)
    except ARITHMETIC_FAULTS as error:
        raise explain_fault(error) from None
    finally:
        setcontext(callers)


@contextmanager
def language_context() -> Iterator[None]:
    """Set our own decimal context, for longer work that deals with Python's faults itself."""
    with localcontext(ARITHMETIC):
        yield


class Supposing(NamedTuple):
    """This takes one uncertain thing the other way, to see whether an answer depends on it."""

    # This is a chapter's number, and the index of the version that it is held at.
    version: tuple[str, int] | None = None
    other_holidays: bool = False


class Library:
    """A library is a program at run time. All the questions that are asked of one book share it."""

    def __init__(
        self,
        program: Program,
        rules_as_of: date | None = None,
        opens_paths: bool = True,
        supposing: Supposing | None = None,
    ) -> None:
        """`rules_as_of` holds every chapter at its version of that date, whatever the trade date."""
        self.program = program
        self.rules_as_of = rules_as_of
        self.opens_paths = opens_paths
        self.marks = Marks()
        self.index = program.index
        self.questions = program.declarations["questions"]
        self.inputs = program.declarations["inputs"]
        conventions, codes = self.index["conventions"], self.index["codes"]
        self.months = Months(conventions)
        self.printer = Printer(conventions, codes, self.months, lambda number: self.chapter(number).strikes)
        self.contract, self.option = self.printer.contract, self.printer.option
        resolver = Resolver(self.printer)
        self.resolve, self.named = resolver.resolve, resolver.named
        self._parser = Parser(conventions, codes, self.months)
        self._supposing = supposing or Supposing()
        self._supposed: dict[Supposing, Library] = {}
        self._chapters: dict[str, Chapter] = {}
        self._calendars: dict[str, Calendar] = {}
        self._symbols: dict[str, Symbol] = {}

    def supposing(self, what: Supposing) -> "Library":
        if what not in self._supposed:
            self._supposed[what] = Library(self.program, self.rules_as_of, False, what)
        return self._supposed[what]

    def chapter(self, number: str) -> Chapter:
        return self._chapters.get(number) or self._chapters.setdefault(number, Chapter(number, self.program, self))

    def inputs_of(self, question: str) -> dict[str, str]:
        """Return what each input means to a question. The result is empty if there is no such question."""
        return self.questions[question]["inputs"] if question in self.questions else {}

    def calendar(self, name: str) -> Calendar:
        if name not in self._calendars:
            self._calendars[name] = make_calendar(
                name, self.program.calendar(name), self, self._supposing.other_holidays
            )
        return self._calendars[name]

    def symbol(self, text: Any) -> Symbol:
        known = self._symbols.get(text) if isinstance(text, str) else None
        if known:
            return known
        if not isinstance(text, str) or len(text) > LONGEST_SYMBOL:
            raise RulebookError("unknown_contract", f"{quote(text)} is not a contract symbol. Give one as text.")
        if (symbol := self._parser.parse(text)) is None:
            from rulebook.query.symbols.hints import hint

            code = self._parser.code_at_start("".join(text.split()).upper())
            advice = hint(text, code, self.index, self.months, self._is_a_contract)
            raise RulebookError("unknown_contract", f"{quote(text)} is not a contract that these rules know.{advice}")
        return keep(self._symbols, text, symbol)

    def _is_a_contract(self, text: str) -> bool:
        """Return whether a text names a contract, under the latest version that has its product."""
        try:
            if (symbol := self._parser.parse(text)) is None:
                return False
            number, product, _ = symbol.candidates[0]
            version = next(each for each in reversed(self.chapter(number).versions) if product in each.products)
            contract = run(self.resolve, symbol, version, product, version.effective)
            return contract.month is None or version.has_rule(LAST_TRADING_DAY)
        except RulebookError:
            return False

    def held_version(self, number: str) -> Version | None:
        """Return the version that this book supposes a chapter to be at, whatever the date."""
        held = self._supposing.version
        return self.chapter(number).versions[held[1]] if held and held[0] == number else None

    def version(self, chapter: Chapter, product: str, as_of: date) -> Version:
        day = self.rules_as_of or as_of
        version = self.held_version(chapter.number) or chapter.version_on(day)
        if product in version.products:
            return version
        later = [each.effective for each in chapter.versions if product in each.products and each.effective > day]
        since = f" It starts on {later[0]}." if later else ""
        raise RulebookError("not_in_force", f"{product} was not a product of Chapter {chapter.number} on {day}.{since}")

    def foreign_rule(self, evaluation: Evaluation, contract: Contract, name: str, given: tuple[str, ...]) -> Function:
        version = self.version(self.chapter(contract.chapter), contract.product, evaluation.as_of)
        if not version.has_rule(name):
            raise RulebookError(
                "not_in_force", f"Chapter {contract.chapter} had no rule '{name}' on {evaluation.as_of}."
            )
        evaluation.notes |= version.bit
        return (version.unit if evaluation.step is None else version.tracing_unit).specialized(name, given)

    def open_series(self, version: Version, product: str, as_of: date) -> list[tuple[Contract, str]]:
        """Return a product's listed series, by expiry and with their status, and the nearest of unknown status."""
        return run(life_cycle.open_series, version, partial(self.contract, version.chapter.number, product), as_of)
