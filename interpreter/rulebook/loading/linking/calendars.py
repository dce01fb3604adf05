"""This module turns calendar files into their part of the program."""

from collections.abc import Mapping, Sequence

from rulebook.errors import Problem, quote, suggest
from rulebook.language.checking import types
from rulebook.language.checking.checker import Checker
from rulebook.language.checking.module import CheckedRule, Definition, Module
from rulebook.language.runtime.values import Weekday
from rulebook.loading.linking.sessions import add_sessions
from rulebook.loading.linking.specs import value_of
from rulebook.loading.output.calendar_shapes import CalendarPart, Holiday
from rulebook.loading.parsing.documents import Document
from rulebook.loading.parsing.entries import Entry


def calendar_part(
    document: Document,
    calendars: Mapping[str, Document],
    additions: Mapping[str, Sequence[Document]],
    problems: list[Problem],
) -> CalendarPart:
    root = document.root
    part: CalendarPart = {
        "title": root["title"].text,
        "weekend": [Weekday[name] for name in root["weekend"].texts],
        "confirmed": [str(value_of(root["confirmed"][end], "date", problems)) for end in ("from", "through")],
        "note": root["confirmed"]["note"].text,
        "holidays": [],
        "dated": {},
        "added_by": {},
        "sessions": None,
        "session_changes": {},
        "early_closes": {},
    }
    family = _family(document, calendars, [], problems)
    for member in (each for own in family for each in (own, *additions.get(f"calendar {own.name}", ()))):
        for day, clock in member.root["early_closes"].items():
            value_of(clock, "time", problems)
            part["early_closes"][str(value_of(clock.key(day), "date", problems))] = clock.text
        part["holidays"] += [_holiday(member, holiday, problems) for holiday in member.root["holidays"]]
        for state in ("closed", "open"):
            for day, reason in member.root[state].items():
                key = reason.key(day)
                dated = str(value_of(key, "date", problems))
                part["dated"][dated] = state == "open"
                if member.kind == "amends":
                    part["added_by"][dated] = member.file
                if state == "open" and day in member.root["closed"]:
                    problems.append(key.problem(f"{day} is listed as both closed and open. Remove one."))
    amending = additions.get(f"calendar {document.name}", ())
    add_sessions(part, [document, *amending], problems)
    for added in amending:
        for state, other in (("closed", "open"), ("open", "closed")):
            for day, reason in added.root[state].items():
                if day in root[other]:
                    message = f"{day} is listed as {other} in {root[other][day].where}. Remove it here."
                    problems.append(reason.key_problem(message))
    return part


def _family(
    document: Document, calendars: Mapping[str, Document], trail: list[str], problems: list[Problem]
) -> list[Document]:
    """Return the calendars that one includes and then itself, so that its own dated days take precedence."""
    family: dict[str, Document] = {}
    for included in document.root["includes"]:
        if included.text not in calendars:
            advice = suggest(included.text, calendars)
            problems.append(included.problem(f"There is no calendar called {quote(included.text)}.", advice))
        elif included.text in (*trail, document.name) or len(trail) > 4:
            problems.append(included.problem("Calendars include each other in a circle, or over 5 deep. Remove this."))
        elif calendars[included.text].usable:
            members = _family(calendars[included.text], calendars, [*trail, document.name], problems)
            family |= {member.name: member for member in members}
    return [*family.values(), document]


def _holiday(document: Document, holiday: Entry, problems: list[Problem]) -> Holiday:
    checker = Checker(Module(document.name, "UTC", {}), problems)

    def checked(entry: Entry, wanted: types.Type) -> CheckedRule | None:
        result = checker.check(Definition("", {"year": types.INTEGER}, document.tree(entry), entry.file, *entry.place))
        if result and result.type != wanted:
            problems.append(entry.problem(f"This must be {wanted.described}, but it is {result.type.described}."))
        return result.rule if result else None

    return {
        "name": holiday["name"].text,
        "date": checked(holiday["date"], types.DATE),
        "when": checked(holiday["when"], types.BOOLEAN) if holiday["when"] else None,
        "added_by": document.file if document.kind == "amends" else "",
        "moves": {str(Weekday[name].value): int(days.text) for name, days in holiday["moves"].items()},
    }
