"""These types describe a calendar's part of a program."""

from datetime import date
from typing import TypedDict

from rulebook.language.runtime.literals import read_time
from rulebook.language.runtime.sessions import Hours
from rulebook.loading.output.shapes import StoredRule


class Holiday(TypedDict):
    name: str
    date: StoredRule | None
    when: StoredRule | None
    # This maps the number of a weekday to the days by which a holiday on it moves.
    moves: dict[str, int]
    # This is the file that added the holiday from outside the calendar's own file, or is empty.
    added_by: str


class StoredHours(TypedDict):
    opens: str
    closes: str
    # Each break is a start and an end.
    breaks: list[list[str]]


class StoredSessions(StoredHours):
    zone: str


class CalendarPart(TypedDict):
    title: str
    weekend: list[int]
    confirmed: list[str]
    note: str
    holidays: list[Holiday]
    # This says whether each listed day is open.
    dated: dict[str, bool]
    # This maps each dated day that another file added to that file.
    added_by: dict[str, str]
    # These are the first hours, and the later ones by the trade date from which they apply.
    sessions: StoredSessions | None
    session_changes: dict[str, StoredHours]
    early_closes: dict[str, str]


def hours_of(stored: StoredHours, effective: date = date.min) -> Hours:
    breaks = tuple((read_time(start), read_time(end)) for start, end in stored["breaks"])
    return Hours(effective, read_time(stored["opens"]), read_time(stored["closes"]), breaks)
