"""This module turns the ways that people spell dates and times into ISO 8601, for `converters`."""

import re
from datetime import date, datetime, time, timedelta

from rulebook.errors import RulebookError
from rulebook.tables.reading.cells import AmbiguousCell
from rulebook.tables.reading.epochs import epoch_timestamp

_MONTH_NAMES = "january february march april may june july august september october november december"
_MONTHS = {
    spelling: number for number, name in enumerate(_MONTH_NAMES.split(), 1) for spelling in (name, name[:3], name[:4])
}

# Patterns are compiled on first use, which a file of ISO dates never reaches.
_CLOCK = (
    r"(?ai)(.*?\d),?(?:T| +|(?<=^\d{8})-)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?"
    r" ?([AP]M)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?"
)
_YEAR_FIRST = r"(?a)(\d{4})([-/.])(\d\d?)\2(\d\d?)"
_COMPACT = r"(?a)((?:19|20|21)\d\d)(\d\d)(\d\d)"
_COMPACT_TIMESTAMP = r"(?a)(\d{8})(\d\d)(\d\d)(\d\d)"
_YEAR_LAST = r"(?a)(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)"
_WEEKDAY = r"(?ai)(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?,? )?"
_NAMED_MONTH = (
    _WEEKDAY + r"(?P<day>\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(?P<month>[a-z]+)[.,]?[-/ ]?(?P<year>\d{4}|\d\d)",
    _WEEKDAY + r"(?P<month>[a-z]+)\.?[-/ ](?P<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(?P<year>\d{4}|\d\d)",
    r"(?ai)(?P<year>\d{4})[-/ ](?P<month>[a-z]+)[-/ ](?P<day>\d\d?)",
)
_SERIAL = r"(?a)(\d{5})(?:[.,](\d+))?"
_SERIAL_DAYS = range(25_569, 73_051)  # 1970 to 2099
_LONGEST = 80


def year_last_fields(text: str) -> tuple[str, str, str] | None:
    """Return the three numbers of a date such as 03/04/2024, the only kind whose order is in question."""
    match = re.fullmatch(_YEAR_LAST, _split_clock(text)[0])
    return (match[1], match[3], match[4]) if match else None


def orders_that_fit(fields: tuple[str, str, str]) -> dict[str, date]:
    first, second, year = fields
    readings = {"mdy": _date(year, first, second), "dmy": _date(year, second, first)}
    return {order: day for order, day in readings.items() if day}


def canonical_date(text: str, order: str | None, serial_zero: date, keep_midnight: bool) -> str:
    """Return ISO text, or `text` itself if it is not a date. Raise AmbiguousCell if it needs another `order`.

    Digits that are both an epoch time and a date with its hour raise RulebookError, since no flag settles them.
    """
    if compact := re.fullmatch(_COMPACT_TIMESTAMP, text):
        day_text, clock = _split_clock(compact.expand(r"\1T\2:\3:\4"))
    else:
        day_text, clock = _split_clock(epoch_timestamp(text) or text)
    if (serial := re.fullmatch(_SERIAL, text)) and int(serial[1]) in _SERIAL_DAYS:
        seconds = round(float(f"0.{serial[2] or 0}") * 86_400)
        moment = datetime.combine(serial_zero, time()) + timedelta(int(serial[1]), seconds)
        day_text, clock = moment.date().isoformat(), moment.time().isoformat() if seconds else ""
    day = _read_day(day_text, order)
    if day is None:
        return text
    if not clock or (not keep_midnight and clock.startswith("00:00:00") and "." not in clock):
        return day.isoformat()
    return f"{day.isoformat()}T{clock}"


def is_date(text: str) -> bool:
    try:
        return _read_day(canonical_date(text, None, date(1899, 12, 30), False)[:10], None) is not None
    except (AmbiguousCell, RulebookError):
        return True


def _split_clock(text: str) -> tuple[str, str]:
    """Return the date as written, and the time of day in ISO form if there is a valid one."""
    if ":" not in text or len(text) > _LONGEST or not (match := re.fullmatch(_CLOCK, text)):
        return text, ""
    day, hour_text, minute, second, fraction, half, zone = match.groups("")
    hour = int(hour_text)
    if hour > (12 if half else 23) or int(minute) > 59 or int(second or 0) > 59:
        return text, ""
    if half:
        hour = hour % 12 + (12 if half.upper() == "PM" else 0)
    if zone:
        zone = "+00:00" if zone.isalpha() else f"{zone[:3]}:{zone[3:].lstrip(':') or '00'}"
    return day, f"{hour:02}:{minute}:{second or '00'}{f'.{fraction}'.rstrip('0').rstrip('.')}{zone}"


def _read_day(text: str, order: str | None) -> date | None:
    if match := re.fullmatch(_YEAR_FIRST, text):
        return _date(match[1], match[3], match[4])
    if match := re.fullmatch(_COMPACT, text):
        return _date(match[1], match[2], match[3])
    if match := re.fullmatch(_YEAR_LAST, text):
        return _in_order((match[1], match[3], match[4]), order)
    for pattern in _NAMED_MONTH:
        if (match := re.fullmatch(pattern, " ".join(text.split()))) and match["month"].lower() in _MONTHS:
            return _date(match["year"], _MONTHS[match["month"].lower()], match["day"])
    return None


def _in_order(fields: tuple[str, str, str], order: str | None) -> date | None:
    readings = orders_that_fit(fields)
    if not readings:
        return None
    if order in readings:
        return readings[order]
    if order:
        raise AmbiguousCell(f"is not a date in the order {order}")
    if readings.get("mdy") == readings.get("dmy"):
        return readings["mdy"]
    raise AmbiguousCell("could be " + " or ".join(f"{day} ({order})" for order, day in readings.items()))


def _date(year: str, month: str | int, day: str) -> date | None:
    # Two-digit years follow POSIX: 69 is 1969 and 68 is 2068.
    century = 0
    if len(year) != 4:
        century = 1900 if int(year) >= 69 else 2000
    try:
        return date(century + int(year), int(month), int(day))
    except ValueError:
        return None
