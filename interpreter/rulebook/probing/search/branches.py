"""This module settles one branch of a condition: each day gets a witness, gets a proof, or stays undecided."""

from collections.abc import Iterator
from datetime import date
from typing import Generic

from rulebook.language.residuals.branches import Branches
from rulebook.language.residuals.days import DaySet
from rulebook.language.residuals.formulas import FALSE, Formula
from rulebook.language.residuals.solver import A_LITTLE_FUEL
from rulebook.language.runtime.values import Contract, Record
from rulebook.probing.inputs import InputSearch
from rulebook.probing.samples import Situation
from rulebook.probing.scenarios import Scenario
from rulebook.probing.search.budget import SearchBudget
from rulebook.probing.search.confirming import Confirmer
from rulebook.probing.search.context import Evidence, Region, SearchContext

_WITNESSES_KEPT = 4


class BranchSearch(Generic[Evidence]):
    """The search tries the cheapest thing first: known witnesses, the examples, quick proofs, and then new inputs."""

    def __init__(
        self,
        context: SearchContext,
        branches: Branches,
        inputs: InputSearch,
        confirmer: Confirmer[Evidence],
        budget: SearchBudget,
        latest: list[Scenario],
    ) -> None:
        """`latest` holds the question's latest witnesses, and is updated in place for other searches to use."""
        self._context = context
        self._branches = branches
        self._inputs = inputs
        self._confirmer = confirmer
        self._budget = budget
        self._latest = latest
        self._witnesses: dict[Formula, list[Scenario]] = {}
        self._seen: set[Formula] = set()

    def regions(self, branch: Formula, contract: Contract, days: DaySet) -> Iterator[Region[Evidence]]:
        """Yield the regions, among the given days, on which the branch is not proved false."""
        solver, window, budget = self._context.solver, self._context.window, self._budget
        if solver.is_known_impossible(branch):
            return
        if branch not in self._seen:
            self._seen.add(branch)
            self._try_the_examples(branch, contract, window.first(days))
        if branch not in self._witnesses and budget.is_spent_on(branch):
            yield Region(contract, days, branch)
            return
        facts = self._branches.facts_in(branch)
        slow = self._context.seldom_changing(facts, contract)
        for values, left in window.split(slow, contract, days):
            if branch not in self._witnesses and self._branches.residual(branch, slow, values) is FALSE:
                continue
            while left:
                if found := self._try_known_witnesses(branch, contract, window.first(left)):
                    region = self._extended(branch, left, *found, changes_daily=len(slow) < len(facts))
                    yield region
                    left &= ~region.days
                    continue
                if not solver.is_possible(branch, A_LITTLE_FUEL):
                    return
                # The sides often differ only in facts that seldom change, and one proof then serves for all the days.
                narrowed = self._branches.residual(branch, slow, values)
                if narrowed is FALSE:
                    break
                if budget.is_spent_on(branch):
                    yield Region(contract, left, branch)
                    break
                if not solver.is_possible(narrowed, A_LITTLE_FUEL):
                    break
                daily, alike = window.on_first_day(self._branches.facts_in(narrowed), contract, left)
                residual = self._branches.residual(narrowed, list(daily), list(daily.values()))
                if alike.bit_count() == 1:
                    # A proof for a single day is no quicker on the next, so it counts as a search does.
                    budget.count_search(branch)
                # A new witness is remembered, and the next turn of the loop makes a region of it.
                if not self._find_new_witness(branch, residual, contract, window.first(left)):
                    if self._stays_undecided(branch, residual):
                        yield Region(contract, alike, branch)
                    left &= ~alike

    def _try_the_examples(self, branch: Formula, contract: Contract, day: date) -> None:
        """Asking with inputs like the examples' costs less than any search, and often shows a wide difference."""
        if self._try_known_witnesses(branch, contract, day):
            return
        for inputs in self._inputs.like_examples(Situation(contract, day)):
            scenario = Scenario(contract, day, inputs)
            if self._confirmer.plainly_shown_by(scenario) is not None:
                self._remember(branch, scenario)
                return

    def _try_known_witnesses(self, branch: Formula, contract: Contract, day: date) -> tuple[Scenario, Evidence] | None:
        for known in self._witnesses.get(branch) or self._latest:
            tried: list[Record] = []
            for with_dates in (False, True):
                scenario = self._confirmer.moved(known, contract, day, with_dates)
                if scenario is None or scenario.inputs in tried:
                    continue
                if (shown := self._confirmer.shown_by(scenario)) is not None:
                    self._remember(branch, known)
                    return scenario, shown
                tried.append(scenario.inputs)
        return None

    def _find_new_witness(self, branch: Formula, residual: Formula, contract: Contract, day: date) -> bool:
        """Search for inputs that make the residual true, and return whether the book confirmed any."""
        if not self._context.solver.is_possible(residual, A_LITTLE_FUEL):
            return False
        self._budget.count_search(branch)
        situation = Situation(contract, day, self._context.trading_on)
        for inputs in self._inputs.candidates(residual, situation, self._budget.effort):
            scenario = Scenario(contract, day, inputs)
            if self._confirmer.shown_by(scenario) is not None:
                self._remember(branch, scenario)
                return True
        return False

    def _stays_undecided(self, branch: Formula, residual: Formula) -> bool:
        """A witness is usually quicker to find than a proof, so a hard proof is tried only after a failed search."""
        solver = self._context.solver
        if solver.is_known_impossible(residual):
            return False
        fuel = self._budget.effort.fuel // 3
        is_undecided = solver.is_possible(branch, fuel) and solver.is_possible(residual, fuel)
        self._budget.count_failed_search(branch, is_undecided)
        return is_undecided

    def _remember(self, branch: Formula, scenario: Scenario) -> None:
        for kept in (self._witnesses.setdefault(branch, []), self._latest):
            kept[:] = [scenario, *(each for each in kept if each is not scenario)][:_WITNESSES_KEPT]

    def _extended(
        self, branch: Formula, days: DaySet, scenario: Scenario, shown: Evidence, changes_daily: bool
    ) -> Region[Evidence]:
        """Return the region that a witness for the first of some days covers.

        The witness holds on all the days, unless a fact changes daily. Then its last day is found by bisection.
        """
        contract, window = scenario.contract, self._context.window
        if not changes_daily or days.bit_count() == 1:
            return Region(contract, days, branch, scenario, (shown,))
        dates = list(window.each(days))
        good, bad, tried = 0, len(dates), len(dates) - 1
        shown_last = shown
        while good + 1 < bad:
            later = self._confirmer.shown_by(scenario.moved(contract, dates[tried], self._context.printer))
            if later is None:
                bad = tried
            else:
                good, shown_last = tried, later
            tried = (good + bad) // 2
        return Region(contract, days & window.between(dates[0], dates[good]), branch, scenario, (shown, shown_last))
