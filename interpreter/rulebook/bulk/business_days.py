"""This module does business-day arithmetic on a book's calendars, with the same built-ins that its rules use."""

import operator
from collections.abc import Callable
from datetime import date
from typing import Any, TypeVar

from rulebook.errors import RulebookError, quote, suggest
from rulebook.language.builtins import business_days as builtins
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.query.book import Book, engine_of
from rulebook.query.compiled.library import run
from rulebook.query.engine import trade_date

_T = TypeVar("_T")


class BusinessDays:
    """This is one of a book's calendars, chosen by its name. A day is a date, or its ISO text."""

    def __init__(self, book: Book, calendar: str) -> None:
        library = engine_of(book).library
        names = sorted(part.removeprefix("calendar/") for part in library.program.parts if part.startswith("calendar/"))
        if calendar not in names:
            advice = f"{suggest(str(calendar), names)} The calendars are: {', '.join(names) or 'none'}."
            raise RulebookError("bad_input", f"There is no calendar called {quote(calendar)}.{advice}")
        self._calendar = library.calendar(calendar)
        first, last = map(date.fromisoformat, library.program.calendar(calendar)["confirmed"])
        self.confirmed = first, last
        """The holidays are known from the first of these days to the last. Outside them, holidays are projected."""

    def is_open(self, day: date | str) -> bool:
        return self._run(builtins.is_business_day, trade_date(day))

    def add(self, day: date | str, count: int) -> date:
        """Return the day that is `count` business days later, or earlier for a negative count. 0 moves nothing."""
        if isinstance(count, bool) or not hasattr(count, "__index__"):
            raise RulebookError("bad_input", f"A count of business days is a whole number, not {quote(count)}.")
        return self._run(builtins.add_business_days, trade_date(day), operator.index(count))

    def following(self, day: date | str) -> date:
        """Return the day itself if it is a business day, or else the first one after it."""
        return self._run(builtins.following, trade_date(day))

    def preceding(self, day: date | str) -> date:
        """Return the day itself if it is a business day, or else the last one before it."""
        return self._run(builtins.preceding, trade_date(day))

    def modified_following(self, day: date | str) -> date:
        """Return the `following` day, or the `preceding` one if the following day is in another month."""
        return self._run(builtins.modified_following, trade_date(day))

    def between(self, start: date | str, end: date | str) -> list[date]:
        """Return the business days from the start, included, to the end, excluded."""
        return self._run(builtins.business_days, trade_date(start), trade_date(end))

    def _run(self, builtin: Callable[..., _T], day: date, *others: Any) -> _T:
        return run(builtin, Evaluation(day, {}), day, *others, self._calendar)

    def __repr__(self) -> str:
        return f"<BusinessDays {self._calendar}>"
