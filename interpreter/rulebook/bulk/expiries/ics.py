"""This module writes expiries as iCalendar (RFC 5545).

Import it only when it is needed, since its library is large.
"""

import re
import uuid
from collections.abc import Sequence
from datetime import UTC, datetime

from icalendar import Calendar, Component, Event, Timezone, vDDDTypes

from rulebook.bulk.expiries.search import Expiry

_UID_NAMESPACE = uuid.UUID("5b0f3c1e-7a54-4d0b-9a2e-6c8d41f7e3a9")
_SUMMARY_ENDINGS = {True: "", False: " (not listed)", None: " (if listed)"}


def as_icalendar(expiries: Sequence[Expiry], previous: bytes = b"") -> str:
    """An event that has changed since the `previous` export has a higher SEQUENCE, whatever moved it."""
    now, exported = datetime.now(UTC), _events_by_uid(previous)
    calendar = Calendar()
    calendar.add("version", "2.0")
    calendar.add("prodid", "-//exchange-rulebook//calendar//EN")
    for expiry in expiries:
        calendar.add_component(_event(expiry, now, exported))
    if not expiries:
        # A calendar must hold something, even when it has no events.
        calendar.add_component(Timezone.from_tzid("UTC"))
    return str(calendar.to_ical(sorted=False), "utf-8")


def _events_by_uid(exported: bytes) -> dict[str, Component]:
    try:
        calendars = Calendar.from_ical(exported, multiple=True)
    except ValueError:
        # The file that is being replaced need not be a calendar.
        return {}
    return {str(event.get("uid")): event for calendar in calendars for event in calendar.walk("VEVENT")}


def _event(expiry: Expiry, now: datetime, exported: dict[str, Component]) -> Event:
    answer, moment = expiry.answer, expiry.answer.value.get("time")
    moved = [f"It was scheduled for {expiry.scheduled_date}."] if expiry.scheduled_date != expiry.date else []
    description = "\n".join([expiry.name, *moved, f"Rules: {', '.join(answer.rules)}", *expiry.notes])
    # The UID comes from the contract alone, so that importing again moves an event and doesn't add a second.
    uid = str(uuid.uuid5(_UID_NAMESPACE, answer.contract))
    start = moment.astimezone(UTC) if isinstance(moment, datetime) else expiry.date
    status, sequence = "CONFIRMED" if expiry.listed else "TENTATIVE", expiry.sequence
    if (before := exported.get(uid)) is not None:
        # A property that was damaged by hand is read as some other type.
        old_sequence, old_start = before.get("sequence"), before.get("dtstart")
        least = old_sequence if isinstance(old_sequence, int) else 0
        is_same = isinstance(old_start, vDDDTypes) and old_start.dt == start and before.get("status") == status
        sequence = max(sequence, least if is_same else least + 1)
    event = Event()
    event.add("uid", uid)
    event.add("dtstamp", now)
    event.add("sequence", sequence)
    event.add("dtstart", start)
    event.add("summary", _writable(f"{answer.contract} expires{_SUMMARY_ENDINGS[expiry.listed]}"))
    event.add("description", _writable(description))
    event.add("status", status)
    event.add("transp", "TRANSPARENT")
    return event


def _writable(text: str) -> str:
    """The library lets control characters through, and takes a backslash before a capital N for a line break."""
    return re.sub(r"[\x00-\x09\x0b\x0c\x0e-\x1f\x7f]", " ", text).replace("\\N", "\\\N{WORD JOINER}N")
