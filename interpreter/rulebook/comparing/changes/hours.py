"""This module gives a calendar's hours as they stood on a day, since a change of hours is an amendment too."""

import json
from datetime import date

from rulebook.comparing.changes.provisions import Provision, Provisions
from rulebook.loading.output.program import Program
from rulebook.query.book import Book, engine_of
from rulebook.query.engine import Engine


def without_later_hours(book: Book, day: date) -> Book:
    """Return a book without the changes of hours after a day. If there are none, return the same book."""
    engine = engine_of(book)
    program, earlier = engine.library.program, {}
    for part in (each for each in program.parts if each.startswith("calendar/")):
        calendar = program.calendar(part.removeprefix("calendar/"))
        kept = {start: each for start, each in calendar["session_changes"].items() if start <= day.isoformat()}
        if kept != calendar["session_changes"]:
            earlier[part] = json.dumps({**calendar, "session_changes": kept}).encode()
    if not earlier:
        return book
    library = engine.library
    return Book(Engine(Program({**program.parts, **earlier}), engine.sources, library.rules_as_of, library.opens_paths))


def provisions_on(owners: dict[str, Provisions], day: date) -> dict[str, Provisions]:
    """Return the provisions of each owner, without the changes of hours that come after the day."""

    def is_later(provision: Provision) -> bool:
        return provision.kind == "calendar" and provision.entry["effective"].text > day.isoformat()

    return {owner: {key: each for key, each in own.items() if not is_later(each)} for owner, own in owners.items()}
