"""The shapes of a calendar's part of a program."""

from datetime import date
from typing import TypedDict

from rulebook.language.runtime.literals import read_time
from rulebook.language.runtime.sessions import Hours
from rulebook.loading.output.shapes import StoredRule


class Holiday(TypedDict):
    name: str
    date: StoredRule | None
    when: StoredRule | None
    # Days to move by, for the number of a weekday.
    moves: dict[str, int]
    # The file that added it from outside the calendar's own, or empty.
    added_by: str


class StoredHours(TypedDict):
    opens: str
    closes: str
    # The start and the end of each break.
    breaks: list[list[str]]


class StoredSessions(StoredHours):
    zone: str


class CalendarPart(TypedDict):
    title: str
    weekend: list[int]
    confirmed: list[str]
    note: str
    holidays: list[Holiday]
    # Whether each day is open.
    dated: dict[str, bool]
    # For a dated day that another file added, that file.
    added_by: dict[str, str]
    # The first hours, and the later ones by the trade date from which they apply.
    sessions: StoredSessions | None
    session_changes: dict[str, StoredHours]
    early_closes: dict[str, str]


def hours_of(stored: StoredHours, effective: date = date.min) -> Hours:
    breaks = tuple((read_time(start), read_time(end)) for start, end in stored["breaks"])
    return Hours(effective, read_time(stored["opens"]), read_time(stored["closes"]), breaks)
