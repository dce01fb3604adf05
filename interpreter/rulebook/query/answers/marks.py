"""This module turns the marks that an evaluation collected into an answer's rules, versions and notes."""

import re
from datetime import date, timedelta
from typing import NamedTuple

from rulebook.language.syntax.tree import Cite
from rulebook.loading.finding.books import book_of
from rulebook.query.compiled.chapters import FROM_BOOK, Chapter, Version
from rulebook.query.compiled.library import Library

PROJECTED_HOLIDAY = "projected_holiday"
# This marks an answer whose timestamp was read as a date. The mark's name is the days from there to the moment's trade
# date.
MIDNIGHT = "midnight_as_date"
CARRIED_BACK = "text_carried_back"
# Any chapter's answers may carry these notes, and examples know them by their codes.
GENERAL_CODES = (
    "not_listed",
    "never_listed",
    "delisted",
    "other_kind",
    "may_have_changed",
    "proposed",
    "file_notice",
    CARRIED_BACK,
)


class Note(NamedTuple):
    """Examples know a note by its `name`.

    That is its code, or it says which calendar, chapter or input the note is about.
    """

    name: str
    text: str
    code: str
    kind: str


def natural_order(rule: str) -> list[tuple[int, int, str]]:
    """Return a sort key under which paragraph 9 comes before paragraph 10."""
    return [(0, int(part), "") if part.isdecimal() else (1, 0, part) for part in re.split(r"\.", rule)]


def cited_rules(library: Library, chapter: str, bits: int) -> list[str]:
    """Return the cited rules, with the chapter's own first. A rule is left out when one of its paragraphs is cited."""
    cited = {mark.name for mark in library.marks.among(bits)}
    kept = [rule for rule in cited if not any(other.startswith(f"{rule}.") for other in cited)]
    return sorted(kept, key=lambda rule: (not rule.startswith(chapter), natural_order(rule)))


def versions_used(library: Library, own: Version | None, bits: int) -> list[Version]:
    others = [
        library.chapter(mark.owner).version_on(date.fromisoformat(mark.name))
        for mark in sorted(library.marks.among(bits))
        if mark.kind == "version"
    ]
    return [*([own] if own else []), *(version for version in others if version is not own)]


def _written(chapter: Chapter, name: str) -> Note:
    return Note(name, chapter.header["notes"][name], name, chapter.header["note_kinds"][name])


def _midnight_note(as_of: date, days_later: int) -> Note:
    text = (
        f"A timestamp at exactly midnight was read as the date {as_of}. "
        f"As a moment, it belongs to the trade date {as_of + timedelta(days_later)}. Give a plain date to settle it."
    )
    return Note(MIDNIGHT, text, MIDNIGHT, "remark")


def notes_carried(library: Library, own: Version | None, bits: int, as_of: date) -> list[Note]:
    marks = sorted(library.marks.among(bits), key=lambda mark: (own is None or mark.owner != own.chapter.number, mark))
    notes = [
        _written(library.chapter(mark.owner), mark.name)
        for mark in marks
        if mark.kind == "note" and not mark.name.startswith(FROM_BOOK)
    ]
    notes += [
        Note(f"calendar {mark.owner}", library.program.calendar(mark.owner)["note"], PROJECTED_HOLIDAY, "unconfirmed")
        for mark in marks
        if mark.kind == "projection"
    ]
    notes += [_midnight_note(as_of, int(mark.name)) for mark in marks if mark.kind == MIDNIGHT]
    for version in versions_used(library, own, bits):
        number, header = version.chapter.number, version.header
        notes += [_written(version.chapter, name) for name in header["notes"]]
        if header["proposed"]:
            text = f"This is under an amendment of Chapter {number} that is only proposed."
            notes.append(Note("proposed", text, "proposed", "unconfirmed"))
        if (library.rules_as_of or as_of).isoformat() < (since := header["confirmed_from"]):
            text = (
                f"Chapter {number} is confirmed only from {since}. Its terms are carried back to this date, "
                "and an earlier amendment may be missing."
            )
            notes.append(Note(CARRIED_BACK, text, CARRIED_BACK, "unconfirmed"))
        if (confirmed := header["confirmed_through"]) and (library.rules_as_of or as_of).isoformat() > confirmed:
            text = f"Chapter {number} is confirmed only through {confirmed}. A later amendment may be missing."
            notes.append(Note(f"chapter {number} unconfirmed", text, "text_unconfirmed", "unconfirmed"))
    return list({note.text: note for note in notes}.values())


def books_cited(library: Library, own: Version, cites: int, bits: int) -> dict[str, str]:
    """Return the book of each cited rule, in a book that extends another. A rule with no number goes by its name."""
    if not (own_book := library.index["book"]):
        return {}
    owners = {mark.name: mark.owner for mark in library.marks.among(cites)}
    books = {
        number: book_of(library.chapter(owners[number]).header["file"]) or own_book
        for number in cited_rules(library, own.chapter.number, cites)
    }
    versions = {each.chapter.number: each for each in versions_used(library, own, bits)}
    for mark in (each for each in library.marks.among(bits) if each.name.startswith(FROM_BOOK)):
        name = mark.name.removeprefix(FROM_BOOK)
        rule = versions[mark.owner].rule(name)
        numbers = tuple(f"{cite.number}." for cite in rule.tree.find(Cite))
        under = [number for number in books if f"{number}.".startswith(numbers)]
        if book_of(rule.file):
            # A template only applies a rule whose number the chapter gave it, so that rule stays the chapter's.
            numbering = tuple(library.chapter(mark.owner).header["numbering"])
            is_amendment = book_of(library.chapter(mark.owner).header["file"]) != ""
            under = [number for number in under if is_amendment or not number.startswith(numbering)]
        if under or not book_of(rule.file):
            books |= dict.fromkeys(under or [name], book_of(rule.file) or own_book)
    added = (mark for mark in library.marks.among(bits) if mark.kind == "added")
    books |= {f"calendar {mark.owner}": book_of(mark.name) or own_book for mark in added}
    return books
