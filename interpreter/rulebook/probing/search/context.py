"""This module defines what witness searches share, and the regions that they return."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from datetime import date
from typing import Generic, NamedTuple, TypeVar

from rulebook.language.residuals.days import DaySet, Window
from rulebook.language.residuals.formulas import Formula
from rulebook.language.residuals.solver import Solver
from rulebook.language.runtime.values import Contract
from rulebook.probing.scenarios import Scenario
from rulebook.query.symbols.printing import Printer

# The caller of a search chooses what a confirmed probe yields, such as the replies of two books.
Evidence = TypeVar("Evidence")

# A fact with more values than this is taken to move with the day, and the days are not split by it.
_FEW_VALUES = 16


class Region(NamedTuple, Generic[Evidence]):
    """A region is a set of days on which a condition was not proved false for a contract."""

    contract: Contract
    days: DaySet
    # This is what is left of the condition on those days.
    condition: Formula
    # The scenario shows the condition on the first and the last of the days. It is None if no witness was found.
    scenario: Scenario | None = None
    shown: tuple[Evidence, ...] = ()


class SearchHistory:
    """The searches of one comparison or check learn from each other's failures and witnesses through this record."""

    def __init__(self, failures: int) -> None:
        # Searches that fail take the longest. Once this many more have failed, the remaining ones are brief.
        self.failures_left = failures
        # The latest witnesses are kept by question, since one that serves a chapter often serves a similar chapter.
        self.latest: defaultdict[str, list[Scenario]] = defaultdict(list)


class SearchContext(NamedTuple):
    """The searches of one chapter on one set of days have this context in common."""

    solver: Solver
    window: Window
    printer: Printer
    # This function returns the series that trade on a day.
    trading_on: Callable[[date], Sequence[Contract]]
    history: SearchHistory

    def seldom_changing(self, facts: Sequence[Formula], contract: Contract) -> list[Formula]:
        """Return the facts that take few enough values for the days to be split by them."""
        return [each for each in facts if len(self.window.values(each, contract)) <= _FEW_VALUES]
