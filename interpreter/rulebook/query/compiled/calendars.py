"""A calendar's part of the program to a Calendar that works out each year's holidays when first asked."""

from datetime import MAXYEAR, MINYEAR, date, timedelta
from functools import cache

from rulebook.language.compiling.compiler import CompiledModule
from rulebook.language.runtime.calendars import Calendar, CalendarDefinition, Day
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.literals import read_time, read_zone
from rulebook.language.runtime.sessions import Sessions
from rulebook.language.runtime.world import World
from rulebook.language.syntax.tree import meaning
from rulebook.loading.output.calendar_shapes import CalendarPart, hours_of
from rulebook.loading.output.program import stored_rule


def make_calendar(name: str, part: CalendarPart, world: World, other_holidays: bool = False) -> Calendar:
    """With `other_holidays`, every day that is only projected turns out the other way."""
    holidays = part["holidays"]
    rules = {f"date {n}": each["date"] for n, each in enumerate(holidays)}
    rules |= {f"when {n}": each["when"] for n, each in enumerate(holidays)}
    unit = CompiledModule(name, lambda rule: stored_rule(rules[rule] or ()), world)
    weekend = frozenset(part["weekend"])
    first, last = map(date.fromisoformat, part["confirmed"])
    projected = world.marks.bit("projection", name, "")

    def added(file: str) -> int:
        return world.marks.bit("added", name, file) if file else 0

    dated = {
        date.fromisoformat(day): Day(is_open, added(part["added_by"].get(day, "")))
        for day, is_open in part["dated"].items()
    }

    @cache
    def holidays_of(year: int) -> list[tuple[date, Day]]:
        found, evaluation = [], Evaluation(date(year, 1, 1), {})
        for number, holiday in enumerate(holidays):
            day = unit.specialized(f"date {number}")(evaluation, None, year)
            day += timedelta(holiday["moves"].get(str(day.weekday()), 0))
            kept = not holiday["when"] or unit.specialized(f"when {number}")(evaluation, None, year)
            if day.weekday() not in weekend:
                is_confirmed, marks = first <= day <= last, added(holiday["added_by"])
                found.append(
                    (day, Day(not kept, marks) if is_confirmed else Day(kept == other_holidays, marks | projected))
                )
        return found

    def special_days(year: int) -> dict[date, Day]:
        # A holiday may be moved across New Year. Where two rules meet on a day, the one that closes it wins.
        nearby = [
            each for other in range(max(year - 1, MINYEAR), min(year + 1, MAXYEAR) + 1) for each in holidays_of(other)
        ]
        nearby.sort(key=lambda each: not each[1].is_open)
        return {day: state for day, state in (*nearby, *dated.items()) if day.year == year}

    @cache
    def definition() -> CalendarDefinition:
        meant = {rule: stored and meaning(stored_rule(stored).tree) for rule, stored in rules.items()}
        moves = [each["moves"] for each in holidays]
        by_date = frozenset((day, each.is_open) for day, each in dated.items())
        return CalendarDefinition(repr([sorted(weekend), meant, moves, other_holidays]), by_date)

    return Calendar(name, weekend, special_days, _sessions(part), definition)


def _sessions(part: CalendarPart) -> Sessions | None:
    if not (first := part["sessions"]):
        return None
    early = {date.fromisoformat(day): read_time(clock) for day, clock in part["early_closes"].items()}
    later = [hours_of(each, date.fromisoformat(day)) for day, each in sorted(part["session_changes"].items())]
    return Sessions(read_zone(first["zone"]), (hours_of(first), *later), early)
