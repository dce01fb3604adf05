"""This module reads times that are written as a count of seconds, or of parts of a second, since 1970."""

import re
from datetime import UTC, datetime
from decimal import Decimal

from rulebook.errors import RulebookError, quote

# From 1980 to 2099, the counts in each unit lie apart from those in every other, and from serial numbers and dates of
# 8, 12 or 14 digits. So the size of a count tells its unit.
_SECONDS = range(315_532_800, 4_102_444_800)
# A second has this many decimal places in seconds, milliseconds, microseconds and nanoseconds.
_PLACES = (0, 3, 6, 9)
_COUNT = r"(?a)([1-9]\d{8,18})(?:[.,](\d+))?"
# A date with its hour, or with its time to hundredths of a second, is as long as an epoch time.
_DATE_AND_HOUR = r"(19[7-9]\d|20\d\d)(\d\d)(\d\d)(\d\d)(?:[0-5]\d[0-5]\d\d\d)?"


def epoch_timestamp(text: str) -> str | None:
    """Return the moment as ISO text in UTC, or None if `text` is not an epoch time."""
    if not (count := re.fullmatch(_COUNT, text)):
        return None
    whole, decimals = count.groups("")
    for places in _PLACES:
        point = len(whole) - places
        if point > 0 and int(whole[:point]) in _SECONDS:
            clock = datetime.fromtimestamp(int(whole[:point]), UTC).strftime("%Y-%m-%dT%H:%M:%S")
            fraction = (whole[point:] + decimals)[:9].rstrip("0")
            timestamp = f"{clock}.{fraction}+00:00" if fraction else f"{clock}+00:00"
            _refuse_second_reading(whole, timestamp)
            return timestamp
    return None


def from_epoch(cell: object) -> object:
    """Return a frame's cell as a timestamp if it is an epoch time, and otherwise as it is."""
    if isinstance(cell, float):
        return epoch_timestamp(format(Decimal(float.__repr__(cell)), "f")) or cell
    if isinstance(cell, int) and cell.bit_length() > 64:
        return cell
    if isinstance(cell, str | Decimal) or hasattr(cell, "__index__"):
        return epoch_timestamp(str(cell).strip()) or cell
    return cell


def _refuse_second_reading(digits: str, timestamp: str) -> None:
    if not (fields := re.fullmatch(_DATE_AND_HOUR, digits)):
        return
    year, month, day, hour = map(int, fields.groups())
    try:
        other = datetime(year, month, day, hour)
    except ValueError:
        return
    message = f"{quote(digits)} could be the epoch time {timestamp}, or a time on {other.date()}."
    raise RulebookError("bad_input", f"{message} Write it as a timestamp, such as 2024-03-20T09:30-05:00.")
