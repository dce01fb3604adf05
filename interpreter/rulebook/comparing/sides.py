"""What a side of a comparison is: a date, a folder or a git revision. One that could be two is refused."""

import os
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from rulebook import resources
from rulebook.comparing.report import SideName
from rulebook.errors import RulebookError, quote
from rulebook.language.runtime.literals import read_date
from rulebook.loading.revisions import find_commit, in_repository, read_revision
from rulebook.query.book import Book
from rulebook.query.engine import trade_date
from rulebook.query.opening import load, open_sources

_PREFIXES = {"date": "date:", "folder": "folder:", "revision": "git:"}


class Side(NamedTuple):
    kind: str
    name: str
    book: Book
    day: date | None = None
    commit: str | None = None

    def to_dict(self) -> SideName:
        return {"kind": self.kind, "name": self.name, "commit": self.commit, "fingerprint": self.book.fingerprint}


def dated(book: Book, day: date) -> Side:
    return Side("date", day.isoformat(), book, day)


class _Home(NamedTuple):
    """Where revisions are looked up, and whether the rules are somewhere in that repository or in that very folder."""

    folder: str
    search: bool


def open_sides(start: str, end: str, rules: str | None) -> tuple[Side, Side]:
    home = _home(rules, [text.removeprefix(_PREFIXES["folder"]) for text in (start, end)])
    kinds = [_kind(text, home) for text in (start, end)]
    book = load(rules) if any(kind == "date" for kind, _ in kinds) else None
    old, new = (
        dated(book, trade_date(name)) if book and kind == "date" else _open(kind, name, home) for kind, name in kinds
    )
    return old, new


def _home(rules: str | None, texts: list[str]) -> _Home:
    if rules is not None:
        return _Home(rules, False)
    for text in texts:
        if os.path.isdir(text) and in_repository(text):
            return _Home(text, False)
    return _Home(".", True) if resources.INSTALLED or in_repository(".") else _Home(resources.RULES, False)


def _kind(text: str, home: _Home) -> tuple[str, str]:
    for kind, prefix in _PREFIXES.items():
        if text.startswith(prefix):
            return kind, text.removeprefix(prefix)
    kinds = ["folder"] * os.path.isdir(text) + ["revision"] * bool(find_commit(home.folder, text))
    with suppress(ValueError):
        read_date(text)
        kinds.insert(0, "date")
    if len(kinds) > 1:
        forms = " or ".join(quote(_PREFIXES[kind] + text) for kind in kinds)
        raise RulebookError("bad_input", f"{quote(text)} is both a {' and a '.join(kinds)}. Write {forms}.")
    if not kinds:
        message = f"{quote(text)} is not a date such as 2024-03-20, a folder of rules, or {_revision_of(home)}."
        raise RulebookError("bad_input", message)
    return kinds[0], text


def _revision_of(home: _Home) -> str:
    if in_repository(home.folder):
        return f"a revision of the git repository around '{home.folder}'"
    return f"a git revision: git finds no repository that it can read around '{home.folder}'"


def _open(kind: str, name: str, home: _Home) -> Side:
    if kind == "folder":
        return Side(kind, name, load(name))
    if not (commit := find_commit(home.folder, name)):
        raise RulebookError("bad_input", f"{quote(name)} is not {_revision_of(home)}.")
    prefix, sources = read_revision(home.folder, commit, home.search)
    return Side(kind, name, open_sources(sources, f"{name}:{prefix or '.'}"), commit=commit)
