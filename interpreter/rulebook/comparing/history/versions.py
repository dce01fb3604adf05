"""This module lists the amendments and the corrections of a chapter, a template or a calendar."""

from collections.abc import Iterator
from datetime import date

from rulebook.comparing.changes.filings import (
    amendments_in,
    book_name,
    chapter_heading,
    entry_filing,
    filing_of,
    version_filing,
)
from rulebook.comparing.changes.provisions import BookContents, book_contents
from rulebook.comparing.changes.sections import pairs
from rulebook.comparing.changes.statements import StatementChanges
from rulebook.comparing.history.corrections import corrections
from rulebook.comparing.shapes import (
    ChapterHeading,
    History,
    StatementChange,
    Status,
    Touch,
    VersionFiling,
    VersionHistory,
)
from rulebook.errors import RulebookError, quote, suggest
from rulebook.loading.finding.books import with_proposed
from rulebook.loading.parsing.documents import Document
from rulebook.loading.parsing.entries import Entry
from rulebook.probing.snapshots import Snapshot
from rulebook.query.book import Book, engine_of
from rulebook.query.opening import open_sources
from rulebook.wording.numbering import in_order

_AMENDABLE = ("rule", "answer", "product")
_KINDS = ("chapter", "template", "calendar")


def history(book: Book, name: str, rules: str | None = None) -> History:
    """Return the history, oldest first.

    `rules` says where the book was read from, if git is to be asked for its corrections.
    """
    parts, today = book_contents(book), engine_of(book).day(None)
    document = _named(parts, str(name))
    files = [
        each for each in parts.build.documents if each is document or each.name == f"{document.kind} {document.name}"
    ]
    heading = ChapterHeading(
        chapter=None, exchange=None, title=document.root["title"].text, file=document.file, fingerprint=book.fingerprint
    )
    if document.kind == "chapter":
        heading = chapter_heading(parts.build.chapters[document.name], book.fingerprint)
        versions = _of_chapter(book, document.name, today)
        calendars = _calendars(book, document.name)
        files = [*parts.build.chapters[document.name].files, *(parts.build.calendars[each] for each in calendars)]
    elif document.kind == "template":
        versions = list(_of_template(parts, files, today))
    else:
        versions = list(_of_calendar(book, files, today))
    return {
        **heading,
        "kind": document.kind,
        "name": document.name,
        "book": book_name(document.file, parts.own_book),
        "versions": versions,
        "corrections": corrections(rules, engine_of(book).sources, [each.file for each in files]) if rules else None,
    }


def _named(parts: BookContents, name: str) -> Document:
    known = {f"{each.kind} {each.name}": each for each in parts.build.documents if each.kind in _KINDS}
    found = [key for key, each in known.items() if name in (key, each.name)]
    found = found or [key for key, each in known.items() if name.strip().upper() in (key.upper(), each.name.upper())]
    if len(found) > 1:
        raise RulebookError("bad_input", f"{quote(name)} names several things. Write {' or '.join(map(quote, found))}.")
    if not found:
        advice = suggest(name, [each.name for each in known.values()]) or " 'rulebook chapters' lists the chapters."
        raise RulebookError("bad_input", f"There is no chapter, template or calendar {quote(name)}.{advice}")
    return known[found[0]]


def _status(effective: str, today: date, proposed: bool = False) -> Status:
    if proposed:
        return "proposed"
    return "not yet in force" if effective > today.isoformat() else "in force"


def _of_chapter(book: Book, number: str, today: date) -> list[VersionHistory]:
    versions = [each for each in _versions(book_contents(book), number, today) if each["status"] != "proposed"]
    for each in [each for each in versions if each["status"] == "in force"][:-1]:
        each["status"] = "superseded"
    if book_contents(book).build.chapters[number].proposals:
        proposed = book_contents(open_sources(with_proposed(engine_of(book).sources)))
        versions += [each for each in _versions(proposed, number, today) if each["status"] == "proposed"]
    return sorted(versions, key=lambda each: each["effective"] or "")


def _versions(parts: BookContents, number: str, today: date) -> Iterator[VersionHistory]:
    """Yield each version of a chapter with its changes. The first version adds everything."""
    chapter = parts.build.chapters[number]
    for place, version in enumerate(chapter.versions):
        before, after = parts.provisions(number, place - 1 if place else None), parts.provisions(number, place)
        changes = [pair.touch() for pair in pairs(before, after) if pair.latest.kind in _AMENDABLE]
        filings = [filing_of(version.entry, parts.own_book)] if place == 0 else []
        filings += [filing_of(each.entry, parts.own_book, each.template) for each in version.amendments]
        yield {
            **version_filing(chapter, version),
            "status": _status(version.effective.isoformat(), today, any(each["proposed"] for each in filings)),
            "filings": filings,
            "chapters": [number],
            "rules": in_order(rule for each in changes for rule in each["rules"]),
            "changes": changes,
            "statements": _statements(parts, number, place),
        }


def _statements(parts: BookContents, number: str, place: int) -> list[StatementChange]:
    if not place:
        return []
    changes = StatementChanges(parts.paragraphs(number, place - 1), parts.paragraphs(number, place))
    return list(changes.by_number.values())


def _touch(kind: str, name: str, change: str) -> Touch:
    return Touch(rules=[], kind=kind, name=name, change=change, affects="value")


def _undated(source: str, chapters: list[str], changes: list[Touch]) -> VersionHistory:
    """Return what a template or a calendar holds for every date."""
    filed = VersionFiling(effective=None, source=source, confirmed_through=None, summary=None, notes=[])
    return {
        **filed,
        "status": "in force",
        "filings": [],
        "chapters": chapters,
        "rules": [],
        "changes": changes,
        "statements": [],
    }


def _of_template(parts: BookContents, files: list[Document], today: date) -> Iterator[VersionHistory]:
    template, chapters = next(each for each in files if each.kind == "template"), parts.build.chapters
    held = {(kind, name) for kind in ("rule", "answer") for name, _ in template.root[f"{kind}s"].items()}
    users = [number for number, each in chapters.items() if any(layer is template for layer in each.layers)]
    yield _undated("As first written", users, [_touch(*key, "added") for key in sorted(held)])
    for entry in sorted((e for each in files for e in each.root["amendments"]), key=lambda e: e["effective"].text):
        written = [(kind, name) for kind in ("rule", "answer") for name, _ in entry[f"{kind}s"].items()]
        changes = [
            _touch(kind, name, "changed" if (kind, name.partition(".")[0]) in held else "added")
            for kind, name in written
        ]
        changes += [
            _touch(kind, name, "removed") for kind in ("rule", "answer") for name in entry["remove"][f"{kind}s"].texts
        ]
        changes += [
            _touch("statement", key, "changed") | {"affects": "wording"} for key, _ in entry["paragraphs"].items()
        ]
        held.update(written)
        yield {
            **entry_filing(entry),
            "status": _status(entry["effective"].text, today, entry["proposed"].is_true),
            "filings": [filing_of(entry, parts.own_book, template.name)],
            "chapters": [n for n in users if any(each.entry.raw is entry.raw for each in amendments_in(chapters[n]))],
            "rules": [],
            "changes": changes,
            "statements": [],
        }


def _calendars(book: Book, number: str) -> list[str]:
    """Return the calendars that any version of a chapter names, with those that they include."""
    chapter = book_contents(book).build.chapters[number]
    snapshots = [Snapshot(book, version.effective) for version in chapter.versions]
    sources = (
        source
        for each in snapshots
        for name in each.rule_names(number)
        for source in each.named_in(("rule", number, name))
    )
    named = {
        *(source[1] for source in sources if source[0] == "calendar"),
        *(e.text for k, e in chapter.instrument.items() if k == "sessions"),
    }
    return sorted(
        each.removeprefix("calendar/")
        for each in book_contents(book).with_dependencies({f"calendar/{n}" for n in named})
    )


def _of_calendar(book: Book, files: list[Document], today: date) -> Iterator[VersionHistory]:
    """Yield a calendar's yearly holidays, and then each single day and each change of hours."""
    calendar = next(each for each in files if each.kind == "calendar")
    users = [number for number in book_contents(book).build.chapters if calendar.name in _calendars(book, number)]
    holidays = [_touch("holiday", each["name"].text, "added") for file in files for each in file.root["holidays"]]
    holidays += [_touch("calendar", name, "included") for name in calendar.root["includes"].texts]
    first = _undated(calendar.root["source"].text, users, holidays)
    yield {**first, "confirmed_through": calendar.root["confirmed"]["through"].text or None}
    dated: list[tuple[str, str, Touch]] = []
    for file in files:
        for state, change in (("closed", "closed"), ("open", "opened")):
            dated += [(day, reason.text, _touch("day", day, change)) for day, reason in file.root[state].items()]
        for each in file.root["session_changes"]:
            dated.append((each["effective"].text, each["source"].text, _touch("hours", _sessions(each), "new hours")))
    for day, source, touch in sorted(dated, key=lambda each: each[0]):
        yield {**_undated(source, users, [touch]), "effective": day, "status": _status(day, today)}


def _sessions(hours: Entry) -> str:
    opens = [hours["opens"], *(each["to"] for each in hours["breaks"])]
    closes = [*(each["from"] for each in hours["breaks"]), hours["closes"]]
    return " and ".join(f"{start.text} to {end.text}" for start, end in zip(opens, closes, strict=True))
