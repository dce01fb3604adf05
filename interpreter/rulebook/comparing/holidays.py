"""The days on which two books' calendars of one name disagree."""

from contextlib import suppress
from datetime import MAXYEAR, MINYEAR, date
from functools import lru_cache

from rulebook.errors import RulebookError
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.query.book import Book, engine_of
from rulebook.query.library import run

_YEARS_BACK, _YEARS_AHEAD = 1, 10


def moved_days(old: Book, new: Book, name: str, as_of: date) -> dict[date, bool]:
    """Those near the trade date, and any that a calendar lists by date. True marks the second kind."""
    part = f"calendar/{name}"
    if not all(part in engine_of(book).library.program.parts for book in (old, new)):
        return {}
    dated = {
        date.fromisoformat(day)
        for book in (old, new)
        for day in engine_of(book).library.program.calendar(name)["dated"]
    }
    near = range(max(as_of.year - _YEARS_BACK, MINYEAR), min(as_of.year + _YEARS_AHEAD, MAXYEAR) + 1)
    years = sorted({*near, *(day.year for day in dated)})
    found = (day for year in years for day in _moved_in(old, new, name, year))
    return {day: day in dated for day in found if day in dated or day.year in near}


@lru_cache(maxsize=256)
def _moved_in(old: Book, new: Book, name: str, year: int) -> list[date]:
    before, after = (engine_of(book).library.calendar(name) for book in (old, new))
    blank = Evaluation(date(year, 1, 1), {})
    days = map(date.fromordinal, range(date(year, 1, 1).toordinal(), date(year, 12, 31).toordinal() + 1))
    # A holiday rule that fails will fail the probes that read it too, and be reported there.
    with suppress(RulebookError):
        return run(lambda: [day for day in days if before.is_open(blank, day) != after.is_open(blank, day)])
    return []
