"""Opens a book."""

import os

from rulebook import resources
from rulebook.errors import RulebookError, quote
from rulebook.loading.loader import load_program
from rulebook.loading.sources import Sources, read_folder
from rulebook.query.book import Book
from rulebook.query.engine import Engine


def rules_folder(rules: str | os.PathLike[str] | None) -> str:
    """The folder that a caller named, or the bundled one."""
    if rules is not None and not isinstance(rules, str | os.PathLike):
        raise RulebookError("bad_rulebook", f"{quote(rules)} is not the path of a rules folder.")
    return resources.RULES if rules is None else os.fspath(rules)


def load(rules: str | os.PathLike[str] | None = None) -> Book:
    """Load and check the bundled rules, or those in a folder. A fault in them raises `bad_rulebook`."""
    folder = rules_folder(rules)
    return open_sources(read_folder(folder), folder)


def open_sources(sources: Sources, folder: str = "", keep: bool = True) -> Book:
    """A book from files in memory. `folder` is where messages say they are; `keep` caches the work on disk."""
    return Book(Engine(load_program(sources, folder, keep), sources))
