"""Sorts contracts and trade dates into the groups that a question's rules can't tell apart. Call it through `run`."""

from collections.abc import Callable, Collection, Hashable, Sequence
from datetime import date
from functools import cache, lru_cache, reduce
from operator import or_
from typing import Any, NamedTuple

from rulebook import limits
from rulebook.bulk.batch.columns import Box
from rulebook.bulk.batch.job import AS_OF, names_contracts
from rulebook.errors import RulebookError
from rulebook.language.compiling.facts import Outcome
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS, Evaluation, Function
from rulebook.language.runtime.values import Contract
from rulebook.loading.program import CONTRACT_EXISTS, LAST_TRADING_DAY, answer_rule
from rulebook.loading.shapes import columns_of
from rulebook.query.answer import Answer
from rulebook.query.asker import Asker
from rulebook.query.basis import Basis
from rulebook.query.caching import keep
from rulebook.query.chapters import Chapter, Version
from rulebook.query.engine import Engine, Route
from rulebook.query.library import Library
from rulebook.query.ranges import range_checked
from rulebook.query.symbols.parsing import Symbol

Names = tuple[str, ...]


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


class Group:
    """Contracts and dates for which the same inputs give the same result. `route` and `day` are those of any one.

    A group with no route can't be asked at all, and one that `is_over` has stopped trading.
    """

    __slots__ = (
        "day",
        "given",
        "held",
        "is_over",
        "keeps_grounds",
        "models",
        "quick",
        "refusal",
        "route",
        "solved",
        "suppositions",
    )

    def __init__(self, route: Route | None, day: date, given: Names) -> None:
        self.route = route
        self.day = day
        self.given = given
        self.is_over = False
        # Whether two results with the same citations and the same caveats here have the same on every other date.
        self.keeps_grounds = True
        self.suppositions: frozenset[Library] = frozenset()
        # The outcomes of the facts. Holding them keeps safe those that are told apart by their identity.
        self.held: list[list[Outcome | None]] = []
        # For whoever answers the group.
        self.models: dict[Hashable, Answer] = {}
        self.refusal: Any = None
        self.solved = 0
        self.quick: Callable[[Sequence[Any]], Any] | None = None


class Place:
    """One contract on one trade date. It `is_too_wide` if the rules tell apart the options that it stands in for."""

    __slots__ = ("contract", "day", "group", "is_too_wide")

    def __init__(
        self, group: Group, contract: Box[Contract] | None, day: date | None, is_too_wide: bool = False
    ) -> None:
        self.is_too_wide = is_too_wide
        self.group = group
        self.contract = contract
        self.day = day


class _Needs(NamedTuple):
    """How an asker treats a set of inputs, beside what its rules do with them."""

    given: Names
    reads_place: bool
    keeps_grounds: bool
    # For the ranges of the inputs.
    reads_product: bool


_UNKNOWN = Subject(None, None, None)


class Sorter:
    def __init__(self, engine: Engine, question: str, constant: Collection[str]) -> None:
        """`constant` are the inputs that are the same in every row."""
        self._engine = engine
        self._question = question
        self._constant = constant
        self._stand_ins: dict[Hashable, str] = {}
        self._groups: dict[Hashable, Group] = {}
        self._supposed: dict[Hashable, list[Library]] = {}
        self._nowhere = Place(Group(None, date.min, ()), None, None)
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

    def place(self, text: str | None, day: date | None, given: Names, stands_in: bool = True) -> Place:
        if text is None or day is None:
            return self._nowhere
        try:
            route = self._engine.route(self._question, text, day)[0]
        except (RulebookError, *ARITHMETIC_FAULTS):
            return self._nowhere
        asker, contract = route.asker, route.contract
        given, reads_place, keeps_grounds, reads_product = self._needs(asker, given)
        key: list[Hashable] = [asker, given, route.marks, bool(contract.legs), reads_product and contract.product]
        key += (contract, day) if reads_place else ()
        is_over, supposed, held = day > route.last and not reads_place, list[Library](), list[list[Outcome | None]]()
        if not is_over:
            held.append(outcomes := self._facts(asker.version, given).outcomes(contract, day))
            key.append(repr(outcomes))
            notes = reduce(or_, [each[2] for each in outcomes if each], 0)
            versions, supposed = [asker.version], self._suppositions(asker, contract, day, notes)
            for library in supposed:
                key += (library, found := self._supposing(library, asker, contract, day, given))
                if found is not None:
                    versions.append(found[0])
                    held.append(outcomes := self._facts(found[0], given).outcomes(contract, day))
                    key.append(repr(outcomes))
            if stands_in and contract.right and any(self._facts(each, given).tell_options_apart for each in versions):
                return self._too_wide
        if (group := self._groups.get(whole := tuple(key))) is None:
            group = keep(self._groups, whole, Group(route, day, given))
            group.is_over, group.keeps_grounds = is_over, keeps_grounds
            group.suppositions, group.held = frozenset(supposed), held
        return Place(group, self._boxed(contract), day)

    def residue(self, group: Group, asker: Asker, contract: Contract) -> Function | None:
        """The answer's function with the group's facts in place, if nothing else tells its members' inputs apart."""
        if self._needs(asker, group.given).reads_place or self._facts(asker.version, group.given).reach_others:
            return None
        left = asker.version.unit.residue(answer_rule(self._question), group.given, contract, group.day)
        return range_checked(left, self._question, group.given, asker.version.chapter.input)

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
            last_day = version.function(LAST_TRADING_DAY) if asker.while_trading and contract.month else None
            is_over = last_day and last_day(Evaluation(day, {}), contract) < day
        except (RulebookError, *ARITHMETIC_FAULTS):
            return None
        moves = last_day and not set(given).isdisjoint(version.rule(LAST_TRADING_DAY).inputs)
        return version, (contract, day) if moves else is_over

    def _needs_of(self, asker: Asker, given: Names) -> _Needs:
        """`as_of` among the names stands for the inputs that a timestamp supplies."""
        given = tuple(sorted({*given, *(asker.timed if AS_OF in given else ())} - {AS_OF}))
        specs = {name: asker.version.chapter.input(name) for name in given}
        ranges = [each for spec in specs.values() for each in spec.get("exceptions", [])]
        return _Needs(
            given,
            reads_place=any(name in asker.movers or names_contracts(spec) for name, spec in specs.items()),
            keeps_grounds=not any(
                name in asker.version.standing_inputs or columns_of(spec)
                for name, spec in specs.items()
                if name not in self._constant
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
