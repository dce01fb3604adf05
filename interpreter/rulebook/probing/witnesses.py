"""For each contract, the days on which a condition can hold, each with a question that shows it if one is found.

A day is left out only if the condition is proved false on it, for every input.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import date, datetime
from typing import Any, Generic, NamedTuple, TypeVar

from rulebook.errors import RulebookError
from rulebook.language.builtins.dates import add_months
from rulebook.language.residuals.builder import OutOfFuelError
from rulebook.language.residuals.days import Days, Window, conditions_in, facts_in, relaxed
from rulebook.language.residuals.formulas import FALSE, TRUE, Formula
from rulebook.language.residuals.solver import A_LITTLE_FUEL, Solver
from rulebook.language.runtime.values import Contract, Record
from rulebook.probing.inputs import BRIEF, THOROUGH, Effort, InputSearch
from rulebook.probing.probe import Probe
from rulebook.probing.samples import Situation
from rulebook.query.formulas import RIGHT, STRIKE
from rulebook.query.symbols.printing import Printer

_Shown = TypeVar("_Shown")

_WITNESSES_KEPT = 4
# A fact with more values than this is taken to move with the day, and the days are not split by it.
_FEW_VALUES = 16
_FUEL_FOR_A_RESIDUAL = 200_000
_DAYS_THAT_MOVE_ALONG = 7


class Recipe(NamedTuple):
    """The inputs that showed something for one contract and day. They are likely to show it for others."""

    contract: Contract
    as_of: date
    inputs: Record

    def moved(self, contract: Contract, as_of: date, printer: Printer, with_dates: bool = False) -> "Recipe":
        """The same inputs, with the contract's own options and the day's own times moved along."""
        months = (contract.month or 0) - (self.contract.month or 0) if contract.month and self.contract.month else 0

        def move(value: Any) -> Any:
            if type(value) is list:
                return list(map(move, value))
            if isinstance(value, Contract) and value.series == self.contract.series and contract.month:
                return printer.option(contract, value.right, value.strike) if value.right and value.strike else contract
            if isinstance(value, datetime):
                is_near = abs((value.date() - self.as_of).days) <= _DAYS_THAT_MOVE_ALONG
                return value + (as_of - self.as_of) if is_near else value
            return add_months(value, months) if with_dates and isinstance(value, date) else value

        return Recipe(contract, as_of, {name: move(value) for name, value in self.inputs.items()})

    def probe(self, question: str, printer: Printer) -> Probe:
        inputs, contract = dict(self.inputs), self.contract
        right, strike = inputs.pop(RIGHT, None), inputs.pop(STRIKE, None)
        if strike is not None and contract.month:
            contract = printer.option(contract, right or next(iter(printer.letters)), strike)
        return Probe(question, contract.symbol, self.as_of, inputs)


class Region(NamedTuple, Generic[_Shown]):
    """Days on which a condition was not proved false for a contract."""

    contract: Contract
    days: Days
    # What is left of the condition on those days.
    condition: Formula
    # The inputs that show it on the first and the last of the days, and what they show on each. None if none was found.
    recipe: Recipe | None = None
    shown: tuple[_Shown, ...] = ()


class Patience:
    """Searches that fail take the longest. Once a piece of work has had so many, the rest of its searches are brief."""

    def __init__(self, failures: int) -> None:
        self.left = failures


class Setting(NamedTuple):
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
        setting: Setting,
        question: str,
        condition: Formula,
        inputs: InputSearch,
        confirm: Callable[[Probe], _Shown | None],
        effort: Effort | None,
    ) -> None:
        """With no `effort`, the days are only sifted by their facts, and no witness is sought."""
        self._setting = setting
        self._question = question
        self.condition = condition
        self._inputs = inputs
        self._confirm = confirm
        self._effort = effort
        self._builder, self._window = setting.solver.builder, setting.window
        self._necessary = relaxed(self._builder, condition)
        self._conditions: dict[Formula, list[Formula]] = {}
        self._facts: dict[Formula, list[Formula]] = {}
        self._residuals: dict[tuple[Formula, ...], Formula] = {}
        self._recipes: dict[Formula, list[Recipe]] = {}
        self._latest: list[Recipe] = []
        self._searches, self._failures = Counter[Formula](), Counter[Formula]()

    def regions(self, contract: Contract, days: Days) -> Iterator[Region[_Shown]]:
        if not (days := days & self._window.where(self._necessary, contract)):
            return
        if self._effort is not None:
            for branch, own in self._branches(self.condition, contract, days):
                yield from self._settled(branch, contract, own, self._effort)
        elif self._setting.solver.is_possible(self.condition, A_LITTLE_FUEL):
            yield Region(contract, days, self.condition)

    def _branches(self, condition: Formula, contract: Contract, days: Days) -> Iterator[tuple[Formula, Days]]:
        """What is left once each fact that is true or false is known. Many contracts and days share one branch."""
        if condition not in self._conditions:
            self._conditions[condition] = conditions_in(condition)
        if not (tests := self._conditions[condition]):
            if condition is not FALSE:
                yield condition, days
            return
        merged: dict[Formula, Days] = {}
        for values, own in self._window.split(tests, contract, days):
            branch = self._residual(condition, tests, values)
            merged[branch] = merged.get(branch, 0) | own
        for branch, own in merged.items():
            yield from self._branches(branch, contract, own)

    def _residual(self, condition: Formula, facts: Sequence[Formula], values: Sequence[Formula]) -> Formula:
        if (known := self._residuals.get(key := (condition, *values))) is None:
            try:
                with self._builder.limited(_FUEL_FOR_A_RESIDUAL):
                    known = self._builder.substitute(condition, dict(zip(facts, values, strict=True)))
            except (OutOfFuelError, RecursionError):
                known = TRUE
            self._residuals[key] = known
        return known

    def _settled(self, branch: Formula, contract: Contract, days: Days, effort: Effort) -> Iterator[Region[_Shown]]:
        solver, window = self._setting.solver, self._window
        if solver.is_known_impossible(branch):
            return
        if branch not in self._recipes and self._is_given_up(branch, effort):
            yield Region(contract, days, branch)
            return
        if branch not in self._facts:
            self._facts[branch] = facts_in(branch)
        facts = self._facts[branch]
        slow = [each for each in facts if len(window.values(each, contract)) <= _FEW_VALUES]
        for _, left in window.split(slow, contract, days):
            while left:
                if found := self._by_a_known_recipe(branch, contract, window.first(left)):
                    yield (region := self._extended(branch, left, found, is_daily=len(slow) < len(facts)))
                    left &= ~region.days
                elif not solver.is_possible(branch, A_LITTLE_FUEL):
                    return
                elif self._is_given_up(branch, effort):
                    yield Region(contract, left, branch)
                    break
                else:
                    values, alike = window.on_first_day(facts, contract, left)
                    residual = self._residual(branch, facts, list(values.values()))
                    # A proof for a single day is no quicker on the next, so it counts as a search does.
                    self._searches[branch] += alike.bit_count() == 1
                    if not self._has_a_new_recipe(
                        branch, residual, contract, window.first(left), self._lessened(effort)
                    ):
                        if self._is_still_open(branch, residual, self._lessened(effort)):
                            yield Region(contract, alike, branch)
                        left &= ~alike

    def _lessened(self, effort: Effort) -> Effort:
        return effort if self._setting.patience.left > 0 or effort is THOROUGH else BRIEF

    def _is_given_up(self, branch: Formula, effort: Effort) -> bool:
        effort = self._lessened(effort)
        return self._failures[branch] >= effort.failures or self._searches[branch] >= effort.searches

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
        printer = self._setting.printer
        for known in self._recipes.get(branch) or self._latest:
            tried: list[Record] = []
            for with_dates in (False, True):
                with suppress(OverflowError, ValueError):
                    recipe = known.moved(contract, day, printer, with_dates)
                    if recipe.inputs not in tried and (shown := self.shown_by(recipe)) is not None:
                        self._remember(branch, known)
                        return recipe, shown
                    tried.append(recipe.inputs)
        return None

    def _extended(self, branch: Formula, days: Days, found: tuple[Recipe, _Shown], is_daily: bool) -> Region[_Shown]:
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

    def shown_by(self, recipe: Recipe) -> _Shown | None:
        try:
            probe = recipe.probe(self._question, self._setting.printer)
        except (RulebookError, ArithmeticError, TypeError):
            return None
        return self._confirm(probe)
