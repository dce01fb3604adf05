"""This module reads a calendar's hours and their changes, and checks that no two sessions overlap."""

from collections.abc import Sequence
from datetime import date, datetime, timedelta

from rulebook.errors import Problem
from rulebook.language.runtime.literals import read_time
from rulebook.language.runtime.sessions import Hours
from rulebook.loading.linking.specs import value_of
from rulebook.loading.output.calendar_shapes import CalendarPart, StoredHours, hours_of
from rulebook.loading.parsing.documents import Document
from rulebook.loading.parsing.entries import Entry

# The order of a day's times is the same on every day, so any one serves to check it.
_ANY_DAY = date(2000, 1, 2)


def add_sessions(part: CalendarPart, files: Sequence[Document], problems: list[Problem]) -> None:
    """The files are the calendar's own, and then those that amend it. The part must have its days already."""
    sessions = files[0].root["sessions"]
    changes = _changes(files, problems)
    if not sessions:
        message = f"The calendar '{files[0].name}' has no hours to change. Give it 'sessions'."
        problems += [change.problem(message) for change in changes.values()]
        return
    value_of(sessions["zone"], "zone", problems)
    if before := _read_hours(sessions, problems):
        part["sessions"] = {**before, "zone": sessions["zone"].text}
    for day, change in sorted(changes.items()):
        if hours := _read_hours(change, problems):
            part["session_changes"][str(day)] = hours
            if before:
                _check_eve(part, hours_of(before), hours_of(hours, day), change, problems)
        before = hours


def _changes(files: Sequence[Document], problems: list[Problem]) -> dict[date, Entry]:
    changes: dict[date, Entry] = {}
    for file in files:
        latest = date.min
        for change in file.root["session_changes"]:
            effective = change["effective"]
            if (day := value_of(effective, "date", problems)) is None:
                continue
            if day in changes:
                message = f"The hours already change on {day}, in {changes[day]['effective'].where}. Remove one."
                problems.append(effective.problem(message))
            elif day <= latest:
                problems.append(effective.problem(f"{day} is not after {latest}. List the changes oldest first."))
            else:
                changes[day], latest = change, day
    return changes


def _read_hours(entry: Entry, problems: list[Problem]) -> StoredHours | None:
    """Return the hours, or None if a time can't be read."""
    clocks = [entry["opens"], entry["closes"], *(each[end] for each in entry["breaks"] for end in ("from", "to"))]
    if None in [value_of(each, "time", problems) for each in clocks]:
        return None
    stored = StoredHours(
        opens=entry["opens"].text,
        closes=entry["closes"].text,
        breaks=[[each["from"].text, each["to"].text] for each in entry["breaks"]],
    )
    _check_breaks(hours_of(stored), entry, problems)
    return stored


def _check_breaks(hours: Hours, entry: Entry, problems: list[Problem]) -> None:
    opening, close = hours.on(_ANY_DAY, hours.opens), datetime.combine(_ANY_DAY, hours.closes)
    reopening = opening
    for written, clocks in zip(entry["breaks"], hours.breaks, strict=True):
        start, end = (hours.on(_ANY_DAY, clock) for clock in clocks)
        named = f"The break from {written['from'].text} to {written['to'].text}"
        if not (opening < start < close and opening < end < close):
            day = f"{entry['opens'].text} to {entry['closes'].text}"
            problems.append(written.problem(f"{named} must lie inside the day's hours, which are {day}."))
        elif end <= start:
            problems.append(written.problem(f"{named} must end after it starts."))
        elif start <= reopening:
            problems.append(written.problem(f"{named} must start after the one before it ends. List them in order."))
        else:
            reopening = end


def _check_eve(part: CalendarPart, old: Hours, new: Hours, change: Entry, problems: list[Problem]) -> None:
    """The first session of the new hours can't open while the last of the old is still open."""
    eve = new.effective - timedelta(1)
    if not new.is_overnight or not part["dated"].get(str(eve), eve.weekday() not in part["weekend"]):
        return
    try:
        close = read_time(part["early_closes"][str(eve)]) if str(eve) in part["early_closes"] else old.closes
    except ValueError:
        # The early close has been reported at its own line.
        return
    if new.opens < close:
        message = (
            f"The session of {new.effective} would open at {change['opens'].text} on {eve}, before that day closes at "
            f"{close:%H:%M}. List {eve} under 'early_closes' or 'closed', or change the hours after a weekend."
        )
        problems.append(change["opens"].problem(message))
