"""For each contract, the days on which a condition can hold, each with a question that shows it if one is found.

A day is left out only if the condition is proved false on it, for every input.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import date
from typing import Generic, NamedTuple, TypeVar

from rulebook.errors import RulebookError
from rulebook.language.residuals.branches import Branches
from rulebook.language.residuals.builder import OutOfFuelError
from rulebook.language.residuals.days import DaySet, Window
from rulebook.language.residuals.formulas import CONTEXT, FALSE, TRUE, UNKNOWN, Formula, Op
from rulebook.language.residuals.solver import A_LITTLE_FUEL, Solver
from rulebook.language.runtime.values import Contract, Record
from rulebook.probing.inputs import BRIEF, THOROUGH, Effort, InputSearch
from rulebook.probing.probe import Probe
from rulebook.probing.recipes import Recipe
from rulebook.probing.samples import Situation
from rulebook.query.symbols.printing import Printer

_Shown = TypeVar("_Shown")

_WITNESSES_KEPT = 4
# A fact with more values than this is taken to move with the day, and the days are not split by it.
_FEW_VALUES = 16
_FUEL_FOR_A_FACT = 50_000
_FEW_DAYS = 5
# A question that has used up `Effort.waste` gets no new search. At this multiple of it, branches are not tried either.
_WASTE_ON_BRANCHES = 4


class Region(NamedTuple, Generic[_Shown]):
    """Days on which a condition was not proved false for a contract."""

    contract: Contract
    days: DaySet
    # What is left of the condition on those days.
    condition: Formula
    # The inputs that show it on the first and the last of the days, and what they show on each. None if none was found.
    recipe: Recipe | None = None
    shown: tuple[_Shown, ...] = ()


class Patience:
    """Searches that fail take the longest. Once a piece of work has had so many, the rest of its searches are brief."""

    def __init__(self, failures: int) -> None:
        self.left = failures
        # The latest witnesses for each question. One that serves for a chapter often serves for its like.
        self.recipes: defaultdict[str, list[Recipe]] = defaultdict(list)


class SearchContext(NamedTuple):
    """What the searches of one chapter on one set of days have in common."""

    solver: Solver
    window: Window
    printer: Printer
    # The series that trade on a day.
    trading_on: Callable[[date], Sequence[Contract]]
    patience: Patience


class WitnessSearch(Generic[_Shown]):
    """For one condition on one question. `confirm` asks the book itself, and gives None if a probe shows nothing."""

    def __init__(
        self,
        setting: SearchContext,
        question: str,
        condition: Formula,
        inputs: InputSearch,
        confirm: Callable[[Probe], _Shown | None],
        effort: Effort | None,
        outcomes: Sequence[Formula] = (),
        is_plain: Callable[[_Shown], bool] = lambda shown: True,
    ) -> None:
        """With no `effort`, the days are only sifted by their facts, and no witness is sought.

        Days on which one of the `outcomes` has different values are kept in different regions. A witness that is found
        without a search is taken only if it `is_plain`, since a search might find a better one.
        """
        self._setting = setting
        self._question = question
        self._condition = condition
        self._outcomes = outcomes
        self._is_plain = is_plain
        self._inputs = inputs
        self._confirm = confirm
        self._effort = effort
        self._builder, self._window = setting.solver.builder, setting.window
        self._branches = Branches(self._builder, self._window, condition)
        self._as_facts: dict[Formula, list[Formula] | None] = {}
        self._recipes: dict[Formula, list[Recipe]] = {}
        self._latest = setting.patience.recipes[question]
        self._searches, self._failures = Counter[Formula](), Counter[Formula]()
        self._branches_seen: set[Formula] = set()
        self._waste = 0

    def regions(self, contract: Contract, days: DaySet) -> Iterator[Region[_Shown]]:
        if not (days := self._branches.open_days(contract, days)):
            return
        if self._effort is None:
            if self._setting.solver.is_possible(self._condition, A_LITTLE_FUEL):
                yield Region(contract, days, self._condition)
            return
        for known in sorted(self._latest, key=lambda each: len(each.inputs)):
            for region in self._wherever_it_shows(known, contract, days):
                days &= ~region.days
                yield region
        if days and self._waste > self._lessened(self._effort).waste * _WASTE_ON_BRANCHES:
            yield Region(contract, days, self._condition)
            return
        work_before = self._builder.work
        branches = self._branches.of(contract, days).items()
        regions = [each for branch, own in branches for each in self._settled(branch, contract, own, self._effort)]
        if not all(each.shown for each in regions):
            self._waste += min(self._builder.work - work_before, self._lessened(self._effort).waste // 2)
        yield from regions

    def _wherever_it_shows(self, known: Recipe, contract: Contract, days: DaySet) -> Iterator[Region[_Shown]]:
        """With a witness's inputs the condition is a fact, so all the days on which it holds are found at once."""
        window = self._window
        if days.bit_count() <= _FEW_DAYS:
            yield from self._day_by_day(known, contract, days)
            return
        if (facts := self._with_inputs(known)) is None:
            return
        condition, *outcomes = facts
        if not (days := days & window.values(condition, contract).get(TRUE, 0)):
            return
        slow = [each for each in outcomes if len(window.values(each, contract)) <= _FEW_VALUES]
        for _, own in window.split(slow, contract, days):
            ends = dict.fromkeys([window.first(own), window.last(own)] if slow != outcomes else [window.first(own)])
            recipes = [Recipe(contract, day, known.inputs) for day in ends]
            shown = tuple(each for each in map(self._plainly_shown_by, recipes) if each is not None)
            if len(shown) == len(recipes):
                yield Region(contract, own, condition, recipes[0], shown)

    def _day_by_day(self, known: Recipe, contract: Contract, days: DaySet) -> Iterator[Region[_Shown]]:
        """For so few days it is quicker to ask the book than to work on a formula."""
        for day in self._window.each(days):
            if (recipe := self._moved(known, contract, known.as_of)) is None:
                return
            if (shown := self._plainly_shown_by(recipe := recipe._replace(as_of=day))) is not None:
                yield Region(contract, self._window.between(day, day), self._condition, recipe, (shown,))

    def _with_inputs(self, recipe: Recipe) -> list[Formula] | None:
        """The condition and the outcomes. None for inputs that belong to one contract, or that make a long formula."""
        builder, formulas = self._builder, [self._condition, *self._outcomes]
        if self._condition.reads & UNKNOWN or not self._inputs.are_plain(recipe.inputs):
            return None
        if (key := builder.constant(recipe.inputs)) not in self._as_facts:
            parts = (part for each in formulas for part in each.walk(lambda part: part.reads > CONTEXT))
            variables = {part for part in parts if part.op is Op.VARIABLE and part.reads > CONTEXT | UNKNOWN}
            self._as_facts[key] = None
            with suppress(OutOfFuelError, RecursionError), builder.limited(_FUEL_FOR_A_FACT):
                self._as_facts[key] = list(
                    map(builder.substitution(recipe.as_replacements(builder, variables)), formulas)
                )
        return self._as_facts[key]

    def _settled(self, branch: Formula, contract: Contract, days: DaySet, effort: Effort) -> Iterator[Region[_Shown]]:
        solver, window = self._setting.solver, self._window
        if solver.is_known_impossible(branch):
            return
        if branch not in self._branches_seen:
            self._branches_seen.add(branch)
            self._try_the_examples(branch, contract, window.first(days))
        if branch not in self._recipes and self._has_failed(branch, effort):
            yield Region(contract, days, branch)
            return
        facts = self._branches.facts_in(branch)
        slow = [each for each in facts if len(window.values(each, contract)) <= _FEW_VALUES]
        for values, left in window.split(slow, contract, days):
            if branch not in self._recipes and self._branches.residual(branch, slow, values) is FALSE:
                continue
            while left:
                if found := self._by_a_known_recipe(branch, contract, window.first(left)):
                    yield (region := self._extended(branch, left, found, is_daily=len(slow) < len(facts)))
                    left &= ~region.days
                    continue
                if not solver.is_possible(branch, A_LITTLE_FUEL):
                    return
                # The sides often differ only in facts that seldom change, and one proof then serves for all the days.
                narrowed = self._branches.residual(branch, slow, values)
                if narrowed is FALSE:
                    break
                if self._has_failed(branch, effort):
                    yield Region(contract, left, branch)
                    break
                if not solver.is_possible(narrowed, A_LITTLE_FUEL):
                    break
                daily, alike = window.on_first_day(self._branches.facts_in(narrowed), contract, left)
                residual = self._branches.residual(narrowed, list(daily), list(daily.values()))
                # A proof for a single day is no quicker on the next, so it counts as a search does.
                self._searches[branch] += alike.bit_count() == 1
                if not self._has_a_new_recipe(branch, residual, contract, window.first(left), self._lessened(effort)):
                    if self._is_still_open(branch, residual, self._lessened(effort)):
                        yield Region(contract, alike, branch)
                    left &= ~alike

    def _lessened(self, effort: Effort) -> Effort:
        return effort if self._setting.patience.left > 0 or effort is THOROUGH else BRIEF

    def _has_failed(self, branch: Formula, effort: Effort) -> bool:
        effort = self._lessened(effort)
        is_wasteful = self._waste > effort.waste
        return is_wasteful or self._failures[branch] >= effort.failures or self._searches[branch] >= effort.searches

    def _try_the_examples(self, branch: Formula, contract: Contract, day: date) -> None:
        """Asking with inputs like the examples' costs less than any search, and often shows a wide difference."""
        if self._by_a_known_recipe(branch, contract, day):
            return
        for inputs in self._inputs.like_examples(Situation(contract, day)):
            if self._plainly_shown_by(recipe := Recipe(contract, day, inputs)) is not None:
                self._remember(branch, recipe)
                return

    def _is_still_open(self, branch: Formula, residual: Formula, effort: Effort) -> bool:
        """A witness is usually quicker to find than a proof, so a hard proof is tried only after a failed search."""
        solver = self._setting.solver
        if solver.is_known_impossible(residual):
            return False
        self._setting.patience.left -= 1
        is_open = solver.is_possible(branch, effort.fuel // 3) and solver.is_possible(residual, effort.fuel // 3)
        self._failures[branch] += is_open
        return is_open

    def _has_a_new_recipe(
        self, branch: Formula, residual: Formula, contract: Contract, day: date, effort: Effort
    ) -> bool:
        if not self._setting.solver.is_possible(residual, A_LITTLE_FUEL):
            return False
        self._searches[branch] += 1
        situation = Situation(contract, day, self._setting.trading_on(day))
        for inputs in self._inputs.candidates(residual, situation, effort):
            if self.shown_by(recipe := Recipe(contract, day, inputs)) is not None:
                self._remember(branch, recipe)
                return True
        return False

    def _remember(self, branch: Formula, recipe: Recipe) -> None:
        for kept in (self._recipes.setdefault(branch, []), self._latest):
            kept[:] = [recipe, *(each for each in kept if each is not recipe)][:_WITNESSES_KEPT]

    def _by_a_known_recipe(self, branch: Formula, contract: Contract, day: date) -> tuple[Recipe, _Shown] | None:
        for known in self._recipes.get(branch) or self._latest:
            tried: list[Record] = []
            for with_dates in (False, True):
                recipe = self._moved(known, contract, day, with_dates)
                if recipe is None or recipe.inputs in tried:
                    continue
                if (shown := self.shown_by(recipe)) is not None:
                    self._remember(branch, known)
                    return recipe, shown
                tried.append(recipe.inputs)
        return None

    def _moved(self, known: Recipe, contract: Contract, day: date, with_dates: bool = False) -> Recipe | None:
        """None if the inputs can't be moved there, as options can't be to a future."""
        try:
            return known.moved(contract, day, self._setting.printer, with_dates)
        except (OverflowError, ValueError, RulebookError):
            return None

    def _extended(self, branch: Formula, days: DaySet, found: tuple[Recipe, _Shown], is_daily: bool) -> Region[_Shown]:
        """A witness for the first of some days holds on all, unless a fact moves daily. Then its last day is sought."""
        (recipe, shown), window = found, self._window
        if not is_daily or days.bit_count() == 1:
            return Region(recipe.contract, days, branch, recipe, (shown,))
        dates = list(window.each(days))
        good, bad, at_the_end, tried = 0, len(dates), shown, len(dates) - 1
        while good + 1 < bad:
            if (later := self.shown_by(recipe.moved(recipe.contract, dates[tried], self._setting.printer))) is None:
                bad = tried
            else:
                good, at_the_end = tried, later
            tried = (good + bad) // 2
        return Region(
            recipe.contract, days & window.between(dates[0], dates[good]), branch, recipe, (shown, at_the_end)
        )

    def _plainly_shown_by(self, recipe: Recipe) -> _Shown | None:
        shown = self.shown_by(recipe)
        return shown if shown is not None and self._is_plain(shown) else None

    def shown_by(self, recipe: Recipe) -> _Shown | None:
        try:
            probe = recipe.probe(self._question, self._setting.printer)
        except (RulebookError, ArithmeticError, TypeError):
            return None
        return self._confirm(probe)
