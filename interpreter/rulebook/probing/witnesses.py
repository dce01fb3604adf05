"""This module finds the days on which a condition can hold for a contract, with a question that shows it if it can.

A day is left out only if the condition is proved false on it, for every input. The parts are in `probing/search/`.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import Generic

from rulebook.language.residuals.branches import Branches
from rulebook.language.residuals.days import DaySet
from rulebook.language.residuals.formulas import Formula
from rulebook.language.residuals.solver import A_LITTLE_FUEL
from rulebook.language.runtime.values import Contract
from rulebook.probing.inputs import BRIEF, Effort, InputSearch
from rulebook.probing.probe import Probe
from rulebook.probing.search.branches import BranchSearch
from rulebook.probing.search.budget import SearchBudget
from rulebook.probing.search.confirming import Confirmer
from rulebook.probing.search.context import Evidence, Region, SearchContext
from rulebook.probing.search.reuse import WitnessReuse


class WitnessSearch(Generic[Evidence]):
    """A search serves one condition on one question. It reuses earlier witnesses, and then searches each branch."""

    def __init__(
        self,
        context: SearchContext,
        question: str,
        condition: Formula,
        inputs: InputSearch,
        confirm: Callable[[Probe], Evidence | None],
        effort: Effort | None,
        outcomes: Sequence[Formula] = (),
        is_plain: Callable[[Evidence], bool] = lambda shown: True,
    ) -> None:
        """`confirm` asks the book itself, and returns None if a probe shows nothing.

        With no `effort`, the days are only filtered by their facts, and no witness is sought. Days on which one of the
        `outcomes` has different values are kept in different regions. A witness that is found without a search is
        taken only if it `is_plain`, since a search might find a better one.
        """
        self._solver = context.solver
        self._condition = condition
        self._seeks_witnesses = effort is not None
        self._branches = Branches(context.solver.builder, context.window, condition)
        self._latest = context.history.latest[question]
        self._budget = SearchBudget(effort or BRIEF, context.history)
        confirmer = Confirmer(question, context.printer, confirm, is_plain)
        self._reuse = WitnessReuse(context, condition, outcomes, inputs, confirmer)
        self._branch_search = BranchSearch(context, self._branches, inputs, confirmer, self._budget, self._latest)

    def regions(self, contract: Contract, days: DaySet) -> Iterator[Region[Evidence]]:
        """Yield the regions, among the given days, on which the condition is not proved false."""
        days = self._branches.open_days(contract, days)
        if not days:
            return
        if not self._seeks_witnesses:
            if self._solver.is_possible(self._condition, A_LITTLE_FUEL):
                yield Region(contract, days, self._condition)
            return
        for known in sorted(self._latest, key=lambda each: len(each.inputs)):
            for region in self._reuse.regions(known, contract, days):
                days &= ~region.days
                yield region
        if days and self._budget.is_spent:
            yield Region(contract, days, self._condition)
        else:
            yield from self._search_branches(contract, days)

    def _search_branches(self, contract: Contract, days: DaySet) -> list[Region[Evidence]]:
        work_before = self._solver.builder.work
        regions: list[Region[Evidence]] = []
        for branch, own_days in self._branches.of(contract, days).items():
            regions += self._branch_search.regions(branch, contract, own_days)
        if not all(each.shown for each in regions):
            self._budget.count_wasted_work(self._solver.builder.work - work_before)
        return regions
