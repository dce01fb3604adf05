"""A calendar says which days are business days. Its holidays are supplied by the book, a year at a time."""

from bisect import bisect_left
from collections.abc import Callable, Hashable, Iterable, Iterator
from datetime import date, datetime, timedelta
from typing import NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.sessions import Sessions

LONGEST_CLOSURE = 400
_YEARS_LISTED = 200
FORWARD, BACKWARD = timedelta(1), timedelta(-1)


class Day(NamedTuple):
    """A special day is open or closed against the weekly pattern, or has notes that an answer should carry."""

    is_open: bool
    notes: int = 0


class CalendarDefinition(NamedTuple):
    """Two calendars with equal definitions are open on the same days."""

    # The rules are the weekend and those of the holidays.
    rules: Hashable
    # Each day that is named by its date is listed with whether it is open.
    dated: frozenset[tuple[date, bool]]

    def with_closed(self, days: Iterable[date]) -> "CalendarDefinition":
        return self._replace(dated=frozenset((dict(self.dated) | dict.fromkeys(days, False)).items()))


class _Years(dict[int, dict[date, Day]]):
    def __init__(self, special_days: Callable[[int], dict[date, Day]]) -> None:
        self._special_days = special_days

    def __missing__(self, year: int) -> dict[date, Day]:
        return self.setdefault(year, self._special_days(year))


class Calendar:
    def __init__(
        self,
        name: str,
        weekend: frozenset[int],
        special_days: Callable[[int], dict[date, Day]],
        sessions: Sessions | None = None,
        definition: Callable[[], CalendarDefinition] | None = None,
    ) -> None:
        self.name = name
        self.definition = definition or (lambda: CalendarDefinition((weekend, special_days), frozenset()))
        self.sessions = sessions
        self.weekend = weekend
        self.years = _Years(special_days)
        self._open_days: dict[int, tuple[list[date], list[tuple[date, int]]]] = {}

    def __str__(self) -> str:
        return self.name

    def is_open(self, evaluation: Evaluation, day: date) -> bool:
        special = self.years[day.year].get(day)
        if special is None:
            return day.weekday() not in self.weekend
        evaluation.notes |= special.notes
        return special.is_open

    def roll(self, evaluation: Evaluation, day: date, direction: timedelta) -> date:
        """Return the day itself if it is open, or else the first open day in that direction."""
        if day not in self.years[day.year] and day.weekday() not in self.weekend:
            return day
        for _ in range(LONGEST_CLOSURE):
            if self.is_open(evaluation, day):
                return day
            evaluation.spend(1)
            day += direction
        raise RulebookError("limit", f"The calendar '{self.name}' is closed for over {LONGEST_CLOSURE} days running.")

    def require_sessions(self) -> Sessions:
        if self.sessions is None:
            raise RulebookError("bad_rulebook", f"The calendar '{self.name}' has no hours. Give it 'sessions'.")
        return self.sessions

    def trade_date(self, moment: datetime) -> date:
        """Return the day whose session holds the moment.

        A holiday's session counts with the next business day, but a day of the weekend is returned as it is.
        """
        sessions = self.require_sessions()
        local = moment.astimezone(sessions.zone)
        day, clock = local.date(), local.time()
        tomorrow = day + FORWARD
        ends_the_week, next_hours = tomorrow.weekday() in self.weekend, sessions.hours_on(tomorrow)
        if clock >= next_hours.opens and next_hours.is_overnight and not ends_the_week:
            day = tomorrow
        elif day.weekday() in self.weekend or (ends_the_week and clock >= sessions.hours_on(day).closes):
            return day
        return self.roll(Evaluation(day, {}), day, FORWARD)

    def open_between(self, evaluation: Evaluation, start: date, end: date) -> list[date]:
        """Return the open days from the start, included, to the end, excluded."""
        found: list[date] = []
        for year in range(start.year, end.year + 1):
            days, noted = self._open_days.get(year) or self._list_year(year)
            found += days[bisect_left(days, start) : bisect_left(days, end)]
            for day, notes in noted:
                if start <= day < end:
                    evaluation.notes |= notes
        return found

    def _list_year(self, year: int) -> tuple[list[date], list[tuple[date, int]]]:
        special = self.years[year]
        days = map(date.fromordinal, range(date(year, 1, 1).toordinal(), date(year, 12, 31).toordinal() + 1))
        open_days = [day for day in days if (special[day][0] if day in special else day.weekday() not in self.weekend)]
        if len(self._open_days) >= _YEARS_LISTED:
            self._open_days.clear()
        listed = self._open_days[year] = open_days, [(day, each.notes) for day, each in special.items() if each.notes]
        return listed

    def days_unlike(self, other: "Calendar", first: date, last: date) -> Iterator[date]:
        """Yield the days, from the first to the last, on which only one of the two calendars is open."""
        blank = Evaluation(first, {})
        for year in range(first.year, last.year + 1):
            days: Iterable[date] = sorted({*self.years[year], *other.years[year]})
            if self.weekend != other.weekend:
                days = map(date.fromordinal, range(date(year, 1, 1).toordinal(), date(year, 12, 31).toordinal() + 1))
            for day in days:
                if first <= day <= last and self.is_open(blank, day) != other.is_open(blank, day):
                    yield day

    def without(self, days: Iterable[date]) -> "Calendar":
        if not (closed := dict.fromkeys(days, Day(False))):
            return self
        return Calendar(
            self.name,
            self.weekend,
            lambda year: self.years[year] | closed,
            self.sessions,
            lambda: self.definition().with_closed(closed),
        )
