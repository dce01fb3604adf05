"""Sorts contracts and trade dates into the groups that a question's rules can't tell apart. Call it through `run`."""

from collections.abc import Hashable
from datetime import date
from decimal import Decimal
from functools import cache, lru_cache
from typing import Any, NamedTuple

from rulebook import limits
from rulebook.bulk.batch.asking import Asking, InputNames
from rulebook.bulk.batch.columns import Box
from rulebook.bulk.batch.groups import ALONE, REFUSED, Groups, Member, RowGroup, Stray, Traits
from rulebook.bulk.batch.job import is_followed, names_contracts
from rulebook.bulk.batch.residuals import Start, Starts
from rulebook.errors import RulebookError
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS, Evaluation
from rulebook.language.runtime.values import Contract
from rulebook.loading.output.program import CONTRACT_EXISTS, LAST_TRADING_DAY
from rulebook.query.answers.provenance import Provenance
from rulebook.query.answers.uncertainty import has_stopped
from rulebook.query.arguments.ranges import inputs_deciding
from rulebook.query.compiled.caching import keep
from rulebook.query.compiled.chapters import Chapter
from rulebook.query.compiled.library import Library
from rulebook.query.compiled.question import CompiledQuestion
from rulebook.query.engine import Route, TradeDate
from rulebook.query.symbols.parsing import Symbol


class StandIn(NamedTuple):
    """A symbol. If it `is_for_series`, it is that of the first option met, and stands for all of the same series."""

    text: str
    is_for_series: bool


class ParsedSymbol:
    """What a symbol says by itself. `option` holds the right and the strike, where another symbol stands in for it."""

    __slots__ = ("chapter", "option", "stand_in")

    def __init__(
        self, stand_in: StandIn | None, chapter: Chapter | None, option: Box[tuple[str, Decimal]] | None = None
    ) -> None:
        self.stand_in = stand_in
        self.chapter = chapter
        self.option = option


class ContractDay:
    """One contract on one trade date."""

    __slots__ = ("contract", "day", "group")

    def __init__(self, group: RowGroup | Stray, contract: Box[Contract] | None = None, day: date | None = None) -> None:
        self.group = group
        self.contract = contract
        self.day = day


class _Needs(NamedTuple):
    """How an asker treats a set of inputs, beside what its rules do with them."""

    given: InputNames
    exact: frozenset[str]
    reads_place: bool
    # For the ranges of the inputs.
    reads_product: bool


_UNKNOWN = ParsedSymbol(None, None)
_NOWHERE = ContractDay(REFUSED)
_APART = ContractDay(ALONE)


class Sorter:
    def __init__(self, asking: Asking, groups: Groups, is_grouping: bool) -> None:
        self.is_grouping = is_grouping
        self._asking = asking
        self._groups = groups
        self._engine = asking.engine
        self._question = asking.question
        self.starts = Starts()
        self._stand_ins: dict[Hashable, StandIn] = {}
        self._options: dict[Hashable, Box[tuple[str, Decimal]]] = {}
        self._supposed: dict[Hashable, list[Library]] = {}
        self._latest_notes: dict[str, int] = {}
        self._boxed = lru_cache(limits.CACHE_ENTRIES)(Box)
        self._has_one_life_cycle = cache(_has_one_life_cycle)
        self._needs = cache(_needs)

    def subject(self, text: str | Box[Any] | None) -> ParsedSymbol:
        if not isinstance(text, str):
            return _UNKNOWN
        try:
            symbol = self._engine.library.symbol(text)
            candidate, chapter = self._engine.answering(self._question, symbol)
        except RulebookError:
            return _UNKNOWN
        may_share = symbol.strike is not None and len(symbol.candidates) == 1 and self._has_one_life_cycle(chapter)
        if may_share and (option := self._option(symbol, chapter, candidate.product)):
            series = (candidate, symbol.year, symbol.month_number, symbol.day)
            stand_in = self._stand_ins.get(series) or keep(self._stand_ins, series, StandIn(text, is_for_series=True))
            return ParsedSymbol(stand_in, chapter, option)
        return ParsedSymbol(StandIn(text, is_for_series=False), chapter)

    def symbol(self, subject: ParsedSymbol, stand_in: Box[Contract]) -> str:
        """The symbol that answers print, given the contract that its stand-in named on the date."""
        if subject.option is None:
            return stand_in.value.symbol
        return self._engine.library.option(stand_in.value, *subject.option.value).symbol

    def place(
        self, stand_in: StandIn | None, trade: TradeDate | None, given: InputNames, has_moment: bool
    ) -> ContractDay:
        if stand_in is None or trade is None:
            return _NOWHERE
        if not self.is_grouping:
            return _APART
        day = trade.day
        try:
            route = self._engine.route(self._question, stand_in.text, day)[0]
        except (RulebookError, *ARITHMETIC_FAULTS):
            return _NOWHERE
        if trade.marks:
            route = route._replace(marks=route.marks | trade.marks)
        needs = self._needs(route.compiled_question, given, has_moment)
        return ContractDay(self._group(route, day, needs, stand_in.is_for_series), self._boxed(route.contract), day)

    def suppositions(
        self, compiled_question: CompiledQuestion, contract: Contract, day: date, notes: int
    ) -> list[Library]:
        """The books in which a caveat works the value out again. They don't depend on the contract."""
        if (known := self._supposed.get((compiled_question, day, notes))) is None:
            known = keep(
                self._supposed,
                (compiled_question, day, notes),
                Provenance(compiled_question, contract, day, {}, 0, notes).suppositions(),
            )
        return known

    def _group(self, route: Route, day: date, needs: _Needs, stands_in: bool) -> RowGroup | Stray:
        compiled_question, contract = route.compiled_question, route.contract
        given, exact, reads_place, reads_product = needs
        is_over = day > route.last and not reads_place
        start, supposed, answering = (None, [], ()) if is_over else self._residual(route, day, needs, stands_in)
        if start is None and not is_over:
            return ALONE
        shared = (
            bool(contract.legs),
            (reads_product or bool(supposed)) and contract.product,
            reads_place and (contract, day),
        )
        traits = Traits(
            compiled_question, given, route.marks, is_over, exact, frozenset(supposed), answering, reads_place, shared
        )
        return self._groups.merged(RowGroup(traits, start, Member(route, day, self._asking.constants)))

    def _residual(
        self, route: Route, day: date, needs: _Needs, stands_in: bool
    ) -> tuple[Start | None, list[Library], tuple[Library, ...]]:
        """With the books that caveats may suppose, and those of them that answer, whose rules it holds too."""
        compiled_question, contract = route.compiled_question, route.contract
        # Those books depend on the notes, which seldom change from day to day. So the last day's are tried first.
        notes = self._latest_notes.get(contract.symbol, 0)
        while True:
            supposed = self.suppositions(compiled_question, contract, day, notes)
            answering = tuple(
                [each for each in supposed if _answers(each, compiled_question, contract, day, needs.reads_place)]
            )
            start = self.starts.start(compiled_question, contract, day, needs.given, stands_in, answering)
            likely = keep(self._latest_notes, contract.symbol, self.starts.likely_notes(start)) if start else notes
            if likely == notes or set(supposed).issuperset(self.suppositions(compiled_question, contract, day, likely)):
                return start, supposed, answering
            notes |= likely

    def _option(self, symbol: Symbol, chapter: Chapter, product: str) -> Box[tuple[str, Decimal]] | None:
        """Its right and its real strike, which are the same on every date. None if there is no such strike."""
        version = next(each for each in reversed(chapter.versions) if product in each.products)
        try:
            option = self._engine.library.named(symbol, version, product, version.effective)
        except (RulebookError, *ARITHMETIC_FAULTS):
            return None
        if option.right is None or option.strike is None:
            return None
        key = (option.right, str(option.strike))
        return self._options.get(key) or keep(self._options, key, Box((option.right, option.strike)))


def _answers(
    library: Library, compiled_question: CompiledQuestion, contract: Contract, day: date, reads_place: bool
) -> bool:
    """Whether a book that a caveat supposes may answer. With `reads_place`, an input may keep the contract trading."""
    try:
        version = library.version(library.chapter(contract.chapter), contract.product, day)
        if compiled_question.question not in version.answers:
            return False
        return reads_place or not has_stopped(version, compiled_question, contract, Evaluation(day, {}))
    except (RulebookError, *ARITHMETIC_FAULTS):
        return False


def _needs(compiled_question: CompiledQuestion, given: InputNames, has_moment: bool) -> _Needs:
    chapter = compiled_question.version.chapter
    given = tuple(sorted({*given, *compiled_question.timed} if has_moment else set(given)))
    specs = {name: compiled_question.version.input(name) for name in given}
    # A caveat may ask what the status would be under another version, and whether the contract would still trade.
    versions = [compiled_question.version, *(each for each in chapter.versions if each.header["began_after"])]
    versions += [chapter.versions[each.place - 1] for each in versions[1:]]
    standing = {name for version in versions for name in version.standing_inputs}
    ending = [
        each.rule(LAST_TRADING_DAY)
        for each in versions
        if compiled_question.while_trading and each.has_rule(LAST_TRADING_DAY)
    ]
    movers = {name for rule in ending for name in rule.inputs}
    deciding = {name for spec in specs.values() for name in inputs_deciding(spec)}
    return _Needs(
        given,
        exact=frozenset(name for name in given if name in standing | deciding or not is_followed(specs[name])),
        reads_place=any(name in movers or names_contracts(spec) for name, spec in specs.items()),
        reads_product=any("product" in each["when"] for spec in specs.values() for each in spec.get("exceptions", [])),
    )


def _has_one_life_cycle(chapter: Chapter) -> bool:
    """Whether the options of a series all exist, are listed and expire together."""
    return not any(
        version.has_rule(name) and "this" in version.rule(name).reads
        for version in chapter.versions
        for name in (CONTRACT_EXISTS, *version.standing_rules)
    )
