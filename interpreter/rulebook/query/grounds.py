"""What an answer rests on, from the marks that its evaluation collected: rules, versions and notes."""

import re
from datetime import date
from typing import NamedTuple

from rulebook.query.chapters import Version
from rulebook.query.library import Library


class Note(NamedTuple):
    """`name` is the note's name in its chapter, or a description for one that comes from a version or a calendar."""

    name: str
    text: str


def natural_order(rule: str) -> list[tuple[int, int, str]]:
    """A sort key under which paragraph 9 comes before paragraph 10."""
    return [(0, int(part), "") if part.isdecimal() else (1, 0, part) for part in re.split(r"\.", rule)]


def cited_rules(library: Library, chapter: str, bits: int) -> list[str]:
    """The chapter's own numbered rules first. A rule is left out when one of its paragraphs is cited."""
    cited = {mark.name for mark in library.marks.among(bits)}
    kept = [rule for rule in cited if not any(other.startswith(f"{rule}.") for other in cited)]
    return sorted(kept, key=lambda rule: (not rule.startswith(chapter), natural_order(rule)))


def versions_used(library: Library, own: Version, bits: int) -> list[Version]:
    others = [
        library.chapter(mark.owner).version_on(date.fromisoformat(mark.name))
        for mark in sorted(library.marks.among(bits))
        if mark.kind == "version"
    ]
    return [own, *(version for version in others if version is not own)]


def notes_carried(library: Library, own: Version, bits: int, as_of: date) -> list[Note]:
    marks = sorted(library.marks.among(bits), key=lambda mark: (mark.owner != own.chapter.number, mark))
    notes = [
        Note(mark.name, library.chapter(mark.owner).header["notes"][mark.name]) for mark in marks if mark.kind == "note"
    ]
    notes += [
        Note(f"calendar {mark.owner}", library.program.calendar(mark.owner)["note"])
        for mark in marks
        if mark.kind == "projection"
    ]
    for version in versions_used(library, own, bits):
        number, header = version.chapter.number, version.header
        notes += [Note(name, version.chapter.header["notes"][name]) for name in header["notes"]]
        if (confirmed := header["confirmed_through"]) and (library.rules_as_of or as_of).isoformat() > confirmed:
            text = f"Chapter {number} is confirmed only through {confirmed}. A later amendment may be missing."
            notes.append(Note(f"chapter {number} unconfirmed", text))
    return list({note.text: note for note in notes}.values())
