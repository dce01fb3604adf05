"""This module reads `as_of` as a caller gives it: a trade date, or a moment that a chapter's sessions turn into one."""

import re
from datetime import date, datetime, time
from typing import NamedTuple

from rulebook.errors import RulebookError, quote
from rulebook.language.runtime.literals import read_date

_TIMESTAMP = re.compile(
    r"([0-9]{4}-[0-9]{2}-[0-9]{2}[T ] ?[0-9]{1,2}:[0-9]{2}(?::[0-9]{2})?|[0-9]{8}[T ][0-9]{6})"
    r"(?:[.,]([0-9]{1,12}))? ?(Z|UTC|[+-][0-9]{2}(?::?[0-9]{2})?)?"
)
_DATE = re.compile(r"[0-9]{4}-[0-9]{1,2}-[0-9]{1,2}")
_MIDNIGHT = time()
_HOW_TO_WRITE = "Write a date as year-month-day, such as 2024-03-20, or a timestamp, such as 2024-03-20T09:30-05:00."


class Midnight(NamedTuple):
    """This is a timestamp at exactly midnight that has an offset. It may be a moment, or how a program holds a date."""

    moment: datetime


def read_timestamp(text: str) -> tuple[datetime, bool]:
    """Return the moment, cut to the microsecond, and whether it is exactly midnight.

    Raise ValueError if the text is no timestamp.
    """
    if not (found := _TIMESTAMP.fullmatch(text.upper())):
        raise ValueError("Write a date and a time, such as 2024-03-20T09:30, with an offset if need be.")
    return _moment_of(found)


def _moment_of(found: re.Match[str]) -> tuple[datetime, bool]:
    start, fraction, offset = found.groups("")
    start = re.sub(r"[T ]+([0-9]:)", r"T0\1", start).replace("  ", " ").replace("T ", "T")
    try:
        moment = datetime.fromisoformat(start + offset.replace("UTC", "Z"))
    except ValueError:
        raise ValueError("There is no such day or time.") from None
    is_midnight = moment.time() == _MIDNIGHT and not fraction.strip("0")
    return moment.replace(microsecond=int(fraction[:6].ljust(6, "0"))), is_midnight


def date_or_moment(as_of: object) -> date | datetime:
    """Read `as_of` where no question reads the time, so that any timestamp at midnight is a date."""
    when = read_as_of(as_of)
    return when.moment.date() if isinstance(when, Midnight) else when


def read_as_of(as_of: object) -> date | datetime | Midnight:
    """A timestamp at midnight with no offset is a date, since that is how many programs hold one."""
    if type(as_of) is date:
        return as_of
    try:
        if type(as_of) is datetime:
            moment, is_midnight = as_of, as_of.time() == _MIDNIGHT
        else:
            text = (as_of.isoformat() if isinstance(as_of, date) else str(as_of)).strip()
            if _DATE.fullmatch(text):
                return read_date(text)
            if not (found := _TIMESTAMP.fullmatch(text.upper())):
                raise ValueError(_HOW_TO_WRITE)
            moment, is_midnight = _moment_of(found)
        if not 1 < moment.year < 9999:
            # Programs write such a midnight for "no end", and as a moment it could not be moved to another zone.
            if is_midnight:
                return moment.date()
            raise ValueError("Its year is out of range.")
    except ValueError as error:
        raise RulebookError("bad_input", f"The date {quote(as_of)} can't be read. {error}") from None
    if not is_midnight:
        return moment
    return Midnight(moment) if moment.tzinfo else moment.date()
