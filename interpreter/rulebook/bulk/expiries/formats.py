"""Expiries as CSV and as iCalendar (RFC 5545)."""

import re
import uuid
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime

from rulebook.bulk.expiries.search import Expiry
from rulebook.language.runtime.values import show
from rulebook.tables.safe_cells import line_text

LISTED_WORDS = {True: "yes", False: "no", None: "unknown"}

_LINE_OCTETS = 75
_EVENTS = uuid.UUID("5b0f3c1e-7a54-4d0b-9a2e-6c8d41f7e3a9")
_DOUBTS = {True: "", False: " (not listed)", None: " (if listed)"}
# A calendar must hold something, even when it has no events.
_UTC_ZONE = (
    "BEGIN:VTIMEZONE TZID:UTC BEGIN:STANDARD DTSTART:19700101T000000 TZOFFSETFROM:+0000 TZOFFSETTO:+0000 "
    "END:STANDARD END:VTIMEZONE"
)


def as_csv(expiries: Sequence[Expiry]) -> str:
    rows = [["date", "time", "contract", "name", "scheduled_date", "listed", "rules", "notes"]]
    for each in expiries:
        answer = each.answer
        rows.append(
            [
                show(each.date),
                show(answer.value.get("time") or ""),
                answer.contract,
                each.name,
                show(each.scheduled_date),
                LISTED_WORDS[each.listed],
                "; ".join(answer.rules),
                " | ".join(each.notes),
            ]
        )
    return "".join(f"{line_text(row, ',')}\n" for row in rows)


def as_icalendar(expiries: Sequence[Expiry], previous: bytes = b"") -> str:
    """An event that has changed since the `previous` export has a higher SEQUENCE, whatever moved it."""
    now, before = datetime.now(UTC), _exported(previous.decode(errors="replace"))
    events = [line for expiry in expiries for line in _event(expiry, now, before)] or _UTC_ZONE.split()
    lines = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//exchange-rulebook//calendar//EN", *events, "END:VCALENDAR"]
    return "".join(map(_folded, lines))


def _exported(text: str) -> dict[str, list[str]]:
    """Each event's lines, by its UID's."""
    events = (each.splitlines() for each in re.sub(r"\r?\n[ \t]", "", text).split("BEGIN:VEVENT"))
    return {line: lines for lines in events for line in lines if line.startswith("UID:")}


def _event(expiry: Expiry, now: datetime, before: dict[str, list[str]]) -> Iterator[str]:
    answer, moment = expiry.answer, expiry.answer.value.get("time")
    moved = [f"It was scheduled for {expiry.scheduled_date}."] if expiry.scheduled_date != expiry.date else []
    description = "\n".join([expiry.name, *moved, f"Rules: {', '.join(answer.rules)}", *expiry.notes])
    # From the contract alone, so that importing again moves an event and doesn't add a second.
    uid = f"UID:{uuid.uuid5(_EVENTS, answer.contract)}"
    start = f"DTSTART:{_utc(moment)}" if isinstance(moment, datetime) else f"DTSTART;VALUE=DATE:{expiry.date:%Y%m%d}"
    status, sequence = f"STATUS:{'CONFIRMED' if expiry.listed else 'TENTATIVE'}", expiry.sequence
    if lines := before.get(uid):
        was = max(
            (int(found[1]) for line in lines if (found := re.fullmatch("SEQUENCE:([0-9]{1,9})", line))), default=0
        )
        sequence = max(sequence, was + (start not in lines or status not in lines))
    yield from ("BEGIN:VEVENT", uid, f"DTSTAMP:{_utc(now)}", f"SEQUENCE:{sequence}", start)
    yield f"SUMMARY:{_escaped(f'{answer.contract} expires{_DOUBTS[expiry.listed]}')}"
    yield f"DESCRIPTION:{_escaped(description)}"
    yield status
    yield "TRANSP:TRANSPARENT"
    yield "END:VEVENT"


def _utc(moment: datetime) -> str:
    return f"{moment.astimezone(UTC):%Y%m%dT%H%M%SZ}"


def _escaped(text: str) -> str:
    text = re.sub(r"\r\n?|\n", r"\\n", re.sub(r"[\\;,]", r"\\\g<0>", text))
    return re.sub(r"[\x00-\x1f\x7f]", " ", text)


def _folded(line: str) -> str:
    """The limit counts octets, and a character is never cut in two."""
    parts, room = [], _LINE_OCTETS
    while line:
        parts.append(line[:room].encode()[:room].decode(errors="ignore"))
        line, room = line[len(parts[-1]) :], _LINE_OCTETS - 1
    return "\r\n ".join(parts) + "\r\n"
