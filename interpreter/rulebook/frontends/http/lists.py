"""This module serves the instrument list and the expiry calendar, as JSON and as files that programs subscribe to.

Each reply is made whole before any of it is sent, so that the time limit gives an error and never a cut-off file.
"""

import re
from datetime import date, timedelta
from io import BytesIO

from starlette.responses import Response

from rulebook.bulk.expiries.formats import as_csv
from rulebook.bulk.expiries.search import Expiries, input_names, watched_calendar
from rulebook.bulk.master.formats import write_table
from rulebook.bulk.master.listing import Instrument, watched_instruments
from rulebook.errors import Json, RulebookError, quote
from rulebook.frontends.http.calls import Call
from rulebook.frontends.http.replies import file_reply, json_reply
from rulebook.query.book import Book, engine_of
from rulebook.query.engine import trade_date

# A subscription's address never changes, so by default its range moves with the trade date.
DAYS_BACK, DAYS_AHEAD = 31, 366
_CALENDAR_OPTIONS = ("from", "to", "days_back", "days_ahead", "as_of", "unlisted")


def instruments(call: Call) -> Response:
    return json_reply({"instruments": [each.to_dict() for each in _instruments(call)]})


def instruments_as_csv(call: Call) -> Response:
    out = BytesIO()
    write_table(_instruments(call), "csv", out)
    return _csv_reply(out.getvalue().decode(), "instruments.csv")


def calendar(call: Call) -> Response:
    found, notices = _expiries(call)
    return json_reply({"expiries": [each.to_dict() for each in found], "notes": notices})


def calendar_as_csv(call: Call) -> Response:
    return _csv_reply(as_csv(_expiries(call).found), "calendar.csv")


def calendar_as_icalendar(call: Call) -> Response:
    from rulebook.bulk.expiries.ics import as_icalendar

    return file_reply(as_icalendar(_expiries(call).found), "text/calendar", "calendar.ics")


def calendar_inputs(book: Book) -> list[str]:
    """Return the inputs that a query may give. A route's own parameter wins over an input of the same name."""
    return [name for name in input_names(engine_of(book).library) if name not in ("products", *_CALENDAR_OPTIONS)]


def _csv_reply(text: str, name: str) -> Response:
    """Without a byte-order mark, Excel reads UTF-8 in the machine's own code page."""
    return file_reply(f"\ufeff{text}", "text/csv", name)


def _instruments(call: Call) -> list[Instrument]:
    given = call.take(optional=["products", "as_of", "style"])
    return watched_instruments(call.book, _products(given), given.get("as_of"), given.get("style"), call.watch.check)


def _expiries(call: Call) -> Expiries:
    names = calendar_inputs(call.book)
    given = call.take("products", optional=[*_CALENDAR_OPTIONS, *names])
    if not (products := _products(given)):
        raise RulebookError("bad_input", "'products' needs a product or a chapter, or several with commas.")
    unlisted = given.get("unlisted", "false")
    if unlisted not in ("true", "false"):
        raise RulebookError("bad_input", f"'unlisted' is true or false, not {quote(unlisted)}.")
    first, last = _range(call.book, given)
    inputs = {name: given[name] for name in names if name in given}
    return watched_calendar(
        call.book, products, first, last, given.get("as_of"), inputs, unlisted == "true", call.watch.check
    )


def _products(given: Json) -> list[str]:
    return list(dict.fromkeys(filter(None, map(str.strip, given.get("products", "").split(",")))))


def _range(book: Book, given: Json) -> tuple[date, date]:
    """An end that has no date is counted from `as_of`, or from today."""
    for end, count in (("from", "days_back"), ("to", "days_ahead")):
        if end in given and count in given:
            raise RulebookError("bad_input", f"Give '{end}' or '{count}', and not both.")
    if "from" in given and "to" in given:
        return trade_date(given["from"]), trade_date(given["to"])
    today = engine_of(book).day(given.get("as_of"))
    try:
        first = trade_date(given["from"]) if "from" in given else today - _days(given, "days_back", DAYS_BACK)
        last = trade_date(given["to"]) if "to" in given else today + _days(given, "days_ahead", DAYS_AHEAD)
    except OverflowError:
        raise RulebookError("bad_input", f"Counted from {today}, the range runs outside the years 1 to 9999.") from None
    return first, last


def _days(given: Json, name: str, default: int) -> timedelta:
    text = given.get(name, str(default))
    if not re.fullmatch("[0-9]{1,5}", text):
        raise RulebookError("bad_input", f"'{name}' is a whole number of days from 0 to 99999, not {quote(text)}.")
    return timedelta(int(text))
