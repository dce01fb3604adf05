"""This module works out facts for many trade dates at once. A fact is a formula that reads no input.

A set of days is a whole number with one bit for each day of the window. Most facts have only a few values in a year.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Iterable, Iterator, Sequence
from datetime import date
from functools import cache

from rulebook.language.residuals.builder import Builder
from rulebook.language.residuals.formulas import CONTEXT, CONTRACT, FALSE, TRADE_DATE, TRUE, Formula, Op
from rulebook.language.runtime.values import Contract

DaySet = int
# This maps each value that a fact takes to the days on which it does.
DaysByValue = dict[Formula, DaySet]

_CONNECTIVES = (Op.NOT, Op.AND, Op.OR)
_FEW_VALUES = 8
_MOST_PAIRS = 2_000
_COMPARISONS = frozenset([Op.LESS, Op.EQUAL])
_LAZY = frozenset([Op.AND, Op.OR, Op.CHOOSE, Op.EACH, Op.VARIABLE])


class Window:
    """A window is some trade dates, in order, on which the same rules are in force."""

    def __init__(self, builder: Builder, dates: Sequence[date]) -> None:
        self.dates = dates
        self.every_day: DaySet = (1 << len(dates)) - 1
        self._builder = builder
        self._of_the_date = {builder.as_of: {builder.constant(day): 1 << place for place, day in enumerate(dates)}}
        self._of_products: dict[tuple[str, str], dict[Formula, DaysByValue]] = {}
        self._contracts: dict[str, _ContractFacts] = {}
        self._combined: dict[Hashable, tuple[DaysByValue, Sequence[DaysByValue]]] = {}

    def first(self, days: DaySet) -> date:
        return self.dates[(days & -days).bit_length() - 1]

    def last(self, days: DaySet) -> date:
        return self.dates[days.bit_length() - 1]

    def between(self, first: date, last: date) -> DaySet:
        """Return the days from the first to the last, both included."""
        start, end = bisect_left(self.dates, first), bisect_right(self.dates, last)
        return (1 << end) - (1 << start) if start < end else 0

    def each(self, days: DaySet) -> Iterator[date]:
        return (day for place, day in enumerate(self.dates) if days >> place & 1)

    def runs(self, days: DaySet) -> Iterator[DaySet]:
        """Yield the sets of neighbouring days that make up a set, in order."""
        while days:
            run = days & ~(days + (days & -days))
            yield run
            days ^= run

    def where(self, condition: Formula, contract: Contract) -> DaySet:
        """Return the days on which a fact may be true."""
        return self.every_day & ~self.values(condition, contract).get(FALSE, 0)

    def split(
        self, facts: Iterable[Formula], contract: Contract, days: DaySet
    ) -> list[tuple[tuple[Formula, ...], DaySet]]:
        """Return the days in groups on which each fact has one value, with those values."""
        return _groups(map(self._facts_of(contract).__getitem__, facts), days)

    def on_first_day(
        self, facts: Iterable[Formula], contract: Contract, days: DaySet
    ) -> tuple[dict[Formula, Formula], DaySet]:
        """Return each fact's value on the first of some days, and those of the days that have the same values."""
        first, found = days & -days, {}
        for fact in facts:
            found[fact], alike = next(pair for pair in self.values(fact, contract).items() if pair[1] & first)
            days &= alike
        return found, days

    def values(self, fact: Formula, contract: Contract) -> DaysByValue:
        return self._facts_of(contract)[fact]

    def combined(self, op: Op, value: Hashable, operands: Sequence[DaysByValue]) -> DaysByValue:
        """Return an operation's values. They are cached, since contracts that end on one day share operands."""
        key = (op, value, *(tuple(each.items()) if len(each) <= _FEW_VALUES else id(each) for each in operands))
        if key not in self._combined:
            found: DaysByValue = {}
            for values, days in _groups(operands, self.every_day):
                result = self._builder.make(op, value, values)
                found[result] = found.get(result, 0) | days
            # The operands are kept, so that no other object takes the identity of one.
            self._combined[key] = found, operands
        return self._combined[key][0]

    def _facts_of(self, contract: Contract) -> "_ContractFacts":
        if (known := self._contracts.get(contract.symbol)) is None:
            of_product = self._of_products.setdefault((contract.chapter, contract.product), {})
            known = _ContractFacts(self._builder, self, contract, of_product, self._of_the_date)
            self._contracts[contract.symbol] = known
        return known


class _ContractFacts(dict[Formula, DaysByValue]):
    """This holds one contract's facts. Those that read only its product or only the date are shared with others."""

    def __init__(
        self,
        builder: Builder,
        window: Window,
        contract: Contract,
        of_the_product: dict[Formula, DaysByValue],
        of_the_date: dict[Formula, DaysByValue],
    ) -> None:
        self._builder = builder
        self._window = window
        self._every_day = window.every_day
        self._contract = contract
        self._of_the_product = of_the_product
        self._of_the_date = of_the_date

    def __missing__(self, fact: Formula) -> DaysByValue:
        if not fact.is_fact:
            found = {fact: self._every_day}
        elif fact.reads & CONTRACT:
            found = self._worked_out(fact)
        else:
            shared = self._of_the_date if fact.reads == TRADE_DATE else self._of_the_product
            found = shared.get(fact) or shared.setdefault(fact, self._worked_out(fact))
        self[fact] = found
        return found

    def _worked_out(self, fact: Formula) -> DaysByValue:
        builder, op, args = self._builder, fact.op, fact.args
        if op in _LAZY:
            if (found := self._lazily(fact)) is not None:
                return found
        elif op in _COMPARISONS and builder.as_of in args and (found := self._compared_with_the_date(fact)) is not None:
            return found
        operands = [self[arg] for arg in args]
        if op is Op.UNLIKE and operands[0] == operands[1]:
            return {FALSE: self._every_day}
        if not fact.reads & TRADE_DATE:
            return {builder.make(op, fact.value, tuple([next(iter(each)) for each in operands])): self._every_day}
        return self._window.combined(op, fact.value, operands)

    def _lazily(self, fact: Formula) -> DaysByValue | None:
        """Return the values of a fact that may not need all its arguments, or None if it does need them."""
        op, args = fact.op, fact.args
        if op is Op.CHOOSE:
            tests = self[args[0]]
            if len(tests) == 1 and (TRUE in tests or FALSE in tests):
                return self[args[1] if TRUE in tests else args[2]]
            if tests.keys() == {TRUE, FALSE}:
                return self._gathered([(args[1], tests[TRUE]), (args[2], tests[FALSE])])
            return None
        if op is Op.EACH:
            return self._gathered(self._unrolled(fact))
        if op is Op.VARIABLE:
            return {self._builder.constant(self._contract): self._every_day}
        decisive, neutral = (FALSE, TRUE) if op is Op.AND else (TRUE, FALSE)
        left = sure = self._every_day
        for arg in args:
            values = self[arg]
            left &= ~values.get(decisive, 0)
            if not left:
                return {decisive: self._every_day}
            sure &= values.get(neutral, 0)
        if sure != left:
            return None
        return {neutral: left} if left == self._every_day else {neutral: left, decisive: self._every_day & ~left}

    def _gathered(self, pieces: Iterable[tuple[Formula, DaySet]]) -> DaysByValue:
        found: DaysByValue = {}
        for formula, days in pieces:
            for value, own in self[formula].items():
                if own & days:
                    found[value] = found.get(value, 0) | (own & days)
        return found

    def _unrolled(self, loop: Formula) -> Iterator[tuple[Formula, DaySet]]:
        builder, (items, body) = self._builder, loop.args
        for value, days in self[items].items():
            yield builder.written_out(loop.value, value, body), days

    def _compared_with_the_date(self, comparison: Formula) -> DaysByValue | None:
        """Compare the trade date with another date. The result changes only at that date, so no day is tried."""
        left, right = comparison.args
        is_on_the_left = left is self._builder.as_of
        between = self._window.between
        holds = 0
        for other, days in self[right if is_on_the_left else left].items():
            if other.op is not Op.CONSTANT:
                return None
            same_day = between(other.value, other.value)
            if comparison.op is Op.EQUAL:
                holds |= days & same_day
            elif is_on_the_left:
                holds |= days & between(date.min, other.value) & ~same_day
            else:
                holds |= days & between(other.value, date.max) & ~same_day
        return {value: days for value, days in ((TRUE, holds), (FALSE, self._every_day & ~holds)) if days}


def _groups(facts: Iterable[DaysByValue], days: DaySet) -> list[tuple[tuple[Formula, ...], DaySet]]:
    groups: list[tuple[tuple[Formula, ...], DaySet]] = [((), days)]
    for fact in facts:
        values = fact.items()
        if len(groups) * len(values) <= _MOST_PAIRS:
            groups = [((*known, value), both) for known, own in groups for value, on in values if (both := own & on)]
        else:
            groups = list(_groups_by_day(groups, fact))
    return groups


def _groups_by_day(
    groups: Iterable[tuple[tuple[Formula, ...], DaySet]], fact: DaysByValue
) -> Iterator[tuple[tuple[Formula, ...], DaySet]]:
    """Split the groups by looking up each day's value, which is quicker where groups and fact both change daily."""
    of_one_day = {on: value for value, on in fact.items() if on.bit_count() == 1}
    longer = [(value, on) for value, on in fact.items() if on not in of_one_day]
    for known, own in groups:
        if own in of_one_day:
            yield (*known, of_one_day[own]), own
        else:
            values = longer if own.bit_count() == 1 else fact.items()
            yield from (((*known, value), own & on) for value, on in values if own & on)


def facts_in(formula: Formula) -> list[Formula]:
    """Return the largest parts that the contract and the trade date decide."""
    return [part for part in formula.walk(lambda part: part.reads and not part.is_fact) if part.is_fact]


def conditions_in(formula: Formula) -> list[Formula]:
    """Return the facts that decide which branches are left. Each is true or false, or lists a spread's legs."""
    found: dict[Formula, None] = {formula: None} if formula.is_fact else {}
    for part in formula.walk(lambda part: part.reads and not part.is_fact):
        if part.is_fact:
            continue
        if part.op in _CONNECTIVES:
            found |= {each: None for each in part.args if each.is_fact}
        elif part.op is Op.CHOOSE or (part.op is Op.EACH and _is_of_a_spread(part.args[0])):
            found |= {each: None for each in part.args[:1] if each.is_fact}
    return list(found)


def _is_of_a_spread(items: Formula) -> bool:
    """Return whether a list is worked out from the contract as a whole, and not from a series, which has no legs."""
    return items.is_fact and any(arg.op is Op.VARIABLE and arg.reads & CONTRACT for arg in items.args)


def relaxed(builder: Builder, condition: Formula) -> Formula:
    """Return a fact that is true wherever the condition can be, so that most days are ruled out without inputs."""

    @cache
    def at_most(formula: Formula, is_negated: bool, items: int) -> Formula:
        if formula.reads <= CONTEXT and not formula.items & ~items:
            return builder.negated(formula) if is_negated else formula
        op, args = formula.op, formula.args
        if op is Op.NOT:
            return at_most(args[0], not is_negated, items)
        if op is Op.AND or op is Op.OR:
            gather = builder.all_of if (op is Op.AND) != is_negated else builder.any_of
            return gather(*(at_most(each, is_negated, items) for each in args))
        if op is Op.CHOOSE:
            ways = (
                (at_most(args[0], has_failed, items), at_most(branch, is_negated, items))
                for branch, has_failed in ((args[1], False), (args[2], True))
            )
            return builder.any_of(*(builder.all_of(branch, test) for test, branch in ways))
        if op is Op.EACH and formula.value[1] is Op.OR and not is_negated:
            depth, (members, body) = formula.value[0], args
            if members.reads <= CONTEXT and not members.items & ~items:
                return builder.each(depth, Op.OR, members, at_most(body, False, items | 1 << depth))
            return at_most(body, False, items & ~(1 << depth))
        return TRUE

    return at_most(condition, False, 0)
