"""This module finds the days on which the inputs of an earlier witness show a condition, which needs no search."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Generic

from rulebook.language.residuals.builder import OutOfFuelError
from rulebook.language.residuals.days import DaySet
from rulebook.language.residuals.formulas import CONTEXT, TRUE, UNKNOWN, Formula, Op
from rulebook.language.runtime.values import Contract
from rulebook.probing.inputs import InputSearch
from rulebook.probing.scenarios import Scenario
from rulebook.probing.search.confirming import Confirmer
from rulebook.probing.search.context import Evidence, Region, SearchContext

_FUEL_FOR_A_FACT = 50_000
# For this many days or fewer, it is quicker to ask the book than to work on a formula.
_FEW_DAYS = 5


class WitnessReuse(Generic[Evidence]):
    """With a witness's inputs the condition is a fact, so all the days on which it holds are found at once."""

    def __init__(
        self,
        context: SearchContext,
        condition: Formula,
        outcomes: Sequence[Formula],
        inputs: InputSearch,
        confirmer: Confirmer[Evidence],
    ) -> None:
        self._context = context
        self._condition = condition
        self._outcomes = outcomes
        self._inputs = inputs
        self._confirmer = confirmer
        self._facts_by_inputs: dict[Formula, list[Formula] | None] = {}

    def regions(self, known: Scenario, contract: Contract, days: DaySet) -> Iterator[Region[Evidence]]:
        """Yield the regions, among the given days, on which the book confirms the inputs of a known witness."""
        if days.bit_count() <= _FEW_DAYS:
            return self._day_by_day(known, contract, days)
        return self._all_days_at_once(known, contract, days)

    def _day_by_day(self, known: Scenario, contract: Contract, days: DaySet) -> Iterator[Region[Evidence]]:
        window = self._context.window
        for day in window.each(days):
            if (moved := self._confirmer.moved(known, contract, known.as_of)) is None:
                return
            scenario = moved._replace(as_of=day)
            if (shown := self._confirmer.plainly_shown_by(scenario)) is not None:
                yield Region(contract, window.between(day, day), self._condition, scenario, (shown,))

    def _all_days_at_once(self, known: Scenario, contract: Contract, days: DaySet) -> Iterator[Region[Evidence]]:
        window = self._context.window
        if (facts := self._as_facts(known)) is None:
            return
        condition, *outcomes = facts
        days &= window.values(condition, contract).get(TRUE, 0)
        if not days:
            return
        slow = self._context.seldom_changing(outcomes, contract)
        for _, own in window.split(slow, contract, days):
            ends = [window.first(own)]
            if slow != outcomes and window.last(own) != ends[0]:
                # An outcome moves with the day, so the last day is confirmed too.
                ends.append(window.last(own))
            scenarios = [Scenario(contract, day, known.inputs) for day in ends]
            shown = tuple(each for each in map(self._confirmer.plainly_shown_by, scenarios) if each is not None)
            if len(shown) == len(scenarios):
                yield Region(contract, own, condition, scenarios[0], shown)

    def _as_facts(self, scenario: Scenario) -> list[Formula] | None:
        """Return the condition and the outcomes with the scenario's inputs put in.

        The result is None for inputs that belong to one contract, or that make too long a formula.
        """
        builder, formulas = self._context.solver.builder, [self._condition, *self._outcomes]
        if self._condition.reads & UNKNOWN or not self._inputs.are_plain(scenario.inputs):
            return None
        key = builder.constant(scenario.inputs)
        if key not in self._facts_by_inputs:
            parts = (part for each in formulas for part in each.walk(lambda part: part.reads > CONTEXT))
            variables = {part for part in parts if part.op is Op.VARIABLE and part.reads > CONTEXT | UNKNOWN}
            self._facts_by_inputs[key] = None
            with suppress(OutOfFuelError, RecursionError), builder.limited(_FUEL_FOR_A_FACT):
                substitute = builder.substitution(scenario.as_replacements(builder, variables))
                self._facts_by_inputs[key] = [substitute(each) for each in formulas]
        return self._facts_by_inputs[key]
