"""The shapes of a calendar's part of a program."""

from typing import TypedDict

from rulebook.loading.shapes import StoredRule


class Holiday(TypedDict):
    name: str
    date: StoredRule | None
    when: StoredRule | None
    # Days to move by, for the number of a weekday.
    moves: dict[str, int]
    # The file that added it from outside the calendar's own, or empty.
    added_by: str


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
    # The zone, and the times at which a day opens and closes.
    sessions: dict[str, str] | None
    early_closes: dict[str, str]
