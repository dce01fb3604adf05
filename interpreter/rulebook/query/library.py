"""A program at run time: its chapters and calendars, opened when first needed, and the contracts that they name."""

from collections.abc import Callable
from datetime import date
from decimal import getcontext, setcontext
from typing import Any, TypeVar

from rulebook import limits
from rulebook.errors import RulebookError
from rulebook.language.runtime.calendars import Calendar
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS, Evaluation, Function, Marks, explain_fault
from rulebook.language.runtime.values import ARITHMETIC, Contract, Month
from rulebook.loading.program import CONTRACT_EXISTS, LAST_TRADING_DAY, Program
from rulebook.query.calendars import make_calendar
from rulebook.query.chapters import Chapter, Version
from rulebook.query.symbols import Symbol, Symbols

_K = TypeVar("_K")
_V = TypeVar("_V")


def keep(cache: dict[_K, _V], key: _K, value: _V, capacity: int = limits.CACHE_ENTRIES) -> _V:
    """Put a value in a bounded cache. A full one starts again, which costs less than tracking what was used."""
    if len(cache) >= capacity:
        cache.clear()
    cache[key] = value
    return value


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


class Library:
    def __init__(self, program: Program, rules_as_of: date | None = None, opens_paths: bool = True) -> None:
        """`rules_as_of` holds every chapter at its version of that date, whatever the trade date."""
        self.program = program
        self.rules_as_of = rules_as_of
        self.opens_paths = opens_paths
        self.marks = Marks()
        self.index = program.index
        self.questions = program.declarations["questions"]
        self.inputs = program.declarations["inputs"]
        symbols = Symbols(self.index["conventions"], self.index["codes"])
        self._parse = symbols.parse
        self.contract = symbols.contract
        self.option = symbols.option
        self._chapters: dict[str, Chapter] = {}
        self._calendars: dict[str, Calendar] = {}
        self._symbols: dict[str, Symbol] = {}

    def chapter(self, number: str) -> Chapter:
        return self._chapters.get(number) or self._chapters.setdefault(number, Chapter(number, self.program, self))

    def inputs_of(self, question: str) -> dict[str, str]:
        """What each input means to a question; empty if there is no such question."""
        return self.questions[question]["inputs"] if question in self.questions else {}

    def calendar(self, name: str) -> Calendar:
        if name not in self._calendars:
            self._calendars[name] = make_calendar(name, self.program.calendar(name), self)
        return self._calendars[name]

    def symbol(self, text: Any) -> Symbol:
        known = self._symbols.get(text) if isinstance(text, str) else None
        return known or keep(self._symbols, text, self._parse(text))

    def version(self, chapter: Chapter, product: str, as_of: date) -> Version:
        day = self.rules_as_of or as_of
        version = chapter.version_on(day)
        if product in version.products:
            return version
        later = [each.effective for each in chapter.versions if product in each.products and each.effective > day]
        since = f" It starts on {later[0]}." if later else ""
        raise RulebookError("not_in_force", f"{product} was not a product of Chapter {chapter.number} on {day}.{since}")

    def foreign_rule(self, evaluation: Evaluation, contract: Contract, name: str, given: tuple[str, ...]) -> Function:
        version = self.version(self.chapter(contract.chapter), contract.product, evaluation.as_of)
        evaluation.notes |= version.bit
        return (version.unit if evaluation.step is None else version.tracing_unit).specialized(name, given)

    def resolve(self, symbol: Symbol, version: Version, product: str, as_of: date) -> Contract:
        """The contract that a symbol names on a trade date. Call it through `run`."""
        if symbol.year is None or symbol.month_number is None:
            return self.contract(version.chapter.number, product, None)
        if symbol.year < 10:
            series = self._earliest_unexpired(version, product, symbol.year, symbol.month_number, as_of)
        else:
            series = self.contract(version.chapter.number, product, Month(symbol.year * 12 + symbol.month_number - 1))
        contract = (
            series
            if symbol.right is None or symbol.strike is None
            else self.option(series, symbol.right, symbol.strike)
        )
        if not _exists(version, contract, as_of):
            message = f"There is no contract {contract}: Chapter {contract.chapter} doesn't provide for that month."
            raise RulebookError("unknown_contract", message)
        return contract

    def _earliest_unexpired(self, version: Version, product: str, digit: int, number: int, as_of: date) -> Contract:
        """A contract may trade for decades after its named month, so the search starts with the chapter itself."""
        start = version.chapter.versions[0].effective
        month = Month.of(start.year + (digit - start.year) % 10, number)
        while True:
            series = self.contract(version.chapter.number, product, month)
            if month >= Month.of(as_of.year, as_of.month) + 1:
                return series
            if month >= Month.of(start.year, start.month) and not self._is_over(version, series, as_of):
                return series
            month = Month(month + 120)

    def _is_over(self, version: Version, series: Contract, as_of: date) -> bool:
        try:
            if version.has_rule(LAST_TRADING_DAY) and _exists(version, series, as_of):
                return bool(version.unit.specialized(LAST_TRADING_DAY)(Evaluation(as_of, {}), series) < as_of)
        except RulebookError as error:
            if error.code != "unknown_contract":
                raise
        return series.month != Month.of(as_of.year, as_of.month)


def _exists(version: Version, contract: Contract, as_of: date) -> bool:
    if not version.has_rule(CONTRACT_EXISTS):
        return True
    return bool(version.unit.specialized(CONTRACT_EXISTS)(Evaluation(as_of, {}), contract))
