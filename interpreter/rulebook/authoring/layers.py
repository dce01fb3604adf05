"""This module tells a book's own files from those of the book that it extends, and whether it has proposals."""

from rulebook.errors import RulebookError
from rulebook.loading.finding.books import book_of
from rulebook.loading.finding.locating import is_revision, read_book
from rulebook.loading.finding.sources import Sources, read_folder
from rulebook.loading.linking.build import Build


def base_of(sources: Sources) -> dict[str, bytes]:
    """Return the files of the book that these files extend. There are none if they extend no book."""
    return {file: content for file, content in sources.items() if book_of(file)}


def own_files(rules: str) -> dict[str, bytes]:
    """Return the files of a folder or a git revision, without the book that they extend."""
    try:
        sources = read_book(rules)
    except RulebookError:
        if is_revision(rules):
            raise
        # They can be tidied even while the other book can't be found.
        return read_folder(rules)
    return {file: content for file, content in sources.items() if not book_of(file)}


def base_name(build: Build) -> str:
    """Return what the folder's own files say that it extends, or an empty text."""
    named = (each.root["extends"] for each in build.documents if not book_of(each.file))
    return next((each.text for each in named if each and isinstance(each.value, str)), "")


def has_proposals(build: Build) -> bool:
    return any(chapter.proposals for chapter in build.chapters.values())
