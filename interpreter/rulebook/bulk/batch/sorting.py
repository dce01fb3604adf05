"""The first step of `answering` sorts contracts and trade dates into groups that the rules can't tell apart.

It reads each symbol, finds the chapter version that answers on the date, and gets the residual from `residuals`. Call
this module through `library.run`, which sets the decimal context.
"""

from collections.abc import Hashable
from datetime import date
from decimal import Decimal
from functools import cache, lru_cache
from typing import Any, NamedTuple

from rulebook import limits
from rulebook.bulk.batch.asking import BatchRequest, InputNames
from rulebook.bulk.batch.columns import Box
from rulebook.bulk.batch.groups import ALONE, REFUSED, Groups, RowGroup, SampleRow, Traits, Ungrouped
from rulebook.bulk.batch.input_kinds import is_grouped_by_residual, names_contracts
from rulebook.bulk.batch.residuals import RemainingRules, ResidualFinder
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


class Representative(NamedTuple):
    """This is the symbol by which a row is grouped.

    If it `is_for_series`, it is that of the first option met, and represents all options of the same series.
    """

    text: str
    is_for_series: bool


class ParsedSymbol:
    """This is what a symbol says with no date. `option` holds its right and strike, if a series represents it."""

    __slots__ = ("chapter", "option", "representative")

    def __init__(
        self,
        representative: Representative | None,
        chapter: Chapter | None,
        option: Box[tuple[str, Decimal]] | None = None,
    ) -> None:
        self.representative = representative
        self.chapter = chapter
        self.option = option


class ContractDay:
    """This is one contract on one trade date, with the group in which its rows begin."""

    __slots__ = ("contract", "day", "group")

    def __init__(
        self, group: RowGroup | Ungrouped, contract: Box[Contract] | None = None, day: date | None = None
    ) -> None:
        self.group = group
        self.contract = contract
        self.day = day


class _InputNeeds(NamedTuple):
    """This says what the engine itself takes from a set of inputs, beside the rules. `Traits` explains the fields."""

    given: InputNames
    exact: frozenset[str]
    reads_contract_day: bool
    # This is true if the range of some input depends on the product.
    reads_product: bool


_UNKNOWN = ParsedSymbol(None, None)
_REFUSED_DAY = ContractDay(REFUSED)
_UNGROUPED_DAY = ContractDay(ALONE)


class Sorter:
    """A sorter gives each row its first group. Unless it `is_grouping`, it leaves every row to be asked by itself."""

    def __init__(self, request: BatchRequest, groups: Groups, is_grouping: bool) -> None:
        self.is_grouping = is_grouping
        self._request = request
        self._groups = groups
        self._engine = request.engine
        self._question = request.question
        self.residuals = ResidualFinder()
        self._representatives: dict[Hashable, Representative] = {}
        self._options: dict[Hashable, Box[tuple[str, Decimal]]] = {}
        self._supposed: dict[Hashable, list[Library]] = {}
        self._latest_notes: dict[str, int] = {}
        self._boxed = lru_cache(limits.CACHE_ENTRIES)(Box)
        self._has_one_life_cycle = cache(_has_one_life_cycle)
        self._needs = cache(_needs)

    def parse(self, text: str | Box[Any] | None) -> ParsedSymbol:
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
            representative = self._representatives.get(series) or keep(
                self._representatives, series, Representative(text, is_for_series=True)
            )
            return ParsedSymbol(representative, chapter, option)
        return ParsedSymbol(Representative(text, is_for_series=False), chapter)

    def symbol(self, parsed: ParsedSymbol, representative: Box[Contract]) -> str:
        """Return the symbol that answers print, given the contract that its representative named on the date."""
        if parsed.option is None:
            return representative.value.symbol
        return self._engine.library.option(representative.value, *parsed.option.value).symbol

    def contract_day(
        self, representative: Representative | None, trade: TradeDate | None, given: InputNames, has_moment: bool
    ) -> ContractDay:
        if representative is None or trade is None:
            return _REFUSED_DAY
        if not self.is_grouping:
            return _UNGROUPED_DAY
        day = trade.day
        try:
            route = self._engine.route(self._question, representative.text, day)[0]
        except (RulebookError, *ARITHMETIC_FAULTS):
            return _REFUSED_DAY
        if trade.marks:
            route = route._replace(marks=route.marks | trade.marks)
        needs = self._needs(route.compiled_question, given, has_moment)
        return ContractDay(
            self._group(route, day, needs, representative.is_for_series), self._boxed(route.contract), day
        )

    def suppositions(
        self, compiled_question: CompiledQuestion, contract: Contract, day: date, notes: int
    ) -> list[Library]:
        """Return the books in which a caveat works the value out again. These books are the same for any contract."""
        key = (compiled_question, day, notes)
        if (known := self._supposed.get(key)) is None:
            known = keep(self._supposed, key, Provenance(compiled_question, contract, day, {}, 0, notes).suppositions())
        return known

    def _group(self, route: Route, day: date, needs: _InputNeeds, is_for_series: bool) -> RowGroup | Ungrouped:
        compiled_question, contract = route.compiled_question, route.contract
        given, exact, reads_contract_day, reads_product = needs
        is_expired = day > route.last and not reads_contract_day
        remaining: RemainingRules | None = None
        supposed: list[Library] = []
        answering: tuple[Library, ...] = ()
        if not is_expired:
            remaining, supposed, answering = self._residual(route, day, needs, is_for_series)
            if remaining is None:
                return ALONE
        shared = (
            bool(contract.legs),
            (reads_product or bool(supposed)) and contract.product,
            reads_contract_day and (contract, day),
        )
        traits = Traits(
            compiled_question,
            given,
            route.marks,
            is_expired,
            exact,
            frozenset(supposed),
            answering,
            reads_contract_day,
            shared,
        )
        return self._groups.merged(RowGroup(traits, remaining, SampleRow(route, day, self._request.constants)))

    def _residual(
        self, route: Route, day: date, needs: _InputNeeds, is_for_series: bool
    ) -> tuple[RemainingRules | None, list[Library], tuple[Library, ...]]:
        """Return the remaining rules, the books that caveats may suppose, and those of the books that answer.

        The residual holds the rules of the answering books too.
        """
        compiled_question, contract = route.compiled_question, route.contract
        # The supposed books depend on the notes, which seldom change, so the previous day's notes are tried first.
        notes = self._latest_notes.get(contract.symbol, 0)
        while True:
            supposed = self.suppositions(compiled_question, contract, day, notes)
            answering = tuple(
                [
                    each
                    for each in supposed
                    if _may_answer(each, compiled_question, contract, day, needs.reads_contract_day)
                ]
            )
            remaining = self.residuals.find(compiled_question, contract, day, needs.given, is_for_series, answering)
            if remaining is None:
                return None, supposed, answering
            likely = keep(self._latest_notes, contract.symbol, self.residuals.likely_notes(remaining))
            if likely == notes or set(supposed).issuperset(self.suppositions(compiled_question, contract, day, likely)):
                return remaining, supposed, answering
            notes |= likely

    def _option(self, symbol: Symbol, chapter: Chapter, product: str) -> Box[tuple[str, Decimal]] | None:
        """Return an option's right and real strike, which are the same on every date, or None for no such strike."""
        version = next(each for each in reversed(chapter.versions) if product in each.products)
        try:
            option = self._engine.library.named(symbol, version, product, version.effective)
        except (RulebookError, *ARITHMETIC_FAULTS):
            return None
        if option.right is None or option.strike is None:
            return None
        key = (option.right, str(option.strike))
        return self._options.get(key) or keep(self._options, key, Box((option.right, option.strike)))


def _may_answer(
    library: Library, compiled_question: CompiledQuestion, contract: Contract, day: date, reads_contract_day: bool
) -> bool:
    """Return whether a supposed book may answer. With `reads_contract_day`, an input may keep the contract trading."""
    try:
        version = library.version(library.chapter(contract.chapter), contract.product, day)
        if compiled_question.question not in version.answers:
            return False
        return reads_contract_day or not has_stopped(version, compiled_question, contract, Evaluation(day, {}))
    except (RulebookError, *ARITHMETIC_FAULTS):
        return False


def _needs(compiled_question: CompiledQuestion, given: InputNames, has_moment: bool) -> _InputNeeds:
    chapter = compiled_question.version.chapter
    given = tuple(sorted({*given, *compiled_question.timed} if has_moment else set(given)))
    specs = {name: compiled_question.version.input(name) for name in given}
    # A caveat may ask what the status would be under another version, and whether the contract would still trade.
    versions = [compiled_question.version, *(each for each in chapter.versions if each.header["began_after"])]
    versions += [chapter.versions[each.place - 1] for each in versions[1:]]
    status_inputs = {name for version in versions for name in version.status_inputs}
    expiry_rules = [
        each.rule(LAST_TRADING_DAY)
        for each in versions
        if compiled_question.while_trading and each.has_rule(LAST_TRADING_DAY)
    ]
    expiry_inputs = {name for rule in expiry_rules for name in rule.inputs}
    deciding = {name for spec in specs.values() for name in inputs_deciding(spec)}
    return _InputNeeds(
        given,
        exact=frozenset(
            name for name in given if name in status_inputs | deciding or not is_grouped_by_residual(specs[name])
        ),
        reads_contract_day=any(name in expiry_inputs or names_contracts(spec) for name, spec in specs.items()),
        reads_product=any("product" in each["when"] for spec in specs.values() for each in spec.get("exceptions", [])),
    )


def _has_one_life_cycle(chapter: Chapter) -> bool:
    """Return whether the options of a series all exist, are listed and expire together."""
    return not any(
        version.has_rule(name) and "this" in version.rule(name).reads
        for version in chapter.versions
        for name in (CONTRACT_EXISTS, *version.status_rules)
    )
