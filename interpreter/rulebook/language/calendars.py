"""Business-day calendars. The days off come from outside, a year at a time."""

from collections.abc import Callable, Iterable
from datetime import date, timedelta
from typing import NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.evaluation import Evaluation

_LONGEST_CLOSURE = 400
FORWARD, BACKWARD = timedelta(1), timedelta(-1)


class Day(NamedTuple):
    """A day that differs from its weekday's habit, or that an answer should carry notes for."""

    is_open: bool
    notes: int = 0


class Calendar:
    def __init__(self, name: str, weekend: frozenset[int], special_days: Callable[[int], dict[date, Day]]) -> None:
        self.name = name
        self.weekend = weekend
        self._special_days = special_days
        self._years: dict[int, dict[date, Day]] = {}

    def __str__(self) -> str:
        return self.name

    def _year(self, year: int) -> dict[date, Day]:
        if year not in self._years:
            self._years[year] = self._special_days(year)
        return self._years[year]

    def is_open(self, evaluation: Evaluation, day: date) -> bool:
        special = (self._years.get(day.year) or self._year(day.year)).get(day)
        if special is None:
            return day.weekday() not in self.weekend
        evaluation.notes |= special.notes
        return special.is_open

    def roll(self, evaluation: Evaluation, day: date, direction: timedelta) -> date:
        """The day itself if it is open, or else the first open day in that direction."""
        for _ in range(_LONGEST_CLOSURE):
            if self.is_open(evaluation, day):
                return day
            evaluation.spend(1)
            day += direction
        raise RulebookError("limit", f"The calendar '{self.name}' is closed for over {_LONGEST_CLOSURE} days running.")

    def without(self, days: Iterable[date]) -> "Calendar":
        closed = dict.fromkeys(days, Day(False))
        return Calendar(self.name, self.weekend, lambda year: self._year(year) | closed) if closed else self
