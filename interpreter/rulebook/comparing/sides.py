"""This module opens a side of a comparison: a date, a folder or a git revision.

A name that could be two of those is refused.
"""

import os
from contextlib import suppress
from datetime import date
from functools import cache, partial
from typing import NamedTuple

from rulebook import resources
from rulebook.comparing.shapes import SideName
from rulebook.errors import RulebookError, quote
from rulebook.language.runtime.literals import read_date
from rulebook.loading.finding.books import with_proposed
from rulebook.loading.finding.locating import is_revision
from rulebook.loading.finding.revisions import find_commit, in_repository, read_revision, why_no_commit
from rulebook.query.book import Book, engine_of
from rulebook.query.engine import trade_date
from rulebook.query.opening import load, open_sources

_PREFIXES = {"date": "date:", "folder": "folder:", "revision": "git:"}

# This is a side as a caller names it.
SideArgument = str | os.PathLike[str] | date | Book


class Side(NamedTuple):
    kind: str
    name: str
    book: Book
    day: date | None = None
    commit: str | None = None
    # This is the folder that a date or a revision is of, if the user named one.
    rules: str | None = None
    proposed: bool = False

    @property
    def written(self) -> str:
        """Return the side as a command would name it again.

        A revision is named by its commit, since a branch moves on.
        """
        if self.kind == "folder":
            return self.name if os.sep in self.name else os.path.join(os.curdir, self.name)
        if not self.commit:
            return self.name
        _, colon, folder = self.name.partition(":")
        return f"{_PREFIXES['revision']}{self.commit}{colon}{folder}"

    def to_dict(self, versions: dict[str, str]) -> SideName:
        return {
            "kind": self.kind,
            "name": self.name,
            "commit": self.commit,
            "fingerprint": self.book.fingerprint,
            "proposed": self.proposed,
            "versions": versions,
        }


def dated(book: Book, day: date) -> Side:
    return Side("date", day.isoformat(), book, day)


class _Home(NamedTuple):
    """Revisions are looked up in `folder`. With `search`, the rules may be anywhere in its repository."""

    folder: str
    search: bool


def open_sides(start: SideArgument, end: SideArgument, rules: str | None, proposed: bool = False) -> tuple[Side, Side]:
    """With `proposed`, the second side takes its proposed amendments to be in force."""
    named = [each if isinstance(each, Book) else _as_text(each) for each in (start, end)]
    home = _home(rules, [each.removeprefix(_PREFIXES["folder"]) for each in named if isinstance(each, str)])
    book = cache(partial(load, rules))

    def opened(side: str | Book) -> Side:
        if isinstance(side, Book):
            return Side("book", side.fingerprint, side)
        kind, name = _kind(side, home)
        return dated(book(), trade_date(name)) if kind == "date" else _open(kind, name, home)

    old, new = (opened(each)._replace(rules=rules) for each in named)
    if proposed:
        new = new._replace(book=open_sources(with_proposed(engine_of(new.book).sources)), proposed=True)
    return old, new


def _as_text(side: object) -> str:
    if isinstance(side, date):
        return _PREFIXES["date"] + trade_date(side).isoformat()
    if isinstance(side, os.PathLike):
        return _PREFIXES["folder"] + os.fsdecode(side)
    if not isinstance(side, str):
        raise RulebookError("bad_input", f"{quote(side)} is not a date, a folder of rules, a git revision or a book.")
    return side


def _home(rules: str | None, texts: list[str]) -> _Home:
    if rules is not None and not is_revision(rules):
        return _Home(rules, False)
    for text in texts:
        if os.path.isdir(text) and in_repository(text):
            return _Home(text, False)
    return _Home(".", True) if resources.INSTALLED or in_repository(".") else _Home(resources.RULES, False)


def _kind(text: str, home: _Home) -> tuple[str, str]:
    for kind, prefix in _PREFIXES.items():
        if text.startswith(prefix):
            return kind, text.removeprefix(prefix)
    kinds = []
    with suppress(ValueError):
        read_date(text)
        kinds.append("date")
    if os.path.isdir(text):
        kinds.append("folder")
    if find_commit(home.folder, text):
        kinds.append("revision")
    if len(kinds) > 1:
        forms = " or ".join(quote(_PREFIXES[kind] + text) for kind in kinds)
        raise RulebookError("bad_input", f"{quote(text)} is both a {' and a '.join(kinds)}. Write {forms}.")
    if not kinds:
        message = f"{quote(text)} is not a date such as 2024-03-20, a folder of rules, or a git revision."
        raise RulebookError("bad_input", f"{message} {why_no_commit(home.folder, text)}")
    return kinds[0], text


def _open(kind: str, name: str, home: _Home) -> Side:
    if kind == "folder":
        return Side(kind, name, load(name))
    revision, _, folder = name.partition(":")
    if folder and os.path.isdir(folder):
        home = _Home(folder, False)
    wanted = revision if folder else name
    if not (commit := find_commit(home.folder, wanted)):
        raise RulebookError("bad_input", why_no_commit(home.folder, wanted))
    prefix, sources = read_revision(home.folder, commit, home.search)
    return Side(kind, name, open_sources(sources, f"{name}:{prefix or '.'}"), commit=commit)
