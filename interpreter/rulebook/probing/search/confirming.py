"""This module puts a scenario to the book itself, since only the book can confirm a witness."""

from collections.abc import Callable
from datetime import date
from typing import Generic

from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Contract
from rulebook.probing.probe import Probe
from rulebook.probing.scenarios import Scenario
from rulebook.probing.search.context import Evidence
from rulebook.query.symbols.printing import Printer


class Confirmer(Generic[Evidence]):
    """A confirmer tries scenarios on one question."""

    def __init__(
        self,
        question: str,
        printer: Printer,
        confirm: Callable[[Probe], Evidence | None],
        is_plain: Callable[[Evidence], bool],
    ) -> None:
        self._question = question
        self._printer = printer
        self._confirm = confirm
        self._is_plain = is_plain

    def shown_by(self, scenario: Scenario) -> Evidence | None:
        """Return what the scenario shows, or None if it shows nothing or can't be asked."""
        try:
            probe = scenario.probe(self._question, self._printer)
        except (RulebookError, ArithmeticError, TypeError):
            return None
        return self._confirm(probe)

    def plainly_shown_by(self, scenario: Scenario) -> Evidence | None:
        """Return what the scenario shows, but only if that is plain enough to make a search needless."""
        shown = self.shown_by(scenario)
        return shown if shown is not None and self._is_plain(shown) else None

    def moved(self, scenario: Scenario, contract: Contract, day: date, with_dates: bool = False) -> Scenario | None:
        """Return the scenario for another contract and day, or None if it can't move, as an option's to a future."""
        try:
            return scenario.moved(contract, day, self._printer, with_dates)
        except (OverflowError, ValueError, RulebookError):
            return None
