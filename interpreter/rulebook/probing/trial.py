"""A probe put to several sets of rules, and the days for which it would go the same way."""

from calendar import monthrange
from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from rulebook.probing.probe import Probe
from rulebook.probing.views import View
from rulebook.probing.watching import Path, Seen


class Trial(NamedTuple):
    probe: Probe
    seen: tuple[Seen, ...]

    @property
    def paths(self) -> tuple[tuple[Path, str], ...]:
        return tuple((each.path, each.code) for each in self.seen)

    @property
    def daily(self) -> bool:
        return any(each.daily for each in self.seen)

    @property
    def monthly(self) -> bool:
        return any(each.monthly for each in self.seen)

    def through(self, last: date) -> date:
        """The day before a comparison with the trade date next turns, or the month ends if that was read."""
        day = self.probe.as_of
        today = day.toordinal()
        ends = [last.toordinal(), *(turn - 1 for each in self.seen for turn in each.turns if turn > today)]
        if self.monthly:
            ends.append(today + monthrange(day.year, day.month)[1] - day.day)
        return date.fromordinal(max(min(ends), today))


def trial_of(probe: Probe, views: Iterable[View], with_status: bool = False) -> Trial:
    return Trial(probe, tuple(view.watched.see(probe, view.watched.ask(probe), None, with_status) for view in views))
