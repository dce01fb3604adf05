"""Business days"""

from datetime import date, datetime

from rulebook.language.builtins.registry import builtin
from rulebook.language.runtime.calendars import BACKWARD, FORWARD, Calendar
from rulebook.language.runtime.evaluation import Evaluation, check_length


@builtin("is_business_day(day: date, calendar: calendar) -> boolean", evaluates=True)
def is_business_day(evaluation: Evaluation, day: date, calendar: Calendar) -> bool:
    """Whether the calendar is open on the day."""
    return calendar.is_open(evaluation, day)


@builtin("preceding(day: date, calendar: calendar) -> date", evaluates=True)
def preceding(evaluation: Evaluation, day: date, calendar: Calendar) -> date:
    """The day itself if it is a business day, or else the last one before it."""
    return calendar.roll(evaluation, day, BACKWARD)


@builtin("following(day: date, calendar: calendar) -> date", evaluates=True)
def following(evaluation: Evaluation, day: date, calendar: Calendar) -> date:
    """The day itself if it is a business day, or else the first one after it."""
    return calendar.roll(evaluation, day, FORWARD)


@builtin("modified_following(day: date, calendar: calendar) -> date", evaluates=True)
def modified_following(evaluation: Evaluation, day: date, calendar: Calendar) -> date:
    """As `following`, unless that leaves the month; then as `preceding`."""
    later = calendar.roll(evaluation, day, FORWARD)
    return later if later.month == day.month else calendar.roll(evaluation, day, BACKWARD)


@builtin("add_business_days(day: date, count: integer, calendar: calendar) -> date", evaluates=True)
def add_business_days(evaluation: Evaluation, day: date, count: int, calendar: Calendar) -> date:
    """The first, second or later business day after the date; before it for a negative count. 0 moves nothing."""
    evaluation.spend(abs(count))
    direction = FORWARD if count > 0 else BACKWARD
    for _ in range(abs(count)):
        day = calendar.roll(evaluation, day + direction, direction)
    return day


@builtin("business_days(start: date, end: date, calendar: calendar) -> list of date", evaluates=True)
def business_days(evaluation: Evaluation, start: date, end: date, calendar: Calendar) -> list[date]:
    """The business days from the start, included, to the end, excluded."""
    check_length((end - start).days)
    evaluation.spend(max((end - start).days, 0))
    return calendar.open_between(evaluation, start, end)


@builtin("without(calendar: calendar, days: list of date) -> calendar")
def without(calendar: Calendar, closed: list[date]) -> Calendar:
    """The same calendar, closed on some more days."""
    return calendar.without(closed)


@builtin("opens_at(day: date, calendar: calendar) -> instant")
def opens_at(day: date, calendar: Calendar) -> datetime:
    """When the day's first session opens, which may be on the evening before. The calendar must have `sessions`."""
    return calendar.require_sessions().opens_at(day)


@builtin("closes_at(day: date, calendar: calendar) -> instant")
def closes_at(day: date, calendar: Calendar) -> datetime:
    """When the day's last session closes, early or not. The calendar must have `sessions`."""
    return calendar.require_sessions().closes_at(day)


@builtin("usually_closes_at(day: date, calendar: calendar) -> instant")
def usually_closes_at(day: date, calendar: Calendar) -> datetime:
    """When the day's last session would close if there were no early close. The calendar must have `sessions`."""
    return calendar.require_sessions().usually_closes_at(day)


@builtin("session_breaks(day: date, calendar: calendar) -> list of list of instant")
def session_breaks(day: date, calendar: Calendar) -> list[list[datetime]]:
    """The gaps between the day's sessions, each as its start and its end. The calendar must have `sessions`."""
    return [[start, end] for start, end in calendar.require_sessions().session_breaks(day)]
