"""This module opens a book, and gives tools the build behind it."""

import os
from functools import lru_cache
from typing import TYPE_CHECKING

from rulebook import resources
from rulebook.errors import RulebookError, quote
from rulebook.loading.finding.books import with_proposed
from rulebook.loading.finding.locating import read_book
from rulebook.loading.finding.sources import Sources
from rulebook.loading.loader import lazy_build, load_program
from rulebook.query.book import Book, engine_of
from rulebook.query.engine import Engine

if TYPE_CHECKING:
    from rulebook.loading.linking.build import Build


def rules_folder(rules: str | os.PathLike[str] | None) -> str:
    """Return the folder that a caller named, or the bundled one."""
    if rules is not None and not isinstance(rules, str | os.PathLike):
        raise RulebookError("bad_rulebook", f"{quote(rules)} is not the path of a rules folder.")
    return resources.RULES if rules is None else os.fspath(rules)


def load(rules: str | os.PathLike[str] | None = None, *, proposed: bool = False) -> Book:
    """Load and check the bundled rules, or those in a folder or at "git:REVISION". A fault raises `bad_rulebook`.

    With `proposed`, amendments that are only proposed are in force too.
    """
    folder = rules_folder(rules)
    sources = read_book(folder)
    return open_sources(with_proposed(sources) if proposed else sources, folder)


def open_sources(sources: Sources, folder: str = "", keep: bool = True) -> Book:
    """Open a book from files in memory. `folder` is where messages say they are; `keep` caches the work on disk."""
    return Book(Engine(load_program(sources, folder, keep), sources))


@lru_cache(maxsize=2)
def build_of(book: Book) -> "Build":
    """Return a book's build. The book has loaded without problems, so each rule is checked only when it is read."""
    engine = engine_of(book)
    return lazy_build(engine.sources, engine.library.program)
