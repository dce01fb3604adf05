"""A calendar's part of the program to a Calendar that works out each year's holidays when first asked."""

from datetime import MAXYEAR, MINYEAR, date, timedelta
from typing import Any

from rulebook.language.calendars import Calendar, Day
from rulebook.language.compiler import Unit
from rulebook.language.evaluation import Evaluation, World
from rulebook.loading.program import stored_rule


def make_calendar(name: str, part: dict[str, Any], world: World) -> Calendar:
    holidays = part["holidays"]
    rules = {f"{key} {n}": each[key] for n, each in enumerate(holidays) for key in ("date", "when") if each[key]}
    unit = Unit(name, lambda rule: stored_rule(rules[rule]), world)
    weekend = frozenset(part["weekend"])
    first, last = map(date.fromisoformat, part["confirmed"])
    projected = world.marks.bit("projection", name, "")
    dated = {date.fromisoformat(day): Day(is_open) for day, is_open in part["dated"].items()}

    def special_days(year: int) -> dict[date, Day]:
        days: dict[date, Day] = {}
        evaluation = Evaluation(date(year, 1, 1), {})
        # A holiday may be moved across New Year.
        for nearby in range(max(year - 1, MINYEAR), min(year + 1, MAXYEAR) + 1):
            for number, holiday in enumerate(holidays):
                day = unit.function(f"date {number}")(evaluation, None, nearby)
                day += timedelta(holiday["moves"].get(str(day.weekday()), 0))
                kept = not holiday["when"] or unit.function(f"when {number}")(evaluation, None, nearby)
                if day.weekday() not in weekend and (kept or day not in days):
                    days[day] = Day(not kept, 0 if first <= day <= last else projected)
        return {day: state for day, state in (days | dated).items() if day.year == year}

    return Calendar(name, weekend, special_days)
