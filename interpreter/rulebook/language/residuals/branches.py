"""A branch is the residual of a condition for a contract and a day. Many share one, which is worked out once."""

from collections.abc import Sequence
from functools import cache

from rulebook.language.residuals.builder import Builder, OutOfFuelError
from rulebook.language.residuals.days import DaySet, Window, conditions_in, facts_in, relaxed
from rulebook.language.residuals.formulas import CONTRACT, FALSE, TRUE, Formula, Op
from rulebook.language.runtime.values import Contract

_FUEL_FOR_A_RESIDUAL = 200_000


class Branches:
    def __init__(self, builder: Builder, window: Window, condition: Formula) -> None:
        self._builder = builder
        self._window = window
        self._condition = condition
        self._residuals: dict[tuple[Formula, ...], Formula] = {}
        self._relaxed = cache(lambda formula: relaxed(builder, formula))
        self._next_tests = cache(_next_tests)
        self._differing = cache(_differing)
        self.facts_in = cache(facts_in)

    def open_days(self, contract: Contract, days: DaySet) -> DaySet:
        """Return those of some days that a quick look at the facts can't rule out."""
        window, condition = self._window, self._condition
        days &= window.where(self._relaxed(condition), contract)
        if not days or not (tests := self._differing(condition)):
            return days
        left = 0
        for values, own in window.split(tests, contract, days):
            left |= own & window.where(self._relaxed(self.residual(condition, tests, values)), contract)
        return left

    def of(self, contract: Contract, days: DaySet) -> dict[Formula, DaySet]:
        """Return each residual that is left once the boolean facts are known, with the days on which it is left."""
        found: dict[Formula, DaySet] = {}
        pending = {self._condition: days} if days else {}
        while pending:
            condition = next(iter(pending))
            days = pending.pop(condition)
            if not (tests := self._differing(condition) or self._next_tests(condition)):
                found[condition] = found.get(condition, 0) | days
                continue
            for values, own in self._window.split(tests, contract, days):
                if (branch := self.residual(condition, tests, values)) is not FALSE:
                    pending[branch] = pending.get(branch, 0) | own
        return found

    def residual(self, condition: Formula, facts: Sequence[Formula], values: Sequence[Formula]) -> Formula:
        """Put values in the place of facts. If that is too much work the result is TRUE, which proves nothing."""
        key = (condition, *facts, *values)
        if (known := self._residuals.get(key)) is None:
            try:
                with self._builder.limited(_FUEL_FOR_A_RESIDUAL):
                    replace = self._builder.substitution(dict(zip(facts, values, strict=True)), enters_facts=False)
                    known = replace(condition)
            except (OutOfFuelError, RecursionError):
                known = TRUE
            self._residuals[key] = known
        return known


def _differing(condition: Formula) -> list[Formula]:
    """Return the facts of the product and the day that say whether the sides differ, or whether a rule fails.

    They have few values, and where they show no difference the two sides are often the same formula.
    """
    return [each for each in facts_in(condition) if each.op in (Op.UNLIKE, Op.ERROR_OF) and not each.reads & CONTRACT]


def _next_tests(condition: Formula) -> list[Formula]:
    """Prefer the tests that don't read the contract, since what they leave serves all the product's contracts."""
    tests = conditions_in(condition)
    return [each for each in tests if not each.reads & CONTRACT] or tests
