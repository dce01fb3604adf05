"""Sorts contracts and trade dates into the groups that a question's rules can't tell apart. Call it through `run`."""

from collections.abc import Hashable
from datetime import date
from functools import cache, lru_cache, reduce
from operator import or_
from typing import Any, NamedTuple

from rulebook import limits
from rulebook.bulk.batch.cases import Asking, Group, Names, Traits
from rulebook.bulk.batch.columns import Box
from rulebook.bulk.batch.job import names_contracts
from rulebook.errors import RulebookError
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS, Evaluation
from rulebook.language.runtime.values import Contract
from rulebook.loading.program import CONTRACT_EXISTS, LAST_TRADING_DAY, answer_rule
from rulebook.loading.shapes import columns_of
from rulebook.query.asker import Asker
from rulebook.query.basis import Basis
from rulebook.query.caching import keep
from rulebook.query.chapters import Chapter, Version
from rulebook.query.doubts import has_stopped
from rulebook.query.engine import TradeDate
from rulebook.query.library import Library
from rulebook.query.symbols.parsing import Symbol


class Subject:
    """What a symbol says by itself. `stand_in` is that of the first option met of the same series, or else its own."""

    __slots__ = ("chapter", "option", "stand_in", "text")

    def __init__(
        self, text: str | None, stand_in: str | None, chapter: Chapter | None, option: Contract | None = None
    ) -> None:
        self.text = text
        self.stand_in = stand_in
        self.chapter = chapter
        self.option = option


class Place:
    """One contract on one trade date. It `is_too_wide` if the rules tell apart the options that it stands in for."""

    __slots__ = ("contract", "day", "group", "is_too_wide")

    def __init__(
        self, group: Group, contract: Box[Contract] | None, day: date | None, is_too_wide: bool = False
    ) -> None:
        self.group = group
        self.contract = contract
        self.day = day
        self.is_too_wide = is_too_wide


class _Needs(NamedTuple):
    """How an asker treats a set of inputs, beside what its rules do with them."""

    given: Names
    reads_place: bool
    keeps_grounds: bool
    # For the ranges of the inputs.
    reads_product: bool


_UNKNOWN = Subject(None, None, None)


class Sorter:
    def __init__(self, asking: Asking) -> None:
        self._asking = asking
        self._engine = asking.engine
        self._question = question = asking.question
        self._stand_ins: dict[Hashable, str] = {}
        self._groups: dict[Hashable, Group] = {}
        self._supposed: dict[Hashable, list[Library]] = {}
        self._nowhere = Place(Group(asking, None, date.min, Traits()), None, None)
        self._too_wide = Place(self._nowhere.group, None, None, is_too_wide=True)
        self._boxed = lru_cache(limits.CACHE_ENTRIES)(Box)
        self._has_one_life_cycle = cache(_has_one_life_cycle)
        self._needs = cache(self._needs_of)
        self._facts = cache(lambda version, given: version.unit.facts(answer_rule(question), given))

    def subject(self, text: str | Box[Any] | None) -> Subject:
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
            return Subject(text, self._stand_ins.get(series) or keep(self._stand_ins, series, text), chapter, option)
        return Subject(text, text, chapter)

    def symbol(self, subject: Subject, stand_in: Box[Contract]) -> str:
        """The symbol that answers print, given the contract that its stand-in named on the date."""
        if (own := subject.option) is None or own.right is None or own.strike is None:
            return stand_in.value.symbol
        return self._engine.library.option(stand_in.value, own.right, own.strike).symbol

    def place(self, text: str | None, trade: TradeDate | None, given: Names, stands_in: bool = True) -> Place:
        if text is None or trade is None:
            return self._nowhere
        day = trade.day
        try:
            route = self._engine.route(self._question, text, day)[0]
        except (RulebookError, *ARITHMETIC_FAULTS):
            return self._nowhere
        if trade.marks:
            route = route._replace(marks=route.marks | trade.marks)
        asker, contract = route.asker, route.contract
        given, reads_place, keeps_grounds, reads_product = self._needs(asker, given)
        is_over, facts = day > route.last and not reads_place, self._facts(asker.version, given)
        own = [] if is_over else facts.outcomes(contract, day)
        notes = reduce(or_, [each[2] for each in own if each], 0)
        supposed = [] if is_over else self._suppositions(asker, contract, day, notes)
        others = [self._supposing(library, asker, contract, day, given) for library in supposed]
        all_facts = [facts, *(self._facts(each[0], given) for each in others if each)]
        if stands_in and contract.right and any(each.tell_options_apart for each in all_facts):
            return self._too_wide
        outcomes = [own, *(each.outcomes(contract, day) for each in all_facts[1:])]
        key = (
            *(asker, given, route.marks, is_over, repr(outcomes), *supposed, *others),
            *(bool(contract.legs), reads_product and contract.product, reads_place and (contract, day)),
        )
        if (group := self._groups.get(key)) is None:
            has_residue = keeps_grounds and not (reads_place or facts.reach_others)
            traits = Traits(given, is_over, keeps_grounds, has_residue, frozenset(supposed), outcomes)
            group = keep(self._groups, key, Group(self._asking, route, day, traits))
        return Place(group, self._boxed(contract), day)

    def _suppositions(self, asker: Asker, contract: Contract, day: date, notes: int) -> list[Library]:
        """They don't depend on the contract."""
        if (known := self._supposed.get((asker, day, notes))) is None:
            known = keep(self._supposed, (asker, day, notes), Basis(asker, contract, day, {}, 0, notes).suppositions())
        return known

    def _supposing(
        self, library: Library, asker: Asker, contract: Contract, day: date, given: Names
    ) -> tuple[Version, Hashable] | None:
        """The version in a book that a caveat supposes, and what decides if it still trades. None if it refuses."""
        try:
            version = library.version(library.chapter(contract.chapter), contract.product, day)
            if self._question not in version.answers:
                return None
            may_stop = asker.while_trading and contract.month is not None
            if may_stop and not set(given).isdisjoint(version.rule(LAST_TRADING_DAY).inputs):
                return version, (contract, day)
            return version, has_stopped(version, asker, contract, Evaluation(day, {}))
        except (RulebookError, *ARITHMETIC_FAULTS):
            return None

    def _needs_of(self, asker: Asker, given: Names) -> _Needs:
        given = tuple(sorted(set(given)))
        specs = {name: asker.version.chapter.input(name) for name in given}
        ranges = [each for spec in specs.values() for each in spec.get("exceptions", [])]
        return _Needs(
            given,
            reads_place=any(name in asker.movers or names_contracts(spec) for name, spec in specs.items()),
            keeps_grounds=not any(
                name in asker.version.standing_inputs or columns_of(spec)
                for name, spec in specs.items()
                if name in self._asking.varying or name not in self._asking.constants
            ),
            reads_product=any("product" in each["when"] for each in ranges),
        )

    def _option(self, symbol: Symbol, chapter: Chapter, product: str) -> Contract | None:
        """For its right and its real strike, which are the same on every date. None if there is no such strike."""
        version = next(each for each in reversed(chapter.versions) if product in each.products)
        try:
            return self._engine.library.named(symbol, version, product, version.effective)
        except (RulebookError, *ARITHMETIC_FAULTS):
            return None


def _has_one_life_cycle(chapter: Chapter) -> bool:
    """Whether the options of a series all exist, are listed and expire together."""
    return not any(
        version.has_rule(name) and "this" in version.rule(name).reads
        for version in chapter.versions
        for name in (CONTRACT_EXISTS, *version.standing_rules)
    )
