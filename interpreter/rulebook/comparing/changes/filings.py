"""This module gives the filings behind a chapter: its first version, and each amendment of it or of its templates."""

from collections.abc import Iterator

from rulebook.comparing.shapes import ChapterHeading, Filing, VersionFiling
from rulebook.loading.finding.books import book_of
from rulebook.loading.merging.amendments import Amendment
from rulebook.loading.merging.chapters import MergedChapter, MergedVersion
from rulebook.loading.parsing.entries import Entry


def book_name(file: str, own_book: str) -> str | None:
    """Return the name of the book that a file belongs to, or None unless one book extends another."""
    return book_of(file) or own_book or None


def filing_of(entry: Entry, own_book: str, template: str = "") -> Filing:
    return {
        "effective": entry["effective"].text,
        "source": entry["source"].text,
        "summary": entry["summary"].text,
        "began_after": entry["began_after"].text or None,
        "proposed": entry["proposed"].is_true,
        "template": template or None,
        "book": book_name(entry.file, own_book),
    }


def amendments_in(chapter: MergedChapter) -> list[Amendment]:
    """Return a chapter's amendments by date, with its proposals, whether or not the book takes those to be in force."""
    adopted = (each for version in chapter.versions for each in version.amendments if not each.is_proposed)
    return sorted([*adopted, *chapter.proposals], key=lambda each: each.effective)


def filings_until(chapter: MergedChapter, place: int, own_book: str) -> Iterator[Filing]:
    yield filing_of(chapter.root["version"], own_book)
    for version in chapter.versions[: place + 1]:
        yield from (filing_of(each.entry, own_book, each.template) for each in version.amendments)


def author_of(version: MergedVersion, entry: Entry | None, own_book: str) -> Filing:
    """Return the filing of the version's amendment that holds an entry, or else the version's own filing."""
    before = [
        each
        for each in version.amendments
        if entry and each.entry.file == entry.file and each.entry.place <= entry.place
    ]
    same = [each for each in version.amendments if each.entry.raw is version.entry.raw]
    found = max(before, key=lambda each: each.entry.place, default=next(iter(same), None))
    return filing_of(found.entry, own_book, found.template) if found else filing_of(version.entry, own_book)


def chapter_heading(chapter: MergedChapter, fingerprint: str) -> ChapterHeading:
    exchange, title, file = chapter.root["exchange"].text, chapter.root["title"].text, chapter.document.file
    return ChapterHeading(chapter=chapter.number, exchange=exchange, title=title, file=file, fingerprint=fingerprint)


def version_filing(chapter: MergedChapter, version: MergedVersion) -> VersionFiling:
    notes = [chapter.notes[name]["text"].text for name in version.entry["note"].texts]
    return {**entry_filing(version.entry), "effective": version.effective.isoformat(), "notes": notes}


def entry_filing(entry: Entry) -> VersionFiling:
    return {
        "effective": entry["effective"].text or None,
        "source": entry["source"].text,
        "confirmed_through": entry["confirmed_through"].text or None,
        "summary": entry["summary"].text or None,
        "notes": [],
    }
