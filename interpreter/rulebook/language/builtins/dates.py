"""Dates, months and times"""

from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from rulebook.language.builtins.registry import builtin
from rulebook.language.runtime.evaluation import Evaluation, check_length
from rulebook.language.runtime.values import Month, Weekday

_WEEKDAYS = tuple(Weekday)


@builtin("date(year: integer, month: integer, day: integer) -> date")
def make_date(year: int, month: int, day: int) -> date:
    """A date from its three numbers."""
    return date(year, month, day)


@builtin("month_of(day: date) -> month")
def month_of(day: date) -> Month:
    """The month that a date is in."""
    return Month(day.year * 12 + day.month - 1)


@builtin("month_of(year: integer, number: integer) -> month")
def make_month(year: int, number: int) -> Month:
    """A month from its year and its number, 1 to 12."""
    return Month.of(year, number)


@builtin("year_of(day: date) -> integer", "year_of(month: month) -> integer")
def year_of(when: date | Month) -> int:
    """The year."""
    return when.year


@builtin("month_number(month: month) -> integer")
def month_number(month: Month) -> int:
    """1 for January, up to 12 for December."""
    return month % 12 + 1


@builtin("day_number(day: date) -> integer")
def day_number(day: date) -> int:
    """The day of the month."""
    return day.day


@builtin("weekday_of(day: date) -> weekday")
def weekday_of(day: date) -> Weekday:
    """The day of the week."""
    return _WEEKDAYS[day.weekday()]


@builtin("first_day(month: month) -> date")
def first_day(month: int) -> date:
    """The first calendar day of a month."""
    return date(month // 12, month % 12 + 1, 1)


@builtin("last_day(month: month) -> date")
def last_day(month: int) -> date:
    """The last calendar day of a month."""
    return first_day(month + 1) - timedelta(1)


@builtin("nth_weekday(month: month, n: integer, weekday: weekday) -> date")
def nth_weekday(month: Month, n: int, weekday: Weekday) -> date:
    """The month's first, second or later such weekday. It is an error if the month has too few."""
    year, number = month // 12, month % 12 + 1
    day = (weekday - date(year, number, 1).weekday()) % 7 + 7 * n - 6
    if day < 1 or (day > 28 and day > last_day(month).day):
        raise ValueError(f"{month} has no {weekday.name} number {n}")
    return date(year, number, day)


@builtin("weekday_before(day: date, weekday: weekday) -> date")
def weekday_before(day: date, weekday: Weekday) -> date:
    """The last such weekday strictly before the date."""
    return day - timedelta((day.weekday() - weekday - 1) % 7 + 1)


@builtin("weekday_after(day: date, weekday: weekday) -> date")
def weekday_after(day: date, weekday: Weekday) -> date:
    """The first such weekday strictly after the date."""
    return day + timedelta((weekday - day.weekday() - 1) % 7 + 1)


@builtin("add_months(day: date, months: integer) -> date")
def add_months(day: date, months: int) -> date:
    """The same day of a later or earlier month, or that month's last day if it is shorter."""
    end = last_day(month_of(day) + months)
    return end.replace(day=min(day.day, end.day))


@builtin("easter(year: integer) -> date")
def easter(year: int) -> date:
    """Easter Sunday, by the Western reckoning."""
    from dateutil.easter import easter as western_easter

    return western_easter(year)


@builtin("days(start: date, end: date) -> list of date", evaluates=True)
def days(evaluation: Evaluation, start: date, end: date) -> list[date]:
    """Every calendar day from the start, included, to the end, excluded."""
    check_length((end - start).days)
    return evaluation.charge(list(map(date.fromordinal, range(start.toordinal(), end.toordinal()))), 1)


@builtin("months(first: month, last: month) -> list of month", evaluates=True)
def months(evaluation: Evaluation, first: Month, last: Month) -> list[Month]:
    """Every month from the first to the last, both included."""
    check_length(last - first + 1)
    return evaluation.charge(list(map(Month, range(first, last + 1))), 1)


@builtin("at(day: date, time: time, zone: zone) -> instant")
def at(day: date, clock: time, zone: ZoneInfo) -> datetime:
    """The instant when clocks in the zone show that time. Leave the zone out for the chapter's own."""
    return datetime.combine(day, clock, zone)


@builtin("add_minutes(instant: instant, minutes: integer) -> instant")
def add_minutes(instant: datetime, minutes: int) -> datetime:
    """So many minutes of elapsed time later, or earlier if negative."""
    return (instant.astimezone(UTC) + timedelta(minutes=minutes)).astimezone(instant.tzinfo)


@builtin("date_of(instant: instant, zone: zone) -> date")
def date_of(instant: datetime, zone: ZoneInfo) -> date:
    """The date in the zone at an instant. Leave the zone out for the chapter's own."""
    return instant.astimezone(zone).date()


@builtin("time_of(instant: instant, zone: zone) -> time")
def time_of(instant: datetime, zone: ZoneInfo) -> time:
    """The time of day in the zone at an instant. Leave the zone out for the chapter's own."""
    return instant.astimezone(zone).time()
