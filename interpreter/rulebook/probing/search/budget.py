"""This module counts the work of one witness search, and says when to give up."""

from collections import Counter

from rulebook.language.residuals.formulas import Formula
from rulebook.probing.inputs import BRIEF, THOROUGH, Effort
from rulebook.probing.search.context import SearchHistory

# Past `Effort.wasted_work`, no new search starts. Past this multiple of it, the condition isn't split into branches.
_WASTE_ON_BRANCHES = 4


class SearchBudget:
    """The budget counts work and not time, so that a result doesn't depend on the machine's speed."""

    def __init__(self, effort: Effort, history: SearchHistory) -> None:
        self._full_effort = effort
        self._history = history
        self._searches = Counter[Formula]()
        self._failures = Counter[Formula]()
        self._wasted_work = 0

    @property
    def effort(self) -> Effort:
        """Return the effort for the next search, which is brief once too many searches have failed."""
        if self._history.failures_left > 0 or self._full_effort is THOROUGH:
            return self._full_effort
        return BRIEF

    @property
    def is_spent(self) -> bool:
        return self._wasted_work > self.effort.wasted_work * _WASTE_ON_BRANCHES

    def is_spent_on(self, branch: Formula) -> bool:
        effort = self.effort
        return (
            self._wasted_work > effort.wasted_work
            or self._failures[branch] >= effort.failures
            or self._searches[branch] >= effort.searches
        )

    def count_search(self, branch: Formula) -> None:
        self._searches[branch] += 1

    def count_failed_search(self, branch: Formula, is_undecided: bool) -> None:
        """Count a search that found no witness. It counts against its branch only if no proof was found either."""
        self._history.failures_left -= 1
        if is_undecided:
            self._failures[branch] += 1

    def count_wasted_work(self, work: int) -> None:
        """Count the work on a contract that stayed undecided. No one contract can use more than half the budget."""
        self._wasted_work += min(work, self.effort.wasted_work // 2)
